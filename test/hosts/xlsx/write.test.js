import ExcelJS from 'exceljs';
import JSZip from 'jszip';
import { createHeadlessWorkbook } from '../../../src/hosts/grid/recalculate';
import { writeXlsx } from '../../../src/hosts/xlsx/write';
import { parseRange } from '../../../src/sheets/model/address';
import { cell, fullSheet, grid, partsOf, PNG, schemaErrors, sheetLayout } from './fixtures';

const SHEET = 'xl/worksheets/sheet1.xml';

const write = (parts, values) => writeXlsx([{ layout: sheetLayout(parts), cells: grid(values) }]);
const sheetXml = async (parts, values) => (await partsOf(await write(parts, values)))[SHEET];
const read = (bytes) => new ExcelJS.Workbook().xlsx.load(bytes);

/** One cell's XML, less its address and style. */
function stored(xml, address) {
  const match = new RegExp(`<c r="${address}"(?: s="\\d+")?(/>|.*?</c>)`).exec(xml);
  return match?.[1].replace('</c>', '').trim();
}

let bytes;
let parts;
beforeAll(async () => {
  bytes = await writeXlsx([fullSheet(), fullSheet()]);
  parts = await partsOf(bytes);
});

describe('the file', () => {
  test('is valid with every feature on two sheets', () => {
    expect(schemaErrors(bytes)).toEqual([]);
  });

  test('fails the validator once a fault is planted', async () => {
    const zip = await JSZip.loadAsync(bytes);
    zip.file('xl/charts/chart2.xml', parts['xl/charts/chart2.xml'].replace('maxMin', 'down'));
    const errors = schemaErrors(await zip.generateAsync({ type: 'uint8array' }));
    expect(errors).toEqual([expect.objectContaining({ path: '/xl/charts/chart2.xml' })]);
  });

  test('has the same bytes in another year', async () => {
    jest.useFakeTimers({ now: new Date('2041-06-01'), doNotFake: ['nextTick', 'setImmediate'] });
    const later = await writeXlsx([fullSheet(), fullSheet()]).finally(() => jest.useRealTimers());
    expect(Buffer.compare(later, bytes)).toBe(0);
  });

  test('carries a format version, and no author, date or add-in reference', () => {
    expect(parts['docProps/custom.xml']).toContain('name="SHORING format"><vt:i4>1</vt:i4>');
    expect(parts['docProps/core.xml']).not.toMatch(/creator|modified|created/i);
    expect(Object.keys(parts).join()).not.toContain('webextension');
  });

  test('gives each sheet a name of its own that Excel accepts', async () => {
    const sheet = { layout: sheetLayout({ name: 'A/B' }), cells: [] };
    const { worksheets } = await read(await writeXlsx([sheet, sheet]));
    expect(worksheets.map(({ name }) => name)).toEqual(['A B', 'A B (2)']);
  });
});

describe('formulas', () => {
  test('a call is a dynamic array, even with one result', () => {
    expect(stored(parts[SHEET], 'A3')).toBe(
      'cm="1"><f t="array" ref="A3">_xldudf_SHORING_ARCHING(38,14/12,8)</f><v>0.4375</v>',
    );
    expect(parts['xl/metadata.xml']).toContain('fDynamic="1"');
    expect(parts['xl/_rels/workbook.xml.rels']).toContain('/sheetMetadata" Target="metadata.xml"');
  });

  test('a spill covers what it filled, and its other cells hold values only', () => {
    expect(stored(parts[SHEET], 'H1')).toContain('ref="H1:J3"');
    expect(stored(parts[SHEET], 'I3')).toBe('><v>-900</v>');
  });

  test('a sheet from the grid keeps its spill, and what was typed under it', async () => {
    const workbook = createHeadlessWorkbook();
    const spilling = cell('A1', { formula: '=SEQUENCE(2,2)', spill: { rows: 5, columns: 2 } });
    const { id } = await workbook.insertSheet(sheetLayout({ cells: [spilling] }));
    await workbook.writeCells(id, [cell('A4', { value: 77 })]);
    const sheet = await workbook.exportSheet(id).finally(() => workbook.dispose());
    const xml = (await partsOf(await writeXlsx([sheet])))[SHEET];
    expect(stored(xml, 'A1')).toContain('ref="A1:B2">_xlfn.SEQUENCE(2,2)</f><v>1</v>');
    expect([stored(xml, 'B2'), stored(xml, 'A4')]).toEqual(['><v>4</v>', '><v>77</v>']);
  });

  test.each([
    [0, '><f>B1</f><v>0</v>'],
    [false, 't="b"><f>B1</f><v>0</v>'],
    ['', 't="str"><f>B1</f><v></v>'],
    ['a\u0001 ', 't="str"><f>B1</f><v xml:space="preserve">a_x0001_ </v>'],
    ['#N/A', 't="e"><f>B1</f><v>#N/A</v>'],
    ['#SPILL!', 't="e"><f>B1</f><v>#VALUE!</v>'],
    [null, '><f>B1</f>'],
  ])('the result %j is cached', async (A1, expected) => {
    const xml = await sheetXml({ cells: [cell('A1', { formula: '=B1' })] }, { A1 });
    expect(stored(xml, 'A1')).toBe(expected);
  });
});

