import { ShoringError } from '../../engine/model/errors';
import { cellAddress } from '../../sheets/model/address';
import type { SheetLayout } from '../../sheets/model/layout';
import { contentAt } from '../../sheets/model/snapshot';
import { errorValue, positionsIn, resultRange } from '../../sheets/issuing/values-only';
import { recalculate } from '../grid/recalculate';
import type { WholeSheet } from '../whole-workbook';

const FAULTS_SHOWN = 10;

/** Calculates a template's sheet, and refuses it if a formula gives an error or nothing. */
export async function calculateTemplate(layout: SheetLayout): Promise<WholeSheet> {
  const cells = await recalculate(layout);
  const faults = layout.cells
    .filter(({ formula }) => formula)
    .flatMap((cell) =>
      positionsIn(resultRange(cell, layout, cells)).flatMap((position, index) => {
        const { value } = contentAt(cells, position);
        const failed = errorValue(value) || (index === 0 && value === null);
        return failed ? `${cellAddress(position)} is ${value ?? 'not calculated'}` : [];
      }),
    );
  if (faults.length > 0) {
    const more = faults.length > FAULTS_SHOWN ? ` and ${faults.length - FAULTS_SHOWN} more` : '';
    throw new ShoringError(
      `The sheet "${layout.name}" has errors: ${faults.slice(0, FAULTS_SHOWN).join(', ')}${more}.`,
    );
  }
  return { layout, cells };
}
