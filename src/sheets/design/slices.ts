/** The slices of the critical slip surface, summed on the sheet. */
import type { Slip } from '../../engine/soil/stability/slip';
import type { SheetBuilder } from '../parts/builder';
import { addListing, entryOf } from '../parts/listing';
import { FORMATS, STYLES } from '../parts/styles';

/** The room of DESIGN_SLICES in the working cells. */
export const [SLICE_ROWS, SLICE_COLUMNS] = [120, 15];

const NUMBER = { align: 'center', wrap: false, size: 8, format: FORMATS.any } as const;
/** Columns of DESIGN_SLICES, counted from 1, in the order that they earn a place on the page. */
const WANTED = [1, 14, 15, 4, 5, 6, 7, 10, 11, 12, 13, 8, 2, 3, 9];
const IDS: Record<number, string> = { 14: 'resisting', 15: 'driving' };

export function addSlices(sheet: SheetBuilder, slip: Slip | undefined): string {
  const filled = slip ? slip.slices.length + slip.anchors.length : 0;
  const outgrown = addListing(sheet, {
    title: 'Slices of the critical slip surface, for a unit length of wall',
    count: '{slices.count}',
    whenEmpty: 'IF({failed}=1,"–","None")',
    filled,
    room: Math.max(filled, 32) + 10,
    rowHeight: 13,
    headerHeight: 40,
    columns: WANTED.slice(0, sheet.columns)
      .sort((a, b) => a - b)
      .map((column) => ({
        header: `=IF({slices.count}=0,"",INDEX({slices},1,${column})&"")`,
        span: 1,
        show: entryOf('slices', column),
        style: column === 1 ? { ...NUMBER, format: '0' } : NUMBER,
        id: IDS[column],
      })),
  });
  const span = Math.min(sheet.columns, SLICE_COLUMNS) - 2;
  const row = (value: string, ...formulas: string[]) => {
    sheet.put(sheet.row, 0, { value, style: STYLES.label, columnSpan: span });
    formulas.forEach((formula, i) =>
      sheet.put(sheet.row, span + i, {
        formula: `=IF(OR({slices.count}=0,${outgrown}),"–",${formula})`,
        style: { ...STYLES.result, ...NUMBER, bold: true },
        columnSpan: 2 / formulas.length,
      }),
    );
    sheet.row++;
  };
  row('Sum', 'SUM({resisting})', 'SUM({driving})');
  row(
    'Factor of safety: the sum of Resisting over the sum of Driving',
    'SUM({resisting})/SUM({driving})',
  );
  return outgrown;
}
