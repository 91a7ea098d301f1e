import { isClay, isRock, modelOf, usesK } from '../../engine/methods/py/layers';
import {
  type OhioInputs,
  type OhioLayer,
  OVERTURNING_OPTIONS,
} from '../../engine/model/inputs/ohio';
import {
  CURVE_POINTS,
  LAYERINGS,
  PY_MODELS,
  type PyColumns,
  type PyModel,
  type UserPoints,
} from '../../engine/model/inputs/py';
import type { Layer, Wall } from '../../engine/model/wall';
import { type Fields, YES_NO } from './field';

const isPy = (wall: Wall) => wall.method === 'p-y';

const forModels = (uses: (model?: PyModel) => boolean) => (wall: Wall, layer: Layer) =>
  isPy(wall) && uses(modelOf(layer));

const forWeakRock = forModels((model) => model === 'Weak rock');

const POINT = { kind: 'number', advanced: true, applies: forModels((model) => model === 'User') };

const POINT_FIELDS = Object.fromEntries(
  CURVE_POINTS.flatMap((n) => [
    {
      ...POINT,
      label: `y${n}`,
      dimension: 'size',
      bounds: { min: 1e-6, max: 1e4 },
      help: `The deflection at point ${n} of a User curve, which starts at the origin.`,
    },
    {
      ...POINT,
      label: `p${n}`,
      dimension: 'lineLoad',
      bounds: { min: 1e-3, max: 1e12 },
      help: `The resistance per length of pile at y${n}, before the p-multiplier. The last point's holds on.`,
    },
  ]).map((field) => [field.label, field]),
) as Fields<UserPoints, Layer>;

export const PY_LAYER_FIELDS: Fields<PyColumns, Layer> = {
  model: {
    label: 'Model',
    aliases: ['p-y model', 'p-y curve'],
    kind: 'choice',
    choices: PY_MODELS,
    spellings: {
      'API sand': ['API', "O'Neill"],
      'Soft clay': ['Matlock'],
      'Stiff clay': ['Welch Reese', 'Stiff clay without water', 'Stiff clay without free water'],
      'Stiff clay with water': ['Stiff clay with free water'],
      'Strong rock': ['Vuggy limestone'],
    },
    whenBlank: 'from strength',
    applies: isPy,
    help: 'The p-y curve below the design grade. Blank is rock with qu, else API sand with φ, else Soft clay, or Stiff clay from 1,000 psf (48 kPa).',
  },
  k: {
    label: 'k',
    aliases: ['Subgrade modulus', 'ks'],
    symbol: 'k',
    kind: 'number',
    dimension: 'subgradeModulus',
    bounds: { min: 0.01, max: 1e6 },
    usual: { min: 3, max: 3000, hint: 'It is in pci or MN/m³.' },
    whenBlank: 'from φ or c',
    applies: forModels(usesK),
    help: 'The curve starts on p = k·z·y. For sand, and for stiff clay with water.',
  },
  e50: {
    label: 'e50',
    aliases: ['eps50', 'Epsilon 50'],
    symbol: 'ε50',
    kind: 'number',
    dimension: 'none',
    bounds: { min: 1e-5, max: 0.2 },
    usual: { min: 0.002, max: 0.03, hint: 'It is a strain, not a percentage.' },
    whenBlank: 'from c',
    applies: forModels(isClay),
    help: "A clay's strain at half its peak stress.",
  },
  j: {
    label: 'J',
    symbol: 'J',
    advanced: true,
    kind: 'number',
    dimension: 'none',
    bounds: { above: 0, max: 3 },
    usual: { min: 0.25, max: 0.5, hint: 'Matlock found 0.5 in soft clay and 0.25 in medium.' },
    whenBlank: '0.5',
    applies: forModels((model) => model === 'Soft clay' || model === 'Stiff clay'),
    help: "How fast a clay's resistance grows with depth.",
  },
  qu: {
    label: 'qu',
    usual: { min: 40, max: 40_000, hint: 'It is for rock, in psi or MPa.' },
    aliases: ['UCS', 'Rock strength'],
    symbol: 'qu',
    kind: 'number',
    dimension: 'stress',
    bounds: { min: 1, max: 1e5 },
    applies: forModels(isRock),
    help: 'The unconfined compressive strength of rock, in psi or MPa.',
  },
  rockModulus: {
    label: 'Rock modulus',
    aliases: ['Ei', 'Rock mass modulus'],
    symbol: 'Ei',
    kind: 'number',
    dimension: 'stress',
    bounds: { min: 1, max: 1e8 },
    usual: { min: 1000, max: 1e7, hint: 'It is in psi or MPa.' },
    applies: forWeakRock,
    help: 'The initial modulus of the rock mass, for Weak rock.',
  },
  rqd: {
    label: 'RQD',
    symbol: 'RQD',
    kind: 'number',
    dimension: 'percent',
    bounds: { min: 0, max: 100 },
    usual: { above: 1, hint: 'Enter 30 for 30%, in a cell not formatted as a percentage.' },
    applies: forWeakRock,
    help: 'The rock quality designation. In the Weak rock curve a higher RQD gives less resistance.',
  },
  krm: {
    label: 'krm',
    symbol: 'krm',
    advanced: true,
    kind: 'number',
    dimension: 'none',
    bounds: { min: 1e-6, max: 0.1 },
    usual: { min: 0.00005, max: 0.0005, hint: 'Check it against the rock tests.' },
    whenBlank: '0.0005',
    applies: forWeakRock,
    help: 'Weak rock reaches half its resistance at a deflection of krm times the shaft diameter.',
  },
  ...POINT_FIELDS,
};

