/** What a design by Method Springs reports of its length and its forces. */
import { passiveMobilised } from '../../methods/springs/peaks';
import { PartReport } from '../../model/part-report';
import type { Report } from '../../model/report';
import type { Dimension } from '../../model/units';
import type { Wall } from '../../model/wall';
import type { BalancedPile } from '../../statics/balanced-pile';
import type { StageResult } from '../result';
import { lengthSteps } from '../widths/length';
import { type Choice, demandOver, LEAST_COLLAPSE_FACTOR, supportLoadsOver } from './choose';
import { type MovedPile, SPRINGS, termsByStage } from './describe-movement';
import { collapseOf, greatestBy, namePlaced, type SolvedStep } from './model';

export function stageResults({ trial, toes }: Choice): StageResult[] {
  let tip = 0;
  return Array.from({ length: trial.estimate.at(-1)!.step.stage }, (_, i) => {
    const steps = trial.estimate.filter(({ step }) => step.stage === i + 1);
    const tips = toes.all.filter(({ step }) => step.stage === i + 1).map((toe) => toe.tip);
    if (tips.length > 0) tip = Math.max(...tips);
    const { moment, shear } = demandOver(steps);
    const { excavation, inPlace } = steps.at(-1)!.step;
    const supportLoads = supportLoadsOver(steps).slice(0, inPlace.lastIndexOf(true) + 1);
    return {
      excavation,
      moment,
      shear,
      tip,
      supportLoads,
      supportCount: inPlace.filter(Boolean).length,
    };
  });
}

export function explainEmbedment(
  wall: Wall,
  { trial, toes, required }: Choice,
  report: Report,
): void {
  const { pile, governedBy, section, pileWidth } = trial;
  toes.finished?.toe.describeToe(report, pile.embedment);
  report.result('Embedment governed by', governedBy);
  report.explain(() => [
    {
      name: wall.embedment === undefined ? 'Design embedment' : 'Required embedment',
      symbol: 'Dd',
      equation: `the deepest tip that limit equilibrium asks for, less H${governedBy.startsWith('Stage') ? '' : `; lengthened for ${governedBy}`}`,
      terms: { ...termsByStage(toes.all, 'length', ({ tip }) => tip), H: [wall.height, 'length'] },
      value: required,
      dimension: 'length',
      source: "Active and passive pressure, with the wall's safety",
    },
    ...lengthSteps(wall, section, pileWidth, pile.embedment),
  ]);
}

export function describeCollapse(
  { trial: { pile, estimate }, toes }: Choice,
  report: Report,
): void {
  const part = new PartReport(report);
  const working = (steps: (typeof pile.runs)[number], equation: string) => () => ({
    symbol: 'F',
    equation,
    terms: termsByStage(steps, 'none', ({ collapseFactor }) => collapseFactor, Math.min),
  });
  const source = 'Limit equilibrium of a rigid pile';
  const least = greatestBy(estimate, ({ collapseFactor }) => -collapseFactor);
  if (Number.isFinite(least.collapseFactor)) {
    const equation =
      'the least ratio of passive to driving work, over every rotation that the supports allow';
    part.value(
      'Collapse factor',
      least.collapseFactor,
      'none',
      source,
      working(estimate, equation),
    );
    report.result('Collapse factor stage', least.step.stage);
  }
  const capacity = pile.weakest.collapseFactor;
  const fallen = collapseOf(pile, true);
  if (fallen) report.fail(`the wall collapses in ${namePlaced(fallen)}`);
  else if (Number.isFinite(capacity)) {
    part.check(
      {
        name: 'Collapse',
        demand: LEAST_COLLAPSE_FACTOR,
        capacity,
        dimension: 'none',
        source,
        isFit: true,
      },
      working(pile.runs.flat(), `${LEAST_COLLAPSE_FACTOR}, against the least collapse factor`),
    );
  }
  if (toes.failure) {
    report.fail('no embedment is enough by limit equilibrium');
    report.warn(toes.failure);
  }
  const mobilised = ({ stage, state }: SolvedStep) => 100 * passiveMobilised(stage.ground, state);
  part.value('Passive mobilised', Math.max(...estimate.map(mobilised)), 'percent', SPRINGS, () => ({
    symbol: '',
    equation:
      'the force in front over its passive limit, at the greatest; it is no factor of safety',
    terms: termsByStage(estimate, 'percent', mobilised),
  }));
}

/** @param finished The last step of the wall as typed. */
export function describeSpringForces(
  wall: Wall,
  { trial }: Choice,
  { estimate, varied }: MovedPile,
  finished: BalancedPile,
  report: Report,
): void {
  const part = new PartReport(report);
  function greatest(
    steps: readonly SolvedStep[],
    [label, symbol, dimension]: readonly [string, string, Dimension],
    of: (step: SolvedStep) => number,
    equation = 'the greatest of the stages and sets of loads',
  ): SolvedStep {
    const most = greatestBy(steps, of);
    part.value(label, of(most), dimension, SPRINGS, () => ({
      symbol,
      equation,
      terms: termsByStage(steps, dimension, of),
    }));
    return most;
  }
  const cracked = trial.steps.filter(({ history }) => history.isCracked);
  const CRACKED =
    'the same, with the soil above the cut as limit equilibrium takes it; the members carry the greater';
  report.result('Stages', estimate.at(-1)!.step.stage);
  for (const [key, label, symbol, dimension] of [
    ['moment', 'Max moment', 'Mmax', 'moment'],
    ['shear', 'Max shear', 'Vmax', 'force'],
  ] as const) {
    const of = ({ demand }: SolvedStep) => demand[key];
    const most = greatest(estimate, [label, symbol, dimension], of);
    report.result(`${label} depth`, most[key].depth, 'length');
    report.result(`${label} stage`, most.step.stage);
    if (cracked.length > 0)
      greatest(cracked, [`${label} without cohesion`, symbol, dimension], of, CRACKED);
  }
  for (const [name, steps] of Object.entries(varied)) {
    const equation = `the same, with every spring modulus at ${name} its value`;
    greatest(
      steps,
      [`Max moment at ${name} modulus`, 'Mmax', 'moment'],
      ({ demand }) => demand.moment,
      equation,
    );
  }
  wall.supports.forEach((_, i) => {
    const name = `Support ${i + 1}`;
    const of = ({ state }: SolvedStep) => state.supportLoads[i]!;
    const inPlace = (steps: readonly SolvedStep[]) => steps.filter(({ step }) => step.inPlace[i]);
    const most = greatest(inPlace(estimate), [`${name} horizontal load`, 'T', 'force'], of);
    report.result(`${name} governing stage`, most.step.stage);
    if (cracked.length > 0)
      greatest(
        inPlace(cracked),
        [`${name} horizontal load without cohesion`, 'T', 'force'],
        of,
        CRACKED,
      );
    if (of(most) === 0)
      report.advise(`${name} is slack in every stage, so it is sized for no load.`);
  });
  const { beam, tip } = finished;
  report.result('Moment at excavation', Math.abs(beam.momentAt(wall.height)), 'moment');
  report.result('Force residual', beam.shearAt(tip), 'force');
  report.result('Moment residual', beam.momentAt(tip), 'moment');
}
