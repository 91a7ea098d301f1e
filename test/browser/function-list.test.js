import { downloadSizes } from '../../bench/sizes';
import { readDist, startOffice, until } from '../support/office-host';
import { paneOf } from '../support/office-host/pane';

/** The pinned office.js is older than ExcelApi 1.20, so its one call is added before the page starts. */
const NEWER_EXCEL = `Office.onReady(() => {
  const { requirements } = Office.context;
  const isSupported = requirements.isSetSupported.bind(requirements);
  requirements.isSetSupported = (name, version) => version === '1.20' || isSupported(name, version);
  Excel.CustomFunctionManager.setVisibility = (options) => void (window.listed = options);
});`;

let office;
beforeAll(async () => {
  office = await startOffice();
});
afterAll(() => office?.close());

test('the pane loads what its budget counts, and lists every function on request', async () => {
  const { page, problems } = await office.open({ entry: NEWER_EXCEL + readDist('addin/main.js') });
  const pane = paneOf(page);
  await pane.ready();
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname.slice(1)),
  );
  const counted = downloadSizes().flatMap(({ files }) => files.filter((f) => f.endsWith('.js')));
  expect(fetched.filter((name) => /^(addin|functions)/.test(name)).sort()).toEqual(counted.sort());

  const hidden = () => page.evaluate(() => window.listed.hide);
  expect(await hidden()).toContain('LAGGING_CHI');
  await pane.openTab('Tools');
  await page.getByText('Function reference').click();
  await page.getByRole('checkbox', { name: /List all/ }).check();
  await until(async () => (await hidden()).length === 0);
  expect(problems).toEqual([]);
});
