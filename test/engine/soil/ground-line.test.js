// Expected wedges come from a separate implementation that sums polygons, in kN and m, unless a test says otherwise.
import {
  coulombActive,
  coulombPassive,
  mononobeOkabeActive,
} from '../../../src/engine/soil/coefficients';
import { buildGround } from '../../../src/engine/soil/ground';
import { groundLine } from '../../../src/engine/soil/ground-line';
import { TrialWedges } from '../../../src/engine/soil/trial-wedge';
import { intensityAt } from '../../../src/engine/statics/diagram';
import { rangesOf } from '../../../src/tables/design';
import { readWall } from '../../../src/tables/reading/wall';
import { CONTINUOUS, design, withInputs } from '../../support/design';

const lineOf = (...points) => points.map(([distance, rise]) => ({ distance, depth: -rise }));
const soil = (weight, phi, more) => ({
  top: 0,
  weight,
  phi,
  cohesion: 0,
  delta: 0,
  kh: 0,
  kv: 0,
  ...more,
});
const strip =
  (q, from, to = Infinity) =>
  (x) =>
    q * Math.max(0, Math.min(x, to) - from);
const points = (Side, ...list) => list.map(([Distance, Rise]) => ({ Side, Distance, Rise }));
const expectNear = (value, expected, tolerance = 1e-3) =>
  expect(Math.abs(value / expected - 1)).toBeLessThan(tolerance);

describe('trial wedges', () => {
  const layered = [
    soil(18, 30),
    soil(20, 34, { top: 2.5, cohesion: 3 }),
    soil(10.19, 34, { top: 3.5, cohesion: 3 }),
  ];
  test.each([
    ['a broken slope', 5, [4, 2], [soil(19, 32)], undefined, 106.096, 55.03],
    [
      'friction and traffic',
      6,
      [6, 3],
      [soil(20, 34, { delta: 20 })],
      strip(12, 6),
      135.257,
      51.48,
    ],
    ['layers, water and a strip', 6, [4.5, 1.5], layered, strip(40, 4.5, 7.5), 123.144, 50.67],
    ['an earthquake', 5, [6, 3], [soil(19, 34, { delta: 17, kh: 0.2 })], undefined, 164.644, 42.02],
  ])('active, with %s', (_, depth, crest, soils, load, force, angle) => {
    const wedge = new TrialWedges('active', lineOf([0, 0], crest), soils, load).at(depth);
    expectNear(wedge.force, force, 1e-4);
    expect(wedge.angle).toBeCloseTo(angle, 1);
  });

  test('passive, under a berm', () => {
    const wedge = new TrialWedges('passive', lineOf([0, 0], [2, 0], [5, -2]), [soil(19, 32)]).at(6);
    expectNear(wedge.force, 700.84, 1e-4);
  });

  test("an endless slope gives Coulomb's and Mononobe-Okabe's coefficients", () => {
    const k = (kind, slope, more) => {
      const line = lineOf([0, 0], [1e5, 1e5 * Math.tan((slope * Math.PI) / 180)]);
      return (
        new TrialWedges(kind, line, [soil(2, 35, { delta: 10, ...more })]).at(1).force /
        Math.cos(Math.PI / 18)
      );
    };
    expectNear(k('active', 30), coulombActive(35, 10, 30));
    expectNear(
      k('active', 15, { kh: 0.2, kv: 0.1 }),
      0.9 * mononobeOkabeActive(35, 10, 15, 0.2, 0.1),
    );
    // The critical plane dips.
    expectNear(k('passive', -33), coulombPassive(35, 10, -33));
  });
});

const SAND = {
  inputs: { Units: 'SI', Height: 5, Spacing: 2 },
  layers: [{ 'Unit weight': 19, Phi: 32 }],
};
const sloped = (wall, inputs) => withInputs(wall, { 'Back slope': '2H:1V', ...inputs });
const wallOf = (tables) => readWall(rangesOf(tables)).wall;
const embedment = (wall) => design(wall)['Theoretical embedment'];
const ANCHORED = {
  ...withInputs(SAND, { Height: 8, 'Load transfer': 100 }),
  supports: [{ Depth: 2, Angle: 15 }],
};

