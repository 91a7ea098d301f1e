/** The bands of inputs and the rows for any other, and the block that hands them to DESIGN. */
import type { Wall } from '../../engine/model/wall';
import type { Entries } from '../../tables/design';
import { type Field, GROUPS } from '../../tables/fields/field';
import { addBands } from '../parts/bands';
import type { SheetBuilder } from '../parts/builder';
import { inputItem, VALUE_CHARACTERS } from '../parts/field-cells';
import { readable } from '../parts/formulas';
import { heightOfText } from '../parts/listing';
import { STYLES } from '../parts/styles';
import { addSection } from '../parts/title-block';
import { fieldsOf } from './entries';
import { bandLink, SPARE_SLOTS, SPARE_VALUE_COLUMN, spareLink } from './links';
import { glossaryEntry } from './glossary';
import { lookUp } from './results';

const BLANK_ROWS = 3;
export const CLOSING_ROW_HEIGHT = 3;

export interface InputPlan {
  /** By key. */
  banded: [string, Field][];
  /** What no band has room for: long texts, and labels that name no input. */
  others: Entries;
}

export function planInputs(inputs: Entries, wall: Wall): InputPlan {
  const rank = (field: Field) => GROUPS.indexOf(field.group ?? 'Wall');
  const banded = Object.entries(fieldsOf('inputs'))
    .filter(([, field]) => {
      const value = inputs[field.label];
      if (value !== undefined) return String(value).length <= 2 * VALUE_CHARACTERS;
      return !field.advanced && field.applies?.(wall, wall) !== false;
    })
    .sort(([, a], [, b]) => rank(a) - rank(b));
  const labels = new Set(banded.map(([, field]) => field.label));
  const others = Object.entries(inputs).filter(([label]) => !labels.has(label));
  return { banded, others: Object.fromEntries(others) };
}

/** A blank with no fixed default depends on the wall, so the result of the same name stands for it. */
export function asSolved(field: Field, meaning: string): string {
  if (field.required || (field.kind !== 'text' && field.default !== undefined)) return meaning;
  const labels = [field.label, ...(field.aliases ?? []).filter((alias) => alias.includes(' '))];
  const solved = labels.reduceRight((otherwise, label) => {
    const found = lookUp(label);
    return `IFERROR(${field.kind === 'number' ? readable(found) : found},${otherwise})`;
  }, meaning);
  return `IF({failed}=1,${meaning},${solved})`;
}

/** @param resolve `asSolved`, on a sheet that has DESIGN's results. */
export function addInputBands(
  sheet: SheetBuilder,
  { banded }: InputPlan,
  inputs: Entries,
  resolve = (_: Field, meaning: string) => meaning,
): void {
  addBands(
    sheet,
    'Inputs. Under a blank cell is what it stands for',
    banded.map(([key, field]) =>
      inputItem(`in.${key}`, field, inputs[field.label], (meaning) => resolve(field, meaning)),
    ),
  );
}

export function addOtherInputs(sheet: SheetBuilder, { banded, others }: InputPlan): void {
  const shown = new Set(banded.map(([, field]) => field));
  const list = Object.values(fieldsOf('inputs'))
    .filter((field) => !shown.has(field))
    .map((field) => field.label)
    .sort();
  const rows = [...Object.entries(others), ...Array.from({ length: BLANK_ROWS }, () => [])];
  const span = sheet.columns - SPARE_VALUE_COLUMN - 1;
  const heights = rows.map(([, value]) => Math.max(18, heightOfText(String(value ?? ''), span)));
  const title = 'Other inputs. Choose a label, then give its value';
  addSection(
    sheet,
    title,
    heights.reduce((sum, height) => sum + height, CLOSING_ROW_HEIGHT),
  );
  const top = sheet.row;
  const style = { ...STYLES.input, size: 8, align: 'left', wrap: true } as const;
  rows.forEach(([label, value], index) => {
    const [{ row }, id] = [sheet, `other.${index}`];
    sheet.put(
      row,
      0,
      { value: label, style, validation: { list }, columnSpan: SPARE_VALUE_COLUMN },
      id,
    );
    sheet.put(row, SPARE_VALUE_COLUMN, { value: value ?? undefined, style, columnSpan: span });
    const unit = { ...STYLES.unit, border: 'trbl' };
    sheet.put(row, sheet.columns - 1, { formula: glossaryEntry('inputs', `{${id}}`), style: unit });
    sheet.rowHeights[sheet.row++] = heights[index]!;
  });
  // The range takes in a thin closing row, so that a row inserted under the last one is inside it.
  sheet.gap(CLOSING_ROW_HEIGHT);
  sheet.name('other', {
    row: top,
    column: 0,
    rows: sheet.row - top,
    columns: SPARE_VALUE_COLUMN + 1,
  });
}

/** The rows of label and value that DESIGN reads, as `{inputs}`. */
export function addFeed(sheet: SheetBuilder, { banded, others }: InputPlan): void {
  const [top, style] = [sheet.row, STYLES.working];
  for (const [key, field] of banded) {
    const whenBlank =
      field.kind === 'number' && field.refuseBlank ? (field.whenBlank ?? 'none') : '';
    sheet.put(sheet.row, 0, { value: field.label, style });
    sheet.put(sheet.row++, 1, { formula: bandLink(`{in.${key}}`, whenBlank), style });
  }
  const slots = Object.keys(others).length + SPARE_SLOTS;
  for (let n = 1; n <= slots; n++) {
    sheet.put(sheet.row, 0, { formula: spareLink('{other}', n, 'label'), style });
    sheet.put(sheet.row++, 1, { formula: spareLink('{other}', n, 'value'), style });
  }
  // Stops the design, which would otherwise go on without a row past the last slot, or a value
  // typed in the wrong column of an inserted row, whose cells are not merged.
  const other = sheet.range('other');
  const after = SPARE_VALUE_COLUMN + 1;
  sheet.name('other.before', { ...other, column: 1, columns: SPARE_VALUE_COLUMN - 1 });
  sheet.name('other.after', { ...other, column: after, columns: sheet.columns - after - 1 });
  const stop = `=IF(OR(ROWS({other})>${slots + 1},COUNTA({other.before},{other.after})>0),NA(),"")`;
  sheet.put(sheet.row++, 1, { formula: stop, style }, 'unreadOthers');
  sheet.name('inputs', { row: top, column: 0, rows: sheet.row - top, columns: 2 });
  sheet.name('inputs.labels', { ...sheet.range('inputs'), columns: 1 });
}
