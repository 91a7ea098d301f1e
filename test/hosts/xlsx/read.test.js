import { readdirSync, readFileSync } from 'node:fs';
import JSZip from 'jszip';
import { InputError } from '../../../src/engine/model/errors';
import { changedResults } from '../../../src/hosts/changed-results';
import { createHeadlessWorkbook } from '../../../src/hosts/grid/recalculate';
import { stateOfWorkbook } from '../../../src/hosts/grid/state';
import { readXlsx } from '../../../src/hosts/xlsx/read';
import { writeXlsx } from '../../../src/hosts/xlsx/write';
import { parseRange } from '../../../src/sheets/model/address';
import { contentAt } from '../../../src/sheets/model/snapshot';
import { at, cellsOf, valueAt } from '../grid/layouts';
import { cell, grid, partsOf, PNG, schemaErrors, sheetLayout } from './fixtures';
import { foreignFile, GOAL_SEEK_FILE } from './foreign';

let workbook;
beforeEach(() => (workbook = createHeadlessWorkbook()));
afterEach(() => workbook.dispose());

async function open(bytes) {
  const opened = await readXlsx(bytes);
  workbook.restore(stateOfWorkbook(opened));
  return { opened, shown: await workbook.exportWorkbook() };
}

test('all that a layout holds comes back from its file', async () => {
  const style = { bold: true, size: 12, color: '#112233', fill: '#FFF9DB', align: 'right' };
  const series = { x: parseRange('D3:D5'), y: parseRange('E3:E5'), color: '#AA0000', width: 2.25 };
  const layout = sheetLayout({
    name: "O'Neil & sons",
    columnWidths: [70, 0, 140, 70, 70, 70],
    rowHeights: { 0: 30, 6: 0 },
    cells: [
      cell('A1', { value: ' <a>\n_x0041_\u0007', columnSpan: 3, style }),
      cell('A2', { value: '=1', style: { italic: true, wrap: true, verticalAlign: 'top' } }),
      cell('C2', { value: true, style: { border: 'tb', format: '[<0]-0.0;0.0' } }),
      cell('A3', { value: 8, validation: { min: 1, max: 9, message: 'From 1 to 9.' } }),
      cell('B3', { value: 'a, b', validation: { list: ['a, b', 'c'] } }),
      cell('C3', { formula: '=SHORING.ARCHING(38,1,A3)', validation: { message: 'A number.' } }),
      cell('D3', { formula: '=SEQUENCE(3,2)', spill: { rows: 3, columns: 2 } }),
    ],
    highlights: [
      { range: parseRange('C3:C4'), startsWith: 'NG', color: '#AA0000', fill: '#FFEEEE' },
    ],
    pictures: [{ png: PNG, description: 'Logo', frame: parseRange('F1') }],
    charts: [
      {
        ...{
          title: 'Load',
          xTitle: 'psf',
          yTitle: 'ft',
          xFormat: '0.0',
          frame: parseRange('A8:F18'),
        },
        ...{ yDown: true, legend: true, isDrawing: true },
        series: [{ ...series, name: 'Net', dash: 'dot', label: 'left' }],
      },
    ],
    print: { orientation: 'landscape', paper: 'A4', pageBreaks: [20], footer: '2 R&D' },
  });
  const cells = grid({ C3: 0.375, D3: 1, E3: 2, D4: 3, E4: 4, D5: 5, E5: 6 });
  const { sheets, leftOut } = await readXlsx(await writeXlsx([{ layout, cells }]));
  expect(sheets.map((sheet) => sheet.layout)).toEqual([layout]);
  expect([valueAt(sheets[0].cells, 'E5'), leftOut]).toEqual([6, []]);
});

const SAVED = 'test/compatibility/saved';
test.each(readdirSync(SAVED).filter((name) => name.endsWith('.xlsx')))(
  '%s opens whole, and calculates without an error',
  async (name) => {
    const bytes = readFileSync(`${SAVED}/${name}`);
    const { opened, shown } = await open(bytes);
    const count = (parts, tag) => Object.values(parts).join('').split(tag).length;
    const [before, after] = [await partsOf(bytes), await partsOf(await writeXlsx(shown.sheets))];
    for (const tag of [
      '</f>',
      '<c:ser>',
      '<dataValidation ',
      '<cfRule ',
      '<mergeCell ',
      '<brk ',
      '<sheet ',
    ]) {
      expect([tag, count(after, tag)]).toEqual([tag, count(before, tag)]);
    }
    expect(count(after, 't="e"')).toBe(count(before, 't="e"'));
    expect(opened.leftOut).toEqual([]);
  },
);

