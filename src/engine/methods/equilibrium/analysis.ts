import type { PileDemand } from '../../model/analysis';
import type { Report } from '../../model/report';
import type { Ground } from '../../soil/ground';
import type { Peak, Restraint } from '../../statics/beam';
import type { Wall } from '../../model/wall';
import type { BalancedPile } from './balanced-pile';

/** A wall solved for one pile width: ft, lb and ft-lb, for one pile or one adjacent pair. */
export interface Analysis {
  /** Before any increase for safety. */
  theoreticalEmbedment: number;
  /** With it. The wall's own `embedment`, if it has one, is checked against this. */
  requiredEmbedment: number;
  /** Horizontal, in the order of the wall's supports. */
  supportLoads: readonly number[];
  demand: PileDemand;
  /** Where the moment and the shear of `demand` occur. */
  maxMoment: Peak;
  maxShear: Peak;
  /** The state that the diagrams, the force table and the deflection show. */
  pile: BalancedPile;
  restraint: Restraint;
  /** The pile before its one support is in, where the wall is designed for that stage. */
  cantilever?: Analysis;
  /** How the deflection is found, where `restraint` does not say it all. */
  deflectionBasis?: string;
  /** Adds what is the method's own: results, checks, warnings and the steps of its embedment. */
  describe(report: Report): void;
}

/**
 * Section choice calls this once for each flange width, so it leaves reporting to `describe`.
 *
 * @param cantilever An earlier stage that the pile must be long enough for.
 */
export type Analyser = (
  wall: Wall,
  ground: Ground,
  pileWidth: number,
  cantilever?: Analysis,
) => Analysis;

/** Feet from the top of the wall, with the wall's safety. */
export const requiredTip = ({ pile, requiredEmbedment }: Analysis): number =>
  pile.excavation + requiredEmbedment;
