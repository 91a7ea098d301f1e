/** Excel's functions that search, pick from and join ranges. */
import { OF_LISTS } from './mathematics';
import {
  type Builtin,
  compare,
  COMPARISONS,
  fail,
  isBlock,
  itemsOf,
  lifted,
  rowsOf,
  type Scalar,
  sound,
  toNumber,
  toTruth,
  transposed,
  type Value,
} from './values';

/** Text may hold the wildcards * and ?. */
function equalTo(sought: Scalar): (item: Scalar) => boolean {
  if (typeof sought !== 'string') return (item) => item === sought;
  const pattern = sought.replace(/~[*?~]|\W/g, (sign) =>
    sign === '*' ? '.*' : sign === '?' ? '.' : `\\${sign.at(-1)}`,
  );
  const expression = new RegExp(`^${pattern}$`, 'is');
  return (item) => typeof item === 'string' && expression.test(item);
}

/** MATCH, from 0. An inexact one halves the list, which it takes to be in order. */
function match(value: Value, items: Scalar[], order: number): number {
  const sought = sound(value) ?? 0;
  let found = -1;
  if (order === 0) found = items.findIndex(equalTo(sought));
  else {
    const alike = items.flatMap((item, index) => (typeof item === typeof sought ? [index] : []));
    for (let [low, high] = [0, alike.length - 1]; low <= high;) {
      const middle = (low + high) >> 1;
      if (order * compare(items[alike[middle]!]!, sought) > 0) high = middle - 1;
      else [found, low] = [alike[middle]!, middle + 1];
    }
  }
  return found < 0 ? fail('#N/A') : found;
}

/** XMATCH, from 0: the item itself, or else the nearest below (-1) or above (1). */
function nearest(value: Value, list: Value, mode: Value, search: Value): number | undefined {
  const [sought, side] = [sound(value), toNumber(mode)];
  const alike = [...itemsOf(list).entries()].filter(([, item]) => typeof item === typeof sought);
  if (toNumber(search) === -1) alike.reverse();
  if (side === 2) return alike.find(([, item]) => equalTo(sought)(item))?.[0];
  const allowed = alike.filter(([, item]) => [0, side].includes(Math.sign(compare(item, sought))));
  return allowed.sort(([, a], [, b]) => side * compare(a, b))[0]?.[0];
}

/** A row or column of 0 is all of them. */
function part(block: Value, row: number, column: number): Value {
  const all = rowsOf(block);
  if (row < 0 || column < 0) fail('#VALUE!');
  if (row > all.length || column > all[0]!.length) fail('#REF!');
  const rows = (row ? [all[row - 1]!] : all).map((line) => (column ? [line[column - 1]!] : line));
  const from = isBlock(block) ? block.origin : undefined;
  const origin = from && {
    sheet: from.sheet,
    row: from.row + Math.max(row - 1, 0),
    column: from.column + Math.max(column - 1, 0),
  };
  return { rows, origin };
}

const whole = (value?: Value) => Math.trunc(toNumber(value));

function lookUp(value: Value, rows: Scalar[][], column: Value, isInexact: Value = true): Value {
  const keys = rows.map((row) => row[0]!);
  const find = (sought: Scalar) => match(sought, keys, Number(toTruth(isInexact))) + 1;
  return lifted((sought, k) => part({ rows }, find(sought), whole(k) || -1))(value, column);
}

/** A criterion of SUMIF, such as ">0", as a comparison and a value. */
export function readCriterion(criterion: Scalar): { sign: string; value: Scalar } {
  if (typeof criterion !== 'string') return { sign: '=', value: sound(criterion) ?? 0 };
  const [, sign = '=', text = ''] = /^(<>|<=|>=|[=<>])?(.*)$/s.exec(criterion)!;
  return { sign, value: text.trim() && Number.isFinite(Number(text)) ? Number(text) : text };
}

