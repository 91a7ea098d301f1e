/**
 * Resistance of a doubly symmetric I-shape of one grade by AASHTO LRFD Article 6.10, in the form it
 * has up to the 9th edition (2020). Inches, lb and psi. φf = φv = 1 (6.5.4.2), and Rb = Rh = 1.
 */
import type { Section } from '../sections';
import type { Steel } from '../steel/aisc360';

/** Fyr/Fy. */
const RESIDUAL_YIELD = 0.7;
/** The shear buckling coefficient of a web with no stiffeners. */
const UNSTIFFENED = 5;

export const webDepthOf = ({ d, tf }: Section): number => d - 2 * tf;

/** An I-shape whose web is not slender (6.10.6.2.3), so that Rb = 1. */
export function isCovered(section: Section, { E, Fy }: Steel): boolean {
  return (
    ['W', 'HP', 'Custom'].includes(section.family) &&
    webDepthOf(section) / section.tw <= 5.7 * Math.sqrt(E / Fy)
  );
}

/** Falls in a straight line from Fy at `compact` to Fyr at `noncompact`. */
function inelasticStress(Fy: number, value: number, compact: number, noncompact: number): number {
  const share = Math.max(0, (value - compact) / (noncompact - compact));
  return Fy * (1 - (1 - RESIDUAL_YIELD) * share);
}

/**
 * Flange local buckling, 6.10.8.2.2. The article has no branch for a slender flange; past λr the
 * elastic stress of AISC 360 Eq. F3-2 with the least kc, 0.35, caps it.
 */
export function localBuckling({ bf, tf }: Section, { E, Fy }: Steel) {
  const slenderness = bf / (2 * tf);
  const compact = 0.38 * Math.sqrt(E / Fy);
  const noncompact = 0.56 * Math.sqrt(E / (RESIDUAL_YIELD * Fy));
  const stress =
    slenderness <= noncompact
      ? inelasticStress(Fy, slenderness, compact, noncompact)
      : Math.min(RESIDUAL_YIELD * Fy, (0.9 * E * 0.35) / slenderness ** 2);
  return { slenderness, compact, noncompact, stress };
}

/** Lateral-torsional buckling over `Lb` inches, 6.10.8.2.3, with Cb = 1 as for a cantilever. */
export function lateralBuckling(section: Section, { E, Fy }: Steel, Lb: number) {
  const { bf, tf, tw } = section;
  const rt = bf / Math.sqrt(12 * (1 + ((webDepthOf(section) / 2) * tw) / (3 * bf * tf)));
  const Lp = rt * Math.sqrt(E / Fy);
  const Lr = Math.PI * rt * Math.sqrt(E / (RESIDUAL_YIELD * Fy));
  const stress = Lb <= Lr ? inelasticStress(Fy, Lb, Lp, Lr) : (Math.PI ** 2 * E) / (Lb / rt) ** 2;
  return { rt, Lp, Lr, stress };
}

/** Vn = C·0.58·Fy·D·tw of an unstiffened web, 6.10.9.2. */
export function shearResistance(section: Section, { E, Fy }: Steel) {
  const D = webDepthOf(section);
  const slenderness = D / section.tw / Math.sqrt((E * UNSTIFFENED) / Fy);
  const C = slenderness <= 1.4 ? Math.min(1, 1.12 / slenderness) : 1.57 / slenderness ** 2;
  return { D, C, force: C * 0.58 * Fy * D * section.tw };
}
