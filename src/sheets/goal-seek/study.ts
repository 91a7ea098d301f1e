/** Traces a Goal Seek, finds its roots, and makes the changing cell live. */
import { ShoringError } from '../../engine/model/errors';
import { type CellEdit, contentAt } from '../model/snapshot';
import { Book, type BookSource } from './book';
import { type Equation, traceEquation } from './equation';
import { holdsEquation, liveFormula, rangeIn } from './live-formula';
import { type Note, writeNote } from './note';
import { readRequest, type Seek, type SeekRequest } from './request';
import {
  type Feature,
  featuresIn,
  type Interval,
  MAX_FEATURES,
  placeIn,
  rangeFor,
  rootsAround,
} from './roots';

export interface Root {
  value: number;
  /** The formula that follows this root, or else why there is none. */
  formula?: string;
  refusal?: string;
}

export interface Study {
  request: SeekRequest;
  /** Of the changing cell. */
  sheetId: string;
  cell: CellEdit;
  note: Note;
  /** The cells whose formulas are copied, in the order of calculation. */
  traced: string[];
  rounding: string[];
  range: Interval;
  /** The set cell less its goal, across the range. Null where it has no value. */
  curve: ([x: number, miss: number] | null)[];
  roots: Root[];
  /** What looks like a root in the range, and is none. */
  others: Feature[];
  /** Roots beyond the range, those most like the cell's number first. */
  outside: number[];
  /** Set where the cell is live already: whether its copy of the formulas is still true. */
  isCopyTrue?: boolean;
}

const CURVE_POINTS = 120;

function studyOf(book: Book, request: SeekRequest, seek: Seek, equation: Equation): Study {
  const { changing, note } = seek;
  const { value = null, formula } = book.contentOf(changing);
  const scale = Math.abs((typeof value === 'number' ? value : note.kept) || 1);
  const everywhere = rootsAround(equation.missAt, scale);
  const { low = -Infinity, high = Infinity } = seek;
  const usual =
    (typeof value === 'number' && formula && rangeIn(formula)) ||
    rangeFor(
      everywhere.filter((x) => x > low && x < high),
      scale,
    );
  const range = { low: seek.low ?? usual.low, high: seek.high ?? usual.high };
  if (!(range.low < range.high)) {
    throw new ShoringError(
      `The range is from ${range.low} to ${range.high}; From must be below To.`,
    );
  }
  const features = featuresIn(equation.missAt, range);
  if (features.length > MAX_FEATURES) {
    throw new ShoringError(
      `${note.set} passes ${note.goal} more than ${MAX_FEATURES} times from ${range.low} to ${range.high}. Narrow the range.`,
    );
  }
  function rootOf(root: Feature): Root {
    try {
      const others = features.filter((other) => other !== root);
      return {
        value: root.x,
        formula: liveFormula(equation, range, root, others, writeNote(note)),
      };
    } catch (error) {
      if (error instanceof ShoringError) return { value: root.x, refusal: error.message };
      throw error;
    }
  }
  return {
    request,
    sheetId: book.find(changing.sheet).id,
    cell: { row: changing.row, column: changing.column, value, formula },
    note,
    traced: equation.steps.map(({ cell }) => equation.label(cell)),
    rounding: equation.rounding,
    range,
    curve: Array.from({ length: CURVE_POINTS }, (_, i) => {
      const x = placeIn(range, (i + 1) / CURVE_POINTS);
      const miss = equation.missAt(x);
      return Number.isNaN(miss) ? null : [x, miss];
    }),
    roots: features.filter(({ kind }) => kind === 'root').map(rootOf),
    others: features.filter(({ kind }) => kind !== 'root'),
    outside: everywhere.filter((x) => x < range.low || x > range.high),
    isCopyTrue: formula === undefined ? undefined : holdsEquation(formula, equation),
  };
}

/** Changes nothing. Rejects with a `ShoringError` that names the entry or the cell at fault. */
export async function studyGoalSeek(source: BookSource, request: SeekRequest): Promise<Study> {
  const book = await Book.open(source);
  try {
    return await book.use(() => {
      const seek = readRequest(book, request);
      return studyOf(book, request, seek, traceEquation(book, seek.set, seek.goal, seek.changing));
    });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new ShoringError(
      `${request.set} is at the end of too long a chain of formulas to trace.`,
    );
  }
}

interface WritableBook extends BookSource {
  writeCells(sheetId: string, edits: readonly CellEdit[]): Promise<void>;
}

/** Of the range. The formula itself is good to the last few digits. */
const SAME_WITHIN = 1e-8;

/**
 * Writes a root's formula, unless the workbook has changed since the study. The host must then
 * calculate that root, or the cell is put back.
 */
export async function makeLive(workbook: WritableBook, study: Study, root: Root): Promise<void> {
  const { sheetId, cell, note, range } = study;
  const isRoot = (value: unknown) =>
    typeof value === 'number' &&
    Math.abs(value - root.value) <= SAME_WITHIN * (range.high - range.low);
  if (!root.formula) throw new ShoringError(root.refusal!);
  const now = await studyGoalSeek(workbook, study.request);
  if (!now.roots.some(({ value, formula }) => formula === root.formula && isRoot(value))) {
    throw new ShoringError('The sheet has changed, so nothing was written. Find the roots again.');
  }
  await workbook.writeCells(sheetId, [
    { row: cell.row, column: cell.column, formula: root.formula },
  ]);
  const { value } = contentAt((await workbook.readSheet(sheetId)).cells, cell);
  if (isRoot(value)) return;
  await workbook.writeCells(sheetId, [now.cell]);
  throw new ShoringError(
    value === '#NAME?'
      ? `The formula gave #NAME?, so ${note.changing} was put back. It needs LAMBDA, which is in Microsoft 365 and Excel 2024.`
      : `The formula gave ${value ?? 'nothing'} and not the root, so ${note.changing} was put back. One of ${study.traced.slice(0, 8).join(', ')} calculates differently inside a LAMBDA.`,
  );
}
