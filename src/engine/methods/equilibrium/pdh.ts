import { ramp, trapezoid } from '../../statics/diagram';
import type { Solver } from '../forces';
import { solveEquilibrium } from './limit-equilibrium';
import { pileLoading } from './loading';
import { reversalEmbedment } from './uniform-soil';

/** The sheet fixes the pile at this fraction of the depth to zero shear. */
export const FIXITY = 0.7;

/** The inputs of the PDH G112 sheet's moment equation, in any consistent units. */
export interface PdhWall {
  /** H */
  height: number;
  /** B */
  spacing: number;
  /** Ga, an equivalent fluid pressure. */
  activeFluid: number;
  /** Gp, an equivalent fluid pressure. */
  passiveFluid: number;
  /** Dp */
  passiveWidth: number;
  /** Ge, a lateral pressure. */
  surcharge: number;
}

/**
 * Y of the PDH sheet: N·(H/2 + Y) + P·(H/3 + Y) − R·Y/3 + Q·Z/3 = 0 with Q = R − N − P ≥ 0.
 * No active pressure acts below the excavation, and Y has no safety factor. PDH G112, Example 3.
 */
export function pdhEmbedment(wall: PdhWall): number {
  const { height, spacing, activeFluid, passiveFluid, passiveWidth, surcharge } = wall;
  const passive = passiveFluid * passiveWidth;
  const load = [
    trapezoid(0, height, surcharge * spacing, (surcharge + activeFluid * height) * spacing),
    ramp(height, 0, -passive),
  ];
  return reversalEmbedment(load, height, (embedment) => passive * (height + 2 * embedment));
}

/** The same on layered ground: passive pressure on two pile widths, and no active below the cut. */
export const pdh: Solver = ({ wall, ground }, pileWidth) => {
  const loading = pileLoading(wall, ground, pileWidth, { capability: () => 2, activeBelow: [] });
  return solveEquilibrium(wall, ground, loading, {
    toe: 'reversal',
    fixity: ({ excavation, maxMoment }) => excavation + FIXITY * (maxMoment.depth - excavation),
    granularOnly: true,
    source: 'PDH Course G112, Example 3',
  });
};