export const OHIO_LAYER_FIELDS: Fields<OhioLayer, Layer> = {
  rockShearStrength: {
    label: 'Rock shear strength',
    aliases: ['Sm'],
    symbol: 'Sm',
    advanced: true,
    kind: 'number',
    dimension: 'pressure',
    bounds: { min: 1, max: 1e7 },
    usual: { min: 500, hint: 'It is in psf or kPa.' },
    whenBlank: '0.1·qu',
    applies: forModels(isRock),
    help: 'Of the rock mass, in psf or kPa, for overturning by moment equilibrium.',
  },
};

const OHIO = { group: 'p-y', applies: isPy } as const;

export const OHIO_FIELDS: Fields<OhioInputs> = {
  nearPavement: {
    ...OHIO,
    ...YES_NO,
    label: 'Near pavement',
    default: undefined,
    whenBlank: 'by traffic',
    remedy: (wall) =>
      wall.nearPavement === 'Yes' && wall.deflectionLimit === undefined
        ? 'give a Deflection limit'
        : undefined,
    help: 'Within 10 ft (3.05 m) of pavement the head may deflect at most 2 in (50.8 mm). Blank is Yes when a Traffic load is that close.',
  },
  overturning: {
    ...OHIO,
    label: 'Overturning',
    kind: 'choice',
    choices: OVERTURNING_OPTIONS,
    spellings: { 'Moment equilibrium': ['moment', 'equilibrium'] },
    default: 'Deflection',
    help: 'Which check must pass: a stable pile under Strength I loads, factored moments about the toe, or both. Ohio DOT accepts either.',
  },
  largestShaft: {
    ...OHIO,
    label: 'Largest shaft',
    symbol: 'bmax',
    advanced: true,
    kind: 'number',
    dimension: 'size',
    bounds: { min: 12, max: 144 },
    whenBlank: '48 in',
    applies: (wall) => isPy(wall) && !wall.holeDiameter && !wall.pileWidth,
    help: 'The largest shaft to try, in inches or mm. Blank is 48 in or 1,200 mm.',
  },
  pMultiplier: {
    ...OHIO,
    label: 'p-multiplier',
    aliases: ['pm'],
    symbol: 'pm',
    advanced: true,
    kind: 'number',
    dimension: 'none',
    bounds: { min: 0.01, max: 1 },
    whenBlank: 'by spacing',
    help: 'Scales the p-y curves of soil, not of rock. Blank is 0.64·(S/b)^0.34, at most 1.',
  },
  layering: {
    ...OHIO,
    label: 'Layering',
    advanced: true,
    kind: 'choice',
    choices: LAYERINGS,
    default: 'True depth',
    help: 'Georgiadis gives each lower layer the depth of its own soil that would resist as much as the layers above it.',
  },
};
