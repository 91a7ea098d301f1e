import { valuesOnly } from '../../src/sheets/issuing/values-only';
import { cell, grid, sheetLayout } from '../hosts/xlsx/fixtures';

const copyOf = (cells, values) => valuesOnly(sheetLayout({ cells }), grid(values)).cells;
const table = cell('A1', { formula: '=SHORING.TABLE(1)', spill: { rows: 4, columns: 3 } });

test('a call becomes its value, and keeps its style and merge', () => {
  const look = { style: { bold: true }, columnSpan: 2 };
  const cells = [
    cell('A1', { formula: '=2*shoring.ARCHING(1,2,3)', ...look }),
    cell('A2', { formula: '=_xldudf_SHORING_ARCHING(1,2,3)' }),
  ];
  expect(copyOf(cells, { A1: 0.875, A2: 0 })).toEqual([
    cell('A1', { value: 0.875, ...look }),
    cell('A2', { value: 0 }),
  ]);
  expect(cells[0].formula).toBeDefined();
});

test('plain formulas stay, even one that quotes a call', () => {
  const cells = [cell('A1', { formula: '="SHORING.ARCHING("&B1' }), cell('B1', { value: 3 })];
  expect(copyOf(cells, { A1: 'SHORING.ARCHING(3', B1: 3 })).toEqual(cells);
});

test('a spill fills the cells it covers, in their own styles, and no others', () => {
  const style = { format: '0.0' };
  const rest = [cell('A4', { style }), cell('C4', { value: 'note' })];
  const values = { A1: 'Y', B1: 19.7, A2: '', B2: 5, C4: 'note' };
  const copy = copyOf([cell('B1', { style }), table, ...rest], values);
  expect(new Set(copy)).toEqual(
    new Set([
      cell('A1', { value: 'Y' }),
      cell('B1', { value: 19.7, style }),
      cell('A2', { value: '' }),
      cell('B2', { value: 5 }),
      ...rest,
    ]),
  );
});

test('a reference to a replaced spill becomes its range', () => {
  const copy = copyOf([table, cell('E1', { formula: '=SUM($A$1#,F1#)&"A1#"' })], { A1: 1, A2: 2 });
  expect(copy[1].formula).toBe('=SUM($A$1:$A$2,F1#)&"A1#"');
});

test('an error stays an error', () => {
  expect(copyOf([table], { A1: '#N/A' })).toEqual([cell('A1', { formula: '=#N/A' })]);
  expect(copyOf([table], { A1: '#SPILL!' })).toEqual([cell('A1', { formula: '=#VALUE!' })]);
});

test('a call with no value is refused, since a blank would read as zero', () => {
  expect(() => copyOf([table], {})).toThrow('Cell A1 of "Wall" has no calculated value');
});
