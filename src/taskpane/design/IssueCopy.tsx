import { ShoringError } from '../../engine/model/errors';
import { usePane } from '../context';
import { ActionButton } from '../controls';
import type { DesignStore } from '../store/design-store';
import { hasChanges } from '../store/link';

/**
 * Copies the active sheet, of whatever kind, for a plan checker. Beside the form, which `store`
 * holds, it waits until the sheet has all that was typed.
 */
export function IssueCopy({ store }: { store?: DesignStore }) {
  const { workbook } = usePane();
  async function issue(): Promise<void> {
    const { issueCopy } = await import('../../hosts/issue-copy');
    await store?.settle();
    const { links = {}, activeId = '' } = store?.getState() ?? {};
    const link = links[activeId];
    if (link && hasChanges(link)) {
      throw new ShoringError('No copy was issued: the form has changes that are not on the sheet.');
    }
    await issueCopy(workbook);
  }
  return <ActionButton onAction={issue}>Issue a copy</ActionButton>;
}
