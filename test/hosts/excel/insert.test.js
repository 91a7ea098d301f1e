import { parseRange } from '../../../src/sheets/model/address';
import { startOffice, until } from '../../support/office-host';
import { at, largeLayout, layoutOf, SQUARE_PNG } from './layouts';

let office, host, workbook;
beforeAll(async () => {
  office = await startOffice();
});
beforeEach(async () => {
  ({ host, workbook } = await office.openAdapter());
});
afterAll(() => office?.close());

async function insert(parts) {
  return host.workbook.sheet((await workbook.insertSheet(layoutOf(parts))).id);
}

test('text stays text, and a spill has room', async () => {
  const constants = ['=1+1', '1/2', '0012', 'TRUE', "'quoted", '-', 0, false, 12.5];
  const sheet = await insert({
    cells: [
      ...constants.map((value, column) => ({ row: 0, column, value })),
      at('A2', { formula: '=SHORING.SECTION("W14X90")', spill: { rows: 5, columns: 3 } }),
      at('A3', { style: { bold: true } }),
      at('E2', { formula: '=A1', style: { format: '@' } }),
    ],
  });
  expect(sheet.getRange('A1:I1').values).toEqual([constants]);
  expect(sheet.filledCells).toHaveLength(constants.length + 2);
  expect(sheet.filledCells.flatMap(({ formula }) => formula ?? [])).toEqual([
    '=SHORING.SECTION("W14X90")',
    '=A1',
  ]);
});

test('styles, merges, borders and sizes in points', async () => {
  const plain = {
    bold: true,
    italic: true,
    size: 14,
    color: '#112233',
    fill: '#FFEEDD',
    wrap: true,
  };
  const style = { ...plain, align: 'center', verticalAlign: 'top', format: '0.0', border: 'trbl' };
  const sheet = await insert({
    rowHeights: { 1: 40 },
    cells: [
      at('A1', { value: 'Title', columnSpan: 2, rowSpan: 2, style }),
      ...['A4', 'B4', 'A5', 'B5'].map((address) => at(address, { style: { border: 'b' } })),
    ],
  });
  expect(sheet.cell('A1').style).toEqual({
    ...plain,
    font: 'Arial',
    align: 'Center',
    verticalAlign: 'Top',
    numberFormat: '0.0',
  });
  expect(sheet.cell('C1').style).toEqual({ font: 'Arial', size: 9, verticalAlign: 'Center' });
  expect(sheet.merges).toEqual(['A1:B2']);
  const sides = (address) => Object.keys(sheet.cell(address).borders).sort().join('');
  // A5's top is the line under A4.
  expect(['A1', 'B2', 'A4', 'A5', 'C4'].map(sides)).toEqual(['lt', 'br', 'b', 'bt', '']);
  expect(sheet.columnWidths).toEqual([60, 60, 30]);
  expect(sheet.rowHeights.slice(0, 3)).toEqual([13.5, 30, 13.5]);
  expect(sheet.gridlines).toBe(false);
});

test('validation and highlights', async () => {
  const sections = Array.from({ length: 100 }, (_, index) => `W14X${index}`);
  const sheet = await insert({
    cells: [
      at('A1', { validation: { list: ['US', 'SI'] } }),
      at('A2', { validation: { min: 0, max: 50, message: 'From 0 to 50.' } }),
      at('A3', { validation: { min: 0, message: 'x'.repeat(300) } }),
      at('A4', { validation: { max: 0, message: 'At most 0.' } }),
      at('A5', { validation: { list: sections } }),
      at('A6', { validation: { list: ['Clay, soft', '2'] } }),
    ],
    highlights: [
      { range: parseRange('B1:B4'), startsWith: 'NG', color: '#900000', fill: '#FFCCCC' },
    ],
  });
  expect(sheet.getRange('A1:A6').map((cell) => cell.validation)).toEqual([
    [{ list: { inCellDropDown: true, source: 'US,SI' } }],
    [{ decimal: { operator: 'Between', formula1: 0, formula2: 50 } }],
    [{ decimal: { operator: 'GreaterThanOrEqualTo', formula1: 0 } }],
    [{ decimal: { operator: 'LessThanOrEqualTo', formula1: 0 } }],
    [{ list: { inCellDropDown: true, source: '=$E$1:$E$100' } }],
    [{ list: { inCellDropDown: true, source: '=$F$1:$F$2' } }],
  ]);
  expect(sheet.cell('A2').alert).toMatchObject({ style: 'Stop', message: 'From 0 to 50.' });
  expect(sheet.getRange('E1:E100').values.flat()).toEqual(sections);
  expect(sheet.getRange('F1:F2').values.flat()).toEqual(['Clay, soft', 2]);
  expect(sheet.getRange('E1:F1').width).toBe(0);
  expect(sheet.highlights).toEqual([
    {
      address: 'B1:B4',
      type: 'ContainsText',
      textComparison: {
        rule: { operator: 'BeginsWith', text: 'NG' },
        format: { font: { color: '#900000' }, fill: { color: '#FFCCCC' } },
      },
    },
  ]);
});

