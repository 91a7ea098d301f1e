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

export function reducedPressure(at: Omit<WallPressure, 'depth'>, reduction: Reduction): number {
  const { soil, surcharge, cap = Infinity, floor = 0 } = reduction;
  return Math.max(floor, Math.min(soil * at.soil, cap)) + surcharge * at.surcharge + at.unreduced;
}

/** Where the soil's share meets its cap inside a band: a peak, if the surcharge is falling. */
function capPoint({ top, bottom }: Band, { soil, cap }: Reduction): WallPressure | undefined {
  if (cap === undefined) return undefined;
  const part = (cap / soil - top.soil) / (bottom.soil - top.soil);
  if (!(part > 0 && part < 1)) return undefined;
  return {
    depth: top.depth + part * (bottom.depth - top.depth),
    soil: cap / soil,
    surcharge: top.surcharge + part * (bottom.surcharge - top.surcharge),
    unreduced: top.unreduced + part * (bottom.unreduced - top.unreduced),
  };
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
    keepWorse(worst, band.top, stratum, reduction);
    const capped = capPoint(band, reduction);
    if (capped) keepWorse(worst, capped, stratum, reduction);
    keepWorse(worst, band.bottom, stratum, reduction);
  }
  return worst;
}
