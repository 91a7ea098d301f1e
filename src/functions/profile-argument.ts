import { InputError } from '../engine/model/errors';
import { isBlank } from '../tables/cells';
import { LIMITS } from '../tables/limits';
import { filledRows } from '../tables/reading/range';
import { isUnset } from '../tables/reading/value';
import { numberArg } from './arguments';

const isHeading = (cell: unknown) => typeof cell === 'string' && /^\s*\p{L}/u.test(cell);

/** A range of depth and pressure, in order of depth. Headings and blank rows are left out. */
export function profileArg(name: string, range: unknown): [number, number][] {
  if (!Array.isArray(range) || !range.every((row) => Array.isArray(row) && row.length === 2)) {
    throw new InputError(`${name} must be a range of two columns: depth and pressure.`);
  }
  const count = filledRows(range, name).length;
  if (count > LIMITS.profilePoints) {
    throw new InputError(`${name} has ${count} rows; the limit is ${LIMITS.profilePoints}.`);
  }
  let depth = 0;
  const points: [number, number][] = [];
  for (const [i, row] of (range as unknown[][]).entries()) {
    // Zeros are a point at the top of the profile, and a blank row anywhere below it.
    if (row.every(depth > 0 ? isUnset : isBlank)) continue;
    if (isHeading(row[0]) && (isHeading(row[1]) || isUnset(row[1]))) {
      if (points.every((point) => point.every(isUnset))) {
        points.length = 0;
        continue;
      }
    }
    depth = numberArg(`The depth in row ${i + 1} of ${name}`, row[0], { min: depth });
    points.push([depth, numberArg(`The pressure in row ${i + 1} of ${name}`, row[1], {})]);
  }
  if (points.length < 2 || points[0]![0] === depth) {
    throw new InputError(`${name} must hold at least two different depths.`);
  }
  return points;
}
