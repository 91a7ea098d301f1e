/** Which way the toe is held at each stage. */
import { InputError, NoSolutionError } from '../../model/errors';
import { combine, momentAbout } from '../../statics/diagram';
import { forcesTo, type Loading } from '../equilibrium/loading';
import type { TributaryLoads } from './support-loads';
import {
  balancedToe,
  type Dig,
  hingedAtSubgrade,
  nominalTip,
  overhangingToe,
  type Toe,
} from './toe';
import { wangReeseToe } from './wang-reese-toe';

/** Of the loads above the excavation: positive where they turn the head outward. */
function momentAboutSupport(loading: Loading, support: number): number {
  return forcesTo(loading, loading.excavation).reduce(
    (sum, { force, depth }) => sum + force * (support - depth),
    momentAbout(combine(loading.above), support),
  );
}

/** Before the last stage the pile runs on well below the cut, so its toe is balanced if it can be. */
export function earlierToe(dig: Dig): Toe {
  const { wall, loading } = dig;
  const [first, second] = wall.supports;
  if (!second && momentAboutSupport(loading, first!.depth) >= 0) {
    // The head outweighs the span, and the toe leans back on the retained soil.
    return {
      ...hingedAtSubgrade(dig),
      theoreticalEmbedment: 0,
      requiredEmbedment: 0,
      describeToe() {},
    };
  }
  if (!second || wall.toeMethod !== 'No reaction') return balancedToe(dig);
  try {
    const toe = balancedToe(dig);
    if (loading.excavation + toe.requiredEmbedment <= nominalTip(dig)) return toe;
  } catch (error) {
    if (!(error instanceof NoSolutionError)) throw error;
  }
  return overhangingToe(dig);
}

export function finalToe(dig: Dig, pileWidth: number, tributary?: TributaryLoads): Toe {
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
