import type { Segment } from './diagram';

/** The smaller of two slopes that agree in sign, and otherwise 0. */
const gentler = (a: number, b: number) => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

/**
 * The pressure whose resultant down to each depth is the force given there. It is exact for a
 * straight diagram, never overshoots at a step, and keeps one sign between two depths. It runs on
 * below the last depth.
 */
export function pressureOf(depths: readonly number[], forces: readonly number[]): Segment[] {
  const parts = depths.slice(1).map((bottom, i) => {
    const top = depths[i]!;
    return {
      top,
      bottom,
      middle: (top + bottom) / 2,
      mean: (forces[i + 1]! - forces[i]!) / (bottom - top),
    };
  });
  const slopes = parts
    .slice(1)
    .map((to, i) => (to.mean - parts[i]!.mean) / (to.middle - parts[i]!.middle));
  return parts.map(({ top, bottom, middle, mean }, i) => {
    if (i === parts.length - 1) return { top, bottom: Infinity, start: mean, slope: 0 };
    const slope = gentler(slopes[i]!, slopes[i === 0 ? 1 : i - 1] ?? 0);
    const held = gentler(slope, (Math.sign(slope) * Math.abs(mean)) / (middle - top));
    return { top, bottom, start: mean - held * (middle - top), slope: held };
  });
}
