// Expected values are worked in each test from the equations of GEC 4 and Caltrans (2025).
import { clayEndBearing, claySkinFriction, sandBeta } from '../../../src/engine/soil/axial';
import { heaveNc } from '../../../src/engine/soil/heave';
import { testResistance } from '../../../src/engine/soil/test-resistance';
import { toEngine } from '../../../src/engine/model/units';
import * as shoring from '../../../src/functions/library';
import { expectNear } from '../../support/expect';

const read = Object.fromEntries;
const DEPTHS = [[6, 15, 24]];

describe('envelopes', () => {
  test.each([
    ['GEC 4', 4, 4],
    ['Caltrans', 4, 4],
    ['Peck', 0, 0],
  ])('%s in sand totals 0.65·Ka·γ·H²', (source, upper, lower) => {
    const found = read(shoring.APPARENT_SAND(30, 120, 0.3, DEPTHS, source));
    expectNear(found['Total load'], 0.65 * 0.3 * 120 * 900, 1e-12);
    expect([found['Upper ramp'], found['Lower ramp']]).toEqual([upper, lower]);
  });

  // γH is 3,600. Columns: source, Su, k, Sub, d; then the soil, the ordinate over γH and the ramps.
  test.each([
    ['GEC 4', 900, 0.2, 0, 0, 'Stiff clay', 0.2, [4, 4]],
    ['GEC 4', 899, 0.2, 0, 0, 'Soft clay', 0.22, [7.5, 0]],
    ['GEC 4', 899, 0.4, 0, 0, 'Stiff clay', 0.4, [4, 4]],
    ['GEC 4', 450, 0.4, 0, 'none', 'Soft clay', 0.5, [7.5, 0]],
    ['GEC 4', 450, 0.4, 360, 6, 'Soft clay', 0.5 + 2 * Math.SQRT2 * 0.2 * 0.486, [7.5, 0]],
    ['GEC 4', 450, 0.4, 2000, 6, 'Soft clay', 0.5, [7.5, 0]],
    ['Caltrans', 800, 0.2, 0, 0, 'Soft clay', 0.25, [4, 4]],
    ['Peck', 2000, 0.3, 0, 0, 'Stiff clay', 0.3, [7.5, 7.5]],
    ['Peck', 450, 0.3, 0, 'none', 'Soft clay', 0.5, [7.5, 0]],
    ['Peck', 450, 0.3, 0, 0, 'Soft clay', 0.8, [7.5, 0]],
  ])('%s in clay of Su %d, k %d, Sub %d, d %s', (source, su, k, sub, d, soil, ratio, ramps) => {
    const found = read(shoring.APPARENT_CLAY(30, 120, su, DEPTHS, source, k, sub, d));
    expect(found.Soil).toBe(soil);
    expectNear(found['Apparent pressure'], ratio * 3600, 1e-9);
    expect([found['Upper ramp'], found['Lower ramp']]).toEqual(ramps);
  });

  test.each([
    [[[]], /give 1 to/],
    [[[6, 30]], /A depth is 30/],
    [[[6, 6]], /same depth twice/],
  ])('depths %j are refused', (depths, message) => {
    expect(() => shoring.APPARENT_SAND(30, 120, 0.3, depths)).toThrow(message);
  });
});

describe('support loads', () => {
  test('tributary area gives the closed forms of GEC 4 Figure 39', () => {
    const found = read(shoring.SUPPORT_LOADS(40, [[12], [20], [31]], 1, 8, 6));
    expectNear(found['Support 1 horizontal load'], (2 / 3) * 12 + 4, 1e-12);
    expectNear(found['Support 2 horizontal load'], 4 + 5.5, 1e-12);
    expectNear(found['Support 3 horizontal load'], 5.5 + (23 / 48) * 9, 1e-12);
    expectNear(found['Subgrade reaction'], (3 / 16) * 9, 1e-12);
    expectNear(found['Max moment'], (13 / 54) * 144, 1e-12);
  });

  test('one support takes the T1 of GEC 4 Figure 39', () => {
    const found = read(shoring.SUPPORT_LOADS(24, [[6]], 1, 4, 12));
    const load = (23 * 24 ** 2 - 10 * 24 * 6) / (54 * 18);
    expectNear(found['Support 1 horizontal load'], load, 1e-12);
    expectNear(found['Subgrade reaction'], 16 - load, 1e-12);
  });

  test('hinges under a rectangle make simple spans', () => {
    const found = read(shoring.SUPPORT_LOADS(20, [['top', 10]], 1, 0, 0, 0, 'Hinge'));
    expect(Object.values(found)).toEqual([5, 10, 5, 12.5, 5]);
  });
});

test("Wang and Reese's least resistance sums by trapezoids to GEC 4's 358 kN", () => {
  const least = (depth) =>
    read(shoring.WANG_REESE(depth, 18, 39, 0.6, 2.5, 39))['Least resistance'];
  expectNear(0.5 * (least(0.5) + least(1) + least(1.5) + least(2) / 2), 358, 0.5 / 358);
  let fine = 0;
  for (let i = 0.5; i < 2000; i++) fine += least(i / 400) / 400;
  expectNear(read(shoring.WANG_REESE(5, 18, 39, 0.6, 2.5, 39))['Passive force'], fine, 0.001);
});

describe('heave', () => {
  test('the fit is a little under the chart readings of Caltrans Example 10-2', () => {
    expectNear(heaveNc(30, 15, 45), 7 * (1 + 0.2 / 3), 1e-12);
    expectNear(heaveNc(30, 15, 15), 8.5, 0.012);
    expect(heaveNc(30)).toBe(5.14);
    expect(heaveNc(100, 10)).toBe(7.5);
  });

  test('firm ground narrows the block, until nothing drives it', () => {
    const safety = (d) => shoring.HEAVE_FS(30, 15, 120, 500, 300, 45, 7.6, d);
    expectNear(safety(6), (500 * 7.6 * 6) / (6 * 3900 - 15000), 1e-12);
    expect(() => safety(3)).toThrow(/Nothing drives heave/);
  });
});

describe('axial resistance', () => {
  const kPa = (value) => toEngine(value, 'pressure', 'SI');

  test('β keeps to its limits and falls in loose sand', () => {
    expect([sandBeta(0.1, 30), sandBeta(300, 30), sandBeta(300, 6)]).toEqual([1.2, 0.25, 0.1]);
  });

  test('clay follows Eq. 31 to 33 and Table 15', () => {
    expectNear(claySkinFriction(1000, 2000), 385, 1e-12);
    expectNear(claySkinFriction(4000, 1000), 2200, 1e-12);
    expectNear(clayEndBearing(kPa(48), 10, 2), 8 * kPa(48), 1e-12);
    expectNear(clayEndBearing(kPa(120), 4, 2), 0.8 * 9 * kPa(120), 1e-12);
  });
});

test('the test load meets passive pressure through each layer to 1.5 times its depth', () => {
  const soils = [
    { top: 0, stress: 0, effectiveWeight: 100, kp: 3, cohesion: 0 },
    { top: 4, stress: 400, effectiveWeight: 120, kp: 1, cohesion: 500 },
    { top: 12, stress: 1360, effectiveWeight: 120, kp: 9, cohesion: 0 },
  ];
  expectNear(testResistance(soils, 6, 2), 2 * (2400 + 5 * (700 + 1000)), 1e-12);
});
