import type { BuiltPile } from '../checks/limit-state';
import type { LaggingResult } from '../members/lagging/design';
import type { Situation } from '../methods/forces';
import { Report } from '../model/report';
import type { Support } from '../model/wall';
import type { CasePile } from './cases/describe';
import type { PileFigures, WallDesign } from './result';

/** A pile that a search has chosen, or the one that the wall names, with the forces on it. */
export interface SizedPile extends Pick<
  WallDesign,
  'section' | 'stages' | 'profile' | 'forces' | 'views'
> {
  figures: PileFigures;
  built: BuiltPile;
  /** With the lock-off loads that the forces are for, where they depend on those. */
  supports?: readonly Support[];
  /** Where the supports are sized for more than they are expected to carry. */
  expectedSupportLoads?: readonly number[];
  /** Where there are several load cases, `built` and then the pile in the ground of each other one. */
  cases?: readonly CasePile[];
  /** The name of the situation that loads each support most. */
  supportCases?: readonly string[];
  describeSize(report: Report): void;
  describeForces(report: Report): void;
  /** Adds the section, its checks, and why no section would do. */
  describeSteel(report: Report): void;
  /** Adds what follows from the whole design, such as pay quantities. */
  describePlans?(report: Report, lagging?: LaggingResult): void;
}

/** The finished wall under all its loads is the first situation. */
export type Sizer = (situations: readonly Situation[]) => SizedPile;
