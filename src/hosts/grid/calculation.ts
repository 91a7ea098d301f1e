import { CommandType, ICommandService, type Injector } from '@univerjs/core';
import {
  FormulaExecutedStateType,
  type ISetFormulaCalculationNotificationMutation,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
} from '@univerjs/engine-formula';
import { InsertSheetMutation } from '@univerjs/sheets';
import { WorkbookError } from '../workbook';
import { EnginePasses } from './engine-passes';

/** Far more than the longest chain of spills that feed one another on a calc sheet. */
const MAX_PASSES = 25;

/** Mutations that move no cell, and change another sheet only through its formulas. */
const LOCAL_MUTATION =
  /set-range-values|insert-sheet|conditional-rule|worksheet-row-(height|auto)|worksheet-col-width|numfmt/;

interface Hooks {
  onEdit(): void;
  beforePass(sheetIds: readonly string[]): void;
}

/**
 * Knows when the workbook's values are final. After an edit it recalculates until a pass has read
 * every spill in order, or leaves every spill as it found it.
 */
export class Calculation {
  /** Counts the changes made to the workbook, other than calculated values. */
  edits = 0;
  private settledEdits = 0;
  private stale: Set<string> | 'all' = new Set();
  /** False once a change may have moved cells from under the spills. */
  private areCellsInPlace = true;
  private running: Promise<void> | undefined;
  private readonly commands: ICommandService;
  private readonly passes: EnginePasses;

  constructor(injector: Injector, unitId: string, hooks: Hooks) {
    this.commands = injector.get(ICommandService);
    this.passes = new EnginePasses(injector, unitId, { ...hooks, stale: () => this.stale });
    this.commands.onCommandExecuted(({ id, type, params }, options) => {
      if (type !== CommandType.MUTATION || options?.onlyLocal || options?.fromFormula) return;
      if (!id.startsWith('sheet.') && !id.includes('defined-name')) return;
      const { subUnitId, sheet } = params as { subUnitId?: string; sheet?: { id: string } };
      const sheetId = id === InsertSheetMutation.id ? sheet?.id : subUnitId;
      if (!sheetId || !LOCAL_MUTATION.test(id)) this.stale = 'all';
      else if (this.stale !== 'all') this.stale.add(sheetId);
      this.areCellsInPlace &&= LOCAL_MUTATION.test(id);
      this.edits++;
      hooks.onEdit();
    });
  }

  /** Runs `read` at a moment when no calculation is due. */
  async whenSettled<T>(read: () => T): Promise<T> {
    while (this.settledEdits !== this.edits) {
      this.running ??= this.settle().finally(() => (this.running = undefined));
      await this.running;
    }
    return read();
  }

  private async settle(): Promise<void> {
    const edits = this.edits;
    let before: string | undefined;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      await this.calculateAll();
      if (this.edits !== edits) return;
      const canTrustOrder = this.areCellsInPlace || pass > 0;
      const isRepeat = () => before === (before = this.passes.spilledValues());
      if ((canTrustOrder && this.passes.wasInOrder()) || isRepeat()) {
        this.settledEdits = edits;
        this.stale = new Set();
        this.areCellsInPlace = true;
        return;
      }
    }
    throw new WorkbookError(
      'The workbook does not finish calculating. Remove any spilled formula that is random or ' +
        'that depends on its own result.',
    );
  }

  private calculateAll(): Promise<void> {
    return new Promise((resolve) => {
      let started = false;
      const subscription = this.commands.onCommandExecuted(({ id, params }) => {
        if (id === SetFormulaCalculationStartMutation.id) {
          started = Boolean((params as { forceCalculation?: boolean }).forceCalculation);
        }
        if (!started || id !== SetFormulaCalculationNotificationMutation.id) return;
        // A calculation that an edit stops is started again by Univer.
        const state = (params as ISetFormulaCalculationNotificationMutation).functionsExecutedState;
        if (
          state === FormulaExecutedStateType.SUCCESS ||
          state === FormulaExecutedStateType.NOT_EXECUTED
        ) {
          subscription.dispose();
          resolve();
        }
      });
      void this.commands.executeCommand(
        SetTriggerFormulaCalculationStartMutation.id,
        { forceCalculation: true },
        { onlyLocal: true },
      );
    });
  }
}
