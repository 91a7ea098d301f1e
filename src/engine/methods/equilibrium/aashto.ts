import type { Solver } from '../forces';
import { solveEquilibrium } from './limit-equilibrium';
import { pileLoading } from './loading';
import { AASHTO_IGNORED_WIDTHS } from './uniform-soil';

/** Moments about the toe. Only a permanent wall takes P3 and P4, the active forces below the cut. */
export const aashto: Solver = ({ wall, ground }, pileWidth) => {
  const isPermanent = wall.service === 'Permanent';
  const loading = pileLoading(wall, ground, pileWidth, {
    ignoredDepth: AASHTO_IGNORED_WIDTHS * pileWidth,
    activeBelow: isPermanent ? undefined : [],
  });
  return solveEquilibrium(wall, ground, loading, {
    toe: 'force',
    usualFactor: isPermanent ? 1.5 : 1.3,
    granularOnly: true,
    source: 'AASHTO Standard Specifications (1992), as in Caltrans chapter 10, Figure 10-23',
  });
};
