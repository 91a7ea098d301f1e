/** How much longer a pile, or its tiebacks, must be for overall stability. */
import { formatQuantity, METRES_PER_FOOT } from '../model/units';
import type { Wall } from '../model/wall';

/** Feet: a foot, or a quarter of a metre. */
const STEPS = { US: 1, SI: 0.25 / METRES_PER_FOOT };
/** Nothing is lengthened by more than this many heights of the wall. */
const MOST_HEIGHTS = 3;

export const STABILITY_CHECKS = /^((Seismic )?(overall stability|sliding block)|Kranz block)/i;

/** The lengths that were built. */
export interface Lengths {
  embedment: number;
  unbonded: readonly (number | undefined)[];
}

/** The least count of steps that passes, by doubling and then halving. */
function leastSteps(passes: (count: number) => boolean, most: number): number | undefined {
  let [low, high] = [0, Math.min(4, most)];
  while (!passes(high)) {
    if (high === most) return undefined;
    [low, high] = [high, Math.min(most, 2 * high)];
  }
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** Each way is proved by `passes`, on the wall with those lengths typed. */
export function lengthening(
  wall: Wall,
  built: Lengths,
  passes: (wall: Wall) => boolean,
): string | undefined {
  const step = STEPS[wall.units];
  const shown = (feet: number) =>
    formatQuantity(Math.ceil((10 * feet) / step - 1e-6) * (step / 10), 'length', wall.units);
  const longer = (length: number, count: number) =>
    (Math.floor(length / step + 1e-9) + count) * step;
  const pile = {
    apply: (each: Wall, count: number): Wall => ({
      ...each,
      embedment: longer(built.embedment, count),
    }),
    say(count: number) {
      const embedment = longer(built.embedment, count);
      return `a pile ${shown(embedment - built.embedment)} longer (an Embedment of ${shown(embedment)})`;
    },
  };
  const unbonded = (count: number) =>
    built.unbonded.map((length) => length && longer(length, count));
  const tiebacks = {
    apply: (each: Wall, count: number): Wall => ({
      ...each,
      supports: each.supports.map((row, i) => ({ ...row, unbondedLength: unbonded(count)[i] })),
    }),
    say(count: number) {
      const lengths = unbonded(count);
      const gain = Math.max(
        ...lengths.map((length, i) => (length ? length - built.unbonded[i]! : 0)),
      );
      const typed = lengths.flatMap((length) => (length ? shown(length) : []));
      return `tiebacks ${shown(gain)} longer (an Unbonded length of ${typed.join(', ')})`;
    },
  };
  const most = Math.ceil((MOST_HEIGHTS * wall.height) / step);
  const tried = (...ways: (typeof pile)[]) => {
    const count = leastSteps(
      (n) => passes(ways.reduce((each, way) => way.apply(each, n), wall)),
      most,
    );
    return count && ways.map((way) => way.say(count)).join(' with ');
  };
  if (!built.unbonded.some(Boolean)) return tried(pile) || undefined;
  return (
    [tried(pile), tried(tiebacks)].filter(Boolean).join(', or ') ||
    tried(pile, tiebacks) ||
    undefined
  );
}
