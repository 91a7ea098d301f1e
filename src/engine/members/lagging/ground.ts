/** Finds the depth at which a rule loads the lagging most. Pressures are in psf. */
import type { Retained, Stratum } from '../../soil/retained';
import {
  clip,
  flatten,
  indexAt,
  intensityAt,
  intensityOf,
  type Segment,
} from '../../statics/diagram';

/** The pressures on the wall at one depth, before any arching. */
export interface WallPressure {
  depth: number;
  soil: number;
  surcharge: number;
  /** Water and earthquake, which arching never reduces. */
  unreduced: number;
  /** The part of `unreduced` that is the earthquake. */
  seismic?: number;
}

/** A stretch of one stratum over which every pressure is linear. */
export interface Band {
  stratum: Stratum;
  top: WallPressure;
  bottom: WallPressure;
}

/** A rule in one stratum: p = max(floor, min(soil·ps, cap)) + surcharge·pq + pw. */
export interface Reduction {
  soil: number;
  surcharge: number;
  cap?: number;
  floor?: number;
  /** What a soils report may add: a share of the earthquake, and a limit on all but the water. */
  seismic?: number;
  limit?: number;
}

export interface Governing {
  pressure: number;
  at: WallPressure;
  stratum: Stratum;
}

function pressureAt(
  { soil, water, seismic }: Retained,
  surcharge: Segment,
  side: 'above' | 'below',
): WallPressure {
  const depth = side === 'above' ? surcharge.bottom : surcharge.top;
  return {
    depth,
    soil: intensityAt(soil, depth, side),
    surcharge: intensityOf(surcharge, depth),
    // Water standing in front may be pumped out, so a net outward pressure earns no credit.
    unreduced: Math.max(0, intensityAt(water, depth, side)) + intensityAt(seismic, depth, side),
    seismic: intensityAt(seismic, depth, side),
  };
}

export function bandsOf(retained: Retained): Band[] {
  const { height, strata, soil, water, surcharge, seismic } = retained;
  const breaks = [0, height];
  for (const parts of [strata, soil, water, seismic]) {
    for (const { top, bottom } of parts) {
      if (top > 0 && top < height) breaks.push(top);
      if (bottom > 0 && bottom < height) breaks.push(bottom);
    }
  }
  return flatten(clip(surcharge, 0, height), breaks).map((piece) => ({
    stratum: strata[indexAt(strata, piece.top)]!,
    top: pressureAt(retained, piece, 'below'),
    bottom: pressureAt(retained, piece, 'above'),
  }));
}

/** All but the water, before any limit. */
function earthPressure(at: Omit<WallPressure, 'depth'>, reduction: Reduction): number {
  const { soil, surcharge, seismic = 1, cap = Infinity, floor = 0 } = reduction;
  return (
    Math.max(floor, Math.min(soil * at.soil, cap)) +
    surcharge * at.surcharge +
    seismic * (at.seismic ?? 0)
  );
}

export function reducedPressure(at: Omit<WallPressure, 'depth'>, reduction: Reduction): number {
  const water = at.unreduced - (at.seismic ?? 0);
  return Math.min(earthPressure(at, reduction), reduction.limit ?? Infinity) + water;
}

/** `points`, with those put between them where a pressure that is linear there reaches a level. */
function withCrossings(
  points: WallPressure[],
  pressureOf: (at: WallPressure) => number,
  level?: number,
): WallPressure[] {
  if (level === undefined) return points;
  return points.flatMap((bottom, i) => {
    const top = points[i - 1] ?? bottom;
    const part = (level - pressureOf(top)) / (pressureOf(bottom) - pressureOf(top));
    if (!(part > 0 && part < 1)) return [bottom];
    const at = (key: keyof WallPressure) => top[key]! + part * (bottom[key]! - top[key]!);
    const between = {
      depth: at('depth'),
      soil: at('soil'),
      surcharge: at('surcharge'),
      unreduced: at('unreduced'),
      seismic: at('seismic'),
    };
    return [between, bottom];
  });
}

/** A band's ends, and where its pressure meets a cap or a limit: a peak, if the rest is falling. */
function peaksOf({ top, bottom }: Band, reduction: Reduction): WallPressure[] {
  const capped = withCrossings([top, bottom], (at) => reduction.soil * at.soil, reduction.cap);
  return withCrossings(capped, (at) => earthPressure(at, reduction), reduction.limit);
}

function keepWorse(worst: Governing, at: WallPressure, stratum: Stratum, reduction: Reduction) {
  const pressure = reducedPressure(at, reduction);
  if (pressure < worst.pressure - 1e-9) return;
  worst.pressure = pressure;
  worst.at = at;
  worst.stratum = stratum;
}

/** The greatest pressure, at the deepest point that has it. */
export function governing(
  bands: readonly Band[],
  reductionIn: (stratum: Stratum) => Reduction,
): Governing {
  let { stratum } = bands[0]!;
  let reduction = reductionIn(stratum);
  const worst = { pressure: -Infinity, at: bands[0]!.top, stratum };
  for (const band of bands) {
    if (band.stratum !== stratum) reduction = reductionIn((stratum = band.stratum));
    for (const at of peaksOf(band, reduction)) keepWorse(worst, at, stratum, reduction);
  }
  return worst;
}
