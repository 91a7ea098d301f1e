/**
 * The section of a designed wall, for a scatter chart. A chart has a fixed set of series, so each
 * part is one unbroken line, which goes back over itself or along the pile where it must branch.
 */
import type { Solution } from '../../engine/design/result';
import type { Side } from '../../engine/model/inputs/ground-line';
import type { Load, Wall } from '../../engine/model/wall';
import { groundLine, withCornersAt } from '../../engine/soil/ground-line';
import { frontWaterLevel } from '../../engine/soil/strata';
import { cooperStrip } from '../../engine/soil/surcharge-formulas';
import { coversGround } from '../../engine/soil/surcharges';
import type { Spill } from '../cells';
import { tableSpill } from './results';
import {
  groundCorners,
  isOnWall,
  type Member,
  membersOf,
  pointAlong,
  type Position,
  reachOf,
  surfaceAt,
  surfaceBetween,
} from './wall-geometry';

/** In the order of the spill's pairs of columns. */
export const SKETCH_PARTS = [
  'Layers',
  'Surcharges',
  'Water',
  'Ground',
  'Supports',
  'Pile',
  'Dimensions',
] as const;

/** Of the pile's length: the least ground shown in front and behind, and the size of a mark. */
const [IN_FRONT, BEHIND, MARK] = [0.6, 0.8, 0.025];

interface View {
  wall: Wall;
  tip: number;
  left: number;
  right: number;
}

/** The distances between which a load bears. One that runs on has only its start. */
function extentOf({ type, from, to }: Load): [number, number] {
  if (type === 'Uniform') return [0, 0];
  const half = type === 'Railroad' ? cooperStrip(1).width / 2 : 0;
  return [from - half, type === 'Strip' ? (to ?? from) : from + half];
}

/** How far from the wall a level runs before it comes out of the ground, up to `edge`. */
function daylight(wall: Wall, side: Side, depth: number, edge: number): number {
  const line = withCornersAt(groundLine(wall, side), [depth]);
  return Math.min(edge, line.find((point) => point.depth >= depth)?.distance ?? edge);
}

function layerLines({ wall, tip, left, right }: View): Position[] {
  let depth = 0;
  return wall.layers.slice(0, -1).flatMap(({ thickness = Infinity }): Position[] => {
    depth += thickness;
    if (depth > tip) return [];
    const front =
      depth > surfaceAt(wall, -Number.MIN_VALUE)[1] ? -daylight(wall, 'Front', depth, -left) : 0;
    return [0, daylight(wall, 'Behind', depth, right), front, 0].map((distance) => [
      distance,
      depth,
    ]);
  });
}

/** A box on the ground for a load with a width, and an arrow for one with none. */
function surchargeLines({ wall, tip, right }: View, loads: readonly Load[]): Position[] {
  const mark = MARK * tip;
  return loads.flatMap((load): Position[] => {
    const runsOn = coversGround(load);
    const [from, to] = runsOn ? [extentOf(load)[0], right] : extentOf(load);
    const [near, far] = [surfaceAt(wall, from), surfaceAt(wall, to)];
    const base = ([x, y]: Position): Position => [x, runsOn || load.depth === 0 ? y : load.depth];
    const above = ([x, y]: Position, rise: number, across = 0): Position => [x + across, y - rise];
    const [foot, end] = [base(near), base(far)];
    const bends = surfaceBetween(wall, 0, to)
      .filter(([x]) => x > from && x < to)
      .map(base);
    const top = [foot, ...bends, end].map((point) => above(point, 2 * mark));
    const outline =
      to > from
        ? [foot, ...top, end, ...[...bends].reverse(), foot]
        : [
            foot,
            above(foot, 5 * mark),
            foot,
            above(foot, 2 * mark, -mark),
            foot,
            above(foot, 2 * mark, mark),
            foot,
          ];
    // Each load is reached from the wall along the ground, where the ground hides the line.
    const path = surfaceBetween(wall, 0, from).filter(([x]) => x > 0 && x < from);
    const start: Position[] = path.length > 0 ? [[0, 0], ...path] : [];
    return [...start, near, ...outline, near, ...[...start].reverse()];
  });
}

function waterLine({ wall, tip, left, right }: View): Position[] {
  const [inFront, behind] = [frontWaterLevel(wall, wall.height), wall.waterBehind];
  const level = (depth: number, ...distances: number[]) =>
    depth <= tip ? distances.map((distance): Position => [distance, depth]) : [];
  return [...level(inFront, left, 0), ...level(behind, 0, right)];
}

/** A tieback's bond length is drawn as a box. */
function supportLines({ wall, tip }: View, members: readonly Member[]): Position[] {
  return members.flatMap((member): Position[] => {
    const { type, length, unbonded } = member;
    const [head, end] = [0, reachOf(member, wall) ?? (IN_FRONT * tip) / 2].map((distance) =>
      pointAlong(member, distance),
    ) as [Position, Position];
    if (type !== 'Tieback' || length === undefined || unbonded === undefined)
      return [head, end, head];
    const start = pointAlong(member, unbonded);
    const beside = ([x, y]: Position, side: number): Position => [x, y + (side * MARK * tip) / 2];
    const bond = [beside(start, 1), beside(end, 1), beside(end, -1), beside(start, -1)];
    return [head, start, ...bond, start, head];
  });
}

/** An upright line at the left, ticked at the top of the wall, the excavation and the tip. */
function dimensionLine({ wall, tip, left }: View): Position[] {
  return [0, wall.height, tip].flatMap((depth) =>
    [0, -1, 1, 0].map((side): Position => [left + side * MARK * tip, depth]),
  );
}

/** Two columns for each part. A part repeats its last point to the foot; one that is absent is 0, 0. */
export function sketchSpill(design: Solution & { wall: Wall }): Spill {
  const { wall, pile } = design;
  const tip = wall.height + pile.embedment;
  const members = membersOf(wall, design);
  const loads = wall.loads.filter((load) => !isOnWall(load));
  const distances = [
    ...members.map((member) => pointAlong(member, reachOf(member, wall) ?? 0)[0]),
    ...loads.flatMap(extentOf),
    ...groundCorners(wall, 2 * tip),
  ].map((distance) => 1.1 * distance);
  const [left, right] = [
    Math.min(-IN_FRONT * tip, ...distances),
    Math.max(BEHIND * tip, ...distances),
  ];
  const view = { wall, tip, left, right };
  const lines: Record<(typeof SKETCH_PARTS)[number], Position[]> = {
    Layers: layerLines(view),
    Surcharges: surchargeLines(view, loads),
    Water: waterLine(view),
    Ground: surfaceBetween(wall, left, right),
    Supports: supportLines(view, members),
    Pile: [
      [0, 0],
      [0, tip],
    ],
    Dimensions: dimensionLine(view),
  };
  const rows = Math.max(...Object.values(lines).map((line) => line.length));
  const columns = SKETCH_PARTS.flatMap((part) =>
    ['distance', 'depth'].map((name, axis) => {
      const line = lines[part];
      return [
        `${part} ${name}`,
        'length',
        (row: number) => (line[row] ?? line.at(-1))?.[axis] ?? 0,
      ] as const;
    }),
  );
  return tableSpill([...Array(rows).keys()], columns, wall.units);
}
