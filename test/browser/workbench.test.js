import JSZip from 'jszip';
import { cellAddress, parseRange } from '../../src/sheets/model/address';
import { PDH_EXAMPLE, pdhSheet } from '../../src/sheets/pdh';
import { cellsOf, layoutOf } from '../hosts/grid/layouts';
import { startWorkbench } from '../support/workbench';

const LAYOUT = pdhSheet(PDH_EXAMPLE);

/** The cell under a symbol, its name and its unit, after `inserted` rows went in above. */
function under(symbol, inserted = 0) {
  const { row, column } = LAYOUT.cells.find(({ value }) => value === symbol);
  return cellAddress({ row: row + 3 + inserted, column });
}

/** Y for the example's soil at another height: bisection on the equations of PDH Course G112. */
function embedment(H) {
  const [N, P, k] = [72 * H * 8.25, ((100 / 3) * 8.25 * H * H) / 2, 300 * 2.42];
  let [low, high] = [H, 3 * H];
  while (high - low > 1e-10) {
    const Y = (low + high) / 2;
    const R = (k * Y * Y) / 2;
    const Q = R - N - P;
    const Z = (2 * Q) / (k * (H + 2 * Y));
    const moment = N * (H / 2 + Y) + P * (H / 3 + Y) - (R * Y) / 3 + (Q * Z) / 3;
    [low, high] = moment > 0 ? [Y, high] : [low, Y];
  }
  return low;
}

let host;
let bench;
beforeAll(async () => (host = await startWorkbench()));
afterAll(() => host.close());
beforeEach(async () => (bench = await host.open()));
afterEach(async () => {
  await bench.close();
  expect(bench.problems).toEqual([]);
});

const value = async (address) => (await bench.readCell(address)).value;
const chart = () => bench.page.locator('.grid-drawings svg').first();
const chartLine = () => chart().locator('[data-series]').first().getAttribute('d');

/** Whether the page would ask before closing. */
const warnsOnLeaving = () =>
  bench.page.evaluate(() => !window.dispatchEvent(new Event('beforeunload', { cancelable: true })));

test('typing a height changes the embedment and the sketch; undo restores them', async () => {
  expect(await bench.sheetNames()).toEqual([LAYOUT.name]);
  expect(await value(under('Y'))).toBeCloseTo(19.73, 2); // As published.
  const before = await chartLine();
  await bench.typeInCell(under('H'), 15);
  expect(await value(under('Y'))).toBeCloseTo(embedment(15), 6);
  expect(await chartLine()).not.toBe(before);
  await bench.page.keyboard.press('ControlOrMeta+z');
  expect(await value(under('Y'))).toBeCloseTo(19.73, 2);
  expect(await chartLine()).toBe(before);
});

test('the download holds the edits, the inserted rows and the chart', async () => {
  expect(await warnsOnLeaving()).toBe(false);
  const [box, line] = [await chart().boundingBox(), await chartLine()];
  await bench.insertRows(2, 2);
  await bench.renameSheet('North wall');
  await bench.readSheet();
  expect((await chart().boundingBox()).y).toBeGreaterThan(box.y + 30);
  expect(await chartLine()).toBe(line);
  await bench.typeInCell(under('H', 2), 10);

  const { name, bytes } = await bench.download();
  expect(name).toBe('North wall.xlsx');
  const zip = await JSZip.loadAsync(bytes);
  const part = (pattern) => zip.file(pattern)[0].async('string');
  const cell = new RegExp(`<c r="${under('Y', 2)}".*?<f.*?>(.*?)</f><v>(.*?)</v>`);
  const [, formula, cached] = cell.exec(await part(/worksheets\/sheet\d+\.xml$/));
  expect(formula).toContain('_xldudf_SHORING_GOALSEEK_EMBED(');
  expect(formula.replaceAll('$', '')).toContain(under('H', 2));
  expect(Number(cached)).toBeCloseTo(embedment(10), 6);
  const { x } = LAYOUT.charts[0].series[0];
  expect(await part(/charts\/chart\d+\.xml$/)).toContain(`$${x.row + 3}:`);
  expect(await warnsOnLeaving()).toBe(false);
});

test('a copy calculates on its own', async () => {
  await bench.copySheet();
  await bench.typeInCell(under('H'), 10);
  expect(await value(under('Y'))).toBeCloseTo(embedment(10), 6);
  const line = await chartLine();
  await bench.activateSheet(LAYOUT.name);
  expect(await value(under('Y'))).toBeCloseTo(19.73, 2);
  expect(await chartLine()).not.toBe(line);
});

test('a download holds every sheet', async () => {
  await bench.call('insertSheet', layoutOf({ A1: 1 }, { name: 'Unrelated' }));
  await bench.call('insertSheet', layoutOf({ A1: `='${LAYOUT.name}'!${under('Y')}` }));
  expect(await value('A1')).toBeCloseTo(19.73, 2);
  const zip = await JSZip.loadAsync((await bench.download()).bytes);
  const sheets = (await zip.file('xl/workbook.xml').async('string')).match(/<sheet [^>]*>/g);
  expect(sheets.map((tag) => /name="(.*?)"/.exec(tag)[1])).toEqual([
    LAYOUT.name,
    'Unrelated',
    'Wall',
  ]);
});

