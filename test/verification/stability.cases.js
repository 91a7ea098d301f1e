// Published slopes. The figures are those of Rocscience's Slide2 verification manual and of the papers
// that it cites, as the open programs xslope and GeotechStaffEngineer transcribe them.
import { criticalCircle } from '../../src/engine/soil/stability/search';
import { factorOn, slopeOf } from '../support/stability';

const ACADS = {
  ground: [
    [30, 25],
    [50, 35],
  ],
  toe: [30, 25],
  firmLevel: 20,
};
const ACADS_LAYERS = [
  [19.5, 0, 38],
  [
    19.5,
    5.3,
    23,
    [
      [30, 25],
      [50, 29],
      [54, 31],
    ],
  ],
  [
    19.5,
    7.2,
    20,
    [
      [30, 25],
      [40, 27],
      [52, 24],
    ],
  ],
];
// Mirrored, so that it slides toward −x.
const FREDLUND = {
  ground: [
    [-140, 20],
    [-60, 60],
  ],
  toe: [-140, 20],
  firmLevel: 0,
  soils: [[120, 600, 20]],
};
const ARAI = {
  ground: [
    [18, 15],
    [48, 35],
  ],
  toe: [18, 15],
  firmLevel: 0,
  soils: [[18.82, 41.65, 15]],
};
const US = { waterUnitWeight: 62.4, firmLevel: 0 };

/**
 * The solver has no crack. One `depth` deep behind the crest is the same as level ground at its foot,
 * with the soil above that as a surcharge.
 */
function cracked([toe, [x, y]], depth, weight) {
  const run = (depth * (x - toe[0])) / (y - toe[1]);
  const strips = Array.from({ length: 8 }, (_, i) => ({
    from: x - run + ((i + 0.5) * run) / 8,
    to: Infinity,
    pressure: (weight * depth) / 8,
    isPermanent: true,
  }));
  return { ground: [toe, [x - run, y - depth]], strips };
}

/** `factors` are by method; `exact` is Bishop's by a separate implementation with thin slices. */
const cases = (source, slope, factors, exact, { circle, tolerance = 0.005 } = {}) =>
  Object.entries(factors).map(([method, published]) => ({
    source,
    quantity: `${method} factor, ${circle ? 'on the published circle' : 'searched'}`,
    unit: '',
    published,
    tolerance,
    ...(method === 'Bishop' && { exact, exactTolerance: 0.001 }),
    ours: () =>
      circle
        ? factorOn(slopeOf(slope), circle, method)
        : criticalCircle(slopeOf(slope), method).slip.factor,
  }));

