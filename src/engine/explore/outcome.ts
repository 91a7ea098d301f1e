import { designWall } from '../design';
import type { WallDesign } from '../design/result';
import { ShoringError } from '../model/errors';
import { passes, ratioOf, type Report } from '../model/report';
import { pileCountOf, type Wall } from '../model/wall';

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

/** The report of `designWall`, or the error with which it refuses the wall. */
export function tryReport(wall: Wall, warnings?: readonly string[]): Report | ShoringError {
  const design = attempt(wall, warnings);
  return design instanceof ShoringError ? design : design.report;
}

function attempt(wall: Wall, warnings?: readonly string[]): WallDesign | ShoringError {
  try {
    return designWall(wall, warnings);
  } catch (error) {
    if (error instanceof ShoringError) return error;
    throw error;
  }
}

export function tryDesign(wall: Wall): Outcome | ShoringError {
  const design = attempt(wall);
  if (design instanceof ShoringError) return design;
  const { report, pile, section, lagging, supports } = design;
  const checks = report.checksByRatio();
  const governing = checks.find(({ isFit }) => !isFit) ?? checks[0]!;
  return {
    wall,
    status: report.verdict(),
    faults: [...report.failures, ...checks.filter((c) => !passes(c)).map((c) => c.name)],
    section: section.name,
    weight: pileCountOf(wall) * section.weight,
    length: wall.height + pile.embedment,
    holeDiameter: pile.holeDiameter,
    lagging: lagging?.description ?? 'None',
    laggingThickness: lagging?.thickness ?? 0,
    supportLengths: supports.map(({ length }) => length),
    supportLoads: supports.map(({ axialLoad }) => axialLoad),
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
