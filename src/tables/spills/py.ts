/** The tables that the PY functions return. */
import { NoSolutionError } from '../../engine/model/errors';
import { instabilityOf } from '../../engine/methods/py/describe';
import {
  type PyPile,
  type PySolution,
  shortestStableEmbedment,
  solvePile,
} from '../../engine/methods/py/pile';
import { layerAt, reactionIn, type Shaft } from '../../engine/methods/py/shaft';
import type { Report } from '../../engine/model/report';
import type { UnitSystem } from '../../engine/model/units';
import type { Spill } from '../cells';
import { tableSpill } from './results';

const PROFILE_POINTS = 100;
const CURVE_STEPS = 40;
const LENGTH_STEPS = 20;

export function pyProfileSpill(solution: PySolution, units: UnitSystem): Spill {
  return tableSpill(
    solution.profile(PROFILE_POINTS),
    [
      ['Depth', 'length', (point) => point.depth],
      ['Deflection', 'size', (point) => point.deflection],
      ['Moment', 'moment', (point) => point.moment],
      ['Shear', 'force', (point) => point.shear],
      ['Load', 'lineLoad', (point) => point.load],
    ],
    units,
  );
}

/** Points crowd toward the origin, where the curve bends most, and run a little past its reach. */
export function pyCurveSpill(shaft: Shaft, depth: number, units: UnitSystem): Spill {
  const ground = layerAt(shaft, depth);
  const { reach } = ground.curveAt(depth);
  const steps = Array.from({ length: CURVE_STEPS + 1 }, (_, i) => reach * (i / CURVE_STEPS) ** 2);
  const corners = ground.layer.points.y;
  const ys = [...(corners.length > 0 ? corners : steps), 1.25 * reach];
  return tableSpill(
    ys,
    [
      ['y', 'size', (y) => 12 * y],
      ['p', 'lineLoad', (y) => reactionIn(ground, depth, y)],
    ],
    units,
  );
}

/** From the pile's embedment down to just above the shortest that is stable. */
export function pyLengthsSpill(pile: PyPile, report: Report): Spill {
  const shortest = shortestStableEmbedment(pile);
  if (shortest === undefined || shortest >= pile.embedment) {
    throw new NoSolutionError(instabilityOf(pile, report));
  }
  const solutions = Array.from({ length: LENGTH_STEPS }, (_, i) => {
    const share = ((i + 1) / LENGTH_STEPS) ** 1.5;
    return solvePile({ ...pile, embedment: share * pile.embedment + (1 - share) * shortest }) ?? [];
  }).flat();
  return tableSpill(
    solutions,
    [
      ['Embedment', 'length', (solution) => solution.pile.embedment],
      ['Pile length', 'length', (solution) => solution.length],
      ['Head deflection', 'size', (solution) => solution.headDeflection],
      ['Max moment', 'moment', (solution) => Math.abs(solution.peakMoment().value)],
      ['Max shear', 'force', (solution) => Math.abs(solution.peakShear().value)],
    ],
    report.units,
  );
}
