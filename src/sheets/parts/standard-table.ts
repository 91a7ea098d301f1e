/** The printed table of a firm's standard, which is also where a sheet keeps it. */
import { type CellValue, isBlank } from '../../tables/cells';
import type { FirmStandard } from '../../tables/design';
import { loadLabel, STANDARD_LOADS } from '../../tables/design/standard-loads';
import type { CellStyle } from '../model/layout';
import { type CellGrid, contentAt, findText } from '../model/snapshot';
import { caption, type Content, type SheetBuilder } from './builder';
import { heightOfText } from './listing';
import { STYLES, VERDICT_COLORS } from './styles';
import { addSection } from './title-block';

const TITLE = 'Firm standard, as it stood when this sheet was made';
const CLOSING_LABEL = 'Departures';
const DEPARTS = 'DEPARTS';
const VALUE_COLUMN = 2;

/** Allows for a value that was rounded on its way from one system of units to the other. */
export const STANDARD_TOLERANCE = 1e-3;

export const METHOD_LABELS = {
  cantilever: 'Method, cantilever',
  oneSupport: 'Method, one support',
};

export interface StandardRow {
  label: string;
  value: CellValue;
  unit: string;
  /** Formulas for what this sheet uses, and for its unit. */
  used: string;
  usedUnit: string;
  /** Tests, in which `{standard}` and `{used}` are the two cells of this row. */
  agrees?: string;
  unused?: string;
}

function verdictOf({ agrees, unused }: StandardRow, id: string): string {
  if (agrees === undefined) return '';
  const otherwise = unused ? `IF(${unused},"not used","${DEPARTS}")` : `"${DEPARTS}"`;
  return `=IF(${agrees},"agrees",${otherwise})`.replace(/\{(standard|used)\}/g, `{${id}.$1}`);
}

/** Names the number of departures `{departures}`. */
export function addStandardTable(
  sheet: SheetBuilder,
  standard: FirmStandard,
  rows: readonly StandardRow[],
): void {
  const spans = [VALUE_COLUMN, sheet.columns - 7, 1, 2, 1, 1];
  const heights = rows.map(({ value }) => heightOfText(String(value), 2));
  const line = (style: CellStyle, cells: readonly (Content & { id?: string })[], height = 16) => {
    let column = 0;
    cells.forEach(({ id, ...content }, index) => {
      sheet.put(sheet.row, column, { ...content, style, columnSpan: spans[index] }, id);
      column += spans[index]!;
    });
    sheet.rowHeights[sheet.row++] = height;
  };
  addSection(
    sheet,
    TITLE,
    heights.reduce((sum, height) => sum + height, 4 * 16),
  );
  line(
    STYLES.listed,
    [{ value: 'Firm' }, { value: standard.firm }],
    heightOfText(standard.firm, 3),
  );
  line(STYLES.listed, [{ value: 'Revision' }, { value: standard.revision }]);
  line(STYLES.header, ['Input', 'Standard', 'Unit', 'This sheet', 'Unit', ''].map(caption));
  const top = sheet.row;
  rows.forEach((row, index) => {
    const id = `standard${index}`;
    const cells = [
      { value: row.label },
      { value: row.value ?? undefined, id: `${id}.standard` },
      { value: row.unit },
      { formula: row.used, id: `${id}.used` },
      caption(row.usedUnit),
      caption(verdictOf(row, id)),
    ];
    line(STYLES.listed, cells, heights[index]);
  });
  const range = { row: top, column: sheet.columns - 1, rows: rows.length + 1, columns: 1 };
  sheet.name('standard.verdicts', range);
  sheet.highlights.push({ range, startsWith: DEPARTS, ...VERDICT_COLORS.NG });
  const formula = `=COUNTIF({standard.verdicts},"${DEPARTS}")`;
  line({ ...STYLES.listed, bold: true }, [{ value: CLOSING_LABEL }, { formula, id: 'departures' }]);
}

/** The standard that a sheet carries, without its logo. */
export function readStandardTable(cells: CellGrid): FirmStandard | undefined {
  const heading = findText(cells, TITLE);
  if (!heading) return undefined;
  const pairs: [string, CellValue][] = [];
  for (let row = heading.row + 1; row < cells.length; row++) {
    const at = (across: number) => contentAt(cells, { row, column: heading.column + across }).value;
    if (at(0) === CLOSING_LABEL) break;
    if (!isBlank(at(0)) && !isBlank(at(VALUE_COLUMN)))
      pairs.push([String(at(0)), at(VALUE_COLUMN)]);
  }
  const typeOf = (label: string) =>
    Object.keys(STANDARD_LOADS).find((type) => label === loadLabel(type));
  const loads = pairs.flatMap(([label, Value]) =>
    typeOf(label) ? { Type: typeOf(label)!, Value } : [],
  );
  const {
    Firm,
    Revision,
    [METHOD_LABELS.cantilever]: cantilever,
    [METHOD_LABELS.oneSupport]: oneSupport,
    ...inputs
  } = Object.fromEntries(pairs.filter(([label]) => label !== 'Input' && !typeOf(label)));
  const methods = { ...(cantilever && { cantilever }), ...(oneSupport && { oneSupport }) };
  return {
    firm: String(Firm ?? ''),
    ...(Revision !== undefined && { revision: String(Revision) }),
    ...((cantilever || oneSupport) && { methods: methods as FirmStandard['methods'] }),
    inputs,
    ...(loads.length > 0 && { loads }),
  };
}

/** An expression for a sentence on the departures, after a space. */
export const DEPARTURES_NOTE =
  'IF({departures}=0," Follows the firm standard."," DEPARTS from the firm standard in "&{departures}&IF({departures}=1," input."," inputs."))';
