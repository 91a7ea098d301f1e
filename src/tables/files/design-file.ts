import { byTable, TABLES } from '../../engine/model/tables';
import { InputError } from '../../engine/model/errors';
import { unitsOf } from '../design/convert-units';
import { type Design, formatOf, type TitleBlock } from '../design';
import { decodeText } from './decode';
import { readDesignJson, writeDesignJson } from './design-json';
import {
  checkedDesign,
  DESIGN_FORMAT,
  givenDesign,
  requireFileLabels,
  sectionOf,
  tableGivens,
  tableRows,
} from './design-tables';
import { inputGivens, inputRows } from './entries';
import { frame, readSections, readTexts, type Remark, remarkOnSkipped } from './sections';
import { parseTextTable, writeTextTable } from './text-table';

export const TITLE_LABELS: Record<keyof TitleBlock, readonly string[]> = {
  project: ['Project'],
  job: ['Job no.', 'Job', 'Job number'],
  location: ['Wall', 'Location'],
  designedBy: ['Designed by'],
  checkedBy: ['Checked by'],
  date: ['Date'],
};
const TITLE_KEYS = Object.keys(TITLE_LABELS) as (keyof TitleBlock)[];

/**
 * Reads a design from CSV or JSON. Every value is checked, and a fault is thrown as an `InputError`
 * that names its line. `remark` hears of notes and comments, which a design does not keep.
 */
export function readDesignFile(bytes: Uint8Array | ArrayBuffer | string, remark?: Remark): Design {
  const text = decodeText(bytes);
  if (/^\s*\{|"format"\s*:/.test(text) && !/^"?SHORING design/.test(text))
    return readDesignJson(text);
  const [table, skipped] = [parseTextTable(text), new Set<number>()];
  const sections = readSections(table, DESIGN_FORMAT, skipped);
  if (!sections.Inputs) throw new InputError('The design has no [Inputs] section; add one.');
  requireFileLabels(sections);
  const title = Object.entries(readTexts(sections.Title ?? [], TITLE_LABELS, 'Title'));
  const design = checkedDesign({
    title: Object.fromEntries(title.map(([key, found]) => [key, found.text])),
    inputs: inputGivens(table, sections.Inputs, skipped),
    ...byTable((name) => tableGivens(table, name, sections[sectionOf(name)] ?? [], skipped)),
  });
  remarkOnSkipped(skipped, remark);
  return design;
}

/** The text of a design file. A design that would not read back is refused. */
export function writeDesignFile(design: Design, form: 'csv' | 'json' = 'csv'): string {
  const text = form === 'json' ? writeDesignJson(design) : writeDesignCsv(design);
  // eslint-disable-next-line no-control-regex
  const unprintable = /[^,\n"]{0,20}[\x00-\x08][^,\r"]{0,20}/.exec(text)?.[0];
  if (unprintable)
    throw new InputError(
      `${JSON.stringify(unprintable)} holds a control character, which a CSV file cannot. Retype it.`,
    );
  try {
    readDesignFile(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `The design is not saved, since its file could not be opened again. ${error.message}`,
    );
  }
  return text;
}

function writeDesignCsv(design: Design): string {
  const checked = checkedDesign(givenDesign(design));
  const { title = {}, inputs } = checked;
  const units = unitsOf(inputs);
  const rows = frame<string>(
    { ...DESIGN_FORMAT, version: formatOf(checked) },
    {
      Title: TITLE_KEYS.map((key) => [TITLE_LABELS[key][0], title[key]]),
      Inputs: inputRows(inputs),
      ...Object.fromEntries(
        TABLES.map((name) => [sectionOf(name), tableRows(name, checked[name], units)]),
      ),
    },
  );
  return writeTextTable(rows);
}
