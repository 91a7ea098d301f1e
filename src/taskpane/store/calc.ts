/** What the form edits, and how two sets of changes to it are combined. */
import { TABLES } from '../../engine/model/tables';
import { isBlank } from '../../tables/cells';
import type { Design, Entries, TitleBlock } from '../../tables/design';

export interface Calc {
  /** The original PDH G112 sheet has inputs of its own, which `design.inputs` holds by their keys. */
  kind: 'design' | 'pdh';
  design: Design;
}

/** A place in a design: a label of its title block, its inputs, or one row of a table. */
export const placeOf = (table: string, label = '', row?: number) =>
  `${table}/${row ?? ''}/${label}`;

const titleOf = (design: Design) => (design.title ?? {}) as Entries;

function changedLabels(from: Entries, to: Entries): string[] {
  return Object.keys({ ...from, ...to }).filter(
    (label) => from[label] !== to[label] && !(isBlank(from[label]) && isBlank(to[label])),
  );
}

const sameRows = (a: readonly Entries[] = [], b: readonly Entries[] = []) =>
  a.length === b.length && a.every((row, i) => changedLabels(row, b[i]!).length === 0);

export function isSameDesign(a: Design, b: Design): boolean {
  return (
    sameRows([a.inputs, titleOf(a)], [b.inputs, titleOf(b)]) &&
    TABLES.every((table) => sameRows(a[table], b[table]))
  );
}

/** A blank takes its label out, since a blank water level is a fault and a missing one is dry. */
export function withEntries(entries: Entries, changes: Entries): Entries {
  const all = Object.entries({ ...entries, ...changes });
  return Object.fromEntries(all.filter(([label, cell]) => !(label in changes && isBlank(cell))));
}

function carryEntries(from: Entries, to: Entries, onto: Entries): Entries {
  const changes = changedLabels(from, to).map((label) => [label, to[label] ?? null]);
  return withEntries(onto, Object.fromEntries(changes));
}

/**
 * `onto`, with whatever changed between `from` and `to`. Cells are carried one by one, but where
 * rows have come or gone there is no telling which is which, and the table is carried whole.
 */
export function carryChanges(from: Design, to: Design, onto: Design): Design {
  const carried: Design = {
    ...onto,
    title: carryEntries(titleOf(from), titleOf(to), titleOf(onto)) as TitleBlock,
    inputs: carryEntries(from.inputs, to.inputs, onto.inputs),
  };
  for (const table of TABLES) {
    const [before = [], after = [], target = []] = [from[table], to[table], onto[table]];
    if (sameRows(before, after)) continue;
    const rowsMatch = before.length === after.length && before.length === target.length;
    carried[table] = rowsMatch
      ? target.map((row, i) => carryEntries(before[i]!, after[i]!, row))
      : after;
  }
  return carried;
}
