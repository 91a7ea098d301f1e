import { type Diagram, flatten, indexAt, type PointLoad, type Segment } from './diagram';
import { bracketedRoot, quadraticRoots } from './roots';

/** A stretch of linear load, with the four integrals of the load at its top. */
interface Piece extends Segment {
  shear: number;
  moment: number;
  rotation: number;
  deflection: number;
}

/** A signed value, and the depth at which it occurs. */
export interface Peak {
  value: number;
  depth: number;
}

/** Either no deflection and no rotation at one depth, or no deflection at two. */
export type Restraint = { fixedAt: number } | { pinnedAt: readonly [number, number] };

const loadIn = (p: Piece, x: number) => p.start + p.slope * x;
const shearIn = (p: Piece, x: number) => p.shear + x * (p.start + (x * p.slope) / 2);
const momentIn = (p: Piece, x: number) =>
  p.moment + x * (p.shear + x * (p.start / 2 + (x * p.slope) / 6));
const rotationIn = (p: Piece, x: number) =>
  p.rotation + x * (p.moment + x * (p.shear / 2 + x * (p.start / 6 + (x * p.slope) / 24)));
const deflectionIn = (p: Piece, x: number) =>
  p.deflection +
  x *
    (p.rotation +
      x * (p.moment / 2 + x * (p.shear / 6 + x * (p.start / 24 + (x * p.slope) / 120))));

/**
 * A pile, free at depth 0, under a pressure diagram and point loads, integrated in closed form.
 *
 * Shear is the sum of the loads above a depth and moment is their moment about it, so both are
 * positive in a cantilever. Deflection is positive toward the excavation. Any consistent units.
 */
export class Beam {
  private readonly pieces: Piece[] = [];
  private turningDepths?: number[];

  constructor(diagram: Diagram, pointLoads: readonly PointLoad[] = []) {
    const breaks = [0, Infinity];
    for (const { depth } of pointLoads) breaks.push(depth);
    let above: Piece | undefined;
    for (const { top, bottom, start, slope } of flatten(diagram, breaks)) {
      const x = above ? top - above.top : 0;
      let shear = above ? shearIn(above, x) : 0;
      for (const load of pointLoads) if (load.depth === top) shear += load.force;
      above = {
        top,
        bottom,
        start,
        slope,
        shear,
        moment: above ? momentIn(above, x) : 0,
        rotation: above ? rotationIn(above, x) : 0,
        deflection: above ? deflectionIn(above, x) : 0,
      };
      this.pieces.push(above);
    }
  }

  private pieceAt(depth: number, side: 'above' | 'below' = 'below'): Piece {
    const index = indexAt(this.pieces, depth);
    const piece = this.pieces[index]!;
    return side === 'above' && piece.top === depth && index > 0 ? this.pieces[index - 1]! : piece;
  }

  loadAt(depth: number, side: 'above' | 'below' = 'below'): number {
    const piece = this.pieceAt(depth, side);
    return loadIn(piece, depth - piece.top);
  }

  shearAt(depth: number, side: 'above' | 'below' = 'below'): number {
    const piece = this.pieceAt(depth, side);
    return shearIn(piece, depth - piece.top);
  }

  momentAt(depth: number): number {
    const piece = this.pieceAt(depth);
    return momentIn(piece, depth - piece.top);
  }

  /**
   * `from`, then in order every depth up to `to` where the load steps, kinks or changes sign or the
   * shear changes sign, then `to` if it is finite. Shear and moment are monotonic between them.
   */
  stations(from: number, to = Infinity): number[] {
    this.turningDepths ??= turningDepthsOf(this.pieces);
    const depths = [from];
    for (const depth of this.turningDepths) if (depth > from && depth < to) depths.push(depth);
    if (to > from && to < Infinity) depths.push(to);
    return depths;
  }

  /** The moment of greatest magnitude between two depths. */
  peakMoment(from: number, to: number): Peak {
    return largest(this.stations(from, to), (depth) => this.momentAt(depth));
  }

