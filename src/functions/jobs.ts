/**
 * The functions that make many designs, as jobs with the same arguments. The library runs one to its
 * end at once; Excel and the workbench run it in slices.
 */
import type { Job } from '../engine/explore/job';
import type { Spill } from '../tables/cells';
import { cellLineJob, quantitiesSpill, scheduleSpill } from '../tables/explore/line';
import { spillOrReason } from '../tables/explore/reason';
import { searchJob, searchSpill } from '../tables/explore/search';
import { solutionSpill, solveJob } from '../tables/explore/solve';
import { gridJob, sweepJob } from '../tables/explore/sweep';

export type CellJob = (...args: unknown[]) => Job<Spill>;

/** The last arguments of every job but a wall line's: the wall, with `asText` among its ranges. */
function wallOf([inputs, layers, loads, supports, asText, ground, stages]: unknown[]) {
  return { ranges: { inputs, layers, loads, supports, ground, stages }, asText };
}

function inCell<Result>(job: Job<Result>, spillOf: (result: Result) => Spill, asText: unknown) {
  return spillOrReason(asText, job, spillOf);
}

const lineJobOf =
  (spillOf: typeof quantitiesSpill): CellJob =>
  (stations, inputs, layers, loads, supports, options, asText, ground, stages) =>
    inCell(
      cellLineJob({ stations, inputs, layers, loads, supports, ground, stages, options }),
      spillOf,
      asText,
    );

const asItIs = (spill: Spill) => spill;

export const CELL_JOBS = {
  CHEAPEST(search, ...wall) {
    const { ranges, asText } = wallOf(wall);
    return inCell(searchJob(search, ranges, 'cell'), searchSpill, asText);
  },
  WALL_SCHEDULE: lineJobOf(scheduleSpill),
  WALL_QUANTITIES: lineJobOf(quantitiesSpill),
  SWEEP(input, values, results, ...wall) {
    const { ranges, asText } = wallOf(wall);
    return inCell(sweepJob({ input, values }, results, ranges, 'cell'), asItIs, asText);
  },
  SWEEP_GRID(rowInput, rowValues, columnInput, columnValues, result, ...wall) {
    const { ranges, asText } = wallOf(wall);
    const down = { input: rowInput, values: rowValues };
    const across = { input: columnInput, values: columnValues };
    return inCell(gridJob(down, across, result, ranges, 'cell'), asItIs, asText);
  },
  SOLVE_FOR(input, low, high, result, target, ...wall) {
    const { ranges, asText } = wallOf(wall);
    const question = { input, low, high, result, target };
    return inCell(solveJob(question, ranges, 'cell'), solutionSpill, asText);
  },
} satisfies Record<string, CellJob>;

export const cellJobOf = (id: string): CellJob | undefined =>
  (CELL_JOBS as Record<string, CellJob>)[id];
