/** Finds where a function of one number is zero, and where it only seems to be. */

/** NaN where it has no value. */
export type Curve = (x: number) => number;

export interface Interval {
  low: number;
  high: number;
}

export interface Feature {
  /** A `break` changes sign at a pole or a jump. A `touch` and a `flat` are zero without crossing. */
  kind: 'root' | 'break' | 'touch' | 'flat';
  x: number;
  rises: boolean;
}

type Point = readonly [x: number, y: number];

const HALVINGS = 80;
const SAMPLES = 2048;
/** Of each kind of search. A curve with more is periodic or noisy, and needs a narrower range. */
export const MAX_FEATURES = 24;

/** Closer together near `low`, as small roots need. A `fraction` of 1 is `high`. */
export const placeIn = ({ low, high }: Interval, fraction: number) =>
  low + (high - low) * fraction ** 2;

/** The last place from `a` towards `b` where `holds` does. */
function edge(a: number, b: number, holds: (x: number) => boolean): number {
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (a + b) / 2;
    if (holds(middle)) a = middle;
    else b = middle;
  }
  return a;
}

/** At a root the curve is far nearer zero than just beside it. At a pole or a jump it is not. */
function crossing(f: Curve, [[a, ya], [b]]: readonly [Point, Point]): Feature {
  const x = edge(a, b, (place) => f(place) * Math.sign(ya) > 0);
  const beside = Math.max(Math.abs(x) * 1e-7, (b - a) * 1e-5);
  const [before, after] = [f(x - beside), f(x + beside)];
  const isRoot =
    Math.sign(before) * Math.sign(after) < 0 &&
    Math.abs(f(x)) < 1e-2 * Math.min(Math.abs(before), Math.abs(after));
  return { kind: isRoot ? 'root' : after === 0 ? 'flat' : 'break', x, rises: ya < 0 };
}

function signChanges(points: readonly Point[]) {
  const signed = points.filter(([, y]) => y !== 0);
  const pairs = signed.slice(1).map((point, i) => [signed[i]!, point] as const);
  return pairs.filter(([[, a], [, b]]) => Math.sign(a) * Math.sign(b) < 0);
}

/** Where the curve comes nearest to zero, or goes furthest past it, between two points. */
function dip(f: Curve, [a, ya]: Point, [b]: Point): Point {
  for (let i = 0; i < HALVINGS; i++) {
    const [left, right] = [a + (b - a) / 3, b - (b - a) / 3];
    if ((f(left) - f(right)) * Math.sign(ya) < 0) b = right;
    else a = left;
  }
  return [a, f(a)];
}

/** In order. It looks between its samples too: into each dip, and up to each edge of an error. */
export function featuresIn(f: Curve, range: Interval): Feature[] {
  const points = Array.from({ length: SAMPLES }, (_, i): Point => {
    const x = placeIn(range, (i + 1) / SAMPLES);
    return [x, f(x)];
  });
  const between: Point[] = [];
  const zeros: Feature[] = [];
  let searches = 0;
  points.slice(1, -1).forEach(([x, y], i) => {
    const [before, after] = [points[i]!, points[i + 2]!];
    if (y === 0 && before[1] === 0) {
      if (points[i - 1]?.[1] !== 0) zeros.push({ kind: 'flat', x: before[0], rises: false });
    } else if (Number.isNaN(y) !== Number.isNaN(after[1]) && searches++ < MAX_FEATURES) {
      const [inside, outside] = Number.isNaN(y) ? [after[0], x] : [x, after[0]];
      const last = edge(inside, outside, (place) => !Number.isNaN(f(place)));
      between.push([last, f(last)]);
    } else if (
      y / before[1] >= 0 &&
      y / before[1] < 0.9 &&
      y / after[1] >= 0 &&
      y / after[1] <= 1
    ) {
      if (before[1] * after[1] < 0 || searches++ >= MAX_FEATURES) return;
      const lowest = dip(f, before, after);
      const depth = lowest[1] / before[1];
      if (Math.abs(depth) < 1e-6) zeros.push({ kind: 'touch', x: lowest[0], rises: false });
      else between.push(lowest);
    }
  });
  const changes = signChanges([...points, ...between].sort(([a], [b]) => a - b));
  const crossings = changes.slice(0, MAX_FEATURES + 1).map((pair) => crossing(f, pair));
  return [...crossings.filter(({ kind }) => kind !== 'flat' || zeros.length === 0), ...zeros].sort(
    (a, b) => a.x - b.x,
  );
}

/** The roots of either sign whose size is most like `scale`, likest first, from 1e-9 to 1e15. */
export function rootsAround(f: Curve, scale: number): number[] {
  const sizes = Array.from({ length: 1201 }, (_, i) => 10 ** (i / 50 - 9));
  sizes.push(scale * 0.998, scale * 1.002);
  sizes.sort((a, b) => a - b);
  const distance = (x: number) => Math.abs(Math.log(Math.abs(x) / scale));
  return [sizes, sizes.map((size) => -size).reverse()]
    .flatMap((places) => signChanges(places.map((x) => [x, f(x)])))
    .sort(([[a]], [[b]]) => distance(a) - distance(b))
    .slice(0, MAX_FEATURES)
    .map((pair) => crossing(f, pair))
    .flatMap(({ kind, x }) => (kind === 'root' ? [x] : []));
}

/** The next of 1, 2, 5, 10 and so on. */
function roundedUp(size: number): number {
  const exponent = Math.floor(Math.log10(size));
  return [1, 2, 5, 10].map((lead) => Number(`${lead}e${exponent}`)).find((x) => x >= size)!;
}

/** From 0 to five times the roots that are like the first, so that they have room to move. */
export function rangeFor(roots: readonly number[], scale: number): Interval {
  const side = roots.length > 0 && roots.every((x) => x < 0) ? -1 : 1;
  const sizes = roots.map((x) => x * side).filter((size) => size > 0);
  const first = sizes[0] ?? 2 * scale;
  const alike = sizes.filter((size) => size < 300 * first);
  const end = roundedUp(5 * Math.max(first, ...(alike.length > 4 ? [] : alike)));
  return side > 0 ? { low: 0, high: end } : { low: -end, high: 0 };
}
