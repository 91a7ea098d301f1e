/** Which of a design's cells DESIGN takes as inputs, and which it passes over. */
import { isBlank } from '../../tables/cells';
import { LABEL_HEADERS, NOTE_HEADERS } from '../../tables/reading/range';
import { isUnset } from '../../tables/reading/value';
import { spellingKey } from '../../tables/reading/spelling';
import { type CellGrid, contentAt } from '../model/snapshot';
import { fieldNamed, type TableName } from './entries';
import type { DesignPlaces, InputSlot, TablePlace } from './locate';

export function isNoteColumn(header: unknown): boolean {
  return NOTE_HEADERS.has(spellingKey(String(header)));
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
    return fieldNamed(table, header) || !isNoteColumn(header);
  });
  return place.rows.filter((row) =>
    columns.some((column) => !isUnset(contentAt(cells, { row, column }).value)),
  );
}
