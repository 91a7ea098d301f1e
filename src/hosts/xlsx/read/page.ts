/** The sizes of a sheet's rows and columns, and how it prints. */
import { type CellRange, DEFAULT_ROW_HEIGHT, type SheetLayout } from '../../../sheets/model/layout';
import { DIGIT_PIXELS } from '../styles';
import { PAPER_CODES, POINTS_PER_PIXEL } from '../worksheet';
import { rowsOf } from './cells';
import type { XmlNode } from './xml-node';

/** Excel's, in digits and in points. */
const USUAL = { width: 9.14, height: 15 };
const MOST = { width: 255, height: 409 };

const clamp = (size: number, most: number) => Math.min(Math.max(size, 0), most);

/** Pixels for the columns and rows of `used`, and 0 for those that are hidden. */
export function readSizes(sheet: XmlNode, used: CellRange) {
  const defaults = sheet.at('sheetFormatPr');
  const columns = sheet.all('cols', 'col');
  const columnWidths = Array.from({ length: used.columns }, (_, index) => {
    const column = columns.find((c) => c.number('min')! <= index + 1 && index < c.number('max')!);
    const digits = column?.number('width') ?? defaults?.number('defaultColWidth') ?? USUAL.width;
    return column?.flag('hidden') ? 0 : Math.round(clamp(digits, MOST.width) * DIGIT_PIXELS);
  });
  const rows = new Map(rowsOf(sheet));
  const rowHeights: Record<number, number> = {};
  for (let index = 0; index < used.rows; index++) {
    const row = rows.get(index);
    const points = row?.number('ht') ?? defaults?.number('defaultRowHeight') ?? USUAL.height;
    const pixels = row?.flag('hidden')
      ? 0
      : Math.round(clamp(points, MOST.height) / POINTS_PER_PIXEL);
    if (pixels !== DEFAULT_ROW_HEIGHT) rowHeights[index] = pixels;
  }
  return { columnWidths, rowHeights };
}

/** The text of a footer's left part, without its codes. */
function leftOf(footer: string): string {
  let [part, text] = ['&C', ''];
  for (const piece of footer.match(/&"[^"]*"|&\d+|&K\w{6}|&.|[^&]+/gs) ?? []) {
    if (/^&[LCR]$/.test(piece)) part = piece;
    else if (part === '&L' && (piece === '&&' || piece[0] !== '&'))
      text += piece.replace('&&', '&');
  }
  return text;
}

export function readPrint(sheet: XmlNode, area: CellRange): SheetLayout['print'] {
  const setup = sheet.at('pageSetup');
  return {
    area,
    orientation: setup?.attributes.orientation === 'landscape' ? 'landscape' : 'portrait',
    paper: setup?.number('paperSize') === PAPER_CODES.A4 ? 'A4' : 'Letter',
    pageBreaks: sheet.all('rowBreaks', 'brk').flatMap((node) => node.number('id') ?? []),
    footer: leftOf(sheet.at('headerFooter', 'oddFooter')?.text ?? ''),
  };
}
