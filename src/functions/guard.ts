import type { Job } from '../engine/explore/job';
import { NoSolutionError, ShoringError } from '../engine/model/errors';
import type { Spill } from '../tables/cells';
import type { CellJob } from './jobs';

export type FunctionResult = Spill[number][number] | Spill;

/** A cell function as the library exports it. Its arguments are checked when it is called. */
export type CellFunction = (...args: never[]) => unknown;

function isPlainValue(value: unknown): value is Spill[number][number] {
  return Number.isFinite(value) || typeof value === 'string' || typeof value === 'boolean';
}

function isSpill(value: unknown): value is Spill {
  if (!Array.isArray(value) || !Array.isArray(value[0]) || value[0].length === 0) return false;
  const width = value[0].length;
  // Array.from turns holes into undefined, which `every` would otherwise pass over.
  return Array.from(value).every(
    (row) => Array.isArray(row) && row.length === width && Array.from(row).every(isPlainValue),
  );
}

/** Excel shows NaN, Infinity or null inside a spill as 0, so none of them may leave a function. */
export function guardResult(result: unknown): FunctionResult {
  if (isPlainValue(result) || isSpill(result)) return result;
  throw new NoSolutionError(
    'The calculation gave no finite result. Check the inputs for extreme values.',
  );
}

function explained(error: unknown): ShoringError {
  if (error instanceof ShoringError) return error;
  const cause = error instanceof Error ? error.message : String(error);
  return new ShoringError(`SHORING could not finish this calculation: ${cause}`);
}

/** The one way every host calls a cell function: a guarded result, or a ShoringError. */
export function callGuarded(cellFunction: CellFunction, args: readonly unknown[]): FunctionResult {
  try {
    // Excel appends an invocation object to the declared arguments.
    return guardResult(cellFunction(...(args.slice(0, cellFunction.length) as never[])));
  } catch (error) {
    throw explained(error);
  }
}

/** `callGuarded` for a function that a host runs in slices. */
export function* guardJob(cellJob: CellJob, args: readonly unknown[]): Job<FunctionResult> {
  try {
    return guardResult(yield* cellJob(...args));
  } catch (error) {
    throw explained(error);
  }
}
