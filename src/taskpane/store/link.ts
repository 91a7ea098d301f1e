/** The tie between the form and one sheet. Each step is a pure function of what the sheet holds. */
import {
  type CellContent,
  type CellEdit,
  type CellGrid,
  type SheetSnapshot,
} from '../../sheets/model/snapshot';
import { convertUnits, unitsOf } from '../../tables/design/convert-units';
import type { Design } from '../../tables/design';
import { type Calc, carryChanges, isSameDesign } from './calc';
import { type FormulaCell, formulaCellOf, readCalcSheet, type SheetContent } from './sheet-access';

/** Why changes in the form are not on the sheet. */
export type Obstacle =
  | { kind: 'formulas'; cells: readonly FormulaCell[] }
  | { kind: 'misfit' | 'refusal'; message: string };

export interface Link {
  id: string;
  name: string;
  /** What the form shows. */
  calc: Calc;
  /** The form as it was when it last agreed with the sheet. */
  agreed: Design;
  /** The sheet at that time, which may spell the same design differently, as "none" for a blank. */
  content: SheetContent;
  obstacle?: Obstacle;
  /** The formulas that the user has agreed to overwrite. */
  consent?: readonly FormulaCell[];
}

export const hasChanges = (link: Link) => !isSameDesign(link.agreed, link.calc.design);

export function linkTo({ id, name }: SheetSnapshot, content: SheetContent): Link {
  return { id, name, calc: content.calc, agreed: content.calc.design, content };
}

const sameFormulas = (a: SheetContent, b: SheetContent) =>
  JSON.stringify([...a.formulas]) === JSON.stringify([...b.formulas]);

/** Takes in what was changed on the sheet. Where both sides changed a cell, the form wins. */
export function pull(link: Link, { name }: SheetSnapshot, content: SheetContent): Link {
  const [before, after] = [link.content.calc.design, content.calc.design];
  if (isSameDesign(before, after)) {
    return name === link.name && sameFormulas(link.content, content)
      ? link
      : { ...link, name, content };
  }
  const agreed = carryChanges(before, after, link.agreed);
  const typed = link.calc.design;
  const units = unitsOf(typed.inputs);
  // While a switch of units waits to be written, the sheet's numbers are still in the old ones.
  const inFormUnits = (design: Design) =>
    units === unitsOf(link.agreed.inputs) ? design : convertUnits(design, units);
  const design = carryChanges(inFormUnits(link.agreed), typed, inFormUnits(agreed));
  return { ...link, name, content, agreed, calc: { ...link.calc, design } };
}

function withEdits(grid: CellGrid, edits: readonly CellEdit[]): CellGrid {
  const cells = Array.from(grid, (row): (CellContent | undefined)[] => [...(row ?? [])]);
  for (const { row, column, value = null, formula } of edits) {
    (cells[row] ??= [])[column] = value === null && !formula ? undefined : { value, formula };
  }
  return cells;
}

export type Push = { obstacle: Obstacle } | { edits: readonly CellEdit[]; content: SheetContent };

/** The edits that put the form on the sheet, and what it will then hold. It is all or nothing. */
export function planPush(link: Link, snapshot: SheetSnapshot, content: SheetContent): Push {
  const { edits: free, overwrites, misfits } = content.plan(link.calc.design);
  if (misfits.length > 0) return { obstacle: { kind: 'misfit', message: misfits.join(' ') } };
  const cells = overwrites.map(formulaCellOf);
  const isAllowed = ({ address, formula }: FormulaCell) =>
    link.consent?.some((cell) => cell.address === address && cell.formula === formula);
  if (!cells.every(isAllowed)) return { obstacle: { kind: 'formulas', cells } };
  const edits = [...free, ...overwrites.map(({ edit }) => edit)];
  return { edits, content: readCalcSheet(withEdits(snapshot.cells, edits)) ?? content };
}
