/** The wall at each depth of digging, from the first cantilever to the finished cut. */
import type { PileDemand } from '../../model/analysis';
import { requiredTip } from '../equilibrium/analysis';
import { atStage } from '../equilibrium/failures';
import { pileLoading } from '../equilibrium/loading';
import { conventional } from '../equilibrium/caltrans';
import { InputError, NoSolutionError } from '../../model/errors';
import { buildGround, type Ground } from '../../soil/ground';
import type { Peak } from '../../statics/beam';
import { combine, momentAbout } from '../../statics/diagram';
import type { Support, Wall } from '../../model/wall';
import { type GroundEnvelope, groundEnvelope } from './ground-envelope';
import { sum, type TributaryLoads, tributaryLoads } from './support-loads';
import { largest } from './supported-pile';
import {
  balancedToe,
  depthsOf,
  type Dig,
  hingedAtSubgrade,
  nominalTip,
  overhangingToe,
  type Toe,
} from './toe';
import { wangReeseToe } from './wang-reese-toe';

/** What one pile must carry at one stage. */
export interface Stage {
  excavation: number;
  /** Horizontal, for the supports in place. */
  loads: readonly number[];
  moment: Peak;
  shear: Peak;
  demand: PileDemand;
  /** The depth of tip that the stage needs, with its safety. */
  tip: number;
  /** The greatest moment of the pile in equilibrium, which a tributary `moment` may be under. */
  hingeMoment: number;
  /** Its support loads, likewise. */
  hingeLoads: readonly number[];
  /** EI times the greatest. */
  deflection(): Peak;
}

export interface FinalStage extends Stage {
  pressure: GroundEnvelope;
  toe: Toe;
  tributary?: TributaryLoads;
}

/** Nothing in it depends on the width of the pile. */
interface Plan {
  wall: Wall;
  ground: Ground;
  /** A cantilever has none. */
  pressure?: GroundEnvelope;
}

function planOf(wall: Wall, ground: Ground, count: number): Plan {
  const staged = { ...wall, supports: wall.supports.slice(0, count) };
  const pressure = count > 0 ? groundEnvelope(wall, ground, depthsOf(staged)) : undefined;
  return { wall: staged, ground, pressure };
}

/** Feet. A support goes in once the cut is below it by the over-excavation. */
export const cutBefore = (wall: Wall, { depth }: Support): number =>
  Math.min(wall.height, depth + wall.overExcavation);

const plansByGround = new WeakMap<Ground, { wall: Wall; plans: Plan[] }>();

function plansOf(wall: Wall, ground: Ground): Plan[] {
  const known = plansByGround.get(ground);
  if (known?.wall === wall) return known.plans;
  const plans = (wall.checkStages === 'No' ? [] : wall.supports).flatMap((support, count) => {
    const excavation = cutBefore(wall, support);
    return excavation > 0 ? [planOf(wall, buildGround(wall, excavation), count)] : [];
  });
  plans.push(planOf(wall, ground, wall.supports.length));
  plansByGround.set(ground, { wall, plans });
  return plans;
}

function cantileverStage({ wall, ground }: Plan, pileWidth: number): Stage {
  const solved = conventional(wall, ground, pileWidth);
  const excavation = ground.retained.height;
  return {
    excavation,
    loads: [],
    moment: solved.maxMoment,
    shear: solved.maxShear,
    demand: solved.demand,
    tip: requiredTip(solved),
    hingeMoment: solved.demand.moment,
    hingeLoads: [],
    deflection: () => solved.pile.elasticCurve(solved.restraint).peak,
  };
}

function digOf({ wall, pressure }: Plan, pileWidth: number): Dig {
  const { ground } = pressure!;
  return { wall, ground, loading: pileLoading(wall, ground, pileWidth) };
}

/** One support is statically determinate, so its load always comes from statics. */
function tributaryOf({ wall, loading }: Dig): TributaryLoads | undefined {
  if (wall.loadMethod === 'Hinge' || wall.supports.length < 2) return undefined;
  return tributaryLoads(combine(loading.above), depthsOf(wall), loading.excavation);
}

