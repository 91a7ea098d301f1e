import type { Borders, Color, Fill, Style } from 'exceljs';
import type { CellStyle, SheetLayout } from '../../sheets/model/layout';

const SIDES = { t: 'top', r: 'right', b: 'bottom', l: 'left' } as const;

/** The order that the schema wants. exceljs writes another. */
const FONT_ORDER =
  'b i strike condense extend outline shadow u vertAlign sz color name family charset scheme'.split(
    ' ',
  );

/** Column widths count digits of the workbook's first font. Arial 10 has the same on every system. */
const FIRST_FONT = '<font><sz val="10"/><name val="Arial"/><family val="2"/></font>';
export const DIGIT_PIXELS = 7;

/** Excel's leading apostrophe. exceljs cannot write it, so this stands in until `patchStyles`. */
export const QUOTE_PREFIX: Partial<Style> = { protection: { locked: true, hidden: true } };

export function color(hex: string): Partial<Color> {
  return { argb: `FF${hex.slice(1).toUpperCase()}` };
}

/** A cell's fill is read from the foreground colour and a highlight's from the background. */
export function solidFill(hex: string): Fill {
  return { type: 'pattern', pattern: 'solid', fgColor: color(hex), bgColor: color(hex) };
}

export function cellStyle(font: SheetLayout['font'], style: CellStyle = {}): Partial<Style> {
  const border: Partial<Borders> = {};
  for (const [letter, side] of Object.entries(SIDES)) {
    if (style.border?.includes(letter)) border[side] = { style: 'thin', color: color('#000000') };
  }
  return {
    font: {
      name: font.name,
      size: style.size ?? font.size,
      bold: style.bold,
      italic: style.italic,
      color: color(style.color ?? '#000000'),
    },
    alignment: {
      horizontal: style.align,
      vertical: style.verticalAlign ?? 'middle',
      wrapText: style.wrap,
    },
    border,
    fill: style.fill ? solidFill(style.fill) : undefined,
    numFmt: style.format,
  };
}

export function patchStyles(xml: string): string {
  const rank = (child: string) => FONT_ORDER.indexOf(/\w+/.exec(child)![0]);
  return xml
    .replace(/applyProtection="1"(.*?)<protection [^>]*>/g, 'quotePrefix="1"$1')
    .replace(/<font>.*?<\/font>/, FIRST_FONT)
    .replace(
      /<font>(.*?)(?=<\/font>)/g,
      (_, children: string) =>
        '<font>' + (children.match(/<[^>]+>/g) ?? []).sort((a, b) => rank(a) - rank(b)).join(''),
    );
}
