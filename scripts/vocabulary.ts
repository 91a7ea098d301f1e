/** Every label that SHORING reads or returns, for the manual and the compatibility record. */
import { ShoringError } from '../src/engine/model/errors';
import { type CellFunction, callGuarded } from '../src/functions/guard';
import * as library from '../src/functions/library';
import { FUNCTIONS } from '../src/functions/metadata.generated';
import { exampleArguments } from '../src/sheets/editing/function-example';
import type { Spill } from '../src/tables/cells';
import { rangesOf, type WallTables } from '../src/tables/design';
import { WALL_TYPES, WORKED_EXAMPLES } from '../src/tables/examples';
import { LINE_FIELDS } from '../src/tables/explore/line-fields';
import { PRICE_FIELDS, SEARCH_FIELDS } from '../src/tables/explore/search-fields';
import { STATION_FIELDS } from '../src/tables/explore/stations';
import { FIELDS } from '../src/tables/fields';
import type { Field } from '../src/tables/fields/field';
import { STOCK_FIELDS } from '../src/tables/fields/pile';
import { PY_TABLE_FIELDS } from '../src/tables/reading/py-layers';
import { readWall } from '../src/tables/reading/wall';

const listed = (fields: object) => Object.values(fields) as Field[];

/** The fields of each range. The record keeps these names. */
export const RANGES = {
  inputs: listed(FIELDS.inputs),
  layers: listed(FIELDS.layers),
  loads: listed(FIELDS.loads),
  supports: listed(FIELDS.supports),
  ground: listed(FIELDS.ground),
  stages: listed(FIELDS.stages),
  'p-y layers': listed(PY_TABLE_FIELDS),
  stock: listed(STOCK_FIELDS),
  search: listed(SEARCH_FIELDS),
  prices: listed(PRICE_FIELDS),
  stations: listed(STATION_FIELDS),
  'wall line': listed(LINE_FIELDS),
};

export interface Output {
  id: string;
  label: string;
  /** The US unit of a row of label, value and unit. */
  unit?: string;
  /** The place of a header, from 1. */
  column?: number;
}

const TIEBACK = {
  'Bond stress': '2000 psf',
  'Bond length': '30 ft',
  'Unbonded length': '20 ft',
  'Tendon strength': '200 kip',
};
const CLAY = { 'Unit weight': 120, Cohesion: 1500 };
const ROCK = { 'Unit weight': 150, qu: 1500, 'Rock modulus': 100_000, RQD: 50 };

/** The wall with each choice of each input that applies, with members to check, and on rock. */
function variantsOf(design: WallTables): WallTables[] {
  const { wall } = readWall(rangesOf(design));
  const changed = RANGES.inputs.flatMap((field) =>
    field.kind === 'choice' && field.label !== 'Units' && field.applies?.(wall, wall) !== false
      ? field.choices.map((choice) => ({ [field.label]: choice }))
      : [],
  );
  const limits = { Embedment: 30, 'Deflection limit': 2, 'Lagging deflection limit': 1 };
  const bond = { 'Bond diameter': '6 in' };
  const variants = [{}, limits, ...changed].map((change) => ({
    ...design,
    inputs: { ...design.inputs, ...change },
  }));
  const supports = design.supports?.map((support) => ({ ...support, ...TIEBACK }));
  const layers = [{ 'Unit weight': 120, Phi: 32, Thickness: wall.height + 4 }, ROCK];
  return [
    ...variants,
    { ...design, inputs: { ...design.inputs, ...bond }, supports },
    { ...design, layers },
    { inputs: { Method: 'p-y', Height: 10, Spacing: 6 }, layers: [CLAY] },
  ];
}

function outputsOf(id: string, args: unknown[]): Output[] {
  let spill;
  try {
    spill = callGuarded((library as Record<string, CellFunction>)[id]!, args);
  } catch (error) {
    if (error instanceof ShoringError) return [];
    throw error;
  }
  if (!Array.isArray(spill) || spill[0]!.length === 1) return [];
  const [first] = spill as [Spill[number]];
  const isLabelled = first.length === 3 && (typeof first[1] === 'number' || first[2] === '');
  if (!isLabelled || typeof first[2] === 'number') {
    const headers = first.flatMap((label, i) =>
      typeof label === 'string' ? { id, label, column: i + 1 } : [],
    );
    const checks = first[0] === 'Check' && id !== 'DESIGN_CHECKS' ? spill.slice(1) : [];
    return [...headers, ...checks.map(([label]) => ({ id, label: String(label) }))];
  }
  const isSi = args.flat(2).includes('SI');
  return spill.map(([label, , unit]) => ({
    id,
    label: String(label).replace(/^(Support|Layer|Stage|Warning|Not checked) \d+/, '$1 n'),
    unit: isSi ? undefined : String(unit),
  }));
}

/** The labels and headers returned for each function's example, and for every example wall. */
export function gatherOutputs(): Output[] {
  const walls = [...WALL_TYPES, ...WORKED_EXAMPLES].map(({ design }) => design);
  const call = (id: string) => (wall: WallTables) =>
    outputsOf(id, Object.values(rangesOf(wall)).slice(0, 4));
  const companions = FUNCTIONS.filter(({ id }) => id.startsWith('DESIGN_'));
  const outputs = [
    ...FUNCTIONS.flatMap((entry) => outputsOf(entry.id, exampleArguments(entry))),
    ...outputsOf('SECTION', ['W14X90']),
    ...companions.flatMap(({ id }) => walls.flatMap(call(id))),
    ...walls.flatMap(variantsOf).flatMap(call('DESIGN')),
  ];
  const unique = new Map<string, Output>();
  for (const output of outputs) {
    const key = `${output.id} ${output.column} ${output.label}`;
    if (!unique.get(key)?.unit) unique.set(key, output);
  }
  return [...unique.values()];
}
