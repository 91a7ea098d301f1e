/**
 * The conditions that fix an embedment. Each takes the shear V and moment M that the net pressure
 * leaves at a trial tip, and gives the overturning moment still unresisted: zero at equilibrium.
 * Any consistent units.
 */
import type { Beam } from '../../statics/beam';
import { indexAt, momentAbout, type Segment } from '../../statics/diagram';
import { firstDescent, quadraticRoots } from '../../statics/roots';

export interface Condition {
  (tip: number, shear: number, moment: number): number;
  /** True when it cannot be met while M > 0, so that a search may pass over those depths. */
  needsNegativeMoment?: boolean;
}

/** The reversed pressure above a tip whose resultant is `force`. */
export type Reversal = (tip: number, force: number) => Segment[];

/** ΣM = 0 about the toe, where a single force takes up the shear. */
export const aboutToe: Condition = (_tip, _shear, moment) => moment;

/** ΣM = 0 about a support, with the toe free: free earth support. Caltrans Figure 10-7. */
export function aboutSupport(depth: number): Condition {
  return (tip, shear, moment) => shear * (tip - depth) - moment;
}

/**
 * ΣF = 0 by reversed pressure at the toe, then ΣM = 0. Caltrans Figure 10-1. Only V < 0 gives a
 * reversal of positive height; leaving that out is what lets Goal Seek land on a false root.
 */
export function withReversal(reversal: Reversal): Condition {
  const condition: Condition = (tip, shear, moment) =>
    shear < 0 ? moment + momentAbout(reversal(tip, -shear), tip) : moment;
  condition.needsNegativeMoment = true;
  return condition;
}

/** A triangle with its base Δ at the tip, so that its height is Z = 2·force/Δ. */
export function triangularReversal(baseAt: (tip: number) => number): Reversal {
  return (tip, force) => {
    const base = baseAt(tip);
    const height = (2 * force) / base;
    return [{ top: tip - height, bottom: tip, start: 0, slope: base / height }];
  };
}

/**
 * The same triangle through several soils. Each carries its share of the base that it would have at
 * the tip, so the answer does not jump as the tip crosses into a new layer.
 *
 * @param soils In order of depth.
 * @param baseAt Δ of one soil at a tip, above 0.
 */
export function layeredReversal(
  soils: readonly { top: number }[],
  baseAt: (soil: number, tip: number) => number,
): Reversal {
  return (tip, force) => {
    // With s the height above the tip, the force is ∫Δ·(1 − s/Z) ds: a quadratic in Z within a soil.
    const crossed: { top: number; bottom: number; base: number }[] = [];
    let [bottom, area, lever] = [tip, 0, 0];
    const last = indexAt(soils, tip);
    for (let soil = last > 0 && soils[last]!.top === tip ? last - 1 : last; ; soil--) {
      const [base, s, { top }] = [baseAt(soil, tip), tip - bottom, soils[soil]!];
      const reach = quadraticRoots(base / 2, area - force, (area - force) * s - lever).at(-1)!;
      if (soil === 0 || reach <= bottom - top) {
        const [height, apex] = [s + reach, bottom - reach];
        return [{ top: apex, bottom, base }, ...crossed.reverse()].map((part) => ({
          top: part.top,
          bottom: part.bottom,
          start: (part.base * (part.top - apex)) / height,
          slope: part.base / height,
        }));
      }
      crossed.push({ top, bottom, base });
      area += base * (bottom - top);
      lever += base * (bottom - top) * (s + (bottom - top) / 2);
      bottom = top;
    }
  };
}

export interface TipSearch {
  excavation: number;
  /** The load at the excavation that tapers to zero at the tip. */
  taper?: number;
  /** The deepest tip to try. */
  limit?: number;
}

/** The shallowest tip at which a condition is met, or undefined when there is none. */
export function findTip(net: Beam, condition: Condition, search: TipSearch): number | undefined {
  const { excavation, taper = 0, limit = Infinity } = search;
  const residual = (tip: number) => {
    const embedment = tip - excavation;
    const tapered = (taper * embedment) / 2;
    return condition(
      tip,
      net.shearAt(tip) + tapered,
      net.momentAt(tip) + (2 / 3) * tapered * embedment,
    );
  };
  const turns = net.stations(excavation);
  const pivot = condition.needsNegativeMoment
    ? turns.findIndex((depth) => net.momentAt(depth) <= 0)
    : 0;
  const first = pivot < 0 ? turns.length - 1 : Math.max(0, pivot - 1);
  // A reversal or a taper shifts the turning points off the net diagram's, so midpoints are tried too.
  const stations = [turns[first]!];
  for (let i = first + 1; i < turns.length; i++)
    stations.push((turns[i - 1]! + turns[i]!) / 2, turns[i]!);
  return firstDescent(residual, stations, excavation / 2, limit);
}
