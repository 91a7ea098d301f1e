import { callGuarded, type CellFunction } from '../../functions/guard';
import * as library from '../../functions/library';
import type { FunctionMetadata } from '../../functions/metadata.generated';
import type { Workbook } from '../../hosts/workbook';
import { cellAddress } from '../../sheets/model/address';
import {
  exampleArguments,
  exampleInCell,
  exampleSheet,
} from '../../sheets/editing/function-example';
import type { Spill } from '../../tables/cells';

/** What the example fills. Only a function that spills need be run to learn that. */
function resultOf(described: FunctionMetadata): Spill {
  if (described.result.dimensionality !== 'matrix') return [[described.exampleResult]];

  const result = callGuarded(
    (library as Record<string, CellFunction>)[described.id]!,
    exampleArguments(described),
  );
  return Array.isArray(result) ? result : [[result]];
}

/** Returns the address. */
export async function insertInActiveCell(
  workbook: Workbook,
  described: FunctionMetadata,
): Promise<string> {
  const result = resultOf(described);
  const active = await workbook.activeCell();
  const { cells } = await workbook.readSheet(active.sheetId);
  await workbook.writeCells(active.sheetId, [exampleInCell(described, result, cells, active)]);
  return cellAddress(active);
}

/** Returns the name of the sheet. */
export async function insertOnNewSheet(
  workbook: Workbook,
  described: FunctionMetadata,
): Promise<string> {
  return (await workbook.insertSheet(exampleSheet(described, await resultOf(described)))).name;
}
