/**
 * Calculates a sheet again from its constants alone. Excel shows a function's last value while it
 * works out the next, and always in manual mode, and its `calculationState` can stick, so nothing
 * but a second calculation tells a stale result from a fresh one.
 */
import type { CellValue } from '../../tables/cells';
import { cellAddress } from '../model/address';
import type { CellPosition, CellRange } from '../model/layout';
import { type CellGrid, contentAt, filledCells } from '../model/snapshot';
import { builtins } from './formula/builtins';
import { type Expression, parseFormula, type Reference } from './formula/parse';
import {
  type Area,
  areaOf,
  caught,
  CellError,
  rowsOf,
  type Scalar,
  single,
  truthOf,
  Unreadable,
  type Value,
} from './formula/values';
import { callsShoring, errorValue, positionsIn } from './values-only';

export interface ReadSheet {
  name: string;
  cells: CellGrid;
  /** What each formula with a SHORING call fills. */
  results: readonly CellRange[];
}

export interface Sources {
  /** The sheets that the first one reads, itself included. */
  sheets: readonly ReadSheet[];
  /** The formula of each defined name, by the name in upper case. */
  names: ReadonlyMap<string, string>;
  /** A SHORING function by its id. Each argument is rows; undefined stands for an error. */
  call(id: string, args: CellValue[][][]): Promise<CellValue | CellValue[][] | undefined>;
}

export interface Finding extends CellPosition {
  sheet: ReadSheet;
}

export interface Recomputation {
  stale: (Finding & { shown: CellValue; fresh: CellValue })[];
  /** Formulas whose values were taken as shown, because of this part of them. */
  unread: (Finding & { part: string; isCall: boolean })[];
}

