/** The inputs of the apparent pressure method. src/tables/fields/apparent.ts describes each. */

export const ENVELOPES = ['GEC 4', 'Caltrans', 'Peck'] as const;
export type EnvelopeSource = (typeof ENVELOPES)[number];

export const LOAD_METHODS = ['Tributary area', 'Hinge'] as const;
export type LoadMethod = (typeof LOAD_METHODS)[number];

export const TOE_METHODS = ['Moment balance', 'Wang-Reese', 'No reaction'] as const;
export type ToeMethod = (typeof TOE_METHODS)[number];

export interface ApparentInputs {
  envelope: EnvelopeSource;
  apparentPressure?: number;
  envelopeFactor: number;
  stiffClayFactor: number;
  loadMethod: LoadMethod;
  toeMethod: ToeMethod;
  wedgeSpread: number;
  /** Without it, they are checked. */
  checkStages?: 'Yes' | 'No';
  overExcavation: number;
  excavationWidth?: number;
  excavationLength?: number;
  heaveNc?: number;
  heaveSurcharge?: number;
  testFactor: number;
  testKp?: number;
  sptN?: number;
  skinFriction?: number;
  endBearing?: number;
  deadLoad: number;
}
