import type { Wall } from '../model/wall';
import {
  type Diagram,
  flatten,
  greaterOf,
  intensityOf,
  positivePart,
  resultant,
  scale,
  type Segment,
  trapezoid,
} from '../statics/diagram';
import { type Slice, stressAt } from './strata';

/** A slice with the active pressure that it puts on the back of the wall, in psf. */
export interface ActiveSlice {
  slice: Slice;
  ka: number;
  /** Added to `ka` by an earthquake. */
  seismicKa: number;
  /** True where Caltrans' alternate method leaves out the cohesion. */
  ignoresCohesion?: boolean;
  /** The pressure under a uniform vertical surcharge q, which fills a tension crack first. */
  pressure(q: number): Diagram;
}

/** Bell's active pressure Ka·σv′ − 2c·√Ka on one slice; negative where the soil is in tension. */
function bellPressure(slice: Slice, ka: number, cohesion: number): Segment {
  const { top, bottom, behind } = slice;
  return {
    top,
    bottom,
    start: ka * behind.stress - 2 * cohesion * Math.sqrt(ka),
    slope: ka * behind.weight,
  };
}

const plus = (segment: Segment, uniform: number): Segment => ({
  ...segment,
  start: segment.start + uniform,
});

/** The greater of a pressure and `floorKa` times the overburden. */
function atLeast(slice: Slice, pressure: Segment, floorKa: number): Diagram {
  if (floorKa === 0) return positivePart(pressure);
  const floor = bellPressure(slice, floorKa, 0);
  const excess = {
    ...pressure,
    start: pressure.start - floor.start,
    slope: pressure.slope - floor.slope,
  };
  return [floor, ...positivePart(excess)];
}

/** Of the effective overburden: the least that a clay pushes with. Caltrans (2025), Eq. 8-3-4. */
export const LEAST_CLAY_KA = 0.25;

/** The first and last slices of a clay. A typed diagram parts clays of unequal cohesion. */
function clayRun(wall: Wall, slices: readonly Slice[], index: number): [Slice, Slice] {
  const cohesion = slices[index]!.strength.activeCohesion;
  const isSame = (other?: Slice) =>
    other?.strength.isClay && (!wall.clayPressure || other.strength.activeCohesion === cohesion);
  let [first, last] = [index, index];
  while (isSame(slices[first - 1])) first--;
  while (isSame(slices[last + 1])) last++;
  return [slices[first]!, slices[last]!];
}

/**
 * Caltrans Figure 10-18 draws a clay's pressure from the top of the clay, not from the foot of its
 * tension crack, down to γH − 2c at its base. The figure is in total stress, so the soil's part is
 * what the water leaves of it, and never less than the same figure in effective stress.
 */
function fullTriangle(wall: Wall, slices: readonly Slice[], index: number, ka: number): Diagram {
  const slice = slices[index]!;
  const [first, last] = clayRun(wall, slices, index);
  const bell = (stress: number) => ka * stress - 2 * slice.strength.activeCohesion * Math.sqrt(ka);
  const drawnWith = (waterWeight: number) => {
    const water = (depth: number) => waterWeight * Math.max(0, depth - wall.waterBehind);
    const stress = (at: Slice, depth: number) => stressAt(at, 'behind', depth) + water(depth);
    const [atTop, atBase] = [stress(first, first.top), stress(last, last.bottom)];
    const gain = Math.max(0, bell(atBase)) / (atBase - atTop);
    const at = (depth: number) => {
      const own = stress(slice, depth);
      return (bell(atTop) >= 0 ? bell(own) : gain * (own - atTop)) - water(depth);
    };
    return [trapezoid(slice.top, slice.bottom, at(slice.top), at(slice.bottom))];
  };
  if (wall.waterBehind >= last.bottom) return drawnWith(0);
  return greaterOf(drawnWith(0), drawnWith(wall.waterUnitWeight));
}

/** True when cohesion cancels all the pressure at the excavation: BB′ ≤ 0 in Caltrans Figure 10-19. */
function standsUnsupported(wall: Wall, retained: readonly Slice[]): boolean {
  const base = retained[retained.length - 1]!;
  const { strength } = base;
  if (strength.activeCohesion === 0) return false;
  const pressure = bellPressure(base, strength.ka(wall.backSlope), strength.activeCohesion);
  return intensityOf(pressure, base.bottom) <= 0;
}

/** True for a clay so soft that its own γH − 2c is above the alternate method's Ka·γ·H. */
export function outweighsAlternate(wall: Wall, slices: readonly Slice[], index: number): boolean {
  const { strength } = slices[index]!;
  if (!strength.isClay) return false;
  const [, last] = clayRun(wall, slices, index);
  const atBase = stressAt(last, 'behind', last.bottom);
  return atBase - 2 * strength.activeCohesion > strength.ka(0, wall.alternatePhi) * atBase;
}

