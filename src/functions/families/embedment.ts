import { FRACTION, NON_NEGATIVE, POSITIVE } from '../../engine/model/bounds';
import {
  quarticFactors,
  quarticRoot,
  type QuarticTerms,
} from '../../engine/methods/equilibrium/chouery';
import { pdhEmbedment } from '../../engine/methods/equilibrium/pdh';
import {
  aashtoCantilever,
  clayCantilever,
  granularCantilever,
  granularTieback,
  type GranularWall,
} from '../../engine/methods/equilibrium/uniform-soil';
import { numberArg, optionalAngleArg, optionalNumberArg } from '../arguments';
import { inOneSystem } from '../consistent-units';

function granularWall(...[H, gamma, Ka, Kp, f, ps, gammaBelow]: unknown[]): GranularWall {
  const height = numberArg('H', H, POSITIVE);
  const unitWeight = numberArg('gamma', gamma, POSITIVE);
  return {
    height,
    unitWeight,
    ka: numberArg('Ka', Ka, POSITIVE),
    kp: numberArg('Kp', Kp, POSITIVE),
    arching: numberArg('f', f, FRACTION),
    surcharge: optionalNumberArg('ps', ps, NON_NEGATIVE) ?? 0,
    unitWeightBelow: optionalNumberArg('gammaBelow', gammaBelow, POSITIVE) ?? unitWeight,
  };
}

function tiedWall(a: unknown, wall: GranularWall) {
  return granularTieback(wall, numberArg('a', a, { min: 0, below: wall.height }));
}

function quarticTerms(...[P, M, Pf, Pb, wf, wb]: unknown[]): QuarticTerms {
  return {
    P: numberArg('P', P, POSITIVE),
    M: numberArg('M', M, POSITIVE),
    Pf: numberArg('Pf', Pf, NON_NEGATIVE),
    Pb: numberArg('Pb', Pb, NON_NEGATIVE),
    wf: numberArg('wf', wf, NON_NEGATIVE),
    wb: numberArg('wb', wb, POSITIVE),
  };
}

/**
 * Theoretical embedment of a cantilever pile in granular soil, with no safety factor (Caltrans Figure 10-1).
 * @customfunction
 * @param H Height of the excavation.
 * @param gamma Unit weight of the retained soil.
 * @param Ka Active earth pressure coefficient.
 * @param Kp Passive earth pressure coefficient.
 * @param f Arching factor, above 0 and at most 1.
 * @param [ps] Uniform lateral surcharge pressure, continued to the tip times f. Default 0.
 * @param [gammaBelow] Effective unit weight below the excavation. Default gamma.
 * @example =SHORING.CANTILEVER_D(14, 115, 0.27, 6.56, 1, 0, 65) → 10.43
 */
export function CANTILEVER_D(
  H: number,
  gamma: number,
  Ka: number,
  Kp: number,
  f: number,
  ps?: number,
  gammaBelow?: number,
): number {
  ({ H, gamma, ps, gammaBelow } = inOneSystem({ H, gamma, ps, gammaBelow }));
  return granularCantilever(granularWall(H, gamma, Ka, Kp, f, ps, gammaBelow));
}

/**
 * Embedment Y of the PDH G112 sheet, solved without Goal Seek. It has no safety factor.
 * @customfunction
 * @param H Height of the excavation.
 * @param B Pile spacing.
 * @param Ga Active equivalent fluid pressure.
 * @param Gp Passive equivalent fluid pressure.
 * @param Dp Passive width of one pile, in the unit of B and at most B.
 * @param [Ge] Uniform lateral surcharge pressure above the excavation. Default 0.
 * @example =SHORING.GOALSEEK_EMBED(12.5, 8.25, 100/3, 300, 2.42, 72) → 19.7338
 */
