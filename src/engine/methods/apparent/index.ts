/** A wall with one or more supports, under the apparent pressure envelope of its depth. */
import { pileLoading } from '../equilibrium/loading';
import type { Situation, Solver } from '../forces';
import { earlierToe, finalToe } from './choose-toe';
import { describeEnvelope, describeSharing } from './describe';
import { type GroundEnvelope, groundEnvelope } from './ground-envelope';
import { sharesOf, tributaryOf } from './shares';
import { depthsOf, nominalTip } from './toe';
import { adviseOfProfile, refuseLightEnvelope, warnOfLightEnvelope } from './typed-envelope';

/** An envelope does not depend on the width of the pile. */
const envelopes = new WeakMap<Situation, GroundEnvelope>();

function envelopeOf(situation: Situation): GroundEnvelope {
  const { wall, ground } = situation;
  const envelope = envelopes.get(situation) ?? groundEnvelope(wall, ground, depthsOf(wall));
  envelopes.set(situation, envelope);
  return envelope;
}

export const apparentPressure: Solver = (situation, pileWidth) => {
  const { wall, isFinished, builtEmbedment } = situation;
  const pressure = envelopeOf(situation);
  if (isFinished) refuseLightEnvelope(wall, pressure);
  const { ground } = pressure;
  const dig = { wall, ground, builtEmbedment, loading: pileLoading(wall, ground, pileWidth) };
  const tributary = tributaryOf(dig);
  const toe = isFinished ? finalToe(dig, pileWidth, tributary) : earlierToe(dig);
  const shares = sharesOf(dig, toe, tributary);
  const { pile } = toe;
  return {
    theoreticalEmbedment: toe.theoreticalEmbedment,
    requiredEmbedment: toe.requiredEmbedment,
    supportLoads: shares.supportLoads,
    demand: shares.demand,
    maxMoment: shares.maxMoment,
    maxShear: shares.maxShear,
    pile,
    restraint: { pinnedAt: [pile.held[0]!, pile.held.at(-1)!] },
    deflectionBasis:
      'Elastic bending of the steel alone, hinged and held at each support; the greatest of the stages, not their sum',
    diagramBasis: tributary && 'by the hinge method',
    loadedEmbedment: toe.overhangs ? nominalTip(dig) - wall.height : undefined,
    toeAt: toe.toeAt,
    describeLoad(report) {
      describeEnvelope(wall, pressure, report);
      warnOfLightEnvelope(wall, pressure, report);
      adviseOfProfile(wall, pressure, report);
      describeSharing(wall, shares, toe, report);
    },
    describeToe: toe.describeToe,
  };
};
