/**
 * The search for the critical circle. A circle is named by where it enters the ground behind, how far
 * its base leans from the vertical there, and its radius. Circles that share the first two lie one
 * inside another, so the tip, the floor and the overhang are each a plain bound.
 */
import { descend, type Vertex } from '../../statics/simplex';
import { type Circle, levelAt, type Point, type Slope } from './slope';
import { anchorEnds, boundariesUnder, type Extent, sizeOf, type Trials } from './trials';

/** Radians from the vertical. */
const LEANS = [0, 0.3, 0.6, 0.9];
const [MOST_LEVELS, MOST_MARKS, STARTS, FINALISTS] = [24, 16, 7, 3];

interface Entry extends Point {
  sin: number;
  cos: number;
}

/** The radius of one family of circles, before it is bounded. */
type Family = (entry: Entry) => number;

function radiusThrough({ x, y, sin, cos }: Entry, point: Point): number {
  const inward = (x - point.x) * cos + (point.y - y) * sin;
  return inward > 0 ? ((x - point.x) ** 2 + (y - point.y) ** 2) / (2 * inward) : Infinity;
}

const radiusDownTo = ({ y, sin }: Entry, level: number) => (y - level) / (1 - sin);

/** The ground behind the tip, measured along its surface. */
class Path {
  readonly corners: (Point & { along: number })[];

  constructor({ ground, tip }: Slope) {
    this.corners = [{ x: tip.x, y: levelAt(ground, tip.x), along: 0 }];
    for (const { x, y } of ground.filter((point) => point.x > tip.x)) {
      const last = this.corners.at(-1)!;
      this.corners.push({ x, y, along: last.along + Math.hypot(x - last.x, y - last.y) });
    }
  }

  entry(along: number, lean: number): Entry {
    let i = this.corners.length - 1;
    while (i > 0 && this.corners[i]!.along > along) i--;
    const from = this.corners[i]!;
    const to = this.corners[i + 1];
    const share = to ? (along - from.along) / (to.along - from.along) : 0;
    return {
      x: to ? from.x + share * (to.x - from.x) : from.x + along - from.along,
      y: to ? from.y + share * (to.y - from.y) : from.y,
      sin: Math.sin(lean),
      cos: Math.cos(lean),
    };
  }

  alongAt(x: number): number {
    const next = this.corners.findIndex((corner) => corner.x > x);
    const from = this.corners.at(next > 0 ? next - 1 : next)!;
    const to = this.corners[next];
    const stretch = to && next > 0 ? (to.along - from.along) / (to.x - from.x) : 1;
    return from.along + (x - from.x) * stretch;
  }
}

function spaced(from: number, to: number, ratio: number): number[] {
  const count = Math.max(1, Math.ceil(Math.log(to / from) / Math.log(ratio)));
  return Array.from({ length: count + 1 }, (_, i) => from * (to / from) ** (i / count));
}

const thinned = <T>(all: readonly T[], most: number): T[] =>
  all.filter((_, i) => i % Math.ceil(all.length / most) === 0);

/** The base of each soil that lies on a stronger one, the most marked first. */
function hardLevels(slope: Slope, floor: number): number[] {
  const { soils, tip, ground } = slope;
  const under = new Set(boundariesUnder(slope, floor));
  const gains = soils.flatMap((soil, i) => {
    const level = soil.top && levelAt(soil.top, tip.x);
    if (level === undefined || !under.has(level)) return [];
    const above = soils[i - 1]!;
    const stress = above.unitWeight * (levelAt(ground, tip.x) - level);
    const gainAt = (σ: number) =>
      (soil.cohesion + σ * soil.friction) / (above.cohesion + σ * above.friction);
    return { level, gain: Math.max(gainAt(stress), gainAt(stress / 20)) };
  });
  return gains
    .filter(({ gain }) => gain > 1)
    .sort((a, b) => b.gain - a.gain)
    .slice(0, MOST_LEVELS)
    .map(({ level }) => level);
}

