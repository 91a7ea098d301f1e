import { parseRange } from '../../sheets/model/address';
import type { SheetEdit, Workbook } from '../workbook';
import { runInExcel } from './run';

/** One edit raises several events. They reach the listeners as one. */
const GATHER_MS = 50;
const RETRY_MS = 1000;

type Listener = Parameters<Workbook['onChange']>[0];

/**
 * Registers with Excel once, for the first listener, and stays registered while the page lives.
 * The page also runs the functions, so it outlives the pane, and then tells its listeners nothing.
 */
export function watchChanges(): Required<Pick<Workbook, 'onChange' | 'isPaneOpen'>> {
  const subscriptions = new Set<{ listener: Listener }>();
  let started = false;
  let pending: ReturnType<typeof setTimeout> | undefined;
  /** Undefined once some have been missed. */
  let edits: SheetEdit[] | undefined = [];
  // Office tells of each opening and closing, but not how the page began.
  let isOpen = document.visibilityState !== 'hidden' && window.innerWidth > 0;

  async function notify(): Promise<void> {
    if (!isOpen) return;
    pending ??= setTimeout(() => {
      const told = edits;
      [pending, edits] = [undefined, []];
      for (const { listener } of subscriptions) listener(told);
    }, GATHER_MS);
  }

  function catchUp(): void {
    edits = undefined;
    void notify();
  }

  function setOpen(open: boolean): void {
    if (open === isOpen) return;
    isOpen = open;
    catchUp();
  }

  const register = () =>
    runInExcel(async ({ workbook: { worksheets } }) => {
      worksheets.onChanged.add(({ worksheetId, address }) => {
        edits?.push({ sheetId: worksheetId, range: parseRange(address ?? '') });
        return notify();
      });
      // An input that is a formula changes with no edit of its own sheet.
      worksheets.onCalculated.add(notify);
      worksheets.onActivated.add(notify);
    });

  /** Excel refuses while a cell is being edited. That edit is missed, so success counts as one. */
  function retry(): void {
    setTimeout(() => void register().then(catchUp, retry), RETRY_MS);
  }

  function start(): void {
    register().catch(retry);
    Office.addin
      .onVisibilityModeChanged(({ visibilityMode }) => setOpen(String(visibilityMode) !== 'Hidden'))
      .catch(console.error);
    // A pane that is pointed at or typed in is open, whatever Office has said.
    for (const event of ['pointerover', 'keydown']) {
      window.addEventListener(event, () => setOpen(true), { capture: true });
    }
  }

  return {
    isPaneOpen: () => isOpen,
    onChange(listener) {
      const subscription = { listener };
      subscriptions.add(subscription);
      if (!started) start();
      started = true;
      return () => void subscriptions.delete(subscription);
    },
  };
}
