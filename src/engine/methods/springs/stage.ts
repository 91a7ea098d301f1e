/** One stage of a wall on springs, as forces at the points of its mesh: lb and ft, for one pile. */
import type { Lumped } from './mesh';

/** The soil's push on one face: at rest, and the least and the most that it can be. */
export interface Face {
  rest: Lumped;
  active: Lumped;
  passive: Lumped;
}

export interface StageGround {
  excavation: number;
  behind: Face;
  /** Nothing above the excavation. */
  front: Face;
  /** What acts however the pile moves, such as water. Positive toward the excavation. */
  load: Lumped;
  /** ft²: what the spring modulus acts on. */
  area: Lumped;
}

export interface SpringStage {
  ground: StageGround;
  /** For each support. */
  inPlace: readonly boolean[];
}

/** The horizontal share of a support that one pile has. */
export interface SupportSpring {
  point: number;
  /** lb/ft. */
  stiffness: number;
  /** lb. Above 0, the support is a plain force during the stage that installs it. */
  lockOff: number;
}

/** A support that is being stressed in this stage, and so has a force but no stiffness. */
export const isJacked = (
  stages: readonly SpringStage[],
  stage: number,
  { lockOff }: SupportSpring,
  index: number,
): boolean => lockOff > 0 && stages[stage]!.inPlace[index]! && !stages[stage - 1]?.inPlace[index];
