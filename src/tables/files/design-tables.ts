/** What the CSV and JSON forms of a design share: the checks, and the rows of its tables. */
import { byTable, ROW_NOUNS, type TableName, TABLES } from '../../engine/model/tables';
import { InputError } from '../../engine/model/errors';
import { unitOf, type UnitSystem } from '../../engine/model/units';
import { type CellValue, quote } from '../cells';
import { unitsOf } from '../design/convert-units';
import type { Design, Entries, TitleBlock } from '../design';
import { FIELDS } from '../fields';
import { dimensionOf, type Field } from '../fields/field';
import { LIMITS } from '../limits';
import { isNoteHeader, keyOfRepeat, unitsIn, withUnits } from '../reading/header';
import { spellingKey } from '../reading/spelling';
import {
  checkedEntries,
  checkedInputs,
  fieldFor,
  fileCell,
  type Given,
  givenAt,
  givensOf,
  requireLabels,
} from './entries';
import { faultAt, looksLikeFrame, type Rows } from './sections';
import type { TextRow, TextTable } from './text-table';

const capitalised = (text: string) => text[0]!.toUpperCase() + text.slice(1);
const NOUNS = byTable((table) => capitalised(ROW_NOUNS[table]));

export const sectionOf = (table: TableName): string => capitalised(table);

/** Version 2 adds the sections Ground and Stages. */
export const DESIGN_FORMAT = {
  name: 'SHORING design',
  version: 2,
  sections: ['Title', 'Inputs', ...TABLES.map(sectionOf)],
  tables: TABLES.map(sectionOf),
} as const;

export type GivenDesign = { title?: TitleBlock; inputs: Given[] } & Record<TableName, Given[][]>;

/** A design whose every value can be read. It may still lack some, as a draft does. */
export function checkedDesign(given: GivenDesign): Design {
  const labelsOf = (fields: object, givens: readonly Given[]) => [
    ...new Map(givens.map((each) => [each.label, { ...each, fields }])).values(),
  ];
  requireLabels([
    ...labelsOf(FIELDS.inputs, given.inputs),
    ...TABLES.flatMap((table) => labelsOf(FIELDS[table], given[table].flat())),
  ]);
  const inputs = checkedInputs(given.inputs);
  function rowsOf(table: TableName): Entries[] {
    const count = given[table].length;
    if (count > LIMITS[table]) {
      throw new InputError(
        `The design has ${count} ${ROW_NOUNS[table]}s; the limit is ${LIMITS[table]}.`,
      );
    }
    return given[table]
      .map((row) => checkedEntries(FIELDS[table], row, unitsOf(inputs)))
      .filter((row) => Object.keys(row).length > 0);
  }
  const title = Object.entries(given.title ?? {}).filter(([, text]) => text?.trim());
  const { layers, ...others } = byTable(rowsOf);
  return {
    ...(title.length > 0 && { title: Object.fromEntries(title) }),
    inputs,
    layers,
    ...Object.fromEntries(Object.entries(others).filter(([, rows]) => rows.length > 0)),
  };
}

/** For a design that has no lines to point at: its faults are placed by table and row. */
export function givenDesign(design: Design): GivenDesign {
  const rowsOf = (table: TableName) =>
    (design[table] ?? []).map((row, i) => givensOf(row, `${NOUNS[table]} ${i + 1}`));
  return {
    title: design.title,
    inputs: givensOf(design.inputs, 'Inputs'),
    ...byTable(rowsOf),
  };
}

/** Refuses every unknown label of a CSV file at once. */
export function requireFileLabels(sections: Partial<Record<string, readonly TextRow[]>>): void {
  const at =
    (fields: object, { line }: TextRow) =>
    (label: string) => ({ fields, label, place: `Line ${line}` });
  const inputs = (sections.Inputs ?? []).filter(
    ({ cells }, i) => i > 0 || spellingKey(cells[1] ?? '') !== 'value',
  );
  requireLabels([
    ...inputs.map((row) => at(FIELDS.inputs, row)(row.cells[0]!)),
    ...TABLES.flatMap((table) => {
      const header = sections[sectionOf(table)]?.[0];
      if (!header || header.cells.some((cell) => /^[\d.]/.test(cell))) return [];
      return header.cells
        .filter((cell) => !isNoteHeader(FIELDS[table], cell))
        .map(at(FIELDS[table], header));
    }),
  ]);
}

/** The rows under a header row. `skipped` takes the lines that have a note. */
export function tableGivens(
  table: TextTable,
  name: TableName,
  [first, ...rest]: readonly TextRow[],
  skipped: Set<number>,
): Given[][] {
  if (!first) return [];
  const units = unitsIn(FIELDS[name], first.cells, rest[0]?.cells);
  const header = { ...first, cells: withUnits(FIELDS[name], first.cells, units ?? []) as string[] };
  const body = rest.slice(units ? 1 : 0);
  const isNote = (column: number) => isNoteHeader(FIELDS[name], header.cells[column]);
  const columns = header.cells.flatMap((label, k) => (label && !isNote(k) ? [k] : []));
  const labels = new Set<string>();
  for (const k of columns) {
    if (/^[\d.]/.test(header.cells[k]!)) {
      throw faultAt(
        header.line,
        `the ${name} must begin with a header row that names each column.`,
      );
    }
    const {
      key,
      field: { label },
    } = fieldFor(FIELDS[name], header.cells[k]!, `Line ${header.line}`);
    if (labels.has(label) && !keyOfRepeat(FIELDS[name], key))
      throw faultAt(header.line, `${label} appears twice; keep one.`);
    labels.add(label);
  }
  return body.map(({ line, cells }) => {
    cells.forEach((cell, k) => {
      if (cell && isNote(k)) skipped.add(line);
      if (!cell || header.cells[k]) return;
      throw faultAt(
        line,
        `${quote(cell)} is in column ${k + 1}, which has no header. Name the column, or look for a stray comma in the row.`,
      );
    });
    return columns.map((k) => givenAt(table, FIELDS[name], line, header.cells[k]!, cells[k]));
  });
}

/** Every number is written with its unit: in the header, or beside it where rows differ. */
export function tableRows(name: TableName, rows: readonly Entries[] = [], units: UnitSystem): Rows {
  const fields = Object.values<Field>(FIELDS[name]).filter(({ label }) =>
    rows.some((row) => label in row),
  );
  function header(field: Field): string {
    const isFixed = field.kind === 'number' && typeof field.dimension === 'string';
    const unit = isFixed && unitOf(dimensionOf(field, {}), units);
    return unit ? `${field.label} (${unit})` : field.label;
  }
  function cellOf(field: Field, row: Entries): CellValue | undefined {
    const cell = fileCell(field, row[field.label]);
    if (field.kind !== 'number' || typeof field.dimension === 'string') return cell;
    const unit = unitOf(dimensionOf(field, { type: row.Type }), units);
    return typeof cell === 'number' ? `${cell} ${unit}` : cell;
  }
  const body = rows.map((row) => fields.map((field) => cellOf(field, row)));
  const unsafe = body.findIndex(looksLikeFrame);
  if (unsafe >= 0) {
    throw new InputError(
      `${NOUNS[name]} ${unsafe + 1}: ${quote(body[unsafe]!.find(Boolean))} would be read as a comment or a section; begin it with a letter or a digit.`,
    );
  }
  return body.length > 0 ? [fields.map(header), ...body] : [];
}
