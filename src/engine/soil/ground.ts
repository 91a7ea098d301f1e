import { InputError } from '../model/errors';
import type { Load, Wall } from '../model/wall';
import { clip, type Diagram, flatten, greaterOf } from '../statics/diagram';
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
import { toeShareBehind, underFrontLine } from './slope-resistance';
import { SlopeThrust } from './slope-thrust';
import { netWater, type Slice, sliceGround } from './strata';
import { type Surcharge, surchargeOf } from './surcharges';
import { MAX_EMBEDMENT } from './wedge-depths';

export { MAX_EMBEDMENT };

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
  /**
   * From the excavation down to `fault`, or without end. Under a ground line in front they are cut
   * finer than `below`, and their overburden in front is the one that gives their passive pressure.
   */
  embedded: readonly EmbeddedSlice[];
  /** A layer with no usable coefficients. It is an error only for a pile that reaches it. */
  fault?: { depth: number; error: InputError };
  /** At every depth. */
  water: Diagram;
  surcharge: Surcharge;
  /** The wedges of a ground line behind the wall. The pressures here have its thrust in them. */
  slope?: SlopeThrust;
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

function stratumOf(wall: Wall, soil: ActiveSlice, slope?: SlopeThrust): Stratum {
  const { slice } = soil;
  const ka = slope?.equivalentKa(soil) ?? soil.ka;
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

/** The slices with what the ground line behind adds to their pressure. */
function underSlope<Soil extends ActiveSlice>(
  slope: SlopeThrust,
  soils: readonly Soil[],
  isShaken: boolean,
): Soil[] {
  return soils.map((soil) => ({
    ...soil,
    pressure(q) {
      const still = slope.on(soil, q, false);
      return flatten([
        ...soil.pressure(q),
        ...(isShaken ? greaterOf(still, slope.on(soil, q, true)) : still),
      ]);
    },
  }));
}

/** The ground of level or endless slopes, as the ground lines change it. */
function underGroundLines(
  wall: Wall,
  level: readonly ActiveSlice[],
  levelEmbedded: readonly EmbeddedSlice[],
) {
  const excavation = level.at(-1)!.slice.bottom;
  let [retainedSlices, embedded] = [level, levelEmbedded];
  let slope: SlopeThrust | undefined;
  if (hasGroundLine(wall, 'Behind')) {
    const all = [...level, ...levelEmbedded];
    slope = new SlopeThrust(wall, excavation, all);
    const kept = toeShareBehind(wall, all, excavation);
    retainedSlices = underSlope(slope, level, false);
    // Cohesion resists with √Kp.
    embedded = underSlope(slope, embedded, wall.kh > 0).map((soil) => ({
      ...soil,
      kpBehind: soil.kpBehind * kept ** (soil.slice.strength.passiveCohesion > 0 ? 2 : 1),
    }));
  }
  if (hasGroundLine(wall, 'Front')) embedded = underFrontLine(wall, level, embedded);
  return { retainedSlices, embedded, slope };
}

export function buildGround(given: Wall, excavation = given.height): Ground {
  validateGroundLines(given);
  const wall = given.backSlopeHeight === undefined ? given : { ...given, backSlope: 0 };
  const slices = sliceGround(wall, excavation);
  const above = slices.filter((slice) => slice.top < excavation);

  const level = retainedPressure(wall, above);

  const below = slices.slice(above.length);
  const levelEmbedded: EmbeddedSlice[] = [];
  let fault: Ground['fault'];
  for (const slice of below) {
    try {
      levelEmbedded.push(embeddedSlice(wall, slice));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault = { depth: slice.top, error };
      break;
    }
  }

  const { retainedSlices, embedded, slope } = underGroundLines(given, level, levelEmbedded);

  const water = netWater(wall, excavation);
  const surcharge = surchargeOf(wall, {
    excavation,
    depthLimit: excavation + MAX_EMBEDMENT,
    uniform: (q) => uniformSurcharge([...retainedSlices, ...embedded], q),
  });
  const retained = {
    height: excavation,
    strata: retainedSlices.map((slice) => stratumOf(wall, slice, slope)),
    soil: retainedSlices.flatMap((slice) => slice.pressure(0)),
    water: clip(water, 0, excavation),
    surcharge: clip(surcharge.diagram, 0, excavation),
    seismic: [
      ...surcharge.seismic,
      ...seismicPressure(
        wall,
        retainedSlices,
        excavation,
        surcharge.vertical,
        slope?.shakingOn(level, surcharge.vertical),
      ),
    ],
    ...(slope && { wedgeFlattening: slope.flattening() }),
  };
  return { retained, retainedSlices, below, embedded, fault, water, surcharge, slope };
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
