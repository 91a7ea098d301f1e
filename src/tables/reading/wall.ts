import { isAashtoLrfd } from '../../engine/model/design-code';
import { InputError } from '../../engine/model/errors';
import type { Method } from '../../engine/model/methods';
import { followMultiples } from '../../engine/model/multiples';
import { ROW_NOUNS, type TableName, TABLES } from '../../engine/model/tables';
import { formatQuantity, type UnitSystem } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import { quote } from '../cells';
import { FIELDS } from '../fields';
import { LIMITS } from '../limits';
import { isPassiveFactor, passiveFactorQuestion, raiseDoubts } from './doubts';
import { idleInputWarnings } from './idle-inputs';
import { settleLevels } from './levels';
import { findLabelled, outlineOf, type Reading, readLabelled, readTable } from './range';
import { throwingAtEnd } from './reading';
import { settleMultiples } from './settle-multiples';
import { matchChoice } from './value';

/** The ranges of DESIGN, as a host passes them. */
export interface WallRanges {
  inputs: unknown;
  layers: unknown;
  loads?: unknown;
  supports?: unknown;
  ground?: unknown;
  stages?: unknown;
}

export interface ReadWall {
  wall: Wall;
  /** Likely slips of units, and inputs that have no effect. */
  warnings: string[];
  /** Those of them that cannot make the wall unsafe. */
  harmless: string[];
}

const INPUTS = { range: 'inputs', table: 'inputs' } as const;
const DEFAULT_METHODS: Method[] = ['Conventional', 'Free earth', 'Apparent pressure'];

let blank: Record<string, unknown> | undefined;

/**
 * The defaults, with a place for all else that a wall will hold. Adding a property to an object of
 * this size makes it several times slower to read and to copy.
 */
function blankWall(): Record<string, unknown> {
  const places = () => [...TABLES, 'multiples'].map((key) => [key, undefined]);
  blank ??= {
    ...Object.fromEntries([...Object.entries(outlineOf(FIELDS.inputs).defaults), ...places()]),
  };
  return { ...blank };
}

function shapeOf(table: TableName) {
  return { range: table, table, noun: ROW_NOUNS[table], maxRows: LIMITS[table] };
}

/** Feet. With five wall heights, the most that a layer over another is expected to measure. */
const THICK_LAYER = 80;
const WATER_WORD = /\b((ground)?water(table)?|gw[tl]?|phreatic)\b/i;

/** A thickness in inches or mm pushes every layer under it out of the pile's reach. */
function thicknessWarnings({ layers, height, units }: Wall): string[] {
  const most = Math.max(THICK_LAYER, 5 * height);
  const row = layers.slice(0, -1).findIndex(({ thickness = 0 }) => thickness > most);
  if (row < 0) return [];
  const shown = formatQuantity(layers[row]!.thickness!, 'length', units);
  return [
    `Thickness of layer ${row + 1} is ${shown}, which puts the layers under it far below the wall. Check its unit.`,
  ];
}

/** "Water table" with a depth of 0 looks like a heading. Only for water is 0 not the default. */
function waterWarnings(captions: readonly string[]): string[] {
  const caption = captions.find((text) => WATER_WORD.test(text));
  if (caption === undefined) return [];
  return [
    `${quote(caption)} is taken as a heading or a note, and the ground behind the wall as dry. Give Water table as a depth, "surface" or "none".`,
  ];
}

/**
 * Reads DESIGN's ranges into a wall. Every unknown label, or else the first fault, is thrown, unless `collect` takes them all; the
 * wall then lacks what could not be read and serves only to lay out a form. `amend` changes the wall
 * before its inputs are judged to have an effect or not.
 */
export function readWall(
  ranges: WallRanges,
  collect?: (error: InputError) => void,
  amend = (wall: Wall) => wall,
): ReadWall {
  if (!collect) return throwingAtEnd((gather) => readWall(ranges, gather, amend));
  const warnings: string[] = [];
  const reading: Reading = { units: 'US', warn: (message) => warnings.push(message), collect };
  const captions: string[] = [];
  reading.passOver = (caption) => captions.push(caption);
  const found = findLabelled(FIELDS.inputs, ranges.inputs, INPUTS, reading);
  const given = (key: string) => found.get(key)?.cell;
  reading.units = matchChoice<UnitSystem>(FIELDS.inputs.units, found.get('units')?.cell) ?? 'US';
  const typed: Wall = Object.assign(
    readLabelled(FIELDS.inputs, found, INPUTS, reading, blankWall()),
    {
      layers: readTable(FIELDS.layers, ranges.layers, shapeOf('layers'), reading, given),
      loads: readTable(FIELDS.loads, ranges.loads, shapeOf('loads'), reading, given),
      supports: readTable(FIELDS.supports, ranges.supports, shapeOf('supports'), reading, given),
      ground: readTable(FIELDS.ground, ranges.ground, shapeOf('ground'), reading, given),
      stages: readTable(FIELDS.stages, ranges.stages, shapeOf('stages'), reading, given),
    },
  );
  const hasEnvelope = typed.apparentPressure !== undefined && typed.supports.length > 0;
  if (isAashtoLrfd(typed))
    typed.method ??= typed.supports.length > 0 ? 'Apparent pressure' : 'Simplified';
  if (typed.stages.length > 0) typed.method ??= 'Springs';
  typed.method ??= DEFAULT_METHODS[hasEnvelope ? 2 : Math.min(typed.supports.length, 2)]!;
  const wall = followMultiples(settleLevels(amend(settleMultiples(typed, reading)), reading));
  raiseDoubts(wall, reading);
  if (isPassiveFactor(found.get('kpFactor')?.label) && wall.kpFactor > 1)
    warnings.push(passiveFactorQuestion(wall.kpFactor));
  if (!found.has('waterBehind') && (wall.waterTable ?? wall.waterElevation) === undefined) {
    const blanks = ['waterTable', 'waterElevation'].flatMap(
      (key) => (found.get(key)?.label as string) ?? [],
    );
    warnings.push(...waterWarnings([...blanks, ...captions]));
  }
  if (wall.layers.length === 0)
    collect(new InputError('layers has no layer; give at least one.', { table: 'layers' }));
  const levels = new Set(wall.loads.map(({ depth }) => depth)).size;
  if (levels > LIMITS.loadLevels) {
    collect(
      new InputError(`loads has ${levels} values of Depth; the limit is ${LIMITS.loadLevels}.`, {
        table: 'loads',
      }),
    );
  }
  const harmless = idleInputWarnings(wall, collect);
  return { wall, warnings: [...warnings, ...thicknessWarnings(wall), ...harmless], harmless };
}
