/** What a method is given, and what it gives back. It checks nothing and sizes nothing. */
import type { LoadCase } from '../model/design-code';
import type { LateralDemand } from '../model/pile';
import { Report } from '../model/report';
import type { Wall } from '../model/wall';
import type { Ground } from '../soil/ground';
import { BalancedPile } from '../statics/balanced-pile';
import type { Peak, Restraint } from '../statics/beam';

/** A wall at one stage of digging, under one set of loads. */
export interface Situation {
  /** It has only the supports that are in place and the loads that act. Its height is the finished cut's. */
  wall: Wall;
  /** Dug to the depth of this stage. */
  ground: Ground;
  /** Counted from 1. */
  stage: number;
  isFinished: boolean;
  /** The rows of the loads that are left off, counted from 0. */
  absent: readonly number[];
  /** Where the wall has more than one. */
  loadCase?: LoadCase;
  /** Where `wall` and `ground` are factored, the same without the factors. */
  nominal?: Situation;
  /** Feet, once it is known to be more than the `loadedEmbedment` of an earlier solution. */
  builtEmbedment?: number;
}

/** What the ground in front gives a toe of some length. */
export interface ToeHold {
  /** The factor on the resistance that is achieved, and the one that the method asks for. */
  factor: number;
  required: number;
  /** lb, where the method compares forces and not moments. */
  forces?: { driving: number; resisting: number; source: string };
}

/** One situation solved for one pile width: ft, lb and ft-lb, for one pile or one adjacent pair. */
export interface Forces {
  /** Below this situation's excavation, before any increase for safety. */
  theoreticalEmbedment: number;
  /** With it. */
  requiredEmbedment: number;
  /** Horizontal, for the supports in place. */
  supportLoads: readonly number[];
  demand: LateralDemand;
  /** Where the moment and the shear of `demand` occur. */
  maxMoment: Peak;
  maxShear: Peak;
  /** The state that the diagrams, the force table and the deflection show. */
  pile: BalancedPile;
  restraint: Restraint;
  /** How the deflection is found, where `restraint` does not say it all. */
  deflectionBasis?: string;
  /** What `pile` shows, where the design forces are not simply its own. */
  diagramBasis?: string;
  /** The embedment that the forces are for, where a longer toe could take more load. */
  loadedEmbedment?: number;
  /** Undefined where the toe is given no credit, or nothing drives it. */
  toeAt?(embedment: number): ToeHold | undefined;
  /** Adds the results and steps of the method's own load, where it has one. */
  describeLoad?(report: Report): void;
  /** Adds the results, steps and warnings of its embedment, for a pile that is built to `embedment`. */
  describeToe(report: Report, embedment: number): void;
}

/** Section choice calls this once for each flange width, so it leaves reporting for later. */
export type Solver = (situation: Situation, pileWidth: number) => Forces;

/** Feet from the top of the wall, with the wall's safety. */
export const requiredTip = ({ pile, requiredEmbedment }: Forces): number =>
  pile.excavation + requiredEmbedment;

/** The label of the embedment that the finished wall needs, before earlier stages and other limits. */
export const FINAL_EMBEDMENT = 'Final stage embedment';
