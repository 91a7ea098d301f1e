/** What the pane starts from and keeps, through the real office.js in an empty workbook. */
import { readFileSync } from 'node:fs';
import { WALL_TYPES, WORKED_EXAMPLES } from '../../src/tables/examples';
import { startOffice } from '../support/office-host';
import { paneOf } from '../support/office-host/pane';

const WALL = WALL_TYPES.find(({ id }) => id === 'tieback');

let office, page, pane;
beforeAll(async () => {
  office = await startOffice();
});
beforeEach(async () => {
  ({ page } = await office.open());
  pane = paneOf(page);
  await pane.ready();
});
afterAll(() => office?.close());

async function reload() {
  await page.reload();
  await pane.ready();
}

async function serveStandard() {
  await page.route('**/standards.csv', (route) =>
    route.fulfill({ body: readFileSync('examples/standards.csv') }),
  );
  await reload();
  await pane.openTab('New');
  await pane.root.getByText('Each starts from the standard of Example Engineering').waitFor();
  await pane.openTab('Inputs');
}

test('the first draft and a wall type start from the served standard; an example does not', async () => {
  await serveStandard();
  // The values of examples/standards.csv.
  await pane.waitForValue('Embedment factor', '1.4');
  await pane.start(WALL.title);
  expect(await pane.field('Yield stress').inputValue()).toBe('50000');
  expect(await pane.field('Bond factor').inputValue()).toBe('2.5');
  await pane.start(WORKED_EXAMPLES[0].title);
  expect(await pane.field('Yield stress').inputValue()).not.toBe('50000');
});

test('an edited draft outlasts a reload, under a standard too, and a damaged one is passed over', async () => {
  await pane.start(WALL.title);
  await pane.field('Height').fill(`16'-6"`);
  await serveStandard();
  expect(await pane.field('Height').inputValue()).toBe(`16'-6"`);
  expect(await pane.field('Bond factor').inputValue()).toBe('');

  await page.evaluate(() =>
    sessionStorage.setItem('shoring.draft.1', '{"kind":"design","design":{}}'),
  );
  await reload();
  expect(await pane.field('Bank height').inputValue()).toBe('12.5');
});

test('a part that fails to draw says so, loses no input, and can be tried again', async () => {
  await pane.start(WALL.title);
  await page.evaluate(() => {
    document.createElementNS = function (space, name) {
      if (name === 'polyline' || name === 'path') throw new Error('No drawing');
      return Document.prototype.createElementNS.call(this, space, name);
    };
  });
  await pane.field('Height').fill('17');
  await pane.openTab('Results');
  const notice = pane.root
    .getByText(/could not be shown.*No drawing/)
    .filter({ visible: true })
    .first();
  await notice.waitFor();
  await page.evaluate(() => delete document.createElementNS);
  const retry = pane.button('Try again');
  while ((await retry.count()) > 0) await retry.first().click();
  await pane.root.getByRole('img', { name: /^Moment: peak/ }).waitFor();
  await pane.openTab('Inputs');
  expect(await pane.field('Height').inputValue()).toBe('17');
});
