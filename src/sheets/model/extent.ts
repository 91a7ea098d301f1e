import type { CellRange, LayoutCell, SheetLayout } from './layout';

/** The cell, with all that is merged into it. */
export function spanOf({ row, column, rowSpan = 1, columnSpan = 1 }: LayoutCell): CellRange {
  return { row, column, rows: rowSpan, columns: columnSpan };
}

export function isMerged(cell: LayoutCell): boolean {
  const { rows, columns } = spanOf(cell);
  return rows * columns > 1;
}

/** From A1 to the last cell that the layout fills, spills into, covers, plots or prints. */
export function extentOf(layout: SheetLayout): CellRange {
  const extent = { row: 0, column: 0, rows: 1, columns: Math.max(1, layout.columnWidths.length) };
  const ranges = [
    layout.print.area,
    ...layout.cells.map((cell) => ({ ...spanOf(cell), ...cell.spill })),
    ...layout.highlights.map(({ range }) => range),
    ...[...layout.charts, ...layout.pictures].map(({ frame }) => frame),
    ...layout.charts.flatMap(({ series }) => series.flatMap(({ x, y }) => [x, y])),
    ...Object.keys(layout.rowHeights).map((row) => ({ ...extent, row: Number(row) })),
  ];
  for (const { row, column, rows, columns } of ranges) {
    extent.rows = Math.max(extent.rows, row + rows);
    extent.columns = Math.max(extent.columns, column + columns);
  }
  return extent;
}
