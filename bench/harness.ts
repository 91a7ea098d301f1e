import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { runInThisContext } from 'node:vm';

export interface BenchCase {
  name: string;
  /** The most that one run should take, in milliseconds. */
  target?: number;
  /** Whether it is also timed just after loading, and the most that its first run should take. */
  cold?: { target?: number };
  run(): unknown;
}

type Associated = (...args: unknown[]) => unknown;

function loadBundle(): Map<string, Associated> {
  const functions = new Map<string, Associated>();
  const CustomFunctions = {
    associate: (id: string, run: Associated) => functions.set(id, run),
    ErrorCode: {},
    Error: class extends Error {
      constructor(_code: unknown, message: string) {
        super(message);
      }
    },
  };
  Object.assign(globalThis, { CustomFunctions });
  runInThisContext(readFileSync('dist/functions.js', 'utf8'), { filename: 'dist/functions.js' });
  return functions;
}

const loadStart = performance.now();
const bundle = loadBundle();
export const LOAD_MS = performance.now() - loadStart;

/** With Excel's invocation object, a search or a sweep runs in slices and gives a promise. */
let givesInvocation = false;

/** Calls a function of the built bundle: reading, solving and the result guard. */
export function call(id: string, ...args: unknown[]): unknown {
  if (givesInvocation) args.push({ functionName: id });
  return bundle.get(id)!(...args);
}

const medianOf = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1]!;

const WARM_UP_MS = 3000;
const BATCH_MS = 60;
const BATCHES = 7;

function meanOver(run: () => unknown, milliseconds: number): number {
  const start = performance.now();
  for (let count = 1; ; count++) {
    run();
    const elapsed = performance.now() - start;
    if (elapsed >= milliseconds) return elapsed / count;
  }
}

/** Milliseconds for one run: the median of several batches, after a warm-up. */
export function timeOf(run: () => unknown): number {
  meanOver(run, WARM_UP_MS);
  return medianOf(Array.from({ length: BATCHES }, () => meanOver(run, BATCH_MS)));
}

/** Milliseconds to load the bundle, for the first run, and for each of the twenty after it. */
export type ColdTimes = Record<'load' | 'first' | 'nextTwenty', number>;

const COLD_STARTS = 5;

/** The medians of several new processes, in which nothing has been compiled. */
export function coldTimesOf(name: string): ColdTimes {
  const args = [...process.execArgv, 'bench/cold.ts', name];
  const starts = Array.from(
    { length: COLD_STARTS },
    () => JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as ColdTimes,
  );
  const of = (key: keyof ColdTimes) => medianOf(starts.map((times) => times[key]));
  return { load: of('load'), first: of('first'), nextTwenty: of('nextTwenty') };
}

async function holdOf(run: () => unknown): Promise<number> {
  let [longest, last, isDone] = [0, performance.now(), false];
  givesInvocation = true;
  const result = Promise.resolve(run()).finally(() => (isDone = true));
  givesInvocation = false;
  while (!isDone) {
    await new Promise(setImmediate);
    const now = performance.now();
    [longest, last] = [Math.max(longest, now - last), now];
  }
  await result;
  return longest;
}

/** The longest that a run, called as Excel calls it, holds the thread: the median of several runs. */
export async function longestHoldOf(run: () => unknown): Promise<number> {
  const holds: number[] = [];
  for (let i = 0; i < BATCHES; i++) holds.push(await holdOf(run));
  return medianOf(holds);
}

/** Bytes allocated by one run, whether or not they are collected before it ends. */
export function allocationOf(run: () => unknown): number {
  const profiler = new GCProfiler();
  const runs = 5;
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  for (let i = 0; i < runs; i++) run();
  const kept = getHeapStatistics().used_heap_size - before;
  const collected = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) =>
        beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    )
    .reduce((sum, bytes) => sum + bytes, 0);
  return (kept + collected) / runs;
}
