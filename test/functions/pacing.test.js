/** Time is a clock that each step of work moves, so none of this depends on the machine's speed. */
import { readFileSync } from 'node:fs';
import vm from 'node:vm';
import { finish } from '../../src/engine/explore/job';
import * as engine from '../../src/engine/design';
import { sortJob } from '../../src/engine/explore/sort';
import { CELL_JOBS } from '../../src/functions/jobs';
import * as library from '../../src/functions/library';
import { FUNCTIONS } from '../../src/functions/metadata.generated';
import { runPaced } from '../../src/functions/pacing';
import { exampleArguments } from '../../src/sheets/editing/function-example';
import { bundledFunctions, CellError } from '../support/bundle';

jest.mock('../../src/engine/design', () => {
  const actual = jest.requireActual('../../src/engine/design');
  return { ...actual, designWall: jest.fn(actual.designWall) };
});

const bundle = bundledFunctions();
const LONG = FUNCTIONS.filter(({ options }) => options?.cancelable);
const exampleOf = (id) => exampleArguments(FUNCTIONS.find((entry) => entry.id === id));
/** The last wall line is remembered; asking for this one forgets it. */
const OTHER_LINE = exampleOf('WALL_SCHEDULE').with(1, [['Spacing', 40]]);
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

afterEach(() => jest.restoreAllMocks());

describe('jobs of 4 ms a step', () => {
  let clock;
  beforeEach(() => {
    clock = 0;
    jest.spyOn(Date, 'now').mockImplementation(() => clock);
  });
  function* work(steps) {
    for (let i = 1; i <= steps; i++) {
      clock += 4;
      yield i / steps;
    }
    return steps;
  }

  test('forty at once leave the thread free at least every 50 ms', async () => {
    const results = Promise.all(Array.from({ length: 40 }, () => runPaced(work(10)).result));
    expect(clock).toBe(0);
    const gaps = [];
    while (clock < 40 * 10 * 4) {
      const before = clock;
      await nextTurn();
      gaps.push(clock - before);
    }
    expect(await results).toEqual(Array(40).fill(10));
    expect(Math.max(...gaps)).toBeLessThanOrEqual(50);
  });

  test('a short one does not wait for a long one, which stops when cancelled', async () => {
    const heard = [];
    const long = runPaced(work(1000), (done) => heard.push(done));
    await runPaced(work(30)).result;
    long.cancel();
    await expect(long.result).rejects.toThrow(/cancelled/);
    const stopped = clock;
    for (let i = 0; i < 5; i++) await nextTurn();
    expect([clock, stopped < 300]).toEqual([stopped, true]);
    expect(heard).toEqual([0.01, 0.02, 0.03]);
  });
});

test('a long list is sorted as Array.sort would, with pauses', () => {
  const items = Array.from({ length: 23_456 }, (_, i) => ({ i, key: (i * 7919) % 1009 }));
  const job = () => sortJob(items, 0.5, ({ key }) => key);
  const order = (list) => list.map(({ i }) => i).join();
  expect(order(finish(job()))).toBe(order([...items].sort((a, b) => a.key - b.key)));
  expect([...job()].length).toBeGreaterThan(10);
});

test('the functions that Excel may cancel are those that have a job', () => {
  expect(LONG.map(({ id }) => id).sort()).toEqual(Object.keys(CELL_JOBS).sort());
});

describe.each(LONG)('$id', (described) => {
  const { id } = described;
  const args = exampleArguments(described);

  test('pauses after every design', () => {
    library.WALL_SCHEDULE(...OTHER_LINE);
    const job = CELL_JOBS[id](...args);
    const designs = [];
    for (let isDone = false; !isDone; designs.push(engine.designWall.mock.calls.length)) {
      engine.designWall.mockClear();
      isDone = job.next().done;
    }
    expect(Math.max(...designs)).toBe(1);
  });

  test('answers Excel with a promise of what it gives a program at once', async () => {
    const promised = bundle[id](...args, { functionName: id });
    expect(typeof promised.then).toBe('function');
    expect(await promised).toEqual(library[id](...args));
    expect(bundle[id](...args)).toEqual(library[id](...args));
  });

  test('is stopped by Excel, and refuses bad input with its message', async () => {
    const invocation = { functionName: id };
    const cancelled = bundle[id](...args, invocation);
    invocation.onCanceled();
    await expect(cancelled).rejects.toThrow(/cancelled/);

    const at = described.parameters.findIndex(({ name }) => name === 'layers');
    const refused = bundle[id](...args.with(at, [['Phi']]), { functionName: id });
    await expect(refused).rejects.toBeInstanceOf(CellError);
    await expect(refused).rejects.toThrow(/layer/);
  });
});

test('a schedule and its quantities share their designs, and either outlives the other', () => {
  const args = exampleOf('WALL_SCHEDULE').with(1, [['Spacing', 7]]);
  const countOf = (run) => (engine.designWall.mockClear(), run(), engine.designWall.mock.calls);
  let schedule;
  const alone = countOf(() => (schedule = library.WALL_SCHEDULE(...args))).length;
  library.WALL_SCHEDULE(...OTHER_LINE);
  const together = countOf(() => {
    const dropped = CELL_JOBS.WALL_QUANTITIES(...args);
    for (let i = 0; i < 20; i++) dropped.next();
    expect(finish(CELL_JOBS.WALL_SCHEDULE(...args))).toEqual(schedule);
  });
  expect(together).toHaveLength(alone);
});

test('with only CustomFunctions, and so no timer, a long function still answers', async () => {
  const functions = {};
  const CustomFunctions = { associate: (id, call) => (functions[id] = call) };
  vm.runInNewContext(readFileSync('dist/functions.js', 'utf8'), { CustomFunctions });
  const args = exampleOf('SWEEP');
  expect(await functions.SWEEP(...args, {})).toEqual(library.SWEEP(...args));
});

test("Excel's object is never read as an argument that its older list lacks", () => {
  // 0.25 × 1.2 × 10 × 100
  expect(bundle.LAGGING_PMAX(0.25, 10, 100, { functionName: 'LAGGING_PMAX' })).toBeCloseTo(300, 9);
});
