/** The line under a sheet's title, which says what wrote it and in which format. */
import { ShoringError } from '../../engine/model/errors';
import { VERSION } from '../../version';
import { type CellGrid, findText } from '../model/snapshot';

/**
 * The newest format of each kind. Raise one when an older add-in would misread the new layout.
 * Format 2 has a table of ground or of stages.
 */
const FORMATS = { design: 2, PDH: 1, lagging: 1, search: 2, line: 2, sensitivity: 2 } as const;

export type SheetKind = keyof typeof FORMATS;

const STAMP = /^SHORING \S+, (\w+) sheet format (\d+)\./;

export function stampOf(kind: SheetKind, format: number = FORMATS[kind]): string {
  return `SHORING ${VERSION}, ${kind} sheet format ${format}. Type in the yellow cells; everything else follows.`;
}

export function findStamp(cells: CellGrid) {
  return findText(cells, STAMP);
}

/** Whether SHORING laid this sheet out as one of a kind. A newer format is refused. */
export function isSheetOfKind(cells: CellGrid, kind: SheetKind): boolean {
  const [, found, format] = STAMP.exec(String(findStamp(cells)?.value)) ?? [];
  if (found !== kind) return false;
  if (Number(format) > FORMATS[kind]) {
    throw new ShoringError(
      `This sheet is in format ${format}, and SHORING ${VERSION} reads up to format ${FORMATS[kind]}. ` +
        'Update the add-in to edit it from the pane.',
    );
  }
  return true;
}
