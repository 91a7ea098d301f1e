/* eslint-disable @typescript-eslint/no-explicit-any -- Excel's metadata knows a mixed range only as any[][]. */
import { POSITIVE } from '../../engine/model/bounds';
import { reportPile, solveStablePile } from '../../engine/methods/py/describe';
import { LONGEST_EMBEDMENT } from '../../engine/methods/py/pile';
import { pMultiplier } from '../../engine/methods/py/shaft';
import { pyCurveSpill, pyLengthsSpill, pyProfileSpill } from '../../tables/spills/py';
import { reportSpill } from '../../tables/spills/results';
import { numberArg } from '../arguments';
import { inOneSystem } from '../consistent-units';
import { pileArgs, shaftArgs } from '../py-arguments';

/**
 * Head deflection, moment and shear of a free-headed steel pile on p-y springs. Spills label, value and unit.
 * @customfunction
 * @param H Height from the pile head to the design grade, ft or m.
 * @param D Embedment below the design grade, ft or m.
 * @param Ix Moment of inertia of the steel, in⁴ or cm⁴.
 * @param b Shaft diameter, in or mm.
 * @param pm p-multiplier, at most 1. It acts in soil, not in rock.
 * @param wTop Load on the pile at its head, lb/ft or kN/m.
 * @param wBottom Load on the pile at the design grade, lb/ft or kN/m.
 * @param layers From the grade down, under headers: Model, Thickness, Effective weight, Phi, k, Cohesion, e50, qu, Rock modulus, RQD, krm.
 * @param [units] US (default) or SI.
 * @example =SHORING.PY_PILE(12, 20, 1330, 30, 0.86189, 500, 3380, {"Model","Effective weight","Phi","k";"API sand",120,34,90}) → 1.525 | Head deflection
 */
export function PY_PILE(
  H: number,
  D: number,
  Ix: number,
  b: number,
  pm: number,
  wTop: number,
  wBottom: number,
  layers: any[][],
  units?: string,
): any[][] {
  const { ground, pile, report } = pileArgs(H, D, Ix, b, pm, wTop, wBottom, layers, units);
  reportPile(ground, pile, report);
  return reportSpill(report);
}

/**
 * Deflection, moment, shear and load of a pile on p-y springs, by depth from its head.
 * @customfunction
 * @param H Height from the pile head to the design grade, ft or m.
 * @param D Embedment below the design grade, ft or m.
 * @param Ix Moment of inertia of the steel, in⁴ or cm⁴.
 * @param b Shaft diameter, in or mm.
 * @param pm p-multiplier, at most 1. It acts in soil, not in rock.
 * @param wTop Load on the pile at its head, lb/ft or kN/m.
 * @param wBottom Load on the pile at the design grade, lb/ft or kN/m.
 * @param layers From the grade down, under headers: Model, Thickness, Effective weight, Phi, k, Cohesion, e50, qu, Rock modulus, RQD, krm.
 * @param [units] US (default) or SI.
 * @example =SHORING.PY_PROFILE(12, 20, 1330, 30, 0.86189, 500, 3380, {"Model","Effective weight","Phi","k";"API sand",120,34,90}) → 1.525 | 0 | Deflection
 */
export function PY_PROFILE(
  H: number,
  D: number,
  Ix: number,
  b: number,
  pm: number,
  wTop: number,
  wBottom: number,
  layers: any[][],
  units?: string,
): any[][] {
  const { pile, report } = pileArgs(H, D, Ix, b, pm, wTop, wBottom, layers, units);
  return pyProfileSpill(solveStablePile(pile, report), report.units);
}

/**
 * Head deflection, moment and shear against embedment, from near the shortest stable length up to D.
 * @customfunction
 * @param H Height from the pile head to the design grade, ft or m.
 * @param D The longest embedment to try, ft or m.
 * @param Ix Moment of inertia of the steel, in⁴ or cm⁴.
 * @param b Shaft diameter, in or mm.
 * @param pm p-multiplier, at most 1. It acts in soil, not in rock.
 * @param wTop Load on the pile at its head, lb/ft or kN/m.
 * @param wBottom Load on the pile at the design grade, lb/ft or kN/m.
 * @param layers From the grade down, under headers: Model, Thickness, Effective weight, Phi, k, Cohesion, e50, qu, Rock modulus, RQD, krm.
 * @param [units] US (default) or SI.
 * @example =SHORING.PY_LENGTHS(12, 20, 1330, 30, 0.86189, 500, 3380, {"Model","Effective weight","Phi","k";"API sand",120,34,90}) → 1.525 | 20 | Head deflection
 */
export function PY_LENGTHS(
  H: number,
  D: number,
  Ix: number,
  b: number,
  pm: number,
  wTop: number,
  wBottom: number,
  layers: any[][],
  units?: string,
): any[][] {
  const { pile, report } = pileArgs(H, D, Ix, b, pm, wTop, wBottom, layers, units);
  return pyLengthsSpill(pile, report);
}

/**
 * The p-y curve that the solver uses at one depth, with the p-multiplier. Spills y and p.
 * @customfunction
 * @param z Depth below the design grade, ft or m. On a boundary, the layer below.
 * @param b Shaft diameter, in or mm.
 * @param pm p-multiplier, at most 1. It acts in soil, not in rock.
 * @param layers The layers, as for PY_PILE.
 * @param [units] US (default) or SI.
 * @example =SHORING.PY_CURVE(20, 30, 1, {"Model","Effective weight","Cohesion";"Soft clay",50,500}) → 11250 | 6 | p
 */
export function PY_CURVE(
  z: number,
  b: number,
  pm: number,
  layers: any[][],
  units?: string,
): any[][] {
  const { shaft, required, report } = shaftArgs(b, pm, layers, units);
  const depth = required('z', z, 'length', { min: 0, max: LONGEST_EMBEDMENT });
  return pyCurveSpill(shaft, depth, report.units);
}

/**
 * The p-multiplier for one row of shafts: min(1, 0.64·(S/b)^0.34) (Ohio DOT).
 * @customfunction
 * @param S Spacing of the shafts.
 * @param b Shaft diameter, in the unit of S.
 * @example =SHORING.PY_MULTIPLIER(6, 2.5) → 0.86189
 */
export function PY_MULTIPLIER(S: number, b: number): number {
  ({ S, b } = inOneSystem({ S, b }));
  return pMultiplier(numberArg('S', S, POSITIVE), numberArg('b', b, POSITIVE));
}
