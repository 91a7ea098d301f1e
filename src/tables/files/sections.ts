/** The frame that design and standards files share: a format line, then [Named] sections. */
import { InputError } from '../../engine/model/errors';
import { type CellValue, isErrorText, quote } from '../cells';
import { likely, spellingKey } from '../reading/spelling';
import type { TextRow, TextTable } from './text-table';

export interface Format<Name extends string = string> {
  /** Permanent: the first cell of a file. */
  name: string;
  /** The newest version that this release reads; for `frame`, the one to write. */
  version: number;
  sections: readonly Name[];
  /** The sections that are tables, in which a name may stand in brackets. */
  tables?: readonly Name[];
}

/** Takes word of what a file holds that is not kept, such as comments. */
export type Remark = (message: string) => void;

export type Rows = (CellValue | undefined)[][];

export const faultAt = (line: number, message: string) =>
  new InputError(`Line ${line}: ${message}`);

export function checkVersion({ name, version }: Format, given: unknown, place: string): void {
  const number = /^(?:version|v)? ?(\d+)(?:[.,]0+)?$/i.exec(String(given))?.[1];
  if (!Number(number)) {
    throw new InputError(
      `${place}: the version is ${quote(given)}; it must be ${version > 1 ? `1 to ${version}` : 1}.`,
    );
  }
  if (Number(number) > version) {
    throw new InputError(
      `This is a ${name} file of version ${number}, and this release reads up to version ${version}. Update SHORING to open it.`,
    );
  }
}

/** "#1 fill" is a name. */
const COMMENT = /^#(?!\d)/;
const SECTION = /^\[(.*)\]$/s;

/** Whether a row of a table would read back as a comment or a section. */
export function looksLikeFrame(row: Rows[number]): boolean {
  const filled = row.map((cell) => String(cell ?? '').trim()).filter(Boolean);
  return COMMENT.test(String(row[0]).trim()) || (filled.length === 1 && SECTION.test(filled[0]!));
}

const sectionName = ({ cells }: TextRow) => SECTION.exec(cells.find(Boolean)!)?.[1];

/** The index of the format line. Titles may stand above it, but no section. */
function findFormatLine(rows: readonly TextRow[], format: Format): number {
  const top = rows.findIndex(({ cells }) => spellingKey(cells[0]!) === spellingKey(format.name));
  if (top >= 0 && !rows.slice(0, top).some(sectionName)) return top;
  const other = rows.find(({ cells }) => /^SHORING \w+$/i.test(cells[0]!))?.cells[0];
  throw new InputError(
    other && top < 0
      ? `This is a ${other} file, not a ${format.name} file.`
      : `This is not a ${format.name} file: it must begin with the line "${format.name},1".`,
  );
}

/** The rows of each section. `skipped` takes the lines of titles and comments. */
export function readSections<Name extends string>(
  { rows }: TextTable,
  format: Format<Name>,
  skipped: Set<number>,
): Partial<Record<Name, TextRow[]>> {
  const top = findFormatLine(rows, format);
  checkVersion(format, rows[top]!.cells[1], `Line ${rows[top]!.line}`);
  if (rows[top]!.cells.length > 2) skipped.add(rows[top]!.line);
  const sections: Partial<Record<Name, TextRow[]>> = {};
  let current: Name | undefined;
  for (const row of rows.filter((_, i) => i !== top)) {
    const { line, cells } = row;
    const isInTable = current !== undefined && format.tables?.includes(current);
    const isAlone = cells.filter(Boolean).length === 1;
    const named = isAlone || !isInTable ? sectionName(row) : undefined;

    if (line > rows[top]!.line && isErrorText(cells[0])) {
      throw faultAt(
        line,
        `${quote(cells[0])} is an error from a spreadsheet, not a comment. Mend the cell, or delete the line.`,
      );
    } else if (line < rows[top]!.line || COMMENT.test(cells[0]!)) {
      skipped.add(line);
    } else if (named !== undefined) {
      current = format.sections.find((name) => spellingKey(name) === spellingKey(named));
      if (!current) {
        const near = likely(named, format.sections);
        const hint = near ? `Did you mean [${near}]?` : `Use [${format.sections.join('], [')}].`;
        throw faultAt(line, `${quote(named)} is not a section. ${hint}`);
      }
      if (sections[current]) throw faultAt(line, `[${current}] appears twice; keep one.`);
      if (!isAlone) throw faultAt(line, `[${current}] must stand alone on its line.`);
      sections[current] = [];
    } else if (current) {
      sections[current]!.push(row);
    } else {
      throw faultAt(
        line,
        `${quote(cells.find(Boolean))} is in no section. Move it under one, such as [Inputs], or begin it with # as a comment.`,
      );
    }
  }
  return sections;
}

export function remarkOnSkipped(skipped: ReadonlySet<number>, remark?: Remark): void {
  const lines = [...skipped].sort((a, b) => a - b);
  if (lines.length === 0) return;
  const named = lines.length > 8 ? [...lines.slice(0, 8), `${lines.length - 8} more`] : lines;
  remark?.(`The notes on line${lines.length > 1 ? 's' : ''} ${named.join(', ')} are not kept.`);
}

/** Rows of label and text, by key. `labels` gives each key's label, then other spellings. */
export function readTexts<Key extends string>(
  rows: readonly TextRow[],
  labels: Readonly<Record<Key, readonly string[]>>,
  section: string,
): Partial<Record<Key, { text: string; line: number }>> {
  const keys = Object.keys(labels) as Key[];
  const found: Partial<Record<Key, { text: string; line: number }>> = {};
  for (const { line, cells } of rows) {
    const [label = '', text = ''] = cells;
    const key = keys.find((each) => labels[each].map(spellingKey).includes(spellingKey(label)));
    if (!key) {
      const allowed = keys.map((each) => labels[each][0]).join(', ');
      throw faultAt(line, `${quote(label)} is not a label of [${section}]; use: ${allowed}.`);
    }
    if (found[key]) throw faultAt(line, `${labels[key][0]} appears twice; keep one.`);
    if (cells.length > 2) {
      throw faultAt(
        line,
        `${labels[key][0]} runs over several cells. Keep it in one, inside quotation marks if it has a comma.`,
      );
    }
    if (text) found[key] = { text, line };
  }
  return found;
}

/** A file's rows. A section with no rows is left out. */
export function frame<Name extends string>(
  format: Format<Name>,
  sections: Record<Name, Rows>,
): Rows {
  const filled = format.sections.filter((name) => sections[name].length > 0);
  return [
    [format.name, format.version],
    ...filled.flatMap((name) => [[], [`[${name}]`], ...sections[name]]),
  ];
}
