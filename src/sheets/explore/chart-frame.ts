import type { SheetBuilder } from '../parts/builder';
import type { CellRange } from '../model/layout';
import { STYLES } from '../parts/styles';
import { addSection } from '../parts/title-block';

const CAPTION_HEIGHT = 16;

/** Room for a chart across the page. Its own text cannot follow the inputs, so a caption does. */
export function addChartFrame(
  sheet: SheetBuilder,
  title: string,
  caption: string,
  height: number,
): CellRange {
  addSection(sheet, title, height + CAPTION_HEIGHT);
  const frame = { row: sheet.row, column: 0, rows: 1, columns: sheet.columns };
  sheet.rowHeights[sheet.row++] = height;
  sheet.rowHeights[sheet.row] = CAPTION_HEIGHT;
  sheet.line({ formula: `=${caption}`, style: { ...STYLES.remark, size: 8 } });
  return frame;
}
