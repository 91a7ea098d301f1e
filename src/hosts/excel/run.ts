import { WorkbookError } from '../workbook';
import { toWorkbookError } from './errors';

/** How long one request may go unanswered. In Excel on the web, one may never be. */
export const PATIENCE_MS = { reading: 10_000, writing: 60_000 };

export class NoAnswer extends WorkbookError {}

const NO_ANSWER =
  'Excel has not answered. Close any open dialog, or wait for a long calculation to end. ' +
  'If it lasts, save the workbook and open it again.';

export type Batch<T> = (context: Excel.RequestContext) => Promise<T>;

/**
 * `Excel.run`, rejecting only with a `WorkbookError`, and also when Excel falls silent. A batch
 * that has been given up sends nothing more, should its answer come after all.
 */
export function runInExcel<T>(
  batch: Batch<T>,
  patience = PATIENCE_MS.reading,
  options: Excel.RunOptions = {},
): Promise<T> {
  return new Promise((resolve, reject) => {
    let timer: ReturnType<typeof setTimeout>;
    let silence: NoAnswer | undefined;
    let isOver = false;
    const wait = () => {
      clearTimeout(timer);
      if (!isOver) timer = setTimeout(() => reject((silence = new NoAnswer(NO_ANSWER))), patience);
    };
    wait();
    Excel.run(options, (context) => {
      const sync = context.sync.bind(context);
      context.sync = <U>(passedThrough?: U) => {
        if (silence) return Promise.reject(silence);
        wait();
        return sync(passedThrough);
      };
      return batch(context);
    })
      .then(resolve, (error: unknown) => reject(toWorkbookError(error)))
      .finally(() => {
        isOver = true;
        clearTimeout(timer);
      });
  });
}
