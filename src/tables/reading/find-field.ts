import type { Dimension } from '../../engine/model/units';
import { FIELDS } from '../fields';
import type { Field } from '../fields/field';
import { spellingKey, splitUnit, wordsKey } from './spelling';
import { TRADE_NAMES } from './trade-names';
import { isAnyUnit, unitSize } from './unit-spellings';

/** A label as found in a range. */
export interface Labelled {
  key: string;
  labelUnit?: string;
}

export type AnyFields = Readonly<Record<string, Field>>;

interface LabelIndex {
  /** Each name as written, with its field's key. */
  names: Map<string, string>;
  bySpelling: Map<string, string>;
  /** Null where the same words name two fields. */
  byWords: Map<string, string | null>;
  /** What each text was found to be, since a range is searched more than once. */
  seen: Map<string, Labelled | undefined>;
}

const LONGEST_LABEL = 200;
const MOST_REMEMBERED = 50_000;
const LOAD_DIMENSIONS: Dimension[] = ['pressure', 'lineLoad', 'force'];
const indexes = new WeakMap<object, LabelIndex>();

export const tableOfFields = (fields: object) =>
  (Object.keys(FIELDS) as (keyof typeof FIELDS)[]).find((table) => FIELDS[table] === fields);

function indexOf(fields: object): LabelIndex {
  let index = indexes.get(fields);
  if (index) return index;
  index = { names: new Map(), bySpelling: new Map(), byWords: new Map(), seen: new Map() };
  const entries = Object.entries(fields as AnyFields);
  const trade = TRADE_NAMES[tableOfFields(fields)!] ?? {};
  // A field's own spellings come last, so that they win over another's trade name.
  const names = [
    ...entries.map(([key, { label }]) => [key, trade[label]?.split('|') ?? []] as const),
    ...entries.map(([key, { label, aliases = [] }]) => [key, [label, ...aliases]] as const),
  ];
  for (const [key, texts] of names) {
    for (const text of texts) {
      const words = wordsKey(text);
      const isShared = index.byWords.has(words) && index.byWords.get(words) !== key;
      index.names.set(text, key);
      index.bySpelling.set(spellingKey(text), key);
      if (words) index.byWords.set(words, isShared ? null : key);
    }
  }
  indexes.set(fields, index);
  return index;
}

/** Every name of every field, with the field's key. */
export const namesOf = (fields: object): ReadonlyMap<string, string> => indexOf(fields).names;

export function isUnitOf(field: Field, unit: string): boolean {
  if (field.kind !== 'number') return false;
  const dimensions = typeof field.dimension === 'string' ? [field.dimension] : LOAD_DIMENSIONS;
  return dimensions.some((dimension) => unitSize(unit, dimension) !== undefined);
}

/** A label, then any units and symbols: "Friction angle, φ (deg)", "Wall height (H)", "Cohesion psf". */
function parse(
  fields: AnyFields,
  index: LabelIndex,
  text: string,
  depth: number,
): Labelled | undefined {
  const named = (name: string) =>
    index.bySpelling.get(spellingKey(name)) ?? index.byWords.get(wordsKey(name)) ?? undefined;
  const before = (head: string) => (depth < 3 ? parse(fields, index, head, depth + 1) : undefined);
  function qualified(head: Labelled, tail: string, isSetOff: boolean): Labelled | undefined {
    const field = fields[head.key]!;
    if (isUnitOf(field, tail)) return head.labelUnit ? undefined : { ...head, labelUnit: tail };
    const key = spellingKey(tail);
    const isLetter = isSetOff && /^[a-z]$/i.test(tail) && !isAnyUnit(tail);
    const isSymbol = key !== '' && key === spellingKey(field.symbol ?? '');
    return isLetter || isSymbol || named(tail) === head.key ? head : undefined;
  }

  const { label, unit } = splitUnit(text);
  if (unit !== undefined) {
    const head = before(label);
    const plain =
      head &&
      unit
        .split(/[,;]/)
        .reduce<Labelled | undefined>(
          (found, part) => found && qualified(found, part.trim(), true),
          head,
        );
    if (plain) return plain;
    // "Unit weight (saturated)" is a label. Any other bracket is refused when its value is read.
    const whole = /^m(ax|in)/i.test(unit) ? undefined : named(text);
    return whole ? { key: whole } : head && { key: head.key, labelUnit: unit };
  }
  // Of "Height, in" or "Depth to", no word may be passed over.
  const spelt = index.bySpelling.get(spellingKey(label));
  if (spelt) return { key: spelt };
  const [, start, mark, tail] =
    /^(.*?\S)( *, *(?:in +)?| +in +| +)([^\s,]+)$/.exec(label.trim()) ?? [];
  const head = start ? before(start) : undefined;
  const found = head && qualified(head, tail!.replace(/:$/, ''), mark!.includes(','));
  const key = found ? undefined : named(label);
  return key ? { key } : found;
}

/** The field that a label or header names, whatever its case, spacing, symbol and unit. */
export function findField(fields: object, cell: unknown): Labelled | undefined {
  if (typeof cell !== 'string' || cell.length > LONGEST_LABEL) return undefined;
  const index = indexOf(fields);
  const exact = index.names.get(cell);
  if (exact !== undefined) return { key: exact };
  if (!index.seen.has(cell)) {
    if (index.seen.size >= MOST_REMEMBERED) index.seen.clear();
    const text = cell.replace(/[\s\u200b]+/g, ' ');
    index.seen.set(cell, text.length > 80 ? undefined : parse(fields as AnyFields, index, text, 0));
  }
  return index.seen.get(cell);
}

export function fieldNamed(fields: object, cell: unknown): Field | undefined {
  const found = findField(fields, cell);
  return found && (fields as AnyFields)[found.key];
}
