/** Reads "22H", "H/100", "2D", "0.55Fy" and "2 ft of soil". */
import type { Basis } from '../../engine/model/multiples';
import {
  type Dimension,
  METRES_PER_FOOT,
  toEngine,
  type UnitSystem,
} from '../../engine/model/units';
import { readTypedNumber } from './number-text';
import { isMetric, unitSize } from './unit-spellings';

export interface TypedMultiple {
  basis: Basis;
  /** The number before the basis, over any after it. */
  count: number;
  /** After the basis, as in "22H psf"; for soil, that of its depth. */
  unit?: string;
}

const BASES: readonly [Basis, string][] = [
  ['H²', String.raw`H ?(?:\^ ?2|²)`],
  ['H', String.raw`(?:the )?(?:wall )?height|H`],
  ['D', String.raw`(?:the )?(?:(?:pile|pier|shaft|hole) )?(?:diameters?|dia\.?|widths?)|[DB]`],
  ['Fy', 'F ?y'],
];
const PATTERNS = BASES.map(
  ([basis, spelling]) =>
    [
      basis,
      new RegExp(
        String.raw`^([-+]?[\d.,/ ¼-¾⅛-⅞]*?) ?(%)? ?(?:[*x×·]|of|times)? ?\(?(?:${spelling})\)?(?: ?/ ?([\d.,]+))?(?: \(?([\p{L}][\p{L}\d/²^]*)\)?| ?\(([^()]+)\)|(psf|ksf|kPa|plf))?$`,
        'iu',
      ),
    ] as const,
);
const SOIL =
  /^(.+?) ?(?:of )?(?:(?:equivalent|additional|extra) )?(?:soil|earth|fill|backfill)(?: surcharge)?$/i;

function plainNumber(text: string | undefined): number {
  if (!text?.trim()) return 1;
  const typed = readTypedNumber(text);
  return 'value' in typed && !typed.unit ? typed.value : NaN;
}

export function readTypedMultiple(cell: unknown): TypedMultiple | undefined {
  if (typeof cell !== 'string' || cell.length > 60) return undefined;
  const text = cell.replace(/[\s\u200b]+/g, ' ').trim();
  const depth = SOIL.exec(text) && readTypedNumber(SOIL.exec(text)![1]!);
  if (depth && 'value' in depth && depth.unit && unitSize(depth.unit, 'length')) {
    return { basis: 'γ', count: depth.value, unit: depth.unit };
  }
  for (const [basis, pattern] of PATTERNS) {
    const [matched, before, percent, divisor, ...units] = pattern.exec(text) ?? [];
    if (!matched) continue;
    const count = plainNumber(before) / plainNumber(divisor) / (percent ? 100 : 1);
    if (Number.isFinite(count)) return { basis, count, unit: units.find(Boolean) };
  }
  return undefined;
}

/** Whether the count has a unit: 22H is in psf for each foot, but 0.2H is a fifth in any system. */
export const isRate = ({ basis }: TypedMultiple, dimension: Dimension): boolean =>
  basis === 'H²' || (basis === 'H' && dimension === 'pressure');

/** Engine units of a rate for each foot of height, or square foot, in one of the unit typed. */
export function rateSize(
  { basis, unit }: TypedMultiple,
  dimension: Dimension,
  units: UnitSystem,
): number | undefined {
  const size = unit === undefined ? toEngine(1, dimension, units) : unitSize(unit, dimension);
  const perFoot = (unit === undefined ? units === 'SI' : isMetric(unit)) ? METRES_PER_FOOT : 1;
  return size && size * perFoot ** (basis === 'H²' ? 2 : 1);
}
