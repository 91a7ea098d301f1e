/** Which inputs may be typed as a multiple, and of what. */
import { InputError } from '../../engine/model/errors';
import type { Basis, Multiple } from '../../engine/model/multiples';
import type { Dimension } from '../../engine/model/units';
import { quote } from '../cells';
import type { NumberField } from '../fields/field';
import { isRate, rateSize, type TypedMultiple } from './multiple-text';
import { unitSize } from './unit-spellings';
import type { CellContext } from './cell-context';

/** What the multiples are measured against, and lengths that have nothing to do with the height. */
const NOT_OF_HEIGHT = /^(Height|Spacing|Pile width|Thickness)$|elevation$|^Lagging span|^Pad /i;
const OF_WIDTH = new Set(['Passive width', 'Active width', 'Surcharge width', 'Ignored depth']);
const VERTICAL_LOADS = new Set<unknown>(['Uniform', 'Traffic', 'Strip']);

const isVerticalLoad = (row: unknown) => VERTICAL_LOADS.has((row as { type?: string })?.type);

export function basesOf({ label }: NumberField, dimension: Dimension, row: unknown): Basis[] {
  if (dimension === 'pressure') {
    return isVerticalLoad(row) || label === 'Heave surcharge' ? ['γ'] : ['H'];
  }
  if (dimension === 'lineLoad' && (row as { type?: string })?.type === 'Force') return ['H²'];
  if (label === 'Allowable stress' || label === 'Allowable shear') return ['Fy'];
  if (label === 'Deflection limit' || label === 'Deflection cap') return ['H'];
  if (dimension !== 'length' || NOT_OF_HEIGHT.test(label)) return [];
  return OF_WIDTH.has(label) ? ['D', 'H'] : ['H'];
}

const NAMES: Record<Basis, string> = {
  H: 'a multiple of the height',
  'H²': 'a multiple of H²',
  D: "a multiple of the pile's width",
  Fy: "a multiple of the pile's yield stress",
  γ: 'a depth of soil',
};

function adviceOn({ basis, count }: TypedMultiple, dimension: Dimension, row: unknown): string {
  if (basis === 'H' && dimension === 'unitWeight') {
    return `For a triangle, type ${count}. A pressure that is uniform or a trapezoid is an Apparent pressure, or a Lateral load.`;
  }
  if (basis === 'H' && dimension === 'pressure' && isVerticalLoad(row)) {
    return 'This load is vertical; a pressure on the wall is Type Lateral.';
  }
  if (basis === 'γ' && dimension === 'pressure') return 'Soil is a vertical load, of Type Uniform.';
  return 'Type the value itself.';
}

/** A typed multiple in engine units. Its value is the factor until `followMultiples` works it out. */
export function readMultiple(
  field: NumberField,
  typed: TypedMultiple,
  cell: unknown,
  dimension: Dimension,
  { name, units, location, labelUnit, row, follow }: CellContext,
): Multiple {
  const refuse = (reason: string) =>
    new InputError(`${name} is ${quote(cell)}; ${reason}`, location);
  const { basis, count, unit } = typed;
  if (!follow || !basesOf(field, dimension, row).includes(basis)) {
    throw refuse(`it cannot be ${NAMES[basis]}. ${adviceOn(typed, dimension, row)}`);
  }
  if (count === 0 || (count < 0 && (field.bounds.min ?? field.bounds.above ?? -1) >= 0)) {
    throw refuse('the multiple must be above 0.');
  }
  let size: number | undefined;
  if (basis === 'γ') size = unitSize(unit!, 'length');
  else if (isRate(typed, dimension)) {
    size = rateSize({ ...typed, unit: unit ?? labelUnit }, dimension, units);
  } else if (unit === undefined) size = basis === 'Fy' ? 1 : unitSize('ft', dimension);
  if (size === undefined) {
    throw refuse(`${quote(unit ?? labelUnit)} is not a unit that it can have. Leave the unit out.`);
  }
  const factor = count * size;
  return { name, text: String(cell).trim(), basis, factor, dimension, value: factor };
}
