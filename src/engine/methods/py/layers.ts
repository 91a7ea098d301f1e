/** The ground below the design grade, as the p-y curves need it. */
import { InputError, type InputLocation } from '../../model/errors';
import {
  CURVE_POINTS,
  type Layering,
  type PyColumns,
  type PyModel,
  type UserPoints,
} from '../../model/inputs/py';
import { interpolate } from './curves/curve';

/** A layer as given. The last runs on. */
export interface GivenLayer extends PyColumns {
  /** Its zero-based row in the user's table. */
  row: number;
  thickness: number;
  effectiveWeight?: number;
  submerged: boolean;
  phi: number;
  cohesion: number;
}

/** A layer with its place and defaults filled in. A parameter that its model does not use is 0. */
export interface PyLayer extends Required<Omit<GivenLayer, keyof UserPoints | 'thickness'>> {
  /** Depths below the design grade. */
  top: number;
  bottom: number;
  /** Effective vertical stress at `top`. */
  stress: number;
  /** Above `top`: the thickness of clay, and its sum of cohesion times thickness. */
  clayAbove: { thickness: number; strength: number };
  /** The top of the unbroken run of rock that the layer belongs to. */
  rockSurface: number;
  /** A user's curve in ft and lb/ft, from the origin. */
  points: { y: number[]; p: number[] };
}

export interface PyGround {
  layers: readonly PyLayer[];
  layering: Layering;
  /** Degrees, falling away in front of the pile. */
  slope: number;
}

export const isSand = (model?: PyModel) => model === 'API sand' || model === 'Reese sand';
export const isRock = (model?: PyModel) => model === 'Weak rock' || model === 'Strong rock';
export const isClay = (model?: PyModel) => model?.includes('clay') ?? false;
export const usesK = (model?: PyModel) => isSand(model) || model === 'Stiff clay with water';

/** The model that a layer names, or the one its strength implies; none if it has no strength. */
export function modelOf(layer: PyColumns & { phi: number; cohesion: number }): PyModel | undefined {
  if (layer.model) return layer.model;
  if (layer.p1) return 'User';
  if (layer.qu) return layer.qu >= 1000 && !layer.rockModulus ? 'Strong rock' : 'Weak rock';
  if (layer.phi > 0) return 'API sand';
  if (layer.cohesion > 0) return layer.cohesion < 1000 ? 'Soft clay' : 'Stiff clay';
  return undefined;
}

/** The API chart of k (pci) against φ: the lower of two published readings at each angle. */
const API_K = {
  phi: [28, 30, 32, 34, 35, 36, 38, 40],
  dry: [10, 39, 76, 120, 140, 160, 215, 275],
  submerged: [10, 29, 44, 65, 77, 91, 122, 155],
};

/** k in pci. Reese sand and stiff clay follow FHWA GEC 9 (2018), Appendix A. */
function defaultK(model: PyModel, { phi, cohesion, submerged }: GivenLayer): number {
  if (model === 'API sand') {
    return interpolate(API_K.phi, submerged ? API_K.submerged : API_K.dry, phi);
  }
  if (model === 'Reese sand') {
    const [loose, medium, dense] = submerged ? [20, 60, 125] : [25, 90, 225];
    return phi < 30 ? loose : phi <= 36 ? medium : dense;
  }
  return cohesion < 2000 ? 500 : cohesion < 4000 ? 1000 : 2000;
}

/** Strain at half the peak stress, by undrained strength in psf. */
function defaultE50(cohesion: number): number {
  if (cohesion < 500) return 0.02;
  if (cohesion < 1000) return 0.01;
  return cohesion < 2000 ? 0.007 : cohesion < 4000 ? 0.005 : 0.004;
}

function fault(row: number, label: string, problem: string): InputError {
  const location: InputLocation = { table: 'layers', label, row };
  return new InputError(`${label} of layer ${row + 1} ${problem}.`, location);
}

function userPoints(layer: GivenLayer): PyLayer['points'] {
  const points = { y: [0], p: [0] };
  for (const n of CURVE_POINTS) {
    const [y, p] = [layer[`y${n}`], layer[`p${n}`]];
    if (n > 1 && y === undefined && p === undefined) continue;
    if (y === undefined || p === undefined) {
      const label = y === undefined ? `y${n}` : `p${n}`;
      throw fault(layer.row, label, 'is blank or 0; each point of a User curve needs y and p');
    }
    if (y / 12 <= points.y.at(-1)!) throw fault(layer.row, `y${n}`, 'must exceed the y before it');
    points.y.push(y / 12);
    points.p.push(p);
  }
  return points;
}

function parametersOf(layer: GivenLayer) {
  const model = modelOf(layer);
  if (!model) {
    throw fault(layer.row, 'Model', 'is blank, and the layer has no Phi, Cohesion or qu to go by');
  }
  const needed = (isUsed: boolean, label: string, value?: number) => {
    if (isUsed && !value) throw fault(layer.row, label, `is blank or 0; ${model} needs it`);
    return isUsed ? value! : 0;
  };
  const isWeakRock = model === 'Weak rock';
  return {
    model,
    phi: needed(isSand(model), 'Phi', layer.phi),
    cohesion: needed(isClay(model), 'Cohesion', layer.cohesion),
    qu: needed(isRock(model), 'qu', layer.qu),
    rockModulus: needed(isWeakRock, 'Rock modulus', layer.rockModulus),
    k: usesK(model) ? (layer.k ?? defaultK(model, layer)) : 0,
    e50: isClay(model) ? (layer.e50 ?? defaultE50(layer.cohesion)) : 0,
    j: model === 'Soft clay' || model === 'Stiff clay' ? (layer.j ?? 0.5) : 0,
    rqd: isWeakRock ? (layer.rqd ?? 0) : 0,
    krm: isWeakRock ? (layer.krm ?? 0.0005) : 0,
    points: model === 'User' ? userPoints(layer) : { y: [], p: [] },
  };
}

/** Stacks the layers from the design grade down, and checks that each has what its model needs. */
export function buildPyGround(
  given: readonly GivenLayer[],
  layering: Layering = 'True depth',
  slope = 0,
): PyGround {
  const layers: PyLayer[] = [];
  const lastSoil = given.findLastIndex((layer) => isSand(modelOf(layer)) || isClay(modelOf(layer)));
  let [top, stress, clayAbove] = [0, 0, { thickness: 0, strength: 0 }];
  given.forEach((layer, i) => {
    const { row, submerged, effectiveWeight = 0, thickness } = layer;
    const parameters = parametersOf(layer);
    if (i <= lastSoil && !(effectiveWeight > 0)) {
      throw fault(row, 'Effective weight', 'is blank or 0; sand and clay curves need the weight');
    }
    if (isSand(parameters.model) && slope > parameters.phi) {
      throw fault(row, 'Phi', `is ${layer.phi}°; it must be at least the front slope, ${slope}°`);
    }
    const above = layers.at(-1);
    layers.push({
      ...parameters,
      row,
      submerged,
      effectiveWeight,
      top,
      bottom: i === given.length - 1 ? Infinity : top + thickness,
      stress,
      clayAbove,
      rockSurface: above && isRock(above.model) ? above.rockSurface : top,
    });
    top += thickness;
    stress += effectiveWeight * thickness;
    if (isClay(parameters.model)) {
      clayAbove = {
        thickness: clayAbove.thickness + thickness,
        strength: clayAbove.strength + layer.cohesion * thickness,
      };
    }
  });
  return { layers, layering, slope };
}
