import { degrees } from '../model/angles';
import { show } from '../model/bounds';
import { FIXITY, pdhEmbedment } from '../methods/equilibrium/pdh';
import { InputError } from '../model/errors';
import { rankineActive, rankinePassive } from '../soil/coefficients';
import { Beam } from '../statics/beam';
import { type Diagram, trapezoid } from '../statics/diagram';

/** The inputs of the PDH G112 sheet, under its symbols and in its units: ft, lb, psf, pcf; in, psi. */
export interface PdhInputs {
  Gs: number;
  Af: number;
  GsPassive: number;
  AfPassive: number;
  H: number;
  Ge: number;
  B: number;
  S: number;
  Fy: number;
  Sf: number;
  Es: number;
  Fd: number;
  Dmax: number;
  Zx: number;
  Bf: number;
  Ix: number;
  FyPlate: number;
  Fw: number;
  plateStep: number;
}

/** The sheet's 100H:1V stands for level ground, as does a slope left blank. */
export const LEVEL_SLOPE = 100;

/** Degrees, of a bank that rises 1 in S. */
export function bankAngle({ S }: PdhInputs): number {
  return S === 0 || S >= LEVEL_SLOPE ? 0 : degrees(Math.atan(1 / S));
}

/** Rankine's Ca under the bank. Taken as horizontal, which is conservative. */
function activeCoefficient(inputs: PdhInputs): number {
  const { Af, S } = inputs;
  const slope = bankAngle(inputs);
  if (slope > Af) {
    throw new InputError(
      `S is ${show(S)}H:1V, or ${show(slope)}°; the bank cannot be steeper than Af (${show(Af)}°).`,
      { table: 'inputs', label: 'S' },
    );
  }
  return rankineActive(Af, slope);
}

/** Ga, in pcf. */
export const activeFluid = (inputs: PdhInputs): number => activeCoefficient(inputs) * inputs.Gs;

/** Gp, in pcf, by Rankine. */
export const passiveFluid = ({ GsPassive, AfPassive }: PdhInputs): number =>
  GsPassive * rankinePassive(AfPassive, 0);

/** The results of PDH Course G112, Example 3, with the deflection integrated from its diagram. */
export function calculatePdh(inputs: PdhInputs) {
  const { H, B, Ge, Es, Ix } = inputs;
  const Ga = activeFluid(inputs);
  const Gp = passiveFluid(inputs);
  const Dp = inputs.Bf / 6;
  if (Dp > B) {
    throw new InputError(
      `B is ${show(B)} ft; it must be at least the passive width Dp (${show(Dp)} ft).`,
      { table: 'inputs', label: 'B' },
    );
  }
  const Y = pdhEmbedment({
    height: H,
    spacing: B,
    activeFluid: Ga,
    passiveFluid: Gp,
    passiveWidth: Dp,
    surcharge: Ge,
  });
  const tipReaction = (Gp * Dp * Y * Y) / 2 - (Ge + (Ga * H) / 2) * H * B;
  const Z = (2 * tipReaction) / (Gp * Dp * (H + 2 * Y));
  const load: Diagram = [
    trapezoid(0, H, Ge * B, (Ge + Ga * H) * B),
    trapezoid(H, H + Y, 0, -Gp * Dp * Y),
    trapezoid(H + Y - Z, H + Y, 0, Gp * Dp * (H + 2 * Y)),
  ];
  const beam = new Beam(load);
  const { value: Mmax, depth } = beam.peakMoment(0, H + Y);
  const fixedAt = H + FIXITY * (depth - H);
  const laggingMoment = ((0.75 * Ga * H + Ge) * (B - 1) ** 2) / 8;
  return {
    load,
    Ga,
    Gp,
    Dp,
    Y,
    X: depth - H,
    fixedAt,
    laggingMoment,
    Mmax,
    designLength: H + inputs.Fd * Y,
    Zxmin: (12 * Mmax * inputs.Sf) / inputs.Fy,
    deflection: (1728 * beam.elasticCurve({ fixedAt })(0)) / (Es * Ix),
    plateThickness: Math.sqrt((6 * laggingMoment) / (0.75 * inputs.FyPlate)),
    woodThickness: Math.sqrt((6 * laggingMoment) / inputs.Fw),
  };
}
