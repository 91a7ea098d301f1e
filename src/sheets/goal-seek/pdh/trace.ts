/** Follows the formulas of a sheet without changing it. */
import { cellAddress } from '../../model/address';
import { evaluateArithmetic } from '../../editing/arithmetic';
import type { CellPosition, CellRange } from '../../model/layout';
import { type CellGrid, contentAt, type SheetSnapshot } from '../../model/snapshot';
import { rangeOf } from '../formula/parse';

const MAX_SUMMED_CELLS = 500;
const MAX_DEPTH = 100;
const TEXT = /"[^"]*"/g;
/** A reference, name or function, with the sheet before it and the bracket after it. */
const WORD = /('(?:[^']|'')+'!|[\p{L}\w.[\]]+!)?([\p{L}\w$.:]+)(\s*\()?/gu;

/** The ranges of this sheet that a formula reads, and whether it reads anything else. */
function referencesOf(formula: string, sheetName: string) {
  const ranges: CellRange[] = [];
  let isPartial = false;
  for (const [, sheet, word, bracket] of formula.replace(TEXT, '').matchAll(WORD)) {
    const named = sheet?.slice(0, -1).replace(/^'|'$/g, '').replaceAll("''", "'") ?? sheetName;
    const range = !bracket && named.toLowerCase() === sheetName.toLowerCase() && rangeOf(word!);
    if (range) ranges.push(range);
    else
      isPartial ||= bracket
        ? /^(INDIRECT|OFFSET)$/i.test(word!)
        : !/^([\d.]|TRUE$|FALSE$)/i.test(word!);
  }
  return { ranges, isPartial };
}

const contains = (range: CellRange, { row, column }: CellPosition) =>
  row >= range.row &&
  row < range.row + range.rows &&
  column >= range.column &&
  column < range.column + range.columns;

/**
 * Whether the cell `from` reads `target`, through any number of others. `unfollowed` is a cell on
 * the way that uses a name or another sheet.
 */
export function dependence(
  { cells, name }: SheetSnapshot,
  from: CellPosition,
  target: CellPosition,
) {
  const unvisited = new Set(
    cells.flatMap((line, row) =>
      (line ?? []).flatMap((cell, column) => (cell?.formula ? [{ row, column }] : [])),
    ),
  );
  const queue = [from];
  let unfollowed: CellPosition | undefined;
  for (const cell of queue) {
    const { ranges, isPartial } = referencesOf(contentAt(cells, cell).formula ?? '', name);
    if (ranges.some((range) => contains(range, target))) return { depends: true };
    if (isPartial) unfollowed ??= cell;
    for (const other of unvisited) {
      if (!ranges.some((range) => contains(range, other))) continue;
      unvisited.delete(other);
      queue.push(other);
    }
  }
  return { depends: false, unfollowed };
}

/**
 * Recalculates cells with every constant changed by `vary`. A formula that is more than arithmetic
 * is varied like a constant, and is listed in `opaque`.
 */
export function variedSheet(cells: CellGrid, held: CellPosition, vary: (value: number) => number) {
  const known = new Map<string, number>();
  const opaque: CellPosition[] = [];
  let depth = 0;

  function valuesIn({ row, column, rows, columns }: CellRange): number[] | undefined {
    if (rows * columns > MAX_SUMMED_CELLS) return undefined;
    const all = Array.from({ length: rows * columns }, (_, i) => ({
      row: row + Math.floor(i / columns),
      column: column + (i % columns),
    }));
    const isNumber = (cell: CellPosition) => typeof contentAt(cells, cell).value === 'number';
    return (all.length > 1 ? all.filter(isNumber) : all).map(valueAt);
  }

  function valueAt(cell: CellPosition): number {
    const address = cellAddress(cell);
    if (known.has(address)) return known.get(address)!;
    // A cell that reads itself finds this.
    known.set(address, NaN);
    const { value, formula } = contentAt(cells, cell);
    let computed: number | undefined;
    // "=100/3" is as much a constant as 33.3 is.
    if (formula && address !== cellAddress(held) && evaluateArithmetic(formula) === undefined) {
      computed = ++depth <= MAX_DEPTH ? evaluateArithmetic(formula, valuesIn) : undefined;
      depth--;
      if (computed === undefined) opaque.push(cell);
    }
    known.set(address, computed ?? vary(typeof value === 'number' ? value : 0));
    return known.get(address)!;
  }

  return { valueAt, opaque };
}
