/** Judges the stored Y of an old Goal Seek sheet, and gives the one edit that makes it live. */
import { pdhEmbedment } from '../../../engine/methods/equilibrium/pdh';
import { ShoringError } from '../../../engine/model/errors';
import { quote } from '../../../tables/cells';
import { cellAddress } from '../../model/address';
import type { CellPosition } from '../../model/layout';
import { type CellEdit, type CellGrid, contentAt, type SheetSnapshot } from '../../model/snapshot';
import { checkEquation, momentSum, type Values, valuesOf } from './equation';
import { findSheetCells, INPUT_SYMBOLS, type InputSymbol, type SheetCells } from './labels';
import { dependence } from './trace';

export interface SheetInput {
  symbol: InputSymbol;
  address: string;
  value: number;
  unit: string;
}

/** Y is a number that Goal Seek, or someone, left there. */
export interface StoredY {
  kind: 'stored';
  address: string;
  unit: string;
  inputs: SheetInput[];
  verdict: 'current' | 'stale' | 'false root';
  stored: number;
  solved: number;
  /** A formula that could not be followed: the checks then hold for the present values only. */
  unfollowed?: string;
  replace: CellEdit & { formula: string };
}

/** Y is a GOALSEEK_EMBED formula already. */
export interface LiveY {
  kind: 'live';
  address: string;
  unit: string;
  /** Missing while the call is busy or in error. */
  value?: number;
  /** Whether the sheet's own Msum is zero. Missing where it has no number. */
  balances?: boolean;
  /** Missing where the formula was not written by `replace`. */
  restore?: CellEdit & { value: number };
}

/** Of the depth: 0.004 ft on the example, and far more than Goal Seek leaves. */
const CURRENT_WITHIN = 2e-4;
/** Of the size of Msum's terms. */
const BALANCED_WITHIN = 1e-3;

/** N of a text is 0, so the old value rides in the formula, wherever the cell is moved or saved. */
const keepsake = (stored: number) => `+N("Goal Seek value was ${stored}")`;
const KEEPSAKE = /\+\s*N\("Goal Seek value was (-?[\d.]+(?:e[+-]\d+)?)"\)$/;

const positionOf = ({ row, column }: CellPosition) => ({ row, column });

function numberAt(cells: CellGrid, cell: CellPosition): number {
  const { value } = contentAt(cells, cell);
  return typeof value === 'number' ? value : NaN;
}

function liveY(cells: CellGrid, found: SheetCells, formula: string): LiveY {
  const address = cellAddress(found.Y);
  if (!/SHORING[._]GOALSEEK_EMBED\(/i.test(formula)) {
    throw new ShoringError(`Y in ${address} is a formula, not a value left by Goal Seek.`);
  }
  const values = valuesOf(found, (cell) => numberAt(cells, cell));
  const imbalance = Math.abs(numberAt(cells, found.Msum)) / momentSum(values).size;
  const kept = KEEPSAKE.exec(formula)?.[1];
  return {
    kind: 'live',
    address,
    unit: found.Y.unit,
    value: Number.isNaN(values.Y) ? undefined : values.Y,
    balances: Number.isNaN(imbalance) ? undefined : imbalance < 1e-7,
    restore: kept === undefined ? undefined : { ...positionOf(found.Y), value: Number(kept) },
  };
}

function checkInputs(cells: CellGrid, found: SheetCells, values: Values): void {
  const refuse = (symbol: InputSymbol, allowed: string) => {
    const shown = quote(contentAt(cells, found[symbol]).value);
    return new ShoringError(
      `${symbol} in ${cellAddress(found[symbol])} is ${shown}; it must be ${allowed}.`,
    );
  };
  for (const symbol of INPUT_SYMBOLS) {
    if (symbol === 'Ge' && !(values.Ge >= 0)) throw refuse(symbol, 'a number, 0 or more');
    if (symbol !== 'Ge' && !(values[symbol] > 0)) throw refuse(symbol, 'a number above 0');
  }
  if (values.Dp > values.B) throw refuse('Dp', `at most the spacing B (${values.B})`);
}

/** Throws where an input reads Y. Returns a cell whose references could not all be followed. */
function checkCircularity(sheet: SheetSnapshot, found: SheetCells): CellPosition | undefined {
  const unfollowed = INPUT_SYMBOLS.map((symbol) => {
    const traced = dependence(sheet, found[symbol], found.Y);
    if (!traced.depends) return traced.unfollowed;
    throw new ShoringError(
      `${symbol} in ${cellAddress(found[symbol])} depends on Y in ${cellAddress(found.Y)}, so a formula for Y would be circular.`,
    );
  });
  return unfollowed.find(Boolean);
}

function verdictOn(values: Values, solved: number): StoredY['verdict'] {
  if (Math.abs(values.Y - solved) <= CURRENT_WITHIN * solved) return 'current';
  const { sum, size } = momentSum(values);
  // The equation has one root above zero, so any other lies above the excavation.
  return values.Y < 0 && Math.abs(sum) / size <= BALANCED_WITHIN ? 'false root' : 'stale';
}

/** Throws a `ShoringError` with the reason where the sheet cannot be vouched for. */
export function inspectGoalSeek(sheet: SheetSnapshot): StoredY | LiveY {
  const { cells } = sheet;
  const found = findSheetCells(cells);
  const { formula } = contentAt(cells, found.Y);
  if (formula) return liveY(cells, found, formula);

  const values = valuesOf(found, (cell) => numberAt(cells, cell));
  const unfollowedInput = checkCircularity(sheet, found);
  checkInputs(cells, found, values);
  const unfollowed = checkEquation(cells, found) ?? unfollowedInput;
  const solved = pdhEmbedment({
    height: values.H,
    spacing: values.B,
    activeFluid: values.Ga,
    passiveFluid: values.Gp,
    passiveWidth: values.Dp,
    surcharge: values.Ge,
  });
  const inputs = INPUT_SYMBOLS.map((symbol) => ({
    symbol,
    address: cellAddress(found[symbol]),
    value: values[symbol],
    unit: found[symbol].unit,
  }));
  const call = `SHORING.GOALSEEK_EMBED(${inputs.map(({ address }) => address).join(',')})`;
  return {
    kind: 'stored',
    address: cellAddress(found.Y),
    unit: found.Y.unit,
    inputs,
    verdict: verdictOn(values, solved),
    stored: values.Y,
    solved,
    unfollowed: unfollowed && cellAddress(unfollowed),
    replace: { ...positionOf(found.Y), formula: `=${call}${keepsake(values.Y)}` },
  };
}

/** The verdict in words: by how much Y is off, and which way that errs. */
export function describeStoredY({ verdict, stored, solved, unit }: StoredY): string {
  const gap = Math.abs(stored - solved);
  const length = (value: number) =>
    `${value.toFixed(gap < 0.05 && verdict !== 'current' ? 3 : 2).replace('-', '−')} ${unit}`;
  if (verdict === 'current') return `Y is current: ${length(stored)} solves the present inputs.`;
  const lead =
    verdict === 'stale'
      ? `Y is stale: the sheet holds ${length(stored)}, and its inputs need ${length(solved)}.`
      : `Y is a false root: ${length(stored)} makes Msum zero but lies above the excavation. The embedment is ${length(solved)}.`;
  return stored < solved
    ? `${lead} The pile is ${length(gap)} too short, which is unsafe.`
    : `${lead} The pile is ${length(gap)} longer than the equation needs, which errs on the safe side.`;
}
