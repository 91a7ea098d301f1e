import { InputError } from '../../src/engine/model/errors';
import * as SHORING from '../../src/functions/library';
import { expectNear } from '../support/expect';

const byLabel = (spill) => Object.fromEntries(spill);

test.each([
  [499, 'US', 0.25],
  [500, 'US', 0.5],
  [8000, 'US', 0.5],
  [23.9, 'SI', 0.25],
  [24, 'SI', 0.5],
])('clay of cohesion %d (%s) arches by Table 10-1', (c, units, f) => {
  expect(SHORING.ARCHING_CLAY(c, 2, 8, units)).toBe(f);
});

test('a blank optional argument, as 0 or null, takes its default', () => {
  for (const blank of [0, null, undefined]) {
    expectNear(SHORING.KP_LOGSPIRAL(30, blank, blank), 3, 1e-12);
    expectNear(SHORING.KAE(30, blank, blank, blank, blank), 1 / 3, 1e-12);
    expectNear(SHORING.K_ATREST(30, blank, blank), 0.5, 1e-12);
    expectNear(SHORING.CHOUERY_N(30, 10, 2, blank, blank), 3.48006, 1e-5);
    expectNear(SHORING.STRIP_PRESSURE(300, 3, 15, 4, blank), 171.454, 1e-5);
  }
});

describe("Chouery's N", () => {
  test("is the ratio of the paper's wedge forces, before they are simplified", () => {
    const [D, d1, k0, tanPhi] = [12, 1.5, 0.6, Math.tan((34 * Math.PI) / 180)];
    const rootKp = Math.tan((62 * Math.PI) / 180);
    const L = D * rootKp;
    const wedge = 0.5 * d1 * L * D * rootKp;
    const [weight, sides] = [(2 / 3) * k0 * D * L * L * tanPhi, (k0 * D * D * L * tanPhi) / 3];
    expectNear(SHORING.CHOUERY_N(34, D, d1, 'new', k0), (wedge + weight + sides) / wedge, 1e-12);
    expectNear(SHORING.CHOUERY_N(34, D, d1, 'old', k0), (wedge + weight) / wedge, 1e-12);
  });

  test('in clay matches the printed form', () => {
    const s = 900 / (115 * 14);
    expectNear(SHORING.CHOUERY_N_CLAY(900, 115, 14, 2), 1 + ((2 * s) / (1 + 4 * s)) * 7, 1e-12);
  });
});

test('a flexible wall takes half of a strip or a train', () => {
  expectNear(SHORING.STRIP_PRESSURE(300, 3, 15, 4, 'flexible'), 171.454 / 2, 1e-5);
  // 476.539 psf is a numerical sum of Flamant line loads across the ties, doubled.
  expectNear(SHORING.RAILROAD_PRESSURE(80, 12, 10, 'Flexible'), 476.539 / 2, 1e-5);
});

test('a train gives the same pressure in SI', () => {
  expectNear(SHORING.RAILROAD_PRESSURE(80, 3.6576, 3.048, null, 'SI'), 476.539 * 0.04788026, 1e-5);
});

describe('trapezoids', () => {
  test('a trapezoid is its own equivalent', () => {
    // 150 to 450 over 10: a rectangle of 1,500 at 5 and a triangle of 1,500 at 10/3.
    const expected = {
      'Top pressure': 150,
      'Bottom pressure': 450,
      Gradient: 30,
      Force: 3000,
      'Moment about base': 12_500,
    };
    const spills = [
      SHORING.EQUIV_TRAPEZOID(3000, 12_500, 10),
      SHORING.PROFILE_TRAPEZOID([
        [0, 150],
        [10, 450],
        [null, null],
        [0, 0],
      ]),
      SHORING.PROFILE_TRAPEZOID(
        [
          [0, 150],
          [20, 750],
        ],
        10,
      ),
    ];
    for (const spill of spills) {
      expect(spill.map(([label]) => label)).toEqual(Object.keys(expected));
      for (const [label, value] of spill) expectNear(value, expected[label], 1e-12);
    }
  });

  test("the seismic trapezoids are Chouery's printed Eq. 2 and Eq. 3", () => {
    const [gamma, h, ka, kae] = [120, 14, 0.3, 0.47];
    const two = byLabel(SHORING.SEISMIC_TRAPEZOID(gamma, h, ka, kae));
    expectNear(two['Top pressure'], gamma * (kae - ka) * h, 1e-12);
    expectNear(two.Gradient, gamma * (2 * ka - kae), 1e-12);
    const three = byLabel(SHORING.SEISMIC_TRAPEZOID(gamma, h, ka, kae, 1.6));
    expectNear(three['Top pressure'], (gamma * (kae - ka) * h) / 1.6, 1e-12);
    expectNear(three.Gradient, gamma * ka - (gamma * (kae - ka)) / 1.6, 1e-12);
  });
});

test.each([
  ['KA_RANKINE', ['sand'], /phi is "sand"/],
  ['KP_LOGSPIRAL', [29, 0, -51], /steeper than φ/],
  ['KAE', [30, 0, 0, -0.1], /kh is -0.1/],
  ['CHOUERY_N', [30, 10, 2, 'newest'], /rule is "newest"/],
  ['STRIP_PRESSURE', [300, 15, 3, 4], /far is 3; it must be above 15/],
  ['LINE_PRESSURE', [1000, 5, 5, 0], /H is 0/],
  ['RAILROAD_PRESSURE', [80, 4, 10], /x is 4.*at least 4.25 ft/],
  ['SEISMIC_TRAPEZOID', [120, 10, 0.3, 0.15], /Kae is 0.15; it must be at least 0.3/],
  [
    'PROFILE_TRAPEZOID',
    [
      [
        [5, 1],
        [3, 1],
      ],
    ],
    /depth in row 2 of points is 3; it must be at least 5/,
  ],
  ['PROFILE_TRAPEZOID', [[[5, 1]]], /two different depths/],
  ['PROFILE_TRAPEZOID', [[[1, 2, 3]]], /two columns/],
])('%s refuses %j', (id, args, message) => {
  expect(() => SHORING[id](...args)).toThrow(InputError);
  expect(() => SHORING[id](...args)).toThrow(message);
});
