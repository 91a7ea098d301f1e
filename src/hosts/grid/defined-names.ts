import type { Injector, Workbook } from '@univerjs/core';
import { IDefinedNamesService } from '@univerjs/engine-formula';
import type { DefinedName } from '../../sheets/model/defined-name';

export function readDefinedNames(injector: Injector, unit: Workbook): DefinedName[] {
  const names = injector.get(IDefinedNamesService).getDefinedNameMap(unit.getUnitId()) ?? {};
  return Object.values(names).map(({ name, formulaOrRefString, localSheetId }) => ({
    name,
    formula: formulaOrRefString.replace(/^=?/, '='),
    // Univer marks a name of the whole workbook with an id that no sheet has.
    sheetId: localSheetId && unit.getSheetBySheetId(localSheetId) ? localSheetId : undefined,
  }));
}
