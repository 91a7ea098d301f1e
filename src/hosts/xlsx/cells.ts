import type { CellErrorValue, CellValue as FileValue, Worksheet } from 'exceljs';
import { ShoringError } from '../../engine/model/errors';
import { cellAddress, rangeAddress } from '../../sheets/model/address';
import type { CellPosition, LayoutCell, SheetLayout } from '../../sheets/model/layout';
import { contentAt, type CellGrid } from '../../sheets/model/snapshot';
import { errorValue, positionsIn, resultRange } from '../../sheets/issuing/values-only';
import type { NamedFormula } from '../whole-workbook';
import { exceededLimit, needsArrayEvaluation, storedFormula } from './formula';
import { cellStyle, QUOTE_PREFIX } from './styles';
import { encodeText } from './xml';

const MAX_TEXT_LENGTH = 32_767;

/** Text that Excel would take for a formula, a number or a date if the cell were entered again. */
const MISTAKABLE_TEXT = /^['=+@-]|^[\d.,/:%-]+$/;

/** exceljs writes a cached value only beside a formula, so spilled cells get this one for a while. */
const SPILLED = '_spilled_';

export function writeCells(
  sheet: Worksheet,
  layout: SheetLayout,
  cells: CellGrid,
  names: readonly NamedFormula[],
): void {
  const at = ({ row, column }: CellPosition) => sheet.getCell(row + 1, column + 1);
  const place = (position: CellPosition) => `Cell ${cellAddress(position)} of "${layout.name}"`;

  function storable(value: number | string | boolean, position: CellPosition) {
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw new ShoringError(
        `${place(position)} is ${value}; a workbook holds only finite numbers.`,
      );
    }
    if (typeof value !== 'string') return value;
    if (value.length > MAX_TEXT_LENGTH) {
      throw new ShoringError(
        `${place(position)} has ${value.length} characters; Excel allows ${MAX_TEXT_LENGTH}.`,
      );
    }
    return encodeText(value);
  }

  function cached(position: CellPosition) {
    const { value } = contentAt(cells, position);
    const error = errorValue(value);
    if (error) return { error } as CellErrorValue;
    return value === null ? undefined : storable(value, position);
  }

  function writeFormula(cell: LayoutCell, formula: string): void {
    const limit = exceededLimit(formula);
    if (limit) throw new ShoringError(`${place(cell)} has ${limit}.`);
    const range = resultRange(cell, layout, cells);
    for (const position of positionsIn(range).slice(1)) {
      at(position).value = { formula: SPILLED, result: cached(position) ?? '' };
    }
    const isArray = cell.spill !== undefined || needsArrayEvaluation(formula, names);
    at(cell).value = {
      formula: encodeText(storedFormula(formula)),
      result: cached(cell),
      ...(isArray && { shareType: 'array', ref: rangeAddress(range) }),
    } as FileValue;
  }

  for (const cell of layout.cells) {
    const quoted = typeof cell.value === 'string' && MISTAKABLE_TEXT.test(cell.value);
    at(cell).style = { ...cellStyle(layout.font, cell.style), ...(quoted && QUOTE_PREFIX) };
    if (cell.formula) writeFormula(cell, cell.formula);
    else if (cell.value !== undefined) at(cell).value = storable(cell.value, cell);
  }
  for (const { row, column, rowSpan = 1, columnSpan = 1 } of layout.cells) {
    if (rowSpan * columnSpan === 1) continue;
    sheet.mergeCells(rangeAddress({ row, column, rows: rowSpan, columns: columnSpan }));
  }
}

/** Marks array formulas as dynamic, and leaves spilled cells with their values alone. */
export function patchCells(xml: string): string {
  return xml
    .replaceAll(`<f>${SPILLED}</f>`, '')
    .replaceAll('><f t="array"', ' cm="1"><f t="array"')
    .replace(/<v>(?=\s|[^<]*(\n|\s<))/g, '<v xml:space="preserve">');
}
