import { factorOf, isAashtoLrfd } from '../../model/design-code';
import { InputError } from '../../model/errors';
import type { AgencyInputs, CodeInputs } from '../../model/inputs/load-cases';
import type { PileCode, PileInputs } from '../../model/inputs/pile';
import { traitsOf } from '../../model/methods';
import { yieldStressOf } from '../../model/multiples';
import { formatQuantity } from '../../model/units';
import type { GeometryInputs, Wall } from '../../model/wall';

import { PHI, type Steel } from './aisc360';
import { basicStress } from './aisc9';

/** As much of a wall as its pile's checks read. */
export type PileWall = PileInputs &
  CodeInputs &
  Pick<AgencyInputs, 'overstress' | 'allowableShear'> &
  Pick<GeometryInputs, 'units' | 'holeDiameter'> &
  Partial<Pick<Wall, 'method' | 'spacing' | 'pileWidth'>>;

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

export const AISC_360 = 'AISC 360-22';
export const AISC_1989 = 'AISC ASD 9th edition';

/** Whether the wall's code works from nominal strengths, not from an allowable stress. */
export function usesAisc360(wall: PileWall): boolean {
  const code = pileCodeOf(wall);
  return code === 'AISC ASD' || code === 'AISC LRFD';
}

export const isLrfd = (wall: PileWall): boolean => pileCodeOf(wall) === 'AISC LRFD';
export const loadFactorOf = (wall: PileWall): number => (isLrfd(wall) ? wall.steelLoadFactor : 1);

/** What multiplies every allowable strength. */
export const overstressOf = (wall: PileWall): number => (isLrfd(wall) ? 1 : (wall.overstress ?? 1));

/** AASHTO LRFD has resistance factors of its own. */
export const phiOf = (wall: PileWall, action: 'flexure' | 'axial'): number =>
  isAashtoLrfd(wall) ? factorOf(wall, `${action}Resistance`) : PHI;
