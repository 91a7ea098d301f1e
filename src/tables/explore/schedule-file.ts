/** A schedule as CSV: a line with its version, then the table. Its stations can be read back. */
import { InputError } from '../../engine/model/errors';
import { type CellValue, quote, type Spill } from '../cells';
import { type TextTable, writeTextTable } from '../files/text-table';
import { findField } from '../reading/range';
import { spellingKey } from '../reading/spelling';
import { plainStation, STATION_FIELDS } from './stations';

const FORMAT = 'SHORING schedule';
const VERSION = 1;

function requireVersion([name, version]: readonly string[]): void {
  if (!spellingKey(name!).startsWith('shoring')) return;
  if (spellingKey(name!) !== spellingKey(FORMAT)) {
    throw new InputError(`This is a ${quote(name)} file, not a schedule or a table of stations.`);
  }
  if (Number(version) !== VERSION) {
    throw new InputError(
      `This schedule's version is ${quote(version)}; this SHORING reads version ${VERSION}. Update SHORING.`,
    );
  }
}

/** The stations range in a schedule file, or in any table with a Station column. */
export function stationsOfTable({ rows, value }: TextTable): CellValue[][] {
  const keyOf = (cell: string) => findField(STATION_FIELDS, cell)?.key;
  const top = rows.findIndex(({ cells }) => cells.some((cell) => keyOf(cell) === 'station'));
  for (const { cells } of rows.slice(0, top < 0 ? 1 : top)) requireVersion(cells);
  const header = rows[top]?.cells;
  if (!header) {
    throw new InputError(
      'No header row has a Station column. Begin with Station and Height, or Station, Top elevation and Excavation elevation.',
    );
  }
  const data = rows.slice(top + 1);
  const isUsed = header.map((_, i) => data.some(({ cells }) => cells[i]));
  const body = data.map(({ line, cells }) => {
    if (cells.length > header.length) {
      throw new InputError(
        `Line ${line} has ${cells.length} cells, but the header has ${header.length}. Look for a comma inside a number.`,
      );
    }
    return header.map((heading, i) => {
      const [key, cell = ''] = [keyOf(heading), cells[i]];
      if (!key || plainStation(cell) !== cell) return cell;
      const name = `Line ${line}: ${heading}`;
      // A file, unlike a range, can tell a blank from 0, so a gap is not taken for one.
      if (cell === '' && isUsed[i]) {
        throw new InputError(`${name} is blank; give it in every row or in none.`);
      }
      const read = value(cell, name);
      return key === 'station' && read === 0 ? '0+00' : read;
    });
  });
  // An empty column is no column: it must not stand for elevations of 0.
  return [header.map((heading, i) => (isUsed[i] || body.length === 0 ? heading : null)), ...body];
}

export function writeSchedule(schedule: Spill): string {
  const rounded = schedule.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? Number(cell.toFixed(4)) : cell)),
  );
  return writeTextTable([[FORMAT, VERSION], ...rounded]);
}
