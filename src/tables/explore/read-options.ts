import type { InputError, InputLocation } from '../../engine/model/errors';
import type { UnitSystem } from '../../engine/model/units';
import type { Fields } from '../fields/field';
import { findLabelled, readLabelled } from '../reading/range';
import { throwingAtEnd } from '../reading/reading';
import { type ReadWall, readWall, type WallRanges } from '../reading/wall';

/** A range of label and value rows that is not one of DESIGN's. */
export function readOptions<Options>(
  fields: Fields<Options>,
  range: unknown,
  name: string,
  units: UnitSystem,
): Options {
  const found = findLabelled(fields, range, { range: name }, { units });
  return readLabelled(fields, found, { range: name }, { units });
}

/** Reads a wall that may lack the inputs which the caller is about to set. */
export function readWallWithout(ranges: WallRanges, supplied: readonly InputLocation[]): ReadWall {
  const isSupplied = ({ location: at, message }: InputError) =>
    /is missing|blank or 0/.test(message) &&
    supplied.some(
      ({ table, label, row }) =>
        table === at?.table && label === at.label && (row === undefined || row === at.row),
    );
  return throwingAtEnd((collect) =>
    readWall(ranges, (error) => {
      if (!isSupplied(error)) collect(error);
    }),
  );
}
