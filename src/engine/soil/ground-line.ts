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

/** The corners, with one more wherever the line crosses one of these rises. */
function cutAt(corners: readonly Corner[], rises: readonly number[]): Corner[] {
  return corners.flatMap((to, i) => {
    const from = corners[i - 1] ?? to;
    const crossings = rises
      .map((rise) => ({ rise, share: (rise - from.rise) / (to.rise - from.rise) }))
      .filter(({ share }) => share > 0 && share < 1)
      .sort((a, b) => a.share - b.share);
    const run = to.distance - from.distance;
    return [
      ...crossings.map(({ rise, share }) => ({ distance: from.distance + share * run, rise })),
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
  const corners = cornersOf(wall, side);
  if (side === 'Behind')
    return corners.map(({ distance, rise }) => ({ distance, depth: 0 - rise }));
  const undug = wall.height - excavation;
  return cutAt(corners, undug > 0 ? [0, undug] : []).map(({ distance, rise }) => ({
    distance,
    depth: rise < 0 ? excavation - rise : Math.min(excavation, wall.height - rise),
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
    last[side] = distance;
  });
}
