/** Overall stability by itself. A wall whose lengths and forces are typed is not designed. */
import { checkStability, restraintOf } from '../checks/stability';
import { joined, type Stability, type StandingWall } from '../checks/stability/analyse';
import { InputError, NoSolutionError } from '../model/errors';
import { followMultiples } from '../model/multiples';
import { Report } from '../model/report';
import type { Support, Wall } from '../model/wall';
import { validateGroundLines } from '../soil/ground-line';
import type { StabilityMethod } from '../soil/stability/equilibrium';
import { designWall } from '.';
import { underCode } from './cases/code';
import { loadCasesOf } from './cases/load-cases';
import { inWorstCase } from './cases/worst-case';
import { lengthening } from './lengthen';
import { cutBefore } from './situations';
import { validateWall } from './validate';

export interface StabilityAlone {
  wall: Wall;
  embedment: number;
  report: Report;
  stability: Stability;
}

const isTyped = ({ type, stabilityForce, unbondedLength, bondLength }: Support) =>
  type === 'Raker' ||
  (stabilityForce !== undefined &&
    (type === 'Strut' || (unbondedLength !== undefined && bondLength !== undefined)));

function standingWallOf(wall: Wall): StandingWall {
  const { embedment, supports } = wall;
  const earlier = (wall.checkStages === 'No' ? [] : supports)
    .map((support, count) => ({
      wall: { ...wall, supports: supports.slice(0, count) },
      excavation: cutBefore(wall, support),
    }))
    .filter(({ excavation }) => excavation > 0)
    .map((each, i) => ({ ...each, stage: i + 1 }));
  if (embedment !== undefined && supports.every(isTyped)) {
    validateWall(wall);
    validateGroundLines(wall);
    return {
      wall,
      embedment,
      earlier,
      restraints: supports.map((each) => restraintOf(wall, each)),
    };
  }
  try {
    const { pile, supports: built } = designWall({ ...wall, overallStability: 'No' });
    const restraints = built.map(({ horizontalLoad, unbondedLength, bondLength }, i) => ({
      ...restraintOf(wall, supports[i]!, horizontalLoad),
      unbondedLength,
      bondLength,
    }));
    const { embedment, theoreticalEmbedment } = pile;
    return { wall, embedment, theoreticalEmbedment, earlier, restraints };
  } catch (error) {
    if (!(error instanceof NoSolutionError)) throw error;
    const more = supports.length > 0 ? ", and each support's Stability force and lengths" : '';
    throw new NoSolutionError(
      `${error.message} For its overall stability alone, give an Embedment${more}.`,
    );
  }
}

/** In each load case that has ground of its own. Load factors do not enter. */
function checkEveryCase(standing: StandingWall, method: StabilityMethod, report: Report) {
  const cases = loadCasesOf(standing.wall).filter(
    ({ wall }, i, all) => all.findIndex((other) => other.wall === wall) === i,
  );
  let found: Stability | undefined;
  inWorstCase(cases, report, ({ wall, isStaged }, into) => {
    const earlier = (isStaged ? standing.earlier : []).map((stage) => ({
      ...stage,
      wall: { ...wall, supports: stage.wall.supports },
    }));
    found = joined(found, checkStability({ ...standing, wall, earlier }, method, into));
  });
  return found;
}

export function stabilityAlone(typed: Wall, method: StabilityMethod): StabilityAlone {
  const followed = followMultiples(typed);
  const wall = { ...followed, supports: [...followed.supports].sort((a, b) => a.depth - b.depth) };
  const standing = { ...standingWallOf(wall), wall: underCode(wall) };
  const report = new Report(wall.units);
  const stability = checkEveryCase(standing, method, report);
  const [lack] = report.unchecked.filter(({ name }) => name === 'Overall stability');
  if (lack) throw new InputError(`Overall stability needs ${lack.needs}.`);
  const { embedment, restraints } = standing;
  report.remedyBy(() =>
    lengthening(
      wall,
      { embedment, unbonded: restraints.map((each) => each.unbondedLength) },
      (longer) => {
        const trial = new Report(wall.units);
        const changed = restraints.map((each, i) => ({
          ...each,
          unbondedLength: longer.supports[i]!.unbondedLength ?? each.unbondedLength,
        }));
        const lengths = { embedment: longer.embedment ?? embedment, restraints: changed };
        return !!checkEveryCase({ ...standing, ...lengths }, method, trial) && trial.isOk;
      },
    ),
  );
  return { wall, embedment, report, stability: stability! };
}
