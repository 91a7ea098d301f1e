/** Results, found in DESIGN's spill by their labels. Any that has no place of its own is listed. */
import type { Report, Result } from '../../engine/model/report';
import type { Dimension } from '../../engine/model/units';
import { addBands, type FlowingItem, spanOfName } from '../parts/bands';
import { caption, type SheetBuilder } from '../parts/builder';
import { readable, stringLiteral, unitCaption } from '../parts/formulas';
import { addOverflowNotice, heightOfText } from '../parts/listing';
import { FORMATS, STYLES } from '../parts/styles';
import { addSection, keepTogether } from '../parts/title-block';

/** Text longer than this has a line of its own, not a place in a band. */
const BAND_CHARACTERS = 22;
const NUMBERED = /^(Layer|Support|Stage|Span) (\d+) (.+)$/;
/** Rows of two results each, for those that a change of method or supports brings. */
const FURTHER_ROWS = 7;
const FURTHER_ROW_HEIGHT = 14;
/** Past this many more results than it began with, a sheet has long said that they do not fit. */
export const RESULT_GROWTH = 40;

const LARGE: readonly Dimension[] = [
  'force',
  'lineLoad',
  'moment',
  'momentPerLength',
  'pressure',
  'stress',
  'inertia',
  'sectionModulus',
  'mass',
  'massPerLength',
];

/** Each topic runs from the result that opens it to the next topic. */
const TOPICS: readonly (readonly [RegExp, string])[] = [
  [/^(Section|Yield stress)$/, 'Soldier pile'],
  [/^(Bedrock depth|Shaft above bedrock)$/, 'Pay quantities and plan schedule, per pile'],
  [/^Lagging rule$/, 'Lagging'],
  [/^Lagging pressure by /, 'Lagging by every rule, for comparison only'],
  [/^(Support \d+ (axial|vertical) load|Pile uplift)$/, 'Support members'],
];
const FIRST_TOPIC = 'Embedment and forces: thrusts per unit length of wall, the rest per pile';

const SUMMARY = [
  'Method',
  'Section',
  'Design embedment',
  'Pile length',
  'Max moment',
  'Max deflection',
  'Lagging',
];

/** An expression for a result, which is an error where there is none. */
export function lookUp(label: string): string {
  return `INDEX({results.2},MATCH(${stringLiteral(label)},{results.1},0))`;
}

/** An expression for a result: a dash when the design has failed or has no such result. */
export function resultOf(label: string): string {
  return `IF({failed}=1,"–",IFERROR(${lookUp(label)},"–"))`;
}

export const EXCAVATION_DEPTH = `N(${resultOf('Pile length')})-N(${resultOf('Design embedment')})`;

/** What an empty list says. A failed design has no answer, which is not the same as none. */
export const NONE = 'IF({failed}=1,"–","None.")';

function valueCell({ label, value, dimension }: Result) {
  const plain = Number.isInteger(value) ? undefined : FORMATS.three;
  const scaled = LARGE.includes(dimension) ? FORMATS.large : FORMATS.any;
  const isResidual = label.endsWith(' residual');
  const found = resultOf(label);
  return {
    formula: isResidual ? `=IFERROR(ROUND(${found},1),"–")` : `=${found}`,
    style:
      typeof value === 'string' ? { size: 9 } : { format: dimension === 'none' ? plain : scaled },
  };
}

function resultItem(result: Result, report: Report, id: string): FlowingItem {
  const { label, value, dimension } = result;
  const { symbol = '' } = report.steps().find((step) => step.name === label) ?? {};
  return {
    id,
    symbol: symbol === 'weight' ? 'w' : symbol,
    name: label,
    unit: unitCaption(dimension),
    columnSpan: typeof value === 'string' ? 2 : spanOfName(label),
    ...valueCell(result),
  };
}

