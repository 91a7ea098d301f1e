/** Shares a pressure diagram among supports. Depths ascend; any consistent units. */
import type { LoadMethod } from '../../model/inputs/apparent';
import { Beam, type Peak } from '../../statics/beam';
import { clip, type Diagram, type PointLoad } from '../../statics/diagram';

export interface SharedLoads {
  /** One for each support, positive where it holds the wall back. */
  loads: number[];
  /** What is left for the ground below the excavation. */
  reaction: number;
}

export interface TributaryLoads extends SharedLoads {
  /** At the first support. */
  cantileverMoment: number;
  /** The greatest p·L²/10, with the span it is in. */
  span: { moment: number; pressure: number; length: number; middle: number };
  /** The greater of those two. */
  moment: Peak;
  shear: Peak;
}

/**
 * Each support takes the load to midway between it and the next, and the ground takes the rest.
 * Forces balance; moments do not. FHWA GEC 4 (1999), Figures 34 and 39.
 */
export function tributaryLoads(
  load: Diagram,
  depths: readonly number[],
  height: number,
): TributaryLoads {
  const free = new Beam(clip(load, 0, height));
  const span = { moment: 0, pressure: 0, length: 0, middle: height };
  const loads: number[] = [];
  let [taken, shear] = [0, { value: 0, depth: height }];
  const carry = (value: number, depth: number) => {
    if (value > shear.value) shear = { value, depth };
  };
  depths.forEach((depth, i) => {
    const next = depths[i + 1] ?? height;
    const [length, middle] = [next - depth, (depth + next) / 2];
    const [toSupport, toMiddle] = [free.shearAt(depth), free.shearAt(middle)];
    loads.push(toMiddle - taken);
    carry(Math.max(toSupport - taken, toMiddle - toSupport), depth);
    taken = toMiddle;
    let pressure = 0;
    for (const z of free.stations(depth, next)) {
      if (z > depth) pressure = Math.max(pressure, free.loadAt(z, 'above'));
      if (z < next) pressure = Math.max(pressure, free.loadAt(z, 'below'));
    }
    const moment = (pressure * length ** 2) / 10;
    if (moment > span.moment) Object.assign(span, { moment, pressure, length, middle });
  });
  const reaction = free.shearAt(height) - taken;
  const cantileverMoment = free.momentAt(depths[0]!);
  carry(reaction, height);
  const moment =
    cantileverMoment >= span.moment
      ? { value: cantileverMoment, depth: depths[0]! }
      : { value: -span.moment, depth: span.middle };
  return { loads, reaction, cantileverMoment, span, moment, shear };
}

/**
 * The loads on all but the last of `depths`, for a pile that is continuous over the first, hinged
 * at each one after, and carries `lastMoment` at the last. `free` is the pile with no supports.
 */
function loadsAbove(free: Beam, depths: readonly number[], lastMoment: number): number[] {
  const loads: number[] = [];
  for (let i = 1; i < depths.length; i++) {
    const hinge = depths[i]!;
    let moment = free.momentAt(hinge) - (i === depths.length - 1 ? lastMoment : 0);
    loads.forEach((load, j) => (moment -= load * (hinge - depths[j]!)));
    loads.push(moment / (hinge - depths[i - 1]!));
  }
  return loads;
}

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** The hinge method with a last hinge, and the reaction, at the excavation. GEC 4, Figure 34. */
export function hingeLoads(
  load: Diagram,
  depths: readonly number[],
  height: number,
  forces: readonly PointLoad[] = [],
): SharedLoads {
  const free = new Beam(load, forces);
  const loads = loadsAbove(free, [...depths, height], 0);
  return { loads, reaction: free.shearAt(height) - sum(loads) };
}

/**
 * The hinge method for a pile that is free at `tip`, with any toe pressure already in `load`. The
 * lowest support is a hinge when the toe balances about it (Caltrans, 2025, §8-4); otherwise the
 * pile overhangs it. One support takes the whole load.
 */
export function freeTipLoads(
  load: Diagram,
  depths: readonly number[],
  tip: number,
  forces: readonly PointLoad[] = [],
): number[] {
  const free = new Beam(load, forces);
  const lowest = depths.at(-1)!;
  const total = free.shearAt(tip);
  const overhang = free.momentAt(lowest) + total * (tip - lowest) - free.momentAt(tip);
  const loads = loadsAbove(free, depths, overhang);
  return [...loads, total - sum(loads)];
}

/** Either method, with a reaction at the excavation. One support takes what statics gives it. */
export function shareLoad(
  load: Diagram,
  depths: readonly number[],
  height: number,
  method: LoadMethod,
): SharedLoads & { moment: Peak; shear: Peak } {
  if (method !== 'Hinge' && depths.length > 1) return tributaryLoads(load, depths, height);
  const shared = hingeLoads(load, depths, height);
  const pile = new Beam(
    load,
    depths.map((depth, i) => ({ depth, force: -shared.loads[i]! })),
  );
  return { ...shared, moment: pile.peakMoment(0, height), shear: pile.peakShear(0, height) };
}
