/** The checks of a pile under each code. Demands and capacities are in lb and ft-lb. */
import { aashtoLrfd, factorOf, isAashtoLrfd } from '../../model/design-code';
import type { LateralDemand, PileDemand } from '../../model/pile';
import type { Check } from '../../model/report';
import { shearResistance } from '../aashto';
import { diagonalOf, type Section } from '../sections';
import { columnStress, eulerStress, flangeReduction, lateralBucklingStress } from './aisc9';
import { continuousChecks } from './continuous-wall';
import {
  AISC_1989,
  AISC_360,
  allowableStressOf,
  isLrfd,
  loadFactorOf,
  overstressOf,
  phiOf,
  pileCodeOf,
  type PileWall,
  steelOf,
  usesAisc360,
} from './pile-inputs';
import * as aisc from './aisc360';

/** φ·Rn or Rn/Ω. */
function available(wall: PileWall, nominal: number, phi: number, omega = aisc.OMEGA): number {
  return isLrfd(wall) ? phi * nominal : (overstressOf(wall) * nominal) / omega;
}

/** In inches: Lb sideways, which the user may set, and Lx in the plane of bending. */
export function lengthsOf(demand: LateralDemand, wall: PileWall) {
  const Lb = 12 * (wall.unbracedLength ?? demand.unbracedLength);
  return { Lb, Lx: Math.max(Lb, 12 * demand.unbracedLength) };
}

/** The modulus that an allowable stress acts on: Sx or Zx, less what local buckling takes. */
export function effectiveModulus(section: Section, wall: PileWall): number {
  const steel = steelOf(wall);
  const local = aisc.bracedFlexure(section, steel).nominal / steel.Fy;
  if (pileCodeOf(wall) === 'Allowable Zx') return local;
  if (section.family === 'Pipe') return Math.min(section.Sx, local);
  return section.Sx * flangeReduction(section, steel.Fy);
}

const ALLOWABLE_SOURCES: Partial<Record<string, string>> = {
  'Allowable Sx': 'Caltrans Trenching and Shoring Manual, Chapter 10: Fb on Sx',
  'Allowable Zx': `PDH Course G112: Fb on Zx; compactness by ${AISC_360} Table B4.1b`,
  'AISC 9th': `${AISC_1989}, Eq. F1-5`,
};

type Capacity = Pick<Check, 'capacity' | 'source'>;

function strengthCapacity({ nominal, equation }: aisc.Strength, wall: PileWall): Capacity {
  return {
    capacity: available(wall, nominal, phiOf(wall, 'flexure')) / 12,
    source: `${AISC_360} Eq. ${equation}`,
  };
}

function bracedCapacity(section: Section, wall: PileWall): Capacity {
  if (usesAisc360(wall)) return strengthCapacity(aisc.bracedFlexure(section, steelOf(wall)), wall);
  const capacity =
    (overstressOf(wall) * allowableStressOf(wall) * effectiveModulus(section, wall)) / 12;
  return { capacity, source: ALLOWABLE_SOURCES[pileCodeOf(wall)]! };
}

/** Undefined for a pipe, for a braced pile, and under a code that takes the pile as braced. */
function unbracedCapacity(section: Section, wall: PileWall, Lb: number): Capacity | undefined {
  if (section.family === 'Pipe' || Lb === 0) return undefined;
  const steel = steelOf(wall);
  if (usesAisc360(wall)) return strengthCapacity(aisc.flexure(section, steel, Lb), wall);
  if (pileCodeOf(wall) !== 'AISC 9th') return undefined;
  const buckling =
    (overstressOf(wall) * lateralBucklingStress(section, steel.Fy, Lb) * section.Sx) / 12;
  const capacity = Math.min(buckling, bracedCapacity(section, wall).capacity);
  return { capacity, source: `${AISC_1989}, F1.3` };
}

/** With the rule that gives it. */
export function shearCapacity(
  section: Section,
  wall: PileWall,
): Capacity & { rule: 'AISC' | 'AASHTO' | 'Typed' } {
  const steel = steelOf(wall);
  if (isAashtoLrfd(wall) && section.family !== 'Pipe') {
    const capacity = factorOf(wall, 'shearResistance') * shearResistance(section, steel).force;
    return { capacity, source: aashtoLrfd('6.10.9.2'), rule: 'AASHTO' };
  }
  const { nominal, phi, omega, equation } = aisc.shear(section, steel);
  const capacity = available(wall, nominal, shearPhiOf(wall, phi), omega);
  const web = section.family === 'Pipe' ? section.A / 2 : section.d * section.tw;
  const typed = overstressOf(wall) * (wall.allowableShear ?? Infinity) * web;
  return typed < capacity
    ? { capacity: typed, source: 'Allowable shear of this design', rule: 'Typed' }
    : { capacity, source: `${AISC_360} Eq. ${equation}`, rule: 'AISC' };
}

/** Of a pipe under AASHTO LRFD, the lesser of that code's and AISC's. */
export const shearPhiOf = (wall: PileWall, phi: number): number =>
  isAashtoLrfd(wall) ? Math.min(phi, factorOf(wall, 'shearResistance')) : phi;

/** The working of an interaction. Pr and Pc are in lb; `amplifier` multiplies the bending ratio. */
export interface Interaction {
  Pr: number;
  Pc: number;
  /** KL/r, or 0 in tension. */
  slenderness: number;
  amplifier: number;
  value: number;
  equation: 'H1-1a' | 'H1-1b' | 'H1-1' | 'H1-3' | 'H2-1';
}