/**
 * Which slices take Caltrans' alternate method, with no cohesion (Figure 10-19). With no diagram
 * typed: any soil with friction, and a clay whose 2c is at least the moist γH of the cut.
 */
function alternateSlices(wall: Wall, slices: readonly Slice[]): boolean[] {
  if (wall.clayPressure === 'Alternate') return slices.map(() => true);
  if (wall.clayPressure) {
    const stands = standsUnsupported(wall, slices);
    return slices.map((_, i) => stands && !outweighsAlternate(wall, slices, i));
  }
  let overburden = 0;
  for (const { top, bottom, strength, unitWeight } of slices) {
    overburden += (wall.layers[strength.index]!.unitWeight ?? unitWeight) * (bottom - top);
  }
  return slices.map(
    ({ strength }) => !strength.isClay || overburden <= 2 * strength.activeCohesion,
  );
}

/** Active pressure above the excavation. */
export function retainedPressure(wall: Wall, slices: readonly Slice[]): ActiveSlice[] {
  const isAlternate = alternateSlices(wall, slices);
  return slices.map((slice, index) => {
    const { strength, top, bottom } = slice;
    const ignoresCohesion = isAlternate[index]!;
    const phi = ignoresCohesion && strength.isClay ? wall.alternatePhi : strength.phi;
    const ka = strength.ka(wall.backSlope, phi);
    const seismicKa = strength.seismicIncrement(phi);
    if (strength.isClay && !ignoresCohesion && wall.clayPressure !== 'Tension crack') {
      const floorKa = Math.max(wall.minimumKa, wall.clayPressure ? 0 : LEAST_CLAY_KA);
      const soil = flatten(
        greaterOf([bellPressure(slice, floorKa, 0)], fullTriangle(wall, slices, index, ka)),
      );
      const pressure = (q: number) => [...soil, trapezoid(top, bottom, ka * q, ka * q)];
      return { slice, ka, seismicKa, pressure };
    }
    const bell = bellPressure(slice, ka, ignoresCohesion ? 0 : strength.activeCohesion);
    return {
      slice,
      ka,
      seismicKa,
      ignoresCohesion,
      pressure: (q) => atLeast(slice, plus(bell, ka * q), wall.minimumKa),
    };
  });
}

/**
 * Active pressure below the excavation. A φ = 0 clay keeps its negative part, which gives the
 * published net resistance of 4c − γH; in any other soil tension is cut off. A typed Ka does not
 * lighten a clay that resists by its undrained strength.
 */
export function embeddedPressure(wall: Wall, slice: Slice): ActiveSlice {
  const { strength } = slice;
  const ka = strength.ka(wall.backSlope);
  const seismicKa = strength.isClay ? 0 : strength.seismicIncrement();
  const bell = bellPressure(slice, ka + seismicKa, strength.activeCohesion);
  function pressure(q: number): Diagram {
    if (strength.isClay) return [plus(bell, ka * q)];
    const own = positivePart(plus(bell, (ka + seismicKa) * q));
    if (!strength.isUndrained || strength.passiveTheory === 'Typed') return own;
    return flatten(
      greaterOf(own, positivePart(plus(bellPressure(slice, 1, strength.cohesion), q))),
    );
  }
  return { slice, ka, seismicKa, pressure };
}

/** What a uniform vertical surcharge q adds to the soil's own pressure. */
export function uniformSurcharge(slices: readonly ActiveSlice[], q: number): Diagram {
  if (q === 0) return [];
  return slices.flatMap(({ pressure }) => flatten([...pressure(q), ...scale(pressure(0), -1)]));
}

/**
 * The earthquake's added thrust, as Mononobe-Okabe's triangle or inverted (Chouery Eq. 2 and 3). A
 * uniform vertical surcharge q is shaken with the wedge, and adds a uniform pressure. `ofSlope` is
 * what a ground line adds to the triangle.
 */
export function seismicPressure(
  wall: Wall,
  slices: readonly ActiveSlice[],
  height: number,
  q: number,
  ofSlope: Diagram = [],
): Diagram {
  if (wall.kh === 0) return [];
  const triangle = [
    ...slices.map(({ slice, seismicKa }) => bellPressure(slice, seismicKa, 0)),
    ...ofSlope,
  ];
  const carried = (q > 0 ? slices : []).map(({ slice, seismicKa }) =>
    trapezoid(slice.top, slice.bottom, seismicKa * q, seismicKa * q),
  );
  if (wall.seismicDistribution === 'Triangle') return [...triangle, ...carried];
  const divisor = wall.seismicDistribution === 'Trapezoid / 1.6' ? 1.6 : 1;
  return [trapezoid(0, height, (2 * resultant(triangle)) / height / divisor, 0), ...carried];
}
