/** The one section and length, of least steel, that serve several walls. */
import type { Section } from '../../members/sections';
import { withSection } from '../../members/steel/candidates';
import type { Wall } from '../../model/wall';
import type { Job } from '../job';
import { type Attempt, isOk, isSolved, type Outcome, tryDesign } from '../outcome';
import { extremeSections, lengthFloor, sectionsFor, weightOf } from '../sections';

/** What the piles of one type share. */
export interface Build {
  section: Section;
  length: number;
  holeDiameter: number | undefined;
}

export const roundUp = (length: number, step: number): number =>
  Math.ceil(length / step - 1e-11) * step;

/** The design of a wall as it would be built. */
export function checkBuild(wall: Wall, { section, length, holeDiameter }: Build): Attempt {
  // A pile shorter than its wall fails its check of embedment like any other short one.
  const embedment = Math.max(length - wall.height, 0.01);
  return tryDesign({ ...withSection(wall, section), holeDiameter, embedment });
}

/** Yields no progress of its own: how many sections it will try is not known. */
function* buildOf(walls: readonly Wall[], section: Section, step: number): Job<Build | undefined> {
  const build: Build = { section, length: 0, holeDiameter: undefined };
  for (const wall of walls) {
    const free = tryDesign(withSection(wall, section));
    yield 0;
    if (!isSolved(free) || !isOk(free)) return undefined;
    build.length = Math.max(build.length, roundUp(free.length, step));
    build.holeDiameter = free.holeDiameter && Math.max(build.holeDiameter ?? 0, free.holeDiameter);
  }
  return build;
}

function* servesAll(walls: readonly Wall[], build: Build): Job<boolean> {
  for (const wall of walls) {
    const passes = isOk(checkBuild(wall, build));
    yield 0;
    if (!passes) return false;
  }
  return true;
}

/** `lightest` holds each wall's design with the lightest section that carries it. */
export function* fitBuild(lightest: readonly Outcome[], step: number): Job<Build | undefined> {
  const walls = lightest.map((outcome) => outcome.wall);
  const longest = lightest.reduce((a, b) => (b.length > a.length ? b : a));
  const { wall } = longest;
  const leastWeight = Math.max(...lightest.map((outcome) => outcome.weight));
  const sections = sectionsFor(wall).filter((section) => weightOf(wall, section) >= leastWeight);
  const probes: Attempt[] = [];
  for (const section of extremeSections(sections)) {
    probes.push(tryDesign(withSection(wall, section)));
    yield 0;
  }
  const floor = roundUp(lengthFloor(wall, [longest, ...probes.filter(isSolved)]), step);

  let [best, leastSteel] = [undefined as Build | undefined, Infinity];
  for (const section of sections) {
    if (section.weight * floor >= leastSteel) break;
    const build = yield* buildOf(walls, section, step);
    if (!build || section.weight * build.length >= leastSteel) continue;
    if (yield* servesAll(walls, build)) {
      [best, leastSteel] = [build, section.weight * build.length];
    }
  }
  return best;
}
