/** What a soils report gives in place of a soil's own properties. src/tables/fields/report.ts describes each. */

export const SEISMIC_SHAPES = ['Uniform', 'Inverted triangle', 'Triangle'] as const;

/** Feet and psf. */
export interface ReportInputs {
  maxPassive?: number;
  trafficReach?: number;
  upperRamp?: number;
  lowerRamp?: number;
  allowableSkinFriction?: number;
  allowableEndBearing?: number;
}

/** Equivalent fluid pressures, in pcf, beside the plain active and passive ones. */
export interface ReportLayer {
  allowablePassiveFluid?: number;
  submergedActiveFluid?: number;
  activeFluidWithWater?: number;
  submergedPassiveFluid?: number;
}
