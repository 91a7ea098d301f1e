import type { Method } from '../model/methods';
import { movesOnSprings, type Wall } from '../model/wall';

/** A long calculation. It yields the fraction done after each design, so a caller can pause or drop it. */
export type Job<Result> = Generator<number, Result, void>;

export function finish<Result>(job: Job<Result>): Result {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}

/** A job as the part of a larger one that runs from one fraction to another. */
export function* between<Result>(from: number, to: number, job: Job<Result>): Job<Result> {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

/** The steps of a job for several callers. Once it has ended, each gets its result or its error. */
export function sharedSteps<Result>(job: Job<Result>): () => IteratorResult<number, Result> {
  let end: IteratorReturnResult<Result> | undefined;
  let failure: { error: unknown } | undefined;
  return () => {
    if (failure) throw failure.error;
    try {
      const step = end ?? job.next();
      if (step.done) end = step;
      return step;
    } catch (error) {
      failure = { error };
      throw error;
    }
  };
}

/** `map` over a list so long that a caller may need to pause in it, at a fixed fraction done. */
export function* mapJob<Item, Result>(
  items: readonly Item[],
  done: number,
  convert: (item: Item) => Result,
): Job<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    results.push(convert(item));
    yield done;
  }
  return results;
}

const METHOD_EFFORT: Partial<Record<Method, number>> = { Chouery: 4, 'p-y': 50, Springs: 60 };
const STABILITY_EFFORT = { No: 0, Bishop: 4, Spencer: 12 };
const CURVED_LOADS: readonly string[] = ['Strip', 'Line', 'Point', 'Railroad'];

/** Roughly how many plain cantilevers could be designed in the time that this wall takes. */
export function effortOf(wall: Wall): number {
  const { layers, loads, supports, overallStability } = wall;
  const method = movesOnSprings(wall) ? 'Springs' : wall.method;
  const curved = loads.filter((load) => CURVED_LOADS.includes(load.type)).length;
  const stages = 1 + supports.length;
  const ground = 1 + 2 * curved + Math.floor((layers.length + loads.length) / 8);
  return ((METHOD_EFFORT[method] ?? 1) + STABILITY_EFFORT[overallStability]) * stages * ground;
}
