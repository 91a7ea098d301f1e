import { designWall } from '../design';
import { pileCountOf } from '../design/choose-section';
import { CHECKS } from '../design/ohio/trial';
import { NoSolutionError, ShoringError } from '../model/errors';
import { passes, ratioOf, type Report } from '../model/report';
import type { Wall } from '../model/wall';

/** What searches and schedules keep of a design. It holds no diagram, so thousands are cheap. */
export interface Outcome {
  wall: Wall;
  /** "OK", or "NG: " and what fails. */
  status: string;
  /** The names of the checks that fail, and the failures that have no ratio. */
  faults: readonly string[];
  section: string;
  /** lb/ft of one pile, or of an adjacent pair. */
  weight: number;
  length: number;
  /** Inches; none for a driven pile. */
  holeDiameter: number | undefined;
  lagging: string;
  /** Inches; 0 without lagging. */
  laggingThickness: number;
  /** Feet of each tieback, strut or raker, where the design knows it. */
  supportLengths: readonly (number | undefined)[];
  /** lb along each. */
  supportLoads: readonly number[];
  governingCheck: string;
  ratio: number;
  warnings: readonly string[];
}

/** A pile cut to its length or its hole is near 1.00 in these, which says nothing of its strength. */
const FITTED_CHECKS: readonly string[] = [
  'Embedment',
  'Pile fit',
  CHECKS.cover,
  CHECKS.leastEmbedment,
];

/** The report of `designWall`, or the error with which it refuses the wall. */
export function tryReport(wall: Wall, warnings?: readonly string[]): Report | ShoringError {
  try {
    return designWall(wall, warnings).report;
  } catch (error) {
    if (error instanceof ShoringError) return error;
    throw error;
  }
}

export function tryDesign(wall: Wall): Outcome | ShoringError {
  const report = tryReport(wall);
  if (report instanceof ShoringError) return report;
  const [weight, length] = [report.findNumber('Section weight'), report.findNumber('Pile length')];
  const checks = report.checksByRatio();
  const governing = checks.find(({ name }) => !FITTED_CHECKS.includes(name)) ?? checks[0];
  if (!weight || !length || !governing) return new NoSolutionError('The design gave no pile.');
  return {
    wall,
    status: report.status(),
    faults: [...report.failures, ...checks.filter((c) => !passes(c)).map((c) => c.name)],
    section: String(report.find('Section')),
    weight: pileCountOf(wall) * weight,
    length,
    holeDiameter: report.findNumber('Shaft diameter') ?? wall.holeDiameter,
    lagging: String(report.find('Lagging')),
    laggingThickness: report.findNumber('Lagging thickness') ?? 0,
    supportLengths: [...wall.supports]
      .sort((a, b) => a.depth - b.depth)
      .map((support, i) => report.findNumber(`Support ${i + 1} length`) ?? support.length),
    supportLoads: wall.supports.map(
      (_, i) => report.findNumber(`Support ${i + 1} axial load`) ?? 0,
    ),
    governingCheck: governing.name,
    ratio: ratioOf(governing),
    warnings: report.warnings,
  };
}

export type Attempt = ReturnType<typeof tryDesign>;

export const isSolved = (attempt: Attempt): attempt is Outcome =>
  !(attempt instanceof ShoringError);

export const isOk = (attempt: Attempt): boolean => isSolved(attempt) && attempt.status === 'OK';

/** The status of a design, or why there is none. Anything but a pass begins with "NG: ". */
export const statusOf = (attempt: Attempt): string =>
  isSolved(attempt) ? attempt.status : `NG: ${attempt.message}`;
