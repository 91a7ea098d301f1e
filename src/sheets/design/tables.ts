/** The printed tables of a wall, which DESIGN reads where they stand. */
import { EXTRA_TABLES, isExtraTable } from '../../engine/model/tables';
import type { Wall } from '../../engine/model/wall';
import type { Entries } from '../../tables/design';
import type { Field } from '../../tables/fields/field';
import { PAGE_COLUMNS, type SheetBuilder } from '../parts/builder';
import { spanOfValue, validationOf } from '../parts/field-cells';
import { STYLES } from '../parts/styles';
import { addSection } from '../parts/title-block';
import { fieldNamed, fieldsOf, type TableName, TABLES, type TidyDesign } from './entries';
import { glossaryEntry } from './glossary';
import { CLOSING_ROW_HEIGHT } from './inputs';

const TITLES = {
  layers: 'Soil layers, from the top of the wall. In brackets is what a blank stands for',
  loads: 'Surcharges',
  supports: 'Supports',
  ground: 'Ground surface. Rise is above the top of the wall behind, and above the cut in front',
  stages: 'Stages of construction',
};
const BLANK_ROWS = 2;
/** Of the caption and of the header. Those of loads never take a second line. */
const HEADER_HEIGHTS = { layers: 27, loads: 16, supports: 27, ground: 16, stages: 27 };
const ROW_HEIGHT = 18;
const WRAPPED_ROW_HEIGHT = 27;
/** Beside each load, what its numbers mean. */
const LOAD_NOTE_COLUMNS = 3;
/** Characters of 8 pt text that fit in one column. */
const SMALL_CHARACTERS = 12;

interface Column {
  /** A spare column has none until the user picks one. */
  label?: string;
  span: number;
}

/** A sheet has a spill called "stages" too. */
const rangeId = (table: TableName) => (isExtraTable(table) ? `${table}Table` : table);
const notesOf = (table: TableName) => (table === 'loads' ? LOAD_NOTE_COLUMNS : 0);
const givenLabels = (rows: readonly Entries[]) => [...new Set(rows.flatMap(Object.keys))];

/** The labels that must have a column: those given, and those that every row needs. */
function neededLabels(table: TableName, rows: readonly Entries[]): Set<string> {
  const required = Object.values(fieldsOf(table)).filter((field) => field.required);
  const always = table === 'layers' ? ['Thickness'] : required.map((field) => field.label);
  return new Set([...always, ...givenLabels(rows)]);
}

/** The page is widened for a table with more columns than it has. */
function columnsNeeded(table: TableName, rows: readonly Entries[]): number {
  return Math.max(PAGE_COLUMNS, neededLabels(table, rows).size + notesOf(table));
}

function planColumns(table: TableName, rows: readonly Entries[], wall: Wall, width: number) {
  const fields = Object.values(fieldsOf(table));
  const labels = neededLabels(table, rows);
  const isUsual = (field: Field) =>
    !field.advanced &&
    (table !== 'layers' || wall.layers.some((layer) => field.applies?.(wall, layer) !== false));
  for (const field of fields.filter(isUsual)) if (labels.size < width) labels.add(field.label);

  const rank = (label: string) => fields.findIndex((field) => field.label === label);
  const columns: Column[] = [...labels]
    .sort((a, b) => rank(a) - rank(b))
    .map((label) => ({ label, span: 1 }));
  let free = width - columns.length;
  for (const column of columns) {
    const field = fieldNamed(table, column.label);
    if (free > 0 && field && (field.label === 'Name' || spanOfValue(field) > 1)) {
      column.span++;
      free--;
    }
  }
  return [...columns, ...Array.from({ length: free }, (): Column => ({ span: 1 }))];
}

