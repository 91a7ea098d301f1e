/** The least loads of a standard, which every wall under it carries. */
import type { UnitSystem } from '../../engine/model/units';
import type { Load, Wall } from '../../engine/model/wall';
import { MINIMUM_SURCHARGE, TRAFFIC_SURCHARGE } from '../../engine/soil/surcharges';
import type { CellValue } from '../cells';
import { FIELDS } from '../fields';
import { findField } from '../reading/find-field';
import { readWall } from '../reading/wall';
import { convertUnits, unitsOf } from './convert-units';
import { type Entries, type FirmStandard, rangesOf, type WallTables } from './index';

/** Those that cover all the ground or all the wall, with what a blank Value is in psf. */
export const STANDARD_LOADS: Partial<Record<Load['type'], number>> = {
  Minimum: MINIMUM_SURCHARGE,
  Traffic: TRAFFIC_SURCHARGE,
  Uniform: 0,
};

export const loadLabel = (type: string): string => `Load, ${type}`;

export interface StandardLoad {
  type: Load['type'];
  /** As it is typed in the units asked for. */
  cell: CellValue;
  /** psf. */
  least: number;
}

export function loadsIn(units: UnitSystem, { inputs, loads = [] }: FirmStandard): StandardLoad[] {
  const own = { inputs: { Units: unitsOf(inputs) }, layers: [], loads };
  const typed = convertUnits<WallTables>(own, units).loads!;
  return readWall(rangesOf(own), () => {}).wall.loads.map(({ type, value }, row) => ({
    type,
    cell: typed[row]!.Value ?? null,
    least: value,
  }));
}

/** 3.45 kPa stands for 72 psf. */
const ROUNDING = 1 - 1e-3;

const valueKey = (row: Entries) =>
  Object.keys(row).find((label) => findField(FIELDS.loads, label)?.key === 'value');

/** The standard's loads that a wall lacks or has lighter, each with the first row of its type. */
export function lightLoads(design: WallTables, wall: Wall, standard: FirmStandard) {
  const rows = design.loads ?? [];
  return loadsIn(wall.units, standard).flatMap((load) => {
    const own = wall.loads.filter(({ type }) => type === load.type);
    const most = Math.max(0, ...own.map(({ value }) => value || STANDARD_LOADS[load.type]!));
    if (most >= ROUNDING * load.least) return [];
    const typeOf = (row: Entries) =>
      readWall(rangesOf({ inputs: {}, layers: [], loads: [row] }), () => {}).wall.loads[0]?.type;
    const row = rows.find((each) => typeOf(each) === load.type);
    return { ...load, row, value: row?.[valueKey(row) ?? 'Value'] ?? null };
  });
}

/** A design's loads, raised to the standard's. A heavier load is kept. */
export function withStandardLoads(
  design: WallTables,
  wall: Wall,
  standard: FirmStandard,
): WallTables['loads'] {
  let { loads } = design;
  for (const { type, cell, row } of lightLoads(design, wall, standard)) {
    const others = Object.entries(row ?? { Type: type }).filter(
      ([label]) => label !== valueKey(row ?? {}),
    );
    const raised = { ...Object.fromEntries(others), Value: cell };
    loads = row ? loads!.map((each) => (each === row ? raised : each)) : [...(loads ?? []), raised];
  }
  return loads;
}
