/** Loaded only for a workbook: the grid and the file reader are most of the command's size. */
import { InputError, ShoringError } from '../engine/model/errors';
import { changedResults } from '../hosts/changed-results';
import { createHeadlessWorkbook } from '../hosts/grid/recalculate';
import { stateOfWorkbook } from '../hosts/grid/state';
import type { WholeSheet } from '../hosts/whole-workbook';
import { readXlsx } from '../hosts/xlsx/read';
import { readPdhSheet, readSheetDesign } from '../sheets/design/read-back';
import { cellAddress } from '../sheets/model/address';
import { type CellGrid, contentAt } from '../sheets/model/snapshot';
import { equivalentOf, typedEntries } from '../sheets/pdh/equivalent';
import type { Design } from '../tables/design';
import { PDH_KEYS } from '../tables/fields/pdh';
import type { Remark } from '../tables/files/sections';

const listed = (sheets: readonly WholeSheet[]) =>
  sheets.map(({ layout }) => `"${layout.name}"`).join(', ');

function readDesign(cells: CellGrid) {
  const pdh = readPdhSheet(cells);
  if (!pdh) return readSheetDesign(cells);
  const { design, formulas, places } = pdh;
  const unread = PDH_KEYS.find((key) => Number.isNaN(design.inputs[key]));
  if (unread) {
    const cell = places.get(unread)!;
    const shown = contentAt(cells, cell).value ?? 'blank';
    throw new InputError(`${unread} in ${cellAddress(cell)} is ${shown}; it must be a number.`);
  }
  return { design: equivalentOf(typedEntries(design), design.inputs, design.title), formulas };
}

/** A sheet whose design cannot be read still counts, so that another is not taken for it. */
function holdsDesign({ cells }: WholeSheet): boolean {
  try {
    return readDesign(cells) !== undefined;
  } catch {
    return true;
  }
}

function choose(sheets: readonly WholeSheet[], wanted?: string): WholeSheet {
  const designs = sheets.filter(holdsDesign);
  if (designs.length === 0) {
    throw new InputError(
      `No sheet holds a live design: it has ${listed(sheets)}. A design sheet or a PDH sheet is ` +
        'needed, and not an issued copy, a search, a wall line, a sweep or lagging alone.',
    );
  }
  const [only, ...others] = designs.filter(
    ({ layout }) => wanted === undefined || layout.name.toLowerCase() === wanted.toLowerCase(),
  );
  if (only && others.length === 0) return only;
  const fault = only ? 'Several sheets hold a design' : `No sheet "${wanted}" holds a design`;
  throw new InputError(`${fault}; give --sheet one of: ${listed(designs)}.`);
}

/** The design on a sheet. Formulas among its inputs are calculated afresh. */
export async function readDesignWorkbook(
  bytes: Uint8Array,
  remark: Remark,
  sheetName?: string,
): Promise<Design> {
  const opened = await readXlsx(bytes);
  const workbook = createHeadlessWorkbook();
  try {
    workbook.restore(stateOfWorkbook(opened));
    const { sheets } = await workbook.exportWorkbook();
    const sheet = choose(sheets, sheetName);
    const { design, formulas } = readDesign(sheet.cells)!;
    const changed = changedResults(opened.sheets[sheets.indexOf(sheet)]!.cells, sheet.cells);
    for (const { cell, label } of formulas.filter((f) => changed.includes(cellAddress(f.cell)))) {
      const { value } = contentAt(sheet.cells, cell);
      remark(
        `${label} in ${cellAddress(cell)} calculates to ${value}, which is not what the file holds.`,
      );
    }
    return design;
  } catch (error) {
    throw error instanceof ShoringError ? new InputError(error.message) : error;
  } finally {
    workbook.dispose();
  }
}
