/** The search for a block that slides along a weak layer, between an active and a passive wedge. */
import { descend } from '../../statics/simplex';
import { levelAt, type Point, type Slope, type Surface } from './slope';
import { anchorEnds, boundariesUnder, type Extent, sizeOf, type Trials } from './trials';

const [MOST_LEVELS, STARTS] = [24, 4];
/** Radians: how far a wedge may turn from 45° ± φ/2. */
const MOST_TURN = 0.4;

/** Levels just inside the weaker soil at each change of soil under the tip, and on firm ground. */
export function weakLevels(slope: Slope, floor: number): number[] {
  const { soils, tip, ground, firmLevel } = slope;
  const hair = 1e-5 * sizeOf(slope);
  const under = new Set(boundariesUnder(slope, floor));
  const sides = soils.flatMap((soil, i) => {
    const level = soil.top && levelAt(soil.top, tip.x);
    if (level === undefined || !under.has(level)) return [];
    const above = soils[i - 1]!;
    const stress = above.unitWeight * (levelAt(ground, tip.x) - level);
    // Which is weaker may differ between the ground behind and the lighter ground in front.
    const [a, b] = [stress, stress / 4].map(
      (σ) => (soil.cohesion + σ * soil.friction) / (above.cohesion + σ * above.friction),
    ) as [number, number];
    return [
      { level: level + hair, contrast: Math.max(a, b) },
      { level: level - hair, contrast: 1 / Math.min(a, b) },
    ];
  });
  const levels = sides
    .filter(({ contrast }) => contrast > 1)
    .sort((a, b) => b.contrast - a.contrast)
    .slice(0, MOST_LEVELS)
    .map(({ level }) => level);
  // A weak layer that holds the tip, or lies on firm ground, has no boundary at the level that matters.
  if (soils.length > 1 && firmLevel >= floor) levels.push(firmLevel + hair);
  return levels.filter((level) => level <= tip.y);
}

/** From a point up to `top`, turning at each soil. `side` is 1 for the active wedge and −1 for the passive. */
function wedge(slope: Slope, from: Point, top: number, side: number, turn: number, k: number): Point[] {
  const corners = [from];
  for (let i = slope.soils.length - 1; i >= 0; i--) {
    const soil = slope.soils[i]!;
    const { x, y } = corners.at(-1)!;
    const level = soil.top ? levelAt(soil.top, slope.tip.x) : top;
    if (level <= y) continue;
    const angle = Math.PI / 4 + (side * Math.atan(k * soil.friction)) / 2 + turn;
    corners.push({ x: x + (side * (level - y)) / Math.tan(Math.max(0.05, Math.min(1.45, angle))), y: level });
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
  const blockOf = (y: number, at: readonly number[]): Surface => {
    const front = tip.x + Math.max(-reach, size * at[0]!);
    const back = Math.max(front + 0.01 * size, tip.x + Math.min(reach, size * at[1]!));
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
