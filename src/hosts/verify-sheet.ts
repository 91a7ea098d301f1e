/** Reads a sheet for issuing, and holds it against a second calculation from its inputs. */
import { ShoringError } from '../engine/model/errors';
import { type CellFunction, callGuarded, guardJob } from '../functions/guard';
import { cellJobOf } from '../functions/jobs';
import * as library from '../functions/library';
import { FUNCTIONS } from '../functions/metadata.generated';
import { runPaced } from '../functions/pacing';
import { tokensOf } from '../sheets/issuing/formula/tokens';
import { referenceOf } from '../sheets/issuing/formula/parse';
import { callCells, type LiveSheet } from '../sheets/issuing/issued';
import { type ReadSheet, recompute, type Sources } from '../sheets/issuing/recompute';
import { assertFresh, assertWhole } from '../sheets/issuing/refusals';
import { filledCells } from '../sheets/model/snapshot';
import type { Workbook } from './workbook';

/** As a cell calls it. Each call waits its turn, so that the page stays alive between them. */
const call: Sources['call'] = async (id, args) => {
  const { parameters } = FUNCTIONS.find((entry) => entry.id === id) ?? {};
  if (!parameters) return undefined;
  const values = parameters.map(({ dimensionality }, index) => {
    const rows = args[index];
    const isOneCell = rows?.length === 1 && rows[0]!.length === 1;
    if (!rows || (isOneCell && rows[0]![0] === null)) return null;
    return isOneCell && dimensionality !== 'matrix' ? rows[0]![0] : rows;
  });
  await new Promise((resolve) => setTimeout(resolve));
  try {
    const job = cellJobOf(id);
    if (job) return await runPaced(guardJob(job, values)).result;
    return callGuarded((library as Record<string, CellFunction>)[id]!, values);
  } catch (error) {
    if (error instanceof ShoringError) return undefined;
    throw error;
  }
};

async function readWithResults(workbook: Workbook, sheetId?: string) {
  const sheet = await workbook.readSheet(sheetId);
  return { ...sheet, results: await workbook.spillRanges(sheet.id, callCells(sheet.cells)) };
}

/** The sheets that a formula names, itself or through a defined name, in upper case. */
function sheetsIn(formula: string, names: Sources['names']): string[] {
  return tokensOf(formula).flatMap(({ kind, text }) => {
    if (kind === 'name') return sheetsIn(names.get(text) ?? '', new Map());
    return kind === 'reference' && text.includes('!')
      ? [referenceOf(text).sheet!.toUpperCase()]
      : [];
  });
}

/** A sheet, then every sheet that it reads, however indirectly. */
async function withSources(workbook: Workbook, first: ReadSheet, names: Sources['names']) {
  const listed = await workbook.listSheets();
  const unread = new Map(listed.map(({ id, name }) => [name.toUpperCase(), id]));
  unread.delete(first.name.toUpperCase());
  const sheets = [first];
  for (const { cells } of sheets) {
    for (const name of filledCells(cells).flatMap(({ formula }) =>
      sheetsIn(formula ?? '', names),
    )) {
      const id = unread.get(name);
      if (unread.delete(name)) sheets.push(await readWithResults(workbook, id));
    }
  }
  return sheets;
}

/** Reads the active sheet when no id is given. Rejects with a `ShoringError` that names a cell. */
export async function readVerified(workbook: Workbook, sheetId?: string): Promise<LiveSheet> {
  const sheet = await readWithResults(workbook, sheetId);
  assertWhole(sheet);
  // A name of the sheet's own hides the workbook's.
  const defined = await workbook.definedNames();
  const seen = [undefined, sheet.id].flatMap((id) => defined.filter((name) => name.sheetId === id));
  const names = new Map(seen.map(({ name, formula }) => [name.toUpperCase(), formula]));
  const sheets = await withSources(workbook, sheet, names);
  assertFresh(
    sheet,
    await recompute({ sheets, names, call }),
    (await workbook.isManual?.()) ?? false,
  );
  return { ...sheet, others: new Map(sheets.map(({ name, cells }) => [name, cells])) };
}