/**
 * Scans the circles through the tip, through the end of each anchor, and down to each of several
 * levels; descends from the lowest hollows of those scans; and frees the radius of the best.
 */
export function searchCircles(trials: Trials, { reach, floor }: Extent): void {
  const { slope } = trials.slicer;
  const { tip } = slope;
  const size = sizeOf(slope);
  const path = new Path(slope);
  const ends = anchorEnds(slope);

  const entryAt = (at: readonly number[]) =>
    path.entry(Math.min(reach, Math.exp(at[0]!)), Math.min(1.5, Math.abs(at[1]!)));
  const circleOf = (entry: Entry, wanted: number): Circle | undefined => {
    const least = radiusThrough(entry, tip);
    const most = radiusDownTo(entry, floor);
    const radius = Math.max(least, Math.min(wanted, most));
    const centre = { x: entry.x - radius * entry.cos, y: entry.y + radius * entry.sin };
    return least <= most && radius > 0 ? { centre, radius } : undefined;
  };

  const depths = spaced(0.25 * size, Math.max(0.25 * size, tip.y - floor), 2.2);
  const levels = [...hardLevels(slope, floor), ...depths.map((depth) => tip.y - depth)];
  const families: Family[] = [
    () => 0,
    ...[...new Set(levels)].map((level) => (entry: Entry) => radiusDownTo(entry, level)),
    ...thinned(ends, 6).map((end) => (entry: Entry) => radiusThrough(entry, end)),
  ];
  const marks = [
    ...slope.strips.map(({ to }) => path.alongAt(to)),
    ...path.corners.map(({ along }) => along),
    ...ends.map(({ x }) => 1.05 * path.alongAt(x)),
  ].filter((along) => along > 0.3 * size && along < reach);
  const stations = [...spaced(0.5 * size, reach, 1.4), ...thinned(marks, MOST_MARKS)]
    .map(Math.log)
    .sort((a, b) => a - b);

  const hollows = families.flatMap((family, index) => {
    const scan = stations.map((station) =>
      LEANS.map((lean) => {
        const entry = entryAt([station, lean]);
        const radius = family(entry);
        const isRepeat = index > 0 && radius <= radiusThrough(entry, tip);
        return isRepeat ? Infinity : trials.rate(circleOf(entry, radius));
      }),
    );
    const lows = scan.map((row) => Math.min(...row));
    return lows.flatMap((value, i) =>
      value < (lows[i - 1] ?? Infinity) && value <= (lows[i + 1] ?? Infinity)
        ? { family, value, at: [stations[i]!, LEANS[scan[i]!.indexOf(value)]!] }
        : [],
    );
  });

  const byValue = (a: Vertex, b: Vertex) => a.value - b.value;
  const settled = hollows
    .sort(byValue)
    .filter(({ value }, i) => i < STARTS && value < 1.5 * hollows[0]!.value)
    .map(({ family, at }) => {
      const rate = (each: readonly number[]) => {
        const entry = entryAt(each);
        return trials.rate(circleOf(entry, family(entry)));
      };
      return { family, ...descend(rate, at, [-0.12, 0.12], 2e-4) };
    })
    .sort(byValue)
    .filter(({ value }, i, all) => i === 0 || value > 1.0005 * all[i - 1]!.value);

  const rateFree = (at: readonly number[]) => {
    const entry = entryAt(at);
    return trials.rate(circleOf(entry, radiusThrough(entry, tip) * (1 + Math.abs(at[2]!))));
  };
  for (const { family, at, value } of settled.slice(0, FINALISTS)) {
    if (value > 1.1 * settled[0]!.value) break;
    const entry = entryAt(at);
    const excess = circleOf(entry, family(entry))!.radius / radiusThrough(entry, tip) - 1;
    let best: Vertex = { at: [...at, excess], value };
    // A simplex can fold flat along a crease, so it is opened again for as long as that helps.
    for (let round = 0, step = 0.06; round < 4; round++, step *= -1) {
      const before = best.value;
      best = descend(rateFree, best.at, [step, step, step], 1e-4);
      if (best.value > 0.9995 * before) break;
    }
  }
}
