/** Excel's operators and functions of numbers. */
import {
  type Builtin,
  fail,
  isBlock,
  itemsOf,
  lifted,
  rowsOf,
  sound,
  toNumber,
  toText,
  transposed,
  type Value,
} from './values';

const total = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0);
const divide = (a: number, b: number) => (b === 0 ? fail('#DIV/0!') : a / b);
const power = (a: number, b: number) => (a === 0 && b === 0 ? NaN : a ** b);
const mean = (numbers: number[]) => divide(total(numbers), numbers.length);
const ascending = (numbers: number[]) => [...numbers].sort((a, b) => a - b);

type Rounding = (number: number) => number;

/** Excel rounds the 15 digits that it shows: 1.005 goes to 1.01. */
const toMultiple = (round: Rounding, x: number, step: number) =>
  step === 0 ? 0 : Number((round(Number((x / step).toPrecision(15))) * step).toPrecision(15));
const bySize = (round: Rounding, x: number, step: number) =>
  Math.sign(x) * toMultiple(round, Math.abs(x), Math.abs(step));
const toDigits =
  (round: Rounding) =>
  (x: number, digits = 0) =>
    bySize(round, x, 10 ** -Math.trunc(digits));
const signed = (round: Rounding) => (x: number, step: number) =>
  x > 0 && step < 0 ? NaN : toMultiple(round, x, step);
const withMode =
  (round: Rounding) =>
  (x: number, step = 1, mode = 0) =>
    (mode ? bySize : toMultiple)(round, x, Math.abs(step));

const AS_IN_JAVASCRIPT = [
  ...(['abs', 'sign', 'sqrt', 'exp', 'log10', 'sin', 'cos', 'tan'] as const),
  ...(['asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh'] as const),
];

export const OF_NUMBERS: Record<string, (...numbers: number[]) => number> = {
  ...Object.fromEntries(AS_IN_JAVASCRIPT.map((name) => [name.toUpperCase(), Math[name]])),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': divide,
  '^': power,
  '%': (x) => x / 100,
  neg: (x) => -x,
  ACOT: (x) => Math.PI / 2 - Math.atan(x),
  ATAN2: (x, y) => (x === 0 && y === 0 ? fail('#DIV/0!') : Math.atan2(y, x)),
  CEILING: signed(Math.ceil),
  'CEILING.MATH': withMode(Math.ceil),
  COT: (x) => divide(1, Math.tan(x)),
  COTH: (x) => divide(1, Math.tanh(x)),
  CSC: (x) => divide(1, Math.sin(x)),
  DEGREES: (x) => (x * 180) / Math.PI,
  EVEN: (x) => bySize(Math.ceil, x, 2),
  FLOOR: signed(Math.floor),
  'FLOOR.MATH': withMode(Math.floor),
  INT: Math.floor,
  LN: Math.log,
  LOG: (x, base = 10) => divide(Math.log10(x), Math.log10(base)),
  MOD: (a, b) => a - b * Math.floor(divide(a, b)),
  MROUND: (x, step) => (x * step < 0 ? NaN : bySize(Math.round, x, step)),
  PI: () => Math.PI,
  POWER: power,
  QUOTIENT: (a, b) => Math.trunc(divide(a, b)),
  RADIANS: (x) => (x * Math.PI) / 180,
  ROUND: toDigits(Math.round),
  ROUNDDOWN: toDigits(Math.floor),
  ROUNDUP: toDigits(Math.ceil),
  SEC: (x) => 1 / Math.cos(x),
  SECH: (x) => 1 / Math.cosh(x),
  SQRTPI: (x) => Math.sqrt(x * Math.PI),
  TRUNC: toDigits(Math.floor),
};

/** Text and blanks are passed over in a range, and converted in an argument. */
const numbersIn = (...args: Value[]): number[] =>
  args.flatMap((arg) =>
    isBlock(arg)
      ? itemsOf(arg).filter((item): item is number => typeof sound(item) === 'number')
      : toNumber(arg),
  );

