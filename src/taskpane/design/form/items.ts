/** From the entries of a design to the fields of its form. */
import type { Wall } from '../../../engine/model/wall';
import type { Entries } from '../../../tables/design';
import type { Field } from '../../../tables/fields/field';
import { findField } from '../../../tables/reading/range';
import { isUnset } from '../../../tables/reading/value';
import { placeOf, withEntries } from '../../store/calc';
import type { Item } from './FieldList';

interface Source {
  fields: object;
  entries: Entries;
  table: string;
  index?: number;
  wall: Wall;
  /** The entries as read. */
  row: object;
  onChange(entries: Entries): void;
  rename?(key: string, field: Field): Field;
}

/** An item for every field, then one for each entry that no field takes, so it can be cleared. */
export function itemsOf({
  fields,
  entries,
  table,
  index,
  wall,
  row,
  onChange,
  rename,
}: Source): Item[] {
  const spelt = new Map<string, { label: string; unit?: string }>();
  const strays: string[] = [];
  for (const label of Object.keys(entries)) {
    const found = findField(fields, label);
    if (found && !spelt.has(found.key)) spelt.set(found.key, { label, unit: found.labelUnit });
    else strays.push(label);
  }
  const known = Object.entries(fields as Record<string, Field>).map(([key, field]): Item => {
    const { label = field.label, unit } = spelt.get(key) ?? {};
    const value = entries[label];
    return {
      place: placeOf(table, field.label, index),
      field: rename?.(key, field) ?? field,
      // Under a label such as "Height (m)", the unit moves into the box with the number.
      value: unit && typeof value === 'number' && !isUnset(value) ? `${value} ${unit}` : value,
      applies: field.applies?.(wall, row) !== false,
      onChange: (cell) =>
        onChange(withEntries(entries, { [label]: null, [unit ? field.label : label]: cell })),
    };
  });
  const unknown = strays.map((label): Item => ({
    place: placeOf(table, `stray ${label}`, index),
    field: {
      kind: 'text',
      label,
      group: 'Wall',
      help: 'This label is unknown, or repeats another. Clear the box to take it out.',
    },
    value: entries[label],
    applies: false,
    onChange: (cell) => onChange(withEntries(entries, { [label]: cell })),
  }));
  return [...known, ...unknown];
}

/** The rows that the reader counts: it passes over blank ones. */
export function filledIndexes(rows: readonly Entries[] = []): number[] {
  return rows.flatMap((row, i) => (Object.values(row).every(isUnset) ? [] : [i]));
}
