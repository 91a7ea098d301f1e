/** Copies the formulas that depend on the changing cell into steps that do not read the sheet's. */
import { cellAddress } from '../model/address';
import { keyOf, oneCell, referenceTo } from './book';
import type { Dependence } from './dependence';
import { type Area, canCalculate } from './formula/evaluate';
import { OF_ITEMS } from './formula/logic';
import { CONDITIONAL, readCriterion } from './formula/lookups';
import { MATHEMATICS, OF_LISTS } from './formula/mathematics';
import { Untraceable } from './formula/parse';
import { type Call, call, constant, type Term, unaliased, variable } from './formula/syntax';
import type { SheetCell } from './formula/values';

/** A name of LET, and its value. */
export interface Binding {
  name: string;
  term: Term;
}

/** One formula of the sheet, with a variable in place of each cell that changes. */
export interface Step extends Binding {
  cell: SheetCell;
}

/** Whether a function takes all its arguments as one list, as SUM does. */
export const takesList = (name: string) => name in OF_LISTS || name in OF_ITEMS;

const joined = (name: string, parts: Term[]) =>
  parts.length > 1 ? call(name, ...parts) : parts[0]!;

/** Splits `count` places into runs that do not change, and single places that do. */
function runsOf(count: number, changes: (place: number) => boolean) {
  const runs: { start: number; length: number; changes: boolean }[] = [];
  for (let start = 0; start < count; start++) {
    const [last, run] = [runs.at(-1), { start, length: 1, changes: changes(start) }];
    if (last && !last.changes && !run.changes) last.length++;
    else runs.push(run);
  }
  return runs;
}

export class StepWriter {
  /** Each after those that it reads. */
  readonly steps: Step[] = [];
  /** The variable that stands for the changing cell. */
  readonly unknown: string;
  private readonly written = new Set<string>();
  private readonly numeric = new Set<string>();

  constructor(private readonly dependence: Dependence) {
    this.unknown = this.nameOf(dependence.changing);
    this.written.add(this.unknown);
    this.numeric.add(this.unknown);
  }

  /** A formula of `sheet`, with the steps that it needs added. */
  rewrite(term: Term, sheet: string): Term {
    const area = this.changingArea(term);
    if (area) return this.stacked(area);
    if (term.kind === 'external') {
      throw new Untraceable('reads another workbook; give that value a cell of its own');
    }
    if (term.kind !== 'call') return term;
    this.refuseUnfit(term, sheet);
    const { name, args } = term;
    if (
      name in CONDITIONAL &&
      args.some((arg, i) => this.changingArea(arg) && this.isRange(term, i))
    ) {
      return this.rewrite(this.withoutCriteria(term), sheet);
    }
    const rewritten = args.flatMap((arg) => {
      const listed = takesList(name) && this.changingArea(arg);
      return listed ? this.listed(listed) : [this.rewrite(arg, sheet)];
    });
    return call(name, ...rewritten);
  }

  private refuseUnfit({ name, args }: Call, sheet: string): void {
    const { changing } = this.dependence;
    const label = this.dependence.label(changing);
    if (!canCalculate(name)) {
      const isOwn = this.dependence.book.names.some((entry) => entry.name.toUpperCase() === name);
      throw new Untraceable(
        isOwn
          ? `uses ${name}, a LAMBDA that calls itself, which cannot be traced`
          : `uses ${name}, which cannot be traced. If that part does not depend on ${label}, give it a cell of its own`,
      );
    }
    if (name === 'INDIRECT' && sheet !== changing.sheet) {
      throw new Untraceable(`uses INDIRECT, which would read another sheet from ${label}`);
    }
    if (name === 'OFFSET' && this.changingArea(args[0]!)) {
      throw new Untraceable(`uses OFFSET from a cell that depends on ${label}; use INDEX`);
    }
    const tables = args.map((end) => (end.kind === 'call' && end.args[0]) || end);
    if (name === ':' && tables.some((table) => this.changingArea(table))) {
      throw new Untraceable(`calculates a range among cells that depend on ${label}`);
    }
  }

  private changingArea(term: Term): Area | undefined {
    const target = unaliased(term);
    const area = target.kind === 'reference' ? this.dependence.book.areaOf(target) : undefined;
    return area && this.dependence.areaChanges(area) ? area : undefined;
  }

  private nameOf(cell: SheetCell): string {
    const { book, changing } = this.dependence;
    const sheet = book.sheets.findIndex(({ name }) => name === cell.sheet) + 1;
    return `_${cellAddress(cell)}${cell.sheet === changing.sheet ? '' : `_${sheet}`}`;
  }

