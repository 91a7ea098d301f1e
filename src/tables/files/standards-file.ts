import { readStock } from '../../engine/members/sections';
import { InputError } from '../../engine/model/errors';
import type { Load } from '../../engine/model/wall';
import { quote } from '../cells';
import type { Entries, FirmStandard } from '../design';
import { unitsOf } from '../design/convert-units';
import { STANDARD_LOADS } from '../design/standard-loads';
import { isProjectInput, STANDARD_METHODS } from '../design/standards';
import { FIELDS } from '../fields';
import { readTypedMultiple } from '../reading/multiple-text';
import { matchChoice } from '../reading/value';
import { tableGivens, tableRows } from './design-tables';
import {
  checkedEntries,
  checkedInputs,
  fieldFor,
  type Given,
  givensOf,
  inputGivens,
  inputRows,
} from './entries';
import { checkedLogo } from './logo';
import { faultAt, frame, readSections, readTexts, type Remark, remarkOnSkipped } from './sections';
import { readTextTable, type TextRow, writeTextTable } from './text-table';

/** Version 2 adds the section Loads. */
const FORMAT = {
  name: 'SHORING standard',
  version: 2,
  sections: ['Firm', 'Methods', 'Inputs', 'Loads', 'Logo'],
  tables: ['Loads'],
} as const;

const FIRM_LABELS = { firm: ['Name', 'Firm', 'Firm name'], revision: ['Revision'] } as const;
export const METHOD_LABELS = { cantilever: ['Cantilever'], oneSupport: ['One support'] } as const;
const SLOTS = ['cantilever', 'oneSupport'] as const;

/** Characters of the logo on a line; a cell of Excel holds 32,767. */
const LOGO_LINE = /.{1,4000}/g;

function standardInputs(givens: readonly Given[]): Entries {
  const inputs = checkedInputs(givens);
  for (const { label, place } of givens) {
    const { key, field } = fieldFor(FIELDS.inputs, label, place);
    if (isProjectInput(key)) {
      const fix = key === 'method' ? 'Name methods under [Methods]' : 'Take it out';
      throw new InputError(
        `${place}: ${field.label} belongs to one wall, not to a firm's standard. ${fix}.`,
      );
    }
    if (key !== 'stockSections' || !inputs[field.label]) continue;
    try {
      readStock(String(inputs[field.label]), unitsOf(inputs));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${place}: ${field.label}: ${error.message}`);
    }
  }
  return inputs;
}

function standardLoads(rows: readonly Given[][], inputs: Entries): Entries[] {
  const types = new Set<string>();
  return rows.map((row) => {
    const load = checkedEntries(FIELDS.loads, row, unitsOf(inputs));
    const refuse = (reason: string) => new InputError(`${row[0]?.place ?? 'Loads'}: ${reason}.`);
    const { Type, Value, ...others } = load;
    const type = matchChoice<Load['type']>(FIELDS.loads.type, Type);
    if (!type || !(type in STANDARD_LOADS) || Object.keys(others).length > 0) {
      const allowed = Object.keys(STANDARD_LOADS).join(', ');
      throw refuse(
        `a standard's load has only a Value and a Type, one of: ${allowed}. Any other belongs to one wall`,
      );
    }
    if (!Value || readTypedMultiple(Value))
      throw refuse(`the ${type} load needs its Value, as a pressure`);
    if (types.has(type)) throw refuse(`a ${type} load appears twice; keep one`);
    types.add(type);
    return { Type: type, Value };
  });
}

function readMethods(rows: readonly TextRow[]): FirmStandard['methods'] {
  const found = readTexts(rows, METHOD_LABELS, 'Methods');
  const entries = SLOTS.flatMap((slot) => {
    if (!found[slot]) return [];
    const { text, line } = found[slot];
    const named = matchChoice(FIELDS.inputs.method, text);
    if (STANDARD_METHODS[slot].some((method) => method === named)) return [[slot, named]];
    const allowed = STANDARD_METHODS[slot].join(', ');
    throw faultAt(
      line,
      `${METHOD_LABELS[slot][0]} is ${quote(text)}; it must be one of: ${allowed}.`,
    );
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function readLogo(rows: readonly TextRow[]): string | undefined {
  const base64 = rows.flatMap(({ cells }) => cells).join('');
  return rows[0] && checkedLogo(base64, `Line ${rows[0].line}: the logo`);
}

/** Faults are thrown as `InputError`, with their line. `remark` hears of notes that are not kept. */
export function readStandardsFile(bytes: Uint8Array, remark?: Remark): FirmStandard {
  const [table, skipped] = [readTextTable(bytes), new Set<number>()];
  const {
    Firm = [],
    Methods = [],
    Inputs = [],
    Loads = [],
    Logo = [],
  } = readSections(table, FORMAT, skipped);
  const { firm, revision } = readTexts(Firm, FIRM_LABELS, 'Firm');
  if (!firm) throw new InputError('The standard names no firm. Give its Name under [Firm].');
  const methods = readMethods(Methods);
  const inputs = standardInputs(inputGivens(table, Inputs, skipped));
  const loads = standardLoads(tableGivens(table, 'loads', Loads, skipped), inputs);
  const logo = readLogo(Logo);
  remarkOnSkipped(skipped, remark);
  return {
    firm: firm.text,
    ...(revision && { revision: revision.text }),
    ...(logo && { logo }),
    ...(methods && { methods }),
    inputs,
    ...(loads.length > 0 && { loads }),
  };
}

/** The text of a standards file. A standard that would not read back is refused. */
export function writeStandardsFile(standard: FirmStandard): string {
  const { firm, revision, logo, methods = {} } = standard;
  if (!firm.trim()) throw new InputError('Firm name is blank; a standard needs one.');
  const loads = standardLoads(
    (standard.loads ?? []).map((row, i) => givensOf(row, `Load ${i + 1}`)),
    standard.inputs,
  );
  // The oldest version that holds it, so that most open in every release.
  const rows = frame(
    { ...FORMAT, version: loads.length > 0 ? 2 : 1 },
    {
      Firm: [
        ['Name', firm],
        ['Revision', revision],
      ],
      Methods: SLOTS.map((slot) => [METHOD_LABELS[slot][0], methods[slot]]),
      Inputs: inputRows(standardInputs(givensOf(standard.inputs, 'Inputs'))),
      Loads: tableRows('loads', loads, unitsOf(standard.inputs)),
      Logo: (logo ? checkedLogo(logo).match(LOGO_LINE)! : []).map((line) => [line]),
    },
  );
  return writeTextTable(rows);
}
