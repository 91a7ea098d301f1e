/** A slope cut once into upright columns in which every line is straight, so that slicing is quick. */
import { levelAt, type Polyline, type Slope, type Soil } from './slope';

/** y = level + gradient·x. */
export interface Line {
  level: number;
  gradient: number;
}

/** One soil, wholly above or below the water. Its line is its top. */
export interface Band extends Line {
  soil: Soil;
  unitWeight: number;
  /** Polynomials in x: the weight of the soil above it on a unit width, and that times its y. */
  weightAbove: readonly [number, number];
  momentAbove: readonly [number, number, number];
}

export interface Column {
  left: number;
  right: number;
  /** From the ground down. */
  bands: readonly Band[];
  water?: Line;
  surcharge: number;
}

export const heightOf = ({ level, gradient }: Line, x: number): number => level + gradient * x;

/** The straight piece of a line that holds x. */
function lineThrough(line: Polyline, x: number): Line {
  const next = line.findIndex((point) => point.x > x);
  if (next <= 0) return { level: levelAt(line, x), gradient: 0 };
  const [from, to] = [line[next - 1]!, line[next]!];
  const gradient = (to.y - from.y) / (to.x - from.x);
  return { level: from.y - gradient * from.x, gradient };
}

function between(left: number, right: number): number {
  if (left === -Infinity) return right - 1;
  return right === Infinity ? left + 1 : (left + right) / 2;
}

function spansOf(edges: readonly number[]): [number, number][] {
  const sorted = [...new Set([-Infinity, ...edges, Infinity])].sort((a, b) => a - b);
  return sorted.slice(1).map((right, i) => [sorted[i]!, right]);
}

function bandsAt(slope: Slope, x: number, water?: Line): Band[] {
  const ground = lineThrough(slope.ground, x);
  const tops = slope.soils.map(({ top }) => (top ? lineThrough(top, x) : ground));
  const lines = [...tops, ...(water ? [water] : [])]
    .filter((line) => heightOf(line, x) < heightOf(ground, x))
    .sort((a, b) => heightOf(b, x) - heightOf(a, x));
  const bands: Band[] = [];
  let index = 0;
  for (const line of [ground, ...lines]) {
    const y = heightOf(line, x);
    while (tops[index + 1] && heightOf(tops[index + 1]!, x) >= y) index++;
    const soil = slope.soils[index]!;
    const { level, gradient } = line;
    const above = bands.at(-1);
    const [w0, w1] = above?.weightAbove ?? [0, 0];
    const [m0, m1, m2] = above?.momentAbove ?? [0, 0, 0];
    const [γ, a, b] = above ? [above.unitWeight, above.level, above.gradient] : [0, 0, 0];
    bands.push({
      level,
      gradient,
      soil,
      unitWeight: water && heightOf(water, x) >= y ? soil.saturatedWeight : soil.unitWeight,
      weightAbove: [w0 + γ * (a - level), w1 + γ * (b - gradient)],
      momentAbove: [
        m0 + (γ * (a * a - level * level)) / 2,
        m1 + γ * (a * b - level * gradient),
        m2 + (γ * (b * b - gradient * gradient)) / 2,
      ],
    });
  }
  return bands;
}

export function columnsOf(slope: Slope): Column[] {
  const { ground, water, soils, strips, tip } = slope;
  const lines = [ground, water, ...soils.map(({ top }) => top)].filter((line) => !!line);
  const corners = [
    tip.x,
    ...lines.flatMap((line) => (line.length > 1 ? line.map(({ x }) => x) : [])),
  ];
  const crossings = spansOf(corners).flatMap(([left, right]) => {
    const straight = lines.map((line) => lineThrough(line, between(left, right)));
    return straight
      .filter(({ gradient }) => gradient !== 0)
      .flatMap((a) => straight.map((b) => (b.level - a.level) / (a.gradient - b.gradient)))
      .filter((x) => x > left && x < right);
  });
  const edges = strips.flatMap(({ from, to }) => [from, to]);
  return spansOf([...corners, ...crossings, ...edges]).map(([left, right]) => {
    const x = between(left, right);
    const level = water && lineThrough(water, x);
    const surcharge = strips.reduce(
      (sum, { from, to, pressure }) => (from < x && x < to ? sum + pressure : sum),
      0,
    );
    return { left, right, bands: bandsAt(slope, x, level), water: level, surcharge };
  });
}
