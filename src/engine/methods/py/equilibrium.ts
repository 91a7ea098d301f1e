/** A safeguarded Newton iteration for a beam on nonlinear springs. ft and lb. */
import { NoSolutionError } from '../../model/errors';
import { collapseFactor, type GradeLoad } from './collapse';
import { LinearBeam } from './linear-beam';
import type { Spring } from './mesh';

// Looked up once: where the script runs in a sandbox, every use of a global is slow.
const { abs, max, min } = Math;

export interface Equilibrium {
  gradeDeflection: number;
  /** dy/dz, with z downward. */
  gradeSlope: number;
  /** At each spring. */
  deflection: Float64Array;
  /** The force in each spring, by its curve. */
  force: Float64Array;
  iterations: number;
}

const MAX_ITERATIONS = 1000;
const MAX_TRIES = 20;
/** Of the sum of the spring forces, and of the largest deflection. */
const FORCE_TOLERANCE = 1e-8;
const STEP_TOLERANCE = 1e-5;
/** Of the secant: keeps the equations solvable when every spring has yielded. */
const LEAST_STIFFNESS = 1e-9;
/** On curves that fall, a longer step could leap the first equilibrium that loading reaches. */
const SOFTENING_STEP = 0.3;

function largest(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = max(most, abs(values[i]!));
  return most;
}

/**
 * Each state is a bent beam in balance with the forces `carried` at its springs. The iteration
 * closes the gap between those and the forces that the curves give.
 */
class Iteration implements Equilibrium {
  gradeDeflection = 0;
  gradeSlope = 0;
  iterations = 0;
  readonly deflection: Float64Array;
  readonly force: Float64Array;
  /** |p| on each curve. */
  private readonly resistance: Float64Array;
  private readonly carried: Float64Array;
  private readonly carriedStep: Float64Array;
  private readonly beam: LinearBeam;

  constructor(
    private readonly springs: readonly Spring[],
    EI: number,
    private readonly load: GradeLoad,
  ) {
    this.deflection = new Float64Array(springs.length);
    this.force = new Float64Array(springs.length);
    this.resistance = new Float64Array(springs.length);
    this.carried = new Float64Array(springs.length);
    this.carriedStep = new Float64Array(springs.length);
    this.beam = new LinearBeam(
      springs.map((spring) => spring.depth),
      EI,
    );
  }

  /** Starts from the secants at a share of each curve's reach. */
  start(share: number): void {
    this.springs.forEach(({ curve, weight }, i) => {
      const y = share * curve.reach;
      this.beam.stiffness[i] = (weight * curve.resistance(y)) / y;
    });
    if (!this.solveStep()) throw notConverged();
    this.energySlope(1);
    this.advance(1);
  }

  /** One step of at most `limit` times the largest deflection. True once converged. */
  step(limit: number): boolean {
    const isSolved = [-Infinity, LEAST_STIFFNESS, 1e-4, 1].some((floor) => {
      this.linearise(floor);
      return this.solveStep();
    });
    if (!isSolved) throw notConverged();
    const change = largest(this.beam.deflection) / largest(this.deflection);
    this.advance(this.searchLine(limit / change));
    let gap = 0;
    let total = 0;
    for (let i = 0; i < this.force.length; i++) {
      gap += abs(this.force[i]! - this.carried[i]!);
      total += abs(this.force[i]!);
    }
    return gap <= FORCE_TOLERANCE * total && change <= STEP_TOLERANCE;
  }

  /**
   * A bare tangent overshoots on a root curve and is zero on a plateau, so each spring leans toward
   * its secant by as much as it is out of balance. Near the answer this is Newton's method.
   */
  private linearise(floor: number): void {
    for (let i = 0; i < this.springs.length; i++) {
      const { curve, weight } = this.springs[i]!;
      const y = abs(this.deflection[i]!);
      const force = abs(this.force[i]!);
      const tangent = weight * curve.tangent(y, this.resistance[i]!);
      if (force === 0) {
        this.beam.stiffness[i] = max(0, tangent);
        continue;
      }
      const secant = force / y;
      const gap = abs(this.force[i]! - this.carried[i]!) / force;
      const lean = max(LEAST_STIFFNESS, min(1, gap));
      this.beam.stiffness[i] = max(floor * secant, tangent + lean * (secant - tangent));
    }
  }

