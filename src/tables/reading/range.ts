/** Reads the two shapes of range: rows of label and value, and a table under a header row. */
import { InputError, type InputLocation } from '../../engine/model/errors';
import type { Multiple } from '../../engine/model/multiples';
import { quote } from '../cells';
import type { Field, Fields } from '../fields/field';
import { LIMITS } from '../limits';
import type { CellContext } from './cell-context';
import { findField, type Labelled } from './find-field';
import { isNoteHeader, keyOfRepeat, unitsIn, withUnits } from './header';
import { hintFor, UnknownLabel } from './hints';
import { headerIndex, isCaption, LABEL_HEADERS, labelColumn, misplacement } from './layout';
import { raise, type Reading, throwingAtEnd } from './reading';
import { splitUnit, unbracketed } from './spelling';
import { type Given, type Stray, straysAround, straysBeside } from './strays';
import { isAnyUnit } from './unit-spellings';
import { isUnset, readValue } from './value';

export { findField, LABEL_HEADERS, type Labelled, type Reading };

type Rows = readonly (readonly unknown[])[];
type AnyFields = Readonly<Record<string, Field>>;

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

function unknownLabel(fields: AnyFields, cell: unknown, { range, table }: RangeName): InputError {
  const hint = typeof cell === 'string' ? hintFor(fields, cell) : '';
  const sentence = `${quote(cell)} is not a label of ${range}.`;
  return new UnknownLabel(sentence, `${quote(cell)} in ${range}`, hint, table && { table });
}

/** Where nothing can carry a warning, a stray is refused. */
function report(strays: readonly Stray[], { table }: RangeName, reading: Reading): void {
  for (const { message, isInput } of strays) {
    if (isInput || !reading.warn) raise(reading, new InputError(message, table && { table }));
    else reading.warn(message);
  }
}

function repeatedLabel({ label }: Field, { range, table }: RangeName): InputError {
  return new InputError(`${label} appears twice in ${range}; keep one.`, table && { table, label });
}

interface FoundCell extends Labelled {
  /** The label as it was typed. */
  label?: unknown;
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
    outlines.set(fields, (outline = { entries, defaults: { ...Object.fromEntries(defaults) } }));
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
  row: Record<string, unknown> = { ...outlineOf(fields).defaults },
): Record<string, unknown> {
  for (const { key, field } of outlineOf(fields).entries) {
    const given = found.get(key);
    // An Elevation stands in for a Depth.
    const isStoodFor =
      key === 'depth' && !isUnset(found.get('elevation')?.cell) && isUnset(given?.cell);
    if (isStoodFor || (!given && !field.required)) continue;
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
  if (!reading.collect)
    return throwingAtEnd((collect) => findLabelled(fields, range, name, { ...reading, collect }));
  const rows = filledRows(range, name.range);
  const all = fields as AnyFields;
  const column = labelColumn(all, rows);
  const found = new Map<string, FoundCell>();
  const sound: Rows[number][] = [];
  for (const row of rows) {
    const [label, cell] = [row[column], row[column + 1]];
    const labelled = findField(fields, label);
    const fault = misplacement(all, row, column, name.range);
    if (!fault && (labelled || isUnset(cell))) sound.push(row);
    if (fault) {
      raise(reading, new InputError(fault, name.table && { table: name.table }));
    } else if (labelled) {
      const field = all[labelled.key]!;
      const earlier = found.get(labelled.key);
      // A heading may be a label too, as "Lagging" is. The row that has a value is the input.
      const isHeading = (value: unknown) =>
        isUnset(value) && !(field.kind === 'number' && field.refuseBlank);
      if (!earlier || isHeading(earlier.cell)) {
        const after = row.slice(column + 2).filter((other) => !isUnset(other));
        const isUnit = (other: unknown) =>
          typeof other === 'string' && isAnyUnit(splitUnit(other).label || unbracketed(other));
        found.set(labelled.key, { ...labelled, label, cell, note: after.find(isUnit) ?? after[0] });
      } else if (!isHeading(cell)) raise(reading, repeatedLabel(field, name));
    } else if (isUnset(label)) {
      if (isUnset(cell)) continue;
      raise(reading, new InputError(`The value ${quote(cell)} in ${name.range} has no label.`));
    } else if (isCaption(all, row, column, found.size === 0)) reading.passOver?.(label as string);
    else raise(reading, unknownLabel(all, label, name));
  }
  const given = (key: string) => found.get(key)?.cell;
  report(straysBeside(all, sound, column, given, name.range), name, reading);
  return found;
}

/** The values of labelled cells, with the default of every field that has none. */
export function readLabelled<T>(
  fields: Fields<T>,
  found: ReadonlyMap<string, FoundCell>,
  { table }: RangeName,
  reading: Reading,
  defaults?: Record<string, unknown>,
): T {
  const describe = (label: string) => ({ name: label, location: table && { table, label } });
  return readRecord(fields as AnyFields, found, describe, reading, defaults) as T;
}

/**
 * A table under a header row, with its columns in any order. Blank rows are passed over.
 *
 * @param inputs Those of the wall, to tell whether a title states one that it lacks.
 */
export function readTable<T>(
  fields: Fields<T>,
  range: unknown,
  shape: TableShape,
  reading: Reading,
  inputs?: Given,
): T[] {
  if (!reading.collect)
    return throwingAtEnd((collect) =>
      readTable(fields, range, shape, { ...reading, collect }, inputs),
    );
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
  const [under, over] = [top + 1, top - 1].map((i) => unitsIn(fields, rows[top]!, rows[i]));
  const headers = withUnits(fields, rows[top]!, under ?? over ?? []);
  const titles = rows.slice(0, over && !under ? top - 1 : top);
  const body = rows.slice(top + (under ? 2 : 1));
  if (body.length > maxRows) {
    const message = `${shape.range} has ${body.length} rows; the limit is ${maxRows}.`;
    raise(reading, new InputError(message, table && { table }));
    return [];
  }

  const columns = new Map<string, Labelled & { index: number }>();
  const notes: unknown[] = [];
  const width = Math.max(...rows.slice(top).map((row) => row.length));
  for (let index = 0; index < width; index++) {
    const header = headers[index];
    const labelled = findField(fields, header);
    if (labelled) {
      const key = columns.has(labelled.key) ? keyOfRepeat(fields, labelled.key) : labelled.key;
      if (key) columns.set(key, { ...labelled, key, index });
      else raise(reading, repeatedLabel(all[labelled.key]!, shape));
    } else if (isUnset(header)) {
      if (body.every((row) => isUnset(row[index]))) continue;
      const message = `Column ${index + 1} of ${shape.range} has values but no header.`;
      raise(reading, new InputError(message, table && { table }));
    } else if (isNoteHeader(fields, header)) notes.push(...body.map((row) => row[index]));
    else raise(reading, unknownLabel(all, header, shape));
  }
  report(straysAround(titles, notes, shape.range, reading.units, inputs), shape, reading);
  const described = body.map((row) => row[columns.get('description')?.index ?? -1]);
  for (const cell of [...titles.flat(), ...notes, ...described]) {
    if (typeof cell === 'string' && /\d/.test(cell)) reading.passOver?.(cell);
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
