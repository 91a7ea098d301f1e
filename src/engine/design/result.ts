/** A designed wall as data. Feet, lb and ft-lb, for one pile; sizes of members in inches. */
import type { Findings } from '../checks/limit-state';
import type { LaggingResult } from '../members/lagging/design';
import type { Section } from '../members/sections/section';
import type { SupportResult } from '../members/supports/result';
import type { ForceRow, ProfilePoint } from '../model/pile';
import { Report } from '../model/report';
import type { FacingResult } from '../members/facing';

/** The greatest forces of one stage of digging. */
export interface StageResult {
  excavation: number;
  moment: number;
  shear: number;
  /** The depth of tip that the stage needs, with its safety. */
  tip: number;
  /** Horizontal, for the supports in place. */
  supportLoads: readonly number[];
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
}

export interface WallDesign extends Solution {
  section: Section;
  facing?: FacingResult;
  /** In the order of digging. */
  stages: readonly StageResult[];
  limitStates: readonly LimitAnswer[];
}
