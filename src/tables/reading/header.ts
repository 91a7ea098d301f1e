/** The header of a table: its columns of notes, and the row of units that may go with it. */
import { isBlank } from '../cells';
import { fieldNamed, findField, isUnitOf } from './find-field';
import { spellingKey, splitUnit, unbracketed } from './spelling';
import { unitSize } from './unit-spellings';

type Row = readonly unknown[];

/** Columns that a table may carry for its reader's sake, where no field has the name. */
const NOTE_HEADERS = new Set(
  [
    'note notes comment comments remark remarks source reference description name label mark id no row tier',
    'boring boringno sample sampleno sampletype recovery color colour consistency relativedensity',
    'moisture moisturecontent watercontent mc wc ll pl pi liquidlimit plasticlimit plasticityindex fines finescontent p200',
  ].flatMap((line) => line.split(' ')),
);

export function isNoteHeader(fields: object, header: unknown): boolean {
  if (typeof header !== 'string' || findField(fields, header)) return false;
  return header.trim() === '#' || NOTE_HEADERS.has(spellingKey(splitUnit(header).label));
}

/** What stands under a column that has no unit to convert. */
const NO_UNIT = /^([-–—]*|n\/?a|%|bpf|blows(\/(ft|foot|0?\.3 ?m|300 ?mm))?)$/i;

/** The unit of each column, if the row holds nothing else and agrees with the units in the header. */
export function unitsIn(
  fields: object,
  header: Row,
  row: Row = [],
): (string | undefined)[] | undefined {
  const units: (string | undefined)[] = [];
  for (const [i, cell] of row.entries()) {
    if (cell === 0 || isBlank(cell)) continue;
    if (typeof cell !== 'string') return undefined;
    const [unit, field] = [unbracketed(cell), fieldNamed(fields, header[i])];
    if (
      field?.kind === 'number' &&
      spellingKey(unit) + unit.replace(/[^°%'"]/g, '') &&
      isUnitOf(field, unit)
    ) {
      const own = findField(fields, header[i])!.labelUnit;
      const { dimension } = field;
      const size = (text: string) =>
        typeof dimension === 'string' ? unitSize(text, dimension) : spellingKey(text);
      if (own !== undefined && size(own) !== size(unit)) return undefined;
      units[i] = unit;
    } else if (!NO_UNIT.test(unit) && !/^units?:?$/i.test(unit)) return undefined;
  }
  return units.length > 0 ? units : undefined;
}

/** The header with each unit in brackets after its label. */
export function withUnits(
  fields: object,
  header: Row,
  units: readonly (string | undefined)[],
): unknown[] {
  return header.map((cell, i) =>
    units[i] && !findField(fields, cell)?.labelUnit ? `${String(cell).trim()} (${units[i]})` : cell,
  );
}

/** A log may name a layer in several columns. Those after the first describe it. */
export const keyOfRepeat = (fields: object, key: string): string | undefined =>
  (key === 'name' || key === 'description') && 'description' in fields ? 'description' : undefined;
