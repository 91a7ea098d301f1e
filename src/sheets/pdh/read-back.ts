/** Reads the PDH sheet's inputs, each of which stands under its symbol, name and unit. */
import type { PdhInputs } from '../../engine/design/pdh-calculation';
import { ShoringError } from '../../engine/model/errors';
import { isBlank } from '../../tables/cells';
import type { FirmStandard } from '../../tables/design';
import { PDH_FIELDS, PDH_KEYS } from '../../tables/fields/pdh';
import {
  type EditPlan,
  emptyPlan,
  type FormulaInput,
  formulaAt,
  planCell,
  planTitle,
  readTitle,
} from '../editing/edit-plan';
import type { CellPosition } from '../model/layout';
import { type CellGrid, contentAt, findText } from '../model/snapshot';
import { isSheetOfKind } from '../parts/stamp';
import { readStandardTable } from '../parts/standard-table';
import type { PdhDesign } from './design';
import { inputName, PILE_CAPTIONS } from './bands';
import { isSectionKey, listedProperties, typedValue } from './section';

type Key = keyof PdhInputs | 'section';

export interface SheetPdh {
  /** An input that holds text, or a property that neither a cell nor the catalogue gives, is NaN. */
  design: PdhDesign;
  standard?: FirmStandard;
  /** Labelled by their keys in `design.inputs`, or "section". */
  formulas: FormulaInput[];
  /** For `planPdhEdits`. */
  cells: CellGrid;
  places: ReadonlyMap<Key, CellPosition>;
}

/** The next row with anything in it, so that inserted rows are passed over. */
function below(cells: CellGrid, { row, column }: CellPosition): CellPosition {
  do row++;
  while (row < cells.length && !cells[row]?.some(Boolean));
  return { row, column };
}

function valueCell(cells: CellGrid, symbol: string, name: string): CellPosition {
  const top = findText(
    cells,
    symbol,
    (cell) => contentAt(cells, below(cells, cell)).value === name,
  );
  if (top) return below(cells, below(cells, below(cells, top)));
  throw new ShoringError(
    `The input ${symbol}, "${name}", is no longer on this sheet. Undo the change, or insert a new sheet.`,
  );
}

/** Undefined for any other sheet. Throws a `ShoringError` for a newer format or a missing input. */
export function readPdhSheet(cells: CellGrid): SheetPdh | undefined {
  if (!isSheetOfKind(cells, 'PDH')) return undefined;
  const places = new Map<Key, CellPosition>([
    ['section', valueCell(cells, PILE_CAPTIONS.symbol, PILE_CAPTIONS.name)],
    ...PDH_KEYS.map(
      (key) => [key, valueCell(cells, PDH_FIELDS[key].symbol, inputName(key))] as const,
    ),
  ]);
  const valueOf = (key: Key) => contentAt(cells, places.get(key)!).value;
  const section = String(valueOf('section') ?? '');
  const numberOf = (key: keyof PdhInputs) => {
    const value = valueOf(key);
    if (isSectionKey(key) && (isBlank(value) || value === 0))
      return listedProperties(section)?.[key] ?? NaN;
    if (isBlank(value)) return 0;
    return typeof value === 'number' ? value : NaN;
  };
  const inputs = Object.fromEntries(PDH_KEYS.map((key) => [key, numberOf(key)]));
  const { title, formulas } = readTitle(cells);
  for (const [label, cell] of places)
    formulas.push(...formulaAt(cells, cell, { table: 'inputs', label }));
  const design = { title, section, inputs: inputs as unknown as PdhInputs };
  return { design, standard: readStandardTable(cells), formulas, cells, places };
}

export function planPdhEdits({ design, cells, places }: SheetPdh, next: PdhDesign): EditPlan {
  const plan = emptyPlan();
  planTitle(plan, cells, next.title);
  const isSameSection = design.section === next.section;
  for (const [key, cell] of places) {
    const name = { table: 'inputs', label: key } as const;
    if (key === 'section') planCell(plan, cells, cell, next.section, name);
    else if (
      !Object.is(design.inputs[key], next.inputs[key]) ||
      (isSectionKey(key) && !isSameSection)
    ) {
      planCell(plan, cells, cell, typedValue(next, key), name);
    }
  }
  return plan;
}
