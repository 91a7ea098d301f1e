import { WorkbookError } from '../workbook';

export const CELL_EDIT_MODE = 'InvalidOperationInCellEditMode';
export const NO_UNDO = 'UndoNotSupported';

const TOO_LARGE =
  'This is more than Excel on the web takes in one step. Open the workbook in desktop Excel.';

/** What to tell the user, by the code of Excel's error. */
const ADVICE: Readonly<Record<string, string>> = {
  [CELL_EDIT_MODE]: 'A cell is being edited. Press Enter or Esc in Excel, then try again.',
  AccessDenied:
    'Excel refused the change: the sheet or workbook is protected or read-only. ' +
    'Unprotect it on the Review tab, or enable editing, then try again.',
  ItemNotFound: 'The sheet is no longer in this workbook. Select another sheet, then try again.',
  InvalidSelection: 'No cell is selected. Select a cell, then try again.',
  InactiveWorkbook: 'Another workbook is in front. Click in this one, then try again.',
  RequestPayloadSizeLimitExceeded: TOO_LARGE,
  ResponsePayloadSizeLimitExceeded: TOO_LARGE,
};

/** Excel's own code, also of an error that has been put into words. */
export function errorCode(error: unknown): string | undefined {
  if (error instanceof WorkbookError) return errorCode(error.cause);
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

export function toWorkbookError(error: unknown): WorkbookError {
  if (error instanceof WorkbookError) return error;
  const code = errorCode(error);
  const advice = code && ADVICE[code];
  if (advice) return new WorkbookError(advice, { cause: error });
  const place = error instanceof OfficeExtension.Error ? error.debugInfo?.errorLocation : undefined;
  const detail = [code, place].filter(Boolean).join(' at ');
  const message = error instanceof Error ? error.message : String(error);
  return new WorkbookError(
    `Excel reported: ${message}${detail && ` (${detail})`} ` +
      'Close any open dialog and try again. If it persists, save and reopen the workbook.',
    { cause: error },
  );
}