describe('cells', () => {
  test('text stays text', async () => {
    const texts = [
      '=1+1',
      '<b>&amp;',
      'a\u0000\u001b\r\nb',
      '_x0041_',
      ' 007 ',
      '#N/A',
      "$& $'",
      'φ😀\ud800',
    ];
    const cells = texts.map((value, row) => ({ row, column: 0, value }));
    const { worksheets } = await read(await write({ cells }));
    expect(worksheets[0].getColumn(1).values.slice(1)).toEqual(texts);
  });

  test('text that looks like a formula has the leading apostrophe', () => {
    const formats = /<cellXfs.*<\/cellXfs>/.exec(parts['xl/styles.xml'])[0].split('<xf ').slice(1);
    const format = (address) =>
      formats[new RegExp(`r="${address}" s="(\\d+)"`).exec(parts[SHEET])[1]];
    expect(format('C3')).toContain('quotePrefix="1"');
    expect(format('B2')).not.toContain('quotePrefix');
    expect(parts['xl/styles.xml']).not.toMatch(/protection/i);
  });

  test('styles, merges, sizes and highlights read back', async () => {
    const [sheet] = (await read(bytes)).worksheets;
    expect(sheet.getCell('A1').font).toMatchObject({
      name: 'Arial',
      size: 14,
      bold: true,
      italic: true,
    });
    expect(sheet.getCell('C1').master.address).toBe('A1');
    expect(sheet.getCell('C1').border.right.style).toBe('thin');
    expect(sheet.getCell('A2').style).toMatchObject({
      numFmt: '0.00',
      fill: { fgColor: { argb: 'FFFFF2CC' } },
    });
    // 7 pixels to a digit, and 0.75 points to a pixel.
    expect([1, 2, 3].map((column) => sheet.getColumn(column).width)).toEqual([10, 9, 20]);
    expect([1, 2, 40].map((row) => sheet.getRow(row).height)).toEqual([24, 13.5, 13.5]);
    expect(sheet.views[0].showGridLines).toBe(false);
    expect(sheet.conditionalFormattings).toMatchObject([
      {
        ref: 'B2:B3',
        rules: [
          { formulae: ['LEFT(B2,2)="US"'], style: { fill: { bgColor: { argb: 'FFC6EFCE' } } } },
        ],
      },
    ]);
  });

  test.each([
    [{ value: NaN }, 'Cell B2 of "Wall" is NaN'],
    [{ value: 'x'.repeat(32_768) }, '32768 characters; Excel allows 32767'],
    [{ formula: `="${'x'.repeat(256)}"` }, '256 characters in its formula; Excel allows 255'],
    [{ formula: `=1${'+1'.repeat(4096)}` }, '8194 characters; Excel allows 8192'],
  ])('what would damage the file is refused (%#)', async (content, message) => {
    await expect(write({ cells: [cell('B2', content)] })).rejects.toThrow(message);
  });
});

