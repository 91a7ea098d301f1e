/** What every search shares: its limits, and the lowest sound surface that it has met. */
import { balance, LEAST_M_ALPHA, type StabilityMethod } from './equilibrium';
import type { Slicer } from './slices';
import { levelAt, pointOn, type Slope, type Surface } from './slope';

/** How far a search goes behind the tip, along the ground, and the lowest level that it reaches. */
export interface Extent {
  reach: number;
  floor: number;
}

export class Trials {
  /** Only a surface that converged, with a sound mα, is ever kept. */
  lowest?: { surface: Surface; factor: number };
  count = 0;

  constructor(
    readonly slicer: Slicer,
    readonly method: StabilityMethod,
  ) {}

  /** The factor, raised where mα is too low so that a search is led back; Infinity if there is none. */
  rate(surface: Surface | undefined): number {
    if (!surface) return Infinity;
    this.count++;
    const found = balance(this.slicer, surface, this.method);
    if (!found) return Infinity;
    const { factor, leastM } = found;
    if (leastM < LEAST_M_ALPHA) return factor * (1.001 + 4 * (LEAST_M_ALPHA - leastM));
    if (factor < (this.lowest?.factor ?? Infinity)) this.lowest = { surface, factor };
    return factor;
  }
}

/** The level of the top of each soil under the tip, from the highest down. */
export const boundariesUnder = ({ soils, tip }: Slope, floor: number): number[] =>
  soils
    .flatMap(({ top }) => (top ? levelAt(top, tip.x) : []))
    .filter((y) => y <= tip.y && y > floor);

export const anchorEnds = ({ anchors }: Slope) =>
  anchors.map((anchor) => pointOn(anchor, anchor.freeLength + anchor.bondLength));

/** The height of the wall down to its tip, or that of a bare slope. */
export function sizeOf({ ground, tip }: Slope): number {
  const wall = levelAt(ground, tip.x) - tip.y;
  return wall > 0 ? wall : Math.max(...ground.map(({ y }) => y)) - tip.y;
}
