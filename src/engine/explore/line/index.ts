/** A wall line: a pile at each spacing, grouped into types, and each checked as it will be built. */
import { validateWall } from '../../design/validate';
import { NoSolutionError } from '../../model/errors';
import { candidateSections } from '../../members/steel/pile';
import type { Wall } from '../../model/wall';
import { between, effortOf, type Job, mapJob } from '../job';
import { type Attempt, isOk, isSolved, type Outcome, statusOf, tryDesign } from '../outcome';
import { weightOf } from '../sections';
import { type Build, checkBuild, fitBuild, roundUp } from './fit';
import { type Following, renumberLayers, wallAt, withSupports } from './follow';
import { type Need, partition, tallestOf } from './partition';
import { heightOf, LEAST_HEIGHT, placePiles, type Station } from './profile';

export interface LineOptions extends Following {
  pileTypes: number;
  /** Pile lengths are multiples of it. */
  lengthStep: number;
}

export interface PileType extends Build {
  name: string;
}

export interface LinePile extends Station {
  /** "OK"; "NG: " and why; or "No pile" where the wall has no height. */
  status: string;
  /** Only of a pile that is OK: its type, and its design with that type's section and length. */
  built?: { type: PileType; outcome: Outcome };
  warnings: readonly string[];
}

export interface WallLine {
  wall: Wall;
  stations: readonly Station[];
  piles: LinePile[];
  /** Lightest first. More than were asked for, if some piles could share none of those. */
  types: PileType[];
}

/** The piles that are one and the same wall. */
interface Case {
  wall: Wall;
  piles: number;
  status: string;
  built?: LinePile['built'];
}

interface Sized extends Need {
  of: Case;
  lightest: Outcome;
}

export const NO_PILE = 'No pile';
/** Up to this effort, every pile's section of least steel is found before the piles are grouped. */
const EXACT_EFFORT = 100;
/** How often a type is sized again for a pile that it failed, before such piles are set apart. */
const MAX_RESIZINGS = 4;
const MAX_EXTRA_TYPES = 8;

/** Toward the end of a line a support can be too low to hold a short pile, and is then left out. */
function* designLightest(wall: Wall, typedHeight: number): Job<Attempt> {
  const attempt = tryDesign(wall);
  yield 0;
  const mayDrop = wall.supports.length > 0 && wall.height < typedHeight;
  if (!mayDrop || !(attempt instanceof NoSolutionError)) return attempt;
  const fewer = yield* designLightest(withSupports(wall, wall.supports.slice(0, -1)), typedHeight);
  return isOk(fewer) ? fewer : attempt;
}

function* sizeCases(cases: readonly Case[], typed: Wall, step: number): Job<Sized[]> {
  const isExact = cases.length * effortOf(typed) <= EXACT_EFFORT;
  const sized: Sized[] = [];
  for (const [i, of] of cases.entries()) {
    const done = i / cases.length;
    const lightest = yield* between(done, done, designLightest(of.wall, typed.height));
    of.status = statusOf(lightest);
    if (!isSolved(lightest)) continue;
    // The lightest section can fail on its lagging or its supports where a wider one passes.
    const isFitted = isOk(lightest) ? isExact : lightest.faults.some((f) => /lagging/i.test(f));
    const build = isFitted ? yield* between(done, done, fitBuild([lightest], step)) : undefined;
    if (!build && !isOk(lightest)) continue;
    const own = build
      ? { ...lightest, weight: weightOf(typed, build.section), length: build.length }
      : { ...lightest, length: roundUp(lightest.length, step) };
    of.status = 'NG: no pile type passes here';
    sized.push({ of, lightest, own, piles: of.piles });
  }
  return sized;
}

/** Builds a group alike, and returns its type with the piles that cannot be of it. */
function* buildGroup(group: Sized[], step: number): Job<{ type?: PileType; left: Sized[] }> {
  const fit = (needs: readonly Sized[]) =>
    fitBuild(
      needs.map((need) => need.lightest),
      step,
    );
  const last = group.at(-1)!;
  let critical = [...new Set([last, ...tallestOf(group)])];
  let build = yield* fit(critical);
  if (!build && critical.length > 1) build = yield* fit((critical = [last]));
  if (!build) return { left: group.slice(0, -1) };

  for (let round = 0; ; round++) {
    const type = { ...build, name: '' };
    const left: Sized[] = [];
    for (const [i, need] of group.entries()) {
      const outcome = checkBuild(need.lightest.wall, type);
      need.of.status = statusOf(outcome);
      need.of.built = isSolved(outcome) && isOk(outcome) ? { type, outcome } : undefined;
      if (!need.of.built) left.push(need);
      yield i / group.length;
    }
    if (left.length === 0 || round === MAX_RESIZINGS) return { type, left };
    const longest = left.reduce((a, b) => (b.own.length > a.own.length ? b : a));
    critical = [...new Set([...critical, left.at(-1)!, longest])];
    build = yield* fit(critical);
    if (!build) return { type, left };
  }
}

function* buildTypes(sized: readonly Sized[], options: LineOptions): Job<PileType[]> {
  const groups = partition(sized, options.pileTypes);
  const mostGroups = groups.length + MAX_EXTRA_TYPES;
  const types = new Map<string, PileType>();
  let done = 0;
  for (const group of groups) {
    const from = Math.min(1, done / sized.length);
    const to = Math.min(1, (done += group.length) / sized.length);
    const { type, left } = yield* between(from, to, buildGroup(group, options.lengthStep));
    if (left.length > 0 && groups.length < mostGroups) groups.push(left);
    if (!type) continue;
    const key = `${type.section.name} ${type.length} ${type.holeDiameter}`;
    if (!types.has(key)) types.set(key, type);
    for (const { of } of group) if (of.built) of.built.type = types.get(key)!;
  }
  const steel = (type: PileType) => type.section.weight * type.length;
  const ordered = [...types.values()].sort((a, b) => steel(a) - steel(b));
  ordered.forEach((type, i) => (type.name = String.fromCharCode(65 + i)));
  return ordered;
}

/** `typed` is the wall at its own height. Its embedment is not used. */
export function* designLine(
  typed: Wall,
  stations: readonly Station[],
  options: LineOptions,
): Job<WallLine> {
  const wall = { ...typed, embedment: undefined };
  // A fault of the typed wall is said once, not in every row.
  validateWall(wall);
  candidateSections(wall);

  const usesElevation = Object.values(options).includes('Elevation');
  const cases = new Map<string, Case>();
  const placed = yield* mapJob(placePiles(stations, wall.spacing), 0, (pile) => {
    if (heightOf(pile) < LEAST_HEIGHT) return { pile };
    const key = `${heightOf(pile).toFixed(10)} ${usesElevation ? pile.top.toFixed(10) : ''}`;
    const of = cases.get(key) ?? { wall: wallAt(wall, pile, options), piles: 0, status: '' };
    cases.set(key, of);
    of.piles++;
    return { pile, of };
  });

  const sized = yield* between(0, 0.6, sizeCases([...cases.values()], wall, options.lengthStep));
  const types = yield* between(0.6, 1, buildTypes(sized, options));
  const piles = yield* mapJob(placed, 1, ({ pile, of }): LinePile => {
    if (!of) return { ...pile, status: NO_PILE, warnings: [] };
    const renumber = (message: string) => renumberLayers(message, wall, of.wall);
    const warnings = of.built?.outcome.warnings.map(renumber) ?? [];
    return { ...pile, status: renumber(of.status), built: of.built, warnings };
  });
  return { wall, stations, piles, types };
}
