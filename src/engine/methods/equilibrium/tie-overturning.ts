/** Caltrans' separate check of its alternate single tie: moments about the toe Q (Figure 10-22). */
import { NoSolutionError } from '../../model/errors';
import { PartReport } from '../../model/part-report';
import type { Report } from '../../model/report';
import { firstDescent } from '../../statics/roots';
import { resultantsAt } from './limit-equilibrium';
import type { Loading } from './loading';

/** The tie as the figure has it: `load` is from the moments of the forces above point O. */
export interface Tie {
  depth: number;
  load: number;
}

function momentsAbout(tip: number, loading: Loading, tie: Tie) {
  const { driving, passive } = resultantsAt(loading, tip);
  return { driving: driving.moment, passive: -passive.moment, tie: tie.load * (tip - tie.depth) };
}

/**
 * The shallowest tip from `least` down that has a factor against overturning.
 *
 * @param limit The deepest tip that the method holds for.
 */
export function tipAgainstOverturning(
  loading: Loading,
  tie: Tie,
  factor: number,
  least: number,
  limit: number,
): number {
  const unresisted = (tip: number) => {
    const moments = momentsAbout(tip, loading, tie);
    return factor * moments.driving - moments.passive - moments.tie;
  };
  if (unresisted(least) <= 0) return least;
  const tip = firstDescent(unresisted, [least], loading.excavation / 4, limit);
  if (tip !== undefined) return tip;
  throw new NoSolutionError(
    `No embedment in granular soil gives a Tie overturning factor of ${factor}. Lower it, or choose another Method.`,
  );
}

/** @param required Without one the factor is only reported, since the tie is built for a greater load. */
export function describeOverturning(
  loading: Loading,
  tie: Tie,
  tip: number,
  required: number | undefined,
  source: string,
  report: Report,
): void {
  const moments = momentsAbout(tip, loading, tie);
  const factor = (moments.tie + moments.passive) / moments.driving;
  const part = new PartReport(report);
  part.value('Overturning factor about Q', factor, 'none', source, () => ({
    symbol: 'FSq',
    equation: '(To·(zq − a) + Mp) / Md, about the built tip',
    terms: {
      To: [tie.load, 'force'],
      zq: [tip, 'length'],
      a: [tie.depth, 'length'],
      Mp: [moments.passive, 'moment'],
      Md: [moments.driving, 'moment'],
    },
    isRestatement: required === undefined,
  }));
  if (required === undefined) return;
  const capacity = Math.max(factor, 1e-6);
  report.check({
    name: 'Overturning about Q',
    demand: required,
    capacity,
    dimension: 'none',
    source,
    isFit: true,
  });
}
