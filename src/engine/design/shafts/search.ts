/** Ohio DOT's iteration (C.3): the lightest section, then the smallest shaft, then the shortest. */
import { isCovered } from '../../members/aashto';
import { leastFlangeWidth } from '../../members/lagging';
import { diagonalOf, type Section } from '../../members/sections';
import { candidateSections, hasOwnSection, steelOf } from '../../members/steel/pile';
import { type Hole, pileOf } from '../../methods/ohio/pile';
import type { Site } from '../../methods/ohio/site';
import { solvePile } from '../../methods/py/pile';
import { InputError } from '../../model/errors';
import { type Check, passes, ratioOf } from '../../model/report';
import {
  bestLength,
  COARSE,
  isEasedByLength,
  type LengthRange,
  lengthRange,
  shortestTrial,
} from './lengths';
import {
  capacitiesOf,
  CHECKS,
  coverCheck,
  exposedChecks,
  needsMomentEquilibrium,
  type Trial,
  tryPile,
} from './trial';

/** The I-shapes that the wall allows, lightest first, with a flange that can seat its lagging. */
export function sectionsOf({ wall }: Site): readonly Section[] {
  const allowed = candidateSections({ ...wall, holeDiameter: undefined });
  const steel = steelOf(wall);
  const covered = allowed.filter((section) => isCovered(section, steel));
  if (covered.length === 0) {
    const problem = hasOwnSection(wall)
      ? `Section ${allowed[0]!.name} is of another shape, or has a slender web`
      : 'No such section is within the limits on family, depth and stock';
    throw new InputError(`Method p-y takes W and HP shapes. ${problem}.`, {
      table: 'inputs',
      label: 'Section',
    });
  }
  const flange = leastFlangeWidth(wall);
  const seated = covered.filter((section) => section.bf >= flange);
  return seated.length > 0 ? seated : covered;
}

/**
 * The search screens on a coarse mesh, and passes over only what misses by more than
 * this margin there. The pile that it finds is solved and checked on the full mesh.
 */
const SCREEN_MARGIN = 1.03;

const nearlyPasses = (check: Check) =>
  check.isFit ? passes(check) : ratioOf(check) <= SCREEN_MARGIN;

/** A demand that one trial found, for judging sections of a like stiffness. */
interface Sample {
  Ix: number;
  demand: number;
}

/** Forces in the ground vary as about the fourth root of Ix; the square root leaves a margin. */
function floorFrom(samples: readonly Sample[], Ix: number): number {
  let floor = 0;
  for (const sample of samples) {
    const likeness = Math.min(Ix / sample.Ix, sample.Ix / Ix);
    floor = Math.max(floor, sample.demand * Math.sqrt(likeness));
  }
  return floor;
}

/** Tries sections in one shaft, and passes over those that its earlier trials rule out. */
class HoleSearch {
  /** The greatest Ix found too flexible at any length, and the least found stiff enough. */
  private flexible = 0;
  private stiff = Infinity;
  private readonly samples: Record<string, Sample[]> = {
    [CHECKS.bending]: [],
    [CHECKS.shear]: [],
    [CHECKS.rock]: [],
  };

  constructor(
    private readonly site: Site,
    private readonly hole: Hole,
    private readonly range: LengthRange,
  ) {}

  private isStiffEnough(section: Section): boolean {
    const { site, hole, range } = this;
    // Stiffer piles are tried first, since one that fails rules out every section under it.
    for (const factor of [2, 1.4, 1.15, 1]) {
      const Ix = factor * section.Ix;
      if (section.Ix <= this.flexible) return false;
      if (Ix >= this.stiff) continue;
      const choice = { section: { ...section, Ix }, hole, embedment: range.longest };
      const deflection =
        solvePile(pileOf(site, choice, 'service'), COARSE)?.headDeflection ?? Infinity;
      if (Math.abs(deflection) <= site.deflectionLimit * SCREEN_MARGIN) this.stiff = Ix;
      else this.flexible = Ix;
    }
    return section.Ix > this.flexible;
  }

