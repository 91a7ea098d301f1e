/** Webs, plates and welds under a concentrated force, by AISC 360-22 ASD. Inches, lb and psi. */
import { OMEGA, type Steel } from '../steel/aisc360';

/** As much of an I-shape or a channel as its web's strength depends on. */
export interface Web {
  d: number;
  tf: number;
  tw: number;
  k: number;
}

export interface WebStrength {
  limit: 'yielding' | 'crippling' | 'buckling';
  nominal: number;
  omega: number;
  equation: string;
  formula: string;
}

/** J10.2, for a bearing length lb at a distance `fromEnd` from the end of the member. */
export function webYielding({ d, tw, k }: Web, { Fy }: Steel, lb: number, fromEnd: number) {
  const [spread, equation] = fromEnd > d ? ([5, 'J10-2'] as const) : ([2.5, 'J10-3'] as const);
  const [nominal, formula] = [Fy * tw * (spread * k + lb), `Fy·tw·(${spread}k + lb)`];
  return { limit: 'yielding', nominal, omega: 1.5, equation, formula } satisfies WebStrength;
}

/** J10.3. */
export function webCrippling({ d, tf, tw }: Web, { Fy, E }: Steel, lb: number, fromEnd: number) {
  const isInside = fromEnd >= d / 2;
  const isLong = !isInside && lb / d > 0.2;
  const [factor, reach] = [isInside ? 0.8 : 0.4, isLong ? (4 * lb) / d - 0.2 : (3 * lb) / d];
  return {
    limit: 'crippling',
    nominal: factor * tw ** 2 * (1 + reach * (tw / tf) ** 1.5) * Math.sqrt((E * Fy * tf) / tw),
    omega: 2,
    equation: isInside ? 'J10-4' : isLong ? 'J10-5b' : 'J10-5a',
    formula: `${factor}·tw²·[1 + ${isLong ? '(4·lb/d − 0.2)' : '3·(lb/d)'}·(tw/tf)^1.5]·√(E·Fy·tf/tw)`,
  } satisfies WebStrength;
}

/** J10.5, where both flanges are squeezed. */
export function webBuckling({ d, tw, k }: Web, { Fy, E }: Steel, fromEnd: number) {
  const factor = fromEnd >= d / 2 ? 24 : 12;
  return {
    limit: 'buckling',
    nominal: (factor * tw ** 3 * Math.sqrt(E * Fy)) / (d - 2 * k),
    omega: OMEGA,
    equation: 'J10-8',
    formula: `${factor}·tw³·√(E·Fy) / (d − 2k)`,
  } satisfies WebStrength;
}

/** The allowable stress of a plate that stands between flanges h apart: a column 0.75·h long. J4.4, J10.8. */
export function plateColumnStress({ Fy, E }: Steel, h: number, breadth: number): number {
  const slenderness = (0.75 * h * Math.sqrt(12)) / breadth;
  if (slenderness <= 25) return Fy / OMEGA;
  const Fe = (Math.PI ** 2 * E) / slenderness ** 2;
  return (Fy <= 2.25 * Fe ? Fy * 0.658 ** (Fy / Fe) : 0.877 * Fe) / OMEGA;
}

/** Of a plate in shear: 0.6·Fy/1.5. J4.2. */
export const plateShearStress = ({ Fy }: Steel): number => 0.4 * Fy;

/** lb for each inch of length and of leg: an E70 fillet, with no credit for its direction. J2.4. */
export const FILLET_STRENGTH = (0.6 * 70_000 * Math.SQRT1_2) / 2;

/** Table J2.4, by the thinner of the parts that are joined. */
export function leastFillet(thinner: number): number {
  if (thinner <= 0.5) return 3 / 16;
  return thinner <= 0.75 ? 1 / 4 : 5 / 16;
}

/**
 * The thickness of a plate that spans between two webs under a head as wide as its hole, from
 * M = P·(span/4 − hole/8) on Z = (width − hole)·t²/4 (F11), and from the shear P/2 (J4.2).
 */
export function plateThickness(
  load: number,
  { span, width, hole }: { span: number; width: number; hole: number },
  steel: Steel,
): number {
  const moment = load * (span / 4 - hole / 8);
  return Math.max(
    Math.sqrt((4 * OMEGA * moment) / (steel.Fy * (width - hole))),
    load / 2 / ((width - hole) * plateShearStress(steel)),
  );
}
