import type { SheetEdit, Workbook } from '../../hosts/workbook';
import { positionsIn } from '../../sheets/issuing/values-only';
import type { CellRange } from '../../sheets/model/layout';
import {
  type CellContent,
  type CellGrid,
  filledCells,
  type SheetSnapshot,
} from '../../sheets/model/snapshot';
import { inspect, type Inspection } from './sheet-access';

export interface Reading extends Inspection {
  snapshot: SheetSnapshot;
}

/** With more edited ranges or cells than these, a sheet is read whole. */
const MAX_EDITS = 40;
const MAX_EDITED_CELLS = 5000;

/** `cells`, with what `fresh` holds in these ranges. */
function patched(cells: CellGrid, fresh: CellGrid, ranges: readonly CellRange[]): CellGrid {
  const grid = Array.from(cells, (row): (CellContent | undefined)[] => [...(row ?? [])]);
  for (const { row, column } of ranges.flatMap(positionsIn)) {
    (grid[row] ??= [])[column] = fresh[row]?.[column];
  }
  return grid;
}

/**
 * Reads a sheet whole once. After that it reads only the inputs of a sheet with a design, for as
 * long as they stay in their places, and only the edited cells of any other, in case they start one.
 * So a snapshot's other cells may be old.
 */
export class SheetReader {
  private readonly known = new Map<string, Reading>();
  /** Of each known sheet that has no design. */
  private readonly edited = new Map<string, CellRange[]>();
  private activeId?: string;
  private notes = 0;

  constructor(private readonly workbook: Workbook) {}

  /** Takes what `onChange` gives. */
  noteEdits(edits: readonly SheetEdit[] | undefined): void {
    if (edits?.length !== 0) this.notes++;
    if (!edits) this.edited.clear();
    for (const { sheetId, range } of edits ?? []) {
      const ranges = this.edited.get(sheetId);
      const isSmall = range && range.rows * range.columns <= MAX_EDITED_CELLS;
      if (isSmall && ranges && ranges.length < MAX_EDITS) ranges.push(range);
      else this.edited.delete(sheetId);
    }
  }

  /** Reads the active sheet when no id is given. */
  async read(sheetId?: string): Promise<Reading> {
    const id = sheetId ?? this.activeId ?? '';
    const before = this.known.get(id);
    const ranges = before?.content?.ranges ?? this.edited.get(id)?.splice(0);
    if (!before || !ranges || !this.workbook.readRanges) return this.readWhole(sheetId);

    const part = await this.workbook.readRanges(id, ranges).catch(async (error: unknown) => {
      this.edited.delete(id);
      if (sheetId || (await this.workbook.listSheets()).some((sheet) => sheet.id === id))
        throw error;
    });
    if (!part) return this.readWhole();
    if (filledCells(part.cells).some(({ formula = '' }) => /SHORING/i.test(formula))) {
      this.edited.delete(id);
    }
    if (!sheetId && part.activeId !== id) return this.read((this.activeId = part.activeId));
    if (!before.content) return this.edited.has(id) ? before : this.readWhole(id);

    const cells = patched(before.snapshot.cells, part.cells, ranges);
    const snapshot = { id, name: part.name, cells };
    const { content } = inspect(snapshot);
    const isInPlace = JSON.stringify(content?.ranges) === JSON.stringify(ranges);
    return isInPlace ? this.keep({ snapshot, content }) : this.readWhole(id);
  }

  private async readWhole(sheetId?: string): Promise<Reading> {
    this.activeId = sheetId ? this.activeId : undefined;
    const { notes } = this;
    const snapshot = await this.workbook.readSheet(sheetId);
    if (!sheetId) this.activeId = snapshot.id;
    const reading = { snapshot, ...inspect(snapshot) };
    // An edit that was told of meanwhile may or may not be in what was read.
    if (reading.content || reading.damage || notes !== this.notes) this.edited.delete(snapshot.id);
    else this.edited.set(snapshot.id, []);
    return this.keep(
      reading.content ? reading : { ...reading, snapshot: { ...snapshot, cells: [] } },
    );
  }

  private keep(reading: Reading): Reading {
    this.known.set(reading.snapshot.id, reading);
    return reading;
  }
}
