import { design } from '../../support/design';

export const SAND = {
  inputs: { Height: 12, Spacing: 8 },
  layers: [{ 'Unit weight': 125, Phi: 34 }],
  loads: [{ Type: 'Minimum' }],
};

export const TIED = {
  ...SAND,
  inputs: { Height: 20, Spacing: 8 },
  supports: [{ Depth: 5, Angle: 15 }],
};

export const TWO_TIES = {
  ...SAND,
  inputs: { Height: 26, Spacing: 8, 'Hole diameter': 24, Backfill: 'Concrete' },
  supports: [
    { Depth: 6, Angle: 15 },
    { Depth: 16, Angle: 15 },
  ],
};

/** The rows of a table as objects, by header without its unit. */
export function recordsOf([header, ...rows]) {
  const keys = header.map((text) => text.replace(/ \(.*\)$/, ''));
  return rows.map((row) => Object.fromEntries(keys.map((key, i) => [key, row[i]])));
}

/** DESIGN's results, with a refusal as a failing Status. */
export function designOrFail(wall) {
  try {
    return design(wall);
  } catch (error) {
    return { Status: `NG: ${error.message}` };
  }
}
