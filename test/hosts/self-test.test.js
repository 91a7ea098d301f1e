import { createHeadlessWorkbook } from '../../src/hosts/grid/recalculate';
import { selfTest, selfTestReport } from '../../src/hosts/self-test';

jest.setTimeout(120_000);

let workbook, sheets;
beforeEach(async () => {
  workbook = createHeadlessWorkbook();
  sheets = await workbook.listSheets();
  workbook.activeCell = async () => ({ sheetId: sheets[0].id, row: 0, column: 0 });
});
afterEach(async () => {
  expect(await workbook.listSheets()).toEqual(sheets);
  workbook.dispose();
});

test('every step passes in a host that works', async () => {
  const results = await selfTest(workbook, undefined, 0);
  expect(results.filter(({ verdict }) => verdict !== 'OK')).toEqual([]);
  expect(results.map(({ name }) => name)).toContain('Issue');
});

test('a host without the functions fails, and what needs them is not run', async () => {
  const insert = workbook.insertSheet.bind(workbook);
  workbook.insertSheet = async (layout) => {
    if (layout.charts.length > 0) throw new Error('No room.');
    const cells = layout.cells.map((cell) => ({ ...cell, formula: '=NOT_LOADED()' }));
    return insert({ ...layout, cells });
  };
  expect(selfTestReport(workbook, await selfTest(workbook, undefined, 0))).toMatch(
    /FAILED: Functions.*gives #NAME\?, not 0.4375.*not run: Spills.*FAILED: Insert.*No room.*not run: Issue/s,
  );
});
