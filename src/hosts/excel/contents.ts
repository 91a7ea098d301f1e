import { cellAddress, rangeAddress } from '../../sheets/model/address';
import type { CellPosition, CellRange } from '../../sheets/model/layout';
import type { CellContent, CellEdit, SheetSnapshot } from '../../sheets/model/snapshot';
import type { CellValue } from '../../tables/cells';
import { type PartOfSheet, sheetMoved, SheetTooLarge, WorkbookError } from '../workbook';
import { mapCells, toBlocks, toPatches } from './blocks';
import { type RangeFinder, rangeFinder } from './ranges';

/** The largest used range, in rows times columns, that `readSheet` takes. */
export const MAX_READ_CELLS = 200_000;
/** Excel on the web limits a response to 5 MB. */
const CELLS_PER_READ = 25_000;

/** Excel parses what it is given as if it were typed. A leading apostrophe keeps text as text. */
function asTyped({ formula, value }: CellEdit): string | number | boolean {
  if (formula !== undefined) return formula;
  if (typeof value === 'string' && value !== '') return `'${value}`;
  return value ?? '';
}

/** Queues the edits, a rectangle at a time. No other cell is written. */
export function queueContents(rangeAt: RangeFinder, edits: readonly CellEdit[]): void {
  const entries = new Map(edits.map((edit) => [cellAddress(edit), asTyped(edit)]));
  for (const block of editedBlocks(edits)) {
    rangeAt(block).formulas = mapCells(block, (position) => entries.get(cellAddress(position)));
  }
}

/** The same in fewer ranges, for a new sheet: they take in other cells, which must not be merged. */
export function queueNewContents(rangeAt: RangeFinder, edits: readonly CellEdit[]): void {
  const typed = edits.map((edit) => ({ row: edit.row, column: edit.column, value: asTyped(edit) }));
  for (const { range, entries } of toPatches(typed)) rangeAt(range).formulas = entries;
}

function editedBlocks(edits: readonly CellEdit[]) {
  return toBlocks(edits.map(({ row, column }) => ({ row, column, value: true })));
}

export async function writeCells(
  context: Excel.RequestContext,
  sheetId: string,
  edits: readonly CellEdit[],
  landmarks: readonly CellEdit[] = [],
): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(sheetId).load('name');
  const protection = sheet.protection.load('protected');
  const found = landmarks.map(({ row, column }) =>
    rangeFinder(sheet)({ row, column, rows: 1, columns: 1 }).load('values'),
  );
  await context.sync();
  if (landmarks.some(({ value }, index) => found[index]!.values[0]![0] !== (value ?? ''))) {
    throw sheetMoved(sheet.name);
  }

  // Excel keeps the writes that come before a refused one, so look for locked cells first.
  if (protection.protected) {
    const rangeAt = rangeFinder(sheet);
    const blocks = editedBlocks(edits);
    const locks = blocks.map((block) => rangeAt(block).format.protection.load('locked'));
    await context.sync();
    // `locked` is null for a mix of locked and unlocked cells.
    const locked = blocks.find((_, index) => locks[index]!.locked !== false);
    if (locked) {
      throw new WorkbookError(
        `Sheet "${sheet.name}" is protected, so ${rangeAddress(locked)} cannot be changed. ` +
          'Choose Review > Unprotect Sheet, then try again.',
      );
    }
  }
  queueContents(rangeFinder(sheet), edits);
  await context.sync();
}

function toContent(value: CellValue, entry: unknown): CellContent | undefined {
  // For a constant, even the text "=1+1", Excel gives the value in place of a formula.
  if (typeof entry === 'string' && entry.startsWith('=') && entry !== value) {
    return { value, formula: entry };
  }
  return value === '' ? undefined : { value };
}

type Grid = (CellContent | undefined)[][];

function takeIn(cells: Grid, { row, column }: CellPosition, loaded: Excel.Range): void {
  loaded.values.forEach((values: CellValue[], down) => {
    values.forEach((value, across) => {
      const content = toContent(value, loaded.formulas[down]![across]);
      if (content) (cells[row + down] ??= [])[column + across] = content;
    });
  });
}

export async function readRanges(
  context: Excel.RequestContext,
  sheetId: string,
  ranges: readonly CellRange[],
): Promise<PartOfSheet> {
  const sheets = context.workbook.worksheets;
  const active = sheets.getActiveWorksheet().load('id');
  const sheet = sheets.getItem(sheetId).load('name');
  const rangeAt = rangeFinder(sheet);
  const loaded = ranges.map((range) => rangeAt(range).load('values,formulas'));
  await context.sync();
  const cells: Grid = [];
  ranges.forEach((range, index) => takeIn(cells, range, loaded[index]!));
  return { id: sheetId, name: sheet.name, cells, activeId: active.id };
}

export async function readSheet(
  context: Excel.RequestContext,
  sheetId: string | undefined,
): Promise<SheetSnapshot> {
  const sheets = context.workbook.worksheets;
  const sheet = sheetId === undefined ? sheets.getActiveWorksheet() : sheets.getItem(sheetId);
  sheet.load('id,name');
  const used = sheet.getUsedRange(true).load('rowIndex,columnIndex,rowCount,columnCount');
  await context.sync();

  const { rowIndex: top, columnIndex: column, rowCount, columnCount: columns } = used;
  if (rowCount * columns > MAX_READ_CELLS) {
    const address = rangeAddress({ row: top, column, rows: rowCount, columns });
    throw new SheetTooLarge(
      sheet.id,
      `Sheet "${sheet.name}" uses ${address}, and SHORING reads at most ` +
        `${MAX_READ_CELLS.toLocaleString('en-US')} cells. ` +
        'Clear any stray cells far from the design, or move the design to its own sheet.',
    );
  }

  const cells: Grid = [];
  const rowsPerRead = Math.floor(CELLS_PER_READ / columns);
  for (let row = top; row < top + rowCount; row += rowsPerRead) {
    const rows = Math.min(rowsPerRead, top + rowCount - row);
    const band = rangeFinder(sheet)({ row, column, rows, columns }).load('values,formulas');
    await context.sync();
    takeIn(cells, { row, column }, band);
  }
  return { id: sheet.id, name: sheet.name, cells };
}
