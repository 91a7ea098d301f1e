/** A free-headed elastic pile on p-y springs, loaded above the design grade. ft and lb. */
import { STEEL_MODULUS } from '../../model/inputs/pile';
import type { ProfilePoint } from '../../model/pile';
import { Beam, type Peak } from '../../statics/beam';
import { type Diagram, momentAbout, resultant, type Segment } from '../../statics/diagram';
import { firstDescent } from '../../statics/roots';
import { collapseFactor, type GradeLoad } from './collapse';
import { interpolate } from './curves/curve';
import { FRACTURE_DEFLECTION } from './curves/rock';
import { type Equilibrium, findEquilibrium, softens } from './equilibrium';
import { buildMesh, type Mesh } from './mesh';
import { GAUSS_OFFSET, reactionIn, type Shaft } from './shaft';

/** ft. */
export const LONGEST_EMBEDMENT = 1000;

/** Below both collapse factors deflection is sensitive to small errors, so the mesh is finer. */
const NEAR_COLLAPSE = { peak: 1.6, residual: 1.15 };

export interface PyPile {
  /** From the head to the design grade. */
  height: number;
  embedment: number;
  /** Of the steel alone, in⁴. */
  inertia: number;
  shaft: Shaft;
  /** lb/ft by depth from the head, down to the design grade. */
  load: Diagram;
}

const stiffnessOf = ({ inertia }: Pick<PyPile, 'inertia'>) => (STEEL_MODULUS * inertia) / 144;

export function gradeLoadOf({ load, height }: Pick<PyPile, 'load' | 'height'>): GradeLoad {
  return { shear: resultant(load), moment: momentAbout(load, height) };
}

