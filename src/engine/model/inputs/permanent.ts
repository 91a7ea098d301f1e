/** What a wall that stays may add. src/tables/fields/permanent.ts describes each input. */
import type { PANEL_BARS } from './lagging';

export const FACINGS = ['None', 'On piles', 'On footing'] as const;

/** Inches and psi. */
export interface FacingInputs {
  facing: (typeof FACINGS)[number];
  facingThickness: number;
  facingFc: number;
  facingCover: number;
  facingBar: (typeof PANEL_BARS)[number];
  facingBarSpacing?: number;
  studDiameter: number;
  studLength: number;
  studSpacing?: number;
}

export interface PermanentInputs extends FacingInputs {
  /** Inches lost from each face of the pile. */
  corrosionAllowance?: number;
  /** psi, of the concrete that encases the buried pile. Without it, the steel acts alone. */
  compositeFc?: number;
}

/** pcf. */
export const CONCRETE_WEIGHT = 150;

type FacedWall = FacingInputs & { height: number; spacing: number; deadLoad: number };

/** lb on one pile. */
export const facingWeightOf = (wall: FacedWall): number =>
  wall.facing === 'On piles'
    ? CONCRETE_WEIGHT * (wall.facingThickness / 12) * wall.spacing * wall.height
    : 0;

/** lb on one pile of the finished wall: the Dead load, and a facing that hangs on it. */
export const deadLoadOf = (wall: FacedWall): number => wall.deadLoad + facingWeightOf(wall);
