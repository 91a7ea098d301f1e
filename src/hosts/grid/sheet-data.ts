import {
  BooleanNumber,
  CellValueType,
  type ICellData,
  type IStyleData,
  type IWorksheetData,
  ObjectMatrix,
} from '@univerjs/core';
import { extentOf, isMerged, spanOf } from '../../sheets/model/extent';
import { DEFAULT_ROW_HEIGHT, type SheetLayout } from '../../sheets/model/layout';
import type { CellEdit } from '../../sheets/model/snapshot';
import { toGridRange } from './ranges';
import { toGridStyle } from './styles';

const SPARE_ROWS = 200;
const SPARE_COLUMNS = 20;
const DEFAULT_COLUMN_WIDTH = 64;
const HIDDEN = { hd: BooleanNumber.TRUE };

/** A cell's content with every other kind of content cleared. */
export function toCellData({ value = null, formula }: CellEdit): ICellData {
  const empty = { v: null, t: null, f: null, si: null, p: null };
  if (formula) return { ...empty, f: formula };
  if (value === null || value === '') return empty;
  if (typeof value === 'number') return { ...empty, v: value, t: CellValueType.NUMBER };
  if (typeof value === 'boolean') return { ...empty, v: Number(value), t: CellValueType.BOOLEAN };
  // Forced text is never read as a number or a formula, even when the cell is edited again.
  const ambiguous = /^[=+\-#'.\d\s]|^(true|false)$/i.test(value);
  return { ...empty, v: value, t: ambiguous ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

/**
 * A layout as a Univer sheet. What Univer has no place for stays with the sheet as its `origin`,
 * and each row and column is tagged with the index it began at. The tags survive inserting,
 * deleting, undoing and copying the sheet, so `currentLayout` can tell where a range is now.
 */
export function toSheetData(layout: SheetLayout): Partial<IWorksheetData> {
  const cells = new ObjectMatrix<ICellData>();
  // Cells that look alike share one style, which keeps the saved workbook small.
  const styles = new Map<string, IStyleData>();
  for (const cell of layout.cells) {
    const look = JSON.stringify(cell.style);
    const s = styles.get(look) ?? toGridStyle(cell.style ?? {}, layout.font);
    styles.set(look, s);
    const { startRow, endRow, startColumn, endColumn } = toGridRange(spanOf(cell));
    // The borders of a merged area are drawn from the cells along its edges.
    for (let row = startRow; row <= endRow; row++) {
      for (let column = startColumn; column <= endColumn; column++) {
        cells.setValue(row, column, { s });
      }
    }
    cells.setValue(cell.row, cell.column, { ...toCellData(cell), s });
  }
  const { rows, columns } = extentOf(layout);
  const origin = { ...layout, cells: layout.cells.filter((cell) => cell.spill || cell.validation) };
  return {
    rowCount: rows + SPARE_ROWS,
    columnCount: columns + SPARE_COLUMNS,
    defaultRowHeight: DEFAULT_ROW_HEIGHT,
    defaultColumnWidth: DEFAULT_COLUMN_WIDTH,
    defaultStyle: toGridStyle({}, layout.font),
    showGridlines: BooleanNumber.FALSE,
    cellData: cells.getMatrix(),
    mergeData: layout.cells.filter(isMerged).map(spanOf).map(toGridRange),
    rowData: byIndex(rows, (row) => ({
      h: layout.rowHeights[row] || DEFAULT_ROW_HEIGHT,
      ...(layout.rowHeights[row] === 0 && HIDDEN),
      ia: BooleanNumber.FALSE,
      custom: { origin: row },
    })),
    columnData: byIndex(columns, (column) => ({
      w: layout.columnWidths[column] || DEFAULT_COLUMN_WIDTH,
      ...(layout.columnWidths[column] === 0 && HIDDEN),
      custom: { origin: column },
    })),
    custom: { origin },
  };
}

function byIndex<T>(length: number, entry: (index: number) => T): Record<number, T> {
  return { ...Array.from({ length }, (_, index) => entry(index)) };
}
