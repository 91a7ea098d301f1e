import type { Field } from '../fields/field';
import { spellingKey, splitUnit } from './spelling';

/** A label as found in a range. */
export interface Labelled {
  key: string;
  labelUnit?: string;
}

const LONGEST_LABEL = 200;
const labelIndexes = new WeakMap<object, Map<string, string>>();

/** The field that a label or header names, whatever its case, spacing and bracketed unit. */
export function findField(fields: object, cell: unknown): Labelled | undefined {
  if (typeof cell !== 'string' || cell.length > LONGEST_LABEL) return undefined;
  let index = labelIndexes.get(fields);
  if (!index) {
    index = new Map();
    for (const [key, { label, aliases = [] }] of Object.entries(fields as Record<string, Field>)) {
      for (const text of [label, ...aliases]) index.set(text, key).set(spellingKey(text), key);
    }
    labelIndexes.set(fields, index);
  }
  const exact = index.get(cell);
  if (exact !== undefined) return { key: exact };
  const { label, unit } = splitUnit(cell);
  const key = index.get(spellingKey(label));
  return key === undefined ? undefined : { key, labelUnit: unit };
}
