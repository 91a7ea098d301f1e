import { extentOf, isMerged, spanOf } from '../../sheets/model/extent';
import {
  type CellRange,
  type CellStyle,
  DEFAULT_ROW_HEIGHT,
  type LayoutCell,
  type SheetLayout,
} from '../../sheets/model/layout';
import { mapCells, toBlocks } from './blocks';
import type { RangeFinder } from './ranges';

const POINTS_PER_PIXEL = 72 / 96;
const HORIZONTAL = { left: 'Left', center: 'Center', right: 'Right' } as const;
const VERTICAL = { top: 'Top', middle: 'Center', bottom: 'Bottom' } as const;
const EDGES = { t: 'EdgeTop', r: 'EdgeRight', b: 'EdgeBottom', l: 'EdgeLeft' } as const;

type Style = Required<Omit<CellStyle, 'border'>>;
type Setters = {
  [Key in keyof Style]: (range: Excel.Range, value: Style[Key], block: CellRange) => void;
};

const SETTERS: Setters = {
  bold: (range, bold) => (range.format.font.bold = bold),
  italic: (range, italic) => (range.format.font.italic = italic),
  size: (range, size) => (range.format.font.size = size),
  color: (range, color) => (range.format.font.color = color),
  fill: (range, fill) => (range.format.fill.color = fill),
  align: (range, align) => (range.format.horizontalAlignment = HORIZONTAL[align]),
  verticalAlign: (range, align) => (range.format.verticalAlignment = VERTICAL[align]),
  wrap: (range, wrap) => (range.format.wrapText = wrap),
  format: (range, format, block) => (range.numberFormat = mapCells(block, () => format)),
};

function blocksOf<Key extends keyof CellStyle>(cells: readonly LayoutCell[], key: Key) {
  return toBlocks(
    cells.flatMap((cell) => {
      const value = cell.style?.[key];
      return value ? mapCells(spanOf(cell), (position) => ({ ...position, value })).flat() : [];
    }),
  );
}

function queueProperty<Key extends keyof Style>(
  rangeAt: RangeFinder,
  cells: readonly LayoutCell[],
  key: Key,
): void {
  for (const block of blocksOf(cells, key)) {
    SETTERS[key](rangeAt(block), block.value as Style[Key], block);
  }
}

function queueBorders(rangeAt: RangeFinder, cells: readonly LayoutCell[]): void {
  const draw = (range: CellRange, line: `${Excel.BorderIndex}`) => {
    rangeAt(range).format.borders.getItem(line).style = 'Continuous';
  };
  const outline = (range: CellRange, sides: string) => {
    for (const [side, edge] of Object.entries(EDGES)) if (sides.includes(side)) draw(range, edge);
  };
  for (const cell of cells.filter(isMerged)) outline(spanOf(cell), cell.style?.border ?? '');
  const single = cells.filter((cell) => !isMerged(cell));
  for (const block of blocksOf(single, 'border')) {
    outline(block, block.value);
    if (block.rows > 1 && /[tb]/.test(block.value)) draw(block, 'InsideHorizontal');
    if (block.columns > 1 && /[lr]/.test(block.value)) draw(block, 'InsideVertical');
  }
}

function queueSizes(rangeAt: RangeFinder, layout: SheetLayout, extent: CellRange): void {
  const widths = layout.columnWidths.map((value, column) => ({ row: 0, column, value }));
  for (const block of toBlocks(widths)) {
    rangeAt(block).format.columnWidth = block.value * POINTS_PER_PIXEL;
  }
  const heights = mapCells({ ...extent, columns: 1 }, (position) => ({
    ...position,
    value: layout.rowHeights[position.row] ?? DEFAULT_ROW_HEIGHT,
  }));
  for (const block of toBlocks(heights.flat())) {
    rangeAt(block).format.rowHeight = block.value * POINTS_PER_PIXEL;
  }
}

/** Queues fonts, merges, styles and sizes. Each property is set on the largest blocks that share it. */
export function queueStyles(rangeAt: RangeFinder, layout: SheetLayout): void {
  const extent = extentOf(layout);
  const { format } = rangeAt(extent);
  format.font.name = layout.font.name;
  format.font.size = layout.font.size;
  format.verticalAlignment = VERTICAL.middle;

  for (const cell of layout.cells.filter(isMerged)) rangeAt(spanOf(cell)).merge();
  for (const key of Object.keys(SETTERS) as (keyof Style)[]) {
    queueProperty(rangeAt, layout.cells, key);
  }
  queueBorders(rangeAt, layout.cells);
  queueSizes(rangeAt, layout, extent);
}
