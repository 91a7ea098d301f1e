import type { CellPosition, CellRange } from './layout';

/** 0 is "A", 26 is "AA". */
export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export function cellAddress({ row, column }: CellPosition): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function rangeAddress(range: CellRange): string {
  if (range.rows === 1 && range.columns === 1) return cellAddress(range);
  const last = { row: range.row + range.rows - 1, column: range.column + range.columns - 1 };
  return `${cellAddress(range)}:${cellAddress(last)}`;
}

/** "B2:C3" as "$B$2:$C$3". */
export function absolute(address: string): string {
  return address.replace(/\$?([A-Z]+)\$?(\d+)/g, '$$$1$$$2');
}

function parseCell(address: string): CellPosition | undefined {
  const match = /^\$?([A-Z]{1,3})\$?([1-9]\d*)$/i.exec(address.trim());
  if (!match) return undefined;
  const letters = [...match[1]!.toUpperCase()];
  const column = letters.reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { row: Number(match[2]) - 1, column };
}

/** Reads "B2" or "$B$2:C9". Anything else, such as a reference to another sheet, is undefined. */
export function parseRange(address: string): CellRange | undefined {
  const corners = address.split(':').map(parseCell);
  const [first, last] = [corners[0], corners[corners.length - 1]];
  if (corners.length > 2 || !first || !last) return undefined;
  return { ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
}
