/** The search for a block that slides along a weak layer, between an active and a passive wedge. */
import { descend } from '../../statics/simplex';
import { levelAt, type Point, type Slope, type Surface } from './slope';
import { anchorEnds, boundariesUnder, type Extent, sizeOf, type Trials } from './trials';

const [MOST_LEVELS, STARTS] = [24, 4];
const LEAST_CONTRAST = 1.05;
/** Radians: how far a wedge may turn from 45° ± φ/2. */
const MOST_TURN = 0.4;

interface WeakLevel {
  level: number;
  /** Of the weak soil above that level. A shorter block would be two wedges, which a circle does better. */
  thickness: number;
}

/**
 * The top and the base of each weak layer at or under the tip, the weakest first. A layer is weak where
 * the ground between it and the floor of the cut is stronger than it would be in that ground's place.
 */
function weakLevels(slope: Slope, floor: number): WeakLevel[] {
  const { soils, tip, ground, firmLevel } = slope;
  const hair = 1e-5 * sizeOf(slope);
  const [surface, cut] = [levelAt(ground, tip.x), levelAt(ground, tip.x - hair)];
  const tops = soils.map(({ top }) => (top ? levelAt(top, tip.x) : Infinity));
  const levels = [tip.y, ...boundariesUnder(slope, floor)].flatMap((y) => [y + hair, y - hair]);
  if (firmLevel >= floor) levels.push(firmLevel + hair);
  return levels
    .filter((level) => level <= tip.y && level > firmLevel)
    .map((level) => {
      const index = tops.filter((top) => top > level).length - 1;
      const weak = soils[index]!;
      let [own, inItsPlace] = [0, 0];
      soils.slice(0, index + 1).forEach((soil, i) => {
        const [top, base] = [Math.min(cut, tops[i]!), Math.max(level, tops[i + 1] ?? level)];
        const stress = (soil.unitWeight * (surface + cut - top - base)) / 2;
        own += Math.max(0, top - base) * (soil.cohesion + stress * soil.friction);
        inItsPlace += Math.max(0, top - base) * (weak.cohesion + stress * weak.friction);
      });
      return { level, thickness: Math.min(cut, tops[index]!) - level, contrast: own / inItsPlace };
    })
    .filter(({ contrast }) => contrast > LEAST_CONTRAST)
    .sort((a, b) => b.contrast - a.contrast)
    .slice(0, MOST_LEVELS);
}

/** From a point up to `top`, turning at each soil. `side` is 1 for the active wedge and −1 for the passive. */
function wedge(
  slope: Slope,
  from: Point,
  top: number,
  side: number,
  turn: number,
  k: number,
): Point[] {
  const corners = [from];
  for (let i = slope.soils.length - 1; i >= 0; i--) {
    const soil = slope.soils[i]!;
    const { x, y } = corners.at(-1)!;
    const level = soil.top ? levelAt(soil.top, slope.tip.x) : top;
    if (level <= y) continue;
    const angle = Math.PI / 4 + (side * Math.atan(k * soil.friction)) / 2 + turn;
    corners.push({
      x: x + (side * (level - y)) / Math.tan(Math.max(0.05, Math.min(1.45, angle))),
      y: level,
    });
  }
  return corners;
}

/** `factor` is about what is expected, and sets the friction that the wedges start from. */
export function searchBlocks(trials: Trials, { reach, floor }: Extent, factor: number): void {
  const { slope } = trials.slicer;
  const { tip, ground } = slope;
  const size = sizeOf(slope);
  const top = Math.min(Math.max(...ground.map(({ y }) => y)), tip.y + 4 * reach) + size;
  const k = 1 / Math.max(1, factor);
  const turn = (angle: number) => Math.max(-MOST_TURN, Math.min(MOST_TURN, angle));
  const blockOf = ({ level: y, thickness }: WeakLevel, at: readonly number[]): Surface => {
    const front = tip.x + Math.max(-reach, size * at[0]!);
    const back = Math.max(front + thickness, tip.x + Math.min(reach, size * at[1]!));
    return {
      corners: [
        ...wedge(slope, { x: front, y }, top, -1, turn(at[2]!), k).reverse(),
        ...wedge(slope, { x: back, y }, top, 1, turn(at[3]!), k),
      ],
    };
  };

  const marks = [...anchorEnds(slope), ...ground, ...slope.strips.map(({ to }) => ({ x: to }))]
    .map(({ x }) => (x - tip.x) / size)
    .filter((x) => Math.abs(x) * size < reach)
    .slice(0, 16);
  const fronts = [-0.05, -0.4, -1, ...marks.filter((x) => x < 0).slice(0, 3)];
  const backs = [0.1, 0.4, 0.8, 1.5, 3, ...marks.filter((x) => x > 0).flatMap((x) => [x, x - 0.5])];
  const starts = weakLevels(slope, floor).flatMap((level) => {
    const rate = (at: readonly number[]) => trials.rate(blockOf(level, at));
    // The best of each length, since an anchor puts a ridge between short blocks and long ones.
    return backs.map((back) =>
      fronts
        .map((front) => [front, back, 0, 0])
        .map((at) => ({ rate, at, value: rate(at) }))
        .reduce((least, next) => (next.value < least.value ? next : least)),
    );
  });
  starts.sort((a, b) => a.value - b.value);
  for (const { rate, at, value } of starts.slice(0, STARTS)) {
    if (!(value < 1.3 * starts[0]!.value)) break;
    const first = descend(rate, at, [-0.2, 0.2, -0.12, -0.12], 5e-4);
    if (first.value < 1.02 * (trials.lowest?.factor ?? Infinity))
      descend(rate, first.at, [0.1, -0.1, 0.08, 0.08], 1e-4);
  }
}
