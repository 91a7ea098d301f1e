/** Axial resistance of a drilled soldier pile: ft, lb and psf. FHWA GEC 4 (1999), §5.6.4. */
import { intensityAt, polyline } from '../statics/diagram';
import { METRES_PER_FOOT, toEngine } from '../model/units';

const kPa = (value: number) => toEngine(value, 'pressure', 'SI');

/** GEC 4 Table 14. */
export const AXIAL_SAFETY = { sandSkin: 2, claySkin: 2.5, tip: 2.5 };

/** β of Eq. 29 at a depth z: 1.5 − 0.42·z^0.34, z in m, within 0.25 to 1.2, times N/15 in loose sand. */
export function sandBeta(depth: number, blows: number): number {
  const beta = 1.5 - 0.42 * (depth * METRES_PER_FOOT) ** 0.34;
  return Math.min(1.2, Math.max(0.25, beta)) * Math.min(1, blows / 15);
}

/** Eq. 30: 57.5·N kPa. N counts up to 50, past which the ground is no longer a sand. */
export const sandEndBearing = (blows: number): number => kPa(57.5 * Math.min(blows, 50));

/** Eq. 31: α·Su with α = 0.29 + 0.19·Su/po, held here to the 0.55 of drilled shafts. */
export const claySkinFriction = (strength: number, stress: number): number =>
  strength * Math.min(0.55, 0.29 + (0.19 * strength) / stress);

/** Table 15, between the 6 of a footing at the surface and the 9 of a deep one. */
const CLAY_NC = polyline([
  [0, 6],
  [kPa(24), 6.5],
  [kPa(48), 8],
  [kPa(96), 8.7],
]);

/** Eq. 32 and 33. */
export function clayEndBearing(strength: number, embedment: number, diameter: number): number {
  const nc = strength > kPa(96) ? 9 : intensityAt(CLAY_NC, strength, 'above');
  return Math.min(1, (2 + (0.2 * embedment) / diameter) / 3) * nc * strength;
}

/** A stretch of the shaft, and the ultimate skin friction on it. */
export interface ShaftPart {
  length: number;
  friction: number;
  isClay: boolean;
}

/** Allowable skin friction and end bearing of a round shaft. Eq. 23 and 24. */
export function allowableAxial(
  parts: readonly ShaftPart[],
  endBearing: number,
  diameter: number,
  perimeter = Math.PI * diameter,
) {
  let skin = 0;
  for (const { length, friction, isClay } of parts) {
    skin += (friction * perimeter * length) / AXIAL_SAFETY[isClay ? 'claySkin' : 'sandSkin'];
  }
  const tip = (endBearing * Math.PI * diameter ** 2) / 4 / AXIAL_SAFETY.tip;
  return { skin, tip, total: skin + tip };
}

/** A shaft in one dry sand, with z and po taken at (H + D)/2 as in GEC 4's Design Example 1. */
export function shaftInSand(
  height: number,
  embedment: number,
  diameter: number,
  unitWeight: number,
  blows: number,
) {
  const depth = (height + embedment) / 2;
  const beta = sandBeta(depth, blows);
  const shaft = { length: embedment, friction: beta * unitWeight * depth, isClay: false };
  return { beta, ...allowableAxial([shaft], sandEndBearing(blows), diameter) };
}
