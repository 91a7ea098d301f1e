/** Reads the design that a sheet holds. The workbook is the only store. */
import { isBlank } from '../../tables/cells';
import { unitsOf } from '../../tables/design/convert-units';
import type { Entries, FirmStandard } from '../../tables/design';
import { isUnset } from '../../tables/reading/value';
import { type FormulaInput, formulaAt, readTitle } from '../editing/edit-plan';
import { type CellGrid, contentAt } from '../model/snapshot';
import { readStandardTable } from '../parts/standard-table';
import { fieldNamed, type TableName, type TidyDesign, tidyEntries, tidyTables } from './entries';
import { type DesignPlaces, locateDesign } from './locate';
import { filledRows, givenSlots, isNoteColumn } from './occupied';

export type { EditPlan, FormulaInput, InputName } from '../editing/edit-plan';
export { planPdhEdits, readPdhSheet, type SheetPdh } from '../pdh/read-back';

export interface SheetDesign {
  /** Under the fields' own labels, without blanks. Where a cell has a formula, its value. */
  design: TidyDesign;
  /** As the sheet carries it, which is without the logo. */
  standard?: FirmStandard;
  formulas: FormulaInput[];
  /** For `planEdits`. */
  cells: CellGrid;
  places: DesignPlaces;
}

/**
 * Undefined for a sheet with no DESIGN formula on its own plain ranges. Throws a `ShoringError` for
 * a sheet in a newer format, or one whose formula has lost its ranges.
 */
export function readSheetDesign(cells: CellGrid): SheetDesign | undefined {
  const places = locateDesign(cells);
  if (!places) return undefined;
  const { title, formulas } = places.isOurs ? readTitle(cells) : { title: {}, formulas: [] };

  const pairs = givenSlots(cells, places).map(({ label, value }) => {
    const typed = contentAt(cells, label).value;
    const name = fieldNamed('inputs', typed)?.label ?? String(typed ?? '');
    formulas.push(...formulaAt(cells, value, { table: 'inputs', label: name }));
    return [typed, contentAt(cells, value).value] as const;
  });
  const units = unitsOf(Object.fromEntries(pairs));

  const readTable = (table: TableName): Entries[] => {
    const place = places.tables[table];
    if (!place) return [];
    return filledRows(cells, table, place).map((row, index) => {
      const entries = place.columns.flatMap((column) => {
        const typed = contentAt(cells, { row: place.header, column }).value;
        const { value } = contentAt(cells, { row, column });
        if (isNoteColumn(table, typed) || (isBlank(typed) && isUnset(value))) return [];
        const label = fieldNamed(table, typed)?.label ?? String(typed ?? '');
        formulas.push(...formulaAt(cells, { row, column }, { table, label, row: index }));
        return [[typed, value] as const];
      });
      return tidyEntries(table, entries, units);
    });
  };
  const design = { title, inputs: tidyEntries('inputs', pairs, units), ...tidyTables(readTable) };
  const standard = places.isOurs ? readStandardTable(cells) : undefined;
  return { design, standard, formulas, cells, places };
}
