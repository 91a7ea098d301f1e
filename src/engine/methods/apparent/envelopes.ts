/** Apparent earth pressure envelopes, in any consistent units. Depths run down from the top. */
import type { EnvelopeSource } from '../../model/inputs/apparent';
import { PRANDTL_NC } from '../../soil/heave';
import { fade } from '../../statics/curve';
import { type Diagram, polyline, resultant, type Segment } from '../../statics/diagram';

export type SoilClass = 'Sand' | 'Stiff clay' | 'Soft clay';

/** A trapezoid: it rises over `upperRamp`, holds `pressure`, and falls over `lowerRamp`. */
export interface Envelope {
  soil: SoilClass;
  height: number;
  pressure: number;
  upperRamp: number;
  lowerRamp: number;
  /** It lies between the envelopes of two kinds of soil, and `soil` is the heavier. */
  isBetween?: boolean;
  /** A diagram of any shape, in place of the trapezoid. `pressure` is then its greatest ordinate. */
  drawn?: Diagram;
}

export interface Cut {
  source: EnvelopeSource;
  height: number;
  /** Depths of the supports, ascending, at least one. */
  supports: readonly number[];
}

export interface Clay {
  /** Total. */
  unitWeight: number;
  /** Undrained strength of the retained clay. */
  strength: number;
  /** Undrained strength below the excavation, down to `depthBelow`. */
  strengthBelow: number;
  /** From the excavation to the failure surface; 0 over firm ground. */
  depthBelow: number;
}

/** The envelope's total over the active thrust. GEC 4 (1999), §5.2.7; Caltrans (2025), Eq. 8-2-5. */
export const ENVELOPE_FACTOR = 1.3;

/** The upper end of the range 0.2 to 0.4. GEC 4 (1999), §5.2.5; Caltrans (2025), Eq. 8-3-2. */
export const STIFF_CLAY_FACTOR = 0.4;

/** GEC 4 (1999), Figures 23, 24 and 27; Caltrans (2025), Figures 8-2 to 8-4. */
function shape({ source, height, supports }: Cut, soil: SoilClass, pressure: number): Envelope {
  const quarter = height / 4;
  let ramps = [(2 / 3) * supports[0]!, (2 / 3) * (height - supports.at(-1)!)];
  if (soil === 'Soft clay' && source !== 'Caltrans') ramps = [quarter, 0];
  else if (source === 'Peck') ramps = soil === 'Sand' ? [0, 0] : [quarter, quarter];
  return { soil, height, pressure, upperRamp: ramps[0]!, lowerRamp: ramps[1]! };
}

export const totalLoad = ({ height, pressure, upperRamp, lowerRamp, drawn }: Envelope): number =>
  drawn ? resultant(drawn) : pressure * (height - (upperRamp + lowerRamp) / 2);

/** Over this excess of one envelope's load above another's, the shape changes from the other's to its own. */
const SHAPE_CHANGE = 1.25;
/** Of the height: the depth of clay below the cut that counts in full as lying under it. */
const DEEP_CLAY = 0.1;

/**
 * `base`, raised by a share of what `other` has more in total. The shape follows by degrees, so
 * that no support's load jumps where one envelope overtakes the other.
 */
export function heavier(base: Envelope, other: Envelope, share = 1): Envelope {
  const [least, most] = [totalLoad(base), totalLoad(other)];
  if (most <= least || share === 0) return base;
  const change = share * fade(most / least, 1, SHAPE_CHANGE);
  if (change === 1) return other;
  const between = (key: 'upperRamp' | 'lowerRamp') => base[key] + change * (other[key] - base[key]);
  const unit = {
    ...other,
    pressure: 1,
    upperRamp: between('upperRamp'),
    lowerRamp: between('lowerRamp'),
  };
  const isBetween =
    share < 1 || unit.upperRamp !== other.upperRamp || unit.lowerRamp !== other.lowerRamp;
  return {
    ...unit,
    pressure: (least + share * (most - least)) / totalLoad(unit),
    isBetween: isBetween || other.isBetween,
  };
}

export function envelopeDiagram({
  height,
  pressure,
  upperRamp,
  lowerRamp,
}: Omit<Envelope, 'soil'>): Segment[] {
  return polyline([
    [0, 0],
    [upperRamp, pressure],
    [height - lowerRamp, pressure],
    [height, 0],
  ]);
}

/** Spreads a factored active thrust: 1.3 times Ka·γ·H²/2 is the 0.65·Ka·γ·H² of uniform sand. */
export function sandEnvelope(cut: Cut, activeThrust: number, factor = ENVELOPE_FACTOR): Envelope {
  return shape(cut, 'Sand', (factor * activeThrust) / totalLoad(shape(cut, 'Sand', 1)));
}

