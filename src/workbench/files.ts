/** The workbook to and from an .xlsx file. The reader and the writer load when first used. */
import { changedResults } from '../hosts/changed-results';
import { stateOfWorkbook } from '../hosts/grid/state';
import type { VisibleWorkbook } from '../hosts/grid/visible-workbook';
import type { OpenedWorkbook } from '../hosts/xlsx/read';
import { WORKBOOK_LIMITS } from '../hosts/xlsx/read/limits';
import { checkFileSize } from '../tables/files/decode';
import { saveFile } from '../taskpane/save-file';
import type { Keeper } from './keeper';

const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export async function download(workbook: VisibleWorkbook, keeper: Keeper): Promise<void> {
  const { writeXlsx } = await import('../hosts/xlsx/write');
  await workbook.finishEditing();
  const { revision } = workbook;
  const whole = await workbook.exportWorkbook();
  const bytes = await writeXlsx(whole.sheets, whole);
  const name = keeper.label.name ?? whole.sheets[whole.active]!.layout.name;
  saveFile(`${name}.xlsx`, new Uint8Array(bytes), XLSX_TYPE);
  keeper.markSafe(revision);
}

/** How the workbook in the grid differs from its file. */
async function differences(workbook: VisibleWorkbook, opened: OpenedWorkbook): Promise<string[]> {
  const changed: string[] = [];
  for (const [index, { id, name }] of (await workbook.listSheets()).entries()) {
    const { cells } = await workbook.readSheet(id);
    for (const cell of changedResults(opened.sheets[index]?.cells ?? [], cells)) {
      changed.push(`${cell} of "${name}"`);
    }
  }
  const others = changed.length > 1 ? ` and ${changed.length - 1} more` : '';
  return [
    changed.length > 0 && `Results here differ from those in the file: ${changed[0]}${others}.`,
    opened.leftOut.length > 0 && `Left out here and from a download: ${opened.leftOut.join(', ')}.`,
  ].filter((remark) => remark !== false);
}

/** Shows a file in place of the workbook, and returns what its user should know. */
export async function open(
  file: File,
  workbook: VisibleWorkbook,
  keeper: Keeper,
): Promise<string[]> {
  checkFileSize(file.size, WORKBOOK_LIMITS.fileBytes);
  const { readXlsx } = await import('../hosts/xlsx/read');
  const opened = await readXlsx(new Uint8Array(await file.arrayBuffer()));
  await keeper.begin(stateOfWorkbook(opened), file.name.replace(/\.xl\w+$/i, ''));
  return differences(workbook, opened).catch((error: Error) => [error.message]);
}
