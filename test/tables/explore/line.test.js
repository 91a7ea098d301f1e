// Each pile is checked again through DESIGN, with its ground typed out separately.
import { SECTIONS } from '../../../src/engine/members/sections';
import { WALL_QUANTITIES, WALL_SCHEDULE } from '../../../src/functions/library';
import { stationText } from '../../../src/tables/explore/stations';
import { design, rangesOf, withInputs } from '../../support/design.js';
import { designOrFail, recordsOf, SAND, TIED, TWO_TIES } from './walls.js';

const heights = (...rows) => [['Station', 'Height'], ...rows];
const elevations = (...rows) => [['Station', 'Top elevation', 'Excavation elevation'], ...rows];
const argumentsOf = (stations, wall, options = {}) => [
  stations,
  ...rangesOf(wall),
  Object.entries(options),
];
const schedule = (...args) => recordsOf(WALL_SCHEDULE(...argumentsOf(...args)));
const quantities = (...args) => Object.fromEntries(WALL_QUANTITIES(...argumentsOf(...args)));
const column = (piles, key) => piles.map((pile) => pile[key]);

function asBuilt(wall, pile, inputs = {}) {
  const depths = pile['Support depths'].split(', ').filter(Boolean).map(Number);
  return designOrFail({
    ...withInputs(wall, {
      Method: pile.Method,
      Height: pile.Height,
      Section: pile.Section,
      Embedment: pile.Length - pile.Height,
      'Hole diameter': pile['Hole diameter'] === 'Driven' ? null : pile['Hole diameter'],
      ...inputs,
    }),
    supports: depths.map((Depth, i) => ({ ...wall.supports[i], Depth })),
  });
}

describe('placing piles', () => {
  test('one at each spacing and one at the end, on the profile', () => {
    const piles = schedule(elevations(['12+50', 100, 92], ['12+70', 102, 90]), SAND);
    expect(column(piles, 'Mark')).toEqual(['P1', 'P2', 'P3', 'P4']);
    expect(column(piles, 'Station')).toEqual([1250, 1258, 1266, 1270]);
    // P3 is half a spacing from the taller last station, so it takes that height.
    expect(column(piles, 'Height')).toEqual([8, 9.6, 12, 12].map((h) => expect.closeTo(h, 9)));
    expect(piles[1]['Tip elevation']).toBeCloseTo(100.8 - piles[1].Length, 9);
  });

  test('the last two bays are evened out where the last would crowd its piles', () => {
    expect(column(schedule(heights([0, 8], [17, 8]), SAND), 'Station')).toEqual([0, 8, 12.5, 17]);
  });

  test('a peak or a step between piles is not missed', () => {
    const peak = schedule(heights([0, 8], [11, 13], [24, 8]), SAND);
    expect(peak[1].Height).toBe(13);
    const step = schedule(heights([0, 8], [8, 8], [8, 12], [24, 12]), SAND);
    expect(column(step, 'Height')).toEqual([8, 12, 12, 12]);
  });

  test('a wall that runs out keeps its end pile, and has none where it has no height', () => {
    const piles = schedule(heights(['0+00', 0], [16, 0], [32, 8]), SAND);
    expect(column(piles, 'Status')).toEqual(['No pile', 'No pile', 'OK', 'OK', 'OK']);
    expect(piles[2].Height).toBe(2);
  });

  test('stations are written as surveyors write them', () => {
    expect([1250, 5.5, -99.999].map((feet) => stationText(feet, 'US'))).toEqual([
      '12+50.00',
      '0+05.50',
      '-1+00.00',
    ]);
    expect(stationText(1250.5 / 0.3048, 'SI')).toBe('1+250.500');
  });
});

