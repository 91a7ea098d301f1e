// Expected points follow from the inputs by trigonometry.
import { DESIGN_SKETCH } from '../../src/functions/library';
import { convertUnits } from '../../src/tables/design/convert-units';
import { design, rangesOf, withInputs } from '../support/design';

const WALL = {
  inputs: { Height: 18, Spacing: 8, Embedment: 14, 'Bond stress': 3000, 'Bond diameter': 6 },
  layers: [6, 16, 50, 10].map((Thickness) => ({ Thickness, 'Unit weight': 120, Phi: 34 })),
  loads: [{ Type: 'Minimum' }],
  supports: [{ Depth: 5, Angle: 30, 'Unbonded length': 20, 'Bond length': 20 }],
};

/** A part's points, without repeats of the one before. */
function lineOf(wall, part) {
  const [header, ...rows] = DESIGN_SKETCH(...rangesOf(wall));
  const column = header.findIndex((text) => text.startsWith(`${part} distance`));
  return rows
    .map((row) => row.slice(column, column + 2))
    .filter((point, i, all) => `${point}` !== `${all[i - 1]}`);
}
const near = (...values) => values.map((value) => expect.closeTo(value, 9));

test('the pile runs to its design tip, in either units', () => {
  expect(lineOf(WALL, 'Pile')).toEqual([
    [0, 0],
    [0, 32],
  ]);
  expect(lineOf(convertUnits(WALL, 'SI'), 'Pile')[1][1]).toBeCloseTo(32 * 0.3048, 3);
  const free = withInputs(WALL, { Embedment: null });
  expect(lineOf(free, 'Pile')[1]).toEqual([0, design(free)['Pile length']]);
});

test('the ground rises behind and falls in front', () => {
  const [front, ...rest] = lineOf(
    withInputs(WALL, { 'Back slope': 10, 'Front slope': 5 }),
    'Ground',
  );
  const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);
  expect(front[0]).toBeLessThan(0);
  expect(front[1]).toBeCloseTo(18 - front[0] * tan(5), 9);
  expect(rest).toEqual([[0, 18], [0, 0], near(rest[2][0], -rest[2][0] * tan(10))]);
});

test('a layer crosses to the front only below the excavation, and none is drawn below the tip', () => {
  const points = lineOf(WALL, 'Layers');
  expect([...new Set(points.map(([, depth]) => depth))]).toEqual([6, 22]);
  expect(points.filter(([distance]) => distance < 0).map(([, depth]) => depth)).toEqual([22]);
});

test('water is drawn on the side that has it', () => {
  expect(lineOf(WALL, 'Water')).toEqual([[0, 0]]);
  const wet = withInputs(WALL, { 'Water behind': 12, 'Water in front': 'excavation' });
  const sides = lineOf(wet, 'Water').map(([distance, depth]) => [Math.sign(distance), depth]);
  expect(sides).toEqual([
    [-1, 18],
    [0, 18],
    [0, 12],
    [1, 12],
  ]);
});

test('a tieback runs back to the end of its bond, and a raker forward to the ground', () => {
  const tieback = lineOf(WALL, 'Supports');
  expect(tieback.slice(0, 2)).toEqual([[0, 5], near(10 * Math.sqrt(3), 15)]);
  expect(Math.max(...tieback.map(([distance]) => distance))).toBeCloseTo(20 * Math.sqrt(3), 9);
  const raker = { ...WALL, supports: [{ Depth: 5, Type: 'Raker', Angle: 45 }] };
  expect(lineOf(raker, 'Supports')[1]).toEqual(near(-13, 18));
});

test.each([
  [{ Type: 'Strip', Value: 300, From: 4, To: 60 }, [4, 60]],
  [{ Type: 'Railroad', From: 30 }, [25.75, 34.25]],
])('%j stands where it bears, within the ground that is drawn', (load, extent) => {
  const wall = { ...WALL, loads: [load] };
  expect([...new Set(lineOf(wall, 'Surcharges').map(([distance]) => distance))]).toEqual(extent);
  expect(lineOf(wall, 'Ground').at(-1)[0]).toBeGreaterThan(extent[1]);
});
