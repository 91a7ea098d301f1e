import { readFile } from 'node:fs/promises';
import { startServer } from '../../src/cli/server';
import { parseRange } from '../../src/sheets/model/address';
import { contentAt } from '../../src/sheets/model/snapshot';
import { launchBrowser, openPage } from './browser';

/** One open workbench. Cells are A1 addresses on the active sheet; sheets go by name. */
class Workbench {
  /** Console errors, uncaught exceptions, and requests that failed or tried to leave the origin. */
  problems = [];

  constructor(page) {
    this.page = page;
    this.pane = page.locator('#pane');
    this.notice = page.locator('#notice-text');
    this.message = page.locator('#message');
  }

  async load(origin) {
    const { page, problems } = this;
    page.on('pageerror', (error) => problems.push(String(error.stack)));
    page.on('console', (entry) => entry.type() === 'error' && problems.push(entry.text()));
    await page.route(
      (url) => url.origin !== origin,
      (route) => {
        problems.push(`Request to ${route.request().url()}`);
        return route.abort();
      },
    );
    await page.goto(origin);
    await this.#started();
  }

  async reload() {
    await this.page.reload();
    await this.#started();
  }

  /** Calls a method of the page's `Workbook`. */
  call(method, ...args) {
    return this.page.evaluate(([name, values]) => window.workbook[name](...values), [method, args]);
  }

  async sheetNames() {
    return (await this.call('listSheets')).map(({ name }) => name);
  }

  async sheetId(name) {
    const sheet = (await this.call('listSheets')).find((entry) => entry.name === name);
    if (!sheet) throw new Error(`No sheet is named "${name}".`);
    return sheet.id;
  }

  /** A `SheetSnapshot`, of the active sheet when no name is given. */
  async readSheet(name) {
    return this.call('readSheet', name && (await this.sheetId(name)));
  }

  /** `{ value, formula }` */
  async readCell(address) {
    return contentAt((await this.readSheet()).cells, parseRange(address));
  }

  /** Goes to a cell through the name box, which leaves the keyboard in the grid. */
  async selectCell(address) {
    const nameBox = this.page.locator('[data-u-comp="defined-name"] input');
    await nameBox.fill(address);
    await nameBox.press('Enter');
  }

  /** Types over a cell with the keyboard and presses Enter. */
  async typeInCell(address, text) {
    await this.selectCell(address);
    await this.page.keyboard.type(String(text), { delay: 20 });
    await this.page.waitForFunction(() => window.workbook.isEditing);
    await this.page.keyboard.press('Enter');
    await this.page.waitForFunction(() => !window.workbook.isEditing);
  }

  /** Inserts above a row, numbered from 1 as the grid shows it. */
  insertRows(rowNumber, count = 1) {
    return this.#onActiveSheet('insertRowsBefore', rowNumber - 1, count);
  }

  renameSheet(name) {
    return this.#onActiveSheet('setName', name);
  }

  /** Copies the active sheet, activates the copy and returns its name. */
  copySheet() {
    return this.page.evaluate(() => {
      const book = window.workbook.api.getActiveWorkbook();
      return book.setActiveSheet(book.duplicateActiveSheet()).getSheetName();
    });
  }

  async activateSheet(name) {
    await this.call('activateSheet', await this.sheetId(name));
  }

  /** Clicks "Download .xlsx" and returns the file's `{ name, bytes }`. */
  async download() {
    const [file] = await Promise.all([
      this.page.waitForEvent('download'),
      this.page.getByRole('button', { name: 'Download .xlsx' }).click(),
    ]);
    return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
  }

  /** Opens a file, given as a path or as `{ name, bytes }`, and returns what the page says of it. */
  async openFile(file) {
    const { name, bytes } = file;
    const chosen = bytes ? { name, buffer: Buffer.from(bytes), mimeType: 'application/zip' } : file;
    await this.page.locator('#file').setInputFiles(chosen);
    await this.commandEnded();
    return this.notice.textContent();
  }

  commandEnded() {
    return this.page.locator('#commands:enabled').waitFor();
  }

  saved() {
    return this.page.getByText('Saved in this browser').waitFor();
  }

  /** The workbench in another tab of the same browser. The first must be opened with `inTabs`. */
  async anotherTab() {
    const other = new Workbench(await this.page.context().newPage());
    await other.load(new URL(this.page.url()).origin);
    return other;
  }

  close() {
    return this.page.close();
  }

  #started() {
    return this.page
      .waitForFunction(() => window.workbook)
      .catch(async (error) => {
        const shown = await this.message.textContent();
        throw new Error([shown, ...this.problems].join('\n'), { cause: error });
      });
  }

  #onActiveSheet(method, ...args) {
    return this.page.evaluate(
      ([name, values]) => {
        const sheet = window.workbook.api.getActiveWorkbook().getActiveSheet();
        sheet[name](...values);
      },
      [method, args],
    );
  }
}

/** Serves dist/ and starts a browser. `open` takes Playwright's page options, such as colorScheme. */
export async function startWorkbench() {
  const browser = await launchBrowser();
  const server = await startServer({ root: 'dist', port: 0 });
  return {
    async open({ inTabs, ...given } = {}) {
      const options = { viewport: { width: 1400, height: 900 }, ...given };
      const page = await openPage(inTabs ? await browser.newContext(options) : browser, options);
      const workbench = new Workbench(page);
      await workbench.load(server.origin);
      return workbench;
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
