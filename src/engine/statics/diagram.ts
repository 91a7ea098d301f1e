/**
 * Pressure diagrams. Depth runs down from the top of the wall; a positive load pushes the wall
 * toward the excavation. Any consistent units.
 */

/** A load that varies linearly with depth. `bottom` may be Infinity. */
export interface Segment {
  top: number;
  bottom: number;
  /** Intensity at `top`. */
  start: number;
  /** Change of intensity per unit depth. */
  slope: number;
}

/** Segments add up where they overlap. */
export type Diagram = readonly Segment[];

export interface PointLoad {
  depth: number;
  force: number;
}

export function trapezoid(top: number, bottom: number, atTop: number, atBottom: number): Segment {
  return {
    top,
    bottom,
    start: atTop,
    slope: bottom > top ? (atBottom - atTop) / (bottom - top) : 0,
  };
}

/** A load that begins at `top` and runs on without end. */
export function ramp(top: number, start: number, slope: number): Segment {
  return { top, bottom: Infinity, start, slope };
}

/** Straight lines through [depth, intensity] points in order of depth. */
export function polyline(points: readonly (readonly [number, number])[]): Segment[] {
  return points.slice(1).flatMap(([bottom, atBottom], i) => {
    const [top, atTop] = points[i]!;
    return bottom > top ? [trapezoid(top, bottom, atTop, atBottom)] : [];
  });
}

export function intensityOf(segment: Segment, depth: number): number {
  return segment.start + segment.slope * (depth - segment.top);
}

/** The intensity just above or just below a depth; the two differ at a step. */
export function intensityAt(diagram: Diagram, depth: number, side: 'above' | 'below'): number {
  let sum = 0;
  for (const segment of diagram) {
    const covers =
      side === 'above'
        ? segment.top < depth && depth <= segment.bottom
        : segment.top <= depth && depth < segment.bottom;
    if (covers) sum += intensityOf(segment, depth);
  }
  return sum;
}

export function scale(diagram: Diagram, factor: number): Segment[] {
  return diagram.map(({ top, bottom, start, slope }) => ({
    top,
    bottom,
    start: start * factor,
    slope: slope * factor,
  }));
}

/** The part of a diagram between two depths. */
export function clip(diagram: Diagram, from: number, to: number): Segment[] {
  const clipped: Segment[] = [];
  for (const segment of diagram) {
    const top = Math.max(segment.top, from);
    const bottom = Math.min(segment.bottom, to);
    if (bottom > top) {
      clipped.push({ top, bottom, start: intensityOf(segment, top), slope: segment.slope });
    }
  }
  return clipped;
}

/** The total force of a diagram of finite depth. */
export function resultant(diagram: Diagram): number {
  let sum = 0;
  for (const { top, bottom, start, slope } of diagram) {
    const length = bottom - top;
    sum += length * (start + (slope * length) / 2);
  }
  return sum;
}

/** The moment of a diagram of finite depth about a point; positive for a positive load above it. */
export function momentAbout(diagram: Diagram, depth: number): number {
  let sum = 0;
  for (const { top, bottom, start, slope } of diagram) {
    const length = bottom - top;
    const force = length * (start + (slope * length) / 2);
    sum += force * (depth - top) - length * length * (start / 2 + (slope * length) / 3);
  }
  return sum;
}

/** Most diagrams have a few dozen depths, where insertion is several times quicker than `sort`. */
function sortAscending(depths: number[]): void {
  if (depths.length > 80) return void depths.sort((a, b) => (a === b ? 0 : a - b));
  for (let i = 1; i < depths.length; i++) {
    const depth = depths[i]!;
    let j = i;
    for (; j > 0 && depths[j - 1]! > depth; j--) depths[j] = depths[j - 1]!;
    depths[j] = depth;
  }
}

/** Several loads as one diagram. A plain loop: `flatMap` is slow on this hot path. */
export function combine(loads: readonly { diagram: Diagram }[]): Segment[] {
  const sum: Segment[] = [];
  for (const { diagram } of loads) for (const segment of diagram) sum.push(segment);
  return sum;
}

/**
 * The same load as consecutive segments that do not overlap, split also at `breaks`.
 * Gaps become segments of zero load.
 */
export function flatten(diagram: Diagram, breaks: readonly number[] = []): Segment[] {
  const depths = [...breaks];
  for (const { top, bottom } of diagram) depths.push(top, bottom);
  sortAscending(depths);
  const pieces: Segment[] = [];
  for (let i = 1; i < depths.length; i++) {
    const [top, bottom] = [depths[i - 1]!, depths[i]!];
    if (bottom > top) pieces.push({ top, bottom, start: 0, slope: 0 });
  }
  for (const segment of diagram) {
    if (!(segment.bottom > segment.top)) continue;
    for (let i = indexAt(pieces, segment.top); i < pieces.length; i++) {
      const piece = pieces[i]!;
      if (piece.top >= segment.bottom) break;
      piece.start += intensityOf(segment, piece.top);
      piece.slope += segment.slope;
    }
  }
  return pieces;
}

/** The last of `pieces`, which are in order of depth, that begins at or above `depth`; else 0. */
export function indexAt(pieces: readonly { top: number }[], depth: number): number {
  let [low, high] = [0, pieces.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (pieces[middle]!.top <= depth) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A segment where it is above zero, and nothing where it is not. */
export function positivePart(segment: Segment): Segment[] {
  const { top, bottom, start, slope } = segment;
  if (slope === 0) return start > 0 ? [segment] : [];
  const zero = top - start / slope;
  return slope > 0 ? clip([segment], zero, bottom) : clip([segment], top, zero);
}

/** The greater of two diagrams at each depth. */
export function greaterOf(first: Diagram, second: Diagram): Diagram {
  return [...first, ...flatten([...second, ...scale(first, -1)]).flatMap(positivePart)];
}
