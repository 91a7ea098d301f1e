/** An input named for a sweep, such as "Height" or "Phi of layer 2", and a result named likewise. */
import { InputError, type InputLocation } from '../../engine/model/errors';
import { followMultiples, type Multiple, multiplesOf } from '../../engine/model/multiples';
import { ratioOf, type Report, type Result } from '../../engine/model/report';
import { ROW_NOUNS, TABLES } from '../../engine/model/tables';
import { type Dimension, fromEngine, unitOf } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import { quote } from '../cells';
import { FIELDS } from '../fields';
import { dimensionOf, type Field } from '../fields/field';
import { hintFor } from '../reading/hints';
import { resettleLevels } from '../reading/levels';
import { findField, takesMultiples } from '../reading/range';
import { nearest, spellingKey } from '../reading/spelling';
import { readValue } from '../reading/value';

const TABLE_BY_NOUN = Object.fromEntries(TABLES.map((table) => [ROW_NOUNS[table], table]));
const ROW = `(?<noun>${Object.keys(TABLE_BY_NOUN).join('|')}) *(?<row>\\d+)`;
const LABEL_FIRST = new RegExp(`^(?<label>.+?) +of +${ROW}$`, 'i');
const ROW_FIRST = new RegExp(`^${ROW} +(?<label>.+)$`, 'i');
const MAX_NAME_LENGTH = 100;

export interface Variable extends InputLocation {
  /** Such as "Phi of layer 2". */
  name: string;
  key: string;
  field: Field;
}

