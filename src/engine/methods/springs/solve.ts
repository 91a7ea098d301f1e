/**
 * An elastic pile between elasto-plastic springs, carried through its stages. A spring pushes with
 * its pressure at rest plus k times its movement since it last slipped, between active and passive.
 * The energy is convex, so Newton's method with a line search converges wherever a stage can stand.
 */
import { NoSolutionError } from '../../model/errors';
import { LinearBeam } from '../py/linear-beam';
import type { Lumped } from './mesh';
import { isJacked, type SpringStage, type StageGround, type SupportSpring } from './stage';

const { abs } = Math;

const MOST_ITERATIONS = 300;
const MOST_SEARCHES = 60;
/** The forces out of balance, over the soil's forces. */
const TOLERANCE = 1e-11;
/** With fewer elastic springs than this, those that have yielded keep a trace of their stiffness. */
const [FEW_ELASTIC, TRACE] = [4, 1e-6];
const FREE_HEAD = { shear: 0, moment: 0 };

/** Feet and lb, at the points of the mesh. */
export interface StageState {
  /** Toward the excavation. */
  deflection: Float64Array;
  behind: Lumped;
  front: Lumped;
  /** Horizontal; 0 for one that is slack or not in place. */
  supportLoads: number[];
}

const clamp = (value: number, least: number, most: number) =>
  value < least ? least : value > most ? most : value;

class PileOnSprings {
  private readonly beam: LinearBeam;
  private readonly y: Float64Array;
  /** The forces that the bent pile is in balance with. */
  private readonly carried: Lumped;
  /** The changes of the two in a whole Newton step. */
  private readonly step: Float64Array;
  private readonly carriedStep: Lumped;
  /** Each face's plastic offset, toward that face: all that the soil remembers. */
  private readonly slipBehind: Float64Array;
  private readonly slipInFront: Float64Array;
  private readonly k: Float64Array;
  /** A support pushes back with max(0, force + stiffness·y). */
  private readonly supportForce: Lumped;
  private readonly supportStiffness: Float64Array;
  /** What the last call of `react` found. */
  private readonly behind: Lumped;
  private readonly front: Lumped;
  private readonly resistance: Lumped;
  private readonly tangent: Float64Array;
  private imbalance = 0;
  private elasticCount = 0;

  constructor(
    depths: readonly number[],
    EI: number | readonly number[],
    private readonly moduli: readonly number[],
  ) {
    const count = depths.length;
    const store = new Float64Array(13 * count);
    let used = 0;
    const next = () => store.subarray(used, (used += count));
    this.beam = new LinearBeam(
      depths[0] === 0 ? depths : depths.map((depth) => depth - depths[0]!),
      EI,
    );
    [this.y, this.carried, this.step, this.carriedStep] = [next(), next(), next(), next()];
    [this.slipBehind, this.slipInFront, this.k] = [next(), next(), next()];
    [this.supportForce, this.supportStiffness] = [next(), next()];
    [this.behind, this.front, this.resistance, this.tangent] = [next(), next(), next(), next()];
  }

  /** Sets a support's force at the present deflection, and its stiffness from there. */
  hold(point: number, force: number, stiffness: number): void {
    this.supportForce[point] = force - stiffness * this.y[point]!;
    this.supportStiffness[point] = stiffness;
  }

  /** The forces a share `t` along the step. Returns the slope of the energy there. */
  private react({ behind, front, load }: StageGround, t: number): number {
    const { y, k, step, carried, carriedStep, slipBehind, slipInFront } = this;
    const { supportForce, supportStiffness, resistance, tangent } = this;
    let [slope, unbalanced, total, elastic] = [0, 0, 0, 0];
    for (let i = 0; i < y.length; i++) {
      const at = y[i]! + t * step[i]!;
      const trialBehind = behind.rest[i]! - k[i]! * (at + slipBehind[i]!);
      const trialInFront = front.rest[i]! + k[i]! * (at - slipInFront[i]!);
      const onBack = clamp(trialBehind, behind.active[i]!, behind.passive[i]!);
      const onFront = clamp(trialInFront, front.active[i]!, front.passive[i]!);
      let stiffness = onBack === trialBehind ? k[i]! : 0;
      if (onFront === trialInFront && front.passive[i]! > 0) stiffness += k[i]!;
      let force = onFront - onBack - load[i]!;
      const held = supportForce[i]! + supportStiffness[i]! * at;
      if (held >= 0) {
        force += held;
        stiffness += supportStiffness[i]!;
      }
      this.behind[i] = onBack;
      this.front[i] = onFront;
      resistance[i] = force;
      tangent[i] = stiffness;
      if (stiffness > 0) elastic++;
      const residual = force + carried[i]! + t * carriedStep[i]!;
      slope += residual * step[i]!;
      unbalanced += abs(residual);
      total += onBack + onFront + abs(load[i]!) + 1e-3 * (k[i]! + supportStiffness[i]!) * abs(at);
    }
    this.imbalance = unbalanced > 0 ? unbalanced / total : unbalanced;
    this.elasticCount = elastic;
    return slope;
  }

