import type { PileDemand } from '../model/analysis';
import type { Analysis } from '../methods/equilibrium/analysis';
import { InputError, NoSolutionError } from '../model/errors';
import { leastFlangeWidth } from '../members/lagging';
import { type Section, SECTIONS } from '../members/sections';
import { candidateSections, momentCapacityBound, pileChecks } from '../members/steel/pile';
import { type Check, passes, ratioOf } from '../model/report';
import { formatQuantity } from '../model/units';
import type { Wall } from '../model/wall';
import { cantileverChecks } from './first-cantilever';

/** A section with the wall solved for its width. */
export interface Trial {
  section: Section;
  pileWidth: number;
  analysis: Analysis;
  /** Of one pile, where an adjacent pair shares the load. */
  demand: PileDemand;
  /** Inches of deflection for each lb·ft³ of the elastic curve. */
  flexibility: number;
  checks: Check[];
}

export function pileCountOf(wall: Wall): number {
  return wall.method === 'Chouery' && wall.pileGap !== undefined ? 2 : 1;
}

/** Feet: the hole where concrete fills it, else the flange. Caltrans chapter 10, "Effective Width". */
export function effectiveWidth(wall: Wall, section: Section): number {
  if (wall.pileWidth !== undefined) return wall.pileWidth;
  const single = (wall.backfill === 'Granular' ? undefined : wall.holeDiameter) ?? section.bf;
  return (pileCountOf(wall) === 2 ? 2 * single + wall.pileGap! : single) / 12;
}

function demandOnOne(wall: Wall, { demand }: Analysis): PileDemand {
  if (pileCountOf(wall) === 1) return demand;
  const { moment, exposedMoment, shear } = demand;
  return { ...demand, moment: moment / 2, exposedMoment: exposedMoment / 2, shear: shear / 2 };
}

function trialOf(wall: Wall, section: Section, analysis: Analysis): Trial {
  const demand = demandOnOne(wall, analysis);
  const flexibility = 12 ** 3 / (wall.steelModulus * section.Ix * pileCountOf(wall));
  const checks = pileChecks(section, demand, wall);
  if (analysis.cantilever) checks.push(...cantileverChecks(section, analysis.cantilever, wall));
  if (wall.deflectionLimit !== undefined) {
    checks.push({
      name: 'Deflection',
      demand: flexibility * Math.abs(analysis.pile.elasticCurve(analysis.restraint).peak.value),
      capacity: wall.deflectionLimit,
      dimension: 'size',
      source: 'Deflection limit of this design',
    });
  }
  return {
    section,
    pileWidth: effectiveWidth(wall, section),
    analysis,
    demand,
    flexibility,
    checks,
  };
}

/** The candidates whose flanges can seat the lagging; all of them if none can, for its checks to show. */
export function seatedSections(wall: Wall): readonly Section[] {
  const sections = candidateSections(wall);
  const least = leastFlangeWidth(wall);
  const seated = sections.filter((section) => section.family === 'Pipe' || section.bf >= least);
  return seated.length > 0 ? seated : sections;
}

/**
 * The lightest section that passes, with the wall solved again for each flange width tried; or,
 * when none does, the strongest. `choices` is how many the limits allow.
 */
export function chooseSection(
  wall: Wall,
  analyse: (pileWidth: number) => Analysis,
): { trial: Trial; isAdequate: boolean; choices: number } {
  const allowed = seatedSections(wall);
  const sections = (allowed.length > 0 ? allowed : SECTIONS.slice(0, 1)).filter(
    (section) => effectiveWidth(wall, section) <= wall.spacing * (1 + 1e-12),
  );
  if (sections.length === 0) {
    const spacing = formatQuantity(wall.spacing, 'length', wall.units);
    throw new InputError(`Spacing is ${spacing}; it must be at least the width of the pile.`, {
      table: 'inputs',
      label: 'Spacing',
    });
  }

  const widthOf = (section: Section) => effectiveWidth(wall, section);
  const widest = sections.reduce((most, section) => Math.max(most, widthOf(section)), 0);
  const solved = new Map<number, Analysis | undefined>([[widest, analyse(widest)]]);
  function analysisAt(width: number): Analysis | undefined {
    if (!solved.has(width)) {
      try {
        solved.set(width, analyse(width));
      } catch (error) {
        // A narrow pile can fail to stand, or reach a layer it may not, where a wide one does not.
        if (!(error instanceof NoSolutionError || error instanceof InputError)) throw error;
        solved.set(width, undefined);
      }
    }
    return solved.get(width);
  }

  // A wall solved for a wider pile nearly bounds the moments of a narrower one. Width draws active
  // pressure as well as passive, so the bound allows for the difference in width.
  function surelyFails(section: Section): boolean {
    const width = widthOf(section);
    let nearest = widest;
    for (const [tried, analysis] of solved)
      if (analysis && tried >= width && tried < nearest) nearest = tried;
    const floor = solved.get(nearest)!;
    const most = Math.sqrt(nearest / width);
    if (floor.demand.moment > most * pileCountOf(wall) * momentCapacityBound(section, wall))
      return true;
    // Deflection follows the width less closely, so only a wide miss rules a section out.
    return trialOf(wall, section, floor).checks.some((check) =>
      check.name === 'Deflection'
        ? ratioOf(check) > 2 * most ** 2
        : check.dimension === 'moment' && ratioOf(check) > most * (1 + 1e-9),
    );
  }

  const choices = allowed.length;
  for (const section of sections) {
    const analysis = surelyFails(section) ? undefined : analysisAt(widthOf(section));
    const trial = analysis && trialOf(wall, section, analysis);
    if (trial?.checks.every(passes)) return { trial, isAdequate: choices > 0, choices };
  }
  const strongest = [...sections]
    .sort((a, b) => b.Zx - a.Zx)
    .find((section) => analysisAt(widthOf(section)))!;
  return {
    trial: trialOf(wall, strongest, analysisAt(widthOf(strongest))!),
    isAdequate: false,
    choices,
  };
}
