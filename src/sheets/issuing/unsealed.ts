/**
 * Finds a result that is typed over on a sheet saved by the first release, which has no seal. The rules
 * describe that release's layouts, so they do not follow later ones.
 */
import { ShoringError } from '../../engine/model/errors';
import { cellAddress } from '../model/address';
import type { CellPosition, CellRange } from '../model/layout';
import { type CellGrid, contentAt, filledCells, findText } from '../model/snapshot';
import { referencesOf } from './references';
import { brokenSeal } from './seal';
import { FIXED_SEALS } from './unsealed-fixed';
import { callsShoring, positionsIn } from './values-only';

type Cell = ReturnType<typeof filledCells>[number];

const PAGE_COLUMNS = 10;
const LINK = /^=IF\((?:([$\w]+)="","\w*",\1\)$|ROWS\()/;
const LISTED = /^=IF\([$\w]+<(\d+),/;
const OVERFLOW = /^=IF\(.*>(\d+),"NG: more rows than fit/;
const FURTHER = /^=IF\([$\w]+=0,.*INDEX\([$\w:]+,[A-Z]+\d+,\d\)/;
const UNIT_CAPTION = /^=IF\([$\w]+=1,"[^"]*","[^"]*"\)$/;
const GLOSSARY = /^=IFERROR\(VLOOKUP\("/;
/** Every formula on a page is one call of these, or a header. */
const PRINTED = /^=(@?IF\(|IFERROR\(|TRIM\(IF\(|COUNTIF\(|"[^"]*"(&IF\(|$))/;
/** The one fixed header in a row of calculated ones. */
const SWEEP_HEADER = 'Status and warnings';
const VERDICT = /^(OK\b|agrees$|not used$)/i;

/** Whether the bracket that a formula opens first is the one that ends it. */
function isOneCall(formula: string): boolean {
  let code = formula.replace(/"[^"]*"/g, '');
  while (/\(.*\(/.test(code)) code = code.replace(/(\(.*)\([^()]*\)/, '$1');
  return !code.includes('(') || /^[^()]*\([^()]*\)$/.test(code);
}

class Page {
  readonly all: Cell[];
  readonly printed: Cell[];
  readonly working: Cell[];
  private readonly free = new Set<string>();

  constructor(
    readonly cells: CellGrid,
    results: readonly CellRange[],
    stampRow: number,
    readonly end: number,
  ) {
    this.all = filledCells(cells);
    const width = this.all
      .filter(
        ({ row, formula = '' }) =>
          row < end && /^=IFERROR\(VLOOKUP\("(inputs|layers)/.test(formula),
      )
      .reduce((widest, { column }) => Math.max(widest, column + 1), PAGE_COLUMNS);
    const inputs = this.all
      .filter(({ row, formula = '' }) => row > end && (LINK.test(formula) || callsShoring(formula)))
      .flatMap(({ formula }) => referencesOf(formula!))
      .flatMap(({ sheet, range }) => (!sheet && range.row < end ? [range] : []));
    const titleRows = ['Project', 'Wall'].flatMap((label) => {
      const found = findText(cells, label, ({ row, column }) => row > stampRow && column === 0);
      return found ? [{ row: found.row, column: 0, rows: 1, columns: width }] : [];
    });
    for (const at of [...inputs, ...titleRows, ...results].flatMap(positionsIn)) {
      this.free.add(cellAddress(at));
    }
    const laidOut = this.all.filter((cell) => cell.row > stampRow && !this.isFree(cell));
    this.printed = laidOut.filter(({ row, column }) => row < end && column < width);
    this.working = this.all.filter(({ row }) => row > end);
  }

  /** An input, or a cell of a spill. */
  isFree = (at: CellPosition) => this.free.has(cellAddress(at));

  at = ({ row, column }: CellPosition, down = 0) => ({
    ...contentAt(this.cells, { row: row + down, column }),
    row: row + down,
    column,
  });
}

const isUnit = ({ value, formula }: Cell) =>
  formula ? UNIT_CAPTION.test(formula) : /^(–|deg|%|days|years?)$/.test(String(value));

/** Numbers, verdicts and foreign formulas on the pages, and text in a row of results. */
function* strays(page: Page, isInStandard: (cell: Cell) => boolean): Iterable<CellPosition> {
  const isResult = ({ formula }: Cell) =>
    formula && !UNIT_CAPTION.test(formula) && !GLOSSARY.test(formula) && !formula.startsWith('="');
  const resultRows = new Set(page.printed.filter(isResult).map(({ row }) => row));
  const tableRows = new Set(
    page.printed
      .filter(({ formula = '' }) => LISTED.test(formula) || FURTHER.test(formula))
      .map(({ row }) => row),
  );
  for (const cell of page.printed) {
    const { row, column, value, formula } = cell;
    if (formula) {
      if (!PRINTED.test(formula) || !isOneCall(formula)) yield cell;
    } else if (isInStandard(cell)) {
      if (VERDICT.test(String(value))) yield cell;
    } else if (typeof value !== 'string' || VERDICT.test(value) || tableRows.has(row)) {
      yield cell;
    } else if (resultRows.has(row) && column > 0 && !isUnit(cell) && value !== SWEEP_HEADER) {
      yield cell;
    }
  }
}

/** The cells that a caption calls for: beside Status, under a name and its unit, in a numbered table. */
function* captioned(page: Page, isInStandard: (cell: Cell) => boolean): Iterable<CellPosition> {
  const texts = page.printed.filter((cell) => !cell.formula && !isInStandard(cell));
  const status = texts.find(({ value, column }) => value === 'Status' && column === 0);
  if (status) yield* [0, 1].map((down) => ({ row: status.row + down, column: 1 }));
  // A design sheet lists, under "Status", the label of each result that it prints.
  const list = page.working.find(
    (cell) => cell.value === 'Status' && !cell.formula && !page.isFree(cell),
  );
  const labels = new Set(
    page.working.filter(({ column }) => column === list?.column).map(({ value }) => value),
  );
  for (const cell of texts) {
    const { row, column, value } = cell;
    const under = page.at(cell, 1);
    if (isUnit(under) && !isUnit(cell) && !page.isFree(page.at(cell, 2))) {
      if (!/^(Layer|Support|Stage|Span) \d+$/.test(String(value))) yield page.at(cell, 2);
    } else if (column === 0 && cell !== status && value !== 'Lagging' && labels.has(value)) {
      if (!page.isFree(page.at(cell, 2)) && under.value !== value) yield { row, column: 2 };
    } else if (column > 3 && /^(Layer|Support|Stage|Span) \d+$/.test(String(value))) {
      for (let down = 1; isUnit(page.at({ row, column: 3 }, down)); down++) {
        yield page.at(cell, down);
      }
    }
  }
}

/** Every column of every entry of each table, which ends at its notice of overflow. */
function* listed(page: Page): Iterable<CellPosition> {
  let entries: (Cell & { n: number })[] = [];
  for (const cell of page.printed) {
    const n = Number(LISTED.exec(cell.formula ?? '')?.[1]);
    const last = entries.at(-1);
    if (last && n < last.n) yield { row: last.row + 1, column: 0 };
    if (n) entries.push({ ...cell, n });
    const room = Number(OVERFLOW.exec(cell.formula ?? '')?.[1]);
    if (!room || !last) continue;
    const columns = new Set([0, ...entries.map(({ column }) => column)]);
    const rows = new Map(entries.map(({ n, row }) => [n, row]));
    for (let n = 1; n <= room; n++) {
      const row = rows.get(n) ?? (rows.get(n - 1) ?? entries[0]!.row - 2) + 1;
      if (rows.has(n)) yield* [...columns].map((column) => ({ row, column }));
      // A row that is gone is named by a cell that never holds a formula if another has moved up.
      else yield { row: page.at({ row, column: 0 }).formula ? cell.row + 1 : row, column: 0 };
    }
    entries = [];
  }
}

/** The working cells that formulas read: counters, the first cell of each spill, and the feed. */
function* read(page: Page, results: readonly CellRange[]): Iterable<CellPosition> {
  for (const { formula } of page.all) {
    for (const { sheet, range } of formula ? referencesOf(formula) : []) {
      if (sheet || range.row <= page.end) continue;
      if (range.rows * range.columns === 1 && !page.isFree(range)) yield range;
      if (callsShoring(formula!) && range.columns === 2) {
        yield* positionsIn({ ...range, column: range.column + 1, columns: 1 });
      }
      const isRoom = range.columns > 1 && range.column > 2 && !GLOSSARY.test(formula!);
      if (isRoom && !results.some(({ column }) => column === range.column)) yield range;
    }
  }
  // A number in a column of formulas, such as a point of a chart.
  yield* page.working.filter(
    (cell) =>
      typeof cell.value === 'number' &&
      !page.isFree(cell) &&
      [-1, 1].some((down) => page.at(cell, down).formula),
  );
}

/** @param stamp The sheet's kind, and the row of the line that gives it. */
export function typedOverUnsealed(
  cells: CellGrid,
  results: readonly CellRange[],
  stamp: { kind: string; row: number },
): CellPosition | undefined {
  const standard = [/^Firm standard, as it stood/, 'Departures'].map(
    (text) => findText(cells, text)?.row ?? -1,
  );
  const isInStandard = ({ row }: CellPosition) => row >= standard[0]! && row <= standard[1]!;
  const { pdh, pdhWithoutForces, lagging } = FIXED_SEALS;
  const hasForces = findText(cells, /^Equilibrium of one pile/);
  const fixed = { PDH: hasForces ? pdh : pdhWithoutForces, lagging }[stamp.kind];
  if (fixed) {
    const isTyped = (cell: Cell) => !cell.formula && VERDICT.test(String(cell.value));
    return (
      brokenSeal(cells, { text: fixed, shift: 0 }) ??
      filledCells(cells).filter(isInStandard).find(isTyped)
    );
  }

  const heading = findText(cells, /^Working cells, not printed/);
  if (!heading) {
    throw new ShoringError(
      'No copy was issued: the heading of the working cells is gone, so the sheet cannot be checked. ' +
        'Undo the change, or insert a new sheet from the pane.',
    );
  }
  const page = new Page(cells, results, stamp.row, heading.row);
  const isLost = (at: CellPosition) => !contentAt(cells, at).formula;
  const [stray] = strays(page, isInStandard);
  const wanted = [...captioned(page, isInStandard), ...listed(page)];
  // A lost link leaves its input looking like a typed result, so the working cells go first.
  return [...read(page, results)].find(isLost) ?? stray ?? wanted.find(isLost);
}
