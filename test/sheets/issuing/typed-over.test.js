import { assertWhole } from '../../../src/sheets/issuing/refusals';
import { brokenSeal, findSeal } from '../../../src/sheets/issuing/seal';
import { cellAddress } from '../../../src/sheets/model/address';
import { filledCells, findText } from '../../../src/sheets/model/snapshot';
import { TEMPLATES } from '../../../src/sheets/templates';
import { storedSheet } from '../../compatibility/saved-sheet';
import { uncalculated } from '../live-sheet';

const withCell = (cells, { row, column }, content) =>
  Object.assign([...cells], { [row]: Object.assign([...cells[row]], { [column]: content }) });
const everyNth = (items, count) =>
  items.filter((_, i) => i % Math.ceil(items.length / count) === 0);
const TYPED = [{ value: 15 }, { value: 'W8X10' }, { value: 15, formula: '=15' }, undefined];

describe.each(TEMPLATES)('the seal of $file', ({ layout }) => {
  const cells = uncalculated(layout());
  const broken = (grid) => brokenSeal(grid, findSeal(grid));

  test('names a formula that is typed over, replaced or deleted', () => {
    const formulas = filledCells(cells).filter(({ formula }) => /^=(?!IFERROR\(VL)/.test(formula));
    everyNth(formulas, 12).forEach(({ row, column }, index) => {
      expect(broken(withCell(cells, { row, column }, TYPED[index % 4]))).toEqual({ row, column });
    });
  });

  test("holds through inserted rows and columns, and Excel's respelling", () => {
    const respelt = (formula) =>
      formula?.replaceAll('INDEX(', '@INDEX(').replaceAll('1E-9', '0.000000001');
    const moved = Array.from(cells, (line = []) =>
      Array.from(line, (cell) => cell && { ...cell, formula: respelt(cell.formula) }),
    );
    for (const line of moved) line.splice(2, 0, undefined);
    moved.splice(20, 0, [{ value: 'A note' }], [{ value: 2, formula: '=1+1' }]);
    expect(broken(moved)).toBeUndefined();
  });
});

describe.each(['design', 'pdh', 'lagging', 'line', 'search', 'sensitivity'])(
  'the %s sheet that the first release saved',
  (kind) => {
    let sheet;
    beforeAll(async () => (sheet = await storedSheet(`${kind}-sheet-1.xlsx`)));
    const refuses = (cell, content) =>
      expect(() => assertWhole({ ...sheet, cells: withCell(sheet.cells, cell, content) })).toThrow(
        new RegExp(`: ${cellAddress(cell)} of ".*" is typed over`),
      );

    test('is whole', () => expect(() => assertWhole(sheet)).not.toThrow());

    test('is refused for a number, a verdict or a section that is typed over', () => {
      const end = findText(sheet.cells, /^Working cells/).row;
      const results = filledCells(sheet.cells).filter(
        ({ row, formula, value }) =>
          row < end && formula && /^(-?\d+\.\d{5,}$|OK|W\d+X\d+$)/.test(value),
      );
      expect(results.length).toBeGreaterThan(3);
      for (const cell of everyNth(results, 8)) {
        for (const content of TYPED.slice(0, 3)) refuses(cell, content);
        refuses(cell, { value: 15, formula: `${cell.formula}*0.8` });
      }
    });

    test('is refused for a call that is pasted as values', () => {
      const [call] = sheet.results;
      const pasted = withCell(sheet.cells, call, {
        value: sheet.cells[call.row][call.column].value,
      });
      expect(() =>
        assertWhole({ ...sheet, cells: pasted, results: sheet.results.slice(1) }),
      ).toThrow(/is typed over/);
    });
  },
);
