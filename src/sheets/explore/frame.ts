/** What the three sheets share: the wall's input cells, their own options, and the working cells. */
import type { Job } from '../../engine/explore/job';
import { ShoringError } from '../../engine/model/errors';
import type { Wall } from '../../engine/model/wall';
import type { Spill } from '../../tables/cells';
import {
  type Design,
  type Entries,
  type FirmStandard,
  formatOf,
  rangesOf,
} from '../../tables/design';
import type { Field } from '../../tables/fields/field';
import { readWall, type WallRanges } from '../../tables/reading/wall';
import { type TidyDesign, tidyDesign } from '../design/entries';
import { addGlossary } from '../design/glossary';
import {
  addFeed,
  addInputBands,
  addOtherInputs,
  type InputPlan,
  planInputs,
} from '../design/inputs';
import { bandLink } from '../design/links';
import { addTables, pageColumnsFor, wallArguments } from '../design/tables';
import { addBands, type FlowingItem } from '../parts/bands';
import { SheetBuilder } from '../parts/builder';
import { inputItem } from '../parts/field-cells';
import { byUnits, isSiFormula } from '../parts/formulas';
import { addListing, addSpill, heightOfText } from '../parts/listing';
import type { SheetKind } from '../parts/stamp';
import { FORMATS, STYLES } from '../parts/styles';
import { addTitleBlock } from '../parts/title-block';

export const CENTRED = { align: 'center' } as const;
export const NUMBER = { ...CENTRED, format: FORMATS.any } as const;
export const OUTGROWN =
  '"NG: a table below has more rows than fit. Insert a new sheet from the pane to print them all."';
const NOT_CALCULATED =
  '"NG: not calculated. If this lasts, check that SHORING is loaded, that no input is an error, and that nothing blocks the working cells below."';

type FieldSet = Readonly<Record<string, Field>>;

/** A header that carries a unit in the sheet's system. */
export const headerWith = (name: string, us: string, si: string): string =>
  `="${name}, "&${byUnits(us, si)}`;

/** An expression for the value beside a label in a spill, or a dash. */
export const valueBeside = (spill: string, label: string, column = 2): string =>
  `IFERROR(INDEX({${spill}.${column}},MATCH(${label},{${spill}.1},0)),"–")`;

/** An expression for why a call has failed. */
export const reasonOf = (spill: string): string =>
  `IF(ISERROR({${spill}.anchor}),${NOT_CALCULATED},{${spill}.anchor})`;

/** The spill that a sheet is laid out for. A call that fails has none. */
export function* spillNow<Result>(
  job: Job<Result>,
  spillOf: (result: Result) => Spill,
): Job<Spill> {
  try {
    return spillOf(yield* job);
  } catch (error) {
    if (error instanceof ShoringError) return [];
    throw error;
  }
}

export const textsOf = (spill: Spill, label: string): string[] =>
  spill.filter(([first]) => `${first}`.startsWith(`${label} `)).map(([, text]) => `${text}`);

export const tallest = (texts: readonly unknown[], span: number): number =>
  texts.reduce<number>((most, text) => Math.max(most, heightOfText(`${text ?? ''}`, span)), 16);

export class ExploreSheet {
  readonly sheet: SheetBuilder;
  readonly wall: Wall;
  readonly ranges: WallRanges;
  private readonly design: TidyDesign;
  private readonly plan: InputPlan;
  private readonly options: [key: string, Field][] = [];
  private readonly counters: (readonly [id: string, expression: string])[] = [];
  /** The first free column of the working cells, right of the feed. */
  private column = 3;

  constructor(given: Design, title: string, kind: SheetKind, standard?: FirmStandard) {
    const design = (this.design = tidyDesign(given));
    this.ranges = rangesOf(design);
    this.wall = readWall(this.ranges, () => {}).wall;
    this.plan = planInputs(design.inputs, this.wall);
    this.sheet = new SheetBuilder(pageColumnsFor(design));
    addTitleBlock(this.sheet, {
      title,
      kind,
      block: design.title,
      standard,
      format: formatOf(design),
    });
  }

