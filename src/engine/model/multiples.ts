/** Values typed as a multiple of something else in the wall, such as 22H, which they go on following. */
import { SLIVER } from './inputs/levels';
import type { Step } from './report';
import type { Dimension } from './units';
import { traitsOf } from './methods';
import { concretedHole, type Wall } from './wall';

/** The height, its square, the pile's width, the steel's yield stress, and the top layer's unit weight. */
export type Basis = 'H' | 'H²' | 'D' | 'Fy' | 'γ';

export interface Multiple {
  /** Such as "Value of load 2". */
  name: string;
  /** As it was typed. */
  text: string;
  basis: Basis;
  /** Engine units of the value for one engine unit of the basis. */
  factor: number;
  dimension: Dimension;
  /** What it last came to. A property that holds anything else has been set since, and follows no more. */
  value: number;
}

/** The wall, a load or a support, with the multiples among its properties by key. */
export interface WithMultiples {
  multiples?: Readonly<Record<string, Multiple>>;
}

/** The multiples that a row still follows. */
export function multiplesOf(row: object): [string, Multiple][] {
  const { multiples } = row as WithMultiples;
  if (!multiples) return [];
  return Object.entries(multiples).filter(([key, { value }]) =>
    Object.is((row as Record<string, unknown>)[key], value),
  );
}

export const isMultiple = (row: object, key: string): boolean =>
  multiplesOf(row).some(([each]) => each === key);

/** No pile draws on more ground than lies between it and the next. */
const WIDTHS = new Set(['passiveWidth', 'activeWidth', 'surchargeWidth']);

/** psi. */
export function yieldStressOf(wall: Partial<Pick<Wall, 'yieldStress' | 'method'>>): number {
  return wall.yieldStress ?? traitsOf(wall).defaults?.yieldStress ?? 36_000;
}

/** In engine units. NaN where the wall lacks it. */
export function sizeOfBasis(wall: Wall, basis: Basis, pileWidth?: number): number {
  if (basis === 'H') return wall.height ?? NaN;
  if (basis === 'H²') return wall.height ** 2;
  if (basis === 'Fy') return yieldStressOf(wall);
  if (basis === 'γ') {
    const top = wall.layers.find(({ thickness }) => thickness !== SLIVER);
    return top?.unitWeight ?? top?.saturatedWeight ?? NaN;
  }
  // A foot stands in for a flange until a section is tried.
  return pileWidth ?? wall.pileWidth ?? (concretedHole(wall) ?? 12) / 12;
}

/**
 * The wall with each multiple worked out afresh; the same object where none has changed.
 *
 * @param pileWidth Feet, of the section being tried.
 */
export function followMultiples(wall: Wall, pileWidth?: number): Wall {
  function follow<Row extends object>(row: Row): Row {
    let followed = row;
    for (const [key, multiple] of multiplesOf(row)) {
      const size = multiple.factor * sizeOfBasis(wall, multiple.basis, pileWidth);
      const value = WIDTHS.has(key) ? Math.min(size, wall.spacing ?? size) : size;
      if (value === multiple.value || Number.isNaN(value)) continue;
      const multiples = { ...(followed as WithMultiples).multiples, [key]: { ...multiple, value } };
      followed = { ...followed, [key]: value, multiples };
    }
    return followed;
  }
  let followed = follow(wall);
  for (const table of ['loads', 'supports'] as const) {
    const rows = wall[table].map(follow);
    if (rows.some((row, i) => row !== wall[table][i])) followed = { ...followed, [table]: rows };
  }
  return followed;
}

/** What each multiple came to, for the written calculation. */
export function multipleSteps(typed: Wall, pileWidth?: number): Step[] {
  const wall = followMultiples(typed, pileWidth);
  return [wall, ...wall.loads, ...wall.supports]
    .flatMap(multiplesOf)
    .map(([key, { name, text, value, dimension }]) => ({
      name: `${name}, typed as ${text}`,
      symbol: '',
      equation: WIDTHS.has(key) ? `${text}, up to the spacing` : text,
      value,
      dimension,
      source: 'Input',
    }));
}
