/** The solver that every method with at most one support shares. A method supplies a `Procedure`. */
import { InputError } from '../../model/errors';
import { formatQuantity } from '../../model/units';
import type { Wall } from '../../model/wall';
import type { Ground } from '../../soil/ground';
import { stressAt } from '../../soil/strata';
import { BalancedPile } from '../../statics/balanced-pile';
import type { Restraint } from '../../statics/beam';
import { clip, combine, momentAbout, resultant } from '../../statics/diagram';
import { bracketedRoot } from '../../statics/roots';
import type { ToeHold } from '../forces';
import { aboutSupport, aboutToe, type Condition, findTip, withReversal } from './conditions';
import { describeEquilibrium } from './describe';
import { noEmbedment, supportTooLow } from './failures';
import { drivingLoads, forcesTo, type Loading, netLoad } from './loading';
import type { Equilibrium, Procedure } from './procedure';

export function conditionOf(
  wall: Wall,
  loading: Loading,
  procedure: Procedure,
  factor: number,
): Condition {
  const [support] = wall.supports;
  if (support) return aboutSupport(support.depth);
  return procedure.toe === 'force' ? aboutToe : withReversal(loading.reversal(factor));
}

/** The shear and moment at a tip: of the driving loads, and of the passive pressure. */
export function resultantsAt(loading: Loading, tip: number) {
  const driving = combine(drivingLoads(loading, tip));
  const passive = clip(loading.passive, 0, tip);
  let [shear, moment] = [resultant(driving), momentAbout(driving, tip)];
  for (const { force, depth } of forcesTo(loading, tip)) {
    shear += force;
    moment += force * (tip - depth);
  }
  return {
    driving: { shear, moment },
    passive: { shear: resultant(passive), moment: momentAbout(passive, tip) },
  };
}

/** The most that passive pressure can be divided by with a pile to `tip` still standing, if finite. */
export function momentFactorAt(
  wall: Wall,
  loading: Loading,
  procedure: Procedure,
  tip: number,
): number | undefined {
  const { driving, passive } = resultantsAt(loading, tip);
  const unresisted = (share: number) =>
    conditionOf(
      wall,
      loading,
      procedure,
      1 / share,
    )(tip, driving.shear + share * passive.shear, driving.moment + share * passive.moment);
  const shares = [1e-3, 1, 1e3];
  const residuals = shares.map(unresisted);
  if (residuals[0]! <= 0) return undefined;
  const i = residuals.findIndex((residual) => residual <= 0);
  if (i < 0) return 0;
  return 1 / bracketedRoot(unresisted, shares[i - 1]!, shares[i]!, residuals[i - 1], residuals[i]);
}

/** Says why a wall has no tip: a support too low, a layer without coefficients, or weak soil. */
export function explainFailure(
  wall: Wall,
  ground: Ground,
  loading: Loading,
  factor: number,
): Error {
  const show = (value: number, dimension: 'length' | 'pressure') =>
    formatQuantity(value, dimension, wall.units);
  const { excavation } = loading;
  const { shear, moment } = resultantsAt(loading, excavation).driving;
  if (moment <= 0)
    return noEmbedment('the water in front outweighs the load behind, so it would tip backward');
  const [support] = wall.supports;
  const loadDepth = excavation - moment / shear;
  if (support && loadDepth <= support.depth) {
    return supportTooLow(show(support.depth, 'length'), show(loadDepth, 'length'));
  }
  if (ground.fault) return ground.fault.error;
  if (wall.maxPassive !== undefined) {
    return noEmbedment(
      `the passive pressure, held to the Maximum passive pressure of ${show(wall.maxPassive, 'pressure')}, never overcomes the load`,
    );
  }
  const { slice } = ground.embedded[ground.embedded.length - 1]!;
  const overburden = stressAt(slice, 'behind', slice.top) - slice.inFront.stress;
  const strength = 4 * slice.strength.cohesion;
  if (slice.strength.isClay && overburden >= strength) {
    return noEmbedment(
      `the overburden (${show(overburden, 'pressure')}) is not below 4c (${show(strength, 'pressure')}) of layer ${slice.strength.index + 1}`,
    );
  }
  const factored = factor > 1 ? ` with a Moment factor of ${factor}` : '';
  return noEmbedment(`the passive resistance never overcomes the load${factored}`);
}

/** The share of the resistance down to a tip that is cohesion's, by length: 1 in clay, and 0 in sand. */
function cohesiveShare({ embedded, retained }: Ground, tip: number): number {
  let length = 0;
  for (const { slice, kp } of embedded) {
    const bottom = Math.min(slice.bottom, tip);
    const cohesion = 2 * slice.strength.passiveCohesion * Math.sqrt(kp);
    if (bottom <= slice.top || cohesion === 0) continue;
    const friction = Math.max(0, kp - 1) * stressAt(slice, 'inFront', (slice.top + bottom) / 2);
    length += ((bottom - slice.top) * cohesion) / (cohesion + friction);
  }
  return Math.min(1, length / (tip - retained.height));
}

