import * as engine from '../../../src/engine/design';
import { recalculate } from '../../../src/hosts/grid/recalculate';
import { layoutOf, valueAt } from './layouts';

jest.mock('../../../src/engine/design', () => {
  const actual = jest.requireActual('../../../src/engine/design');
  return { ...actual, designWall: jest.fn(actual.designWall) };
});

test('the grid lets the page run during a sweep, and text with a unit reaches a function', async () => {
  const designsSeen = new Set();
  const timer = setInterval(() => designsSeen.add(engine.designWall.mock.calls.length));
  const wall = '{"Spacing",8},{"Unit weight","Phi";125,35}';
  const cells = await recalculate(
    layoutOf({
      A1: `=ROWS(SHORING.SWEEP("Height","10 to 15 by 0.01","Status",${wall}))`,
      A2: `=IFERROR(SHORING.SWEEP("Hieght",10,"Status",${wall}),"refused")`,
      A3: '=SHORING.ARCHING(38,"14 in","8 ft")',
    }),
  ).finally(() => clearInterval(timer));
  expect(['A1', 'A2', 'A3'].map((cell) => valueAt(cells, cell))).toEqual([
    502,
    'refused',
    expect.closeTo(0.4375, 9),
  ]);
  expect([...designsSeen].some((count) => count > 0 && count < 501)).toBe(true);
});