test.each([
  ...['Conventional', 'Simplified', 'AASHTO', 'PDH', 'Chouery', 'Alternate', 'p-y'].map(
    (Method) => [Method, withInputs(SAND, { Method }), 13],
  ),
  ['Free earth', TIED, 20],
  ['Apparent pressure', TWO_TIES, 26],
])('DESIGN passes every pile as it is scheduled: %s', (Method, wall, tallest) => {
  const piles = schedule(heights([0, 4], [48, tallest]), wall, { 'Pile types': 2 });
  expect(new Set(piles.map((p) => `${p.Type} ${p.Section} ${p.Length}`)).size).toBe(2);
  expect(piles.at(-1).Method).toBe(Method);
  for (const pile of piles) {
    expect(pile.Status).toBe('OK');
    expect(asBuilt(wall, pile)).toMatchObject({ Status: 'OK', Lagging: pile.Lagging });
  }
});

test('the types take as little steel as the best of every split, by brute force', () => {
  const stock = SECTIONS.filter((s, i) => s.family !== 'Pipe' && i < 160 && i % 3 === 0);
  const wall = withInputs(SAND, { 'Stock sections': column(stock, 'name').join(', ') });
  const levels = [6, 7, 7.5, 9, 10, 12, 12.5, 14];
  const steelFor = levels.map((Height) =>
    Math.min(
      ...stock.map(({ name, weight }) => {
        const results = designOrFail(withInputs(wall, { Height, Section: name }));
        return results.Status === 'OK' ? weight * Math.ceil(results['Pile length']) : Infinity;
      }),
    ),
  );
  const least = (end, groups) =>
    groups === 1
      ? end * steelFor[end - 1]
      : Math.min(
          ...levels
            .slice(0, end)
            .map(
              (_, start) => (start && least(start, groups - 1)) + (end - start) * steelFor[end - 1],
            ),
        );
  const stations = heights(...[3, 0, 7, 1, 5, 2, 6, 4].map((k, i) => [8 * i, levels[k]]));
  for (const types of [1, 2, 3, 8]) {
    const found = quantities(stations, wall, { 'Pile types': types });
    expect(found['Steel weight']).toBeCloseTo(least(levels.length, types), 6);
    expect(found['Pile types']).toBeLessThanOrEqual(types);
  }
});

test('a type is sized by a short pile where that stands in worse ground', () => {
  const wall = {
    ...SAND,
    layers: [
      { Thickness: 30, 'Unit weight': 110, Phi: 22 },
      { 'Unit weight': 130, Phi: 42 },
    ],
  };
  const stations = elevations([0, 100, 91], [8, 85, 75], [16, 72, 60]);
  const piles = schedule(stations, wall, { 'Pile types': 1, 'Layers follow': 'Elevation' });
  expect(column(piles, 'Type')).toEqual(['A', 'A', 'A']);
  [30, 15, 2].forEach((Thickness, i) => {
    const layers = [{ ...wall.layers[0], Thickness }, wall.layers[1]];
    expect(asBuilt({ ...wall, layers }, piles[i])).toMatchObject({
      Status: 'OK',
      [`${piles[i]['Governing check']} ratio`]: expect.closeTo(piles[i].Ratio, 9),
    });
  });
});

describe('what follows the height', () => {
  const stations = elevations([0, 100, 80], [8, 98, 82], [16, 97, 91]);

  test.each([
    ['Top', ['5', '5', '']],
    ['Elevation', ['5', '3', '2']],
    ['Excavation', ['5', '1', '']],
    ['Height', ['5', '4', '1.5']],
  ])('supports follow %s', (datum, depths) => {
    const piles = schedule(stations, withInputs(TIED, { 'Test factor': 'none' }), {
      'Supports follow': datum,
    });
    expect(column(piles, 'Support depths')).toEqual(depths);
    expect(column(piles, 'Method')).toEqual(depths.map((d) => (d ? 'Free earth' : 'Conventional')));
  });

  test.each([
    ['Top', 8, 15],
    ['Excavation', 10, 15],
    ['Elevation', 7, 12],
  ])('water follows %s', (datum, behind, inFront) => {
    const wall = withInputs(SAND, { 'Water behind': 8, 'Water in front': 13, Section: 'W36X302' });
    const options = { 'Water follows': datum, 'Reference elevation': 101 };
    const [pile] = schedule(elevations([0, 100, 86]), wall, { ...options, 'Length step': 0.01 });
    const water = { Height: 14, 'Water behind': behind, 'Water in front': inFront };
    const expected = design(withInputs(wall, water))['Pile length'];
    expect(pile.Length).toBeCloseTo(Math.ceil(100 * expected) / 100, 6);
  });

  test('a pressure drawn to the excavation goes on to a deeper one', () => {
    const loaded = (To) => ({ ...SAND, loads: [{ Type: 'Lateral', Value: 300, To }] });
    const [pile] = schedule(heights([0, 15]), loaded(12), { 'Length step': 0.01 });
    const required = design(withInputs(loaded(15), { Height: 15, Section: pile.Section }));
    expect(pile.Length).toBeCloseTo(Math.ceil(100 * required['Pile length']) / 100, 6);
  });
});

