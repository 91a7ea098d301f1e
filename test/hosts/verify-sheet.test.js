import { issueCopy } from '../../src/hosts/issue-copy';
import { readVerified } from '../../src/hosts/verify-sheet';
import { designSheet } from '../../src/sheets/design';
import { callCells } from '../../src/sheets/issuing/issued';
import { cellAddress, parseRange } from '../../src/sheets/model/address';
import { filledCells } from '../../src/sheets/model/snapshot';
import { TEMPLATES } from '../../src/sheets/templates';
import { WALL_TYPES } from '../../src/tables/examples';
import { convertUnits } from '../../src/tables/design/convert-units';
import { LINE_EXAMPLE } from '../../src/tables/explore/examples';
import { lineSheet } from '../../src/sheets/explore/line';
import { positionsIn } from '../../src/sheets/issuing/values-only';
import { storedSheet } from '../compatibility/saved-sheet';
import { sheetLayout } from './xlsx/fixtures';
import { closeSheets, openSheet, pageOf } from '../sheets/live-sheet';

jest.setTimeout(120_000);
afterEach(closeSheets);

const withValue = (cells, { row, column }, value) =>
  Object.assign([...cells], {
    [row]: Object.assign([...cells[row]], { [column]: { ...cells[row][column], value } }),
  });

/** The workbook as it would be had nothing been calculated since its cells became these. */
const showing = (workbook, cells, isManual = false) => ({
  listSheets: () => workbook.listSheets(),
  spillRanges: (...args) => workbook.spillRanges(...args),
  readSheet: async (id) => ({ ...(await workbook.readSheet(id)), cells }),
  definedNames: async () => [],
  isManual: async () => isManual,
});

// The grid's formula engine is the separate calculation. Manual mode lets no formula go unchecked.
const KINDS = [
  'pdh-cantilever',
  'ohio-p-y',
  'lagging',
  'cheapest-wall',
  'wall-line',
  'sensitivity',
];
test.each(TEMPLATES.filter(({ file }) => KINDS.includes(file)))(
  '$file agrees with the grid in every formula, and not once a result is old',
  async ({ layout }) => {
    const { workbook, read } = await openSheet(layout());
    const { cells, printed } = await read();
    await readVerified(showing(workbook, cells, true));

    const result = printed.findLast(({ formula, value }) => formula && value > 1);
    await expect(
      readVerified(showing(workbook, withValue(cells, result, result.value * 1.001))),
    ).rejects.toThrow(new RegExp(`: ${cellAddress(result)} of ".*" is out of date`));
  },
);

