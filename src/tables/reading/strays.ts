/** Finds what looks like an input among the cells of a range that are not read. */
import type { UnitSystem } from '../../engine/model/units';
import { isErrorText, quote } from '../cells';
import { FIELDS } from '../fields';
import type { Field } from '../fields/field';
import { type AnyFields, fieldNamed, findField, tableOfFields } from './find-field';
import { meaningOf } from './hints';
import { isDesignation, isValueOf } from './layout';
import { readTypedMultiple } from './multiple-text';
import { readTypedNumber } from './number-text';
import { spellingKey, unbracketed } from './spelling';
import { isAnyUnit, unitSize } from './unit-spellings';
import { isUnset, matchChoice } from './value';

type Row = readonly unknown[];

export interface Stray {
  message: string;
  /** It is plainly an input, so the wall is refused. Otherwise it may be a note, and is warned of. */
  isInput?: boolean;
}

/** More are not looked for: the first few show what is wrong with the layout. */
const MOST_STRAYS = 5;
const LONGEST_STATEMENT = 80;

const isError = (cell: unknown) => isErrorText(cell) || (typeof cell === 'object' && cell !== null);

function quantityIn(cell: unknown): { value: number; unit?: string } | undefined {
  if (typeof cell === 'number') return { value: cell };
  if (typeof cell !== 'string' || !/\d/.test(cell)) return undefined;
  const multiple = readTypedMultiple(cell);
  if (multiple) return { value: multiple.count, unit: multiple.basis };
  const typed = readTypedNumber(cell);
  return 'value' in typed && (!typed.unit || isAnyUnit(typed.unit)) ? typed : undefined;
}

/** Each way to read one cell as a name and then a value: "Back slope = 20 deg", "Method Simplified". */
function statementsIn(cell: string): { name: string; value: string; isMarked: boolean }[] {
  const text = cell.replace(/\s+/g, ' ').trim().replace(/[.;]$/, '');
  if (text.length > LONGEST_STATEMENT) return [];
  const marked = /^(.+?) ?(?:[=:@]|\s(?:is|at)\s) ?(.+)$/.exec(text);
  if (marked) return [{ name: marked[1]!, value: marked[2]!, isMarked: true }];
  // A value is at most three words.
  return [...text.matchAll(/ /g)].slice(-3).map(({ index }) => ({
    name: text.slice(0, index).replace(/[ ,–—-]+$/, ''),
    value: unbracketed(text.slice(index + 1)),
    isMarked: false,
  }));
}

const meaningIn = (fields: object, name: unknown) =>
  tableOfFields(fields) === 'inputs' && typeof name === 'string'
    ? meaningOf('inputs', name)
    : undefined;

function isSameValue(field: Field, typed: unknown, stated: string): boolean {
  if (field.kind === 'choice') return matchChoice(field, typed) === matchChoice(field, stated);
  if (field.kind === 'text') return spellingKey(String(typed)) === spellingKey(stated);
  return quantityIn(typed)?.value === quantityIn(stated)?.value;
}

/** What has been read from the rows of label and value, by field. */
export type Given = (key: string) => unknown;

/** A text that gives a value to an input, or to something else of the wall. */
function statedIn(fields: AnyFields, cell: string, given: Given, range: string): Stray | undefined {
  for (const { name, value, isMarked } of statementsIn(cell)) {
    const found = findField(fields, name);
    const field = found && fields[found.key]!;
    if (field && isValueOf(field, value)) {
      const typed = given(found.key);
      if (isUnset(typed)) {
        const message = `${quote(cell)} in ${range} is one cell, so it is not read; put ${field.label} and its value side by side in inputs.`;
        return { message, isInput: true };
      }
      if (isSameValue(field, typed, value)) return undefined;
      return {
        message: `${quote(cell)} in ${range} is taken as a note; ${field.label} is read as ${quote(typed)}.`,
      };
    }
    const quantity = field ? undefined : quantityIn(value);
    const meaning = quantity && (isMarked || quantity.unit) && meaningIn(fields, name);
    if (meaning)
      return { message: `${quote(cell)} in ${range} is not read. ${meaning}`, isInput: true };
    if (quantity?.unit && isMarked)
      return { message: `${quote(cell)} in ${range} is taken as a note.` };
  }
  return undefined;
}

/** Columns left of the labels that number most of the rows. */
function numberingColumns(rows: readonly Row[], column: number): boolean[] {
  const labelled = rows.filter((row) => !isUnset(row[column]));
  return Array.from({ length: column }, (_, i) => {
    const numbered = labelled.filter((row) => !isUnset(row[i]) && quantityIn(row[i]));
    return numbered.length > Math.max(1, labelled.length / 2);
  });
}