function meets(criterion: Value): (item: Scalar) => boolean {
  const { sign, value } = readCriterion(sound(criterion));
  const isEqual = equalTo(value);
  if (sign === '=' || sign === '<>') return (item) => isEqual(item ?? '') === (sign === '=');
  return (item) => typeof item === typeof value && COMPARISONS[sign]!(compare(item, value));
}

/** The items whose places meet each pair of a range and a criterion. */
function where(list: Value, ...pairs: Value[]): Scalar[] {
  const tests = pairs.flatMap((range, i) =>
    i % 2 ? [] : [itemsOf(range).map(meets(pairs[i + 1]!))],
  );
  return itemsOf(list).filter((_, place) => tests.every((test) => test[place]));
}

const overThose =
  (name: string): Builtin =>
  (list, ...pairs) =>
    OF_LISTS[name]!(
      where(list, ...pairs).filter((item): item is number => typeof sound(item) === 'number'),
    );

const countThose: Builtin = (...pairs) => where(pairs[0]!, ...pairs).length;

/** Excel gives these a range only, never an array. */
export const CONDITIONAL: Readonly<Record<string, Builtin>> = {
  AVERAGEIF: (range, criterion, list = range) => overThose('AVERAGE')(list, range, criterion),
  AVERAGEIFS: overThose('AVERAGE'),
  COUNTIF: countThose,
  COUNTIFS: countThose,
  MAXIFS: overThose('MAX'),
  MINIFS: overThose('MIN'),
  SUMIF: (range, criterion, list = range) => overThose('SUM')(list, range, criterion),
  SUMIFS: overThose('SUM'),
};

const MAX_SEQUENCE = 10_000;

export const LOOKUPS: Readonly<Record<string, Builtin>> = {
  ...CONDITIONAL,
  COLUMNS: (block) => rowsOf(block)[0]!.length,
  HLOOKUP: (value, table, row, isInexact) =>
    lookUp(value, transposed(rowsOf(table)), row, isInexact),
  HSTACK: (...blocks) => ({ rows: transposed(blocks.map(rowsOf).flatMap(transposed)) }),
  INDEX: (block, ...place) =>
    lifted((row, column) =>
      column === undefined && rowsOf(block).length === 1
        ? part(block, 1, whole(row))
        : part(block, whole(row), whole(column)),
    )(...place),
  LOOKUP(value, list, results) {
    const rows = rowsOf(list);
    const lines = rows[0]!.length > rows.length ? rows : transposed(rows);
    const answers = results === undefined ? lines.at(-1)! : itemsOf(results);
    return lifted((sought) => answers[match(sought, lines[0]!, 1)] ?? null)(value);
  },
  MATCH: (value, list, order = 1) =>
    lifted((sought) => match(sought, itemsOf(list), Math.sign(toNumber(order))) + 1)(value),
  ROWS: (block) => rowsOf(block).length,
  SEQUENCE(...args) {
    const [rows, columns, start, step] = [0, 1, 2, 3].map((i) => toNumber(args[i] ?? 1));
    if (rows! < 1 || columns! < 1 || rows! * columns! > MAX_SEQUENCE) fail('#VALUE!');
    const line = (row: number) =>
      Array.from({ length: columns! }, (_, i) => start! + step! * (row * columns! + i));
    return { rows: Array.from({ length: rows! }, (_, row) => line(row)) };
  },
  TRANSPOSE: (block) => ({ rows: transposed(rowsOf(block)) }),
  VLOOKUP: (value, table, column, isInexact) => lookUp(value, rowsOf(table), column, isInexact),
  VSTACK: (...blocks) => ({ rows: blocks.flatMap(rowsOf) }),
  XLOOKUP: (value, list, results, missing = null, mode = 0, search = 1) =>
    lifted((sought) => {
      const found = nearest(sought, list, mode, search);
      if (found === undefined) return missing ?? fail('#N/A');
      return rowsOf(list).length > 1 ? part(results, found + 1, 0) : part(results, 0, found + 1);
    })(value),
  XMATCH: (value, list, mode = 0, search = 1) =>
    lifted((sought) => (nearest(sought, list, mode, search) ?? fail('#N/A')) + 1)(value),
};
