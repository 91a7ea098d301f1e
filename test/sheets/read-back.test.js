import { parseRange } from '../../src/sheets/model/address';
import { designSheet } from '../../src/sheets/design';
import { planEdits } from '../../src/sheets/design/plan-edits';
import { planPdhEdits, readPdhSheet, readSheetDesign } from '../../src/sheets/design/read-back';
import { PDH_EXAMPLE, pdhSheet, withPdhSection, withPdhStandard } from '../../src/sheets/pdh';
import { convertUnits } from '../../src/tables/design/convert-units';
import { WALL_TYPES, WORKED_EXAMPLES } from '../../src/tables/examples';
import { withInputs } from '../support/design';
import { uncalculated } from './live-sheet';

const whole = (design) => ({ title: {}, loads: [], supports: [], ...design });
const TIEBACK = WALL_TYPES.find(({ id }) => id === 'tieback').design;
const layout = designSheet(TIEBACK);
const cellOf = (text, sheet = layout) => sheet.cells.find(({ value }) => value === text);
const under = (name, sheet) => ({
  row: cellOf(name, sheet).row + 2,
  column: cellOf(name, sheet).column,
});

/** Plans a change, makes its safe edits, and reads the sheet again. */
function edit(sheet, next, typed = []) {
  const plan = planEdits(readSheetDesign(uncalculated(sheet, typed)), next);
  return { ...plan, ...readSheetDesign(uncalculated(sheet, [...typed, ...plan.edits])) };
}

test.each([...WALL_TYPES, ...WORKED_EXAMPLES])(
  '$id reads back, and takes a change of units',
  ({ design }) => {
    const sheet = designSheet(design);
    const read = readSheetDesign(uncalculated(sheet));
    expect(read.design).toEqual(whole(design));
    expect(planEdits(read, design)).toEqual({ edits: [], overwrites: [], misfits: [] });
    const next = convertUnits(design, design.inputs.Units === 'US' ? 'SI' : 'US');
    expect(edit(sheet, next).design).toEqual(whole(next));
  },
);

test('new inputs, columns and rows go into the spare cells, and come out again', () => {
  const next = {
    title: { project: 'Pump station' },
    inputs: { ...TIEBACK.inputs, 'Seismic kh': 0.1, 'Water behind': 20 },
    layers: [
      { ...TIEBACK.layers[0], Thickness: 9 },
      { 'Unit weight': 125, Phi: 36, 'Wall friction': 12 },
    ],
    loads: [],
    supports: [...TIEBACK.supports, { Depth: 12, 'Tendon strength': 9e4 }],
  };
  const grown = edit(layout, next);
  expect(grown).toMatchObject({ misfits: [], overwrites: [] });
  expect(grown.design).toEqual(next);
  expect(edit(layout, TIEBACK, grown.edits).design).toEqual(whole(TIEBACK));
});

test('what does not fit is named', () => {
  const inputs = { 'Seismic kh': 0.1, 'Seismic kv': 0.1, 'Minimum Ka': 0.2, 'Active width': 2 };
  const next = {
    ...withInputs(TIEBACK, inputs),
    layers: [{ 'Unit weight': 120, Phi: 30, 'Wall friction': 10, OCR: 2 }],
    loads: Array(4).fill({ Type: 'Uniform', Value: 100 }),
  };
  expect(edit(layout, next).misfits).toEqual([
    'The sheet has no free row for the input Active width.',
    'The table of layers has no free column for OCR.',
    'The sheet has room for 3 loads, and the design has 4.',
  ]);
});

test("a user's formula is read by its value, and is never among the safe edits", () => {
  const typed = [{ ...under('Height'), value: 20, formula: '=Levels!B2-Levels!B3' }];
  const read = readSheetDesign(uncalculated(layout, typed));
  expect(read.design.inputs.Height).toBe(20);
  expect(read.formulas).toMatchObject([
    { table: 'inputs', label: 'Height', cell: under('Height') },
  ]);
  expect(planEdits(read, withInputs(TIEBACK, { Height: 20 })).overwrites).toEqual([]);
  const plan = planEdits(read, withInputs(TIEBACK, { Height: 21, Spacing: 6 }));
  expect(plan.edits).toEqual([{ ...under('Spacing'), value: 6 }]);
  expect(plan.overwrites).toMatchObject([
    { label: 'Height', edit: { ...under('Height'), value: 21 } },
  ]);
});

test('a date typed into the title block reads as a date, and is left alone', () => {
  const typed = [{ row: cellOf('Date').row, column: cellOf('Date').column + 1, value: 46_023 }];
  const read = readSheetDesign(uncalculated(layout, typed));
  expect(read.design.title).toEqual({ date: '2026-01-01' });
  expect(planEdits(read, read.design).edits).toEqual([]);
});

