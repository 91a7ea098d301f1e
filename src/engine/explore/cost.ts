import { pileCountOf, type Wall } from '../model/wall';
import type { Outcome } from './outcome';

/** In any one currency, for each lb, ft, ft² or ft³. */
export interface Prices {
  steel: number;
  /** For each pile set, whatever its size. */
  pile: number;
  /** For each foot of a pile with no hole. */
  driving: number;
  /** For each foot, and for each ft³, of hole. */
  drilling: number;
  drillingVolume: number;
  /** For each ft³ of hole below the excavation. */
  backfill: number;
  /** For each ft² of face, whatever the lagging. */
  lagging: number;
  /** For each ft³ of lagging. */
  timber: number;
  plate: number;
  precast: number;
  support: number;
  supportLength: number;
}

export const LAGGING_PRICES = {
  Timber: 'timber',
  'Steel plate': 'plate',
  Precast: 'precast',
} as const;

/** As much of a design as its quantities depend on. */
export type Sizes = Pick<
  Outcome,
  'wall' | 'weight' | 'length' | 'holeDiameter' | 'laggingThickness' | 'supportLengths'
>;

/** For each foot of wall. */
export interface Costs {
  steel: number;
  /** Setting, driving, drilling and backfill. */
  installing: number;
  lagging: number;
  supports: number;
  total: number;
}

/** ft² of hole at one pile position. */
export const holeAreaOf = ({ wall, holeDiameter = 0 }: Sizes): number =>
  pileCountOf(wall) * (Math.PI / 4) * (holeDiameter / 12) ** 2;

/** Supports of one level for each pile. */
export const supportsPerPile = (wall: Wall): number =>
  wall.spacing / (wall.supportSpacing ?? wall.spacing);

/** lb of pile for each foot of wall. */
export const steelOf = ({ wall, weight, length }: Sizes): number =>
  (weight * length) / wall.spacing;

/** Holes run from the top of the wall. Lagging is paid for over the whole face. */
export function costsOf(sizes: Sizes, prices: Prices): Costs {
  const { wall, length, holeDiameter, laggingThickness, supportLengths } = sizes;
  const perFoot = holeDiameter === undefined ? prices.driving : prices.drilling;
  const installing =
    pileCountOf(wall) * (prices.pile + perFoot * length) +
    holeAreaOf(sizes) * (prices.drillingVolume * length + prices.backfill * (length - wall.height));
  const material = wall.lagging === 'None' ? 0 : prices[LAGGING_PRICES[wall.lagging]];
  const face = laggingThickness > 0 ? prices.lagging + (material * laggingThickness) / 12 : 0;
  const levels = supportLengths.reduce<number>(
    (sum, feet = 0) => sum + prices.support + prices.supportLength * feet,
    0,
  );
  const parts = {
    steel: prices.steel * steelOf(sizes),
    installing: installing / wall.spacing,
    lagging: face * wall.height,
    supports: (levels * supportsPerPile(wall)) / wall.spacing,
  };
  return { ...parts, total: parts.steel + parts.installing + parts.lagging + parts.supports };
}
