import {
  CopySheetCommand,
  InsertColByRangeCommand,
  InsertRowByRangeCommand,
  RemoveRowByRangeCommand,
} from '@univerjs/sheets';
import { createHeadlessWorkbook } from '../../../src/hosts/grid/recalculate';
import { WorkbookError } from '../../../src/hosts/workbook';
import { parseRange, rangeAddress } from '../../../src/sheets/model/address';
import { at, cellsOf, layoutOf, valueAt } from './layouts';

const STYLE = {
  bold: true,
  italic: true,
  size: 12,
  color: '#112233',
  fill: '#FFF9DB',
  align: 'right',
  verticalAlign: 'top',
  wrap: true,
  border: 'tb',
  format: '0.00',
};
const LAYOUT = layoutOf(
  {
    A1: { value: 'Title', columnSpan: 3, style: STYLE },
    A3: { value: 8, validation: { min: 1, message: 'At least 1.' } },
    B3: '=SHORING.ARCHING(38,14/12,A3)',
    D3: { formula: '=SEQUENCE(3,2)*A3', spill: { rows: 4, columns: 2 } },
  },
  {
    rowHeights: { 0: 30 },
    highlights: [{ range: parseRange('B3'), startsWith: 'NG', color: '#AA0000', fill: '#FFEEEE' }],
    pictures: [{ png: '', description: 'Logo', frame: parseRange('F1') }],
    charts: [
      {
        title: 'Load',
        frame: parseRange('A8:F18'),
        series: [{ name: 'Net', x: parseRange('D3:D5'), y: parseRange('E3:E5'), color: '#000000' }],
      },
    ],
  },
);

let workbook;
let id;
beforeEach(async () => {
  workbook = createHeadlessWorkbook();
  ({ id } = await workbook.insertSheet(LAYOUT));
});
afterEach(() => workbook.dispose());

const read = async (address, sheet) => valueAt((await workbook.readSheet(sheet)).cells, address);
const nextChange = () => new Promise((resolve) => workbook.onChange(resolve));

function changeRows(command, startRow, endRow) {
  const range = { startRow, endRow, startColumn: 0, endColumn: 25 };
  workbook.run(command.id, { subUnitId: id, range, direction: 0 });
}

test('a write planned before a row was inserted is refused', async () => {
  const write = (A3) =>
    workbook.writeCells(id, cellsOf({ A3 }), cellsOf({ A1: 'Title', A2: null }));
  await write(9);
  changeRows(InsertRowByRangeCommand, 0, 0);
  await expect(write(10)).rejects.toThrow(/moved .* nothing was written/);
  expect([await read('A3'), await read('A4')]).toEqual([null, 9]);
});

/** The chart's frame, its x cells, the highlight and the print area. */
async function ranges(sheetId = id) {
  const { charts, highlights, print } = (await workbook.exportSheet(sheetId)).layout;
  const [{ frame, series }] = charts;
  return [frame, series[0]?.x, highlights[0]?.range, print.area].map((r) => r && rangeAddress(r));
}

test('a second sheet takes a free name, becomes active and leaves the first alone', async () => {
  const second = await workbook.insertSheet(LAYOUT);
  await workbook.writeCells(second.id, cellsOf({ A3: 7 }));
  expect(second.name).toBe('Wall (2)');
  expect((await workbook.listSheets()).slice(1)).toEqual([{ id, name: 'Wall' }, second]);
  expect((await workbook.activeCell()).sheetId).toBe(second.id);
  // f = 3·b/S
  expect(await read('B3')).toBeCloseTo(3.5 / 7, 12);
  expect(await read('B3', id)).toBeCloseTo(3.5 / 8, 12);
});

test('a read begun between edits sees the last edit calculated', async () => {
  await workbook.writeCells(id, cellsOf({ A3: 5 }));
  const reading = workbook.readSheet();
  await workbook.writeCells(id, cellsOf({ A3: 10 }));
  const { cells } = await reading;
  expect(['A3', 'E5'].map((address) => valueAt(cells, address))).toEqual([10, 60]);
});

test('a constant replaces a formula and keeps the style; null clears', async () => {
  await workbook.writeCells(id, cellsOf({ A1: 2, B3: 0.5, D3: null }));
  const { layout, cells } = await workbook.exportSheet();
  expect(layout.cells[0]).toMatchObject({ value: 2, style: STYLE });
  expect(cells.slice(2)).toEqual([[{ value: 8 }, { value: 0.5 }]]);
});

