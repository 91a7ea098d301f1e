/** The Design tab and the sheets of the workbench, whose grid calculates. */
import { formatNumber } from '../../src/engine/model/units';
import { cellAddress } from '../../src/sheets/model/address';
import { filledCells, findText } from '../../src/sheets/model/snapshot';
import { WALL_TYPES } from '../../src/tables/examples';
import { design, withInputs } from '../support/design';
import { until } from '../support/office-host';
import { paneOf } from '../support/office-host/pane';
import { startWorkbench } from '../support/workbench';

const WALL = WALL_TYPES.find(({ id }) => id === 'caltrans-cantilever');

let host, bench, pane;
beforeAll(async () => {
  host = await startWorkbench();
  bench = await host.open();
  pane = paneOf(bench.page);
});
afterAll(() => host.close());
afterEach(async () => {
  // The grid recalculates every sheet at each edit, so those left behind would slow the next test.
  const [first, ...added] = await bench.call('listSheets');
  for (const { id } of added) await bench.call('discardSheet', id, first.id);
  expect(bench.problems).toEqual([]);
});

const cells = async (name) => (await bench.readSheet(name)).cells;
const value = async (address) => (await bench.readCell(address)).value;

/** The cell under a symbol, its name and its unit. */
async function under(symbol) {
  const { row, column } = findText(await cells(), symbol);
  return cellAddress({ row: row + 3, column });
}

/** The sheet and the pane both give the engine's embedment for the wall with these inputs. */
async function expectBothToGive(inputs) {
  const expected = design(withInputs(WALL.design, inputs))['Design embedment'];
  await pane.summary.getByText(`${formatNumber(expected)} ft`).waitFor();
  expect(filledCells(await cells()).some((cell) => Math.abs(cell.value - expected) < 1e-9)).toBe(
    true,
  );
}

async function insert(name) {
  await pane.start(WALL.title);
  await pane.button('Title block').click();
  await pane.field('Wall').fill(name);
  await pane.insertSheet();
  await pane.inStepWith(name);
}

test('the pane opens on the PDH sheet, agrees with it both ways, and continues from it', async () => {
  await pane.inStepWith('PDH cantilever');
  // PDH Course G112, Example 3: 1.3 × 19.73 ft.
  await pane.summary.getByText('25.65 ft').waitFor();
  await pane.field('Bank slope').fill('4');
  await pane.field('Section').fill('W14X120');
  await pane.inStepWith('PDH cantilever');
  await bench.typeInCell(await under('H'), 11);
  await pane.waitForValue('Bank height', '11');
  const embedment = `${formatNumber(await value(await under('Yd')))} ft`;
  const ratio = Math.max(
    (await value(await under('Zxmin'))) / 212,
    (await value(await under('Di'))) / 2,
  );
  expect(await value(await under('S'))).toBe(4);
  expect(await pane.summary.textContent()).toContain(
    `${embedment}SectionW14X120Ratio${ratio.toFixed(2)}`,
  );

  await pane.button('Continue as a full design').click();
  expect(await pane.field('Method').inputValue()).toBe('PDH');
  expect(await pane.source.textContent()).toMatch(/^Draft/);
  await pane.summary.getByText(embedment).waitFor();
});

test('edits go both ways, also after rows are inserted and the sheet is renamed and copied', async () => {
  await insert('East');
  await expectBothToGive({});
  await bench.insertRows(2, 3);
  await bench.renameSheet('North wall');
  await pane.inStepWith('North wall');
  await pane.field('Height').fill(`10'-6"`);
  await pane.inStepWith('North wall');
  expect(await value(await under('H'))).toBe(`10'-6"`);
  await expectBothToGive({ Height: 10.5 });

  const copy = await bench.copySheet();
  await pane.inStepWith(copy);
  await bench.typeInCell(await under('H'), 9);
  await pane.waitForValue('Height', '9');
  await expectBothToGive({ Height: 9 });
  await bench.activateSheet('North wall');
  await pane.waitForValue('Height', `10'-6"`);
});

test('a switch of units on a sheet converts its cells', async () => {
  await insert('Metric');
  await pane.field('Units').selectOption('SI');
  await pane.inStepWith('Metric');
  expect(await value(await under('H'))).toBe(3.6576);
  const metres = 0.3048 * design(WALL.design)['Design embedment'];
  expect(filledCells(await cells()).some((cell) => Math.abs(cell.value - metres) < 1e-4)).toBe(
    true,
  );
});

test('a formula is marked, and is overwritten only when the user agrees', async () => {
  await insert('Formula');
  const address = await under('H');
  await bench.typeInCell(address, '=5+6');
  await pane.root.getByText(`Formula in ${address}: =5+6`).waitFor();
  await pane.field('Height').fill('9');
  await pane.alert.filter({ hasText: `overwrite your formula in ${address}` }).waitFor();
  await pane.button('Undo changes').click();
  expect(await pane.field('Height').inputValue()).toBe('11');
  expect(await bench.readCell(address)).toEqual({ value: 11, formula: '=5+6' });

  await pane.field('Height').fill('9');
  await pane.button('Overwrite formula').click();
  await pane.inStepWith('Formula');
  expect(await bench.readCell(address)).toEqual({ value: 9 });
});

test('a change that does not fit is offered a new sheet', async () => {
  await insert('Full');
  for (let count = 0; count < 12; count++) await pane.button('Add load').click();
  await pane.button('Put on a new sheet').click();
  await pane.inStepWith('Full (2)');
  expect(filledCells(await cells()).filter((cell) => cell.value === 'Uniform')).toHaveLength(12);
  expect(await pane.alert.count()).toBe(0);
});

test('a draft is kept when the user goes to another sheet', async () => {
  await insert('Left');
  await pane.start(WALL.title);
  await pane.field('Height').fill('7.25');
  await bench.activateSheet('PDH cantilever');
  await pane.inStepWith('PDH cantilever');
  await pane.button('Show draft').click();
  expect(await pane.field('Height').inputValue()).toBe('7.25');
});

test('names stay text, in the pane and on the sheet', async () => {
  await insert('<b>x');
  await pane.field('Project').fill('=1+1');
  await pane.field('Name of layer 1').fill('<b>Fill</b>');
  await pane.inStepWith('<b>x');
  expect([findText(await cells(), '=1+1'), findText(await cells(), '<b>Fill</b>')]).toEqual([
    expect.anything(),
    expect.anything(),
  ]);
  await pane.root.locator('svg text', { hasText: '<b>Fill</b>' }).waitFor();
  expect(await pane.root.locator('b').count()).toBe(0);
});

test('an issued copy has what was just typed, and no SHORING call', async () => {
  await insert('Issue');
  const before = await bench.sheetNames();
  await pane.field('Height').fill('9');
  await pane.button('Issue a copy').click();
  await pane.source.getByText('Not the active sheet').waitFor();
  const copy = await bench.readSheet();
  expect(before).not.toContain(copy.name);
  expect(filledCells(copy.cells).filter(({ formula }) => /SHORING\./i.test(formula))).toEqual([]);
  await expectBothToGive({ Height: 9 });
});

test("the active sheet is the one issued, though the form shows another's design", async () => {
  await pane.openTab('Wall line');
  await pane.button('Insert live sheet').click();
  await pane.openTab('Design');
  await until(async () => (await bench.readSheet()).name === 'Wall line');
  await pane.button('Issue a copy').click();
  await until(async () => /^Wall line \d{4}-/.test((await bench.readSheet()).name));
});
