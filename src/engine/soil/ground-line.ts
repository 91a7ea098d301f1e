/** The surface of the ground on each side of the wall, in feet. */
import { tanDeg } from '../model/angles';
import { InputError } from '../model/errors';
import type { Side } from '../model/inputs/ground-line';
import { formatQuantity } from '../model/units';
import type { Wall } from '../model/wall';

export interface SurfacePoint {
  /** From the wall, on the side in question, so never negative. */
  distance: number;
  /** Below the top of the wall, so negative on a slope that rises behind it. */
  depth: number;
}

/**
 * Corners from the wall outward. The first is at the wall, two at one distance make a vertical
 * step, and the ground is level past the last.
 */
export type GroundLine = readonly SurfacePoint[];

/** Feet. An endless slope is drawn this far, which no wedge or slip surface reaches. */
export const ENDLESS = 100_000;

type Corner = { distance: number; rise: number };

const typedOn = (wall: Wall, side: Side) => wall.ground.filter((point) => point.side === side);

/** True where the ground is neither level nor one endless slope, as it was given. */
export const hasGroundLine = (wall: Wall, side: Side): boolean =>
  wall.ground.some((point) => point.side === side && point.rise !== 0) ||
  (side === 'Behind' && wall.backSlope !== 0 && wall.backSlopeHeight !== undefined);

function cornersOf(wall: Wall, side: Side): Corner[] {
  const atWall = { distance: 0, rise: 0 };
  const typed = typedOn(wall, side);
  if (typed.some(({ rise }) => rise !== 0))
    return typed[0]!.distance > 0 ? [atWall, ...typed] : typed;
  const gradient = tanDeg(side === 'Behind' ? wall.backSlope : -wall.frontSlope);
  if (gradient === 0) return [atWall];
  const height = (side === 'Behind' && wall.backSlopeHeight) || Infinity;
  const distance = Math.min(ENDLESS, height / Math.abs(gradient));
  return [atWall, { distance, rise: distance * gradient }];
}

/** The line, with a corner wherever it crosses one of these depths. */
export function withCornersAt(line: GroundLine, depths: readonly number[]): GroundLine {
  return line.flatMap((to, i) => {
    const from = line[i - 1] ?? to;
    const crossings = depths
      .map((depth) => ({ depth, share: (depth - from.depth) / (to.depth - from.depth) }))
      .filter(({ share }) => share > 0 && share < 1)
      .sort((a, b) => a.share - b.share);
    const run = to.distance - from.distance;
    return [
      ...crossings.map(({ depth, share }) => ({ distance: from.distance + share * run, depth })),
      to,
    ];
  });
}

/**
 * The surface on one side, with the wall dug to `excavation`. A berm is ground that is never dug, so
 * it stays where it is and shows only once the cut is below its top. Ground that falls away in front
 * falls as far from the floor of every stage, as `Front slope` does.
 */
export function groundLine(wall: Wall, side: Side, excavation = wall.height): GroundLine {
  const datum = side === 'Behind' ? 0 : wall.height;
  const finished = cornersOf(wall, side).map(({ distance, rise }) => ({
    distance,
    depth: datum - rise,
  }));
  if (side === 'Behind' || excavation === datum) return finished;
  return withCornersAt(finished, [excavation, datum]).map(({ distance, depth }) => ({
    distance,
    depth: depth > datum ? excavation + depth - datum : Math.min(excavation, depth),
  }));
}

/** The depth of the surface at a distance from the wall; at a vertical step, on its far side. */
export function surfaceDepth(line: GroundLine, distance: number): number {
  const next = line.findIndex((point) => point.distance > distance);
  if (next <= 0) return line.at(next)!.depth;
  const [from, to] = [line[next - 1]!, line[next]!];
  const share = (distance - from.distance) / (to.distance - from.distance);
  return from.depth + share * (to.depth - from.depth);
}

/** The mean depth of the surface from the wall out to a distance. */
export function meanDepth(line: GroundLine, reach: number): number {
  const points = [
    ...line.filter(({ distance }) => distance <= reach),
    { distance: reach, depth: surfaceDepth(line, reach) },
  ];
  const area = points.reduce((sum, to, i) => {
    const from = points[i - 1] ?? to;
    return sum + ((from.depth + to.depth) / 2) * (to.distance - from.distance);
  }, 0);
  return area / reach;
}

/** The depth of the lowest ground in front within a distance of the wall, and at least of the excavation. */
export function lowestInFront(wall: Wall, excavation: number, reach: number): number {
  const line = groundLine(wall, 'Front', excavation);
  const within = line.filter(({ distance }) => distance <= reach).map(({ depth }) => depth);
  return Math.max(excavation, surfaceDepth(line, reach), ...within);
}

/** Degrees: the Back slope, where it runs on without end. Wedges take the place of one that does not. */
export const endlessSlope = (wall: Wall): number =>
  wall.backSlopeHeight === undefined ? wall.backSlope : 0;

/** Refuses points that describe no ground, or that contradict a slope. */
export function validateGroundLines(wall: Wall): void {
  const length = (feet: number) => formatQuantity(feet, 'length', wall.units);
  const last: Partial<Record<Side, number>> = {};
  wall.ground.forEach(({ side, distance, rise }, row) => {
    const refuse = (label: string, reason: string) =>
      new InputError(`${label} of ground point ${row + 1} ${reason}.`, {
        table: 'ground',
        label,
        row,
      });
    const [slope, angle] =
      side === 'Behind' ? ['Back slope', wall.backSlope] : ['Front slope', wall.frontSlope];
    if (angle !== 0)
      throw refuse('Side', `is ${side}, where the wall has a ${slope} too; keep one`);
    if (distance < (last[side] ?? 0)) {
      throw refuse(
        'Distance',
        `is ${length(distance)}, less than the one before; list each side from the wall outward`,
      );
    }
    if (distance === 0 && last[side] !== undefined)
      throw refuse('Distance', 'is blank or 0; only the first point of a side may be at the wall');
    if (distance === 0 && (side === 'Behind' ? rise !== 0 : rise < 0)) {
      const meets = side === 'Behind' ? 'at its top' : 'at or above the excavation';
      throw refuse(
        'Rise',
        `is ${length(rise)} at the wall, but the ground must meet the wall ${meets}. Give a Distance, or change the Height`,
      );
    }
    if (side === 'Front' && distance === 0 && rise >= wall.height)
      throw refuse(
        'Rise',
        `is ${length(rise)}; a berm must be lower than the Height (${length(wall.height)})`,
      );
    const buried = wall.supports.find(
      ({ depth }) => depth > wall.height - rise && depth < wall.height,
    );
    if (side === 'Front' && distance === 0 && buried)
      throw refuse(
        'Rise',
        `is ${length(rise)}, which buries the support at ${length(buried.depth)}; lower the berm`,
      );
    last[side] = distance;
  });
}
