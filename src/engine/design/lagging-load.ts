import type { Retained } from '../model/analysis';
import { designPressures } from '../methods/apparent/ground-envelope';
import { compareLagging, type LaggingComparison } from '../members/lagging';
import type { Report } from '../model/report';
import { buildGround, type Ground } from '../soil/ground';
import { type Diagram, flatten, positivePart, scale } from '../statics/diagram';
import type { Wall } from '../model/wall';

function greaterOf(first: Diagram, second: Diagram): Diagram {
  return [...first, ...flatten([...second, ...scale(first, -1)]).flatMap(positivePart)];
}

/** What the lagging holds. Under an envelope, the greater of it and the active pressure at each depth. */
export function laggingLoad(wall: Wall, ground: Ground): Retained {
  const { retained } = ground;
  if (wall.method !== 'Apparent pressure') return retained;
  return { ...retained, soil: greaterOf(retained.soil, designPressures(wall, ground).soil) };
}

/** Every lagging rule for a wall that has been designed. */
export function laggingRulesOf(wall: Wall, report: Report): LaggingComparison[] {
  const flange = report.find('Flange width');
  return compareLagging(
    wall,
    laggingLoad(wall, buildGround(wall)),
    typeof flange === 'number' ? flange : undefined,
  );
}
