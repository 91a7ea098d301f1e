/** How far the pile moves. */
import type { Check } from '../model/report';
import type { Wall } from '../model/wall';
import type { LimitState } from './limit-state';

/** @param inches The greatest deflection. */
export function deflectionChecks(wall: Wall, inches: () => number): Check[] {
  if (wall.deflectionLimit === undefined) return [];
  const source = 'Deflection limit of this design';
  return [
    {
      name: 'Deflection',
      demand: inches(),
      capacity: wall.deflectionLimit,
      dimension: 'size',
      source,
    },
  ];
}

export const movement: LimitState = {
  name: 'Movement',
  answer(pile, report) {
    report.check(...pile.deflectionChecks);
  },
};
