/** Allowable stresses of the 1989 AISC Specification (9th edition Manual). Inches and psi. */
import type { Section } from '../sections';
import { flangeSlenderness, type Steel, webSlenderness } from './aisc360';

/** 0.60·Fy, which that edition and Caltrans round to 22 ksi for A36 steel. */
export function basicStress(Fy: number): number {
  return Math.abs(Fy - 36_000) < 100 ? 22_000 : 0.6 * Fy;
}

/** Qs of an I-shape's flange (Eq. A-B5-3 and A-B5-4). */
export function flangeReduction(section: Section, Fy: number): number {
  const web = webSlenderness(section);
  const kc = web > 70 ? 4.05 / web ** 0.46 : 1;
  const index = flangeSlenderness(section) * Math.sqrt(Fy / 1000 / kc);
  if (index <= 95) return 1;
  return index < 195 ? 1.293 - 0.00309 * index : 26_200 / index ** 2;
}

/** Fb of an I-shape by lateral buckling with Cb = 1, before the cap (Eq. F1-6 to F1-8). */
export function lateralBucklingStress(
  { family, d, bf, tf, tw }: Section,
  Fy: number,
  Lb: number,
): number {
  const flange = bf * tf;
  // Only Eq. F1-8 is for a channel, and each of two has half the flange.
  if (family === 'Twin channel') return (12e6 * flange) / 2 / (Lb * d);
  const rT = bf / Math.sqrt(12 * (1 + ((d - 2 * tf) * tw) / (6 * flange)));
  const index = (Lb / rT) ** 2 * Fy;
  if (index <= 102e6) return Infinity;
  const warping = index <= 510e6 ? (2 / 3 - index / 1530e6) * Fy : (170e6 * Fy) / index;
  return Math.max(warping, (12e6 * flange) / (Lb * d));
}

/** F′e, the Euler stress over 23/12 (H1). */
export const eulerStress = (E: number, slenderness: number): number =>
  (12 * Math.PI ** 2 * E) / (23 * slenderness ** 2);

/** Fa at a slenderness KL/r (Eq. E2-1 and E2-2). */
export function columnStress({ Fy, E }: Steel, slenderness: number): number {
  const ratio = slenderness / Math.sqrt((2 * Math.PI ** 2 * E) / Fy);
  if (ratio > 1) return eulerStress(E, slenderness);
  return ((1 - ratio ** 2 / 2) * Fy) / (5 / 3 + (3 * ratio) / 8 - ratio ** 3 / 8);
}
