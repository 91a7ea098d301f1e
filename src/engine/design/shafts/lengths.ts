/** The lengths to try in one shaft, and the search among them. */
import { embedmentFor } from '../../checks';
import type { Section } from '../../members/sections';
import type { Hole } from '../../methods/ohio/pile';
import { LEAST_EMBEDMENT } from '../../methods/ohio/rules';
import type { Site } from '../../methods/ohio/site';
import { limitEmbedment } from '../../methods/py/pile';
import { type Check, passes } from '../../model/report';
import { CHECKS, loadedIn, needsMomentEquilibrium, type Trial, tryPile } from './trial';

/** ft. The longest embedment tried, unless twice the shortest is more. */
const LONG_EMBEDMENT = 100;
/** The refinement of the mesh that a search screens on. */
export const COARSE = 0.25;
/** A trial that cannot pass is cut to where its failing checks are this near their best. */
const NEAR_BEST = 1.02;

/** Bending grows as a pile lengthens, and buckling and cover do not change. Every other check eases. */
const NOT_EASED: readonly string[] = [
  CHECKS.bending,
  CHECKS.interaction,
  CHECKS.lateralBuckling,
  CHECKS.localBuckling,
  CHECKS.cover,
];

export const isEasedByLength = ({ name }: Check) => !NOT_EASED.includes(name);

/** Embedments in ft. They are equal when the wall gives its own. */
export interface LengthRange {
  shortest: number;
  longest: number;
}

/** Undefined if no length of this shaft stands. */
export function lengthRange(site: Site, hole: Hole): LengthRange | undefined {
  const { wall, strengthLoad: load, lengthStep } = site;
  if (wall.embedment) return { shortest: wall.embedment, longest: wall.embedment };
  const stable = limitEmbedment({ height: wall.height, shaft: hole.shaft, load }, COARSE);
  if (stable === undefined) return undefined;
  const balanced = needsMomentEquilibrium(site) ? (hole.equilibrium ?? 0) : 0;
  const roundUp = (length: number) => Math.ceil(length / lengthStep - 1e-9) * lengthStep;
  const shortest = roundUp(
    embedmentFor(loadedIn(site, hole), Math.max(LEAST_EMBEDMENT, stable, balanced)).embedment,
  );
  return { shortest, longest: roundUp(Math.max(LONG_EMBEDMENT, 2 * shortest)) };
}

/** The shortest trial that is accepted, given that `long` is. Strides grow, then halve. */
export function shortestTrial(
  site: Site,
  { shortest }: LengthRange,
  long: Trial,
  accepts: (trial: Trial) => boolean,
  refinement = 1,
): Trial {
  const step = site.lengthStep;
  let best = long;
  let [low, high] = [Math.round(shortest / step) - 1, Math.round(long.embedment / step)];
  for (let stride = 1; high - low > 1; stride *= 3) {
    const count = Math.min(low + stride, (low + high) >> 1);
    const trial = tryPile(site, long.section, long.hole, count * step, refinement);
    if (trial && accepts(trial)) [best, high] = [trial, count];
    else low = count;
  }
  return best;
}

/** The shortest pile that passes every check that length can pass, and is near its best in the rest. */
export function bestLength(site: Site, section: Section, hole: Hole): Trial | undefined {
  const range = lengthRange(site, hole);
  const long = range && tryPile(site, section, hole, range.longest);
  if (!long) return undefined;
  return shortestTrial(site, range, long, ({ checks }) =>
    checks.every((check) => {
      if (!isEasedByLength(check) || passes(check)) return true;
      const best = long.checks.find(({ name }) => name === check.name)!;
      return !passes(best) && check.demand <= NEAR_BEST * best.demand;
    }),
  );
}
