/** The lock-off load and the stiffness of each support, typed or estimated. */
import { findSection, SECTIONS } from '../../members/sections';
import { designSupports } from '../../members/supports';
import type { SupportResult } from '../../members/supports/result';
import { readTimber } from '../../members/supports/timber';
import { groundEnvelope } from '../../methods/apparent/ground-envelope';
import { tributaryLoads } from '../../methods/apparent/support-loads';
import { type Estimate, typed } from '../../methods/springs/soil';
import { cosDeg } from '../../model/angles';
import { Report } from '../../model/report';
import { gec4 } from '../../model/sources';
import type { Support, Wall } from '../../model/wall';
import type { Ground } from '../../soil/ground';

export interface Stressing {
  /** Along one support: lb, and lb/in. */
  lockOff: Estimate;
  stiffness: Estimate;
  /** The horizontal force on one pile for each lb along the support. */
  share: number;
}

/** psi: the strength of strand and of bar, and the stress that a strut of no known section works at. */
const [STRAND, BAR, STRUT_STRESS] = [270_000, 150_000, 10_000];
/** in²: one 0.6 in strand. */
const STRAND_AREA = 0.217;
/** Feet: the least bond length of GEC 4, §5.3.6, for a tieback whose bond is not designed. */
const USUAL_BOND = 15;

/** The load that each support takes from one pile under the apparent pressure of the finished cut. */
export function apparentLoads(wall: Wall, ground: Ground): number[] {
  const depths = wall.supports.map(({ depth }) => depth);
  if (depths.length === 0) return [];
  const { soil, water, surcharge } = groundEnvelope(wall, ground, depths).ground.retained;
  const { loads } = tributaryLoads([...soil, ...water, ...surcharge], depths, wall.height);
  return loads.map((load) => Math.max(0, load) * wall.spacing);
}

function axialStiffness(E: number, A: number, L: number, how: string): Estimate {
  return {
    value: (E * A) / (12 * L),
    equation: `E·A / L, ${how}`,
    terms: { E: [E, 'stress'], A: [A, 'sectionArea'], L: [L, 'length'] },
    source: 'Elastic stretch of the member alone',
  };
}

function stiffnessOf(wall: Wall, support: Support, member: SupportResult): Estimate {
  const { tendon, tendonStrength = 0, unbondedLength, bondLength = USUAL_BOND, section } = member;
  if (support.type === 'Tieback') {
    const needed = tendonStrength / (wall.unbondedRule === 'Bar' ? BAR : STRAND);
    const area = tendon?.area ?? Math.max(STRAND_AREA, needed);
    const length = (unbondedLength ?? wall.height) + bondLength / 2;
    return axialStiffness(
      wall.steelModulus,
      area,
      length,
      'of the tendon, to the middle of its bond',
    );
  }
  const timber = readTimber(section ?? '');
  const area = timber
    ? timber.least * timber.greatest
    : section
      ? findSection(section, wall.units).A
      : Math.max(1, member.axialLoad / STRUT_STRESS);
  const isStrut = support.type === 'Strut';
  const length = member.length === undefined ? wall.height : member.length / (isStrut ? 2 : 1);
  const span =
    member.length === undefined
      ? 'L taken as H'
      : isStrut
        ? 'to the middle of the strut'
        : 'to the pad';
  const how = section
    ? `of a ${section}, ${span}`
    : `with A for a stress of 10 ksi (69 MPa) and ${span}`;
  return axialStiffness(timber ? wall.postModulus : wall.steelModulus, area, length, how);
}

/**
 * @param loads The horizontal loads on one pile that the members are sized for in the estimate.
 * @param basis What those loads are.
 */
export function stressingOf(
  wall: Wall,
  ground: Ground,
  loads: readonly number[],
  basis: string,
): Stressing[] {
  const shares = wall.supports.map(
    ({ angle }) => (cosDeg(angle) * wall.spacing) / (wall.supportSpacing ?? wall.spacing),
  );
  const sizedFor = wall.supports.map((support, i) =>
    Math.max(loads[i]!, (support.lockOff ?? 0) * shares[i]!),
  );
  let members: SupportResult[] | undefined;
  const memberOf = (i: number) =>
    (members ??= designSupports(
      { ...wall, connection: undefined },
      ground.retained,
      sizedFor,
      new Report(wall.units),
      SECTIONS[0]!,
    ))[i]!;
  return wall.supports.map((support, i) => {
    const load = Math.max(0, loads[i]!) / shares[i]!;
    const usual: Estimate =
      support.type === 'Tieback'
        ? {
            value: wall.lockOffFactor * load,
            equation: `${wall.lockOffFactor}·F, where F is ${basis}`,
            terms: { F: [load, 'force'] },
            source: gec4('§7.5'),
          }
        : { value: 0, equation: 'no preload', source: 'Default' };
    return {
      share: shares[i]!,
      lockOff: support.lockOff === undefined ? usual : typed(support.lockOff),
      stiffness:
        support.stiffness === undefined
          ? stiffnessOf(wall, support, memberOf(i))
          : typed(support.stiffness),
    };
  });
}
