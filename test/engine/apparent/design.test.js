// Expected values are worked in each test by separate statics, unless a source is named.
import {
  DESIGN_FORCES,
  DESIGN_PRESSURES,
  DESIGN_PROFILE,
  DESIGN_STAGES,
} from '../../../src/functions/library';
import { CONTINUOUS, design, rangesOf, withInputs } from '../../support/design';
import { expectNear } from '../../support/expect';
import * as walls from './walls';

const { BRACED_SAND, CALTRANS_8_1, CALTRANS_10_2, GEC4, GEC4_FULL } = walls;
const stagesOf = (wall) => DESIGN_STAGES(...rangesOf(wall)).slice(1);
const at = (...depths) => depths.map((Depth) => ({ Depth, Type: 'Strut' }));
const cut = (layers, inputs) => ({
  inputs: { ...CONTINUOUS, Height: 30, ...inputs },
  layers,
  supports: at(6, 15, 24),
});
const SAND = { 'Unit weight': 120, Phi: 30 };
const clay = (Cohesion, Thickness) => ({ 'Unit weight': 120, Cohesion, Thickness });

test.each(Object.entries(walls))(
  '%s balances, and its shear is the slope of its moment',
  (_, wall) => {
    const forces = DESIGN_FORCES(...rangesOf(wall)).slice(1);
    const size = Math.max(...forces.map(([, force]) => Math.abs(force)));
    expect(forces.reduce((sum, [, force]) => sum + force, 0) / size).toBeCloseTo(0, 7);
    expect(forces.reduce((sum, [, force, z]) => sum + force * z, 0) / size).toBeCloseTo(0, 6);

    const points = DESIGN_PROFILE(...rangesOf(wall), 1500).slice(1);
    const peak = Math.max(...points.map((point) => Math.abs(point[3])));
    let moment = 0;
    const gaps = points.slice(1).map(([depth, , shear, expected], i) => {
      moment += ((shear + points[i][2]) / 2) * (depth - points[i][0]);
      return Math.abs(moment - expected) / peak;
    });
    expect(Math.max(...gaps)).toBeLessThan(1e-3);
    for (const { Depth } of wall.supports) {
      expect(points.find(([depth]) => Math.abs(depth - Depth) < 1e-9)[4]).toBeCloseTo(0, 9);
    }
  },
);

describe('the envelope', () => {
  test('layered sand takes 1.3 times its active thrust, and a split layer changes nothing', () => {
    const layered = design(cut([{ ...SAND, Thickness: 10, Ka: 0.5 }, SAND]));
    expectNear(layered['Apparent thrust'], 1.3 * (0.5 * 6000 + 48000 / 3), 1e-9);
    const [whole, split] = [cut([SAND]), cut([{ ...SAND, Thickness: 17 }, SAND])].map(design);
    for (const label of ['Max moment', 'Design embedment', 'Support 3 horizontal load']) {
      expectNear(split[label], whole[label], 1e-9);
    }
  });

  test('water is added at its full value to an envelope on effective stress', () => {
    const wet = design(cut([SAND], { 'Water behind': 10, 'Water in front': 30 }));
    const thrust = 1.3 * ((54000 - 62.4 * 200) / 3);
    expectNear(wet['Apparent thrust'], thrust, 1e-9);
    expectNear(wet['Support 2 final load'], 9 * (thrust / 26 + 62.4 * 5), 1e-9);
  });

  test('stiff clay takes k·γ·H', () => {
    const found = design(cut([clay(2000)], { 'Stiff clay factor': 0.3 }));
    expect(found.Envelope).toBe('GEC 4, stiff clay');
    expectNear(found['Apparent pressure'], 1080, 1e-9);
  });

  test("a soft layer under the cut raises the pressure by Henkel's term and fails in heave", () => {
    const layers = [clay(700, 30), clay(360, 15), SAND];
    const found = design(cut(layers));
    expectNear(found['Apparent pressure'], 3600 - 2800 + Math.SQRT2 * (3600 - 5.14 * 360), 1e-9);
    expectNear(found['Heave safety factor'], (5.14 * 360) / (3600 - (700 * 30) / 15), 1e-9);
    expect(found.Status).toMatch(/Basal heave/);
  });

  test('is what DESIGN_PRESSURES shows as the soil', () => {
    const rows = DESIGN_PRESSURES(...rangesOf(cut([SAND]))).slice(1);
    expect(rows.map(([depth, soil]) => [depth, Math.round(soil) + 0])).toEqual([
      [0, 0],
      [4, 900],
      [26, 900],
      [30, 0],
    ]);
  });

  test('a typed pressure keeps the shape', () => {
    const found = design(cut([SAND], { 'Apparent pressure': 1000 }));
    expectNear(found['Support 1 final load'], 1000 * (4 + 4.5), 1e-9);
  });
});

