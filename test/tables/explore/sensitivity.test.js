// Every expected value is a separate call of DESIGN, or follows from how the test's function is built.
import { finish } from '../../../src/engine/explore/job';
import { findCrossings } from '../../../src/engine/explore/solve';
import { SOLVE_FOR, SWEEP, SWEEP_GRID } from '../../../src/functions/library';
import { readList } from '../../../src/tables/explore/lists';
import { design, rangesOf, withInputs } from '../../support/design.js';
import { SAND, TIED, TWO_TIES } from './walls.js';

const STOCK = withInputs(SAND, { Section: 'HP12X53' });
const sweep = (input, values, results, wall) => SWEEP(input, values, results, ...rangesOf(wall));
const solve = (question, wall) => Object.fromEntries(SOLVE_FOR(...question, ...rangesOf(wall)));
const withRow = (wall, table, entries) => ({
  ...wall,
  [table]: [{ ...wall[table][0], ...entries }],
});

test.each([
  ['6, 7 or 8', [6, 7, 8]],
  ['6,7,8', [6, 7, 8]],
  ['1,5; 2,5', [1.5, 2.5]],
  ['0.1 to 0.3 by 0.1, 1', [0.1, 0.2, 0.3, 1]],
  ['18 to 24 in by 6', ['18 in', '24 in']],
  [
    [[0], [5], [null], [0]],
    [0, 5],
  ],
])('reads the list %j', (range, items) => {
  expect(readList(range, 'values')).toEqual(items);
});

describe('SWEEP', () => {
  test.each([
    ['Height', 10, withInputs(TIED, { Height: 10 })],
    ['method', 'Alternate', withInputs(TIED, { Method: 'Alternate' })],
    ['phi of layer 1', 30, withRow(TIED, 'layers', { Phi: 30 })],
    ['Value of load 1', 200, withRow(TIED, 'loads', { Value: 200 })],
    ['Support 1 depth', 3, withRow(TIED, 'supports', { Depth: 3 })],
  ])('varies %s as DESIGN would', (input, value, changed) => {
    const expected = design(changed);
    const [header, row] = sweep(input, [[value]], [['max moment', 'Section']], TIED);
    expect(header.slice(1)).toEqual(['Max moment (ft-lb)', 'Section', 'Status', 'Warnings']);
    const { Section, Status, warnings } = expected;
    expect(row).toEqual([
      value,
      expected['Max moment'],
      Section,
      Status,
      warnings.replaceAll('\n', ' '),
    ]);
    expect(expected['Max moment']).not.toBe(design(TIED)['Max moment']);
  });

  test('a point that fails says why, and the others stand', () => {
    const rows = sweep('Depth of support 1', '5, 18, 25, 400', 'Max moment', TIED).slice(1);
    expect(rows.map(([, moment]) => typeof moment)).toEqual(['number', ...Array(3).fill('string')]);
    expect(rows.map((row) => row[2])).toEqual([
      'OK',
      expect.stringMatching(/^NG: The support is too low/),
      expect.stringMatching(/^NG: .*above the excavation/),
      expect.stringMatching(/^NG: .*at most 300 ft/),
    ]);
  });

  test('a point that passes still shows its warnings, and those of reading the wall', () => {
    const wall = withRow(SAND, 'layers', { 'Unit weight': 190 });
    const [, [, , , wet], [, , , dry]] = sweep('Water behind', '3, 200', 'Section', wall);
    expect(wet).toMatch(/Unit weight.*Seepage/);
    expect(dry).toMatch(/Unit weight/);
    expect(dry).not.toMatch(/Seepage/);
  });

  test('0 is shown as blank where it does not mean zero', () => {
    const rows = sweep('Hole diameter', '0, 30', 'Section', SAND);
    expect(rows.map(([value]) => value)).toEqual(['Hole diameter (in)', 'blank', 30]);
  });

  test.each([
    ['Hieght', '5', 'Status', /Did you mean "Height"/],
    ['Phi', '30', 'Status', /Did you mean "Phi of layer 1"/],
    ['Phi of layer 2', '30', 'Status', /There is no Phi of layer 2/],
    ['Units', 'SI', 'Status', /cannot be varied/],
    ['Height', '10', 'Max momant', /Did you mean "Max moment"/],
    ['Height', null, 'Status', /values is blank/],
    ['Height', '1 to 300 by 0.0001', 'Status', /limit is 2000/],
  ])('refuses %s, %s, %s', (input, values, result, message) => {
    expect(() => sweep(input, values, result, SAND)).toThrow(message);
  });

  test('a p-y sweep too slow for a cell is refused before it starts', () => {
    const grid = ['Height', '5 to 20 by 0.1', 'Method', 'Conventional, p-y', 'Section'];
    expect(() => SWEEP_GRID(...grid, ...rangesOf(SAND))).toThrow(/302 points.*p-y/);
  });
});

