/** Puts what a search or a solver found into the design that it started from. */
import type { RankedWall } from '../../engine/explore/cheapest';
import { fromEngine } from '../../engine/model/units';
import { type Design, type Entries, rangesOf } from '../design';
import { FIELDS } from '../fields';
import type { Field } from '../fields/field';
import { findField } from '../reading/range';
import { isUnset } from '../reading/value';
import { readWall } from '../reading/wall';
import type { SearchResult } from './search';
import type { Solution } from './solve';

/** Entries with some set, under their field's own label, and those set to undefined taken out. */
function withEntries(
  entries: Entries,
  fields: object,
  changes: Readonly<Record<string, Entries[string] | undefined>>,
): Entries {
  const kept = Object.entries(entries).filter(
    ([label]) => !Object.hasOwn(changes, findField(fields, label)?.key ?? ''),
  );
  const labelOf = (key: string) => (fields as Record<string, Field>)[key]!.label;
  const set = Object.entries(changes).flatMap(([key, value]) =>
    value === undefined ? [] : [[labelOf(key), value]],
  );
  return Object.fromEntries([...kept, ...set]);
}

/** The design changed into a wall that its search found. */
export function applyFound(design: Design, result: SearchResult, { wall }: RankedWall): Design {
  const typed = (value: number, dimension: 'length' | 'size') =>
    Number(fromEngine(value, dimension, wall.units).toPrecision(12));
  const inputs = withEntries(design.inputs, FIELDS.inputs, {
    ...Object.fromEntries(result.setAside.map((key) => [key, undefined])),
    section: wall.section,
    spacing: typed(wall.spacing, 'length'),
    holeDiameter: wall.holeDiameter && typed(wall.holeDiameter, 'size'),
    lagging: wall.lagging,
    checkStages: wall.checkStages,
  });
  const rows = (design.supports ?? []).filter((row) => !Object.values(row).every(isUnset));
  const read = readWall(rangesOf({ ...design, supports: rows }), () => {}).wall.supports;
  // A support that has not moved keeps its cells, such as an Elevation or 0.25H.
  const supports = read
    .map(({ depth }, i) => ({ depth, row: rows[i + rows.length - read.length]! }))
    .sort((a, b) => a.depth - b.depth)
    .map(({ depth, row }, i) => {
      const found = wall.supports[i]!.depth;
      if (found === depth) return row;
      return withEntries(row, FIELDS.supports, {
        depth: typed(found, 'length') || 'top',
        elevation: undefined,
      });
    });
  supports.unshift(...rows.slice(0, rows.length - read.length));
  return { ...design, inputs, supports };
}

export function applySolution(design: Design, { variable, value }: Solution): Design {
  const { table, row, key } = variable;
  const change = (entries: Entries) => withEntries(entries, FIELDS[table], { [key]: value });
  if (table === 'inputs') return { ...design, inputs: change(design.inputs) };
  const rows = design[table] ?? [];
  // Blank rows are not counted in a name such as "Phi of layer 2".
  const named = rows.filter((entries) => !Object.values(entries).every(isUnset))[row!];
  return { ...design, [table]: rows.map((each) => (each === named ? change(each) : each)) };
}