function interaction360(section: Section, demand: PileDemand, wall: PileWall, bending: number) {
  const steel = steelOf(wall);
  const { Lb, Lx } = lengthsOf(demand, wall);
  const Pr = loadFactorOf(wall) * Math.abs(demand.axial);
  const column = demand.axial > 0 ? aisc.compression(section, steel, Lx, Lb) : undefined;
  const Pc = available(wall, column?.nominal ?? steel.Fy * section.A, phiOf(wall, 'axial'));
  const amplifier = column
    ? aisc.amplification(section, steel, isLrfd(wall) ? Pr : 1.6 * Pr, Lx)
    : 1;
  const value = aisc.interaction(Pr / Pc, amplifier * bending);
  const equation = Pr / Pc >= 0.2 ? 'H1-1a' : 'H1-1b';
  return { Pr, Pc, slenderness: column?.slenderness ?? 0, amplifier, value, equation } as const;
}

/** About the strong axis with K = 1, as in Caltrans Problems 10-2 and 10-3. Cm is 1. */
function interaction1989(
  section: Section,
  demand: PileDemand,
  wall: PileWall,
  bending: number,
): Interaction {
  const steel = steelOf(wall);
  const Pr = Math.abs(demand.axial);
  if (demand.axial < 0) {
    const Pc = 0.6 * steel.Fy * section.A;
    return { Pr, Pc, slenderness: 0, amplifier: 1, value: Pr / Pc + bending, equation: 'H2-1' };
  }
  const slenderness = lengthsOf(demand, wall).Lx / section.rx;
  const Fa = columnStress(steel, slenderness);
  const Pc = Fa * aisc.effectiveArea(section, steel, Math.min(steel.Fy, (23 / 12) * Fa));
  const isLight = Pr / Pc <= 0.15;
  const eulerShare = Pr / section.A / eulerStress(steel.E, slenderness);
  // Past F′e the axial term alone is over 1. With Cm = 1, Eq. H1-2 never governs.
  const amplifier = isLight || eulerShare >= 1 ? 1 : 1 / (1 - eulerShare);
  const value = Pr / Pc + amplifier * bending;
  return { Pr, Pc, slenderness, amplifier, value, equation: isLight ? 'H1-3' : 'H1-1' };
}

/** `bending` is the larger ratio of the two bending checks. */
export function interactionOf(
  section: Section,
  demand: PileDemand,
  wall: PileWall,
  bending: number,
): Interaction {
  return (usesAisc360(wall) ? interaction360 : interaction1989)(section, demand, wall, bending);
}

function strengthChecks(section: Section, demand: PileDemand, wall: PileWall): Check[] {
  const factor = loadFactorOf(wall);
  const checks: Check[] = [];
  let bending = 0;
  const bend = (name: string, moment: number, { capacity, source }: Capacity) => {
    checks.push({ name, demand: factor * moment, capacity, dimension: 'moment', source });
    bending = Math.max(bending, (factor * moment) / capacity);
  };
  bend(
    'Pile bending',
    Math.max(demand.moment, demand.exposedMoment),
    bracedCapacity(section, wall),
  );
  const unbraced = unbracedCapacity(section, wall, lengthsOf(demand, wall).Lb);
  if (unbraced) bend('Pile lateral buckling', demand.exposedMoment, unbraced);

  const { capacity, source } = shearCapacity(section, wall);
  checks.push({
    name: 'Pile shear',
    demand: factor * demand.shear,
    capacity,
    dimension: 'force',
    source,
  });
  if (demand.axial !== 0) {
    const combined = interactionOf(section, demand, wall, bending);
    checks.push({
      name: 'Pile interaction',
      demand: combined.value,
      capacity: 1,
      dimension: 'none',
      source: `${usesAisc360(wall) ? AISC_360 : `${AISC_1989},`} Eq. ${combined.equation}`,
    });
  }
  return checks;
}

/** A failing check for a section too thin for the equations, so that a search passes over it. */
export function slendernessFault(section: Section, wall: PileWall): Check | undefined {
  const { value, limit } = aisc.slendernessLimit(section, steelOf(wall));
  if (value <= limit) return undefined;
  const source = `${AISC_360} ${section.family === 'Pipe' ? 'F8' : 'Table B4.1b, case 15'}`;
  return { name: 'Pile slenderness', demand: value, capacity: limit, dimension: 'none', source };
}

/** The check that a section goes into the wall's hole, where it has one. */
export function fitChecks(section: Section, { holeDiameter }: PileWall): Check[] {
  if (holeDiameter === undefined) return [];
  const [demand, source] = [diagonalOf(section), 'Geometry, with no cover or tolerance'];
  return [
    { name: 'Pile fit', demand, capacity: holeDiameter, dimension: 'size', source, isFit: true },
  ];
}

/** Soil braces the pile below the excavation. Above it, Cb and K are 1. */
export function pileChecks(section: Section, demand: PileDemand, wall: PileWall): Check[] {
  if (section.family === 'Continuous') return continuousChecks(section, demand, wall);
  const fault = slendernessFault(section, wall);
  return [
    ...(fault ? [fault] : strengthChecks(section, demand, wall)),
    ...fitChecks(section, wall),
  ];
}

/** The unfactored moment, in ft-lb, above which a section fails however it is braced. */
export function momentCapacityBound(section: Section, wall: PileWall): number {
  if (section.family === 'Continuous') return Infinity;
  if (slendernessFault(section, wall)) return 0;
  return (bracedCapacity(section, wall).capacity / loadFactorOf(wall)) * (1 + 2e-9);
}