/** Bisects, to 0.1%, between a value at which a pile stands and one at which it falls. */
function lastStanding(stands: (value: number) => boolean, good: number, bad: number): number {
  while (Math.abs(good - bad) > 1e-3 * good) {
    const middle = (good + bad) / 2;
    if (stands(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** A pile in equilibrium. Depths run from the head; deflections are in inches. */
export class PySolution {
  readonly headDeflection: number;
  private readonly stickUp: (depth: number) => number;
  private loadedBeam?: Beam;

  constructor(
    readonly pile: PyPile,
    readonly mesh: Mesh,
    readonly state: Equilibrium,
  ) {
    this.stickUp = new Beam(pile.load).elasticCurve({ fixedAt: pile.height });
    this.headDeflection = this.deflectionAt(0);
  }

  get length(): number {
    return this.pile.height + this.pile.embedment;
  }

  /** In each element, the straight-line load with the force and moment of its two springs. */
  reaction(): Segment[] {
    const { height } = this.pile;
    const { force } = this.state;
    return this.mesh.elements.map(({ top, bottom }, i) => {
      const length = bottom - top;
      const rise = (force[2 * i]! - force[2 * i + 1]!) / (GAUSS_OFFSET * length);
      const mean = -(force[2 * i]! + force[2 * i + 1]!) / length;
      return {
        top: height + top,
        bottom: height + bottom,
        start: mean - rise / 2,
        slope: rise / length,
      };
    });
  }

  get beam(): Beam {
    return (this.loadedBeam ??= new Beam([...this.pile.load, ...this.reaction()]));
  }

  peakMoment(): Peak {
    return this.beam.peakMoment(0, this.length);
  }

  peakShear(): Peak {
    const { height } = this.pile;
    const [peak, atGrade] = [this.beam.peakShear(0, this.length), this.beam.shearAt(height)];
    // The straight-line reaction can start a hair on the wrong side of zero in sand.
    return Math.abs(peak.value) > 1.0001 * Math.abs(atGrade)
      ? peak
      : { value: atGrade, depth: height };
  }

  /** The multiple of the load at which the pile fails. Where the soil softens it is found by trial. */
  collapseFactor(): number {
    const { springs } = this.mesh;
    const load = gradeLoadOf(this.pile);
    const peak = collapseFactor(springs, load);
    if (peak === Infinity || !springs.some(softens)) return peak;
    const EI = stiffnessOf(this.pile);
    const stands = (factor: number) =>
      !!findEquilibrium(springs, EI, { shear: factor * load.shear, moment: factor * load.moment });
    return lastStanding(stands, Math.max(1, collapseFactor(springs, load, 'residual')), peak);
  }

  deflectionAt(depth: number): number {
    const { gradeDeflection, gradeSlope, deflection } = this.state;
    const z = depth - this.pile.height;
    if (z <= 0) {
      return 12 * (gradeDeflection + gradeSlope * z + this.stickUp(depth) / stiffnessOf(this.pile));
    }
    const { springs } = this.mesh;
    const next = springs.findIndex((spring) => spring.depth >= z);
    if (next === 0) {
      return 12 * interpolate([0, springs[0]!.depth], [gradeDeflection, deflection[0]!], z);
    }
    // Past the last spring the pile is straight; over an element, nearly so.
    const below = next < 0 ? springs.length - 1 : next;
    const [z0, z1] = [springs[below - 1]!.depth, springs[below]!.depth];
    const [y0, y1] = [deflection[below - 1]!, deflection[below]!];
    return 12 * (y0 + ((y1 - y0) * (z - z0)) / (z1 - z0));
  }

  /** The largest deflection in strong rock and the one that fractures it, if the pile meets any. */
  strongRockDeflection(): { demand: number; capacity: number } | undefined {
    const { shaft, height, embedment } = this.pile;
    const ends = shaft.layers
      .filter(({ layer }) => layer.model === 'Strong rock' && layer.top < embedment)
      .flatMap(({ layer }) => [layer.top, Math.min(layer.bottom, embedment)]);
    if (ends.length === 0) return undefined;
    return {
      demand: Math.max(...ends.map((z) => Math.abs(this.deflectionAt(height + z)))),
      capacity: 12 * FRACTURE_DEFLECTION * shaft.diameter,
    };
  }

  /** Whether any spring is on the falling part of its curve, or beyond it. */
  isPastPeak(): boolean {
    return this.mesh.springs.some((spring, i) => {
      const y = Math.abs(this.state.deflection[i]!);
      const { curve } = spring;
      return softens(spring) && (y > curve.reach || curve.tangent(y, curve.resistance(y)) < 0);
    });
  }

  /** About `count` points and the peaks, with two at the grade and at each layer boundary. */
  profile(count: number): ProfilePoint[] {
    const { height, embedment, shaft } = this.pile;
    const peaks = [this.peakMoment().depth, this.peakShear().depth];
    const stretch = (from: number, to: number, loadAt: (depth: number, y: number) => number) => {
      const steps = Math.ceil((count * (to - from)) / this.length);
      const depths = Array.from({ length: steps }, (_, i) => from + ((to - from) * i) / steps);
      depths.push(to, ...peaks.filter((depth) => depth > from && depth < to));
      return [...new Set(depths)]
        .sort((a, b) => a - b)
        .map((depth) => {
          const deflection = this.deflectionAt(depth);
          const [shear, moment] = [this.beam.shearAt(depth), this.beam.momentAt(depth)];
          return { depth, load: loadAt(depth, deflection / 12), shear, moment, deflection };
        });
    };
    const exposed = (depth: number) => this.beam.loadAt(depth, depth < height ? 'below' : 'above');
    return [
      ...(height > 0 ? stretch(0, height, exposed) : []),
      ...shaft.layers
        .filter(({ layer }) => layer.top < embedment)
        .flatMap((ground) => {
          const { top, bottom } = ground.layer;
          const soil = (depth: number, y: number) =>
            0 - reactionIn(ground, Math.max(top, depth - height), y);
          return stretch(height + top, height + Math.min(bottom, embedment), soil);
        }),
    ];
  }
}

/** Undefined if the pile is unstable. A `refinement` of 2 halves the elements. */
export function solvePile(pile: PyPile, refinement = 1): PySolution | undefined {
  const EI = stiffnessOf(pile);
  const load = gradeLoadOf(pile);
  let mesh = buildMesh(pile.shaft, pile.embedment, EI, refinement);
  const factor = collapseFactor(mesh.springs, load);
  const isNearCollapse =
    factor > 0.99 &&
    factor < NEAR_COLLAPSE.peak &&
    collapseFactor(mesh.springs, load, 'residual') < NEAR_COLLAPSE.residual;
  if (isNearCollapse) mesh = buildMesh(pile.shaft, pile.embedment, EI, 3 * refinement);
  const state = findEquilibrium(mesh.springs, EI, load);
  return state && new PySolution(pile, mesh, state);
}

/** The embedment at which a rigid pile, with the soil at its peak, just stands; none if none does. */
export function limitEmbedment(
  pile: Omit<PyPile, 'embedment' | 'inertia'>,
  refinement = 1,
): number | undefined {
  const load = gradeLoadOf(pile);
  if (load.shear === 0 && load.moment === 0) return 0;
  const shortfall = (embedment: number) => {
    if (embedment === 0) return 1;
    const factor = collapseFactor(
      buildMesh(pile.shaft, embedment, Infinity, refinement).springs,
      load,
    );
    // Resistance grows about as the cube of the length; the mesh is no finer than this rounding.
    return Math.round(1e7 * (1 - Math.cbrt(factor)));
  };
  return firstDescent(shortfall, [0], 8, LONGEST_EMBEDMENT);
}

/** The shortest stable embedment. Where the soil softens it is found by trial, to 0.1%. */
export function shortestStableEmbedment(pile: Omit<PyPile, 'embedment'>): number | undefined {
  let short = limitEmbedment(pile);
  if (!short) return short;
  if (!buildMesh(pile.shaft, short, Infinity).springs.some(softens)) return short;
  const stands = (embedment: number) => solvePile({ ...pile, embedment }) !== undefined;
  let long = 1.25 * short;
  while (!stands(long)) {
    if (long > LONGEST_EMBEDMENT) return undefined;
    [short, long] = [long, 1.25 * long];
  }
  return lastStanding(stands, long, short);
}
