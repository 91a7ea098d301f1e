import { InputError } from '../../../engine/model/errors';

/** Sizes past which a workbook is refused. A design sheet is 100 kB, with 2,500 cells. */
export const WORKBOOK_LIMITS = {
  fileBytes: 10_000_000,
  unpackedBytes: 40_000_000,
  parts: 5000,
  sheets: 100,
  /** In all the sheets, counting those that hold only a format. */
  cells: 300_000,
  formulas: 50_000,
  /** The last that may hold anything. */
  rows: 50_000,
  columns: 1000,
} as const;

export const tooLarge = (what: string, limit: number) =>
  new InputError(
    `The workbook is too large: it has more than ${limit.toLocaleString('en-US')} ${what}.`,
  );

export const damaged = (why: string) =>
  new InputError(`The workbook is damaged: ${why}. Open it in Excel and save it again.`);
