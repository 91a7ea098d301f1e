import { floorUplift } from './floor-uplift';
import { seepage } from './seepage';
import { verticalLoadOnGround } from './bearing';
import { cantileverHeight } from './cantilever-height';
import { basalHeave } from './heave';
import type { LimitState, LoadedPile } from './limit-state';
import { movement } from './movement';
import { overallStability } from './stability';
import { tiebackTest } from './tieback-test';
import { leastEmbedment, toeHold } from './toe';

/** Every wall answers each of these. A new limit state is one file and one line here. */
export const LIMIT_STATES: readonly LimitState[] = [
  toeHold,
  leastEmbedment,
  verticalLoadOnGround,
  seepage,
  basalHeave,
  floorUplift,
  overallStability,
  tiebackTest,
  movement,
  cantileverHeight,
];

/** The embedment that every limit state is content with, and the last one that lengthened it. */
export function embedmentFor(
  pile: LoadedPile,
  lateral: number,
): { embedment: number; governedBy?: string } {
  let [embedment, governedBy] = [lateral, undefined as string | undefined];
  for (const state of LIMIT_STATES) {
    const needed = state.embedmentFrom?.(embedment, pile) ?? embedment;
    if (needed > embedment) [embedment, governedBy] = [needed, state.name];
  }
  return { embedment, governedBy };
}
