/** What a limit state of the ground is given, whatever method found the forces. */
import type { VerticalLoad } from '../members/supports/vertical-load';
import type { Situation, ToeHold } from '../methods/forces';
import { type Check, Report } from '../model/report';
import type { Wall } from '../model/wall';
import type { Ground } from '../soil/ground';
import type { SupportResult } from '../members/supports/result';
import type { Stability } from './stability/analyse';
import type { WallMovement } from './settlement';

/** A pile in its wall, before its length is settled. Feet and lb. */
export interface LoadedPile {
  wall: Wall;
  /** Of the finished wall, under all its loads. */
  ground: Ground;
  pileWidth: number;
  /** Inches, of a hole that concrete fills. */
  concretedHole?: number;
  /** The horizontal design load of each support, on one pile. */
  supportLoads: readonly number[];
  vertical: VerticalLoad;
}

export interface BuiltPile extends LoadedPile {
  situations: readonly Situation[];
  embedment: number;
  /** Inches. */
  deflection: number;
  /** Where it is found on springs. */
  movement?: WallMovement;
  /** Those that the search for the pile has made already. */
  deflectionChecks: readonly Check[];
  embedmentChecks: readonly Check[];
  /** The hold of the ground on the built toe, in each situation of the finished wall. */
  toes: readonly ToeHold[];
}

export interface FinishedPile extends BuiltPile {
  /** That which the lateral loads need, before any increase for safety. */
  theoreticalEmbedment: number;
  /** Designs the supports, into this report. */
  supportsInto(report: Report): readonly SupportResult[];
}

/** What the limit states leave in the typed result, beyond their checks. */
export interface Findings {
  stability?: Stability;
}

export interface LimitState {
  name: string;
  /** The least embedment, from the one given, that it asks for; that one if none is enough. */
  embedmentFrom?(embedment: number, pile: LoadedPile): number;
  /**
   * Adds its checks, or the input that it lacks; neither where it does not apply. One that the search
   * for the pile has met, and that needs no row, returns its ratio.
   */
  answer(pile: FinishedPile, report: Report, findings: Findings): number | void;
}
