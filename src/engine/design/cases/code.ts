/** A wall with the blanks that its Design code fills, and the limits that its inputs come to. */
import { TENDON_SHARE } from '../../members/supports/tieback';
import { ENVELOPE_FACTOR } from '../../methods/apparent/envelopes';
import { ohioDeflectionLimit } from '../../methods/ohio/site';
import { barsOverstress, factorOf, isAashtoLrfd } from '../../model/design-code';
import { traitsOf } from '../../model/methods';
import type { Load, Wall } from '../../model/wall';
import { TRAFFIC_SURCHARGE } from '../../soil/surcharges';
import { fade } from '../../statics/curve';

/** Ka·γ·H²/1.5 over Ka·γ·H²/2: the area of AASHTO LRFD Eq. 3.11.5.7.1-1 and -2 over the active thrust. */
const LRFD_ENVELOPE_FACTOR = 4 / 3;

/** φ·Ω of every limit state of AISC 360. */
const AISC_CALIBRATION = 1.5;

/**
 * Feet of soil that stand for traffic parallel to a wall of this height, with its edge at this
 * distance behind the wall. AASHTO LRFD Table 3.11.6.4-2, interpolated both ways.
 */
export function equivalentHeight(height: number, distance: number): number {
  const atWall = 5 - 1.5 * fade(height, 5, 10) - 1.5 * fade(height, 10, 20);
  return atWall + (2 - atWall) * fade(distance, 0, 1);
}

/** pcf, of the soil that traffic stands on. One with no weight takes that of `TRAFFIC_SURCHARGE`. */
export const trafficSoilWeight = ({ layers: [top] }: Wall): number =>
  top?.unitWeight ?? top?.saturatedWeight ?? TRAFFIC_SURCHARGE / 2;

export const isBlankTraffic = ({ type, value }: Load): boolean => type === 'Traffic' && value === 0;

/**
 * A tieback's working load over its factored load. At that load a tendon held to 0.6 of its strength
 * has the code's resistance factor on it, and steel checked by AISC ASD at least AISC's.
 */
export const workingShare = (wall: Wall): number =>
  Math.max(TENDON_SHARE / factorOf(wall, 'tendonResistance'), 1 / AISC_CALIBRATION);

function underLrfd(wall: Wall): Wall {
  return {
    ...wall,
    loads: wall.loads.map((load) =>
      isBlankTraffic(load)
        ? { ...load, value: trafficSoilWeight(wall) * equivalentHeight(wall.height, load.from) }
        : load,
    ),
    envelopeFactor:
      wall.envelopeFactor === ENVELOPE_FACTOR ? LRFD_ENVELOPE_FACTOR : wall.envelopeFactor,
    embedmentFactor: wall.embedmentFactor ?? 1,
    // The forces come factored.
    pileCode: 'AISC LRFD',
    steelLoadFactor: 1,
    bondFactor: 1 / (factorOf(wall, 'pulloutResistance') * workingShare(wall)),
  };
}

/** Inches: the least of the limits that hold at the nearest track or structure. */
function agencyDeflection(wall: Wall): number {
  const distance = Math.min(
    wall.structureDistance ?? Infinity,
    wall.buildingDistance ?? Infinity,
    wall.trackDistance ?? Infinity,
    ...wall.loads.filter(({ type }) => type === 'Railroad').map(({ from }) => from),
  );
  const within = (reach = -1, limit = Infinity) =>
    distance <= reach * (1 + 1e-9) ? limit : Infinity;
  return Math.min(
    wall.deflectionCap ?? Infinity,
    within(wall.nearDistance, wall.nearDeflection),
    within(wall.farDistance, wall.farDeflection),
  );
}

/** The same object for a wall that types none of these inputs. */
export function underCode(typed: Wall): Wall {
  let wall = isAashtoLrfd(typed) ? underLrfd(typed) : typed;
  if (wall.overstress && barsOverstress(wall)) wall = { ...wall, overstress: undefined };
  const agency = agencyDeflection(wall);
  if (agency === Infinity) return wall;
  const own =
    wall.deflectionLimit ??
    (traitsOf(wall).sizing === 'shaft' ? ohioDeflectionLimit(wall) : Infinity);
  return agency < own ? { ...wall, deflectionLimit: agency } : wall;
}