export const OF_LISTS: Record<string, (numbers: number[]) => number> = {
  AVERAGE: mean,
  MAX: (numbers) => ascending(numbers).at(-1) ?? 0,
  MEDIAN: (numbers) =>
    mean(ascending(numbers).slice((numbers.length - 1) >> 1, (numbers.length >> 1) + 1)),
  MIN: (numbers) => ascending(numbers)[0] ?? 0,
  PRODUCT: (numbers) => (numbers.length > 0 ? numbers.reduce((a, b) => a * b) : 0),
  SUM: total,
  SUMSQ: (numbers) => total(numbers.map((number) => number * number)),
};

/** The line of least squares. */
function fitLine(ys: Value, xs: Value) {
  const [left, right] = [itemsOf(xs).map(sound), itemsOf(ys).map(sound)];
  if (left.length !== right.length) fail('#N/A');
  const isPair = (_: unknown, i: number) =>
    typeof left[i] === 'number' && typeof right[i] === 'number';
  const [x, y] = [left.filter(isPair).map(Number), right.filter(isPair).map(Number)];
  const [xMean, yMean] = [mean(x), mean(y)];
  const slope = divide(
    total(x.map((value, i) => (value - xMean) * (y[i]! - yMean))),
    total(x.map((value) => (value - xMean) ** 2)),
  );
  return { slope, at: (value: Value) => yMean + slope * (toNumber(value) - xMean) };
}

const forecast: Builtin = (x, ys, xs) => lifted(fitLine(ys, xs).at)(x);

function sumProduct(...args: Value[]): number {
  const shapes = new Set(args.map(rowsOf).map((rows) => `${rows.length}x${rows[0]!.length}`));
  if (shapes.size > 1) fail('#VALUE!');
  const lists = args.map((arg) =>
    itemsOf(arg).map((item) => (typeof sound(item) === 'number' ? Number(item) : 0)),
  );
  return total(lists.reduce((a, b) => a.map((number, i) => number * b[i]!)));
}

const [INCH, POUND_FORCE] = [0.0254, 4.4482216152605];
/** In m, N and Pa. */
const UNITS: Record<string, number>[] = [
  { m: 1, cm: 0.01, mm: 0.001, in: INCH, ft: 12 * INCH, yd: 36 * INCH },
  { N: 1, kN: 1000, lbf: POUND_FORCE },
  { Pa: 1, kPa: 1000, MPa: 1e6, psi: POUND_FORCE / INCH ** 2 },
];

function convert(x: Value, from: Value, to: Value): number {
  const sizes = UNITS.find((units) => units[toText(from)] && units[toText(to)]) ?? fail('#N/A');
  return (toNumber(x) * sizes[toText(from)]!) / sizes[toText(to)]!;
}

const mapped = <T>(table: Record<string, T>, wrap: (entry: T) => Builtin) =>
  Object.fromEntries(Object.entries(table).map(([name, entry]) => [name, wrap(entry)]));

/** Each gives a number or an error. */
export const MATHEMATICS: Readonly<Record<string, Builtin>> = {
  ...mapped(OF_NUMBERS, (apply) => lifted((...args) => apply(...args.map(toNumber)))),
  ...mapped(
    OF_LISTS,
    (apply) =>
      (...args) =>
        apply(numbersIn(...args)),
  ),
  CONVERT: lifted(convert),
  FORECAST: forecast,
  'FORECAST.LINEAR': forecast,
  INTERCEPT: (ys, xs) => fitLine(ys, xs).at(0),
  LARGE: (list, k) => ascending(numbersIn(list)).reverse()[toNumber(k) - 1] ?? NaN,
  MMULT: (a, b) => ({
    rows: rowsOf(a).map((row) =>
      transposed(rowsOf(b)).map((column) => sumProduct({ rows: [row] }, { rows: [column] })),
    ),
  }),
  SERIESSUM: (x, first, step, factors) =>
    total(
      itemsOf(factors).map(
        (factor, i) => toNumber(factor) * toNumber(x) ** (toNumber(first) + i * toNumber(step)),
      ),
    ),
  SLOPE: (ys, xs) => fitLine(ys, xs).slope,
  SMALL: (list, k) => ascending(numbersIn(list))[toNumber(k) - 1] ?? NaN,
  SUMPRODUCT: sumProduct,
  TREND: (ys, xs, x = xs) => forecast(x, ys, xs),
};
