/** The prestressing steel of a tieback. Inches, lb and psi. */
import { InputError, type InputLocation } from '../../model/errors';
import type { UnitSystem } from '../../model/units';
import { STRAND_STRENGTH, TENDON_SHARE } from './tieback';

interface Size {
  kind: 'strand' | 'bar';
  diameter: number;
  /** The diameter as it is ordered in each system. */
  US: string;
  SI: string;
  area: number;
  /** The specified minimum tensile strength. */
  strength: number;
}

const bar = (diameter: number, US: string, SI: string, area: number): Size => {
  return { kind: 'bar', diameter, US, SI, area, strength: 150_000 * area };
};

/** Grade 270 strand (ASTM A416), the usual one first; Grade 150 bar (ASTM A722), lightest first. */
const SIZES: readonly Size[] = [
  { kind: 'strand', diameter: 0.6, US: '0.6', SI: '15', area: 0.217, strength: STRAND_STRENGTH },
  { kind: 'strand', diameter: 0.5, US: '0.5', SI: '13', area: 0.153, strength: 41_300 },
  bar(1, '1', '26', 0.85),
  bar(1.25, '1-1/4', '32', 1.25),
  bar(1.375, '1-3/8', '36', 1.58),
  bar(1.75, '1-3/4', '45', 2.6),
  bar(2.5, '2-1/2', '64', 5.19),
];

const MODULI = { strand: 28.5e6, bar: 29e6 };
const MOST_STRANDS = 61;

/** The shares of a tendon's strength that a test and a lock-off may take. GEC 4 (1999), §5.3.8. */
export const TEST_SHARE = 0.8;
export const LOCK_OFF_SHARE = 0.7;

export interface Tendon {
  /** Such as "4 x 0.6 in strand" or "36 mm bar", in the wall's units. */
  name: string;
  kind: Size['kind'];
  /** Of strands; 1 for a bar. */
  count: number;
  /** Of one strand, or of the bar. */
  diameter: number;
  area: number;
  strength: number;
  modulus: number;
}

/** What is asked for. What it leaves open is chosen. */
export interface TendonOrder {
  kind: Size['kind'];
  size?: Size;
  count?: number;
}

/** Along one tieback. The test load is 0 for a tie that is not tested. */
export interface TiebackLoads {
  design: number;
  test: number;
  lockOff: number;
}

export const strengthFor = ({ design, test, lockOff }: TiebackLoads): number =>
  Math.max(design / TENDON_SHARE, test / TEST_SHARE, lockOff / LOCK_OFF_SHARE);

/** A count, a size, its unit and the kind. A bar has no count, since "1-3/8" is its size. */
const ORDERS = [
  /^(?:(\d+)(?: ?[x-] ?| (?=[\d.])))?([\d./]*\d)? ?(in|"|mm)? ?(strand)s?$/,
  /^()([\d./ -]*\d)? ?(in|"|mm)? ?(bar)$/,
];

function inchesOf(text: string): number {
  const fraction = /^(?:(\d+)[- ])?(\d+)\/(\d+)$/.exec(text);
  if (!fraction) return Number(text);
  return Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]);
}

function orderOf(text: string): TendonOrder | undefined {
  const tidy = text.trim().toLowerCase().replace(/[×*]/g, 'x').replace(/\s+/g, ' ');
  const match = tidy.length <= 40 ? ORDERS.map((form) => form.exec(tidy)).find(Boolean) : null;
  if (!match) return undefined;
  const kind = match[4] as Size['kind'];
  const [, leading, written, unit] = match;
  const isCount = kind === 'strand' && !leading && !unit && /^\d+$/.test(written ?? '');
  const [countText, sizeText] = isCount ? [written, undefined] : [leading, written];
  const count = countText ? Number(countText) : undefined;
  if (count !== undefined && (count < 1 || count > MOST_STRANDS)) return undefined;
  if (sizeText === undefined) return { kind, count };
  const size = SIZES.find(
    (each) =>
      each.kind === kind &&
      (unit === 'mm'
        ? Math.abs(Number(sizeText) - Number(each.SI)) <= 0.3
        : inchesOf(sizeText) === each.diameter),
  );
  return size && { kind, size, count };
}

/** Reads "Strand", "4 strands", "4 x 0.5 in strand", "Bar", "1-3/8 in bar" or "36 mm bar". */
export function readTendon(text: string, subject: string, location?: InputLocation): TendonOrder {
  const order = orderOf(text);
  if (order) return order;
  const sizes = (kind: Size['kind'], units: UnitSystem) =>
    SIZES.flatMap((size) => (size.kind === kind ? size[units] : [])).join(', ');
  throw new InputError(
    `${subject} is "${text.trim().slice(0, 40)}"; write Strand or Bar to have one chosen, or name one as "4 x 0.6 in strand" or "36 mm bar". Strand is ${sizes('strand', 'US')} in (${sizes('strand', 'SI')} mm); bar is ${sizes('bar', 'US')} in (${sizes('bar', 'SI')} mm).`,
    location,
  );
}

/** The least tendon of an order that has a strength; the largest bar, where none has. */
export function chooseTendon(order: TendonOrder, needed: number, units: UnitSystem): Tendon {
  const { kind } = order;
  const sizes = order.size ? [order.size] : SIZES.filter((size) => size.kind === kind);
  const size =
    kind === 'strand'
      ? sizes[0]!
      : (sizes.find((each) => each.strength >= needed) ?? sizes.at(-1)!);
  const count =
    kind === 'bar' ? 1 : (order.count ?? Math.max(1, Math.ceil(needed / size.strength)));
  const one = `${size[units]} ${units === 'US' ? 'in' : 'mm'} ${kind}`;
  return {
    name: kind === 'bar' ? one : `${count} x ${one}`,
    kind,
    count,
    diameter: size.diameter,
    area: count * size.area,
    strength: count * size.strength,
    modulus: MODULI[kind],
  };
}

/** A tendon that is known only by its strength, as steel of the usual grade. */
export function tendonOfStrength(kind: Size['kind'], strength: number): Tendon {
  const size = SIZES.find((each) => each.kind === kind)!;
  const area = (size.area * strength) / size.strength;
  return {
    name: `${kind} of the Tendon strength`,
    kind,
    count: kind === 'bar' ? 1 : Math.ceil(strength / size.strength),
    diameter: kind === 'bar' ? Math.sqrt((4 * area) / Math.PI) : size.diameter,
    area,
    strength,
    modulus: MODULI[kind],
  };
}

export const TENDON_SUGGESTIONS: readonly string[] = [
  'Strand',
  'Bar',
  ...SIZES.slice(1).map(({ US, kind }) => `${US} in ${kind}`),
];