function addHeaders(sheet: SheetBuilder, table: TableName, columns: readonly Column[]): void {
  const used = new Set(columns.map(({ label }) => label));
  const list = Object.values(fieldsOf(table))
    .map((field) => field.label)
    .filter((label) => !used.has(label));
  const captionStyle = { ...STYLES.unit, size: 7, wrap: true, border: 'trl' };
  const spare = { style: { ...STYLES.header, ...STYLES.input }, validation: { list } };
  let column = 0;
  for (const { label, span: columnSpan } of columns) {
    const id = `${table}.header${column}`;
    const formula = glossaryEntry(table, `{${id}}`);
    sheet.put(sheet.row, column, { formula, style: captionStyle, columnSpan });
    const header = label === undefined ? spare : { value: label, style: STYLES.header };
    sheet.put(sheet.row + 1, column, { ...header, columnSpan }, id);
    column += columnSpan;
  }
  sheet.rowHeights[sheet.row++] = HEADER_HEIGHTS[table];
  sheet.rowHeights[sheet.row++] = HEADER_HEIGHTS[table];
}

function addRow(sheet: SheetBuilder, table: TableName, columns: readonly Column[], row: Entries) {
  let column = 0;
  for (const { label, span: columnSpan } of columns) {
    const field = fieldNamed(table, label);
    const value = label === undefined ? undefined : (row[label] ?? undefined);
    const isWords = field !== undefined && field.kind !== 'number';
    const style = { ...STYLES.input, ...(isWords && { size: 8, wrap: true }) };
    const id = table === 'loads' && label === 'Type' ? `loadType${sheet.row}` : undefined;
    sheet.put(
      sheet.row,
      column,
      { value, style, validation: field && validationOf(field), columnSpan },
      id,
    );
    if (typeof value === 'string' && value.length > SMALL_CHARACTERS * columnSpan) {
      const lines = Math.ceil(value.length / (SMALL_CHARACTERS * columnSpan - 2));
      sheet.rowHeights[sheet.row] = Math.max(
        sheet.rowHeights[sheet.row] ?? WRAPPED_ROW_HEIGHT,
        13 * lines,
      );
    }
    column += columnSpan;
  }
  if (table === 'loads') {
    const formula = glossaryEntry('load types', `{loadType${sheet.row}}`);
    const style = { ...STYLES.working, align: 'left' } as const;
    sheet.put(sheet.row, column, { formula, style, columnSpan: LOAD_NOTE_COLUMNS });
  }
  sheet.row++;
}

/** Prints a table with spare rows and columns, and names its range after it. */
function addTable(sheet: SheetBuilder, table: TableName, rows: readonly Entries[], wall: Wall) {
  const width = isExtraTable(table)
    ? Math.max(Object.keys(fieldsOf(table)).length, neededLabels(table, rows).size)
    : sheet.columns - notesOf(table);
  const columns = planColumns(table, rows, wall, width);
  const all = [...rows, ...Array.from({ length: BLANK_ROWS }, () => ({}))];
  const body = all.length * (table === 'layers' ? WRAPPED_ROW_HEIGHT : ROW_HEIGHT);
  addSection(sheet, TITLES[table], 2 * HEADER_HEIGHTS[table] + body + CLOSING_ROW_HEIGHT);
  addHeaders(sheet, table, columns);
  const top = sheet.row - 1;
  for (const row of all) addRow(sheet, table, columns, row);
  sheet.gap(CLOSING_ROW_HEIGHT);
  sheet.name(rangeId(table), { row: top, column: 0, rows: sheet.row - top, columns: width });
}

export const pageColumnsFor = (design: TidyDesign): number =>
  Math.max(...TABLES.map((table) => columnsNeeded(table, design[table] ?? [])));

export function addTables(sheet: SheetBuilder, design: TidyDesign, wall: Wall): void {
  for (const table of TABLES) {
    const rows = design[table];
    if (rows) addTable(sheet, table, rows, wall);
  }
}

/** The wall's ranges as the arguments of a formula. `between` are those that precede the extra tables. */
export function wallArguments(design: TidyDesign, ...between: string[]): string {
  const extra = EXTRA_TABLES.map((table) => (design[table] ? `{${rangeId(table)}}` : ''));
  return ['{inputs},{layers},{loads},{supports}', ...between, ...extra].join().replace(/,+$/, '');
}
