/** The printed tables that follow a spill. Each returns the test for having outgrown its room. */
import type { Report } from '../../engine/model/report';
import { describeUnchecked, stepTerms } from '../../tables/spills/results';
import type { SheetBuilder } from '../parts/builder';
import { byUnits, readable } from '../parts/formulas';
import { addListing, entryOf, heightOfText, textOf } from '../parts/listing';
import { FORMATS, STYLES } from '../parts/styles';
import { NONE, resultOf } from './results';

const CENTRED = { align: 'center', wrap: false } as const;
const NUMBER = { ...CENTRED, size: 9, format: FORMATS.any };
const LARGE_NUMBER = { ...NUMBER, format: FORMATS.one };
/** What is left of a sum of forces, over the sum of their sizes, when a pile is in balance. */
const CLOSURE = 1e-4;

const tallest = (texts: readonly string[], span: number, size?: number) =>
  Math.max(...['', ...texts].map((text) => heightOfText(text, span, size)));

export function addChecks(sheet: SheetBuilder, report: Report): string {
  const sourceSpan = sheet.columns - 7;
  const [number, text] = [
    (column: number) => entryOf('checks', column),
    (column: number) => textOf('checks', column),
  ];
  return addListing(sheet, {
    title: 'Checks, the governing one first',
    count: '{checks.count}',
    filled: report.checks.length,
    room: report.checks.length + 4,
    rowHeight: Math.max(
      tallest(
        report.checks.map(({ source }) => source),
        sourceSpan,
      ),
      tallest(
        report.checks.map(({ name }) => name),
        2,
      ),
    ),
    columns: [
      { header: 'Check', span: 2, show: text(1) },
      { header: 'Demand', span: 1, show: number(2), style: NUMBER },
      { header: 'Capacity', span: 1, show: number(3), style: NUMBER },
      { header: 'Unit', span: 1, show: text(4), style: CENTRED },
      { header: 'Ratio', span: 1, show: number(5), style: { ...NUMBER, format: FORMATS.three } },
      {
        header: 'Result',
        span: 1,
        show: text(6),
        style: { ...CENTRED, bold: true },
        verdict: true,
      },
      { header: 'Source', span: sourceSpan, show: text(7) },
    ],
  });
}

export function addWarnings(sheet: SheetBuilder, report: Report): string {
  const show = (n: number) => `"${n}. "&${resultOf(`Warning ${n}`)}`;
  return addListing(sheet, {
    title: 'Warnings',
    count: '{warnings.count}',
    whenEmpty: `${NONE}&" This space is kept for any that a change on this sheet brings."`,
    filled: report.warnings.length,
    room: report.warnings.length + 3,
    rowHeight: tallest(['\n', ...report.warnings], sheet.columns),
    columns: [
      { header: '', span: sheet.columns, show, style: { border: '', verticalAlign: 'top' } },
    ],
  });
}

/** Names its verdict `{equilibrium}`. */
export function addForces(sheet: SheetBuilder, count: number): string {
  const nameSpan = sheet.columns - 6;
  const header = (name: string, us: string, si: string) => `="${name}, "&${byUnits(us, si)}`;
  const outgrown = addListing(sheet, {
    title: 'Equilibrium of one pile, summed by plain formulas',
    count: '{forces.count}',
    filled: count,
    // Under a method that has no forces, the room is for a change to one that has.
    room: (count || 4) + 3,
    whenEmpty: NONE,
    rowHeight: 16,
    unbroken: 60,
    columns: [
      {
        header: 'Force, positive toward the excavation',
        span: nameSpan,
        show: textOf('forces', 1),
      },
      {
        header: header('F', 'lb', 'kN'),
        span: 2,
        show: entryOf('forces', 2),
        style: LARGE_NUMBER,
        id: 'force',
      },
      {
        header: header('Depth', 'ft', 'm'),
        span: 1,
        show: entryOf('forces', 3),
        style: NUMBER,
        id: 'depth',
      },
      {
        header: header('Arm', 'ft', 'm'),
        span: 1,
        show: (n) => `{pivot}-{depth.${n}}`,
        style: NUMBER,
        id: 'arm',
      },
      {
        header: header('F × arm', 'ft-lb', 'kN·m'),
        span: 2,
        show: (n) => `{force.${n}}*{arm.${n}}`,
        style: LARGE_NUMBER,
        id: 'moment',
      },
    ],
  });
  const put = (column: number, columnSpan: number, formula: string, style: object, id?: string) =>
    sheet.put(
      sheet.row,
      column,
      { formula, style: { ...STYLES.result, ...style }, columnSpan },
      id,
    );
  const unlessEmpty = (shown: string) => `=IF({forces.count}=0,"–",${shown})`;
  const sum = { ...LARGE_NUMBER, bold: true };
  sheet.put(sheet.row, 0, { value: 'Sum', style: STYLES.label, columnSpan: nameSpan });
  put(nameSpan, 2, unlessEmpty('ROUND(SUM({force}),1)'), sum);
  put(nameSpan + 2, 2, '=""', {});
  put(nameSpan + 4, 2, unlessEmpty('ROUND(SUM({moment}),1)'), sum);
  sheet.row++;

  const closes = (range: string) => `ABS(SUM(${range}))<=${CLOSURE}*SUMIF(${range},">0")`;
  const verdict = `IF(AND(${closes('{force}')},${closes('{moment}')}),"OK: both sums vanish","NG: the sums do not vanish")`;
  const depth = `=IF({forces.count}=0,"–",N(${resultOf('Pile length')})-N(${resultOf('Design embedment')})+N(${resultOf('Theoretical embedment')}))`;
  sheet.put(sheet.row, 0, {
    value: 'Arms are to the theoretical tip, at depth',
    style: STYLES.label,
    columnSpan: nameSpan,
  });
  put(nameSpan, 2, depth, NUMBER, 'pivot');
  put(
    nameSpan + 2,
    4,
    `=IF({forces.count}=0,IF({failed}=1,"–","This method has no table of forces"),${verdict})`,
    { bold: true },
    'equilibrium',
  );
  sheet.markVerdicts(sheet.range('equilibrium'));
  sheet.row++;
  return outgrown;
}

