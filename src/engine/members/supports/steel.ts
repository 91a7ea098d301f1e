/** Steel struts, rakers and wales by AISC 360-22 ASD. Loads in lb and ft-lb, lengths in ft. */
import { cosDeg } from '../../model/angles';
import { type Check, passes } from '../../model/report';
import type { Wall } from '../../model/wall';
import { type Section, SECTIONS } from '../sections';
import { AISC_360 } from '../steel/pile-inputs';
import type { WaleForces } from './wale';
import * as aisc from '../steel/aisc360';

/** In psi: that of A53 pipe, the weakest steel in common use. */
export const SUPPORT_YIELD = 35_000;

export const supportSteel = (wall: Wall): aisc.Steel => ({
  Fy: wall.supportYield,
  E: wall.steelModulus,
});

const MAX_SLENDERNESS = 200;

const allowable = (name: string, demand: number, { nominal, equation }: aisc.Strength): Check => ({
  name,
  demand,
  capacity: nominal / aisc.OMEGA,
  dimension: 'force',
  source: `${AISC_360} Eq. ${equation}`,
});

function bending(name: string, moment: number, section: Section, steel: aisc.Steel, span: number) {
  const { nominal, equation } = aisc.flexure(section, steel, 12 * span);
  const check = allowable(name, moment, { nominal: nominal / 12, equation });
  return { ...check, dimension: 'moment' } as const;
}

export interface Column {
  load: number;
  length: number;
  /** Degrees from the horizontal. */
  angle: number;
}

/** A pinned column that also bends under its own weight, with its web vertical. */
export function steelColumn(section: Section, steel: aisc.Steel, { load, length, angle }: Column) {
  const strength = aisc.compression(section, steel, 12 * length);
  const compression = allowable('compression', load, strength);
  const moment = (section.weight * cosDeg(angle) * length ** 2) / 8;
  const flexure = bending('bending', moment, section, steel, length);
  const amplifier = aisc.amplification(section, steel, 1.6 * load, 12 * length);
  const ratio = { dimension: 'none', capacity: 1 } as const;
  const checks: Check[] = [
    compression,
    {
      ...ratio,
      name: 'interaction',
      demand: aisc.interaction(
        load / compression.capacity,
        (amplifier * moment) / flexure.capacity,
      ),
      source: `${AISC_360} Eq. H1-1`,
    },
    {
      ...ratio,
      name: 'slenderness',
      demand: strength.slenderness,
      capacity: MAX_SLENDERNESS,
      source: `${AISC_360} E2, user note`,
    },
  ];
  return { strength, compression, flexure, amplifier, checks };
}

/** The wale is taken as unbraced over its span, with Cb = 1. */
export function waleChecks(section: Section, steel: aisc.Steel, forces: WaleForces): Check[] {
  const shear = aisc.shear(section, steel);
  return [
    bending('wale bending', forces.moment, section, steel, forces.span),
    { ...allowable('wale shear', forces.shear, shear), capacity: shear.nominal / shear.omega },
  ];
}

/** The lightest W or HP that `mayDo`, a cheap test, and that passes its checks. */
function lightestShape(
  steel: aisc.Steel,
  mayDo: (section: Section) => boolean,
  checksOf: (section: Section) => Check[],
): Section | undefined {
  return SECTIONS.find((section) => {
    if (section.family === 'Pipe' || !mayDo(section)) return false;
    const { value, limit } = aisc.slendernessLimit(section, steel);
    return value <= limit && checksOf(section).every(passes);
  });
}

export const lightestColumn = (steel: aisc.Steel, column: Column): Section | undefined =>
  lightestShape(
    steel,
    (section) => section.A * steel.Fy >= aisc.OMEGA * column.load,
    (section) => steelColumn(section, steel, column).checks,
  );

export const lightestWale = (steel: aisc.Steel, forces: WaleForces): Section | undefined =>
  lightestShape(
    steel,
    (section) => section.Zx * steel.Fy >= aisc.OMEGA * 12 * forces.moment,
    (section) => waleChecks(section, steel, forces),
  );
