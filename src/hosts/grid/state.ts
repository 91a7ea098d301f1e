/** All that a workbook in the grid holds, as plain data, and the way to put it back. */
import {
  BooleanNumber,
  generateRandomId,
  type IWorkbookData,
  type IWorksheetData,
  mergeWorksheetSnapshotWithDefault,
  type Injector,
  type Workbook,
} from '@univerjs/core';
import {
  IDefinedNamesService,
  RemoveDefinedNameMutation,
  SetDefinedNameMutation,
} from '@univerjs/engine-formula';
import {
  InsertSheetMutation,
  RemoveSheetMutation,
  SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
  SetWorksheetActiveOperation,
} from '@univerjs/sheets';
import type { NamedFormula, WholeWorkbook } from '../whole-workbook';
import { readDefinedNames } from './defined-names';
import { toSheetData } from './sheet-data';

export interface GridState {
  /** In Univer's own form for storage. */
  sheets: Partial<IWorksheetData>[];
  /** Those that cells refer to by id. */
  styles: IWorkbookData['styles'];
  names: readonly NamedFormula[];
  active: number;
}

export interface Grid {
  injector: Injector;
  unit: Workbook;
  run(commandId: string, params: object): void;
}

/** A file does not say how far a spill may grow, and Univer blocks one at the edge of the sheet. */
const ROOM_TO_SPILL = 2500;
/** No file can give a sheet this name. */
const PLACEHOLDER = { id: 'placeholder', name: '[opening]' };

export function stateOfWorkbook({ sheets, names, active }: WholeWorkbook): GridState {
  return {
    sheets: sheets.map(({ layout, hidden, gridlines }) => {
      const data = toSheetData(layout);
      return {
        ...data,
        name: layout.name,
        rowCount: data.rowCount! + ROOM_TO_SPILL,
        hidden: hidden ? BooleanNumber.TRUE : BooleanNumber.FALSE,
        showGridlines: gridlines ? BooleanNumber.TRUE : BooleanNumber.FALSE,
      };
    }),
    styles: {},
    names,
    active,
  };
}

export function namesAndActive({ injector, unit }: Grid): Omit<WholeWorkbook, 'sheets'> {
  return {
    names: readDefinedNames(injector, unit).map(({ name, formula, sheetId }) => ({
      name,
      formula,
      ...(sheetId && { sheet: unit.getSheetBySheetId(sheetId)!.getName() }),
    })),
    active: unit.getSheets().indexOf(unit.getActiveSheet()),
  };
}

/** It shares its cells with the grid, so store or copy it at once. */
export function readState(grid: Grid): GridState {
  return {
    sheets: grid.unit.getSheets().map((sheet) => sheet.getSnapshot()),
    styles: grid.unit.getStyles().toJSON(),
    ...namesAndActive(grid),
  };
}

/** Replaces every sheet and name. The sheets get new ids, so nothing takes them for the old. */
export function writeState({ injector, unit, run }: Grid, state: GridState): void {
  const insert = (data: Partial<IWorksheetData>) => {
    const sheet = mergeWorksheetSnapshotWithDefault(data);
    run(InsertSheetMutation.id, { index: unit.getSheets().length, sheet });
  };
  const remove = (subUnitId: string) =>
    run(RemoveSheetMutation.id, {
      subUnitId,
      subUnitName: unit.getSheetBySheetId(subUnitId)!.getName(),
    });
  const activate = (subUnitId: string) => run(SetWorksheetActiveOperation.id, { subUnitId });

  // A workbook cannot be without a sheet.
  if (!unit.getSheetBySheetId(PLACEHOLDER.id)) insert({ ...PLACEHOLDER });
  activate(PLACEHOLDER.id);
  for (const id of [...unit.getSheetOrders()]) if (id !== PLACEHOLDER.id) remove(id);
  const oldNames = injector.get(IDefinedNamesService).getDefinedNameMap(unit.getUnitId()) ?? {};
  for (const name of Object.values(oldNames)) run(RemoveDefinedNameMutation.id, name);

  unit.addStyles(state.styles);
  const sheets = state.sheets.map((data) => ({ ...data, id: generateRandomId() }));
  const shown =
    [sheets[state.active], ...sheets].find((sheet) => sheet && !sheet.hidden) ?? sheets[0]!;
  shown.hidden = BooleanNumber.FALSE;
  sheets.forEach(insert);
  for (const { name, formula, sheet } of state.names) {
    run(SetDefinedNameMutation.id, {
      id: generateRandomId(),
      name,
      formulaOrRefString: formula,
      localSheetId:
        sheets.find((data) => data.name === sheet)?.id ?? SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
    });
  }
  activate(shown.id);
  remove(PLACEHOLDER.id);
}
