/** The formulas that carry the printed inputs to DESIGN, and the way back along them. */
import { parseRange } from '../model/address';
import type { CellPosition, CellRange } from '../model/layout';

/** In a row of Other inputs, the value stands this many columns right of its label. */
export const SPARE_VALUE_COLUMN = 3;
/** How many rows of Other inputs are read, so that a user may insert more. */
export const SPARE_SLOTS = 12;

/** A plain link would turn a blank into 0. */
export function bandLink(cell: string, whenBlank = ''): string {
  return `=IF(${cell}="","${whenBlank}",${cell})`;
}

/** The label or the value in row `n` of Other inputs; nothing where that row has no value. */
export function spareLink(rows: string, n: number, part: 'label' | 'value'): string {
  const value = `INDEX(${rows},${n},${SPARE_VALUE_COLUMN + 1})`;
  const shown = part === 'value' ? value : `INDEX(${rows},${n},1)&""`;
  return `=IF(ROWS(${rows})<${n},"",IF(${value}="","",${shown}))`;
}

/** Excel may show "@" before whatever could be a range, such as INDEX. */
const plain = (formula: string) => formula.replaceAll('@', '');

export function followBandLink(formula = ''): CellPosition | undefined {
  const [, address] = /^=IF\(([$\w]+)="","[\w ]*",\1\)$/.exec(plain(formula)) ?? [];
  const range = address ? parseRange(address) : undefined;
  return range && { row: range.row, column: range.column };
}

export function followSpareLink(formula = ''): { rows: CellRange; n: number } | undefined {
  const [, address, n] = /^=IF\(ROWS\(([$\w:]+)\)<(\d+),"",IF\(INDEX\(/.exec(plain(formula)) ?? [];
  const rows = address ? parseRange(address) : undefined;
  return rows && { rows, n: Number(n) };
}
