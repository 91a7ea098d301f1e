/** The user's own equation, traced from the set cell back to the changing cell. */
import { ShoringError } from '../../engine/model/errors';
import { type Book, oneCell, referenceTo } from './book';
import { Dependence } from './dependence';
import { evaluate } from './formula/evaluate';
import { call, printScalar, type Term, termsIn } from './formula/syntax';
import {
  Fault,
  firstOf,
  isSingle,
  type Scalar,
  type SheetCell,
  type Value,
} from './formula/values';
import { type Step, StepWriter } from './steps';

export interface Equation {
  changing: SheetCell;
  /** The variable that stands for the changing cell. */
  unknown: string;
  steps: Step[];
  /** The set cell less its goal. */
  miss: Term;
  /** NaN where the sheet would show an error or text. */
  missAt(x: number): number;
  /** The cells that round, which may be why a sign changes by a jump. */
  rounding: string[];
  label(cell: SheetCell): string;
}

const ROUNDING = /^(M?ROUND|CEILING|FLOOR|INT$|TRUNC|EVEN)/;

const isZero = (term: Term) => term.kind === 'constant' && term.value === 0;

/** ABS(u), u^2 and ROUND(u, 3) have no clean change of sign, and are zero where u is. */
function bare(term: Term): Term {
  if (term.kind !== 'call') return term;
  const [inner, second] = term.args;
  const number = second?.kind === 'constant' ? Number(second.value) : NaN;
  const isWrapper =
    term.name === 'ABS' ||
    (term.name === 'ROUND' && number >= 0) ||
    (['^', 'POWER'].includes(term.name) && number === 2);
  return isWrapper ? bare(inner!) : term;
}

function agree(traced: Scalar, shown: Scalar, size: number): boolean {
  if (traced instanceof Fault || shown instanceof Fault) {
    return traced instanceof Fault && shown instanceof Fault;
  }
  if (typeof shown !== 'number') return (traced ?? '') === (shown ?? '');
  const isNumber = traced === null || typeof traced === 'number';
  return isNumber && Math.abs(Number(traced) - shown) <= 1e-9 * Math.max(size, Math.abs(shown));
}

/** Each step, given what the sheet shows in the steps before it, must give what its own cell shows. */
function checkAgainstSheet(dependence: Dependence, unknown: string, steps: Step[]): void {
  const { book, changing } = dependence;
  const shown = new Map<string, Value>([[unknown, book.valueOf(changing) ?? 0]]);
  if (shown.get(unknown) instanceof Fault) return;
  for (const { cell, name, term } of steps) {
    const around = dependence.surroundings(cell.sheet);
    const traced = dependence.blaming(cell, () => evaluate(term, around, shown));
    const spill = book.spillAt(cell);
    if (!spill && !isSingle(traced)) {
      throw new ShoringError(`${dependence.label(cell)} gives an array that does not spill.`);
    }
    // A balance is the small difference of large terms, and is only as exact as they are.
    const sizes = termsIn(term).map((part) => part.kind === 'variable' && shown.get(part.name));
    const size = Math.max(1e-3, ...sizes.map((value) => Math.abs(Number(value)) || 0));
    if (!agree(firstOf(traced), book.valueOf(cell), size)) {
      throw new ShoringError(
        `${dependence.label(cell)} shows ${printScalar(book.valueOf(cell)) || 'nothing'}, but its formula was traced to ${printScalar(firstOf(traced) ?? 0)}. ` +
          'Recalculate the workbook and try again; if it stays so, that formula cannot be traced.',
      );
    }
    shown.set(name, spill ? book.read(spill) : book.valueOf(cell));
  }
}

/** Throws a `ShoringError` that names the cell which cannot be traced. */
export function traceEquation(
  book: Book,
  set: SheetCell,
  goal: Term,
  changing: SheetCell,
): Equation {
  const dependence = new Dependence(book, changing);
  const label = (cell: SheetCell) => dependence.label(cell);
  if (!dependence.cellChanges(set)) {
    throw new ShoringError(`${label(set)} does not depend on ${label(changing)}.`);
  }
  const writer = new StepWriter(dependence);
  const { unknown, steps } = writer;
  const [left, right] = [referenceTo(oneCell(set)), goal].map((term) =>
    writer.rewrite(term, changing.sheet),
  ) as [Term, Term];
  checkAgainstSheet(dependence, unknown, steps);
  const last = steps.at(-1)!;
  if (isZero(right) && left.kind === 'variable') last.term = bare(last.term);

  const miss = call('-', left, right);
  const surroundings = steps.map(({ cell }) => dependence.surroundings(cell.sheet));
  function missAt(x: number): number {
    const values = new Map<string, Value>([[unknown, x]]);
    steps.forEach(({ cell, name, term }, i) =>
      dependence.blaming(cell, () => values.set(name, evaluate(term, surroundings[i]!, values))),
    );
    const value = evaluate(miss, surroundings[0]!, values);
    return typeof value === 'number' ? value : NaN;
  }
  const rounds = (part: Term) =>
    part.kind === 'call' &&
    ROUNDING.test(part.name) &&
    termsIn(part).some(({ kind }) => kind === 'variable');
  const rounding = steps.filter(({ term }) => termsIn(term).some(rounds));
  return {
    changing,
    unknown,
    steps,
    miss,
    missAt,
    label,
    rounding: rounding.map(({ cell }) => label(cell)),
  };
}
