/** A spill in the working cells, and the printed table that follows it row by row. */
import { caption, COLUMN_WIDTH, type SheetBuilder } from './builder';
import type { CellRange, CellStyle } from '../model/layout';
import { STYLES } from './styles';
import { addSection, keepTogether } from './title-block';

const HEADER_HEIGHT = 18;
const NOTICE_HEIGHT = 14;
const CARRIED_ROWS = 3;
const LINE_HEIGHT = 13;
/** Pixels that a character of 8 pt text takes once the text has wrapped, on the safe side. */
const CHARACTER_WIDTH = 4.8;

/** The height of a row that holds this text, at `size` points, in this many columns. */
export function heightOfText(text: string, span: number, size = 8): number {
  const perLine = Math.floor((span * COLUMN_WIDTH - 4) / ((CHARACTER_WIDTH * size) / 8));
  const lines = text.split('\n').map((line) => Math.max(1, Math.ceil(line.length / perLine)));
  return lines.reduce((sum, count) => sum + count) * Math.ceil((LINE_HEIGHT * size) / 8) + 3;
}

/**
 * Puts a spill in the working cells. `{id}` is then its whole room, `{id.anchor}` its formula and
 * `{id.1}` its first column. Read them with INDEX: an inserted row moves a reference to one cell of
 * a spill, but not the value in it.
 */
export function addSpill(
  sheet: SheetBuilder,
  id: string,
  formula: string,
  room: { column: number; rows: number; columns: number },
): void {
  const { column, rows, columns } = room;
  const { row } = sheet;
  const content = { formula, spill: { rows, columns }, style: STYLES.working };
  sheet.put(row, column, content, `${id}.anchor`);
  sheet.name(id, { row, ...room });
  for (let index = 0; index < columns; index++) {
    sheet.name(`${id}.${index + 1}`, { row, column: column + index, rows, columns: 1 });
  }
}

/** The room of one column of a spill, counted from 1, below its header. */
export function bodyOf(sheet: SheetBuilder, spill: string, column: number): CellRange {
  const range = sheet.range(`${spill}.${column}`);
  return { ...range, row: range.row + 1, rows: range.rows - 1 };
}

export interface ListedColumn {
  /** Text, or a formula when it begins with "=". */
  header: string;
  span: number;
  /** The expression for entry `n`, counted from 1. */
  show(n: number): string;
  style?: CellStyle;
  /** Names the cell of entry `n` as `{id.n}`. */
  id?: string;
  verdict?: boolean;
}

export interface Listing {
  title: string;
  /** An expression for how many entries there are now. */
  count: string;
  /** How many entries are printed. */
  room: number;
  /** How many there are as the sheet is made. The spare rows beyond them are not ruled. */
  filled?: number;
  rowHeight: number;
  columns: readonly ListedColumn[];
  /** Keeps it on one page, with this many pixels more beneath it. */
  unbroken?: number;
  headerHeight?: number;
  /** An expression for what its first cell says while there are no entries. */
  whenEmpty?: string;
  /** Takes what is left of its last page as more room. */
  fillsPage?: boolean;
}

function addHeader(sheet: SheetBuilder, { columns, headerHeight = HEADER_HEIGHT }: Listing): void {
  if (columns.every(({ header }) => header === '')) return;
  let column = 0;
  for (const { header, span } of columns) {
    sheet.put(sheet.row, column, { ...caption(header), style: STYLES.header, columnSpan: span });
    column += span;
  }
  sheet.rowHeights[sheet.row++] = headerHeight;
}

/** A line that is empty until there are more entries than rows to print them in. */
export function addOverflowNotice(sheet: SheetBuilder, count: string, room: number): void {
  const notice =
    'NG: more rows than fit here. All are in the working cells; insert a new sheet from the pane to print them.';
  const range = { row: sheet.row, column: 0, rows: 1, columns: 1 };
  sheet.rowHeights[sheet.row] = NOTICE_HEIGHT;
  const style = { size: 8, bold: true, align: 'left' } as const;
  sheet.line({ formula: `=IF(${count}>${room},"${notice}","")`, style });
  sheet.markVerdicts(range);
}

/** Prints a listing, over pages if need be. Returns the test for its having outgrown its room. */
export function addListing(sheet: SheetBuilder, listing: Listing): string {
  const { title, count, rowHeight, columns, unbroken, headerHeight = HEADER_HEIGHT } = listing;
  let { room } = listing;
  const { filled = room } = listing;
  const first = unbroken === undefined ? Math.min(room, 3) : room;
  addSection(sheet, title, headerHeight + first * rowHeight + NOTICE_HEIGHT + (unbroken ?? 0));
  addHeader(sheet, listing);
  const top = sheet.row;
  for (let n = 1; n <= room; n++) {
    // The last entries stay with the spare rows, which would otherwise print as an empty page.
    const rows = n === filled - CARRIED_ROWS + 1 ? room - n + 1 : 1;
    if (keepTogether(sheet, rows * rowHeight + NOTICE_HEIGHT)) addHeader(sheet, listing);
    const look = { ...STYLES.listed, ...(n > filled && { border: '' }) };
    let column = 0;
    for (const { span, show, style, id } of columns) {
      const absent = (n === 1 && column === 0 && listing.whenEmpty) || '""';
      const formula = `=IF(${count}<${n},${absent},${show(n)})`;
      const content = { formula, style: { ...look, ...style }, columnSpan: span };
      sheet.put(sheet.row, column, content, id && `${id}.${n}`);
      column += span;
    }
    sheet.rowHeights[sheet.row++] = rowHeight;
    if (n === room && listing.fillsPage && sheet.roomLeft() >= rowHeight + NOTICE_HEIGHT) room++;
  }
  let column = 0;
  for (const { span, id, verdict } of columns) {
    const range = { row: top, column, rows: sheet.row - top, columns: 1 };
    if (id) sheet.name(id, range);
    if (verdict) sheet.markVerdicts(range);
    column += span;
  }
  addOverflowNotice(sheet, count, room);
  return `${count}>${room}`;
}

/** Reads column `column` of a spill under its header row, both counted from 1. */
export const entryOf = (spill: string, column: number) => (n: number) =>
  `INDEX({${spill}.${column}},${n + 1})`;

/** The same for text. A blank cell, which an issued copy has in place of "", would show as 0. */
export const textOf = (spill: string, column: number) => (n: number) =>
  `${entryOf(spill, column)(n)}&""`;