test('a table wider than the page widens it', () => {
  const labels = 'Thickness,Unit weight,Saturated weight,Phi,Cohesion,Ka,Kp,OCR,k,e50,qu,RQD';
  const layers = [Object.fromEntries(labels.split(',').map((label) => [label, 1]))];
  const sheet = designSheet({ ...TIEBACK, layers });
  expect(sheet.print.area.columns).toBe(12);
  expect(readSheetDesign(uncalculated(sheet)).design.layers).toEqual(layers);
});

test('a newer format and a broken formula are refused', () => {
  const stamp = layout.cells.find(({ value }) => /sheet format 1/.test(value));
  const newer = { ...stamp, value: stamp.value.replace('format 1', 'format 3') };
  expect(() => readSheetDesign(uncalculated(layout, [newer]))).toThrow(
    /in format 3.*Update the add-in/,
  );
  const call = layout.cells.find(({ formula }) => formula?.startsWith('=SHORING.DESIGN('));
  const broken = { ...call, formula: call.formula.replace(/,[^,]+/, ',#REF!') };
  expect(() => readSheetDesign(uncalculated(layout, [broken]))).toThrow(/no longer reads/);
});

describe('a sheet that the user built', () => {
  const built = (formula) => {
    const rows = [
      ['Input', 'Value', null, 'Unit weight', 'Friction angle', 'Notes'],
      ['Wall height (in)', 144, null, 120, 32, 'Boring 2'],
      ['spacing (ft)', 8],
      ['Water behind', 20],
    ];
    const cells = rows.flatMap((values, row) =>
      values.map((value, column) => ({ row, column, value })),
    );
    return { cells: [...cells, { ...parseRange('A9'), formula }] };
  };

  test.each([
    '=SHORING.DESIGN(A1:B5,D1:F3)',
    '=INDEX(_xldudf_SHORING_DESIGN($A$1:$B$5, D1:F3,,),2,2)',
  ])('is read through %s', (formula) => {
    expect(readSheetDesign(uncalculated(built(formula))).design).toEqual(
      whole({
        inputs: { Height: '144 in', Spacing: 8, 'Water behind': 20 },
        layers: [{ 'Unit weight': 120, Phi: 32 }],
      }),
    );
  });

  test("keeps a label's unit from changing a number, and drops a water row with its value", () => {
    const layers = [{ 'Unit weight': 120, Phi: 30 }];
    const next = { inputs: { Height: 14, Spacing: 8 }, layers, loads: [{ Type: 'Minimum' }] };
    const result = edit(built('=SHORING.DESIGN(A1:B5,D1:F3)'), next);
    expect(result.design.inputs).toEqual({ Height: '14 ft', Spacing: 8 });
    expect(result.edits).toContainEqual({ row: 3, column: 0, value: null });
    expect(result.cells[1][5].value).toBe('Boring 2');
    expect(result.misfits).toEqual(['The sheet has room for 0 loads, and the design has 1.']);
  });

  test.each([
    '=SUM(A1:B5)',
    '="SHORING.DESIGN(A1:B5,D1:F3)"',
    '=SHORING.DESIGN(Other!A1:B5,D1:F3)',
  ])('is unrelated with %s', (formula) =>
    expect(readSheetDesign(uncalculated(built(formula)))).toBeUndefined(),
  );
});

describe('the PDH sheet', () => {
  const sheet = pdhSheet(PDH_EXAMPLE);

  test('reads back with a row inserted under every row', () => {
    const spread = uncalculated(sheet).flatMap((row) => [row, undefined]);
    expect(readPdhSheet(spread).design).toEqual(PDH_EXAMPLE);
    expect(readSheetDesign(spread)).toBeUndefined();
    expect(readPdhSheet(uncalculated(layout))).toBeUndefined();
  });

  test('a new section clears the typed flange width', () => {
    const next = withPdhSection(PDH_EXAMPLE, 'HP12X74');
    const { edits } = planPdhEdits(readPdhSheet(uncalculated(sheet)), next);
    expect(edits.map(({ value }) => value)).toEqual(['HP12X74', null]);
    // AISC Manual, Table 1-4.
    expect(readPdhSheet(uncalculated(sheet, edits)).design.inputs).toMatchObject({
      Zx: 105,
      Bf: 12.2,
      Ix: 569,
    });
  });

  test("keeps a user's formula", () => {
    const read = readPdhSheet(
      uncalculated(sheet, [{ ...under('Bank height', sheet), value: 9, formula: '=3*3' }]),
    );
    expect(planPdhEdits(read, PDH_EXAMPLE)).toMatchObject({
      edits: [],
      overwrites: [{ label: 'H' }],
    });
  });

  test('starts from a standard, and carries what it uses of it in US units', () => {
    const standard = {
      firm: 'Example firm',
      inputs: { Units: 'SI', 'Deflection limit': 25.4, 'Kp factor': 2 },
    };
    const read = readPdhSheet(
      uncalculated(pdhSheet(withPdhStandard(PDH_EXAMPLE, standard), standard)),
    );
    expect(read.design.inputs.Dmax).toBe(1);
    expect(read.standard).toEqual({ firm: 'Example firm', inputs: { 'Deflection limit': 1 } });
  });
});