describe('stages', () => {
  test('the first is the cantilever dug 2 ft below the top support, and governs the GEC 4 wall', () => {
    const wall = withInputs(GEC4, { 'Toe method': 'Wang-Reese' });
    const alone = design({ ...withInputs(GEC4, { Height: 2.5 + 0.6096 }), supports: [] });
    const found = design(wall);
    expectNear(found['Max moment'], alone['Max moment'], 1e-9);
    expect([found['Max moment stage'], found['Support 1 governing stage']]).toEqual([1, 3]);
    expectNear(stagesOf(GEC4)[0][5], alone['Pile length'], 1e-9);
  });

  test('the second is the wall of one support, and governs when dug too far', () => {
    const deep = withInputs(GEC4, { 'Over-excavation': 2 });
    const alone = design({
      ...withInputs(deep, { Height: 8.25, Method: 'Apparent pressure' }),
      supports: GEC4.supports.slice(0, 1),
    });
    const found = design(deep);
    expect(found['Support 1 governing stage']).toBe(2);
    expectNear(found['Support 1 horizontal load'], alone['Support 1 final load'], 1e-9);
    expectNear(found['Support 1 final load'], 168.492 * 2.5);
  });

  test('an early stage can set the tip', () => {
    const wall = withInputs(CALTRANS_8_1, { 'Over-excavation': 10 });
    expect(design(wall)['Embedment governed by']).toBe('Stage 1');
    expectNear(design(wall)['Pile length'], stagesOf(wall)[0][5], 1e-9);
  });

  test('a long head leans the toe back without refusing the wall', () => {
    const [, second] = stagesOf({ ...cut([SAND], { Envelope: 'Peck' }), supports: at(12, 18) });
    expectNear(second[6], (0.65 * 40 * 20 * 200) / 8, 1e-9);
  });

  test('they can be left out, and rows may come in any order', () => {
    const wall = withInputs(GEC4, { 'Check stages': 'No', 'Toe method': 'Wang-Reese' });
    expectNear(design(wall)['Max moment'], 75.6882 * 2.5);
    expect(stagesOf({ ...wall, supports: [...wall.supports].reverse() })).toEqual(stagesOf(wall));
    expect(stagesOf(wall)).toHaveLength(1);
  });

  test('a stage that cannot stand is named', () => {
    const wall = { ...cut([clay(200, 600), SAND]), supports: at(6, 15) };
    expect(() => design(withInputs(wall, { 'Toe method': 'none' }))).toThrow(
      /^Dug to 8 ft, before support 1 is in: No embedment/,
    );
  });
});

describe('the toe', () => {
  test('balances about the lowest support', () => {
    const D = design(cut([SAND]))['Theoretical embedment'];
    const pe = (1.3 * 18000) / 26;
    const above = pe * (2 * 1 + 2 * (2 + 4 / 3));
    const below = 1200 * D * (6 + D / 2) - 160 * D * D * (6 + (2 * D) / 3);
    expectNear(-below, above, 1e-9);
  });

  test('by Wang and Reese reaches a factor of 1.5, and a shorter one fails', () => {
    const level = { ...GEC4_FULL, supports: [{ Depth: 2.5 }, { Depth: 6.25 }] };
    expectNear(design(level)['Toe safety factor'], 1.5, 1e-9);
    expect(design(withInputs(level, { Embedment: 1.5 })).Status).toMatch(/Toe resistance/);
  });

  test('with no reaction hangs the soft clay below the cut on the lowest support', () => {
    const total = (found) =>
      [1, 2, 3, 4].reduce((sum, n) => sum + found[`Support ${n} final load`], 0);
    const found = design(CALTRANS_10_2);
    expectNear(found['Design embedment'], 6, 1e-9);
    expectNear(total(found), found['Apparent thrust'] + 300 * 30 + 6 * (3900 - 2000), 1e-9);
  });

  test('with no reaction takes no help from sand', () => {
    const found = design(withInputs(BRACED_SAND, { 'Load method': 'Tributary area' }));
    expectNear(found['Support 3 final load'], 26.95 * 2.5);
  });

  test.each([
    [withInputs(CALTRANS_8_1, { 'Toe method': 'none' }), /needs two or more supports/],
    [withInputs(CALTRANS_10_2, { 'Toe method': 'Wang-Reese' }), /layer 1 has no Phi/],
    [withInputs(CALTRANS_10_2, { 'Toe method': null }), /set Toe method to No reaction/],
    [withInputs(GEC4_FULL, { 'Front slope': 10 }), /needs level ground/],
    [{ ...CALTRANS_8_1, supports: [{ Depth: 23 }] }, /support is too low/],
  ])('refuses what it cannot solve (%#)', (wall, message) => {
    expect(() => design(wall)).toThrow(message);
  });
});

describe('vertical load', () => {
  test('is said to be unchecked without soil data', () => {
    expect(design(GEC4)['Pile bearing']).toBe('Not checked');
  });

  test("lengthens the pile to just under the 2.5 m that carries GEC 4's 471 kN", () => {
    const found = design(withInputs(GEC4_FULL, { 'Dead load': 243 }));
    expect(found['Embedment governed by']).toBe('Vertical load');
    expectNear(found['Allowable skin friction'] + found['Allowable end bearing'], 471.18);
    expectNear(found['Design embedment'], 2.36, 0.01);
  });

  test('from rakers is held by skin friction alone', () => {
    const wall = {
      ...withInputs(GEC4, { 'Skin friction': 100, 'End bearing': 5000, Embedment: 5 }),
      supports: GEC4.supports.map((row) => ({ ...row, Type: 'Raker', Angle: 45 })),
    };
    const found = design(wall);
    const uplift = found['Support 1 uplift'] + found['Support 2 uplift'];
    expectNear(found['Pile uplift ratio'], uplift / (50 * Math.PI * 0.6 * 5), 1e-9);
  });
});

test('a tieback at the top has no soil to be tested against', () => {
  const wall = { ...GEC4, supports: [{ Depth: 'top' }, { Depth: 5 }] };
  expect(design(wall).Status).toMatch(/no soil is above the top tieback/);
  expect(design(withInputs(wall, { 'Test factor': 'none' })).Status).toBe('OK');
});
