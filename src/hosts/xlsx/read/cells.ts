import { InputError } from '../../../engine/model/errors';
import { cellAddress, parseRange } from '../../../sheets/model/address';
import type { CellPosition, CellRange, LayoutCell } from '../../../sheets/model/layout';
import type { CellContent, CellGrid } from '../../../sheets/model/snapshot';
import type { CellValue } from '../../../tables/cells';
import { movedFormula, typedFormula } from '../formula';
import { decodeText } from '../xml';
import { damaged, tooLarge, WORKBOOK_LIMITS } from './limits';
import { BROKEN, type Table, withPlainReferences } from './references';
import type { XmlNode } from './xml-node';

/** What the sheets of one workbook share while they are read. */
export interface Context {
  strings: readonly string[];
  tables: readonly Table[];
  /** What the file holds and the result does not, in the plural, such as "comments". */
  leftOut: Set<string>;
  used: { cells: number; formulas: number };
}

export interface FileCell extends LayoutCell {
  styleIndex: number;
}

/** The text of a shared or inline string, whose runs may each have a font. */
export const textOf = (item: XmlNode) =>
  decodeText([...item.all('t'), ...item.all('r', 't')].map(({ text }) => text).join(''));

export const contains = (range: CellRange, { row, column }: CellPosition) =>
  row >= range.row &&
  row < range.row + range.rows &&
  column >= range.column &&
  column < range.column + range.columns;

/** A range, cut off at the last row and column that are read. */
export function rangeOf(address = ''): CellRange | undefined {
  const range = parseRange(address);
  if (!range) return undefined;
  const rows = Math.min(range.rows, WORKBOOK_LIMITS.rows - range.row);
  const columns = Math.min(range.columns, WORKBOOK_LIMITS.columns - range.column);
  return rows > 0 && columns > 0 ? { ...range, rows, columns } : undefined;
}

/** Undefined for a value that its type does not allow. */
function storedValue(node: XmlNode, strings: readonly string[]): CellValue | undefined {
  const inline = node.at('is');
  if (inline) return textOf(inline);
  const text = node.at('v')?.text;
  const type = node.attributes.t ?? 'n';
  if (type === 'str') return text === undefined ? null : decodeText(text);
  if (!text?.trim()) return null;
  if (type === 's') return strings[Number(text)];
  if (type === 'b') return text === '1' || text === 'true';
  if (type !== 'n') return text;
  return Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** A row or a cell with no address follows the one before. */
export function* rowsOf(sheet: XmlNode): Generator<[number, XmlNode]> {
  let row = -1;
  for (const node of sheet.all('sheetData', 'row')) {
    row = (node.number('r') ?? row + 2) - 1;
    yield [row, node];
  }
}

function* cellsOf(sheet: XmlNode, name: string): Generator<[CellPosition, XmlNode]> {
  for (const [row, line] of rowsOf(sheet)) {
    let column = -1;
    for (const node of line.all('c')) {
      const given = parseRange(node.attributes.r ?? cellAddress({ row, column: column + 1 }));
      if (!given) throw damaged(`a cell of "${name}" has no address`);
      column = given.column;
      yield [{ row: given.row, column }, node];
    }
  }
}

/** A sheet's constants and formulas, and apart from them the values that the file holds. */
export function readCells(
  sheet: XmlNode,
  name: string,
  { strings, tables, leftOut, used }: Context,
): { cells: FileCell[]; stored: CellGrid } {
  const cells: FileCell[] = [];
  const stored: (CellContent | undefined)[][] = [];
  const shared = new Map<string | undefined, CellPosition & { formula: string }>();
  let spills: CellRange[] = [];

  function formulaOf(node: XmlNode | undefined, at: CellPosition): string | undefined {
    if (!node) return undefined;
    const { t: type, si: group } = node.attributes;
    if (type === 'dataTable') leftOut.add('the formulas of data tables');
    const formula = node.text.trim() ? typedFormula(decodeText(node.text)) : undefined;
    if (type !== 'shared') return formula;
    if (formula) return shared.set(group, { ...at, formula }).get(group)!.formula;
    const first = shared.get(group);
    if (!first) throw damaged(`the formula of ${cellAddress(at)} on "${name}" is missing`);
    return movedFormula(first.formula, at.row - first.row, at.column - first.column);
  }

  for (const [at, node] of cellsOf(sheet, name)) {
    const value = storedValue(node, strings);
    if (value === undefined) throw damaged(`${cellAddress(at)} on "${name}" cannot be read`);
    const source = node.at('f');
    const given = formulaOf(source, at);
    const plain = given && withPlainReferences(given, tables, at);
    // A cell that only repeats one of another workbook keeps the value that it had.
    const formula = plain !== given && plain === `=${BROKEN}` ? undefined : plain;
    const isFilled = formula !== undefined || value !== null;
    if (at.row >= WORKBOOK_LIMITS.rows || at.column >= WORKBOOK_LIMITS.columns) {
      if (!isFilled) continue;
      const last = { row: WORKBOOK_LIMITS.rows - 1, column: WORKBOOK_LIMITS.columns - 1 };
      throw new InputError(
        `The workbook is too large: "${name}" uses ${cellAddress(at)}, which is past ${cellAddress(last)}.`,
      );
    }
    if (++used.cells > WORKBOOK_LIMITS.cells) throw tooLarge('cells', WORKBOOK_LIMITS.cells);
    if (formula && ++used.formulas > WORKBOOK_LIMITS.formulas) {
      throw tooLarge('formulas', WORKBOOK_LIMITS.formulas);
    }
    if (isFilled) (stored[at.row] ??= [])[at.column] = formula ? { value, formula } : { value };

    const cell: FileCell = { ...at, styleIndex: node.number('s') ?? 0 };
    cells.push(cell);
    if (cells.at(-2)?.row !== at.row) spills = spills.filter((s) => s.row + s.rows > at.row);
    if (spills.some((spill) => contains(spill, at))) continue;
    if (formula) cell.formula = formula;
    else if (value !== null && node.attributes.t === 'e') cell.formula = `=${value}`;
    else if (value !== null) cell.value = value;
    const range = source?.attributes.t === 'array' ? rangeOf(source.attributes.ref) : undefined;
    if (formula && range && range.rows * range.columns > 1) {
      cell.spill = { rows: range.rows, columns: range.columns };
      spills.push(range);
    }
  }
  return { cells, stored };
}
