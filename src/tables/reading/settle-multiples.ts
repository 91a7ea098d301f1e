import { InputError } from '../../engine/model/errors';
import { followMultiples, multiplesOf, sizeOfBasis } from '../../engine/model/multiples';
import type { Wall } from '../../engine/model/wall';
import { FIELDS } from '../fields';
import type { NumberField } from '../fields/field';
import { raise, type Reading } from './reading';
import { checkMultiple } from './value';

/** The wall with its multiples worked out, each held to what its field allows. */
export function settleMultiples(typed: Wall, reading: Reading): Wall {
  const wall = followMultiples(typed);
  const { units, warn } = reading;
  for (const table of ['inputs', 'loads', 'supports'] as const) {
    const rows: readonly object[] = table === 'inputs' ? [wall] : wall[table];
    rows.forEach((row, index) => {
      for (const [key, multiple] of multiplesOf(row)) {
        const field = (FIELDS[table] as unknown as Record<string, NumberField>)[key]!;
        const { name, text, basis } = multiple;
        const location = { table, label: field.label, row: table === 'inputs' ? undefined : index };
        try {
          if (!Number.isNaN(sizeOfBasis(wall, basis))) {
            checkMultiple(field, multiple, { name, units, location, row, warn });
          } else if (basis === 'γ') {
            throw new InputError(
              `${name} is "${text}"; give the Unit weight of layer 1.`,
              location,
            );
          }
        } catch (error) {
          raise(reading, error);
        }
      }
    });
  }
  return wall;
}
