/** A boring log pasted from a spreadsheet or a report, and how each of its columns is read. */
import { InputError } from '../../engine/model/errors';
import { unitOf, type UnitSystem } from '../../engine/model/units';
import type { Entries } from '../design';
import { FIELDS } from '../fields';
import { dimensionOf, type Field } from '../fields/field';
import { LIMITS } from '../limits';
import { fieldNamed, findField } from '../reading/find-field';
import { isNoteHeader, keyOfRepeat, unitsIn } from '../reading/header';
import { hintFor } from '../reading/hints';
import { splitUnit, unbracketed, wordsKey } from '../reading/spelling';
import { isAnyUnit } from '../reading/unit-spellings';
import { checkFileSize } from './decode';
import { checkedEntries, givenAt } from './entries';
import { parseTextTable, type TextTable } from './text-table';

/** What a column of "5 - 12" may be read as, with the two labels that it is split into. */
export const INTERVALS: Readonly<Record<string, readonly [string, string]>> = {
  'Top and Bottom': ['Top', 'Bottom'],
  'Top and Bottom elevation': ['Top elevation', 'Bottom elevation'],
};

export interface LogColumn {
  header: string;
  /** A label of layers or of `INTERVALS`; empty where the column is left out. */
  readAs: string;
  /** Of its plain numbers. */
  unit: string;
  /** Why it is left out, unless it is plainly a note or was left out by choice. */
  doubt?: string;
}

export interface PastedLog {
  columns: LogColumn[];
  layers: Entries[];
  /** The lines above the header. */
  titles: string[];
  /** Why there are no layers. */
  fault?: string;
}

const NUMBER = String.raw`([-−]?\d[\d.,]*\s*(?:ft|m|')?)`;
const INTERVAL = new RegExp(String.raw`^${NUMBER}\s*(?:to|[-–—])\s*${NUMBER}\+?$`, 'i');
const OPEN_ENDED = new RegExp(String.raw`^(?:(?:>|≥|below)\s*${NUMBER}|${NUMBER}\s*\+)$`, 'i');
const NOTHING = /^([-–—]+|n\/?a)$/i;

function endsOf(cell: string): [string, string] | undefined {
  const [closed, open] = [INTERVAL.exec(cell), OPEN_ENDED.exec(cell)];
  if (closed) return [closed[1]!.trim(), closed[2]!.trim()];
  return open ? [(open[1] ?? open[2])!.trim(), ''] : undefined;
}

function guessOf(header: string, cells: readonly string[]): string {
  const words = wordsKey(splitUnit(header).label);
  if (/depth|elevation|interval/.test(words) && cells.some(endsOf)) {
    return words.includes('elevation') ? 'Top and Bottom elevation' : 'Top and Bottom';
  }
  return fieldNamed(FIELDS.layers, header)?.label ?? '';
}

/** Text from a PDF has runs of spaces between its columns. */
function tableOf(text: string): TextTable {
  checkFileSize(text.length);
  const lines = text.replace(/\r\n?/g, '\n');
  const isSpaced = !/[\t|]/.test(lines) && /\S {2,}\S/.test(lines);
  return parseTextTable(
    isSpaced ? `sep=\t\n${lines.replace(/^ +/gm, '').replace(/ {2,}/g, '\t')}` : lines,
  );
}

/** @param chosen What the user has had columns read as, by their index. */
export function readPastedLog(
  text: string,
  units: UnitSystem,
  chosen: Readonly<Record<number, string>> = {},
): PastedLog {
  const log: PastedLog = { columns: [], layers: [], titles: [] };
  try {
    const table = tableOf(text);
    const top = table.rows.findIndex(
      ({ cells }) => cells.length > 1 && cells.some((cell) => findField(FIELDS.layers, cell)),
    );
    if (top < 0)
      throw new InputError('No header is found. Paste the log with its row of headings.');
    log.titles = table.rows.slice(0, top).map(({ cells }) => cells.filter(Boolean).join(' '));
    const [headers, under] = [table.rows[top]!.cells, table.rows[top + 1]?.cells ?? []];
    const isUnitRow =
      under.some((cell) => isAnyUnit(unbracketed(cell))) &&
      !under.some((cell) => /^[-+.]?\d/.test(cell));
    const hasUnits = isUnitRow || unitsIn(FIELDS.layers, headers, under) !== undefined;
    const body = table.rows.slice(top + (hasUnits ? 2 : 1));
    if (body.length === 0 || body.length > LIMITS.layers) {
      throw new InputError(`The log has ${body.length} rows; give from 1 to ${LIMITS.layers}.`);
    }
    const width = Math.max(headers.length, ...body.map(({ cells }) => cells.length));
    const taken = new Set<string>();
    log.columns = Array.from({ length: width }, (_, i): LogColumn => {
      const header = headers[i] ?? '';
      let readAs =
        chosen[i] ??
        guessOf(
          header,
          body.map(({ cells }) => cells[i] ?? ''),
        );
      const key = findField(FIELDS.layers, readAs)?.key;
      if (key && taken.has(readAs) && keyOfRepeat(FIELDS.layers, key))
        readAs = FIELDS.layers.description.label;
      taken.add(readAs);
      if (!readAs) {
        const isEmpty = body.every(({ cells }) => !cells[i]);
        const isMeant = i in chosen || isEmpty || isNoteHeader(FIELDS.layers, header);
        const doubt = `Not known, so it is left out. ${hintFor(FIELDS.layers, header)}`.trimEnd();
        return { header, readAs, unit: '', ...(!isMeant && { doubt }) };
      }
      const field: Field = fieldNamed(FIELDS.layers, INTERVALS[readAs]?.[0] ?? readAs)!;
      if (field.kind !== 'number') return { header, readAs, unit: '' };
      const inHeader = findField(FIELDS.layers, header) ?? { labelUnit: splitUnit(header).unit };
      const inRow =
        hasUnits && under[i] && !NOTHING.test(under[i]) ? unbracketed(under[i]) : undefined;
      return {
        header,
        readAs,
        unit: inRow ?? inHeader.labelUnit ?? unitOf(dimensionOf(field, {}), units),
      };
    });
    log.layers = body.map(({ line, cells }) => {
      const givens = log.columns.flatMap(({ readAs, unit }, i) => {
        const cell = cells[i] ?? '';
        if (!readAs || !cell || NOTHING.test(cell)) return [];
        const [labels, texts] = [
          INTERVALS[readAs] ?? [readAs],
          INTERVALS[readAs] ? endsOf(cell) : [cell],
        ];
        if (!texts)
          throw new InputError(
            `Line ${line}: "${cell}" must be a top and a bottom, as in 5 to 12.`,
          );
        return labels.map((label, k) => ({
          ...givenAt(table, FIELDS.layers, line, label, texts[k]),
          unit,
        }));
      });
      return checkedEntries(FIELDS.layers, givens, units);
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    log.fault = error.message;
  }
  return log;
}