export function addSummary(sheet: SheetBuilder, report: Report): void {
  const items = SUMMARY.map((label, index) => {
    const absent = { label, value: '', dimension: 'none' } as const;
    const result = report.results.find((entry) => entry.label === label) ?? absent;
    const item = resultItem(result, report, `summary${index}`);
    return { ...item, style: { ...item.style, bold: true, wrap: true } };
  });
  sheet.band(items);
  sheet.rowHeights[sheet.row - 1] = 30;
}

/** Results such as "Support 2 moment", as a table with a column for each support. */
function addNumbered(sheet: SheetBuilder, noun: string, results: readonly Result[]): void {
  const parts = results.map((result) => {
    const [, , number, quantity] = NUMBERED.exec(result.label)!;
    return { number: number!, quantity: quantity!, result };
  });
  const numbers = [...new Set(parts.map(({ number }) => number))];
  const quantities = [...new Set(parts.map(({ quantity }) => quantity))];
  const room = sheet.columns - 4;
  const columnSpan = numbers.length * 2 <= room ? 2 : 1;
  for (let start = 0; start < numbers.length; start += room) {
    const shown = numbers.slice(start, start + room);
    if (!keepTogether(sheet, 24 + 16 * quantities.length)) sheet.gap();
    shown.forEach((number, index) => {
      const header = { value: `${noun} ${number}`, style: STYLES.header, columnSpan };
      sheet.put(sheet.row, 4 + index * columnSpan, header);
    });
    sheet.row++;
    for (const quantity of quantities) {
      const { result } = parts.find((part) => part.quantity === quantity)!;
      const value = quantity.replace(/^[a-z](?=[a-z]{3})/, (letter) => letter.toUpperCase());
      sheet.put(sheet.row, 0, { value, style: STYLES.label, columnSpan: 3 });
      const unit = {
        ...caption(unitCaption(result.dimension)),
        style: { ...STYLES.unit, border: 'trbl' },
      };
      sheet.put(sheet.row, 3, unit);
      let height = 16;
      shown.forEach((number, index) => {
        const label = `${noun} ${number} ${quantity}`;
        const own = results.find((entry) => entry.label === label) ?? { ...result, label };
        const { formula, style } = valueCell(own);
        const isText = typeof own.value === 'string';
        if (isText) height = Math.max(height, heightOfText(String(own.value), columnSpan));
        const look = { ...STYLES.result, ...style, size: isText ? 8 : 9, wrap: isText };
        sheet.put(sheet.row, 4 + index * columnSpan, { formula, style: look, columnSpan });
      });
      sheet.rowHeights[sheet.row++] = height;
    }
  }
}

function addTextLine(sheet: SheetBuilder, { label, value }: Result): void {
  const columnSpan = sheet.columns - 2;
  // Room for the text to grow by a quarter as the inputs change.
  const height = heightOfText(String(value).padEnd(String(value).length * 1.25), columnSpan);
  keepTogether(sheet, height);
  sheet.put(sheet.row, 0, { value: label, style: { ...STYLES.label, size: 8 }, columnSpan: 2 });
  const style = { ...STYLES.listed, border: 'trbl' };
  sheet.put(sheet.row, 2, { formula: `=${resultOf(label)}`, style, columnSpan });
  sheet.rowHeights[sheet.row++] = height;
}

function addTopic(sheet: SheetBuilder, title: string, results: readonly Result[], report: Report) {
  // A lone layer or support needs no table.
  const nounOf = ({ label }: Result) => {
    const noun = NUMBERED.exec(label)?.[1];
    return results.some((other) => other.label.startsWith(`${noun} 2 `)) ? noun : undefined;
  };
  const isLong = ({ value }: Result) => typeof value === 'string' && value.length > BAND_CHARACTERS;
  const single = results.filter((result) => !nounOf(result));
  const banded = single.filter((result) => !isLong(result));
  const items = banded.map((result) =>
    resultItem(result, report, `result${report.results.indexOf(result)}`),
  );
  if (items.length > 0) addBands(sheet, title, items);
  else addSection(sheet, title, 24 + 16 * Math.min(results.length, 20));
  for (const noun of new Set(results.flatMap((result) => nounOf(result) ?? []))) {
    addNumbered(
      sheet,
      noun,
      results.filter((result) => nounOf(result) === noun),
    );
  }
  if (single.some(isLong)) sheet.gap();
  for (const result of single.filter(isLong)) addTextLine(sheet, result);
}

