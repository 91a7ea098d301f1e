import {
  type ICellData,
  ICommandService,
  type Injector,
  type IWorksheetData,
  ObjectMatrix,
  type Univer,
  UniverInstanceType,
  type Workbook as UniverWorkbook,
  type Worksheet,
} from '@univerjs/core';
import { ErrorType, FormulaDataModel, IFunctionService } from '@univerjs/engine-formula';
import {
  InsertSheetCommand,
  RemoveSheetMutation,
  SetRangeValuesCommand,
  SetWorksheetActiveOperation,
  SheetsSelectionsService,
} from '@univerjs/sheets';
import { cellAddress } from '../../sheets/model/address';
import type { CellPosition, CellRange, SheetLayout } from '../../sheets/model/layout';
import { freeSheetName } from '../../sheets/model/sheet-name';
import type { CellEdit, CellGrid, SheetSnapshot } from '../../sheets/model/snapshot';
import {
  type CopyOptions,
  type SheetInfo,
  sheetMoved,
  type Workbook,
  WorkbookError,
} from '../workbook';
import type { WholeSheet, WholeWorkbook } from '../whole-workbook';
import { Calculation } from './calculation';
import { currentFeatures, currentLayout, type SheetFeatures } from './current-layout';
import { readDefinedNames } from './defined-names';
import { type Failure, gridFunctions } from './functions';
import { fromGridRange } from './ranges';
import { readCells, valueOf } from './read-cells';
import { toCellData, toSheetData } from './sheet-data';
import { type Grid, type GridState, namesAndActive, readState, writeState } from './state';

type SheetCell = CellPosition & { sheetId: string };

const keyOf = (cell: SheetCell) => `${cell.sheetId}!${cellAddress(cell)}`;
const infoOf = (sheet: Worksheet) => ({ id: sheet.getSheetId(), name: sheet.getName() });

/** A workbook in Univer, with or without its user interface. It starts with one empty sheet. */
export class GridWorkbook implements Workbook {
  protected readonly injector: Injector;
  protected readonly unit: UniverWorkbook;
  private readonly calculation: Calculation;
  private readonly listeners = new Set<() => void>();
  private readonly failures = new Map<string, Failure>();
  private readonly editListeners = new Set<() => void>();
  /** Several listeners read the same sheet after each change. */
  private lastRead?: { sheet: Worksheet; cells: CellGrid };
  private announcing = false;
  private disposed = false;

  /** `univer` needs the sheets, formula engine and sheets formula plugins. */
  constructor(private readonly univer: Univer) {
    this.injector = univer.__getInjector();
    this.unit = univer.createUnit(UniverInstanceType.UNIVER_SHEET, { name: 'SHORING' });
    this.injector
      .get(IFunctionService)
      .registerExecutors(...gridFunctions((failure) => this.failures.set(keyOf(failure), failure)));
    this.calculation = new Calculation(this.injector, this.unit.getUnitId(), {
      onEdit: () => {
        this.lastRead = undefined;
        for (const listener of this.editListeners) listener();
        this.announce();
      },
      beforePass: (sheetIds) => {
        for (const [key, { sheetId }] of this.failures) {
          if (sheetIds.includes(sheetId)) this.failures.delete(key);
        }
      },
    });
    this.unit.activeSheet$.subscribe(() => this.announce());
  }

  /** Grows with every change to the workbook, other than a calculated value. */
  get revision(): number {
    return this.calculation.edits;
  }

  async listSheets(): Promise<SheetInfo[]> {
    return this.unit.getSheets().map(infoOf);
  }

  readSheet(sheetId?: string): Promise<SheetSnapshot> {
    return this.calculation.whenSettled(() => {
      const sheet = this.sheet(sheetId);
      return { ...infoOf(sheet), cells: this.cellsOf(sheet) };
    });
  }

  /** A sheet as it is now, ready for another host. Reads the active sheet when no id is given. */
  exportSheet(sheetId?: string): Promise<WholeSheet> {
    return this.calculation.whenSettled(() => this.whole(this.sheet(sheetId)));
  }

