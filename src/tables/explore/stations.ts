/** The table of stations of a wall line. */
import { InputError } from '../../engine/model/errors';
import type { Station } from '../../engine/explore/line/profile';
import { formatQuantity, fromEngine, type UnitSystem } from '../../engine/model/units';
import { quote } from '../cells';
import type { Fields, NumberField } from '../fields/field';
import { LIMITS } from '../limits';
import { filledRows, findField, type Labelled } from '../reading/range';
import { isUnset, readValue } from '../reading/value';
import { spellingKey, splitUnit } from '../reading/spelling';

const MAX_HEIGHT = 300;
const LENGTH = { kind: 'number', dimension: 'length', default: 0 } as const;
const ELEVATION = { ...LENGTH, bounds: { min: -1e5, max: 1e5 } } as const;

export const STATION_FIELDS: Fields<Station & { height: number }> = {
  station: {
    ...LENGTH,
    label: 'Station',
    aliases: ['Sta', 'Chainage', 'Distance'],
    bounds: { min: -1e8, max: 1e8 },
    help: 'Along the wall, ascending: 1250 or 12+50. Give a station twice for a step.',
  },
  height: {
    ...LENGTH,
    label: 'Height',
    aliases: ['H', 'Wall height', 'Retained height'],
    bounds: { min: 0, max: MAX_HEIGHT },
    words: { zero: 0 },
    help: 'From the top of the wall to the excavation.',
  },
  top: {
    ...ELEVATION,
    label: 'Top elevation',
    aliases: [
      'Top',
      'Top elev',
      'Top of wall',
      'TOW',
      'Top of wall elevation',
      'TOW elevation',
      'Top of pile',
    ],
    help: 'Of the top of the wall.',
  },
  excavation: {
    ...ELEVATION,
    label: 'Excavation elevation',
    aliases: [
      'Excavation',
      'Excavation elev',
      'Bottom elevation',
      'Bottom',
      'BOE',
      'BOW',
      'Bottom of wall',
      'Bottom of wall elevation',
      'Bottom of excavation',
      'Bottom of excavation elevation',
      'Bottom of cut',
      'Subgrade',
      'Subgrade elevation',
      'Dredge line',
    ],
    help: 'Of the excavation in front of the wall.',
  },
};

/** Columns of a saved schedule, and of notes, which are passed over without a word. */
const KNOWN_EXTRAS =
  /^(mark|type|section|length|tipelevation|supportdepths|supportloads|lagging|status|holediameter|method|governingcheck|ratio|warnings|notes?|comments?|remarks)$/;
/** ft by which a height may differ from its elevations, for their rounding. */
const AGREEMENT = 0.05;
const PLUS_STATION = /^(?:sta\.? *)?(-?)(\d{1,6}) *\+ *(\d{2,3})([.,]\d+)?$/i;

/** "12+50" is 1250 and "1+250" is 1250. Any other cell is returned as it is. */
export function plainStation(cell: unknown): unknown {
  const parts = typeof cell === 'string' && PLUS_STATION.exec(cell.trim());
  return parts ? Number(parts.slice(1).join('').replace(',', '.')) : cell;
}

/** A station in engine units, as 12+50.00 in feet or 1+250.000 in metres. */
export function stationText(station: number, units: UnitSystem): string {
  const digits = units === 'US' ? 2 : 3;
  const text = Math.abs(fromEngine(station, 'length', units)).toFixed(digits);
  const padded = text.padStart(2 * digits + 2, '0');
  const split = padded.length - 2 * digits - 1;
  return `${station < 0 ? '-' : ''}${padded.slice(0, split)}+${padded.slice(split)}`;
}

type Key = keyof typeof STATION_FIELDS;

function readHeader(header: readonly unknown[]) {
  const columns = new Map<Key, Labelled & { index: number }>();
  const unused: string[] = [];
  header.forEach((cell, index) => {
    const found = findField(STATION_FIELDS, cell);
    if (found && columns.has(found.key as Key)) {
      throw new InputError(`${STATION_FIELDS[found.key as Key].label} appears twice in stations.`);
    }
    if (found) columns.set(found.key as Key, { ...found, index });
    else if (!isUnset(cell) && !KNOWN_EXTRAS.test(spellingKey(splitUnit(String(cell)).label))) {
      unused.push(quote(cell));
    }
  });
  return { columns, notes: unused.length > 0 ? [`Columns not used: ${unused.join(', ')}.`] : [] };
}

