/** The critical surface of a slope. */
import { searchBlocks } from './blocks';
import { searchCircles } from './circles';
import type { StabilityMethod } from './equilibrium';
import { Slicer } from './slices';
import { type Slip, slipOn } from './slip';
import { levelAt, type Slope } from './slope';
import { anchorEnds, boundariesUnder, type Extent, sizeOf, Trials } from './trials';

/** Each wider search goes four times as far, and counts only if it lowers the factor by this share. */
const [WIDENINGS, SETTLED] = [3, 0.004];

export interface Critical {
  /** None where no surface has a factor. */
  slip?: Slip;
  /** The factor was still falling at the widest search, as it does in an endless slope of clay. */
  isUnbounded: boolean;
  /** How many surfaces were tried. */
  tried: number;
}

/** Past every layer, anchor, load and corner of the ground that is near enough to matter. */
export function extentOf(slope: Slope, scale = 1): Extent {
  const { tip, ground, strips, firmLevel } = slope;
  const size = sizeOf(slope);
  const ends = anchorEnds(slope);
  const near = (distances: number[]) => Math.max(0, ...distances.filter((d) => d < 50 * size));
  const far = near(
    [...ends, ...ground, ...strips.map(({ to }) => ({ x: to }))].map(({ x }) =>
      Math.abs(x - tip.x),
    ),
  );
  const deep = near(
    [...boundariesUnder(slope, firmLevel), ...ends.map(({ y }) => y)].map((y) => tip.y - y),
  );
  const depth = Math.min(tip.y - firmLevel, scale * Math.max(1.5 * deep + 1.5 * size, far / 2));
  return { reach: scale * (3 * size + 1.5 * far) + 2 * depth, floor: tip.y - depth };
}

/** Searches again, further, for as long as the critical circle is at the edge of the search. */
export function criticalCircle(slope: Slope, method: StabilityMethod): Critical {
  const trials = new Trials(new Slicer(slope), method);
  const { tip, ground, soils, firmLevel, kh } = slope;
  // Ground that slopes or is shaken without end can have a second, lower hollow far beyond the first.
  const { reach } = extentOf(slope);
  const slopesOn = [-1, 1].some(
    (side) => levelAt(ground, tip.x + side * reach) !== levelAt(ground, tip.x + side * 2 * reach),
  );
  const mayFall =
    slopesOn || (kh > 0 && firmLevel === -Infinity && soils.at(-1)!.friction < 4 * kh);
  let slip: Slip | undefined;
  let before = Infinity;
  for (let round = 0; round <= WIDENINGS; round++) {
    const extent = extentOf(slope, 4 ** round);
    searchCircles(trials, extent);
    const { lowest, count: tried } = trials;
    const isLower = lowest && lowest.factor < (1 - SETTLED) * (slip?.factor ?? Infinity);
    if (isLower) slip = slipOn(trials.slicer, lowest.surface, method);
    const isAtEdge =
      isLower &&
      slip!.outline.some(
        ({ x, y }) =>
          Math.abs(x - tip.x) > 0.6 * extent.reach ||
          (extent.floor > firmLevel + 1e-6 && tip.y - y > 0.9 * (tip.y - extent.floor)),
      );
    if (!isAtEdge && !(mayFall && round < WIDENINGS - 1))
      return { slip, isUnbounded: false, tried };
    if (round === WIDENINGS - 1 && slip) before = slip.factor;
  }
  return { slip, isUnbounded: slip!.factor < 0.99 * before, tried: trials.count };
}

/** By Spencer's method. `circleFactor` is that of the critical circle. */
export function criticalBlock(slope: Slope, circleFactor: number): Slip | undefined {
  const trials = new Trials(new Slicer(slope), 'Spencer');
  searchBlocks(trials, extentOf(slope), circleFactor);
  return trials.lowest && slipOn(trials.slicer, trials.lowest.surface, 'Spencer');
}
