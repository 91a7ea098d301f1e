/** Where the section of a wall lies on its drawing. One scale serves both directions. */
import { endlessSlope, hasGroundLine } from '../../../engine/soil/ground-line';
import type { Solution } from '../../../engine/design/result';
import { cosDeg, sinDeg, tanDeg } from '../../../engine/model/angles';
import type { Wall } from '../../../engine/model/wall';
import {
  isOnWall,
  type Member,
  membersOf,
  toGround,
  groundCorners,
  surfaceAt,
  surfaceBetween,
} from '../../../tables/spills/wall-geometry';

export const [WIDTH, HEIGHT] = [296, 250];
/** The excavation is to the left of the wall, and the retained ground to the right. */
export const WALL_X = 112;
/** The height of one surface load with its label. More than `TIERS` are not drawn. */
export const [TIER, TIERS] = [21, 3];
const MARGIN = 16;

export interface Frame {
  /** Of a distance behind the wall; negative in front. */
  x(distance: number): number;
  y(depth: number): number;
  /** The drawing's y of the ground surface, at a drawing's x on either side. */
  groundAt(x: number): number;
  /** Its corners on the drawing, from the left edge, up the face of the wall, to the right edge. */
  surface: [x: number, y: number][];
  /** In order of depth, as the results number them. */
  members: Member[];
  theoretical?: number;
  design?: number;
}

export function frameOf(wall: Wall, solution: Solution | undefined): Frame {
  const { height } = wall;
  const theoretical = solution?.pile.theoreticalEmbedment;
  const design = solution?.pile.embedment;
  const members = membersOf(wall, solution);
  const tiebacks = members.filter(({ type }) => type === 'Tieback');
  const lengthOf = (member: Member) => member.length ?? member.unbonded ?? 0;
  const surface = wall.loads.filter((load) => !isOnWall(load));

  const deepest = Math.max(
    height + Math.max(design ?? height, theoretical ?? 0),
    ...tiebacks.map((member) => member.depth + lengthOf(member) * sinDeg(member.angle)),
  );
  const corners = groundCorners(wall, 2 * deepest);
  const crest = hasGroundLine(wall, 'Behind') ? surfaceBetween(wall, 0, 2 * deepest) : [];
  const farthest = Math.max(
    0,
    ...tiebacks.map((member) => lengthOf(member) * cosDeg(member.angle)),
    ...surface.map((load) => load.to ?? load.from),
    ...corners,
  );
  const behind = WIDTH - WALL_X;
  const rise = Math.min(50, Math.max(0, behind * tanDeg(endlessSlope(wall))));
  const clear = MARGIN + rise + TIER * Math.min(TIERS, surface.length);
  const aloft = Math.max(
    0,
    ...crest.map(([, depth]) => Math.min(deepest, -depth)),
    ...wall.loads.filter(isOnWall).map((load) => -load.from || 0),
  );
  const fit = (HEIGHT - MARGIN - clear) / (deepest + aloft);
  const inFront = Math.max(
    0,
    ...corners.map((distance) => -distance),
    ...members.map((member) => (toGround(member, wall) ?? 0) * cosDeg(member.angle)),
  );
  // What reaches far may halve the scale; beyond that it runs off the edge.
  const scale = Math.min(
    fit,
    Math.max(fit / 2, Math.min((behind - 10) / farthest, (WALL_X - 18) / inFront)),
  );
  const top = clear + aloft * scale;
  const y = (depth: number) => top + depth * scale;
  return {
    x: (distance) => WALL_X + distance * scale,
    y,
    groundAt: (x) => y(surfaceAt(wall, (x - WALL_X) / scale)[1]),
    surface: surfaceBetween(wall, -WALL_X / scale, behind / scale).map(([distance, depth]) => [
      WALL_X + distance * scale,
      y(depth),
    ]),
    members,
    theoretical,
    design,
  };
}
