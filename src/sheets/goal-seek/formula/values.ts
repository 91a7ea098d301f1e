/** The values that a formula works on, and Excel's conversions between them. */
import type { CellPosition } from '../../model/layout';

/** An error value. It is thrown within a function, and is a value again outside it. */
export class Fault extends Error {}

const faults = new Map<string, Fault>();

export function fault(code: string): Fault {
  if (!faults.has(code)) faults.set(code, new Fault(code));
  return faults.get(code)!;
}

/** Null is a blank cell, or an argument that was left out. */
export type Scalar = number | string | boolean | null | Fault;

export interface SheetCell extends CellPosition {
  sheet: string;
}

/** An array, or with `origin` a range. */
export interface Block {
  rows: Scalar[][];
  origin?: SheetCell;
}

export type Value = Scalar | Block;
export type Builtin = (...args: Value[]) => Value;

export const isBlock = (value: Value): value is Block =>
  typeof value === 'object' && value !== null && 'rows' in value;
export const rowsOf = (value: Value): Scalar[][] => (isBlock(value) ? value.rows : [[value]]);
export const itemsOf = (value: Value): Scalar[] => rowsOf(value).flat();
export const firstOf = (value: Value): Scalar => (isBlock(value) ? value.rows[0]![0]! : value);
export const isSingle = (value: Value) =>
  !isBlock(value) || (value.rows.length === 1 && value.rows[0]!.length === 1);
export const transposed = (rows: Scalar[][]) =>
  rows[0]!.map((_, column) => rows.map((row) => row[column] ?? null));

export function fail(code: string): never {
  throw fault(code);
}

/** The first value, unless it is an error. */
export function sound(value: Value = null): Exclude<Scalar, Fault> {
  const scalar = firstOf(value);
  if (scalar instanceof Fault) throw scalar;
  return scalar;
}

export function toNumber(value?: Value): number {
  const scalar = sound(value);
  const number = typeof scalar === 'string' && !scalar.trim() ? NaN : Number(scalar);
  return Number.isNaN(number) ? fail('#VALUE!') : number;
}

export function toText(value?: Value): string {
  const scalar = sound(value) ?? '';
  if (typeof scalar === 'number') return String(Number(scalar.toPrecision(15)));
  return typeof scalar === 'boolean' ? String(scalar).toUpperCase() : scalar;
}

export function toTruth(value?: Value): boolean {
  const scalar = sound(value);
  if (typeof scalar !== 'string') return Boolean(scalar);
  return /^(true|false)$/i.test(scalar) ? scalar.length === 4 : fail('#VALUE!');
}

const RANKS: Record<string, number> = { number: 0, string: 1, boolean: 2 };
const BLANKS: Record<string, Scalar> = { string: '', boolean: false };

/** Below 0 where `a` comes first. Numbers come before text, and the case of text is ignored. */
export function compare(a: Scalar, b: Scalar): number {
  const [left, right] = [sound(a) ?? BLANKS[typeof b] ?? 0, sound(b) ?? BLANKS[typeof a] ?? 0];
  if (typeof left !== typeof right) return RANKS[typeof left]! - RANKS[typeof right]!;
  if (typeof left !== 'string') return Number(left) - Number(right);
  return left.localeCompare(String(right), 'en', { sensitivity: 'accent' });
}

export const COMPARISONS: Readonly<Record<string, (order: number) => boolean>> = {
  '=': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** Gives an error value in place of a thrown one, or of a number that Excel cannot hold. */
export function attempt(work: () => Value): Value {
  try {
    const value = work();
    return typeof value === 'number' && !Number.isFinite(value) ? fault('#NUM!') : value;
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

/** Applies a function of single values to each place of its arrays. */
export function lifted(apply: (...args: Scalar[]) => Value): Builtin {
  return (...args) => {
    if (args.every(isSingle)) return apply(...args.map(firstOf));
    const all = args.map(rowsOf);
    const at = (rows: Scalar[][], row: number, column: number) => {
      const line = rows[rows.length === 1 ? 0 : row];
      const item = line?.[line.length === 1 ? 0 : column];
      return item === undefined ? fault('#N/A') : item;
    };
    const width = Math.max(...all.map((rows) => rows[0]!.length));
    return {
      rows: Array.from({ length: Math.max(...all.map((rows) => rows.length)) }, (_, row) =>
        Array.from({ length: width }, (_, column) =>
          firstOf(attempt(() => apply(...all.map((rows) => at(rows, row, column))))),
        ),
      ),
    };
  };
}
