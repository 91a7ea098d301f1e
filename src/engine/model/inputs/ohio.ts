import type { Layering } from './py';

export const OVERTURNING_OPTIONS = ['Deflection', 'Moment equilibrium', 'Both'] as const;

export interface OhioInputs {
  nearPavement?: 'Yes' | 'No';
  overturning: (typeof OVERTURNING_OPTIONS)[number];
  /** Inches. */
  largestShaft?: number;
  pMultiplier?: number;
  layering: Layering;
}

export interface OhioLayer {
  /** psf. */
  rockShearStrength?: number;
}