  private solveStep(): boolean {
    const { beam, springs, carried, force } = this;
    let { shear, moment } = this.load;
    for (let i = 0; i < springs.length; i++) {
      beam.preload[i] = force[i]! - carried[i]!;
      shear -= carried[i]!;
      moment += carried[i]! * springs[i]!.depth;
    }
    if (!beam.solve({ shear, moment })) return false;
    for (let i = 0; i < springs.length; i++) {
      this.carriedStep[i] = beam.preload[i]! + beam.stiffness[i]! * beam.deflection[i]!;
    }
    return true;
  }

  /** The rate of change of potential energy a share of the way along the step. Sets `force`. */
  private energySlope(share: number): number {
    const { springs, carried, carriedStep } = this;
    let slope = 0;
    for (let i = 0; i < springs.length; i++) {
      const { curve, weight } = springs[i]!;
      const step = this.beam.deflection[i]!;
      const y = this.deflection[i]! + share * step;
      const p = (this.resistance[i] = curve.resistance(abs(y)));
      const force = (y < 0 ? -weight : weight) * p;
      this.force[i] = force;
      slope += (force - carried[i]! - share * carriedStep[i]!) * step;
    }
    return slope;
  }

  /**
   * The share of the step to take: more where the energy still falls as fast at its end, as it does
   * past a limit point, and less where it has climbed far past its least.
   */
  private searchLine(longest: number): number {
    const { preload, deflection } = this.beam;
    let descent = 0;
    for (let i = 0; i < preload.length; i++) descent -= preload[i]! * deflection[i]!;
    let share = min(1, longest);
    let slope = this.energySlope(share);
    if (!(descent > 0)) return share;
    for (let i = 0; i < MAX_TRIES && slope < -0.9 * descent && 2 * share <= longest; i++) {
      share *= 2;
      slope = this.energySlope(share);
    }
    for (let i = 0; i < MAX_TRIES && slope > 0.5 * descent; i++) {
      share *= max(0.1, descent / (descent + slope));
      slope = this.energySlope(share);
    }
    return share;
  }

  private advance(share: number): void {
    for (let i = 0; i < this.springs.length; i++) {
      this.deflection[i]! += share * this.beam.deflection[i]!;
      this.carried[i]! += share * this.carriedStep[i]!;
    }
    this.gradeDeflection += share * this.beam.gradeDeflection;
    this.gradeSlope += share * this.beam.gradeSlope;
    this.iterations++;
  }
}

function notConverged(): NoSolutionError {
  return new NoSolutionError(
    'The p-y solution did not converge. The pile is on the point of collapse, or an input is extreme.',
  );
}

export const softens = ({ curve }: Spring): boolean => curve.residual < curve.ultimate;

/** The equilibrium that a rising load reaches, or undefined if the ground cannot hold the pile. */
export function findEquilibrium(
  springs: readonly Spring[],
  EI: number,
  load: GradeLoad,
): Equilibrium | undefined {
  if (!(collapseFactor(springs, load) > 1)) return undefined;
  const state = new Iteration(springs, EI, load);
  if (load.shear === 0 && load.moment === 0) return state;
  const isSoftening = springs.some(softens);
  // Far past every peak only residual strength is left, and limit equilibrium on that decides.
  const runaway =
    isSoftening && collapseFactor(springs, load, 'residual') <= 1
      ? 100 * springs.reduce((most, { curve }) => max(most, curve.reach), 0)
      : Infinity;
  state.start(isSoftening ? 1e-3 : 0.03);
  while (state.iterations < MAX_ITERATIONS) {
    if (state.step(isSoftening ? SOFTENING_STEP : 100)) return state;
    if (abs(state.gradeDeflection) > runaway) return undefined;
  }
  throw notConverged();
}
