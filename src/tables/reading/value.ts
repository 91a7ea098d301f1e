import { type Bounds, describeBounds, isWithin, show } from '../../engine/model/bounds';
import { InputError } from '../../engine/model/errors';
import type { Multiple } from '../../engine/model/multiples';
import {
  type Dimension,
  formatQuantity,
  fromEngine,
  toEngine,
  unitOf,
  type UnitSystem,
} from '../../engine/model/units';
import { isBlank, isErrorText, quote } from '../cells';
import { type ChoiceField, dimensionOf, type Field, type NumberField } from '../fields/field';
import { LIMITS } from '../limits';
import type { CellContext } from './cell-context';
import { readTypedMultiple } from './multiple-text';
import { readMultiple } from './multiples';
import { readTypedNumber } from './number-text';
import { inPlainTerms } from './shorthand';
import { spellingKey, splitUnit, unbracketed } from './spelling';
import { TRADE_CHOICES } from './trade-names';
import { unitSize } from './unit-spellings';

/** Degrees. An angle up to this may be radians, a ratio, or the time that Excel makes of 2:1. */
const SMALL_ANGLE = 4;

/** A blank can reach a function as 0, so the two are never told apart. */
export function isUnset(cell: unknown): boolean {
  return cell === 0 || isBlank(cell);
}

function describeRange(bounds: Bounds, dimension: Dimension, units: UnitSystem): string {
  const converted = Object.entries(bounds)
    .filter(([, limit]) => typeof limit === 'number')
    .map(([side, limit]) => [side, Number(fromEngine(limit, dimension, units).toPrecision(4))]);
  return `${describeBounds(Object.fromEntries(converted))} ${unitOf(dimension, units)}`.trimEnd();
}

export function describeAllowed(
  field: NumberField,
  dimension: Dimension,
  units: UnitSystem,
): string {
  const words = Object.keys(field.words ?? {}).map((word) => `"${word}"`);
  return [describeRange(field.bounds, dimension, units), ...words].join(', or ');
}

/** What to do about a text that is no number, where that is plain from the text. */
function adviceOn(text: string, field: NumberField, dimension: Dimension): string {
  if (/^\s*([-–—]+|n\/?a|none|nil)\s*$/i.test(text)) {
    return field.required || field.refuseBlank ? '' : ' If there is none, leave the cell blank.';
  }
  if (dimension === 'length' && /^\s*el(ev\w*)?\b/i.test(text))
    return ' An elevation goes under a label that says so, as a plain number.';
  const unit = unbracketed(text);
  if (unitSize(unit, dimension) === undefined) return '';
  return ` A unit goes in brackets after the label, as in "${field.label} (${unit})".`;
}

/** Warns of a value that is allowed, but is likely in another unit than the one it is read in. */
function warnOfSlips(
  field: NumberField,
  read: { value: number; size: number; dimension: Dimension; unit?: string; shown(): string },
  { name, units, note, row, warn }: CellContext,
): void {
  const { value, size, dimension, unit, shown } = read;
  if (unit === undefined && typeof note === 'string' && dimension !== 'none') {
    // Of "m (max)" or "m, from the survey", the unit is the start.
    const start = splitUnit(note).label.split(/[,;]/)[0]!.trim();
    const noted = start && unitSize(start, dimension) ? start : unbracketed(note);
    if (Math.abs((unitSize(noted, dimension) ?? size) / size - 1) > 1e-9) {
      warn?.(
        `${name} is read as ${shown()}, but "${noted}" stands beside it. To convert it, write the label as "${name} (${noted})".`,
      );
    }
  }
  const usual = field.usualFor?.(row) ?? field.usual;
  if (usual && !isWithin(value, usual)) {
    warn?.(
      `${name} is ${shown()}; it is usually ${describeRange(usual, dimension, units)}. ${usual.hint}`,
    );
  } else if (!usual && dimension === 'angle' && !unit && Math.abs(value) <= SMALL_ANGLE) {
    warn?.(
      `${name} is read as ${shown()}, not as radians, a ratio or a percentage. Write "${show(value)}°" if that is meant; a slope may be written as 2H:1V.`,
    );
  }
}

