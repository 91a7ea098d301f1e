/** A slip that passes under the pile and behind its anchors. */
import { cosDeg } from '../../model/angles';
import { InputError } from '../../model/errors';
import { Report } from '../../model/report';
import type { Support, Wall } from '../../model/wall';
import type { StabilityMethod } from '../../soil/stability/equilibrium';
import { lackOfStrength, type Restraint } from '../../soil/stability/wall-slope';
import type { FinishedPile, LimitState } from '../limit-state';
import { analyseStability, joined, type Stability, type StandingWall } from './analyse';
import { describeStability } from './describe';

/** A support with what is typed of it. `horizontal` is its design load on one pile. */
export function restraintOf(wall: Wall, support: Support, horizontal = 0): Restraint {
  const { type, depth, angle, stabilityForce, unbondedLength, bondLength } = support;
  const force =
    stabilityForce === undefined
      ? Math.max(0, horizontal) / cosDeg(angle) / wall.spacing
      : stabilityForce / (wall.supportSpacing ?? wall.spacing);
  return { type, depth, angle, force, unbondedLength, bondLength };
}

function standingWallOf(pile: FinishedPile): StandingWall {
  const { wall, supportLoads, embedment, situations } = pile;
  const hasTiebacks = wall.supports.some(({ type }) => type === 'Tieback');
  // Only their lengths are wanted here. The supports are reported in their own turn.
  const built = hasTiebacks ? pile.supportsInto(new Report(wall.units)) : [];
  return {
    wall,
    embedment,
    theoreticalEmbedment: pile.theoreticalEmbedment,
    restraints: wall.supports.map((support, i) => ({
      ...restraintOf(wall, support, supportLoads[i]),
      unbondedLength: built[i]?.unbondedLength,
      bondLength: built[i]?.bondLength,
    })),
    earlier: situations
      .filter(({ isFinished, absent }) => !isFinished && absent.length === 0)
      .map(({ wall, ground, stage }) => ({ wall, stage, excavation: ground.retained.height })),
  };
}

/** Adds the checks to the report. None where the layers lack their strength, which the report then says. */
export function checkStability(
  standing: StandingWall,
  method: StabilityMethod,
  report: Report,
): Stability | undefined {
  const { wall, embedment } = standing;
  if (wall.firmDepth !== undefined && wall.firmDepth < wall.height) {
    throw new InputError(
      `Firm depth is ${report.show(wall.firmDepth, 'length')}, above the excavation (${report.show(wall.height, 'length')}). It is measured from the top of the wall.`,
      { table: 'inputs', label: 'Firm depth' },
    );
  }
  const lack = lackOfStrength(wall, wall.height + embedment);
  if (lack) return void report.leaveUnchecked('Overall stability', lack);
  const stability = analyseStability(standing, method);
  describeStability(wall, stability, report);
  return stability;
}

export const overallStability: LimitState = {
  name: 'Overall stability',
  answer(pile, report, findings) {
    const method = pile.wall.overallStability;
    if (method === 'No')
      report.leaveUnchecked('Overall stability', 'Overall stability set to Bishop or Spencer');
    else
      findings.stability = joined(
        findings.stability,
        checkStability(standingWallOf(pile), method, report),
      );
  },
};
