/** The values of a formula, and Excel's ways of turning one kind into another. */
import type { CellValue } from '../../../tables/cells';

/** A part of a formula that only the host can calculate. The message names it. */
export class Unreadable extends Error {}

/** An error value. It is thrown to leave a formula, and held as a value inside a range. */
export class CellError {
  constructor(readonly code = '#VALUE!') {}
}

export type Scalar = CellValue | CellError;

/** A range or an array. A cell is calculated only when it is asked for. */
export interface Area {
  rows: number;
  columns: number;
  at(row: number, column: number): Scalar;
}

export type Value = Scalar | Area;

export const isArea = (value: Value): value is Area => value instanceof Object && 'at' in value;

export function areaOf(value: Value | readonly (readonly Scalar[])[]): Area {
  if (Array.isArray(value)) {
    return { rows: value.length, columns: value[0].length, at: (r, c) => value[r][c] ?? null };
  }
  return isArea(value as Value) ? (value as Area) : areaOf([[value as Scalar]]);
}

export function rowsOf(value: Value): Scalar[][] {
  const { rows, columns, at } = areaOf(value);
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => at(row, column)),
  );
}

/** Throws an error value. */
export function single(value: Value): CellValue {
  if (value instanceof CellError) throw value;
  if (!isArea(value)) return value;
  if (value.rows * value.columns > 1) throw new Unreadable('a range in place of one value');
  return single(value.at(0, 0));
}

export function numberOf(value: Value): number {
  const cell = single(value);
  if (typeof cell !== 'string') return Number(cell);
  if (!/\d/.test(cell)) throw new CellError();
  if (/^\s*-?\d+\s*$/.test(cell)) return Number(cell);
  // Whether "1,5" or "3/4" is a number, and which, depends on the user's locale.
  throw new Unreadable(`the text "${cell}" as a number`);
}

export function truthOf(value: Value): boolean {
  const cell = single(value);
  if (typeof cell === 'string') throw new Unreadable(`the text "${cell}" as a condition`);
  return Boolean(cell);
}

/** Excel shows and compares 15 digits. */
export const toShownDigits = (number: number) => Number(number.toPrecision(15));

/** Below, at or above 0. A blank is the other side's nothing; numbers sort before text, then truths. */
export function compare(left: CellValue, right: CellValue): number {
  const nothing = (other: CellValue) =>
    typeof other === 'string' ? '' : typeof other === 'boolean' ? false : 0;
  const [a, b] = [left ?? nothing(right), right ?? nothing(left)];
  const rank = (cell: CellValue) => ['number', 'string', 'boolean'].indexOf(typeof cell);
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  if (typeof a !== 'string') return toShownDigits(Number(a)) - toShownDigits(Number(b));
  const [first, second] = [a.toLowerCase(), String(b).toLowerCase()];
  return first === second ? 0 : first < second ? -1 : 1;
}

/** An error that is thrown becomes the value. */
export function caught(calculate: () => Value): Value {
  try {
    return calculate();
  } catch (error) {
    if (error instanceof CellError) return error;
    throw error;
  }
}
