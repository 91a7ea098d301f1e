import { LocaleType, LogLevel, Univer } from '@univerjs/core';
import { UniverFormulaEnginePlugin } from '@univerjs/engine-formula';
import { UniverSheetsPlugin } from '@univerjs/sheets';
import { UniverSheetsFormulaPlugin } from '@univerjs/sheets-formula';
import type { SheetLayout } from '../../sheets/model/layout';
import type { CellEdit, CellGrid } from '../../sheets/model/snapshot';
import { GridWorkbook } from './workbook';

/** A workbook with no user interface and one empty sheet. Call `dispose` when done. */
export function createHeadlessWorkbook(): GridWorkbook {
  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: {} },
    logLevel: LogLevel.ERROR,
  });
  univer.registerPlugin(UniverFormulaEnginePlugin);
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin);
  return new GridWorkbook(univer);
}

/** Calculates a layout, then makes the edits as a user would, and reads every cell. */
export async function recalculate(
  layout: SheetLayout,
  edits: readonly CellEdit[] = [],
): Promise<CellGrid> {
  const workbook = createHeadlessWorkbook();
  try {
    const { id } = await workbook.insertSheet(layout);
    await workbook.readSheet(id);
    await workbook.writeCells(id, edits);
    return (await workbook.readSheet(id)).cells;
  } finally {
    workbook.dispose();
  }
}
