import { NON_NEGATIVE, POSITIVE } from '../../engine/model/bounds';
import {
  equivalentTrapezoid,
  seismicTrapezoid,
  trapezoidOfDiagram,
} from '../../engine/soil/equivalent-trapezoid';
import {
  linePressure,
  NEAREST_TRACK_CENTRE,
  pointPressure,
  railroadPressure,
  stripPressureOn,
  WALL_STIFFNESSES,
} from '../../engine/soil/surcharge-formulas';
import { polyline } from '../../engine/statics/diagram';
import { fromEngine } from '../../engine/model/units';
import { trapezoidSpill } from '../../tables/spills/trapezoid';
import { choiceArg, numberArg, optionalNumberArg, quantityArgs, unitsArg } from '../arguments';
import { inOneSystem } from '../consistent-units';
import { profileArg } from '../profile-argument';

const wallArg = (wall: unknown) => choiceArg('wall', wall, WALL_STIFFNESSES) ?? 'Rigid';

/**
 * Lateral pressure at a depth from a strip load parallel to the wall (Boussinesq; Caltrans chapter 5).
 * @customfunction
 * @param q Vertical pressure on the strip.
 * @param near Distance from the wall to the near edge of the strip.
 * @param far Distance from the wall to the far edge of the strip.
 * @param z Depth below the level of the load.
 * @param [wall] "Rigid" (default), or "Flexible" for half the pressure.
 * @example =SHORING.STRIP_PRESSURE(300, 3, 15, 4) → 171.5
 */
export function STRIP_PRESSURE(
  q: number,
  near: number,
  far: number,
  z: number,
  wall?: string,
): number {
  ({ q, near, far, z } = inOneSystem({ q, near, far, z }));
  const nearEdge = numberArg('near', near, NON_NEGATIVE);
  return stripPressureOn(
    wallArg(wall),
    numberArg('q', q, NON_NEGATIVE),
    nearEdge,
    numberArg('far', far, { above: nearEdge }),
    numberArg('z', z, NON_NEGATIVE),
  );
}

/**
 * Lateral pressure at a depth on a rigid wall from a line load parallel to it (Caltrans chapter 5).
 * @customfunction
 * @param Q Vertical load per unit length.
 * @param x Distance from the wall to the load.
 * @param z Depth below the level of the load.
 * @param H Height of the wall below the level of the load.
 * @example =SHORING.LINE_PRESSURE(1000, 5, 5, 10) → 64.0
 */
export function LINE_PRESSURE(Q: number, x: number, z: number, H: number): number {
  ({ Q, x, z, H } = inOneSystem({ Q, x, z, H }, { Q: 'lineLoad' }));
  return linePressure(
    numberArg('Q', Q, NON_NEGATIVE),
    numberArg('x', x, NON_NEGATIVE),
    numberArg('z', z, NON_NEGATIVE),
    numberArg('H', H, POSITIVE),
  );
}

/**
 * Lateral pressure at a depth on a rigid wall from a point load (Caltrans chapter 5).
 * @customfunction
 * @param Q Vertical force.
 * @param x Distance from the wall to the load.
 * @param z Depth below the level of the load.
 * @param H Height of the wall below the level of the load.
 * @param [offset] Distance along the wall from the load to the section. Default 0.
 * @example =SHORING.POINT_PRESSURE(16000, 6, 4, 10) → 116.0
 */
export function POINT_PRESSURE(
  Q: number,
  x: number,
  z: number,
  H: number,
  offset?: number,
): number {
  ({ Q, x, z, H, offset } = inOneSystem({ Q, x, z, H, offset }));
  return pointPressure(
    numberArg('Q', Q, NON_NEGATIVE),
    numberArg('x', x, NON_NEGATIVE),
    optionalNumberArg('offset', offset, {}) ?? 0,
    numberArg('z', z, NON_NEGATIVE),
    numberArg('H', H, POSITIVE),
  );
}

