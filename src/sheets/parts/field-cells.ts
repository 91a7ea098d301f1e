/** An input's description, as the cells of a sheet show it. */
import {
  type Dimension,
  formatNumber,
  fromEngine,
  type UnitSystem,
} from '../../engine/model/units';
import type { CellValue } from '../../tables/cells';
import type { Field } from '../../tables/fields/field';
import { type FlowingItem, spanOfName } from './bands';
import { byUnits, unitCaption } from './formulas';
import type { Validation } from '../model/layout';

/** Characters of a value that fit in one column. */
export const VALUE_CHARACTERS = 10;

/** Undefined where it depends on the rest of the row. */
export function fixedDimension(field: Field): Dimension | undefined {
  if (field.kind !== 'number') return 'none';
  return typeof field.dimension === 'string' ? field.dimension : undefined;
}

/** What is assumed when a field is left blank; empty when nothing is. */
export function blankMeaning(field: Field, units: UnitSystem): string {
  if (field.required) return 'required';
  if (field.kind === 'text' || field.default === undefined) return field.whenBlank ?? '';
  if (field.kind === 'choice') return field.default;
  const word = Object.entries(field.words ?? {}).find(([, value]) => value === field.default);
  return (
    word?.[0] ?? formatNumber(fromEngine(field.default, fixedDimension(field) ?? 'none', units))
  );
}

/** Numbers have none, since a cell also takes 12'-6" or "3.8 m". The solver checks them. */
export function validationOf(field: Field): Validation | undefined {
  return field.kind === 'choice' ? { list: field.choices } : undefined;
}

/** Columns for a field's longest value. */
export function spanOfValue(field: Field, value?: CellValue): number {
  const texts = [
    typeof value === 'string' ? value : '',
    ...(field.kind === 'choice' ? field.choices : []),
  ];
  return texts.some((text) => text.length > VALUE_CHARACTERS) ? 2 : 1;
}

/**
 * An input in a band. While it is blank, what that means is printed beneath it.
 *
 * @param resolve Wraps the expression for that meaning, to put a calculated value in its place.
 */
export function inputItem(
  id: string,
  field: Field,
  value: CellValue | undefined,
  resolve = (meaning: string) => meaning,
): FlowingItem {
  const [us, si] = [blankMeaning(field, 'US'), blankMeaning(field, 'SI')];
  return {
    id,
    symbol: field.symbol ?? '',
    name: field.label,
    unit: unitCaption(fixedDimension(field) ?? 'none'),
    value: value ?? undefined,
    validation: validationOf(field),
    columnSpan:
      field.kind === 'text' ? 2 : Math.max(spanOfValue(field, value), spanOfName(field.label)),
    remark: us && `=IF({${id}}="",${resolve(byUnits(us, si))},"")`,
  };
}
