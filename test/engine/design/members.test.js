import { DESIGN_LAGGING, SECTION } from '../../../src/functions/library';
import { design, rangesOf, withInputs } from '../../support/design';
import { expectNear } from '../../support/expect';

const wall = {
  inputs: { Height: 5, Spacing: 6 },
  layers: [{ 'Unit weight': 120, Phi: 30 }],
  loads: [{ Type: 'Minimum' }],
};

test('the section chosen has a flange that seats the lagging', () => {
  const { Section } = design(withInputs(wall, { Lagging: 'Precast' }));
  expect(SECTION(Section, 'bf')[0][0]).toBeGreaterThanOrEqual(9);
  expect(design(withInputs(wall, { Section: 'Pipe8STD' })).warnings).toMatch(/no flange/);
});

test('with no adequate section the forces are still returned', () => {
  const result = design(withInputs(wall, { Height: 20, 'Stock sections': 'HP8X36; HP10X42' }));
  expect(result.Status).toMatch(/^NG: no section is adequate; HP10X42/);
  expectNear(result['Moment at excavation'], 6 * ((40 * 20 ** 3) / 6 + (72 * 20 ** 2) / 2), 1e-9);
});

test('the lagging rules stand side by side, with the one used marked', () => {
  const used = DESIGN_LAGGING(...rangesOf(wall)).filter((row) => row[4] === 'Yes');
  expect(used.map(([rule]) => rule)).toEqual(['Caltrans']);
  expectNear(used[0][1], 0.6 * (200 + 72), 1e-9);
});

test('lagging takes an envelope that is above the active pressure', () => {
  const braced = {
    ...withInputs(wall, { Height: 20, 'Apparent pressure': 1200 }),
    supports: [{ Depth: 5 }, { Depth: 14 }],
  };
  expectNear(design(braced)['Lagging pressure'], 0.6 * (1200 + 72), 1e-9);
});

test("one inclined tieback's vertical load is checked against the ground, or said not to be", () => {
  const tied = {
    ...withInputs(wall, { Height: 18, 'Pile width': 2 }),
    supports: [{ Depth: 5, Angle: 30 }],
  };
  expect(design(tied)['Pile bearing']).toBe('Not checked');
  const result = design(withInputs(tied, { 'Skin friction': 100, Embedment: 15 }));
  const allowable = (100 * Math.PI * 2 * result['Design embedment']) / 2;
  expectNear(
    result['Pile bearing ratio'],
    (result['Support 1 horizontal load'] * Math.tan(Math.PI / 6)) / allowable,
    1e-9,
  );
  expect(result.Status).toMatch(/Pile bearing/);
});
