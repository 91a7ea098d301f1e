/** A designed wall as data. Feet, lb and ft-lb, for one pile; sizes of members in inches. */
import type { Findings } from '../checks/limit-state';
import type { LaggingResult } from '../members/lagging/design';
import type { Section } from '../members/sections/section';
import type { SupportResult } from '../members/supports/result';
import type { ForceRow, ProfilePoint } from '../model/pile';
import { Report } from '../model/report';
import type { FacingResult } from '../members/facing';
import type { SupportGeometry } from '../model/wall';

/** The greatest forces of one stage of digging. */
export interface StageResult {
  excavation: number;
  moment: number;
  shear: number;
  /** The depth of tip that the stage needs, with its safety. */
  tip: number;
  /** Horizontal, down to the lowest support in place; 0 for one above it that is not. */
  supportLoads: readonly number[];
  /** How many are in place, where one may have been taken out. */
  supportCount?: number;
}

/** lb/ft on one face of the pile, between its limits. */
export interface FacePressure {
  active: number;
  actual: number;
  passive: number;
}

export interface FacePoint {
  depth: number;
  behind: FacePressure;
  front: FacePressure;
}

/** One stage, to be drawn. */
export interface StageView {
  name: string;
  /** How it differs from the wall as typed, such as "without load 2". */
  basis?: string;
  excavation: number;
  supports: readonly SupportGeometry[];
  /** It has the design's greatest moment. */
  governs: boolean;
  profile(count: number): ProfilePoint[];
  /** Where the soil is on springs. */
  faces?(): FacePoint[];
}

/** What a drawing or a summary needs of a pile, which the PDH sheet has too. */
export interface PileFigures {
  sectionName: string;
  /** None for a driven pile. */
  holeDiameter?: number;
  theoreticalEmbedment: number;
  embedment: number;
  maxMoment: number;
  maxShear: number;
  maxDeflection: number;
  /** How the forces are found, where they are not plain service forces; and the deflection. */
  forceBasis?: string;
  deflectionBasis?: string;
  /** What the diagrams show, where that is not simply the finished wall. */
  diagramBasis?: string;
}

export type LimitAnswer = { name: string } & (
  | { state: 'checked'; isOk: boolean; ratio?: number }
  | { state: 'not checked'; needs: string }
  | { state: 'does not apply' }
);

export interface Solution extends Findings {
  /** The results under their labels, with the checks, warnings and steps. */
  report: Report;
  pile: PileFigures;
  /** In order of depth. */
  supports: readonly SupportResult[];
  lagging?: LaggingResult;
  /** From head to tip, with two points at a step. `count` is about how many points to give. */
  profile(count: number): ProfilePoint[];
  /** The forces that balance, or none for a method that is not one of limit equilibrium. */
  forces(): ForceRow[];
  /** In the order of building, for a method that has stages. */
  views?(): StageView[];
}

export interface WallDesign extends Solution {
  section: Section;
  facing?: FacingResult;
  /** In the order of digging. */
  stages: readonly StageResult[];
  limitStates: readonly LimitAnswer[];
}
