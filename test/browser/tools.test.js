import { readFileSync } from 'node:fs';
import { readDesignFile } from '../../src/tables/files/design-file';
import { readStandardsFile } from '../../src/tables/files/standards-file';
import { layoutOf } from '../hosts/grid/layouts';
import { FALSE_ROOT, originalSheet, ROOT } from '../sheets/goal-seek/original';
import { startOffice } from '../support/office-host';
import { startWorkbench } from '../support/workbench';

const STANDARD = readFileSync('examples/standards.csv', 'utf8');
const fileOf = (name, content) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });

/** The Tools tab, by keyboard. */
function toolsOf(page) {
  const panel = page.getByRole('tabpanel', { name: 'Tools' });
  const button = (name) => panel.getByRole('button', { name });
  const press = (name) => button(name).press('Enter');
  return {
    panel,
    button,
    press,
    shows: (text) => panel.getByText(text).first().waitFor(),
    async open(title) {
      await page.getByRole('tab', { name: 'Tools' }).press('Enter');
      const fold = panel.getByRole('heading', { name: title }).getByRole('button');
      if ((await fold.getAttribute('aria-expanded')) === 'false') await fold.press('Enter');
    },
    async choose(name, file) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(name).click()]);
      await chooser.setFiles(file);
    },
    async save(name) {
      const [file] = await Promise.all([page.waitForEvent('download'), press(name)]);
      return readFileSync(await file.path());
    },
  };
}

/** No axe violation and no sideways scroll at 320 px. */
async function expectAccessible(page) {
  await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  const found = await page.evaluate(async () => {
    await Promise.all(document.getAnimations().map(({ finished }) => finished.catch(() => {})));
    const panel = document.querySelector('#pane [role=tabpanel]:not([hidden])');
    const { violations } = await window.axe.run('#pane');
    return {
      violations: violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      overflow: panel.scrollWidth - panel.clientWidth,
      isNarrow: panel.offsetWidth <= 320,
    };
  });
  expect(found).toEqual({ violations: [], overflow: 0, isNarrow: true });
}

describe('in the workbench', () => {
  let server, bench, page, tools;
  beforeAll(async () => {
    server = await startWorkbench();
    bench = await server.open();
    ({ page } = bench);
    tools = toolsOf(page);
    await page.addStyleTag({ content: '#pane { width: 320px !important; flex: none !important }' });
  });
  afterAll(() => server?.close());
  afterEach(() => expect(bench.problems).toEqual([]));

  test('a design file opens as a draft and saves as it was; a faulty one changes nothing', async () => {
    const text = readFileSync('examples/tieback-si.csv', 'utf8');
    await tools.open('Design file');
    await tools.choose('Open design', fileOf('noted.csv', `${text}# checked on site`));
    await tools.shows(/noted.csv: The notes on line \d+ are not kept/);
    await tools.press('Open without the notes');
    await page.getByRole('tab', { name: 'Design', selected: true }).waitFor();

    await tools.open('Design file');
    await tools.choose('Open design', fileOf('<b>.csv', text.replace('Spacing', 'Spacng')));
    await tools.shows(/<b>.csv was not opened. Line 16: "Spacng" is not a label/);
    await expectAccessible(page);
    expect(readDesignFile(await tools.save('Save the design'))).toEqual(
      readDesignFile(Buffer.from(text)),
    );
  });

  test('Copy shows the text where the host denies the clipboard', async () => {
    await page.evaluate(() => {
      navigator.clipboard.writeText = () => Promise.reject(new Error('Denied'));
      document.execCommand = () => false;
    });
    await tools.press('Copy the design');
    const text = await tools.panel.getByRole('textbox', { name: /^Text of/ }).inputValue();
    expect(readDesignFile(Buffer.from(text)).inputs).toMatchObject({ Units: 'SI', Height: 5.5 });
  });

  test('a standard is loaded, applied, made anew with a logo, saved and cleared', async () => {
    await tools.open('Firm standard');
    await tools.choose('Load standard', fileOf('standards.csv', STANDARD));
    await tools.shows('New designs now start from the standard of Example Engineering');
    await tools.panel.getByRole('row', { name: /Deflection limit blank 38.1 mm/ }).waitFor();
    await expectAccessible(page);
    await tools.press('Apply to this design');
    await tools.shows('This design follows the standard');

    await tools.press('Make from design');
    await tools.panel.getByRole('textbox', { name: 'Firm name' }).fill('=Example <i>');
    await tools.choose('Choose logo', fileOf('logo.png', 'GIF89a'));
    await tools.shows('The logo is not a PNG file');
    await tools.choose('Choose logo', 'assets/icon-80.png');
    await tools.panel.getByRole('img', { name: 'Firm logo' }).waitFor();
    await expectAccessible(page);
    await tools.press('Use this standard');
    expect(readStandardsFile(await tools.save('Save the standard'))).toMatchObject({
      firm: '=Example <i>',
      logo: readFileSync('assets/icon-80.png', 'base64'),
      inputs: { Units: 'SI', 'Deflection limit': 38.1, 'Embedment factor': 1.4 },
    });
    await tools.press('Clear the standard');
    await tools.shows('No standard is in use');
    expect(await page.evaluate(() => localStorage.getItem('shoring.standard'))).toBeNull();
    await tools.press(/^Firm standard/);
  });

  test('a false root is explained, replaced in one cell, and put back', async () => {
    await bench.call('insertSheet', originalSheet({ K22: FALSE_ROOT }));
    const typed = async () =>
      (await bench.readSheet()).cells.map((row) =>
        row?.map((cell) => cell?.formula ?? cell?.value),
      );
    const before = await typed();
    await tools.open('Old Goal Seek sheet');
    await tools.shows(/false root.*37.12 ft too short, which is unsafe/);
    await expectAccessible(page);
    expect(await typed()).toEqual(before);

    await tools.press('Replace K22');
    await tools.shows('Y in K22 is live: 19.73 ft. The sheet’s own Msum is zero.');
    expect((await bench.readCell('K22')).value).toBeCloseTo(ROOT, 4);
    // Folding the tool discards all that it knew.
    await tools.press(/^Old Goal Seek sheet/);
    await tools.open('Old Goal Seek sheet');
    await tools.press('Put back -17.39 ft');
    await tools.shows('false root');
    expect(await typed()).toEqual(before);

    await bench.call('insertSheet', originalSheet({ G4: 'Spacing' }));
    await tools.shows('No label was found for B.');
    expect(await tools.button(/^Replace/).count()).toBe(0);
    await tools.press(/^Old Goal Seek sheet/);
  });

  test('the reference finds a function, and its example overwrites nothing', async () => {
    await bench.call('insertSheet', layoutOf({ B5: 'mine' }));
    await tools.open('Function reference');
    await tools.panel.getByRole('searchbox').fill('py pile');
    await tools.press(/^PY_PILE/);
    await tools.press('In the selected cell');
    await tools.shows('B5 is not empty');
    await expectAccessible(page);
    await tools.press('On a new sheet');
    await tools.shows('Inserted as sheet "PY_PILE"');
    const { cells } = await bench.readSheet();
    expect(cells.flat().map((cell) => cell?.value)).toContain('Head deflection');
    await tools.press(/^Function reference/);
  });

  test('stuck formulas are entered again', async () => {
    await bench.call('insertSheet', layoutOf({ A1: '=_xldudf_SHORING_ARCHING(38,14/12,8)' }));
    expect((await bench.readCell('A1')).value).toBe('#NAME?');
    await tools.open('Repair #NAME?');
    await tools.press('Repair formulas');
    await tools.shows('Entered 1 stuck formula again');
    // 3 × (14/12) / 8
    expect((await bench.readCell('A1')).value).toBeCloseTo(0.4375, 9);
  });
});

