/** Excel's operators, and those of its functions that calc sheets use or that often wrap a call. */
import type { CellValue } from '../../../tables/cells';
import {
  type Area,
  areaOf,
  caught,
  CellError,
  compare,
  isArea,
  numberOf,
  rowsOf,
  type Scalar,
  single,
  toShownDigits,
  truthOf,
  Unreadable,
  type Value,
} from './values';

type Builtin = (...args: Value[]) => Value;

const notFound = () => new CellError('#N/A');
const cellsOf = (value: Value) => rowsOf(value).flat();

const numeric =
  (calculate: (...numbers: number[]) => number): Builtin =>
  (...args) => {
    const result = calculate(...args.map(numberOf));
    return Number.isFinite(result) ? result : new CellError('#NUM!');
  };

/** Of a range only the numbers count. */
const overNumbers =
  (calculate: (numbers: number[]) => number): Builtin =>
  (...args) =>
    calculate(
      args.flatMap((arg) =>
        isArea(arg)
          ? cellsOf(arg)
              .map(single)
              .filter((cell) => typeof cell === 'number')
          : numberOf(arg),
      ),
    );

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);
const extreme = (pick: (a: number, b: number) => number) =>
  overNumbers((numbers) => numbers.reduce((a, b) => pick(a, b), numbers[0] ?? 0));

/** Rounds the size of a number, as its decimal digits read. */
const rounded =
  (round: (size: number) => number) =>
  (number: number, digits = 0) =>
    (Math.sign(number) * round(toShownDigits(Math.abs(number) * 10 ** digits))) / 10 ** digits;

const compared =
  (holds: (order: number) => boolean): Builtin =>
  (left, right) =>
    holds(compare(single(left), single(right)));

const tested =
  (holds: (cell: Value) => boolean): Builtin =>
  (value) =>
    holds(caught(() => single(value)));

const counted =
  (holds: (cell: Scalar) => boolean): Builtin =>
  (...args) =>
    args.flatMap(cellsOf).filter(holds).length;

/** "*" and "?" are wild unless they follow "~". */
function wildPattern(text: string): string {
  return text.replace(/~?[^]/g, (part) => {
    if (part === '*' || part === '?') return part === '*' ? '[^]*' : '[^]';
    return (/^~[*?~]/.test(part) ? part[1]! : part).replace(/[^\w\s]/g, (sign) => `\\${sign}`);
  });
}

function matcher(wanted: CellValue): (cell: Scalar) => boolean {
  if (typeof wanted !== 'string') return (cell) => wanted !== null && cell === wanted;
  const pattern = new RegExp(`^${wildPattern(wanted)}$`, 'i');
  return (cell) => typeof cell === 'string' && pattern.test(cell);
}

function criterion(value: Value): (cell: Scalar) => boolean {
  const text = single(value);
  if (text === '>0') return (cell) => typeof cell === 'number' && cell > 0;
  if (typeof text === 'string' && /^\p{L}/u.test(text)) return matcher(text);
  throw new Unreadable(`the criterion "${text}"`);
}

function exactMatch(wanted: Value, line: Area, isRough: Value = true): number {
  if (truthOf(isRough)) throw new Unreadable('a look-up that is not exact');
  const index = cellsOf(line).findIndex(matcher(single(wanted)));
  if (index < 0) throw notFound();
  return index;
}

/** Counts from 1, and 0 is the whole row or column. */
function index(source: Value, down: Value, across?: Value): Value {
  const area = areaOf(source);
  const isRow = across === undefined && area.rows === 1;
  const [row, column] = (isRow ? [1, down] : [down, across ?? 0]).map((n) =>
    Math.trunc(numberOf(n)),
  ) as [number, number];
  if (source instanceof CellError) return source;
  if (row < 0 || column < 0) return new CellError();
  if (row > area.rows || column > area.columns) return new CellError('#REF!');
  return {
    rows: row ? 1 : area.rows,
    columns: column ? 1 : area.columns,
    at: (r, c) => area.at(row ? row - 1 : r, column ? column - 1 : c),
  };
}

function truths(args: Value[]): boolean[] {
  const cells = args.flatMap((arg) =>
    isArea(arg) ? cellsOf(arg).filter((cell) => cell !== null && typeof cell !== 'string') : arg,
  );
  if (cells.length === 0) throw new CellError();
  return cells.map(truthOf);
}