  exportWorkbook(): Promise<WholeWorkbook> {
    return this.calculation.whenSettled(() => ({
      sheets: this.unit.getSheets().map((sheet) => this.whole(sheet)),
      ...namesAndActive(this.grid),
    }));
  }

  /** All that `restore` needs, without waiting for a calculation. Store or copy it at once. */
  state(): GridState {
    return readState(this.grid);
  }

  /** Replaces the whole workbook. A failure leaves what it held. */
  restore(state: GridState): void {
    const put = (content: GridState) => {
      writeState(this.grid, content);
      for (const sheet of this.unit.getSheets()) {
        const features = currentFeatures(sheet);
        if (features) this.decorate?.(sheet.getSheetId(), features);
      }
    };
    const before = this.state();
    try {
      put(state);
    } catch (error) {
      put(before);
      throw new WorkbookError(`The workbook could not be drawn: ${(error as Error).message}`);
    }
  }

  spillRanges(sheetId: string, cells: readonly CellPosition[]): Promise<CellRange[]> {
    return this.calculation.whenSettled(() => {
      const spills = this.spillsOn(this.sheet(sheetId));
      return cells.map(({ row, column }) => {
        const spill = spills?.[row]?.[column];
        return spill ? fromGridRange(spill) : { row, column, rows: 1, columns: 1 };
      });
    });
  }

  async insertSheet(layout: SheetLayout): Promise<SheetInfo> {
    return this.addSheet(toSheetData(layout), layout);
  }

  async duplicateSheet(sheetId: string, { name, footer }: CopyOptions): Promise<SheetInfo> {
    const { layout } = await this.exportSheet(sheetId);
    const data: Partial<IWorksheetData> = JSON.parse(
      JSON.stringify(this.sheet(sheetId).getSnapshot()),
    );
    delete data.id;
    const origin = data.custom?.origin as SheetLayout | undefined;
    if (origin) origin.print.footer = footer;
    return this.addSheet(data, { ...layout, name });
  }

  async discardSheet(sheetId: string, activateId: string): Promise<void> {
    const subUnitName = this.sheet(sheetId).getName();
    await this.activateSheet(activateId);
    this.run(RemoveSheetMutation.id, { subUnitId: sheetId, subUnitName });
  }

  /** `layout` gives the name, and the rules that the data has no place for. */
  protected async addSheet(data: Partial<IWorksheetData>, layout: SheetLayout): Promise<SheetInfo> {
    const taken = this.unit.getSheets().map((sheet) => sheet.getName());
    const name = freeSheetName(layout.name, taken);
    this.run(InsertSheetCommand.id, { index: taken.length, sheet: { ...data, name } });
    const info = infoOf(this.unit.getSheetBySheetName(name)!);
    try {
      this.decorate?.(info.id, layout);
    } catch (error) {
      this.run(RemoveSheetMutation.id, { subUnitId: info.id, subUnitName: name });
      throw new WorkbookError(`The sheet could not be drawn: ${(error as Error).message}`);
    }
    await this.activateSheet(info.id);
    return info;
  }

  async activateSheet(sheetId: string): Promise<void> {
    this.run(SetWorksheetActiveOperation.id, { subUnitId: this.sheet(sheetId).getSheetId() });
  }

  async writeCells(
    sheetId: string,
    edits: readonly CellEdit[],
    landmarks: readonly CellEdit[] = [],
  ): Promise<void> {
    const sheet = this.sheet(sheetId);
    if (edits.length === 0) return;
    if (
      landmarks.some(({ row, column, value }) => valueOf(sheet.getCellRaw(row, column)) !== value)
    ) {
      throw sheetMoved(sheet.getName());
    }
    const cells = new ObjectMatrix<ICellData>();
    for (const edit of edits) {
      const { row, column } = edit;
      if (row < 0 || column < 0 || row >= sheet.getMaxRows() || column >= sheet.getMaxColumns()) {
        throw new WorkbookError(
          `Row ${row + 1}, column ${column + 1} is outside "${sheet.getName()}", which has ` +
            `${sheet.getMaxRows()} rows and ${sheet.getMaxColumns()} columns.`,
        );
      }
      cells.setValue(row, column, toCellData(edit));
    }
    this.run(SetRangeValuesCommand.id, {
      subUnitId: sheetId,
      range: cells.getDataRange(),
      value: cells.getMatrix(),
    });
  }

