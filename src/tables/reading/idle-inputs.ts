/** Inputs that were given a value of their own, and then have no effect on the wall. */
import { ROW_NOUNS, TABLES } from '../../engine/model/tables';
import { InputError, type InputLocation } from '../../engine/model/errors';
import type { Wall } from '../../engine/model/wall';
import { FIELDS } from '../fields';
import { outlineOf } from './range';

const SETTLED = new Set(['waterBehind', 'waterInFront']);

/** The warning that names those that are harmless. Each of the others goes to `refuse`. */
export function idleInputWarnings(wall: Wall, refuse: (error: InputError) => void): string[] {
  const idle: string[] = [];
  const visit = (table: InputLocation['table'], values: object, row?: number) => {
    for (const { key, field } of outlineOf(FIELDS[table]).entries) {
      // Levels that were worked out from others are obeyed, though they have no box of their own.
      if (!field.applies || (table === 'inputs' && SETTLED.has(key))) continue;
      // A log carries its blow counts along, whatever the method.
      if (table === 'layers' && key === 'blowCount') continue;
      const value = (values as Record<string, unknown>)[key];
      const isGiven = value !== undefined && (field.kind === 'text' || value !== field.default);
      if (!isGiven || field.applies(wall, values) !== false) continue;
      const { label } = field;
      const name = table === 'inputs' ? label : `${label} of ${ROW_NOUNS[table]} ${row! + 1}`;
      const remedy = field.remedy?.(wall, values);
      if (!remedy) idle.push(name);
      else
        refuse(
          new InputError(
            `${name} is given, but this wall would be designed without it. Clear it, or ${remedy}.`,
            { table, label, row },
          ),
        );
    }
  };
  visit('inputs', wall);
  for (const table of TABLES) wall[table].forEach((values, row) => visit(table, values, row));
  const named = idle.length > 8 ? [...idle.slice(0, 8), `${idle.length - 8} more`] : idle;
  return idle.length > 0 ? [`Given, but with no effect on this wall: ${named.join(', ')}.`] : [];
}
