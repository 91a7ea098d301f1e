/** The inputs of a wall on springs. src/tables/fields/springs.ts describes each. */

export interface SpringInputs {
  /** Where a wall that is designed by another method takes its deflection from. */
  movement?: 'Method' | 'Springs';
  /** Feet: from the wall to the near side, from there to the far side, and up to the eaves. */
  buildingDistance?: number;
  buildingWidth?: number;
  buildingHeight?: number;
  /** Feet, to its centre. */
  trackDistance?: number;
}

export const DENSITIES = ['Loose', 'Medium', 'Dense'] as const;

export interface SpringLayer {
  k0?: number;
  /** pci. */
  springModulus?: number;
  /** psi, constrained. */
  soilModulus?: number;
  blowCount?: number;
  relativeDensity?: (typeof DENSITIES)[number];
}

/** Along one support. */
export interface SupportStressing {
  /** lb/in. */
  stiffness?: number;
  lockOff?: number;
}
