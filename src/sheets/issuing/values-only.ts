import { ShoringError } from '../../engine/model/errors';
import { absolute, cellAddress, rangeAddress } from '../model/address';
import type { CellPosition, CellRange, LayoutCell, SheetLayout } from '../model/layout';
import { contentAt, type CellGrid } from '../model/snapshot';

/** A string literal or a quoted sheet name. */
export const QUOTED = /"(?:[^"]|"")*"|'(?:[^']|'')*'/;

const CLASSIC_ERROR = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;
const NEWER_ERROR = /^#(GETTING_DATA|[A-Z]+!)$/;

/** The error that a calculated value stands for. A file holds #SPILL! and its kind as #VALUE!. */
export function errorValue(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  if (CLASSIC_ERROR.test(value)) return value;
  return NEWER_ERROR.test(value) ? '#VALUE!' : undefined;
}

/** Recognises both the typed name and the one that Excel shows when the add-in is not loaded. */
export function callsShoring(formula: string): boolean {
  const code = formula.split(QUOTED).join('""');
  return /(^|[^\w.])(SHORING\.|_xldudf_SHORING_)\w+\(/i.test(code);
}

export function positionsIn({ row, column, rows, columns }: CellRange): CellPosition[] {
  return Array.from({ length: rows * columns }, (_, index) => ({
    row: row + Math.floor(index / columns),
    column: column + (index % columns),
  }));
}

/**
 * The cells that a formula's result fills. That may be less than the room kept for it, and a user
 * may have typed in the rest.
 */
export function resultRange(cell: LayoutCell, layout: SheetLayout, cells: CellGrid): CellRange {
  const { row, column, spill } = cell;
  const range = { row, column, rows: 1, columns: 1 };
  if (!spill) return range;
  const typed = new Set(
    layout.cells.filter(({ value, formula }) => formula || value !== undefined).map(cellAddress),
  );
  for (const position of positionsIn({ row, column, ...spill })) {
    if (contentAt(cells, position).value === null || typed.has(cellAddress(position))) continue;
    range.rows = Math.max(range.rows, position.row - row + 1);
    range.columns = Math.max(range.columns, position.column - column + 1);
  }
  return range;
}

const SPILL_REFERENCE = new RegExp(`${QUOTED.source}|([\\w.!$]+)#`, 'gi');

/** Writes "A1#" as the range that it stood for, by the address of the spill's first cell. */
export function withFixedSpills(formula: string, spills: ReadonlyMap<string, string>): string {
  return formula.replace(
    SPILL_REFERENCE,
    (text, anchor?: string) =>
      (anchor && spills.get(anchor.replaceAll('$', '').toUpperCase())) ?? text,
  );
}

/**
 * The same sheet for a reader without the add-in: each formula that calls SHORING gives way to its
 * values, and plain formulas stay. An error stays an error, so that nothing calculates on from it.
 */
export function valuesOnly(layout: SheetLayout, cells: CellGrid): SheetLayout {
  const byAddress = new Map(layout.cells.map((cell) => [cellAddress(cell), cell]));
  const replaced = new Map<string, string>();

  for (const call of layout.cells) {
    if (!call.formula || !callsShoring(call.formula)) continue;
    if (contentAt(cells, call).value === null) {
      throw new ShoringError(
        `Cell ${cellAddress(call)} of "${layout.name}" has no calculated value. Recalculate the sheet first.`,
      );
    }
    const range = resultRange(call, layout, cells);
    replaced.set(cellAddress(call), absolute(rangeAddress(range)));
    for (const position of positionsIn(range)) {
      const cell: LayoutCell = { ...byAddress.get(cellAddress(position)), ...position };
      delete cell.formula;
      delete cell.spill;
      const value = contentAt(cells, position).value ?? '';
      const error = errorValue(value);
      byAddress.set(cellAddress(cell), {
        ...cell,
        ...(error ? { formula: `=${error}` } : { value }),
      });
    }
  }

  return {
    ...layout,
    cells: [...byAddress.values()].map((cell) =>
      cell.formula ? { ...cell, formula: withFixedSpills(cell.formula, replaced) } : cell,
    ),
  };
}
