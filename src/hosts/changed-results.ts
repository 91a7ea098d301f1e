import { callsShoring, errorValue } from '../sheets/issuing/values-only';
import { cellAddress } from '../sheets/model/address';
import { type CellGrid, contentAt, filledCells } from '../sheets/model/snapshot';
import type { CellValue } from '../tables/cells';

/** Relative, or absolute near zero, where a residual is the rounding of far larger terms. */
const TOLERANCE = 1e-6;

function isSame(stored: CellValue, now: CellValue): boolean {
  if (typeof stored !== 'number' || typeof now !== 'number') return stored === (now ?? '');
  return Math.abs(stored - now) <= TOLERANCE * Math.max(1, Math.abs(stored));
}

/** The addresses of the formulas whose results are not those that a file held. */
export function changedResults(stored: CellGrid, calculated: CellGrid): string[] {
  const formulas = filledCells(stored).filter(({ formula, value }) => formula && value !== null);
  // A program without the add-in saves errors for its functions, and nonsense for what reads them.
  if (formulas.some(({ formula, value }) => value === '#NAME?' && callsShoring(formula!)))
    return [];
  return formulas
    .filter(
      (cell) => !errorValue(cell.value) && !isSame(cell.value, contentAt(calculated, cell).value),
    )
    .map(cellAddress);
}
