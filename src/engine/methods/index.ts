/** The methods whose forces depend on the pile's width alone. */
import type { Method } from '../model/methods';
import { followMultiples } from '../model/multiples';
import { formatQuantity } from '../model/units';
import { isForce, refuseLoad } from '../soil/applied-loads';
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
  const forces = solve(followed === wall ? situation : { ...situation, wall: followed }, pileWidth);
  const { tip } = forces.pile;
  const row = wall.loads.findIndex((load) => isForce(load) && load.from > tip);
  if (isFinished && row >= 0) {
    throw refuseLoad(
      row,
      'From',
      `is below the ${formatQuantity(tip, 'length', wall.units)} of pile that the analysis covers, so the Force would be lost. Raise it`,
    );
  }
  return forces;
};