export const NO_ELEVATIONS =
  'No elevation is given, so the top of the wall is taken as level, at 0.';

export function readStations(range: unknown, units: UnitSystem) {
  const all = filledRows(range, 'stations');
  const top = all.findIndex((row) =>
    row.some((cell) => findField(STATION_FIELDS, cell)?.key === 'station'),
  );
  const { columns, notes } = readHeader(all[top] ?? []);
  if (top < 0 || !(columns.has('height') || (columns.has('top') && columns.has('excavation')))) {
    throw new InputError(
      'stations must begin with a header row: Station and Height, or Station, Top elevation and Excavation elevation.',
    );
  }
  const rawRows = range as unknown[][];
  if (
    rawRows[rawRows.indexOf(all[top] as unknown[]) + 1]?.every((cell) => cell === 0) &&
    all[top + 1]
  ) {
    throw new InputError(
      'The first row of stations is all 0, which cannot be told from a blank row. Write its station as 0+00, or delete it.',
    );
  }
  const cellOf = (row: readonly unknown[], key: Key) => row[columns.get(key)?.index ?? -1];
  const rows = all
    .slice(top + 1)
    .filter((row) => [...columns.keys()].some((key) => !isUnset(cellOf(row, key))));
  if (rows.length === 0 || rows.length > LIMITS.stations) {
    throw new InputError(`stations has ${rows.length} rows; give from 1 to ${LIMITS.stations}.`);
  }
  const isUsed = (key: Key) => rows.some((row) => !isUnset(cellOf(row, key)));
  const [hasHeight, hasTop, hasExcavation] = (['height', 'top', 'excavation'] as const).map(isUsed);
  const show = (feet: number) => formatQuantity(feet, 'length', units);

  const stations: Station[] = [];
  for (const [i, row] of rows.entries()) {
    const read = (key: Key) => {
      const field: NumberField = STATION_FIELDS[key];
      const cell = key === 'station' ? plainStation(cellOf(row, key)) : cellOf(row, key);
      const name = `${field.label} in row ${i + 1} of stations`;
      return readValue(field, cell, {
        name,
        units,
        labelUnit: columns.get(key)?.labelUnit,
      }) as number;
    };
    const [station, height] = [read('station'), read('height')];
    const refuse = (reason: string) =>
      new InputError(`Row ${i + 1} of stations, at ${stationText(station, units)}, ${reason}.`);
    // A wall has no height only at its end, at a step, or along a gap of two such stations.
    const isInside = [rows[i - 1], rows[i + 1]].every(
      (other) =>
        other &&
        !isUnset(cellOf(other, 'height')) &&
        cellOf(other, 'station') !== cellOf(row, 'station'),
    );
    if (isInside && hasHeight && !(hasTop && hasExcavation) && isUnset(cellOf(row, 'height'))) {
      throw refuse('has a Height that is blank or 0. Give it, or write "zero"');
    }
    const upper = hasHeight && hasExcavation && !hasTop ? read('excavation') + height : read('top');
    const lower = hasHeight && !hasExcavation ? upper - height : read('excavation');
    if (lower > upper) throw refuse(`has its excavation ${show(lower - upper)} above its top`);
    if (upper - lower > MAX_HEIGHT) {
      throw refuse(`is ${show(upper - lower)} high; the limit is ${show(MAX_HEIGHT)}`);
    }
    if (height > 0 && Math.abs(upper - lower - height) > AGREEMENT) {
      throw refuse(
        `has Height ${show(height)}, but its elevations are ${show(upper - lower)} apart`,
      );
    }
    if (station < (stations.at(-1)?.station ?? -Infinity)) {
      throw refuse('comes before the row above it; stations must ascend');
    }
    stations.push({ station, top: upper, excavation: lower });
  }
  if (!hasTop && !hasExcavation) notes.push(NO_ELEVATIONS);
  return { stations, notes };
}
