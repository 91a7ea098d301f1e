/** Chooses the envelope of layered ground. */
import { endlessSlope } from '../../soil/ground-line';
import { traitsOf } from '../../model/methods';
import type { Wall } from '../../model/wall';
import { rankineActive } from '../../soil/coefficients';
import { bearingStrength, type Ground, overburdenOf } from '../../soil/ground';
import { HEAVE_REACH } from '../../soil/heave';
import type { Retained } from '../../soil/retained';
import { stressAt } from '../../soil/strata';
import { fade } from '../../statics/curve';
import { resultant } from '../../statics/diagram';
import {
  type Clay,
  gradedClayEnvelope,
  type Cut,
  type Envelope,
  envelopeDiagram,
  heavier,
  sandEnvelope,
  totalLoad,
} from './envelopes';
import { reportedEnvelope } from './reported-envelope';

export interface GroundEnvelope {
  envelope: Envelope;
  /** The active thrust of the soil alone. */
  thrust: number;
  /** The part of it that a ground line adds. */
  slopeThrust: number;
  /** The averages that were used, where clay has a part in the envelope. */
  clay?: Clay;
  /** The ground, with the envelope in place of the soil's active pressure. */
  ground: Ground;
}

/** Shares of the height: the clay that brings its envelope in full, and the other soil that brings the sand's. */
const [MOSTLY_CLAY, SOME_SAND] = [0.5, 0.1];

/** How much of the height is clay, and its mean strength: (σv − σh)/2 in the active state, which is c at φ = 0. */
function retainedClay({ retainedSlices, retained }: Ground) {
  let [thickness, total, other] = [0, 0, 0];
  for (const { slice } of retainedSlices) {
    const { top, bottom, strength } = slice;
    if (!strength.isClay) other += bottom - top;
    const part = strength.clayLikeness * (bottom - top);
    if (part === 0) continue;
    const ka = rankineActive(strength.phi, 0);
    const stress = stressAt(slice, 'behind', (top + bottom) / 2);
    thickness += part;
    total += part * (strength.cohesion * Math.sqrt(ka) + (stress * (1 - ka)) / 2);
  }
  return {
    share: thickness / retained.height,
    otherShare: other / retained.height,
    strength: total / thickness,
  };
}

/**
 * The retained clay over each depth of failure: none, then the base of each weak soil in reach.
 * Friction on the way counts for no more than a clay at Ns = 4.
 */
function clayTrials(wall: Wall, ground: Ground, strength: number): Clay[] {
  const { height } = ground.retained;
  const overburden = overburdenOf(ground);
  const unitWeight = overburden / height;
  const reach = wall.excavationWidth === undefined ? height : HEAVE_REACH * wall.excavationWidth;
  const trials = [{ unitWeight, strength, strengthBelow: strength, depthBelow: 0 }];
  let total = 0;
  for (const slice of ground.below) {
    if (slice.top >= height + reach) break;
    const { cohesion, clayLikeness } = slice.strength;
    const bottom = Math.min(slice.bottom, height + reach);
    total +=
      (bottom - slice.top) *
      Math.max(cohesion, Math.min(bearingStrength(slice, cohesion, height), overburden / 4));
    const depthBelow = bottom - height;
    if (clayLikeness > 0)
      trials.push({ unitWeight, strength, strengthBelow: total / depthBelow, depthBelow });
  }
  return trials;
}

/**
 * Frictional ground takes its active thrust times the envelope factor (GEC 4, 1999, §5.2.7), and
 * plain clay its own envelope, drawn on averages. Mixed ground takes the heavier, and each envelope
 * fades out with the soil that brings it. The thrust of a ground line, times that factor, is added to any.
 */
export function groundEnvelope(
  wall: Wall,
  ground: Ground,
  supports: readonly number[],
): GroundEnvelope {
  const { height, soil } = ground.retained;
  const cut: Cut = { source: wall.envelope, height, supports };
  const thrust = resultant(soil);
  const slopeThrust = ground.slope?.thrustOn(ground.retainedSlices) ?? 0;
  let envelope = sandEnvelope(cut, thrust - slopeThrust, wall.envelopeFactor);
  let clay: Clay | undefined;

  const { share, otherShare, strength } = retainedClay(ground);
  if (share > 0) {
    const [trial, ofClay] = clayTrials(wall, ground, strength)
      .map((each) => [each, gradedClayEnvelope(cut, each, wall.stiffClayFactor)] as const)
      // Of equal envelopes the deeper is kept, so that the stability number sees the clay below.
      .reduce((a, b) => (totalLoad(b[1]) >= totalLoad(a[1]) ? b : a));
    // The clay envelopes know nothing of these, which act through the thrust.
    const needsThrust =
      endlessSlope(wall) > 0 ||
      wall.minimumKa > 0 ||
      wall.activeTheory === 'At rest' ||
      wall.clayPressure === 'Alternate';
    envelope =
      share < MOSTLY_CLAY
        ? heavier(envelope, ofClay, share / MOSTLY_CLAY)
        : mixed(envelope, ofClay, needsThrust ? 1 : fade(otherShare, 0, SOME_SAND));
    if (envelope.soil !== 'Sand') clay = trial;
  }
  if (slopeThrust > 0) {
    const raised = 1 + (wall.envelopeFactor * slopeThrust) / totalLoad(envelope);
    envelope = { ...envelope, pressure: raised * envelope.pressure };
  }
  envelope = reportedEnvelope(wall, envelope);
  const apparent = { ...ground.retained, soil: envelope.drawn ?? envelopeDiagram(envelope) };
  return { envelope, thrust, slopeThrust, clay, ground: { ...ground, retained: apparent } };
}

/** From the clay's envelope, where there is no sand, to the heavier of the two. */
function mixed(sand: Envelope, clay: Envelope, sandShare: number): Envelope {
  const both = heavier(sand, clay);
  if (sandShare === 0 || sandShare === 1 || both === clay) return sandShare === 1 ? both : clay;
  const between = (key: 'pressure' | 'upperRamp' | 'lowerRamp') =>
    clay[key] + sandShare * (both[key] - clay[key]);
  return {
    ...both,
    pressure: between('pressure'),
    upperRamp: between('upperRamp'),
    lowerRamp: between('lowerRamp'),
    isBetween: true,
  };
}

/** The pressures that the finished wall is designed for: its envelope, where its method has one. */
export function designPressures(wall: Wall, ground: Ground): Retained {
  if (!traitsOf(wall).hasEnvelope) return ground.retained;
  const depths = wall.supports.map((support) => support.depth).sort((a, b) => a - b);
  return groundEnvelope(wall, ground, depths).ground.retained;
}
