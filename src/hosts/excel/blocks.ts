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
