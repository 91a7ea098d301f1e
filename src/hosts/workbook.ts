import { ShoringError } from '../engine/model/errors';
import type { DefinedName } from '../sheets/model/defined-name';
import type { CellPosition, CellRange, SheetLayout } from '../sheets/model/layout';
import type { CellEdit, SheetSnapshot } from '../sheets/model/snapshot';

export interface SheetInfo {
  id: string;
  name: string;
}

export interface InsertedSheet extends SheetInfo {
  /** What the host refused to draw, if the sheet calculates without it. */
  warning?: string;
}

/** Only the cells that were asked for. */
export interface PartOfSheet extends SheetSnapshot {
  activeId: string;
}

export interface SheetEdit {
  sheetId: string;
  /** Undefined unless it is one rectangle of cells. */
  range?: CellRange;
}

export interface CopyOptions {
  /** A host adds a number when the name is taken. */
  name: string;
  /** Plain text, in place of the left of the printed footer. */
  footer: string;
}

/** A refusal by the host, such as a cell in edit mode or a protected sheet, with the way out. */
export class WorkbookError extends ShoringError {}

/** Asking again does not help. */
export class SheetTooLarge extends WorkbookError {
  constructor(
    readonly sheetId: string,
    message: string,
  ) {
    super(message);
  }
}

export const sheetMoved = (name: string) =>
  new WorkbookError(`Cells of "${name}" moved while it was being changed, so nothing was written.`);

/** All that the task pane knows of a spreadsheet. Methods reject with a `WorkbookError`. */
export interface Workbook {
  listSheets(): Promise<SheetInfo[]>;

  /** Reads the active sheet when no id is given. */
  readSheet(sheetId?: string): Promise<SheetSnapshot>;

  /** For a host in which reading a whole sheet is costly. */
  readRanges?(sheetId: string, ranges: readonly CellRange[]): Promise<PartOfSheet>;

  /**
   * Draws a layout on a new sheet and activates it. No existing cell is touched, and a failure
   * leaves the workbook as it was.
   */
  insertSheet(layout: SheetLayout): Promise<InsertedSheet>;

  /**
   * Replaces the content of cells and keeps their formatting. Nothing is written if one of
   * `landmarks` no longer holds its value, as after a row is inserted above it.
   */
  writeCells(
    sheetId: string,
    edits: readonly CellEdit[],
    landmarks?: readonly CellEdit[],
  ): Promise<void>;

  /** Copies a sheet whole and activates the copy. A failure leaves the workbook as it was. */
  duplicateSheet(sheetId: string, options: CopyOptions): Promise<SheetInfo>;

  /** Deletes a sheet that the caller has just added, for good, and activates another. */
  discardSheet(sheetId: string, activateId: string): Promise<void>;

  /** What the formula in each of these cells fills: the cell alone, unless it spills. */
  spillRanges(sheetId: string, cells: readonly CellPosition[]): Promise<CellRange[]>;

  definedNames(): Promise<DefinedName[]>;

  /** Whether formulas keep their old values until the user asks for new ones. Default: false. */
  isManual?(): Promise<boolean>;

  activeCell(): Promise<CellPosition & { sheetId: string }>;

  /**
   * Calls back after an edit, a recalculation or a switch of sheet, with all the edits since the
   * last call if the host knows them. Returns the way to stop.
   */
  onChange(listener: (edits?: readonly SheetEdit[]) => void): () => void;

  /** Grows at each edit, in a host whose `onChange` waits for the calculation that follows. */
  readonly revision?: number;

  /** While it is false, `onChange` is silent and nothing should be read. Default: true. */
  isPaneOpen?(): boolean;

  countCharts?(sheetId: string): Promise<number>;

  /** Its name, platform and build, for a report of a fault. */
  describeHost?(): string;
}
