/** The cells that a sheet's design is read from, and those that show where it lies. */
import { followSpareLink } from '../../sheets/design/links';
import { positionsIn } from '../../sheets/issuing/values-only';
import type { DesignPlaces } from '../../sheets/design/locate';
import type { CellPosition, CellRange } from '../../sheets/model/layout';
import { type CellGrid, contentAt, findText } from '../../sheets/model/snapshot';
import { WORKING_HEADING } from '../../sheets/parts/builder';
import { findStamp } from '../../sheets/parts/stamp';
import { TITLE_BOXES } from '../../sheets/parts/title-block';

/** A firm's standard keeps its labels and values in the first three columns. */
const STANDARD_COLUMNS = 3;
/** Of a band: symbol, name and unit. */
const CAPTION_ROWS = 3;

/** Each row from its first cell to its last, joined to the row above where they are alike. */
function rowsOf(positions: readonly CellPosition[]): CellRange[] {
  const columnsByRow: number[][] = [];
  for (const { row, column } of positions) (columnsByRow[row] ??= []).push(column);
  const ranges: CellRange[] = [];
  columnsByRow.forEach((all, row) => {
    const column = Math.min(...all);
    const columns = Math.max(...all) - column + 1;
    const above = ranges.at(-1);
    const isAlike = above?.column === column && above.columns === columns;
    if (isAlike && above.row + above.rows === row) above.rows++;
    else ranges.push({ row, column, rows: 1, columns });
  });
  return ranges;
}

/** The stamp, the title block, the standard, and the heading that any inserted row moves. */
function frameOf(cells: CellGrid): CellRange[] {
  const boxes = TITLE_BOXES.flat().flatMap(([, label]) => findText(cells, label) ?? []);
  const marks = [findStamp(cells), findText(cells, WORKING_HEADING)].flatMap((cell) => cell ?? []);
  const [first, last] = [findText(cells, /^Firm standard, as it/), findText(cells, 'Departures')];
  const standard = first &&
    last && {
      row: first.row,
      column: 0,
      rows: last.row - first.row + 1,
      columns: STANDARD_COLUMNS,
    };
  const values = boxes.map(({ row, column }) => ({ row, column: column + 1 }));
  return [...rowsOf([...marks, ...boxes, ...values]), ...(standard ? [standard] : [])];
}

export function designRanges(cells: CellGrid, { isOurs, inputs, call }: DesignPlaces): CellRange[] {
  const own = [{ ...call.cell, rows: 1, columns: 1 }, ...call.ranges];
  if (!isOurs) return own;
  const banded = inputs.filter(({ isBanded }) => isBanded).map(({ value }) => value);
  const feed = positionsIn(call.ranges[0]!).map((cell) => contentAt(cells, cell).formula);
  const others = feed.map((formula) => followSpareLink(formula)?.rows).find(Boolean) ?? [];
  return [...own, ...rowsOf(banded), ...frameOf(cells)].concat(others);
}

/** The PDH sheet's inputs are found by the captions above them. */
export function pdhRanges(cells: CellGrid, inputs: Iterable<CellPosition>): CellRange[] {
  const captioned = [...inputs].flatMap(({ row, column }) =>
    Array.from({ length: CAPTION_ROWS + 1 }, (_, up) => ({ row: row - up, column })),
  );
  return [...rowsOf(captioned), ...frameOf(cells)];
}
