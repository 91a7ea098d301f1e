/** Keeps an edited draft through a reload of the pane. Session storage is not shared between panes. */
import { TABLES } from '../../engine/model/tables';
import type { Calc } from './calc';

/** The number is the version of what is stored. */
const STORAGE_KEY = 'shoring.draft.1';

const isEntries = (entries: unknown) =>
  entries instanceof Object && Object.values(entries).every((cell) => !(cell instanceof Object));

function isCalc({ kind, design }: Calc): boolean {
  const rows = TABLES.flatMap((table) => design[table] ?? []);
  return (
    (kind === 'design' || kind === 'pdh') &&
    Array.isArray(design.layers) &&
    [design.inputs, design.title ?? {}, ...rows].every(isEntries)
  );
}

/** Undefined when there is none, when it is damaged, or where storage is blocked. */
export function keptDraft(): Calc | undefined {
  try {
    const calc: Calc = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '');
    return isCalc(calc) ? calc : undefined;
  } catch {
    return undefined;
  }
}

/** With no draft, forgets the one that is kept. */
export function keepDraft(calc: Calc | undefined): void {
  try {
    if (calc) sessionStorage.setItem(STORAGE_KEY, JSON.stringify(calc));
    else sessionStorage.removeItem(STORAGE_KEY);
  } catch {
    // Where storage is blocked or full, the draft lasts as long as the page.
  }
}