test('charts, pictures and the print setup', async () => {
  const series = (name, x, y, dash) => {
    return { name, x: parseRange(x), y: parseRange(y), color: '#123456', dash, width: 2 };
  };
  const chart = {
    title: 'Pressure',
    frame: parseRange('A3:C9'),
    xTitle: 'psf',
    yTitle: 'Depth',
    yDown: true,
    legend: true,
    series: [series('Active', 'E1:E5', 'F1:F5'), series('Passive', 'G1:G3', 'H1:H3', 'dash')],
  };
  const sheet = await insert({
    charts: [
      chart,
      {
        ...chart,
        yDown: false,
        legend: false,
        xFormat: '#,##0',
        series: [{ ...series('Q', 'E1', 'F1'), label: 'left' }],
      },
    ],
    pictures: [{ png: SQUARE_PNG, description: 'Logo', frame: parseRange('B2:C3') }],
    print: { orientation: 'landscape', paper: 'A4', pageBreaks: [0, 6], footer: 'Piles &D' },
  });

  const [first, second] = sheet.charts.items;
  const line = (lineStyle) => ({ line: { color: '#123456', lineStyle, weight: 2 } });
  expect(first).toMatchObject({
    type: 'XYScatterLinesNoMarkers',
    frame: 'A3:C9',
    title: { text: 'Pressure' },
    legend: { visible: true },
    axes: {
      categoryAxis: { title: { text: 'psf' } },
      valueAxis: { title: { text: 'Depth' }, reversePlotOrder: true },
    },
  });
  expect(first.series.items).toMatchObject([
    { name: 'Active', x: 'E1:E5', y: 'F1:F5', format: line(undefined) },
    { name: 'Passive', x: 'G1:G3', y: 'H1:H3', format: line('Dash') },
  ]);
  expect([second.legend.visible, second.axes.valueAxis.reversePlotOrder]).toEqual([false, false]);
  expect(second.axes.categoryAxis.numberFormat).toBe('#,##0');
  expect(second.series.items).toMatchObject([
    {
      hasDataLabels: true,
      dataLabels: { showSeriesName: true, showValue: false, position: 'Left' },
    },
  ]);
  // The frame is 90 by 27 points and starts at 60, 13.5.
  expect(sheet.shapes.items).toMatchObject([
    { width: 27, height: 27, left: 91.5, top: 13.5, altTextDescription: 'Logo' },
  ]);
  expect(sheet.pageBreaks).toEqual(['A7']);
  expect(sheet.pageLayout).toMatchObject({
    printArea: 'A1:C10',
    orientation: 'Landscape',
    paperSize: 'A4',
    zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
    headersFooters: { defaultForAllPages: { leftFooter: 'Piles &&D' } },
  });
});

test('3,000 styled cells take few actions, also where ";" parts the ranges of an address', async () => {
  host.workbook.listSeparator = ';';
  const { actions, sent } = await host.traffic(() => workbook.insertSheet(largeLayout()));
  const last = host.workbook.activeSheet.cell('L250');
  expect(last).toMatchObject({ value: 2999, style: { fill: '#FFF8DC' } });
  expect(actions).toBeLessThan(300);
  expect(sent).toBeLessThan(100_000);
});

test('each insert gets a free name and becomes active, even two at once', async () => {
  host.workbook.addSheet('WALL');
  const added = await Promise.all([insert(), insert()]);
  expect(added.map(({ name }) => name)).toEqual(['Wall (2)', 'Wall (3)']);
  expect(host.workbook.activeSheet.name).toBe('Wall (3)');
});

