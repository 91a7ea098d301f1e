import {
  CellValueType,
  type ICellData,
  type Nullable,
  ObjectMatrix,
  type Worksheet,
} from '@univerjs/core';
import type { FormulaDataModel } from '@univerjs/engine-formula';
import type { CellContent, CellGrid } from '../../sheets/model/snapshot';
import type { CellValue } from '../../tables/cells';

export function valueOf(cell: Nullable<ICellData>): CellValue {
  const richText = cell?.p?.body?.dataStream;
  if (richText) return richText.replace(/\r\n$/, '').replace(/\r/g, '\n');
  if (cell?.v === undefined || cell.v === null) return null;
  return cell.t === CellValueType.BOOLEAN ? Boolean(cell.v) : cell.v;
}

/** Stored values, not displayed ones, with the cells of every spill. */
export function readCells(sheet: Worksheet, formulas: FormulaDataModel): CellGrid {
  const [unitId, sheetId] = [sheet.getUnitId(), sheet.getSheetId()];
  const grid: (CellContent | undefined)[][] = [];
  sheet.getCellMatrix().forValue((row, column, cell) => {
    const value = valueOf(cell);
    const formula =
      cell?.f || (cell?.si && formulas.getFormulaStringByCell(row, column, sheetId, unitId));
    if (formula) (grid[row] ??= [])[column] = { value, formula };
    else if (value !== null) (grid[row] ??= [])[column] = { value };
  });
  const spilled = formulas.getArrayFormulaCellData()[unitId]?.[sheetId];
  new ObjectMatrix(spilled ?? {}).forValue((row, column, cell) => {
    if (cell) (grid[row] ??= [])[column] ??= { value: valueOf(cell) ?? 0 };
  });
  return Array.from(grid, (row = []) => Array.from(row));
}
