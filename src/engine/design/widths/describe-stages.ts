/** Which situation governs each design force. */
import { type Forces, requiredTip } from '../../methods/forces';
import { traitsOf } from '../../model/methods';
import { PartReport } from '../../model/part-report';
import { Report, type Step } from '../../model/report';
import { gec4 } from '../../model/sources';
import type { Dimension } from '../../model/units';
import type { Wall } from '../../model/wall';
import { nameLoads } from '../absent-loads';
import { nameSituation } from '../cases/worst-case';
import { demandOf, ForceEnvelope, governing, type Solved, supportLoadsOf } from '../envelope';
import type { StageResult } from '../result';

/** In the order of digging, each the greatest of its sets of loads. */
export function stagesOf({ all }: ForceEnvelope): StageResult[] {
  return Array.from({ length: all[0]!.situation.stage }, (_, i) => {
    const solved = all.filter(({ situation }) => situation.stage === i + 1);
    const { moment, shear } = demandOf(solved);
    const { forces } = governing(solved, requiredTip);
    return {
      excavation: forces.pile.excavation,
      moment,
      shear,
      tip: requiredTip(forces),
      supportLoads: supportLoadsOf(solved),
    };
  });
}

/** The value of each situation that has one, as the terms of a step. */
export function termsOf(
  solved: readonly Solved[],
  dimension: Dimension,
  of: (forces: Forces) => number | undefined,
): Step['terms'] {
  // Of the sets of loads at a stage, only the one that governs it is listed.
  const valueOf = (forces: Forces) => of(forces) ?? -Infinity;
  const inOrder = solved
    .filter(
      (each) =>
        each ===
        governing(
          solved.filter(
            ({ situation }) =>
              situation.stage === each.situation.stage &&
              situation.loadCase === each.situation.loadCase,
          ),
          valueOf,
        ),
    )
    .sort((a, b) => a.situation.stage - b.situation.stage);
  return Object.fromEntries(
    inOrder.flatMap(({ situation, forces }) => {
      const value = of(forces);
      const off = situation.absent.length > 0 ? ` without ${nameLoads(situation.absent)}` : '';
      return value === undefined
        ? []
        : [
            [
              (nameSituation(situation) || `stage ${situation.stage}`) + off,
              [value, dimension] as const,
            ],
          ];
    }),
  );
}

export function describeGoverning(
  wall: Wall,
  { counted, finished }: ForceEnvelope,
  report: Report,
): void {
  const namesStages = wall.supports.length > 0 && !traitsOf(wall).listsCantileverApart;
  const describe = (
    label: string,
    stageLabel: string,
    symbol: string,
    dimension: Dimension,
    of: (forces: Forces) => number | undefined,
  ) => {
    const { situation, forces } = governing(counted, (each) => of(each) ?? -Infinity);
    if (namesStages) report.result(stageLabel, situation.stage);
    report.explain(() => ({
      name: label,
      symbol,
      equation: 'the greatest of the stages and sets of loads',
      terms: termsOf(counted, dimension, of),
      value: of(forces)!,
      dimension,
      source: gec4('§5.4.1'),
    }));
  };
  if (namesStages) {
    const part = new PartReport(report);
    const { moment, shear } = demandOf(finished);
    part.value('Final stage moment', moment, 'moment', 'Statics', () => ({
      symbol: 'Mf',
      equation: 'the greatest moment found for the finished wall',
    }));
    part.value('Final stage shear', shear, 'force', 'Statics', () => ({
      symbol: 'Vf',
      equation: 'the greatest shear found for the finished wall',
    }));
    report.result('Stages', finished[0]!.situation.stage);
  }
  describe('Max moment', 'Max moment stage', 'Mmax', 'moment', ({ demand }) => demand.moment);
  describe('Max shear', 'Max shear stage', 'Vmax', 'force', ({ demand }) => demand.shear);
  wall.supports.forEach((_, i) => {
    const name = `Support ${i + 1}`;
    describe(
      `${name} horizontal load`,
      `${name} governing stage`,
      'T',
      'force',
      ({ supportLoads }) => supportLoads[i],
    );
  });
}

/** Says so where the diagrams, or the toe, are those of the wall without some of its loads. */
export function describeAbsence(shown: Solved, toe: Solved, report: Report): void {
  const parts = Object.entries({ 'the forces and diagrams': shown, 'the toe': toe }).flatMap(
    ([what, { situation }]) =>
      situation.absent.length > 0 ? `${nameLoads(situation.absent)} for ${what}` : [],
  );
  if (parts.length > 0) report.result('Loads left off', `Worse without: ${parts.join('; ')}`);
}