describe('a slope behind', () => {
  test('gives the thrust and pressures of its wedges, from the table or the short form', () => {
    const wall = { ...SAND, ground: points('Behind', [4, 2]) };
    expectNear(design(wall)['Soil thrust'], 106.096);
    expectNear(embedment(sloped(SAND, { 'Back slope height': 2 })), embedment(wall), 1e-6);
    const { soil: pressure } = buildGround(wallOf(wall)).retained;
    [8.93, 17.86, 26.19, 33.08, 39.54].forEach((kPa, i) =>
      expectNear(0.04788 * intensityAt(pressure, (i + 0.9999) / 0.3048, 'above'), kPa, 0.01),
    );
  });

  test('is shaken with its wedge', () => {
    const layers = [{ 'Unit weight': 19, Phi: 34, 'Wall friction': 17 }];
    const found = design({
      ...withInputs(SAND, { kh: 0.2 }),
      layers,
      ground: points('Behind', [6, 3]),
    });
    expectNear(found['Soil thrust'] + found['Seismic thrust'], 164.644);
  });

  test.each(['Rankine', 'Coulomb', 'At rest'])(
    'that is very high is the endless one, by %s',
    (theory) => {
      const wall = {
        ...sloped(SAND, { 'Active theory': theory }),
        loads: [{ Type: 'Uniform', Value: 12 }],
      };
      const [high, endless] = [
        design(withInputs(wall, { 'Back slope height': 300 })),
        design(wall),
      ];
      for (const label of ['Soil thrust', 'Surcharge thrust', 'Max moment'])
        expectNear(high[label], endless[label], 0.01);
    },
  );

  test('that is level changes nothing', () => {
    expect(
      design({ ...SAND, ground: [...points('Behind', [9, 0]), ...points('Front', [9, 0])] }),
    ).toEqual(design(SAND));
  });

  test('may be steeper than φ where it is short', () => {
    // By hand, for a 1 m face at 45°: the wedge is 19·(18·cot θ − 0.5) kN/m, times tan(θ − 32°).
    const byHand = Math.max(
      ...Array.from({ length: 4000 }, (_, i) => ((40 + i / 100) * Math.PI) / 180).map(
        (θ) => 19 * (18 / Math.tan(θ) - 0.5) * Math.tan(θ - (32 * Math.PI) / 180),
      ),
    );
    const found = design(withInputs(SAND, { 'Back slope': 45, 'Back slope height': 1 }));
    expectNear(found['Soil thrust'], byHand);
    expect(found.warnings).toMatch(/steeper than the φ of layer 1/);
  });

  test.each([
    ...['Conventional', 'Simplified', 'AASHTO', 'PDH', 'Chouery', 'Alternate', 'p-y'].map(
      (Method) => [Method, SAND],
    ),
    ...['Free earth', 'Apparent pressure'].map((Method) => [Method, ANCHORED]),
  ])('loads a wall of Method %s more as it grows', (Method, base) => {
    const wall = {
      ...withInputs(base, { Method, 'Hole diameter': 900, Backfill: 'Concrete' }),
      layers: [{ ...SAND.layers[0], ...(Method === 'p-y' && { k: 25 }) }],
    };
    const moments = [0, 1e-4, 1, 3].map(
      (rise) => design({ ...wall, ground: points('Behind', [2 * rise + 1, rise]) })['Max moment'],
    );
    expectNear(moments[1], moments[0]);
    expect(moments[2]).toBeGreaterThan(1.05 * moments[0]);
    expect(moments[3]).toBeGreaterThan(1.05 * moments[2]);
  });

  test('lays the plane behind a tieback flatter', () => {
    // Caltrans Problem 10-3, with the plane at 55.03° from the wedge above.
    const wall = { ...SAND, supports: [{ Depth: 1, Angle: 0 }], ground: points('Behind', [4, 2]) };
    expectNear(design(wall)['Support 1 length in wedge'], 4 / Math.tan((55.03 * Math.PI) / 180));
  });

  test('that falls away lightens nothing, and fails a tieback that comes out of it', () => {
    const ground = points('Behind', [3, 0], [9, -6]);
    expect(design({ ...SAND, ground })['Soil thrust']).toBeCloseTo(design(SAND)['Soil thrust'], 9);
    expect(embedment({ ...SAND, ground })).toBeGreaterThan(embedment(SAND));
    expect(design({ ...ANCHORED, ground }).Status).toMatch(/Support 1 comes out of the ground/);
  });

  test.each([{ Phi: 32 }, { Cohesion: 70 }, { Cohesion: 30 }])(
    'adds 1.3 times its thrust to the envelope of %j',
    (strength) => {
      const wall = {
        ...withInputs(ANCHORED, { Method: 'Apparent pressure' }),
        layers: [
          { Thickness: 8, 'Unit weight': 19, ...strength },
          { 'Unit weight': 20, Phi: 38 },
        ],
      };
      const found = design({ ...wall, ground: points('Behind', [4, 1]) });
      expect(found['Slope thrust']).toBeGreaterThan(25);
      expectNear(
        found['Apparent thrust'] - design(wall)['Apparent thrust'],
        1.3 * found['Slope thrust'],
      );
    },
  );

  test('of clay presses as a surcharge, and its tension takes nothing off', () => {
    // By hand: a step 1 m high at the wall adds γ·h·H, less what its 1 cm face lacks.
    const wall = { ...SAND, layers: [{ 'Unit weight': 19, Cohesion: 40 }] };
    expectNear(
      design({ ...wall, ground: points('Behind', [0.01, 1]) })['Slope thrust'],
      19 * 1 * 5,
      0.01,
    );
    expect(design({ ...wall, ground: points('Behind', [3, -1]) })['Slope thrust']).toBe(0);
  });

  test('weighs on a clay floor', () => {
    // By hand: the slope is 0.8 m high on average over 5 m, so FS = 5.14·60 / (19·5.8).
    const wall = {
      ...SAND,
      layers: [{ 'Unit weight': 19, Cohesion: 60 }],
      ground: points('Behind', [2, 1]),
    };
    expectNear(design(wall)['Heave safety factor'], (5.14 * 60) / (19 * 5.8));
  });
});

