/** Results as the ranges that functions return, in the user's units. */
import {
  type Check,
  passes,
  ratioOf,
  type Report,
  type Result,
  type Step,
  type Unchecked,
} from '../../engine/model/report';
import {
  type Dimension,
  formatQuantity,
  fromEngine,
  unitOf,
  type UnitSystem,
} from '../../engine/model/units';
import type { Spill } from '../cells';

function convert(value: number | string, dimension: Dimension, units: UnitSystem): number | string {
  return typeof value === 'number' ? fromEngine(value, dimension, units) : value;
}

/** Rows of label, value and unit. */
export function resultRows(results: readonly Result[], units: UnitSystem): Spill {
  return results.map(({ label, value, dimension }) => [
    label,
    convert(value, dimension, units),
    unitOf(dimension, units),
  ]);
}

export const describeUnchecked = ({ name, needs }: Unchecked): string => `${name}: needs ${needs}.`;

/** Status, the results, a ratio for each check, then the warnings: rows of label, value and unit. */
export function reportSpill(report: Report): Spill {
  const { warnings } = report;
  return [
    ['Status', report.status(), ''],
    ...resultRows(report.results, report.units),
    ...report.checks.map((check) => [`${check.name} ratio`, ratioOf(check), '']),
    ['Warnings', warnings.length, ''],
    ...warnings.map((warning, i) => [`Warning ${i + 1}`, warning, '']),
  ];
}

/** A whole wall. A sheet of format 1 counts its results down to "Warnings", so further rows follow those. */
export function designSpill(report: Report): Spill {
  const { safetyWarnings, unchecked } = report;
  return [
    ...reportSpill(report),
    ['Safety warnings', safetyWarnings.length, ''],
    ['Not checked', unchecked.length, ''],
    ...unchecked.map((each, i) => [`Not checked ${i + 1}`, describeUnchecked(each), '']),
  ];
}

export function checksSpill(checks: readonly Check[], units: UnitSystem): Spill {
  return [
    ['Check', 'Demand', 'Capacity', 'Unit', 'Ratio', 'Result', 'Source'],
    ...checks.map((check) => [
      check.name,
      fromEngine(check.demand, check.dimension, units),
      fromEngine(check.capacity, check.dimension, units),
      unitOf(check.dimension, units),
      ratioOf(check),
      passes(check) ? 'OK' : 'NG',
      check.source,
    ]),
  ];
}

/** The numbers put into a step, such as "H = 12.5 ft; Ka = 0.3333". */
export function stepTerms({ terms = {} }: Step, units: UnitSystem): string {
  return Object.entries(terms)
    .map(([symbol, [value, dimension]]) => `${symbol} = ${formatQuantity(value, dimension, units)}`)
    .join('; ');
}

export function stepsSpill(steps: readonly Step[], units: UnitSystem): Spill {
  return [
    ['Step', 'Symbol', 'Equation', 'With', 'Value', 'Unit', 'Source'],
    ...steps.map((step) => [
      step.name,
      step.symbol,
      step.equation,
      stepTerms(step, units),
      convert(step.value, step.dimension, units),
      unitOf(step.dimension, units),
      step.source,
    ]),
  ];
}

/** A table of numbers under headers that carry their units, such as "Depth (ft)". */
export function tableSpill<Row>(
  rows: readonly Row[],
  columns: readonly (readonly [string, Dimension, (row: Row) => number | string])[],
  units: UnitSystem,
): Spill {
  const header = columns.map(([label, dimension]) => {
    const unit = unitOf(dimension, units);
    return unit ? `${label} (${unit})` : label;
  });
  const body = rows.map((row) =>
    columns.map(([, dimension, valueOf]) => convert(valueOf(row), dimension, units)),
  );
  return [header, ...body];
}
