import { show } from '../model/bounds';
import { InputError } from '../model/errors';

/**
 * Passive arching capability of granular soil: 0.08·φ, at most 3.
 * φ in degrees, above 0. Caltrans Trenching and Shoring Manual, chapter 10, Table 10-1.
 */
export function granularArchingCapability(phi: number): number {
  return Math.min(0.08 * phi, 3);
}

/**
 * Arching factor f = capability·b/S, at most 1 so that neighbouring piles do not share soil.
 * Effective pile width b and spacing S in one unit, b ≤ S. Caltrans chapter 10, "Adjustments".
 */
export function archingFactor(capability: number, width: number, spacing: number): number {
  if (width > spacing) {
    throw new InputError(
      `b is ${show(width)}; it must be at most the spacing S (${show(spacing)}). ` +
        'If b is in inches and S in feet, divide b by 12.',
    );
  }
  return Math.min(1, (capability * width) / spacing);
}

/** Cohesion, psf, at which soft clay becomes medium: an unconfined strength of 1,000 psf. */
const MEDIUM_CLAY_COHESION = 500;

/**
 * Passive arching capability of clay, from its cohesion in psf before any safety factor. Caltrans
 * Table 10-1 gives 2 for medium and stiffer clay, and "1 to 2" for softer clay, taken here as 1.
 */
export function cohesiveArchingCapability(cohesion: number): number {
  // The margin keeps a cohesion converted from kPa on the same side of the step.
  return cohesion >= MEDIUM_CLAY_COHESION * (1 - 1e-9) ? 2 : 1;
}

/**
 * Critical height Hc = 4c/γ, at which clay has no net passive resistance below the excavation.
 * Any consistent units. Caltrans chapter 10, cohesive soil.
 */
export function criticalHeight(cohesion: number, unitWeight: number): number {
  return (4 * cohesion) / unitWeight;
}

/** The capability of any soil: by φ where it has friction, and never less than the pile's own width. */
export function archingCapabilityOf(phi: number, cohesion: number): number {
  if (phi === 0 && cohesion > 0) return cohesiveArchingCapability(cohesion);
  return Math.max(1, granularArchingCapability(phi));
}
