import { useMemo } from 'react';
import { hasFailed, lineStatus, quantitiesOf } from '../../engine/explore/line/quantities';
import { formatQuantity, toEngine } from '../../engine/model/units';
import type { Spill } from '../../tables/cells';
import { type LineResult, lineWarnings, scheduleSpill } from '../../tables/explore/line';
import { writeSchedule } from '../../tables/explore/schedule-file';
import { stationText } from '../../tables/explore/stations';
import { splitUnit } from '../../tables/reading/spelling';
import { Fold, Notice, useCommonStyles } from '../controls';
import { Notes } from '../explore/Form';
import { SpillTable } from '../explore/SpillTable';
import { SaveButtons } from '../tools/FileButtons';
import { useNotice } from '../tools/use-notice';
import { Elevation } from './Elevation';

/** Some columns of a schedule, with stations as 12+50 and elevations to the hundredth. */
function columnsOf(schedule: Spill, labels: readonly string[], { wall }: LineResult): Spill {
  const indexes = labels.map((label) =>
    schedule[0]!.findIndex((heading) => splitUnit(String(heading)).label.trim() === label),
  );
  return schedule.map((row) =>
    indexes.map((index, i) => {
      const cell = row[index]!;
      if (typeof cell !== 'number') return cell;
      if (labels[i] === 'Station')
        return stationText(toEngine(cell, 'length', wall.units), wall.units);
      return labels[i] === 'Tip elevation' ? cell.toFixed(2) : cell;
    }),
  );
}

const SHOWN = ['Mark', 'Station', 'Height', 'Type', 'Section', 'Length', 'Tip elevation'];

export function LineResults({ line }: { line: LineResult }) {
  const common = useCommonStyles();
  const [notice, run] = useNotice();
  const tables = useMemo(() => {
    const { units, supports } = line.wall;
    const schedule = scheduleSpill(line);
    const labels = [
      ...SHOWN,
      ...(supports.length > 0 ? ['Support depths', 'Support loads'] : []),
      'Lagging',
      'Status',
    ];
    const failures = schedule.filter((_, i) => i === 0 || hasFailed(line.piles[i - 1]!));
    const quantities = quantitiesOf(line)
      .slice(1)
      .filter(({ value }) => value !== 0)
      .map(({ label, value, dimension }) => [
        label,
        typeof value === 'number' ? formatQuantity(value, dimension, units) : value,
      ]);
    return {
      schedule,
      shown: columnsOf(schedule, labels, line),
      failures: columnsOf(failures, ['Mark', 'Station', 'Status'], line),
      quantities: [['Item', 'Quantity'], ...quantities],
      warnings: lineWarnings(line),
      drawing: <Elevation line={line} />,
    };
  }, [line]);
  const status = lineStatus(line);
  return (
    <>
      <Notice intent={status === 'OK' ? 'success' : 'error'}>
        {status === 'OK'
          ? 'OK: every pile passes with the section and length of its type.'
          : status}
      </Notice>
      {tables.drawing}
      {tables.failures.length > 1 && <SpillTable label="Piles that fail" spill={tables.failures} />}
      <Notes intent="warning" texts={tables.warnings} />
      <Fold title="Pile schedule" defaultOpen>
        <SpillTable label="Pile schedule" spill={tables.shown} />
        <div className={common.row}>
          <SaveButtons
            noun="schedule"
            fileName="pile-schedule.csv"
            run={run}
            text={() => writeSchedule(tables.schedule)}
          />
        </div>
        {notice}
      </Fold>
      <Fold title="Quantities" defaultOpen>
        <SpillTable label="Quantities" spill={tables.quantities} />
      </Fold>
      <Notes intent="info" texts={line.notes} />
    </>
  );
}
