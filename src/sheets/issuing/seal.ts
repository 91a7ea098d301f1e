/**
 * A record, in a sheet's working cells, of the formulas that SHORING put on it. Each is kept as its
 * column and a hash of all but its references, so inserted rows and columns leave the record true.
 * It shows a slip of the hand, and is no defence against forgery.
 */
import type { CellPosition, LayoutCell } from '../model/layout';
import { type CellGrid, filledCells } from '../model/snapshot';
import { tokensOf } from './formula/tokens';

/** The numbers are the version of the record, and the column that it was written in. */
const PART = /^Seal 1 (\d+):(.*)$/;
const PART_LENGTH = 4000;
const HASH_LENGTH = 3;
/** More rows than ever follow one another with the same formulas. */
const TWINS = 60;
/** The caption in a row of inputs, which a user may delete with its row. */
const CAPTION = /^=IFERROR\(VLOOKUP\("(inputs|load types): "/;

interface Formula {
  column: number;
  hash: string;
}

interface SealedRow {
  row: number;
  formulas: Formula[];
}

/** FNV-1a. Excel may add "@" and respell numbers, so neither counts. */
function hashOf(formula: string): string {
  const shape = tokensOf(formula)
    .filter(({ kind, text }) => kind !== 'sign' || text !== '@')
    .map(({ kind, text }) => (kind === 'reference' ? '' : text))
    .join(' ');
  let hash = 0x811c9dc5;
  for (let i = 0; i < shape.length; i++) hash = Math.imul(hash ^ shape.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36).padStart(HASH_LENGTH, '0').slice(-HASH_LENGTH);
}

function rowsOf(cells: readonly (CellPosition & { formula?: string })[]): SealedRow[] {
  const rows: Formula[][] = [];
  for (const { row, column, formula } of cells) {
    if (formula && !CAPTION.test(formula))
      (rows[row] ??= []).push({ column, hash: hashOf(formula) });
  }
  return rows.flatMap((formulas, row) => ({
    row,
    formulas: formulas.sort((a, b) => a.column - b.column),
  }));
}

/** Rows joined by ";". Each is its number, then each formula's column and hash, in base 36. */
export function sealOf(cells: readonly (CellPosition & { formula?: string })[]): string {
  return rowsOf(cells)
    .map(({ row, formulas }) =>
      [row.toString(36), ...formulas.map(({ column, hash }) => column.toString(36) + hash)].join(),
    )
    .join(';');
}

function readSeal(seal: string): SealedRow[] {
  return seal.split(';').map((line) => {
    const [row, ...entries] = line.split(',');
    const formulas = entries.map((entry) => ({
      column: parseInt(entry.slice(0, -HASH_LENGTH), 36),
      hash: entry.slice(-HASH_LENGTH),
    }));
    return { row: parseInt(row!, 36), formulas };
  });
}

/** The cells that hold the seal, from `top` down. Their number format shows nothing. */
export function sealCells(cells: readonly LayoutCell[], top: CellPosition): LayoutCell[] {
  const parts = sealOf(cells).match(new RegExp(`.{1,${PART_LENGTH}}`, 'g')) ?? [];
  return parts.map((part, index) => ({
    row: top.row + index,
    column: top.column,
    value: `Seal 1 ${top.column}:${part}`,
    style: { format: ';;;' },
  }));
}

export interface Seal {
  text: string;
  /** How many columns have been inserted, or if negative deleted, left of it. */
  shift: number;
}

export function findSeal(cells: CellGrid): Seal | undefined {
  const parts = filledCells(cells).flatMap(({ value, column }) => {
    const [, written, text] = (typeof value === 'string' && PART.exec(value)) || [];
    return text ? [{ text, shift: column - Number(written) }] : [];
  });
  return parts[0] && { text: parts.map(({ text }) => text).join(''), shift: parts[0].shift };
}

/** The first cell that has lost the formula that was sealed in it. */
export function brokenSeal(cells: CellGrid, { text, shift }: Seal): CellPosition | undefined {
  const present = rowsOf(filledCells(cells));
  const byRow = new Map(present.map((line) => [line.row, line]));
  const lost = ({ formulas }: SealedRow, line?: SealedRow) =>
    formulas.filter(
      (wanted) =>
        !line?.formulas.some(({ column, hash }) => {
          const moved = column - wanted.column;
          return hash === wanted.hash && moved >= Math.min(0, shift) && moved <= Math.max(0, shift);
        }),
    );

  // The sheet is whole if its rows hold the sealed ones in order. A row that is found further down
  // than expected follows an inserted row, or else is a twin that stands in for a damaged one.
  const sealed = readSeal(text);
  let [next, offset] = [0, 0];
  let suspect: CellPosition | undefined;
  for (const [index, line] of sealed.entries()) {
    while (next < present.length && lost(line, present[next]).length > 0) next++;
    const found = present[next++];
    const row = line.row + offset;
    if (found?.row === row) continue;
    const [first] = lost(line, byRow.get(row));
    const here = { row, column: (first ?? line.formulas[0]!).column };
    if (!found) return suspect ?? here;
    const isRestInPlace = sealed
      .slice(index + 1, index + 1 + TWINS)
      .every((later) => lost(later, byRow.get(later.row + offset)).length === 0);
    if (first && isRestInPlace) suspect ??= here;
    offset = found.row - line.row;
  }
  return undefined;
}
