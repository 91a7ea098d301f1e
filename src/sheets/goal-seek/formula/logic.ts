/** Excel's comparisons, choices and functions of text. */
import {
  type Builtin,
  compare,
  COMPARISONS,
  fail,
  Fault,
  fault,
  firstOf,
  isBlock,
  isSingle,
  itemsOf,
  lifted,
  type Scalar,
  sound,
  toNumber,
  toText,
  toTruth,
  type Value,
} from './values';

/** A single first argument picks another whole, so that a range stays a range. */
const choosing =
  (choose: Builtin): Builtin =>
  (...args) =>
    (isSingle(args[0]!) ? choose : lifted(choose))(...args);

function truthsIn(args: Value[]): boolean[] {
  const counts = (item: Scalar) => item !== null && typeof item !== 'string';
  const items = args.flatMap((arg) => (isBlock(arg) ? itemsOf(arg).filter(counts) : [arg]));
  return items.length > 0 ? items.map(toTruth) : fail('#VALUE!');
}

/** Of pairs of a test and a result, the first result whose test holds; else the odd one left. */
function firstHolding(pairs: Scalar[], holds: (test: Scalar) => boolean): Scalar {
  for (let i = 0; i + 1 < pairs.length; i += 2) if (holds(pairs[i]!)) return pairs[i + 1]!;
  return pairs.length % 2 ? pairs.at(-1)! : fail('#N/A');
}

const position = (within: string, sought: string, start: Scalar) =>
  within.indexOf(sought, toNumber(start) - 1) + 1 || fail('#VALUE!');

const OF_SCALARS: Record<string, (...args: Scalar[]) => Scalar> = {
  ...Object.fromEntries(
    Object.entries(COMPARISONS).map(([sign, holds]) => [
      sign,
      (a: Scalar, b: Scalar) => holds(compare(a, b)),
    ]),
  ),
  '&': (a, b) => toText(a) + toText(b),
  CONCATENATE: (...texts) => texts.map(toText).join(''),
  EXACT: (a, b) => toText(a) === toText(b),
  FALSE: () => false,
  FIND: (sought, within, start = 1) => position(toText(within), toText(sought), start),
  IFS: (...pairs) => firstHolding(pairs, toTruth),
  ISBLANK: (value) => value === null,
  ISERR: (value) => value instanceof Fault && value !== fault('#N/A'),
  ISERROR: (value) => value instanceof Fault,
  ISLOGICAL: (value) => typeof value === 'boolean',
  ISNA: (value) => value === fault('#N/A'),
  ISNUMBER: (value) => typeof value === 'number',
  ISTEXT: (value) => typeof value === 'string',
  LEFT: (text, count = 1) => toText(text).slice(0, toNumber(count)),
  LEN: (text) => toText(text).length,
  LOWER: (text) => toText(text).toLowerCase(),
  MID: (text, start, count) =>
    toText(text)
      .slice(toNumber(start) - 1)
      .slice(0, toNumber(count)),
  N: (value) => (typeof value === 'string' ? 0 : toNumber(value)),
  NA: () => fault('#N/A'),
  NOT: (value) => !toTruth(value),
  RIGHT: (text, count = 1) => (toNumber(count) ? toText(text).slice(-toNumber(count)) : ''),
  SEARCH: (sought, within, start = 1) =>
    position(toText(within).toLowerCase(), toText(sought).toLowerCase(), start),
  SWITCH: (value, ...pairs) =>
    firstHolding(pairs, (test) => sound(test) !== null && compare(value, test) === 0),
  TRIM: (text) => toText(text).trim().replace(/ +/g, ' '),
  TRUE: () => true,
  UPPER: (text) => toText(text).toUpperCase(),
  VALUE: toNumber,
};

/** Each takes its ranges as one list, and passes over the text in them. */
export const OF_ITEMS: Readonly<Record<string, Builtin>> = {
  AND: (...args) => truthsIn(args).every(Boolean),
  COUNT: (...args) => args.flatMap(itemsOf).filter((item) => typeof item === 'number').length,
  COUNTA: (...args) => args.flatMap(itemsOf).filter((item) => item !== null).length,
  OR: (...args) => truthsIn(args).some(Boolean),
  XOR: (...args) => truthsIn(args).filter(Boolean).length % 2 === 1,
};

export const LOGIC: Readonly<Record<string, Builtin>> = {
  ...Object.fromEntries(Object.entries(OF_SCALARS).map(([name, apply]) => [name, lifted(apply)])),
  ...OF_ITEMS,
  CHOOSE: choosing((index, ...choices) => {
    const choice = choices[Math.trunc(toNumber(index)) - 1];
    return choice === undefined ? fail('#VALUE!') : choice;
  }),
  IF: choosing((test, yes, no = false) => (toTruth(test) ? yes : no) ?? 0),
  IFERROR: choosing((value, other) => (firstOf(value) instanceof Fault ? other : value)),
  IFNA: choosing((value, other) => (firstOf(value) === fault('#N/A') ? other : value)),
};