export const CASES = [
  ...cases(
    'ACADS 1(a), by Slide2',
    { ...ACADS, soils: [[20, 3, 19.6]] },
    { Bishop: 0.987, Spencer: 0.986 },
    0.985,
  ),
  ...cases(
    'ACADS 1(b), a flooded crack, by Slide2',
    {
      ...ACADS,
      ...cracked(ACADS.ground, 3.814, 20),
      soils: [[20, 32, 10]],
      pushes: [{ y: 35 - (2 * 3.814) / 3, force: (9.81 * 3.814 ** 2) / 2 }],
    },
    { Bishop: 1.596 },
    1.5895,
  ),
  ...cases(
    'ACADS 1(c), three soils, by Slide2',
    { ...ACADS, soils: ACADS_LAYERS },
    { Bishop: 1.405, Spencer: 1.375 },
    1.4028,
  ),
  ...cases(
    'ACADS 1(d), in an earthquake, by Slide2',
    { ...ACADS, soils: ACADS_LAYERS, kh: 0.15 },
    { Bishop: 1.016, Spencer: 0.991 },
    1.0129,
  ),
  ...cases('Fredlund and Krahn (1977), dry', FREDLUND, { Bishop: 2.08, Spencer: 2.073 }, 2.0756, {
    circle: [-120, 90, 80],
  }),
  ...cases(
    'Fredlund and Krahn (1977), ru = 0.25',
    { ...FREDLUND, water: FREDLUND.ground, waterUnitWeight: 0.25 * 120 },
    { Bishop: 1.766, Spencer: 1.761 },
    1.7592,
    { circle: [-120, 90, 80] },
  ),
  ...cases(
    'Fredlund and Krahn (1977), with a water line',
    {
      ...FREDLUND,
      ...US,
      water: [
        [-140, 20],
        [0, 40],
      ],
    },
    { Bishop: 1.834, Spencer: 1.83 },
    1.829,
    { circle: [-120, 90, 80] },
  ),
  ...cases(
    'Arai and Tagyo (1985) example 1, by xslope',
    ARAI,
    { Bishop: 1.404, Spencer: 1.401 },
    1.404,
  ),
  ...cases(
    'Arai and Tagyo (1985) example 3, by Slide2',
    {
      ...ARAI,
      water: [
        [18, 15],
        [30, 23],
        [48, 29],
        [66, 32],
      ],
    },
    { Bishop: 1.118, Spencer: 1.118 },
    1.1129,
    { tolerance: 0.006 },
  ),
  ...cases(
    'Taylor (1937), a vertical cut in clay',
    {
      ground: [
        [0, 0],
        [0, 10],
      ],
      toe: [0, 0],
      firmLevel: -10,
      soils: [[20, 52.2, 0]],
    },
    { Bishop: 1 },
    1,
  ),
  ...cases(
    'Pockoski and Duncan (2000) slope 1, by Slide2',
    {
      ...US,
      ground: [
        [0, 100],
        [100, 150],
      ],
      toe: [0, 100],
      soils: [[120, 300, 30]],
      water: [
        [0, 100],
        [100, 140],
      ],
    },
    { Bishop: 1.293, Spencer: 1.3 },
    1.2903,
    { circle: [24.103, 195.256, 100.266] },
  ),
  ...cases(
    'Pockoski and Duncan (2000) slope 3, a weak seam and a dry crack, by Slide2',
    {
      ...US,
      ...cracked(
        [
          [0, 100],
          [125, 150],
        ],
        6,
        130,
      ),
      toe: [0, 100],
      soils: [
        [130, 300, 35],
        [130, 0, 25, 90],
      ],
      water: [
        [0, 100],
        [125, 140],
      ],
    },
    { Bishop: 1.417, Spencer: 1.422 },
    1.4152,
    { circle: [36.451, 201.91, 116.891] },
  ),
  ...cases(
    'Pockoski and Duncan (2000) slope 4, a wall with three tiebacks, by Slide2',
    {
      ...US,
      ground: [
        [200, 69],
        [200, 113],
      ],
      toe: [200, 69],
      soils: [
        [120.4, 0, 30],
        [114.7, 0, 30, 109],
        [110.2, 900, 0, 93],
        [117.8, 2485, 0, 86],
        [117.8, 1670, 0, 82.5],
        [117.8, 960, 0, 69],
        [117.8, 1085, 0, 40],
        [147.1, 1500, 0, 24],
      ],
      water: [
        [200, 69],
        [200, 102.5],
      ],
      anchors: [104, 89.5, 75].map((y) => [200, y, 20, 48, 40, 40_000]),
    },
    { Bishop: 1.147, Spencer: 1.145 },
    1.1426,
    { circle: [208.313, 148.638, 124.638] },
  ),
  ...cases(
    'Duncan and Wright (2005) Figure 6.34, a tieback in clay, by xslope',
    {
      ...US,
      ground: [
        [15, 10],
        [25, 30],
      ],
      toe: [20, 20],
      soils: [[98, 350, 0]],
      anchors: [[20, 20, 0, 37, 0, 9000]],
    },
    { Bishop: 1.567 },
    1.568,
    { circle: [15.446, 37.624, 27.594] },
  ),
  ...cases(
    'Yamagami (2000), without its piles, by Slide2',
    {
      ground: [
        [0, 0],
        [8, 4],
      ],
      toe: [4, 2],
      firmLevel: -5,
      soils: [[15.68, 4.9, 10]],
    },
    { Bishop: 1.102 },
    1.1006,
    { circle: [2.674, 7.573, 8.031] },
  ),
];
