/** The live sheet of a sweep, a grid and a solution for one input. Each part may be left blank. */
import { between, finish, type Job } from '../../engine/explore/job';
import type { Spill } from '../../tables/cells';
import type { Design, Entries, FirmStandard } from '../../tables/design';
import { GRID_FIELDS, SOLVE_FIELDS, SWEEP_FIELDS } from '../../tables/explore/question-fields';
import { questionOf, solutionSpill, solveJob } from '../../tables/explore/solve';
import { sweepJob } from '../../tables/explore/sweep';
import { readable } from '../parts/formulas';
import type { CellRange, SheetLayout } from '../model/layout';
import { addListing, entryOf, type ListedColumn, textOf } from '../parts/listing';
import { addStatus } from '../parts/status';
import { INK } from '../parts/styles';
import { addChartFrame } from './chart-frame';
import { CENTRED, ExploreSheet, NUMBER, OUTGROWN, reasonOf, spillNow, tallest } from './frame';

const [LEAST_ROOM, PRINT_GROWTH, SPILL_GROWTH] = [7, 3, 100];
const SOLUTION_ROOM = 8;
/** Columns kept for a grid. It is last in the working cells, so it can take more. */
const GRID_COLUMNS = 40;
/** Characters of a reason that fit in a cell of the grid. */
const GRID_CHARACTERS = 22;
/** Those of a status and its warnings that fit in two lines. */
const STATUS_CHARACTERS = 105;
const CHART_HEIGHT = 230;
const SMALL = () => ({ unit: '', style: { size: 9, wrap: true } });

const shortened = (text: string, most: number, whole = text) =>
  `IF(LEN(${text})>${most},LEFT(${text},${most - 1})&"…",${whole})`;

const heading = (spill: string, column: number | string) =>
  `IF({${spill}.count}=0,"",INDEX({${spill}},1,${column})&"")`;

function addSweep(page: ExploreSheet, room: number, now: Spill): string {
  const { sheet } = page;
  const span = sheet.columns - 6;
  const column = (index: number, shown = 'TRUE'): ListedColumn => ({
    header: `=IF(${shown},${heading('sweep', index)},"")`,
    span: 2,
    show: (n) =>
      `IF(AND(${shown},${textOf('sweep', index)(n)}<>""),${entryOf('sweep', index)(n)},"")`,
    style: index === 1 ? CENTRED : NUMBER,
  });
  const hasSecond = '{option.secondResult}<>""';
  const after = (n: number, column: number) =>
    `INDEX({sweep},${n + 1},IF(${hasSecond},${column + 1},${column}))&""`;
  const texts = now.map((row) => row.slice(-2).join('. '));
  const most = Math.max(STATUS_CHARACTERS, ...texts.map((text) => text.length));
  const status = (n: number) =>
    shortened(`${after(n, 3)}&IF(${after(n, 4)}="","",". "&${after(n, 4)})`, most);
  return addListing(sheet, {
    title: 'The sweep',
    count: '{sweep.count}',
    room,
    rowHeight: tallest(['\n', ...texts], span),
    columns: [
      column(1),
      column(2),
      column(3, hasSecond),
      { header: 'Status and warnings', span, show: status, verdict: true },
    ],
  });
}

function addGrid(page: ExploreSheet, room: number): string[] {
  const { sheet } = page;
  const cell = (column: number) => (n: number) => {
    const [text, value] = [textOf('grid', column)(n), entryOf('grid', column)(n)];
    return `IF(${text}="","",${shortened(text, GRID_CHARACTERS, value)})`;
  };
  const rows = addListing(sheet, {
    title: 'The first result, with both inputs varied',
    count: '{grid.count}',
    room,
    rowHeight: 29,
    unbroken: 16,
    columns: Array.from({ length: sheet.columns }, (_, i) => ({
      header: i === 0 ? `=IF({grid.count}=0,"",{option.input}&"")` : `=${heading('grid', i + 1)}`,
      span: 1,
      show: cell(i + 1),
      style: i === 0 ? { ...CENTRED, bold: true } : NUMBER,
      verdict: i > 0,
    })),
    headerHeight: 27,
  });
  sheet.line({ formula: `=${heading('grid', 1)}`, style: { size: 8, italic: true, ...CENTRED } });
  return [rows, `IF({grid.count}=0,FALSE,${heading('grid', sheet.columns + 1)}<>"")`];
}

function addSolution(page: ExploreSheet, now: Spill): string {
  const { sheet } = page;
  const cell = (n: number, column: number) => `INDEX({solution},${n},${column})`;
  const value = (n: number) =>
    `IF(ISNUMBER(${cell(n, 2)}),IF(${n}=1,ROUND(${cell(n, 2)},6),${readable(cell(n, 2))}),${cell(n, 2)})&" "&${cell(n, 3)}`;
  return addListing(sheet, {
    title: 'The solution',
    count: '{solution.count}',
    room: Math.max(SOLUTION_ROOM, now.length + 2),
    filled: now.length,
    rowHeight: tallest(['\n', ...now.map(([, text]) => text)], sheet.columns - 2),
    unbroken: 0,
    columns: [
      { header: '', span: 2, show: (n) => `${cell(n, 1)}&""`, style: { bold: true } },
      { header: '', span: sheet.columns - 2, show: value },
    ],
  });
}

