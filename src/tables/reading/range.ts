/** Reads the two shapes of range: rows of label and value, and a table under a header row. */
import { InputError, type InputLocation } from '../../engine/model/errors';
import type { Multiple } from '../../engine/model/multiples';
import type { UnitSystem } from '../../engine/model/units';
import { quote } from '../cells';
import type { Field, Fields } from '../fields/field';
import { findField, type Labelled } from './find-field';
import { LIMITS } from '../limits';
import { headerIndex, isCaption, LABEL_HEADERS, labelColumn, misplacement } from './layout';
import type { CellContext } from './cell-context';
import { isUnset, readValue } from './value';
import { nearest, spellingKey, splitUnit } from './spelling';

export { findField, LABEL_HEADERS, type Labelled };

type Rows = readonly (readonly unknown[])[];
type AnyFields = Readonly<Record<string, Field>>;

/** How a range is read, and where its faults go. */
export interface Reading {
  units: UnitSystem;
  warn?(message: string): void;
  /** Hears of each title or heading that is passed over among rows of label and value. */
  passOver?(caption: string): void;
  /** Takes each fault and lets the reading go on. Without it the first fault is thrown. */
  collect?(error: InputError): void;
}

export interface RangeName {
  /** The argument, such as "layers". */
  range: string;
  /** Given for the ranges of a design, so that a form can show a fault beside its field. */
  table?: InputLocation['table'];
}

export interface TableShape extends RangeName {
  /** One row, such as "layer". */
  noun: string;
  maxRows: number;
}

/** Columns that a table may carry for its reader's sake. */
export const NOTE_HEADERS = new Set(['note', 'notes', 'comment', 'comments', 'remarks']);

export function raise(reading: Reading, error: unknown): void {
  if (!reading.collect || !(error instanceof InputError)) throw error;
  reading.collect(error);
}

/** The rows that hold anything. A single cell counts as a range of one. */
export function filledRows(range: unknown, name: string): Rows {
  const rows: unknown[] = Array.isArray(range) ? range : [[range]];
  const count = rows.reduce((sum: number, row) => sum + (Array.isArray(row) ? row.length : 1), 0);
  if (count > LIMITS.rangeCells) {
    throw new InputError(
      `${name} covers ${count} cells; the limit is ${LIMITS.rangeCells}. Select the table, not whole columns.`,
    );
  }
  return rows
    .map((row) => (Array.isArray(row) ? (row as unknown[]) : [row]))
    .filter((row) => !row.every(isUnset));
}

function hintFor(fields: AnyFields, label: string): string {
  const isBuoyant = /gammaprime|buoyant|submerged|effective.*weight/.test(spellingKey(label));
  if (isBuoyant && 'saturatedWeight' in fields) {
    return ' Give the total weight, as Unit weight or Saturated weight; the water is taken off for you.';
  }
  const labels = Object.values(fields).map((field) => field.label);
  return ` Did you mean "${nearest(label, labels)}"?`;
}

function unknownLabel(fields: AnyFields, cell: unknown, { range, table }: RangeName): InputError {
  const hint = typeof cell === 'string' ? hintFor(fields, splitUnit(cell).label) : '';
  return new InputError(`${quote(cell)} is not a label of ${range}.${hint}`, table && { table });
}

function repeatedLabel({ label }: Field, { range, table }: RangeName): InputError {
  return new InputError(`${label} appears twice in ${range}; keep one.`, table && { table, label });
}

interface FoundCell extends Labelled {
  cell: unknown;
  note?: unknown;
}

interface Outline {
  entries: readonly { key: string; field: Field }[];
  defaults: Readonly<Record<string, unknown>>;
}

const outlines = new WeakMap<object, Outline>();

/** A set of fields in order, and a row of their defaults. Copying that row is quicker than building it. */
export function outlineOf(fields: object): Outline {
  let outline = outlines.get(fields);
  if (!outline) {
    const entries = Object.entries(fields as AnyFields).map(([key, field]) => ({ key, field }));
    const defaults = entries.map(({ key, field }) => [
      key,
      field.kind === 'text' ? undefined : field.default,
    ]);
    outlines.set(fields, (outline = { entries, defaults: Object.fromEntries(defaults) }));
  }
  return outline;
}

/** The ranges whose values may follow the height, the pile's width or its steel. */
export const takesMultiples = (location?: Pick<InputLocation, 'table'>): boolean =>
  ['inputs', 'loads', 'supports'].includes(location?.table ?? '');

