/** A calc sheet as plain data. Every host draws the same layout. Rows and columns count from 0. */

export interface CellPosition {
  row: number;
  column: number;
}

/** A rectangle of cells, given by its top left cell and its size. */
export interface CellRange extends CellPosition {
  rows: number;
  columns: number;
}

export interface CellStyle {
  bold?: boolean;
  italic?: boolean;
  /** Points. Default: the sheet's. */
  size?: number;
  /** #RRGGBB */
  color?: string;
  /** #RRGGBB */
  fill?: string;
  align?: 'left' | 'center' | 'right';
  /** Default: middle. */
  verticalAlign?: 'top' | 'middle' | 'bottom';
  wrap?: boolean;
  /** Thin lines, as any of the letters t, r, b and l. */
  border?: string;
  /** An Excel number format. */
  format?: string;
}

export type Validation =
  { list: readonly string[] } | { min?: number; max?: number; message: string };

export interface LayoutCell extends CellPosition {
  /** A constant. Text stays text in every host, even "=1+1". */
  value?: number | string | boolean;
  /** In English A1 notation with its "=", and SHORING.NAME( for our functions. */
  formula?: string;
  /** Set on a formula that spills, with the room kept free for it. The spill may be smaller. */
  spill?: { rows: number; columns: number };
  /** Merges this many columns and rows. Default 1. */
  columnSpan?: number;
  rowSpan?: number;
  style?: CellStyle;
  validation?: Validation;
}

/** Conditional formatting for cells whose text begins with `startsWith`. */
export interface Highlight {
  range: CellRange;
  startsWith: string;
  color: string;
  fill: string;
}

export interface ChartSeries {
  name: string;
  /** Single columns of this sheet, of equal length. Every cell holds a number. */
  x: CellRange;
  y: CellRange;
  /** #RRGGBB */
  color: string;
  /** Tells series apart in black and white. */
  dash?: 'solid' | 'dash' | 'dot';
  /** Points. Default 1.5. */
  width?: number;
  /** Makes it a label: no line is drawn, and its name is written on this side of its one point. */
  label?: 'left' | 'right' | 'center';
}

/** A scatter chart of straight lines without markers. It follows the cells it plots. */
export interface Chart {
  title: string;
  /** The cells it covers. */
  frame: CellRange;
  xTitle: string;
  yTitle: string;
  /** An Excel number format for the x axis. Default: General. */
  xFormat?: string;
  /** True for depth, which grows downward. */
  yDown: boolean;
  legend: boolean;
  /** Leaves out the grid and the axis lines, which in a drawing would pass for parts of it. */
  isDrawing?: boolean;
  series: readonly ChartSeries[];
}

export interface Picture {
  /** A PNG file in base64. It is fitted inside the frame and keeps its proportions. */
  png: string;
  description: string;
  frame: CellRange;
}

export interface SheetLayout {
  /** A host adds a number when the name is taken. */
  name: string;
  font: { name: string; size: number };
  /** Pixels at 96 per inch. */
  columnWidths: readonly number[];
  /** Pixels, by row. Other rows are `DEFAULT_ROW_HEIGHT` high. */
  rowHeights: Readonly<Record<number, number>>;
  cells: readonly LayoutCell[];
  highlights: readonly Highlight[];
  charts: readonly Chart[];
  pictures: readonly Picture[];
  /** Printed one page wide. Cells outside the area are working cells. */
  print: {
    area: CellRange;
    orientation: 'portrait' | 'landscape';
    paper: 'Letter' | 'A4';
    /** Rows that begin a new page. */
    pageBreaks: readonly number[];
    /** Plain text for the left of the footer; page numbers go on the right. */
    footer: string;
  };
}

export const DEFAULT_ROW_HEIGHT = 18;

export interface Template {
  /** The name of its file in templates/, without ".xlsx". */
  file: string;
  title: string;
  layout(): SheetLayout;
}
