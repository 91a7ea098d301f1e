// What each sheet prints is compared with its function, called directly with the edited inputs.
import { CHEAPEST, SOLVE_FOR, WALL_SCHEDULE } from '../../src/functions/library';
import { createHeadlessWorkbook } from '../../src/hosts/grid/recalculate';
import { EXPLORE_TEMPLATES } from '../../src/sheets/explore';
import { sensitivitySheet } from '../../src/sheets/explore/sensitivity';
import { positionsIn } from '../../src/sheets/issuing/values-only';
import { contentAt } from '../../src/sheets/model/snapshot';
import {
  LINE_EXAMPLE,
  SEARCH_EXAMPLE,
  SENSITIVITY_EXAMPLE,
} from '../../src/tables/explore/examples';
import { design, rangesOf, withInputs } from '../support/design.js';
import { recordsOf } from '../tables/explore/walls.js';
import { openSheet } from './live-sheet.js';

let workbook;
afterEach(() => workbook.dispose());

/** Inserts a template. `type` fills the cells under band names, and returns what is then printed. */
async function open(file) {
  const layout = EXPLORE_TEMPLATES.find((template) => template.file === file).layout();
  workbook = createHeadlessWorkbook();
  const { id } = await workbook.insertSheet(layout);
  const under = (name) => {
    const { row, column } = layout.cells.find(
      ({ value, style }) => value === name && style.wrap && !style.bold,
    );
    return { row: row + 2, column };
  };
  return async function type(entries, edits = []) {
    await workbook.readSheet(id);
    const typed = Object.entries(entries).map(([name, value]) => ({ ...under(name), value }));
    const placed = edits.map(([old, value]) => {
      const { row, column } = layout.cells.findLast((cell) => cell.value === old);
      return { row, column, value };
    });
    await workbook.writeCells(id, [...typed, ...placed]);
    const { cells } = await workbook.readSheet(id);
    const valuesIn = (range) => positionsIn(range).map((cell) => contentAt(cells, cell).value);
    const printed = valuesIn(layout.print.area);
    expect(printed.filter((value) => /^#[A-Z]/.test(value))).toEqual([]);
    const series = layout.charts.flatMap((chart) => chart.series);
    const plotted = series.map(({ x, y }) => ({ x: valuesIn(x), y: valuesIn(y) }));
    for (const { x, y } of plotted) expect([...x, ...y].every(Number.isFinite)).toBe(true);
    return { printed, status: printed[printed.indexOf('Status') + 1], plotted };
  };
}

test('the search follows its inputs, and prints no wall when it fails', async () => {
  const type = await open('cheapest-wall');
  const search = Object.entries({ ...SEARCH_EXAMPLE.search, Spacings: '6, 7' });
  const wall = withInputs(SEARCH_EXAMPLE.design, { Height: 10 });
  const [best] = recordsOf(CHEAPEST(search, ...rangesOf(wall)));
  const found = await type({ Height: 10, Spacings: '6, 7', Embedment: 40 });
  expect(found.status).toContain(`OK: the best wall is ${best.Section} at ${best.Spacing} ft`);
  expect(found.printed).toContainEqual(expect.closeTo(best.Cost, 6));
  expect(found.printed).toContainEqual(expect.stringMatching(/^1\. Set aside.*Embedment 40 ft/));

  expect((await type({ 'Walls listed': 12 })).status).toMatch(/^NG: a table below has more rows/);
  const failed = await type({ Spacings: '6 to 7' });
  expect(failed.status).toMatch(/^NG: Spacings has "6 to 7"/);
  expect(failed.printed).not.toContain(best.Section);
});

test('the schedule and its elevation follow the stations', async () => {
  const type = await open('wall-line');
  const stations = LINE_EXAMPLE.stations.map((row) => (row[0] === '11+44' ? [1152, 100, 94] : row));
  const options = Object.entries({ ...LINE_EXAMPLE.options, 'Pile types': 2 });
  const piles = recordsOf(WALL_SCHEDULE(stations, ...rangesOf(LINE_EXAMPLE.design), options));
  const { status, printed, plotted } = await type({ 'Pile types': 2 }, [['11+44.00', '11+52']]);
  expect(status).toBe('OK: every pile passes every check.');
  const last = printed.indexOf(`P20 (${piles[19].Type})`);
  const { Height, Section, Length } = piles[19];
  expect(printed.slice(last + 1, last + 6)).toEqual([
    '11+52.00',
    Height,
    Section,
    Length,
    100 - Length,
  ]);
  expect(Math.min(...plotted[0].y)).toBeCloseTo(
    Math.min(...piles.map((p) => p['Tip elevation'])) - 102,
  );

  expect((await type({ Spacing: 4 })).status).toMatch(/^NG: a table below has more rows/);
  const weak = await type({ Spacing: 8, Section: 'W16X31' });
  expect(weak.status).toMatch(/^NG: \d+ of 20 piles fail/);
  expect(weak.printed).toContainEqual(expect.stringMatching(/^NG: Pile /));
  const broken = await type({}, [['10+32.00', '9+00']]);
  expect(broken.status).toMatch(/^NG: Row 2 of stations/);
  expect(broken.printed.filter((value) => /^P\d/.test(value))).toEqual([]);
});

test('a sensitivity sheet has room for the warnings of its solution', async () => {
  const wall = { ...withInputs(SENSITIVITY_EXAMPLE.design, { 'Water behind': 3 }), loads: [] };
  const { read, workbook: opened } = await openSheet(
    sensitivitySheet(wall, SENSITIVITY_EXAMPLE.questions),
  );
  workbook = opened;
  const page = await read();
  const { warnings } = design(withInputs(wall, { Height: parseFloat(page.line('Value')[1]) }));
  expect(warnings.split('\n').length).toBeGreaterThan(3);
  // The height is read back rounded, which moves the figures in a warning.
  const wording = (text) => text.replace(/[\d.,]/g, '');
  for (const warning of warnings.split('\n'))
    expect(wording(page.text)).toContain(wording(warning));
  expect(page.status).toMatch(/^Calculated/);
});

test('the sweep, the grid and the solution follow the wall, and each can be left blank', async () => {
  const type = await open('sensitivity');
  const wall = withInputs(SENSITIVITY_EXAMPLE.design, { Spacing: 5 });
  const ratioAt = (Height) => design(withInputs(wall, { Height }))['Pile bending ratio'];
  const [[, greatest]] = SOLVE_FOR('Height', 4, 20, 'Status', 'OK', ...rangesOf(wall));
  const { printed, plotted } = await type({ Spacing: 5, Over: '900, 7, 9' });
  expect(printed).toContain(`${greatest} ft`);
  expect(printed).toContainEqual(expect.stringMatching(/^NG: Height is 900 ft/));
  expect(printed.filter((value) => Math.abs(value - ratioAt(9)) < 1e-9)).toHaveLength(2);
  expect(plotted[0].x.slice(0, 4)).toEqual([7, 7, 9, 9]);

  expect((await type({ Across: '28 to 38 by 1' })).status).toMatch(/^NG: a table below/);
  const blank = await type({ 'Also vary': null, 'Solve for': null, 'Second result': null });
  expect(blank.status).toMatch(/^Calculated/);
  expect(blank.printed).toContain('OK');
  expect(blank.printed).not.toContain(`${greatest} ft`);
  expect((await type({ Result: 'Moment' })).status).toMatch(/^NG: "Moment" is not a result/);
});
