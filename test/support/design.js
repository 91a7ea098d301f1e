import { DESIGN } from '../../src/functions/library';
import * as tables from '../../src/tables/design';

/** `{ inputs, layers, loads, supports }`, written as objects, as DESIGN's first four arguments. */
export function rangesOf(wall) {
  return allRangesOf(wall).slice(0, 4);
}

/** With `ground` and `stages` too. */
export function allRangesOf(wall) {
  return Object.values(tables.rangesOf(wall));
}

/** DESIGN's results by label, with the text of every warning joined in `warnings`. */
export function design(wall) {
  const rows = DESIGN(...allRangesOf(wall));
  const warnings = rows.filter(([label]) => /^Warning \d/.test(label)).map(([, text]) => text);
  return { ...Object.fromEntries(rows), warnings: warnings.join('\n') };
}

/** The same wall with some inputs changed. */
export function withInputs(wall, inputs) {
  return { ...wall, inputs: { ...wall.inputs, ...inputs } };
}

/** Profile loads through [depth, pressure] points. */
export function profile(points, Below) {
  return points.map(([From, Value]) => ({ Type: 'Profile', Value, From, Below }));
}

export const CONTINUOUS = { Spacing: 1, 'Pile width': 1, 'Arching capability': 1 };
