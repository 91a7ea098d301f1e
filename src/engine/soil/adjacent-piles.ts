/**
 * The passive width of a pile, or of two adjacent piles, as a multiple N of the width d1 they
 * present: the wedge in front plus the shear on its two sides. F. A. Chouery, Adjacent Pile Soldier
 * Piles Derivation (2023), section 1. Any consistent units. The caller keeps N·d1 within the spacing.
 */
import { sinDeg, tanDeg } from '../model/angles';

export type WidthRule = 'new' | 'old';

/**
 * Granular soil, φ in degrees, for a wedge of depth D. The old rule is
 * N = 1 + (4/3)·K0·tan φ·D/d1; the new one adds (2/3)·K0·tan φ·(D/d1)/√Kp, with Rankine's Kp.
 */
export function granularWidthFactor(
  phi: number,
  depth: number,
  width: number,
  rule: WidthRule,
  k0 = 1 - sinDeg(phi),
): number {
  const sideFriction = rule === 'new' ? 2 / (3 * tanDeg(45 + phi / 2)) : 0;
  return 1 + ((4 / 3 + sideFriction) * k0 * tanDeg(phi) * depth) / width;
}

/** Clay: N = 1 + [2s/(1 + 4s)]·D/d1 with s = c/(γ·D), multiplied out so that D may be 0. */
export function cohesiveWidthFactor(
  cohesion: number,
  unitWeight: number,
  depth: number,
  width: number,
): number {
  if (cohesion === 0) return 1;
  return 1 + (2 * cohesion * depth) / ((unitWeight * depth + 4 * cohesion) * width);
}
