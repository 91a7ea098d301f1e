import { deflectionChecks } from '../../checks/movement';
import { leastFlangeWidth } from '../../members/lagging/design';
import { SECTIONS } from '../../members/sections/catalogue';
import type { Section } from '../../members/sections/section';
import { candidateSections } from '../../members/steel/candidates';
import { momentCapacityBound, pileChecks } from '../../members/steel/pile-checks';
import { bendingRatioOf } from '../../members/steel/pile-steps';
import { flangeForConnection } from '../../members/supports/connection/through-pile';
import type { VerticalLoad } from '../../members/supports/vertical-load';
import { InputError, NoSolutionError } from '../../model/errors';
import type { LateralDemand, PileDemand } from '../../model/pile';
import { type Check, passes, ratioOf } from '../../model/report';
import { formatQuantity } from '../../model/units';
import { concretedHole, pileCountOf, type Wall } from '../../model/wall';
import { inCase, nameSituation, worstChecks } from '../cases/worst-case';
import { type CaseForces, ForceEnvelope, governing } from '../envelope';
import { cantileverChecks } from './first-cantilever';
import { compositeGain, momentOnSteel } from './encasement';

/** A section with the wall solved for its width. */
export interface Trial {
  section: Section;
  envelope: ForceEnvelope;
  /** Of one pile, where an adjacent pair shares the load. */
  demand: PileDemand;
  /** As the load case of `demand` has its steel. */
  steelWall: Wall;
  /** Inches of deflection for each lb·ft³ of the elastic curve. */
  flexibility: number;
  steelChecks: Check[];
  deflectionChecks: Check[];
}

/** Feet: the hole where concrete fills it, else the flange. Caltrans chapter 10, "Effective Width". */
export function effectiveWidth(wall: Wall, section: Section): number {
  if (wall.pileWidth !== undefined) return wall.pileWidth;
  const single = concretedHole(wall) ?? section.bf;
  return (pileCountOf(wall) === 2 ? 2 * single + wall.pileGap! : single) / 12;
}

const steelIn = (wall: Wall, { loadCase }: CaseForces): Wall =>
  loadCase?.steel ? { ...wall, ...loadCase.steel } : wall;

/** The force of the ground that each check of the steel is for, where it is not the greatest moment. */
const DEMANDS: Partial<Record<string, keyof LateralDemand>> = {
  'Pile shear': 'shear',
  'Pile lateral buckling': 'exposedMoment',
};

/** The checks of one pile, with the worse of the downward and the upward load on it or its pair. */
export function checkSteel(
  wall: Wall,
  section: Section,
  lateral: LateralDemand,
  { down, up }: VerticalLoad,
): { demand: PileDemand; steelChecks: Check[] } {
  const under = (axial: number) => {
    const demand = { ...lateral, axial: axial / pileCountOf(wall) };
    return { demand, steelChecks: pileChecks(section, demand, wall) };
  };
  const combined = (checks: Check[]) =>
    checks.find(({ name }) => name === 'Pile interaction')?.demand ?? 0;
  return (up > 0 ? [down, -up] : [down])
    .map(under)
    .reduce((a, b) => (combined(b.steelChecks) > combined(a.steelChecks) ? b : a));
}

/** The checks of the steel in one load case. Tiebacks keep their load, so each case has all the axial force. */
function steelTrial(typed: Wall, section: Section, envelope: ForceEnvelope, forces: CaseForces) {
  const wall = steelIn(typed, forces);
  const piles = pileCountOf(wall);
  const { exposedMoment, shear, unbracedLength } = forces.demand;
  const moment = momentOnSteel(forces, compositeGain(wall, section));
  const lateral = {
    moment: moment / piles,
    exposedMoment: exposedMoment / piles,
    shear: shear / piles,
    unbracedLength,
  };
  const { demand, steelChecks } = checkSteel(wall, section, lateral, envelope.vertical);
  const named = (check: Check) => {
    if (!forces.loadCase || check.isFit) return check;
    const { situation } = governing(
      forces.counted,
      (each) => each.demand[DEMANDS[check.name] ?? 'moment'],
    );
    return inCase(check, nameSituation(situation));
  };
  return { demand, steelWall: wall, steelChecks: steelChecks.map(named) };
}

function trialOf(wall: Wall, section: Section, envelope: ForceEnvelope): Trial {
  const piles = pileCountOf(wall);
  const cases = envelope.cases.map((forces) => steelTrial(wall, section, envelope, forces));
  const { demand, steelWall } = cases.reduce((a, b) =>
    bendingRatioOf(b.steelChecks) > bendingRatioOf(a.steelChecks) ? b : a,
  );
  const steelChecks = worstChecks(cases.flatMap((each) => each.steelChecks));
  const flexibility = 12 ** 3 / (wall.steelModulus * section.Ix * piles);
  if (envelope.cantilever)
    steelChecks.push(...cantileverChecks(section, envelope.cantilever, wall));
  const deflection = () => flexibility * Math.abs(envelope.deflection.value);
  return {
    section,
    envelope,
    demand,
    steelWall,
    flexibility,
    steelChecks,
    deflectionChecks: deflectionChecks(wall, deflection),
  };
}

/** The candidates whose flanges take the lagging and the connection; all if none do, for checks to show. */
export function seatedSections(wall: Wall): readonly Section[] {
  const sections = candidateSections(wall);
  const least = Math.max(leastFlangeWidth(wall), flangeForConnection(wall));
  const seated = sections.filter((section) => section.family === 'Pipe' || section.bf >= least);
  return seated.length > 0 ? seated : sections;
}

/** The seated sections that the spacing has room for. `choices` is how many the limits allow. */
export function fittingSections(wall: Wall): { sections: Section[]; choices: number } {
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

  return { sections, choices: allowed.length };
}

/**
 * The lightest section that passes, with the wall solved again for each flange width tried; or,
 * when none does, the strongest. `choices` is how many the limits allow.
 */
export function chooseSection(
  wall: Wall,
  analyse: (pileWidth: number) => ForceEnvelope,
): { trial: Trial; isAdequate: boolean; choices: number } {
  const { sections, choices } = fittingSections(wall);
  const widthOf = (section: Section) => effectiveWidth(wall, section);
  const widest = sections.reduce((most, section) => Math.max(most, widthOf(section)), 0);
  const solved = new Map<number, ForceEnvelope | undefined>([[widest, analyse(widest)]]);
  function analysisAt(width: number): ForceEnvelope | undefined {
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
    const isBeyond = (forces: CaseForces) =>
      momentOnSteel(forces, compositeGain(wall, section)) >
      most * pileCountOf(wall) * momentCapacityBound(section, steelIn(wall, forces));
    if (floor.cases.some(isBeyond)) return true;
    // Deflection follows the width less closely, so only a wide miss rules a section out.
    const { steelChecks, deflectionChecks } = trialOf(wall, section, floor);
    return (
      deflectionChecks.some((check) => ratioOf(check) > 2 * most ** 2) ||
      steelChecks.some(
        (check) => check.dimension === 'moment' && ratioOf(check) > most * (1 + 1e-9),
      )
    );
  }

  for (const section of sections) {
    const analysis = surelyFails(section) ? undefined : analysisAt(widthOf(section));
    const trial = analysis && trialOf(wall, section, analysis);
    if (trial?.steelChecks.every(passes) && trial.deflectionChecks.every(passes))
      return { trial, isAdequate: choices > 0, choices };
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
