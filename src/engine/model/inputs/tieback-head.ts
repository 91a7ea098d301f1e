/** A tieback's tendon, tests and connection. src/tables/fields/tieback-head.ts describes each. */

export const CONNECTIONS = ['Wale', 'Through pile', 'Beside pile'] as const;

/** Sizes are in inches. */
export interface TiebackHeadInputs {
  tendon?: string;
  lockOffFactor: number;
  /** Feet. */
  jackLength: number;
  connection?: (typeof CONNECTIONS)[number];
  headGap: number;
  plateThickness?: number;
  /** 0 forbids them. */
  stiffenerThickness?: number;
  weldSize?: number;
}