describe('the ground in front', () => {
  const berm = points('Front', [0, 2], [2, 2], [5, 0]);

  test("adds a berm's wedge below the excavation, and not its push above it", () => {
    // The wedge is 700.84 kN/m from the top of the berm, and 494.7 without it.
    const wall = { ...withInputs(SAND, { ...CONTINUOUS, Embedment: 4 }), ground: berm };
    const own = new TrialWedges('passive', lineOf([0, 0], [2, 0], [5, -2]), [soil(19, 32)]).at(
      2,
    ).force;
    expectNear(design(wall)['Passive share of level'], (700.84 - own) / 494.7, 0.005);
  });

  test.each([
    [withInputs(SAND, { Method: 'Chouery' })],
    [{ ...ANCHORED, layers: [{ 'Unit weight': 20, Cohesion: 75 }] }],
  ])('is no worse for a small berm: %#', (wall) => {
    const ground = points('Front', [0, 0.6], [0.3, 0.6], [1.2, 0]);
    expect(embedment({ ...wall, ground })).toBeLessThanOrEqual(embedment(wall));
  });

  test('that falls away beyond a bench adds no tension to the toe of a cantilever in clay', () => {
    const wall = {
      ...withInputs(SAND, { Height: 6, 'Pile width': 0.6 }),
      layers: [{ 'Unit weight': 20, Cohesion: 125 }],
      loads: [{ Type: 'Uniform', Value: 12 }],
    };
    const ground = points('Front', [2.7, 0], [10, -2.7]);
    // The loss lies where the pressure reverses, and the triangle there takes 0.3% off for its shape.
    expect(embedment({ ...wall, ground })).toBeGreaterThan(0.995 * embedment(wall));
  });

  test('gives a rough wall no more for a berm than a smooth one', () => {
    const gain = (friction) => {
      const layers = [{ ...SAND.layers[0], 'Wall friction': friction }];
      const found = design({ ...withInputs(SAND, { Embedment: 4 }), layers, ground: berm });
      return (found['Passive share of level'] - 1) * found['Layer 1 Kp'];
    };
    expect(gain(20)).toBeLessThan(1.001 * gain(0));
  });

  test("that falls a long way is Coulomb's endless slope", () => {
    const wall = withInputs(SAND, { 'Passive theory': 'Coulomb', Method: 'Simplified' });
    const ground = points('Front', [600, -600 * Math.tan(Math.PI / 9)]);
    expectNear(embedment({ ...wall, ground }), embedment(withInputs(wall, { 'Front slope': 20 })));
  });

  test('keeps a berm in its place at an earlier stage, and a fall under the floor of each', () => {
    const wall = wallOf({
      inputs: { Height: 20, Spacing: 8 },
      layers: [{ 'Unit weight': 120, Phi: 32 }],
      ground: points('Front', [0, 6], [12, 0], [20, -4]),
    });
    const at = (cut) =>
      groundLine(wall, 'Front', cut).map(({ distance, depth }) => [distance, depth]);
    expect(at(8)).toEqual([
      [0, 8],
      [12, 8],
      [20, 12],
    ]);
    expect(at(17)).toEqual([
      [0, 14],
      [6, 17],
      [12, 17],
      [20, 21],
    ]);
  });
});

test.each([
  [{ ...sloped(SAND), ground: points('Behind', [4, 2]) }, /has a Back slope too/],
  [{ ...SAND, ground: points('Behind', [4, 2], [3, 2]) }, /Distance of ground point 2/],
  [{ ...SAND, ground: points('Behind', [0, 2]) }, /must meet the wall at its top/],
  [{ ...ANCHORED, ground: points('Front', [0, 7], [9, 0]) }, /buries the support/],
  [withInputs(SAND, { 'Back slope height': 2 }), /give a Back slope/],
  [
    { ...withInputs(SAND, { Method: 'p-y' }), ground: points('Front', [4, -2]) },
    /Give a Front slope/,
  ],
])('ground that cannot be obeyed is refused: %#', (wall, message) => {
  expect(() => design(wall)).toThrow(message);
});
