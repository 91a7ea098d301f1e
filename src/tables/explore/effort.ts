/** How much work a cell, or the pane, may be asked for. */
import { effortOf } from '../../engine/explore/job';
import { InputError } from '../../engine/model/errors';
import { formatNumber } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import { LIMITS } from '../limits';

/** A cell shows no progress and starts again at each edit, so it is allowed less than the pane. */
export type Place = 'cell' | 'pane';

const PANE_HINT = ", or use the pane's Explore or Wall line tab, which takes more";

/** Refuses, before any design is made, `count` items of `designsEach` designs that are too many. */
export function requireEffort(
  what: { noun: string; count: number; designsEach: number },
  wall: Wall,
  place: Place,
): void {
  const budget = place === 'cell' ? LIMITS.cellEffort : LIMITS.paneEffort;
  const most = Math.floor(budget / (what.designsEach * effortOf(wall)));
  if (what.count <= most) return;
  throw new InputError(
    `That is ${formatNumber(what.count)} ${what.noun}; for this wall, by Method ${wall.method}, the limit is ${formatNumber(most)}. Ask for fewer${place === 'cell' ? PANE_HINT : ''}.`,
  );
}
