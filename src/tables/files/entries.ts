/** Between the cells of a file and the entries of a design, with each value checked by its field. */
import { InputError, type InputLocation } from '../../engine/model/errors';
import { unitOf, type UnitSystem } from '../../engine/model/units';
import { type CellValue, isBlank, quote } from '../cells';
import { unitsOf } from '../design/convert-units';
import type { Entries } from '../design';
import { FIELDS } from '../fields';
import { dimensionOf, type Field } from '../fields/field';
import { readTypedNumber } from '../reading/number-text';
import { isRate, readTypedMultiple } from '../reading/multiple-text';
import { findField, takesMultiples } from '../reading/range';
import { readValue } from '../reading/value';
import { isPassiveFactor } from '../reading/doubts';
import { keyOfRepeat } from '../reading/header';
import { hintFor, UnknownLabel } from '../reading/hints';
import { isValueOf, misplacement } from '../reading/layout';
import { throwingAtEnd } from '../reading/reading';
import { spellingKey } from '../reading/spelling';
import { straysBeside } from '../reading/strays';
import { isAnyUnit, unitSize } from '../reading/unit-spellings';
import { faultAt, type Rows } from './sections';
import type { TextRow, TextTable } from './text-table';

type AnyFields = Readonly<Record<string, Field>>;

/** A value with its label, as a file gives them. */
export interface Given {
  /** Where it is, such as "Line 7". */
  place: string;
  label: string;
  cell: CellValue;
  /** From a column of its own. */
  unit?: string;
}

export function fieldFor(fields: object, label: string, place: string) {
  const found = findField(fields, label);
  if (found) return { ...found, field: (fields as AnyFields)[found.key]! };
  if (isBlank(label)) throw new InputError(`${place}: a value has no label; give it one.`);
  const subject = `${quote(label)} (${place.toLowerCase()})`;
  throw new UnknownLabel(
    `${place}: ${quote(label)} is not a label.`,
    subject,
    hintFor(fields, label),
  );
}

/** Refuses every unknown label at once. */
export function requireLabels(
  labels: readonly { fields: object; label: string; place: string }[],
): void {
  throwingAtEnd((collect) => {
    for (const { fields, label, place } of labels) {
      try {
        if (!isBlank(label)) fieldFor(fields, label, place);
      } catch (error) {
        collect(error as InputError);
      }
    }
  });
}

/** A number keeps its unit as text, unless that is the unit which the design's system implies. */
function withUnit(field: Field, given: Given, unit: string, units: UnitSystem, row: object) {
  const dimension = field.kind === 'number' ? dimensionOf(field, row) : 'none';
  const size = unitSize(unit, dimension);
  if (size === undefined) {
    const expected = unitOf(dimension, units);
    const fix = /^\d/.test(unit)
      ? 'Write the value in one cell, with no comma in it'
      : `${expected ? `Use ${expected} or a like unit` : 'It has none'}; a note goes in the column after`;
    throw new InputError(`${given.place}: the unit of ${field.label} is ${quote(unit)}. ${fix}.`);
  }
  const { cell } = given;
  const isImplied = size === unitSize(unitOf(dimension, units), dimension);
  const multiple = readTypedMultiple(cell);
  if (multiple) {
    return isRate(multiple, dimension) && !multiple.unit && !isImplied ? `${cell} ${unit}` : cell;
  }
  const typed = typeof cell === 'string' ? readTypedNumber(cell) : { value: cell, unit: undefined };
  if ('fault' in typed || typed.unit || typeof typed.value !== 'number') return cell;
  return isImplied ? cell : `${typed.value} ${unit}`;
}

/** A column with no unit in its header has one in each cell: "72 psf" is 72 in a US design. */
function withoutImpliedUnit(field: Field, cell: CellValue, units: UnitSystem, row: object) {
  if (field.kind !== 'number' || typeof field.dimension === 'string') return cell;
  const typed = readTypedNumber(String(cell));
  const isImplied = 'unit' in typed && typed.unit === unitOf(dimensionOf(field, row), units);
  return isImplied ? typed.value : cell;
}