/** The columns of DESIGN_STAGES that come before the supports' loads. */
export const STAGE_COLUMNS = 6;

export function addStages(sheet: SheetBuilder, count: number): string {
  const column = (index: number) => ({
    header: `=IF({stages.count}=0,"",INDEX({stages},1,${index + 1})&"")`,
    span: 1,
    show: (n: number) =>
      `IF(${textOf('stages', index + 1)(n)}="","",${entryOf('stages', index + 1)(n)})`,
    style: index === 0 || index === 2 ? CENTRED : NUMBER,
  });
  const loads = sheet.columns - STAGE_COLUMNS;
  return addListing(sheet, {
    title: `Stages of digging, per pile, with the loads on supports 1 to ${loads}`,
    count: '{stages.count}',
    filled: count,
    room: count + 2,
    rowHeight: 16,
    headerHeight: 27,
    unbroken: 0,
    columns: Array.from({ length: sheet.columns }, (_, index) => column(index)),
  });
}

export function addSteps(sheet: SheetBuilder, report: Report): string {
  const steps = report.workedSteps();
  const span = sheet.columns - 3;
  const [part, number] = [(column: number) => entryOf('steps', column), entryOf('steps', 5)];
  const working = (n: number) => {
    const [symbol, equation, terms, source] = [2, 3, 4, 7].map((column) => part(column)(n));
    return `IF(${symbol}="","",${symbol}&" = ")&${equation}&IF(${terms}="","",", with "&${terms})&". ["&${source}&"]"`;
  };
  const value = (n: number) => `${readable(number(n))}&" "&${part(6)(n)}`;
  const written = steps.map(
    (step) =>
      `${step.symbol} = ${step.equation}, with ${stepTerms(step, report.units)}. [${step.source}]`,
  );
  // Any step may move to any row, so every row holds the longest. Small print may save it a line.
  const size = tallest(written, span, 7) < tallest(written, span) - 10 ? 7 : 8;
  return addListing(sheet, {
    title: 'Calculation steps',
    count: '{steps.count}',
    filled: steps.length,
    room: steps.length + 6,
    fillsPage: true,
    rowHeight: tallest(['\n', ...written], span, size),
    columns: [
      { header: 'Step', span: 2, show: part(1) },
      {
        header: 'Equation, the numbers put in, and [source]',
        span,
        show: working,
        style: { size },
      },
      { header: 'Value', span: 1, show: value, style: { align: 'right', bold: true } },
    ],
  });
}

export function addUnchecked(sheet: SheetBuilder, { unchecked }: Report): string {
  const show = (n: number) => resultOf(`Not checked ${n}`);
  return addListing(sheet, {
    title: 'Not checked: the status does not cover these',
    count: '{unchecked.count}',
    whenEmpty: NONE,
    filled: unchecked.length,
    room: unchecked.length + 4,
    rowHeight: tallest(unchecked.map(describeUnchecked), sheet.columns),
    columns: [{ header: '', span: sheet.columns, show, style: { border: '' } }],
  });
}
