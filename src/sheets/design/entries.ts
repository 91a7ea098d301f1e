/** A design's cells under the labels that a sheet prints, however the user spelt them. */
import {
  byTable,
  type ExtraTable,
  isExtraTable,
  type TableName,
  TABLES,
} from '../../engine/model/tables';
import { toEngine, unitOf, type UnitSystem } from '../../engine/model/units';
import { type CellValue, isBlank } from '../../tables/cells';
import { unitsOf } from '../../tables/design/convert-units';
import type { Design, Entries } from '../../tables/design';
import { FIELDS } from '../../tables/fields';
import type { Field } from '../../tables/fields/field';
import { findField } from '../../tables/reading/range';
import { unitSize } from '../../tables/reading/unit-spellings';
import { fixedDimension } from '../parts/field-cells';

export { TABLES, type TableName };
export type RangeName = 'inputs' | TableName;

export function fieldsOf(range: RangeName): Readonly<Record<string, Field>> {
  return FIELDS[range] as unknown as Record<string, Field>;
}

export function fieldNamed(range: RangeName, label: unknown): Field | undefined {
  const found = findField(FIELDS[range], label);
  return found && fieldsOf(range)[found.key];
}

/** The unit in brackets after a label, unless it is the one that the system uses anyway. */
export function foreignUnit(range: RangeName, label: unknown, units: UnitSystem) {
  const [field, unit] = [fieldNamed(range, label), findField(FIELDS[range], label)?.labelUnit];
  if (field?.kind !== 'number' || unit === undefined) return undefined;
  const dimension = fixedDimension(field);
  if (!dimension) return unit;
  if (unit === unitOf(dimension, units)) return undefined;
  return unitSize(unit, dimension) === toEngine(1, dimension, units) ? undefined : unit;
}

/**
 * Labelled cells by their field's own label, without blanks. A label's foreign unit moves to its
 * value. An unknown or a repeated label is kept, so that the design fails here as it does there.
 */
export function tidyEntries(
  range: RangeName,
  pairs: Iterable<readonly [unknown, CellValue]>,
  units: UnitSystem,
): Entries {
  const entries = new Map<string, CellValue>();
  for (const [typed, value] of pairs) {
    if (isBlank(value)) continue;
    let label = fieldNamed(range, typed)?.label ?? String(typed ?? '');
    while (entries.has(label)) label += ' ';
    const unit = typeof value === 'number' && value !== 0 && foreignUnit(range, typed, units);
    entries.set(label, unit ? `${value} ${unit}` : value);
  }
  return Object.fromEntries(entries);
}

/** It has an extra table only where that has rows. */
export type TidyDesign = Required<Omit<Design, ExtraTable>> & Pick<Design, ExtraTable>;

export function tidyTables(rowsOf: (table: TableName) => readonly Entries[]) {
  const kept = Object.entries(byTable(rowsOf)).filter(
    ([table, rows]) => rows.length > 0 || !isExtraTable(table as TableName),
  );
  return Object.fromEntries(kept) as Pick<TidyDesign, TableName>;
}

export function tidyDesign(design: Design): TidyDesign {
  const units = unitsOf(design.inputs);
  const rowsOf = (table: TableName) =>
    (design[table] ?? [])
      .map((row) => tidyEntries(table, Object.entries(row), units))
      .filter((row) => Object.keys(row).length > 0);
  return {
    title: design.title ?? {},
    inputs: tidyEntries('inputs', Object.entries(design.inputs), units),
    ...tidyTables(rowsOf),
  };
}
