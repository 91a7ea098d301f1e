import { contentAt } from '../../../src/sheets/model/snapshot';
import { startOffice, until } from '../../support/office-host';
import { at } from './layouts';

let office, page, host, workbook, sheet;
beforeAll(async () => {
  office = await startOffice();
});
beforeEach(async () => {
  ({ page, host, workbook } = await office.openAdapter());
  sheet = host.workbook.sheet('Sheet1');
});
afterAll(() => office?.close());

test('lists the sheets and finds the active cell', async () => {
  const other = host.workbook.addSheet('Other');
  other.activate();
  host.workbook.selection = 'C7';
  expect(await workbook.listSheets()).toEqual([
    { id: sheet.id, name: 'Sheet1' },
    { id: other.id, name: 'Other' },
  ]);
  expect(await workbook.activeCell()).toEqual({ sheetId: other.id, row: 6, column: 2 });
  expect(await workbook.readSheet()).toEqual({ id: other.id, name: 'Other', cells: [] });
});

describe('readSheet', () => {
  test('tells constants, formulas, spills and blanks apart', async () => {
    const entries = { B2: "'=1+1", C2: '0', D2: 'FALSE', B3: '=F(1)', C3: '=""', D3: '=G(1)' };
    for (const [address, entry] of Object.entries(entries)) sheet.type(address, entry);
    sheet.finishCalculation([[], [], [null, { value: 5 }, { value: '' }], [null, { value: 6 }]]);

    const { cells } = await workbook.readSheet(sheet.id);
    const read = (address) => contentAt(cells, at(address));
    expect(['A1', 'B2', 'C2', 'D2', 'B3', 'C3', 'D3', 'B4', 'C4'].map(read)).toEqual([
      { value: null },
      { value: '=1+1' },
      { value: 0 },
      { value: false },
      { value: 5, formula: '=F(1)' },
      { value: '', formula: '=""' },
      { value: '#BUSY!', formula: '=G(1)' },
      { value: 6 },
      { value: null },
    ]);
  });

  test('reads a long sheet in bands without losing a row', async () => {
    const rows = [3, 2502, 2503, 5003];
    for (const row of rows) sheet.type(`${row === 3 ? 'B' : 'K'}${row}`, row);
    const { cells } = await workbook.readSheet();
    const found = cells.flatMap((contents, row) =>
      contents ? [[row + 1, contents.at(-1).value]] : [],
    );
    expect(found).toEqual(rows.map((row) => [row, row]));
  });

  test('refuses a huge used range without loading it', async () => {
    sheet.type('A1', 1);
    sheet.type('XFD1048576', 1);
    await expect(workbook.readSheet()).rejects.toThrow(/A1:XFD1048576.*at most 200,000 cells/);
  });

  test('says when the sheet is gone', async () => {
    await expect(workbook.readSheet('{gone}')).rejects.toThrow(/no longer in this workbook/);
  });
});

describe('writeCells', () => {
  test('changes the given cells and no others', async () => {
    for (const address of ['A1', 'B1', 'C1', 'D1']) sheet.type(address, '=OLD()');
    const edits = [
      at('A1', { value: '0012' }),
      at('C1', { value: null }),
      at('D1', { formula: '=2' }),
    ];
    await workbook.writeCells(sheet.id, edits);
    expect(sheet.getRange('A1:D1').formulas).toEqual([['0012', '=OLD()', '', '=2']]);
  });

  test('writes nothing once a landmark has moved', async () => {
    sheet.type('A5', 'Foot');
    const write = (value, foot) =>
      workbook.writeCells(
        sheet.id,
        [at('A1', { value })],
        [at('B1', { value: null }), at(foot, { value: 'Foot' })],
      );
    await write(1, 'A5');
    await expect(write(2, 'A4')).rejects.toThrow(/moved .* nothing was written/);
    expect(sheet.cell('A1').value).toBe(1);
  });

  test('on a protected sheet writes unlocked cells, and nothing if one is locked', async () => {
    sheet.protection.protected = true;
    sheet.cell('A1').locked = false;
    await workbook.writeCells(sheet.id, [at('A1', { value: 1 })]);
    const edits = [at('A1', { value: 2 }), at('A3', { value: 2 })];
    await expect(workbook.writeCells(sheet.id, edits)).rejects.toThrow(/A3 cannot.*Unprotect/);
    expect(sheet.cell('A1').value).toBe(1);
  });
});

describe('onChange', () => {
  const listen = (name) =>
    page.evaluate((key) => {
      window[key] = { calls: 0, stop: window.workbook.onChange(() => window[key].calls++) };
    }, name);
  const calls = (name) => page.evaluate((key) => window[key].calls, name);

  test('fires on an edit, a late result and a switch of sheet, until it is stopped', async () => {
    await listen('kept');
    await listen('stopped');
    await until(() => host.workbook.watched.size === 3);
    await workbook.listSheets();
    const events = [
      () => sheet.type('A1', '=SHORING.ARCHING(38, 1, 8)'),
      () => sheet.finishCalculation([[{ value: 0.375 }]]),
      () => host.workbook.addSheet('Other').activate(),
    ];
    for (const [index, raise] of events.entries()) {
      raise();
      await until(async () => (await calls('kept')) === index + 1);
      await page.evaluate(() => window.stopped.stop());
    }
    expect(await calls('stopped')).toBe(1);
  });

  test('catches up when it began during a cell edit', async () => {
    host.editingCell = true;
    await listen('late');
    await expect(workbook.listSheets()).rejects.toThrow(/Press Enter/);
    host.editingCell = false;
    await until(async () => (await calls('late')) === 1);
    expect(host.workbook.watched.size).toBe(3);
  });
});
