/** The soil behind the top tieback while it is tested. FHWA GEC 4 (1999), §5.11.4. */
import type { Stratum } from './retained';

/** The test load over the design load. */
export const TEST_FACTOR = 1.33;
export const TEST_SAFETY = 1.5;
/** The depth of soil that resists, over the depth of the tieback. */
export const TEST_REACH = 1.5;

export type PassiveSoil = Pick<Stratum, 'top' | 'stress' | 'effectiveWeight' | 'kp' | 'cohesion'>;

/**
 * The passive force on one spacing of wall down to 1.5 times the tieback's depth, which in one
 * sand is 1.125·Kp·γ·H1². The last soil runs on, and no pressure is over `limit`. Any consistent units.
 */
export function testResistance(
  soils: readonly PassiveSoil[],
  depth: number,
  spacing: number,
  limit = Infinity,
): number {
  let force = 0;
  soils.forEach(({ top, stress, effectiveWeight, kp, cohesion }, i) => {
    const length = Math.min(soils[i + 1]?.top ?? Infinity, TEST_REACH * depth) - top;
    if (length <= 0) return;
    const [start, gain] = [kp * stress + 2 * cohesion * Math.sqrt(kp), kp * effectiveWeight];
    const rising = Math.min(length, Math.max(0, (limit - start) / gain));
    force +=
      rising * (start + (gain * rising) / 2) + (rising < length ? (length - rising) * limit : 0);
  });
  return force * spacing;
}
