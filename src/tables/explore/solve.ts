/** The value of one input at which a result meets a target. */
import { show } from '../../engine/model/bounds';
import { InputError, ShoringError } from '../../engine/model/errors';
import type { Job } from '../../engine/explore/job';
import { SCAN_STEPS } from '../../engine/explore/solve';
import {
  chooseAnswer,
  type Found,
  type Reading,
  scanFor,
  type Target,
} from '../../engine/explore/target';
import { fromEngine, unitOf } from '../../engine/model/units';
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

/** Its values are in the user's units, and within the range searched. */
export interface Solution extends Found {
  variable: Variable;
  unit: string;
  resultLabel: string;
  resultUnit: string;
  /** The design at `value`. */
  reading: Reading;
  notes: string[];
}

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

function readTarget(cell: unknown): Target {
  if (isBlank(cell)) return 0;
  if (typeof cell === 'number' && Number.isFinite(cell)) return cell;
  if (typeof cell !== 'string') {
    throw new InputError(`target is ${quote(cell)}; it must be a number, or text such as OK.`);
  }
  const typed = readTypedNumber(cell);
  if ('value' in typed && !typed.unit) return typed.value;
  const key = spellingKey(cell.trim());
  const matches = ({ result }: Reading) =>
    typeof result === 'string' && spellingKey(result) === key;
  return { text: cell.trim(), matches };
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
  const scan = yield* scanFor(read, target, [low, high]);
  finder.requireFound();
  if (typeof target !== 'number' && scan.points.some((p) => typeof p.value.result === 'number')) {
    throw new InputError(
      `target is ${quote(target.text)}; ${finder.label} is a number, so give one with no unit.`,
    );
  }
  const range = `from ${at(low)} to ${show(high)}`;
  const found = yield* chooseAnswer(scan, target, { read, at, range, label: finder.label });
  yield 1;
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
