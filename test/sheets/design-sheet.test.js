import { designSheet } from '../../src/sheets/design';
import { readSheetDesign } from '../../src/sheets/design/read-back';
import { errorValue } from '../../src/sheets/issuing/values-only';
import { convertUnits } from '../../src/tables/design/convert-units';
import { WALL_TYPES } from '../../src/tables/examples';
import { applyStandard } from '../../src/tables/design/standards';
import { design as solve, withInputs } from '../support/design';
import { closeSheets, openSheet } from './live-sheet';

jest.setTimeout(120_000);
afterEach(closeSheets);

const typeOf = (id) => WALL_TYPES.find((type) => type.id === id).design;
const CANTILEVER = typeOf('caltrans-cantilever');

function expectAgreement(page, design) {
  const results = solve(design);
  for (const label of ['Design embedment', 'Max moment', 'Max deflection', 'Section']) {
    expect(page.under(label)[0]).toEqual(results[label]);
  }
  expect(page.printed.filter(({ value }) => errorValue(value))).toEqual([]);
}

test('a failed design says why, shows no number, and recovers', async () => {
  const sheet = await openSheet(designSheet(CANTILEVER));
  const { row, column } = (await sheet.read()).find('Water behind');
  await sheet.write({ row: row + 2, column, value: 0 });
  const page = await sheet.read();
  expect(page.status).toMatch(/^NG: No design\. Water behind is blank or 0/);
  const numbers = page.printed.filter(({ value, formula }) => formula && typeof value === 'number');
  expect(numbers).toEqual([]);
  expect(page.findAll(/^OK/)).toEqual([]);

  await sheet.write({ row: row + 2, column, value: null });
  expect((await sheet.read()).status).toMatch(
    /^OK: every check passes\. (Pile \w+|Deflection).* governs/,
  );
});

test('a support added on the sheet brings its results, and a new method takes its own away', async () => {
  const sheet = await openSheet(designSheet(withInputs(CANTILEVER, { Method: null })));
  const next = await sheet.change((design) => ({ ...design, supports: [{ Depth: 4, Angle: 20 }] }));
  const page = await sheet.read();
  expectAgreement(page, next);
  expect(page.under('Method')[0]).toBe('Free earth');
  expect(page.under('Reversal height')[0]).toBe('–');
  const load = Math.round(solve(next)['Support 1 horizontal load']).toLocaleString('en-US');
  expect(page.line('Support 1 horizontal load')[1]).toBe(`${load} lb`);
  expect(page.text).toContain(`1. ${solve(next)['Warning 1']}`);
  expect(page.find('OK: both sums vanish')).toBeDefined();

  await sheet.change((design) => ({
    ...design,
    supports: [
      { Depth: 5, Type: 'Strut' },
      { Depth: 9, Type: 'Strut' },
    ],
  }));
  const crowded = await sheet.read();
  expect(crowded.status).toMatch(/^INCOMPLETE: every check passes, but a table below/);
  expect(crowded.find(/^NG: more rows than fit here/)).toBeDefined();
});

test('captions follow the Units cell', async () => {
  const sheet = await openSheet(designSheet(CANTILEVER));
  const next = await sheet.change((design) => convertUnits(design, 'SI'));
  const page = await sheet.read();
  expectAgreement(page, next);
  expect(page.findAll(/^(ft|in|psi|lb|ft-lb)$|\b(psf|pcf)\b/)).toEqual([]);
  expect(page.find('γ, kN/m³')).toBeDefined();
  expect(page.find('kPa least surcharge on the wall')).toBeDefined();
});