describe('validation', () => {
  async function rule(validation) {
    const workbook = await read(await write({ cells: [cell('A1', { validation })] }));
    return {
      ...workbook.worksheets[0].getCell('A1').dataValidation,
      lists: workbook.worksheets[1],
    };
  }

  test.each([
    [{ min: 0, max: 60 }, 'between', [0, 60]],
    [{ min: 0 }, 'greaterThanOrEqual', [0]],
    [{ max: 0 }, 'lessThanOrEqual', [0]],
  ])('the limits %j', async (limits, operator, formulae) => {
    const written = await rule({ ...limits, message: 'x'.repeat(300) });
    expect(written).toMatchObject({ type: 'decimal', operator, formulae, showErrorMessage: true });
    expect(written.error).toHaveLength(255);
  });

  test('a list of 255 characters is written in the rule', async () => {
    const list = ['a'.repeat(127), 'b'.repeat(127)];
    expect(await rule({ list })).toMatchObject({
      formulae: [`"${list.join()}"`],
      lists: undefined,
    });
  });

  test.each([[['a'.repeat(128), 'b'.repeat(127)]], [['Fir, No. 2', 'Oak']], [['3" board', '=4']]])(
    'a list that a rule cannot hold goes to a hidden sheet (%#)',
    async (list) => {
      const { formulae, lists } = await rule({ list });
      expect(formulae).toEqual(["'Lists'!$A$1:$A$2"]);
      expect(lists.state).toBe('hidden');
      expect(lists.getColumn(1).values.slice(1)).toEqual(list);
    },
  );
});

describe('printing', () => {
  test('the area prints one page wide, with its breaks', () => {
    expect(parts['xl/workbook.xml']).toContain(
      `localSheetId="1">'Pier''s &lt;A&amp;B&gt; (2)'!$A$1:$F$40<`,
    );
    expect(parts[SHEET]).toContain('<pageSetUpPr fitToPage="1"/>');
    expect(parts[SHEET]).toMatch(
      /paperSize="1" orientation="portrait".*fitToWidth="1" fitToHeight="0"/,
    );
    // A break's id counts the rows above it.
    expect(parts[SHEET]).toContain('<brk id="30" max="16383" man="1"/>');
  });

  test('A4 landscape', async () => {
    const xml = await sheetXml({ print: { paper: 'A4', orientation: 'landscape' } });
    expect(xml).toContain('paperSize="9" orientation="landscape"');
  });

  test('the footer doubles "&", and a long one keeps its page numbers', async () => {
    const footer = async (file) => (await read(file)).worksheets[0].headerFooter.oddFooter;
    expect(await footer(bytes)).toContain('"12 R&&D&R');
    const long = await footer(await write({ print: { footer: '&'.repeat(400) } }));
    expect(long.length).toBeLessThanOrEqual(255);
    expect(long).toMatch(/"(&&)+…&R.*Page &P of &N$/);
  });
});

describe('drawings', () => {
  test('a chart follows its own sheet, caches its points and plots depth downward', () => {
    const chart = parts['xl/charts/chart2.xml'];
    const x = /<c:xVal>.*?<\/c:xVal>/.exec(chart)[0];
    expect(x).toContain(`<c:f>'Pier''s &lt;A&amp;B&gt; (2)'!$I$1:$I$3</c:f>`);
    expect(x.match(/(?<=<c:v>)[^<]+/g)).toEqual(['72', '490', '-900']);
    expect(chart.match(/(?<=<c:orientation val=")\w+/g)).toEqual(['minMax', 'maxMin']);
    expect(chart.match(/(?<=<c:tickLblPos val=")\w+/g)).toEqual(['high', 'low']);
    expect(chart).toContain('<a:prstDash val="dash"/>');
  });

  test('a picture keeps its proportions, centred in its frame', () => {
    // 2:1 in 140 x 180 pixels is 140 x 70, and starts 55 down: three rows and one pixel.
    expect(parts['xl/drawings/drawing1.xml']).toContain(
      `<xdr:row>7</xdr:row><xdr:rowOff>9525</xdr:rowOff></xdr:from><xdr:ext cx="${140 * 9525}" cy="${70 * 9525}"/>`,
    );
    expect(parts['xl/media/image1.png']).toBe(PNG);
  });

  test.each(['R0lGODlh', 'not base64!', 'A'])('the picture %j is refused', async (png) => {
    const pictures = [{ png, description: 'Logo', frame: parseRange('A1') }];
    await expect(write({ pictures })).rejects.toThrow('The picture "Logo" is not a PNG file.');
  });
});
