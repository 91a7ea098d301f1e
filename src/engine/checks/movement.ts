/** How far the pile moves. */
import type { Check } from '../model/report';
import type { Wall } from '../model/wall';
import type { LimitState } from './limit-state';
import { describeSettlement } from './settlement';

/** Of the height: the limit of Ohio DOT, B.8. */
const USUAL_LIMIT = 0.01;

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
    const { wall, deflection } = pile;
    report.check(...pile.deflectionChecks);
    if (pile.movement) describeSettlement(wall, pile.ground, pile.movement, report);
    const usual = 12 * USUAL_LIMIT * wall.height;
    if (pile.deflectionChecks.length === 0 && deflection > usual) {
      report.advise(
        `The pile deflects ${report.show(deflection, 'size')}, which is over 1% of the height (${report.show(usual, 'size')}). Give a Deflection limit to choose a stiffer one.`,
      );
    }
  },
};
