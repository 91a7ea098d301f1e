/** Restates a design in the other system of units. */
import { TABLES } from '../../engine/model/tables';
import { type Dimension, fromEngine, toEngine, type UnitSystem } from '../../engine/model/units';
import type { CellValue } from '../cells';
import type { Entries, WallTables } from '.';
import { FIELDS } from '../fields';
import { type ChoiceField, dimensionOf, type Field } from '../fields/field';
import { unitsIn } from '../reading/header';
import { isRate, rateSize, readTypedMultiple } from '../reading/multiple-text';
import { readTypedNumber } from '../reading/number-text';
import { findField } from '../reading/range';
import { matchChoice } from '../reading/value';

/** Digits kept. The error, at most 5 in 10⁶, is far below that of any input. */
const DIGITS = 6;

const round = (value: number, digits: number) => Number(value.toPrecision(digits));

function fieldOf(fields: object, label: string) {
  const found = findField(fields, label);
  return found && { ...found, field: (fields as Record<string, Field>)[found.key]! };
}

export function unitsOf(inputs: Entries): UnitSystem {
  const label = Object.keys(inputs).find((text) => findField(FIELDS.inputs, text)?.key === 'units');
  return matchChoice<UnitSystem>(FIELDS.inputs.units, label && inputs[label]) ?? 'US';
}

/** The shortest number that converts back to `value`, so that there and back changes nothing. */
function rescale(value: number, scale: number, back = 1 / scale): number {
  if (scale === 1) return value;
  for (let digits = 1; digits < DIGITS; digits++) {
    const short = round(value * scale, digits);
    if (round(short * back, DIGITS) === value) return short;
  }
  return round(value * scale, DIGITS);
}

/** The return is tested with the very factor that it will use, or a tie could round the other way. */
function convertNumber(value: number, dimension: Dimension, to: UnitSystem): number {
  const [toSi, toUs] = [fromEngine(1, dimension, 'SI'), toEngine(1, dimension, 'SI')];
  return to === 'SI' ? rescale(value, toSi, toUs) : rescale(value, toUs, toSi);
}

function convertRow(fields: object, entries: Entries, to: UnitSystem): Entries {
  const choices: Record<string, unknown> = {};
  for (const [label, cell] of Object.entries(entries)) {
    const found = fieldOf(fields, label);
    if (found?.field.kind === 'choice') {
      choices[found.key] = matchChoice(found.field as ChoiceField, cell);
    }
  }
  function convert(label: string, cell: CellValue): CellValue {
    const found = fieldOf(fields, label);
    if (found?.field.kind !== 'number' || found.labelUnit) return cell;
    const dimension = dimensionOf(found.field, choices);
    const multiple = readTypedMultiple(cell);
    if (multiple) {
      if (multiple.unit || !isRate(multiple, dimension)) return cell;
      const sizeIn = (units: UnitSystem) => rateSize(multiple, dimension, units)!;
      const scale = sizeIn(to === 'SI' ? 'US' : 'SI') / sizeIn(to);
      return `${rescale(multiple.count, scale)}${multiple.basis}`;
    }
    const typed =
      typeof cell === 'string' ? readTypedNumber(cell) : { value: cell, unit: undefined };
    if ('fault' in typed || typed.unit || typeof typed.value !== 'number') return cell;
    return convertNumber(typed.value, dimension, to);
  }
  return Object.fromEntries(
    Object.entries(entries).map(([label, cell]) => [label, convert(label, cell)]),
  );
}

function convertInputs(inputs: Entries, to: UnitSystem): Entries {
  const others = Object.entries(convertRow(FIELDS.inputs, inputs, to)).filter(
    ([label]) => findField(FIELDS.inputs, label)?.key !== 'units',
  );
  return { Units: to, ...Object.fromEntries(others) };
}

const isTables = (given: Entries | WallTables): given is WallTables => Array.isArray(given.layers);

/**
 * A design, or the `inputs` of one, with its numbers converted and `Units` set. Words, and text that
 * carries its own unit such as 12'-6", mean the same in both systems and are kept, as is
 * H/100. A pressure of 22H is in psf for each foot, so its number is converted.
 */
export function convertUnits<Tables extends WallTables>(design: Tables, to: UnitSystem): Tables;
export function convertUnits(inputs: Entries, to: UnitSystem): Entries;
export function convertUnits(given: Entries | WallTables, to: UnitSystem): Entries | WallTables {
  if (unitsOf(isTables(given) ? given.inputs : given) === to) return given;
  if (!isTables(given)) return convertInputs(given, to);
  const converted = { ...given, inputs: convertInputs(given.inputs, to) };
  for (const table of TABLES) {
    const rows = given[table];
    if (!rows) continue;
    // Under a row of units, a column means the same in both systems.
    const units = unitsIn(FIELDS[table], Object.keys(rows[0] ?? {}), Object.values(rows[0] ?? {}));
    const fixed = Object.keys(rows[0] ?? {}).filter((_, i) => units?.[i]);
    converted[table] = rows.map((row) => ({
      ...convertRow(FIELDS[table], row, to),
      ...Object.fromEntries(Object.entries(row).filter(([label]) => fixed.includes(label))),
    }));
  }
  return converted;
}
