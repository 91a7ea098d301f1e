import type { CustomData, IRange, Worksheet } from '@univerjs/core';
import {
  type CellRange,
  type Chart,
  DEFAULT_ROW_HEIGHT,
  type LayoutCell,
  type SheetLayout,
} from '../../sheets/model/layout';
import { cellAddress } from '../../sheets/model/address';
import { spanOf } from '../../sheets/model/extent';
import { type CellGrid, contentAt } from '../../sheets/model/snapshot';
import { fromGridRange } from './ranges';
import { valueOf } from './read-cells';
import { fromGridStyle } from './styles';

/** The parts of a layout that are tied to ranges. Its cells are those with a spill or a rule. */
export type SheetFeatures = Omit<SheetLayout, 'name' | 'columnWidths' | 'rowHeights'>;

type Lines = Record<number, { custom?: CustomData } | undefined>;

/** Where the rows or columns that began in a span are now; undefined when all are deleted. */
function follower(lines: Lines) {
  const now: number[] = [];
  for (const [index, line] of Object.entries(lines)) {
    const origin: unknown = line?.custom?.origin;
    if (typeof origin === 'number') now[origin] = Number(index);
  }
  return (start: number, count: number) => {
    const left = now.slice(start, start + count).filter(Number.isInteger);
    if (left.length === 0) return undefined;
    return { start: Math.min(...left), count: Math.max(...left) - Math.min(...left) + 1 };
  };
}

/** The layout that a sheet was drawn from, moved with its rows and columns. */
export function currentFeatures(sheet: Worksheet): SheetFeatures | undefined {
  const origin = sheet.getCustomMetadata()?.origin as SheetLayout | undefined;
  if (!origin) return undefined;
  const followRows = follower(sheet.getRowManager().getRowData());
  const followColumns = follower(sheet.getColumnManager().getColumnData());

  function follow(range: CellRange): CellRange | undefined {
    const down = followRows(range.row, range.rows);
    const across = followColumns(range.column, range.columns);
    if (!down || !across) return undefined;
    return { row: down.start, column: across.start, rows: down.count, columns: across.count };
  }
  function moved<Key extends string, Item extends Record<Key, CellRange>>(
    items: readonly Item[],
    key: Key,
  ): Item[] {
    return items.map((item) => ({ ...item, [key]: follow(item[key]) })).filter((item) => item[key]);
  }
  const withSeries = (chart: Chart) => ({ ...chart, series: moved(moved(chart.series, 'x'), 'y') });

  return {
    font: origin.font,
    cells: origin.cells.flatMap((cell) => {
      const place = follow({ ...cell, rows: 1, columns: 1 });
      return place ? [{ ...cell, row: place.row, column: place.column }] : [];
    }),
    highlights: moved(origin.highlights, 'range'),
    charts: moved(origin.charts, 'frame').map(withSeries),
    pictures: moved(origin.pictures, 'frame'),
    print: {
      ...origin.print,
      area: follow(origin.print.area) ?? usedRange(sheet),
      pageBreaks: origin.print.pageBreaks.flatMap((row) => followRows(row, 1)?.start ?? []),
    },
  };
}

function usedRange(sheet: Worksheet): CellRange {
  const [rows, columns] = [sheet.getLastRowWithContent() + 1, sheet.getLastColumnWithContent() + 1];
  return { row: 0, column: 0, rows: Math.max(rows, 1), columns: Math.max(columns, 1) };
}

/** For a sheet that the user added. */
function plainFeatures(sheet: Worksheet): SheetFeatures {
  return {
    font: { name: 'Arial', size: 11 },
    cells: [],
    highlights: [],
    charts: [],
    pictures: [],
    print: {
      area: usedRange(sheet),
      orientation: 'portrait',
      paper: 'Letter',
      pageBreaks: [],
      footer: '',
    },
  };
}

/** A sheet as it is now, with the user's edits, as a layout that any host can draw. */
export function currentLayout(
  sheet: Worksheet,
  contents: CellGrid,
  spillAt: (row: number, column: number) => IRange | undefined,
): SheetLayout {
  const features = currentFeatures(sheet) ?? plainFeatures(sheet);
  const planned = new Map(features.cells.map((cell) => [cellAddress(cell), cell]));
  const cells: LayoutCell[] = [];
  sheet.getCellMatrix().forValue((row, column, data) => {
    const merge = sheet.getMergedCell(row, column);
    if (merge && (merge.startRow !== row || merge.startColumn !== column)) return;
    const cell: LayoutCell = { row, column };
    const { formula } = contentAt(contents, cell);
    const value = valueOf(data);
    if (formula) cell.formula = formula;
    else if (value !== null) cell.value = value;

    const plan = planned.get(cellAddress(cell));
    const spilled = spillAt(row, column);
    if (formula && (spilled || plan?.spill)) {
      const { rows, columns } = spilled ? fromGridRange(spilled) : spanOf(cell);
      cell.spill = {
        rows: Math.max(rows, plan?.spill?.rows ?? 1),
        columns: Math.max(columns, plan?.spill?.columns ?? 1),
      };
    }
    if (plan?.validation) cell.validation = plan.validation;
    if (merge) {
      const span = fromGridRange(merge);
      if (span.rows > 1) cell.rowSpan = span.rows;
      if (span.columns > 1) cell.columnSpan = span.columns;
    }
    const style = fromGridStyle(sheet.getComposedCellStyle(row, column), features.font);
    if (Object.keys(style).length > 0) cell.style = style;
    cells.push(cell);
  });

  const used = usedRange(sheet);
  const { area } = features.print;
  const indices = (length: number) => Array.from({ length }, (_, index) => index);
  const heights = indices(Math.max(used.rows, area.row + area.rows))
    .map((row) => [row, sheet.getRowRawVisible(row) ? sheet.getRowHeight(row) : 0] as const)
    .filter(([, height]) => height !== DEFAULT_ROW_HEIGHT);
  const columns = Math.max(used.columns, Object.keys(sheet.getConfig().columnData).length);
  return {
    ...features,
    name: sheet.getName(),
    cells,
    columnWidths: indices(columns).map((column) =>
      sheet.getColVisible(column) ? sheet.getColumnWidth(column) : 0,
    ),
    rowHeights: Object.fromEntries(heights),
  };
}
