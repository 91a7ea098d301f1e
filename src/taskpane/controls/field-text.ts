/** Between a cell's value and the text in its box. */
import { formatNumber, fromEngine, unitOf, type UnitSystem } from '../../engine/model/units';
import type { CellValue } from '../../tables/cells';
import { dimensionOf, type Field } from '../../tables/fields/field';

const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A plain number becomes a number. Anything else, such as 12'-6", is kept as typed. */
export function cellOf(text: string, field: Field): CellValue {
  if (text.trim() === '') return null;
  const isNumber = field.kind === 'number' && PLAIN_NUMBER.test(text.trim());
  return isNumber && Number.isFinite(Number(text)) ? Number(text) : text;
}

export function textOf(value: CellValue | undefined): string {
  return typeof value === 'number' ? String(Number(value.toPrecision(10))) : String(value ?? '');
}

export function unitOfField(field: Field, units: UnitSystem, row: unknown): string {
  return field.kind === 'number' ? unitOf(dimensionOf(field, row), units) : '';
}

/** What a blank stands for. */
export function blankMeaning(field: Field, units: UnitSystem, row: unknown): string {
  if (field.required) return 'required';
  if (field.whenBlank) return field.whenBlank;
  if (field.kind === 'text' || field.default === undefined) return '';
  if (field.kind === 'choice') return field.default;
  const word = Object.entries(field.words ?? {}).find(([, value]) => value === field.default);
  return word?.[0] ?? formatNumber(fromEngine(field.default, dimensionOf(field, row), units));
}