/** In rows of label and value, whose labels are in `column`. */
export function straysBeside(
  fields: AnyFields,
  rows: readonly Row[],
  column: number,
  given: Given,
  range: string,
): Stray[] {
  const isNumbering = numberingColumns(rows, column);
  const blanks = rows.flatMap(
    (row) => (isUnset(row[column + 1]) && fieldNamed(fields, row[column])) || [],
  );
  const wordy = [...new Set(blanks)].filter((field) => field.kind === 'choice');
  const shape = `${range} must be one column of labels, with each value in the next column`;

  function strayAt(row: Row, i: number, own: Field | undefined): Stray | undefined {
    const cell = row[i];
    const unread = `${quote(cell)} in ${range}${own ? `, on the row of ${own.label},` : ''} is not read`;
    if (isError(cell)) return { message: `${unread}: it is an error. Mend it or clear it.` };
    const quantity = quantityIn(cell);
    if (quantity) {
      const before = row.slice(0, i).findLast((other) => !isUnset(other));
      const name = own && before === row[column + 1] ? undefined : before;
      const meaning = !findField(fields, name) && meaningIn(fields, name);
      if (meaning)
        return { message: `${quote(name)} is not a label of ${range}. ${meaning}`, isInput: true };
      const unit = quantity.unit ?? row[i + 1];
      const isInches =
        typeof unit === 'string' && unitSize(unit, 'size') === 1 && quantity.value < 12;
      if (isInches && i > column && own?.kind === 'number' && own.dimension === 'length') {
        const message = `${own.label} runs over several cells; write it in one, as in 12'-6".`;
        return { message, isInput: true };
      }
      const isTitle = !own && typeof name === 'string' && row === rows[0] && !quantity.unit;
      const isEcho = own && cell === row[column + 1];
      return isNumbering[i] || isTitle || isEcho ? undefined : { message: `${unread}; ${shape}.` };
    }
    if (typeof cell !== 'string') return undefined;
    const isOwn = own && isSameValue({ ...own, kind: 'text' } as Field, row[column + 1], cell);
    if (!isOwn && (isDesignation(cell) || wordy.some((field) => isValueOf(field, cell)))) {
      return { message: `${unread}; ${shape}.` };
    }
    const stated = statedIn(fields, cell, given, range);
    // Beside an input, a text is likely a note on it.
    return own && stated ? (stated.isInput ? { message: stated.message } : undefined) : stated;
  }

  const strays: Stray[] = [];
  for (const row of rows) {
    const own = fieldNamed(fields, row[column]);
    for (let i = 0; i < row.length && strays.length < MOST_STRAYS * 4; i++) {
      if (isUnset(row[i]) || i === column + 1 || (own && i === column)) continue;
      const stray = strayAt(row, i, own);
      if (stray) strays.push(stray);
    }
  }
  return strays.sort((a, b) => Number(!a.isInput) - Number(!b.isInput)).slice(0, MOST_STRAYS);
}

const FOREIGN_UNITS = {
  US: /\b(met(re|er)s|metric|SI units|in (SI|m|mm|kPa)|kN)\b|\(m\)/,
  SI: /\b(feet|US units|in (ft|psf|pcf))\b|\(ft\)/,
};

/** In the titles above a table, and in its columns of notes. */
export function straysAround(
  titles: readonly Row[],
  notes: Row,
  range: string,
  units: UnitSystem,
  given?: Given,
): Stray[] {
  const strays: Stray[] = [];
  for (const cell of [...titles.flat(), ...notes].filter(isError)) {
    strays.push({
      message: `${quote(cell)} in ${range} is not read: it is an error. Mend it or clear it.`,
    });
  }
  for (const row of titles) {
    const cells = row.filter((cell) => !isUnset(cell));
    const text = cells.join(' = ');
    const unit = cells.find(
      (cell) =>
        typeof cell === 'string' &&
        cell.length > 0 &&
        isAnyUnit(unbracketed(cell)) &&
        /^[([]|^(m|..+)$/.test(cell),
    );
    if (unit !== undefined) {
      const message = `${quote(unit)} stands above the header of ${range}; put it in brackets after its label.`;
      strays.push({ message, isInput: true });
    } else if (FOREIGN_UNITS[units].test(text)) {
      strays.push({
        message: `${quote(text)} above ${range} converts nothing: a number with no unit is read in ${units} units.`,
      });
    } else {
      const stated = given && statedIn(FIELDS.inputs as AnyFields, text, given, range);
      if (stated?.isInput)
        strays.push({
          message: `${quote(text)} above ${range} is taken as a title, and is not read.`,
        });
    }
    if (strays.length >= MOST_STRAYS) break;
  }
  return strays.slice(0, MOST_STRAYS);
}
