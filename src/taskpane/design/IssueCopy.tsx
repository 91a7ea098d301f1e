import { ShoringError } from '../../engine/model/errors';
import { usePane } from '../context';
import { ActionButton } from '../controls';
import type { DesignStore } from '../store/design-store';
import { hasChanges } from '../store/link';

/** Copies a calc sheet for a plan checker, once the sheet holds all that the form shows. */
export function IssueCopy({ store, sheetId }: { store: DesignStore; sheetId: string }) {
  const { workbook } = usePane();
  async function issue(): Promise<void> {
    const { issueCopy } = await import('../../hosts/issue-copy');
    await store.settle();
    const link = store.getState().links[sheetId];
    if (link && hasChanges(link)) {
      throw new ShoringError('No copy was issued: the form has changes that are not on the sheet.');
    }
    await issueCopy(workbook, sheetId);
  }
  return <ActionButton onAction={issue}>Issue a copy</ActionButton>;
}
