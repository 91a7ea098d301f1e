import { FUNCTIONS } from '../../../src/functions/metadata.generated';
import { createHeadlessWorkbook } from '../../../src/hosts/grid/recalculate';
import { evaluateArithmetic } from '../../../src/sheets/editing/arithmetic';
import { findReentries } from '../../../src/sheets/editing/repair';
import { searchFunctions } from '../../../src/taskpane/tools/function-search';
import { insertInActiveCell, insertOnNewSheet } from '../../../src/taskpane/tools/insert-example';
import { repairWorkbook } from '../../../src/taskpane/tools/repair-workbook';
import { layoutOf, valueAt } from '../../hosts/grid/layouts';
import { showsResult } from '../../support/office-host/examples';

let workbook;
beforeEach(() => void (workbook = createHeadlessWorkbook()));
afterEach(() => workbook.dispose());

const described = (id) => FUNCTIONS.find((entry) => entry.id === id);
const valuesOf = (rows) => rows.map((row) => row.flatMap((cell) => cell?.value ?? []));

describe('examples', () => {
  test.each(FUNCTIONS.map(({ id }) => id))(
    'the sheet of %s gives its documented result',
    async (id) => {
      await insertOnNewSheet(workbook, described(id));
      const { cells } = await workbook.readSheet();
      const top = cells.findLastIndex((row) => row[0]?.formula);
      expect(cells[top][0].formula).toMatch(/^=SHORING\.\w+\([B-Z\d:,]*\)$/);
      const result = valuesOf(cells.slice(top));
      const { exampleResult } = described(id);
      expect(showsResult(result, exampleResult) ? exampleResult : result).toBe(exampleResult);
    },
  );

  test('one goes into an empty cell, and never over a filled one', async () => {
    expect(await insertInActiveCell(workbook, described('GOALSEEK_EMBED'))).toBe('A1');
    await expect(insertInActiveCell(workbook, described('ARCHING'))).rejects.toThrow(
      'A1 is not empty',
    );
    expect(valueAt((await workbook.readSheet()).cells, 'A1')).toBeCloseTo(19.7338, 4);
  });

  test('a spill is refused when any cell of its room is taken, even by a formula that shows nothing', async () => {
    await workbook.insertSheet(layoutOf({ C9: '=""' }));
    await expect(insertInActiveCell(workbook, described('DESIGN'))).rejects.toThrow(
      /fills A1:C\d+, and C9 is not empty/,
    );
    expect(valueAt((await workbook.readSheet()).cells, 'A1')).toBeNull();
  });
});

test('the search puts names first, needs every word, and takes a pasted call', () => {
  const ids = (query) => searchFunctions(query).map(({ id }) => id);
  expect(ids('')).toHaveLength(FUNCTIONS.length);
  expect(ids('arching')[0]).toMatch(/^ARCHING/);
  expect(ids('arching')).toContain('CANTILEVER_D');
  expect(ids('Goal seek')).toContain('GOALSEEK_EMBED');
  expect(ids('=SHORING.CLAY_D(1,2)')[0]).toBe('CLAY_D');
  expect(ids('arching zzz')).toEqual([]);
});

// Excel's order of operations: a sign binds before ^, and ^ runs from the left.
test.each([
  ['=-2^2', 4],
  ['=2^3^2', 64],
  ['=1-2-3*2^-1', -2.5],
  ['=+SQRT(1.6E1)/(1+1)', 2],
  ['=5%', undefined],
  ['=IF(1,2,3)', undefined],
  ['=(1+2', undefined],
  ['=Height*2', undefined],
])('%s is %s as arithmetic', (formula, value) => expect(evaluateArithmetic(formula)).toBe(value));

describe('repair', () => {
  const found = (formula, value = '#NAME?') => findReentries([[{ formula, value }]], ['ARCHING']);

  test('respells calls, and leaves text and sheet names alone', () => {
    expect(
      found(`=_xldudf_SHORING_ARCHING('SHORING.X('!A1)&"_xldudf_SHORING_Y("&shoring.arching(1)`),
    ).toMatchObject([
      { formula: `=SHORING.ARCHING('SHORING.X('!A1)&"_xldudf_SHORING_Y("&SHORING.ARCHING(1)` },
    ]);
  });

  test('passes over formulas that work or are not ours, but not one that may hide the error', () => {
    expect(found('=SHORING.ARCHING(1)', 0.5)).toEqual([]);
    expect(found('=OTHER(1)')).toEqual([]);
    expect(found('=IFERROR(SHORING.ARCHING(1),0)', 0)).toMatchObject([{ isStuck: false }]);
    expect(found('=_xldudf_SHORING_ARCHING(1)', 0.5)).toMatchObject([{ isStuck: true }]);
  });

  test('reports what it mended and what it could not, sheet by sheet', async () => {
    const { id } = await workbook.insertSheet(
      layoutOf({
        A1: '=_xldudf_SHORING_ARCHING(38,14/12,8)',
        A2: '=SHORING.ARCHNG(38,1,8)',
        A3: '=SHORING.ARCHING(38,1,8)+NOSUCH(1)',
      }),
    );
    await workbook.insertSheet(layoutOf({ A1: 1 }));
    const [, wall] = await repairWorkbook(workbook);
    expect(wall).toMatchObject({
      repaired: ['A1'],
      failures: [
        {
          address: 'A2',
          reason: expect.stringMatching(/no SHORING.ARCHNG; the nearest is ARCHING/),
        },
        { address: 'A3', reason: expect.stringMatching(/still #NAME\?/) },
      ],
    });
    // 3 × (14/12) / 8
    expect(valueAt((await workbook.readSheet(id)).cells, 'A1')).toBeCloseTo(0.4375, 9);
  });
});