/** The share of the resisting length, down to a tip, whose passive pressure is an allowable one. */
function allowableShare({ embedded }: Ground, top: number, tip: number): number {
  let [allowable, all] = [0, 0];
  for (const { slice } of embedded) {
    const length = Math.max(0, Math.min(slice.bottom, tip) - Math.max(slice.top, top));
    all += length;
    if (slice.strength.isAllowable) allowable += length;
  }
  return allowable && allowable / all;
}

/** Another form of safety replaces the usual factor, as far as it acts on what holds the pile. */
function embedmentFactorOf(
  wall: Wall,
  ground: Ground,
  loading: Loading,
  tip: number,
  usual = 1.3,
): number {
  if (wall.embedmentFactor !== undefined) return wall.embedmentFactor;
  if (wall.momentFactor > 1 || wall.kpFactor > 1) return 1;
  const factored =
    allowableShare(ground, loading.excavation + loading.ignoredDepth, tip) +
    (wall.cohesionFactor > 1 ? cohesiveShare(ground, tip) : 0);
  return factored > 0 ? 1 + (usual - 1) * Math.max(0, 1 - factored) : usual;
}

function balance(wall: Wall, loading: Loading, procedure: Procedure, tip: number): BalancedPile {
  const loads = [
    ...drivingLoads(loading, tip),
    { name: 'Passive', diagram: clip(loading.passive, 0, tip) },
  ];
  const applied = forcesTo(loading, tip);
  const force = -applied.reduce((sum, each) => sum + each.force, resultant(combine(loads)));
  const [support] = wall.supports;
  if (support || procedure.toe === 'force') {
    const reaction = {
      name: support ? 'Support 1' : 'Toe reaction',
      force,
      depth: support?.depth ?? tip,
    };
    return new BalancedPile(loading.excavation, tip, loads, [reaction, ...applied]);
  }
  const diagram = loading.reversal(1)(tip, force);
  if (diagram[0]!.top < loading.excavation) {
    throw noEmbedment(
      'the soil at the toe is too weak for the pressure to reverse. Try Method Simplified',
    );
  }
  return new BalancedPile(
    loading.excavation,
    tip,
    [...loads, { name: 'Toe reversal', diagram }],
    applied,
  );
}

function restraintOf(wall: Wall, procedure: Procedure, pile: BalancedPile): Restraint {
  const [support] = wall.supports;
  if (support) return { pinnedAt: [support.depth, pile.tip] };
  if (wall.fixityDepth === undefined) return { fixedAt: procedure.fixity?.(pile) ?? pile.tip };
  // Below the toe there is no moment, so a deeper point of fixity changes nothing.
  return { fixedAt: Math.min(pile.excavation + wall.fixityDepth, pile.tip) };
}

/** Below the excavation: where a method for granular soil stops holding. */
export const firstClay = (ground: Ground) =>
  ground.embedded.find(
    ({ slice: { strength } }) => strength.cohesion > 0 && strength.clayLikeness > 0.5,
  )?.slice;

export function solveEquilibrium(
  wall: Wall,
  ground: Ground,
  loading: Loading,
  procedure: Procedure,
): Equilibrium {
  const { excavation } = loading;
  const clay = procedure.granularOnly ? firstClay(ground) : undefined;
  const tipAt = (factor: number) => {
    const tip = findTip(
      netLoad(loading, factor),
      conditionOf(wall, loading, procedure, factor),
      loading,
    );
    if (clay && (tip ?? Infinity) > clay.top) {
      throw new InputError(
        `Method is ${wall.method}, which is for granular soil, but the pile reaches the clay of layer ${clay.strength.index + 1}. Choose another Method.`,
        { table: 'inputs', label: 'Method' },
      );
    }
    if (tip === undefined) throw explainFailure(wall, ground, loading, factor);
    return tip;
  };
  const tip = tipAt(1);
  const pile = balance(wall, loading, procedure, tip);
  const extension = procedure.extension ?? 1;
  const factoredEmbedment =
    extension * ((wall.momentFactor > 1 ? tipAt(wall.momentFactor) : tip) - excavation);
  const embedmentFactor = embedmentFactorOf(wall, ground, loading, tip, procedure.usualFactor);
  let lastHold: { embedment: number; factor?: number } | undefined;
  function toeAt(embedment: number): ToeHold | undefined {
    if (lastHold?.embedment !== embedment) {
      const pivot = excavation + embedment / extension;
      lastHold = { embedment, factor: momentFactorAt(wall, loading, procedure, pivot) };
    }
    const { factor } = lastHold;
    return factor === undefined ? undefined : { factor, required: wall.momentFactor };
  }
  const supportLoads = wall.supports.map(() => -pile.reactions[0]!.force);
  const equilibrium: Equilibrium = {
    theoreticalEmbedment: extension * (tip - excavation),
    requiredEmbedment: embedmentFactor * factoredEmbedment,
    supportLoads,
    demand: pile.demand(wall.supports.map(({ depth }) => depth)),
    maxMoment: pile.maxMoment,
    maxShear: pile.maxShear,
    pile,
    restraint: restraintOf(wall, procedure, pile),
    loading,
    procedure,
    factoredEmbedment,
    embedmentFactor,
    toeAt,
    describeToe: (report, embedment) =>
      describeEquilibrium(wall, ground, equilibrium, embedment, report),
  };
  return equilibrium;
}