  /** The shear of greatest magnitude between two depths, on either side of each point load. */
  peakShear(from: number, to: number): Peak {
    return largest(this.stations(from, to), (depth) => {
      const above = depth > from ? this.shearAt(depth, 'above') : 0;
      const below = depth < to ? this.shearAt(depth, 'below') : 0;
      return Math.abs(above) > Math.abs(below) ? above : below;
    });
  }

  private freeDeflection(depth: number): number {
    const piece = this.pieceAt(depth);
    return deflectionIn(piece, depth - piece.top);
  }

  private freeRotation(depth: number): number {
    const piece = this.pieceAt(depth);
    return rotationIn(piece, depth - piece.top);
  }

  /** The rigid-body rotation to take out so that a restraint is met, and the depth it turns about. */
  private chord(restraint: Restraint): { pivot: number; tilt: number } {
    if ('fixedAt' in restraint) {
      return { pivot: restraint.fixedAt, tilt: this.freeRotation(restraint.fixedAt) };
    }
    const [upper, lower] = restraint.pinnedAt;
    const rise = this.freeDeflection(lower) - this.freeDeflection(upper);
    return { pivot: upper, tilt: rise / (lower - upper) };
  }

  /** EI times the deflection, as a function of depth: the moment diagram integrated twice. */
  elasticCurve(restraint: Restraint): (depth: number) => number {
    const { pivot, tilt } = this.chord(restraint);
    const offset = this.freeDeflection(pivot);
    return (depth) => this.freeDeflection(depth) - offset - tilt * (depth - pivot);
  }

  /** EI times the deflection of greatest magnitude between two depths. */
  peakDeflection(restraint: Restraint, from: number, to: number): Peak {
    const { tilt } = this.chord(restraint);
    const inflections = withZeros(this.stations(from, to), (depth) => this.momentAt(depth));
    const turns = withZeros(inflections, (depth) => this.freeRotation(depth) - tilt);
    return largest(turns, this.elasticCurve(restraint));
  }
}

/** The top of each piece, and within it the zeros of its shear and of its load, in order. */
function turningDepthsOf(pieces: readonly Piece[]): number[] {
  const depths: number[] = [];
  const add = (depth: number, bottom: number) => {
    if (depth > depths[depths.length - 1]! && depth < bottom) depths.push(depth);
  };
  for (const { top, bottom, start, slope, shear } of pieces) {
    depths.push(top);
    // The load is zero midway between the two zeros of the shear.
    const zeros = quadraticRoots(slope / 2, start, shear);
    if (zeros.length === 2) add(top + zeros[0]!, bottom);
    if (slope !== 0) add(top - start / slope, bottom);
    if (zeros.length > 0) add(top + zeros[zeros.length - 1]!, bottom);
  }
  return depths;
}

/** `depths`, with the zeros of a function that is monotonic between them put in their places. */
function withZeros(depths: readonly number[], f: (depth: number) => number): number[] {
  const result = [depths[0]!];
  let previous = f(depths[0]!);
  for (let i = 1; i < depths.length; i++) {
    const value = f(depths[i]!);
    if (previous * value < 0) {
      result.push(bracketedRoot(f, depths[i - 1]!, depths[i]!, previous, value));
    }
    result.push(depths[i]!);
    previous = value;
  }
  return result;
}

function largest(depths: readonly number[], valueAt: (depth: number) => number): Peak {
  let peak = { value: valueAt(depths[0]!), depth: depths[0]! };
  for (const depth of depths) {
    const value = valueAt(depth);
    if (Math.abs(value) > Math.abs(peak.value)) peak = { value, depth };
  }
  return peak;
}

export const largestPeak = (peaks: readonly Peak[]): Peak =>
  peaks.reduce((most, peak) => (Math.abs(peak.value) > Math.abs(most.value) ? peak : most));
