/** Finds a design's cells from the ranges in its DESIGN formula. */
import { ShoringError } from '../../engine/model/errors';
import { isBlank } from '../../tables/cells';
import { isUnset } from '../../tables/reading/value';
import { cellAddress, parseRange } from '../model/address';
import { shoringCalls } from '../parts/formulas';
import type { CellPosition, CellRange } from '../model/layout';
import { type CellGrid, contentAt, filledCells } from '../model/snapshot';
import { isSheetOfKind } from '../parts/stamp';
import { positionsIn } from '../issuing/values-only';
import { fieldNamed, type RangeName, type TableName, TABLES } from './entries';
import { followBandLink, followSpareLink, SPARE_VALUE_COLUMN } from './links';

export interface InputSlot {
  label: CellPosition;
  value: CellPosition;
  /** A band's label is fixed. A plain row's label is cleared with its value. */
  isBanded: boolean;
}

export interface TablePlace {
  header: number;
  columns: number[];
  rows: number[];
}

export interface DesignPlaces {
  /** Laid out by SHORING, and not built by the user. */
  isOurs: boolean;
  /** The DESIGN formula, and the ranges that it reads, the inputs first. */
  call: { cell: CellPosition; ranges: CellRange[] };
  inputs: InputSlot[];
  tables: Partial<Record<TableName, TablePlace>>;
}

const count = (start: number, length: number) => Array.from({ length }, (_, i) => start + i);

function labelsIn(cells: CellGrid, name: RangeName, range: CellRange): CellPosition[] {
  return positionsIn(range).filter((cell) => fieldNamed(name, contentAt(cells, cell).value));
}

function inputSlots(cells: CellGrid, range: CellRange, isOurs: boolean): InputSlot[] {
  const column = labelsIn(cells, 'inputs', range)[0]?.column ?? range.column;
  if (column + 1 >= range.column + range.columns) return [];
  return count(range.row, range.rows).flatMap((row): InputSlot[] => {
    const slot = { label: { row, column }, value: { row, column: column + 1 }, isBanded: false };
    if (!isOurs) return [slot];
    const { formula, value } = contentAt(cells, slot.value);
    const [banded, spare] = [followBandLink(formula), followSpareLink(formula)];
    if (banded) return [{ ...slot, value: banded, isBanded: true }];
    if (!spare)
      return isBlank(contentAt(cells, slot.label).value) && (formula || isBlank(value))
        ? []
        : [slot];
    const label = { row: spare.rows.row + spare.n - 1, column: spare.rows.column };
    const own = { ...slot, label, value: { ...label, column: label.column + SPARE_VALUE_COLUMN } };
    const isClosing = spare.n === spare.rows.rows && isBlank(contentAt(cells, own.value).value);
    return spare.n > spare.rows.rows || isClosing ? [] : [own];
  });
}

function tablePlace(cells: CellGrid, table: TableName, range: CellRange, isOurs: boolean) {
  const labels = labelsIn(cells, table, range);
  const columns = count(range.column, range.columns);
  const filled = (row: number) =>
    columns.filter((column) => !isUnset(contentAt(cells, { row, column }).value)).length;
  let header = labels[0]?.row ?? range.row;
  const isTitle = filled(header) === 1 && labels.filter(({ row }) => row === header + 1).length > 1;
  if (isTitle) header++;
  const rows = count(header + 1, range.row + range.rows - header - 1);
  if (isOurs && filled(rows.at(-1) ?? header) === 0) rows.pop();
  return { header, columns, rows };
}

/** Undefined unless a DESIGN formula on this sheet reads plain ranges of it. */
export function locateDesign(cells: CellGrid): DesignPlaces | undefined {
  const isOurs = isSheetOfKind(cells, 'design');
  const calls = filledCells(cells).flatMap(({ formula = '', ...cell }) =>
    /SHORING.DESIGN\(/i.test(formula)
      ? shoringCalls(formula)
          .filter(({ id }) => id === 'DESIGN')
          .map(({ args }) => ({ args, cell }))
      : [],
  );
  for (const { args, cell } of calls) {
    const [inputs, ...tables] = args.map((arg) => (arg ? parseRange(arg) : null));
    if (!inputs || !tables[0] || tables.includes(undefined)) continue;
    const slots = inputSlots(cells, inputs, isOurs);
    if (isOurs && !slots.some(({ isBanded }) => isBanded)) continue;
    const places = TABLES.flatMap((table, index) => {
      const range = tables[index];
      return range ? [[table, tablePlace(cells, table, range, isOurs)] as const] : [];
    });
    const ranges = [inputs, ...tables].flatMap((range) => range ?? []);
    const call = { cell: { row: cell.row, column: cell.column }, ranges };
    return { isOurs, call, inputs: slots, tables: Object.fromEntries(places) };
  }
  if (isOurs && calls[0]) {
    throw new ShoringError(
      `The DESIGN formula in ${cellAddress(calls[0].cell)} no longer reads this sheet's tables. ` +
        'Undo the change that deleted or moved them, or insert a new sheet.',
    );
  }
  return undefined;
}
