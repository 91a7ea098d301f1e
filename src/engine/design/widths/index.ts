/** Sizes a pile whose forces depend on its width alone, as they do by limit equilibrium. */
import { reportPile } from '../../members/steel/pile-report';
import { noEmbedment } from '../../methods/equilibrium/failures';
import type { Situation } from '../../methods/forces';
import { formatQuantity } from '../../model/units';
import { concretedHole, type Wall } from '../../model/wall';
import { nameLoads } from '../absent-loads';
import { ForceEnvelope, governing } from '../envelope';
import type { SizedPile, Sizer } from '../sized-pile';
import { chooseSection } from './choose-section';
import { deflectionBasisOf, describeForces } from './describe-forces';
import { describeAbsence, stagesOf } from './describe-stages';
import { describeCantilever } from './first-cantilever';
import { describeLength, embedmentChecks, explainLength, lengthOf } from './length';

/** A toe that takes load is lengthened at most this many times, after the first by 5% more than it asks. */
const MOST_LENGTHENINGS = 12;

export const sizeByWidth: Sizer = (situations) => sizeAfter(situations, 0);

function sizeAfter(situations: readonly Situation[], lengthenings: number): SizedPile {
  const { wall, ground } = situations[0]!;
  const { trial, isAdequate, choices } = chooseSection(
    wall,
    (width) => new ForceEnvelope(situations, width),
  );
  const { section, envelope, flexibility } = trial;
  const { pileWidth, supportLoads, vertical, finished, cantilever } = envelope;
  const loaded = {
    wall,
    ground,
    pileWidth,
    concretedHole: concretedHole(wall),
    supportLoads,
    vertical,
  };
  const length = lengthOf(loaded, envelope);
  const { embedment } = length;
  if (ground.fault && wall.height + embedment > ground.fault.depth) throw ground.fault.error;
  if (embedment > (finished[0]!.forces.loadedEmbedment ?? Infinity) * (1 + 1e-9)) {
    if (lengthenings === MOST_LENGTHENINGS)
      throw noEmbedment('each length of toe draws a load that needs a longer one');
    const builtEmbedment = embedment * (lengthenings > 0 ? 1.05 : 1);
    return sizeAfter(
      situations.map((each) => (each.isFinished ? { ...each, builtEmbedment } : each)),
      lengthenings + 1,
    );
  }
  const shown = governing(finished, ({ pile }) => Math.abs(pile.maxMoment.value));
  const { pile, restraint } = shown.forces;
  const { absent } = shown.situation;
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
      diagramBasis:
        [shown.forces.diagramBasis, absent.length > 0 && `without ${nameLoads(absent)}`]
          .filter(Boolean)
          .join(', ') || undefined,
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
      describeAbsence(shown, length.toe, report);
      if (cantilever) describeCantilever(wall, section, cantilever, report);
    },
    describeSteel(report) {
      reportPile(section, trial.demand, wall, report);
      report.check(...trial.steelChecks);
      if (choices === 0)
        report.fail('no section is within the limits on family, depth, stock and hole');
      else if (!isAdequate && choices > 1)
        report.fail(`no section is adequate; ${section.name} is the strongest${limitOn(wall)}`);
      if (wall.backfill === 'Lean concrete' && wall.holeDiameter && !wall.pileWidth) {
        report.advise(
          'The pile is taken as wide as its hole, which holds for lean concrete only if it is properly placed.',
        );
      }
    },
  };
}

function limitOn(wall: Wall): string {
  if (wall.stockSections || wall.maxSectionDepth || wall.sectionFamily)
    return ' that the limits on it allow';
  return wall.holeDiameter
    ? ` that fits the ${formatQuantity(wall.holeDiameter, 'size', wall.units)} hole`
    : '';
}
