import { Radio, RadioGroup } from '@fluentui/react-components';
import { useState } from 'react';
import {
  figure,
  makeLive,
  remarksOn,
  type Root,
  type Study,
  type Verdict,
  verdictOn,
} from '../../../sheets/goal-seek';
import { usePane } from '../../context';
import { ActionButton, Notice, Plot, useCommonStyles } from '../../controls';
import { Formula } from '../Formula';

const INTENTS: Record<Verdict['kind'], 'success' | 'info' | 'warning' | 'error'> = {
  current: 'success',
  live: 'success',
  blank: 'info',
  unconfirmed: 'warning',
  stale: 'error',
  false: 'error',
  broken: 'error',
};

const MAX_NAMED_CELLS = 12;

/** Leaves out what runs far off, as a cubic or a pole does, so that the roots can be seen. */
function Curve({ study: { curve, roots, note, range } }: { study: Study }) {
  const end = range.low + 1.3 * ((roots.at(-1)?.value ?? range.high) - range.low);
  const sizes = curve
    .flatMap((point) => (point && point[0] <= end ? [Math.abs(point[1])] : []))
    .sort((a, b) => a - b);
  const limit = 6 * sizes[sizes.length >> 1]! || Infinity;
  const points = curve.map((point) => (point && Math.abs(point[1]) <= limit ? point : null));
  const yTitle = note.goal === '0' ? note.set : `${note.set} − ${note.goal}`;
  return (
    <Plot
      label={`${yTitle} against ${note.changing}`}
      xTitle={note.changing}
      yTitle={yTitle}
      height={150}
      series={[{ name: yTitle, points }]}
      marks={roots.map(({ value }) => ({
        x: value,
        y: 0,
        text: roots.length > 4 ? '' : figure(value),
      }))}
    />
  );
}

function Change({ study, root }: { study: Study; root: Root }) {
  const common = useCommonStyles();
  const { note, range, traced } = study;
  if (!root.formula) return <Notice intent="error">{root.refusal}</Notice>;
  const more = traced.length - MAX_NAMED_CELLS;
  return (
    <>
      <p className={common.note}>
        Only {note.changing} changes. It will show {figure(root.value)} and follow the inputs, or
        #N/A if that root leaves {figure(range.low)} to {figure(range.high)}. It needs no add-in,
        and keeps the old value so that you can go back.
      </p>
      <p className={common.note}>
        It holds a copy of the formulas in {traced.slice(0, MAX_NAMED_CELLS).join(', ')}
        {more > 0 && ` and ${more} more`}. After editing a copied formula, make {note.changing} live
        again.
      </p>
      <details className={common.note}>
        <summary>The new formula</summary>
        <Formula>{root.formula}</Formula>
      </details>
    </>
  );
}

/** The roots, the verdict on the number in the sheet, and the change that a chosen root would make. */
export function Findings({ study }: { study: Study }) {
  const { workbook } = usePane();
  const common = useCommonStyles();
  const { roots, note, cell, range } = study;
  // By its figure, so that a choice lapses when the roots move.
  const [picked, setPicked] = useState<string>();
  const shown = cell.formula && typeof cell.value === 'number' ? figure(cell.value) : undefined;
  // A live cell that has lost its root may be left with only a false one.
  const isLost = cell.formula !== undefined && shown === undefined;
  const chosen =
    roots.length === 1 && !isLost
      ? roots[0]
      : roots.find(({ value }) => figure(value) === (picked ?? shown));
  const verdict = verdictOn(study, chosen);
  const isDone = verdict.kind === 'live' && chosen?.formula === cell.formula;
  const between = `from ${figure(range.low)} to ${figure(range.high)}`;
  return (
    <>
      <Notice intent={INTENTS[verdict.kind]}>{verdict.text}</Notice>
      <Curve study={study} />
      {roots.length > 0 && (
        <>
          <p className={common.note}>
            {roots.length === 1
              ? `One root ${between}. Confirm that it is the physical one.`
              : `${roots.length} roots ${between}. Choose the physical one.`}
          </p>
          <RadioGroup
            aria-label="Roots"
            value={chosen ? figure(chosen.value) : ''}
            onChange={(_, { value }) => setPicked(value)}
          >
            {roots.map(({ value }) => (
              <Radio
                key={value}
                value={figure(value)}
                label={`${note.changing} = ${figure(value)}`}
              />
            ))}
          </RadioGroup>
        </>
      )}
      {remarksOn(study).map((remark) => (
        <Notice key={remark} intent="info">
          {remark}
        </Notice>
      ))}
      {chosen && !isDone && <Change study={study} root={chosen} />}
      {/* Stays while the cell is written and checked, so that a failure has a place to show. */}
      <div
        className={common.row}
        style={chosen?.formula && !isDone ? undefined : { display: 'none' }}
      >
        <ActionButton primary onAction={() => makeLive(workbook, study, chosen!)}>
          Make {note.changing} live
        </ActionButton>
      </div>
    </>
  );
}
