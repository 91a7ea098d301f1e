/** The searches are timed from the source: a function would remember the wall and answer at once. */
import { criticalBlock, criticalCircle } from '../src/engine/soil/stability/search';
import { slopeOf } from '../test/support/stability';
import type { BenchCase } from './harness';

const SLOPES = {
  'ACADS 1(a)': slopeOf({ ground: [[30, 25], [50, 35]], toe: [30, 25], firmLevel: 20, soils: [[20, 3, 19.6]] }),
  'a wall with three tiebacks, a weak seam and water': slopeOf({
    ground: [[0, -12], [0, 0], [2, 0], [8, 2]],
    toe: [0, -15],
    firmLevel: -35,
    soils: [[19, 0, 30], [19.5, 10, 25, -3], [18, 50, 0, -17], [21, 20, 34, -18]],
    water: [[0, -12], [0, -6]],
    anchors: [[0, -2, 20, 24, 8, 200], [0, -5.5, 20, 15, 10, 260], [0, -9, 25, 7, 8, 260]],
  }),
};

export const STABILITY_CASES: readonly BenchCase[] = Object.entries(SLOPES).flatMap(([name, slope]) => [
  {
    name: `Stability: Bishop, ${criticalCircle(slope, 'Bishop').tried} circles, ${name}`,
    target: 5,
    run: () => criticalCircle(slope, 'Bishop'),
  },
  {
    name: `Stability: Spencer, circles and blocks, ${name}`,
    target: 50,
    run: () => criticalBlock(slope, criticalCircle(slope, 'Spencer').slip!.factor),
  },
]);
