/** Each published rule for the pressure on lagging, with the span it goes with. Feet and psf. */
import type { PressureRule } from '../../model/inputs/lagging';
import { rankinePassive } from '../../soil/coefficients';
import type { Stratum } from '../../soil/retained';
import { MINIMUM_SURCHARGE } from '../../soil/surcharges';
import { fade } from '../../statics/curve';
import type { Bay } from './bay';
import type { Reduction } from './ground';
import {
  perkoChi,
  perkoMaxPressure,
  perkoSimplifiedPressure,
  trapDoorPressure,
  TYPICAL_CHI,
} from './perko';

export const CALTRANS = 'Caltrans Trenching and Shoring Manual, Chapter 10';
export const PDH = 'PDH Course G112, Example 3';
export const PERKO = 'Perko and Boulden';

/** The distance from a pile's centre at which Problems 10-3, 10-4 and 10-6 take the shear. */
const CALTRANS_SHEAR_SETBACK = 0.33;

export const FULL: Reduction = { soil: 1, surcharge: 1 };
export const HALF_ACTIVE: Reduction = { soil: 0.5, surcharge: 1 };
export const PDH_REDUCTION: Reduction = { soil: 0.75, surcharge: 1 };

export const CALTRANS_CAP = 400;

/**
 * Caltrans caps the pressure only where no surcharge acts. So that it does not jump, the cap lifts
 * in step with the surcharge, and is gone at the manual's own least one.
 *
 * @param greatest The greatest of each pressure on the wall.
 */
export function caltransReduction(greatest: { soil: number; surcharge: number }): Reduction {
  const lifted = fade(greatest.surcharge, 0, MINIMUM_SURCHARGE);
  const cap = CALTRANS_CAP + lifted * Math.max(0, 0.6 * greatest.soil - CALTRANS_CAP);
  return { soil: 0.6, surcharge: 0.6, cap: lifted < 1 ? cap : undefined };
}

/**
 * Pressure that falls in a straight line from the full value at each pile to a share m of it at
 * midspan has the moment of a uniform (1 + 2m)/3 of it, and the end shear of a uniform (1 + m)/2.
 */
export function archedShares(midspanShare: number): { moment: number; shear: number } {
  return { moment: (1 + 2 * midspanShare) / 3, shear: (1 + midspanShare) / 2 };
}

export interface RuleModel {
  source: string;
  /** In ps (soil), pq (lateral surcharge) and pw (water and earthquake). */
  equation: string;
  spanEquation: string;
  span(bay: Bay): number;
  reduction(stratum: Stratum, span: number, bay: Bay): Reduction;
  /** Where the load is not uniform: the reduction that gives its end shear. */
  shearReduction?(bay: Bay): Reduction;
  /** The length whose load makes the two end shears, where it is less than the span. */
  shearSpan?(bay: Bay): number;
  /** Why the rule cannot be used, in a word or two. */
  obstacle?(bay: Bay): string | undefined;
  /** Whether the equation uses the stratum's weight and strength. */
  isSilo?: boolean;
}

const CLEAR_SPAN = { spanEquation: 'S − bf', span: (bay: Bay) => bay.clearSpan };

const needsPhi = ({ retained }: Bay) =>
  retained.strata.some(({ phi }) => phi > 0) ? undefined : 'needs φ';

const isClay = ({ phi, cohesion }: Stratum) => phi === 0 && cohesion > 0;

/** Arching never adds load, so a silo's pressure is a cap on the soil's own. */
const cappedAt = (cap: number): Reduction => ({ soil: 1, surcharge: 1, cap });

/** The stratum's Kp is that of the ground in front, which a falling slope may have lowered. */
export const passiveBehind = ({ kp, phi }: Stratum): number => Math.max(kp, rankinePassive(phi, 0));

export const chiOf = ({ ka, phi }: Stratum): number => (phi > 0 ? perkoChi(ka, phi) : TYPICAL_CHI);