type SolvedToe = Omit<Toe, 'describe' | 'theoreticalEmbedment'>;

function supportedStage({ wall, loading }: Dig, toe: SolvedToe, tributary?: TributaryLoads): Stage {
  const { pile } = toe;
  const { excavation } = loading;
  let [loads, moment, shear] = [toe.loads, pile.maxMoment, pile.maxShear];
  if (tributary) {
    loads = [...tributary.loads];
    [moment, shear] = [tributary.moment, tributary.shear];
    if (toe.overhangs) {
      const lowest = wall.supports.at(-1)!.depth;
      loads[loads.length - 1]! += sum(toe.loads) - sum(loads);
      moment = largest([moment, pile.beam.peakMoment(lowest, pile.tip)]);
      shear = largest([shear, pile.beam.peakShear(lowest, pile.tip)]);
    }
  }
  const demand = pile.demand(wall.supports, loads);
  if (tributary) {
    demand.moment = demand.exposedMoment = Math.abs(moment.value);
    demand.shear = Math.abs(shear.value);
  }
  return {
    excavation,
    loads,
    moment,
    shear,
    demand,
    tip: excavation + toe.requiredEmbedment,
    hingeMoment: Math.abs(pile.maxMoment.value),
    hingeLoads: toe.loads,
    deflection: () => pile.elasticCurve().peak,
  };
}

/** Before the last stage the pile runs on well below the cut, so its toe is balanced if it can be. */
function earlierToe(dig: Dig): SolvedToe {
  const { wall, loading } = dig;
  const [first, second] = wall.supports;
  if (!second && momentAbout(combine(loading.above), first!.depth) >= 0) {
    // The head outweighs the span, and the toe leans back on the retained soil.
    return { ...hingedAtSubgrade(dig), requiredEmbedment: 0 };
  }
  if (!second || wall.toeMethod !== 'No reaction') return balancedToe(dig);
  try {
    const toe = balancedToe(dig);
    if (loading.excavation + toe.requiredEmbedment <= nominalTip(wall)) return toe;
  } catch (error) {
    if (!(error instanceof NoSolutionError)) throw error;
  }
  return overhangingToe(dig);
}

function earlierStage(plan: Plan, pileWidth: number): Stage {
  return atStage(plan.wall, plan.ground.retained.height, () => {
    if (!plan.pressure) return cantileverStage(plan, pileWidth);
    const dig = digOf(plan, pileWidth);
    return supportedStage(dig, earlierToe(dig), tributaryOf(dig));
  });
}

function finalToe(dig: Dig, pileWidth: number, tributary?: TributaryLoads): Toe {
  const { toeMethod, supports } = dig.wall;
  if (toeMethod === 'Wang-Reese') return wangReeseToe(dig, pileWidth, tributary?.reaction);
  if (toeMethod === 'No reaction') {
    if (supports.length > 1) return overhangingToe(dig);
    throw new InputError(
      'Toe method is No reaction, which needs two or more supports; this wall has one.',
      { table: 'inputs', label: 'Toe method' },
    );
  }
  try {
    return balancedToe(dig);
  } catch (error) {
    if (!(error instanceof NoSolutionError) || supports.length < 2) throw error;
    throw new NoSolutionError(
      `${error.message} To hang the pile from its lowest support, set Toe method to No reaction.`,
    );
  }
}

/** `stages` are in the order of digging, and end with `final`. The supports are in order of depth. */
export function solveStages(wall: Wall, ground: Ground, pileWidth: number) {
  const plans = plansOf(wall, ground);
  const last = plans.at(-1)!;
  const dig = digOf(last, pileWidth);
  const tributary = tributaryOf(dig);
  const toe = finalToe(dig, pileWidth, tributary);
  const final: FinalStage = {
    ...supportedStage(dig, toe, tributary),
    pressure: last.pressure!,
    toe,
    tributary,
  };
  const earlier = plans.slice(0, -1).map((plan) => earlierStage(plan, pileWidth));
  toe.pile.earlierPeaks = () => earlier.map((stage) => stage.deflection());
  return { stages: [...earlier, final], final };
}
