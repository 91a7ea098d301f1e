import { FUNCTIONS } from '../../src/functions/metadata.generated';
import { cellAddress } from '../../src/sheets/model/address';
import { PDH_EXAMPLE, pdhSheet } from '../../src/sheets/pdh';
import { readDist, startOffice, until } from '../support/office-host';
import { asExcelSends, evaluateFormula, showsResult } from '../support/office-host/examples';
import { paneOf } from '../support/office-host/pane';

let office;
beforeAll(async () => {
  office = await startOffice();
});
afterAll(() => office?.close());

describe('custom functions, dispatched by office.js', () => {
  const registered = JSON.parse(readDist('functions.json')).functions;
  const results = {};
  let host;
  beforeAll(async () => {
    ({ host } = await office.open());
    // All at once: office.js waits half a second between deliveries.
    for (const { id, example } of FUNCTIONS) results[id] = evaluateFormula(example, call);
    await Promise.allSettled(Object.values(results));
  });

  async function call(id, args) {
    const metadata = registered.find((entry) => entry.id === id);
    const outcome = await host.callFunction(id, asExcelSends(metadata, args));
    if (outcome.error) throw new Error(`${id} gave ${outcome.error}: ${outcome.message}`);
    expect(Array.isArray(outcome.value)).toBe(metadata.result.dimensionality === 'matrix');
    return outcome.value;
  }

  test.each(registered.map(({ id }) => id))('%s gives the result of its example', async (id) => {
    const { exampleResult } = FUNCTIONS.find((entry) => entry.id === id);
    const result = await results[id];
    expect(showsResult(result, exampleResult) ? exampleResult : result).toBe(exampleResult);
  });

  test('bad input gives #VALUE! with a message that names it', async () => {
    const { error, message } = await host.callFunction('LAGGING_PMAX', [0.3, -8, 120, null]);
    expect(error).toBe('#VALUE!');
    expect(message).toMatch(/^l is [-−]8/);
  });

  test('they work when the code of the pane does not load', async () => {
    const { page, host } = await office.open({ block: /addin\/mount/ });
    expect(await paneOf(page).alert.textContent()).toMatch(/pane did not load/);
    // 0.25 × 1.2 × 10 × 100
    const { value } = await host.callFunction('LAGGING_PMAX', [0.25, 10, 100, null]);
    expect(value).toBeCloseTo(300, 9);
  });
});

describe('the pane', () => {
  const inserted = ({ workbook }) => until(() => workbook.activeSheet.name !== 'Sheet1');

  test('inserts the sheet, within the content security policy and with no other request', async () => {
    const { page, host, problems } = await office.open();
    host.workbook.sheet('Sheet1').type('A1', 'mine');
    await paneOf(page).insertSheet();
    await inserted(host);

    const layout = pdhSheet(PDH_EXAMPLE);
    const sheet = host.workbook.sheet(layout.name);
    const formulas = layout.cells.filter(({ formula }) => formula);
    expect(formulas.some(({ formula }) => formula.includes('SHORING.GOALSEEK_EMBED('))).toBe(true);
    for (const cell of formulas) expect(sheet.cell(cellAddress(cell)).formula).toBe(cell.formula);
    expect(sheet.charts.items).toHaveLength(layout.charts.length);
    expect(host.workbook.sheet('Sheet1').filledCells).toMatchObject([{ value: 'mine' }]);
    expect(problems).toEqual([]);
  });

  test('asks the user to leave a cell that is being edited, then works', async () => {
    const { page, host } = await office.open();
    const pane = paneOf(page);
    await pane.ready();
    host.editingCell = true;
    await pane.insertSheet();
    expect(await pane.alert.textContent()).toMatch(/Press Enter or Esc/);
    expect(host.workbook.sheetNames).toEqual(['Sheet1']);

    host.editingCell = false;
    await pane.insertSheet();
    await inserted(host);
    expect(host.workbook.sheetNames).toHaveLength(2);
  });

  test('reports a failed insert and leaves no sheet behind', async () => {
    const { page, host } = await office.open();
    host.failOn('Formulas');
    await paneOf(page).insertSheet();
    expect(await paneOf(page).alert.textContent()).toMatch(/Excel reported/);
    expect(host.workbook.sheetsMade).toBe(2);
    expect(host.workbook.sheetNames).toEqual(['Sheet1']);
  });
});

test.each([
  ['outside Excel', { inExcel: false }, /only inside Excel/],
  ['when Office.js cannot be reached', { block: /appsforoffice/ }, /Office\.js did not load/],
])('the page says what is wrong %s', async (_, options, message) => {
  const { page } = await office.open(options);
  expect(await paneOf(page).alert.textContent()).toMatch(message);
});

// No stand-in answers these two, so this covers loading and not the talk with Excel.
test.each(['Web', 'Mac'])(
  'office.js for %s loads under the content security policy',
  async (os) => {
    const query = `?_host_Info=Excel$${os}$16.00$en-US`;
    const { page, problems } = await office.open({ inExcel: false, query });
    await until(() => page.evaluate(() => Boolean(window.Excel?.run)));
    expect(problems.filter((problem) => /Content Security Policy|^Request/.test(problem))).toEqual(
      [],
    );
  },
);
