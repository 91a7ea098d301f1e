import type { ReactNode } from 'react';
import type { Spill } from '../../tables/cells';
import { type Entries, rangesOf } from '../../tables/design';
import { GRID_FIELDS, SWEEP_FIELDS } from '../../tables/explore/question-fields';
import { gridJob, sweepJob } from '../../tables/explore/sweep';
import { isUnset } from '../../tables/reading/value';
import { usePane } from '../context';
import { Plot, type PlotSeries, useCommonStyles } from '../controls';
import { Form, Notes } from './Form';
import { cellText, SpillTable } from './SpillTable';
import { useUnits } from './use-entries';
import { useJob } from './use-job';
import { useSuggestions } from './use-suggestions';

export interface QuestionProps {
  questions: Entries;
  onChange(questions: Entries): void;
  /** Goes beside the button that starts the work. */
  children: ReactNode;
}

/** As many lines as the plot has pens, and as many points as can be told apart. */
const [MAX_LINES, MAX_DOTS] = [4, 40];
const MAX_WARNINGS = 8;

function seriesOf(name: string, rows: Spill, column: number): PlotSeries {
  const points = rows.map(({ 0: x, [column]: y }) =>
    typeof x === 'number' && typeof y === 'number' ? ([x, y] as const) : null,
  );
  return { name, points, dots: rows.length <= MAX_DOTS };
}

function Chart(props: { xTitle: string; yTitle: string; series: PlotSeries[] }) {
  if (props.series.every(({ points }) => points.every((point) => point === null))) return null;
  return <Plot label={`${props.yTitle} against ${props.xTitle}`} height={200} {...props} />;
}

/** Each distinct text of the last column, after the values that have it. */
function warningsOf([header = [], ...rows]: Spill): string[] {
  const values = new Map<unknown, string[]>();
  for (const row of rows.filter((each) => each.at(-1))) {
    values.set(row.at(-1), [...(values.get(row.at(-1)) ?? []), cellText(row[0])]);
  }
  const texts = [...values].map(([text, at]) =>
    at.length === rows.length
      ? `At every value: ${text}`
      : `${header[0]} ${at.join(', ')}: ${text}`,
  );
  const more = texts.length - MAX_WARNINGS;
  return more > 0
    ? [...texts.slice(0, MAX_WARNINGS), `${more} more. Insert the sheet to read them.`]
    : texts;
}

function Swept({ swept }: { swept: Spill }) {
  const spill = swept.map((row) => row.slice(0, -1));
  const [header = [], ...rows] = spill;
  const passing = rows.map((row) => (row.at(-1) === 'OK' ? row : []));
  const series = [seriesOf('Passes', passing, 1)];
  if (rows.some((row) => row.at(-1) !== 'OK' && typeof row[1] === 'number')) {
    // The failing line runs on to the passing point beside it, so the curve has no gap.
    const failing = rows.map((row, i) =>
      rows.slice(Math.max(0, i - 1), i + 2).some((near) => near.at(-1) !== 'OK') ? row : [],
    );
    series.push({ ...seriesOf('Fails', failing, 1), dots: false });
  }
  return (
    <>
      <Chart xTitle={cellText(header[0])} yTitle={cellText(header[1])} series={series} />
      <SpillTable label="The sweep" spill={spill} />
      <Notes intent="warning" texts={warningsOf(swept)} />
    </>
  );
}

function Grid({ spill }: { spill: Spill }) {
  const common = useCommonStyles();
  const [[corner, ...across] = [], ...rows] = spill;
  const [, result = '', down = '', other = ''] =
    /^(.*): (.*) down, (.*) across$/.exec(String(corner)) ?? [];
  const series = across.map((value, i) => seriesOf(`${other} = ${cellText(value)}`, rows, i + 1));
  return (
    <>
      {series.length <= MAX_LINES && <Chart xTitle={down} yTitle={result} series={series} />}
      <p className={common.note}>{corner}</p>
      <SpillTable label="The sweep" spill={[[down, ...across], ...rows]} />
    </>
  );
}

export function SweepTool({ questions, onChange, children }: QuestionProps) {
  const [common, units, { design }] = [useCommonStyles(), useUnits(), usePane()];
  const { anInput, aResult } = useSuggestions();
  const { input, values, result: first, secondResult } = SWEEP_FIELDS;
  const { across, acrossValues } = GRID_FIELDS;
  const isGrid = !isUnset(questions[across.label]);
  const fields = [
    anInput(input),
    values,
    aResult(first),
    anInput(across),
    isGrid ? acrossValues : aResult(secondResult),
  ];
  const cells = fields.map(({ label }) => questions[label]);
  const { result, button, status } = useJob('Run the sweep', [design, cells], () => {
    const [name, list, wanted, otherName, last] = cells;
    const [axis, ranges] = [{ input: name, values: list }, rangesOf(design)];
    return isGrid
      ? gridJob(axis, { input: otherName, values: last }, wanted, ranges, 'pane')
      : sweepJob(axis, [wanted, last], ranges, 'pane');
  });
  return (
    <>
      <p className={common.note}>Designs the wall again at each value of one or two inputs.</p>
      <Form fields={fields} entries={questions} onChange={onChange} units={units} />
      <div className={common.row}>
        {button}
        {children}
      </div>
      {status}
      {result && (isGrid ? <Grid spill={result} /> : <Swept swept={result} />)}
    </>
  );
}
