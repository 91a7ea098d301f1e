/** Finds the cells of a sheet laid out like PDH Course G112, Example 3, by their labels. */
import { ShoringError } from '../../../engine/model/errors';
import type { Dimension } from '../../../engine/model/units';
import { isBlank, quote } from '../../../tables/cells';
import { unitSize } from '../../../tables/reading/unit-spellings';
import { cellAddress } from '../../model/address';
import type { CellPosition } from '../../model/layout';
import { type CellGrid, contentAt } from '../../model/snapshot';

/** The arguments of GOALSEEK_EMBED, in order, with the dimension of the unit under each symbol. */
const INPUTS = {
  H: 'length',
  B: 'length',
  Ga: 'unitWeight',
  Gp: 'unitWeight',
  Dp: 'length',
  Ge: 'pressure',
} as const satisfies Record<string, Dimension>;

export type InputSymbol = keyof typeof INPUTS;
export const INPUT_SYMBOLS = Object.keys(INPUTS) as InputSymbol[];

export interface FoundCell extends CellPosition {
  /** As the sheet spells it. */
  unit: string;
}

export type SheetCells = Record<InputSymbol | 'Y' | 'Msum', FoundCell>;

/** Room for inserted rows or columns between a label and its value. */
const REACH = 30;
/** Lines of a name that may stand between a symbol and its unit. */
const NAME_LINES = 2;

type Step = 'down' | 'right';

/** The filled cells after one, nearest first. */
function filledAfter(cells: CellGrid, from: CellPosition, step: Step) {
  return Array.from({ length: REACH }, (_, i) => {
    const row = from.row + (step === 'down' ? i + 1 : 0);
    const column = from.column + (step === 'right' ? i + 1 : 0);
    return { row, column, ...contentAt(cells, { row, column }) };
  }).filter(({ value, formula }) => formula !== undefined || !isBlank(value));
}

function labelsLike(cells: CellGrid, pattern: RegExp) {
  return cells.flatMap((line, row) =>
    (line ?? []).flatMap((cell, column) => {
      const text = typeof cell?.value === 'string' && cell.value.replace(/\s+/g, ' ').trim();
      const match = text && pattern.exec(text);
      return match ? [{ row, column, match }] : [];
    }),
  );
}

/** A symbol counts only with its unit under it, which tells it from the letters of the sketch. */
function underSymbol(cells: CellGrid, symbol: InputSymbol) {
  return labelsLike(cells, new RegExp(`^${symbol} ?(,[^=]*)?$`, 'i')).flatMap((label) => {
    const below = filledAfter(cells, label, 'down');
    const heading = below.slice(0, NAME_LINES + 1).map(({ value }) => value);
    const at = heading.findIndex(
      (text) => typeof text === 'string' && unitSize(text, INPUTS[symbol]) !== undefined,
    );
    if (at < 0 || heading.slice(0, at).some((text) => typeof text !== 'string')) return [];
    return [{ label, cell: below[at + 1], unit: String(heading[at]).trim() }];
  });
}

function beside(cells: CellGrid, pattern: RegExp, step: Step) {
  return labelsLike(cells, pattern).map((label) => ({
    label,
    cell: filledAfter(cells, label, step)[0],
    unit: label.match[1] ?? '',
  }));
}

function candidatesIn(cells: CellGrid) {
  return [
    ...INPUT_SYMBOLS.map((symbol) => [symbol, underSymbol(cells, symbol)] as const),
    ['Y', beside(cells, /^Y ?[,(] ?(ft|feet|m)\.?\)?$/i, 'down')] as const,
    ['Msum', beside(cells, /^M ?sum(?: ?=(?: ?0)?)?$/i, 'right')] as const,
  ];
}

/** Whether most of the labels are there, so that it helps to say what is amiss. */
export function resemblesPdh(cells: CellGrid): boolean {
  const candidates = candidatesIn(cells);
  return candidates.filter(([, found]) => found.length > 0).length > candidates.length / 2;
}

/** Throws the reason where a label is missing or repeated, or has no number. */
export function findSheetCells(cells: CellGrid): SheetCells {
  const candidates = candidatesIn(cells);
  const missing = candidates.filter(([, found]) => found.length === 0).map(([symbol]) => symbol);
  if (missing.length > 0) {
    throw new ShoringError(
      `No label was found for ${missing.join(', ')}. Each input needs its symbol and unit in the rows over its value, Y needs "Y, ft" over it, and Msum needs "Msum = 0" on its left.`,
    );
  }
  const entries = candidates.map(([symbol, found]) => {
    const places = found.map(({ label }) => cellAddress(label));
    if (found.length > 1) {
      throw new ShoringError(
        `${symbol} is labelled more than once, at ${places.slice(0, 5).join(' and ')}. Keep one wall on the sheet, or reword the other label.`,
      );
    }
    const { cell, unit } = found[0]!;
    // A formula may be busy or in error, and a live Y must still be found to be put back.
    if (!cell || (typeof cell.value !== 'number' && cell.formula === undefined)) {
      const next = cell ? `; ${cellAddress(cell)} holds ${quote(cell.value)}` : '';
      throw new ShoringError(`The label of ${symbol} at ${places[0]} has no number${next}.`);
    }
    return [symbol, { row: cell.row, column: cell.column, unit }];
  });
  return Object.fromEntries(entries) as SheetCells;
}
