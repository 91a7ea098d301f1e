import type { CellStyle, SheetLayout } from '../../../sheets/model/layout';
import type { XmlNode } from './xml-node';

/** The number formats that a file names by number alone (ECMA-376 Part 1, 18.8.30). */
const BUILT_IN_FORMATS: Readonly<Record<number, string>> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  14: 'm/d/yyyy',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'm/d/yyyy h:mm',
  37: '#,##0 ;(#,##0)',
  38: '#,##0 ;[Red](#,##0)',
  39: '#,##0.00;(#,##0.00)',
  40: '#,##0.00;[Red](#,##0.00)',
  48: '##0.0E+0',
  49: '@',
};
/** In the order in which a style numbers them. */
const THEME_COLORS = 'lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6'.split(' ');
/** The palette of Excel 97, from index 8 (18.8.27). Indices 0 to 7 repeat its first eight. */
const PALETTE = `000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 800000 008000 000080 808000
  800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF
  FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99
  3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366
  333399 333333`.split(/\s+/);
const SIDES = { t: 'top', r: 'right', b: 'bottom', l: 'left' };
const ALIGNMENTS = ['left', 'center', 'right'] as const;
const USUAL_FONT = { name: 'Calibri', size: 11 };

type Font = SheetLayout['font'];

/** Towards white for a tint above 0 and black below it; close to Excel's change of luminance. */
function tinted(hex: string, tint: number): string {
  const channel = (pair: string) => {
    const value = parseInt(pair, 16);
    const mixed = Math.round(tint < 0 ? value * (1 + tint) : value + (255 - value) * tint);
    return mixed.toString(16).padStart(2, '0');
  };
  return `#${hex.replace(/../g, channel).toUpperCase()}`;
}

/** A workbook's styles, by the numbers that its cells give. */
export class Styles {
  private readonly lists: Record<'fonts' | 'fills' | 'borders' | 'cellXfs' | 'dxfs', XmlNode[]>;
  private readonly known = new Map<string, CellStyle | undefined>();

  constructor(
    private readonly root: XmlNode | undefined,
    private readonly theme: XmlNode | undefined,
  ) {
    const list = (name: string) => root?.at(name)?.children ?? [];
    this.lists = {
      fonts: list('fonts'),
      fills: list('fills'),
      borders: list('borders'),
      cellXfs: list('cellXfs'),
      dxfs: list('dxfs'),
    };
  }

  fontOf(index: number): Font {
    const font = this.part('fonts', index, 'fontId');
    return {
      name: font?.setting('name') ?? USUAL_FONT.name,
      size: font?.at('sz')?.number('val') ?? USUAL_FONT.size,
    };
  }

  /** Undefined for a style that says nothing beyond the sheet's font. */
  cellStyle(index: number, sheetFont: Font): CellStyle | undefined {
    const key = `${index} ${sheetFont.size}`;
    if (!this.known.has(key)) {
      const said = Object.entries(this.describe(index, sheetFont)).filter(([, value]) => value);
      this.known.set(key, said.length > 0 ? Object.fromEntries(said) : undefined);
    }
    return this.known.get(key);
  }

  highlight(index: number): { color: string; fill: string } {
    const format = this.lists.dxfs[index];
    return {
      color: this.color(format?.at('font', 'color')) ?? '#000000',
      fill: this.color(format?.at('fill', 'patternFill', 'bgColor')) ?? '#FFFFFF',
    };
  }

  private describe(index: number, sheetFont: Font): CellStyle {
    const format = this.lists.cellXfs[index];
    const font = this.part('fonts', index, 'fontId');
    const fill = this.part('fills', index, 'fillId')?.at('patternFill');
    const border = this.part('borders', index, 'borderId');
    const alignment = format?.at('alignment');
    const { horizontal, vertical = 'bottom' } = alignment?.attributes ?? {};
    const { size } = this.fontOf(index);
    const color = this.color(font?.at('color'));
    const isRuled = (side: string) => (border?.at(side)?.attributes.style ?? 'none') !== 'none';
    return {
      bold: font?.at('b')?.flag('val', true),
      italic: font?.at('i')?.flag('val', true),
      size: size === sheetFont.size ? undefined : size,
      color: color === '#000000' ? undefined : color,
      fill: fill?.attributes.patternType === 'solid' ? this.color(fill.at('fgColor')) : undefined,
      align: ALIGNMENTS.find((name) => name === horizontal),
      verticalAlign: vertical === 'top' || vertical === 'bottom' ? vertical : undefined,
      wrap: alignment?.flag('wrapText'),
      border: Object.entries(SIDES)
        .map(([letter, side]) => (isRuled(side) ? letter : ''))
        .join(''),
      format: this.numberFormat(format?.number('numFmtId') ?? 0),
    };
  }

  private part(list: 'fonts' | 'fills' | 'borders', index: number, attribute: string) {
    return this.lists[list][this.lists.cellXfs[index]?.number(attribute) ?? 0];
  }

  private numberFormat(id: number): string | undefined {
    const own = this.root?.all('numFmts', 'numFmt').find((node) => node.number('numFmtId') === id);
    const code = own?.attributes.formatCode ?? BUILT_IN_FORMATS[id];
    // Excel and LibreOffice put a backslash before a minus sign, which needs none.
    return code === 'General' ? undefined : code?.replaceAll('\\-', '-');
  }

  private color(node: XmlNode | undefined): string | undefined {
    if (!node) return undefined;
    const [theme, indexed] = [node.number('theme'), node.number('indexed')];
    let hex = node.attributes.rgb;
    if (theme !== undefined) {
      const named = this.theme?.at('themeElements', 'clrScheme', THEME_COLORS[theme] ?? 'hlink');
      const { lastClr, val } = named?.children[0]?.attributes ?? {};
      hex ??= lastClr ?? val;
    } else if (indexed !== undefined) {
      const own = this.root?.at('colors', 'indexedColors')?.children[indexed]?.attributes.rgb;
      hex ??= own ?? PALETTE[indexed < 8 ? indexed : indexed - 8];
    }
    const rgb = /[\dA-F]{6}$/i.exec(hex ?? '')?.[0];
    return rgb && tinted(rgb, node.number('tint') ?? 0);
  }
}
