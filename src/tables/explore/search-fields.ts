/** The vocabulary of CHEAPEST's search range. */
import type { Prices } from '../../engine/explore/cost';
import { type Dimension, toEngine, type UnitSystem } from '../../engine/model/units';
import type { YesNo } from '../../engine/model/wall';
import { type Fields, type NumberField, YES_NO } from '../fields/field';

export interface SearchInputs {
  objective?: 'Steel' | 'Cost';
  spacings?: string;
  holeDiameters?: string;
  supportDepths?: string;
  laggings?: string;
  count: number;
  keepTyped: YesNo;
}

export const SEARCH_FIELDS: Fields<SearchInputs> = {
  objective: {
    label: 'Least',
    aliases: ['Objective', 'Minimize'],
    kind: 'choice',
    choices: ['Steel', 'Cost'],
    spellings: { Steel: ['weight', 'least steel'], Cost: ['price', 'least cost'] },
    whenBlank: 'cost if priced',
    help: 'What to make least, for each length of wall. Blank is Cost when there is a Steel price.',
  },
  spacings: {
    label: 'Spacings',
    kind: 'text',
    whenBlank: 'as designed',
    help: 'The pile spacings to try, as 6, 7, 8 or as 6 to 10 by 0.5.',
  },
  holeDiameters: {
    label: 'Hole diameters',
    aliases: ['Holes'],
    kind: 'text',
    whenBlank: 'as designed',
    help: 'The holes to try, in inches or mm. Add the word driven to try no hole.',
  },
  supportDepths: {
    label: 'Support depths',
    kind: 'text',
    whenBlank: 'as designed',
    help: 'The depths to try. Several supports share them in every way that keeps their order.',
  },
  laggings: {
    label: 'Laggings',
    kind: 'text',
    whenBlank: 'as designed',
    help: 'Any of Timber, Steel plate and Precast. Each is tried at the least thickness that passes.',
  },
  count: {
    label: 'Walls listed',
    aliases: ['Results'],
    kind: 'number',
    dimension: 'none',
    bounds: { min: 1, max: 20 },
    default: 5,
    help: 'How many walls to return. No two have the same section at the same spacing.',
  },
  keepTyped: {
    ...YES_NO,
    label: 'Keep typed',
    help: 'Yes holds a typed Section, Pile width or Embedment for every wall. No sets them aside.',
  },
};

/** What a price is for: its name in each system, and its size in engine units. */
type Basis = Record<UnitSystem, readonly [name: string, size: number]>;

const basis = (dimension: Dimension, US: string, SI: string, size = 1): Basis => ({
  US: [US, size],
  SI: [SI, toEngine(1, dimension, 'SI')],
});
const STEEL_UNIT_WEIGHT = 490;
const [MASS, LENGTH] = [basis('mass', 'lb', 'kg'), basis('length', 'ft', 'm')];
const YARD = basis('volume', 'yd³', 'm³', 27);
const PLATE: Basis = {
  US: ['lb', 1 / STEEL_UNIT_WEIGHT],
  SI: ['kg', MASS.SI[1] / STEEL_UNIT_WEIGHT],
};

const PRICES: Record<keyof Prices, readonly [label: string, basis: Basis, help: string]> = {
  steel: ['Steel price', MASS, 'Of the piles, for each lb or kg.'],
  pile: ['Pile price', basis('none', 'pile', 'pile'), 'For setting each pile, whatever its size.'],
  driving: ['Driving price', LENGTH, 'For each ft or m of a pile with no hole.'],
  drilling: ['Drilling price', LENGTH, 'For each ft or m of hole, from the top of the wall.'],
  drillingVolume: ['Spoil price', YARD, 'For each yd³ or m³ drilled: a wide hole costs more.'],
  backfill: ['Backfill price', YARD, 'For each yd³ or m³ of hole below the excavation.'],
  lagging: ['Lagging price', basis('area', 'ft²', 'm²'), 'For placing each ft² or m² of any kind.'],
  timber: ['Timber price', basis('volume', 'board ft', 'm³', 1 / 12), 'For each board foot or m³.'],
  plate: ['Plate price', PLATE, 'For each lb or kg of steel plate lagging.'],
  precast: ['Precast price', YARD, 'For each yd³ or m³ of precast lagging.'],
  support: ['Support price', basis('none', 'support', 'support'), 'For each tieback or brace.'],
  supportLength: ['Support length price', LENGTH, 'For each ft or m of tieback, strut or raker.'],
};

export const PRICE_KEYS = Object.keys(PRICES) as (keyof Prices)[];

export const PRICE_FIELDS = Object.fromEntries(
  PRICE_KEYS.map((key): [string, NumberField] => {
    const [label, , help] = PRICES[key];
    const bounds = { min: 0, max: 1e12 };
    return [key, { label, help, kind: 'number', dimension: 'none', bounds, default: 0 }];
  }),
) as Fields<Prices>;

/** Such as "per yd³". */
export const priceUnit = (key: keyof Prices, units: UnitSystem): string =>
  `per ${PRICES[key][1][units][0]}`;

export function pricesInEngineUnits(typed: Prices, units: UnitSystem): Prices {
  const entries = PRICE_KEYS.map((key) => [key, typed[key] / PRICES[key][1][units][1]]);
  return Object.fromEntries(entries) as Prices;
}
