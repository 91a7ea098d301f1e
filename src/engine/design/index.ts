/** The one pipeline: situations, then forces and a pile, then every limit state. */
import { LIMIT_STATES } from '../checks';
import type { Findings } from '../checks/limit-state';
import { designFacing } from '../members/facing';
import { designSupports } from '../members/supports';
import type { SupportResult } from '../members/supports/result';
import { type MethodTraits, traitsOf } from '../model/methods';
import { followMultiples, multipleSteps } from '../model/multiples';
import { passes, ratioOf, Report } from '../model/report';
import { movesOnSprings, type Wall } from '../model/wall';
import { underCode } from './cases/code';
import { describeCode, describeGrounds } from './cases/describe';
import { inWorstCase, nameSupportCases } from './cases/worst-case';
import { laggingFor, laggingLoad } from './lagging-load';
import { remedyFor } from './remedy';
import type { LimitAnswer, WallDesign } from './result';
import { sizeInShafts } from './shafts';
import { situationsOf } from './situations';
import type { Sizer } from './sized-pile';
import { sizeOnSprings } from './springs';
import { withSpringMovement } from './springs/beside';
import { warnOfUnreachedLoads } from './unreached-loads';
import { validateWall } from './validate';
import { sizeByWidth } from './widths';

const SIZERS: Record<MethodTraits['sizing'], Sizer> = {
  width: sizeByWidth,
  shaft: sizeInShafts,
  springs: sizeOnSprings,
};

/** Runs limit states, and notes from what each adds to the report how it answered. */
class Answers {
  readonly all: LimitAnswer[] = [];

  constructor(private readonly report: Report) {}

  /** `metBy` gives the ratio of a limit state that was met without adding a check. */
  to<Found>(name: string, answer: () => Found, metBy?: (found: Found) => number | void): Found {
    const { checks, failures, unchecked } = this.report;
    const before = [checks.length, failures.length, unchecked.length] as const;
    const found = answer();
    const added = checks.slice(before[0]);
    const isOk = failures.length === before[1] && added.every(passes);
    const lacking = unchecked.slice(before[2]).map(({ needs }) => needs);
    const ratio =
      added.length > 0 ? Math.max(...added.map(ratioOf)) : (metBy?.(found) ?? undefined);
    if (isOk && lacking.length > 0)
      this.all.push({ name, state: 'not checked', needs: lacking.join('; ') });
    else if (isOk && ratio === undefined) this.all.push({ name, state: 'does not apply' });
    else this.all.push({ name, state: 'checked', isOk, ratio });
    return found;
  }
}

const lengthOfAll = (supports: readonly SupportResult[]) =>
  supports.reduce((sum, { length, unbondedLength }) => sum + (length ?? unbondedLength ?? 0), 0);

function runPipeline(typed: Wall, report: Report): WallDesign {
  const wall = underCode(typed);
  const situations = situationsOf(wall);
  const { sizing } = traitsOf(wall);
  const isBeside = sizing !== 'springs' && movesOnSprings(wall);
  const sized = (isBeside ? withSpringMovement(SIZERS[sizing]) : SIZERS[sizing])(situations);
  const { section, built, cases = [{ name: '', built }], supportCases = [] } = sized;
  report.result('Method', wall.method);
  report.explain(() => multipleSteps(wall, built.pileWidth));
  describeCode(typed, wall, report);
  sized.describeSize(report);
  describeGrounds(cases, report);
  warnOfUnreachedLoads(wall, wall.height + built.embedment, report);
  sized.describeForces(report);

  const supportsInto = (whole: Report) =>
    inWorstCase(
      cases,
      whole,
      (each, into) => {
        const found = designSupports(
          sized.supports ? { ...wall, supports: sized.supports } : wall,
          each.built.ground.retained,
          built.supportLoads,
          into,
          section,
          sized.expectedSupportLoads,
        );
        nameSupportCases(supportCases, into);
        return found;
      },
      lengthOfAll,
    );
  const { theoreticalEmbedment } = sized.figures;
  const findings: Findings = {};
  const answers = new Answers(report);
  for (const state of LIMIT_STATES)
    answers.to(
      state.name,
      () =>
        inWorstCase(
          cases,
          report,
          (each, into) =>
            state.answer({ ...each.built, theoreticalEmbedment, supportsInto }, into, findings),
          (ratio) => ratio ?? 0,
        ),
      (ratio) => ratio,
    );
  answers.to('Pile', () => sized.describeSteel(report));
  const lagging = answers.to('Lagging', () =>
    laggingFor(wall, cases, section.family === 'Pipe' ? undefined : section.bf, report),
  );
  if (lagging && section.family === 'Pipe')
    report.warn('A pipe has no flange to hold the lagging. Design its seat separately.');
  const facing = answers.to('Facing', () =>
    wall.facing === 'None'
      ? undefined
      : designFacing(
          wall,
          cases.map((each) => laggingLoad(each.built.wall, each.built.ground)),
          section,
          report,
        ),
  );
  const supports = answers.to('Supports', () => supportsInto(report));
  sized.describePlans?.(report, lagging);

  const { figures: pile, stages, profile, forces, views } = sized;
  return {
    report,
    pile,
    section,
    lagging,
    facing,
    supports,
    stages,
    limitStates: answers.all,
    stability: findings.stability,
    profile,
    forces,
    views,
  };
}

/**
 * Designs a whole wall. Bad input and a wall that cannot stand are thrown as a `ShoringError`; a
 * member that is inadequate is not, and shows in the report's status.
 *
 * @param warnings What reading the inputs found, to head the report's own.
 * @param harmless Those of them that cannot make the wall unsafe.
 */
export function designWall(
  typed: Wall,
  warnings: readonly string[] = [],
  harmless: readonly string[] = [],
): WallDesign {
  const wall = followMultiples(typed);
  validateWall(wall);
  const report = new Report(wall.units);
  for (const warning of warnings) {
    if (harmless.includes(warning)) report.advise(warning);
    else report.warn(warning);
  }
  const supports = [...wall.supports].sort((a, b) => a.depth - b.depth);
  // A wall has over a hundred properties, so it is copied only when its supports are out of order.
  const isInOrder = supports.every((support, i) => support === wall.supports[i]);
  const ordered = isInOrder ? wall : { ...wall, supports };
  const design = runPipeline(ordered, report);
  report.remedyBy(() => remedyFor(ordered, design, designWall));
  return design;
}
