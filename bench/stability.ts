/** The searches are timed from the source: a function would remember the wall and answer at once. */
import { criticalBlock, criticalCircle } from '../src/engine/soil/stability/search';
import { radians, tanDeg } from '../src/engine/model/angles';
import type { Slope } from '../src/engine/soil/stability/slope';
import type { BenchCase } from './harness';

const line = (...corners: [number, number][]) => corners.map(([x, y]) => ({ x, y }));
const soil = (unitWeight: number, cohesion: number, phi: number, top?: number) => ({
  top: top === undefined ? top : line([0, top]),
  unitWeight,
  saturatedWeight: unitWeight,
  cohesion,
  friction: tanDeg(phi),
});
const anchor = (y: number, freeLength: number) => ({
  head: { x: 0, y },
  angle: radians(20),
  freeLength,
  bondLength: 8,
  force: 250,
});
const BARE = { waterUnitWeight: 9.81, strips: [], anchors: [], pushes: [], kh: 0, kv: 0 };

const SLOPES: Record<string, Slope> = {
  'ACADS 1(a)': {
    ...BARE,
    ground: line([30, 25], [50, 35]),
    tip: { x: 30, y: 25 },
    firmLevel: 20,
    soils: [soil(20, 3, 19.6)],
  },
  'three tiebacks, a seam and water': {
    ...BARE,
    ground: line([0, -12], [0, 0], [2, 0], [8, 2]),
    tip: { x: 0, y: -15 },
    firmLevel: -35,
    soils: [soil(19, 0, 30), soil(19.5, 10, 25, -3), soil(18, 50, 0, -17), soil(21, 20, 34, -18)],
    water: line([0, -12], [0, -6]),
    anchors: [anchor(-2, 24), anchor(-5.5, 15), anchor(-9, 7)],
  },
};

export const STABILITY_CASES: readonly BenchCase[] = Object.entries(SLOPES).flatMap(
  ([name, slope]) => [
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
  ],
);
