/** The design forces of a supported pile, by its Load method. */
import { largestPeak } from '../../statics/beam';
import { combine } from '../../statics/diagram';
import type { Forces } from '../forces';
import { sum, type TributaryLoads, tributaryLoads } from './support-loads';
import { depthsOf, type Dig, type Toe } from './toe';

export interface Shares extends Pick<Forces, 'supportLoads' | 'maxMoment' | 'maxShear' | 'demand'> {
  /** What the Load method alone gives each support. */
  loads: readonly number[];
  tributary?: TributaryLoads;
}

/** One support is statically determinate, so its load always comes from statics. */
export function tributaryOf({ wall, loading }: Dig): TributaryLoads | undefined {
  if (wall.loadMethod === 'Hinge' || wall.supports.length < 2) return undefined;
  return tributaryLoads(combine(loading.above), depthsOf(wall), loading.excavation);
}

export function sharesOf({ wall }: Dig, toe: Toe, tributary?: TributaryLoads): Shares {
  const { pile } = toe;
  const demand = pile.demand(depthsOf(wall));
  if (!tributary) {
    const { maxMoment, maxShear } = pile;
    return { loads: toe.loads, supportLoads: toe.loads, maxMoment, maxShear, demand };
  }
  const loads = [...tributary.loads];
  let [maxMoment, maxShear] = [tributary.moment, tributary.shear];
  if (toe.overhangs) {
    const lowest = wall.supports.at(-1)!.depth;
    loads[loads.length - 1]! += sum(toe.loads) - sum(loads);
    maxMoment = largestPeak([maxMoment, pile.beam.peakMoment(lowest, pile.tip)]);
    maxShear = largestPeak([maxShear, pile.beam.peakShear(lowest, pile.tip)]);
  }
  demand.moment = demand.exposedMoment = Math.abs(maxMoment.value);
  demand.shear = Math.abs(maxShear.value);
  return { loads, supportLoads: loads, tributary, maxMoment, maxShear, demand };
}
