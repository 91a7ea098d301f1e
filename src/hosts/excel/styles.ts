import { extentOf, isMerged, spanOf } from '../../sheets/model/extent';
import {
  type CellRange,
  type CellStyle,
  DEFAULT_ROW_HEIGHT,
  type LayoutCell,
  type SheetLayout,
} from '../../sheets/model/layout';
import { type Block, byValue, mapCells, toBlocks, toPatches } from './blocks';
import type { AreaFinder, RangeFinder } from './ranges';

const POINTS_PER_PIXEL = 72 / 96;
/** One more range lengthens a request by about this much. */
const RANGE_CHARACTERS = 400;
const HORIZONTAL = { left: 'Left', center: 'Center', right: 'Right' } as const;
const VERTICAL = { top: 'Top', middle: 'Center', bottom: 'Bottom' } as const;
const EDGES = { t: 'EdgeTop', r: 'EdgeRight', b: 'EdgeBottom', l: 'EdgeLeft' } as const;

type Style = Required<Omit<CellStyle, 'border' | 'format'>>;
type Setter<T> = (format: Excel.RangeFormat, value: T) => void;

const SETTERS: { [Key in keyof Style]: Setter<Style[Key]> } = {
  bold: (format, bold) => (format.font.bold = bold),
  italic: (format, italic) => (format.font.italic = italic),
  size: (format, size) => (format.font.size = size),
  color: (format, color) => (format.font.color = color),
  fill: (format, fill) => (format.fill.color = fill),
  align: (format, align) => (format.horizontalAlignment = HORIZONTAL[align]),
  verticalAlign: (format, align) => (format.verticalAlignment = VERTICAL[align]),
  wrap: (format, wrap) => (format.wrapText = wrap),
};

const spread = <T>(range: CellRange, value: T) =>
  mapCells(range, (position) => ({ ...position, value })).flat();

function queueByValue<T>(areasAt: AreaFinder, blocks: Block<T>[], set: Setter<T>): void {
  for (const [value, ranges] of byValue(blocks)) {
    for (const areas of areasAt(ranges)) set(areas.format, value);
  }
}

function queueProperty<Key extends keyof Style>(
  areasAt: AreaFinder,
  cells: readonly LayoutCell[],
  key: Key,
): void {
  const styled = cells.flatMap((cell) => {
    const value = cell.style?.[key] as Style[Key] | undefined;
    return value ? spread(spanOf(cell), value) : [];
  });
  queueByValue(areasAt, toBlocks(styled), SETTERS[key]);
}

/** The cells of a range that lie along one of its sides. */
function sideOf({ row, column, rows, columns }: CellRange, side: string): CellRange {
  if (side === 't' || side === 'b') {
    return { row: side === 't' ? row : row + rows - 1, column, rows: 1, columns };
  }
  return { row, column: side === 'l' ? column : column + columns - 1, rows, columns: 1 };
}

function queueBorders(areasAt: AreaFinder, cells: readonly LayoutCell[]): void {
  const draw = (ranges: CellRange[], line: `${Excel.BorderIndex}`) => {
    for (const areas of areasAt(ranges)) areas.format.borders.getItem(line).style = 'Continuous';
  };
  for (const [side, edge] of Object.entries(EDGES)) {
    const lined = cells.filter(({ style }) => style?.border?.includes(side));
    const blocks = toBlocks(lined.flatMap((cell) => spread(sideOf(spanOf(cell), side), true)));
    const isLevel = side === 't' || side === 'b';
    const deep = blocks.filter(({ rows, columns }) => (isLevel ? rows : columns) > 1);
    draw(blocks, edge);
    draw(deep, isLevel ? 'InsideHorizontal' : 'InsideVertical');
  }
}

/** Cells of one width that stand above one another are merged, row by row, in one call. */
function queueMerges(rangeAt: RangeFinder, cells: readonly LayoutCell[]): void {
  const spans = cells.filter(isMerged).map(spanOf);
  for (const span of spans.filter(({ rows }) => rows > 1)) rangeAt(span).merge();
  const flat = spans.filter(({ rows }) => rows === 1);
  for (const block of toBlocks(flat.map((span) => ({ ...span, value: span.columns })))) {
    rangeAt({ ...block, columns: block.value }).merge(true);
  }
}

function queueSizes(areasAt: AreaFinder, layout: SheetLayout, extent: CellRange): void {
  const widths = layout.columnWidths.map((value, column) => ({ row: 0, column, value }));
  queueByValue(areasAt, toBlocks(widths), (format, pixels) => {
    format.columnWidth = pixels * POINTS_PER_PIXEL;
  });
  const heights = mapCells({ ...extent, columns: 1 }, (position) => ({
    ...position,
    value: layout.rowHeights[position.row] ?? DEFAULT_ROW_HEIGHT,
  }));
  queueByValue(areasAt, toBlocks(heights.flat()), (format, pixels) => {
    format.rowHeight = pixels * POINTS_PER_PIXEL;
  });
}

/** Queues fonts, merges, styles and sizes. Each value is set at once on all cells that share it. */
export function queueStyles(rangeAt: RangeFinder, areasAt: AreaFinder, layout: SheetLayout): void {
  const { cells } = layout;
  const extent = extentOf(layout);
  const { format } = rangeAt(extent);
  format.font.name = layout.font.name;
  format.font.size = layout.font.size;
  format.verticalAlignment = VERTICAL.middle;

  const formats = cells.flatMap(({ row, column, style }) =>
    style?.format ? [{ row, column, value: style.format }] : [],
  );
  const blocks = toBlocks(formats);
  const isLarge = ({ rows, columns, value }: Block<string>) =>
    rows * columns * value.length > RANGE_CHARACTERS;
  // Excel gives a single format to every cell of a range.
  for (const block of blocks.filter(isLarge)) rangeAt(block).numberFormat = [[block.value]];
  const rest = blocks
    .filter((block) => !isLarge(block))
    .flatMap((block) => spread(block, block.value));
  for (const { range, entries } of toPatches(rest)) rangeAt(range).numberFormat = entries;
  queueMerges(rangeAt, cells);
  for (const key of Object.keys(SETTERS) as (keyof Style)[]) queueProperty(areasAt, cells, key);
  queueBorders(areasAt, cells);
  queueSizes(areasAt, layout, extent);
}
