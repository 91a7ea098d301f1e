/** Two spreadsheet engines that share nothing with the tracer: the workbench's grid, and IronCalc. */
import { readFileSync } from 'node:fs';
import { initSync, Model } from '@ironcalc/wasm/wasm.js';
import { SetDefinedNameMutation } from '@univerjs/engine-formula';
import { createHeadlessWorkbook } from '../../../src/hosts/grid/recalculate';
import { cellAddress } from '../../../src/sheets/model/address';
import { at, cellsOf, layoutOf, valueAt } from '../../hosts/grid/layouts';

initSync({ module: readFileSync(require.resolve('@ironcalc/wasm/wasm_bg.wasm')) });

/** "Sheet!A1", or "A1" on the first sheet. */
function place({ sheets }, address) {
  const [cell, sheet = Object.keys(sheets)[0]] = address.split('!').reverse();
  return { sheet, cell };
}

export async function openInGrid(book) {
  const workbook = createHeadlessWorkbook();
  const ids = {};
  for (const name of Object.keys(book.sheets)) {
    ids[name] = (await workbook.insertSheet(layoutOf({}, { name }))).id;
  }
  for (const [name, formulaOrRefString] of Object.entries(book.names ?? {})) {
    const localSheetId = 'AllDefaultWorkbook';
    workbook.run(SetDefinedNameMutation.id, { id: name, name, formulaOrRefString, localSheetId });
  }
  for (const [name, cells] of Object.entries(book.sheets)) {
    await workbook.writeCells(ids[name], cellsOf(cells));
  }
  return {
    workbook,
    ids,
    async read(address) {
      const { sheet, cell } = place(book, address);
      return valueAt((await workbook.readSheet(ids[sheet])).cells, cell);
    },
    write(address, content) {
      const { sheet, cell } = place(book, address);
      return workbook.writeCells(ids[sheet], cellsOf({ [cell]: content }));
    },
  };
}

/** The value of the changing cell with `formula` in it, after `changes` by address. */
export function inIronCalc(book, { sheet, cell }, formula, changes = {}) {
  const model = new Model('book', 'en', 'UTC', 'en');
  const sheets = Object.keys(book.sheets);
  const enter = (name, address, content) => {
    const { row, column } = at(address);
    model.setUserInput(sheets.indexOf(name), row + 1, column + 1, String(content));
  };
  model.pauseEvaluation();
  sheets.forEach((name, index) => {
    if (index > 0) model.newSheet();
    model.renameSheet(index, name);
  });
  for (const [name, target] of Object.entries(book.names ?? {})) {
    model.newDefinedName(name, undefined, target);
  }
  for (const name of sheets) {
    for (const entry of Object.entries(book.sheets[name])) enter(name, ...entry);
  }
  for (const [address, content] of Object.entries(changes)) {
    const changed = place(book, address);
    enter(changed.sheet, changed.cell, content);
  }
  enter(sheet, cellAddress(cell), formula);
  model.evaluate();
  const text = model.getFormattedCellValue(sheets.indexOf(sheet), cell.row + 1, cell.column + 1);
  model.free();
  return text.startsWith('#') ? text : Number(text);
}
