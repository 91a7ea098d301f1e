/** What every method of analysis hands to the member checks, the diagrams and the sheets. */
import type { Report } from './report';
import type { Diagram } from '../statics/diagram';

/** A stretch of one soil with no water level or excavation inside it. */
export interface Stratum {
  top: number;
  /** Infinity for the last. */
  bottom: number;
  /** Its index in the wall's layers. */
  layer: number;
  /** Total and effective unit weight behind the wall. */
  unitWeight: number;
  effectiveWeight: number;
  /** Effective vertical stress at `top`, behind the wall, without surcharge. */
  stress: number;
  /** After any railroad reduction and cohesion factor. φ is 0 where only coefficients are given. */
  phi: number;
  cohesion: number;
  /** Horizontal. Kp is as typed, or else Rankine's for level ground. */
  ka: number;
  kp: number;
}

/** The ground that a wall retains. Pressures are in psf, from the top down to the excavation. */
export interface Retained {
  height: number;
  /** The strata above the excavation. */
  strata: readonly Stratum[];
  soil: Diagram;
  /** Behind less in front. */
  water: Diagram;
  /** The lateral pressure of every load. */
  surcharge: Diagram;
  /** The earthquake's addition to `soil`. */
  seismic: Diagram;
}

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

/** The magnitudes that a pile must carry, unfactored: ft, lb and ft-lb. */
export interface PileDemand {
  /** Anywhere along the pile. */
  moment: number;
  /** Above the excavation, where soil does not brace the pile. */
  exposedMoment: number;
  shear: number;
  /** Compression from tiebacks; negative for the uplift of a raker. */
  axial: number;
  /** The longest of: head to first support, between supports, last support to zero net pressure. */
  unbracedLength: number;
}

/** A solved wall. */
export interface WallDesign {
  report: Report;
  /** From head to tip, with two points at a step. `count` is about how many points to give. */
  profile(count: number): ProfilePoint[];
  /** The forces that balance, or none for a method that is not one of limit equilibrium. */
  forces(): ForceRow[];
}
