/**
 * Earth pressure coefficients on a vertical wall. Angles are in degrees. `slope` is positive where
 * the ground rises away from the wall, on the side in question. Wall friction `delta` acts in its
 * usual sense: the active wedge drags the wall down and the passive wedge drags it up.
 */
import { cosDeg, degrees, sinDeg, tanDeg } from '../model/angles';
import { type Bounds, NON_NEGATIVE, requireWithin, show } from '../model/bounds';
import { InputError } from '../model/errors';

export const FRICTION_ANGLE: Bounds = { min: 0, below: 90 };
export const VERTICAL_ACCELERATION: Bounds = { above: -1, below: 1 };

/** Degrees of rounding forgiven where one angle may equal another. */
const ROUNDING = 1e-9;

/** Throws unless 0 ≤ δ ≤ φ < 90° and the ground is no steeper than φ. */
export function requirePossibleAngles(phi: number, delta: number, slope: number): void {
  requireWithin('φ', phi, FRICTION_ANGLE);
  requireWithin('Wall friction δ', delta, NON_NEGATIVE);
  requireWithin('The slope', slope, {});
  if (delta > phi + ROUNDING) {
    throw new InputError(
      `Wall friction δ is ${show(delta)}°; it must be at most φ (${show(phi)}°).`,
    );
  }
  if (Math.abs(slope) > phi + ROUNDING) {
    throw new InputError(
      `The ground ${slope > 0 ? 'rises' : 'falls'} at ${show(Math.abs(slope))}°, which is ` +
        `steeper than φ (${show(phi)}°). Friction alone cannot hold that slope.`,
    );
  }
}

/** The square root of a quantity that is zero at a limiting slope, give or take rounding. */
const limitRoot = (value: number) => Math.sqrt(Math.max(0, value));

/** (cos β − r)/(cos β + r), with r = √(cos²β − cos²φ). */
function rankineRatio(phi: number, slope: number): number {
  requirePossibleAngles(phi, 0, slope);
  const root = limitRoot(sinDeg(phi + slope) * sinDeg(phi - slope));
  return (cosDeg(phi) / (cosDeg(slope) + root)) ** 2;
}

/** Rankine (1857): Ka = cos β·(cos β − r)/(cos β + r). The pressure is parallel to the ground. */
export function rankineActive(phi: number, slope: number): number {
  return cosDeg(slope) * rankineRatio(phi, slope);
}

/**
 * Rankine (1857): Kp = cos β·(cos β + r)/(cos β − r). The pressure is parallel to the ground, so on
 * falling ground it counts on wall friction equal to the slope. Either sign of slope lowers Kp.
 */
export function rankinePassive(phi: number, slope: number): number {
  return cosDeg(slope) / rankineRatio(phi, slope);
}

/** The plane wedge with gravity turned through θ; `sense` is 1 for active and −1 for passive. */
function planeWedge(phi: number, delta: number, slope: number, theta: number, sense: 1 | -1) {
  const root = limitRoot(
    (sinDeg(phi + delta) * sinDeg(phi - theta - sense * slope)) /
      (cosDeg(delta + theta) * cosDeg(slope)),
  );
  return (
    cosDeg(phi - theta) ** 2 / (cosDeg(theta) * cosDeg(delta + theta) * (1 + sense * root) ** 2)
  );
}

/** θ = atan(kh/(1 − kv)). Throws if it exceeds `limit`, past which no wedge is in equilibrium. */
function seismicAngle(kh: number, kv: number, delta: number, limit: number): number {
  requireWithin('kh', kh, NON_NEGATIVE);
  requireWithin('kv', kv, VERTICAL_ACCELERATION);
  const theta = degrees(Math.atan(kh / (1 - kv)));
  if (theta > limit + 2 * ROUNDING || theta + delta >= 90) {
    const greatest = (1 - kv) * tanDeg(Math.min(limit, 90 - delta));
    throw new InputError(
      `kh is ${show(kh)}; Mononobe-Okabe has no solution above ${show(greatest)} ` +
        'for this φ, δ, slope and kv, because the ground itself slides.',
    );
  }
  return theta;
}

/**
 * Mononobe-Okabe KAE, inclined at δ: the thrust is ½·γ·H²·(1 − kv)·KAE. kh and kv are fractions of
 * g; a positive kv lightens the soil. Needs atan(kh/(1 − kv)) ≤ φ − β.
 */
export function mononobeOkabeActive(
  phi: number,
  delta: number,
  slope: number,
  kh: number,
  kv: number,
): number {
  requirePossibleAngles(phi, delta, slope);
  return planeWedge(phi, delta, slope, seismicAngle(kh, kv, delta, phi - slope), 1);
}

/**
 * Mononobe-Okabe KPE, inclined at δ: the resistance is ½·γ·H²·(1 − kv)·KPE.
 * Needs atan(kh/(1 − kv)) ≤ φ + β and φ + δ + β < 90°. Like Coulomb's, it overstates as δ grows.
 */
export function mononobeOkabePassive(
  phi: number,
  delta: number,
  slope: number,
  kh: number,
  kv: number,
): number {
  requirePossibleAngles(phi, delta, slope);
  if (phi + delta + slope >= 90 - ROUNDING) {
    throw new InputError(
      `φ + δ + slope is ${show(phi + delta + slope)}°; a plane passive wedge needs it below 90°. ` +
        'Use the log-spiral Kp.',
    );
  }
  return planeWedge(phi, delta, slope, seismicAngle(kh, kv, delta, phi + slope), -1);
}

/** Coulomb (1776) Ka, inclined at δ. */
export function coulombActive(phi: number, delta: number, slope: number): number {
  return mononobeOkabeActive(phi, delta, slope, 0, 0);
}

/** Coulomb (1776) Kp, inclined at δ. It overstates the resistance once δ passes about φ/3. */
export function coulombPassive(phi: number, delta: number, slope: number): number {
  return mononobeOkabePassive(phi, delta, slope, 0, 0);
}

/**
 * K0 = (1 − sin φ)·OCR^sin φ·(1 + sin β), which is horizontal: Jaky (1944), Mayne and Kulhawy (1982)
 * and the slope factor of EN 1997-1:2004, 9.5.2. Falling ground is taken as level.
 */
export function atRest(phi: number, ocr: number, slope: number): number {
  requirePossibleAngles(phi, 0, slope);
  requireWithin('OCR', ocr, { min: 1 });
  const sine = sinDeg(phi);
  const level = (1 - sine) * ocr ** sine;
  const passive = rankinePassive(phi, 0);
  if (level > passive) {
    throw new InputError(
      `OCR is ${show(ocr)}; it must be at most ${show((passive / (1 - sine)) ** (1 / sine))}, ` +
        'where the pressure at rest reaches the passive pressure.',
    );
  }
  return level * (1 + sinDeg(Math.max(0, slope)));
}
