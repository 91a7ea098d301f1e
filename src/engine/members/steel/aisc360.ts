/**
 * Nominal strengths by AISC 360-22, for doubly symmetric I-shapes bent about x and for pipes. Inches,
 * lb and psi; moments are in in-lb. Flexure and compression throw past `slendernessLimit`.
 */
import { requireWithin } from '../../model/bounds';
import { InputError } from '../../model/errors';
import { formatNumber } from '../../model/units';
import type { Section } from '../sections';

export interface Steel {
  Fy: number;
  E: number;
}

/** For flexure, compression and tension yielding (F1, E1, D2). */
export const PHI = 0.9;
export const OMEGA = 1.67;

export interface Strength {
  nominal: number;
  /** The equation that governs, such as "F3-1". */
  equation: string;
}

const rootOf = ({ E, Fy }: Steel) => Math.sqrt(E / Fy);
export const webSlenderness = ({ family, d, k, tw }: Section): number =>
  (d - 2 * k) / (family === 'Twin channel' ? tw / 2 : tw);
/** bf/2tf, or D/t for a pipe. */
export const flangeSlenderness = ({ family, bf, tf }: Section): number =>
  family === 'Pipe' ? bf / tf : bf / (2 * tf);
const kcOf = (section: Section) =>
  Math.min(0.76, Math.max(0.35, 4 / Math.sqrt(webSlenderness(section))));

/** What is covered: a web compact in flexure (Table B4.1b), or a pipe within F8 and E7. */
export function slendernessLimit(section: Section, steel: Steel) {
  return section.family === 'Pipe'
    ? { symbol: 'D/t', value: flangeSlenderness(section), limit: (0.45 * steel.E) / steel.Fy }
    : { symbol: 'h/tw', value: webSlenderness(section), limit: 3.76 * rootOf(steel) };
}

export function requireCovered(section: Section, steel: Steel): void {
  const { symbol, value, limit } = slendernessLimit(section, steel);
  if (value <= limit) return;
  throw new InputError(
    `${section.name} has ${symbol} = ${formatNumber(value)}; at this yield stress it must be at most ${formatNumber(limit)}. Use a thicker section.`,
  );
}

/** λ, λp and λr in flexure (Table B4.1b, cases 10, 11 and 20). */
export function flangeLimits(section: Section, steel: Steel) {
  const [lambda, root] = [flangeSlenderness(section), rootOf(steel)];
  if (section.family === 'Pipe') {
    return { lambda, compact: 0.07 * root ** 2, slender: 0.31 * root ** 2 };
  }
  const factor = section.family === 'Custom' ? 0.95 * Math.sqrt(kcOf(section) / 0.7) : 1;
  return { lambda, compact: 0.38 * root, slender: factor * root };
}

/** Mn of a braced member: yielding and local buckling (F2.1, F3.2, F8). */
export function bracedFlexure(section: Section, steel: Steel): Strength {
  requireCovered(section, steel);
  const [{ Sx, Zx }, { Fy, E }] = [section, steel];
  const { lambda, compact, slender } = flangeLimits(section, steel);
  const Mp = Fy * Zx;
  if (section.family === 'Pipe') {
    if (lambda > slender) return { nominal: ((0.33 * E) / lambda) * Sx, equation: 'F8-3' };
    const buckling = lambda > compact ? ((0.021 * E) / lambda + Fy) * Sx : Mp;
    return { nominal: Math.min(Mp, buckling), equation: buckling < Mp ? 'F8-2' : 'F8-1' };
  }
  if (lambda <= compact) return { nominal: Mp, equation: 'F2-1' };
  if (lambda > slender) {
    return { nominal: (0.9 * E * kcOf(section) * Sx) / lambda ** 2, equation: 'F3-2' };
  }
  const loss = ((Mp - 0.7 * Fy * Sx) * (lambda - compact)) / (slender - compact);
  return { nominal: Mp - loss, equation: 'F3-1' };
}

/** Lp and Lr of an I-shape (Eq. F2-5 and F2-6). */
export function bracingLimits({ ry, rts, J, Sx, ho }: Section, steel: Steel) {
  const j = J / (Sx * ho);
  const strain = (0.7 * steel.Fy) / steel.E;
  return {
    Lp: 1.76 * ry * rootOf(steel),
    Lr: ((1.95 * rts) / strain) * Math.sqrt(j + Math.sqrt(j * j + 6.76 * strain * strain)),
  };
}

/** Mn over an unbraced length Lb: the lesser of `bracedFlexure` and lateral buckling (F2.2). */
export function flexure(section: Section, steel: Steel, Lb: number, Cb = 1): Strength {
  const braced = bracedFlexure(section, steel);
  if (section.family === 'Pipe') return braced;
  const { Lp, Lr } = bracingLimits(section, steel);
  if (Lb <= Lp) return braced;
  const [{ Sx, Zx, J, ho, rts }, { Fy, E }] = [section, steel];
  const squared = (Lb / rts) ** 2;
  const uniform =
    Lb <= Lr
      ? Fy * (Zx - ((Zx - 0.7 * Sx) * (Lb - Lp)) / (Lr - Lp))
      : ((Math.PI ** 2 * E * Sx) / squared) * Math.sqrt(1 + (0.078 * J * squared) / (Sx * ho));
  if (Cb * uniform >= braced.nominal) return braced;
  return { nominal: Cb * uniform, equation: Lb <= Lr ? 'F2-2' : 'F2-3' };
}

