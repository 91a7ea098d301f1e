import { InputError } from '../../model/errors';
import { formatQuantity } from '../../model/units';
import type { GeometryInputs } from '../../model/wall';
import { basicStress } from './aisc9';
import type { Steel } from './aisc360';

export const PILE_CODES = [
  'AISC ASD',
  'AISC LRFD',
  'AISC 9th',
  'Allowable Sx',
  'Allowable Zx',
] as const;
export type PileCode = (typeof PILE_CODES)[number];

export const SECTION_FAMILIES = ['HP and W', 'HP', 'W', 'Pipe', 'Any'] as const;

/** Inches, lb and psi, but for the unbraced length in ft and the weight in lb/ft. */
export interface PileInputs {
  section?: string;
  stockSections?: string;
  sectionFamily?: (typeof SECTION_FAMILIES)[number];
  maxSectionDepth?: number;
  yieldStress?: number;
  steelModulus: number;
  deflectionLimit?: number;
  pileCode?: PileCode;
  allowableStress?: number;
  steelSafetyFactor?: number;
  /** Sideways only. 0 is braced throughout. */
  unbracedLength?: number;
  steelLoadFactor: number;
  sectionDepth?: number;
  flangeWidth?: number;
  flangeThickness?: number;
  webThickness?: number;
  sectionArea?: number;
  sectionIx?: number;
  sectionSx?: number;
  sectionZx?: number;
  sectionIy?: number;
  sectionJ?: number;
  sectionWeight?: number;
}

/** As much of a wall as its pile's checks read. */
export type PileWall = PileInputs &
  Pick<GeometryInputs, 'units' | 'holeDiameter'> &
  Partial<Pick<GeometryInputs, 'method'>>;

export const STEEL_MODULUS = 29e6;
/** On earth pressure, in ASCE 7 strength design. */
export const STEEL_LOAD_FACTOR = 1.6;
const PDH_SAFETY_FACTOR = 1.5;

export function yieldStressOf(wall: Pick<PileWall, 'yieldStress' | 'method'>): number {
  return wall.yieldStress ?? (wall.method === 'p-y' ? 50_000 : 36_000);
}

export function steelOf(wall: PileWall): Steel {
  return { Fy: yieldStressOf(wall), E: wall.steelModulus };
}

export function pileCodeOf(wall: Pick<PileWall, 'pileCode' | 'method'>): PileCode {
  return wall.pileCode ?? (wall.method === 'PDH' ? 'Allowable Zx' : 'AISC ASD');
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
