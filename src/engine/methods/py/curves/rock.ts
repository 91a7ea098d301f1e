/** Static curves for rock. ft, lb and psf. */
import type { PyLayer } from '../layers';
import { type CurveFamily, PowerCurve, PSF_PER_PSI, TableCurve } from './curve';

/** Strong rock is taken to fracture at this deflection, in shaft diameters. */
export const FRACTURE_DEFLECTION = 0.0024;

/** Reese (1997), in FHWA GEC 9 (2018), Appendix A. Meant for qu of 73 to 725 psi. */
export function weakRock({ qu, rockModulus, rqd, krm }: PyLayer, b: number): CurveFamily {
  const strength = (1 - ((2 / 3) * rqd) / 100) * qu * PSF_PER_PSI;
  return ({ belowRockSurface: zr }) =>
    new PowerCurve(
      strength * b * Math.min(1 + (1.4 * zr) / b, 5.2),
      krm * b,
      4,
      rockModulus * PSF_PER_PSI * Math.min(100 + (400 * zr) / (3 * b), 500),
    );
}

/** Reese and Nyman: slopes of 2000·su and 100·su up to su·b, with su = qu/2. */
export function strongRock({ qu }: PyLayer, b: number): CurveFamily {
  const ultimate = (qu / 2) * PSF_PER_PSI * b;
  const curve = new TableCurve(
    [0, 0.0004 * b, FRACTURE_DEFLECTION * b],
    [0, 0.8 * ultimate, ultimate],
  );
  return () => curve;
}
