import { freeSheetName } from '../../sheets/model/sheet-name';
import { type SheetInfo, WorkbookError } from '../workbook';
import { CELL_EDIT_MODE, errorCode } from './errors';
import { PATIENCE_MS, runInExcel } from './run';

/** Removes an unfinished sheet. Resolves to false when it has to stay. */
export async function rollBack(addedId: string, activeId: string): Promise<boolean> {
  const remove = async ({ workbook }: Excel.RequestContext) => {
    workbook.worksheets.getItem(addedId).delete();
    workbook.worksheets.getItem(activeId).activate();
  };
  try {
    await runInExcel(remove);
    return true;
  } catch (error) {
    if (errorCode(error) !== CELL_EDIT_MODE) return false;
    // Excel holds this batch until the edit ends. Waiting for it would look like a hang.
    Excel.run({ delayForCellEdit: true }, remove).catch(console.error);
    return true;
  }
}

interface SheetMaker {
  options?: Excel.RunOptions;
  create(context: Excel.RequestContext, name: string): Excel.Worksheet;
  finish(sheet: Excel.Worksheet, name: string): Promise<void>;
}

/** Adds a sheet under a free name, or else leaves the workbook as it was. */
export async function addSheet(
  wantedName: string,
  { options, create, finish }: SheetMaker,
): Promise<SheetInfo> {
  let added: (SheetInfo & { activeId: string }) | undefined;
  async function add(context: Excel.RequestContext): Promise<SheetInfo> {
    const sheets = context.workbook.worksheets.load('items/name');
    const active = sheets.getActiveWorksheet().load('id');
    const protection = context.workbook.protection.load('protected');
    await context.sync();
    if (protection.protected) {
      throw new WorkbookError(
        'This workbook is protected, so no sheet can be added. ' +
          'Turn off Review > Protect Workbook, then try again.',
      );
    }

    // The sheet is added in a batch of its own, so that only a sheet known to be ours is deleted.
    const taken = sheets.items.map(({ name }) => name);
    const name = freeSheetName(wantedName, taken);
    const sheet = create(context, name).load('id,name');
    await context.sync();
    added = { id: sheet.id, name: sheet.name, activeId: active.id };
    await finish(sheet, name);
    return { id: added.id, name };
  }

  try {
    return await runInExcel(add, PATIENCE_MS.writing, options);
  } catch (error) {
    if (!added || (await rollBack(added.id, added.activeId))) throw error;
    throw new WorkbookError(
      `${(error as Error).message} Sheet "${added.name}" is unfinished: delete it.`,
    );
  }
}