test('SWEEP_GRID never shows a bare value for a wall that fails', () => {
  const grid = (result) =>
    SWEEP_GRID('Height', '7, 14', 'Spacing', [[6, 8]], result, ...rangesOf(STOCK));
  const at = (Height, Spacing) => design(withInputs(STOCK, { Height, Spacing }));
  const [header, low, high] = grid('Pile length');
  expect(header).toEqual(['Pile length (ft): Height (ft) down, Spacing (ft) across', 6, 8]);
  expect(low).toEqual([7, at(7, 6)['Pile length'], at(7, 8)['Pile length']]);
  expect(high[2]).toMatch(/^NG: Pile bending.*; gives \d/);
  expect(grid('Pile bending ratio')[2][2]).toBe(at(14, 8)['Pile bending ratio']);
});

describe('SOLVE_FOR', () => {
  test.each([
    ['Conventional', STOCK, 5, 20],
    ['p-y', withInputs(SAND, { Method: 'p-y', Section: 'HP12X53', 'Hole diameter': 30 }), 4, 16],
    ['Free earth', withInputs(TIED, { Section: 'HP12X53' }), 12, 40],
    ['Apparent pressure', withInputs(TWO_TIES, { Section: 'HP12X53' }), 22, 45],
  ])('the greatest height that an HP12X53 holds: %s', (_, wall, low, high) => {
    const found = solve(['Height', low, high, 'Status', 'OK'], wall);
    expect(found['Found as']).toBe('Greatest value that gives OK');
    expect(found['Just beyond']).not.toContain('(1.00)');
    expect(design(withInputs(wall, { Height: found.Value })).Status).toBe('OK');
    expect(design(withInputs(wall, { Height: found.Value + 2e-4 })).Status).toMatch(/^NG/);
  });

  test('the warnings are those of the wall that it finds', () => {
    const wall = withInputs(STOCK, { 'Water behind': 6 });
    const warningsAt = (Height) => {
      const target = design(withInputs(wall, { Height }))['Max moment'];
      return Object.values(solve(['Height', 4, 20, 'Max moment', target], wall)).join();
    };
    expect(warningsAt(9)).toContain('Seepage');
    expect(warningsAt(5)).not.toContain('Seepage');
  });

  test('the least friction angle that will do', () => {
    const wall = withInputs(STOCK, { Height: 9 });
    const { Value } = solve(['Phi of layer 1', 25, 45, 'Status', 'OK'], wall);
    const statusAt = (Phi) => design(withRow(wall, 'layers', { Phi })).Status;
    expect([statusAt(Value), statusAt(Value - 2e-4)]).toEqual(['OK', expect.stringMatching(/^NG/)]);
  });

  test('finds the input that a result was made from', () => {
    const target = design(withInputs(STOCK, { Height: 8.37 }))['Max deflection'];
    expect(solve(['Height', 4, 20, 'Max deflection', target], STOCK)).toMatchObject({
      Value: expect.closeTo(8.37, 7),
      'Found as': 'Root',
      Status: 'OK',
    });
  });

  test('lists both depths of a support that give one moment', () => {
    const wall = withInputs(TIED, { Section: 'HP14X89' });
    const momentAt = (Depth) => design(withRow(wall, 'supports', { Depth }))['Max moment'];
    const found = solve(['Depth of support 1', 1, 12.5, 'Max moment', momentAt(9)], wall);
    expect(found.Value).toBeCloseTo(9, 6);
    expect(momentAt(found['Other value 1']) / momentAt(9)).toBeCloseTo(1, 6);
  });

  test.each([
    [['Spacing', 5, 9, 'Lagging thickness', 3.5], SAND, /never 3.5.*jumps from 3 to 4 at Spacing/],
    [['Height', 5, 8, 'Max moment', 1e9], SAND, /never 1000000000.*runs from/],
    [['Height', 4, 6, 'Status', 'OK'], STOCK, /OK all the way.*Widen it/],
    [['Height', 15, 20, 'Status', 'OK'], STOCK, /never OK.*Pile bending/],
    [['Depth of support 1', 10, 19, 'Max moment', 1], TIED, /never 1 /],
    [['Height', 5, 900, 'Status', 'OK'], STOCK, /high \(Height\) is 900 ft/],
    [['Height', 9, 5, 'Status', 'OK'], STOCK, /must be above low/],
    [['Height', 5, 9, 'Max moment', '50 kip-ft'], STOCK, /give one with no unit/],
    [['Height', 5, 9, 'Section', 3], STOCK, /not a number anywhere/],
    [['Method', 1, 2, 'Status', 'OK'], STOCK, /not a number, so/],
  ])('returns no jump or limit for %j', (question, wall, message) => {
    expect(() => solve(question, wall)).toThrow(message);
  });

  test('gives its reason as text when asked to', () => {
    expect(SOLVE_FOR('Height', 4, 6, 'Status', 'OK', ...rangesOf(STOCK), true)).toEqual([
      [expect.stringMatching(/^NG: Status is OK all the way/)],
    ]);
  });

  test('a root is found beside a stretch with no answer in the same step', () => {
    const side = (x) => (x > 0.51 && x < 0.52 ? 'none' : Math.sign(x - 0.525));
    const { crossings } = finish(findCrossings((x) => x, side, [0, 1], 'lowest'));
    expect(crossings.map(([{ x }]) => x.toFixed(6))).toEqual(
      expect.arrayContaining(['0.510000', '0.520000', '0.525000']),
    );
  });
});
