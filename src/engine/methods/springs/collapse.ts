/** Whether a stage can stand at all: limit equilibrium of the pile as a rigid body. */
import { isJacked, type SpringStage, type StageGround, type SupportSpring } from './stage';

/** Σf·|z − zp| on one side of a pivot zp that moves down the pile. */
function leversOf(depths: readonly number[], forces: ArrayLike<number>, side: 1 | -1): number[] {
  const last = depths.length - 1;
  const moments = depths.map(() => 0);
  let [force, moment] = [0, 0];
  for (let i = side > 0 ? last - 1 : 1; i >= 0 && i <= last; i -= side) {
    force += forces[i + side]!;
    moment += force * side * (depths[i + side]! - depths[i]!);
    moments[i] = moment;
  }
  return moments;
}

/** The work of each force on the pile above and below every pivot, in a unit rotation. */
function worksOf(depths: readonly number[], { behind, front, load }: StageGround) {
  const both = (forces: ArrayLike<number>) => ({
    above: leversOf(depths, forces, -1),
    below: leversOf(depths, forces, 1),
  });
  return {
    outward: both(depths.map((_, i) => behind.active[i]! + load[i]!)),
    backward: both(depths.map((_, i) => front.active[i]! - load[i]!)),
    inFront: both(front.passive),
    behind: both(behind.passive),
  };
}

/**
 * For each stage, the least ratio of the passive work to the driving work over every rotation that
 * stretches no support. At 1 or less there is no equilibrium. Infinity where nothing drives.
 */
export function collapseFactors(
  depths: readonly number[],
  stages: readonly SpringStage[],
  supports: readonly SupportSpring[],
): number[] {
  let works: ReturnType<typeof worksOf>;
  return stages.map(({ ground, inPlace }, stage) => {
    if (ground !== stages[stage - 1]?.ground) works = worksOf(depths, ground);
    const { outward, backward, inFront, behind } = works;
    let [highest, lowest, jacked, jackedMoment] = [depths.length, -1, 0, 0];
    supports.forEach((support, i) => {
      if (isJacked(stages, stage, support, i)) {
        jacked += support.lockOff;
        jackedMoment += support.lockOff * depths[support.point]!;
      } else if (inPlace[i]) {
        if (support.point < highest) highest = support.point;
        if (support.point > lowest) lowest = support.point;
      }
    });
    let least = Infinity;
    for (let pivot = 0; pivot < depths.length; pivot++) {
      const jacking = jackedMoment - jacked * depths[pivot]!;
      if (pivot >= lowest) {
        const driving = outward.below[pivot]! + backward.above[pivot]! - jacking;
        const resisting = inFront.below[pivot]! + behind.above[pivot]!;
        if (driving > 0 && resisting < least * driving) least = resisting / driving;
      }
      if (pivot <= highest) {
        const driving = outward.above[pivot]! + backward.below[pivot]! + jacking;
        const resisting = inFront.above[pivot]! + behind.below[pivot]!;
        if (driving > 0 && resisting < least * driving) least = resisting / driving;
      }
    }
    return least;
  });
}
