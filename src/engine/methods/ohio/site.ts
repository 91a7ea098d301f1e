/** What every trial of one wall shares: loads, ground, limits and the shafts to try. */
import { hasGroundLine } from '../../soil/ground-line';
import { InputError } from '../../model/errors';
import { formatQuantity } from '../../model/units';
import type { Wall } from '../../model/wall';
import { buildGround, type Ground } from '../../soil/ground';
import { frontWaterLevel, type Slice, sliceGround } from '../../soil/strata';
import { type Diagram, resultant, scale } from '../../statics/diagram';
import { buildPyGround, type PyGround } from '../py/layers';
import { EARTH_FACTOR, LIVE_FACTOR } from './rules';

export interface Site {
  wall: Wall;
  ground: Ground;
  /** Below the design grade, in step with `pyGround.layers`. */
  slices: readonly Slice[];
  pyGround: PyGround;
  /** lb/ft on one pile, above the design grade. */
  serviceLoad: Diagram;
  strengthLoad: Diagram;
  /** Inches. */
  deflectionLimit: number;
  /** Inches, ascending. */
  diameters: readonly number[];
  /** ft. Searched embedments are multiples of it. */
  lengthStep: number;
}

/** In inches and ft: 6 in and half a foot, or 150 mm and 0.1 m. */
const STEPS = { US: { shaft: 6, length: 0.5 }, SI: { shaft: 150 / 25.4, length: 0.1 / 0.3048 } };
/** In shaft steps. */
const [SMALLEST_SHAFT, LARGEST_SHAFT] = [3, 8];
/** ft, and the head deflection in inches allowed that close to pavement. */
const [PAVEMENT_DISTANCE, PAVEMENT_DEFLECTION] = [10, 2];

const refuse = (label: string, reason: string) =>
  new InputError(`${label} ${reason}.`, { table: 'inputs', label });

export function isNearPavement({ nearPavement, loads }: Wall): boolean {
  if (nearPavement) return nearPavement === 'Yes';
  return loads.some(({ type, from }) => type === 'Traffic' && from <= PAVEMENT_DISTANCE + 1e-9);
}

/** Inches: 1% of the height, and 2 in beside pavement (Ohio DOT, B.8). */
export function ohioDeflectionLimit(wall: Wall): number {
  return Math.min(0.12 * wall.height, isNearPavement(wall) ? PAVEMENT_DEFLECTION : Infinity);
}

/** Inches. A shaft is as wide as its hole, so either input gives it. */
export function givenDiameter({ holeDiameter, pileWidth }: Wall): number | undefined {
  return holeDiameter ?? (pileWidth && 12 * pileWidth);
}

function diametersOf(wall: Wall): number[] {
  const given = givenDiameter(wall);
  if (given) return [given];
  const step = STEPS[wall.units].shaft;
  const largest = Math.min(wall.largestShaft ?? LARGEST_SHAFT * step, 12 * wall.spacing);
  const count = Math.floor(largest / step + 1e-9) - SMALLEST_SHAFT + 1;
  if (count > 0) return Array.from({ length: count }, (_, i) => (SMALLEST_SHAFT + i) * step);
  const smallest = formatQuantity(SMALLEST_SHAFT * step, 'size', wall.units);
  const label = largest === wall.largestShaft ? 'Largest shaft' : 'Spacing';
  throw refuse(label, `is less than the smallest shaft tried, ${smallest}; give a Hole diameter`);
}

/** Water is factored as earth where it drives the wall, and not at all where it holds it. */
export function factoredWater(water: Diagram): Diagram {
  return scale(water, resultant(water) > 0 ? EARTH_FACTOR : 1);
}

/** @param dug The ground of the wall, where it has been built already. */
export function buildSite(given: Wall, dug?: Ground): Site {
  if (given.kh > 0) {
    throw refuse(
      'Seismic kh',
      `is ${given.kh}; Method p-y has no earthquake case, so leave it blank`,
    );
  }
  if (hasGroundLine(given, 'Front')) {
    throw new InputError(
      'ground has points in Front, but p-y curves know only level ground or one slope. Give a Front slope in their place, or choose a Method other than p-y.',
      { table: 'ground' },
    );
  }
  const wall = given.cohesionFactor === 1 ? given : { ...given, cohesionFactor: 1 };
  const { height, spacing } = wall;
  const ground = (wall === given && dug) || buildGround(wall);
  const { soil, water, surcharge } = ground.retained;
  const slices = sliceGround(wall, height).filter((slice) => slice.top >= height);
  const layers = slices.map(({ top, bottom, strength, inFront }) => ({
    ...wall.layers[strength.index]!,
    row: strength.index,
    thickness: bottom - top,
    effectiveWeight: inFront.weight,
    submerged: top >= frontWaterLevel(wall, height),
    phi: strength.phi,
    cohesion: strength.cohesion,
  }));
  return {
    wall,
    ground,
    slices,
    pyGround: buildPyGround(layers, wall.layering, wall.frontSlope),
    serviceLoad: scale([...soil, ...water, ...surcharge], spacing),
    strengthLoad: scale(
      [...scale(soil, EARTH_FACTOR), ...factoredWater(water), ...scale(surcharge, LIVE_FACTOR)],
      spacing,
    ),
    deflectionLimit: wall.deflectionLimit ?? ohioDeflectionLimit(wall),
    diameters: diametersOf(wall),
    lengthStep: STEPS[wall.units].length,
  };
}
