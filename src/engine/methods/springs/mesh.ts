/** Divides a whole pile into elements, each with its springs and loads at its two Gauss points. */
import { indexAt, type Diagram, type Segment } from '../../statics/diagram';
import { GAUSS_OFFSET } from '../py/shaft';

// Looked up once: where the script runs in a sandbox, every use of a global is slow.
const { ceil, max, min } = Math;

const [LEAST_ELEMENTS, MOST_ELEMENTS] = [36, 160];
/** Below the deepest cut, where a short toe may carry much of the load. */
const TOE_ELEMENTS = 12;
/** Feet, unless that takes more than the most elements. */
const LONGEST = 1.25;
/** Of the pile's length: breaks that are closer than this are one. */
const SLIVER = 1e-9;

export interface Element {
  top: number;
  bottom: number;
  /** The index of its upper point. The lower is the next. */
  point: number;
}

/** A force in lb at each point of a mesh. */
export type Lumped = Float64Array;

export class WallMesh {
  readonly elements: Element[] = [];
  /** Of the points: those of the elements, and one with no soil at the head, the tip and each mark. */
  readonly depths: number[];
  /** The index of the point at each mark's depth. */
  readonly marks = new Map<number, number>();

  /**
   * @param marks The depths of supports and of forces. The pile is carried up to one above its head.
   * @param breaks Depths that end an element, besides the marks and the deepest cut.
   */
  constructor(
    readonly tip: number,
    deepestCut: number,
    marks: readonly number[],
    breaks: readonly number[],
  ) {
    this.depths = [...new Set([...marks.filter((depth) => depth < 0), 0])].sort((a, b) => a - b);
    const { elements, depths } = this;
    depths.forEach((depth, point) => this.marks.set(depth, point));
    const longest = max(min(tip / LEAST_ELEMENTS, LONGEST), tip / MOST_ELEMENTS);
    const inToe = min(longest, (tip - deepestCut) / TOE_ELEMENTS);
    const ends = [...breaks, ...marks, deepestCut].filter(
      (depth) => depth > 0 && depth < tip * (1 - SLIVER),
    );
    let start = 0;
    for (const end of [...ends.sort((a, b) => a - b), tip]) {
      if (end - start > SLIVER * tip) {
        const count = ceil((end - start) / (start + end > 2 * deepestCut ? inToe : longest) - 1e-6);
        for (let left = max(1, count); left > 0; left--) {
          const bottom = left === 1 ? end : start + (end - start) / left;
          const [middle, offset] = [(start + bottom) / 2, GAUSS_OFFSET * (bottom - start)];
          elements.push({ top: start, bottom, point: depths.length });
          depths.push(middle - offset, middle + offset);
          start = bottom;
        }
      }
      if (end === tip || !marks.includes(end)) continue;
      if (depths[depths.length - 1]! < start) depths.push(start);
      this.marks.set(end, depths.length - 1);
    }
    depths.push(tip);
  }

  empty(): Lumped {
    return new Float64Array(this.depths.length);
  }

  /** Adds a load in lb/ft, times a factor, keeping its force and moment on every element. */
  add(onto: Lumped, { top, bottom, start, slope }: Segment, factor: number): void {
    const { elements } = this;
    for (let e = indexAt(elements, top); e < elements.length; e++) {
      const element = elements[e]!;
      if (element.top >= bottom) break;
      const from = max(top, element.top);
      const length = min(bottom, element.bottom) - from;
      if (length <= 0) continue;
      const centre = from + length / 2;
      const force = factor * length * (start + slope * (centre - top));
      const moment =
        force * (centre - (element.top + element.bottom) / 2) +
        (factor * slope * length * length * length) / 12;
      const couple = moment / (2 * GAUSS_OFFSET * (element.bottom - element.top));
      onto[element.point]! += force / 2 - couple;
      onto[element.point + 1]! += force / 2 + couple;
    }
  }

  addAll(onto: Lumped, diagram: Diagram, factor: number): void {
    for (const segment of diagram) this.add(onto, segment, factor);
  }

  /** The straight load on one element that has the force and moment of its two points. */
  loadOn({ top, bottom, point }: Element, forces: Lumped): Segment {
    const length = bottom - top;
    const slope = (forces[point + 1]! - forces[point]!) / (GAUSS_OFFSET * length * length);
    const start = (forces[point]! + forces[point + 1]!) / length - (slope * length) / 2;
    return { top, bottom, start, slope };
  }

  diagramOf(forces: Lumped): Segment[] {
    return this.elements.map((element) => this.loadOn(element, forces));
  }
}
