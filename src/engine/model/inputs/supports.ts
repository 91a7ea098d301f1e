/** What the supports of a wall are made of. src/tables/fields/support-members.ts describes each. */
import type { TiebackHeadInputs } from './tieback-head';

/** The columns of one support, beyond its depth, type and angle. */
export interface SupportMember {
  /** Of a strut or raker: a steel shape, or a timber such as "12x12". */
  section?: string;
  /** Of a strut or raker, between its ends. */
  length?: number;
  unbondedLength?: number;
  bondLength?: number;
  /** In place of the wall's. */
  bondStress?: number;
  /** In place of the wall's. */
  tendon?: string;
  /** The tendon's specified minimum tensile strength. */
  tendonStrength?: number;
}

export const UNBONDED_RULES = ['Strand', 'Bar', 'Wedge only'] as const;
export type UnbondedRule = (typeof UNBONDED_RULES)[number];

export interface TiebackInputs {
  bondStress?: number;
  /** Inches. */
  bondDiameter?: number;
  loadTransfer?: number;
  bondFactor: number;
  unbondedRule: UnbondedRule;
}

export interface BracingInputs {
  supportSpacing?: number;
  supportOffset: number;
  /** In psi, of steel struts, rakers and wales. */
  supportYield: number;
  waleSection?: string;
  waleSpans?: 'Simple' | 'Continuous' | 'Two piles';
}

/** Sizes of members are in inches and stresses in psi. */
export interface RakerInputs {
  padBearing?: number;
  padWidth?: number;
  padLength?: number;
  padNgq?: number;
  padThickness: number;
  corbelSize: number;
  postFc: number;
  postModulus: number;
  padFb: number;
  padFv: number;
  corbelFb: number;
  corbelCrushing: number;
}

export type SupportInputs = TiebackInputs & TiebackHeadInputs & BracingInputs & RakerInputs;
