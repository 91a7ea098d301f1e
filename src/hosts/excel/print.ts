import { cellAddress, rangeAddress } from '../../sheets/model/address';
import type { SheetLayout } from '../../sheets/model/layout';
import { shorten } from '../xlsx/xml';

/** A whole footer holds 255 characters, page numbers and codes included. */
const MAX_FOOTER = 220;
const MARGIN_INCHES = { left: 0.5, right: 0.5, top: 0.5, bottom: 0.7, header: 0.3, footer: 0.3 };

/** "&" starts a code in a footer, so a real one is doubled, and a cut never splits the pair. */
export function footerText(text: string): string {
  const ampersands = text.slice(0, MAX_FOOTER).split('&').length - 1;
  const room = Math.max(MAX_FOOTER - ampersands, MAX_FOOTER / 2);
  return shorten(text, room).replaceAll('&', '&&');
}

export function queuePrintSetup(sheet: Excel.Worksheet, print: SheetLayout['print']): void {
  const { pageLayout } = sheet;
  pageLayout.setPrintArea(rangeAddress(print.area));
  pageLayout.orientation = print.orientation === 'portrait' ? 'Portrait' : 'Landscape';
  pageLayout.setPrintMargins('Inches', MARGIN_INCHES);
  pageLayout.centerHorizontally = true;
  // 0 is "as many pages as it takes".
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  const footer = pageLayout.headersFooters.defaultForAllPages;
  footer.leftFooter = footerText(print.footer);
  footer.rightFooter = 'Page &P of &N';
  for (const row of print.pageBreaks.filter((row) => row > 0)) {
    sheet.horizontalPageBreaks.add(cellAddress({ row, column: 0 }));
  }
}
