/** Where a wall's supports and loads lie, in feet, for the drawings of the pane and the sheet. */
import type { Side } from '../../engine/model/inputs/ground-line';
import { groundLine, hasGroundLine, surfaceDepth } from '../../engine/soil/ground-line';
import { cosDeg, sinDeg } from '../../engine/model/angles';
import type { Load, Support, Wall } from '../../engine/model/wall';
import type { Solution } from '../../engine/design/result';

/** Distance behind the wall, which is negative in front; and depth below its top. */
export type Position = readonly [distance: number, depth: number];

export const isOnWall = ({ type }: Load) =>
  ['Lateral', 'Profile', 'Minimum', 'Force', 'Seismic', 'Envelope'].includes(type);

export interface Member extends Support {
  /** Along the member, where the design gives it. */
  length?: number;
  unbonded?: number;
}

/** In order of depth, as the results number them. */
export function membersOf(wall: Wall, solution: Solution | undefined): Member[] {
  return wall.supports
    .filter(({ depth }) => depth < wall.height)
    .sort((a, b) => a.depth - b.depth)
    .map((support, i) => {
      const built = solution?.supports[i];
      return {
        ...support,
        length: built?.length ?? support.length,
        unbonded: built?.unbondedLength ?? support.unbondedLength,
      };
    });
}

/** The length of a raker, down to the level of the excavation. */
export function toGround({ type, depth, angle }: Support, { height }: Wall): number | undefined {
  return type === 'Raker' && angle > 0 ? (height - depth) / sinDeg(angle) : undefined;
}

/** How far a member is known to run. A strut runs off any drawing. */
export function reachOf(member: Member, wall: Wall): number | undefined {
  return member.type === 'Tieback' ? (member.length ?? member.unbonded) : toGround(member, wall);
}

export function pointAlong({ type, depth, angle }: Support, distance: number): Position {
  return [
    (type === 'Tieback' ? 1 : -1) * distance * cosDeg(angle),
    depth + distance * sinDeg(angle),
  ];
}

/** The surface of the finished ground at a distance behind the wall, or in front where it is negative. */
export const surfaceAt = (wall: Wall, distance: number): Position => [
  distance,
  surfaceDepth(groundLine(wall, distance < 0 ? 'Front' : 'Behind'), Math.abs(distance)),
];

/** That surface from `left`, which is negative, up the face of the wall and on to `right`. */
export function surfaceBetween(wall: Wall, left: number, right: number): Position[] {
  const corners = (side: Side, sign: number, edge: number) =>
    groundLine(wall, side)
      .filter(({ distance }) => distance < sign * edge)
      .map(({ distance, depth }): Position => [sign * distance + 0, depth]);
  return [
    surfaceAt(wall, left),
    ...corners('Front', -1, left).reverse(),
    ...corners('Behind', 1, right),
    surfaceAt(wall, right),
  ];
}

/** The distances of the corners of any ground line, as far as they are worth drawing. */
export function groundCorners(wall: Wall, farthest: number): number[] {
  return (['Front', 'Behind'] as const)
    .filter((side) => hasGroundLine(wall, side))
    .flatMap((side) =>
      groundLine(wall, side).map(
        ({ distance }) => (side === 'Front' ? -1 : 1) * Math.min(distance, farthest),
      ),
    );
}
