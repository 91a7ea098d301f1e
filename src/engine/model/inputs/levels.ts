/**
 * Levels as a survey or a boring log gives them, in feet. Reading a wall turns them into the depths
 * and thicknesses that it is designed on.
 */
export interface LevelInputs {
  topElevation?: number;
  waterTable?: number;
  waterElevation?: number;
  frontWaterElevation?: number;
}

export interface LogColumns {
  top?: number;
  bottom?: number;
  topElevation?: number;
  bottomElevation?: number;
  /** These three are carried for the reader, and nothing is worked out from them. */
  uscs?: string;

  dryWeight?: number;
  description?: string;
}

export interface SupportLevel {
  elevation?: number;
}

/** Feet. What is left of a layer that lies wholly above the wall, so that the others keep their numbers. */
export const SLIVER = 1e-7;
