import { type Workbook, WorkbookError } from '../workbook';
import { rollBack } from './add-sheet';
import { watchChanges } from './changes';
import { readRanges, readSheet, writeCells } from './contents';
import { duplicateSheet, spillRanges } from './copy';
import { describeHost } from './describe';
import { insertSheet } from './insert';
import { definedNames } from './names';
import { type Batch, PATIENCE_MS, runInExcel } from './run';

/** The workbook that the add-in is open in. Call it after `Office.onReady`. */
export function createExcelWorkbook(): Workbook {
  // Calls take turns: two inserts never pick one name, and a read never sees half of a write.
  let previous: Promise<unknown> = Promise.resolve();
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = previous.then(work);
    previous = result.catch(() => undefined);
    return result;
  }
  const run = <T>(batch: Batch<T>, patience?: number) => inTurn(() => runInExcel(batch, patience));

  return {
    listSheets: () =>
      run(async (context) => {
        const sheets = context.workbook.worksheets.load('items/id,items/name');
        await context.sync();
        return sheets.items.map(({ id, name }) => ({ id, name }));
      }),
    readSheet: (sheetId) => run((context) => readSheet(context, sheetId)),
    readRanges: (sheetId, ranges) => run((context) => readRanges(context, sheetId, ranges)),
    insertSheet: (layout) => inTurn(() => insertSheet(layout)),
    writeCells: (sheetId, edits, landmarks) =>
      run((context) => writeCells(context, sheetId, edits, landmarks), PATIENCE_MS.writing),
    duplicateSheet: (sheetId, options) => inTurn(() => duplicateSheet(sheetId, options)),
    discardSheet: (sheetId, activateId) =>
      inTurn(async () => {
        if (!(await rollBack(sheetId, activateId)))
          throw new WorkbookError('Excel did not delete the sheet.');
      }),
    spillRanges: (sheetId, cells) => run((context) => spillRanges(context, sheetId, cells)),
    definedNames: () => run(definedNames),
    isManual: () =>
      run(async (context) => {
        const application = context.workbook.application.load('calculationMode');
        await context.sync();
        return application.calculationMode === 'Manual';
      }),
    countCharts: (sheetId) =>
      run(async (context) => {
        const count = context.workbook.worksheets.getItem(sheetId).charts.getCount();
        await context.sync();
        return count.value;
      }),
    describeHost,
    activeCell: () =>
      run(async (context) => {
        const cell = context.workbook.getActiveCell().load('rowIndex,columnIndex');
        const sheet = cell.worksheet.load('id');
        await context.sync();
        return { sheetId: sheet.id, row: cell.rowIndex, column: cell.columnIndex };
      }),
    ...watchChanges(),
  };
}