/** A row with no number repeats the last that has one, or the first. */
function addChart(page: ExploreSheet, frame: CellRange, room: number): void {
  const isPlotted = (n: number) =>
    `AND(ISNUMBER(${entryOf('sweep', 1)(n)}),ISNUMBER(${entryOf('sweep', 2)(n)}))`;
  page.addSeries(
    'next',
    room,
    (n) => `IF(${isPlotted(n)},${n},${n < room ? `{next.${n + 1}}` : 0})`,
  );
  page.addSeries(
    'row',
    room,
    (n) => `IF(${isPlotted(n)},${n},${n > 1 ? `{row.${n - 1}}` : '{next.1}'})`,
  );
  const of = (column: number) => (n: number) =>
    `IF({row.${n}}=0,0,INDEX({sweep},1+{row.${n}},${column}))`;
  const [x, y] = [page.addSeries('x', room, of(1)), page.addSeries('y', room, of(2))];
  const series = [{ name: 'Result', x, y, color: INK, width: 2 }];
  const title = 'The first result';
  page.sheet.charts.push({
    title,
    frame,
    xTitle: '',
    yTitle: '',
    yDown: false,
    legend: false,
    series,
  });
}

/** `questions` holds the fields of question-fields.ts, by label. */
export function* sensitivitySheetJob(
  design: Design,
  questions: Entries,
  standard?: FirmStandard,
): Job<SheetLayout> {
  const page = new ExploreSheet(design, 'Sensitivity of a wall', 'sensitivity', standard);
  const { sheet } = page;
  const axis = { input: questions.Vary, values: questions.Over };
  const sweep = between(0, 0.5, sweepJob(axis, 'Status', page.ranges, 'cell'));
  const now = yield* spillNow(sweep, (rows) => rows.slice(1));
  const solve = between(0.5, 1, solveJob(questionOf(questions), page.ranges, 'cell'));
  const solved = yield* spillNow(solve, solutionSpill);
  const room = Math.max(LEAST_ROOM, now.length) + PRINT_GROWTH;

  const parts = ['sweep', 'grid', 'solution'];
  const verdict = parts.reduceRight((rest, id) => {
    const headers = id === 'solution' ? 0 : 1;
    const failed = page.failure(id);
    page.count(
      `${id}.count`,
      `IF(${failed}=1,0,IF({${id}.anchor}="",0,COUNTA({${id}.1})-${headers}))`,
    );
    return `IF(${failed}=1,${reasonOf(id)},${rest})`;
  }, `IF({outgrown}=1,${OUTGROWN},"Calculated. Each wall below has its own status.")`);
  addStatus(
    sheet,
    verdict,
    '"The grid shows no warnings: put the wall that you choose on a design sheet."',
  );

  page.addOptions('Sweep one input', SWEEP_FIELDS, questions, SMALL);
  const caption = `IF({row.1}=0,"Nothing to plot",${heading('sweep', 2)}&" against "&${heading('sweep', 1)}&". Walls that fail are plotted too: see the table.")`;
  const frame = addChartFrame(sheet, 'Chart of the sweep', caption, CHART_HEIGHT);
  const outgrown = [addSweep(page, room, now)];
  page.addOptions('Solve for an input', SOLVE_FIELDS, questions, SMALL);
  outgrown.push(addSolution(page, solved));
  page.addOptions('Sweep a second input', GRID_FIELDS, questions, SMALL);
  outgrown.push(...addGrid(page, room));
  page.addWall();

  page.count('outgrown', `IF(OR(${outgrown.join(',')}),1,0)`);
  page.startWorkings();
  const option = (...keys: string[]) => keys.map((key) => `{option.${key}}`).join(',');
  const call = (key: string, id: string, args: string) =>
    `IF({option.${key}}="","",SHORING.${id}(${args},${page.wallArguments()}))`;
  const results = '{option.result}:{option.secondResult}';
  const rows = room + SPILL_GROWTH;
  page.addCall('sweep', call('input', 'SWEEP', `${option('input', 'values')},${results}`), rows, 5);
  const question = option('unknown', 'low', 'high', 'goal', 'target');
  page.addCall('solution', call('unknown', 'SOLVE_FOR', question), solved.length + SPILL_GROWTH, 3);
  addChart(page, frame, room);
  const axes = option('input', 'values', 'across', 'acrossValues', 'result');
  page.addCall('grid', call('across', 'SWEEP_GRID', axes), rows, GRID_COLUMNS);
  return sheet.finish('Sensitivity', 'SHORING: sensitivity of a wall');
}

export const sensitivitySheet = (...args: Parameters<typeof sensitivitySheetJob>): SheetLayout =>
  finish(sensitivitySheetJob(...args));
