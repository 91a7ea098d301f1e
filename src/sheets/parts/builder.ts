import { sealCells } from '../issuing/seal';
import { cellAddress, rangeAddress } from '../model/address';
import {
  type CellRange,
  type CellStyle,
  type Chart,
  DEFAULT_ROW_HEIGHT,
  type Highlight,
  type LayoutCell,
  type Picture,
  type SheetLayout,
  type Validation,
} from '../model/layout';
import { STYLES, VERDICT_COLORS } from './styles';

export type Content = Omit<LayoutCell, 'row' | 'column'>;

/** One column of a band: a value under its symbol, name and unit. */
export interface BandItem {
  /** The name by which formulas refer to the value, as `{id}`. Default: the symbol. */
  id?: string;
  symbol: string;
  name: string;
  /** Text, or a formula when it begins with "=". */
  unit: string;
  /** An input has a value; a result has a formula. */
  value?: LayoutCell['value'];
  formula?: string;
  format?: string;
  validation?: Validation;
  columnSpan?: number;
  /** Colours the value when it begins with OK or NG. */
  verdict?: boolean;
  style?: CellStyle;
}

export const WORKING_HEADING =
  'Working cells, not printed. They feed the pages above: do not change them.';
export const PAGE_COLUMNS = 10;
export const COLUMN_WIDTH = 72;
/** Pixels between the margins of Letter, which is shorter than A4, less a little for rounding. */
const PAGE_HEIGHT = 915;
const NOTE_LINE_HEIGHT = 15;
/** Characters of note text in one column, on the safe side. */
const NOTE_CHARACTERS = 13;

/** The sheet's own wording, never a user's: a formula when it begins with "=", else text. */
export function caption(text: string): Content {
  return text.startsWith('=') ? { formula: text } : { value: text };
}

/** Lays a calc sheet out from the top down. Formulas name other cells as `{id}`. */
export class SheetBuilder {
  /** The next free row. */
  row = 0;
  readonly charts: Chart[] = [];
  readonly pictures: Picture[] = [];
  readonly highlights: Highlight[] = [];
  readonly rowHeights: Record<number, number> = {};
  private readonly cells: LayoutCell[] = [];
  private readonly ranges = new Map<string, CellRange>();
  private readonly pageBreaks: number[] = [];
  private printedRows: number | undefined;

  /** A page of more than the usual columns prints smaller. */
  constructor(readonly columns = PAGE_COLUMNS) {}

  put(row: number, column: number, content: Content, id?: string): void {
    this.cells.push({ row, column, ...content });
    if (id !== undefined) this.name(id, { row, column, rows: 1, columns: 1 });
  }

  name(id: string, range: CellRange): void {
    if (this.ranges.has(id)) throw new Error(`Two ranges are named ${id}.`);
    this.ranges.set(id, range);
  }

  range(id: string): CellRange {
    const range = this.ranges.get(id);
    if (!range) throw new Error(`No range is named ${id}.`);
    return range;
  }

  /** One cell across the page. */
  line(content: Content, id?: string): void {
    this.put(this.row++, 0, { ...content, columnSpan: this.columns }, id);
  }

  gap(height = 6): void {
    this.rowHeights[this.row++] = height;
  }

  heading(text: string): void {
    this.gap();
    this.line({ value: text, style: STYLES.heading });
  }

  /** A paragraph across the page. Merged cells do not grow by themselves, so its height is set. */
  note(text: string): void {
    const lines = Math.ceil(text.length / (NOTE_CHARACTERS * this.columns));
    this.rowHeights[this.row] = lines * NOTE_LINE_HEIGHT + 2;
    this.line({ value: text, style: STYLES.note });
  }

  /** Values side by side, each under its symbol, name and unit, as on the PDH sheet. */
  band(items: readonly BandItem[]): void {
    const top = this.row;
    let column = 0;
    for (const item of items) {
      const { symbol, name, unit, value, formula, format, validation, columnSpan = 1 } = item;
      const look = formula === undefined ? STYLES.input : STYLES.result;
      const style = { ...look, format, ...item.style };
      const id = item.id ?? symbol;
      this.put(top, column, { value: symbol, style: STYLES.symbol, columnSpan });
      this.put(top + 1, column, { value: name, style: STYLES.name, columnSpan });
      this.put(top + 2, column, { ...caption(unit), style: STYLES.unit, columnSpan });
      this.put(top + 3, column, { value, formula, style, validation, columnSpan }, id);
      if (item.verdict) this.markVerdicts(this.range(id));
      column += columnSpan;
    }
    if (column > this.columns) throw new Error(`A band of ${column} columns overruns the page.`);
    Object.assign(this.rowHeights, { [top]: 16, [top + 1]: 27, [top + 2]: 14 });
    this.row += 4;
  }

  markVerdicts(range: CellRange): void {
    for (const [startsWith, colors] of Object.entries(VERDICT_COLORS)) {
      this.highlights.push({ range, startsWith, ...colors });
    }
  }

  newPage(): void {
    this.pageBreaks.push(this.row);
  }

  /** The pixels that are left on the current page. */
  roomLeft(): number {
    let room = (PAGE_HEIGHT * this.columns) / PAGE_COLUMNS;
    for (let row = this.pageBreaks.at(-1) ?? 0; row < this.row; row++) {
      room -= this.rowHeights[row] ?? DEFAULT_ROW_HEIGHT;
    }
    return room;
  }

  /** What follows does not print. Below the page, no row that a user deletes takes any of it. */
  startWorkingCells(): void {
    this.printedRows = this.row++;
    this.put(this.row++, 0, { value: WORKING_HEADING, style: { ...STYLES.working, bold: true } });
  }

  /** Everything above the working cells and within the page's columns prints. */
  finish(name: string, footer: string): SheetLayout {
    const cells = this.cells.map((cell) =>
      cell.formula === undefined ? cell : { ...cell, formula: this.resolve(cell.formula) },
    );
    const usedColumns = Math.max(
      ...cells.map((cell) => cell.column + (cell.spill?.columns ?? cell.columnSpan ?? 1)),
    );
    const printedRows = this.printedRows ?? this.row;
    cells.push(...sealCells(cells, { row: printedRows + 1, column: usedColumns }));
    return {
      name,
      font: { name: 'Calibri', size: 10 },
      columnWidths: Array.from({ length: usedColumns + 1 }, () => COLUMN_WIDTH),
      rowHeights: this.rowHeights,
      cells,
      highlights: this.highlights,
      charts: this.charts,
      pictures: this.pictures,
      print: {
        area: { row: 0, column: 0, rows: printedRows, columns: this.columns },
        orientation: 'portrait',
        paper: 'Letter',
        pageBreaks: this.pageBreaks,
        footer,
      },
    };
  }

  private resolve(formula: string): string {
    return formula.replace(/"[^"]*"|\{([A-Za-z][\w.]*)\}/g, (text, id?: string) => {
      if (id === undefined) return text;
      const range = this.range(id);
      return range.rows * range.columns === 1 ? cellAddress(range) : rangeAddress(range);
    });
  }
}