  /** Moves each offset so that its spring is just at the force that `react` found. */
  private slip({ behind, front }: StageGround): void {
    const { y, k, slipBehind, slipInFront } = this;
    for (let i = 0; i < y.length; i++) {
      if (k[i] === 0) continue;
      slipBehind[i] = (behind.rest[i]! - this.behind[i]!) / k[i]! - y[i]!;
      slipInFront[i] = (front.rest[i]! - this.front[i]!) / k[i]! + y[i]!;
    }
  }

  /** Finds Newton's step, and returns the slope of the energy at its start. */
  private aim(trace: number): number | undefined {
    const { beam, y, k, step, carried, carriedStep, resistance, tangent } = this;
    const { stiffness, preload, deflection } = beam;
    for (let i = 0; i < y.length; i++) {
      stiffness[i] = tangent[i]! + trace * k[i]!;
      preload[i] = resistance[i]! - stiffness[i]! * y[i]!;
    }
    if (!beam.solve(FREE_HEAD)) return undefined;
    let slope = 0;
    for (let i = 0; i < y.length; i++) {
      step[i] = deflection[i]! - y[i]!;
      const residual = resistance[i]! + carried[i]!;
      carriedStep[i] = -residual - stiffness[i]! * step[i]!;
      slope += residual * step[i]!;
    }
    return slope;
  }

  /** How far to go along the step: all of it, or to near where the energy is least. */
  private search(ground: StageGround, start: number): number {
    let [low, high, atLow, atHigh] = [0, 1, start, this.react(ground, 1)];
    if (atHigh <= 0 || this.imbalance <= TOLERANCE || !(start < 0)) return 1;
    for (let i = 0, side = 0; ; i++) {
      const t = low + ((high - low) * atLow) / (atLow - atHigh);
      const slope = this.react(ground, t);
      if ((slope <= 0 ? -slope < -0.3 * start : slope < -1e-3 * start) || i === MOST_SEARCHES)
        return t;
      // The Illinois rule: an end that stays twice counts for half.
      if (slope < 0) {
        if (side < 0) atHigh /= 2;
        [low, atLow, side] = [t, slope, -1];
      } else {
        if (side > 0) atLow /= 2;
        [high, atHigh, side] = [t, slope, 1];
      }
    }
  }

  /** False if it finds no balance. */
  settle(ground: StageGround): boolean {
    const { y, k, step, carried, carriedStep, moduli } = this;
    for (let i = 0; i < y.length; i++) k[i] = moduli[i]! * ground.area[i]!;
    this.react(ground, 0);
    this.slip(ground);
    for (let iteration = 0; !(this.imbalance <= TOLERANCE); iteration++) {
      const start = this.aim(this.elasticCount < FEW_ELASTIC ? TRACE : 0) ?? this.aim(TRACE);
      if (start === undefined || iteration === MOST_ITERATIONS) return false;
      const t = this.search(ground, start);
      for (let i = 0; i < y.length; i++) {
        y[i]! += t * step[i]!;
        carried[i]! += t * carriedStep[i]!;
      }
    }
    this.slip(ground);
    return true;
  }

  state(supports: readonly SupportSpring[]): StageState {
    const { y, supportForce, supportStiffness } = this;
    return {
      deflection: y.slice(),
      behind: this.behind.slice(),
      front: this.front.slice(),
      supportLoads: supports.map(({ point }) =>
        clamp(supportForce[point]! + supportStiffness[point]! * y[point]!, 0, Infinity),
      ),
    };
  }
}

/**
 * The state after each stage, from rest. Every stage must have a collapse factor above 1.
 *
 * @param EI lb·ft², as `LinearBeam` takes it.
 * @param moduli lb/ft³, at each point.
 */
export function solveStages(
  depths: readonly number[],
  EI: number | readonly number[],
  moduli: readonly number[],
  stages: readonly SpringStage[],
  supports: readonly SupportSpring[],
): StageState[] {
  const pile = new PileOnSprings(depths, EI, moduli);
  return stages.map(({ ground, inPlace }, stage) => {
    const jacked = supports.filter((support, i) => isJacked(stages, stage, support, i));
    supports.forEach((support, i) => {
      const { point, lockOff, stiffness } = support;
      if (!inPlace[i]) pile.hold(point, 0, 0);
      else if (!stages[stage - 1]?.inPlace[i])
        pile.hold(point, lockOff, jacked.includes(support) ? 0 : stiffness);
    });
    if (!pile.settle(ground)) {
      throw new NoSolutionError(
        'The springs find no balance: the wall is at the point of collapse, or a stiffness is extreme.',
      );
    }
    const state = pile.state(supports);
    for (const { point, lockOff, stiffness } of jacked) pile.hold(point, lockOff, stiffness);
    return state;
  });
}
