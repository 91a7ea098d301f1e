/** Sizes a pile by Method Springs, where its forces depend on its stiffness and length too. */
import type { Sizer } from '../sized-pile';
import { describeChosen } from '../widths';
import { describeLength, embedmentChecks } from '../widths/length';
import { choosePile, demandOver, supportLoadsOver } from './choose';
import { describeCollapse, describeSpringForces, explainEmbedment, stageResults } from './describe';
import {
  DEFLECTION_BASIS,
  describeDeflection,
  describeSprings,
  movedPile,
  movementOf,
} from './describe-movement';
import { historiesOf, situationsThrough } from './histories';
import { deflectionOf, SpringModel } from './model';
import { apparentLoads, stressingOf } from './stressing';
import { balancedPile, deflectionCurve, viewsOf } from './views';

export const sizeOnSprings: Sizer = (asTyped) => {
  const histories = historiesOf(asTyped);
  const situations = situationsThrough(asTyped, histories[0]!);
  const { wall, ground } = situations[0]!;
  const stressing = stressingOf(
    wall,
    ground,
    apparentLoads(wall, ground),
    'its tributary share of the apparent pressure',
  );
  const model = new SpringModel(wall, histories, stressing);
  const choice = choosePile(model, situations[0]!);
  const { trial, toes, required, choices } = choice;
  const { section, pile, estimate, pileWidth } = trial;
  const { embedment, mesh } = pile;
  const moved = movedPile(model, section, pile, estimate);
  const last = estimate[histories[0]!.digs.length - 1]!;
  const finished = balancedPile(wall, mesh, last);
  const { moment, shear } = demandOver(estimate);
  const deflection = deflectionOf(estimate);
  const length = {
    theoretical: toes.finished?.toe.theoreticalEmbedment ?? embedment,
    required,
    embedment,
  };

  return {
    section,
    stages: stageResults(choice),
    figures: {
      sectionName: section.name,
      holeDiameter: wall.holeDiameter,
      theoreticalEmbedment: length.theoretical,
      embedment,
      maxMoment: moment,
      maxShear: shear,
      maxDeflection: deflection,
      deflectionBasis: DEFLECTION_BASIS,
    },
    built: {
      ...trial.loaded,
      situations,
      embedment,
      deflection,
      movement: movementOf(moved),
      deflectionChecks: trial.deflectionChecks,
      embedmentChecks: toes.failure ? [] : embedmentChecks(wall, required),
      toes: toes.all.flatMap(
        ({ step, toe }) => (step.excavation === wall.height && toe.toeAt?.(embedment)) || [],
      ),
    },
    supports: wall.supports.map((support, i) => ({
      ...support,
      lockOff: stressing[i]!.lockOff.value,
    })),
    expectedSupportLoads: supportLoadsOver(estimate),
    forces: () => finished.forces(),
    profile: (count) => finished.profile(count, deflectionCurve(mesh, last)),
    views: () => viewsOf(wall, mesh, estimate),
    describeSize: (report) => describeLength(wall, section, pileWidth, length, report),
    describeForces(report) {
      explainEmbedment(wall, choice, report);
      describeSprings(moved, report);
      describeCollapse(choice, report);
      describeSpringForces(wall, choice, moved, finished, report);
      describeDeflection(moved, 'Max deflection', report);
      report.result('Deflection basis', DEFLECTION_BASIS);
    },
    describeSteel: (report) => describeChosen(wall, { ...trial, steelWall: wall, choices }, report),
  };
};