function readNumber(field: NumberField, cell: unknown, context: CellContext): number | undefined {
  const { name, units, location, labelUnit } = context;
  const dimension = dimensionOf(field, context.row);
  const allowed = () => describeAllowed(field, dimension, units);
  const refuse = (shown: string, reason = `it must be ${allowed()}`, advice = '') =>
    new InputError(`${name} is ${shown}; ${reason}.${advice}`, location);
  const sizeOf = (unit: string, advice?: string) => {
    const size = unitSize(unit, dimension);
    if (size !== undefined) return size;
    const expected = unitOf(dimension, units);
    const reason = expected ? `use ${expected} or a like unit` : 'it has no unit';
    throw refuse(`given in "${unit}"`, reason, advice);
  };

  let typed = isBlank(cell) ? 0 : cell;
  let ownUnit: string | undefined;
  if (typeof typed === 'string') {
    const key = field.words && spellingKey(typed);
    if (key && Object.hasOwn(field.words!, key)) return field.words![key];
    // A sheet passes every row, so it spells out a blank that would be refused.
    if (field.refuseBlank && typed === field.whenBlank) return field.default;
    const relative = readTypedMultiple(typed);
    if (relative?.basis === 'D' && field.label === 'Arching capability' && !relative.unit) {
      return readNumber(field, relative.count, context);
    }
    if (relative) {
      const multiple = readMultiple(field, relative, cell, dimension, context);
      context.follow!(multiple);
      return multiple.value;
    }
    const read = readTypedNumber(inPlainTerms(field, typed, dimension));
    if ('fault' in read) {
      const advice = adviceOn(typed, field, dimension);
      throw refuse(quote(cell), `${read.fault}. It must be ${allowed()}`, advice);
    }
    [typed, ownUnit] = [read.value, read.unit];
  }
  if (typeof typed !== 'number' || !Number.isFinite(typed)) throw refuse(quote(cell));
  const ownSize = ownUnit === undefined ? undefined : sizeOf(ownUnit);
  if (typed === 0) {
    // Unlike a bare 0, "0 ft" or "El. 0" cannot be a blank.
    if (field.words?.zero === 0 && typeof cell === 'string' && !isBlank(cell)) return 0;
    if (field.required || field.refuseBlank) throw refuse('blank or 0');
    return field.default;
  }

  // A bracket such as "(buoyant)" changes the meaning, so it is refused even beside a cell's own unit.
  const isLabelRead = labelUnit !== undefined && !(ownUnit && typeof field.dimension !== 'string');
  const labelSize = isLabelRead
    ? sizeOf(labelUnit, ' Brackets after a label hold only its unit.')
    : undefined;
  const size = ownSize ?? labelSize ?? toEngine(1, dimension, units);
  const [value, unit] = [typed * size, ownUnit ?? labelUnit];
  const shown = () => `${show(typed)} ${unit ?? unitOf(dimension, units)}`.trimEnd();
  if (!isWithin(value, field.bounds)) throw refuse(shown());
  warnOfSlips(field, { value, size, dimension, unit, shown }, context);
  return value;
}

/** Holds what a multiple came to, to the bounds and the usual range of its field. */
export function checkMultiple(
  field: NumberField,
  { text, value, dimension }: Multiple,
  context: CellContext,
): void {
  const { name, units, location } = context;
  const shown = () => `${text}, which is ${formatQuantity(value, dimension, units)}`;
  if (!isWithin(value, field.bounds)) {
    const allowed = describeAllowed(field, dimension, units);
    throw new InputError(`${name} is ${shown()}; it must be ${allowed}.`, location);
  }
  // A multiple has no unit to slip, but a pressure has one for each foot.
  if (dimension === 'pressure') warnOfSlips(field, { value, size: 1, dimension, shown }, context);
}

const choiceIndexes = new WeakMap<object, Map<string, string>>();

/** The choice that a cell spells, if it spells one. */
export function matchChoice<Choice extends string>(
  { choices, spellings }: Pick<ChoiceField<Choice>, 'choices' | 'spellings'>,
  cell: unknown,
): Choice | undefined {
  let index = choiceIndexes.get(spellings ?? choices);
  if (!index) {
    // A choice's own spellings come last, so that they win over another's trade name.
    const entries = [
      ...choices.map((choice) => [choice, TRADE_CHOICES[choice]?.split('|') ?? []] as const),
      ...choices.map((choice) => [choice, [choice, ...(spellings?.[choice] ?? [])]] as const),
    ].flatMap(([choice, texts]) => texts.map((text) => [spellingKey(text), choice] as const));
    choiceIndexes.set(spellings ?? choices, (index = new Map(entries)));
  }
  return typeof cell === 'object' ? undefined : (index.get(spellingKey(String(cell))) as Choice);
}

/** A cell's value in engine units, or its field's default when it is blank. */
export function readValue(
  field: Field,
  cell: unknown,
  context: CellContext,
): number | string | undefined {
  if (field.kind === 'number') return readNumber(field, cell, context);
  const refuse = (wanted: string) =>
    new InputError(`${context.name} is ${quote(cell)}; it must be ${wanted}.`, context.location);
  if (field.kind === 'choice') {
    if (isUnset(cell) && !field.required) return field.default;
    const choice = matchChoice(field, cell);
    if (choice === undefined) throw refuse(`one of: ${field.choices.join(', ')}`);
    return choice;
  }
  if (isUnset(cell) && !field.required) return undefined;
  const isText = typeof cell === 'string' || typeof cell === 'boolean' || Number.isFinite(cell);
  if (isUnset(cell) || !isText || isErrorText(cell)) throw refuse('text');
  const text = String(cell).replaceAll('\u200b', '').trim();
  if (text.length > LIMITS.textLength) throw refuse(`at most ${LIMITS.textLength} characters`);
  return text;
}