/**
 * Lateral pressure (psf or kPa) at a depth from a Cooper train, taken as a strip 8.5 ft wide.
 * @customfunction
 * @param E Cooper E number, such as 80.
 * @param x Distance from the wall to the centre of the track: ft or m.
 * @param z Depth below the underside of the ties: ft or m.
 * @param [wall] "Rigid" (default), or "Flexible" for half the pressure.
 * @param [units] "US" (default) or "SI".
 * @example =SHORING.RAILROAD_PRESSURE(80, 12, 10) → 476.5
 */
export function RAILROAD_PRESSURE(
  E: number,
  x: number,
  z: number,
  wall?: string,
  units?: string,
): number {
  const system = unitsArg(units);
  const { required } = quantityArgs(system);
  const pressure = railroadPressure(
    wallArg(wall),
    numberArg('E', E, POSITIVE),
    required('x', x, 'length', { min: NEAREST_TRACK_CENTRE }),
    required('z', z, 'length', NON_NEGATIVE),
  );
  return fromEngine(pressure, 'pressure', system);
}

/**
 * The trapezoid of pressure that has a given force and moment (Chouery Eq. 1). Spills its top, bottom and gradient.
 * @customfunction
 * @param P Force per unit length of wall.
 * @param M Moment of that force about the base.
 * @param h Height of the trapezoid.
 * @example =SHORING.EQUIV_TRAPEZOID(3000, 12500, 10) → 150 | Top pressure
 */
export function EQUIV_TRAPEZOID(P: number, M: number, h: number): unknown[][] {
  ({ P, M, h } = inOneSystem({ P, M, h }, { P: 'lineLoad', M: 'momentPerLength' }));
  return trapezoidSpill(
    equivalentTrapezoid(numberArg('P', P, {}), numberArg('M', M, {}), numberArg('h', h, POSITIVE)),
  );
}

/**
 * The trapezoid with the force and moment of any pressure diagram (Chouery Eq. 1). Spills its top, bottom and gradient.
 * @customfunction
 * @param points Two columns with no header: depth, in order from the top, and pressure. Repeat a depth for a step.
 * @param [h] Height of the trapezoid, from depth 0. Default the last depth.
 * @example =SHORING.PROFILE_TRAPEZOID({0,100;5,100;5,0;10,0}) → 125 | Top pressure
 */
export function PROFILE_TRAPEZOID(points: unknown[][], h?: number): unknown[][] {
  const profile = profileArg('points', points);
  const height = optionalNumberArg('h', h, POSITIVE) ?? profile[profile.length - 1]![0];
  return trapezoidSpill(trapezoidOfDiagram(polyline(profile), height));
}

/**
 * Static plus seismic active pressure as one trapezoid (Chouery Eq. 2 and 3). Spills its top, bottom and gradient.
 * @customfunction
 * @param gamma Unit weight of the soil.
 * @param h Height of the wall.
 * @param Ka Static coefficient, active or at rest.
 * @param Kae Seismic coefficient, at least Ka.
 * @param [divisor] Divides the seismic part: 1.6 if the whole result will be factored by 1.6 (Eq. 3). Default 1 (Eq. 2).
 * @example =SHORING.SEISMIC_TRAPEZOID(120, 10, 0.3, 0.45) → 180 | Top pressure
 */
export function SEISMIC_TRAPEZOID(
  gamma: number,
  h: number,
  Ka: number,
  Kae: number,
  divisor?: number,
): unknown[][] {
  ({ gamma, h } = inOneSystem({ gamma, h }));
  const ka = numberArg('Ka', Ka, POSITIVE);
  return trapezoidSpill(
    seismicTrapezoid(
      numberArg('gamma', gamma, POSITIVE),
      numberArg('h', h, POSITIVE),
      ka,
      numberArg('Kae', Kae, { min: ka }),
      optionalNumberArg('divisor', divisor, { min: 1, max: 1.6 }),
    ),
  );
}
