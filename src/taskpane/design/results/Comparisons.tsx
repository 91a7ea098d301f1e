import { useEffect, useMemo, useState } from 'react';
import { compareMethods, type Comparison } from '../../../engine/design/compare';
import { laggingRulesOf } from '../../../engine/design/lagging-load';
import type { Solution } from '../../../engine/design/result';
import { type Dimension, unitOf } from '../../../engine/model/units';
import type { Wall } from '../../../engine/model/wall';
import { type Column, messageOf, Notice, Table, useCommonStyles } from '../../controls';
import { showNumber } from '../show';

/** Lets the section open, and typing pause, before every method is run. */
const PAUSE_MS = 250;

function Notes({ notes }: { notes: readonly (readonly [name: string, text: string])[] }) {
  const common = useCommonStyles();
  return notes.map(
    ([name, text]) =>
      text && (
        <p key={name} className={common.note}>
          <strong>{name}:</strong> {text}
        </p>
      ),
  );
}

export function LaggingRules({ wall, solution }: { wall: Wall; solution: Solution }) {
  const rows = useMemo(() => laggingRulesOf(wall, solution), [wall, solution]);
  type Row = (typeof rows)[number];
  const column = (
    header: string,
    dimension: Dimension,
    key: 'pressure' | 'span' | 'requiredThickness',
  ): Column<Row> => ({
    header,
    unit: unitOf(dimension, wall.units),
    numeric: true,
    cell: (row) =>
      typeof row[key] === 'number' ? showNumber(row[key], dimension, wall.units) : '–',
  });
  return (
    <>
      <Table
        label="Lagging rules"
        rows={rows}
        isMarked={(row) => row.used}
        columns={[
          { header: 'Rule', cell: (row) => (row.used ? `${row.rule} (used)` : row.rule) },
          column('Pressure', 'pressure', 'pressure'),
          column('Span', 'length', 'span'),
          column('Needs', 'size', 'requiredThickness'),
        ]}
      />
      <Notes
        notes={rows.map((row) => [row.rule, row.span === '' ? String(row.pressure) : row.note])}
      />
    </>
  );
}

export function Methods({ wall }: { wall: Wall }) {
  const common = useCommonStyles();
  const [found, setFound] = useState<{ wall: Wall; rows: Comparison[] | string }>();
  useEffect(() => {
    const timer = setTimeout(() => {
      try {
        setFound({ wall, rows: compareMethods(wall) });
      } catch (error) {
        setFound({ wall, rows: messageOf(error) });
      }
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [wall]);
  if (found?.wall !== wall) return <p className={common.note}>Calculating…</p>;
  if (typeof found.rows === 'string') return <Notice intent="error">{found.rows}</Notice>;

  const solved = found.rows.filter((row) => 'report' in row);
  const column = (
    header: string,
    figure: 'embedment' | 'maxMoment' | 'sectionName',
    dimension: Dimension,
  ): Column<(typeof solved)[number]> => ({
    header,
    unit: unitOf(dimension, wall.units),
    numeric: true,
    cell: ({ pile }) => showNumber(pile[figure], dimension, wall.units),
  });
  const noteOn = (row: Comparison) => {
    if ('reason' in row) return row.reason;
    const [status, basis] = [row.report.status(), row.pile.forceBasis];
    return [status !== 'OK' && `${status}.`, basis && `Forces: ${basis}`].filter(Boolean).join(' ');
  };
  return (
    <>
      <Table
        label="Methods compared"
        rows={solved}
        isMarked={(row) => row.method === wall.method}
        columns={[
          {
            header: 'Method',
            cell: ({ method, report }) => (report.isOk ? method : `${method} (NG)`),
          },
          column('Embed.', 'embedment', 'length'),
          column('Moment', 'maxMoment', 'moment'),
          column('Section', 'sectionName', 'none'),
        ]}
      />
      {wall.supports.length > 0 && (
        <Table
          label="Support loads compared"
          rows={wall.supports}
          columns={[
            { header: 'Support', cell: (_, i) => i + 1 },
            ...solved.map(({ method, supports }) => ({
              header: method,
              unit: unitOf('force', wall.units),
              numeric: true,
              cell: (_: unknown, i: number) =>
                showNumber(supports[i]!.horizontalLoad, 'force', wall.units),
            })),
          ]}
        />
      )}
      <Notes notes={found.rows.map((row) => [row.method, noteOn(row)])} />
    </>
  );
}
