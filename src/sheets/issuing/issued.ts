/** The edits that turn a copy of a live sheet into one that needs no add-in. */
import { absolute, cellAddress, rangeAddress } from '../model/address';
import { stringLiteral } from '../parts/formulas';
import type { CellPosition, CellRange } from '../model/layout';
import {
  type CellEdit,
  type CellGrid,
  contentAt,
  filledCells,
  type SheetSnapshot,
} from '../model/snapshot';
import { findStamp } from '../parts/stamp';
import { referencesOf } from './references';
import { callsShoring, positionsIn, withFixedSpills } from './values-only';

/** Excel's limit on a text inside a formula. */
const MAX_LITERAL = 255;

export interface LiveSheet extends SheetSnapshot {
  /** What each formula with a SHORING call fills. */
  results: readonly CellRange[];
  /** The other sheets that those formulas read, by name. */
  others: ReadonlyMap<string, CellGrid>;
}

export function callCells(cells: CellGrid) {
  return filledCells(cells).filter(({ formula }) => formula && callsShoring(formula));
}

/** Keeps what the calls read, under all else, each range beside a count of its cells that differ. */
class InputRecord {
  readonly edits: CellEdit[] = [];
  private readonly counters = new Map<string, string>();
  private row: number;

  constructor(
    private readonly sheet: LiveSheet,
    private readonly fix: (formula: string) => string,
    private readonly top: number,
  ) {
    this.row = top + 1;
    const value =
      'What the results were calculated from. Column A counts the cells that have changed since.';
    this.edits.push({ row: top, column: 0, value });
  }

  /** An expression for how many of the cells that a formula read have changed. */
  changesTo(formula: string): string {
    const counters = referencesOf(this.fix(formula)).flatMap(({ sheet, range, text }) => {
      const cells = sheet === undefined ? this.sheet.cells : this.sheet.others.get(sheet);
      if (!cells) return [];
      if (!this.counters.has(text)) this.counters.set(text, this.keep(cells, range, text));
      return [this.counters.get(text)!];
    });
    return [...new Set(counters)].join('+');
  }

  get allChanges(): string {
    const range = { row: this.top, column: 0, rows: this.row - this.top, columns: 1 };
    return `SUM(${absolute(rangeAddress(range))})`;
  }

  private keep(cells: CellGrid, range: CellRange, text: string): string {
    const kept = { ...range, row: this.row, column: 1 };
    for (const { row, column } of positionsIn(range)) {
      const { value } = contentAt(cells, { row, column });
      if (value === null || value === '') continue;
      this.edits.push({
        row: kept.row + row - range.row,
        column: 1 + column - range.column,
        value,
      });
    }
    const then = absolute(rangeAddress(kept));
    const differences = `SUMPRODUCT(--(${text}&""<>${then}&""))+ABS(ROWS(${text})-ROWS(${then}))`;
    this.edits.push({ row: this.row, column: 0, formula: `=IFERROR(${differences},1)` });
    this.row += range.rows;
    return absolute(cellAddress({ row: kept.row, column: 0 }));
  }
}

/** A result's first cell turns to #N/A when what it came from changes, and so does all that follows. */
function frozenResult(cells: CellGrid, range: CellRange, changes: string): CellEdit[] {
  return positionsIn(range).map((position, index) => {
    const { value } = contentAt(cells, position);
    if (index > 0 || !changes || String(value).length > MAX_LITERAL) return { ...position, value };
    const literal = typeof value === 'string' ? stringLiteral(value) : String(value).toUpperCase();
    return { ...position, formula: `=IF(${changes}>0,NA(),${literal})` };
  });
}

/** Under the title on a sheet of ours; on any other, the first row if it is free, else under all. */
function stampCell(cells: CellGrid, bottom: number): CellPosition {
  const { row, column } = findStamp(cells) ?? {
    row: cells[0]?.some(Boolean) ? bottom : 0,
    column: 0,
  };
  return { row, column };
}

/** @param stamp Such as "Issued 2026-03-02 from SHORING 1.0.0". */
export function issuedEdits(sheet: LiveSheet, stamp: string): CellEdit[] {
  const { cells, results } = sheet;
  const spills = new Map(
    results.map((range) => [cellAddress(range), absolute(rangeAddress(range))]),
  );
  const fix = (formula: string) => withFixedSpills(formula, spills);
  // What is added goes below every range that a formula reads, such as the room kept for a spill.
  const read = filledCells(cells).flatMap(({ formula = '' }) => referencesOf(formula));
  const bottom = [
    ...results,
    ...read.filter(({ sheet }) => !sheet).map(({ range }) => range),
  ].reduce((lowest, { row, rows }) => Math.max(lowest, row + rows + 1), cells.length + 1);
  const record = new InputRecord(sheet, fix, bottom + 2);

  const frozen = results.flatMap((range) =>
    frozenResult(cells, range, record.changesTo(contentAt(cells, range).formula!)),
  );
  const repointed = filledCells(cells).flatMap(({ row, column, formula }) =>
    formula && !callsShoring(formula) && fix(formula) !== formula
      ? [{ row, column, formula: fix(formula) }]
      : [],
  );
  const changed = stringLiteral(
    `NG: NOT VALID. An input has changed, and the results do not follow it. ${stamp}.`,
  );
  const intact = stringLiteral(
    `${stamp}. A fixed copy for checking: its results no longer follow its inputs.`,
  );
  const notice = {
    ...stampCell(cells, bottom),
    formula: `=IF(${record.allChanges}>0,${changed},${intact})`,
  };
  return [...frozen, ...repointed, ...record.edits, notice];
}
