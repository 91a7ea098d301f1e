import { ROW_NOUNS } from '../../engine/model/tables';
import { unitOf, type UnitSystem } from '../../engine/model/units';
import { type CellValue, isBlank } from '../../tables/cells';
import { unitsOf } from '../../tables/design/convert-units';
import type { Design, Entries } from '../../tables/design';
import { dimensionOf } from '../../tables/fields/field';
import { type EditPlan, emptyPlan, planCell, planTitle } from '../editing/edit-plan';
import type { CellPosition } from '../model/layout';
import { contentAt } from '../model/snapshot';
import {
  fieldNamed,
  foreignUnit,
  type RangeName,
  type TableName,
  TABLES,
  tidyDesign,
  tidyEntries,
} from './entries';
import { filledRows, givenSlots, isNoteColumn } from './occupied';
import type { SheetDesign } from './read-back';

class Planner {
  readonly plan = emptyPlan();

  constructor(
    private readonly read: SheetDesign,
    private readonly units: UnitSystem,
  ) {}

  private at(cell: CellPosition): CellValue {
    return contentAt(this.read.cells, cell).value;
  }

  private isEmpty(cell: CellPosition): boolean {
    return isBlank(this.at(cell)) && !contentAt(this.read.cells, cell).formula;
  }

  private labelOf(range: RangeName, typed: CellValue): string {
    return fieldNamed(range, typed)?.label ?? String(typed ?? '');
  }

  /** Under a label in another unit, such as "Height (in)", a number is written with its own. */
  private set(
    table: RangeName,
    typed: CellValue,
    cell: CellPosition,
    entries: Entries,
    row?: number,
  ) {
    const label = this.labelOf(table, typed);
    let value = entries[label];
    if (tidyEntries(table, [[typed, this.at(cell)]], this.units)[label] === value) return;
    const field = fieldNamed(table, typed);
    if (
      typeof value === 'number' &&
      field?.kind === 'number' &&
      foreignUnit(table, typed, this.units)
    ) {
      value = `${value} ${unitOf(dimensionOf(field, { type: entries.Type }), this.units)}`;
    }
    planCell(this.plan, this.read.cells, cell, value, { table, label, row });
  }

  inputs(inputs: Entries): void {
    const { cells, places } = this.read;
    const placed = new Set<string>();
    const free = places.inputs.filter(
      ({ label, value }) => this.isEmpty(label) && this.isEmpty(value),
    );
    for (const slot of givenSlots(cells, places)) {
      const typed = this.at(slot.label);
      const label = this.labelOf('inputs', typed);
      const entries = placed.has(label) ? {} : inputs;
      placed.add(label);
      const isRemoved = !slot.isBanded && !(label in entries) && !isBlank(this.at(slot.value));
      const isTyped = [slot.label, slot.value].every((cell) => !contentAt(cells, cell).formula);
      // A row's label goes with its value, since a water row refuses to be blank.
      if (isRemoved && isTyped) free.unshift(slot);
      else this.set('inputs', typed, slot.value, entries);
    }
    const fill = (slot: (typeof free)[number], label: string, value?: CellValue) => {
      planCell(this.plan, cells, slot.label, label, { table: 'inputs', label });
      planCell(this.plan, cells, slot.value, value, { table: 'inputs', label });
    };
    for (const [label, value] of Object.entries(inputs)) {
      if (placed.has(label)) continue;
      const slot = free.shift();
      if (slot) fill(slot, label, value);
      else this.plan.misfits.push(`The sheet has no free row for the input ${label}.`);
    }
    for (const slot of free) fill(slot, '');
  }

  /** The header of each column, with spare columns given to labels that have none yet. */
  private headers(table: TableName, entries: readonly Entries[]): Map<number, CellValue> {
    const { header: row, columns } = this.read.places.tables[table]!;
    const headers = new Map(columns.map((column) => [column, this.at({ row, column })]));
    const known = new Set([...headers.values()].map((typed) => this.labelOf(table, typed)));
    const spare = columns.filter(
      (column) => this.isEmpty({ row, column }) && this.isSpare(row, column),
    );
    for (const label of new Set(entries.flatMap(Object.keys))) {
      if (known.has(label)) continue;
      const column = spare.shift();
      if (column === undefined) {
        this.plan.misfits.push(`The table of ${table} has no free column for ${label}.`);
        continue;
      }
      headers.set(column, label);
      this.plan.edits.push({ row, column, value: label });
    }
    return headers;
  }

  /** Our sheets put a caption over every column that can take a header. */
  private isSpare(header: number, column: number): boolean {
    if (!this.read.places.isOurs) return true;
    let row = header - 1;
    while (row > 0 && !this.read.cells[row]?.some(Boolean)) row--;
    return !this.isEmpty({ row, column });
  }

  table(table: TableName, entries: readonly Entries[]): void {
    const place = this.read.places.tables[table];
    if (!place || entries.length > place.rows.length) {
      const room = place?.rows.length ?? 0;
      const misfit = `The sheet has room for ${room} ${ROW_NOUNS[table]}s, and the design has ${entries.length}.`;
      if (entries.length > 0) this.plan.misfits.push(misfit);
      return;
    }
    const filled = filledRows(this.read.cells, table, place);
    const inPlace = [...filled, ...place.rows.filter((row) => row > (filled.at(-1) ?? -1))];
    const rows = entries.length <= inPlace.length ? inPlace : place.rows;
    const headers = this.headers(table, entries);
    rows.forEach((row, index) => {
      if (index >= entries.length && !filled.includes(row)) return;
      for (const [column, typed] of headers) {
        if (!isNoteColumn(table, typed))
          this.set(table, typed, { row, column }, entries[index] ?? {}, index);
      }
    });
  }
}

/** The edits that make a sheet hold `next`. With any misfit, they would leave it holding a part. */
export function planEdits(read: SheetDesign, next: Design): EditPlan {
  const design = tidyDesign(next);
  const planner = new Planner(read, unitsOf(design.inputs));
  if (read.places.isOurs) planTitle(planner.plan, read.cells, design.title);
  planner.inputs(design.inputs);
  for (const table of TABLES) planner.table(table, design[table] ?? []);
  return planner.plan;
}