  /** Whether no check of a trial fails, noting the forces of those that do. */
  private judge({ section, checks }: Trial, fails: (check: Check) => boolean): boolean {
    const failed = checks.filter(fails);
    for (const { name, demand, capacity } of failed) {
      const value = name === CHECKS.rock ? demand / capacity : demand;
      this.samples[name]?.push({ Ix: section.Ix, demand: value });
    }
    return failed.length === 0;
  }

  /** The shortest pile of this section that passes, if one does. */
  passing(section: Section): Trial | undefined {
    const { site, hole, range, samples } = this;
    const { moment, shear } = capacitiesOf(site, section);
    const isRuledOut =
      floorFrom(samples[CHECKS.bending]!, section.Ix) > moment ||
      floorFrom(samples[CHECKS.shear]!, section.Ix) > shear ||
      floorFrom(samples[CHECKS.rock]!, section.Ix) > 1;
    if (isRuledOut || !this.isStiffEnough(section)) return undefined;
    const misses = (check: Check) => isEasedByLength(check) && !nearlyPasses(check);
    const long = tryPile(site, section, hole, range.longest, COARSE);
    if (!long || !this.judge(long, misses)) return undefined;
    const { embedment } = shortestTrial(
      site,
      range,
      long,
      ({ checks }) => !checks.some(misses),
      COARSE,
    );

    const isLongEnough = (trial?: Trial) =>
      trial?.checks.filter(isEasedByLength).every(passes) === true;
    let trial = tryPile(site, section, hole, embedment);
    if (!isLongEnough(trial)) {
      const longest = tryPile(site, section, hole, range.longest);
      if (!longest || !isLongEnough(longest)) return undefined;
      trial = shortestTrial(
        site,
        { ...range, shortest: embedment + site.lengthStep },
        longest,
        isLongEnough,
      );
    }
    return this.judge(trial!, (check) => !passes(check)) ? trial : undefined;
  }
}

const fits = (section: Section, hole: Hole) => passes(coverCheck(section, hole.diameter));

/** The first trial to pass every check. Of sections that weigh the same, the smaller shaft wins. */
export function findPassing(
  site: Site,
  sections: readonly Section[],
  holes: readonly Hole[],
): Trial | undefined {
  // A shaft that no section is tried in needs no range of lengths.
  const searches = new Map<Hole, HoleSearch | undefined>();
  function searchIn(hole: Hole): HoleSearch | undefined {
    if (!searches.has(hole)) {
      const canBalance = !needsMomentEquilibrium(site) || hole.equilibrium !== undefined;
      const range = canBalance ? lengthRange(site, hole) : undefined;
      searches.set(hole, range && new HoleSearch(site, hole, range));
    }
    return searches.get(hole);
  }
  let best: Trial | undefined;
  for (const section of sections) {
    if (best && section.weight > best.section.weight) break;
    if (!exposedChecks(site, section).every(passes)) continue;
    for (const hole of holes) {
      if (best && hole.diameter > best.hole.diameter) break;
      const trial = fits(section, hole) ? searchIn(hole)?.passing(section) : undefined;
      if (!trial) continue;
      if (!best || hole !== best.hole || trial.embedment < best.embedment) best = trial;
      break;
    }
  }
  return best;
}

function mostBy<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  return items.reduce<T | undefined>(
    (best, item) => (best === undefined || score(item) > score(best) ? item : best),
    undefined,
  );
}

/** Where nothing passes: the strongest section that fits each shaft, and of those the least over. */
export function findNearest(
  site: Site,
  sections: readonly Section[],
  holes: readonly Hole[],
): Trial | undefined {
  const choices = holes.flatMap((hole) => {
    const section = mostBy(
      sections.filter((candidate) => fits(candidate, hole)),
      ({ Sx }) => Sx,
    );
    return section ? [{ section, hole }] : [];
  });
  if (choices.length === 0) {
    choices.push({ section: mostBy(sections, (s) => -diagonalOf(s))!, hole: holes.at(-1)! });
  }
  const trials = choices.flatMap(({ section, hole }) => bestLength(site, section, hole) ?? []);
  return mostBy(trials, ({ checks }) => -Math.max(...checks.map(ratioOf)));
}
