import fc from 'fast-check';
import { mapCells, toBlocks } from '../../../src/hosts/excel/blocks';

test('blocks cover each cell once, with its last value, and cover nothing else', () => {
  const cell = fc.record({ row: fc.nat(5), column: fc.nat(5), value: fc.nat(1) });
  const key = ({ row, column }) => `${row},${column}`;
  fc.assert(
    fc.property(fc.array(cell, { maxLength: 80, size: 'max' }), (cells) => {
      const covered = toBlocks(cells).flatMap((block) =>
        mapCells(block, (position) => [key(position), block.value]).flat(),
      );
      const wanted = new Map(cells.map((each) => [key(each), each.value]));
      expect(covered.sort()).toEqual([...wanted].sort());
    }),
  );
});

test('a rectangle of like cells is one block', () => {
  const range = { row: 2, column: 1, rows: 40, columns: 7 };
  const cells = mapCells(range, (position) => ({ ...position, value: 'x' })).flat();
  expect(toBlocks(cells.reverse())).toEqual([{ ...range, value: 'x' }]);
});
