/** Every state that a wall must stand in: each stage of digging, under each set of loads. */
import type { Situation } from '../methods/forces';
import { InputError, NoSolutionError } from '../model/errors';
import { formatQuantity } from '../model/units';
import type { Support, Wall } from '../model/wall';
import { loadedGround } from '../soil/loaded-ground';
import { absentSets, nameLoads, removableLoads, without } from './absent-loads';

/** Feet. A support goes in once the cut is below it by the over-excavation (GEC 4, §5.4.1). */
export const cutBefore = (wall: Wall, { depth }: Support): number =>
  Math.min(wall.height, depth + wall.overExcavation);

/** Runs the work of one situation, and names that situation in any failure. */
export function inSituation<Found>(
  { wall, isFinished, absent }: Omit<Situation, 'ground'>,
  excavation: number,
  work: () => Found,
): Found {
  if (isFinished && absent.length === 0) return work();
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof NoSolutionError)) throw error;
    const depth = formatQuantity(excavation, 'length', wall.units);
    const dug = `Dug to ${depth}, before support ${wall.supports.length + 1} is in`;
    const off = absent.length > 0 ? `without ${nameLoads(absent)}, not marked Permanent` : '';
    const message = `${isFinished ? `Tried ${off}` : off ? `${dug}, and ${off}` : dug}: ${error.message}`;
    throw error instanceof InputError
      ? new InputError(message, error.location)
      : new NoSolutionError(message);
  }
}

/** The finished wall under all its loads is first, so that its faults are the ones reported. */
export function situationsOf(wall: Wall): Situation[] {
  const isStaged = wall.checkStages !== 'No';
  const ground = loadedGround(wall);
  const earlier: Situation[] = [];
  for (const [count, support] of (isStaged ? wall.supports : []).entries()) {
    const excavation = cutBefore(wall, support);
    if (excavation === 0) continue;
    const staged = { ...wall, supports: wall.supports.slice(0, count) };
    const stage = { wall: staged, stage: earlier.length + 1, isFinished: false, absent: [] };
    earlier.push({
      ...stage,
      ground: inSituation(stage, excavation, () => loadedGround(wall, excavation)),
    });
  }
  const stages = [
    { wall, ground, stage: earlier.length + 1, isFinished: true, absent: [] },
    ...earlier,
  ];
  const removable = wall.supports.length > 0 ? removableLoads(wall, ground) : [];
  const lightened = stages.flatMap((stage) => {
    const excavation = stage.ground.retained.height;
    return absentSets(stage.wall, excavation, removable).map((absent) => {
      const unloaded = { ...stage.wall, loads: without(wall.loads, absent) };
      return { ...stage, absent, wall: unloaded, ground: loadedGround(unloaded, excavation) };
    });
  });
  return [...stages, ...lightened];
}
