/** The methods whose forces depend on the pile's width alone. */
import { followMultiples } from '../model/multiples';
import type { Method } from '../model/methods';
import { apparentPressure } from './apparent';
import { aashto } from './equilibrium/aashto';
import { alternate } from './equilibrium/alternate';
import { conventional, freeEarth, simplified } from './equilibrium/caltrans';
import { chouery } from './equilibrium/chouery';
import { pdh } from './equilibrium/pdh';
import type { Solver } from './forces';

const SOLVERS: Partial<Record<Method, Solver>> = {
  Conventional: conventional,
  Simplified: simplified,
  'Free earth': freeEarth,
  'Apparent pressure': apparentPressure,
  AASHTO: aashto,
  PDH: pdh,
  Chouery: chouery,
  Alternate: alternate,
};

/** Before its first support is in, every supported wall is a Conventional cantilever. */
export const solveSituation: Solver = (situation, pileWidth) => {
  const { wall, isFinished } = situation;
  const solve = isFinished || wall.supports.length > 0 ? SOLVERS[wall.method]! : conventional;
  const followed = followMultiples(wall, pileWidth);
  return solve(followed === wall ? situation : { ...situation, wall: followed }, pileWidth);
};