export const RULE_MODELS: Record<PressureRule, RuleModel> = {
  Caltrans: {
    source: `${CALTRANS}, Lagging`,
    equation: '0.6·(ps + pq) + pw, with 0.6·ps at most pcap under less than the minimum surcharge',
    spanEquation: 'S',
    span: ({ wall }) => wall.spacing,
    // A report's own limit takes the place of the cap.
    reduction: (_stratum, _span, { wall, greatest }) => ({
      ...caltransReduction(greatest),
      ...(wall.laggingLimit && { cap: undefined }),
    }),
    shearSpan: ({ wall, clearSpan }) =>
      Math.max(wall.spacing - 2 * CALTRANS_SHEAR_SETBACK, clearSpan),
  },
  PDH: {
    source: PDH,
    equation: '0.75·ps + pq + pw',
    spanEquation: 'S − 1 ft',
    span: ({ wall }) => wall.spacing - 1,
    reduction: () => PDH_REDUCTION,
  },
  Perko: {
    ...CLEAR_SPAN,
    source: `${PERKO}, Eq. 8`,
    equation: 'min(ps, Ka·l·γ·(1 + χ)/2) + pq + pw',
    isSilo: true,
    obstacle: needsPhi,
    reduction: ({ ka, phi, effectiveWeight }, span) =>
      phi > 0 ? cappedAt(perkoMaxPressure(ka, span, effectiveWeight, 0, perkoChi(ka, phi))) : FULL,
  },
  'Perko simplified': {
    ...CLEAR_SPAN,
    source: `${PERKO}, Eq. 10`,
    equation: 'min(ps, 1.2·Ka·l·γ) + pq + pw',
    isSilo: true,
    obstacle: ({ retained }) => (retained.strata.every(isClay) ? 'not for clay' : undefined),
    reduction: (stratum, span) =>
      isClay(stratum)
        ? FULL
        : cappedAt(perkoSimplifiedPressure(stratum.ka, span, stratum.effectiveWeight, 0)),
  },
  'Perko passive': {
    ...CLEAR_SPAN,
    source: `${PERKO}, Eq. 8 with Kp`,
    equation: 'max(ps, Kp·l·γ·(1 + χ)/2) + pq·Kp/Ka + pw',
    isSilo: true,
    obstacle: ({ wall }) =>
      wall.supports.some(({ type }) => type === 'Tieback') ? undefined : 'no tiebacks',
    reduction: (stratum, span) => {
      const kp = passiveBehind(stratum);
      const floor = perkoMaxPressure(kp, span, stratum.effectiveWeight, 0, chiOf(stratum));
      return { soil: 1, surcharge: kp / stratum.ka, floor };
    },
  },
  'Trap door': {
    ...CLEAR_SPAN,
    source: `Terzaghi, in ${PERKO}, Eq. 12`,
    equation: 'min(ps, Ka·max(0, l·γ − 2·c)/(2·tan φ)) + pq + pw',
    isSilo: true,
    obstacle: needsPhi,
    reduction: ({ ka, phi, cohesion, effectiveWeight }, span) =>
      phi > 0 ? cappedAt(trapDoorPressure(ka, span, effectiveWeight, phi, cohesion)) : FULL,
  },
  'Half active': {
    ...CLEAR_SPAN,
    source: `Macnab, in ${PERKO}, Fig. 4 (right)`,
    equation: '0.5·ps + pq + pw',
    reduction: () => HALF_ACTIVE,
  },
  'Arched active': {
    ...CLEAR_SPAN,
    source: `Macnab, in ${PERKO}, Fig. 4 (left)`,
    equation: 'ps·(1 + 2·m)/3 + pq + pw',
    reduction: (_stratum, _span, { wall }) => ({
      soil: archedShares(wall.laggingMidspanShare).moment,
      surcharge: 1,
    }),
    shearReduction: ({ wall }) => ({
      soil: archedShares(wall.laggingMidspanShare).shear,
      surcharge: 1,
    }),
  },
  'Full pressure': {
    source: `No arching, as for rigid lagging in ${PERKO}, Discussion`,
    equation: 'ps + pq + pw',
    spanEquation: 'min(S, S − bf + lb)',
    span: ({ wall, clearSpan, bearing }) => Math.min(wall.spacing, clearSpan + bearing / 12),
    reduction: () => FULL,
  },
};
