/** The vertical load on one pile. A tieback pulls it down; a raker or an inclined strut lifts it. */
import type { Wall } from '../../model/wall';
import { verticalLoad } from './tieback';
import { nearPileShare } from './two-pile-wale';
import { deadLoadOf } from '../../model/inputs/permanent';

/** lb, each the greatest that the pile meets, and at least 0. */
export interface VerticalLoad {
  down: number;
  up: number;
}

/**
 * Downward, nothing that lifts is given credit. Upward, the load is net of the dead load and of the
 * tiebacks that are in place.
 *
 * @param design The horizontal design load of each support.
 * @param cases The loads that act together in each situation.
 * @param deadFactor On the dead load where it pushes down, and not where it holds against uplift.
 */
export function verticalLoadOf(
  wall: Wall,
  design: readonly number[],
  cases: readonly (readonly number[])[],
  deadFactor = 1,
): VerticalLoad {
  const partsOf = (loads: readonly number[]) =>
    loads.map((load, i) => {
      const support = wall.supports[i]!;
      return verticalLoad(load, support.angle) * (support.type === 'Tieback' ? 1 : -1);
    });
  const down = partsOf(design).reduce(
    (sum, part, i) => sum + Math.max(0, part) * nearPileShare(wall, wall.supports[i]!),
    deadFactor * deadLoadOf(wall),
  );
  const nets = [design, ...cases].map((loads) =>
    partsOf(loads).reduce((sum, part) => sum + part, wall.deadLoad),
  );
  return { down, up: Math.max(0, -Math.min(...nets)) };
}
