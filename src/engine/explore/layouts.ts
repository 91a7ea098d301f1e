/** A layout is a wall with everything settled but its section. */
import { InputError } from '../model/errors';
import type { Wall } from '../model/wall';

/** What a search varies, in engine units. A list that is missing keeps the wall's own value. */
export interface Choices {
  spacings?: readonly number[];
  /** Undefined is a driven pile. */
  holeDiameters?: readonly (number | undefined)[];
  /** Shared out among the supports in every way that keeps them in order. */
  supportDepths?: readonly number[];
  laggings?: readonly Wall['lagging'][];
}

function* combinations(items: readonly number[], count: number, from = 0): Generator<number[]> {
  if (count === 0) return yield [];
  for (let i = from; i + count <= items.length; i++) {
    for (const rest of combinations(items, count - 1, i + 1)) yield [items[i]!, ...rest];
  }
}

/** Counted without listing them, so that a search too large to run is refused at once. */
export function countLayouts(wall: Wall, choices: Choices): number {
  const { spacings, holeDiameters, supportDepths, laggings } = choices;
  const supports = wall.supports.length;
  let depths = 1;
  if (supportDepths) {
    if (supports === 0 || supportDepths.length < supports) {
      throw new InputError(
        supports === 0
          ? 'Support depths is given, but the wall has no support. Add one, or leave it blank.'
          : `Support depths lists ${supportDepths.length}; the wall has ${supports} supports, so list at least that many.`,
      );
    }
    for (let i = 0; i < supports; i++) depths = (depths * (supportDepths.length - i)) / (i + 1);
  }
  return depths * (spacings?.length ?? 1) * (holeDiameters?.length ?? 1) * (laggings?.length ?? 1);
}

export function* layoutsOf(wall: Wall, choices: Choices): Generator<Wall> {
  const ordered = [...wall.supports].sort((a, b) => a.depth - b.depth);
  const depths = choices.supportDepths && [...choices.supportDepths].sort((a, b) => a - b);
  const arrangements = depths
    ? [...combinations(depths, ordered.length)].map((set) =>
        ordered.map((support, i) => ({ ...support, depth: set[i]! })),
      )
    : [ordered];
  for (const spacing of choices.spacings ?? [wall.spacing]) {
    for (const holeDiameter of choices.holeDiameters ?? [wall.holeDiameter]) {
      for (const supports of arrangements) {
        for (const lagging of choices.laggings ?? [wall.lagging]) {
          yield { ...wall, spacing, holeDiameter, supports, lagging };
        }
      }
    }
  }
}
