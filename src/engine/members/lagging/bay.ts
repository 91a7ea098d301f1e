import type { Retained } from '../../soil/retained';
import { type Diagram, intensityAt } from '../../statics/diagram';
import { type Band, bandsOf } from './ground';
import type { LaggedWall } from './wall';

/** Inches of flange over each end of a board or plate, and of a panel. Ohio DOT plan notes. */
export const BOARD_BEARING = 2;
const PANEL_BEARING = 4;
/** Inches of each half flange taken up by the web and the clearance to it. */
const WEB_ALLOWANCE = 0.5;
/** γH/c above which a clay is soft. Caltrans Table 10-2. */
const SOFT_CLAY = 5;

/** What the lagging holds, with the soil pressure that the piles are designed for where that is another. */
export type LaggingLoad = Retained & { onPiles?: Diagram };

/** The lagging between two piles, and the ground behind it. */
export interface Bay {
  wall: LaggedWall;
  retained: LaggingLoad;
  bands: readonly Band[];
  /** Feet between the flange tips; the spacing where the flange is unknown. */
  clearSpan: number;
  /** Inches of each end that bear on a flange, and that the flange has room for. */
  bearing: number;
  seat: number;
  /** psf: the greatest of each on the wall. */
  greatest: { soil: number; surcharge: number };
  hasSurcharge: boolean;
  isWet: boolean;
  hasSoftClay: boolean;
}

export function wantedBearing(wall: Pick<LaggedWall, 'lagging' | 'laggingBearing'>): number {
  return wall.laggingBearing ?? (wall.lagging === 'Precast' ? PANEL_BEARING : BOARD_BEARING);
}

/** The narrowest flange, in inches, that gives the lagging its bearing. */
export function flangeForBearing(wall: LaggedWall): number {
  return 2 * (wantedBearing(wall) + WEB_ALLOWANCE);
}

function hasSoftClay({ strata, height }: Retained): boolean {
  let overburden = 0;
  for (const { top, bottom, unitWeight } of strata) {
    overburden += unitWeight * (Math.min(bottom, height) - top);
  }
  return strata.some(
    ({ phi, cohesion }) => phi === 0 && cohesion > 0 && overburden > SOFT_CLAY * cohesion,
  );
}

export function bayOf(
  wall: LaggedWall,
  retained: LaggingLoad,
  flangeWidth: number | undefined,
): Bay {
  const bands = bandsOf(retained);
  const most = (part: 'soil' | 'surcharge') =>
    bands.reduce((found, { top, bottom }) => Math.max(found, top[part], bottom[part]), 0);
  const greatest = { soil: most('soil'), surcharge: most('surcharge') };
  const seat =
    flangeWidth === undefined
      ? Infinity
      : Math.max(flangeWidth / 2 - WEB_ALLOWANCE, flangeWidth / 4);
  return {
    wall,
    retained,
    bands,
    clearSpan: wall.spacing - (flangeWidth ?? 0) / 12,
    bearing: Math.min(wantedBearing(wall), seat),
    seat,
    greatest,
    hasSurcharge: greatest.surcharge > 0,
    isWet:
      intensityAt(retained.water, retained.height, 'above') > 0 ||
      retained.strata.some((stratum) => stratum.effectiveWeight < stratum.unitWeight),
    hasSoftClay: hasSoftClay(retained),
  };
}
