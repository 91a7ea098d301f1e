/** Run by `coldTimesOf` in a process of its own: prints how long a case takes just after loading. */
import { DESIGN_CASES } from './design';
import { type ColdTimes, LOAD_MS } from './harness';
import { PY_CASES } from './py';

const { run } = [...DESIGN_CASES, ...PY_CASES].find(({ name }) => name === process.argv[2])!;

function meanOf(runs: number): number {
  const start = performance.now();
  for (let i = 0; i < runs; i++) run();
  return (performance.now() - start) / runs;
}

const times: ColdTimes = { load: LOAD_MS, first: meanOf(1), nextTwenty: meanOf(20) };
console.log(JSON.stringify(times));
