import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { startServer } from '../../../src/cli/server';
import { launchBrowser, openPage } from '../browser';
import { installBridge } from './bridge';
import { OfficeHost, until } from './host';

export { until };

const ROOT = path.join(__dirname, '../../..');
const OFFICE_JS = path.join(ROOT, 'node_modules/@microsoft/office-js/dist');
const CDN = 'https://appsforoffice.microsoft.com/lib/1/hosted/';

export const readDist = (file) => readFileSync(path.join(ROOT, 'dist', file), 'utf8');

/** The manifest's requirement sets, as `{ ExcelApi: '1.10', ... }`. */
export function requiredSets() {
  const sets = readDist('manifest.xml').matchAll(/<Set Name="(\w+)" MinVersion="([\d.]+)"/g);
  return Object.fromEntries([...sets].map(([, name, version]) => [name, version]));
}

/** The host offers what the manifest requires and no more, so office.js refuses any newer API. */
function offeredSets(newer) {
  const sets = { ...requiredSets(), CustomFunctions: '1.9', DelayForCellEdit: '1.1', ...newer };
  return Object.fromEntries(Object.entries(sets).map(([name, v]) => [name.toLowerCase(), v]));
}

/** In place of the pane: the bare adapter, as `window.workbook`. */
function adapterBundle() {
  const contents = `
    import { createExcelWorkbook } from './src/hosts/excel';
    import { WorkbookError } from './src/hosts/workbook';
    Office.onReady(() => Object.assign(window, { workbook: createExcelWorkbook(), WorkbookError }));`;
  const stdin = { contents, resolveDir: ROOT };
  return buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0].text;
}

/** The adapter's methods, called from Node. A rejection keeps its message. */
function remoteWorkbook(page) {
  const call = async (method, args) => {
    const { value, message, expected } = await page.evaluate(
      ([name, parameters]) =>
        window.workbook[name](...parameters).then(
          (value) => ({ value }),
          (error) => ({ message: error.message, expected: error instanceof window.WorkbookError }),
        ),
      [method, args],
    );
    if (message === undefined) return value;
    throw new Error(expected ? message : `Not a WorkbookError: ${message.slice(0, 200)}`);
  };
  const methods = [
    'listSheets',
    'readSheet',
    'insertSheet',
    'writeCells',
    'activeCell',
    'duplicateSheet',
    'discardSheet',
    'spillRanges',
    'definedNames',
    'isManual',
    'countCharts',
  ];
  return Object.fromEntries(methods.map((name) => [name, (...args) => call(name, args)]));
}

/** Serves dist/ and starts a browser. Each `open` is a fresh workbook, and closes the last one. */
export async function startOffice() {
  const server = await startServer({ root: path.join(ROOT, 'dist'), port: 0 });
  const browser = await launchBrowser();
  let page;

  /**
   * Loads taskpane.html under the real office.js. `problems` gathers uncaught errors, breaches of
   * the content security policy, and requests to anywhere else, all of which are blocked.
   */
  async function open({ inExcel = true, block, entry, query = '', sets, prepare } = {}) {
    await page?.close();
    page = await openPage(browser, { viewport: { width: 320, height: 800 } });
    const host = new OfficeHost(page);
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (/Content Security Policy/.test(message.text())) problems.push(message.text());
    });
    await page.route('**', (route) => {
      const url = route.request().url();
      if (block?.test(url)) return route.abort();
      if (entry && url.endsWith('/addin/main.js')) {
        return route.fulfill({ body: entry, contentType: 'text/javascript' });
      }
      if (url.startsWith(`${server.origin}/`)) return route.continue();
      if (url.startsWith(CDN)) {
        return route.fulfill({ path: path.join(OFFICE_JS, url.slice(CDN.length)) });
      }
      problems.push(`Request to ${url}`);
      return route.abort();
    });
    await prepare?.({ page, host });
    if (inExcel) {
      await page.exposeFunction('officeHostExecute', (...request) => host.execute(...request));
      await page.addInitScript(installBridge, offeredSets(sets));
    }
    await page.goto(`${server.origin}/taskpane.html${query}`);
    return { page, host, problems };
  }

  let adapter;
  async function openAdapter(options) {
    const opened = await open({ ...options, entry: (adapter ??= adapterBundle()) });
    await until(() => page.evaluate(() => 'workbook' in window));
    return { ...opened, workbook: remoteWorkbook(page) };
  }

  return { open, openAdapter, close: () => Promise.all([browser.close(), server.close()]) };
}
