/** The curves that the ground offers one drilled shaft, at any depth. */
import { InputError } from '../../model/errors';
import type { PyModel } from '../../model/inputs/py';
import { firstDescent } from '../../statics/roots';
import { powerClay, softeningClay } from './curves/clay';
import { type CurveFamily, type PyCurve, type Station, TableCurve } from './curves/curve';
import { strongRock, weakRock } from './curves/rock';
import { apiSand, reeseSand } from './curves/sand';
import { isClay, isRock, isSand, type PyGround, type PyLayer } from './layers';

export interface ShaftLayer {
  layer: PyLayer;
  /** The p-multiplier in soil, and 1 in rock. It is not part of `curveAt`. */
  multiplier: number;
  /** The depth that the curves take for the top of the layer. */
  equivalentTop: number;
  curveAt(depth: number): PyCurve;
}

export interface Shaft {
  /** ft. */
  diameter: number;
  layers: readonly ShaftLayer[];
}

const FAMILIES: Record<PyModel, (layer: PyLayer, b: number, slope: number) => CurveFamily> = {
  'API sand': apiSand,
  'Reese sand': reeseSand,
  'Soft clay': powerClay,
  'Stiff clay': powerClay,
  'Stiff clay with water': softeningClay,
  'Weak rock': weakRock,
  'Strong rock': strongRock,
  User: ({ points }) => {
    const curve = new TableCurve(points.y, points.p);
    return () => curve;
  },
};

/** pm = min(1, 0.64·(S/b)^0.34) for one row of shafts with S ≥ b (Ohio DOT, B.2). Any one unit. */
export function pMultiplier(spacing: number, diameter: number): number {
  if (spacing < diameter * (1 - 1e-9)) {
    throw new InputError(
      'The shaft diameter is more than the spacing; the shafts would overlap. Check their units.',
    );
  }
  return Math.min(1, 0.64 * (spacing / diameter) ** 0.34);
}

function stationIn(layer: PyLayer, equivalentTop: number, depth: number): Station {
  const { top, clayAbove, cohesion } = layer;
  const within = depth - top;
  const clay = clayAbove.thickness + within;
  return {
    depth: equivalentTop + within,
    stress: layer.stress + layer.effectiveWeight * within,
    meanCohesion: clay > 0 ? (clayAbove.strength + cohesion * within) / clay : cohesion,
    belowRockSurface: depth - layer.rockSurface,
  };
}

/** The two Gauss points of an interval lie this fraction of it either side of its middle. */
export const GAUSS_OFFSET = 0.5 / Math.sqrt(3);
const PANELS = 40;

function totalResistance(curveAt: (depth: number) => PyCurve, from: number, to: number): number {
  const h = (to - from) / PANELS;
  let sum = 0;
  for (let i = 0.5; i < PANELS; i++) {
    sum += curveAt(from + (i - GAUSS_OFFSET) * h).ultimate;
    sum += curveAt(from + (i + GAUSS_OFFSET) * h).ultimate;
  }
  return (sum * h) / 2;
}

/** Georgiadis (1983): the depth of a layer's own soil that resists as much as the layers above. */
function equivalentDepth(layer: PyLayer, family: CurveFamily, above: number): number {
  const alone = (depth: number) =>
    family({
      depth,
      stress: layer.effectiveWeight * depth,
      meanCohesion: layer.cohesion,
      belowRockSurface: 0,
    });
  const shortfall = (depth: number) => above - totalResistance(alone, 0, depth);
  return firstDescent(shortfall, [0], layer.top) ?? layer.top;
}

/** `diameter` is in ft. */
export function buildShaft(ground: PyGround, diameter: number, multiplier: number): Shaft {
  let isCorrected = ground.layering === 'Georgiadis';
  let above = 0;
  const layers = ground.layers.map((layer): ShaftLayer => {
    const { model, top, bottom } = layer;
    const family = FAMILIES[model](layer, diameter, ground.slope);
    // Rock would put the soil under it at an absurd depth, so the correction ends there.
    if (isRock(model)) isCorrected = false;
    const isShifted = isCorrected && top > 0 && (isSand(model) || isClay(model));
    const equivalentTop = isShifted ? equivalentDepth(layer, family, above) : top;
    const curveAt = (depth: number) => family(stationIn(layer, equivalentTop, depth));
    if (isCorrected && bottom < Infinity) above += totalResistance(curveAt, top, bottom);
    return { layer, multiplier: isRock(model) ? 1 : multiplier, equivalentTop, curveAt };
  });
  return { diameter, layers };
}

/** On a boundary, the layer below. */
export function layerAt({ layers }: Shaft, depth: number): ShaftLayer {
  return layers.find(({ layer }) => depth < layer.bottom)!;
}

/** The soil's reaction in lb/ft to a deflection in ft, with its sign and the p-multiplier. */
export function reactionIn({ curveAt, multiplier }: ShaftLayer, depth: number, y: number): number {
  return Math.sign(y) * multiplier * curveAt(depth).resistance(Math.abs(y));
}
