import { type Workbook, WorkbookError } from '../workbook';
import { watchChanges } from './changes';
import { readSheet, writeCells } from './contents';
import { calculationSetup, duplicateSheet, spillRanges } from './copy';
import { runInExcel } from './errors';
import { insertSheet, rollBack } from './insert';
import { definedNames } from './names';

/** The workbook that the add-in is open in. Call it after `Office.onReady`. */
export function createExcelWorkbook(): Workbook {
  // Calls take turns: two inserts never pick one name, and a read never sees half of a write.
  let previous: Promise<unknown> = Promise.resolve();
  function inTurn<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
    const result = previous.then(() => runInExcel(batch));
    previous = result.catch(() => undefined);
    return result;
  }

  return {
    listSheets: () =>
      inTurn(async (context) => {
        const sheets = context.workbook.worksheets.load('items/id,items/name');
        await context.sync();
        return sheets.items.map(({ id, name }) => ({ id, name }));
      }),
    readSheet: (sheetId) => inTurn((context) => readSheet(context, sheetId)),
    insertSheet: (layout) => inTurn((context) => insertSheet(context, layout)),
    writeCells: (sheetId, edits, landmarks) =>
      inTurn((context) => writeCells(context, sheetId, edits, landmarks)),
    duplicateSheet: (sheetId, options) =>
      inTurn((context) => duplicateSheet(context, sheetId, options)),
    discardSheet: (sheetId, activateId) =>
      inTurn(async () => {
        if (!(await rollBack(sheetId, activateId)))
          throw new WorkbookError('Excel did not delete the sheet.');
      }),
    spillRanges: (sheetId, cells) => inTurn((context) => spillRanges(context, sheetId, cells)),
    definedNames: () => inTurn(definedNames),
    calculationSetup: (sheetId) => inTurn((context) => calculationSetup(context, sheetId)),
    activeCell: () =>
      inTurn(async (context) => {
        const cell = context.workbook.getActiveCell().load('rowIndex,columnIndex');
        const sheet = cell.worksheet.load('id');
        await context.sync();
        return { sheetId: sheet.id, row: cell.rowIndex, column: cell.columnIndex };
      }),
    onChange: watchChanges(),
  };
}
