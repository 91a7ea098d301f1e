/** A workbook as plain data, as it passes between the grid and an .xlsx file. */
import type { SheetLayout } from '../sheets/model/layout';
import type { CellGrid } from '../sheets/model/snapshot';

export interface WholeSheet {
  /** Gives every constant and formula. A row or a column of size 0 is hidden. */
  layout: SheetLayout;
  /** Gives the results of the formulas, which a file holds as cached values. */
  cells: CellGrid;
  hidden?: boolean;
  gridlines?: boolean;
}

export interface NamedFormula {
  name: string;
  /** With its "=". */
  formula: string;
  /** The name of the one sheet that it holds on. */
  sheet?: string;
}

export interface WholeWorkbook {
  sheets: readonly WholeSheet[];
  names: readonly NamedFormula[];
  /** The index of the sheet that is shown. */
  active: number;
}
