/** Where the pane finds its firm standard. The readers load only when there is one to read. */
import { InputError, ShoringError } from '../../engine/model/errors';
import type { FirmStandard } from '../../tables/design';

const STORAGE_KEY = 'shoring.standard';
/** Beside the pane's page. The build ships an empty one, so the request never fails for want of it. */
const SERVED_FILE = 'standards.csv';

async function read(bytes: Uint8Array, source: string): Promise<FirmStandard> {
  const { readStandardsFile } = await import('../../tables/files/standards-file');
  try {
    return readStandardsFile(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${source} is faulty, so no standard is in use. ${error.message}`);
  }
}

/** The text of the standard that this user keeps. Where storage is blocked, none was ever kept. */
function ownText(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

export const hasOwnStandard = (): boolean => ownText() !== null;

async function loadServedStandard(): Promise<FirmStandard | undefined> {
  const response = await fetch(SERVED_FILE, { cache: 'no-cache' }).catch(() => undefined);
  if (response?.status === 404) return undefined;
  if (!response?.ok) {
    throw new ShoringError(
      `The firm's ${SERVED_FILE} could not be fetched, so no standard is in use. Open the pane again.`,
    );
  }
  const bytes = new Uint8Array(await response.arrayBuffer());
  return bytes.length === 0 ? undefined : read(bytes, `The firm's ${SERVED_FILE}`);
}

/**
 * The user's own standard, else the one served beside the add-in, else none. Rejects with a message
 * to show when the one that should apply is faulty or out of reach.
 */
export async function loadStartingStandard(): Promise<FirmStandard | undefined> {
  const own = ownText();
  if (own === null) return loadServedStandard();
  return read(new TextEncoder().encode(own), 'The standard kept on this computer');
}

/** Keeps the text of a standards file for later sessions. False where storage is blocked or full. */
export function keepOwnStandard(text: string): boolean {
  try {
    localStorage.setItem(STORAGE_KEY, text);
    return true;
  } catch {
    return false;
  }
}

export function forgetOwnStandard(): void {
  if (hasOwnStandard()) localStorage.removeItem(STORAGE_KEY);
}
