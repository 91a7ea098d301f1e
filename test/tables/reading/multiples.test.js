/** A multiple must give what its value, worked out by hand and typed as a number, gives. */
import * as fn from '../../../src/functions/library';
import { rangesOf } from '../../../src/tables/design';
import { convertUnits } from '../../../src/tables/design/convert-units';
import { readDesignFile, writeDesignFile } from '../../../src/tables/files/design-file';
import { readWall } from '../../../src/tables/reading/wall';
import { design } from '../../support/design';

const SAND = [{ 'Unit weight': 120, Phi: 32 }];
const HOLE = { Spacing: 8, 'Hole diameter': 30, Backfill: 'Concrete' };
const wallOf = (inputs, more) => ({
  inputs: { Height: 20, ...HOLE, ...inputs },
  layers: SAND,
  ...more,
});
const read = (wall) => readWall(rangesOf(wall)).wall;
const argsOf = (wall) => Object.values(rangesOf(wall)).slice(0, 4);
const TIED = { supports: [{ Depth: 5 }] };

test.each([
  [
    'Apparent pressure',
    'apparentPressure',
    440,
    '22H|22 H|22*H|22 x H|22h|22H psf|22H (psf)|0.022H ksf',
  ],
  ['Deflection limit', 'deflectionLimit', 2.4, 'H/100|H / 100|0.01H|1% H|1% of the height|0,01H'],
  ['Ignored depth', 'ignoredDepth', 5, '2D|2 d|2B|2 diameters|2 pile diameters|H/4|1/4 H|.25H'],
  ['Passive width', 'passiveWidth', 8, '4D'],
  ['Arching capability', 'archingCapability', 2, '2D|2 x diameter'],
  ['Allowable stress', 'allowableStress', 27_500, '0.55Fy|0.55 Fy|55% Fy|0.55*fy'],
  ['Water behind', 'waterBehind', 20, 'H|3H/3'],
])('%s', (label, key, value, texts) => {
  for (const text of texts.split('|')) {
    expect(read(wallOf({ Fy: 50_000, [label]: text }, TIED))[key]).toBeCloseTo(value, 9);
  }
});

test('a surcharge in feet of soil weighs what the top layer does', () => {
  for (const Value of ['2 ft of soil', "2' soil", '24 in of earth', '0.6096 m of fill']) {
    const loads = [{ Type: 'Uniform', Value }];
    expect(read(wallOf({}, { loads })).loads[0].value).toBeCloseTo(240, 9);
  }
});

test('in SI, 22H is kPa for each metre, unless it says psf', () => {
  const si = (text) =>
    read({
      ...TIED,
      layers: SAND,
      inputs: { Units: 'SI', Height: 6.096, Spacing: 2, 'Apparent pressure': text },
    });
  expect(si('3.5H').apparentPressure * 0.047880259).toBeCloseTo(3.5 * 6.096, 6);
  expect(si('22H psf').apparentPressure).toBeCloseTo(440, 9);
});

test.each([
  [wallOf({ Height: '2H' }), /Height is "2H"; it cannot be a multiple/],
  [wallOf({ 'Pile width': '2D' }), /Pile width is "2D"/],
  [wallOf({ 'Plate Fb': '0.6Fy' }), /Plate Fb is "0.6Fy"/],
  [wallOf({ 'Deflection limit': '100H' }), /100H, which is 24,000 in; it must be/],
  [wallOf({ 'Deflection limit': 'H/0' }), /Deflection limit is "H\/0"/],
  [wallOf({ 'Deflection limit': '0.1H in' }), /Leave the unit out/],
  [wallOf({}, { layers: [{ 'Active EFP': '35H' }] }), /For a triangle, type 35/],
  [wallOf({}, { loads: [{ Type: 'Uniform', Value: '8H' }] }), /Type Lateral/],
  [wallOf({}, { loads: [{ Type: 'Lateral', Value: '2 ft of soil' }] }), /Type Uniform/],
])('refuses %#', (wall, message) => expect(() => read(wall)).toThrow(message));

const relative = (Height) =>
  wallOf(
    { Height, 'Apparent pressure': '22H', 'Deflection limit': 'H/100', 'Passive width': '2D' },
    { loads: [{ Type: 'Lateral', Value: '8H', To: 'H' }], supports: [{ Depth: '0.25H' }] },
  );
const plain = (Height) =>
  wallOf(
    {
      Height,
      'Apparent pressure': 22 * Height,
      'Deflection limit': 0.12 * Height,
      'Passive width': 5,
    },
    {
      loads: [{ Type: 'Lateral', Value: 8 * Height, To: Height }],
      supports: [{ Depth: Height / 4 }],
    },
  );

test('they follow the height in a sweep', () => {
  const [, ...rows] = fn.SWEEP('Height', [[12, 24]], [['Max moment']], ...argsOf(relative(null)));
  expect(rows).toHaveLength(2);
  for (const [height, moment] of rows)
    expect(moment).toBeCloseTo(design(plain(height))['Max moment'], 3);
});

test('a value that is swept follows no more', () => {
  const grid = fn.SWEEP_GRID(
    'Apparent pressure',
    [[440]],
    'Height',
    [[16]],
    'Apparent pressure',
    ...argsOf(relative(20)),
  );
  expect(grid[1][1]).toBeCloseTo(440, 9);
});

test('they follow the height along a wall line', () => {
  const stations = [
    ['Station', 'Height'],
    [8, 12],
    [16, 24],
  ];
  const [header, ...piles] = fn.WALL_SCHEDULE(stations, ...argsOf(relative(20)));
  expect(piles).toHaveLength(2);
  for (const pile of piles) {
    const cell = (start) => Number(pile[header.findIndex((text) => text.startsWith(start))]);
    expect(cell('Support depths')).toBe(cell('Height') / 4);
    expect(cell('Support loads')).toBe(
      Math.ceil(design(plain(cell('Height')))['Support 1 axial load']),
    );
  }
});

test('2D follows the flange of a driven pile, in a design and in a search', () => {
  const driven = (inputs) => ({ inputs: { Height: 10, Spacing: 6, ...inputs }, layers: SAND });
  const [ours, theirs] = [
    driven({ 'Passive width': '1.5D' }),
    driven({ 'Arching capability': 1.5 }),
  ];
  expect(design(ours)['Design embedment']).toBeCloseTo(design(theirs)['Design embedment'], 9);
  const best = (wall) => fn.CHEAPEST([['Spacings', '5, 6']], ...argsOf(wall))[1].slice(0, 8);
  expect(best(ours)).toEqual(best(theirs));
});

test('they survive a change of units, and both forms of file', () => {
  const si = convertUnits(relative(20), 'SI');
  expect(si.inputs).toMatchObject({ 'Apparent pressure': '3.45592H', 'Deflection limit': 'H/100' });
  expect(read(si).loads[0].value).toBeCloseTo(160, 2);
  expect(convertUnits(si, 'US')).toMatchObject(relative(20));
  for (const form of ['csv', 'json']) {
    expect(readDesignFile(new TextEncoder().encode(writeDesignFile(si, form)))).toEqual(si);
  }
});
