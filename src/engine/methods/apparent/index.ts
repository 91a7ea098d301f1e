/** A wall with one or more supports under an apparent pressure envelope, through every stage. */
import type { PileDemand } from '../../model/analysis';
import type { Analyser } from '../equilibrium/analysis';
import type { Report } from '../../model/report';
import { describeEnvelope, describeFinalStage, describeStages, governing } from './describe';
import { checkHeave, checkTestLoad } from './ground-checks';
import { pileBearing } from './pile-bearing';
import { gec4 } from './sources';
import { solveStages, type Stage } from './stages';

export const apparentPressure: Analyser = (wall, ground, pileWidth) => {
  const { stages, final } = solveStages(wall, ground, pileWidth);
  const { pile, theoreticalEmbedment } = final.toe;
  const greatest = (of: (stage: Stage) => number) => Math.max(...stages.map(of));
  const supportLoads = wall.supports.map((_, i) => greatest((s) => s.loads[i] ?? -Infinity));
  const demand: PileDemand = {
    moment: greatest((stage) => stage.demand.moment),
    exposedMoment: greatest((stage) => stage.demand.exposedMoment),
    shear: greatest((stage) => stage.demand.shear),
    // Tiebacks are locked off at their design loads, so these act together.
    axial: pile.demand(wall.supports, supportLoads).axial,
    unbracedLength: greatest((stage) => stage.demand.unbracedLength),
  };
  const deepest = governing(stages, (stage) => stage.tip);
  const lateralEmbedment =
    deepest === final ? final.toe.requiredEmbedment : deepest.tip - wall.height;
  const bearing = pileBearing(wall, ground, pileWidth, demand.axial);
  const requiredEmbedment = bearing.embedmentFrom(lateralEmbedment);
  const embedment = wall.embedment ?? requiredEmbedment;

  function describeEmbedment(report: Report): void {
    const stage = `Stage ${stages.indexOf(deepest) + 1}`;
    report.result(
      'Embedment governed by',
      requiredEmbedment > lateralEmbedment ? 'Vertical load' : stage,
    );
    if (
      final.toe.overhangs &&
      wall.embedment === undefined &&
      embedment > final.toe.requiredEmbedment
    ) {
      report.warn(
        `The forces are for the nominal embedment, but the pile needs ${report.show(embedment, 'length')}, and soft ground loads a longer toe more. Give that as the Embedment.`,
      );
    }
    report.explain(() => ({
      name: wall.embedment === undefined ? 'Design embedment' : 'Required embedment',
      symbol: 'Dd',
      equation: 'the deepest tip of the stages, less H; or more, to carry the vertical load',
      terms: {
        ...Object.fromEntries(
          stages.map(({ tip }, i) => [`stage ${i + 1}`, [tip, 'length'] as const]),
        ),
        H: [wall.height, 'length'],
      },
      value: requiredEmbedment,
      dimension: 'length',
      source: gec4('§5.5 and §5.6'),
    }));
  }

  return {
    theoreticalEmbedment,
    requiredEmbedment,
    supportLoads,
    demand,
    // Copies, because the design explains the pile's own peaks only when these are the same objects.
    maxMoment: { ...governing(stages, (stage) => stage.demand.moment).moment },
    maxShear: { ...governing(stages, (stage) => stage.demand.shear).shear },
    pile,
    restraint: { pinnedAt: [pile.held[0]!, pile.held.at(-1)!] },
    deflectionBasis:
      'Elastic bending of the steel alone, hinged and held at each support; the greatest of the stages, not their sum',
    describe(report) {
      describeEnvelope(wall, final.pressure, report);
      describeFinalStage(wall, final, report);
      final.toe.describe(report, embedment);
      describeStages(wall, stages, report);
      describeEmbedment(report);
      bearing.describe(embedment, report);
      checkHeave(wall, ground, report);
      checkTestLoad(wall, ground, supportLoads[0]!, report);
    },
  };
};
