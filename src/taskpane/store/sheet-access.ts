/** The two kinds of calc sheet behind one way of reading and writing. */
import { cellAddress } from '../../sheets/model/address';
import { type EditPlan, type FormulaInput, planCell } from '../../sheets/editing/edit-plan';
import { planEdits } from '../../sheets/design/plan-edits';
import {
  planPdhEdits,
  readPdhSheet,
  readSheetDesign,
  type SheetPdh,
} from '../../sheets/design/read-back';
import type { CellRange, SheetLayout } from '../../sheets/model/layout';
import { pdhSheet } from '../../sheets/pdh';
import { type CellGrid, contentAt, type SheetSnapshot } from '../../sheets/model/snapshot';
import type { Design, FirmStandard } from '../../tables/design';
import { PDH_KEYS } from '../../tables/fields/pdh';
import { messageOf } from '../controls/Notice';
import { pdhCalc, pdhDesignOf } from '../design/pdh-form';
import { type Calc, placeOf, withEntries } from './calc';
import { designRanges, pdhRanges } from './input-ranges';

export interface FormulaCell {
  address: string;
  formula: string;
}

export interface SheetContent {
  calc: Calc;
  /** The user's formulas among the inputs, by `placeOf`. Rows count the filled ones. */
  formulas: ReadonlyMap<string, FormulaCell>;
  standard?: FirmStandard;
  /** All that it was read from. */
  ranges: readonly CellRange[];
  plan(design: Design): EditPlan;
}

export const formulaCellOf = ({ cell, formula }: FormulaInput): FormulaCell => ({
  address: cellAddress(cell),
  formula,
});

const byPlace = (formulas: readonly FormulaInput[]) =>
  new Map(
    formulas.map((input) => [placeOf(input.table, input.label, input.row), formulaCellOf(input)]),
  );

/** The PDH sheet takes no text, not even 12'-6", so text on either side is a fault on both. */
function pdhContent(read: SheetPdh): SheetContent {
  const { cells, places } = read;
  const texts = PDH_KEYS.flatMap((key) => {
    const { value } = contentAt(cells, places.get(key)!);
    return Number.isNaN(read.design.inputs[key]) && value ? [[key, `text: ${value}`]] : [];
  });
  const { kind, design } = pdhCalc(read.design);
  const inputs = withEntries(design.inputs, Object.fromEntries(texts));
  function plan(next: Design): EditPlan {
    const wanted = pdhDesignOf(next);
    const unreadable = PDH_KEYS.filter((key) => Number.isNaN(wanted.inputs[key]));
    const kept = Object.fromEntries(unreadable.map((key) => [key, read.design.inputs[key]]));
    const planned = planPdhEdits(read, { ...wanted, inputs: { ...wanted.inputs, ...kept } });
    for (const key of unreadable) {
      const cell = places.get(key)!;
      const isOther = ({ row, column }: typeof cell) => row !== cell.row || column !== cell.column;
      planned.edits = planned.edits.filter(isOther);
      if (next.inputs[key] === inputs[key]) continue;
      planCell(planned, cells, cell, next.inputs[key], { table: 'inputs', label: key });
    }
    return planned;
  }
  return {
    calc: { kind, design: { ...design, inputs } },
    formulas: byPlace(read.formulas),
    standard: read.standard,
    ranges: pdhRanges(cells, places.values()),
    plan,
  };
}

/** Undefined for a sheet that holds no design. Throws a `ShoringError` for one that is damaged. */
export function readCalcSheet(cells: CellGrid): SheetContent | undefined {
  const pdh = readPdhSheet(cells);
  if (pdh) return pdhContent(pdh);
  const read = readSheetDesign(cells);
  return (
    read && {
      calc: { kind: 'design', design: read.design },
      formulas: byPlace(read.formulas),
      standard: read.standard,
      ranges: designRanges(cells, read.places),
      plan: (design) => planEdits(read, design),
    }
  );
}

export interface Inspection {
  content?: SheetContent;
  damage?: string;
}

export function inspect({ name, cells }: SheetSnapshot): Inspection {
  try {
    return { content: readCalcSheet(cells) };
  } catch (error) {
    return { damage: `The design on “${name}” cannot be read. ${messageOf(error)}` };
  }
}

export async function layoutOf(
  { kind, design }: Calc,
  standard?: FirmStandard,
): Promise<SheetLayout> {
  if (kind === 'pdh') return pdhSheet(pdhDesignOf(design), standard);
  const { designSheet } = await import('../../sheets/design');
  return designSheet(design, standard);
}
