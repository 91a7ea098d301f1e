/** Grouted tiebacks. Angles are in degrees; lengths and forces in any consistent units unless stated. */
import { cosDeg, degrees, sinDeg, tanDeg } from '../../model/angles';
import type { UnbondedRule } from '../../model/inputs/supports';
import { KILONEWTONS_PER_POUND, METRES_PER_FOOT } from '../../model/units';
import { FRICTIONAL_PHI } from '../../soil/layer-strength';

/** The load along a support that leans `angle` from the horizontal. FHWA GEC 4 (1999), Eq. 20. */
export const axialLoad = (horizontal: number, angle: number): number => horizontal / cosDeg(angle);

/** The vertical part of that load. FHWA GEC 4 (1999), Eq. 21. */
export const verticalLoad = (horizontal: number, angle: number): number =>
  horizontal * tanDeg(angle);

/** Degrees: the flattest plane that is drawn, from the vertical. */
export const FLATTEST = 85;

/**
 * The active failure plane, from the vertical: Rankine's 45° − φ/2, flatter under a slope β, and
 * flatter still in an earthquake of seismic angle θ (Zarrabi-Kashani, 1979, with δ = β). A slope
 * steeper than the soil can stand at takes the limit, 90° − (φ − θ). Soil with no φ takes 45°, or
 * the plane of a soil with φ = 20° if that is flatter.
 */
export function wedgeAngle(phi: number, slope = 0, theta = 0): number {
  if (phi === 0) return Math.max(45, wedgeAngle(FRICTIONAL_PHI, slope, theta));
  const [beta, net] = [Math.max(0, slope), phi - theta];
  if (beta >= net) return Math.min(FLATTEST, 90 - net);
  const [a, b, c] = [tanDeg(net - beta), 1 / tanDeg(net), tanDeg(beta + theta)];
  const rise = (Math.sqrt(a * (a + b) * (1 + c * b)) - a) / (1 + c * (a + b));
  return Math.min(FLATTEST, 90 - net - degrees(Math.atan(rise)));
}

/** A stretch of the failure plane, in order of depth; the last ends at the foot of the wall. */
export interface WedgeFace {
  top: number;
  bottom: number;
  /** From the vertical, above 0 and at most 90. */
  angle: number;
}

/**
 * The length of a tieback inside the failure wedge, which rises from the foot of the wall. In one
 * soil it is (H − a)·sin ψ / sin(90° + μ − ψ). Caltrans Problem 10-3.
 */
export function lengthInWedge(faces: readonly WedgeFace[], depth: number, angle: number): number {
  let behindWall = 0;
  for (let i = faces.length - 1; ; i--) {
    const face = faces[i]!;
    const run = tanDeg(face.angle);
    const length =
      (behindWall + (face.bottom - depth) * run) / (cosDeg(angle) + sinDeg(angle) * run);
    if (i === 0 || depth + length * sinDeg(angle) >= face.top) return length;
    behindWall += (face.bottom - face.top) * run;
  }
}

const LEAST_UNBONDED_METRES = { Strand: 4.5, Bar: 3 };

/** In feet: what the unbonded length must add to the wedge, and its least. GEC 4 (1999), §5.3.4. */
export function unbondedLimits(rule: UnbondedRule, height: number) {
  if (rule === 'Wedge only') return { clearance: 0, least: 0 };
  return {
    clearance: Math.max(1.5 / METRES_PER_FOOT, height / 5),
    least: LEAST_UNBONDED_METRES[rule] / METRES_PER_FOOT,
  };
}

/** In feet. */
export function unbondedLength(inWedge: number, rule: UnbondedRule, height: number): number {
  const { clearance, least } = unbondedLimits(rule, height);
  return Math.max(inWedge + clearance, least);
}

/** The load that a unit length of grout passes to the ground. Caltrans Problem 10-3. */
export const loadTransfer = (diameter: number, bondStress: number): number =>
  Math.PI * diameter * bondStress;

/** On the bond of a tieback in soil. FHWA GEC 4 (1999), §5.3.6. */
export const BOND_SAFETY = 2;

export const bondLength = (load: number, transfer: number, factor: number): number =>
  (factor * load) / transfer;

export const bondSafety = (load: number, transfer: number, length: number): number =>
  (length * transfer) / load;

/** The share of a tendon's strength that its design load may take. GEC 4 (1999), §5.3.8. */
export const TENDON_SHARE = 0.6;

/** In lb: one 0.6 in (15 mm) Grade 270 strand. GEC 4 (1999), Table 10. */
export const STRAND_STRENGTH = 260.7 / KILONEWTONS_PER_POUND;

/** The strands that carry a design load in lb. */
export const strandCount = (load: number): number =>
  Math.max(1, Math.ceil(load / (TENDON_SHARE * STRAND_STRENGTH)));
