import { type Channel, CHANNELS } from './channels';
import { lightestFirst, radiiOf, type Section } from './section';

/** Inches: the shallowest channel that is offered as a pile. */
const LEAST_DEPTH = 8;

/**
 * Two channels back to back. Each buckles sideways as if alone, with c = 1 in AISC 360-22 Eq. F2-4
 * (a channel's own c is more), so no credit is taken for the plates that join them.
 */
function twinOf({ name, weight, A, d, bf, tf, tw, k, Ix, Sx, Zx, Iy, J, rts }: Channel): Section {
  const pair = { A: 2 * A, Ix: 2 * Ix, Sx: 2 * Sx, Zx: 2 * Zx, Iy: 2 * Iy, J: 2 * J };
  const shape = { d, bf: 2 * bf, tf, tw: 2 * tw, k, ...pair };
  return {
    name: `2${name}`,
    family: 'Twin channel',
    weight: 2 * weight,
    ...shape,
    ...radiiOf(shape),
    rts,
  };
}

export const TWIN_CHANNELS: readonly Section[] = lightestFirst(
  CHANNELS.filter(({ d }) => d >= LEAST_DEPTH).map(twinOf),
);
