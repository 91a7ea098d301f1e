import {
  BooleanNumber,
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  type IColorStyle,
  type IStyleData,
  type Nullable,
  VerticalAlign,
  WrapStrategy,
} from '@univerjs/core';
import type { CellStyle, SheetLayout } from '../../sheets/model/layout';

const ALIGN = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
const VERTICAL_ALIGN = {
  top: VerticalAlign.TOP,
  middle: VerticalAlign.MIDDLE,
  bottom: VerticalAlign.BOTTOM,
};
const SIDES = ['t', 'r', 'b', 'l'] as const;
const THIN_LINE = { s: BorderStyleTypes.THIN, cl: { rgb: '#000000' } };

export function toGridStyle(style: CellStyle, font: SheetLayout['font']): IStyleData {
  const sides = SIDES.filter((side) => style.border?.includes(side));
  return {
    ff: font.name,
    fs: style.size ?? font.size,
    vt: VERTICAL_ALIGN[style.verticalAlign ?? 'middle'],
    ...(style.bold && { bl: BooleanNumber.TRUE }),
    ...(style.italic && { it: BooleanNumber.TRUE }),
    ...(style.color && { cl: { rgb: style.color } }),
    ...(style.fill && { bg: { rgb: style.fill } }),
    ...(style.align && { ht: ALIGN[style.align] }),
    ...(style.wrap && { tb: WrapStrategy.WRAP }),
    ...(style.format && { n: { pattern: style.format } }),
    ...(sides.length > 0 && { bd: Object.fromEntries(sides.map((side) => [side, THIN_LINE])) }),
  };
}

function keyOf<Key extends string>(table: Record<Key, unknown>, value: unknown): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value);
}

function hexColor(color: Nullable<IColorStyle>): string | undefined {
  return color?.rgb ? new ColorKit(color.rgb).toHexString().toUpperCase() : undefined;
}

/** The inverse of `toGridStyle`. What a `CellStyle` cannot say is left out. */
export function fromGridStyle(style: IStyleData, font: SheetLayout['font']): CellStyle {
  const verticalAlign = keyOf(VERTICAL_ALIGN, style.vt);
  const full: CellStyle = {
    bold: Boolean(style.bl),
    italic: Boolean(style.it),
    size: style.fs === font.size ? undefined : style.fs,
    color: hexColor(style.cl),
    fill: hexColor(style.bg),
    align: keyOf(ALIGN, style.ht),
    verticalAlign: verticalAlign === 'middle' ? undefined : verticalAlign,
    wrap: style.tb === WrapStrategy.WRAP,
    border: SIDES.filter((side) => style.bd?.[side]?.s).join(''),
    format: style.n?.pattern,
  };
  return Object.fromEntries(Object.entries(full).filter(([, value]) => value));
}
