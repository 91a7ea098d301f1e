import { Button } from '@fluentui/react-components';
import { useCallback, useMemo, useState } from 'react';
import { liveCellsOf, resemblesPdh } from '../../sheets/goal-seek';
import { usePane } from '../context';
import { Notice, useCommonStyles } from '../controls';
import { AnySheet } from './goal-seek/AnySheet';
import { inspectPdh, PdhSheet } from './goal-seek/PdhSheet';
import { useReading } from './goal-seek/use-reading';

/** Follows the active sheet. The PDH layout is known by its labels; on any other, cells are picked. */
export function GoalSeekTool() {
  const { workbook } = usePane();
  const common = useCommonStyles();
  const { value: sheet, failure } = useReading(useCallback(() => workbook.readSheet(), [workbook]));
  const [pickingOn, setPickingOn] = useState<string>();
  const pdh = useMemo(
    () =>
      sheet && resemblesPdh(sheet.cells) && liveCellsOf(sheet).length === 0
        ? inspectPdh(sheet)
        : {},
    [sheet],
  );
  const y = sheet?.id === pickingOn ? undefined : pdh.y;
  return (
    <>
      {failure && <Notice intent="info">The sheet cannot be checked. {failure}</Notice>}
      {sheet && y && (
        <>
          <PdhSheet sheet={sheet} y={y} />
          {y.kind === 'stored' && (
            <div className={common.row}>
              <Button size="small" onClick={() => setPickingOn(sheet.id)}>
                Use a formula with no add-in
              </Button>
            </div>
          )}
        </>
      )}
      {/* Hidden and not removed, so that its entries last while another sheet is looked at. */}
      <div
        className={common.stack}
        style={y || !(sheet || failure) ? { display: 'none' } : undefined}
      >
        <AnySheet sheet={sheet} />
      </div>
      {pdh.refusal && (
        <p className={common.note}>
          This sheet is like PDH Course G112, Example 3, but its cells must be picked. {pdh.refusal}
        </p>
      )}
    </>
  );
}
