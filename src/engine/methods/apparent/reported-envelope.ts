/** A soils report's own envelope, by its ordinate, its ramps or its points. */
import { InputError } from '../../model/errors';
import { formatQuantity } from '../../model/units';
import type { Wall } from '../../model/wall';
import { refuseLoad } from '../../soil/applied-loads';
import { polyline } from '../../statics/diagram';
import { type Envelope, totalLoad } from './envelopes';

export const isDrawn = (wall: Wall): boolean => wall.loads.some(({ type }) => type === 'Envelope');

export const hasTypedRamps = (wall: Wall): boolean =>
  (wall.upperRamp ?? wall.lowerRamp) !== undefined;

/** Its size is the report's, and not the soil's. */
export const hasTypedLoad = (wall: Wall): boolean =>
  wall.apparentPressure !== undefined || isDrawn(wall);

/** Of the height: how far a typed depth may miss the excavation by rounding. */
const ROUNDING = 2e-3;

/** [depth, pressure] of the finished wall, from its top to its excavation. */
function pointsOf(wall: Wall): [number, number][] {
  const rows = [...wall.loads.entries()].filter(([, { type }]) => type === 'Envelope');
  if (wall.apparentPressure !== undefined || hasTypedRamps(wall)) {
    throw refuseLoad(
      rows[0]![0],
      'Type',
      'is Envelope, beside an Apparent pressure or its ramps; keep the points or those',
    );
  }
  const height = formatQuantity(wall.height, 'length', wall.units);
  return rows.map(([row, { from, value }], i) => {
    const isLast = i === rows.length - 1;
    const isInOrder = i === 0 ? from === 0 : from >= rows[i - 1]![1].from;
    if (!isInOrder || (isLast && Math.abs(from / wall.height - 1) > ROUNDING)) {
      throw refuseLoad(
        row,
        'From',
        `is ${formatQuantity(from, 'length', wall.units)}; the points of an Envelope must run in order from 0 down to the Height (${height})`,
      );
    }
    return [isLast ? wall.height : Math.min(from, wall.height), value];
  });
}

/**
 * The soil's envelope, with what the report gives in its place. An earlier stage takes every depth
 * and ordinate in proportion. Ramps alone spread the soil's own load.
 */
export function reportedEnvelope(wall: Wall, own: Envelope): Envelope {
  const share = own.height / wall.height;
  if (isDrawn(wall)) {
    const points = pointsOf(wall).map(
      ([depth, value]) => [own.height * (depth / wall.height), share * value] as const,
    );
    return { ...own, drawn: polyline(points), pressure: Math.max(...points.map(([, p]) => p)) };
  }
  let envelope = own;
  if (hasTypedRamps(wall)) {
    const rampOf = (key: 'upperRamp' | 'lowerRamp') =>
      wall[key] === undefined ? own[key] : share * wall[key];
    const unit = {
      ...own,
      pressure: 1,
      upperRamp: rampOf('upperRamp'),
      lowerRamp: rampOf('lowerRamp'),
    };
    const excess = unit.upperRamp + unit.lowerRamp - own.height;
    if (share === 1 && excess > ROUNDING * own.height) {
      throw new InputError(
        `The ramps of the envelope add up to ${formatQuantity(own.height + excess, 'length', wall.units)}, which is more than the Height. Check Envelope upper ramp and Envelope lower ramp.`,
        {
          table: 'inputs',
          label: `Envelope ${wall.upperRamp === undefined ? 'lower' : 'upper'} ramp`,
        },
      );
    }
    if (excess > 0) {
      unit.upperRamp = Math.min(unit.upperRamp, own.height);
      unit.lowerRamp = own.height - unit.upperRamp;
    }
    envelope = { ...unit, pressure: totalLoad(own) / totalLoad(unit) };
  }
  const typed = wall.apparentPressure;
  return typed === undefined
    ? envelope
    : { ...envelope, pressure: (typed * own.height) / wall.height };
}
