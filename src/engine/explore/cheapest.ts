/**
 * The cheapest walls, by branch and bound. Each layout is designed with its lightest and its extreme
 * sections, which bound what any section can cost in it. Sections are then designed in the order of
 * their bounds until none can enter the ranking. Only a wall that `designWall` passes is ranked.
 */
import type { Section } from '../members/sections';
import { withSection } from '../members/steel/candidates';
import { NoSolutionError } from '../model/errors';
import { traitsOf } from '../model/methods';
import type { Wall } from '../model/wall';
import { type Costs, costsOf, type Prices, type Sizes, steelOf } from './cost';
import type { Job } from './job';
import { type Choices, countLayouts, layoutsOf } from './layouts';
import { type Attempt, isOk, isSolved, type Outcome, statusOf, tryDesign } from './outcome';
import { BOUND_MARGIN, extremeSections, lengthFloor, sectionsFor, weightOf } from './sections';
import { sortJob } from './sort';

export interface Search extends Choices {
  objective: 'Steel' | 'Cost';
  prices: Prices;
  /** How many walls to return. */
  count: number;
}

export interface RankedWall extends Outcome {
  /** lb for each foot of wall. */
  steel: number;
  costs: Costs;
}

export interface Ranking {
  /** Best first. No two have the same section at the same spacing. */
  walls: RankedWall[];
  layouts: number;
  /** How many times `designWall` ran. */
  designs: number;
}

interface Candidate {
  layout: Wall;
  section: Section;
  bound: number;
}

const PANEL_MARGIN = 0.8;
const TIE = 1e-9;
const differ = (a: number, b: number) => (Math.abs(a - b) > TIE * Math.abs(a) ? a - b : 0);

const scoreOf = (sizes: Sizes, { objective, prices }: Search) =>
  objective === 'Steel' ? steelOf(sizes) : costsOf(sizes, prices).total;

/** Ties go to the lower cost, the less steel, the smaller hole and then the lower ratio. */
function ranked(walls: readonly RankedWall[], search: Search): RankedWall[] {
  const seen = new Set<string>();
  return [...walls]
    .sort(
      (a, b) =>
        differ(scoreOf(a, search), scoreOf(b, search)) ||
        differ(a.costs.total, b.costs.total) ||
        differ(a.steel, b.steel) ||
        (a.holeDiameter ?? 0) - (b.holeDiameter ?? 0) ||
        a.ratio - b.ratio,
    )
    .filter(({ wall, section }) => seen.size < seen.add(`${section} ${wall.spacing}`).size)
    .slice(0, search.count);
}

/** The least that a layout can need of everything but steel weight. */
function leastSizes(layout: Wall, probes: readonly Outcome[]): Omit<Sizes, 'weight'> {
  const least = (of: (probe: Outcome) => number) => Math.min(...probes.map(of));
  return {
    wall: layout,
    length: lengthFloor(layout, probes),
    // A shaft that the method chooses may be smaller for a heavier section than for any probe.
    holeDiameter: layout.holeDiameter ?? (probes[0]!.holeDiameter && 0),
    // The steps of its bars can make a panel thinner on a longer span.
    laggingThickness:
      (layout.lagging === 'Precast' ? PANEL_MARGIN : 1) * least((probe) => probe.laggingThickness),
    supportLengths: layout.supports.map(
      (_, i) => BOUND_MARGIN * least((probe) => probe.supportLengths[i] ?? 0),
    ),
  };
}

/** A design that chooses its section is refused if the widest is, though a narrower one may stand. */
function designMiddleWidth(layout: Wall, design: typeof tryDesign): Outcome | undefined {
  if (traitsOf(layout).sizing === 'shaft') return undefined;
  const sections = [...sectionsFor(layout)].sort((a, b) => a.bf - b.bf);
  const middle = sections[sections.length >> 1];
  const attempt = middle && design(withSection(layout, middle));
  return attempt && isSolved(attempt) ? attempt : undefined;
}

function noWall(layouts: number, failures: readonly Attempt[]): NoSolutionError {
  const solved = failures.filter(isSolved).sort((a, b) => a.ratio - b.ratio);
  const reason = statusOf(solved[0] ?? failures[0]!).replace(/^NG: |\.$/g, '');
  const tried = layouts === 1 ? 'the one layout' : `any of the ${layouts} layouts`;
  return new NoSolutionError(`No wall passes in ${tried} searched. The nearest fails: ${reason}.`);
}

export function* cheapestWalls(wall: Wall, search: Search): Job<Ranking> {
  const layouts = countLayouts(wall, search);
  const unsorted: Candidate[] = [];
  const lightestOfEach: Attempt[] = [];
  let designs = 0;
  const design = (trial: Wall) => (designs++, tryDesign(trial));

  for (const layout of layoutsOf(wall, search)) {
    const lightest = design(layout);
    const progress = (0.5 * lightestOfEach.push(lightest)) / layouts;
    yield progress;
    const first = isSolved(lightest) ? lightest : designMiddleWidth(layout, design);
    if (first !== lightest) yield progress;
    if (!first) continue;
    // The sections under the one that the design chose have failed. It rules some out by estimate,
    // so the nearest are tried again, but for p-y, where each trial is slow.
    const margin = traitsOf(layout).sizing === 'shaft' ? 1 : BOUND_MARGIN;
    const leastWeight = first === lightest ? margin * first.weight : 0;
    const sections = sectionsFor(layout).filter((s) => weightOf(layout, s) >= leastWeight);
    const probes = [first];
    for (const section of extremeSections(sections)) {
      const probe = design(withSection(layout, section));
      if (isSolved(probe)) probes.push(probe);
      yield progress;
    }
    const isHopeless = first.faults.some((fault) =>
      probes.every((probe) => probe.faults.includes(fault)),
    );
    if (isHopeless && probes.length > 1) continue;
    const least = leastSizes(layout, probes);
    for (const section of sections) {
      const bound = scoreOf({ ...least, weight: weightOf(layout, section) }, search);
      unsorted.push({ layout, section, bound });
    }
  }

  const candidates = yield* sortJob(unsorted, 0.5, ({ bound }) => bound);
  let walls: RankedWall[] = [];
  let end = candidates.length;
  for (let i = 0; i < end; i++) {
    const { layout, section } = candidates[i]!;
    const outcome = design(withSection(layout, section));
    if (isSolved(outcome) && isOk(outcome)) {
      const costs = costsOf(outcome, search.prices);
      walls = ranked([...walls, { ...outcome, steel: steelOf(outcome), costs }], search);
      const last = walls[search.count - 1];
      const cutoff = last ? scoreOf(last, search) * (1 + TIE) : Infinity;
      while (end > 0 && candidates[end - 1]!.bound > cutoff) end--;
    }
    yield 0.5 + 0.5 * Math.min(1, (i + 1) / end);
  }
  if (walls.length === 0) throw noWall(layouts, lightestOfEach);
  return { walls, layouts, designs };
}
