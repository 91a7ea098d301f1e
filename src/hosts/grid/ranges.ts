import type { IRange } from '@univerjs/core';
import type { CellRange } from '../../sheets/model/layout';

export function toGridRange({ row, column, rows, columns }: CellRange): IRange {
  return {
    startRow: row,
    startColumn: column,
    endRow: row + rows - 1,
    endColumn: column + columns - 1,
  };
}

export function fromGridRange({ startRow, startColumn, endRow, endColumn }: IRange): CellRange {
  return {
    row: startRow,
    column: startColumn,
    rows: endRow - startRow + 1,
    columns: endColumn - startColumn + 1,
  };
}