test('a pile that fails says why in its own row, and is left out of the quantities', () => {
  const wall = withInputs(SAND, { Section: 'HP12X53' });
  const stations = heights([0, 7], [8, 16], [16, 7]);
  const piles = schedule(stations, wall);
  expect(column(piles, 'Status')).toEqual(['OK', expect.stringMatching(/^NG: Pile bend/), 'OK']);
  expect(piles[1]).toMatchObject({ Section: '', Length: '', Type: '' });
  expect(quantities(stations, wall)).toMatchObject({
    Status: expect.stringMatching(/^NG: 1 of 3 piles fails/),
    Piles: 2,
    'Steel weight': 2 * 53 * piles[0].Length,
  });
});

test('quantities add up the schedule', () => {
  const wall = withInputs(TIED, { 'Hole diameter': 24, 'Load transfer': 5000, Embedment: 3 });
  const stations = heights([0, 20], [20, 20]);
  const [pile] = schedule(stations, wall);
  const built = asBuilt(wall, pile);
  expect(pile['Support loads']).toBe(String(Math.ceil(built['Support 1 axial load'])));
  expect(quantities(stations, wall)).toMatchObject({
    Status: 'OK',
    'Face area': 400,
    'Lagging area': 400,
    'Lagging 1': pile.Lagging,
    'Type A piles': 4,
    'Steel weight': expect.closeTo(4 * built['Pile weight'], 6),
    'Hole volume': expect.closeTo(4 * Math.PI * pile.Length, 6),
    'Backfill volume': expect.closeTo(4 * Math.PI * (pile.Length - 20), 6),
    Supports: 4,
    'Support length': expect.closeTo(4 * built['Support 1 length'], 6),
    'Note 3': expect.stringMatching(/Embedment 3 ft is set aside/),
  });
});

test('SI stations and lengths are in metres', () => {
  const wall = { inputs: { Units: 'SI', Spacing: 2.5 }, layers: [{ 'Unit weight': 19, Phi: 34 }] };
  const piles = schedule(heights(['1+000', 3], ['1+005', 3]), wall);
  expect(column(piles, 'Station')).toEqual([1000, 1002.5, 1005].map((m) => expect.closeTo(m, 9)));
  expect(4 * piles[0].Length).toBeCloseTo(Math.round(4 * piles[0].Length), 9);
});

test.each([
  [[[0, 10]], /must begin with a header row/],
  [heights(), /stations has 0 rows/],
  [heights([20, 10], [10, 10]), /Row 2 of stations, at 0\+10.00, comes before/],
  [heights([0, 0], [10, 10]), /Write its station as 0\+00/],
  [heights(['12+5', 10]), /Station in row 1 of stations is "12\+5"/],
  [heights([0, 10], [8, 'tall']), /Height in row 2 of stations is "tall"/],
  [elevations([0, 900, 890], [8, 900, null]), /Row 2.*900 ft high/],
  [elevations([0, 90, 100]), /excavation 10 ft above its top/],
  [heights([0, 10], [1e7, 10]), /1250001 piles; the limit is 20000/],
  [heights([0, 10], [80_000, 10]), /10,001 piles.*limit is 5,000.*pane/],
  [
    [
      ['Station', 'Height', 'Top', 'Excavation'],
      [0, 10, 100, 88],
    ],
    /Height 10 ft, but its elevations are 12 ft apart/,
  ],
])('refuses %j', (stations, message) => {
  expect(() => schedule(stations, SAND)).toThrow(message);
});
