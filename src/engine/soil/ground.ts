import { InputError } from '../model/errors';
import type { Load, Wall } from '../model/wall';
import { clip, type Diagram } from '../statics/diagram';
import {
  type ActiveSlice,
  embeddedPressure,
  retainedPressure,
  seismicPressure,
  uniformSurcharge,
} from './active-pressure';
import { rankinePassive } from './coefficients';
import { hasGroundLine, validateGroundLines } from './ground-line';
import { equivalentStrength } from './heave';
import type { Retained, Stratum } from './retained';
import { netWater, type Slice, sliceGround } from './strata';
import { type Surcharge, surchargeOf } from './surcharges';

/** Feet. A wall that needs more than this has no solution. */
export const MAX_EMBEDMENT = 500;

/** A slice below the excavation. Its coefficients are horizontal and include any earthquake. */
export interface EmbeddedSlice extends ActiveSlice {
  /** In front, before any Kp factor. */
  kp: number;
  /** Where the toe kicks back: passive behind the wall, and active in front. */
  kpBehind: number;
  kaInFront: number;
}

/** The ground around a wall dug to some depth. Pressures are in psf. */
export interface Ground {
  retained: Retained;
  retainedSlices: readonly ActiveSlice[];

  /** Every slice below the excavation, whether or not it has coefficients. */
  below: readonly Slice[];
  /** From the excavation down to `fault`, or without end. */
  embedded: readonly EmbeddedSlice[];
  /** A layer with no usable coefficients. It is an error only for a pile that reaches it. */
  fault?: { depth: number; error: InputError };
  /** At every depth. */
  water: Diagram;
  surcharge: Surcharge;
}

function embeddedSlice(wall: Wall, slice: Slice): EmbeddedSlice {
  const { strength } = slice;
  const shaken = strength.isClay ? 1 : strength.seismicPassiveRatio();
  return {
    ...embeddedPressure(wall, slice),
    kp: shaken * strength.kp(-wall.frontSlope),
    // Rising ground behind the toe is given no credit.
    kpBehind: shaken * strength.kp(Math.min(0, wall.backSlope)),
    kaInFront: strength.ka(0),
  };
}

function stratumOf(wall: Wall, { slice, ka }: ActiveSlice): Stratum {
  const { top, bottom, unitWeight, behind, strength } = slice;
  const { phi, cohesion, index } = strength;
  const { kp, passiveFluid } = wall.layers[index]!;
  return {
    top,
    bottom,
    layer: index,
    unitWeight,
    effectiveWeight: behind.weight,
    stress: behind.stress,
    phi,
    cohesion,
    ka,
    kp: (kp ?? passiveFluid) ? strength.kp(0) : rankinePassive(phi, 0),
  };
}

export function buildGround(wall: Wall, excavation = wall.height): Ground {
  validateGroundLines(wall);
  if (hasGroundLine(wall, 'Behind') || hasGroundLine(wall, 'Front'))
    throw new InputError('Earth pressure needs level ground or an endless slope.', {
      table: 'ground',
    });
  const slices = sliceGround(wall, excavation);
  const above = slices.filter((slice) => slice.top < excavation);

  const retainedSlices = retainedPressure(wall, above);

  const below = slices.slice(above.length);
  const embedded: EmbeddedSlice[] = [];
  let fault: Ground['fault'];
  for (const slice of below) {
    try {
      embedded.push(embeddedSlice(wall, slice));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault = { depth: slice.top, error };
      break;
    }
  }

  const water = netWater(wall, excavation);
  const surcharge = surchargeOf(wall, {
    excavation,
    depthLimit: excavation + MAX_EMBEDMENT,
    uniform: (q) => uniformSurcharge([...retainedSlices, ...embedded], q),
  });
  const retained = {
    height: excavation,
    strata: retainedSlices.map((slice) => stratumOf(wall, slice)),
    soil: retainedSlices.flatMap((slice) => slice.pressure(0)),
    water: clip(water, 0, excavation),
    surcharge: clip(surcharge.diagram, 0, excavation),
    seismic: seismicPressure(wall, retainedSlices, excavation, surcharge.vertical),
  };
  return { retained, retainedSlices, below, embedded, fault, water, surcharge };
}

/** The total weight of the soil above the excavation, on a unit area. */
export const overburdenOf = ({ retained }: Ground): number =>
  retained.strata.reduce(
    (sum, { top, bottom, unitWeight }) => sum + unitWeight * (bottom - top),
    0,
  );

/** The lateral pressure above the excavation that some other set of loads would give. */
export function surchargeUnder(wall: Wall, ground: Ground, loads: readonly Load[]): Diagram {
  const excavation = ground.retained.height;
  const uniform = (q: number) => uniformSurcharge(ground.retainedSlices, q);
  return clip(
    surchargeOf(wall, { excavation, depthLimit: excavation, uniform }, loads).diagram,
    0,
    excavation,
  );
}

/** psf: what a slice below the excavation is worth as a clay, under a block of this width. */
export function bearingStrength(
  { strength, inFront }: Slice,
  cohesion: number,
  width: number,
): number {
  return strength.isKnown
    ? equivalentStrength(strength.phi, cohesion, inFront.stress, inFront.weight, width)
    : Infinity;
}
