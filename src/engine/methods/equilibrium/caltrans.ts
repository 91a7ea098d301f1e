import type { Solver } from '../forces';
import { solveEquilibrium } from './limit-equilibrium';
import { pileLoading } from './loading';

/** A cantilever with ΣF = ΣM = 0 and the pressure reversed over a height Z at its toe. */
export const conventional: Solver = ({ wall, ground }, pileWidth) =>
  solveEquilibrium(wall, ground, pileLoading(wall, ground, pileWidth), {
    toe: 'reversal',
    source: 'Caltrans Trenching and Shoring Manual, chapter 10, Figures 10-1 and 10-18',
  });

/** A cantilever by moments about a pivot at D0. The added 20% holds the pivot; it is not safety. */
export const simplified: Solver = ({ wall, ground }, pileWidth) =>
  solveEquilibrium(wall, ground, pileLoading(wall, ground, pileWidth), {
    toe: 'force',
    extension: 1.2,
    source: 'Caltrans Trenching and Shoring Manual (2025), Example 7-1B',
  });

/** One tieback, strut or raker, by moments about it with the toe free. */
export const freeEarth: Solver = ({ wall, ground }, pileWidth) =>
  solveEquilibrium(wall, ground, pileLoading(wall, ground, pileWidth), {
    toe: 'force',
    source: 'Caltrans Trenching and Shoring Manual, chapter 10, Figure 10-7',
  });
