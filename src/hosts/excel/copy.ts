import { cellAddress } from '../../sheets/model/address';
import type { CellPosition, CellRange } from '../../sheets/model/layout';
import type { CopyOptions, SheetInfo } from '../workbook';
import { addSheet } from './add-sheet';
import { footerText } from './print';

export function duplicateSheet(sheetId: string, { name, footer }: CopyOptions): Promise<SheetInfo> {
  return addSheet(name, {
    create({ workbook }) {
      const source = workbook.worksheets.getItem(sheetId);
      return source.copy('After', source);
    },
    async finish(copy, freeName) {
      copy.name = freeName;
      copy.pageLayout.headersFooters.defaultForAllPages.leftFooter = footerText(footer);
      copy.activate();
      await copy.context.sync();
    },
  });
}

export async function spillRanges(
  context: Excel.RequestContext,
  sheetId: string,
  cells: readonly CellPosition[],
): Promise<CellRange[]> {
  const sheet = context.workbook.worksheets.getItem(sheetId);
  const spills = cells.map((cell) =>
    sheet.getRange(cellAddress(cell)).getSpillingToRangeOrNullObject().load('rowCount,columnCount'),
  );
  await context.sync();
  return cells.map(({ row, column }, index) => {
    const spill = spills[index]!;
    const [rows, columns] = spill.isNullObject ? [1, 1] : [spill.rowCount, spill.columnCount];
    return { row, column, rows, columns };
  });
}