  async definedNames() {
    return readDefinedNames(this.injector, this.unit);
  }

  async activeCell(): Promise<SheetCell> {
    const cell = this.injector.get(SheetsSelectionsService).getCurrentLastSelection()?.primary;
    const sheetId = this.sheet().getSheetId();
    return { sheetId, row: cell?.startRow ?? 0, column: cell?.startColumn ?? 0 };
  }

  /** The cells of a sheet that show #VALUE! because their SHORING call failed, from the top. */
  failuresOn(sheetId: string): Promise<Failure[]> {
    return this.calculation.whenSettled(() => {
      const sheet = this.sheet(sheetId);
      return [...this.failures.values()]
        .filter((failure) => failure.sheetId === sheetId)
        .filter(({ row, column }) => sheet.getCellRaw(row, column)?.v === ErrorType.VALUE)
        .sort((a, b) => a.row - b.row || a.column - b.column);
    });
  }

  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Calls back at each change, before anything is calculated. */
  onEdit(listener: () => void): void {
    this.editListeners.add(listener);
  }

  /** Runs one of Univer's commands on this workbook, as its menus do. */
  run(commandId: string, params: object): void {
    const done = this.injector
      .get(ICommandService)
      .syncExecuteCommand(commandId, { unitId: this.unit.getUnitId(), ...params });
    if (!done) throw new WorkbookError('The grid refused the change. Is the sheet protected?');
  }

  dispose(): void {
    this.disposed = true;
    this.listeners.clear();
    this.univer.dispose();
  }

  /** Adds what only a visible grid needs to a sheet that has just been inserted. */
  protected decorate?(sheetId: string, features: SheetFeatures): void;

  protected sheet(sheetId?: string): Worksheet {
    const sheet = sheetId ? this.unit.getSheetBySheetId(sheetId) : this.unit.getActiveSheet();
    if (!sheet) throw new WorkbookError('That sheet is no longer in the workbook.');
    return sheet;
  }

  private get grid(): Grid {
    return { injector: this.injector, unit: this.unit, run: this.run.bind(this) };
  }

  private cellsOf(sheet: Worksheet): CellGrid {
    if (this.lastRead?.sheet !== sheet) {
      this.lastRead = { sheet, cells: readCells(sheet, this.injector.get(FormulaDataModel)) };
    }
    return this.lastRead.cells;
  }

  private whole(sheet: Worksheet): WholeSheet {
    const [cells, spills] = [this.cellsOf(sheet), this.spillsOn(sheet)];
    return {
      cells,
      layout: currentLayout(sheet, cells, (row, column) => spills?.[row]?.[column]),
      hidden: Boolean(sheet.isSheetHidden()),
      gridlines: !sheet.hasHiddenGridlines(),
    };
  }

  private spillsOn(sheet: Worksheet) {
    const all = this.injector.get(FormulaDataModel).getArrayFormulaRange();
    return all[sheet.getUnitId()]?.[sheet.getSheetId()];
  }

  private announce(): void {
    if (this.announcing) return;
    this.announcing = true;
    const tell = () => {
      this.announcing = false;
      for (const listener of [...this.listeners]) listener();
    };
    // Waits for the command under way. Listeners learn of a failure to settle when they read.
    queueMicrotask(() => {
      if (!this.disposed) void this.calculation.whenSettled(() => {}).then(tell, tell);
    });
  }
}
