/** Method p-y: Ohio DOT's procedure for a cantilever wall of soldier piles in drilled shafts. */
import { reportSection } from '../../members/steel/pile';
import { holeOf, pileOf } from '../../methods/ohio/pile';
import { buildSite, ohioDeflectionLimit, type Site } from '../../methods/ohio/site';
import { instabilityOf, reportLayers, warnOfSoftening } from '../../methods/py/describe';
import { isRock, isSand } from '../../methods/py/layers';
import { LONGEST_EMBEDMENT, shortestStableEmbedment } from '../../methods/py/pile';
import { InputError, NoSolutionError } from '../../model/errors';
import { Report } from '../../model/report';
import type { Wall } from '../../model/wall';
import { clip, resultant } from '../../statics/diagram';
import type { Sizer } from '../sized-pile';
import { checkSteps } from './check-steps';
import {
  DEFLECTION_BASIS,
  describeLoads,
  describePlans,
  describeResponse,
  describeSize,
  FORCE_BASIS,
} from './describe';
import { lengthRange } from './lengths';
import { findNearest, findPassing, sectionsOf } from './search';
import { CHECKS, loadedIn, needsMomentEquilibrium, type Trial } from './trial';

function chooseTrial(site: Site): { trial: Trial; failures: string[] } {
  const report = new Report(site.wall.units);
  const sections = sectionsOf(site);
  const holes = site.diameters.map((diameter) => holeOf(site, diameter));
  const passing = findPassing(site, sections, holes);
  if (passing) return { trial: passing, failures: [] };
  const nearest = findNearest(site, sections, holes);
  if (!nearest) {
    const hole = holes.at(-1)!;
    const embedment = lengthRange(site, hole)?.longest ?? LONGEST_EMBEDMENT;
    const choice = { section: sections.at(-1)!, hole, embedment };
    const shaft = report.show(hole.diameter, 'size');
    const reason = instabilityOf(pileOf(site, choice, 'strength'), report);
    throw new NoSolutionError(`${reason} That is under Strength I loads, in a ${shaft} shaft.`);
  }
  if (sections.length > 1 || holes.length > 1) {
    const largest = report.show(holes.at(-1)!.diameter, 'size');
    const shafts = holes.length > 1 ? `shafts up to ${largest}` : `a ${largest} shaft`;
    report.fail(`no pile is adequate in ${shafts}; the nearest is shown`);
  }
  if (needsMomentEquilibrium(site) && nearest.hole.equilibrium === undefined) {
    report.fail('no embedment gives moment equilibrium');
  }
  return { trial: nearest, failures: report.failures };
}

/** The analysis puts no load on the pile below the design grade, so a load typed there is refused. */
function refuseLoadsBelow(wall: Wall): void {
  const actsBelow = wall.loads.findIndex(({ type, from, to = 0, depth, below }) =>
    below
      ? below !== 'None'
      : (type === 'Lateral' || type === 'Profile' ? Math.max(from, to) : depth) >
          wall.height * (1 + 1e-9) ||
        (type === 'Lateral' && from >= wall.height),
  );
  if (actsBelow < 0) return;
  throw new InputError(
    `Load ${actsBelow + 1} acts below the design grade, where Method p-y takes no load. Set its Below to None, or choose another Method.`,
    { table: 'loads', label: 'Below', row: actsBelow },
  );
}

function warnOfAssumptions(site: Site, trial: Trial, report: Report): void {
  const { wall, ground, pyGround } = site;
  const limit = ohioDeflectionLimit(wall);
  if (site.deflectionLimit > limit * (1 + 1e-9)) {
    report.warn(
      `The Deflection limit is more than the ${report.show(limit, 'size')} that Ohio DOT allows.`,
    );
  }
  if (resultant(clip(ground.water, wall.height, trial.strength.length)) > 0) {
    report.warn(
      'The p-y analysis puts no load on the pile below the design grade, so it leaves out the unbalanced water there. Drain the wall, or set Overturning to Both.',
    );
  }
  for (const { row, model, top } of pyGround.layers) {
    if (top >= trial.embedment) break;
    const given = wall.layers[row]!;
    if (!given.model && isSand(model) && given.cohesion > 0) {
      report.advise(
        `Layer ${row + 1} has both Phi and Cohesion; its p-y curve is ${model}, which uses Phi alone.`,
      );
    }
    if (isRock(model) && needsMomentEquilibrium(site) && !given.rockShearStrength) {
      report.warn(
        `Moment equilibrium takes the shear strength of layer ${row + 1} as 0.1·qu, which is for sound rock. Give its Rock shear strength.`,
      );
    }
  }
  warnOfSoftening(trial.strength, report);
}

const STEEL_CHECKS: readonly string[] = [
  CHECKS.bending,
  CHECKS.lateralBuckling,
  CHECKS.localBuckling,
  CHECKS.shear,
  CHECKS.interaction,
  CHECKS.cover,
];

/** A cantilever has one situation. */
export const sizeInShafts: Sizer = (situations) => {
  const site = buildSite(situations[0]!.wall, situations[0]!.ground);
  const { wall } = site;
  refuseLoadsBelow(wall);
  const { trial, failures } = chooseTrial(site);
  const { section, hole, embedment, service, strength, checks } = trial;
  const [maxMoment, maxShear] = [
    Math.abs(strength.peakMoment().value),
    Math.abs(strength.peakShear().value),
  ];
  const deflection = Math.abs(service.headDeflection);
  const theoreticalEmbedment =
    shortestStableEmbedment(pileOf(site, trial, 'strength')) ?? embedment;
  const steelChecks = checks.filter(({ name }) => STEEL_CHECKS.includes(name));
  const deflectionChecks = checks.filter(({ name }) => name === CHECKS.deflection);
  return {
    section,
    stages: [
      {
        excavation: wall.height,
        moment: maxMoment,
        shear: maxShear,
        tip: strength.length,
        supportLoads: [],
      },
    ],
    figures: {
      sectionName: section.name,
      holeDiameter: hole.diameter,
      theoreticalEmbedment,
      embedment,
      maxMoment,
      maxShear,
      maxDeflection: deflection,
      forceBasis: FORCE_BASIS,
      deflectionBasis: DEFLECTION_BASIS,
    },
    built: {
      ...loadedIn(site, hole),
      situations,
      embedment,
      deflection,
      deflectionChecks,
      embedmentChecks: checks.filter(
        (check) => !steelChecks.includes(check) && !deflectionChecks.includes(check),
      ),
      toes: [],
    },
    forces: () => [],
    // Like the results: factored load, shear and moment, and the Service I deflection.
    profile: (count) =>
      strength
        .profile(count)
        .map((point) => ({ ...point, deflection: service.deflectionAt(point.depth) })),
    describeSize: (report) => describeSize(site, trial, theoreticalEmbedment, report),
    describeForces(report) {
      describeLoads(site, report);
      reportLayers(site.pyGround, strength.pile, report);
      describeResponse(site, trial, report);
      warnOfAssumptions(site, trial, report);
    },
    describeSteel(report) {
      reportSection(section, report);
      report.check(...steelChecks);
      report.explain(() => checkSteps(site, trial));
      failures.forEach((failure) => report.fail(failure));
    },
    describePlans: (report, lagging) => describePlans(site, trial, lagging?.thickness, report),
  };
};
