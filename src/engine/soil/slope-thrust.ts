/**
 * What the ground line behind a wall adds to the active pressure of level ground: the wedge under the
 * line, less the wedge under level ground. Every rule for clay, typed coefficients and layers so
 * holds as it is. Ground that falls away takes nothing off.
 */
import { degrees } from '../model/angles';
import type { Wall } from '../model/wall';
import { clip, type Diagram, flatten, positivePart, resultant, scale } from '../statics/diagram';
import { pressureOf } from '../statics/differentiate';
import type { ActiveSlice } from './active-pressure';
import { coulombActive } from './coefficients';
import { type GroundLine, groundLine, withCornersAt } from './ground-line';
import { stressAt } from './strata';
import { TrialWedges, type Wedge, type WedgeSoil } from './trial-wedge';
import { depthsAbove, depthsBelow } from './wedge-depths';

const LEVEL: GroundLine = [{ distance: 0, depth: 0 }];

/** Of the cut: the depth that takes the push of a slope too steep to stand on its own. */
const TOP_SHARE = 0.25;

/** The φ whose Rankine Ka, or 1/Kp, is this. */
export const phiOf = (ka: number): number => degrees(Math.asin(Math.max(0, (1 - ka) / (1 + ka))));

/** With the strength that its level pressure counts on. Clay is not shaken, as under level ground. */
function wedgeSoil(
  wall: Wall,
  { slice, ka, ignoresCohesion }: ActiveSlice,
  isShaken: boolean,
): WedgeSoil {
  const { top, behind, strength } = slice;
  const phi = strength.phi || phiOf(ka);
  const { kh, kv } = isShaken && phi > 0 ? wall : { kh: 0, kv: 0 };
  const cohesion = ignoresCohesion ? 0 : phi === 0 ? strength.cohesion : strength.activeCohesion;
  const delta = strength.activeTheory === 'Coulomb' ? strength.delta : 0;
  return { top, weight: behind.weight, phi, cohesion, delta, kh, kv };
}

/**
 * A wedge is Coulomb's. Another theory takes the share of its addition that it has of Coulomb's on an
 * endless slope at the steepest angle seen from the wall, so that a high slope gives its own Ka.
 */
function theoryShare(
  wall: Wall,
  { slice: { strength }, ka }: ActiveSlice,
  steepest: number,
): number {
  const { phi, activeTheory } = strength;
  if (phi === 0) return 1;
  if (activeTheory === 'Typed') return Math.max(1, ka / coulombActive(phi, 0, 0));
  if (activeTheory === 'Coulomb' || !wall.activeTheory) return 1;
  const slope = Math.min(phi, Math.max(0.01, steepest));
  return (strength.ka(slope) - ka) / (coulombActive(phi, 0, slope) - coulombActive(phi, 0, 0));
}

export class SlopeThrust {
  private readonly line: GroundLine;
  private readonly depths: number[];
  private readonly steepest: number;
  private readonly found = new Map<string, Diagram>();

  /** @param slices Under level ground, from the top of the wall down. */
  constructor(
    private readonly wall: Wall,
    private readonly excavation: number,
    private readonly slices: readonly ActiveSlice[],
  ) {
    this.line = withCornersAt(groundLine(wall, 'Behind'), [0]).map(({ distance, depth }) => ({
      distance,
      depth: Math.min(0, depth),
    }));
    this.depths = [...depthsAbove(excavation), ...depthsBelow(excavation, wall.height)];
    this.steepest = Math.max(
      ...this.line.map(({ distance, depth }) => degrees(Math.atan2(0 - depth, distance))),
    );
  }

  private wedges(line: GroundLine, q: number, isShaken: boolean): TrialWedges {
    const soils = this.slices.map((slice) => wedgeSoil(this.wall, slice, isShaken));
    const { unitWeight = soils[0]!.weight } = this.wall.layers[0]!;
    const aboveWall = { ...soils[0]!, top: -1, weight: unitWeight };
    return new TrialWedges('active', line, [aboveWall, ...soils], (distance) => q * distance);
  }

  private diagram(q: number, isShaken: boolean): Diagram {
    const [sloping, level] = [this.wedges(this.line, q, isShaken), this.wedges(LEVEL, q, isShaken)];
    let most = 0;
    const added = this.depths.map(
      (depth) => (most = Math.max(most, sloping.at(depth).force - level.at(depth).force)),
    );
    const spread = TOP_SHARE * this.excavation;
    const held = (i: number) => added[0]! * Math.max(0, 1 - this.depths[i]! / spread);
    return pressureOf(
      this.depths,
      added.map((force, i) => force - held(i)),
    );
  }

  /** psf on one slice, with a uniform vertical surcharge q on the ground. */
  on(soil: ActiveSlice, q: number, isShaken: boolean): Diagram {
    const key = `${q} ${isShaken}`;
    if (!this.found.has(key)) this.found.set(key, this.diagram(q, isShaken));
    const own = clip(this.found.get(key)!, soil.slice.top, soil.slice.bottom);
    return scale(own, theoryShare(this.wall, soil, this.steepest));
  }

  /** lb per foot on these slices, without earthquake or surcharge. */
  thrustOn(soils: readonly ActiveSlice[]): number {
    return resultant(soils.flatMap((soil) => this.on(soil, 0, false)));
  }

  /** psf that the slope adds to the earthquake's pressure on these slices. */
  shakingOn(soils: readonly ActiveSlice[], q: number): Diagram {
    if (this.wall.kh === 0) return [];
    const added = soils.flatMap((soil) => [
      ...this.on(soil, q, true),
      ...scale(this.on(soil, q, false), -1),
    ]);
    return flatten(added).flatMap(positivePart);
  }

  /** The Ka, up to 1, that would give a slice above the excavation the slope's thrust too. */
  equivalentKa(soil: ActiveSlice): number {
    const { top, bottom } = soil.slice;
    const overburden = stressAt(soil.slice, 'behind', (top + bottom) / 2) * (bottom - top);
    return Math.max(soil.ka, Math.min(1, soil.ka + this.thrustOn([soil]) / overburden));
  }

  /** The critical wedges from the foot of the wall, without surcharge. */
  atExcavation(isShaken: boolean): { sloping: Wedge; level: Wedge } {
    const at = (line: GroundLine) => this.wedges(line, 0, isShaken).at(this.excavation);
    return { sloping: at(this.line), level: at(LEVEL) };
  }

  /** Degrees by which the failure plane is flatter than under level ground. */
  flattening(): number {
    const { sloping, level } = this.atExcavation(this.wall.kh > 0);
    return Math.max(0, level.angle - sloping.angle);
  }
}
