import { issueCopy } from '../../src/hosts/issue-copy';
import { designSheet } from '../../src/sheets/design';
import { readPdhSheet, readSheetDesign } from '../../src/sheets/design/read-back';
import { callCells } from '../../src/sheets/issuing/issued';
import { PDH_EXAMPLE, pdhSheet } from '../../src/sheets/pdh';
import { WALL_TYPES } from '../../src/tables/examples';
import { VERSION } from '../../src/version';
import { closeSheets, openSheet } from '../sheets/live-sheet';
import { cell, sheetLayout } from './xlsx/fixtures';

jest.setTimeout(120_000);
afterEach(closeSheets);

const DATE = new Date(2026, 2, 9);
const STAMP = `Issued 2026-03-09 from SHORING ${VERSION}`;
const inputUnder = ({ row, column }) => ({ row: row + 2, column });
const namesIn = async ({ workbook }) => (await workbook.listSheets()).map(({ name }) => name);

test('a design prints the same with no SHORING call, until an input changes', async () => {
  const sheet = await openSheet(designSheet(WALL_TYPES.find(({ id }) => id === 'tieback').design));
  const height = inputUnder((await sheet.read()).find('Height'));
  await sheet.write({ ...height, formula: '=10+7' }, { row: 0, column: 12, value: 'My note' });
  const live = await sheet.read();

  const { id, name } = await issueCopy(sheet.workbook, sheet.id, DATE);
  const copy = await sheet.read(id);
  expect(name).toBe('Wall 2026-03-09');
  expect(callCells(copy.cells)).toEqual([]);
  expect(readSheetDesign(copy.cells)).toBeUndefined();
  const notice = `${STAMP}. A fixed copy for checking: its results no longer follow its inputs.`;
  expect(copy.text).toBe(live.text.replace(/^SHORING .*format.*$/m, notice));
  expect(copy.cells[height.row][height.column].formula).toBe('=10+7');
  expect(copy.cells[copy.find('Sum').row][4].formula).toMatch(/SUM\(/);
  const { layout } = await sheet.workbook.exportSheet(id);
  expect(layout.charts).toHaveLength(5);
  expect(layout.print.footer).toContain(STAMP);
  expect((await sheet.read()).cells).toEqual(live.cells);

  const blankCohesion = { row: copy.find('Sand').row, column: copy.find('Cohesion').column };
  for (const [place, restored] of [
    [height, 17],
    [blankCohesion, null],
  ]) {
    await sheet.workbook.writeCells(id, [{ ...place, value: 18 }]);
    const changed = await sheet.read(id);
    expect(changed.status).toBe('NG: an input has changed since this copy was issued.');
    expect(changed.under('Design embedment')[0]).toBe('–');
    expect(changed.findAll(/^OK/)).toEqual([]);
    await sheet.workbook.writeCells(id, [{ ...place, value: restored }]);
  }
  expect((await sheet.read(id)).status).toBe(live.status);
});

test("the PDH sheet's embedment does not outlive a change of height", async () => {
  const sheet = await openSheet(pdhSheet(PDH_EXAMPLE));
  const { id } = await issueCopy(sheet.workbook, undefined, DATE);
  const copy = await sheet.read(id);
  expect(copy.under('Theoretical embedment')[0]).toBeCloseTo(19.7338, 4);
  expect(readPdhSheet(copy.cells)).toBeUndefined();
  await sheet.workbook.writeCells(id, [{ ...inputUnder(copy.find('Bank height')), value: 14 }]);
  const changed = await sheet.read(id);
  expect(changed.under('Theoretical embedment')).toEqual(['#N/A']);
  expect(changed.find(/^NG: NOT VALID/)).toBeDefined();
});

test("a user's own sheet is issued too, and watches the other sheets that it reads", async () => {
  const sheet = await openSheet(
    sheetLayout({ name: 'Soil data', cells: [cell('B2', { value: 38 })] }),
  );
  const cells = [
    cell('A2', { formula: "=SHORING.ARCHING('Soil data'!B2,14/12,8)" }),
    cell('A3', { formula: '=2*A2' }),
  ];
  await sheet.workbook.insertSheet(sheetLayout({ cells }));
  const { id } = await issueCopy(sheet.workbook, undefined, DATE);
  const copy = (await sheet.read(id)).cells;
  expect(copy[0][0].value).toContain(STAMP);
  expect(copy[2][0].value).toBeCloseTo(0.875, 9);
  await sheet.write({ row: 1, column: 1, value: 20 });
  expect((await sheet.read(id)).cells[2][0].value).toBe('#N/A');
});

test.each([
  ['=SHORING.ARCHING(38,14,8)', /A1 of "Wall" is #VALUE!/],
  ['=1+1', /has no SHORING formula/],
])('a sheet of %s is refused', async (formula, message) => {
  const sheet = await openSheet(sheetLayout({ cells: [cell('A1', { formula })] }));
  const names = await namesIn(sheet);
  await expect(issueCopy(sheet.workbook, sheet.id, DATE)).rejects.toThrow(message);
  expect(await namesIn(sheet)).toEqual(names);
});

test('a failure leaves the workbook as it was', async () => {
  const sheet = await openSheet(
    sheetLayout({ cells: [cell('A1', { formula: '=SHORING.ARCHING(38,1,8)' })] }),
  );
  const names = await namesIn(sheet);
  sheet.workbook.writeCells = () => Promise.reject(new Error('Refused.'));
  await expect(issueCopy(sheet.workbook, sheet.id, DATE)).rejects.toThrow('Refused.');
  expect(await namesIn(sheet)).toEqual(names);
  expect((await sheet.workbook.readSheet()).id).toBe(sheet.id);
});
