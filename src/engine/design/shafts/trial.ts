/** One section in one shaft at one length, under both limit states. */
import type { LoadedPile } from '../../checks/limit-state';
import { lateralBuckling, localBuckling, shearResistance } from '../../members/aashto';
import { diagonalOf, type Section } from '../../members/sections';
import { amplification, compression, interaction } from '../../members/steel/aisc360';
import { steelOf } from '../../members/steel/pile-inputs';
import { type Hole, pileOf } from '../../methods/ohio/pile';
import {
  COMPRESSION_PHI,
  coverFor,
  DEAD_FACTOR,
  LEAST_EMBEDMENT,
  ohioSource,
  OVERTURNING_DEFLECTION,
} from '../../methods/ohio/rules';
import type { Site } from '../../methods/ohio/site';
import { gradeLoadOf, type PySolution, solvePile } from '../../methods/py/pile';
import { type Check, ratioOf } from '../../model/report';
import { deadLoadOf } from '../../model/inputs/permanent';

export interface Trial {
  section: Section;
  hole: Hole;
  embedment: number;
  service: PySolution;
  strength: PySolution;
  checks: Check[];
}

export const CHECKS = {
  deflection: 'Deflection',
  bending: 'Pile bending',
  lateralBuckling: 'Pile lateral buckling',
  localBuckling: 'Pile local buckling',
  shear: 'Pile shear',
  interaction: 'Pile interaction',
  cover: 'Concrete cover',
  leastEmbedment: 'Least embedment',
  overturningDeflection: 'Overturning deflection',
  overturningMoment: 'Overturning embedment',
  rock: 'Rock fracture',
} as const;

const check = (
  name: string,
  demand: number,
  capacity: number,
  dimension: Check['dimension'],
  source: string,
): Check => ({ name, demand, capacity, dimension, source });

const aashto = (article: string) => `AASHTO LRFD, 9th edition, ${article}`;

export function coverCheck(section: Section, diameter: number): Check {
  const needed = diagonalOf(section) + 2 * coverFor(diameter);
  return { ...check(CHECKS.cover, needed, diameter, 'size', ohioSource('C.1')), isFit: true };
}

/** Above the shaft the pile is unbraced, and its moment does not depend on the ground. */
export function exposedChecks({ wall, strengthLoad }: Site, section: Section): Check[] {
  const steel = steelOf(wall);
  const moment = Math.abs(gradeLoadOf({ load: strengthLoad, height: wall.height }).moment);
  const buckling = (name: string, stress: number, article: string) =>
    check(name, moment, (stress * section.Sx) / 12, 'moment', aashto(article));
  return [
    buckling(CHECKS.localBuckling, localBuckling(section, steel).stress, '6.10.8.2.2'),
    buckling(
      CHECKS.lateralBuckling,
      lateralBuckling(section, steel, 12 * wall.height).stress,
      '6.10.8.2.3',
    ),
  ];
}

/** ft-lb where concrete braces the section, and lb. */
export function capacitiesOf({ wall }: Site, section: Section): { moment: number; shear: number } {
  const steel = steelOf(wall);
  return { moment: (steel.Fy * section.Sx) / 12, shear: shearResistance(section, steel).force };
}

/** Under the Dead load, as a column that is free at its head: K = 2 over the height. */
function interactionOf({ wall }: Site, section: Section, bending: number): number {
  const [steel, length, load] = [
    steelOf(wall),
    2 * 12 * wall.height,
    DEAD_FACTOR * deadLoadOf(wall),
  ];
  const resistance = COMPRESSION_PHI * compression(section, steel, length, length / 2).nominal;
  return interaction(load / resistance, amplification(section, steel, load, length) * bending);
}

export const needsMomentEquilibrium = ({ wall }: Site) => wall.overturning !== 'Deflection';

/** Undefined if the pile is unstable. */
export function tryPile(
  site: Site,
  section: Section,
  hole: Hole,
  embedment: number,
  refinement = 1,
): Trial | undefined {
  const choice = { section, hole, embedment };
  const strength = solvePile(pileOf(site, choice, 'strength'), refinement);
  const service = strength && solvePile(pileOf(site, choice, 'service'), refinement);
  if (!strength || !service) return undefined;
  const capacity = capacitiesOf(site, section);
  const moment = Math.abs(strength.peakMoment().value);
  const shear = Math.abs(strength.peakShear().value);
  const deflection = Math.abs(service.headDeflection);
  const limitSource = site.wall.deflectionLimit
    ? 'Deflection limit of this design'
    : ohioSource('B.8');
  const checks = [
    check(CHECKS.deflection, deflection, site.deflectionLimit, 'size', limitSource),
    check(CHECKS.bending, moment, capacity.moment, 'moment', aashto('6.10.8.1.3')),
    ...exposedChecks(site, section),
    check(CHECKS.shear, shear, capacity.shear, 'force', aashto('6.10.9.2')),
    coverCheck(section, hole.diameter),
    {
      ...check(
        CHECKS.leastEmbedment,
        Math.max(LEAST_EMBEDMENT, site.wall.leastEmbedment ?? 0),
        embedment,
        'length',
        ohioSource('B.8'),
      ),
      isFit: true,
    },
  ];
  if (deadLoadOf(site.wall) > 0) {
    const bending = Math.max(
      ...checks.filter(({ dimension }) => dimension === 'moment').map(ratioOf),
    );
    checks.push(
      check(
        CHECKS.interaction,
        interactionOf(site, section, bending),
        1,
        'none',
        aashto('6.9.2.2'),
      ),
    );
  }
  if (site.wall.overturning !== 'Moment equilibrium') {
    const [name, demand] = [CHECKS.overturningDeflection, Math.abs(strength.headDeflection)];
    checks.push(check(name, demand, OVERTURNING_DEFLECTION, 'size', ohioSource('B.9.a')));
  }
  if (needsMomentEquilibrium(site) && hole.equilibrium !== undefined) {
    const source = ohioSource('B.9.b');
    checks.push(check(CHECKS.overturningMoment, hole.equilibrium, embedment, 'length', source));
  }
  const rock = strength.strongRockDeflection();
  if (rock) {
    const source = 'Strong rock p-y curve (Reese and Nyman)';
    checks.push(check(CHECKS.rock, rock.demand, rock.capacity, 'size', source));
  }
  return { ...choice, service, strength, checks };
}

export const loadedIn = ({ wall, ground }: Site, { diameter }: Hole): LoadedPile => ({
  wall,
  ground,
  pileWidth: diameter / 12,
  concretedHole: diameter,
  supportLoads: [],
  vertical: { down: deadLoadOf(wall), up: 0 },
});
