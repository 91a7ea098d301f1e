/** The inputs of overall stability. src/tables/fields/stability.ts describes each. */

export const STABILITY_CHOICES = ['No', 'Bishop', 'Spencer'] as const;

export interface StabilityInputs {
  overallStability: (typeof STABILITY_CHOICES)[number];
  /** The factors required, in place of those for the wall's service. */
  stabilityFactor?: number;
  seismicStabilityFactor?: number;
  kranzFactor?: number;
  /** Below the top of the wall. No slip surface goes under it. */
  firmDepth?: number;
}

export interface StabilitySupport {
  /** Along one tieback or strut, in place of its design load. */
  stabilityForce?: number;
}
