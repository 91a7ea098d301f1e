/** The ground above the excavation, as the lagging and the supports see it. */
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
  /** Degrees by which a ground line lays the failure plane flatter than that of level ground. */
  wedgeFlattening?: number;
}
