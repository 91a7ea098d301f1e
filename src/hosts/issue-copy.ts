import { issuedEdits } from '../sheets/issuing/issued';
import { VERSION } from '../version';
import { readVerified } from './verify-sheet';
import { type SheetInfo, type Workbook, WorkbookError } from './workbook';

/** Leaves room in a sheet's name of 31 characters for the date, and for "(2)". */
const NAME_LENGTH = 16;

/** The day on the user's own calendar, as 2026-03-02. */
function dayOf(date: Date): string {
  const parts = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}

/**
 * Adds and activates a copy of a sheet, the active one by default, in which values stand for every
 * SHORING formula. Rejects with a `ShoringError`, and then leaves the workbook as it was.
 */
export async function issueCopy(
  workbook: Workbook,
  sheetId?: string,
  date = new Date(),
): Promise<SheetInfo> {
  const sheet = await readVerified(workbook, sheetId);
  const stamp = `Issued ${dayOf(date)} from SHORING ${VERSION}`;
  const edits = issuedEdits(sheet, stamp);

  const copy = await workbook.duplicateSheet(sheet.id, {
    name: `${sheet.name.slice(0, NAME_LENGTH)} ${dayOf(date)}`,
    footer: `${stamp}. Results do not follow the inputs.`,
  });
  try {
    await workbook.writeCells(copy.id, edits);
    return copy;
  } catch (error) {
    await workbook.discardSheet(copy.id, sheet.id).catch(() => {
      const message = `${(error as Error).message} Sheet "${copy.name}" is unfinished: delete it.`;
      throw new WorkbookError(message, { cause: error });
    });
    throw error;
  }
}