test('rows may be inserted anywhere, filled in, and deleted', async () => {
  const layout = designSheet(CANTILEVER);
  const sheet = await openSheet(layout);
  const before = await sheet.read();
  const spill = layout.cells.find(({ formula }) => formula?.startsWith('=SHORING.DESIGN(')).row;
  const rows = [
    spill + 9,
    spill + 1,
    before.find('Sum').row - 6,
    before.find(/^Other inputs/).row + 4,
    before.find('Sand').row + 3,
    before.find('Height').row + 2,
    0,
  ];
  for (const row of rows) await sheet.insertRow(row);
  const page = await sheet.read();
  expect(page.find('Status').row).toBe(before.find('Status').row + 1);
  expect(page.text).toBe(before.text);
  expect(readSheetDesign(page.cells).design).toEqual(readSheetDesign(before.cells).design);

  const other = page.find(/^Other inputs/).row + 4;
  const [layer, at] = [page.find('Sand').row, (label) => page.find(label).column];
  await sheet.write(
    { row: other, column: 0, value: 'Active width' },
    { row: other, column: 3, value: 2 },
    { row: layer, column: at('Thickness'), value: 14 },
    { row: layer + 3, column: at('Unit weight'), value: 110 },
    { row: layer + 3, column: at('Phi'), value: 30 },
  );
  await sheet.deleteRow(layer + 1);
  const layers = [
    { ...CANTILEVER.layers[0], Thickness: 14 },
    { 'Unit weight': 110, Phi: 30 },
  ];
  const wanted = { ...withInputs(CANTILEVER, { 'Active width': 2 }), layers };
  const after = await sheet.read();
  expectAgreement(after, wanted);
  expect(readSheetDesign(after.cells).design).toEqual({ ...wanted, title: {} });

  await sheet.write({ row: other - 1, column: 1, value: 3 });
  expect((await sheet.read()).status).toMatch(/^NG: Other inputs holds something that is not read/);
});

test('names that look like formulas stay text', async () => {
  const layers = [{ ...CANTILEVER.layers[0], Name: '=1+1' }];
  const design = { ...CANTILEVER, layers, title: { project: '=1+1', location: 'Project' } };
  const sheet = await openSheet(designSheet(design, { firm: '=1+1', inputs: {} }));
  const page = await sheet.read();
  expect(page.findAll('=1+1').map(({ formula }) => formula)).toEqual(Array(4).fill(undefined));
  expect(readSheetDesign(page.cells)).toMatchObject({ design, formulas: [] });
});

test('a design that cannot be solved still gets its sheet', async () => {
  const sheet = await openSheet(designSheet(withInputs(CANTILEVER, { Hieght: 3 })));
  expect((await sheet.read()).status).toMatch(/"Hieght" is not a label.*"Height"/);
});

test('the standard is carried in cells, and a departure is flagged as it is typed', async () => {
  const standard = {
    firm: 'Example firm',
    revision: 'B',
    methods: { cantilever: 'Simplified', oneSupport: 'Free earth' },
    inputs: {
      Units: 'SI',
      'Yield stress': 345,
      'Embedment factor': 1.4,
      'Kp factor': 1,
      'Bond factor': 2.5,
      'Stock sections': 'W21X62, W24X76, W14X120',
    },
  };
  const sheet = await openSheet(designSheet(applyStandard(CANTILEVER, standard), standard));
  const verdicts = async () => {
    const page = await sheet.read();
    const table = page.printed.filter(({ value }) => /^(agrees|not used|DEPARTS)$/.test(value));
    return table.map(({ value }) => value).join(', ');
  };
  expect(readSheetDesign((await sheet.read()).cells).standard).toEqual(standard);
  expect(await verdicts()).toBe('agrees, not used, agrees, agrees, agrees, not used, agrees');
  expect((await sheet.read()).text).toContain('Follows the firm standard.');

  const changes = { 'Embedment factor': null, 'Yield stress': 36_000, Section: 'W24X84' };
  await sheet.change((design) => withInputs(design, changes));
  expect(await verdicts()).toBe('agrees, not used, DEPARTS, DEPARTS, agrees, not used, DEPARTS');
  expect((await sheet.read()).text).toContain('DEPARTS from the firm standard in 3 inputs.');
});
