/** As much of a workbook as a trace has needed so far. */
import { rangeAddress } from '../model/address';
import type { DefinedName } from '../model/defined-name';
import type { CellPosition, CellRange } from '../model/layout';
import { type CellGrid, contentAt, filledCells, type SheetSnapshot } from '../model/snapshot';
import type { Area } from './formula/evaluate';
import { Untraceable } from './formula/parse';
import { type Reference, sheetPrefix } from './formula/syntax';
import { type Block, fault, type Scalar, type SheetCell } from './formula/values';

/** The part of a host's `Workbook` that a trace reads. */
export interface BookSource {
  listSheets(): Promise<{ id: string; name: string }[]>;
  readSheet(sheetId: string): Promise<SheetSnapshot>;
  definedNames(): Promise<DefinedName[]>;
  spillRanges(sheetId: string, cells: readonly CellPosition[]): Promise<CellRange[]>;
}

interface Sheet {
  cells: CellGrid;
  spills: CellRange[];
  width: number;
}

class UnreadSheet extends Error {
  constructor(readonly id: string) {
    super();
  }
}

/** A range with more cells is cut off where its sheet ends. */
const MAX_WHOLE_RANGE = 10_000;
const ERROR_TEXT = /^#(N\/A|[A-Z/0]+[!?])$/;

export const oneCell = ({ sheet, row, column }: SheetCell): Area => ({
  sheet,
  row,
  column,
  rows: 1,
  columns: 1,
});
export const keyOf = (area: Area) => `${area.sheet}!${rangeAddress(area)}`;

export function referenceTo({ sheet, ...range }: Area): Reference {
  return { kind: 'reference', sheet, range, address: rangeAddress(range) };
}

export const overlap = (a: CellRange, b: CellRange) =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;

/** An address as a formula on the sheet `home` would spell it. */
export const addressFrom = (home: string, cell: SheetCell) =>
  (cell.sheet === home ? '' : sheetPrefix(cell.sheet)) + rangeAddress(oneCell(cell));

/** A spill fills the cell under its formula, or the one beside it, and gives it no formula. */
function maySpill(cells: CellGrid, { row, column }: CellPosition): boolean {
  return [cells[row + 1]?.[column], cells[row]?.[column + 1]].some((next) => next && !next.formula);
}

export class Book {
  private readonly loaded = new Map<string, Sheet>();

  private constructor(
    private readonly source: BookSource,
    readonly sheets: readonly { id: string; name: string }[],
    readonly names: readonly DefinedName[],
  ) {}

  static async open(source: BookSource): Promise<Book> {
    return new Book(source, await source.listSheets(), await source.definedNames());
  }

  /** Runs `work` again after reading each sheet that it asks for, so that no other is read. */
  async use<T>(work: () => T): Promise<T> {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UnreadSheet)) throw error;
      const { cells } = await this.source.readSheet(error.id);
      const anchors = filledCells(cells).filter((cell) => cell.formula && maySpill(cells, cell));
      const filled = await this.source.spillRanges(error.id, anchors);
      this.loaded.set(error.id, {
        cells,
        spills: filled.filter(({ rows, columns }) => rows * columns > 1),
        width: cells.reduce((widest, row) => Math.max(widest, row?.length ?? 0), 0),
      });
      return this.use(work);
    }
  }

  /** The case of a sheet's name does not count. */
  find(sheet: string): { id: string; name: string } {
    const found = this.sheets.find(({ name }) => name.toLowerCase() === sheet.toLowerCase());
    if (!found) throw new Untraceable(`names a sheet "${sheet}", which is not in this workbook`);
    return found;
  }

  contentOf(cell: SheetCell) {
    return contentAt(this.sheet(cell.sheet).cells, cell);
  }

  valueOf(cell: SheetCell): Scalar {
    const { value = null } = this.contentOf(cell);
    return typeof value === 'string' && ERROR_TEXT.test(value) ? fault(value) : value;
  }

  /** The spill that a cell is part of. */
  spillAt(cell: SheetCell): Area | undefined {
    const spill = this.sheet(cell.sheet).spills.find((range) => overlap(range, oneCell(cell)));
    return spill && { ...spill, sheet: cell.sheet };
  }

  areaOf({ sheet, range, isSpill }: Reference): Area {
    const area = { ...range, sheet: sheet! };
    if (isSpill) return this.spillAt(area) ?? area;
    return this.trimmed(area);
  }

  /** The cells of an area, by rows. */
  cellsOf(area: Area): SheetCell[][] {
    const { sheet, row, column, rows, columns } = this.trimmed(area);
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, i) => ({ sheet, row: row + down, column: column + i })),
    );
  }

  read(area: Area): Block {
    const { sheet, row, column } = area;
    const rows = this.cellsOf(area).map((line) => line.map((cell) => this.valueOf(cell)));
    return { rows, origin: { sheet, row, column } };
  }

  private trimmed(area: Area): Area {
    if (area.rows * area.columns <= MAX_WHOLE_RANGE) return area;
    const { cells, width } = this.sheet(area.sheet);
    return {
      ...area,
      rows: Math.max(1, Math.min(area.rows, cells.length - area.row)),
      columns: Math.max(1, Math.min(area.columns, width - area.column)),
    };
  }

  private sheet(name: string): Sheet {
    const { id } = this.find(name);
    const sheet = this.loaded.get(id);
    if (!sheet) throw new UnreadSheet(id);
    return sheet;
  }
}
