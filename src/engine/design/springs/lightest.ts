/** Finds a light section in few trials, where each trial changes the forces and is costly. */
import type { Section } from '../../members/sections';

export interface Tried {
  section: Section;
  pileWidth: number;
  isAdequate: boolean;
  /** The deflection over its limit, at the longest that the pile may be; 0 with no limit. */
  deflectionRatio: number;
}

export interface Search<Trial extends Tried> {
  /** Lightest first. */
  sections: readonly Section[];
  widthOf(section: Section): number;
  /** Undefined where no pile of this section stands. */
  attempt(section: Section): Trial | undefined;
  /** The worst ratio of a section's steel under the forces of another's trial. */
  steelRatio?(section: Section, under: Trial): number;
}

/**
 * The least that a section can be expected to deflect, from another's trial. Deflection falls no
 * faster than Ix rises, and rises at least with a small power of its fall.
 */
function deflectionFloor(section: Section, width: number, trial: Tried): number {
  const softening = trial.section.Ix / section.Ix;
  const widening = Math.min(1, trial.pileWidth / width) ** 0.7;
  return trial.deflectionRatio * (softening > 1 ? softening ** 0.1 : softening) * widening;
}

/**
 * Halving among the stiffest for their weight finds one that passes; each lighter one is then tried,
 * unless the trials so far rule it out. Undefined if none passes.
 */
export function lightestAdequate<Trial extends Tried>(search: Search<Trial>): Trial | undefined {
  const { sections, widthOf, attempt, steelRatio } = search;
  const trials: Trial[] = [];
  const tried = new Map<Section, Trial | undefined>();
  function passing(section: Section): Trial | undefined {
    if (!tried.has(section)) {
      const trial = attempt(section);
      tried.set(section, trial);
      if (trial) trials.push(trial);
    }
    const trial = tried.get(section);
    return trial?.isAdequate ? trial : undefined;
  }

  function isRuledOut(section: Section): boolean {
    const width = widthOf(section);
    let [nearest, drift] = [undefined as Trial | undefined, Infinity];
    for (const trial of trials) {
      if (deflectionFloor(section, width, trial) > 1) return true;
      // How far the forces may differ from the trial's: they follow Ix and the width only weakly.
      const apart =
        0.15 * Math.abs(Math.log(section.Ix / trial.section.Ix)) +
        0.3 * Math.abs(Math.log(width / trial.pileWidth));
      if (apart < drift) [nearest, drift] = [trial, apart];
    }
    return nearest !== undefined && (steelRatio?.(section, nearest) ?? 0) > 1.01 + drift;
  }

  const stiffest: Section[] = [];
  for (const section of sections)
    if (section.Ix > (stiffest.at(-1)?.Ix ?? 0)) stiffest.push(section);
  for (let [low, high] = [-1, stiffest.length]; high - low > 3;) {
    const middle = (low + high) >> 1;
    if (passing(stiffest[middle]!)) high = middle;
    else low = middle;
  }
  for (const section of sections) {
    const trial = tried.has(section) || !isRuledOut(section) ? passing(section) : undefined;
    if (trial) return trial;
  }
  return undefined;
}

/** Nearly the least length above `low` that passes, given that `high` does. */
export function shortestPassing(
  low: number,
  high: number,
  passes: (length: number) => boolean,
): number {
  while (high - low > 0.02 * high) {
    const middle = (low + high) / 2;
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return high;
}
