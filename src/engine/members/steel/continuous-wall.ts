import { yieldStressOf } from '../../model/multiples';
import { PartReport } from '../../model/part-report';
import type { PileDemand } from '../../model/pile';
import { type Check, ratioOf, Report, type Step } from '../../model/report';
import { fromEngine } from '../../model/units';
import type { Section } from '../sections/section';
import {
  AISC_360,
  allowableStressOf,
  isLrfd,
  overstressOf,
  phiOf,
  loadFactorOf,
  pileCodeOf,
  type PileWall,
  steelOf,
  usesAisc360,
} from './pile-inputs';

/** The steel of a wall that is known only by Sx and Ix: elastic bending, with any axial load. */
import * as aisc from './aisc360';

const source = `Elastic bending on Sx; axial load by ${AISC_360} E3`;

const shareOfStrength = (wall: PileWall, action: 'flexure' | 'axial') =>
  isLrfd(wall) ? phiOf(wall, action) : overstressOf(wall) / aisc.OMEGA;

/** psi. */
function bendingStress(wall: PileWall): number {
  if (!usesAisc360(wall)) return overstressOf(wall) * allowableStressOf(wall);
  return yieldStressOf(wall) * shareOfStrength(wall, 'flexure');
}

/** ft-lb. */
const continuousCapacity = (section: Section, wall: PileWall): number =>
  (bendingStress(wall) * section.Sx) / 12;

/** The axial load, what the wall can take of it alone, and how it amplifies the moment. */
function axialTerms(section: Section, { axial, unbracedLength }: PileDemand, wall: PileWall) {
  const steel = steelOf(wall);
  const length = axial > 0 ? 12 * unbracedLength : 0;
  const Fe = (Math.PI ** 2 * steel.E * section.rx ** 2) / length ** 2;
  const Fn = steel.Fy <= 2.25 * Fe ? steel.Fy * 0.658 ** (steel.Fy / Fe) : 0.877 * Fe;
  const Pr = loadFactorOf(wall) * Math.abs(axial);
  const Pc = Fn * section.A * shareOfStrength(wall, 'axial');
  return { Pr, Pc, B1: aisc.amplification(section, steel, isLrfd(wall) ? Pr : 1.6 * Pr, length) };
}

export function continuousChecks(section: Section, demand: PileDemand, wall: PileWall): Check[] {
  const moment = loadFactorOf(wall) * Math.max(demand.moment, demand.exposedMoment);
  const capacity = continuousCapacity(section, wall);
  const bending: Check = {
    name: 'Pile bending',
    demand: moment,
    capacity,
    dimension: 'moment',
    source,
  };
  if (demand.axial === 0) return [bending];
  const { Pr, Pc, B1 } = axialTerms(section, demand, wall);
  const combined = Pr / Pc + B1 * ratioOf(bending);
  return [
    bending,
    { name: 'Pile interaction', demand: combined, capacity: 1, dimension: 'none', source },
  ];
}

export function reportContinuous(
  section: Section,
  demand: PileDemand,
  wall: PileWall,
  report: Report,
): void {
  const [bending, combined] = continuousChecks(section, demand, wall) as [Check, Check?];
  const part = new PartReport(report);
  const width = report.show(section.bf / 12, 'length');
  const Sx = [section.Sx, 'sectionModulus'] as const;
  const Fb = [bendingStress(wall), 'stress'] as const;
  const M = [bending.demand, 'moment'] as const;
  part.value('Section', section.name, 'none', 'Input', () => ({
    symbol: '',
    equation: `Its properties, for ${width} of wall`,
    terms: { Sx, Ix: [section.Ix, 'inertia'], A: [section.A, 'sectionArea'] },
  }));
  report.result('Section weight', section.weight, 'massPerLength');
  report.result('Ix', section.Ix, 'inertia');
  report.result('Sx', ...Sx);
  report.result('Pile code', pileCodeOf(wall));
  report.result('Yield stress', yieldStressOf(wall), 'stress');
  part.value('Allowable stress', ...Fb, source, () => ({
    symbol: 'Fb',
    equation: !usesAisc360(wall)
      ? 'as given, or by the Pile code'
      : isLrfd(wall)
        ? `${phiOf(wall, 'flexure')}·Fy`
        : `Fy/${aisc.OMEGA}`,
    terms: { Fy: [yieldStressOf(wall), 'stress'] },
  }));
  part.value('Required modulus', (12 * bending.demand) / Fb[0], 'sectionModulus', source, () => ({
    symbol: 'Sx,min',
    equation: 'M/Fb',
    terms: { M, Fb },
  }));
  report.result('Modulus basis', 'Sx');
  report.explain(() => {
    const { name, capacity } = bending;
    const steps: Step[] = [
      {
        name,
        symbol: 'Mc',
        equation: 'Fb·Sx',
        terms: { Fb, Sx },
        value: capacity,
        dimension: 'moment',
        source,
      },
    ];
    if (!combined) return steps;
    const { Pr, Pc, B1 } = axialTerms(section, demand, wall);
    const terms = {
      Pr: [Pr, 'force'],
      Pc: [Pc, 'force'],
      B1: [B1, 'none'],
      M,
      Mc: [capacity, 'moment'],
    } as const;
    return [
      ...steps,
      {
        name: combined.name,
        symbol: '',
        equation: 'Pr/Pc + B1·M/Mc',
        terms,
        value: combined.demand,
        dimension: 'none',
        source,
      },
    ];
  });

  const unchecked = `Shear, local buckling and the interlocks of ${section.name}`;
  report.leaveUnchecked(unchecked, "the maker's data");
  report.warn(`${unchecked} are not checked, as it is known only by Sx and Ix.`);
  if (Math.abs(fromEngine(section.bf / 12, 'length', report.units) - 1) > 1e-6)
    report.warn(
      `Sx and Ix are taken as those of one Spacing, ${width} of wall. If they are per unit length, make Spacing and Pile width 1.`,
    );
  if (!section.typed!.some((key) => key === 'A' || key === 'weight'))
    report.advise(
      `The area and weight of ${section.name} are the least that its Sx and Ix allow. Give its Section area for the true ones.`,
    );
}
