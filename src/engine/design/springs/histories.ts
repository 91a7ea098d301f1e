/** The ground at every step of building a wall, under each set of loads that must be tried. */
import type { Situation } from '../../methods/forces';
import { leansOnCohesion } from '../../methods/springs/faces';
import { InputError } from '../../model/errors';
import type { Load, Wall } from '../../model/wall';
import { buildGround, type Ground } from '../../soil/ground';
import { frontWaterLevel } from '../../soil/strata';
import { nameLoads, without } from '../absent-loads';
import { type BuildStep, nameStep, sequenceOf } from './sequence';

export interface Dug {
  step: BuildStep;
  /** With the water, loads and supports of this step. */
  wall: Wall;
  /** The same object as the step before, unless the ground has changed. */
  ground: Ground;
}

export interface History {
  digs: readonly Dug[];
  /** The rows of the loads that are left off. */
  absent: readonly number[];
  /** How it differs from the wall as typed, such as "without load 2". */
  difference?: string;
  /** It takes no relief from cohesion above the cut. It sizes members, but is not the estimate. */
  isCracked?: boolean;
}

const uniformLoads = (value: number): Load[] =>
  value > 0 ? [{ type: 'Uniform', value, from: 0, offset: 0, depth: 0 } as Load] : [];

function groundAt(wall: Wall, step: BuildStep): Ground {
  try {
    return buildGround(wall, step.excavation);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`In ${nameStep(step)}: ${error.message}`, error.location);
  }
}

/** @param known Situations whose ground has these loads and the wall's own water. */
function digsOf(wall: Wall, steps: readonly BuildStep[], known: readonly Situation[]): Dug[] {
  let last: Dug | undefined;
  return steps.map((step) => {
    const { waterBehind, waterInFront, surcharge, excavation, inPlace } = step;
    const loads = [...wall.loads, ...uniformLoads(surcharge)];
    const supports = wall.supports.filter((_, i) => inPlace[i]);
    const staged = { ...wall, waterBehind, waterInFront, loads, supports };
    const isAsLast = (['excavation', 'waterBehind', 'waterInFront', 'surcharge'] as const).every(
      (key) => step[key] === last?.step[key],
    );
    const ground = isAsLast
      ? last!.ground
      : (known.find((each) => each.ground.retained.height === excavation)?.ground ??
        groundAt(staged, step));
    return (last = { step, wall: staged, ground });
  });
}

/** The wall as typed is first. */
export function historiesOf(situations: readonly Situation[]): History[] {
  const { wall } = situations[0]!;
  const steps = sequenceOf(wall);
  const sequences: { steps: BuildStep[]; difference?: string }[] = [{ steps }];
  // A blank cannot be told from a typed 0, so a surcharge is tried both left on and taken off.
  if (steps.some((step) => step.isSurchargeLeft && step.surcharge > 0)) {
    sequences.push({
      steps: steps.map((step) => (step.isSurchargeLeft ? { ...step, surcharge: 0 } : step)),
      difference: 'with no Surcharge where a stage gives none',
    });
  }
  const absentSets = new Map(situations.map(({ absent }) => [String(absent), absent]));
  const histories = [...absentSets].flatMap(([key, absent]) => {
    const loaded = absent.length > 0 ? { ...wall, loads: without(wall.loads, absent) } : wall;
    const known =
      wall.stages.length > 0 ? [] : situations.filter((each) => String(each.absent) === key);
    return sequences.map(({ steps, difference }): History => ({
      digs: digsOf(loaded, steps, known),
      absent,
      difference:
        [absent.length > 0 && `without ${nameLoads(absent)}`, difference]
          .filter(Boolean)
          .join(' and ') || undefined,
    }));
  });
  const cracked = histories
    .filter(({ digs }) => digs.some(({ ground }) => leansOnCohesion(wall, ground)))
    .map((history) => ({
      ...history,
      isCracked: true,
      difference: [history.difference, 'without cohesion above the cut']
        .filter(Boolean)
        .join(' and '),
    }));
  return [...histories, ...cracked];
}

/**
 * What the lagging and the ground's limit states are checked in. The finished wall, which is first,
 * has the greatest surcharge of any stage, and water as far above its cut as any stage has.
 */
export function situationsThrough(
  situations: readonly Situation[],
  { digs }: History,
): readonly Situation[] {
  const { wall } = situations[0]!;
  if (wall.stages.length === 0) return situations;
  const levelsBehind = digs.flatMap(({ step: { waterBehind, excavation } }) =>
    waterBehind < excavation || excavation === wall.height
      ? waterBehind + (wall.height - excavation)
      : [],
  );
  const dugOut = digs.filter(({ step }) => step.excavation === wall.height);
  const worst = {
    ...wall,
    waterBehind: Math.min(...levelsBehind),
    waterInFront: Math.max(...dugOut.map((dug) => frontWaterLevel(dug.wall, wall.height))),
    loads: [...wall.loads, ...uniformLoads(Math.max(...digs.map(({ step }) => step.surcharge)))],
  };
  const stage = wall.stages.length;
  return [
    { wall: worst, ground: buildGround(worst), stage, isFinished: true, absent: [] },
    ...decisiveDigs(digs).map(({ wall, ground, step }) => ({
      wall,
      ground,
      stage: step.stage,
      isFinished: false,
      absent: [],
    })),
  ];
}

/** All but the steps that only add supports, which cannot be worse by limit equilibrium. */
export function decisiveDigs(digs: readonly Dug[]): Dug[] {
  return digs.filter(({ ground, step }, i) => {
    const before = digs[i - 1];
    return (
      ground !== before?.ground || before.step.inPlace.some((was, k) => was && !step.inPlace[k])
    );
  });
}
