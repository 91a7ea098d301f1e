import { seepageShares } from '../../../src/engine/soil/seepage';
import { CONTINUOUS, design, withInputs } from '../../support/design';

const expectNear = (value, expected, tolerance) =>
  expect(Math.abs(value / expected - 1)).toBeLessThan(tolerance);

// From a separate finite volume solution on a graded mesh, in deep soil, with a toe of 1.
test.each([
  [0.5, Infinity, 0.294, 0.326],
  [1, Infinity, 0.277, 0.307],
  [4, Infinity, 0.224, 0.248],
  [0.5, 0.5, 0.722, 0.722],
  [1, 1, 0.583, 0.582],
  [1, 4, 0.37, 0.398],
  [4, 8, 0.28, 0.305],
])(
  'a step of %d in a cut %d wide loses its head as finite volumes do',
  (step, width, exit, prism) => {
    const shares = seepageShares({ step, toe: 1, width });
    for (const ratio of [shares.exit / exit, shares.prism / prism]) {
      expect(ratio).toBeGreaterThan(0.995);
      expect(ratio).toBeLessThan(width === Infinity ? 1.005 : 1.07);
    }
  },
);

const SEALED = {
  inputs: { Units: 'SI', Height: 5, ...CONTINUOUS, 'Water behind': 'surface', Watertight: 'Yes' },
  layers: [{ 'Unit weight': 20, Phi: 38, 'Wall friction': 20 }],
  supports: [{ Depth: 1, Type: 'Strut' }],
};

// Finite volumes again, in 30 m of soil.
test.each([
  [5, 5, 3.78, 3.39],
  [6, 3, 2.05, 1.85],
])(
  'a cut of %d m with a toe of %d m has the factors of its flow net',
  (Height, Embedment, piping, heave) => {
    const found = design(withInputs(SEALED, { Height, Embedment }));
    expectNear(found['Piping safety factor'], piping, 0.015);
    expectNear(found['Seepage heave safety factor'], heave, 0.015);
    expect(/Seepage heave/.test(found.Status)).toBe(heave < 2);
  },
);

test('the toe is lengthened to the factor asked for, and further in a narrow cut', () => {
  const wall = withInputs(SEALED, { 'Seepage factor': 5 });
  const [wide, narrow] = [design(wall), design(withInputs(wall, { 'Excavation width': 6 }))];
  expectNear(wide['Seepage heave safety factor'], 5, 0.02);
  expect(wide['Seepage heave ratio']).toBeLessThanOrEqual(1);
  expect(narrow['Design embedment']).toBeGreaterThan(1.5 * wide['Design embedment']);
  expect(narrow.warnings).not.toMatch(/no effect/);
});

test('a continuous wall is told that seepage is not checked until it says whether it is sealed', () => {
  const said = (Watertight) => Object.values(design(withInputs(SEALED, { Watertight }))).join();
  expect(said(null)).toMatch(/Piping and heave by seepage/);
  expect(said('No')).not.toMatch(/Piping and heave by seepage/);
});

describe('a clay floor over sand', () => {
  // NPTEL course 105103097, chapter 5, Example 2: 3 m of clay at twice the weight of water lifts under 6 m of head.
  const WALL = {
    inputs: { Units: 'SI', Height: 7.5, Spacing: 2, 'Water unit weight': 10 },
    layers: [
      { Thickness: 10.5, 'Unit weight': 20, Cohesion: 100 },
      { 'Unit weight': 20, Phi: 36 },
    ],
    supports: [{ Depth: 2, Type: 'Strut' }],
  };

  test.each([{ 'Aquifer head': 4.5 }, { 'Water behind': 4.5 }])('lifts under %j', (inputs) => {
    const found = design(withInputs(WALL, inputs));
    expect(found['Floor uplift safety factor']).toBeCloseTo(1, 9);
    expect(found.Status).toMatch(/^NG.*Floor uplift \(1.25\)/);
  });

  test('is held down by water in the cut, and is safe once the sand is drained', () => {
    const flooded = design(withInputs(WALL, { 'Aquifer head': 4.5, 'Water in front': 5.5 }));
    expect(flooded['Floor uplift safety factor']).toBeCloseTo(80 / 60, 9);
    const drained = design(withInputs(WALL, { 'Water behind': 4.5, 'Aquifer head': 'none' }));
    expect(drained.Status).not.toMatch(/Floor uplift/);
  });

  test('takes a typed depth, and a head above the top of the wall', () => {
    const found = design(withInputs(WALL, { 'Aquifer depth': 20, 'Aquifer head': -1 }));
    expect(found['Floor uplift safety factor']).toBeCloseTo(250 / 210, 9);
  });

  test.each([
    [withInputs(WALL, { 'Aquifer depth': 7, 'Aquifer head': 2 }), /must be below the excavation/],
    [withInputs(WALL, { 'Aquifer depth': 12 }), /Aquifer head is blank/],
    [withInputs(SEALED, { 'Aquifer head': 2 }), /no sand lies under a clay/],
  ])('is refused where the aquifer is not known: %#', (wall, message) => {
    expect(() => design(wall)).toThrow(message);
  });
});
