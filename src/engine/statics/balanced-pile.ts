/** A pile with every load and reaction known, and what follows from them by statics. */
import { NoSolutionError } from '../model/errors';
import type { ForceRow, LateralDemand, ProfilePoint } from '../model/pile';
import { Beam, type Peak, type Restraint } from './beam';
import { combine, type Diagram, momentAbout, positivePart, resultant, scale } from './diagram';

export interface NamedLoad {
  name: string;
  diagram: Diagram;
}

/** Of the forces' own size. A solution that misses equilibrium by more is never reported. */
const EQUILIBRIUM_TOLERANCE = 1e-7;

export class BalancedPile {
  readonly beam: Beam;
  readonly maxMoment: Peak;
  readonly maxShear: Peak;

  /** @param tip Where the loads end: the theoretical tip, or the pivot of a method that has one. */
  constructor(
    readonly excavation: number,
    readonly tip: number,
    readonly loads: readonly NamedLoad[],
    readonly reactions: readonly ForceRow[],
  ) {
    this.beam = new Beam(combine(loads), reactions);
    this.maxMoment = this.beam.peakMoment(0, tip);
    this.maxShear = this.beam.peakShear(0, tip);
    const allowed = EQUILIBRIUM_TOLERANCE * Math.abs(this.maxShear.value);
    if (!(
      Math.abs(this.beam.shearAt(tip)) <= allowed &&
      Math.abs(this.beam.momentAt(tip)) <= allowed * tip
    )) {
      throw new NoSolutionError(
        'The forces on this wall do not balance at any embedment. Try another Method.',
      );
    }
  }

  /** Each load as one force, or two where it acts both ways; then the reactions. */
  forces(): ForceRow[] {
    const rows = this.loads.flatMap(({ name, diagram }) => {
      const parts = [
        diagram.flatMap(positivePart),
        scale(scale(diagram, -1).flatMap(positivePart), -1),
      ].filter((part) => Math.abs(resultant(part)) > 1e-12 * Math.abs(this.maxShear.value));
      return parts.map((part, i) => ({
        name: i === 0 ? name : `${name}, relieving`,
        force: resultant(part),
        depth: -momentAbout(part, 0) / resultant(part),
      }));
    });
    return [...rows, ...this.reactions];
  }

  /** The first depth, at or below a given one, where the net load stops driving. */
  zeroLoadDepth(from = this.excavation): number {
    const stations = this.beam.stations(from, this.tip);
    const resists = (depth: number, i: number) =>
      this.beam.loadAt((depth + (stations[i + 1] ?? depth)) / 2) <= 0;
    return stations.find(resists) ?? this.tip;
  }

  /** @param supports Their depths, ascending. */
  demand(supports: readonly number[]): LateralDemand {
    const braces = [0, ...supports, this.zeroLoadDepth()];
    return {
      moment: Math.abs(this.maxMoment.value),
      exposedMoment: Math.abs(this.beam.peakMoment(0, this.excavation).value),
      shear: Math.abs(this.maxShear.value),

      unbracedLength: Math.max(...braces.slice(1).map((depth, i) => depth - braces[i]!)),
    };
  }

  /**
   * `count` points from head to tip. They include the peaks and both sides of each step, as far as
   * half of them allows; the rest are evenly spaced.
   *
   * @param deflectionAt Inches.
   */
  profile(count: number, deflectionAt: (depth: number) => number): ProfilePoint[] {
    const { beam, tip } = this;
    const point = (depth: number, side: 'above' | 'below'): ProfilePoint => ({
      depth,
      load: beam.loadAt(depth, side),
      shear: beam.shearAt(depth, side),
      moment: beam.momentAt(depth),
      deflection: deflectionAt(depth),
    });
    const featured = new Set([
      this.excavation,
      this.maxMoment.depth,
      this.maxShear.depth,
      ...this.reactions.map((reaction) => reaction.depth),
      ...this.loads.flatMap(({ diagram }) =>
        diagram.length > 12 ? [] : diagram.flatMap((s) => [s.top, s.bottom]),
      ),
    ]);
    const points = [point(0, 'below')];
    for (const depth of featured) {
      if (depth <= 0 || depth >= tip || points.length > count / 2) continue;
      const [above, below] = [point(depth, 'above'), point(depth, 'below')];
      const isStep =
        Math.abs(above.load - below.load) * tip + Math.abs(above.shear - below.shear) >
        1e-9 * Math.abs(this.maxShear.value);
      points.push(...(isStep ? [above, below] : [below]));
    }
    const even = count - points.length - 2;
    for (let i = 1; i <= even; i++) points.push(point((tip * i) / (even + 1), 'below'));
    points.sort((a, b) => a.depth - b.depth);
    return [
      ...points,
      { ...point(tip, 'above'), moment: 0 },
      { ...point(tip, 'below'), load: 0, shear: 0, moment: 0 },
    ];
  }

  /** EI times the deflection, in lb·ft³. Below a point of fixity the pile does not move. */
  elasticCurve(restraint: Restraint): { at(depth: number): number; peak: Peak } {
    const end = 'fixedAt' in restraint ? restraint.fixedAt : this.tip;
    const curve = this.beam.elasticCurve(restraint);
    return {
      at: (depth) => (depth < end ? curve(depth) : 0),
      peak: this.beam.peakDeflection(restraint, 0, end),
    };
  }
}
