import { WORKING_HEADING } from '../parts/builder';
import { type CellEdit, type CellGrid, contentAt, findText } from '../model/snapshot';

/**
 * Constants that show whether a sheet is still as it was read: those about to be replaced, and the
 * heading of the working cells, which any row inserted among the inputs moves.
 */
export function landmarksOf(cells: CellGrid, edits: readonly CellEdit[]): CellEdit[] {
  const heading = findText(cells, WORKING_HEADING);
  return [...edits, ...(heading ? [heading] : [])].flatMap(({ row, column }) => {
    const { value, formula } = contentAt(cells, { row, column });
    return formula ? [] : [{ row, column, value }];
  });
}
