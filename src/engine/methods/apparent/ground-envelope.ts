/** Chooses the envelope of layered ground. */
import { traitsOf } from '../../model/methods';
import type { Wall } from '../../model/wall';
import { type Ground, meanOfClay, overburdenOf } from '../../soil/ground';
import { HEAVE_REACH } from '../../soil/heave';
import type { Retained } from '../../soil/retained';
import { resultant } from '../../statics/diagram';
import {
  type Clay,
  clayEnvelope,
  type Cut,
  type Envelope,
  envelopeDiagram,
  heavier,
  sandEnvelope,
} from './envelopes';

export interface GroundEnvelope {
  envelope: Envelope;
  /** The active thrust of the soil alone. */
  thrust: number;
  /** The averages that were used, where most of the height is clay. */
  clay?: Clay;
  /** The ground, with the envelope in place of the soil's active pressure. */
  ground: Ground;
}

/** The retained clay over each depth of failure: none, then the base of each clay in reach. */
function clayTrials(wall: Wall, ground: Ground, strength: number): Clay[] {
  const { height } = ground.retained;
  const unitWeight = overburdenOf(ground) / height;
  const reach = wall.excavationWidth === undefined ? height : HEAVE_REACH * wall.excavationWidth;
  const { below } = ground;
  const trials = [{ unitWeight, strength, strengthBelow: strength, depthBelow: 0 }];
  for (const slice of below) {
    if (!slice.strength.isClay || slice.top >= height + reach) continue;
    const depthBelow = Math.min(slice.bottom - height, reach);
    const { mean } = meanOfClay(below, height + depthBelow, (clay) => clay.strength.cohesion);
    trials.push({ unitWeight, strength, strengthBelow: mean, depthBelow });
  }
  return trials;
}

/**
 * Ground that is mostly frictional takes its active thrust times the envelope factor (GEC 4, 1999,
 * §5.2.7). Where φ = 0 clay is at least half the height, the clay envelope is drawn on averages, and
 * the heavier of the two is taken unless the ground is all clay and level.
 */
export function groundEnvelope(
  wall: Wall,
  ground: Ground,
  supports: readonly number[],
): GroundEnvelope {
  const { height, soil } = ground.retained;
  const cut: Cut = { source: wall.envelope, height, supports };
  const thrust = resultant(soil);
  let envelope = sandEnvelope(cut, thrust, wall.envelopeFactor);
  let clay: Clay | undefined;

  const slices = ground.retainedSlices.map((active) => active.slice);
  const retained = meanOfClay(slices, height, (slice) => slice.strength.cohesion);
  if (retained.thickness >= height / 2) {
    const isPlain = wall.backSlope <= 0 && slices.every((slice) => slice.strength.isClay);
    clayTrials(wall, ground, retained.mean).forEach((trial, i) => {
      const candidate = clayEnvelope(cut, trial, wall.stiffClayFactor);
      const isFirst = isPlain && i === 0;
      // Of equal envelopes the deeper is kept, so that the stability number sees the clay below.
      if (isFirst || heavier(candidate, envelope) === candidate)
        [envelope, clay] = [candidate, trial];
    });
  }
  if (wall.apparentPressure !== undefined) {
    envelope = { ...envelope, pressure: (wall.apparentPressure * height) / wall.height };
  }
  const apparent = { ...ground.retained, soil: envelopeDiagram(envelope) };
  return { envelope, thrust, clay, ground: { ...ground, retained: apparent } };
}

/** The pressures that the finished wall is designed for: its envelope, where its method has one. */
export function designPressures(wall: Wall, ground: Ground): Retained {
  if (!traitsOf(wall).hasEnvelope) return ground.retained;
  const depths = wall.supports.map((support) => support.depth).sort((a, b) => a - b);
  return groundEnvelope(wall, ground, depths).ground.retained;
}