test('a design is refused with old results or a typed one, and not for its locale', async () => {
  const sheet = await openSheet(designSheet(WALL_TYPES.find(({ id }) => id === 'tieback').design));
  const page = await sheet.read();
  const phi = { row: page.find('Sand').row, column: page.find('Phi').column };
  await expect(
    readVerified(showing(sheet.workbook, withValue(page.cells, phi, 24))),
  ).rejects.toThrow(/B6 of "Wall" is out of date: it shows "OK/);

  const german = page.status.replace(/(\d)\.(\d)/, '$1,$2');
  expect(german).not.toBe(page.status);
  await readVerified(showing(sheet.workbook, withValue(page.cells, parseRange('B6'), german)));

  const name = page.find('Design embedment');
  const embedment = { row: name.row + 2, column: name.column };
  await sheet.write({ ...embedment, value: 15 });
  await expect(issueCopy(sheet.workbook)).rejects.toThrow(
    `${cellAddress(embedment)} of "Wall" is typed over or deleted: it holds 15`,
  );
});

test("a wall line's schedule is issued", async () => {
  const sheet = await openSheet(TEMPLATES.find(({ file }) => file === 'wall-line').layout());
  const live = await sheet.read();
  const copy = pageOf((await sheet.read((await issueCopy(sheet.workbook)).id)).cells);
  expect(callCells(copy.cells)).toEqual([]);
  expect([copy.status, copy.line(/^P3 /)]).toEqual([live.status, live.line(/^P3 /)]);
});

test.each(['design', 'pdh', 'lagging', 'line', 'search', 'sensitivity'])(
  'the %s sheet of format 1 is issued once it is calculated',
  async (kind) => {
    const { cells, results } = await storedSheet(`${kind}-sheet-1.xlsx`);
    const spilled = new Set(results.flatMap(positionsIn).map(cellAddress));
    const typed = filledCells(cells).flatMap(({ formula, value, ...at }) => {
      if (!formula) return spilled.has(cellAddress(at)) ? [] : { ...at, value };
      const spelt = formula.replaceAll('_xldudf_SHORING_', 'SHORING.').replace(/_xl(fn|ws)\./g, '');
      const spill = spilled.has(cellAddress(at)) ? { rows: 500, columns: 20 } : undefined;
      return { ...at, formula: spelt, spill };
    });
    const sheet = await openSheet(sheetLayout({ cells: typed }));
    const { id } = await issueCopy(sheet.workbook);
    expect(callCells((await sheet.read(id)).cells)).toEqual([]);
  },
);

test.each([
  ['US', [-116, -108], ['-1+16.00', '-1+08.00']],
  ['SI', [999, 1001], ['0+999.00', '1+001.00']],
])(
  '%s stations %j are written with no number format, which a locale would change',
  async (Units, [first, last], written) => {
    const { design } = LINE_EXAMPLE;
    const wall = convertUnits(design, Units);
    const inputs = { ...wall.inputs, Spacing: last - first };
    const stations = [
      ['Station', 'Height'],
      [first, 3],
      [last, 3],
    ];
    const layout = lineSheet({ ...wall, inputs }, { stations, options: {} });
    expect(layout.cells.filter(({ formula }) => /\bTEXT\(/.test(formula))).toEqual([]);
    const page = await (await openSheet(layout)).read();
    expect([/^P1\b/, /^P2\b/].map((mark) => page.line(mark)[1])).toEqual(written);
  },
);

describe("a user's own sheet", () => {
  /** Each sheet is its cells by address: a value, or a formula with the value that it shows. */
  function workbookOf(sheets, setup) {
    const readSheet = async (id = 'Calc') => {
      const cells = [];
      for (const [address, content] of Object.entries(sheets[id])) {
        const { row, column } = parseRange(address);
        const [formula, value] = Array.isArray(content) ? content : [undefined, content];
        (cells[row] ??= [])[column] = { formula, value };
      }
      return { id, name: id, cells };
    };
    return {
      readSheet,
      listSheets: async () => Object.keys(sheets).map((id) => ({ id, name: id })),
      spillRanges: async (_, cells) => cells.map((cell) => ({ ...cell, rows: 1, columns: 1 })),
      definedNames: async () => setup.names ?? [],
      isManual: async () => setup.isManual ?? false,
    };
  }
  // Arching is min(0.08·φ, 3)·b/S: 0.375 for φ = 38°, b = 1 ft and S = 8 ft, and 0.2 for 20°.
  const CALL = ['=SHORING.ARCHING(A1,1,8)', 0.375];
  const names = ['Phi', 'Soil[Phi]'].map((name) => ({ name, formula: '=Soil!$A$1' }));

  test.each([
    [{ Calc: { A1: 20, A2: CALL } }, {}, /A2 .* shows 0.375, and its inputs give 0.2\./],
    [{ Calc: { A1: ['=10+10', 38], A2: CALL } }, { isManual: true }, /A1 .* press F9/],
    [{ Calc: { A1: ['=Soil!A1', 38], A2: CALL }, Soil: { A1: ['=2*B1', 38], B1: 10 } }, {}, /A1/],
    [{ Calc: { A2: ['=SHORING.ARCHING(phi,1,8)', 0.375] }, Soil: { A1: 20 } }, { names }, /0\.2/],
    [{ Calc: { A2: ['=LET(x,38,SHORING.ARCHING(x,1,8))', 0.375] } }, {}, /A2 .* cannot be checked/],
    [{ Calc: { A1: ['=MEDIAN(38)', 38], A2: CALL } }, { isManual: true }, /uses MEDIAN.*Automatic/],
  ])('%j is refused', (sheets, setup, refusal) =>
    expect(readVerified(workbookOf(sheets, setup))).rejects.toThrow(refusal),
  );

  test.each([
    [{ Calc: { A1: ['=MEDIAN(38)', 38], A2: CALL } }, {}],
    [{ Calc: { A2: ['=SHORING.ARCHING(Soil[Phi],1,8)', 0.375] }, Soil: { A1: 38 } }, { names }],
    [{ Calc: { A1: ['=-6^2+200%', 38], A2: CALL, B1: ['=SUM(A:A)', 38.375] } }, { isManual: true }],
    [{ Calc: { A2: ['=VLOOKUP("zx*",SHORING.SECTION("W14X90"),2,FALSE)', 157] } }, {}],
  ])('%j passes', async (sheets, setup) => {
    const { cells } = await readVerified(workbookOf(sheets, setup));
    expect(filledCells(cells)).toHaveLength(Object.keys(sheets.Calc).length);
  });
});
