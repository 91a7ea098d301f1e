/** A design as the user wrote it: what the pane edits, a sheet holds and a design file saves. */
import { byTable, EXTRA_TABLES } from '../../engine/model/tables';
import type { Method } from '../../engine/model/methods';
import type { CellValue } from '../cells';
import type { WallRanges } from '../reading/wall';

export interface TitleBlock {
  project?: string;
  job?: string;
  location?: string;
  designedBy?: string;
  checkedBy?: string;
  date?: string;
}

/** Cells by their field's label, in the design's own units and not yet read: "12'-6"" stays text. */
export type Entries = Readonly<Record<string, CellValue>>;

export interface WallTables {
  inputs: Entries;
  layers: readonly Entries[];
  loads?: readonly Entries[];
  supports?: readonly Entries[];
  ground?: readonly Entries[];
  stages?: readonly Entries[];
}

export interface Design extends WallTables {
  title?: TitleBlock;
}

/** A firm's defaults. A new design starts from them and keeps its own copy. */
export interface FirmStandard {
  firm: string;
  /** The firm's own name for this edition, such as a date. */
  revision?: string;
  /** A PNG file in base64. */
  logo?: string;
  /** The method for a wall that is of no special type, by its number of supports. */
  methods?: { cantilever?: Method; oneSupport?: Method };
  /** Inputs of DESIGN, with the Units that they are in. */
  inputs: Entries;
  /** The least loads of every wall: a Type and a Value each. */
  loads?: readonly Entries[];
}

/** Rows as a range under a header row. */
export function tableOf(rows: readonly Entries[] = []): CellValue[][] {
  const headers = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  return [headers, ...rows.map((row) => headers.map((header) => row[header] ?? null))];
}

export function rangesOf(design: WallTables): WallRanges {
  return { inputs: Object.entries(design.inputs), ...byTable((table) => tableOf(design[table])) };
}

/** The oldest format of sheet or file that holds a design, so that most open in every release. */
export const formatOf = (design: WallTables): number =>
  EXTRA_TABLES.some((table) => design[table]?.length) ? 2 : 1;
