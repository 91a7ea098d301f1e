import type { PaperSize, Workbook, Worksheet } from 'exceljs';
import { cellAddress, rangeAddress } from '../../sheets/model/address';
import { stringLiteral } from '../../sheets/parts/formulas';
import { DEFAULT_ROW_HEIGHT, type SheetLayout } from '../../sheets/model/layout';
import type { NamedFormula, WholeSheet } from '../whole-workbook';
import { writeCells } from './cells';
import { LAST_COLUMN } from './formula';
import { cellStyle, color, DIGIT_PIXELS, solidFill } from './styles';
import { element, printable, shorten } from './xml';

export const POINTS_PER_PIXEL = 0.75;
export const PAPER_CODES = { Letter: 1, A4: 9 };
/** Inches. */
const MARGINS = { left: 0.5, right: 0.5, top: 0.5, bottom: 0.7, header: 0.3, footer: 0.35 };
const MAX_FOOTER_LENGTH = 255;

/** "&" starts a code in a footer. The size precedes the font so that it cannot absorb a digit. */
function footer({ font, print }: SheetLayout): string {
  const style = `&8&"${font.name},Regular"`;
  for (let length = MAX_FOOTER_LENGTH; ; length--) {
    const text = printable(shorten(print.footer, length)).replaceAll('&', '&&');
    const codes = `&L${style}${text}&R${style}Page &P of &N`;
    if (codes.length <= MAX_FOOTER_LENGTH || length === 1) return codes;
  }
}

function addHighlights(sheet: Worksheet, { highlights }: SheetLayout): void {
  highlights.forEach(({ range, startsWith, color: text, fill }, index) => {
    const test = `LEFT(${cellAddress(range)},${startsWith.length})=${stringLiteral(startsWith)}`;
    const style = { font: { color: color(text) }, fill: solidFill(fill) };
    sheet.addConditionalFormatting({
      ref: rangeAddress(range),
      rules: [{ type: 'expression', formulae: [test], priority: index + 1, style }],
    });
  });
}

/** Adds all of a sheet that exceljs can write. */
export function addWorksheet(
  workbook: Workbook,
  { layout, cells, hidden, gridlines = false }: WholeSheet,
  names: readonly NamedFormula[],
): void {
  const { area, orientation, paper } = layout.print;
  const sheet = workbook.addWorksheet(layout.name, {
    state: hidden ? 'hidden' : 'visible',
    views: [{ showGridLines: gridlines }],
    properties: { defaultRowHeight: DEFAULT_ROW_HEIGHT * POINTS_PER_PIXEL, dyDescent: 0.25 },
    headerFooter: { oddFooter: footer(layout) },
    pageSetup: {
      orientation,
      paperSize: PAPER_CODES[paper] as PaperSize,
      margins: MARGINS,
      horizontalCentered: true,
      fitToPage: true,
      fitToWidth: 1,
      // Any number of pages tall: a fixed number would override the manual breaks.
      fitToHeight: 0,
    },
  });
  sheet.columns = layout.columnWidths.map((pixels) => ({
    width: Math.ceil((pixels / DIGIT_PIXELS) * 256) / 256,
    hidden: pixels === 0,
    style: cellStyle(layout.font),
  }));
  writeCells(sheet, layout, cells, names);

  // A row with no height of its own would grow to fit its text and move the page breaks.
  const sizedRows = Object.keys(layout.rowHeights).map((row) => Number(row) + 1);
  const rowCount = Math.max(sheet.rowCount, area.row + area.rows, ...sizedRows);
  for (let index = 0; index < rowCount; index++) {
    const pixels = layout.rowHeights[index] ?? DEFAULT_ROW_HEIGHT;
    const row = sheet.getRow(index + 1);
    row.height = (pixels || DEFAULT_ROW_HEIGHT) * POINTS_PER_PIXEL;
    row.hidden = pixels === 0;
  }
  addHighlights(sheet, layout);
}

export function pageBreaksXml({ print }: SheetLayout): string {
  const rows = [...new Set(print.pageBreaks)].filter((row) => row > 0).sort((a, b) => a - b);
  if (rows.length === 0) return '';
  return element(
    'rowBreaks',
    { count: rows.length, manualBreakCount: rows.length },
    ...rows.map((id) => element('brk', { id, max: LAST_COLUMN, man: 1 })),
  );
}
