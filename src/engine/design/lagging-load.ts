import { compareLagging, type LaggingComparison } from '../members/lagging';
import type { LaggingLoad } from '../members/lagging/bay';
import { designPressures } from '../methods/apparent/ground-envelope';
import { traitsOf } from '../model/methods';
import type { Wall } from '../model/wall';
import type { Ground } from '../soil/ground';
import { loadedGround } from '../soil/loaded-ground';
import { greaterOf } from '../statics/diagram';
import type { Solution } from './result';

/** What the lagging holds. Under an envelope, the greater of it and the active pressure at each depth. */
export function laggingLoad(wall: Wall, ground: Ground): LaggingLoad {
  const { retained } = ground;
  if (!traitsOf(wall).hasEnvelope) return retained;
  const onPiles = designPressures(wall, ground).soil;
  return { ...retained, soil: greaterOf(retained.soil, onPiles), onPiles };
}

/** Every lagging rule for a wall that has been designed. */
export function laggingRulesOf(wall: Wall, { lagging }: Solution): LaggingComparison[] {
  return lagging
    ? compareLagging(wall, laggingLoad(wall, loadedGround(wall)), lagging.flangeWidth)
    : [];
}
