/** The one reader and writer of delimited text: designs, standards and schedules. */
import Papa from 'papaparse';
import { InputError } from '../../engine/model/errors';
import { type CellValue, quote } from '../cells';
import { readTypedNumber } from '../reading/number-text';
import { decodeText } from './decode';

export interface TextRow {
  /** The line of the file on which the row begins, from 1. */
  line: number;
  /** Trimmed. At least one is filled, and so is the last. */
  cells: string[];
}

export interface TextTable {
  /** Without blank rows, or blank columns on the left. Titles are kept, for the caller to judge. */
  rows: TextRow[];
  /**
   * Reads a cell that should hold a number: a number where it is a plain one, null where it is
   * blank, and otherwise text for `readValue`, such as "14 in". An ambiguous number is refused
   * under `name`, such as "Line 7: Height". Cells that hold names are used as they are.
   */
  value(cell: string, name: string): CellValue;
}

/** In order of preference: a file that is split by tabs or semicolons may be full of commas. */
const DELIMITERS = ['\t', ';', '|', ','];

/** What a spreadsheet would run, and the apostrophe that guards it. */
const NEEDS_GUARD = /^[\s']*[=+\-@]/;
const GUARD = /^'(?=[\s']*[=+\-@])/;

/** The mark that splits the most rows. Papa Parse would guess by rows of equal length. */
function guessDelimiter(text: string): string {
  const lines = text.replace(/(^|[\t;|,]) *"[^"]*(?:""[^"]*)*"/gm, '$1text').split('\n');
  const counts = DELIMITERS.map(
    (mark) =>
      lines.filter((line) => line.split(mark).filter((cell) => cell.trim()).length > 1).length,
  );
  const most = Math.max(...counts);
  return most === 0 ? ',' : DELIMITERS[counts.indexOf(most)]!;
}

function splitRows(text: string, delimiter: string): TextRow[] {
  // A quote opens a cell only at its very start, so the padding before one is taken out.
  const padding = new RegExp(
    `("[^"]*(?:""[^"]*)*"(?= *(?:[${delimiter}\\n]|$)))|(^|[${delimiter}]) +(?=")|[^${delimiter}\\n]+`,
    'gm',
  );
  const tidy = text.replace(padding, (all, _quoted, start?: string) => start ?? all);
  const rows: TextRow[] = [];
  let [line, cursor] = [1, 0];
  Papa.parse<string[]>(tidy, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        throw new InputError(
          `Line ${line}: a cell opens with a quotation mark that is not closed at its end. Close it, and double any mark inside.`,
        );
      }
      const cells = data.map((cell) =>
        cell
          .replace(/[\u200b\ufeff]/g, '')
          .trim()
          .replace(GUARD, ''),
      );
      while (cells.at(-1) === '') cells.pop();
      if (cells.length > 0) rows.push({ line, cells });
      for (; cursor < meta.cursor; cursor++) if (tidy[cursor] === '\n') line++;
    },
  });
  const margin = rows.reduce(
    (least, row) => Math.min(least, row.cells.findIndex(Boolean)),
    Infinity,
  );
  return rows.map(({ line, cells }) => ({ line, cells: cells.slice(margin) }));
}

/** A number with one mark in it, and any unit. */
const MARKED = /^([+\-−]?\d+)([.,])(\d+)((?:e[+-]?\d+)?(?: ?[\p{L}°%'"]\S{0,8})?)$/iu;

/** With three digits after it, a mark may group thousands: "1,500" and "1.500". */
function markIn(cell: string) {
  const [, whole, mark, part, rest] = MARKED.exec(cell) ?? [];
  if (!whole || !part) return undefined;
  const mayGroup =
    /^\D?[1-9]\d{0,2}$/.test(whole) && part.length === 3 && !/^e[+\-\d]/i.test(rest!);
  return { mark, mayGroup, rest, decimal: `${whole}.${part}`, grouped: whole + part };
}

/** The decimal mark, where the file's other numbers or its delimiter settle it. */
function decimalMark(rows: readonly TextRow[], delimiter: string): string | undefined {
  const seen = new Set<string | undefined>();
  for (const { cells } of rows) {
    for (const found of cells.map(markIn)) if (found && !found.mayGroup) seen.add(found.mark);
  }
  if (seen.has(',')) return seen.has('.') || delimiter === ',' ? undefined : ',';
  return seen.has('.') || delimiter !== ';' ? '.' : undefined;
}

function cellValue(cell: string, name: string, mark: string | undefined): CellValue {
  if (cell === '') return null;
  const found = markIn(cell);
  const typed = readTypedNumber(cell);
  if (found?.mayGroup) {
    // A US unit settles a comma, as in "1,500 psf", unless the file's commas are decimal.
    const isUsGrouping = found.mark === ',' && 'value' in typed;
    if (isUsGrouping && mark === '.') return cell;
    if (isUsGrouping || found.mark !== mark) {
      throw new InputError(
        `${name} is ${quote(cell)}; that could mean ${found.grouped} or ${found.decimal}. Type ${found.grouped}, or ${found.decimal}0 with its last zero.`,
      );
    }
    return found.rest ? found.decimal + found.rest : Number(found.decimal.replace('−', '-'));
  }
  return 'value' in typed && typed.unit === undefined ? typed.value : cell;
}

export function parseTextTable(text: string): TextTable {
  const declared = /^"?sep=([,;\t|])"?[,;\t| ]*(?=\n|$)/i.exec(text);
  const body = text.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? guessDelimiter(body);
  const rows = splitRows(body, delimiter);
  const mark = decimalMark(rows, delimiter);
  return { rows, value: (cell, name) => cellValue(cell, name, mark) };
}

/** Reads CSV as people and spreadsheets save it. Faults are thrown as `InputError`. */
export function readTextTable(bytes: Uint8Array): TextTable {
  return parseTextTable(decodeText(bytes));
}

/**
 * CSV as Excel opens it, to be saved as UTF-8: it begins with a byte-order mark. Text that a
 * spreadsheet would run gets an apostrophe before it, which the reader takes off again.
 */
export function writeTextTable(rows: readonly (readonly (CellValue | undefined)[])[]): string {
  const text = (cell: CellValue | undefined) =>
    typeof cell === 'string' && NEEDS_GUARD.test(cell) ? `'${cell}` : String(cell ?? '');
  const csv = Papa.unparse(
    rows.map((row) => row.map(text)),
    // Quoted, so that a spreadsheet set to split at these marks finds no formula after one.
    { newline: '\r\n', quotes: (cell: string) => /[;\t|]/.test(cell) },
  );
  return `\ufeff${csv}\r\n`;
}