export function readVariable(cell: unknown, argument: string): Variable {
  if (typeof cell !== 'string' || !cell.trim() || cell.length > MAX_NAME_LENGTH) {
    throw new InputError(
      `${argument} is ${quote(cell)}; it must name an input, such as Height or Phi of layer 2.`,
    );
  }
  const text = cell.trim();
  const parts = (LABEL_FIRST.exec(text) ?? ROW_FIRST.exec(text))?.groups;
  const noun = parts?.noun!.toLowerCase();
  const table = noun ? TABLE_BY_NOUN[noun]! : 'inputs';
  const fields = FIELDS[table] as Readonly<Record<string, Field>>;
  const found = findField(fields, parts?.label ?? text);
  const ofRow = noun ? ` of ${noun} ${Number(parts!.row)}` : '';
  if (!found || found.labelUnit) {
    const inRow = Object.entries(TABLE_BY_NOUN).find(([, name]) => findField(FIELDS[name], text));
    const hint = inRow
      ? `Did you mean "${text} of ${inRow[0]} 1"?`
      : hintFor(fields, parts?.label ?? text).replace(/"\?$/, `${ofRow}"?`);
    throw new InputError(`${argument} is ${quote(cell)}, which is no input. ${hint}`.trimEnd());
  }
  const field = fields[found.key]!;
  const name = field.label + ofRow;
  if (field === FIELDS.inputs.units || field === FIELDS.loads.type) {
    throw new InputError(`${name} cannot be varied: it changes what the other numbers mean.`);
  }
  const row = noun ? Number(parts!.row) - 1 : undefined;
  return { name, table, label: field.label, row, key: found.key, field };
}

function rowOf(wall: Wall, { table, row, name }: Variable): object {
  if (table === 'inputs') return wall;
  const found = wall[table][row!];
  if (found) return found;
  throw new InputError(`There is no ${name}: ${table} has ${wall[table].length} in all.`);
}

export function variableDimension(wall: Wall, variable: Variable): Dimension {
  const row = rowOf(wall, variable);
  return variable.field.kind === 'number' ? dimensionOf(variable.field, row) : 'none';
}

/** The wall with a cell typed in for the variable, and that value in the user's units. */
export function withValue(wall: Wall, variable: Variable, cell: number | string) {
  const { table, row, key, field, name } = variable;
  const own = rowOf(wall, variable);
  const multiples = Object.fromEntries(multiplesOf(own).filter(([each]) => each !== key));
  const follow = takesMultiples(variable)
    ? (typed: Multiple) => (multiples[key] = typed)
    : undefined;
  const value = readValue(field, cell, { name, units: wall.units, row: own, follow });
  if (value === undefined && key === 'method') throw new InputError('Method is blank; name one.');
  const changed = { ...own, [key]: value, multiples };
  const isQuantity =
    typeof value === 'number' && typeof cell === 'string' && /\d/.test(cell) && !multiples[key];
  const shown = isQuantity
    ? fromEngine(value, variableDimension(wall, variable), wall.units)
    : cell;
  return {
    wall: followMultiples(
      resettleLevels(
        (table === 'inputs'
          ? changed
          : {
              ...wall,
              [table]: wall[table].map((each, i) => (i === row ? changed : each)),
            }) as Wall,
        variable,
        key,
      ),
    ),
    // As everywhere, 0 is a blank, which for this input is not zero.
    shown: cell === 0 && value !== 0 ? 'blank' : shown,
  };
}

/** Every name that a sweep of this wall can take, but for those that have no effect on it. */
export function variableNames(wall: Wall): string[] {
  const names = (fields: object, row: object, suffix = '') =>
    Object.values(fields as Record<string, Field>)
      .filter((field) => field !== FIELDS.inputs.units && field !== FIELDS.loads.type)
      .filter((field) => field.label !== 'Name' && field.applies?.(wall, row) !== false)
      .map((field) => field.label + suffix);
  return [
    ...names(FIELDS.inputs, wall),
    ...Object.entries(TABLE_BY_NOUN).flatMap(([noun, table]) =>
      wall[table].flatMap((row, i) => names(FIELDS[table], row, ` of ${noun} ${i + 1}`)),
    ),
  ];
}

/** What DESIGN returns, but for the text of its warnings; and the check that governs. */
export function resultsOf(report: Report): Result[] {
  const plain = (label: string, value: number | string): Result => ({
    label,
    value,
    dimension: 'none',
  });
  const [governing] = report.checksByRatio();
  return [
    plain('Status', report.status()),
    ...report.results,
    ...report.checks.map((check) => plain(`${check.name} ratio`, ratioOf(check))),
    ...(governing
      ? [plain('Governing check', governing.name), plain('Governing ratio', ratioOf(governing))]
      : []),
    plain('Warnings', report.warnings.length),
  ];
}

/** Looks one result up in many reports, and remembers whether any had it. */
export class ResultFinder {
  private found: Result | undefined;
  private labels: string[] = [];
  private readonly typed: string;

  constructor(cell: unknown) {
    if (typeof cell !== 'string' || !cell.trim() || cell.length > MAX_NAME_LENGTH) {
      throw new InputError(
        `result is ${quote(cell)}; it must name a result of DESIGN, such as Max moment.`,
      );
    }
    this.typed = cell.trim();
  }

  get label(): string {
    return this.found?.label ?? this.typed;
  }

  /** In the user's units; undefined where this design has no such result. */
  valueIn(report: Report): number | string | undefined {
    const results = resultsOf(report);
    const key = spellingKey(this.typed);
    const result = this.found
      ? results.find(({ label }) => label === this.label)
      : results.find(({ label }) => spellingKey(label) === key);
    if (!this.found) this.labels = results.map(({ label }) => label);
    if (typeof result?.value === 'number' || !this.found) this.found = result;
    return typeof result?.value === 'number'
      ? fromEngine(result.value, result.dimension, report.units)
      : result?.value;
  }

  unit({ units }: Wall): string {
    return unitOf(this.found?.dimension ?? 'none', units);
  }

  /** Refuses a name that none of the reports had. */
  requireFound(): void {
    if (this.found || this.labels.length === 0) return;
    throw new InputError(
      `${quote(this.typed)} is not a result of this wall. Did you mean "${nearest(this.typed, this.labels)}"?`,
    );
  }
}
