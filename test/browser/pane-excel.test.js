/** The Design tab through the real office.js, against a stand-in for Excel that does not calculate. */
import { recalculate } from '../../src/hosts/grid/recalculate';
import { cellAddress } from '../../src/sheets/model/address';
import { designSheet } from '../../src/sheets/design';
import { WALL_TYPES } from '../../src/tables/examples';
import { startOffice, until } from '../support/office-host';
import { paneOf } from '../support/office-host/pane';

const WALL = WALL_TYPES.find(({ id }) => id === 'tieback');
const LAYOUT = designSheet(WALL.design);

function under(symbol) {
  const { row, column } = LAYOUT.cells.find(({ value }) => value === symbol);
  return cellAddress({ row: row + 3, column });
}

let office, page, host, pane, problems, sheet;
beforeAll(async () => {
  office = await startOffice();
  const opened = await office.open();
  ({ page, host, problems } = opened);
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

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

test('a change reads only the inputs, and the pane says that it is behind until it has', async () => {
  const { received } = await host.traffic(async () => {
    const answer = host.fallSilent();
    sheet.type(under('H'), 14);
    await pane.source.getByText('Results may be old').waitFor();
    await until(() => pane.summary.evaluate((box) => getComputedStyle(box).opacity < 0.5));
    answer({ answersOld: true });
    await pane.waitForValue('Height', '14');
    await pane.inStepWith(LAYOUT.name);
  });
  expect(received).toBeLessThan(20_000);
});

test('a closed pane reads nothing, and catches up when it is opened', async () => {
  await host.showPane(false);
  await pause(200);
  const { batches } = await host.traffic(() => (sheet.type(under('H'), 13), pause(500)));
  expect(batches).toBe(0);
  await host.showPane(true);
  await pane.waitForValue('Height', '13');
});

test('a sheet that is too large to read is not asked for again and again', async () => {
  const large = host.workbook.addSheet('Data');
  for (const corner of ['A1', 'Z9000']) large.type(corner, 1);
  large.activate();
  await pane.source.getByText('Not the active sheet').waitFor();
  await pause(300);
  expect((await host.traffic(() => pause(1500))).batches).toBe(0);
  sheet.activate();
});

test('the pane says which chart an insert lacks', async () => {
  host.failOn('HasDataLabels');
  await pane.insertSheet();
  await pane.root.getByText(/it lacks: the chart "Section"/).waitFor();
  host.beforeAction = () => {};
});

test("the self-test's report names the host, and is copied though the clipboard is denied", async () => {
  host.workbook.application.calculationMode = 'Manual';
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Denied.'));
    window.addEventListener(
      'copy',
      (event) => (window.copied = event.clipboardData.getData('text')),
    );
  });
  await pane.openTab('Tools');
  await pane.root.getByRole('button', { name: /^Self-test/ }).click();
  await pane.button('Run the self-test').click();
  await pane.button('Copy the report').click();
  await pane.root.getByText('Copied.').waitFor();
  expect(await page.evaluate(() => window.copied)).toMatch(
    /Excel on PC, build \d.*ExcelApi 1\.12.*FAILED: Calculation.*It is manual/s,
  );
});

test('the pane opens though its first request is never answered, and reads when it can', async () => {
  let answer;
  ({ page, host, problems } = await office.open({
    async prepare(opening) {
      answer = opening.host.fallSilent();
      await opening.page.clock.install();
    },
  }));
  pane = paneOf(page);
  await pane.ready();
  await page.clock.fastForward(11_000);
  await pane.source.getByText('The active sheet is not read').waitFor();
  answer();
  await until(async () => {
    await page.clock.fastForward(11_000);
    return pane.source.getByText('Insert it to keep it').isVisible();
  });
});
