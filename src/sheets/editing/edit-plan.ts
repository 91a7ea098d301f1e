/** What the pane must write to make a sheet hold a changed design. */
import type { TableName } from '../../engine/model/tables';
import { type CellValue, isBlank } from '../../tables/cells';
import type { TitleBlock } from '../../tables/design';
import type { CellPosition } from '../model/layout';
import { type CellEdit, type CellGrid, contentAt, findText } from '../model/snapshot';
import { TITLE_BOXES } from '../parts/title-block';

/** An input, as an error's location names it. `row` counts a table's filled rows from 0. */
export interface InputName {
  table: 'title' | 'inputs' | TableName;
  label: string;
  row?: number;
}

/** An input whose cell holds a formula that the user typed. */
export interface FormulaInput extends InputName {
  cell: CellPosition;
  formula: string;
}

export interface EditPlan {
  /** Safe to write. */
  edits: CellEdit[];
  /** Each would replace a user's formula. Write its `edit` only when the user agrees. */
  overwrites: (FormulaInput & { edit: CellEdit })[];
  /** What the sheet has no cell for, a sentence each. A new sheet holds it all. */
  misfits: string[];
}

export const emptyPlan = (): EditPlan => ({ edits: [], overwrites: [], misfits: [] });

/** Plans one cell, unless it holds the value already. */
export function planCell(
  plan: EditPlan,
  cells: CellGrid,
  cell: CellPosition,
  value: CellValue | undefined,
  name: InputName,
): void {
  const { value: now, formula } = contentAt(cells, cell);
  if (now === value || (isBlank(now) && isBlank(value))) return;
  const edit = { row: cell.row, column: cell.column, value: isBlank(value) ? null : value };
  if (formula) plan.overwrites.push({ ...name, cell, formula, edit });
  else plan.edits.push(edit);
}

export function formulaAt(cells: CellGrid, cell: CellPosition, name: InputName): FormulaInput[] {
  const { formula } = contentAt(cells, cell);
  return formula ? [{ ...name, cell, formula }] : [];
}

const DAYS_BEFORE_1970 = 25_569;
const MILLISECONDS_PER_DAY = 86_400_000;

/** A date typed into a cell is a count of days. */
function titleText(key: keyof TitleBlock, value: CellValue): string {
  const isDate = key === 'date' && typeof value === 'number' && value > 2e4 && value < 1e5;
  if (!isDate) return String(value ?? '');
  return new Date((value - DAYS_BEFORE_1970) * MILLISECONDS_PER_DAY).toISOString().slice(0, 10);
}

/** Each box of the title block is the cell to the right of its label. */
function titleCells(cells: CellGrid) {
  return TITLE_BOXES.flat().flatMap(([key, label]) => {
    const found = findText(cells, label, (cell) => !isTitleValue(cells, cell));
    if (!found) return [];
    const cell = { row: found.row, column: found.column + 1 };
    const name: InputName = { table: 'title', label: key };
    return [{ key, cell, name, text: titleText(key, contentAt(cells, cell).value) }];
  });
}

/** A project may be called "Wall". */
function isTitleValue(cells: CellGrid, { row, column }: CellPosition): boolean {
  const { value } = contentAt(cells, { row, column: column - 1 });
  return TITLE_BOXES.flat().some(([, label]) => label === value);
}

export function readTitle(cells: CellGrid): { title: TitleBlock; formulas: FormulaInput[] } {
  const boxes = titleCells(cells);
  return {
    title: Object.fromEntries(boxes.filter(({ text }) => text).map(({ key, text }) => [key, text])),
    formulas: boxes.flatMap(({ cell, name }) => formulaAt(cells, cell, name)),
  };
}

export function planTitle(plan: EditPlan, cells: CellGrid, title: TitleBlock = {}): void {
  for (const { key, cell, name, text } of titleCells(cells)) {
    if (text !== (title[key] ?? '')) planCell(plan, cells, cell, title[key], name);
  }
}