/** Every result that the design has now, by topic. */
export function addResults(sheet: SheetBuilder, report: Report): void {
  const topics = new Map<string, Result[]>();
  let topic = FIRST_TOPIC;
  for (const result of report.results) {
    topic = TOPICS.find(([opener]) => opener.test(result.label))?.[1] ?? topic;
    topics.set(topic, [...(topics.get(topic) ?? []), result]);
  }
  for (const [title, results] of topics) addTopic(sheet, title, results, report);
}

/** Lists the results that appear later. Returns the test for their having outgrown the list. */
export function addFurtherResults(sheet: SheetBuilder): string {
  const title = 'Further results. This space is kept for any that a change on this sheet brings';
  addSection(sheet, title, (FURTHER_ROWS + 1) * FURTHER_ROW_HEIGHT);
  const half = Math.floor(sheet.columns / 2);
  for (let n = 1; n <= 2 * FURTHER_ROWS; n++) {
    const row = sheet.row + ((n - 1) % FURTHER_ROWS);
    const column = n > FURTHER_ROWS ? half : 0;
    const at = (part: number) => `INDEX({results},{further.${n}},${part})`;
    const put = (across: number, columnSpan: number, shown: string) => {
      const formula = `=IF({further.${n}}=0,${n === 1 && across === 0 ? NONE : '""'},${shown})`;
      sheet.put(row, column + across, { formula, style: { size: 8, align: 'left' }, columnSpan });
    };
    const text = `${readable(at(2))}&" "&${at(3)}`;
    put(0, half - 2, at(1));
    put(half - 2, 2, `IF(LEN(${at(2)})>28,LEFT(${at(2)},26)&"…",${text})`);
    sheet.rowHeights[row] = FURTHER_ROW_HEIGHT;
  }
  sheet.row += FURTHER_ROWS;
  addOverflowNotice(sheet, 'MAX({further.counts})', 2 * FURTHER_ROWS);
  return `MAX({further.counts})>${2 * FURTHER_ROWS}`;
}

/** Working cells that count off the rows of DESIGN's spill whose labels have no place of their own. */
export function addFurtherSearch(sheet: SheetBuilder, report: Report, column: number): void {
  const [{ row }, style] = [sheet, STYLES.working];
  const placed = ['Status', ...report.results.map(({ label }) => label)];
  const rows = placed.length + RESULT_GROWTH;
  placed.forEach((value, index) => sheet.put(row + index, column, { value, style }));
  for (let n = 1; n <= rows; n++) {
    const isNew = `ISNA(MATCH(INDEX({results.1},${n}),{further.placed},0))`;
    const formula = `=${n > 1 ? `{further.count${n - 1}}` : 0}+IF({results.count}<${n},0,${isNew})`;
    sheet.put(row + n - 1, column + 1, { value: n, style });
    sheet.put(row + n - 1, column + 2, { formula, style }, `further.count${n}`);
  }
  sheet.name('further.placed', { row, column, rows: placed.length, columns: 1 });
  sheet.name('further.rows', { row, column: column + 1, rows, columns: 1 });
  sheet.name('further.counts', { row, column: column + 2, rows, columns: 1 });
  for (let n = 1; n <= 2 * FURTHER_ROWS; n++) {
    const formula = `=IFERROR(INDEX({further.rows},MATCH(${n},{further.counts},0)),0)`;
    sheet.put(row + n - 1, column + 3, { formula, style }, `further.${n}`);
  }
}
