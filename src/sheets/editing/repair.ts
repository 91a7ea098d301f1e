/** Finds the SHORING formulas that Excel has not bound to the add-in. Entering them again binds them. */
import { nearest } from '../../tables/reading/spelling';
import type { CellPosition } from '../model/layout';
import type { CellGrid } from '../model/snapshot';

export const NAME_ERROR = '#NAME?';

/** Text and quoted sheet names, to pass over; or a call as typed or as a file stores it. */
const CALL = /"[^"]*"|'[^']*'|\b(_xldudf_SHORING_|SHORING\.)(\w+)\(/gi;
const HIDES_ERRORS = /\b(IFERROR|ISERROR|ISERR|ISNUMBER)\(/i;

export interface Reentry extends CellPosition {
  /** With every call spelt as it is typed. */
  formula: string;
  /** False where the cell shows no #NAME?, but its own error handling could be hiding one. */
  isStuck: boolean;
  /** Why entering it again cannot help. */
  obstacle?: string;
}

/** `ids` are those of the functions that exist. */
export function findReentries(cells: CellGrid, ids: readonly string[]): Reentry[] {
  return cells.flatMap((line, row) =>
    (line ?? []).flatMap((cell, column) => {
      const called: string[] = [];
      let isStuck = cell?.value === NAME_ERROR;
      const formula = cell?.formula?.replace(CALL, (text, prefix?: string, id?: string) => {
        if (!prefix || !id) return text;
        called.push(id.toUpperCase());
        isStuck ||= prefix.startsWith('_');
        return `SHORING.${id.toUpperCase()}(`;
      });
      if (!formula || called.length === 0 || !(isStuck || HIDES_ERRORS.test(formula))) return [];
      const unknown = called.find((id) => !ids.includes(id));
      const obstacle =
        unknown &&
        `This release has no SHORING.${unknown}; the nearest is ${nearest(unknown, ids)}.`;
      return [{ row, column, formula, isStuck, obstacle }];
    }),
  );
}
