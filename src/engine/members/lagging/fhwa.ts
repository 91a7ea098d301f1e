/** The Goldberg-Zoino table of rough timber thickness (FHWA 1976), as Caltrans Table 10-2 has it. */
import type { SoilClass } from '../../model/inputs/lagging';

export const FHWA_SOURCE = 'FHWA-RD-75-130 (1976), as Caltrans Table 10-2';

/** Feet. */
const CLEAR_SPANS = [5, 6, 7, 8, 9, 10];

/** For walls up to each depth in feet, inches for each clear span. A short row ends in blanks. */
const TABLE: Record<SoilClass, readonly { depth: number; inches: readonly number[] }[]> = {
  Competent: [
    { depth: 25, inches: [2, 3, 3, 3, 4, 4] },
    { depth: 60, inches: [3, 3, 3, 4, 4, 5] },
  ],
  Difficult: [
    { depth: 25, inches: [3, 3, 3, 4, 4, 5] },
    { depth: 60, inches: [3, 3, 4, 4, 5, 5] },
  ],
  'Potentially dangerous': [
    { depth: 15, inches: [3, 3, 4, 5] },
    { depth: 25, inches: [3, 4, 5, 6] },
    { depth: 35, inches: [4, 5, 6] },
  ],
};

/** Lets a metric length that is a table's limit stay in its row or column. */
const ROUNDING = 1e-9;

/** The entry for the next depth and span up, or the limit that is passed, in feet. */
export function fhwaEntry(
  soil: SoilClass,
  depth: number,
  clearSpan: number,
): { thickness: number } | { past: 'depth' | 'clear span'; limit: number } {
  const rows = TABLE[soil];
  const row = rows.find((candidate) => depth <= candidate.depth + ROUNDING);
  if (!row) return { past: 'depth', limit: rows[rows.length - 1]!.depth };
  const thickness = row.inches[CLEAR_SPANS.findIndex((span) => clearSpan <= span + ROUNDING)];
  return thickness === undefined
    ? { past: 'clear span', limit: CLEAR_SPANS[row.inches.length - 1]! }
    : { thickness };
}

export function fhwaNotes(soil: SoilClass, hasSurcharge: boolean, hasRailroad: boolean): string[] {
  const notes: string[] = [];
  if (hasRailroad) {
    notes.push('The FHWA lagging table is not for use next to a railroad; use a pressure rule.');
  } else if (hasSurcharge) {
    notes.push('The FHWA lagging table allows for no surcharge; use a pressure rule.');
  }
  if (soil === 'Potentially dangerous') {
    notes.push('FHWA questions the use of lagging at all in potentially dangerous soil.');
  }
  return notes;
}
