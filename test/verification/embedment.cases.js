// `exact` is the same diagram solved by separate statics, without the source's rounding.
import { DESIGN_PRESSURES } from '../../src/functions/library';
import { CONTINUOUS, design, profile, rangesOf, withInputs } from '../support/design';

const D = 'Theoretical embedment';
const Z = 'Reversal height';
const M = 'Max moment';
const T = 'Support 1 horizontal load';

/** Rows of label, unit, printed and exact value. A unit that ends in "/ft" is per foot of wall. */
function cases(source, wall, rows) {
  return rows.map(([quantity, unit, published, exact, note]) => ({
    source,
    quantity,
    unit,
    published,
    tolerance: note ? 0.03 : quantity === Z ? 0.021 : 0.01,
    exact,
    exactTolerance: 1e-3,
    note,
    ours: () => design(wall)[quantity] / (unit.endsWith('/ft') ? wall.inputs.Spacing : 1),
  }));
}

const problem1 = (below) => ({
  inputs: { Height: 14, Spacing: 8, 'Pile width': 3, 'Arching capability': 2 },
  layers: [
    { Thickness: 14, 'Unit weight': 110, Ka: 0.3, Kp: 5.3 },
    { 'Unit weight': 65, Ka: 0.3, Kp: 5.3 },
  ],
  loads: profile(
    [
      [0, 72],
      [4, 540],
      [7, 540],
      [14, 342],
    ],
    below,
  ),
});

const problem2 = (Below) => ({
  inputs: {
    Height: 18,
    Spacing: 6,
    'Hole diameter': 24,
    Backfill: 'Concrete',
    'Arching capability': 2,
  },
  layers: [{ 'Unit weight': 115, 'Active fluid pressure': 35, Kp: 115 / 35 }],
  loads: [{ Type: 'Uniform', Value: 1000, Below }],
  supports: [{ Depth: 6, Angle: 20 }],
});

const problem3 = (below) => ({
  inputs: {
    Height: 20,
    Spacing: 7.5,
    'Pile width': 20 / 12,
    'Arching capability': 1.5,
    'Kp factor': 1.5,
    'Water behind': 26,
    'Water in front': 26,
  },
  layers: [{ 'Unit weight': 115, 'Saturated weight': 132.4, Phi: 34, Ka: 0.28, Kp: 4.3 }],
  loads: profile(
    [
      [0, 72],
      [4, 510],
      [8, 510],
      [20, 206],
    ],
    below,
  ),
  supports: [{ Depth: 6, Angle: 22.5 }],
});

const problem4 = {
  inputs: { Height: 10.5, Spacing: 8, 'Pile width': 1.5, 'Kp factor': 1.5 },
  layers: [{ 'Unit weight': 115, Phi: 35, Ka: 0.65 }],
  loads: profile(
    [
      [0, 72],
      [8.8, 192],
      [10.5, 192],
    ],
    'Continued',
  ),
  supports: [{ Depth: 4.2, Type: 'Raker', Angle: 29 }],
};

const problem5 = {
  inputs: { Height: 8, Spacing: 8, 'Pile width': 1.5 },
  layers: [{ 'Unit weight': 115, Phi: 35, Ka: 0.65, Kp: 3.69 }],
  loads: [
    ...profile([
      [0, 72],
      [8, 181],
    ]),
    { Type: 'Lateral', Value: 192, From: 8 },
  ],
};

const problem6 = (Below) => ({
  inputs: {
    Height: 11,
    Spacing: 7,
    'Pile width': 2,
    'Cohesion factor': 1.6,
    'Clay pressure': 'Full triangle',
  },
  layers: [{ 'Unit weight': 130, Cohesion: 1000 }],
  loads: [{ Type: 'Lateral', Value: 250, Below }],
});

const problem7 = {
  inputs: { Method: 'AASHTO', Height: 11, Spacing: 7, 'Pile width': 1.33 },
  layers: [{ 'Unit weight': 110, Phi: 32, Ka: 0.8, Kp: 3.4 }],
  loads: [{ Type: 'Lateral', Value: 100 }],
};

const example71 = {
  inputs: { Height: 15, Spacing: 8, 'Pile width': 2, 'Active width': 2 },
  layers: [{ 'Unit weight': 125, Phi: 35, Ka: 0.271, Kp: 3.69 }],
  loads: [{ Type: 'Lateral', Value: 72, To: 15 }],
};

const example72 = {
  inputs: { Height: 30, ...CONTINUOUS, 'Water behind': 10 },
  layers: [
    { Thickness: 4, 'Unit weight': 130, Phi: 37, Ka: 0.249 },
    { 'Unit weight': 102.4, Phi: 30, Ka: 0.333 },
  ],
};

const pdh = {
  inputs: { Method: 'PDH', Height: 12.5, Spacing: 8.25, 'Pile width': 1.21, Section: 'W14X90' },
  layers: [{ 'Unit weight': 100, Phi: 30 }],
  loads: [{ Type: 'Lateral', Value: 72 }],
};

const uss = {
  inputs: { Height: 14, ...CONTINUOUS, 'Water behind': 14, 'Water in front': 14 },
  layers: [{ 'Unit weight': 115, 'Saturated weight': 127.4, Ka: 0.27, Kp: 6.56 }],
};

const das = {
  inputs: { Units: 'SI', Height: 5, ...CONTINUOUS },
  layers: [{ 'Unit weight': 15.9, Phi: 32 }],
};

const ROUNDED = 'The source rounds to two figures.';

