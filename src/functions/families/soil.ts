import { NON_NEGATIVE, POSITIVE } from '../../engine/model/bounds';
import { cohesiveWidthFactor, granularWidthFactor } from '../../engine/soil/adjacent-piles';
import {
  archingFactor,
  cohesiveArchingCapability,
  criticalHeight,
  granularArchingCapability,
} from '../../engine/soil/arching';
import {
  atRest,
  coulombActive,
  coulombPassive,
  FRICTION_ANGLE,
  mononobeOkabeActive,
  mononobeOkabePassive,
  rankineActive,
  rankinePassive,
  VERTICAL_ACCELERATION,
} from '../../engine/soil/coefficients';
import { logSpiralPassive } from '../../engine/soil/log-spiral';
import {
  angleArg,
  choiceArg,
  numberArg,
  optionalNumberArg,
  quantityArgs,
  unitsArg,
} from '../arguments';
import { inOneSystem } from '../consistent-units';

const phiArg = (phi: unknown) => angleArg('phi', phi, FRICTION_ANGLE);
const slopeArg = (slope: unknown) => angleArg('slope', slope, { above: -90, below: 90 });

const angleArgs = (phi: unknown, delta: unknown, slope: unknown) =>
  [phiArg(phi), angleArg('delta', delta, FRICTION_ANGLE), slopeArg(slope)] as const;

const accelerationArgs = (kh: unknown, kv: unknown) =>
  [numberArg('kh', kh, NON_NEGATIVE), numberArg('kv', kv, VERTICAL_ACCELERATION)] as const;

/**
 * Arching factor f = min(1, min(0.08·phi, 3)·b/S) for piles in granular soil (Caltrans chapter 10).
 * @customfunction
 * @param phi Friction angle, degrees.
 * @param b Effective pile width, in the unit of S.
 * @param S Pile spacing.
 * @example =SHORING.ARCHING(38, 14/12, 8) → 0.4375
 */
export function ARCHING(phi: number, b: number, S: number): number {
  ({ b, S } = inOneSystem({ b, S }));
  return archingFactor(
    granularArchingCapability(angleArg('phi', phi, { above: 0, below: 90 })),
    numberArg('b', b, POSITIVE),
    numberArg('S', S, POSITIVE),
  );
}

/**
 * Arching factor f = min(1, N·b/S) in clay: N is 2 if c is at least 500 psf (23.95 kPa), else 1 (Caltrans Table 10-1).
 * @customfunction
 * @param c Cohesion before any safety factor: psf or kPa.
 * @param b Effective pile width, in the unit of S.
 * @param S Pile spacing.
 * @param [units] "US" (default) or "SI".
 * @example =SHORING.ARCHING_CLAY(1000, 2, 7) → 0.5714
 */
export function ARCHING_CLAY(c: number, b: number, S: number, units?: string): number {
  ({ b, S } = inOneSystem({ b, S }));
  const cohesion = quantityArgs(unitsArg(units)).required('c', c, 'pressure', POSITIVE);
  return archingFactor(
    cohesiveArchingCapability(cohesion),
    numberArg('b', b, POSITIVE),
    numberArg('S', S, POSITIVE),
  );
}

/**
 * Critical height 4c/gamma of a wall in clay. At or above it no embedment holds the wall (Caltrans chapter 10).
 * @customfunction
 * @param c Cohesion.
 * @param gamma Unit weight of the clay.
 * @example =SHORING.CRITICAL_HEIGHT(625, 130) → 19.23
 */
export function CRITICAL_HEIGHT(c: number, gamma: number): number {
  ({ c, gamma } = inOneSystem({ c, gamma }));
  return criticalHeight(numberArg('c', c, POSITIVE), numberArg('gamma', gamma, POSITIVE));
}

/**
 * Rankine active coefficient. The pressure is parallel to the ground: multiply by cos(slope) for its horizontal part.
 * @customfunction
 * @param phi Friction angle, degrees.
 * @param [slope] Slope behind the wall, degrees: positive if the ground rises away from the wall, negative if it falls. Default 0.
 * @example =SHORING.KA_RANKINE(30, 20) → 0.4142
 */
export function KA_RANKINE(phi: number, slope?: number): number {
  return rankineActive(phiArg(phi), slopeArg(slope));
}

/**
 * Rankine passive coefficient, parallel to the ground. On falling ground it counts on wall friction: prefer KP_LOGSPIRAL.
 * @customfunction
 * @param phi Friction angle, degrees.
 * @param [slope] Slope in front, degrees: positive if the ground rises away from the wall, negative if it falls. Default 0.
 * @example =SHORING.KP_RANKINE(35) → 3.69
 */
export function KP_RANKINE(phi: number, slope?: number): number {
  return rankinePassive(phiArg(phi), slopeArg(slope));
}

/**
 * Coulomb active coefficient on a vertical wall. Multiply by cos(delta) for its horizontal part.
 * @customfunction
 * @param phi Friction angle, degrees.
 * @param [delta] Wall friction angle, degrees, from 0 to phi. Default 0.
 * @param [slope] Slope behind the wall, degrees: positive if the ground rises away from the wall, negative if it falls. Default 0.
 * @example =SHORING.KA_COULOMB(30, 15) → 0.3014
 */
export function KA_COULOMB(phi: number, delta?: number, slope?: number): number {
  return coulombActive(...angleArgs(phi, delta, slope));
}

