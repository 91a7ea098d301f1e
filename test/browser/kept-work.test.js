import { readFileSync } from 'node:fs';
import { readXlsx } from '../../src/hosts/xlsx/read';
import { foreignFile, GOAL_SEEK_FILE } from '../hosts/xlsx/foreign';
import { paneOf } from '../support/office-host/pane';
import { startWorkbench } from '../support/workbench';

const DESIGN_SHEET = 'test/compatibility/saved/design-sheet-1.xlsx';

let host, bench;
beforeAll(async () => (host = await startWorkbench()));
afterAll(() => host.close());
afterEach(async () => {
  await bench.close();
  expect(bench.problems).toEqual([]);
});

const value = async (address) => (await bench.readCell(address)).value;
const kept = (tab = bench) => tab.page.locator('#kept option').allTextContents();
const whole = () => bench.call('exportWorkbook');
const ownFile = async () => ({ name: 'Own.xlsx', bytes: await foreignFile(GOAL_SEEK_FILE) });

async function press(name) {
  await bench.page.getByRole('button', { name }).click();
  await bench.commandEnded();
}

test('work outlasts a reload, a broken file and the opening of another', async () => {
  bench = await host.open();
  expect(await bench.openFile(DESIGN_SHEET)).not.toMatch(/not opened|Left out/);
  const [name] = await bench.sheetNames();
  const pane = paneOf(bench.page);
  await pane.inStepWith(name);
  await pane.field('Height').fill('14');
  await pane.inStepWith(name);
  await bench.insertRows(3);
  await bench.copySheet();
  const before = await whole();
  await bench.saved();
  await bench.reload();
  expect(await whole()).toEqual(before);
  await pane.waitForValue('Height', '14');
  await bench.page.locator('.grid-drawings svg').first().waitFor({ state: 'attached' });

  const broken = { name: 'Cut.xlsx', bytes: readFileSync(DESIGN_SHEET).subarray(0, 9000) };
  expect(await bench.openFile(broken)).toMatch(/^Cut.xlsx was not opened.* damaged/);
  expect(await whole()).toEqual(before);

  expect(await bench.openFile(await ownFile())).toBe('"design-sheet-1" is kept in the list above.');
  await bench.typeInCell('B2', 5);
  // 2·5³ − 0.25·(10 + 5)³
  expect(await value('B3')).toBe(-593.75);
  const file = await bench.download();
  const { sheets, names } = await readXlsx(file.bytes);
  expect([file.name, sheets.length, names.length]).toEqual(['Own.xlsx', 2, 4]);

  await bench.commandEnded();
  await bench.page.locator('#kept').selectOption({ index: 1 });
  await bench.commandEnded();
  expect(await whole()).toEqual(before);
  bench.page.once('dialog', (dialog) => dialog.accept());
  await press('Delete workbook');
  expect(await kept()).toEqual(['PDH cantilever', expect.stringMatching(/^Own \(/)]);
});

test('a second tab does not save over the first', async () => {
  bench = await host.open({ inTabs: true });
  await bench.openFile(await ownFile());
  await bench.typeInCell('B2', 5);
  await bench.saved();
  const second = await bench.anotherTab();
  expect(await second.sheetNames()).toEqual(['PDH cantilever']);
  await second.page.locator('#kept').selectOption({ index: 1 });
  await second.notice.getByText('It is open in another tab.').waitFor();
  await second.close();
  await bench.reload();
  expect(await value('B3')).toBe(-593.75);
});

test('when the browser cannot save, the page says so and lets no work be replaced', async () => {
  bench = await host.open();
  await bench.page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('The disk is full.', 'QuotaExceededError');
    };
  });
  await bench.renameSheet('North');
  await bench.page.getByText('Not saved: download your work').waitFor();
  const leave = () => window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
  expect(await bench.page.evaluate(leave)).toBe(false);
  expect(await bench.openFile(await ownFile())).toContain('Download it first.');
  expect(await bench.sheetNames()).toEqual(['North']);
  await bench.download();
  await bench.commandEnded();
  await press('New workbook');
  expect(await bench.sheetNames()).toEqual(['PDH cantilever']);
});