export const CASES = [
  ...cases('Caltrans Problem 10-1', problem1('Tapered'), [
    [D, 'ft', 22.3, 22.452],
    ['Design embedment', 'ft', 29.0, 1.3 * 22.452],
    [Z, 'ft', 4.91, 4.977],
    [M, 'ft-lb/ft', 135252, 135259],
    ['Max moment depth', 'ft', 25.16, 25.162],
  ]),
  ...cases('Caltrans Problem 10-1, no surcharge below', problem1('None'), [
    [D, 'ft', 21.1, 21.209],
    [Z, 'ft', 4.7, 4.754],
    [M, 'ft-lb/ft', 126204, 122935, 'The printed moment does not follow from its own diagram.'],
  ]),
  ...cases('Caltrans Problem 10-2', problem2('None'), [
    [D, 'ft', 7.1, 7.118],
    [T, 'lb/ft', 8352, 8347],
    [M, 'ft-lb/ft', 21184, 21211],
    ['Max moment depth', 'ft', 14.8, 14.812],
    ['Support 1 moment', 'ft-lb/ft', 6750, 6738],
  ]),
  ...cases('Caltrans Problem 10-3', problem3('Tapered'), [
    ['Design embedment', 'ft', 11.62, 11.586],
    [T, 'lb/ft', 10785, 10775],
    [M, 'ft-lb/ft', 35607, 35522],
    ['Max moment depth', 'ft', 16.23, 16.219],
    ['Support 1 moment', 'ft-lb/ft', 6251, 6251],
  ]),
  ...cases('Caltrans Problem 10-3, no surcharge below', problem3('None'), [
    [D, 'ft', 11.2, 11.189],
    [T, 'lb/ft', 10685, 10657],
    [M, 'ft-lb/ft', 34587, 34325],
  ]),
  ...cases('Caltrans Problem 10-4', problem4, [
    [D, 'ft', 10.16, 10.148],
    [T, 'lb/ft', 5202, 5186],
    [M, 'ft-lb/ft', 11843, 11753],
    ['Max moment depth', 'ft', 10.08, 10.06],
  ]),
  ...cases('Caltrans Problem 10-5', problem5, [
    [D, 'ft', 16.88, 16.967],
    [Z, 'ft', 4.15, 4.152],
    [M, 'ft-lb/ft', 34994, 35015],
  ]),
  ...cases('Caltrans Problem 10-6', problem6(), [
    ['Design embedment', 'ft', 21.71, 21.546],
    [Z, 'ft', 4.54, 4.449],
    [M, 'ft-lb/ft', 33731, 33681],
    ['Critical height', 'ft', 19.2, 2500 / 130],
  ]),
  ...cases('Caltrans Problem 10-6, no surcharge below', problem6('None'), [
    [D, 'ft', 18.0, 17.872],
    [Z, 'ft', 5.1, 5.031],
    [M, 'ft-lb/ft', 30220, 30193],
  ]),
  ...cases('Caltrans Problem 10-7', problem7, [
    [D, 'ft', 16.56, 16.548],
    ['Design embedment', 'ft', 21.5, 1.3 * 16.548],
    [M, 'ft-lb', 449454, 449163],
    ['Max moment depth', 'ft', 19.64, 19.638],
  ]),
  ...cases('Caltrans (2025) Example 7-1A', example71, [
    [D, 'ft', 13.53, 13.526],
    [M, 'ft-lb', 379900, 379746],
    ['Max shear', 'lb', 91280, 91133.9],
  ]),
  ...cases('Caltrans (2025) Example 7-1B', withInputs(example71, { Method: 'Simplified' }), [
    ['Pivot depth', 'ft', 12.272, 12.2659],
    [D, 'ft', 14.73, 14.7191],
    [M, 'ft-lb', 379697, 379746],
    ['Max shear', 'lb', 137729, 137620],
  ]),
  ...[
    ['just above 4 ft', 1, 129.48, 129.48],
    ['just below 4 ft', 2, 173.16, 173.16],
    ['at 10 ft', 3, 377.76, 377.755],
    ['at 30 ft', 4, 644.16, 644.155],
  ].map(([where, row, published, exact]) => ({
    source: 'Caltrans (2025) Example 7-2',
    quantity: `Soil pressure ${where}`,
    unit: 'psf',
    published,
    tolerance: 1e-4,
    exact,
    exactTolerance: 1e-5,
    ours: () => DESIGN_PRESSURES(...rangesOf(example72))[row + 1][1],
  })),
  {
    source: 'Caltrans (2025) Example 7-2',
    quantity: 'Soil and water thrust',
    unit: 'lb/ft',
    published: 24610.92,
    tolerance: 1e-4,
    ours: () => design(example72)['Soil thrust'] + design(example72)['Water thrust'],
  },
  ...cases('PDH Course G112, Example 3, through DESIGN', pdh, [
    [D, 'ft', 19.7, 19.7338],
    [Z, 'ft', 5.96, 5.9611],
    [M, 'ft-lb', 307919, 307919],
  ]),
  ...cases('USS Steel Sheet Piling Design Manual (1984), pp. 86-90', uss, [
    [D, 'ft', 10.5, 10.4253],
    [M, 'ft-lb/ft', 26000, 26334.2, ROUNDED],
  ]),
  ...cases(
    "Das, Principles of Foundation Engineering, dry sand (another program's solution)",
    das,
    [
      [D, 'm', 4.528393, 4.52839],
      [M, 'kN·m', 212.0887, 212.089],
    ],
  ),
];

export const WALLS = { pdh, problem2, problem7, example71 };
