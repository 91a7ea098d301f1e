/** Runs one part of a design in every load case, and reports the case that governs it. */
import type { Situation } from '../../methods/forces';
import { type Check, ratioOf, Report, type Step } from '../../model/report';

/** Such as "Strength I, stage 2". Empty for a wall with one load case. */
export function nameSituation({ loadCase, stage, isFinished }: Situation): string {
  return loadCase ? `${loadCase.name}, ${isFinished ? 'finished wall' : `stage ${stage}`}` : '';
}

/** A check that names its case already keeps it. */
export const inCase = (check: Check, name: string): Check =>
  name && !check.governedBy
    ? { ...check, governedBy: name, source: `${name}: ${check.source}` }
    : check;

/** Of each name, the check with the highest ratio; of equals, the first. */
export function worstChecks(checks: readonly Check[]): Check[] {
  const worst = new Map<string, Check>();
  for (const check of checks) {
    const other = worst.get(check.name);
    if (!other || ratioOf(check) > ratioOf(other)) worst.set(check.name, check);
  }
  return [...worst.values()];
}

/** Passes on the warnings and failures of a draft, and what it left unchecked. */
export function passOnFindings(
  draft: Report,
  report: Report,
  keeps: (warning: string) => boolean = () => true,
): void {
  for (const warning of draft.warnings.filter(keeps)) {
    if (draft.safetyWarnings.includes(warning)) report.warn(warning);
    else report.advise(warning);
  }
  for (const { name, needs } of draft.unchecked) report.leaveUnchecked(name, needs);
  for (const failure of draft.failures)
    if (!report.failures.includes(failure)) report.fail(failure);
}

export function passOnWorking(draft: Report, report: Report, amend = (step: Step) => step): void {
  report.results.push(...draft.results);
  report.explain(() => draft.steps().map(amend));
}

export function draftOf(report: Report, describe: (draft: Report) => void): Report {
  const draft = new Report(report.units);
  describe(draft);
  return draft;
}

/**
 * The results and steps are those of the case that ranks highest, by default on its greatest ratio.
 * Every check and every failure counts, whichever case it is in.
 */
export function inWorstCase<Case extends { name: string }, Found>(
  cases: readonly Case[],
  report: Report,
  run: (each: Case, report: Report) => Found,
  rankOf: (found: Found) => number = () => 0,
): Found {
  if (cases.length === 1 && !cases[0]!.name) return run(cases[0]!, report);
  const runs = cases.map((each) => {
    const draft = new Report(report.units);
    const found = run(each, draft);
    const ratio = Math.max(0, ...draft.checks.map(ratioOf));
    return { name: each.name, draft, found, ratio, rank: rankOf(found) };
  });
  const worst = runs.reduce((a, b) => ((b.rank - a.rank || b.ratio - a.ratio) > 0 ? b : a));
  passOnWorking(worst.draft, report);
  for (const { draft } of runs) passOnFindings(draft, report);
  // A member that the worst case sized is not the one that the others were checked with.
  const alike = [worst, ...runs.filter(({ rank, draft }) => rank === worst.rank || !draft.isOk)];
  report.check(
    ...worstChecks(alike.flatMap(({ name, draft }) => draft.checks.map((c) => inCase(c, name)))),
  );
  return worst.found;
}

/** A support is checked for its greatest load, so its checks name the situation of that. */
export function nameSupportCases(names: readonly string[], { checks }: Report): void {
  checks.forEach((check, at) => {
    const name = names.find((_, i) => check.name.startsWith(`Support ${i + 1} `));
    if (name) checks[at] = inCase(check, name);
  });
}
