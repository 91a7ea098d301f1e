/** Sizes a pile whose forces depend on its width alone, as they do by limit equilibrium. */
import { reportPile } from '../../members/steel/pile-report';
import { concretedHole } from '../../model/wall';
import { ForceEnvelope, governing } from '../envelope';
import type { Sizer } from '../sized-pile';
import { chooseSection } from './choose-section';
import { deflectionBasisOf, describeForces } from './describe-forces';
import { stagesOf } from './describe-stages';
import { describeCantilever } from './first-cantilever';
import { describeLength, embedmentChecks, explainLength, lengthOf } from './length';

export const sizeByWidth: Sizer = (situations) => {
  const { wall, ground } = situations[0]!;
  const { trial, isAdequate, choices } = chooseSection(
    wall,
    (width) => new ForceEnvelope(situations, width),
  );
  const { section, envelope, flexibility } = trial;
  const { pileWidth, supportLoads, finished, cantilever } = envelope;
  const loaded = { wall, ground, pileWidth, concretedHole: concretedHole(wall), supportLoads };
  const length = lengthOf(loaded, envelope);
  const { embedment } = length;
  if (ground.fault && wall.height + embedment > ground.fault.depth) throw ground.fault.error;
  const shown = governing(finished, ({ pile }) => Math.abs(pile.maxMoment.value));
  const { pile, restraint } = shown.forces;
  const deflection = flexibility * Math.abs(envelope.deflection.value);
  return {
    section,
    stages: stagesOf(envelope),
    figures: {
      sectionName: section.name,
      holeDiameter: wall.holeDiameter,
      theoreticalEmbedment: length.theoretical,
      embedment,
      maxMoment: envelope.demand.moment,
      maxShear: envelope.demand.shear,
      maxDeflection: deflection,
      deflectionBasis: deflectionBasisOf(shown.forces, wall.units),
    },
    built: {
      ...loaded,
      situations,
      embedment,
      deflection,
      deflectionChecks: trial.deflectionChecks,
      embedmentChecks: embedmentChecks(wall, length),
      toes: finished.flatMap(({ forces }) => forces.toeAt?.(embedment) ?? []),
    },
    forces: () => pile.forces(),
    profile(count) {
      const curve = pile.elasticCurve(restraint);
      return pile.profile(count, (depth) => flexibility * curve.at(depth));
    },
    describeSize: (report) => describeLength(wall, trial, length, report),
    describeForces(report) {
      finished[0]!.forces.describeLoad?.(report);
      length.toe.forces.describeToe(report, embedment);
      explainLength(wall, trial, length, report);
      describeForces(wall, trial, shown.forces, report);
      if (cantilever) describeCantilever(wall, section, cantilever, report);
    },
    describeSteel(report) {
      reportPile(section, trial.demand, wall, report);
      report.check(...trial.steelChecks);
      if (choices === 0)
        report.fail('no section is within the limits on family, depth, stock and hole');
      else if (!isAdequate && choices > 1)
        report.fail(`no section is adequate; ${section.name} is the strongest`);
      if (wall.backfill === 'Lean concrete' && wall.holeDiameter && !wall.pileWidth) {
        report.warn(
          'The pile is taken as wide as its hole, which holds for lean concrete only if it is properly placed.',
        );
      }
    },
  };
};
