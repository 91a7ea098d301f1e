import { NoSolutionError } from '../../../src/engine/model/errors';
import { pointPressure, stripPressure } from '../../../src/engine/soil/surcharge-formulas';
import { CURVE_ERROR, refineCurve } from '../../../src/engine/statics/curve';
import { intensityOf, momentAbout, resultant } from '../../../src/engine/statics/diagram';
import { expectNear } from '../../support/expect';

describe.each([
  ['a strip', (z) => stripPressure(300, 3, 15, z), [0, 3, 15, 500]],
  ['a strip at the wall', (z) => stripPressure(300, 0, 4, z), [0, 4, 500]],
  ['a narrow strip', (z) => stripPressure(300, 0.05, 0.1, z), [0, 0.05, 500]],
  ['a strip that starts below the top', (z) => stripPressure(300, 0, 4, z - 5), [0, 5, 9, 60]],
  ['a point load', (z) => pointPressure(16_000, 2, 1, z, 10), [0, 4, 10, 500]],
  ['a negative curve', (z) => -z * Math.exp(-z), [0, 1, 40]],
])('%s', (_, f, stations) => {
  const diagram = refineCurve(f, stations);
  // The midpoint rule on 400 slices of each segment.
  const slices = diagram.flatMap((segment) => {
    const dz = (segment.bottom - segment.top) / 400;
    return Array.from({ length: 400 }, (_, i) => {
      const z = segment.top + (i + 0.5) * dz;
      return { z, dz, exact: f(z), line: intensityOf(segment, z) };
    });
  });
  const sum = (term) => slices.reduce((total, slice) => total + term(slice), 0);
  const most = (term) => slices.reduce((top, slice) => Math.max(top, Math.abs(term(slice))), 0);

  test('is covered without gaps by few segments, which break at each station', () => {
    const joints = [diagram[0].top, ...diagram.map(({ bottom }) => bottom)];
    expect(diagram.map(({ top }) => top)).toEqual(joints.slice(0, -1));
    expect(joints).toEqual(expect.arrayContaining(stations));
    expect(diagram.length).toBeLessThan(100);
  });

  test('stays within the stated error', () => {
    expect(most((s) => s.exact - s.line)).toBeLessThan(CURVE_ERROR * most((s) => s.exact));
  });

  test('keeps its force and moment to 0.001%', () => {
    expectNear(
      resultant(diagram),
      sum((s) => s.exact * s.dz),
      1e-5,
    );
    expectNear(
      momentAbout(diagram, 0),
      sum((s) => -s.exact * s.z * s.dz),
      1e-5,
    );
  });
});

test('a straight line or a zero needs one segment, and no length needs none', () => {
  expect(refineCurve((z) => 2 + 3 * z, [0, 0, 10])).toEqual([
    { top: 0, bottom: 10, start: expect.closeTo(2, 6), slope: expect.closeTo(3, 6) },
  ]);
  expect(refineCurve(() => 0, [0, 10])).toHaveLength(1);
  expect(refineCurve(Math.sin, [4])).toEqual([]);
});

test.each([(z) => Math.sin(1000 * z), () => NaN])(
  'curve %# cannot be followed and is refused',
  (f) => {
    expect(() => refineCurve(f, [0, 100])).toThrow(NoSolutionError);
  },
);
