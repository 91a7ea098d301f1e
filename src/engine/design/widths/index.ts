/** Sizes a pile whose forces depend on its width alone, as they do by limit equilibrium. */
import { reportPile } from '../../members/steel/pile-report';
import { noEmbedment } from '../../methods/equilibrium/failures';
import type { Forces, Situation } from '../../methods/forces';
import { Report } from '../../model/report';
import { formatQuantity } from '../../model/units';
import { concretedHole, type Wall } from '../../model/wall';
import { nameLoads } from '../absent-loads';
import { inCase, nameSituation } from '../cases/worst-case';
import { ForceEnvelope, governing, type Solved } from '../envelope';
import type { SizedPile, Sizer } from '../sized-pile';
import { chooseSection, type Trial } from './choose-section';
import { describeCases, describeMethod } from './describe-cases';
import { deflectionBasisOf, describeForces } from './describe-forces';
import { describeAbsence, stagesOf } from './describe-stages';
import { describeCantilever } from './first-cantilever';
import { describeLength, embedmentChecks, explainLength, lengthOf } from './length';
import { describeEncasement } from './encasement';
import { viewsOf } from './views';

/** A toe that takes load is lengthened at most this many times, after the first by 5% more than it asks. */
const MOST_LENGTHENINGS = 12;

export const sizeByWidth: Sizer = (situations) => sizeAfter(situations, 0);

/** The pile in the ground of each load case, with no load factors. Cases that differ only in those are one. */
function loadedPiles({ all, pileWidth, workingLoads, workingVertical }: ForceEnvelope) {
  const wallOf = ({ situation }: Solved) => situation.loadCase?.wall;
  return [...new Set(all.map(wallOf))].map((caseWall) => {
    const solved = all.filter((each) => wallOf(each) === caseWall);
    const { loadCase } = solved[0]!.situation;
    const situations = solved.flatMap(({ situation }) =>
      situation.loadCase === loadCase ? (situation.nominal ?? situation) : [],
    );
    const { wall, ground } = situations[0]!;
    return {
      name: loadCase?.name ?? '',
      situations,
      solved: solved.filter(({ situation }) => situation.isFinished),
      pile: {
        wall,
        ground,
        pileWidth,
        concretedHole: concretedHole(wall),
        supportLoads: workingLoads,
        vertical: workingVertical,
      },
    };
  });
}

function sizeAfter(situations: readonly Situation[], lengthenings: number): SizedPile {
  const { wall } = situations[0]!;
  const { trial, isAdequate, choices } = chooseSection(
    wall,
    (width) => new ForceEnvelope(situations, width),
  );
  const { section, envelope, flexibility } = trial;
  const { finished, cantilever } = envelope;
  const piles = loadedPiles(envelope);
  const length = lengthOf(
    piles.map(({ pile }) => pile),
    envelope,
  );
  const { embedment } = length;
  for (const {
    ground: { fault },
  } of situations.filter(({ isFinished }) => isFinished))
    if (fault && wall.height + embedment > fault.depth) throw fault.error;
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
  const { pile } = shown.forces;
  const { absent, loadCase, nominal } = shown.situation;
  const sagOf = ({ pile: each, restraint }: Forces) =>
    Math.abs(each.elasticCurve(restraint).peak.value);
  const mostDeflected = () => governing(envelope.service, sagOf).situation;
  const deflected = loadCase
    ? governing(
        envelope.service.filter(({ situation }) => situation.isFinished),
        sagOf,
      )
    : shown;
  const deflection = flexibility * Math.abs(envelope.deflection.value);
  const deflectionChecks = trial.deflectionChecks.map((check) =>
    loadCase ? inCase(check, nameSituation(mostDeflected())) : check,
  );
  const cases = piles.map(({ name, pile: loaded, situations: own, solved }) => ({
    name,
    built: {
      ...loaded,
      situations: own,
      embedment,
      deflection,
      deflectionChecks,
      embedmentChecks: embedmentChecks(
        wall,
        length.required,
        length.governedBy ? '' : nameSituation(length.deepest.situation),
      ),
      toes: solved.flatMap(({ forces }) => forces.toeAt?.(embedment) ?? []),
    },
  }));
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
      forceBasis: nominal && `Factored, ${loadCase!.name}`,
      deflectionBasis: deflectionBasisOf(deflected.forces, wall.units),
      diagramBasis:
        [
          loadCase && `in ${loadCase.name}`,
          loadCase !== deflected.situation.loadCase &&
            `deflection in ${deflected.situation.loadCase!.name}`,
          shown.forces.diagramBasis,
          absent.length > 0 && `without ${nameLoads(absent)}`,
        ]
          .filter(Boolean)
          .join(', ') || undefined,
    },
    built: cases[0]!.built,
    cases,
    supportCases: wall.supports.map((_, i) =>
      nameSituation(
        governing(envelope.counted, ({ supportLoads }) => supportLoads[i] ?? -Infinity).situation,
      ),
    ),
    forces: () => pile.forces(),
    profile(count) {
      const curve = deflected.forces.pile.elasticCurve(deflected.forces.restraint);
      return pile.profile(count, (depth) => flexibility * curve.at(depth));
    },
    views: () => viewsOf(trial),
    describeSize: (report) => describeLength(wall, section, envelope.pileWidth, length, report),
    describeForces(report) {
      describeMethod(wall, envelope, length, report);
      explainLength(wall, trial, length, report);
      describeForces(wall, trial, shown.forces, deflected.forces, report);
      describeCases(wall, envelope, length, report);
      describeAbsence(shown, length.toe, report);
      if (cantilever) describeCantilever(wall, section, cantilever, report);
    },
    describeSteel(report) {
      describeEncasement(wall, section, envelope, report);
      describeChosen(wall, { ...trial, isAdequate, choices }, report);
    },
  };
}

/** Adds the section, its checks, and why no section would do. */
export function describeChosen(
  wall: Wall,
  chosen: Pick<Trial, 'section' | 'demand' | 'steelWall' | 'steelChecks'> & {
    isAdequate: boolean;
    choices: number;
  },
  report: Report,
): void {
  const { section, demand, steelWall, steelChecks, isAdequate, choices } = chosen;
  reportPile(section, demand, steelWall, report);
  report.check(...steelChecks);
  if (choices === 0)
    report.fail('no section is within the limits on family, depth, stock and hole');
  else if (!isAdequate && choices > 1)
    report.fail(`no section is adequate; ${section.name} is the strongest${limitOn(wall)}`);
  if (wall.backfill === 'Lean concrete' && wall.holeDiameter && !wall.pileWidth) {
    report.advise(
      'The pile is taken as wide as its hole, which holds for lean concrete only if it is properly placed.',
    );
  }
}

function limitOn(wall: Wall): string {
  if (wall.section || wall.stockSections || wall.maxSectionDepth || wall.sectionFamily)
    return ' that the limits on it allow';
  return wall.holeDiameter
    ? ` that fits the ${formatQuantity(wall.holeDiameter, 'size', wall.units)} hole`
    : '';
}
