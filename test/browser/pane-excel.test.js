/** The Design tab through the real office.js, against a stand-in for Excel that does not calculate. */
import { recalculate } from '../../src/hosts/grid/recalculate';
import { cellAddress } from '../../src/sheets/model/address';
import { designSheet } from '../../src/sheets/design';
import { WALL_TYPES } from '../../src/tables/examples';
import { startOffice } from '../support/office-host';
import { paneOf } from '../support/office-host/pane';

const WALL = WALL_TYPES.find(({ id }) => id === 'tieback');
const LAYOUT = designSheet(WALL.design);

function under(symbol) {
  const { row, column } = LAYOUT.cells.find(({ value }) => value === symbol);
  return cellAddress({ row: row + 3, column });
}

let office, host, pane, problems, sheet;
beforeAll(async () => {
  office = await startOffice();
  const opened = await office.open();
  ({ host, problems } = opened);
  pane = paneOf(opened.page);
  await pane.start(WALL.title);
  await pane.insertSheet();
  await pane.inStepWith(LAYOUT.name);
  sheet = host.workbook.sheet(LAYOUT.name);
  // The stand-in leaves even plain formulas at #BUSY! until it is given their results.
  sheet.finishCalculation(await recalculate(LAYOUT));
});
afterAll(() => office?.close());
afterEach(() => expect(problems).toEqual([]));

test('an edit in the pane reaches its cell', async () => {
  expect(sheet.cell(under('H')).value).toBe(WALL.design.inputs.Height);
  await pane.field('Height').fill('16.5');
  await pane.inStepWith(LAYOUT.name);
  expect(sheet.cell(under('H')).value).toBe(16.5);
});

test('what is typed in the pane during a cell edit waits, and both edits are kept', async () => {
  host.editingCell = true;
  await pane.field('Height').fill('17');
  expect(await pane.alert.textContent()).toMatch(/Not on the sheet yet.*Press Enter or Esc/);
  sheet.type(under('S'), 6.5);
  host.editingCell = false;
  await pane.inStepWith(LAYOUT.name);
  expect([sheet.cell(under('H')).value, sheet.cell(under('S')).value]).toEqual([17, 6.5]);
  expect(await pane.field('Spacing').inputValue()).toBe('6.5');
});
