/** The value of an input at which a result meets a target: a root of a number, or the edge of a text. */
import { show } from '../model/bounds';
import { NoSolutionError } from '../model/errors';
import { formatNumber } from '../model/units';
import type { Job } from './job';
import { findCrossings, type Point, type Scan } from './solve';

export interface Reading {
  /** Undefined where there is no design, or it has no such result. */
  result?: number | string;
  status: string;
  warnings: readonly string[];
}

interface TextTarget {
  text: string;
  matches(reading: Reading): boolean;
}

export type Target = number | TextTarget;

export interface Found {
  value: number;
  /** How the value stands to the target, such as "Greatest value that gives OK". */
  foundAs: string;
  /** For a text target: what happens just past `value`. */
  beyond?: string;
  others: number[];
}

/** What a search needs to judge and to word what it finds. */
interface Problem {
  read(x: number): Reading;
  /** Such as "Height 12 ft". */
  at(x: number): string;
  range: string;
  /** Of the result. */
  label: string;
}

/** A result that is further than this from its target, relatively, has jumped over it. */
const TOLERANCE = 1e-6;

function numberRoots(scan: Scan<Reading>, target: number, problem: Problem): Found {
  const { label } = problem;
  const numberOf = ({ value }: Point<Reading>) =>
    typeof value.result === 'number' ? value.result : NaN;
  const values = scan.points.map(numberOf).filter(Number.isFinite);
  if (values.length === 0) {
    const { result, status } = scan.points[0]!.value;
    const why = result === undefined ? status : `it is "${result}"`;
    throw new NoSolutionError(`${label} is not a number anywhere ${problem.range}: ${why}`);
  }
  const miss = (point: Point<Reading>) => Math.abs(numberOf(point) - target);
  const scale = Math.abs(target) || Math.max(...values.map(Math.abs));
  const roots: number[] = [];
  let jump: string | undefined;
  for (const [below, above] of scan.crossings) {
    const nearer = miss(above) < miss(below) || Number.isNaN(miss(below)) ? above : below;
    if (miss(nearer) <= TOLERANCE * scale) roots.push(nearer.x);
    else if (Number.isFinite(miss(below) + miss(above))) {
      const [from, to] = [below, above].map((point) => formatNumber(numberOf(point)));
      jump ??= `it jumps from ${from} to ${to} at ${problem.at(below.x)}`;
    }
  }
  // A root that falls on a point of the scan is reached from both sides.
  const distinct = roots.filter((x, i) => i === 0 || x - roots[i - 1]! > 1e-9 * Math.abs(x));
  const [value, ...others] = distinct;
  if (value !== undefined) {
    return { value, others, foundAs: others.length > 0 ? 'Lowest of several' : 'Root' };
  }
  const [least, most] = [Math.min(...values), Math.max(...values)].map(formatNumber);
  const span = least === most ? `it is ${least} throughout` : `it runs from ${least} to ${most}`;
  const verdict = values.every((each) => each === target) ? 'does not cross' : 'is never';
  throw new NoSolutionError(
    `${label} ${verdict} ${show(target)} ${problem.range}: ${jump ?? span}.`,
  );
}

/** The shortest decimal within a hair of an edge that is still on its good side. */
function* tidyEdge(x: number, inward: number, holds: (x: number) => boolean): Job<number> {
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(x) || 1)) - 5);
  for (const step of [0, inward]) {
    const tidy = Number(((Math.round(x / unit) + step) * unit).toPrecision(8));
    yield 1;
    if (holds(tidy)) return tidy;
  }
  return x;
}

function* textEdges(scan: Scan<Reading>, goal: TextTarget, problem: Problem): Job<Found> {
  const { label } = problem;
  const { text: target, matches } = goal;
  const edges: { value: number; isUpper: boolean; beyond: string }[] = [];
  for (const [below, above] of scan.crossings) {
    const isUpper = matches(below.value);
    const [inside, outside] = isUpper ? [below, above] : [above, below];
    const value = yield* tidyEdge(inside.x, isUpper ? -1 : 1, (x) => matches(problem.read(x)));
    edges.push({ value, isUpper, beyond: String(outside.value.result ?? outside.value.status) });
  }
  const [first, last] = [scan.points[0]!, scan.points.at(-1)!];
  // Where the text still holds at the top of the range, no edge below that is its greatest value.
  const chosen = matches(last.value) ? edges.at(-1) : edges.findLast((edge) => edge.isUpper);
  if (!chosen) {
    throw new NoSolutionError(
      matches(first.value)
        ? `${label} is ${target} all the way ${problem.range}, so its edge is outside that range. Widen it.`
        : `${label} is never ${target} ${problem.range}. At ${problem.at(first.x)} it is ${first.value.result ?? first.value.status}`,
    );
  }
  const others = edges.filter((edge) => edge !== chosen).map((edge) => edge.value);
  const foundAs = chosen.isUpper
    ? `Greatest value that gives ${target}`
    : `Least value from which it stays ${target}`;
  return { value: chosen.value, beyond: chosen.beyond, others, foundAs };
}

/** Every place from `low` to `high` where the result passes its target. */
export function scanFor(
  read: Problem['read'],
  target: Target,
  [low, high]: readonly [number, number],
): Job<Scan<Reading>> {
  // 0 is a blank, which for some inputs is far from zero, so a range stops just short of it.
  const hair = 1e-9 * (high - low);
  const range = [low || hair, high || -hair] as const;
  if (typeof target !== 'number') return findCrossings(read, target.matches, range, 'highest');
  const sideOf = ({ result }: Reading) =>
    typeof result === 'number' ? Math.sign(result - target) : 'none';
  return findCrossings(read, sideOf, range, 'lowest');
}

/** The answer among the crossings of a scan, or an error that says why there is none. */
export function* chooseAnswer(scan: Scan<Reading>, target: Target, problem: Problem): Job<Found> {
  if (typeof target === 'number') return numberRoots(scan, target, problem);
  return yield* textEdges(scan, target, problem);
}
