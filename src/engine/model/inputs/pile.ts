/** The steel of a pile. src/tables/fields/pile.ts describes each input. */

export const PILE_CODES = [
  'AISC ASD',
  'AISC LRFD',
  'AISC 9th',
  'Allowable Sx',
  'Allowable Zx',
] as const;
export type PileCode = (typeof PILE_CODES)[number];

export const SECTION_FAMILIES = ['HP and W', 'HP', 'W', 'Pipe', 'Twin channel', 'Any'] as const;

/** Inches, lb and psi, but for the unbraced length in ft and the weight in lb/ft. */
export interface PileInputs {
  section?: string;
  stockSections?: string;
  sectionFamily?: (typeof SECTION_FAMILIES)[number];
  maxSectionDepth?: number;
  /** Between the webs of twin channels. */
  channelGap?: number;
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

/** psi. */
export const STEEL_MODULUS = 29e6;
