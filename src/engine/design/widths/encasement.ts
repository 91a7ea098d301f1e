/**
 * The help that structural concrete gives the buried part of a pile (Caltrans chapter 10). Only the
 * finished wall has it: an earlier stage is held by ground above the top of the concrete.
 */
import type { Section } from '../../members/sections';
import { encasedMoment } from '../../members/steel/composite';
import { pileCodeOf, steelOf } from '../../members/steel/pile-inputs';
import { traitsOf } from '../../model/methods';
import { PartReport } from '../../model/part-report';
import type { Report } from '../../model/report';
import type { Wall } from '../../model/wall';
import type { CaseForces, ForceEnvelope } from '../envelope';

/** Inches of the hole's diameter that earn nothing, for a rough hole and a pile off its centre. */
const UNSOUND = 3;

export const mayBeComposite = (wall: Wall): boolean =>
  wall.backfill === 'Concrete' &&
  wall.holeDiameter !== undefined &&
  traitsOf(wall).sizing === 'width';

/** In in-lb: the encased section, and the bare one on the modulus that the wall's code uses. */
function strengthsOf(wall: Wall, section: Section) {
  const { compositeFc, holeDiameter } = wall;
  if (compositeFc === undefined || !mayBeComposite(wall)) return undefined;
  if (!['W', 'HP', 'Custom'].includes(section.family)) return undefined;
  const steel = steelOf(wall);
  const isElastic = ['Allowable Sx', 'AISC 9th'].includes(pileCodeOf(wall));
  return {
    encased: encasedMoment(section, steel, holeDiameter! - UNSOUND, compositeFc),
    bare: steel.Fy * (isElastic ? section.Sx : section.Zx),
  };
}

/** How many times stronger in bending the buried pile is than its steel; at least 1. */
export function compositeGain(wall: Wall, section: Section): number {
  const found = strengthsOf(wall, section);
  return found ? Math.max(1, found.encased / found.bare) : 1;
}

/** The moment that bare steel is checked for: a buried one over the gain, and any other in full. */
export function momentOnSteel(
  { counted, demand }: Pick<CaseForces, 'counted' | 'demand'>,
  gain: number,
): number {
  if (gain === 1) return demand.moment;
  const moments = counted.map(
    ({ situation, forces }) => forces.demand.moment / (situation.isFinished ? gain : 1),
  );
  return Math.max(demand.exposedMoment, ...moments);
}

export function describeEncasement(
  wall: Wall,
  section: Section,
  envelope: ForceEnvelope,
  report: Report,
): void {
  const found = strengthsOf(wall, section);
  if (!found) {
    if (wall.compositeFc !== undefined && mayBeComposite(wall))
      report.advise(
        `Composite fc is for an I-shape, so ${section.name} is checked as steel alone.`,
      );
    return;
  }
  const part = new PartReport(report);
  const gain = compositeGain(wall, section);
  const source = 'Caltrans Trenching and Shoring Manual, chapter 10';
  part.value(
    'Composite strength',
    found.encased / 12,
    'moment',
    'AISC 360-22 I3.3, by strain compatibility',
    () => ({
      symbol: 'Mc',
      equation:
        'the cracked section in a circle Dc, as its tension flange yields or its concrete crushes',
      terms: {
        Dc: [wall.holeDiameter! - UNSOUND, 'size'],
        'f′c': [wall.compositeFc!, 'stress'],
        Fy: [steelOf(wall).Fy, 'stress'],
      },
    }),
  );
  part.value('Composite gain', gain, 'none', source, () => ({
    symbol: 'g',
    equation: 'Mc / Ms, and at least 1, where Ms is that of the steel alone',
    terms: { Mc: [found.encased / 12, 'moment'], Ms: [found.bare / 12, 'moment'] },
  }));
  part.value('Moment on the steel', momentOnSteel(envelope, gain), 'moment', source, () => ({
    symbol: 'M',
    equation: 'Mmax / g, and at least Me above the excavation and the moment of any earlier stage',
    terms: {
      Mmax: [envelope.demand.moment, 'moment'],
      g: [gain, 'none'],
      Me: [envelope.demand.exposedMoment, 'moment'],
    },
  }));
}
