/** The embedment that limit equilibrium asks for, at each step that could govern it. */
import { earlierToe } from '../../methods/apparent/choose-toe';
import { conventional } from '../../methods/equilibrium/caltrans';
import type { Forces } from '../../methods/forces';
import { NoSolutionError } from '../../model/errors';
import { followMultiples } from '../../model/multiples';
import { decisiveDigs, type Dug } from './histories';
import { greatestBy, type SpringModel } from './model';
import { type BuildStep, nameStep, NO_CUT } from './sequence';

export interface StepToe {
  step: BuildStep;
  toe: Pick<Forces, 'theoreticalEmbedment' | 'requiredEmbedment' | 'toeAt' | 'describeToe'>;
  /** Feet from the top of the wall, with the wall's safety. */
  tip: number;
}

export interface Toes {
  all: readonly StepToe[];
  /** The one that needs the deepest tip, and the one at the full depth of cut that does. */
  deepest?: StepToe;
  finished?: StepToe;
  /** Why some step has no embedment at all. */
  failure?: string;
}

/** A cantilever by Method Conventional, and any other step by moments about its lowest support. */
function toeOf(model: SpringModel, dug: Dug, pileWidth: number): StepToe['toe'] {
  const { ground, step } = dug;
  const wall = followMultiples(dug.wall, pileWidth);
  if (wall.supports.length > 0)
    return earlierToe({ wall, ground, loading: model.loadingOf(dug, pileWidth) });
  return conventional(
    { wall, ground, stage: step.stage, isFinished: false, absent: [] },
    pileWidth,
  );
}

export function toesOf(model: SpringModel, pileWidth: number): Toes {
  const { height } = model.wall;
  const all: StepToe[] = [];
  let failure: string | undefined;
  for (const { digs, isCracked, difference } of model.histories) {
    for (const dug of isCracked ? [] : decisiveDigs(digs)) {
      const { step, wall } = dug;
      if (step.excavation <= NO_CUT * height) continue;
      try {
        const toe = toeOf(model, dug, pileWidth);
        all.push({ step, toe, tip: step.excavation + toe.requiredEmbedment });
      } catch (error) {
        if (!(error instanceof NoSolutionError)) throw error;
        const hint =
          wall.supports.length > 1
            ? ' To hang the pile from its lowest support, set Toe method to No reaction.'
            : '';
        failure ??= `In ${nameStep(step)}${difference ? `, ${difference}` : ''}: ${error.message}${hint}`;
      }
    }
  }
  const deepestOf = (toes: StepToe[]) =>
    toes.length > 0 ? greatestBy(toes, ({ tip }) => tip) : undefined;
  const finished = deepestOf(all.filter(({ step }) => step.excavation === height));
  return { all, deepest: deepestOf(all), finished, failure };
}