/** Far below any printed digit, and above the rounding by which two JavaScript engines differ. */
const TOLERANCE = 1e-7;
const SEPARATORS = /[.,'’\s]/g;

interface SheetState {
  /** The SHORING result that covers a cell, as the sheet shows it. */
  owners: Map<number, CellRange>;
  values: Map<number, Scalar>;
  /** What each formula fills now. */
  sizes: Map<number, CellRange>;
  /** Formulas that are being calculated. */
  open: Set<number>;
}

/** A longer range, such as a whole column, ends where the sheet's cells do. */
const MAX_ROWS = 50_000;
const COLUMNS = 16_384;
const keyOf = ({ row, column }: CellPosition) => row * COLUMNS + column;

/** Leaves the calculation until a SHORING function has answered. */
class Wanted {
  constructor(
    readonly key: string,
    readonly id: string,
    readonly args: CellValue[][][],
  ) {}
}

const shownAt = ({ cells }: ReadSheet, position: CellPosition): Scalar => {
  const { value } = contentAt(cells, position);
  return errorValue(value) ? new CellError(String(value)) : value;
};

const printed = (cell: Scalar): CellValue => (cell instanceof CellError ? cell.code : cell);

function agree(shown: CellValue, fresh: CellValue, isLocalText: boolean): boolean {
  if (typeof shown === 'number' && typeof fresh === 'number') {
    return Math.abs(shown - fresh) <= TOLERANCE * Math.max(1, Math.abs(fresh));
  }
  if (isLocalText && typeof shown === 'string' && typeof fresh === 'string') {
    return shown.replace(SEPARATORS, '') === fresh.replace(SEPARATORS, '');
  }
  return (shown ?? '') === (fresh ?? '');
}

class Calculation implements Recomputation {
  readonly stale: Recomputation['stale'] = [];
  readonly unread: Recomputation['unread'] = [];
  readonly answers = new Map<string, Value>();
  private readonly sheets = new Map<ReadSheet, SheetState>();
  private hasWrittenNumber = false;
  private readonly functions = builtins(() => (this.hasWrittenNumber = true));

  constructor(private readonly sources: Sources) {
    for (const sheet of sources.sheets) {
      const owners = new Map(
        sheet.results.flatMap((range) => positionsIn(range).map((at) => [keyOf(at), range])),
      );
      this.sheets.set(sheet, { owners, values: new Map(), open: new Set(), sizes: new Map() });
    }
  }

  valueAt(sheet: ReadSheet, position: CellPosition): Scalar {
    const { values, owners } = this.sheets.get(sheet)!;
    const key = keyOf(position);
    if (!values.has(key)) {
      const source = owners.get(key) ?? position;
      const { formula } = contentAt(sheet.cells, source);
      if (formula && !values.has(keyOf(source)))
        this.calculate(sheet, { row: source.row, column: source.column }, formula);
    }
    return values.has(key) ? values.get(key)! : shownAt(sheet, position);
  }

  private calculate(sheet: ReadSheet, anchor: CellPosition, formula: string): void {
    const { values, owners, open, sizes } = this.sheets.get(sheet)!;
    const [key, outer] = [keyOf(anchor), this.hasWrittenNumber];
    if (open.has(key)) throw new Unreadable('a circular reference');
    open.add(key);
    this.hasWrittenNumber = false;
    try {
      const expression = parseFormula(formula);
      const result = rowsOf(caught(() => this.evaluate(expression, sheet)));
      const filled = { ...anchor, rows: result.length, columns: result[0]!.length };
      const before = owners.get(key) ?? filled;
      const rows = Math.max(before.rows, filled.rows);
      const columns = Math.max(before.columns, filled.columns);
      sizes.set(key, filled);
      for (const at of positionsIn({ ...filled, rows, columns })) {
        const cell = result[at.row - anchor.row]?.[at.column - anchor.column];
        // A formula shows a blank as 0.
        const [shown, fresh] = [shownAt(sheet, at), cell === null ? 0 : (cell ?? null)];
        const isFresh = agree(printed(shown), printed(fresh), this.hasWrittenNumber);
        values.set(keyOf(at), isFresh ? (shown ?? fresh) : fresh);
        if (!isFresh)
          this.stale.push({ sheet, ...at, shown: printed(shown), fresh: printed(fresh) });
      }
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      values.set(key, shownAt(sheet, anchor));
      this.unread.push({ sheet, ...anchor, part: error.message, isCall: callsShoring(formula) });
    } finally {
      open.delete(key);
      this.hasWrittenNumber = outer;
    }
  }

  private evaluate(expression: Expression, sheet: ReadSheet): Value {
    if (expression.kind === 'reference') return this.area(expression, sheet);
    if (expression.kind === 'constant') {
      return Array.isArray(expression.value) ? areaOf(expression.value) : expression.value;
    }
    const { name } = expression;
    if (expression.kind === 'name') {
      const formula = this.sources.names.get(name);
      const meaning = formula === undefined ? undefined : parseFormula(formula);
      if (meaning?.kind !== 'reference' && meaning?.kind !== 'constant') {
        throw new Unreadable(`the name ${name}`);
      }
      return this.evaluate(meaning, sheet);
    }

    const { args } = expression;
    const argument = (index: number) => caught(() => this.evaluate(args[index]!, sheet));
    if (name === 'IF') {
      const branch = truthOf(argument(0)) ? 1 : 2;
      return branch < args.length && argument(branch);
    }
    if (name === 'IFERROR') {
      const value = argument(0);
      return areaOf(value).at(0, 0) instanceof CellError ? argument(1) : value;
    }
    const values = () => args.map((_, index) => argument(index));
    if (name.startsWith('SHORING.')) return this.answer(name.slice('SHORING.'.length), values());
    const builtin = this.functions[name];
    if (!builtin) throw new Unreadable(name);
    return builtin(...values());
  }

  private answer(id: string, values: Value[]): Value {
    const args = values.map((value) => rowsOf(value).map((row) => row.map(single)));
    const key = JSON.stringify([id, args]);
    if (!this.answers.has(key)) throw new Wanted(key, id, args);
    return this.answers.get(key)!;
  }

  private area({ sheet: name, range, isSpill }: Reference, own: ReadSheet): Area {
    const isNamed = (other: ReadSheet) => other.name.toUpperCase() === name?.toUpperCase();
    const sheet = name === undefined ? own : this.sources.sheets.find(isNamed);
    if (!sheet) throw new Unreadable(`the sheet "${name}"`);
    if (isSpill) this.valueAt(sheet, range);
    const size = isSpill ? this.sheets.get(sheet)!.sizes.get(keyOf(range)) : range;
    if (!size) throw new Unreadable(`${cellAddress(range)}#`);
    return {
      rows: size.rows > MAX_ROWS ? Math.max(1, sheet.cells.length - range.row) : size.rows,
      columns: size.columns,
      at: (down, across) =>
        this.valueAt(sheet, { row: range.row + down, column: range.column + across }),
    };
  }
}

/** Every formula of the first sheet, and those of other sheets that it depends on. */
export async function recompute(sources: Sources): Promise<Recomputation> {
  const sheet = sources.sheets[0]!;
  const calculation = new Calculation(sources);
  // The calls go first, so that a spill that has grown is known before anything reads its room.
  const queue = [...sheet.results, ...filledCells(sheet.cells).filter(({ formula }) => formula)];
  for (let next = 0; next < queue.length;) {
    try {
      calculation.valueAt(sheet, queue[next]!);
      next++;
    } catch (wanted) {
      if (!(wanted instanceof Wanted)) throw wanted;
      const result = await sources.call(wanted.id, wanted.args);
      const answer = Array.isArray(result) ? areaOf(result) : (result ?? new CellError());
      calculation.answers.set(wanted.key, answer);
    }
  }
  return calculation;
}
