/** The value of one input at which a result meets a target. */
import { show } from '../../engine/model/bounds';
import { InputError, NoSolutionError, ShoringError } from '../../engine/model/errors';
import type { Job } from '../../engine/explore/job';
import { findCrossings, type Point, type Scan, SCAN_STEPS } from '../../engine/explore/solve';
import { formatNumber, fromEngine, unitOf } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import { isBlank, quote, type Spill } from '../cells';
import type { Entries } from '../design';
import { readTypedNumber } from '../reading/number-text';
import { readValue } from '../reading/value';
import type { WallRanges } from '../reading/wall';
import { spellingKey } from '../reading/spelling';
import { type Place, requireEffort } from './effort';
import { SOLVE_FIELDS } from './question-fields';
import { readWallWithout } from './read-options';
import { reportOf, trySetting } from './sweep';
import { readVariable, ResultFinder, type Variable, variableDimension } from './variables';

/** The arguments of SOLVE_FOR, as cells. */
export interface Question {
  input: unknown;
  low: unknown;
  high: unknown;
  result: unknown;
  target: unknown;
}

/** The question that the pane's form, or a new sheet, holds by label. */
export function questionOf(entries: Entries): Question {
  const { unknown, low, high, goal, target } = SOLVE_FIELDS;
  return {
    input: entries[unknown.label],
    low: entries[low.label],
    high: entries[high.label],
    result: entries[goal.label],
    target: entries[target.label],
  };
}

interface Reading {
  /** Undefined where there is no design, or it has no such result. */
  result?: number | string;
  status: string;
  warnings: readonly string[];
}

export interface Solution {
  variable: Variable;
  /** In the user's units, and within the range searched. */
  value: number;
  unit: string;
  /** How the value stands to the target, such as "Greatest value that gives OK". */
  foundAs: string;
  resultLabel: string;
  resultUnit: string;
  /** The design at `value`. */
  reading: Reading;
  /** For a text target: what happens just past `value`. */
  beyond?: string;
  others: number[];
  notes: string[];
}

type Found = Pick<Solution, 'value' | 'foundAs' | 'beyond' | 'others'>;

/** What a search needs to judge and to word what it finds. */
interface Problem {
  read(x: number): Reading;
  /** Such as "Height 12 ft". */
  at(x: number): string;
  range: string;
  finder: ResultFinder;
}

/** A result that is further than this from its target, relatively, has jumped over it. */
const TOLERANCE = 1e-6;
const DESIGNS = 2 * (SCAN_STEPS + 1);

function readLimit(name: string, cell: unknown, wall: Wall, variable: Variable): number {
  const dimension = variableDimension(wall, variable);
  if (variable.field.kind !== 'number') {
    throw new InputError(`${variable.name} is not a number, so it cannot be solved for. Sweep it.`);
  }
  const field = { ...variable.field, dimension, words: undefined, default: 0 };
  const value = readValue(field, cell, { name: `${name} (${variable.name})`, units: wall.units });
  return typeof cell === 'number' ? cell : fromEngine(value as number, dimension, wall.units);
}

function readTarget(cell: unknown): number | string {
  if (isBlank(cell)) return 0;
  if (typeof cell === 'number' && Number.isFinite(cell)) return cell;
  if (typeof cell !== 'string') {
    throw new InputError(`target is ${quote(cell)}; it must be a number, or text such as OK.`);
  }
  const typed = readTypedNumber(cell);
  return 'value' in typed && !typed.unit ? typed.value : cell.trim();
}

function numberRoots(scan: Scan<Reading>, target: number, problem: Problem): Found {
  const { label } = problem.finder;
  const numberOf = ({ value }: Point<Reading>) =>
    typeof value.result === 'number' ? value.result : NaN;
  const values = scan.points.map(numberOf).filter(Number.isFinite);
  if (values.length === 0) {
    const { result, status } = scan.points[0]!.value;
    const why = result === undefined ? status : `it is ${quote(result)}`;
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
function tidyEdge(x: number, inward: number, holds: (x: number) => boolean): number {
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(x) || 1)) - 5);
  const tidy = [0, inward].map((step) =>
    Number(((Math.round(x / unit) + step) * unit).toPrecision(8)),
  );
  return tidy.find(holds) ?? x;
}