/** For a web with no stiffeners (F13.2). */
const MAX_WEB_SLENDERNESS = 260;

export interface ShearStrength extends Strength {
  phi: number;
  omega: number;
  /** The share of shear yield that buckling leaves. */
  Cv: number;
}

/** Vn of an unstiffened web (G2.1), or of a pipe by the length-free Eq. G5-2b. */
export function shear(section: Section, steel: Steel): ShearStrength {
  const yieldStress = 0.6 * steel.Fy;
  if (section.family === 'Pipe') {
    const Cv = Math.min(1, (0.78 * steel.E) / flangeSlenderness(section) ** 1.5 / yieldStress);
    const nominal = (Cv * yieldStress * section.A) / 2;
    return { nominal, equation: 'G5-1', phi: PHI, omega: OMEGA, Cv };
  }
  const [lambda, root] = [webSlenderness(section), rootOf(steel)];
  requireWithin(`h/tw of ${section.name}`, lambda, { max: MAX_WEB_SLENDERNESS });
  const isStocky = (section.family === 'W' || section.family === 'HP') && lambda <= 2.24 * root;
  const Cv = Math.min(1, (1.1 * Math.sqrt(5.34) * root) / lambda);
  const nominal = Cv * yieldStress * section.d * section.tw;
  return { nominal, equation: 'G2-1', phi: isStocky ? 1 : PHI, omega: isStocky ? 1.5 : OMEGA, Cv };
}

/** The share of a plate's width that is lost at a stress Fn (Eq. E7-2 to E7-5, Table E7.1). */
function lostShare(lambda: number, limit: number, c1: number, c2: number, FyOverFn: number) {
  const reach = (limit * Math.sqrt(FyOverFn)) / lambda;
  return reach >= 1 ? 0 : Math.max(0, 1 - (1 - c1 * c2 * reach) * c2 * reach);
}

/** Ae at a compressive stress Fn (E7). It is the gross area where no element is slender. */
export function effectiveArea(section: Section, steel: Steel, Fn: number): number {
  const { A, d, k, bf, tf, tw, family } = section;
  const [lambda, root] = [flangeSlenderness(section), rootOf(steel)];
  if (family === 'Pipe') return A * Math.min(1, (0.038 * root ** 2) / lambda + 2 / 3);
  const flangeLimit = (family === 'Custom' ? 0.64 * Math.sqrt(kcOf(section)) : 0.56) * root;
  const flanges = 2 * bf * tf * lostShare(lambda, flangeLimit, 0.22, 1.49, steel.Fy / Fn);
  const webShare = lostShare(webSlenderness(section), 1.49 * root, 0.18, 1.31, steel.Fy / Fn);
  // In proportion, so that a typed area below that of the plates cannot go negative.
  const plates = Math.max(A, 2 * bf * tf + (d - 2 * k) * tw);
  return A * (1 - (flanges + (d - 2 * k) * tw * webShare) / plates);
}

export interface CompressionStrength extends Strength {
  /** Lc/r about the axis that governs. */
  slenderness: number;
  Fn: number;
  Ae: number;
}

/** Pn by flexural buckling (E3, E7), for effective lengths about x and y. */
export function compression(
  section: Section,
  steel: Steel,
  Lcx: number,
  Lcy = Lcx,
): CompressionStrength {
  requireCovered(section, steel);
  const slenderness = Math.max(Lcx / section.rx, Lcy / section.ry);
  const Fe = (Math.PI ** 2 * steel.E) / slenderness ** 2;
  const Fn = slenderness <= 4.71 * rootOf(steel) ? steel.Fy * 0.658 ** (steel.Fy / Fe) : 0.877 * Fe;
  const Ae = effectiveArea(section, steel, Fn);
  return { nominal: Fn * Ae, equation: Ae < section.A ? 'E7-1' : 'E3-1', slenderness, Fn, Ae };
}

/**
 * B1 with Cm = 1 (Eq. A-8-3), where `load` is αPr: 1.6 times an ASD load. A load at or past Euler's
 * already fails in compression; it gets 1, so that the failing ratio stays finite.
 */
export function amplification(section: Section, steel: Steel, load: number, Lcx: number): number {
  const share = (load * Lcx ** 2) / (Math.PI ** 2 * steel.E * section.Ix);
  return share < 1 ? 1 / (1 - share) : 1;
}

/** Eq. H1-1a and H1-1b, from Pr/Pc and Mr/Mc. */
export function interaction(axialRatio: number, bendingRatio: number): number {
  return axialRatio >= 0.2 ? axialRatio + (8 / 9) * bendingRatio : axialRatio / 2 + bendingRatio;
}
