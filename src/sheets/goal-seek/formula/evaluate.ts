/** Calculates a formula whose names are bound, without touching the workbook. */
import type { CellRange } from '../../model/layout';
import { LOGIC } from './logic';
import { LOOKUPS } from './lookups';
import { MATHEMATICS, OF_NUMBERS } from './mathematics';
import { Untraceable } from './parse';
import type { Call, Reference, Term } from './syntax';
import { attempt, type Block, fail, isBlock, sound, toNumber, toText, type Value } from './values';

export interface Area extends CellRange {
  sheet: string;
}

export interface Surroundings {
  /** Gives the cells of a reference that is written in the formula. */
  read(reference: Reference): Block;
  /** Gives the cells that a function has worked its way to. */
  reach(area: Area, by: string): Block;
  /** The cells that the text of INDIRECT names. */
  locate(text: string): Area | undefined;
}

const BUILTINS = new Map(Object.entries({ ...MATHEMATICS, ...LOGIC, ...LOOKUPS }));

const ARITHMETIC = new Map(['+', '-', '*'].map((sign) => [sign, OF_NUMBERS[sign]!]));

/** These give cells that no reference of the formula need name. */
export const REACHING = new Set(['OFFSET', 'INDIRECT', ':']);

export const canCalculate = (name: string) =>
  BUILTINS.has(name) || REACHING.has(name) || name === 'LET';

/** The smallest area that holds both. */
export function spanning(a: Area, b: Area): Area {
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.max(a.column + a.columns, b.column + b.columns) - column;
  return { sheet: a.sheet, row, column, rows, columns };
}

function areaOf(value: Value): Area {
  if (isBlock(value) && value.origin) {
    return { ...value.origin, rows: value.rows.length, columns: value.rows[0]!.length };
  }
  sound(value);
  return fail('#VALUE!');
}

function reachedBy(name: string, [first = null, ...rest]: Value[], around: Surroundings): Area {
  if (name === 'INDIRECT') return around.locate(toText(first)) ?? fail('#REF!');
  const from = areaOf(first);
  if (name === ':') return spanning(from, areaOf(rest[0]!));
  const [down, across, rows, columns] = [0, 0, from.rows, from.columns].map((usual, i) =>
    Math.trunc(toNumber(rest[i] ?? usual)),
  ) as [number, number, number, number];
  const area = { ...from, row: from.row + down, column: from.column + across, rows, columns };
  return Math.min(area.row, area.column, rows - 1, columns - 1) < 0 ? fail('#REF!') : area;
}

/** Every variable has a name of its own, so one map serves all the LETs of a formula. */
export function evaluate(term: Term, around: Surroundings, variables: Map<string, Value>): Value {
  function apply({ name, args }: Call): Value {
    if (name === 'LET') {
      for (let i = 0; i + 1 < args.length; i += 2) {
        variables.set((args[i] as { name: string }).name, valueOf(args[i + 1]!));
      }
      return valueOf(args.at(-1)!);
    }
    if (!canCalculate(name)) throw new Untraceable(`uses ${name}, which cannot be traced`);
    const values = args.map(valueOf);
    // Most of a search's time goes on these, so they skip the conversions.
    const [a, b] = [values[0], values[1]];
    const quick = typeof a === 'number' && typeof b === 'number' && ARITHMETIC.get(name)?.(a, b);
    if (typeof quick === 'number' && Number.isFinite(quick)) return quick;
    const builtin = BUILTINS.get(name);
    return attempt(() =>
      builtin ? builtin(...values) : around.reach(reachedBy(name, values, around), name),
    );
  }

  function valueOf(part: Term): Value {
    switch (part.kind) {
      case 'call':
        return apply(part);
      case 'constant':
        return part.value;
      case 'array':
        return part;
      case 'reference':
        return around.read(part);
      case 'alias':
        return valueOf(part.target);
      case 'external':
        throw new Untraceable('reads another workbook');
      default:
        if (variables.has(part.name)) return variables.get(part.name)!;
        throw new Untraceable('works out a reference from a variable');
    }
  }

  return valueOf(term);
}
