/**
 * A section through ground that may slide, for one unit of length, in any consistent units. y is up
 * and the ground slides toward −x.
 */

export interface Point {
  x: number;
  y: number;
}

/** Corners in order of x. Two at one x make a step, and the line is level past both ends. */
export type Polyline = readonly Point[];

export interface Soil {
  /** It runs down to the next soil's top. The first has none, and fills up to the ground. */
  top?: Polyline;
  /** Total, above and below the water. */
  unitWeight: number;
  saturatedWeight: number;
  cohesion: number;
  /** tan φ. */
  friction: number;
}

/** A vertical pressure on the ground. */
export interface Strip {
  from: number;
  to: number;
  pressure: number;
  /** Any other is left off a surface that it would steady. */
  isPermanent: boolean;
}

export interface Anchor {
  head: Point;
  /** Radians below the horizontal. */
  angle: number;
  freeLength: number;
  bondLength: number;
  /** Along the anchor. */
  force: number;
}

/** A horizontal force on the wall. It is positive the way that the ground slides, so a strut's is negative. */
export interface Push {
  y: number;
  force: number;
}

export interface Slope {
  ground: Polyline;
  soils: readonly Soil[];
  /** Pore pressure is hydrostatic under it. Where it is above the ground, the water is free. */
  water?: Polyline;
  waterUnitWeight: number;
  strips: readonly Strip[];
  anchors: readonly Anchor[];
  pushes: readonly Push[];
  /** On the soil alone: kh toward −x, and kv upward. */
  kh: number;
  kv: number;
  /** Every surface passes through or under it: the tip of a pile, or the toe of a bare slope. */
  tip: Point;
  /** No surface goes under this level. −Infinity where there is none. */
  firmLevel: number;
}

export interface Circle {
  centre: Point;
  radius: number;
}

/** The lower half of a circle, or straight legs. */
export type Surface = Circle | { corners: Polyline };

export const isCircle = (surface: Surface): surface is Circle => 'radius' in surface;

/** At a step, the level on its +x side. */
export function levelAt(line: Polyline, x: number): number {
  let next = 0;
  while (next < line.length && line[next]!.x <= x) next++;
  if (next === 0) return line[0]!.y;
  const from = line[next - 1]!;
  const to = line[next];
  return to ? from.y + ((x - from.x) * (to.y - from.y)) / (to.x - from.x) : from.y;
}

export const pointOn = ({ head, angle }: Anchor, distance: number): Point => ({
  x: head.x + distance * Math.cos(angle),
  y: head.y - distance * Math.sin(angle),
});

/** How far from its head an anchor leaves the ground above a surface; Infinity if it never does. */
export function distanceTo(surface: Surface, { head, angle }: Anchor): number {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  if (isCircle(surface)) {
    const dx = head.x - surface.centre.x;
    const dy = head.y - surface.centre.y;
    const along = dx * cos - dy * sin;
    return Math.sqrt(Math.max(0, along ** 2 + surface.radius ** 2 - dx * dx - dy * dy)) - along;
  }
  let before = 0;
  let above = head.y - levelAt(surface.corners, head.x);
  for (const { x, y } of surface.corners) {
    if (x <= head.x) continue;
    const distance = (x - head.x) / cos;
    const height = head.y - distance * sin - y;
    if (height <= 0) return before + ((distance - before) * above) / (above - height);
    before = distance;
    above = height;
  }
  return Infinity;
}

/** The share of its bond that lies beyond a distance from the head (GEC 4, §5.8.3.2). */
export function shareBeyond({ freeLength, bondLength }: Anchor, distance: number): number {
  if (distance < freeLength) return 1;
  return distance < freeLength + bondLength ? 1 - (distance - freeLength) / bondLength : 0;
}
