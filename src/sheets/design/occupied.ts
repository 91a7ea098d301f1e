/** Which of a design's cells DESIGN takes as inputs, and which it passes over. */
import { isBlank } from '../../tables/cells';
import { isNoteHeader } from '../../tables/reading/header';
import { LABEL_HEADERS } from '../../tables/reading/range';
import { isUnset } from '../../tables/reading/value';
import { spellingKey } from '../../tables/reading/spelling';
import { type CellGrid, contentAt } from '../model/snapshot';
import { fieldNamed, fieldsOf, type TableName } from './entries';
import type { DesignPlaces, InputSlot, TablePlace } from './locate';

export function isNoteColumn(table: TableName, header: unknown): boolean {
  return isNoteHeader(fieldsOf(table), header);
}

/** The rows of label and value, without titles, headings and empty rows. */
export function givenSlots(cells: CellGrid, places: DesignPlaces): InputSlot[] {
  return places.inputs.filter((slot) => {
    const label = contentAt(cells, slot.label).value;
    if (fieldNamed('inputs', label)) return true;
    const isHeader = !isBlank(label) && LABEL_HEADERS.has(spellingKey(String(label)));
    return !isHeader && !isUnset(contentAt(cells, slot.value).value);
  });
}

export function filledRows(cells: CellGrid, table: TableName, place: TablePlace): number[] {
  const columns = place.columns.filter((column) => {
    const header = contentAt(cells, { row: place.header, column }).value;
    return !isNoteColumn(table, header);
  });
  return place.rows.filter((row) =>
    columns.some((column) => !isUnset(contentAt(cells, { row, column }).value)),
  );
}
