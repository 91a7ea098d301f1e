import type { SheetLayout } from '../../sheets/model/layout';
import type { InsertedSheet } from '../workbook';
import { addSheet } from './add-sheet';
import { queueNewContents } from './contents';
import { addCharts, addPictures } from './drawings';
import { errorCode, NO_UNDO } from './errors';
import { Extras } from './extras';
import { queuePrintSetup } from './print';
import { areaFinder, areaSeparator, rangeFinder } from './ranges';
import { queueHighlights, queueValidation } from './rules';
import { queueStyles } from './styles';

/** Resolves to what Excel refused, of the parts that a sheet calculates without. */
async function draw(sheet: Excel.Worksheet, layout: SheetLayout): Promise<string[]> {
  const separator = await areaSeparator(sheet);
  const areas = () => areaFinder(sheet, separator);
  const rangeAt = rangeFinder(sheet);
  const filled = layout.cells.filter(({ formula, value }) => (formula ?? value ?? '') !== '');
  sheet.showGridlines = false;
  // Contents go first: a formula entered into a cell formatted as text would stay text.
  queueNewContents(rangeAt, filled);
  queueStyles(rangeAt, areas(), layout);
  await sheet.context.sync();

  const extras = new Extras(sheet.context);
  await extras.add('the drop-down lists', () =>
    queueValidation(rangeFinder(sheet), areas(), layout),
  );
  await extras.add('the colours of OK and NG', () => queueHighlights(areas(), layout.highlights));
  await addCharts(sheet, layout, extras);
  await addPictures(sheet, layout, extras);
  // The printer decides which sizes exist. Where it lacks this one, the sheet fits its default.
  await extras.add('the paper size', () => (sheet.pageLayout.paperSize = layout.print.paper));
  await extras.add('the print setup', () => queuePrintSetup(sheet, layout.print));
  sheet.activate();
  await sheet.context.sync();
  return extras.refused;
}

async function insert(layout: SheetLayout, options?: Excel.RunOptions): Promise<InsertedSheet> {
  let refused: string[] = [];
  const sheet = await addSheet(layout.name, {
    options,
    create: ({ workbook }, name) => workbook.worksheets.add(name),
    finish: async (added) => void (refused = await draw(added, layout)),
  });
  if (refused.length === 0) return sheet;
  const warning = `"${sheet.name}" is in, and calculates. Excel refused, and so it lacks: ${refused.join('; ')}.`;
  return { ...sheet, warning };
}

/** One step of Undo where Excel has that (ExcelApi 1.20) and will group all that is drawn. */
export async function insertSheet(layout: SheetLayout): Promise<InsertedSheet> {
  if (!Office.context.requirements.isSetSupported('ExcelApi', '1.20')) return insert(layout);
  try {
    return await insert(layout, { mergeUndoGroup: true });
  } catch (error) {
    if (errorCode(error) !== NO_UNDO) throw error;
    return insert(layout);
  }
}
