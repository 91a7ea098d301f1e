import { compareLagging, type LaggingComparison } from '../members/lagging';
import type { LaggingLoad } from '../members/lagging/bay';
import { designLagging, type LaggingResult } from '../members/lagging/design';
import { designPressures } from '../methods/apparent/ground-envelope';
import { traitsOf } from '../model/methods';
import { Report } from '../model/report';
import type { Wall } from '../model/wall';
import { buildGround, type Ground } from '../soil/ground';
import { greaterOf } from '../statics/diagram';
import { underCode } from './cases/code';
import type { CasePile } from './cases/describe';
import { inWorstCase } from './cases/worst-case';
import type { Solution } from './result';

/** What the lagging holds. Under an envelope, the greater of it and the active pressure at each depth. */
export function laggingLoad(wall: Wall, ground: Ground): LaggingLoad {
  const { retained } = ground;
  if (!traitsOf(wall).hasEnvelope) return retained;
  const onPiles = designPressures(wall, ground).soil;
  return { ...retained, soil: greaterOf(retained.soil, onPiles), onPiles };
}

/** The ground of one load case under the greatest pressures of all, depth by depth. */
function underAll(own: LaggingLoad, loads: readonly LaggingLoad[]): LaggingLoad {
  const greatest = (part: 'soil' | 'surcharge' | 'seismic' | 'onPiles') =>
    loads.map((load) => load[part] ?? []).reduce(greaterOf);
  return {
    ...own,
    soil: greatest('soil'),
    surcharge: greatest('surcharge'),
    seismic: greatest('seismic'),
    onPiles: own.onPiles && greatest('onPiles'),
  };
}

/** The lagging of the case that needs the most. Each zone may have another, so zones take all at once. */
export function laggingFor(
  wall: Wall,
  cases: readonly CasePile[],
  flangeWidth: number | undefined,
  report: Report,
): LaggingResult | undefined {
  const loaded = cases.map(({ name, built }) => ({
    name,
    load: laggingLoad(cases.length > 1 ? built.wall : wall, built.ground),
  }));
  const design = ({ load }: { load: LaggingLoad }, into: Report) =>
    designLagging(wall, load, flangeWidth, into);
  const isZoned = cases.length > 1 && design(loaded[0]!, new Report(wall.units))?.zones;
  const loads = loaded.map(({ load }) => load);
  return inWorstCase(
    isZoned
      ? loads.map((load) => ({
          name: 'The greatest of the load cases',
          load: underAll(load, loads),
        }))
      : loaded,
    report,
    design,
    // Panels of one thickness differ in their bars, so the pressure breaks a tie.
    (found) => (found?.thickness ?? 0) + 1e-9 * (found?.pressure ?? 0),
  );
}

/** Every lagging rule for a wall that has been designed. */
export function laggingRulesOf(typed: Wall, { lagging }: Solution): LaggingComparison[] {
  const wall = underCode(typed);
  return lagging
    ? compareLagging(wall, laggingLoad(wall, buildGround(wall)), lagging.flangeWidth)
    : [];
}
