/** An I-shape encased in a round shaft of plain concrete, with no studs. Inches, lb and psi. */
import { bracketedRoot } from '../../statics/roots';
import type { Section } from '../sections';
import type { Steel } from './aisc360';

const [PEAK_STRAIN, CRUSHING_STRAIN] = [0.002, 0.003];
const SLICES = 24;

/** Hognestad's parabola to 0.85·f′c, and level after it. */
function concreteStress(strain: number, fc: number): number {
  const share = Math.min(1, strain / PEAK_STRAIN);
  return 0.85 * fc * share * (2 - share);
}

/**
 * The moment, in in-lb, at which the tension flange first yields or the concrete crushes. Plane
 * sections stay plane and the concrete takes no tension. AISC 360-22 I3.3 allows no more than first
 * yield to an encased member without steel anchors.
 */
export function encasedMoment(
  section: Section,
  { Fy, E }: Steel,
  diameter: number,
  fc: number,
): number {
  const { d, bf, tf, tw, A, Ix } = section;
  const radius = diameter / 2;
  if (radius <= d / 2) return Fy * section.Sx;
  /** With the neutral axis `axis` toward the compressed face from the centre. */
  function stateAt(axis: number) {
    const curvature = Math.min(Fy / E / (d / 2 + axis), CRUSHING_STRAIN / (radius - axis));
    let [force, moment] = [-E * curvature * A * axis, E * curvature * Ix];
    for (const [from, to, steel] of [
      [0, d / 2 - tf, tw],
      [d / 2 - tf, d / 2, bf],
      [d / 2, radius, 0],
    ] as const) {
      const start = Math.max(from, axis);
      const step = (to - start) / SLICES;
      for (let i = 0; step > 0 && i < SLICES; i++) {
        const y = start + (i + 0.5) * step;
        const width = Math.max(0, 2 * Math.sqrt(radius ** 2 - y ** 2) - steel);
        const push = concreteStress(curvature * (y - axis), fc) * width * step;
        force += push;
        moment += push * y;
      }
    }
    return { force, moment };
  }
  return stateAt(bracketedRoot((axis) => stateAt(axis).force, 0, radius)).moment;
}
