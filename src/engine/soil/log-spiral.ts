/**
 * Passive pressure with curved slip surfaces: the limit stress field that Caquot and Kérisel
 * tabulated, known in practice as the log-spiral Kp.
 *
 * In cohesionless soil every stress grows in proportion to the distance r from the top of the wall.
 * On the ray at ω radians from the wall, let n, t and s be the normal, shear and radial stresses
 * over γ·r. Equilibrium is n' = −sin ω − 3t and t' = cos ω + n − 2s, and Mohr-Coulomb gives s. The
 * field runs from the wall, where t/n = tan δ, to a Rankine zone under the ground surface. It is in
 * equilibrium and nowhere past yield, so unlike a trial wedge it does not overstate Kp.
 */
import { cosDeg, radians, sinDeg, tanDeg } from '../model/angles';
import { show } from '../model/bounds';
import { InputError, NoSolutionError } from '../model/errors';
import { firstDescent } from '../statics/roots';
import { rankinePassive, requirePossibleAngles } from './coefficients';

/** Degrees. The published values end at 45°, and Kp soars beyond. */
export const MAX_LOG_SPIRAL_PHI = 50;

/** Degrees of δ + β within which the Rankine zone is taken to reach the wall. */
const RANKINE_BAND = 1e-6;

/** Runge-Kutta stations from 0 to 1, crowded at both ends, where a ray can be a slip line. */
const STEPS = 32;
const MESH = Array.from({ length: STEPS + 1 }, (_, i) => (1 - Math.cos((Math.PI * i) / STEPS)) / 2);

interface RayStress {
  normal: number;
  shear: number;
}

/** Carries the stresses from one ray to another, with the lesser of the two limiting values of s. */
function sweep(phi: number, start: RayStress, from: number, to: number): RayStress {
  const sin2 = sinDeg(phi) ** 2;
  const cos2 = 1 - sin2;
  const shearRate = (n: number, t: number, cosine: number) =>
    cosine +
    n -
    (2 * (n * (1 + sin2) - 2 * Math.sqrt(Math.max(0, sin2 * n * n - cos2 * t * t)))) / cos2;
  // The excess of n over the fluid pressure cos ω has the simple rate −3t.
  let cosStart = Math.cos(from);
  let excess = start.normal - cosStart;
  let t1 = start.shear;
  for (let i = 0; i < STEPS; i++) {
    const ray = from + (to - from) * MESH[i]!;
    const h = (to - from) * (MESH[i + 1]! - MESH[i]!);
    const cosMiddle = Math.cos(ray + h / 2);
    const cosEnd = Math.cos(ray + h);
    const rate1 = shearRate(excess + cosStart, t1, cosStart);
    const t2 = t1 + (h / 2) * rate1;
    const rate2 = shearRate(excess - 1.5 * h * t1 + cosMiddle, t2, cosMiddle);
    const t3 = t1 + (h / 2) * rate2;
    const rate3 = shearRate(excess - 1.5 * h * t2 + cosMiddle, t3, cosMiddle);
    const t4 = t1 + h * rate3;
    const rate4 = shearRate(excess - 3 * h * t3 + cosEnd, t4, cosEnd);
    excess -= (h / 2) * (t1 + 2 * t2 + 2 * t3 + t4);
    t1 += (h / 6) * (rate1 + 2 * rate2 + 2 * rate3 + rate4);
    cosStart = cosEnd;
  }
  return { normal: excess + cosStart, shear: t1 };
}

/** The stresses on a ray inside the passive Rankine zone. */
function rankineStress(phi: number, slope: number, ray: number): RayStress {
  const [sin, cos, grade] = [Math.sin(ray), Math.cos(ray), tanDeg(slope)];
  const depth = cos + sin * grade;
  const horizontal = rankinePassive(phi, slope) * cosDeg(slope) * depth;
  const shear = -horizontal * grade;
  const vertical = depth - shear * grade;
  return {
    normal: horizontal * cos * cos + vertical * sin * sin - 2 * shear * sin * cos,
    shear: (horizontal - vertical) * sin * cos + shear * (cos * cos - sin * sin),
  };
}

/** The turn of the major stress, in radians, that inclines the stress on a vertical plane by `angle`. */
function stressTurn(phi: number, angle: number): number {
  const ratio = Math.max(-1, Math.min(1, sinDeg(angle) / sinDeg(phi)));
  return (Math.asin(ratio) + radians(angle)) / 2;
}

/** The slip line through the top of the wall that bounds the Rankine zone. */
function rankineSlipRay(phi: number, slope: number): number {
  return radians(45 + phi / 2) + stressTurn(phi, slope);
}

/** δ + β > 0: a fan of curved slip lines joins the wall to the Rankine zone. Returns n at the wall. */
function throughFan(phi: number, delta: number, slope: number): number | undefined {
  const ray = rankineSlipRay(phi, slope);
  const target = rankineStress(phi, slope, ray).normal;
  const shortfall = (normal: number) =>
    target - sweep(phi, { normal, shear: normal * tanDeg(delta) }, 0, ray).normal;
  const least = 0.9 * rankineStress(phi, slope, 0).normal;
  return firstDescent(shortfall, [least], least);
}

/** δ + β < 0: the two zones overlap, and meet on a ray where s jumps. Returns n at the wall. */
function acrossJump(phi: number, delta: number, slope: number): number | undefined {
  const atWall = (ray: number) => sweep(phi, rankineStress(phi, slope, ray), ray, 0);
  const [first, surface] = [rankineSlipRay(phi, slope), radians(90 + slope)];
  const spareShear = (ray: number) => {
    const { normal, shear } = atWall(ray);
    return shear - normal * tanDeg(delta);
  };
  // A slight overlap puts the jump too near the slip line to tell them apart.
  if (spareShear(first) <= 0) return throughFan(phi, delta, slope);
  const ray = firstDescent(spareShear, [first], (surface - first) / 8, surface);
  return ray === undefined ? undefined : atWall(ray).normal;
}

/**
 * Kp on a vertical wall, inclined at δ. Degrees: 0 ≤ δ ≤ φ ≤ 50, and a slope of −φ to φ, positive
 * where the ground rises away from the wall. It is Rankine's Kp where δ = −slope.
 * Caquot and Kérisel (1948); Kérisel and Absi (1990).
 */
export function logSpiralPassive(phi: number, delta: number, slope: number): number {
  requirePossibleAngles(phi, delta, slope);
  if (phi > MAX_LOG_SPIRAL_PHI) {
    throw new InputError(
      `φ is ${show(phi)}°; the log-spiral Kp needs it at most ${MAX_LOG_SPIRAL_PHI}°.`,
    );
  }
  if (Math.abs(delta + slope) < RANKINE_BAND) return rankinePassive(phi, slope);
  const normal = (delta + slope > 0 ? throughFan : acrossJump)(phi, delta, slope);
  if (normal === undefined) {
    throw new NoSolutionError(
      `No log-spiral Kp was found for φ ${show(phi)}°, δ ${show(delta)}° and slope ${show(slope)}°.`,
    );
  }
  return normal / cosDeg(delta);
}
