/** One description of each input drives parsing, validation, the pane's form, sheets and docs. */
import type { Bounds } from '../../engine/model/bounds';
import type { Dimension } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';

export const GROUPS = [
  'Wall',
  'Water and slopes',
  'Earth pressure',
  'Widths below the excavation',
  'Design code',
  'Safety',
  'Pile',
  'Lagging',
  'Facing',
  'Supports',
  'Apparent pressure',
  'p-y',
  'Movement',
] as const;

interface Described<Row> {
  /** Permanent. */
  label: string;
  aliases?: readonly string[];
  /** Printed over the value on a sheet. It is not read as a label unless it is an alias too. */
  symbol?: string;
  /** One or two sentences. */
  help: string;
  /** Where the pane and the sheet show it. Table columns have none. */
  group?: (typeof GROUPS)[number];
  /** Folded away in the pane, and left off a sheet unless it is given. */
  advanced?: boolean;
  /** False where the input has no effect. Unreadable inputs are missing from both arguments. */
  applies?(wall: Wall, row: Row): boolean;
  /**
   * Where it is given but does not apply, and its loss could lighten the design: what to do. The wall
   * is then refused. Any other input that does not apply is only warned of.
   */
  remedy?(wall: Wall, row: Row): string | undefined;
  required?: boolean;
  /** What a blank means where there is no fixed `default`, in two or three words. */
  whenBlank?: string;
}

export type UsualRange = Bounds & { hint: string };

/** A blank may arrive as 0, so 0 always means blank. Where a true zero matters, give it a word. */
export interface NumberField<Row = unknown> extends Described<Row> {
  kind: 'number';
  /** `of` may read the columns described before this one. */
  dimension: Dimension | { of(row: Row): Dimension };
  /** In engine units, like `default`, `words` and `usual`. */
  bounds: Bounds;
  default?: number;
  /** Words that stand for a value, in lower case. They are not held to `bounds`. */
  words?: Readonly<Record<string, number>>;
  /** A value outside this range is likely a slip of units, and is warned about with the hint. */
  usual?: UsualRange;
  /** In place of `usual`, where it depends on the columns described before this one. */
  usualFor?(row: Row): UsualRange | undefined;
  /** Refuses a row that is present but blank or 0, where blank and 0 would mean opposite things. */
  refuseBlank?: boolean;
}

export interface ChoiceField<Choice extends string = string, Row = unknown> extends Described<Row> {
  kind: 'choice';
  choices: readonly Choice[];
  /** Other spellings, by choice. Case, spacing and hyphens never matter. */
  spellings?: Readonly<Partial<Record<Choice, readonly string[]>>>;
  default?: Choice;
}

export interface TextField<Row = unknown> extends Described<Row> {
  kind: 'text';
  /** Offered in the pane; any other text is accepted too. */
  suggestions?(): readonly string[];
}

export type Field = NumberField | ChoiceField | TextField;

type FieldFor<Value, Row> = [Value] extends [number]
  ? NumberField<Row>
  : string extends Value
    ? TextField<Row>
    : ChoiceField<Value & string, Row>;

/** A field for every property of `T`. `Row` is the whole table row that they belong to. */
export type Fields<T, Row = T> = {
  readonly [Key in keyof T]-?: FieldFor<NonNullable<T[Key]>, Row>;
};

export const YES_NO = {
  kind: 'choice',
  choices: ['Yes', 'No'],
  spellings: { Yes: ['true', 'y'], No: ['false', 'n'] },
  default: 'No',
} as const;

export function dimensionOf(field: NumberField, row: unknown): Dimension {
  return typeof field.dimension === 'string' ? field.dimension : field.dimension.of(row);
}

/** The remedy for an input of limit equilibrium on a wall that is designed by p-y. */
export const notForPy = (wall: Wall): string | undefined =>
  wall.method === 'p-y' ? 'choose a Method other than p-y' : undefined;
