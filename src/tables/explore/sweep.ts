/** One or two inputs swept against results. A point that fails says why in its own place. */
import { InputError, ShoringError } from '../../engine/model/errors';
import { effortOf, type Job } from '../../engine/explore/job';
import { tryReport } from '../../engine/explore/outcome';
import { formatNumber, unitOf } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import type { Spill } from '../cells';
import { isUnset } from '../reading/value';
import type { WallRanges } from '../reading/wall';
import { type Place, requireEffort } from './effort';
import { readList } from './lists';
import { readWallWithout } from './read-options';
import {
  readVariable,
  ResultFinder,
  type Variable,
  variableDimension,
  withValue,
} from './variables';
import { LIMITS } from '../limits';

/** An input's name and its values, as cells or ranges. */
export interface Axis {
  input: unknown;
  values: unknown;
}

type Cell = number | string;

const MAX_RESULTS = LIMITS.sweepResults;
const NOT_REPORTED = 'Not reported';

const headed = (label: string, unit: string) => (unit ? `${label} (${unit})` : label);

const headingOf = (wall: Wall, variable: Variable) =>
  headed(variable.name, unitOf(variableDimension(wall, variable), wall.units));

function readAxis({ input, values }: Axis, inputName: string, valuesName: string) {
  const variable = readVariable(input, inputName);
  const cells = readList(values, valuesName);
  if (cells.length > 0) return { variable, cells };
  throw new InputError(`${valuesName} is blank; give a range, or text such as 10 to 20 by 2.`);
}

/** A value that its input refuses fails its own point, like a wall that cannot stand. */
export function trySetting(wall: Wall | ShoringError, variable: Variable, cell: Cell) {
  if (wall instanceof ShoringError) return { wall, shown: cell };
  try {
    return withValue(wall, variable, cell);
  } catch (error) {
    if (!(error instanceof ShoringError)) throw error;
    return { wall: error, shown: cell };
  }
}

/** `warnings` are those of reading the wall. */
export const reportOf = (wall: Wall | ShoringError, warnings?: readonly string[]) =>
  wall instanceof ShoringError ? wall : tryReport(wall, warnings);

/** A sweep may be of the Method itself, so it is sized by its slowest wall. */
function requireSize(wall: Wall, axes: ReturnType<typeof readAxis>[], place: Place): void {
  let slowest = wall;
  for (const { variable, cells } of axes.filter((axis) => axis.variable.key === 'method')) {
    for (const cell of cells) {
      const each = trySetting(wall, variable, cell).wall;
      if (!(each instanceof ShoringError) && effortOf(each) > effortOf(slowest)) slowest = each;
    }
  }
  const count = axes.reduce((product, axis) => product * axis.cells.length, 1);
  requireEffort({ noun: 'points', count, designsEach: 2 }, slowest, place);
}

/** A row for each value: the value, each result, the status or why there is no design, and the warnings. */
export function* sweepJob(
  axis: Axis,
  results: unknown,
  ranges: WallRanges,
  place: Place,
): Job<Spill> {
  const { variable, cells } = readAxis(axis, 'input', 'values');
  const names = [results].flat(2).filter((cell) => !isUnset(cell));
  if (names.length > MAX_RESULTS) {
    throw new InputError(`results names ${names.length}; the limit is ${MAX_RESULTS}.`);
  }
  const finders = (names.length > 0 ? names : [null]).map((name) => new ResultFinder(name));
  const { wall, warnings } = readWallWithout(ranges, [variable]);
  const heading = headingOf(wall, variable);
  requireSize(wall, [{ variable, cells }], place);

  const rows: Spill = [];
  for (const cell of cells) {
    const point = trySetting(wall, variable, cell);
    const report = reportOf(point.wall, warnings);
    rows.push(
      report instanceof ShoringError
        ? [point.shown, ...finders.map(() => ''), `NG: ${report.message}`, '']
        : [
            point.shown,
            ...finders.map((f) => f.valueIn(report) ?? NOT_REPORTED),
            report.status(),
            report.warnings.join(' '),
          ],
    );
    yield rows.length / cells.length;
  }
  for (const finder of finders) finder.requireFound();
  return [
    [heading, ...finders.map((f) => headed(f.label, f.unit(wall))), 'Status', 'Warnings'],
    ...rows,
  ];
}

/** A grid has no column for the status, so a wall that fails never shows a bare value but a ratio. */
function gridCell(wall: Wall | ShoringError, finder: ResultFinder): Cell {
  const report = reportOf(wall);
  if (report instanceof ShoringError) return `NG: ${report.message}`;
  const [value, status] = [finder.valueIn(report) ?? NOT_REPORTED, report.status()];
  const speaksForItself = typeof value === 'number' && value > 1 && / ratio$/.test(finder.label);
  if (status === 'OK' || value === status || speaksForItself) return value;
  return `${status}; gives ${typeof value === 'number' ? formatNumber(value) : value}`;
}

/** One result, with one input down the rows and another across the columns. */
export function* gridJob(
  rowAxis: Axis,
  columnAxis: Axis,
  result: unknown,
  ranges: WallRanges,
  place: Place,
): Job<Spill> {
  const down = readAxis(rowAxis, 'rowInput', 'rowValues');
  const across = readAxis(columnAxis, 'columnInput', 'columnValues');
  if (down.variable.name === across.variable.name) {
    throw new InputError(`Both inputs are ${down.variable.name}; name two different ones.`);
  }
  const finder = new ResultFinder(result);
  const { wall } = readWallWithout(ranges, [down.variable, across.variable]);
  const axes = `${headingOf(wall, down.variable)} down, ${headingOf(wall, across.variable)} across`;
  requireSize(wall, [down, across], place);

  const rows: Spill = [];
  for (const [i, rowCell] of down.cells.entries()) {
    const point = trySetting(wall, down.variable, rowCell);
    const row = [point.shown];
    for (const [j, cell] of across.cells.entries()) {
      row.push(gridCell(trySetting(point.wall, across.variable, cell).wall, finder));
      yield (i + j / across.cells.length) / down.cells.length;
    }
    rows.push(row);
  }
  finder.requireFound();
  const corner = `${headed(finder.label, finder.unit(wall))}: ${axes}`;
  const header = across.cells.map((cell) => trySetting(wall, across.variable, cell).shown);
  return [[corner, ...header], ...rows];
}
