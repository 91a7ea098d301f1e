/** The code of a design, its load cases and an agency's limits. src/tables/fields/load-cases.ts describes each. */

export const DESIGN_CODES = ['Allowable stress', 'AASHTO LRFD'] as const;

/** AASHTO LRFD Tables 3.4.1-1, 3.4.1-2 and 11.5.7-1, and Article 6.5.4.2. docs/methods/lrfd.md says which are confirmed. */
export const LRFD_FACTORS = {
  earthLoadFactor: 1.5,
  apparentLoadFactor: 1.35,
  liveLoadFactor: 1.75,
  surchargeLoadFactor: 1.5,
  leastSurchargeFactor: 0.75,
  waterLoadFactor: 1,
  deadLoadFactor: 1.25,
  seismicLiveFactor: 0.5,
  passiveResistance: 0.75,
  flexureResistance: 0.9,
  shearResistance: 1,
  axialResistance: 0.7,
  tendonResistance: 0.8,
  pulloutResistance: 0.65,
  stabilityResistance: 0.75,
};
export type LrfdFactors = typeof LRFD_FACTORS;

export interface CodeInputs extends Partial<LrfdFactors> {
  designCode?: (typeof DESIGN_CODES)[number];
}

export interface CaseInputs {
  seismicSafety?: number;
  seismicOverstress?: number;
}

/** The long-term strength of a layer, in degrees and psf. */
export interface DrainedLayer {
  drainedPhi?: number;
  drainedCohesion?: number;
}

/** Distances in feet, deflections in inches and the stress in psi. */
export interface AgencyInputs {
  overstress?: number;
  allowableShear?: number;
  fixityShare?: number;
  cantileverLimit?: number;
  deflectionCap?: number;
  structureDistance?: number;
  nearDistance?: number;
  nearDeflection?: number;
  farDistance?: number;
  farDeflection?: number;
}
