import { InputError } from '../../model/errors';
import type { AgencyInputs, CodeInputs } from '../../model/inputs/load-cases';
import type { PileCode, PileInputs } from '../../model/inputs/pile';
import { traitsOf } from '../../model/methods';
import { yieldStressOf } from '../../model/multiples';
import { formatQuantity } from '../../model/units';
import type { GeometryInputs } from '../../model/wall';
import type { Steel } from './aisc360';
import { basicStress } from './aisc9';

/** As much of a wall as its pile's checks read. */
export type PileWall = PileInputs &
  CodeInputs &
  Pick<AgencyInputs, 'overstress' | 'allowableShear'> &
  Pick<GeometryInputs, 'units' | 'holeDiameter'> &
  Partial<Pick<GeometryInputs, 'method'>>;

/** On earth pressure, in ASCE 7 strength design. */
export const STEEL_LOAD_FACTOR = 1.6;
const PDH_SAFETY_FACTOR = 1.5;

export { yieldStressOf };

export function steelOf(wall: PileWall): Steel {
  return { Fy: yieldStressOf(wall), E: wall.steelModulus };
}

/** A typed allowable stress picks the code that uses one and still checks lateral buckling. */
export function pileCodeOf(wall: PileWall): PileCode {
  const hasAllowable = (wall.allowableStress ?? wall.steelSafetyFactor) !== undefined;
  return (
    wall.pileCode ?? traitsOf(wall).defaults?.pileCode ?? (hasAllowable ? 'AISC 9th' : 'AISC ASD')
  );
}

/** Fb of the three allowable-stress codes, before any reduction for buckling. */
export function allowableStressOf(wall: PileWall): number {
  const { allowableStress, steelSafetyFactor, units } = wall;
  const Fy = yieldStressOf(wall);
  if (allowableStress === undefined) {
    if (steelSafetyFactor !== undefined) return Fy / steelSafetyFactor;
    return pileCodeOf(wall) === 'Allowable Zx' ? Fy / PDH_SAFETY_FACTOR : basicStress(Fy);
  }
  if (steelSafetyFactor === undefined && allowableStress <= Fy) return allowableStress;
  const show = (stress: number) => formatQuantity(stress, 'stress', units);
  throw new InputError(
    steelSafetyFactor === undefined
      ? `Allowable stress is ${show(allowableStress)}; it must be at most the yield stress, ${show(Fy)}.`
      : 'Allowable stress and Steel safety factor are both given; keep one.',
    { table: 'inputs', label: 'Allowable stress' },
  );
}
