import { ICommandService } from '@univerjs/core';
import { InsertRowCommand, RemoveRowCommand } from '@univerjs/sheets';
import { createHeadlessWorkbook } from '../../src/hosts/grid/recalculate';
import { planEdits } from '../../src/sheets/design/plan-edits';
import { readSheetDesign } from '../../src/sheets/design/read-back';
import { filledCells } from '../../src/sheets/model/snapshot';

/** A layout's constants and formulas as a snapshot, with nothing calculated. */
export function uncalculated(layout, edits = []) {
  const cells = [];
  for (const { row, column, value, formula } of [...layout.cells, ...edits]) {
    const isEmpty = !formula && (value ?? '') === '';
    (cells[row] ??= [])[column] = isEmpty ? undefined : { value: value ?? null, formula };
  }
  return cells;
}

/** Reads a calculated sheet as its user does: by what is printed. */
export function pageOf(cells) {
  const all = filledCells(cells);
  const end = all.find(({ value }) => /^Working cells/.test(value))?.row ?? Infinity;
  const printed = all.filter(({ row }) => row < end);
  const matches = (text, value) => (text instanceof RegExp ? text.test(value) : value === text);
  const findAll = (text) => printed.filter(({ value }) => matches(text, value));
  const line = (text) => {
    const { row } = findAll(text)[0];
    return printed
      .filter((cell) => cell.row === row && cell.value !== '')
      .map(({ value }) => value);
  };
  return {
    cells,
    printed,
    findAll,
    line,
    find: (text) => findAll(text)[0],
    /** The values under a name in bands, which stand below their unit. */
    under: (name) => findAll(name).map(({ row, column }) => cells[row + 2]?.[column]?.value),
    get status() {
      return line('Status')[1];
    },
    text: printed.map(({ value }) => value).join('\n'),
  };
}

const opened = [];

export function closeSheets() {
  for (const workbook of opened.splice(0)) workbook.dispose();
}

/** A sheet in the grid engine, with what a user can do to it. */
export async function openSheet(layout) {
  const workbook = createHeadlessWorkbook();
  opened.push(workbook);
  const { id } = await workbook.insertSheet(layout);
  const read = async (sheetId = id) => pageOf((await workbook.readSheet(sheetId)).cells);
  const rowCommand = (command, row) => {
    const range = { startRow: row, endRow: row, startColumn: 0, endColumn: 0, rangeType: 1 };
    const endColumn = workbook.sheet(id).getMaxColumns() - 1;
    return workbook.injector.get(ICommandService).executeCommand(command.id, {
      unitId: workbook.unit.getUnitId(),
      subUnitId: id,
      direction: 0,
      range: { ...range, endColumn },
    });
  };
  return {
    workbook,
    id,
    read,
    write: (...edits) => workbook.writeCells(id, edits),
    insertRow: (row) => rowCommand(InsertRowCommand, row),
    deleteRow: (row) => rowCommand(RemoveRowCommand, row),
    /** Makes the sheet hold a changed design, and gives that design. */
    async change(change) {
      const found = readSheetDesign((await read()).cells);
      const next = change(found.design);
      const { edits, overwrites, misfits } = planEdits(found, next);
      expect([...overwrites, ...misfits]).toEqual([]);
      await workbook.writeCells(id, edits);
      return next;
    },
  };
}
