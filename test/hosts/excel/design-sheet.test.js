import { recalculate } from '../../../src/hosts/grid/recalculate';
import { issueCopy } from '../../../src/hosts/issue-copy';
import { designSheet } from '../../../src/sheets/design';
import { readSheetDesign } from '../../../src/sheets/design/read-back';
import { cellAddress, rangeAddress } from '../../../src/sheets/model/address';
import { isMerged, spanOf } from '../../../src/sheets/model/extent';
import { callCells } from '../../../src/sheets/issuing/issued';
import { WALL_TYPES } from '../../../src/tables/examples';
import { startOffice } from '../../support/office-host';
import { SQUARE_PNG } from './layouts';

const design = {
  ...WALL_TYPES.find(({ id }) => id === 'several-tiebacks').design,
  title: { project: '=1+1' },
};
const layout = designSheet(design, {
  firm: 'Example firm',
  logo: SQUARE_PNG,
  inputs: { 'Kp factor': 1 },
});

let office, host, workbook, sheet, traffic;
beforeAll(async () => {
  office = await startOffice();
  ({ host, workbook } = await office.openAdapter());
  traffic = await host.traffic(async () => (sheet = await workbook.insertSheet(layout)));
});
afterAll(() => office?.close());

test('the largest wall type inserts in under 1,500 actions and 400 kB', async () => {
  expect(traffic.actions).toBeLessThan(1500);
  expect(traffic.sent).toBeLessThan(400_000);
  expect(sheet.warning).toBeUndefined();
  const { charts, shapes } = host.workbook.sheet(sheet.id);
  expect([charts.items.length, shapes.items.length]).toEqual([5, 1]);
  expect(readSheetDesign((await workbook.readSheet(sheet.id)).cells).design).toEqual(design);
});

test('every cell of it has its own merge, fill and borders', () => {
  const drawn = host.workbook.sheet(sheet.id);
  const merges = layout.cells.filter(isMerged).map((cell) => rangeAddress(spanOf(cell)));
  expect([...drawn.merges].sort()).toEqual(merges.sort());
  const wrong = layout.cells.filter(({ style = {}, ...cell }) => {
    const { style: found, borders } = drawn.cell(cellAddress(cell));
    const lacksLine = [...'tl'].some((side) => style.border?.includes(side) && !borders[side]);
    return found.fill !== style.fill || found.numberFormat !== style.format || lacksLine;
  });
  expect(wrong).toEqual([]);
});

test('no copy is issued while the sheet calculates', async () => {
  await expect(issueCopy(workbook, sheet.id)).rejects.toThrow(/still being calculated/);
});

describe('once calculated', () => {
  beforeAll(async () => host.workbook.sheet(sheet.id).finishCalculation(await recalculate(layout)));

  test.each(['LeftFooter', 'Formulas'])('a failure at %s leaves no copy', async (action) => {
    host.failOn(action);
    await expect(issueCopy(workbook, sheet.id)).rejects.toThrow(/Excel reported/);
    host.beforeAction = () => {};
    expect(host.workbook.sheetNames).toEqual(['Sheet1', 'Wall']);
    expect(host.workbook.activeSheet.name).toBe('Wall');
  });

  test.each([
    [
      'Automatic',
      /B6 of "Wall" is out of date: it shows "OK.*give "(NG|INCOMPLETE).*Wait a moment/,
    ],
    ['Manual', /B6 of "Wall" is out of date.*set to manual: press F9/],
  ])('old values are not issued in %s mode', async (calculationMode, refusal) => {
    const live = host.workbook.sheet(sheet.id);
    const { row, column } = live.filledCells.find(({ value }) => value === 'Spacing');
    const spacing = live.cell(cellAddress({ row: row + 2, column }));
    const { value } = spacing;
    host.workbook.application = { calculationMode };
    live.type(cellAddress(spacing), 30);
    const outcome = await issueCopy(workbook, sheet.id).catch((error) => error.message);
    live.type(cellAddress(spacing), value);
    host.workbook.application = { calculationMode: 'Automatic' };
    expect(outcome).toMatch(refusal);
    expect(host.workbook.sheetNames).toEqual(['Sheet1', 'Wall']);
  });

  test('the copy holds every spilled value as a constant', async () => {
    const spilled = host.workbook.sheet(sheet.id).filledCells.filter((cell) => cell.spilled);
    expect(spilled.length).toBeGreaterThan(1000);
    const { id } = await issueCopy(workbook, sheet.id, new Date(2026, 2, 9));
    const copy = host.workbook.activeSheet;
    expect([copy.id, copy.name]).toEqual([id, 'Wall 2026-03-09']);
    expect(copy.filledCells.filter((cell) => cell.spilled)).toEqual([]);
    const { cells } = await workbook.readSheet(id);
    expect(callCells(cells)).toEqual([]);
    expect(spilled.map(({ row, column }) => cells[row][column].value)).toEqual(
      spilled.map(({ value }) => value),
    );
  });
});
