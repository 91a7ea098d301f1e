/** Reads what the user enters: set this cell to that value by changing that cell. */
import { ShoringError } from '../../engine/model/errors';
import { quote } from '../../tables/cells';
import { cellAddress, parseRange } from '../model/address';
import { filledCells, type SheetSnapshot } from '../model/snapshot';
import { Binder } from './bind';
import { addressFrom, type Book } from './book';
import { Untraceable } from './formula/parse';
import { constant, type Term, unaliased } from './formula/syntax';
import type { SheetCell } from './formula/values';
import { rangeIn } from './live-formula';
import { type Note, readNote } from './note';

/** Each entry is as typed. */
export interface SeekRequest {
  /** The name of the sheet that an address without one is on. */
  sheet: string;
  set: string;
  goal: string;
  changing: string;
  /** Blank to let the roots decide. */
  low?: string;
  high?: string;
}

export interface Seek {
  set: SheetCell;
  goal: Term;
  changing: SheetCell;
  low?: number;
  high?: number;
  /** For the formula to be written. It keeps the number from before the cell was first made live. */
  note: Note;
}

const NUMBER = /^[+-]?(\d+(,\d{3})*\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function numberIn(text: string): number | undefined {
  const plain = text.trim().replace('−', '-');
  const number = NUMBER.test(plain) ? Number(plain.replaceAll(',', '')) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

function limitIn(label: string, text = ''): number | undefined {
  const number = numberIn(text);
  if (number !== undefined || !text.trim()) return number;
  throw new ShoringError(`${label} is ${quote(text)}; it must be a number, or blank.`);
}

export function readRequest(book: Book, request: SeekRequest): Seek {
  function cellIn(label: string, text: string, allowed = 'the address or name of one cell') {
    const { sheet } = request;
    try {
      const term = unaliased(
        new Binder(book, sheet).bind(text.trim(), { sheet, row: 0, column: 0 }),
      );
      if (term.kind === 'reference' && term.range.rows * term.range.columns === 1) {
        return { sheet: term.sheet!, row: term.range.row, column: term.range.column };
      }
    } catch (error) {
      if (!(error instanceof Untraceable)) throw error;
    }
    throw new ShoringError(`${label} is ${quote(text)}; it must be ${allowed}.`);
  }

  const set = cellIn('Set cell', request.set);
  const changing = cellIn('By changing cell', request.changing);
  const label = (cell: SheetCell) => addressFrom(changing.sheet, cell);
  const target = numberIn(request.goal) ?? cellIn('To value', request.goal, 'a number or one cell');

  if (!book.contentOf(set).formula || label(set) === label(changing)) {
    throw new ShoringError(
      `Set cell ${label(set)} must hold a formula that depends on ${label(changing)}.`,
    );
  }
  if (typeof target !== 'number' && label(target) === label(set)) {
    throw new ShoringError(`To value is ${label(set)}, the set cell itself.`);
  }
  if (typeof target !== 'number' && book.contentOf(target).value === null) {
    throw new ShoringError(`To value is ${label(target)}, which is blank.`);
  }
  const { value = null, formula } = book.contentOf(changing);
  const earlier = readNote(formula);
  if (
    !earlier &&
    (formula || book.spillAt(changing) || (value !== null && typeof value !== 'number'))
  ) {
    const held = typeof value === 'number' || formula ? 'the result of a formula' : quote(value);
    throw new ShoringError(
      `By changing cell ${label(changing)} holds ${held}; it must hold a number.`,
    );
  }

  const goal = typeof target === 'number' ? String(target) : label(target);
  return {
    set,
    changing,
    goal:
      typeof target === 'number'
        ? constant(target)
        : new Binder(book, changing.sheet).bind(goal, changing),
    low: limitIn('From', request.low),
    high: limitIn('To', request.high),
    note: {
      set: label(set),
      goal,
      changing: label(changing),
      kept: earlier ? earlier.kept : (value as number | null),
    },
  };
}

export interface LiveCell {
  address: string;
  /** What it was made from. */
  request: SeekRequest;
  restore: { row: number; column: number; value: number | null };
}

/** The cells of a sheet that have been made live. */
export function liveCellsOf({ name, cells }: SheetSnapshot): LiveCell[] {
  return filledCells(cells).flatMap(({ row, column, formula }) => {
    const note = readNote(formula);
    const was = note && parseRange(note.changing);
    if (!note || !was) return [];
    // Text does not follow an inserted row, so the other cells are taken to have moved with this one.
    const moved = (address: string) => {
      const cell = parseRange(address);
      const now = cell && {
        row: cell.row + row - was.row,
        column: cell.column + column - was.column,
      };
      return now && now.row >= 0 && now.column >= 0 ? cellAddress(now) : address;
    };
    const address = cellAddress({ row, column });
    const range = rangeIn(formula!);
    const request = {
      sheet: name,
      set: moved(note.set),
      goal: moved(note.goal),
      changing: address,
      ...(range && { low: String(range.low), high: String(range.high) }),
    };
    return [{ address, request, restore: { row, column, value: note.kept } }];
  });
}
