import type { SheetBuilder } from './builder';
import { DOUBT_COLORS, STYLES, VERDICT_COLORS } from './styles';

/** How a verdict begins where every check passes but a warning could make the wall unsafe. */
export const DOUBTFUL = 'OK, with doubts';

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
  // Hosts differ over which of two matching rules shows, so no two of these can match.
  const colors = {
    'OK:': VERDICT_COLORS.OK,
    NG: VERDICT_COLORS.NG,
    [DOUBTFUL]: DOUBT_COLORS,
    INCOMPLETE: DOUBT_COLORS,
  };
  for (const [startsWith, look] of Object.entries(colors))
    sheet.highlights.push({ range: sheet.range('status'), startsWith, ...look });
  sheet.rowHeights[row] = 48;
  sheet.row += 2;
  sheet.gap();
}
