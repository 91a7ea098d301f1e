/** The tables that describe a wall beside its inputs, in the order of DESIGN's arguments. */
export const TABLES = ['layers', 'loads', 'supports', 'ground', 'stages'] as const;
export type TableName = (typeof TABLES)[number];

/** What one row is called. */
export const ROW_NOUNS: Readonly<Record<TableName, string>> = {
  layers: 'layer',
  loads: 'load',
  supports: 'support',
  ground: 'ground point',
  stages: 'stage',
};

/** Few walls have these, and sheets and files of format 1 have no place for them. */
export const EXTRA_TABLES = ['ground', 'stages'] as const satisfies TableName[];
export type ExtraTable = (typeof EXTRA_TABLES)[number];

export const isExtraTable = (table: TableName): table is ExtraTable =>
  (EXTRA_TABLES as readonly TableName[]).includes(table);

export const byTable = <Value>(valueOf: (table: TableName) => Value): Record<TableName, Value> =>
  Object.fromEntries(TABLES.map((table) => [table, valueOf(table)])) as Record<TableName, Value>;
