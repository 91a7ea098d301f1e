/** What a method of limit equilibrium gives the shared solver, and what it gets back. */
import { BalancedPile } from '../../statics/balanced-pile';
import type { Forces, ToeHold } from '../forces';
import type { Loading } from './loading';

export interface Procedure {
  /** What holds a cantilever's toe. With a support, the toe is free. */
  toe: 'reversal' | 'force';
  /** Theoretical embedment over the depth at which moments balance. Default 1. */
  extension?: number;
  /** Design over theoretical embedment, where the wall names no safety of its own. Default 1.3. */
  usualFactor?: number;
  /** A cantilever's point of fixity. Default: the toe. */
  fixity?(pile: BalancedPile): number;
  /** The method leaves out active pressure below the excavation, which in clay is most of the load. */
  granularOnly?: boolean;
  /** What moments are taken about, where the wall that is solved is only part of a pile. */
  pivotName?: string;
  source: string;
}

/** A solved wall, with what `describeEquilibrium` needs. */
export interface Equilibrium extends Forces {
  loading: Loading;
  procedure: Procedure;
  /** Before the embedment factor: the embedment that has the moment factor. */
  factoredEmbedment: number;
  embedmentFactor: number;
  toeAt(embedment: number): ToeHold | undefined;
}