function readRecord(
  fields: AnyFields,
  found: ReadonlyMap<string, FoundCell>,
  describe: (label: string) => Pick<CellContext, 'name' | 'location'>,
  reading: Reading,
): Record<string, unknown> {
  const { entries, defaults } = outlineOf(fields);
  const row = { ...defaults };
  for (const { key, field } of entries) {
    const given = found.get(key);
    if (!given && !field.required) continue;
    const { name, location } = describe(field.label);
    try {
      if (!given) throw new InputError(`${name} is missing; it is required.`, location);
      const { units, warn } = reading;
      const follow = (multiple: Multiple) => {
        row.multiples = { ...(row.multiples as object), [key]: multiple };
      };
      row[key] = readValue(field, given.cell, {
        name,
        location,
        units,
        warn,
        row,
        labelUnit: given.labelUnit,
        follow: takesMultiples(location) ? follow : undefined,
        note: given.note,
      });
    } catch (error) {
      raise(reading, error);
    }
  }
  return row;
}

/** The labelled cells of a range of label and value rows, by field. */
export function findLabelled(
  fields: object,
  range: unknown,
  name: RangeName,
  reading: Reading,
): Map<string, FoundCell> {
  const rows = filledRows(range, name.range);
  const all = fields as AnyFields;
  const column = labelColumn(all, rows);
  const found = new Map<string, FoundCell>();
  for (const row of rows) {
    const [label, cell] = [row[column], row[column + 1]];
    const labelled = findField(fields, label);
    const fault = misplacement(all, row, column, name.range);
    if (fault) {
      raise(reading, new InputError(fault, name.table && { table: name.table }));
    } else if (labelled) {
      const field = all[labelled.key]!;
      const earlier = found.get(labelled.key);
      // A heading may be a label too, as "Lagging" is. The row that has a value is the input.
      const isHeading = (value: unknown) =>
        isUnset(value) && !(field.kind === 'number' && field.refuseBlank);
      if (!earlier || isHeading(earlier.cell)) {
        found.set(labelled.key, { ...labelled, cell, note: row[column + 2] });
      } else if (!isHeading(cell)) raise(reading, repeatedLabel(field, name));
    } else if (isUnset(label)) {
      if (isUnset(cell)) continue;
      raise(reading, new InputError(`The value ${quote(cell)} in ${name.range} has no label.`));
    } else if (isCaption(all, row, column, found.size === 0)) reading.passOver?.(label as string);
    else raise(reading, unknownLabel(all, label, name));
  }
  return found;
}

/** The values of labelled cells, with the default of every field that has none. */
export function readLabelled<T>(
  fields: Fields<T>,
  found: ReadonlyMap<string, FoundCell>,
  { table }: RangeName,
  reading: Reading,
): T {
  const describe = (label: string) => ({ name: label, location: table && { table, label } });
  return readRecord(fields as AnyFields, found, describe, reading) as T;
}

/** A table under a header row, with its columns in any order. Blank rows are passed over. */
export function readTable<T>(
  fields: Fields<T>,
  range: unknown,
  shape: TableShape,
  reading: Reading,
): T[] {
  const all = fields as AnyFields;
  const { table, noun, maxRows } = shape;
  const rows = filledRows(range, shape.range);
  if (rows.length === 0) return [];
  const top = headerIndex(all, rows);
  if (top < 0) {
    const example = Object.values(all)
      .slice(0, 4)
      .map((field) => field.label)
      .join(', ');
    const message = `${shape.range} must begin with a header row, such as: ${example}.`;
    raise(reading, new InputError(message, table && { table }));
    return [];
  }
  const body = rows.slice(top + 1);
  if (body.length > maxRows) {
    const message = `${shape.range} has ${body.length} rows; the limit is ${maxRows}.`;
    raise(reading, new InputError(message, table && { table }));
    return [];
  }

  const columns = new Map<string, Labelled & { index: number }>();
  const width = Math.max(...rows.slice(top).map((row) => row.length));
  for (let index = 0; index < width; index++) {
    const header = rows[top]![index];
    const labelled = findField(fields, header);
    if (labelled) {
      if (columns.has(labelled.key)) raise(reading, repeatedLabel(all[labelled.key]!, shape));
      else columns.set(labelled.key, { ...labelled, index });
    } else if (isUnset(header)) {
      if (body.every((row) => isUnset(row[index]))) continue;
      const message = `Column ${index + 1} of ${shape.range} has values but no header.`;
      raise(reading, new InputError(message, table && { table }));
    } else if (!NOTE_HEADERS.has(spellingKey(String(header)))) {
      raise(reading, unknownLabel(all, header, shape));
    }
  }

  const filled = body.filter((cells) =>
    [...columns.values()].some(({ index }) => !isUnset(cells[index])),
  );
  return filled.map((cells, row) => {
    const found = new Map<string, FoundCell>();
    for (const [key, { index, labelUnit }] of columns)
      found.set(key, { key, labelUnit, cell: cells[index] });
    const describe = (label: string) => ({
      name: `${label} of ${noun} ${row + 1}`,
      location: table && { table, label, row },
    });
    return readRecord(all, found, describe, reading) as T;
  });
}
