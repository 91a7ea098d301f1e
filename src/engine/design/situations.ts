/** Every state that a wall must stand in: each stage of digging, in each load case, under each set of loads. */
import type { Situation } from '../methods/forces';
import type { LoadCase } from '../model/design-code';
import { InputError, NoSolutionError } from '../model/errors';
import { formatQuantity } from '../model/units';
import type { Support, Wall } from '../model/wall';
import { buildGround } from '../soil/ground';
import { absentSets, nameLoads, removableLoads, without } from './absent-loads';
import { factored } from './cases/factored';
import { loadCasesOf } from './cases/load-cases';

/** Feet. A support goes in once the cut is below it by the over-excavation (GEC 4, §5.4.1). */
export const cutBefore = (wall: Wall, { depth }: Support): number =>
  Math.min(wall.height, depth + wall.overExcavation);

/** Runs the work of one situation, and names that situation in any failure. */
export function inSituation<Found>(
  { wall, isFinished, absent, loadCase }: Omit<Situation, 'ground'>,
  excavation: number,
  work: () => Found,
): Found {
  if (isFinished && absent.length === 0 && !loadCase) return work();
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof NoSolutionError)) throw error;
    const depth = formatQuantity(excavation, 'length', wall.units);
    const dug = `Dug to ${depth}, before support ${wall.supports.length + 1} is in`;
    const off = absent.length > 0 ? `without ${nameLoads(absent)}, not marked Permanent` : '';
    const when = isFinished ? off && `Tried ${off}` : off ? `${dug}, and ${off}` : dug;
    const message = [loadCase?.name, when, error.message].filter(Boolean).join(': ');
    throw error instanceof InputError
      ? new InputError(message, error.location)
      : new NoSolutionError(message);
  }
}

/** With no load factors. The finished wall under all its loads is first. */
function stagesIn(wall: Wall, loadCase?: LoadCase): Situation[] {
  const isStaged = wall.checkStages !== 'No';
  const ground = inSituation(
    { wall, loadCase, stage: 1, isFinished: true, absent: [] },
    wall.height,
    () => buildGround(wall),
  );
  const earlier: Situation[] = [];
  let finished = 1;
  for (const [count, support] of (isStaged ? wall.supports : []).entries()) {
    const excavation = cutBefore(wall, support);
    if (excavation === 0) continue;
    finished++;
    if (loadCase?.isStaged === false) continue;
    const staged = { ...wall, supports: wall.supports.slice(0, count) };
    const stage = {
      wall: staged,
      stage: earlier.length + 1,
      isFinished: false,
      absent: [],
      loadCase,
    };
    earlier.push({
      ...stage,
      ground: inSituation(stage, excavation, () => buildGround(wall, excavation)),
    });
  }
  const stages = [
    { wall, ground, stage: finished, isFinished: true, absent: [], loadCase },
    ...earlier,
  ];
  const removable = wall.supports.length > 0 ? removableLoads(wall, ground) : [];
  const lightened = stages.flatMap((stage) => {
    const excavation = stage.ground.retained.height;
    return absentSets(stage.wall, excavation, removable).map((absent) => {
      const unloaded = { ...stage.wall, loads: without(wall.loads, absent) };
      return { ...stage, absent, wall: unloaded, ground: buildGround(unloaded, excavation) };
    });
  });
  return [...stages, ...lightened];
}

/** The finished wall under all its loads, with no factors, is first, so that its faults are the ones reported. */
export function situationsOf(wall: Wall): Situation[] {
  const cases = loadCasesOf(wall);
  if (cases.length === 1) return stagesIn(wall);
  const nominal = new Map<Wall, Situation[]>();
  const situations = cases.flatMap((loadCase) => {
    const stages = nominal.get(loadCase.wall) ?? stagesIn(loadCase.wall, loadCase);
    nominal.set(loadCase.wall, stages);
    const { factors } = loadCase;
    return factors ? stages.map((stage) => factored({ ...stage, loadCase }, factors)) : stages;
  });
  // A Seismic load that a case leaves off is not one that the user left blank.
  for (const [{ loads }, [finished]] of nominal) {
    if (loads.some(({ type }, row) => type !== wall.loads[row]!.type))
      finished!.ground.surcharge.warnings.length = 0;
  }
  return situations;
}
