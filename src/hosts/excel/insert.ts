import type { SheetLayout } from '../../sheets/model/layout';
import { freeSheetName } from '../../sheets/model/sheet-name';
import { type SheetInfo, WorkbookError } from '../workbook';
import { queueContents } from './contents';
import { addDrawings } from './drawings';
import { CELL_EDIT_MODE, errorCode, toWorkbookError } from './errors';
import { queuePrintSetup, tryPaperSize } from './print';
import { rangeFinder } from './ranges';
import { queueHighlight, queueValidation } from './rules';
import { queueStyles } from './styles';

async function draw(sheet: Excel.Worksheet, layout: SheetLayout): Promise<void> {
  const rangeAt = rangeFinder(sheet);
  const filled = layout.cells.filter(({ formula, value }) => (formula ?? value ?? '') !== '');
  sheet.showGridlines = false;
  // Contents go first: a formula entered into a cell formatted as text would stay text.
  queueContents(rangeAt, filled);
  queueStyles(rangeAt, layout);
  queueValidation(rangeAt, layout);
  for (const highlight of layout.highlights) queueHighlight(rangeAt, highlight);
  await sheet.context.sync();

  await addDrawings(sheet, layout);
  await tryPaperSize(sheet, layout.print.paper);
  queuePrintSetup(sheet, layout.print);
  sheet.activate();
  await sheet.context.sync();
}

/** Removes an unfinished sheet. Resolves to false when it has to stay. */
export async function rollBack(addedId: string, activeId: string): Promise<boolean> {
  const remove = async ({ workbook }: Excel.RequestContext) => {
    workbook.worksheets.getItem(addedId).delete();
    workbook.worksheets.getItem(activeId).activate();
  };
  try {
    await Excel.run(remove);
    return true;
  } catch (error) {
    if (errorCode(error) !== CELL_EDIT_MODE) return false;
    // Excel holds this batch until the edit ends. Waiting for it would look like a hang.
    Excel.run({ delayForCellEdit: true }, remove).catch(console.error);
    return true;
  }
}

interface SheetMaker {
  create(name: string): Excel.Worksheet;
  finish(sheet: Excel.Worksheet, name: string): Promise<void>;
}

/** Adds a sheet under a free name, or else leaves the workbook as it was. */
export async function addSheet(
  context: Excel.RequestContext,
  wantedName: string,
  { create, finish }: SheetMaker,
): Promise<SheetInfo> {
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
  const sheet = create(name).load('id,name');
  await context.sync();
  const added = { id: sheet.id, name: sheet.name };

  try {
    await finish(sheet, name);
    return { id: added.id, name };
  } catch (error) {
    if (await rollBack(added.id, active.id)) throw error;
    throw new WorkbookError(
      `${toWorkbookError(error).message} Sheet "${added.name}" is unfinished: delete it.`,
      { cause: error },
    );
  }
}

export function insertSheet(
  context: Excel.RequestContext,
  layout: SheetLayout,
): Promise<SheetInfo> {
  return addSheet(context, layout.name, {
    create: (name) => context.workbook.worksheets.add(name),
    finish: (sheet) => draw(sheet, layout),
  });
}