/**
 * Coulomb passive coefficient, inclined at delta. Too high once delta passes phi/3: prefer KP_LOGSPIRAL.
 * @customfunction
 * @param phi Friction angle, degrees.
 * @param [delta] Wall friction angle, degrees, from 0 to phi. Default 0.
 * @param [slope] Slope in front, degrees: positive if the ground rises away from the wall, negative if it falls. Default 0.
 * @example =SHORING.KP_COULOMB(30, 10) → 4.143
 */
export function KP_COULOMB(phi: number, delta?: number, slope?: number): number {
  return coulombPassive(...angleArgs(phi, delta, slope));
}

/**
 * Log-spiral (Caquot-Kerisel) passive coefficient on a vertical wall. Multiply by cos(delta) for its horizontal part.
 * @customfunction
 * @param phi Friction angle, degrees, at most 50.
 * @param [delta] Wall friction angle, degrees, from 0 to phi. Default 0.
 * @param [slope] Slope in front, degrees: positive if the ground rises away from the wall, negative if it falls. Default 0.
 * @example =SHORING.KP_LOGSPIRAL(35, 35) → 10.5
 */
export function KP_LOGSPIRAL(phi: number, delta?: number, slope?: number): number {
  return logSpiralPassive(...angleArgs(phi, delta, slope));
}

/**
 * Horizontal at-rest coefficient, (1 − sin phi)·OCR^sin(phi)·(1 + sin slope). Falling ground is taken as level.
 * @customfunction
 * @param phi Friction angle, degrees.
 * @param [OCR] Overconsolidation ratio, at least 1. Default 1.
 * @param [slope] Slope behind the wall, degrees: positive if the ground rises away from the wall, negative if it falls. Default 0.
 * @example =SHORING.K_ATREST(30, 4) → 1.000
 */
export function K_ATREST(phi: number, OCR?: number, slope?: number): number {
  return atRest(phiArg(phi), optionalNumberArg('OCR', OCR, { min: 1 }) ?? 1, slopeArg(slope));
}

/**
 * Mononobe-Okabe active coefficient, inclined at delta. The thrust is 0.5·gamma·H²·(1 − kv)·KAE.
 * @customfunction
 * @param phi Friction angle, degrees.
 * @param delta Wall friction angle, degrees, from 0 to phi.
 * @param slope Slope behind the wall, degrees: positive if the ground rises away from the wall, negative if it falls.
 * @param kh Horizontal acceleration, in g.
 * @param [kv] Vertical acceleration, in g, positive when it makes the soil lighter. Default 0.
 * @example =SHORING.KAE(30, 15, 0, 0.2) → 0.452
 */
export function KAE(phi: number, delta: number, slope: number, kh: number, kv?: number): number {
  return mononobeOkabeActive(...angleArgs(phi, delta, slope), ...accelerationArgs(kh, kv));
}

/**
 * Mononobe-Okabe passive coefficient, inclined at delta, without the factor 1 − kv. Too high once delta passes phi/3.
 * @customfunction
 * @param phi Friction angle, degrees.
 * @param delta Wall friction angle, degrees, from 0 to phi.
 * @param slope Slope in front, degrees: positive if the ground rises away from the wall, negative if it falls.
 * @param kh Horizontal acceleration, in g.
 * @param [kv] Vertical acceleration, in g, positive when it makes the soil lighter. Default 0.
 * @example =SHORING.KPE(30, 0, 0, 0.2) → 2.629
 */
export function KPE(phi: number, delta: number, slope: number, kh: number, kv?: number): number {
  return mononobeOkabePassive(...angleArgs(phi, delta, slope), ...accelerationArgs(kh, kv));
}

/**
 * Chouery's passive width factor N in granular soil. The passive width N·d1 may not exceed the spacing.
 * @customfunction
 * @param phi Friction angle, degrees.
 * @param D Depth of the passive wedge.
 * @param d1 Width of the pile, or across a pair of adjacent piles.
 * @param [rule] "New" (default), or "Old", which leaves out the side friction term.
 * @param [K0] At-rest coefficient. Default 1 − sin(phi).
 * @example =SHORING.CHOUERY_N(30, 10, 2) → 3.480
 */
export function CHOUERY_N(phi: number, D: number, d1: number, rule?: string, K0?: number): number {
  ({ D, d1 } = inOneSystem({ D, d1 }));
  return granularWidthFactor(
    angleArg('phi', phi, { above: 0, below: 90 }),
    numberArg('D', D, POSITIVE),
    numberArg('d1', d1, POSITIVE),
    choiceArg('rule', rule, ['New', 'Old']) === 'Old' ? 'old' : 'new',
    optionalNumberArg('K0', K0, POSITIVE),
  );
}

/**
 * Chouery's passive width factor N in clay. The passive width N·d1 may not exceed the spacing.
 * @customfunction
 * @param c Cohesion.
 * @param gamma Unit weight of the clay.
 * @param D Depth of the passive wedge.
 * @param d1 Width of the pile, or across a pair of adjacent piles.
 * @example =SHORING.CHOUERY_N_CLAY(600, 120, 10, 2) → 2.667
 */
export function CHOUERY_N_CLAY(c: number, gamma: number, D: number, d1: number): number {
  ({ c, gamma, D, d1 } = inOneSystem({ c, gamma, D, d1 }));
  return cohesiveWidthFactor(
    numberArg('c', c, POSITIVE),
    numberArg('gamma', gamma, POSITIVE),
    numberArg('D', D, POSITIVE),
    numberArg('d1', d1, POSITIVE),
  );
}
