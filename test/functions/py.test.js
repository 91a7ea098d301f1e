import { ShoringError } from '../../src/engine/model/errors';
import { callGuarded } from '../../src/functions/guard';
import {
  PY_CURVE,
  PY_LENGTHS,
  PY_MULTIPLIER,
  PY_PILE,
  PY_PROFILE,
} from '../../src/functions/library';
import { layer, layersOf, pyPile, SAND, SOFT_CLAY, WEAK_ROCK, WET_CLAY } from '../engine/py/piles';
import { expectNear } from '../support/expect';

const PILE = [12, 20, 1330, 30, 0.86189, 500, 3380];
const ARGS = [...PILE, layersOf(SAND)];

test('SI gives the same pile', () => {
  const us = pyPile(...PILE, layersOf({ ...SAND, Thickness: 4 }, WEAK_ROCK));
  const layers = layersOf(
    layer('API sand', 1.2192, 18.8505, { Phi: 34, k: 24.4302 }),
    layer('Weak rock', 3, 22, { qu: 2.06843, 'Rock modulus': 206.843, RQD: 30 }),
  );
  const si = pyPile(3.6576, 6.096, 55358.8, 762, 0.86189, 7.29695, 49.3274, layers, 'SI');
  expectNear(si['Head deflection'], 25.4 * us['Head deflection'], 1e-4);
  expectNear(si['Max moment'], 0.00135582 * us['Max moment'], 1e-4);
});

test('the profile runs from head to tip, through the peak, on the curves', () => {
  const [header, ...rows] = PY_PROFILE(...ARGS);
  expect(header).toEqual([
    'Depth (ft)',
    'Deflection (in)',
    'Moment (ft-lb)',
    'Shear (lb)',
    'Load (lb/ft)',
  ]);
  expect([rows[0][0], rows[0][4], rows.at(-1)[0]]).toEqual([0, 500, 32]);
  expectNear(rows.at(-1)[1], -0.00369384, 2e-3);
  expectNear(Math.max(...rows.map((row) => row[2])), 173937, 1e-4);
  const net = rows
    .slice(1)
    .reduce((sum, row, i) => sum + ((row[4] + rows[i][4]) * (row[0] - rows[i][0])) / 2, 0);
  expect(Math.abs(net)).toBeLessThan(0.005 * 23280);
});

test('deflection falls with length, down to that of the pile given', () => {
  const deflections = PY_LENGTHS(...ARGS)
    .slice(1)
    .map((row) => row[2]);
  expect(deflections).toEqual([...deflections].sort((a, b) => b - a));
  expect(deflections[0]).toBeGreaterThan(5);
  expectNear(deflections.at(-1), 1.52521);
});

test("the curve of a user's table is its points times the multiplier", () => {
  const rows = PY_CURVE(3, 30, 0.5, layersOf({ y1: 0.75, p1: 600, y2: 3, p2: 1000 }));
  expect(rows).toEqual([
    ['y (in)', 'p (lb/ft)'],
    [0, 0],
    [0.75, 300],
    [3, 500],
    [3.75, 500],
  ]);
});

test('the p-multiplier', () => {
  expect([PY_MULTIPLIER(2, 2), PY_MULTIPLIER(3.74, 1)]).toEqual([0.64, 1]);
  expectNear(PY_MULTIPLIER(8, 3), 0.893325, 1e-6);
  expect(() => PY_MULTIPLIER(6, 30)).toThrow(/overlap/);
});

test('no load gives no deflection', () => {
  expect(pyPile(12, 20, 1330, 30, 1, 0, 0, layersOf(SOFT_CLAY))['Head deflection']).toBe(0);
});

test.each([
  [[{ ...SAND, Phi: 0 }], /Phi of layer 1 is blank or 0; API sand needs it/],
  [[{ ...SAND, Model: 'Peat' }], /Model of layer 1 is "Peat"/],
  [[{ ...SAND, Thickness: 0 }, SAND], /Thickness of layer 1/],
  [[{ ...WEAK_ROCK, 'Effective weight': 0 }, SAND], /Effective weight of layer 1/],
  [[{ ...WEAK_ROCK, 'Rock modulus': 0 }], /Rock modulus of layer 1/],
  [[{ ...SAND, 'Front slope': 35 }], /at least the front slope/],
  [
    [
      { ...SAND, Slope: 5 },
      { ...SAND, Slope: 9 },
    ],
    /Front slope differs/,
  ],
  [[{ y1: 1, p1: 9, y2: 0.5, p2: 20 }], /y2 of layer 1 must exceed/],
  [[{ y1: 1, p1: 9, y2: 2 }], /p2 of layer 1 is blank/],
  [[{ Thickness: 5 }], /Model of layer 1 is blank/],
])('refuses layers %j', (layers, message) => {
  expect(() => PY_PILE(...PILE, layersOf(...layers))).toThrow(message);
});

test.each([SAND, SOFT_CLAY, WET_CLAY, WEAK_ROCK])(
  'extreme arguments in $Model give finite results or a reason',
  (soil) => {
    const faults = [];
    for (const index of PILE.keys()) {
      for (const value of [1e-200, 0.001, 0.1, 4, 240, 1000, 1e9, 1e12]) {
        try {
          callGuarded(PY_PILE, [...PILE.with(index, value), layersOf(soil)]);
        } catch (error) {
          const isClear =
            error instanceof ShoringError &&
            /it must be|unstable|too small to be likely/.test(error.message);
          if (!isClear) faults.push([index, value, error.message]);
        }
      }
    }
    expect(faults).toEqual([]);
  },
);
