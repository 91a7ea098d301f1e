/** The forces in one pile, as every method hands them to the checks, the diagrams and the sheets. */

/** The state of one pile at one depth: lb/ft, lb, ft-lb and inches. Signs as in statics/beam.ts. */
export interface ProfilePoint {
  depth: number;
  load: number;
  shear: number;
  moment: number;
  deflection: number;
}

/** One force on a pile, for the equilibrium table: lb, positive toward the excavation. */
export interface ForceRow {
  name: string;
  force: number;
  /** Of its line of action. */
  depth: number;
}

/** The magnitudes that the ground puts on a pile, unfactored: ft, lb and ft-lb. */
export interface LateralDemand {
  /** Anywhere along the pile. */
  moment: number;
  /** Above the excavation, where soil does not brace the pile. */
  exposedMoment: number;
  shear: number;

  /** The longest of: head to first support, between supports, last support to zero net pressure. */
  unbracedLength: number;
}

export interface PileDemand extends LateralDemand {
  /** Compression; negative for tension. */
  axial: number;
}
