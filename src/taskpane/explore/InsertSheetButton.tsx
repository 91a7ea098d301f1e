import { ProgressBar } from '@fluentui/react-components';
import { useState } from 'react';
import type { Job } from '../../engine/explore/job';
import { runPaced } from '../../functions/pacing';
import type { SheetLayout } from '../../sheets/model/layout';
import { usePane } from '../context';
import { ActionButton } from '../controls';

/** A live sheet is laid out for its results, so it takes as long as the search that it holds. */
export function InsertSheetButton({ layOut }: { layOut(): Job<SheetLayout> }) {
  const { workbook } = usePane();
  const [progress, setProgress] = useState<number>();
  async function insert() {
    const { result } = runPaced(layOut(), setProgress);
    const layout = await result.finally(() => setProgress(undefined));
    return workbook.insertSheet(layout);
  }
  return (
    <>
      <ActionButton onAction={insert}>Insert live sheet</ActionButton>
      {progress !== undefined && (
        <ProgressBar aria-label="Insert live sheet: progress" thickness="large" value={progress} />
      )}
    </>
  );
}