test('listeners hear of an edit and of a switch of sheet, until they stop', async () => {
  await nextChange();
  const listener = jest.fn();
  const stop = workbook.onChange(listener);
  await workbook.writeCells(id, cellsOf({ A3: 7 }));
  expect(listener).not.toHaveBeenCalled();
  await nextChange();
  expect(listener).toHaveBeenCalledTimes(1);
  stop();
  const switched = nextChange();
  await workbook.activateSheet((await workbook.listSheets())[0].id);
  await switched;
  expect(listener).toHaveBeenCalledTimes(1);
});

test('a failed call keeps its message until the input is mended', async () => {
  await workbook.writeCells(id, cellsOf({ A3: -1, A5: '=IFERROR(SHORING.ARCHING(0,1,8),1)' }));
  expect(await read('B3')).toBe('#VALUE!');
  expect(await workbook.failuresOn(id)).toEqual([
    { sheetId: id, ...at('B3'), message: expect.stringMatching(/^SHORING.ARCHING: S is -1/) },
  ]);
  await workbook.writeCells(id, cellsOf({ A3: 8 }));
  expect(await workbook.failuresOn(id)).toEqual([]);
});

test('a missing sheet or a cell off the sheet is refused, and nothing is written', async () => {
  await expect(workbook.readSheet('gone')).rejects.toThrow(WorkbookError);
  await expect(workbook.writeCells(id, cellsOf({ A3: 1, A9999: 1 }))).rejects.toThrow(/Row 9999/);
  expect(await read('A3')).toBe(8);
});

test('a saved state restores every sheet, and one that cannot be drawn changes nothing', async () => {
  changeRows(InsertRowByRangeCommand, 1, 2);
  const before = await workbook.exportWorkbook();
  const state = JSON.parse(JSON.stringify(workbook.state()));
  await workbook.writeCells(id, cellsOf({ A5: 1 }));
  workbook.restore(state);
  expect(await workbook.exportWorkbook()).toEqual(before);
  expect(() => workbook.restore({ ...state, sheets: [] })).toThrow(/could not be drawn/);
  expect(await workbook.exportWorkbook()).toEqual(before);
});

test('a spill that never settles is refused, and removing it recovers', async () => {
  await workbook.writeCells(id, cellsOf({ A6: '=RANDARRAY(2)+OFFSET(A3,0,0)' }));
  await expect(workbook.readSheet()).rejects.toThrow(/does not finish calculating/);
  await workbook.writeCells(id, cellsOf({ A6: null }));
  expect(await read('A3')).toBe(8);
});

describe('the exported layout', () => {
  test('is the one inserted when nothing was edited', async () => {
    expect((await workbook.exportSheet()).layout).toEqual(LAYOUT);
  });

  test('follows inserted rows and columns', async () => {
    changeRows(InsertRowByRangeCommand, 1, 2);
    const range = { startRow: 0, endRow: 219, startColumn: 1, endColumn: 1 };
    workbook.run(InsertColByRangeCommand.id, { subUnitId: id, range, direction: 3 });
    expect(await ranges()).toEqual(['A10:G20', 'E5:E7', 'C5', 'A1:G22']);
    const { layout, cells } = await workbook.exportSheet();
    expect(layout.cells.filter((cell) => cell.validation || cell.formula)).toMatchObject([
      { ...at('A5'), value: 8, validation: { min: 1 } },
      { ...at('C5'), formula: '=SHORING.ARCHING(38,14/12,A5)' },
      { ...at('E5'), spill: { rows: 4, columns: 2 } },
    ]);
    expect(['E3', 'D3', 'F7'].map((address) => valueAt(cells, address))).toEqual([null, null, 48]);
  });

  test.each([
    [2, 'D4:D6'],
    [3, 'D3:D6'],
    [5, 'D3:D5'],
  ])('after a row is inserted at index %d plots %s, as Excel would', async (row, expected) => {
    changeRows(InsertRowByRangeCommand, row, row);
    expect((await ranges())[1]).toBe(expected);
  });

  test('drops what was deleted', async () => {
    changeRows(RemoveRowByRangeCommand, 2, 4);
    expect(await ranges()).toEqual(['A5:F15', undefined, undefined, 'A1:F17']);
  });

  test('of a copied sheet has the charts and its own results', async () => {
    changeRows(InsertRowByRangeCommand, 1, 1);
    workbook.run(CopySheetCommand.id, { subUnitId: id });
    const copy = (await workbook.listSheets()).at(-1);
    await workbook.writeCells(copy.id, cellsOf({ A4: 10 }));
    expect(await ranges(copy.id)).toEqual(['A9:F19', 'D4:D6', 'B4', 'A1:F21']);
    expect([await read('E6', id), await read('E6', copy.id)]).toEqual([48, 60]);
  });
});