  /** The variable that holds the result of a cell's formula. */
  private resultOf(cell: SheetCell): Term {
    const name = this.nameOf(cell);
    if (!this.written.has(name)) {
      const term = this.dependence.blaming(cell, () =>
        this.rewrite(this.dependence.formulaOf(cell), cell.sheet),
      );
      this.written.add(name);
      if (this.isNumeric(term)) this.numeric.add(name);
      this.steps.push({
        cell: { sheet: cell.sheet, row: cell.row, column: cell.column },
        name,
        term,
      });
    }
    return variable(name);
  }

  private valueOf(cell: SheetCell): Term {
    const spill = this.dependence.book.spillAt(cell);
    if (!spill) return this.resultOf(cell);
    const place = [cell.row - spill.row + 1, cell.column - spill.column + 1];
    return call('INDEX', this.resultOf(spill), ...place.map(constant));
  }

  private isNumeric(term: Term): boolean {
    if (term.kind === 'constant') return typeof term.value === 'number';
    if (term.kind === 'variable') return this.numeric.has(term.name);
    if (term.kind !== 'call') return false;
    if (term.name !== 'IF') return term.name in MATHEMATICS;
    return term.args.length === 3 && term.args.slice(1).every((arg) => this.isNumeric(arg));
  }

  /** An area by columns, as variables and the ranges between them. */
  private pieces(area: Area): Term[][] {
    const spill = this.dependence.book.spillAt(area);
    if (spill && keyOf(spill) === keyOf(area)) return [[this.resultOf(spill)]];
    const columnsAt = (start: number, columns: number) => ({
      ...area,
      column: area.column + start,
      columns,
    });
    const across = runsOf(area.columns, (i) => this.dependence.areaChanges(columnsAt(i, 1)));
    return across.map((run) => {
      const column = columnsAt(run.start, run.length);
      if (!run.changes) return [referenceTo(column)];
      const cellAt = (down: number) => oneCell({ ...column, row: area.row + down });
      return runsOf(area.rows, (i) => this.dependence.cellChanges(cellAt(i))).map(
        ({ start, length, changes }) =>
          changes ? this.valueOf(cellAt(start)) : referenceTo({ ...cellAt(start), rows: length }),
      );
    });
  }

  private stacked(area: Area): Term {
    return joined(
      'HSTACK',
      this.pieces(area).map((column) => joined('VSTACK', column)),
    );
  }

  /** SUM passes over text in a range or an array, and fails on text that is an argument. */
  private listed(area: Area): Term[] {
    const pieces = this.pieces(area).flat();
    const isSafe = (piece: Term) => piece.kind === 'reference' || this.isNumeric(piece);
    const doubtful = pieces.filter((piece) => !isSafe(piece));
    return [
      ...pieces.filter(isSafe),
      ...(doubtful.length > 0 ? [call('VSTACK', ...doubtful)] : []),
    ];
  }

  /** Whether an argument of SUMIF or its like is a range, and not a criterion. */
  private isRange({ name }: Call, place: number): boolean {
    return name.endsWith('IF') || name === 'COUNTIFS'
      ? place % 2 === 0
      : place === 0 || place % 2 === 1;
  }

  /** SUMIF takes no array, so it becomes SUM(IF(…)). */
  private withoutCriteria({ name, args }: Call): Term {
    const [, kind] = /^(.*)IFS?$/.exec(name)!;
    const isSingle = name.endsWith('IF');
    const list = kind === 'COUNT' ? constant(1) : isSingle ? (args[2] ?? args[0]!) : args[0]!;
    const pairs = isSingle ? args.slice(0, 2) : args.slice(kind === 'COUNT' ? 0 : 1);
    const tests = pairs.flatMap((range, i) =>
      i % 2 ? [] : [this.test(name, range, pairs[i + 1]!)],
    );
    const test = tests.reduce((a, b) => call('*', a, b));
    return call(kind!, call('IF', test, list, constant('')));
  }

  private test(name: string, range: Term, criterion: Term): Term {
    const [start, end] =
      criterion.kind === 'call' && criterion.name === '&' ? criterion.args : [criterion];
    const read = start?.kind === 'constant' ? readCriterion(start.value) : undefined;
    if (!read || (end ? read.value !== '' : /^$|[*?]/.test(String(read.value)))) {
      throw new Untraceable(
        `gives ${name} a criterion that cannot be traced; write it out, as in ">0" or "="&B2`,
      );
    }
    const bound = end ?? constant(read.value);
    const comparison = call(read.sign, range, bound);
    if (read.sign === '<>') return comparison;
    // A comparison ranks text above every number, and a criterion passes over it.
    return call('*', comparison, call('=', call('ISNUMBER', range), call('ISNUMBER', bound)));
  }
}
