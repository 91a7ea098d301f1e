import { useMemo, useState } from 'react';
import { ShoringError } from '../../../engine/model/errors';
import {
  figure,
  type LiveCell,
  liveCellsOf,
  type SeekRequest,
  studyGoalSeek,
} from '../../../sheets/goal-seek';
import type { SheetSnapshot } from '../../../sheets/model/snapshot';
import { usePane } from '../../context';
import { ActionButton, Notice, useCommonStyles } from '../../controls';
import { Findings } from './Findings';
import { NO_ENTRIES, SeekForm } from './SeekForm';
import { useReading } from './use-reading';

/** The way for a sheet of any layout. `sheet` is the active one, unless it could not be read. */
export function AnySheet({ sheet }: { sheet?: SheetSnapshot }) {
  const { workbook } = usePane();
  const common = useCommonStyles();
  const [entries, setEntries] = useState(NO_ENTRIES);
  const [request, setRequest] = useState<SeekRequest>();
  const { value: study, failure } = useReading(
    useMemo(() => request && (() => studyGoalSeek(workbook, request)), [workbook, request]),
  );

  function check({ request: { sheet: name, ...made } }: LiveCell) {
    setEntries({ ...NO_ENTRIES, ...made });
    setRequest({ ...made, sheet: name });
  }

  async function putBack(sheetId: string, { address }: LiveCell) {
    const now = liveCellsOf(await workbook.readSheet(sheetId));
    const live = now.find((cell) => cell.address === address);
    if (!live) throw new ShoringError(`${address} is no longer live, so nothing was written.`);
    await workbook.writeCells(sheetId, [live.restore]);
  }

  return (
    <>
      <p className={common.note}>
        Enter what you give Goal Seek. Type each cell, or select it and choose Pick.
      </p>
      <SeekForm
        entries={entries}
        onChange={(changed) => {
          setEntries((others) => ({ ...others, ...changed }));
          setRequest(undefined);
        }}
        onSubmit={() => sheet && setRequest({ ...entries, sheet: sheet.name })}
      />
      {request && !study && !failure && <p className={common.note}>Tracing…</p>}
      {failure && <Notice intent="error">{failure}</Notice>}
      {study && <Findings study={study} />}
      {sheet &&
        liveCellsOf(sheet).map((live) => (
          <div key={live.address} className={common.row}>
            <ActionButton onAction={() => check(live)}>Check live {live.address}</ActionButton>
            <ActionButton onAction={() => putBack(sheet.id, live)}>
              Put back {live.restore.value === null ? 'a blank' : figure(live.restore.value)} in{' '}
              {live.address}
            </ActionButton>
          </div>
        ))}
    </>
  );
}
