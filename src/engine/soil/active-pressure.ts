import {
  type Diagram,
  flatten,
  intensityOf,
  positivePart,
  resultant,
  scale,
  type Segment,
  trapezoid,
} from '../statics/diagram';
import type { Wall } from '../model/wall';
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

/** The overburden at the top and base of a clay. Neighbouring slices of equal cohesion are one clay. */
function clayStresses(slices: readonly Slice[], index: number) {
  const cohesion = slices[index]!.strength.activeCohesion;
  const isSame = (other?: Slice) =>
    other?.strength.isClay && other.strength.activeCohesion === cohesion;
  let [first, last] = [index, index];
  while (isSame(slices[first - 1])) first--;
  while (isSame(slices[last + 1])) last++;
  const atTop = slices[first]!.behind.stress;
  const atBase = stressAt(slices[last]!, 'behind', slices[last]!.bottom);
  return { atTop, atBase };
}

/**
 * Caltrans Figure 10-18 draws a clay's pressure from the top of the clay, not from the foot of its
 * tension crack, down to γH − 2c at its base.
 */
function fullTriangle(slices: readonly Slice[], index: number, ka: number): Segment {
  const slice = slices[index]!;
  const cohesion = slice.strength.activeCohesion;
  const { atTop, atBase } = clayStresses(slices, index);
  const bell = (stress: number) => ka * stress - 2 * cohesion * Math.sqrt(ka);
  if (bell(atTop) >= 0) return bellPressure(slice, ka, cohesion);
  const gain = Math.max(0, bell(atBase)) / (atBase - atTop);
  const { top, bottom, behind } = slice;
  return { top, bottom, start: gain * (behind.stress - atTop), slope: gain * behind.weight };
}

/** True when cohesion cancels all the pressure at the excavation: BB′ ≤ 0 in Caltrans Figure 10-19. */
export function standsUnsupported(wall: Wall, retained: readonly Slice[]): boolean {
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
  const { atBase } = clayStresses(slices, index);
  return atBase - 2 * strength.activeCohesion > strength.ka(0, wall.alternatePhi) * atBase;
}

/**
 * Active pressure above the excavation. With `alternate`, by Caltrans' alternate method; where the
 * wall did not ask for that method, it never lightens a soft clay.
 */
export function retainedPressure(
  wall: Wall,
  slices: readonly Slice[],
  alternate: boolean,
): ActiveSlice[] {
  return slices.map((slice, index) => {
    const { strength } = slice;
    const ignoresCohesion =
      alternate && (wall.clayPressure === 'Alternate' || !outweighsAlternate(wall, slices, index));
    const phi = ignoresCohesion && strength.isClay ? wall.alternatePhi : strength.phi;
    const ka = strength.ka(wall.backSlope, phi);
    const seismicKa = strength.seismicIncrement(phi);
    if (strength.isClay && !ignoresCohesion && wall.clayPressure === 'Full triangle') {
      const soil = atLeast(slice, fullTriangle(slices, index, ka), wall.minimumKa);
      const pressure = (q: number) => [...soil, trapezoid(slice.top, slice.bottom, ka * q, ka * q)];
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
 * published net resistance of 4c − γH; in any other soil tension is cut off.
 */
export function embeddedPressure(wall: Wall, slice: Slice): ActiveSlice {
  const { strength } = slice;
  const ka = strength.ka(wall.backSlope);
  const seismicKa = strength.isClay ? 0 : strength.seismicIncrement();
  const bell = bellPressure(slice, ka + seismicKa, strength.activeCohesion);
  const pressure = (q: number) =>
    strength.isClay ? [plus(bell, ka * q)] : positivePart(plus(bell, (ka + seismicKa) * q));
  return { slice, ka, seismicKa, pressure };
}

/** What a uniform vertical surcharge q adds to the soil's own pressure. */
export function uniformSurcharge(slices: readonly ActiveSlice[], q: number): Diagram {
  if (q === 0) return [];
  return slices.flatMap(({ pressure }) => flatten([...pressure(q), ...scale(pressure(0), -1)]));
}

/**
 * The earthquake's added thrust, as Mononobe-Okabe's triangle or inverted (Chouery Eq. 2 and 3). A
 * uniform vertical surcharge q is shaken with the wedge, and adds a uniform pressure.
 */
export function seismicPressure(
  wall: Wall,
  slices: readonly ActiveSlice[],
  height: number,
  q: number,
): Diagram {
  if (wall.kh === 0) return [];
  const triangle = slices.map(({ slice, seismicKa }) => bellPressure(slice, seismicKa, 0));
  const carried = (q > 0 ? slices : []).map(({ slice, seismicKa }) =>
    trapezoid(slice.top, slice.bottom, seismicKa * q, seismicKa * q),
  );
  if (wall.seismicDistribution === 'Triangle') return [...triangle, ...carried];
  const divisor = wall.seismicDistribution === 'Trapezoid / 1.6' ? 1.6 : 1;
  return [trapezoid(0, height, (2 * resultant(triangle)) / height / divisor, 0), ...carried];
}