test('what Excel refuses of the charts and print setup is left out, and named', async () => {
  const series = [{ name: 'p', x: parseRange('E1:E5'), y: parseRange('F1:F5'), color: '#123456' }];
  const chart = { frame: parseRange('A3:C9'), xTitle: '', yTitle: '', yDown: true, series };
  const layout = layoutOf({
    cells: [at('A1', { value: 1 })],
    charts: [
      { ...chart, title: 'Shear', series: [{ ...series[0], label: 'left' }] },
      { ...chart, title: 'Moment' },
    ],
  });
  for (const [action, lost, titles] of [
    ['HasDataLabels', 'the chart "Shear"', ['Moment']],
    ['TickLabelPosition', 'the fonts and grids of its charts', ['Shear', 'Moment']],
    ['PaperSize', 'the paper size', ['Shear', 'Moment']],
    ['SetPrintArea', 'the print setup', ['Shear', 'Moment']],
  ]) {
    host.failOn(action);
    const { id, warning } = await workbook.insertSheet(layout);
    const sheet = host.workbook.activeSheet;
    expect(warning).toContain(`it lacks: ${lost}.`);
    expect([sheet.id, sheet.cell('A1').value]).toEqual([id, 1]);
    expect(sheet.charts.items.map(({ title }) => title.text)).toEqual(titles);
  }
});

test('an insert is one group of Undo on ExcelApi 1.20, or else is made without', async () => {
  let page;
  ({ host, workbook, page } = await office.openAdapter({ sets: { ExcelApi: '1.20' } }));
  // The pinned office.js predates the option, so it is seen where it is handed over.
  await page.evaluate(() => {
    const { run } = window.Excel;
    window.groups = [];
    window.Excel.run = (options, batch) => {
      window.groups.push(Boolean(options.mergeUndoGroup));
      return run(options, batch);
    };
  });
  const groups = () => page.evaluate(() => window.groups.splice(0));
  await insert();
  expect(await groups()).toEqual([true]);

  host.failOn('SetPrintArea', 'UndoNotSupported');
  const refuse = host.beforeAction;
  host.beforeAction = (name) => (name === 'Delete' ? (host.beforeAction = () => {}) : refuse(name));
  expect((await insert()).pageLayout.printArea).toBe('A1:C10');
  expect(await groups()).toEqual([true, false, false]);
  expect(host.workbook.sheetNames).toEqual(['Sheet1', 'Wall', 'Wall (2)']);
});

test('an insert that Excel never answers is given up, holds nothing up, and stays given up', async () => {
  let page;
  ({ host, workbook, page } = await office.openAdapter({
    prepare: (it) => it.page.clock.install(),
  }));
  const answer = host.fallSilent();
  const { length } = host.requests;
  const outcome = insert().catch((error) => error.message);
  await until(() => host.requests.length > length);
  await page.clock.fastForward(61_000);
  expect(await outcome).toMatch(/Excel has not answered/);
  answer({ answersOld: true });
  await workbook.listSheets();
  expect(await workbook.listSheets()).toHaveLength(1);
});

describe('a failed insert', () => {
  const cells = [at('A1', { value: 1, columnSpan: 2 })];

  test.each(['Add', 'Merge', 'Formulas'])('at %s changes nothing', async (action) => {
    host.workbook.addSheet('Last');
    host.failOn(action);
    await expect(insert({ cells })).rejects.toThrow(/Excel reported.*GeneralException.*try again/);
    expect(host.workbook.sheetNames).toEqual(['Sheet1', 'Last']);
    expect(host.workbook.activeSheet.name).toBe('Sheet1');
  });

  test('never deletes a sheet that took the name in the meantime', async () => {
    host.beforeAction = (name) => name === 'Add' && host.workbook.addSheet('Wall');
    await expect(insert()).rejects.toThrow(/ItemAlreadyExists/);
    expect(host.workbook.sheetNames).toEqual(['Sheet1', 'Wall']);
  });

  test('that a cell edit interrupts is removed once the edit ends', async () => {
    host.beforeAction = (name) => name === 'Merge' && (host.editingCell = true);
    await expect(insert({ cells })).rejects.toThrow(/Press Enter/);
    expect(host.workbook.sheetNames).toEqual(['Sheet1', 'Wall']);
    host.editingCell = false;
    await until(() => host.workbook.sheetNames.length === 1);
  });

  test('names the sheet that it could not remove', async () => {
    host.beforeAction = (name) => {
      if (name === 'Merge') host.failOn('Delete');
    };
    const pictures = [{ png: '', description: '', frame: parseRange('A1') }];
    await expect(insert({ cells, pictures })).rejects.toThrow(/"Wall" is unfinished: delete it/);
  });

  test('in a protected workbook says how to unprotect it', async () => {
    host.workbook.protection.protected = true;
    await expect(insert()).rejects.toThrow(/Review > Protect Workbook/);
  });
});
