/** Where a wall's supports and loads lie, in feet, for the drawings of the pane and the sheet. */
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
