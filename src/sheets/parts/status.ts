import type { SheetBuilder } from './builder';
import { STYLES } from './styles';

/**
 * The verdict on the whole sheet, over a line of notes. Both are expressions. The stamp of an issued
 * copy begins with NG once an input has changed, and then nothing else counts.
 */
export function addStatus(sheet: SheetBuilder, verdict: string, notes: string): void {
  sheet.gap();
  const { row } = sheet;
  const columnSpan = sheet.columns - 1;
  const label = { ...STYLES.label, bold: true, size: 11, align: 'center' } as const;
  sheet.put(row, 0, { value: 'Status', style: label, rowSpan: 2 });
  const formula = `=IF(LEFT({stamp},2)="NG","NG: an input has changed since this copy was issued.",${verdict})`;
  const style = { ...STYLES.result, bold: true, align: 'left', wrap: true } as const;
  sheet.put(row, 1, { formula, style, columnSpan }, 'status');
  sheet.put(row + 1, 1, { formula: `=${notes}`, style: { ...style, size: 9 }, columnSpan });
  sheet.markVerdicts(sheet.range('status'));
  sheet.rowHeights[row] = 48;
  sheet.row += 2;
  sheet.gap();
}
