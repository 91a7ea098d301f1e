import {
  IUndoRedoService,
  type IWorksheetData,
  LifecycleService,
  LifecycleStages,
  type Univer,
} from '@univerjs/core';
import { FUniver } from '@univerjs/core/facade';
import { IRenderManagerService } from '@univerjs/preset-sheets-core';
import { SheetsSelectionsService } from '@univerjs/sheets';
import type { SheetLayout } from '../../sheets/model/layout';
import type { CellEdit } from '../../sheets/model/snapshot';
import { type SheetInfo, WorkbookError } from '../workbook';
import type { SheetFeatures } from './current-layout';
import { Drawings } from './drawings';
import { addRules } from './rules';
import type { GridState } from './state';
import { createUserInterface } from './user-interface';
import { GridWorkbook } from './workbook';

/** The grid as the user sees it in a browser. */
export class VisibleWorkbook extends GridWorkbook {
  /** Univer's own scripting interface. */
  readonly api: FUniver;

  private constructor(univer: Univer) {
    super(univer);
    this.api = FUniver.newAPI(univer);
  }

  /** Opens a workbook with one empty sheet. */
  static async open(container: HTMLElement): Promise<VisibleWorkbook> {
    const workbook = new VisibleWorkbook(createUserInterface(container));
    await workbook.injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
    workbook.showDrawings();
    return workbook;
  }

  /** Like a change by an add-in in Excel, a new sheet ends the undo history. */
  protected override async addSheet(
    data: Partial<IWorksheetData>,
    layout: SheetLayout,
  ): Promise<SheetInfo> {
    this.refuseWhileEditing();
    const sheet = await super.addSheet(data, layout);
    // Undo would otherwise strip the sheet's rules one by one, unseen.
    this.injector.get(IUndoRedoService).clearUndoRedo(this.unit.getUnitId());
    return sheet;
  }

  override restore(state: GridState): void {
    try {
      super.restore(state);
    } finally {
      this.injector.get(IUndoRedoService).clearUndoRedo(this.unit.getUnitId());
    }
  }

  override async writeCells(
    sheetId: string,
    edits: readonly CellEdit[],
    landmarks?: readonly CellEdit[],
  ): Promise<void> {
    this.refuseWhileEditing();
    return super.writeCells(sheetId, edits, landmarks);
  }

  /** Accepts what is being typed into a cell, as Enter would. */
  async finishEditing(): Promise<void> {
    if (this.isEditing) await this.book.endEditingAsync(true);
  }

  get isEditing(): boolean {
    return this.book.isCellEditing();
  }

  onSelect(listener: () => void): void {
    // The scripting interface's SelectionChanged is silent for the first 3 s.
    this.injector.get(SheetsSelectionsService).selectionChanged$.subscribe(listener);
  }

  protected override decorate(sheetId: string, features: SheetFeatures): void {
    addRules(this.api, this.book.getSheetBySheetId(sheetId)!, features);
  }

  private get book() {
    return this.api.getWorkbook(this.unit.getUnitId())!;
  }

  private refuseWhileEditing(): void {
    if (this.isEditing) {
      throw new WorkbookError('A cell is being edited. Press Enter or Esc there, then try again.');
    }
  }

  private showDrawings(): void {
    const render = this.injector
      .get(IRenderManagerService)
      .getRenderUnitById(this.unit.getUnitId());
    const drawings = new Drawings(render!);
    this.onChange(() => {
      this.readSheet().then(
        ({ id, cells }) => drawings.draw(this.sheet(id), cells),
        () => drawings.clear(),
      );
    });
  }
}