/** Entries under their fields' own labels. A blank is left out, so an unfinished design reads. */
export function checkedEntries(
  fields: object,
  givens: readonly Given[],
  units: UnitSystem,
): Entries {
  const found = new Map<string, Given & { labelUnit?: string }>();
  for (const given of givens) {
    const { key, field, labelUnit } = fieldFor(fields, given.label, given.place);
    const own = found.has(key) ? keyOfRepeat(fields, key) : key;
    if (!own) throw new InputError(`${given.place}: ${field.label} appears twice; keep one.`);
    const parts = [found.get(own)?.cell, given.cell].filter((cell) => !isBlank(cell));
    const cell = parts.length > 1 ? parts.join(', ') : (parts[0] ?? given.cell);

    found.set(own, {
      ...given,
      cell,
      labelUnit,
    });
  }
  // In the fields' order, since the dimension of a column may depend on those before it.
  const row: Record<string, unknown> = {};
  const table = Object.entries(FIELDS).find(([, each]) => each === fields)?.[0];
  const follow = takesMultiples({ table } as InputLocation) ? () => {} : undefined;
  for (const [key, field] of Object.entries(fields as AnyFields)) {
    const given = found.get(key);
    if (!given || (isBlank(given.cell) && !(field.kind === 'number' && field.refuseBlank)))
      continue;
    const unit = given.unit || given.labelUnit;
    if (given.unit && given.labelUnit && spellingKey(given.unit) !== spellingKey(given.labelUnit)) {
      throw new InputError(`${given.place}: ${field.label} has two units; keep one.`);
    }
    if (field.kind === 'number' && field.words?.zero === 0 && given.cell === 0) given.cell = 'zero';
    if (unit) given.cell = withUnit(field, given, unit, units, row);
    given.cell = withoutImpliedUnit(field, given.cell, units, row);
    const name = `${given.place}: ${field.label}`;
    row[key] = readValue(field, given.cell, { name, units, row, follow });
    if (field.kind === 'choice' && row[key] !== undefined) given.cell = row[key] as string;
  }
  const filled = [...found].filter(([, { cell }]) => !isBlank(cell));
  return Object.fromEntries(
    // A label with two meanings is kept, so that the design goes on asking which is meant.
    filled.map(([key, { label, cell }]) => [
      isPassiveFactor(label) ? 'Passive factor' : (fields as AnyFields)[key]!.label,
      cell,
    ]),
  );
}

export function checkedInputs(givens: readonly Given[]): Entries {
  const units = unitsOf(Object.fromEntries(givens.map(({ label, cell }) => [label, cell])));
  return checkedEntries(FIELDS.inputs, givens, units);
}

export const givensOf = (entries: Entries, place: string): Given[] =>
  Object.entries(entries).map(([label, cell]) => ({ place, label, cell }));

export function givenAt(
  table: TextTable,
  fields: object,
  line: number,
  label: string,
  text = '',
): Given {
  const place = `Line ${line}`;
  const { field } = fieldFor(fields, label, place);
  const cell = field.kind === 'number' ? table.value(text, `${place}: ${field.label}`) : text;
  return { place, label, cell };
}

const INPUT_HEADER = ['Input', 'Value', 'Unit'];

/** Rows of label, value, unit and note. `skipped` takes the lines that have a note. */
export function inputGivens(
  table: TextTable,
  rows: readonly TextRow[],
  skipped: Set<number>,
): Given[] {
  const hasHeader = spellingKey(rows[0]?.cells[1] ?? '') === 'value';
  const body = rows.slice(hasHeader ? 1 : 0);
  const typed = new Map(
    body.map(({ cells }) => [findField(FIELDS.inputs, cells[0])?.key, cells[1]]),
  );
  return body.map(({ line, cells }) => {
    const [label = '', text, unit, ...notes] = cells;
    const given = { ...givenAt(table, FIELDS.inputs, line, label, text), unit };
    const { field } = fieldFor(FIELDS.inputs, label, given.place);
    if (!text && cells.slice(2).some((cell) => /^[\d.]/.test(cell) || isValueOf(field, cell))) {
      throw faultAt(line, `the value of ${label} must be in the cell next to its label.`);
    }
    if (notes.length > 0) {
      const fields = FIELDS.inputs as AnyFields;
      const stray =
        misplacement(fields, cells, 0, '[Inputs]') ??
        straysBeside(
          fields,
          [[label, text, '', ...notes]],
          0,
          (key) => typed.get(key),
          '[Inputs]',
        ).find(({ isInput }) => isInput)?.message;
      if (stray) throw faultAt(line, stray);
    }
    if (notes.length > 0 || (!text && unit && !isAnyUnit(unit))) skipped.add(line);
    return given;
  });
}

/** A number typed as text is written as a number, so that a file has one decimal mark. */
export function fileCell(field: Field, cell: CellValue | undefined): CellValue | undefined {
  const typed = field.kind === 'number' && typeof cell === 'string' && readTypedNumber(cell);
  if (!typed || 'fault' in typed) return cell;
  if (readTypedMultiple(cell)) return (cell as string).replace(/(\d),(?!\d{3}(?!\d))/g, '$1.');
  if (typed.unit === undefined) return typed.value;
  return (cell as string).includes(',') ? `${typed.value} ${typed.unit}` : cell;
}

export function inputRows(inputs: Entries): Rows {
  const units = unitsOf(inputs);
  const rows = Object.entries({ Units: units, ...inputs }).map(([label, typed]) => {
    const { field } = fieldFor(FIELDS.inputs, label, 'Inputs');
    const cell = fileCell(field, typed);
    const hasUnit = field.kind === 'number' && typeof cell === 'number';
    const unit = hasUnit ? unitOf(dimensionOf(field, {}), units) : '';
    return unit ? [label, cell, unit] : [label, cell];
  });
  return [INPUT_HEADER, ...rows];
}