export function GOALSEEK_EMBED(
  H: number,
  B: number,
  Ga: number,
  Gp: number,
  Dp: number,
  Ge?: number,
): number {
  ({ H, B, Ga, Gp, Dp, Ge } = inOneSystem({ H, B, Ga, Gp, Dp, Ge }));
  const spacing = numberArg('B', B, POSITIVE);
  return pdhEmbedment({
    height: numberArg('H', H, POSITIVE),
    spacing,
    activeFluid: numberArg('Ga', Ga, POSITIVE),
    passiveFluid: numberArg('Gp', Gp, POSITIVE),
    passiveWidth: numberArg('Dp', Dp, { above: 0, max: spacing }),
    surcharge: optionalNumberArg('Ge', Ge, NON_NEGATIVE) ?? 0,
  });
}

/**
 * Theoretical embedment with one tieback, strut or raker, by free earth support (Caltrans Figure 10-7).
 * @customfunction
 * @param H Height of the excavation.
 * @param a Depth of the support below the top of the wall.
 * @param gamma Unit weight of the retained soil.
 * @param Ka Active earth pressure coefficient.
 * @param Kp Passive earth pressure coefficient.
 * @param f Arching factor, above 0 and at most 1.
 * @param [ps] Uniform lateral surcharge pressure, continued to the tip times f. Default 0.
 * @param [gammaBelow] Effective unit weight below the excavation. Default gamma.
 * @example =SHORING.TIEBACK_D(5, 1, 18, 1/3, 3, 1) → 1.902
 */
export function TIEBACK_D(
  H: number,
  a: number,
  gamma: number,
  Ka: number,
  Kp: number,
  f: number,
  ps?: number,
  gammaBelow?: number,
): number {
  ({ H, a, gamma, ps, gammaBelow } = inOneSystem({ H, a, gamma, ps, gammaBelow }));
  return tiedWall(a, granularWall(H, gamma, Ka, Kp, f, ps, gammaBelow)).embedment;
}

/**
 * Horizontal load on one support per unit length of wall, by free earth support (Caltrans Figure 10-7).
 * @customfunction
 * @param H Height of the excavation.
 * @param a Depth of the support below the top of the wall.
 * @param gamma Unit weight of the retained soil.
 * @param Ka Active earth pressure coefficient.
 * @param Kp Passive earth pressure coefficient.
 * @param f Arching factor, above 0 and at most 1.
 * @param [ps] Uniform lateral surcharge pressure, continued to the tip times f. Default 0.
 * @param [gammaBelow] Effective unit weight below the excavation. Default gamma.
 * @example =SHORING.TIEBACK_T(5, 1, 18, 1/3, 3, 1) → 45.2
 */
export function TIEBACK_T(
  H: number,
  a: number,
  gamma: number,
  Ka: number,
  Kp: number,
  f: number,
  ps?: number,
  gammaBelow?: number,
): number {
  ({ H, a, gamma, ps, gammaBelow } = inOneSystem({ H, a, gamma, ps, gammaBelow }));
  return tiedWall(a, granularWall(H, gamma, Ka, Kp, f, ps, gammaBelow)).load;
}

/**
 * Theoretical embedment of a cantilever pile in clay, by the phi = 0 or the alternate method (Caltrans chapter 10).
 * @customfunction
 * @param H Height of the excavation.
 * @param gamma Unit weight of the retained soil.
 * @param c Cohesion, after any safety factor.
 * @param f Arching factor, above 0 and at most 1.
 * @param [ps] Uniform lateral surcharge pressure, continued to the tip times f. Default 0.
 * @param [phi] Friction angle in degrees. When given, the retained pressure is Ka·gamma·H: the alternate method.
 * @example =SHORING.CLAY_D(11, 130, 625, 4/7, 250) → 21.546
 */
export function CLAY_D(
  H: number,
  gamma: number,
  c: number,
  f: number,
  ps?: number,
  phi?: number,
): number {
  ({ H, gamma, c, ps } = inOneSystem({ H, gamma, c, ps }));
  return clayCantilever({
    height: numberArg('H', H, POSITIVE),
    unitWeight: numberArg('gamma', gamma, POSITIVE),
    cohesion: numberArg('c', c, POSITIVE),
    arching: numberArg('f', f, FRACTION),
    surcharge: optionalNumberArg('ps', ps, NON_NEGATIVE) ?? 0,
    phi: optionalAngleArg('phi', phi, { above: 0, max: 60 }),
  });
}