/** @param onNumberWritten Called when a number becomes text, which each locale spells its own way. */
export function builtins(onNumberWritten: () => void): Record<string, Builtin> {
  function text(value: Value): string {
    const cell = single(value) ?? '';
    if (typeof cell === 'string') return cell;
    if (typeof cell === 'boolean') return String(cell).toUpperCase();
    onNumberWritten();
    return String(toShownDigits(cell));
  }
  return {
    '+': numeric((a, b) => a + b),
    '-': numeric((a, b) => a - b),
    '*': numeric((a, b) => a * b),
    '/': (a, b) => (numberOf(b) === 0 ? new CellError('#DIV/0!') : numberOf(a) / numberOf(b)),
    '^': numeric((a, b) => a ** b),
    '&': (a, b) => text(a) + text(b),
    '=': compared((order) => order === 0),
    '<>': compared((order) => order !== 0),
    '<': compared((order) => order < 0),
    '>': compared((order) => order > 0),
    '<=': compared((order) => order <= 0),
    '>=': compared((order) => order >= 0),
    '@': (value) => single(value),
    SINGLE: (value) => single(value),

    ABS: numeric(Math.abs),
    ATAN: numeric(Math.atan),
    COS: numeric(Math.cos),
    DEGREES: numeric((angle) => (angle * 180) / Math.PI),
    INT: numeric((number) => Math.floor(toShownDigits(number))),
    LOG10: numeric(Math.log10),
    PI: () => Math.PI,
    RADIANS: numeric((angle) => (angle * Math.PI) / 180),
    ROUND: numeric(rounded(Math.round)),
    ROUNDDOWN: numeric(rounded(Math.floor)),
    ROUNDUP: numeric(rounded(Math.ceil)),
    SIN: numeric(Math.sin),
    SQRT: numeric(Math.sqrt),
    TAN: numeric(Math.tan),
    MAX: extreme(Math.max),
    MIN: extreme(Math.min),
    SUM: overNumbers(sum),
    SUMIF(range, test, other) {
      if (other !== undefined) throw new Unreadable('SUMIF of another range');
      return sum(cellsOf(range).filter(criterion(test)).map(numberOf));
    },
    COUNT: counted((cell) => typeof cell === 'number'),
    COUNTA: counted((cell) => cell !== null),
    COUNTIF: (range, test) => counted(criterion(test))(range),

    AND: (...args) => truths(args).every(Boolean),
    OR: (...args) => truths(args).some(Boolean),
    NOT: (value) => !truthOf(value),
    TRUE: () => true,
    FALSE: () => false,
    NA: notFound,
    N: (value) => (typeof single(value) === 'string' ? 0 : numberOf(value)),
    ISERROR: tested((cell) => cell instanceof CellError),
    ISNA: tested((cell) => cell instanceof CellError && cell.code === '#N/A'),
    ISNUMBER: tested((cell) => typeof cell === 'number'),
    ISTEXT: tested((cell) => typeof cell === 'string'),

    INDEX: index,
    ROWS: (range) => areaOf(range).rows,
    MATCH: (wanted, line, isRough) => exactMatch(wanted, areaOf(line), isRough) + 1,
    VLOOKUP: (wanted, table, column, isRough) =>
      index(table, exactMatch(wanted, { ...areaOf(table), columns: 1 }, isRough) + 1, column),
    XLOOKUP(wanted, line, results, ...options) {
      if (options.length > 0 || areaOf(line).columns > 1) throw new Unreadable('this XLOOKUP');
      return index(results, exactMatch(wanted, areaOf(line), false) + 1, 0);
    },

    FIXED(number, decimals = 2, hasNoCommas = false) {
      const digits = Math.max(0, numberOf(decimals));
      const written = rounded(Math.round)(numberOf(number), numberOf(decimals)).toFixed(digits);
      onNumberWritten();
      if (truthOf(hasNoCommas)) return written;
      return written.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
    },
    LEFT: (value, count = 1) => text(value).slice(0, numberOf(count)),
    RIGHT: (value, count = 1) =>
      text(value).slice(Math.max(0, text(value).length - numberOf(count))),
    LEN: (value) => text(value).length,
    SEARCH(part, whole, start) {
      if (start !== undefined) throw new Unreadable('SEARCH from a place');
      return text(whole).search(new RegExp(wildPattern(text(part)), 'i')) + 1 || new CellError();
    },
    SUBSTITUTE(value, old, next, instance) {
      if (instance !== undefined) throw new Unreadable('SUBSTITUTE of one instance');
      return text(old) ? text(value).split(text(old)).join(text(next)) : text(value);
    },
    TRIM: (value) => text(value).split(' ').filter(Boolean).join(' '),
    UPPER: (value) => text(value).toUpperCase(),
  };
}
