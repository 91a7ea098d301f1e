/** Turns elevations, a water table and a boring log into the depths that a wall is designed on. */
import { InputError, type InputLocation } from '../../engine/model/errors';
import { multiplesOf } from '../../engine/model/multiples';
import { formatQuantity } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import { AGREEMENT, layersOfLog, needsDatum, NO_BOUNDARIES } from './boring-log';
import { raise, type Reading } from './reading';

function depthAt(wall: Wall, name: string, elevation: number, location: InputLocation): number {
  if (wall.topElevation === undefined)
    throw needsDatum(`${name.replace(/ elevation|Elevation of /, '').replace(/^s/, 'S')} is`);
  const depth = wall.topElevation - elevation;
  if (depth > -1e-9) return Math.max(0, depth);
  const show = (feet: number) => formatQuantity(feet, 'length', wall.units);
  throw new InputError(
    `${name} is ${show(elevation)}; it must be at most the Top of wall elevation (${show(wall.topElevation)}).`,
    location,
  );
}

/** The one depth that several inputs state. A sheet passes "none" for a blank, so that states nothing. */
function agreed(
  { units }: Wall,
  depths: Record<string, number | undefined>,
  location: InputLocation,
): number | undefined {
  const given = Object.entries(depths).filter(([, depth]) => Number.isFinite(depth));
  const [first, rival] = [
    given[0],
    given.find(([, depth]) => Math.abs(depth! - given[0]![1]!) > AGREEMENT),
  ];
  if (!first || !rival) return first?.[1];
  const apart = formatQuantity(Math.abs(first[1]! - rival[1]!), 'length', units);
  throw new InputError(`${first[0]} and ${rival[0]} are ${apart} apart; keep one.`, location);
}

function waterOf(wall: Wall): Partial<Wall> | undefined {
  const { waterTable, waterElevation, frontWaterElevation } = wall;
  if ((waterTable ?? waterElevation ?? frontWaterElevation) === undefined) return undefined;
  const at = (label: string) => ({ table: 'inputs', label }) as const;
  const byElevation = (label: string, elevation?: number) => ({
    [label]: elevation === undefined ? undefined : depthAt(wall, label, elevation, at(label)),
  });
  const behind = {
    'Water behind': wall.waterBehind,
    'Water table': waterTable,
    ...byElevation('Water table elevation', waterElevation),
  };
  const inFront = {
    'Water in front': wall.waterInFront === -1 ? wall.height : wall.waterInFront,
    ...byElevation('Water in front elevation', frontWaterElevation),
  };
  const { waterTable: multiple, ...multiples } = Object.fromEntries(multiplesOf(wall));
  return {
    waterBehind: agreed(wall, behind, at('Water behind')) ?? Infinity,
    ...(frontWaterElevation !== undefined && {
      waterInFront: agreed(wall, inFront, at('Water in front')),
    }),
    ...(multiple && { multiples: { ...multiples, waterBehind: multiple } }),
  };
}

function supportsOf(wall: Wall): Wall['supports'] {
  return wall.supports.map((support, row) => {
    if (support.elevation === undefined) return support;
    const name = `Elevation of support ${row + 1}`;
    const location = { table: 'supports', label: 'Elevation', row } as const;
    const depths = {
      [name]: depthAt(wall, name, support.elevation, location),
      'its Depth': support.depth,
    };
    return { ...support, depth: agreed(wall, depths, location)! };
  });
}

export function settleLevels(typed: Wall, reading: Reading): Wall {
  let wall = typed;
  const settle = (changes: () => Partial<Wall> | undefined) => {
    try {
      const changed = changes();
      if (changed) wall = { ...wall, ...changed };
    } catch (error) {
      raise(reading, error);
    }
  };
  settle(() => waterOf(wall));
  settle(() => {
    const layers = layersOfLog(wall, reading.warn);
    return layers === wall.layers ? undefined : { layers };
  });
  if (wall.supports.some(({ elevation }) => elevation !== undefined)) {
    settle(() => ({ supports: supportsOf(wall) }));
  }
  return wall;
}

const NO_WATER = { waterBehind: Infinity, waterTable: undefined, waterElevation: undefined };
const NO_FRONT_WATER = { waterInFront: undefined, frontWaterElevation: undefined };

/** A settled wall in which one input has been set: that input holds, over any other for its level. */
export function resettleLevels(wall: Wall, { table, row }: InputLocation, key: string): Wall {
  const isSet = (name: InputLocation['table'], keys: object) => table === name && key in keys;
  const keeping = (cleared: object) => ({ ...cleared, [key]: wall[key as keyof Wall] });
  let typed: Wall;
  if (isSet('inputs', NO_WATER)) typed = { ...wall, ...keeping(NO_WATER) };
  else if (isSet('inputs', NO_FRONT_WATER)) typed = { ...wall, ...keeping(NO_FRONT_WATER) };
  else if (isSet('layers', { thickness: 0 })) {
    typed = { ...wall, layers: wall.layers.map((layer) => ({ ...layer, ...NO_BOUNDARIES })) };
  } else if (isSet('supports', { depth: 0, elevation: 0 })) {
    const other = key === 'depth' ? 'elevation' : 'depth';
    const supports = wall.supports.map((each, i) =>
      i === row ? { ...each, [other]: undefined } : each,
    );
    typed = { ...wall, supports };
  } else if (isSet('layers', NO_BOUNDARIES) || isSet('inputs', { topElevation: 0 })) {
    typed = withoutSettled(wall, table === 'layers' ? { row: row!, key } : undefined);
  } else return wall;
  return settleLevels(typed, { units: wall.units });
}

/** Takes out the depths that came from elevations and boundaries, and the other side of a moved boundary. */
function withoutSettled(wall: Wall, moved?: { row: number; key: string }): Wall {
  const isTop = moved?.key.startsWith('top');
  const layers = wall.layers.map((layer, i) => {
    const next = wall.layers[i + 1];
    const isLogged = [layer.bottom, layer.bottomElevation, next?.top, next?.topElevation].some(
      (level) => level !== undefined,
    );
    const boundary = moved && moved.row + (isTop ? 0 : 1);
    return {
      ...layer,
      ...(isLogged && { thickness: undefined }),
      ...(i === boundary && { top: undefined, topElevation: undefined }),
      ...(i + 1 === boundary && { bottom: undefined, bottomElevation: undefined }),
      ...(i === moved?.row && { [moved.key]: layer[moved.key as 'top'] }),
    };
  });
  return {
    ...wall,
    layers,
    ...(wall.waterElevation !== undefined && { waterBehind: Infinity }),
    ...(wall.frontWaterElevation !== undefined && { waterInFront: undefined }),
    supports: wall.supports.map((each) =>
      each.elevation === undefined ? each : { ...each, depth: NaN },
    ),
  };
}