/**
 * Theoretical embedment of a temporary cantilever pile by AASHTO allowable stress (Caltrans Problem 10-7).
 * @customfunction
 * @param H Height of the excavation.
 * @param gamma Unit weight of the retained soil.
 * @param Ka Active earth pressure coefficient.
 * @param Kp Passive earth pressure coefficient.
 * @param b Effective pile width, in the unit of S.
 * @param N Passive width over pile width. N·b is held to the spacing.
 * @param S Pile spacing.
 * @param [ps] Uniform lateral surcharge pressure above the excavation. Default 0.
 * @example =SHORING.AASHTO_D(11, 110, 0.8, 3.4, 1.33, 2.56, 7, 100) → 16.548
 */
export function AASHTO_D(
  H: number,
  gamma: number,
  Ka: number,
  Kp: number,
  b: number,
  N: number,
  S: number,
  ps?: number,
): number {
  ({ H, gamma, b, S, ps } = inOneSystem({ H, gamma, b, S, ps }));
  const spacing = numberArg('S', S, POSITIVE);
  return aashtoCantilever({
    height: numberArg('H', H, POSITIVE),
    unitWeight: numberArg('gamma', gamma, POSITIVE),
    ka: numberArg('Ka', Ka, POSITIVE),
    kp: numberArg('Kp', Kp, POSITIVE),
    pileWidth: numberArg('b', b, { above: 0, max: spacing }),
    capability: numberArg('N', N, POSITIVE),
    spacing,
    surcharge: optionalNumberArg('ps', ps, NON_NEGATIVE) ?? 0,
  });
}

/**
 * Depth D below cut B-B: the physical root of Chouery's quartic.
 * @customfunction
 * @param P Shear Vmax at cut B-B.
 * @param M Moment at cut B-B.
 * @param Pf Net passive load gradient in front, p1·d1 − pa·d2.
 * @param Pb Net passive load gradient behind, p2·d1 − pa·d2.
 * @param wf Net passive load in front at cut B-B; 0 in case 1.
 * @param wb Net passive load behind at cut B-B.
 * @example =SHORING.CHOUERY_D(20.131, 120.998, 1.13, 1.13, 0, 15.2) → 14.05
 */
export function CHOUERY_D(
  P: number,
  M: number,
  Pf: number,
  Pb: number,
  wf: number,
  wb: number,
): number {
  ({ P, M, Pf, Pb, wf, wb } = inOneSystem({ P, M, Pf, Pb, wf, wb }));
  return quarticRoot(quarticTerms(P, M, Pf, Pb, wf, wb));
}

/**
 * Chouery's safety factors on overturning and on shear at a chosen depth.
 * @customfunction
 * @param P Shear Vmax at cut B-B.
 * @param M Moment at cut B-B.
 * @param Pf Net passive load gradient in front, p1·d1 − pa·d2.
 * @param Pb Net passive load gradient behind, p2·d1 − pa·d2.
 * @param wf Net passive load in front at cut B-B; 0 in case 1.
 * @param wb Net passive load behind at cut B-B.
 * @param D0 The chosen depth below cut B-B.
 * @example =SHORING.CHOUERY_FACTORS(20.131, 120.998, 1.13, 1.13, 0, 15.2, 18.268) → 3.68 | Overturning factor
 */
export function CHOUERY_FACTORS(
  P: number,
  M: number,
  Pf: number,
  Pb: number,
  wf: number,
  wb: number,
  D0: number,
): unknown[][] {
  ({ P, M, Pf, Pb, wf, wb, D0 } = inOneSystem({ P, M, Pf, Pb, wf, wb, D0 }));
  const factors = quarticFactors(quarticTerms(P, M, Pf, Pb, wf, wb), numberArg('D0', D0, POSITIVE));
  return [
    ['Overturning factor', factors.overturning, ''],
    ['Shear factor', factors.shear, ''],
  ];
}
