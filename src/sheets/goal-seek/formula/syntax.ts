/** A formula as a tree, and back to text. */
import type { CellRange } from '../../model/layout';
import { Fault, type Scalar } from './values';

export interface Reference {
  kind: 'reference';
  sheet?: string;
  range: CellRange;
  /** As written, with its dollar signs. */
  address: string;
  /** "B2#" */
  isSpill?: boolean;
}

/** A function, or an operator by its sign. "neg" is the unary minus. */
export interface Call {
  kind: 'call';
  name: string;
  args: Term[];
}

export type Term =
  | Reference
  | Call
  | { kind: 'constant'; value: Scalar }
  | { kind: 'array'; rows: Scalar[][] }
  /** A defined name, a table's column, or a variable of LET or LAMBDA, not yet told apart. */
  | { kind: 'name'; sheet?: string; name: string }
  | { kind: 'variable'; name: string }
  /** A defined name that means the same wherever the formula is moved. */
  | { kind: 'alias'; name: string; target: Term }
  /** A cell of another workbook. */
  | { kind: 'external'; text: string };

export const call = (name: string, ...args: Term[]): Call => ({ kind: 'call', name, args });
export const constant = (value: Scalar): Term => ({ kind: 'constant', value });
export const variable = (name: string): Term => ({ kind: 'variable', name });
export const unaliased = (term: Term): Term =>
  term.kind === 'alias' ? unaliased(term.target) : term;

/** A term and all that it holds. */
export function termsIn(term: Term): Term[] {
  if (term.kind === 'alias') return [term, ...termsIn(term.target)];
  return term.kind === 'call' ? [term, ...term.args.flatMap(termsIn)] : [term];
}

/** The binary operators, loosest first. */
export const LEVELS = [['=', '<>', '<', '<=', '>', '>='], ['&'], ['+', '-'], ['*', '/'], ['^']];

const levelOf = (name: string) => LEVELS.findIndex((signs) => signs.includes(name));
export const isOperator = (name: string) => !/^[A-Z_]/.test(name);

export function sheetPrefix(sheet: string): string {
  const isPlain = /^[A-Z][A-Z_]{3,}\d*$/i.test(sheet) && !/^(true|false)$/i.test(sheet);
  return isPlain ? `${sheet}!` : `'${sheet.replaceAll("'", "''")}'!`;
}

export function printScalar(value: Scalar): string {
  if (value instanceof Fault) return value.message;
  return typeof value === 'string'
    ? `"${value.replaceAll('"', '""')}"`
    : String(value ?? '').toUpperCase();
}

/** The text of a term, for a cell of the sheet `home`. */
export function print(term: Term, home: string): string {
  if (term.kind === 'constant') return printScalar(term.value);
  if (term.kind === 'array') return `{${term.rows.map((row) => row.map(printScalar)).join(';')}}`;
  if (term.kind === 'external') return term.text;
  if (term.kind === 'reference') {
    const sheet = term.sheet && term.sheet !== home ? sheetPrefix(term.sheet) : '';
    return `${sheet}${term.address}${term.isSpill ? '#' : ''}`;
  }
  if (term.kind !== 'call') return term.name;

  const { name, args } = term;
  const texts = args.map((arg) => print(arg, home));
  if (!isOperator(name)) return `${name}(${texts.join(',')})`;
  if (name === ':') return texts.join(':');
  const level = levelOf(name);
  const [left, right] = args.map((arg, side) => {
    // The workbench's grid does not find a variable that touches a unary operator.
    let isLoose = level < 0 && arg.kind === 'variable';
    if (arg.kind === 'call' && isOperator(arg.name)) {
      const inner = levelOf(arg.name);
      isLoose = level < 0 || (inner < 0 ? side > 0 || name === '^' : inner < level + side);
    }
    return isLoose ? `(${texts[side]})` : texts[side]!;
  });
  if (name === 'neg') return `-${left}`;
  return name === '%' ? `${left}%` : `${left}${name}${right}`;
}
