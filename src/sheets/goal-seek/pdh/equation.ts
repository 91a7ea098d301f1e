/** Whether a sheet's Msum is the equation that GOALSEEK_EMBED solves. */
import { ShoringError } from '../../../engine/model/errors';
import { formatNumber } from '../../../engine/model/units';
import { cellAddress } from '../../model/address';
import type { CellPosition } from '../../model/layout';
import { type CellGrid, contentAt } from '../../model/snapshot';
import { INPUT_SYMBOLS, type InputSymbol, type SheetCells } from './labels';
import { variedSheet } from './trace';

export type Values = Record<InputSymbol | 'Y', number>;

const EQUATION = 'N·(H/2 + Y) + P·(H/3 + Y) − R·Y/3 + Q·Z/3';
const TRIALS = 4;
const TOLERANCE = 1e-7;

/** Msum of PDH G112, Example 3, and the size of its terms, in any consistent units. */
export function momentSum({ H, B, Ga, Gp, Dp, Ge, Y }: Values): { sum: number; size: number } {
  const [N, P, R] = [Ge * H * B, (Ga * B * H * H) / 2, (Gp * Dp * Y * Y) / 2];
  const Q = R - N - P;
  const Z = (2 * Q) / (Gp * Dp * (H + 2 * Y));
  const terms = [N * (H / 2 + Y), P * (H / 3 + Y), (-R * Y) / 3, (Q * Z) / 3];
  return {
    sum: terms.reduce((total, term) => total + term),
    size: terms.reduce((total, term) => total + Math.abs(term), 0),
  };
}

export function valuesOf(found: SheetCells, valueAt: (cell: CellPosition) => number): Values {
  const symbols = [...INPUT_SYMBOLS, 'Y'] as const;
  return Object.fromEntries(symbols.map((symbol) => [symbol, valueAt(found[symbol])])) as Values;
}

/** A sheet may give Msum with the other sign, in kips or in inches. */
const SCALES = [1, 1e-3, 12, 12e-3].flatMap((scale) => [scale, -scale]);

function agree(samples: readonly { values: Values; Msum: number }[]): boolean {
  return SCALES.some((scale) =>
    samples.every(({ values, Msum }) => {
      const { sum, size } = momentSum(values);
      return Math.abs(Msum / scale - sum) <= TOLERANCE * size;
    }),
  );
}

/**
 * Recalculates Msum with every constant behind it changed, zeros included, so that a term which is
 * idle today still shows. Throws where it is another equation. Where a formula could not be
 * followed, only the present values are compared, and that formula's cell is returned.
 */
export function checkEquation(cells: CellGrid, found: SheetCells): CellPosition | undefined {
  const place = `Msum in ${cellAddress(found.Msum)}`;
  if (!contentAt(cells, found.Msum).formula) {
    throw new ShoringError(
      `${place} is a typed number, so the sheet's equation cannot be checked.`,
    );
  }
  let changes = 0;
  // Multiples of the golden ratio give each constant a change of its own, the same on every run.
  const vary = (value: number) =>
    value + (Math.abs(value) || 1) * 0.2 * ((++changes * 0.618034) % 1);
  const trials = Array.from({ length: TRIALS }, () => {
    const { valueAt, opaque } = variedSheet(cells, found.Y, vary);
    const values = valuesOf(found, valueAt);
    const behindInputs = opaque.length;
    return { values, Msum: valueAt(found.Msum), unfollowed: opaque[behindInputs] };
  });
  if (agree(trials)) return undefined;

  const shown = (cell: CellPosition) => Number(contentAt(cells, cell).value);
  const present = { values: valuesOf(found, shown), Msum: shown(found.Msum) };
  const agreesNow = agree([present]);
  if (agreesNow && trials[0]!.unfollowed) return trials[0]!.unfollowed;
  const { sum } = momentSum(present.values);
  const evidence =
    agreesNow || !Number.isFinite(present.Msum + sum)
      ? 'They part when the inputs change'
      : `At this Y the sheet gives ${formatNumber(present.Msum)} and that equation ${formatNumber(sum)}`;
  throw new ShoringError(
    `${place} is not the PDH equation, ${EQUATION}. ${evidence}, so GOALSEEK_EMBED would not solve this sheet.`,
  );
}
