/** Why a sheet may not be issued. Each refusal names the cell and the way out. */
import { ShoringError } from '../../engine/model/errors';
import type { CellValue } from '../../tables/cells';
import { cellAddress } from '../model/address';
import type { CellPosition } from '../model/layout';
import { contentAt, filledCells } from '../model/snapshot';
import { findStamp } from '../parts/stamp';
import type { Finding, ReadSheet, Recomputation } from './recompute';
import { brokenSeal, findSeal } from './seal';
import { typedOverUnsealed } from './unsealed';
import { errorValue } from './values-only';

const QUOTED_CHARACTERS = 60;

const refusal = ({ sheet, ...cell }: Finding, why: string) =>
  new ShoringError(`No copy was issued: ${cellAddress(cell)} of "${sheet.name}" ${why}`);

function quoted(value: CellValue, digits = 4): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(digits)));
  const text = String(value ?? '');
  if (text === '') return 'nothing';
  return `"${text.length > QUOTED_CHARACTERS ? `${text.slice(0, QUOTED_CHARACTERS)}…` : text}"`;
}

/** On a sheet that SHORING laid out, the first cell that has lost its formula. */
function typedOver({ cells, results }: ReadSheet): CellPosition | undefined {
  const seal = findSeal(cells);
  if (seal) return brokenSeal(cells, seal);
  const stamp = findStamp(cells);
  const kind = /(\w+) sheet format/.exec(String(stamp?.value))?.[1];
  return stamp && kind ? typedOverUnsealed(cells, results, { kind, row: stamp.row }) : undefined;
}

/** Refuses a sheet that is typed over, or whose values are not all there. */
export function assertWhole(sheet: ReadSheet): void {
  const { name, cells, results } = sheet;
  if (results.length === 0 && !findStamp(cells)) {
    throw new ShoringError(
      `"${name}" has no SHORING formula, so it needs no copy: send it as it is.`,
    );
  }
  const typed = typedOver(sheet);
  if (typed) {
    const { formula, value } = contentAt(cells, typed);
    throw refusal(
      { sheet, row: typed.row, column: typed.column },
      `is typed over or deleted: it holds ${quoted(formula ?? value, 15)} in place of the ` +
        "sheet's own formula. Undo the change, or insert a new sheet from the pane.",
    );
  }
  const formulas = filledCells(cells).filter(({ formula }) => formula);
  const pending = formulas.find(
    ({ value }) => value === null || /^#(BUSY!|GETTING_DATA)$/.test(String(value)),
  );
  if (pending) {
    throw refusal(
      { sheet, ...pending },
      'is still being calculated. Wait a moment, then try again.',
    );
  }
  const failed = formulas.find(({ value }) => errorValue(value));
  if (failed) {
    throw refusal({ sheet, ...failed }, `is ${failed.value}. Correct the sheet, then try again.`);
  }
}

/** Refuses a sheet whose values are not, or are not known to be, those of its inputs. */
export function assertFresh(
  sheet: ReadSheet,
  { stale, unread }: Recomputation,
  isManual: boolean,
): void {
  const isElsewhere = (finding: Finding) => Number(finding.sheet !== sheet);
  const [first] = [...stale].sort(
    (a, b) => isElsewhere(a) - isElsewhere(b) || a.row - b.row || a.column - b.column,
  );
  if (first) {
    const digits = quoted(first.shown) === quoted(first.fresh) ? 9 : 4;
    const remedy = isManual
      ? 'Calculation is set to manual: press F9, wait for the results, then try again.'
      : 'Wait a moment, then try again. If it lasts, press Ctrl+Alt+F9 to calculate everything.';
    throw refusal(
      first,
      `is out of date: it shows ${quoted(first.shown, digits)}, and its inputs give ` +
        `${quoted(first.fresh, digits)}. ${remedy}`,
    );
  }
  // A plain formula is as fresh as what it reads, unless calculation is manual.
  const unknown = unread.find(({ isCall }) => isCall) ?? (isManual ? unread[0] : undefined);
  if (!unknown) return;
  const remedy = unknown.isCall
    ? 'Give the SHORING call a cell of its own, with values or addresses as its arguments'
    : 'Choose Formulas > Calculation Options > Automatic';
  throw refusal(
    unknown,
    `cannot be checked against its inputs, because it uses ${unknown.part}. ${remedy}, then try again.`,
  );
}
