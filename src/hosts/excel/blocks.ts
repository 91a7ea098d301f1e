import type { CellPosition, CellRange } from '../../sheets/model/layout';

export interface Block<T> extends CellRange {
  value: T;
}

/**
 * Joins neighbouring cells of equal value into rectangles, so that one call to Excel serves many
 * cells. Every cell is covered once, and no other. Of two values for a cell, the later one holds.
 */
export function toBlocks<T>(cells: readonly (CellPosition & { value: T })[]): Block<T>[] {
  const distinct = new Map(cells.map((cell) => [`${cell.row},${cell.column}`, cell]));
  const inReadingOrder = [...distinct.values()].sort(
    (a, b) => a.row - b.row || a.column - b.column,
  );

  const runs: Block<T>[] = [];
  for (const { row, column, value } of inReadingOrder) {
    const run = runs[runs.length - 1];
    if (run?.row === row && run.column + run.columns === column && run.value === value) {
      run.columns++;
    } else {
      runs.push({ row, column, rows: 1, columns: 1, value });
    }
  }

  const blocks: Block<T>[] = [];
  const lowestByColumn = new Map<number, Block<T>>();
  for (const run of runs) {
    const above = lowestByColumn.get(run.column);
    const touches = above && above.row + above.rows === run.row;
    if (touches && above.columns === run.columns && above.value === run.value) {
      above.rows++;
    } else {
      blocks.push(run);
      lowestByColumn.set(run.column, run);
    }
  }
  return blocks;
}

/** One entry for each cell of a range, by rows. */
export function mapCells<T>(range: CellRange, entry: (position: CellPosition) => T): T[][] {
  return Array.from({ length: range.rows }, (_, down) =>
    Array.from({ length: range.columns }, (_, across) =>
      entry({ row: range.row + down, column: range.column + across }),
    ),
  );
}

/** The blocks of each value. */
export function byValue<T>(blocks: readonly Block<T>[]): Map<T, Block<T>[]> {
  const groups = new Map<T, Block<T>[]>();
  for (const block of blocks) {
    if (!groups.has(block.value)) groups.set(block.value, []);
    groups.get(block.value)!.push(block);
  }
  return groups;
}

/** A request grows as much by one more range as by this many skipped cells. */
const CELLS_PER_RANGE = 60;

function bounds(a: CellRange, b: CellRange): CellRange {
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  return {
    row,
    column,
    rows: Math.max(a.row + a.rows, b.row + b.rows) - row,
    columns: Math.max(a.column + a.columns, b.column + b.columns) - column,
  };
}

const sizeOf = ({ rows, columns }: CellRange) => rows * columns;

/**
 * A few rectangles of entries that hold every cell given, each once. The rest of a rectangle is
 * null, which tells Excel to leave that cell alone.
 */
export function toPatches<T>(cells: readonly (CellPosition & { value: T })[]) {
  const covers: CellRange[] = [];
  for (const block of toBlocks(cells.map(({ row, column }) => ({ row, column, value: true })))) {
    const near = covers.findIndex(
      (cover) => sizeOf(bounds(cover, block)) - sizeOf(cover) - sizeOf(block) < CELLS_PER_RANGE,
    );
    if (near < 0) covers.push(block);
    else covers[near] = bounds(covers[near]!, block);
  }
  const left = new Map(cells.map(({ row, column, value }) => [`${row},${column}`, value]));
  const take = ({ row, column }: CellPosition) => {
    const value = left.get(`${row},${column}`) ?? null;
    left.delete(`${row},${column}`);
    return value;
  };
  return covers.map((range) => ({ range, entries: mapCells(range, take) }));
}