export const uniformSandEnvelope = (cut: Cut, unitWeight: number, ka: number): Envelope =>
  sandEnvelope(cut, (ka * unitWeight * cut.height ** 2) / 2);

/** Ns = γ·H/Su, on the weaker of the clay retained and the clay below. GEC 4 (1999), Eq. 9. */
export function stabilityNumber(height: number, clay: Clay): number {
  const below = clay.depthBelow > 0 ? clay.strengthBelow : Infinity;
  return (clay.unitWeight * height) / Math.min(clay.strength, below);
}

/**
 * The total-stress coefficient of soft to medium clay.
 *
 * Peck: 1 − m·4·Su/(γ·H), with m = 0.4 over deep clay whose Ns is above 6 (GEC 4, 1999, Eq. 11).
 * Henkel adds 2√2·(d/H)·(1 − 5.14·Sub/(γ·H)) to the m = 1 figure where that term is positive, and
 * is at least 0.22 (GEC 4, Eq. 12) or 0.25 (Caltrans, 2025, Eq. 8-3-4).
 */
export function softClayKa(source: EnvelopeSource, height: number, clay: Clay): number {
  const overburden = clay.unitWeight * height;
  const retained = (4 * clay.strength) / overburden;
  if (source === 'Peck') {
    const depth =
      overburden > 6 * clay.strengthBelow ? fade(clay.depthBelow / height, 0, DEEP_CLAY) : 0;
    return Math.max(0, 1 - (1 - 0.6 * depth) * retained);
  }
  const yielding = Math.max(0, 1 - (PRANDTL_NC * clay.strengthBelow) / overburden);
  const henkel = 1 - retained + 2 * Math.SQRT2 * (clay.depthBelow / height) * yielding;
  return Math.max(henkel, source === 'Caltrans' ? 0.25 : 0.22);
}

/** The stiff clay's envelope, factor·γ·H; and where Ns is above 4, the soft clay's, Ka·γ·H. */
function clayShapes(cut: Cut, clay: Clay, stiffFactor: number): [Envelope, Envelope?] {
  const overburden = clay.unitWeight * cut.height;
  const stiff = shape(cut, 'Stiff clay', stiffFactor * overburden);
  if (stabilityNumber(cut.height, clay) <= 4) return [stiff];
  return [stiff, shape(cut, 'Soft clay', softClayKa(cut.source, cut.height, clay) * overburden)];
}

/** As published: the heavier of the two while the retained clay's Ns is under 6 (Caltrans, 2025, §8-3.02). */
export function clayEnvelope(cut: Cut, clay: Clay, stiffFactor = STIFF_CLAY_FACTOR): Envelope {
  const [stiff, soft = stiff] = clayShapes(cut, clay, stiffFactor);
  const isFirm = clay.unitWeight * cut.height < 6 * clay.strength;
  return isFirm && totalLoad(stiff) > totalLoad(soft) ? stiff : soft;
}

/** The stability number from which Peck's stiff shape turns into the soft one, which it has at 4. */
const NEARLY_SOFT = 3.7;

/**
 * Peck's soft shape keeps its pressure down to the excavation, and its ordinate is at least the
 * stiff clay's. It is reached by degrees, so that the load on the lowest support does not jump.
 */
function peckEnvelope(cut: Cut, clay: Clay, stiff: Envelope): Envelope {
  const overburden = clay.unitWeight * cut.height;
  const softness = Math.max(
    fade(overburden / clay.strength, NEARLY_SOFT, 4),
    fade(stabilityNumber(cut.height, clay), NEARLY_SOFT, 4) *
      fade(clay.depthBelow / cut.height, 0, DEEP_CLAY),
  );
  if (softness === 0) return stiff;
  const soft = softClayKa(cut.source, cut.height, clay) * overburden;
  const pressure = stiff.pressure + softness * Math.max(0, soft - stiff.pressure);
  const envelope = shape(cut, 'Soft clay', pressure);
  return softness === 1
    ? envelope
    : { ...envelope, lowerRamp: (1 - softness) * stiff.lowerRamp, isBetween: true };
}

/** For a design: the heavier at any Ns, so that a weaker clay never gets less, and with no jump in shape. */
export function gradedClayEnvelope(cut: Cut, clay: Clay, stiffFactor: number): Envelope {
  const [stiff, soft = stiff] = clayShapes(cut, clay, stiffFactor);
  if (cut.source === 'Peck') return peckEnvelope(cut, clay, stiff);
  const isSoftAbove = clay.unitWeight * cut.height > 4 * clay.strength;
  return heavier(stiff, soft, isSoftAbove ? 1 : fade(clay.depthBelow / cut.height, 0, DEEP_CLAY));
}