describe("a user's own workbook", () => {
  const formulaAt = ({ cells }, address) => contentAt(cells, at(address)).formula;

  test('calculates through shared formulas, names, LET, LAMBDA and a second sheet', async () => {
    const { opened, shown } = await open(await foreignFile(GOAL_SEEK_FILE));
    const [wall, soil] = shown.sheets;
    expect(['B3', 'C4', 'B5'].map((address) => formulaAt(wall, address))).toEqual([
      "=LET(L,H+B2,'Soil  data '!B2*Cubed(B2)-Ka*L^3)",
      '=C1*$B$2+1',
      '=B2*$B$2+1',
    ]);
    expect(['A1', 'A3', 'B3'].map((a) => valueAt(soil.cells, a))).toEqual(['Ka', true, '#N/A']);
    expect(wall.layout.cells[0].validation).toEqual({ list: ['0.25', '2'] });
    expect(changedResults(opened.sheets[0].cells, wall.cells)).toEqual([]);

    const [first, second] = await workbook.listSheets();
    await workbook.writeCells(second.id, cellsOf({ B1: 0.5 }));
    const { cells } = await workbook.readSheet(first.id);
    expect(valueAt(cells, 'B3')).toBe(2 * 10 ** 3 - 0.5 * 20 ** 3);
    expect(changedResults(opened.sheets[0].cells, cells)).toEqual(['B3']);
  });

  test('is downloaded as a valid file with its names, hidden rows and sheet names', async () => {
    const { opened, shown } = await open(await foreignFile(GOAL_SEEK_FILE));
    const bytes = await writeXlsx(shown.sheets, shown);
    expect(schemaErrors(bytes)).toEqual([]);
    const again = await readXlsx(bytes);
    expect(again.names).toEqual(opened.names);
    expect(again.names.map(({ name, sheet }) => sheet ?? name)).toEqual([
      'Ka',
      'Coefficients',
      'Wall',
      'Cubed',
    ]);
    expect(again.sheets[1].layout).toMatchObject({ name: 'Soil  data ', rowHeights: { 2: 0 } });
    const parts = await partsOf(bytes);
    expect(parts['xl/workbook.xml']).toContain('>_xlfn.LAMBDA(_xlpm.x,_xlpm.x^3)<');
    expect(parts['xl/worksheets/sheet1.xml']).toContain('<f t="array" ref="B6">');
  });

  test('reads parts of a table as ranges, and never a guess for another workbook', async () => {
    const formulas = [
      "SUM(Soil[Unit '[pcf']])",
      'Soil[[#This Row],[Phi]]&amp;"Soil[x]"',
      'ROWS(Soil[])',
      "ROWS(Soil[[#All],[Phi]:[Unit '[pcf']]])",
      "'[1]Old job'!$A$1",
      '2*[1]Old!A1',
    ];
    const row = formulas.map((formula) => `<c><f>${formula}</f><v>7</v></c>`).join('');
    const sheets = {
      A: `<sheetData><row r="2"><c><v>30</v></c><c><v>120</v></c>${row}</row><row><c r="B3"><v>110</v></c></row></sheetData>`,
    };
    const parts = {
      'xl/worksheets/_rels/sheet1.xml.rels':
        '<Relationships><Relationship Type="x/table" Target="../t.xml"/></Relationships>',
      'xl/t.xml':
        '<table displayName="Soil" ref="A1:B4" totalsRowCount="1"><tableColumns><tableColumn name="Phi"/><tableColumn name="Unit [pcf]"/></tableColumns></table>',
    };
    const { shown } = await open(await foreignFile({ sheets, parts }));
    const values = shown.sheets[0].cells[1].slice(2).map(({ value }) => value);
    expect(values).toEqual([230, '30Soil[x]', 2, 4, 7, '#REF!']);
  });

  test('says what is left out', async () => {
    const rule =
      '<conditionalFormatting sqref="A1"><cfRule type="dataBar"/></conditionalFormatting>';
    const links = '<Relationships><Relationship Type="x/comments" Target="c.xml"/></Relationships>';
    const parts = { 'xl/worksheets/_rels/sheet1.xml.rels': links };
    const { leftOut } = await readXlsx(await foreignFile({ sheets: { A: rule }, parts }));
    expect(leftOut).toEqual(['comments', 'some conditional formats']);
  });
});