describe('under office.js', () => {
  let office;
  beforeAll(async () => void (office = await startOffice()));
  afterAll(() => office?.close());

  test('the repair mends both spellings, and reports a locked cell and an unknown function', async () => {
    const { page, host, problems } = await office.open();
    await page.emulateMedia({ colorScheme: 'dark' });
    const sheets = [host.workbook.sheet('Sheet1'), host.workbook.worksheets.add('Locked')];
    const stick = (sheet, address, formula) =>
      Object.assign(sheet.cell(address), { formula, value: '#NAME?' });
    stick(sheets[0], 'A1', '=SHORING.ARCHING(38,1,8)');
    stick(sheets[0], 'C3', '=2*_xldudf_SHORING_LAGGING_PMAX(0.3,8,120)');
    stick(sheets[0], 'C4', '=SHORING.ARCHNG(38,1,8)');
    stick(sheets[0], 'C5', '=OTHER(1)');
    stick(sheets[1], 'A1', '=SHORING.ARCHING(38,1,8)');
    stick(sheets[1], 'A2', '=SHORING.ARCHING(30,1,8)').locked = false;
    sheets[1].protection.protected = true;

    const tools = toolsOf(page);
    await tools.open('Repair #NAME?');
    await tools.press('Repair formulas');
    await tools.shows('Entered 3 stuck formulas again');
    await tools.shows(/Sheet1, C4: This release has no SHORING.ARCHNG/);
    await tools.shows(/Locked, A1: .*protected.*Unprotect Sheet/);
    expect(sheets[0].cell('C3').formula).toBe('=2*SHORING.LAGGING_PMAX(0.3,8,120)');
    expect(sheets.map((sheet) => sheet.filledCells.map(({ value }) => value))).toEqual([
      ['#BUSY!', '#BUSY!', '#NAME?', '#NAME?'],
      ['#NAME?', '#BUSY!'],
    ]);
    await expectAccessible(page);
    expect(problems).toEqual([]);
  });

  test('the pane starts from the user’s standard, else the served one, and reports a faulty one', async () => {
    const { page, problems } = await office.open();
    const tools = toolsOf(page);
    let served = STANDARD;
    await page.route('**/standards.csv', (route) => route.fulfill({ body: served }));
    async function restart() {
      await page.reload();
      await tools.open('Firm standard');
    }
    await restart();
    await tools.shows('Revision A, served with the add-in');
    await tools.choose(
      'Load standard',
      fileOf('own.csv', STANDARD.replace('Revision,A', 'Revision,B')),
    );
    await tools.shows('Revision B');
    await restart();
    await tools.shows('Revision B, loaded on this computer');
    await tools.press('Clear the standard');
    await tools.shows('Revision A, served with the add-in');

    served = STANDARD.replace('factor,1.4', 'factor,14');
    await page.reload();
    await page.getByText(/standards.csv is faulty.*Line 14: Embedment factor is 14/).waitFor();
    expect(problems).toEqual([]);
  });
});
