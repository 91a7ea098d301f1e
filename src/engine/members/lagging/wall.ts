import type { LaggingInputs, LaggingRule } from '../../model/inputs/lagging';
import { type Method, traitsOf } from '../../model/methods';
import type { UnitSystem } from '../../model/units';

/** As much of a wall as its lagging depends on. */
export interface LaggedWall extends LaggingInputs {
  spacing: number;
  pileWidth?: number;
  method?: Method;
  service?: string;
  loads: readonly { type: string }[];
  supports: readonly { type: string }[];
  units?: UnitSystem;
  layers?: readonly { unitWeight?: number; saturatedWeight?: number }[];
}

/** A wall whose pile width is its spacing is continuous, and has no lagging. */
export function hasLagging({ lagging, pileWidth = 0, spacing }: LaggedWall): boolean {
  return lagging !== 'None' && !(pileWidth >= spacing * (1 - 1e-9));
}

export function chosenRule(wall: LaggedWall): LaggingRule {
  if (wall.laggingRule) return wall.laggingRule;
  if (wall.lagging === 'Precast') return 'Full pressure';
  return traitsOf(wall).defaults?.laggingRule ?? 'Caltrans';
}

export const isBesideRailroad = (wall: LaggedWall): boolean =>
  wall.loads.some((load) => load.type === 'Railroad');

/** True where a soils report, and not the rule, sets the pressure. The rule still gives the span. */
export const hasReportedPressure = ({ laggingShare, laggingPressure }: LaggedWall): boolean =>
  (laggingShare ?? laggingPressure) !== undefined;

/** As a fraction. A cell that is formatted as a percentage arrives as one already. */
export const shareOf = ({ laggingShare: share }: LaggedWall): number | undefined =>
  share !== undefined && share > 1 ? share / 100 : share;