test('formulas follow a sheet whose name Excel would refuse', async () => {
  const sheet = (name, cells) => ({ layout: sheetLayout({ name, cells }), cells: [] });
  const formula = `=history!A1&"History!A1"&'a:b'!A1`;
  const given = [sheet('History', []), sheet('a:b', []), sheet('a b', [cell('A1', { formula })])];
  const { sheets } = await readXlsx(await writeXlsx(given));
  expect(sheets[2].layout.cells[0].formula).toBe(`='History (2)'!A1&"History!A1"&'a b (2)'!A1`);
});

test.each([28, 29, 30, 31])(
  'an emoji after %d letters of a name breaks no reference',
  async (length) => {
    const series = [
      { name: 'Net', x: parseRange('A1:A2'), y: parseRange('B1:B2'), color: '#000000' },
    ];
    const charts = [{ title: '', xTitle: '', yTitle: '', frame: parseRange('C1:F9'), series }];
    const layout = sheetLayout({ name: `${'n'.repeat(length)}👷‍♀️ wall`, charts });
    const { sheets } = await readXlsx(await writeXlsx([{ layout, cells: [] }]));
    expect(sheets[0].layout.name).toBe('n'.repeat(length) + (length < 30 ? '👷' : ''));
    expect(sheets[0].layout.charts).toHaveLength(1);
  },
);

const withCells = (xml, more) =>
  foreignFile({ sheets: { A: `<sheetData><row>${xml}</row></sheetData>` }, ...more });

async function withFormat(version) {
  const zip = await JSZip.loadAsync(await writeXlsx([{ layout: sheetLayout(), cells: [] }]));
  const xml = await zip.file('docProps/custom.xml').async('string');
  zip.file('docProps/custom.xml', xml.replace(/>\d+</, `>${version}<`));
  return zip.generateAsync({ type: 'uint8array' });
}

/** One digit differs from what was saved, in a zip that is not compressed. */
async function withDigitAltered() {
  const zip = await JSZip.loadAsync(await withCells('<c><v>123456</v></c>'));
  const bytes = await zip.generateAsync({ type: 'nodebuffer', compression: 'STORE' });
  bytes.write('9', bytes.indexOf('123456'));
  return bytes;
}

test.each([
  ['empty', () => new Uint8Array(), 'The file is empty'],
  ['text', () => Buffer.from('Height,12'), 'not an .xlsx workbook'],
  ['.xls', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'or has a password'],
  [
    'another zip',
    () => new JSZip().file('a', '').generateAsync({ type: 'uint8array' }),
    'not an .xlsx',
  ],
  ['cut short', async () => (await withCells('')).slice(0, -30), 'cut short or altered'],
  ['altered', withDigitAltered, 'cut short or altered'],
  ['bad XML', () => withCells('<c>'), 'xl/worksheets/sheet1.xml cannot be read'],
  [
    'short of a sheet',
    () => withCells('', { parts: { 'xl/worksheets/sheet1.xml': null } }),
    'is missing',
  ],
  ['short of a text', () => withCells('<c t="s"><v>7</v></c>'), 'A1 on "A" cannot be read'],
  ['short of a formula', () => withCells('<c><f t="shared" si="1"/></c>'), 'formula of A1'],
  ['newer', () => withFormat(99), 'in format 99'],
  ['over 10 MB', () => new Uint8Array(10_000_001), 'the limit is 10000 kB'],
  [
    'large unpacked',
    () => withCells('', { parts: { a: new Uint8Array(41e6) } }),
    '40 MB when unpacked',
  ],
  [
    'too long',
    () => withCells('<c r="A50001"><v>1</v></c>'),
    'uses A50001, which is past ALL50000',
  ],
  [
    'merged throughout',
    () =>
      foreignFile({ sheets: { A: '<mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>' } }),
    '300,000 cells',
  ],
])('a file that is %s is refused', async (_, make, message) => {
  const error = await readXlsx(await make()).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});
