import { FUNCTIONS } from '../../functions/metadata.generated';
import { type SheetInfo, type Workbook, WorkbookError } from '../../hosts/workbook';
import { cellAddress } from '../../sheets/model/address';
import { findReentries, NAME_ERROR, type Reentry } from '../../sheets/editing/repair';
import { contentAt } from '../../sheets/model/snapshot';

const IDS = FUNCTIONS.map(({ id }) => id);
const STILL_STUCK =
  'Entered again, but still #NAME?. Look for another unknown name in it, or in a cell that it reads.';

export interface SheetRepair {
  sheet: string;
  /** Addresses that were stuck, and are no longer. */
  repaired: string[];
  /** Addresses entered again in case their error handling hid a #NAME?. */
  refreshed: string[];
  /** With no address, the whole sheet could not be read. */
  failures: { address?: string; reason: string }[];
}

/** The host's reason, where it refuses. */
function refusalOf(work: Promise<unknown>): Promise<string | undefined> {
  return work.then(
    () => undefined,
    (error: unknown) => {
      if (error instanceof WorkbookError) return error.message;
      throw error;
    },
  );
}

async function repairSheet(workbook: Workbook, { id }: SheetInfo, outcome: SheetRepair) {
  const found = findReentries((await workbook.readSheet(id)).cells, IDS);
  const enter = (cells: readonly Reentry[]) =>
    refusalOf(
      workbook.writeCells(
        id,
        cells.map(({ row, column, formula }) => ({ row, column, formula })),
      ),
    );
  const possible = found.filter(({ obstacle }) => !obstacle);
  // One locked cell refuses the whole batch, so the others are then tried singly.
  if (possible.length > 0 && (await enter(possible))) {
    for (const cell of possible) cell.obstacle = await enter([cell]);
  }
  const after = possible.length > 0 ? (await workbook.readSheet(id)).cells : [];
  for (const cell of found) {
    const address = cellAddress(cell);
    const reason = cell.obstacle ?? (contentAt(after, cell).value === NAME_ERROR && STILL_STUCK);
    if (reason) outcome.failures.push({ address, reason });
    else outcome[cell.isStuck ? 'repaired' : 'refreshed'].push(address);
  }
}

/** Enters stuck SHORING formulas again on every sheet. One sheet's refusal does not stop the rest. */
export async function repairWorkbook(workbook: Workbook): Promise<SheetRepair[]> {
  const outcomes: SheetRepair[] = [];
  for (const sheet of await workbook.listSheets()) {
    const outcome: SheetRepair = { sheet: sheet.name, repaired: [], refreshed: [], failures: [] };
    const reason = await refusalOf(repairSheet(workbook, sheet, outcome));
    if (reason) outcome.failures.push({ reason });
    outcomes.push(outcome);
  }
  return outcomes;
}
