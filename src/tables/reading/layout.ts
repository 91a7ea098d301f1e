/** Tells titles and notes from inputs that are out of place, so that none of those is passed over. */
import { isErrorText, quote } from '../cells';
import type { Field } from '../fields/field';
import { type AnyFields, fieldNamed, findField } from './find-field';
import { unitsIn } from './header';
import { readTypedMultiple } from './multiple-text';
import { readTypedNumber } from './number-text';
import { isUnset, matchChoice } from './value';
import { inPlainTerms } from './shorthand';
import { likely, spellingKey, splitUnit } from './spelling';
import { unitSize } from './unit-spellings';

type Row = readonly unknown[];

export const LABEL_HEADERS = new Set(['label', 'input', 'inputs', 'name', 'item', 'parameter']);

/** The name of a steel section or a timber, or a list of them: text that is no note. */
export const isDesignation = (cell: unknown): boolean =>
  typeof cell === 'string' &&
  /^((2 ?-? ?)?(W|HP|MC|C|HSS|PIPE|AZ|PZC?|NZ|\d+ ?[x×]) ?\d[\d./]*( ?[x×] ?[\d./]+)*([,;] ?|$))+$/i.test(
    cell.slice(0, 200).trim(),
  );

/** True for a number, a choice or a section that would change the field. */
export function isValueOf(field: Field | undefined, cell: unknown): boolean {
  if (!field || isUnset(cell)) return false;
  if (field.kind === 'text') return isDesignation(cell);
  if (field.kind === 'choice') return (matchChoice(field, cell) ?? field.default) !== field.default;
  if (typeof cell !== 'string') return typeof cell === 'number';
  if (readTypedMultiple(cell)) return true;
  const typed = readTypedNumber(inPlainTerms(field, cell, 'length'));
  if ('fault' in typed) return Object.hasOwn(field.words ?? {}, spellingKey(cell));
  const { dimension } = field;
  return !typed.unit || typeof dimension !== 'string' || !!unitSize(typed.unit, dimension);
}

/** The column of the first label that has a value, or else of the first label. */
export function labelColumn(fields: AnyFields, rows: readonly Row[]): number {
  for (const needsValue of [true, false]) {
    for (const row of rows) {
      const column = row.findIndex(
        (cell, i) => !(needsValue && isUnset(row[i + 1])) && findField(fields, cell),
      );
      if (column >= 0) return column;
    }
  }
  return 0;
}

/** Why a row of label and value holds an input that would not be read, if it does. */
export function misplacement(
  fields: AnyFields,
  row: Row,
  column: number,
  range: string,
): string | undefined {
  const shape = `${range} must be one column of labels, with each value in the next column`;
  const [label, cell] = [row[column], row[column + 1]];
  if (row.length < 2) return `${quote(row[0])} stands alone; ${shape}.`;
  const field = fieldNamed(fields, label);
  if (field?.kind === 'number' && typeof cell === 'string' && !isValueOf(field, cell)) {
    const next = fieldNamed(fields, cell);
    if (next) return `${field.label} has the label ${next.label} beside it; ${shape}.`;
  }
  if (field && isUnset(cell)) {
    if (
      /^[-+.]?\d/.test(splitUnit(label as string).unit ?? '') &&
      isValueOf(field, splitUnit(label as string).unit)
    ) {
      return `${quote(label)} has its value in the label; ${shape}.`;
    }
    const further = row.slice(column + 2).find((other) => !isUnset(other));
    if (isValueOf(field, further)) {
      return `${field.label} is blank or 0, but ${quote(further)} stands further along its row; ${shape}.`;
    }
  }
  for (let i = 0; i < row.length - 1; i++) {
    const stray = i !== column && i !== column + 1 && fieldNamed(fields, row[i]);
    if (!stray) continue;
    const next = row.slice(i + 1).find((other) => !isUnset(other));
    if ((stray !== field || next !== cell) && next !== label && isValueOf(stray, next)) {
      return `${stray.label} is outside the column of labels; ${shape}.`;
    }
  }
  return undefined;
}

const labelLists = new WeakMap<object, string[]>();

function labelsOf(fields: AnyFields): string[] {
  if (!labelLists.has(fields))
    labelLists.set(
      fields,
      Object.values(fields).map(({ label }) => label),
    );
  return labelLists.get(fields)!;
}

/** A title or heading has no value. A misspelt label with a blank value is not taken for one. */
export function isCaption(fields: AnyFields, row: Row, column: number, isFirst: boolean): boolean {
  const [label, cell, note] = row.slice(column);
  if (typeof label !== 'string' || isErrorText(label)) return false;
  if (isFirst && typeof cell !== 'number' && LABEL_HEADERS.has(spellingKey(label))) return true;
  if (!isUnset(cell) || (typeof note === 'number' && note !== 0 && !isFirst)) return false;
  return !likely(splitUnit(label).label, labelsOf(fields));
}

/** A title has a cell or two, and does not read as a row of the table, as a sorted one would. */
function isTitle(fields: AnyFields, row: Row, header: Row): boolean {
  const cells = row.flatMap((cell, i) =>
    isUnset(cell) ? [] : [{ cell, field: fieldNamed(fields, header[i]) }],
  );
  const values = cells.filter(({ field }) => field?.kind !== 'text');
  const isData = values.length > 0 && values.every(({ cell, field }) => isValueOf(field, cell));
  return cells.length <= 2 && !isData;
}

/**
 * The header is the first row that names a column, unless that is a title, such as "Soil", over a
 * fuller header. It is −1 where there is none, or where more than titles stand above it.
 */
export function headerIndex(fields: AnyFields, rows: readonly Row[]): number {
  const named = (row: Row = []) => row.filter((cell) => findField(fields, cell)).length;
  const isOneText = (row: Row = []) => {
    const cells = row.filter((cell) => !isUnset(cell));
    return cells.length === 1 && typeof cells[0] === 'string';
  };
  const first = rows.findIndex((row) => named(row) > 0);
  if (first < 0) return -1;
  let next = first;
  while (isOneText(rows[next])) next++;
  const top = next > first && named(rows[next]) > 1 ? next : first;
  const header = rows[top]!;
  const isAbove = (row: Row, i: number) =>
    isTitle(fields, row, header) || (i === top - 1 && unitsIn(fields, header, row));
  return rows.slice(0, top).every(isAbove) ? top : -1;
}
