/** Files saved by each release. They are never rewritten. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import ExcelJS from 'exceljs';
import {
  BENCHED_WALL,
  CANTILEVER,
  LOADED_STANDARD,
  STANDARD,
  TIED_WALL,
} from '../../scripts/record/contents';
import { parseRange } from '../../src/sheets/model/address';
import { readPdhSheet, readSheetDesign } from '../../src/sheets/design/read-back';
import { errorValue, positionsIn } from '../../src/sheets/issuing/values-only';
import { stationsOfTable } from '../../src/tables/explore/schedule-file';
import { readStations } from '../../src/tables/explore/stations';
import { readDesignFile } from '../../src/tables/files/design-file';
import { readStandardsFile } from '../../src/tables/files/standards-file';
import { readTextTable } from '../../src/tables/files/text-table';
import { layoutOf } from '../hosts/grid/layouts';
import { closeSheets, openSheet } from '../sheets/live-sheet';
import { design, withInputs } from '../support/design';

const saved = (name) => readFileSync(path.join(__dirname, 'saved', name));

afterEach(closeSheets);

/** A workbook's constants and formulas in the grid, without any result that it had stored. */
async function openSaved(name) {
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(saved(name))).worksheets;
  const [cells, spilled] = [[], new Set()];
  sheet.eachRow((line) =>
    line.eachCell((cell) => {
      const [row, column] = [cell.row - 1, cell.col - 1];
      if (cell.master !== cell || spilled.has(`${row} ${column}`)) return;
      if (!cell.formula) return cells.push({ row, column, value: cell.value });
      for (const at of cell.value.ref ? positionsIn(parseRange(cell.value.ref)) : []) {
        spilled.add(`${at.row} ${at.column}`);
      }
      const formula = cell.formula.replaceAll('_xldudf_SHORING_', 'SHORING.');
      const spill = cell.value.ref && { rows: 500, columns: 1 };
      cells.push({ row, column, formula: `=${formula.replace(/_xl(fn|ws)\./g, '')}`, spill });
    }),
  );
  const columnWidths = Array(sheet.columnCount + 10).fill(72);
  const opened = await openSheet(layoutOf({}, { cells, columnWidths }));
  const page = await opened.read();
  expect(page.printed.filter(({ value }) => errorValue(value))).toEqual([]);
  return { ...opened, page };
}

test.each(['design-1.csv', 'design-1.json'])('%s reads, and is designed', (name) => {
  const read = readDesignFile(saved(name));
  expect(read).toEqual(TIED_WALL);
  expect(design(read).Status).toMatch(/^OK/);
});

test('standards-1.csv reads', () => {
  expect(readStandardsFile(saved('standards-1.csv'))).toEqual(STANDARD);
});

test('standards-2.csv reads, with its loads', () => {
  expect(readStandardsFile(saved('standards-2.csv'))).toEqual(LOADED_STANDARD);
});

test('design-sheet-2.xlsx recalculates, and reads back with its ground line', async () => {
  const { page } = await openSaved('design-sheet-2.xlsx');
  expect(page.text).toMatch(/sheet format 2/);
  expect(page.under('Max moment')).toContain(design(BENCHED_WALL)['Max moment']);
  expect(readSheetDesign(page.cells).design.ground).toEqual(BENCHED_WALL.ground);
});

test('schedule-1.csv reads as a station at each pile', () => {
  const range = stationsOfTable(readTextTable(saved('schedule-1.csv')));
  expect(readStations(range, 'US')).toEqual({
    stations: [100, 108, 116].map((station, i) => ({ station, top: 100, excavation: 90 - i })),
    notes: [],
  });
});

test('design-sheet-1.xlsx recalculates, reads back and takes an edit', async () => {
  const { page, change, read } = await openSaved('design-sheet-1.xlsx');
  expect(page.status).toMatch(/^OK/);
  expect(page.under('Theoretical embedment')).toContainEqual(expect.closeTo(13.53, 2));
  expect(readSheetDesign(page.cells)).toMatchObject({ design: CANTILEVER, standard: STANDARD });

  const taller = await change((wall) => withInputs(wall, { Height: 17 }));
  expect((await read()).under('Max moment')).toContain(design(taller)['Max moment']);
});

test('pdh-sheet-1.xlsx recalculates to Y = 19.7338 ft, and reads back', async () => {
  const { page } = await openSaved('pdh-sheet-1.xlsx');
  const solved = page.printed.find(({ formula }) => formula?.includes('GOALSEEK_EMBED'));
  expect(solved.value).toBeCloseTo(19.7338, 4);
  expect(readPdhSheet(page.cells).design.inputs).toMatchObject({ H: 12.5, B: 8.25, Ge: 72 });
});

test('lagging-sheet-1.xlsx recalculates', async () => {
  const { page } = await openSaved('lagging-sheet-1.xlsx');
  // Caltrans: 0.6 of Ka·(γ·H + w), with γ 120 pcf, H 15 ft, w 260 psf and φ 34°.
  const Ka = Math.tan((28 * Math.PI) / 180) ** 2;
  expect(page.status).toMatch(/^OK/);
  expect(page.under('Pressure')[0]).toBeCloseTo(0.6 * Ka * (120 * 15 + 260), 6);
});

// The wall of the next three sheets needs a pile of 15 + 1.3 × 13.53 = 32.6 ft. Its published moment
// needs Zx = 12 × 379.9 × 1.67 / 36 = 211 in³; of the two lightest shapes with that, this is the stronger.
const SECTION = 'W27X84';

test('search-sheet-1.xlsx recalculates', async () => {
  const { page } = await openSaved('search-sheet-1.xlsx');
  expect(page.status).toMatch(/^OK: the best wall/);
  expect(page.line(SECTION)).toContainEqual(expect.closeTo(32.6, 1));
});

test('line-sheet-1.xlsx recalculates', async () => {
  const { page } = await openSaved('line-sheet-1.xlsx');
  expect(page.status).toBe('OK: every pile passes every check.');
  expect(page.line('P3 (A)').slice(1, 6)).toEqual(['1+16.00', 15, SECTION, 33, 67]);
});

test('sensitivity-sheet-1.xlsx recalculates its sweep, grid and solution', async () => {
  const { page } = await openSaved('sensitivity-sheet-1.xlsx');
  const calculated = page.printed.filter(({ formula }) => formula).map(({ value }) => value);
  expect(calculated.filter((value) => Math.abs(value - 13.53) < 0.005)).toHaveLength(2);
  expect(parseFloat(page.line('Value')[1])).toBeCloseTo(15, 1);
});
