import { useEffect, useMemo, useState } from 'react';
import { compareMethods, type Comparison } from '../../../engine/design/compare';
import { compareLagging } from '../../../engine/members/lagging';
import type { Report } from '../../../engine/model/report';
import { buildGround } from '../../../engine/soil/ground';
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

export function LaggingRules({ wall, report }: { wall: Wall; report: Report }) {
  const rows = useMemo(
    () => compareLagging(wall, buildGround(wall).retained, report.findNumber('Flange width')),
    [wall, report],
  );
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
    label: string,
    dimension: Dimension,
  ): Column<(typeof solved)[number]> => ({
    header,
    unit: unitOf(dimension, wall.units),
    numeric: true,
    cell: ({ report }) => showNumber(report.find(label), dimension, wall.units),
  });
  const noteOn = (row: Comparison) => {
    if ('reason' in row) return row.reason;
    const [status, basis] = [row.report.status(), row.report.find('Force basis')];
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
            cell: ({ method, report }) => (report.status() === 'OK' ? method : `${method} (NG)`),
          },
          column('Embed.', 'Design embedment', 'length'),
          column('Moment', 'Max moment', 'moment'),
          column('Section', 'Section', 'none'),
        ]}
      />
      {wall.supports.length > 0 && (
        <Table
          label="Support loads compared"
          rows={wall.supports}
          columns={[
            { header: 'Support', cell: (_, i) => i + 1 },
            ...solved.map(({ method, report }) => ({
              header: method,
              unit: unitOf('force', wall.units),
              numeric: true,
              cell: (_: unknown, i: number) =>
                showNumber(report.find(`Support ${i + 1} horizontal load`), 'force', wall.units),
            })),
          ]}
        />
      )}
      <Notes notes={found.rows.map((row) => [row.method, noteOn(row)])} />
    </>
  );
}