/** Univer connects some of its events 3 s after it starts. This keeps the page short of that. */
function holdBackSlowTimers() {
  const schedule = window.setTimeout;
  window.setTimeout = (run, ms, ...args) => (ms >= 3000 ? 0 : schedule(run, ms, ...args));
}

test('a failed call says why from the first moment, and text stays text', async () => {
  await bench.page.addInitScript(holdBackSlowTimers);
  await bench.reload();
  const contents = { A1: { value: '=1+1' }, A2: '<b>', B2: '=SHORING.ARCHING(38,14,8)' };
  await bench.call('insertSheet', layoutOf(contents));
  await bench.typeInCell('B4', '=SHORING.ARCHING(A2,1,8)');
  expect(await value('B4')).toBe('#VALUE!');
  expect(await bench.readCell('A1')).toEqual({ value: '=1+1' });
  expect(await bench.message.textContent()).toMatch(/^B2: SHORING.ARCHING: .*inches/);
  await bench.selectCell('B4');
  await bench.message.getByText('B4: SHORING.ARCHING: phi is "<b>"').waitFor();
  expect(await bench.call('activeCell')).toMatchObject({ row: 3, column: 1 });
});

test('validation refuses a typed value, and a picture fills its frame', async () => {
  const png = (await bench.page.locator('#download').screenshot()).toString('base64');
  const pictures = [{ png, description: 'Logo', frame: parseRange('C2:D4') }];
  const contents = { A1: { value: 'US', validation: { list: ['US', 'SI'] } } };
  await bench.call('insertSheet', layoutOf(contents, { pictures }));
  const logo = await bench.page.getByAltText('Logo').boundingBox();
  expect(logo).toMatchObject({ width: 2 * 80, height: 3 * 18 });
  await bench.typeInCell('A1', 'SI');
  await bench.typeInCell('A1', 'cubits');
  await bench.page.getByText('Choose from the list: US, SI.').first().waitFor();
  expect(await value('A1')).toBe('SI');
});

test('drawings stay over their cells when the grid is zoomed', async () => {
  const canvas = await bench.page.locator('canvas:has(+ .grid-drawings)').boundingBox();
  const before = await chart().boundingBox();
  await bench.page.evaluate(() => void window.workbook.api.getActiveSheet().worksheet.zoom(0.5));
  await bench.page.locator('.grid-drawings > [style*="scale(0.5)"]').waitFor({ state: 'attached' });
  const after = await chart().boundingBox();
  expect(after.width).toBeCloseTo(before.width / 2, 0);
  expect(after.x - canvas.x).toBeCloseTo((before.x - canvas.x) / 2, 0);
  expect(after.y - canvas.y).toBeCloseTo((before.y - canvas.y) / 2, 0);
});

test('a write is refused during a cell edit, and leaves the keyboard in the pane', async () => {
  const { id } = await bench.readSheet();
  const write = () => bench.call('writeCells', id, cellsOf({ [under('H')]: 10 }));
  await bench.selectCell(under('B'));
  await bench.page.keyboard.type('7');
  await expect(write()).rejects.toThrow(/Press Enter or Esc/);
  await bench.page.keyboard.press('Escape');

  const field = bench.pane.getByLabel('Bank height');
  await field.click();
  await write();
  expect(await value(under('Y'))).toBeCloseTo(embedment(10), 6);
  await bench.pane.getByRole('img', { name: /10 ft high/ }).waitFor();
  await bench.page.keyboard.press('ControlOrMeta+a');
  await bench.page.keyboard.press('Backspace');
  await bench.page.keyboard.type('11');
  expect(await field.inputValue()).toBe('11');
  expect(await value(under('B'))).toBe(8.25);
});

test('the pane inserts a second sheet, and Undo does not take it apart', async () => {
  await bench.pane.getByRole('button', { name: 'Insert sheet' }).click();
  await bench.page
    .getByRole('tablist', { name: 'Sheet tabs' })
    .getByText(`${LAYOUT.name} (2)`, { exact: true })
    .waitFor();
  await bench.selectCell('A1');
  await bench.page.keyboard.press('ControlOrMeta+z');
  await bench.typeInCell(under('H'), -1);
  await bench.page
    .getByText(/^H must be/)
    .first()
    .waitFor();
  expect(await value(under('Y'))).toBeCloseTo(19.73, 2);
});

test('the pane is 360 px wide and narrows to 320', async () => {
  const width = async () => (await bench.pane.boundingBox()).width;
  const splitter = bench.page.getByRole('separator', { name: 'Task pane width' });
  expect(await width()).toBe(360);
  await splitter.hover();
  await bench.page.mouse.down();
  await bench.page.mouse.move(1390, 400);
  await bench.page.mouse.up();
  expect(await width()).toBe(320);
  await splitter.press('ArrowLeft');
  expect(await width()).toBe(340);
});
