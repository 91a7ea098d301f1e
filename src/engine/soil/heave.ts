/** Heave of the base of a cut in clay. Caltrans (2025), §10-3. Any consistent units. */
import { tanDeg } from '../model/angles';

/** Prandtl's bearing factor, 2 + π, as the manuals round it. */
export const PRANDTL_NC = 5.14;

/** The failure surface reaches this share of the excavation's width below it. */
export const HEAVE_REACH = 0.7;

/** Caltrans (2025), Eq. 10-3-5. */
export const HEAVE_SAFETY = 1.5;

/**
 * Skempton's fit to the chart of Bjerrum and Eide, 5·(1 + 0.2·H/B)·(1 + 0.2·B/L) with H/B at most
 * 2.5, and no less than 5.14. A width or length left out is endless.
 */
export function heaveNc(height: number, width = Infinity, length = Infinity): number {
  const [short, long] = [Math.min(width, length), Math.max(width, length)];
  const shape = Number.isFinite(long) ? 1 + (0.2 * short) / long : 1;
  return Math.max(PRANDTL_NC, 5 * (1 + 0.2 * Math.min(height / short, 2.5)) * shape);
}

export interface HeaveBlock {
  /** γ·H + q: the vertical stress at the level of the excavation. */
  stress: number;
  /** c·H: the shear on the back of the block. */
  sideShear: number;
  /** Of the clay below. */
  strength: number;
  nc: number;
  /** Of the block: 0.7·B, or the depth to firm ground if that is less. It may be endless. */
  width: number;
}

/** Eq. 10-3-2 and 10-3-3, each over the width of the block. */
export function heavePressures({ stress, sideShear, strength, nc, width }: HeaveBlock) {
  return { driving: stress - sideShear / width, resisting: strength * nc };
}

/**
 * The undrained strength of a clay that would bear as much as this soil does under a strip of
 * `width`: c at φ = 0. Net bearing capacity with the factors of Prandtl, Reissner and Vesić, over
 * 2 + π. `stress` is the effective overburden beside the strip. Degrees; any consistent units.
 */
export function equivalentStrength(
  phi: number,
  cohesion: number,
  stress: number,
  unitWeight: number,
  width: number,
): number {
  if (phi < 1e-6) return cohesion;
  const tan = tanDeg(phi);
  const nq = Math.exp(Math.PI * tan) * tanDeg(45 + phi / 2) ** 2;
  const bearing = (cohesion / tan + stress) * (nq - 1) + unitWeight * width * (nq + 1) * tan;
  return bearing / (2 + Math.PI);
}
