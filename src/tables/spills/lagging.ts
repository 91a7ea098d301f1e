/** The ranges that the lagging functions read and return. */
import type { LaggingComparison } from '../../engine/members/lagging';
import { InputError } from '../../engine/model/errors';
import type { LaggingInputs } from '../../engine/model/inputs/lagging';
import { passes, type Report } from '../../engine/model/report';
import type { UnitSystem } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import type { Spill } from '../cells';
import type { Field } from '../fields/field';
import { LAGGING_FIELDS } from '../fields/lagging';
import { findLabelled, readLabelled } from '../reading/range';
import { readValue } from '../reading/value';
import { reportSpill, resultRows, tableSpill } from './results';

type Key = keyof LaggingInputs;

const OPTIONS = { range: 'options' };

/** Inputs that choose a pressure or a material, which a sizing function is given outright. */
const LOAD_KEYS: Key[] = [
  'lagging',
  'laggingRule',
  'laggingSpan',
  'laggingSoilClass',
  'laggingMidspanShare',
];

/**
 * Reads rows of DESIGN's lagging labels, then the `named` arguments that stand for some of them.
 * With a `material`, only the labels that size it are allowed.
 */
export function readLaggingOptions(
  options: unknown,
  named: Partial<Record<Key, readonly [name: string, cell: unknown]>>,
  material: LaggingInputs['lagging'] | undefined,
  report: Report,
): LaggingInputs {
  const reading = { units: report.units, warn: (message: string) => report.warn(message) };
  const found = findLabelled(LAGGING_FIELDS, options, OPTIONS, reading);
  const inputs = readLabelled(LAGGING_FIELDS, found, OPTIONS, reading);
  inputs.lagging = material ?? inputs.lagging;
  if (inputs.lagging === 'None') {
    throw new InputError('Lagging is "None"; it must be Timber, Steel plate or Precast.');
  }
  for (const key of found.keys() as Iterable<Key>) {
    const field: Field = LAGGING_FIELDS[key];
    const isIdle = field.applies?.({ ...inputs, spacing: 1 } as Wall, inputs) === false;
    if (isIdle || (material && LOAD_KEYS.includes(key))) {
      throw new InputError(`${field.label} in options has no effect here; remove it.`);
    }
  }
  for (const [key, [name, cell]] of Object.entries(named)) {
    const field = { ...LAGGING_FIELDS[key as Key], default: undefined };
    const value = readValue(field, cell, { ...reading, name });
    if (value === undefined) continue;
    if (found.has(key)) {
      throw new InputError(`${name} is given twice, once as ${field.label} in options; keep one.`);
    }
    Object.assign(inputs, { [key]: value });
  }
  return inputs;
}

/** Results and warnings, as rows of label, value and unit. */
export function notedSpill(report: Report): Spill {
  return reportSpill(report).slice(1);
}

/** A report, then each check's demand, capacity, result and source. */
export function sizingSpill(report: Report): Spill {
  const checks = report.checks.flatMap((check) => {
    const { name, demand, capacity, dimension, source } = check;
    return [
      { label: `${name} demand`, value: demand, dimension },
      { label: `${name} capacity`, value: capacity, dimension },
      { label: `${name} result`, value: passes(check) ? 'OK' : 'NG', dimension: 'none' },
      { label: `${name} source`, value: source, dimension: 'none' },
    ] as const;
  });
  return [...reportSpill(report), ...resultRows(checks, report.units)];
}

export function laggingRulesSpill(rows: readonly LaggingComparison[], units: UnitSystem): Spill {
  return tableSpill(
    rows,
    [
      ['Rule', 'none', (row) => row.rule],
      ['Pressure', 'pressure', (row) => row.pressure],
      ['Span', 'length', (row) => row.span],
      ['Required thickness', 'size', (row) => row.requiredThickness],
      ['Used', 'none', (row) => (row.used ? 'Yes' : '')],
      ['Note', 'none', (row) => row.note],
      ['Source', 'none', (row) => row.source],
    ],
    units,
  );
}
