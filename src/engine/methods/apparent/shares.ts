/** The design forces of a supported pile, by its Load method. */
import { Beam, largestPeak } from '../../statics/beam';
import { combine, type PointLoad } from '../../statics/diagram';
import { forcesTo } from '../equilibrium/loading';
import type { Forces } from '../forces';
import { hingeLoads, sum, type TributaryLoads, tributaryLoads } from './support-loads';
import { depthsOf, type Dig, type Toe } from './toe';

export interface Shares extends Pick<Forces, 'supportLoads' | 'maxMoment' | 'maxShear' | 'demand'> {
  /** What the Load method alone gives each support. */
  loads: readonly number[];
  tributary?: TributaryLoads;
}

/** The most by which statics may exceed a tributary reaction: the 10/8 between the two methods. */
export const CONTINUITY_CREDIT = 1.25;

/** One support is statically determinate, so its load always comes from statics. */
export function tributaryOf({ wall, loading }: Dig): TributaryLoads | undefined {
  if (wall.loadMethod === 'Hinge' || wall.supports.length < 2) return undefined;
  const [depths, height] = [depthsOf(wall), loading.excavation];
  const shared = tributaryLoads(combine(loading.above), depths, height);
  const forces = forcesTo(loading, height);
  return forces.length > 0 ? withForces(shared, forces, depths, height) : shared;
}

/** A force has no tributary area, so it adds what it does to the hinged pile, and relieves nothing. */
function withForces(
  shared: TributaryLoads,
  forces: readonly PointLoad[],
  depths: readonly number[],
  height: number,
): TributaryLoads {
  const { loads, reaction } = hingeLoads([], depths, height, forces);
  const held = [...loads, reaction].map((load, i) => ({
    depth: depths[i] ?? height,
    force: -load,
  }));
  const pile = new Beam([], [...forces, ...held]);
  const cantileverMoment = shared.cantileverMoment + pile.momentAt(depths[0]!);
  const sagging = Math.max(0, ...forces.map(({ depth }) => -pile.momentAt(depth)));
  const span = { ...shared.span, moment: shared.span.moment + sagging };
  return {
    loads: shared.loads.map((load, i) => load + Math.max(0, loads[i]!)),
    reaction: shared.reaction + Math.max(0, reaction),
    cantileverMoment,
    span,
    moment: largestPeak([
      { value: cantileverMoment, depth: depths[0]! },
      { value: -span.moment, depth: span.middle },
    ]),
    shear: {
      ...shared.shear,
      value: shared.shear.value + Math.abs(pile.peakShear(0, height).value),
    },
  };
}

/**
 * Tributary area assumes firm ground at the excavation and has no equilibrium of moments. So the
 * pile and its lowest support never take less than the hinged pile does.
 */
export function sharesOf({ wall }: Dig, toe: Toe, tributary?: TributaryLoads): Shares {
  const { pile } = toe;
  const demand = pile.demand(depthsOf(wall));
  if (!tributary) {
    const { maxMoment, maxShear } = pile;
    return { loads: toe.loads, supportLoads: toe.loads, maxMoment, maxShear, demand };
  }
  const loads = [...tributary.loads];
  const lowest = loads.length - 1;
  if (toe.overhangs) loads[lowest]! += Math.max(0, sum(toe.loads) - sum(loads));
  const supportLoads = loads.map((load, i) =>
    Math.max(load, toe.loads[i]! / (i === lowest ? 1 : CONTINUITY_CREDIT)),
  );
  const maxMoment = largestPeak([tributary.moment, pile.maxMoment]);
  const maxShear = largestPeak([tributary.shear, pile.maxShear]);
  demand.exposedMoment = Math.max(demand.exposedMoment, Math.abs(tributary.moment.value));
  demand.moment = Math.abs(maxMoment.value);
  demand.shear = Math.abs(maxShear.value);
  return { loads, supportLoads, tributary, maxMoment, maxShear, demand };
}