function textEdges(scan: Scan<Reading>, target: string, problem: Problem): Found {
  const { label } = problem.finder;
  const matches = (reading: Reading) => isText(reading, target);
  const edges = scan.crossings.map(([below, above]) => {
    const isUpper = matches(below.value);
    const [inside, outside] = isUpper ? [below, above] : [above, below];
    const value = tidyEdge(inside.x, isUpper ? -1 : 1, (x) => matches(problem.read(x)));
    return { value, isUpper, beyond: String(outside.value.result ?? outside.value.status) };
  });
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

function isText({ result }: Reading, target: string): boolean {
  return typeof result === 'string' && spellingKey(result) === spellingKey(target);
}

export function* solveJob(question: Question, ranges: WallRanges, place: Place): Job<Solution> {
  const variable = readVariable(question.input, 'input');
  const finder = new ResultFinder(question.result);
  const target = readTarget(question.target);
  const { wall, warnings } = readWallWithout(ranges, [variable]);
  const low = readLimit('low', question.low, wall, variable);
  const high = readLimit('high', question.high, wall, variable);
  if (!(high > low)) {
    throw new InputError(`high is ${show(high)}; it must be above low (${show(low)}).`);
  }
  requireEffort({ noun: 'solution', count: 1, designsEach: DESIGNS }, wall, place);

  const unit = unitOf(variableDimension(wall, variable), wall.units);
  const read = (x: number): Reading => {
    const report = reportOf(trySetting(wall, variable, x).wall, warnings);
    if (report instanceof ShoringError) return { status: `NG: ${report.message}`, warnings };
    return { result: finder.valueIn(report), status: report.status(), warnings: report.warnings };
  };
  const at = (x: number) => `${variable.name} ${show(x)} ${unit}`.trimEnd();
  const problem = { read, at, finder, range: `from ${at(low)} to ${show(high)}` };
  const sideOf = (reading: Reading) => {
    if (typeof target === 'string') return isText(reading, target);
    return typeof reading.result === 'number' ? Math.sign(reading.result - target) : 'none';
  };
  // 0 is a blank, which for some inputs is far from zero, so a range stops just short of it.
  const hair = 1e-9 * (high - low);
  const range = [low || hair, high || -hair] as const;
  const order = typeof target === 'string' ? 'highest' : 'lowest';
  const scan = yield* findCrossings(read, sideOf, range, order);
  finder.requireFound();
  if (typeof target === 'string' && scan.points.some((p) => typeof p.value.result === 'number')) {
    throw new InputError(
      `target is ${quote(target)}; ${finder.label} is a number, so give one with no unit.`,
    );
  }
  const found =
    typeof target === 'string'
      ? textEdges(scan, target, problem)
      : numberRoots(scan, target, problem);
  const notes = scan.isComplete
    ? []
    : ['There may be more solutions than are listed; narrow the range.'];
  const named = { resultLabel: finder.label, resultUnit: finder.unit(wall) };
  return { ...found, ...named, variable, unit, reading: read(found.value), notes };
}

/** Rows of label, value and unit. */
export function solutionSpill(solution: Solution): Spill {
  const { variable, value, unit, reading, beyond, others, notes } = solution;
  return [
    ['Value', value, unit],
    ['Input', variable.name, ''],
    ['Found as', solution.foundAs, ''],
    ['Result', reading.result ?? '', solution.resultUnit],
    ['Status', reading.status, ''],
    ...(beyond === undefined ? [] : [['Just beyond', beyond, '']]),
    ...others.map((other, i) => [`Other value ${i + 1}`, other, unit]),
    ...notes.map((note, i) => [`Note ${i + 1}`, note, '']),
    ...reading.warnings.map((warning, i) => [`Warning ${i + 1}`, warning, '']),
  ];
}