  /** Bands of the sheet's own inputs, each named `{option.key}`, and all together `{options}`. */
  addOptions(
    title: string,
    fields: object,
    entries: Entries,
    adjust: (key: string) => Partial<FlowingItem> = () => ({}),
  ): void {
    const own = Object.entries(fields as FieldSet);
    this.options.push(...own);
    const items = own.map(([key, field]) => ({
      ...inputItem(`option.${key}`, field, entries[field.label]),
      ...adjust(key),
    }));
    addBands(this.sheet, title, items);
  }

  addWall(): void {
    const { sheet, plan, design, wall } = this;
    addInputBands(sheet, plan, design.inputs);
    addTables(sheet, design, wall);
    addOtherInputs(sheet, plan);
  }

  /** The arguments of a call from the wall's inputs on: its options, if any, and errors as text. */
  wallArguments(...options: string[]): string {
    return wallArguments(this.design, ...options, 'TRUE');
  }

  /** A working cell that other formulas read as `{id}`. */
  count(id: string, expression: string): string {
    this.counters.push([id, expression]);
    return `{${id}}`;
  }

  /** Prints the rows "Note 1", "Note 2" and so on of a spill. Returns the test for too many. */
  addTexts(title: string, spill: string, label: string, now: readonly string[]): string {
    const { sheet } = this;
    const count = this.count(`${spill}.${label}`, `COUNTIF({${spill}.1},"${label} *")`);
    const show = (n: number) => `"${n}. "&${valueBeside(spill, `"${label} ${n}"`)}`;
    const style = { border: '', verticalAlign: 'top' } as const;
    return addListing(sheet, {
      title,
      count,
      room: now.length + 2,
      whenEmpty: `IF({${spill}.failed}=1,"","None.")`,
      rowHeight: tallest(['\n', ...now], sheet.columns),
      columns: [{ header: '', span: sheet.columns, show, style }],
    });
  }

  /** Ends the printed pages. Call it after every `count`, and before `addCall`. */
  startWorkings(): void {
    const { sheet } = this;
    const style = STYLES.working;
    sheet.startWorkingCells();
    const top = sheet.row;
    addFeed(sheet, this.plan);
    const first = ++sheet.row;
    for (const [key, { label }] of this.options) {
      sheet.put(sheet.row, 0, { value: label, style });
      sheet.put(sheet.row++, 1, { formula: bandLink(`{option.${key}}`), style });
    }
    sheet.name('options', { row: first, column: 0, rows: sheet.row++ - first, columns: 2 });
    for (const [id, formula] of [['si', isSiFormula('{in.units}').slice(1)], ...this.counters]) {
      sheet.put(sheet.row, 0, { value: id, style });
      sheet.put(sheet.row++, 1, { formula: `=${formula}`, style }, id);
    }
    sheet.row = top;
    addGlossary(sheet, this.take(3));
  }

  /** Keeps columns of the working cells, and returns the first. */
  take(columns: number): number {
    this.column += columns + 1;
    return this.column - columns - 1;
  }

  addCall(id: string, call: string, rows: number, columns: number): void {
    addSpill(this.sheet, id, `=${call}`, { column: this.take(columns), rows, columns });
  }

  /** A working cell that is 1 while a call has no result. */
  failure(spill: string): string {
    const anchor = `{${spill}.anchor}`;
    return this.count(
      `${spill}.failed`,
      `IF(ISERROR(${anchor}),1,IF(LEFT(${anchor},3)="NG:",1,0))`,
    );
  }

  /** A column of working formulas for a chart, each named `{id.n}` from 1. */
  addSeries(id: string, rows: number, expression: (n: number) => string) {
    const { sheet } = this;
    const range = { row: sheet.row, column: this.take(0), rows, columns: 1 };
    for (let n = 1; n <= rows; n++) {
      const content = { formula: `=${expression(n)}`, style: STYLES.working };
      sheet.put(range.row + n - 1, range.column, content, `${id}.${n}`);
    }
    return range;
  }
}
