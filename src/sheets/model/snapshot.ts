import type { CellValue } from '../../tables/cells';
import type { CellPosition } from './layout';

/** What one cell holds. An error value is its text, such as "#VALUE!". */
export interface CellContent {
  /** Null when the cell is blank. */
  value: CellValue;
  /** As the host spells it, with its "=". The other cells of a spill have none. */
  formula?: string;
}

/** A sheet's cells from A1 to the end of what is used. A missing row or cell is blank. */
export type CellGrid = readonly (readonly (CellContent | undefined)[] | undefined)[];

export interface SheetSnapshot {
  /** Stays the same when the sheet is renamed. */
  id: string;
  name: string;
  cells: CellGrid;
}

/** New content for one cell: a formula if one is given, else a constant. Text stays text. */
export interface CellEdit extends CellPosition {
  value?: CellValue;
  formula?: string;
}

export function contentAt(cells: CellGrid, { row, column }: CellPosition): CellContent {
  return cells[row]?.[column] ?? { value: null };
}

/** Every cell that holds anything, in reading order. */
export function filledCells(cells: CellGrid): (CellContent & CellPosition)[] {
  return cells.flatMap(
    (contents, row) =>
      contents?.flatMap((content, column) => (content ? [{ ...content, row, column }] : [])) ?? [],
  );
}

/** The first cell, in reading order, whose constant is this text or matches this pattern. */
export function findText(
  cells: CellGrid,
  text: string | RegExp,
  accept: (cell: CellPosition) => boolean = () => true,
): (CellContent & CellPosition) | undefined {
  for (const [row, contents = []] of cells.entries()) {
    for (const [column, content] of contents.entries()) {
      if (typeof content?.value !== 'string' || content.formula) continue;
      const matches = typeof text === 'string' ? content.value === text : text.test(content.value);
      if (matches && accept({ row, column })) return { ...content, row, column };
    }
  }
  return undefined;
}
