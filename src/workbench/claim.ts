/** Milliseconds for the page before a reload to let go. */
const PATIENCE = 500;

export type Release = () => void;

/**
 * Takes a workbook for this tab, so that two tabs never save over one another. Undefined when
 * another tab has it. The browser releases it when the page closes.
 */
export function claim(id: string): Promise<Release | undefined> {
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(() => {});
    const hold = () => new Promise<void>((release) => resolve(release));
    navigator.locks
      .request(`shoring.workbook.${id}`, { signal: AbortSignal.timeout(PATIENCE) }, hold)
      .catch((error: Error) => resolve(error.name === 'SecurityError' ? () => {} : undefined));
  });
}
