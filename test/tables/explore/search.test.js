// Expected winners come from brute force through DESIGN, priced by formulas written out here.
import { finish } from '../../../src/engine/explore/job';
import { SECTIONS } from '../../../src/engine/members/sections';
import { CHEAPEST } from '../../../src/functions/library';
import { applyFound } from '../../../src/tables/explore/apply';
import { searchJob } from '../../../src/tables/explore/search';
import { design, rangesOf, withInputs } from '../../support/design.js';
import { designOrFail, recordsOf, SAND, TIED, TWO_TIES } from './walls.js';
import * as tables from '../../../src/tables/design';

const PRICES = {
  'Steel price': 0.6,
  'Pile price': 300,
  'Driving price': 70,
  'Drilling price': 45,
  'Spoil price': 90,
  'Backfill price': 160,
  'Lagging price': 6,
  'Timber price': 3,
  'Plate price': 0.5,
  'Support price': 2500,
};
const ROLLED = SECTIONS.filter(({ family }) => family !== 'Pipe').map(({ name }) => name);
const STOCK = ROLLED.filter((_, i) => i < 150 && i % 5 === 2);

const table = (search, wall) => recordsOf(CHEAPEST(Object.entries(search), ...rangesOf(wall)));
const cheapest = (search, wall) => table(search, wall).filter((row) => row.Rank > 0);
const notesOf = (search, wall) =>
  table(search, wall)
    .flatMap((row) => (row.Rank > 0 ? [] : row.Section))
    .join('\n');

function costOf({ inputs, supports = [] }, results) {
  const { Height: H, Spacing: S, 'Hole diameter': hole, Lagging } = inputs;
  const [L, t] = [results['Pile length'], results['Lagging thickness']];
  const yards = hole ? (Math.PI * (hole / 24) ** 2) / 27 : 0;
  const pile = 0.6 * results['Pile weight'] + 300 + (hole ? 45 : 70) * L;
  const face = 6 + (Lagging === 'Steel plate' ? (0.5 * 490 * t) / 12 : 3 * t);
  return (pile + yards * (90 * L + 160 * (L - H)) + 2500 * supports.length) / S + face * H;
}

function bruteForce(wall, grid, sections, objective) {
  const best = new Map();
  for (const Spacing of grid.spacings) {
    for (const hole of grid.holes ?? [wall.inputs['Hole diameter'] ?? null]) {
      for (const depths of grid.depths ?? [[]]) {
        for (const Lagging of grid.laggings ?? ['Timber']) {
          for (const Section of sections) {
            const trial = {
              ...withInputs(wall, {
                Spacing,
                'Hole diameter': hole,
                Lagging,
                Section,
                'Check stages': 'Yes',
              }),
              supports: depths.map((Depth, i) => ({ ...wall.supports[i], Depth })),
            };
            const results = designOrFail(trial);
            if (results.Status !== 'OK') continue;
            const score =
              objective === 'Cost' ? costOf(trial, results) : results['Pile weight'] / Spacing;
            const key = `${Section} at ${Spacing}`;
            best.set(key, Math.min(score, best.get(key) ?? Infinity));
          }
        }
      }
    }
  }
  return [...best].sort((a, b) => a[1] - b[1]);
}

const stocked = (wall, inputs, stock = STOCK) =>
  withInputs(wall, { ...inputs, 'Stock sections': stock.join(', ') });
const CANTILEVER = [
  { Spacings: '6 or 8', 'Hole diameters': 'driven, 24, 30' },
  { spacings: [6, 8], holes: [null, 24, 30] },
];
const PY_STOCK = ['W14X43', 'W18X50', 'W21X48', 'W21X62', 'W24X55', 'W24X76', 'HP14X89', 'W27X84'];
const LAYERED = {
  ...SAND,
  layers: [
    { Thickness: 15, 'Unit weight': 110, Phi: 26 },
    { 'Unit weight': 125, Cohesion: 1800 },
  ],
};
const CASES = [
  ...['Conventional', 'Simplified', 'AASHTO', 'PDH', 'Chouery', 'Alternate'].map((Method) => [
    Method,
    stocked(SAND, { Method, Backfill: 'Concrete' }),
    ...CANTILEVER,
  ]),
  ['layers and water', stocked(LAYERED, { 'Water behind': 9 }), ...CANTILEVER],
  [
    'lagging',
    stocked(SAND, {}),
    { Spacings: '6 to 10 by 2', Laggings: 'Timber, Steel plate' },
    { spacings: [6, 8, 10], laggings: ['Timber', 'Steel plate'] },
  ],
  [
    'Free earth',
    stocked(TIED, {}),
    { Spacings: '7, 9', 'Support depths': '3 to 15 by 4' },
    { spacings: [7, 9], depths: [[3], [7], [11], [15]] },
  ],
  [
    'Apparent pressure',
    stocked(TWO_TIES, {}),
    { Spacings: 8, 'Support depths': '6, 8, 17' },
    {
      spacings: [8],
      depths: [
        [6, 8],
        [6, 17],
        [8, 17],
      ],
    },
  ],
  [
    'p-y',
    stocked(SAND, { Method: 'p-y' }, PY_STOCK),
    { Spacings: 7, 'Hole diameters': '30, 36' },
    { spacings: [7], holes: [30, 36] },
  ],
];

describe.each(['Steel', 'Cost'])('least %s', (objective) => {
  test.each(CASES)('ranks as brute force does: %s', (_, wall, search, grid) => {
    const stock = wall.inputs['Stock sections'].split(', ');
    const expected = bruteForce(wall, grid, stock, objective).slice(0, 3);
    const found = cheapest({ ...search, ...PRICES, Least: objective, 'Walls listed': 3 }, wall);
    expect(found).toHaveLength(3);
    expect(found.map((row) => row[objective])).toEqual(
      expected.map(([, score]) => expect.closeTo(score, 6)),
    );
    expect(`${found[0].Section} at ${found[0].Spacing}`).toBe(expected[0][0]);
  });
});

