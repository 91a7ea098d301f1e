import { Slicer } from '../../src/engine/soil/stability/slices';
import { slipOn } from '../../src/engine/soil/stability/slip';
import { STABILITY } from '../../src/functions/families/stability';
import { rangesOf } from '../../src/tables/design';

/** `bishop` is from a separate implementation of the conventions in docs/methods/stability.md, with thin slices. */
export const WALLS = {
  sand: {
    bishop: 3.4784,
    wall: {
      inputs: { Units: 'SI', Height: 4, Spacing: 1, Embedment: 5, 'Firm depth': 30 },
      layers: [{ 'Unit weight': 19, Phi: 32 }],
      loads: [{ Type: 'Uniform', Value: 12 }],
    },
  },
  softClay: {
    bishop: 1.1123,
    wall: {
      inputs: { Units: 'SI', Height: 4.5, Spacing: 1, Embedment: 6, 'Firm depth': 25 },
      layers: [
        { Thickness: 1.5, 'Unit weight': 18, Cohesion: 35 },
        { Thickness: 12.5, 'Unit weight': 16.5, Cohesion: 17 },
        { 'Unit weight': 19, Cohesion: 80 },
      ],
      loads: [{ Type: 'Uniform', Value: 10 }],
    },
  },
  seam: {
    bishop: 1.7023,
    wall: {
      inputs: {
        Units: 'SI',
        Height: 5,
        Spacing: 1,
        Embedment: 4,
        'Firm depth': 25,
        'Water behind': 1.5,
        'Water in front': 3.5,
        'Water unit weight': 9.81,
      },
      layers: [
        { Thickness: 11, 'Unit weight': 19.5, Phi: 33 },
        { Thickness: 1.5, 'Unit weight': 17, Cohesion: 20 },
        { 'Unit weight': 20.5, Phi: 38 },
      ],
      loads: [{ Type: 'Uniform', Value: 12 }],
    },
  },
  oneAnchor: {
    bishop: 1.7606,
    wall: {
      inputs: { Units: 'SI', Height: 7, Spacing: 1, Embedment: 2.5, 'Firm depth': 30 },
      layers: [{ 'Unit weight': 18.5, Phi: 32 }],
      loads: [{ Type: 'Uniform', Value: 12 }],
      supports: [
        { Depth: 2, Angle: 20, 'Unbonded length': 5, 'Bond length': 8, 'Stability force': 130 },
      ],
    },
  },
  threeAnchors: {
    bishop: 1.259,
    wall: {
      inputs: {
        Units: 'SI',
        Height: 12,
        Spacing: 1,
        Embedment: 3,
        'Firm depth': 35,
        'Seismic kh': 0.15,
      },
      layers: [
        { Thickness: 3, 'Unit weight': 19, Phi: 30 },
        { Thickness: 14, 'Unit weight': 19.5, Phi: 25, Cohesion: 10 },
        { 'Unit weight': 21, Phi: 34, Cohesion: 20 },
      ],
      supports: [
        { Depth: 2, Angle: 20, 'Unbonded length': 24, 'Bond length': 8, 'Stability force': 200 },
        { Depth: 5.5, Angle: 20, 'Unbonded length': 15, 'Bond length': 10, 'Stability force': 260 },
        { Depth: 9, Angle: 25, 'Unbonded length': 7, 'Bond length': 8, 'Stability force': 260 },
      ],
      ground: [
        { Side: 'Behind', Distance: 2, Rise: 0 },
        { Side: 'Behind', Distance: 8, Rise: 2 },
      ],
    },
  },
};

export function argumentsOf(wall) {
  const { inputs, layers, loads, supports, ground } = rangesOf(wall);
  return [inputs, layers, loads, supports, ground];
}

/** STABILITY's results by label. */
export const stability = (wall) => Object.fromEntries(STABILITY(...argumentsOf(wall)));

export const lineOf = (corners) => corners.map(([x, y]) => ({ x, y }));

/** A slope of the solver's own. A soil is [γ, c, φ, top], its top a level or a line. */
export function slopeOf({ ground, soils, toe, firmLevel, water, anchors = [], ...rest }) {
  return {
    ground: lineOf(ground),
    soils: soils.map(([unitWeight, cohesion, phi, top]) => ({
      top: top === undefined ? top : lineOf(Array.isArray(top) ? top : [[0, top]]),
      unitWeight,
      saturatedWeight: unitWeight,
      cohesion,
      friction: Math.tan((phi * Math.PI) / 180),
    })),
    water: water && lineOf(water),
    waterUnitWeight: 9.81,
    strips: [],
    pushes: [],
    anchors: anchors.map(([x, y, angle, freeLength, bondLength, force]) => ({
      head: { x, y },
      angle: (angle * Math.PI) / 180,
      freeLength,
      bondLength,
      force,
    })),
    kh: 0,
    kv: 0,
    tip: { x: toe[0], y: toe[1] },
    firmLevel,
    ...rest,
  };
}

export const factorOn = (slope, [x, y, radius], method) =>
  slipOn(new Slicer(slope), { centre: { x, y }, radius }, method)?.factor;