test('a heavier section wins where its wider flange saves more length than its steel costs', () => {
  const [[expected]] = bruteForce(SAND, { spacings: [8] }, ROLLED, 'Cost');
  const [best] = cheapest(PRICES, SAND);
  const lightest = design(SAND);
  expect(`${best.Section} at 8`).toBe(expected);
  expect(best.Section).not.toBe(lightest.Section);
  expect(best['Pile length']).toBeLessThan(lightest['Pile length']);
});

test('offers no flange too narrow to seat its lagging', () => {
  // A precast panel bears on 4 in of each half flange, clear of the web.
  const walls = cheapest({ Laggings: 'Precast', 'Walls listed': 20 }, SAND);
  const widths = walls.map(({ Section }) => SECTIONS.find(({ name }) => name === Section).bf);
  expect(Math.min(...widths)).toBeGreaterThanOrEqual(9);
});

test('SI prices and lists give the same wall at the same cost', () => {
  const [us] = cheapest({ 'Hole diameters': 30, ...PRICES }, SAND);
  const [M, KG, YARD] = [0.3048, 0.45359237, 0.9144 ** 3];
  const metric = {
    inputs: { Units: 'SI', Height: '12 ft', Spacing: '8 ft' },
    layers: [{ 'Unit weight': '125 pcf', Phi: 34 }],
    loads: SAND.loads,
  };
  const prices = {
    'Steel price': 0.6 / KG,
    'Pile price': 300,
    'Drilling price': 45 / M,
    'Spoil price': 90 / YARD,
    'Backfill price': 160 / YARD,
    'Lagging price': 6 / M ** 2,
    'Timber price': (3 * 12) / M ** 3,
  };
  const [si] = cheapest({ 'Hole diameters': 762, ...prices }, metric);
  expect(si.Section).toBe(us.Section);
  expect(si.Cost * M).toBeCloseTo(us.Cost, 6);
});

describe('inputs typed for one pile', () => {
  const typed = withInputs(SAND, { Section: 'W14X145', 'Pile width': 2, Embedment: 30 });

  test('are set aside, with a note', () => {
    expect(cheapest({}, typed)).toEqual(cheapest({}, SAND));
    expect(notesOf({}, typed)).toMatch(/Set aside.*Section W14X145, Pile width 2 ft, Embedment 30/);
  });

  test('are held on request', () => {
    const search = { 'Keep typed': 'Yes', Spacings: '6, 8' };
    expect(cheapest(search, typed)).toMatchObject([
      { Section: 'W14X145', Spacing: 8, 'Pile length': 42 },
      { Section: 'W14X145', Spacing: 6 },
    ]);
    expect(notesOf(search, typed)).toMatch(/Held as typed.*Embedment 30 ft/);
  });

  test('are taken out of the design that a found wall is applied to', () => {
    const wall = {
      ...withInputs(TWO_TIES, { 'pile width (ft)': 2, Embedment: 30 }),
      supports: [...TWO_TIES.supports].reverse(),
    };
    const search = Object.entries({ Spacings: '7, 9', 'Support depths': '7, 15, 18' });
    const result = finish(searchJob(search, tables.rangesOf(wall), 'pane'));
    const [best] = result.walls;
    expect(design(applyFound(wall, result, best))).toMatchObject({
      Status: 'OK',
      Section: best.section,
      'Pile length': expect.closeTo(best.length, 8),
    });
  });
});

test("a stock section of the user's own keeps its properties", () => {
  const stock = 'Girder(d=24, bf=14, tf=1, tw=0.5)';
  expect(cheapest({}, withInputs(SAND, { 'Stock sections': stock }))).toMatchObject([
    { Section: 'Girder', Ratio: expect.any(Number) },
  ]);
});

test.each([
  [{ Spacings: '6,8' }, SAND, /comma between digits/],
  [{ Spacings: '6 to 10' }, SAND, /three numbers/],
  [{ Spacings: '6, 900' }, SAND, /A value of Spacings is 900 ft/],
  [{ Spacngs: 6 }, SAND, /Did you mean "Spacings"/],
  [{ Least: 'Cost' }, SAND, /Steel price is blank/],
  [{ ...PRICES, Laggings: 'Timber, Precast' }, SAND, /Precast price is blank/],
  [{ 'Support depths': 5 }, SAND, /has no support/],
  [{ 'Support depths': 5 }, TWO_TIES, /list at least that many/],
  [{}, { ...SAND, inputs: { Height: 12 } }, /Spacing is missing/],
  [{ Spacings: '4 to 12 by 0.005' }, SAND, /1,601 layouts.*limit is 1,250/],
  [{ Spacings: '4 to 12 by 0.25' }, withInputs(SAND, { Method: 'p-y' }), /33 layouts.*p-y/],
  [{}, withInputs(SAND, { 'Stock sections': 'W8X18' }), /No wall passes.*Pile bending/],
  [{ Spacings: '8, 9' }, withInputs(SAND, { 'Lagging thickness': 1 }), /No wall.*Lagging bend/],
])('refuses %j', (search, wall, message) => {
  expect(() => cheapest(search, wall)).toThrow(message);
});

test('progress only rises', () => {
  const progress = [...searchJob([['Spacings', '6 to 9 by 1']], tables.rangesOf(SAND), 'cell')];
  expect(progress).toEqual([...progress].sort((a, b) => a - b));
  expect(progress.at(-1)).toBe(1);
});
