/** The trough behind a wall, and what it does to a building. Any consistent units. */

export type TroughShape = 'Concave' | 'Spandrel';

/** In heights of the cut: where the trough ends, and where a concave one turns from sagging to hogging. */
const [REACH, INFLECTION] = [4, 1.25];

/** Settlement over its peak, at x heights of the cut from the wall. Hsieh and Ou (1998). */
export function troughShare(shape: TroughShape, x: number): number {
  if (x >= REACH) return 0;
  if (shape === 'Spandrel') return x <= 2 ? 1 - 0.636 * Math.sqrt(x) : 0.342 - 0.171 * Math.sqrt(x);
  return x <= 0.5 ? 0.5 + x : x <= 2 ? 1.3 - 0.6 * x : 0.2 - 0.05 * x;
}

export interface Trough {
  shape: TroughShape;
  /** Of the cut. */
  height: number;
  /** The peak settlement, and the movement toward the cut at the wall. */
  settlement: number;
  lateral: number;
  /** The distance at which the lateral movement has fallen, in a straight line, to nothing. */
  lateralReach: number;
}

export const settlementAt = ({ shape, height, settlement }: Trough, distance: number): number =>
  settlement * troughShare(shape, distance / height);

export const lateralAt = ({ lateral, lateralReach }: Trough, distance: number): number =>
  lateral * Math.max(0, 1 - distance / lateralReach);

/**
 * The greatest tensile strain of a deep beam with E/G = 2.6, in bending or on the diagonal. Burland
 * (1995). Hogging bends about the footing, and sagging about mid-height.
 *
 * @param deflectionRatio Δ/L.
 * @param slenderness L over the height of the building.
 */
export function tensileStrain(
  isHogging: boolean,
  deflectionRatio: number,
  slenderness: number,
  horizontal: number,
): number {
  const r = slenderness;
  const bending = deflectionRatio / (isHogging ? r / 12 + 1.3 / r : r / 6 + 0.65 / r);
  const diagonal = deflectionRatio / (1 + r ** 2 / (isHogging ? 15.6 : 3.9));
  return Math.max(
    bending + horizontal,
    0.35 * horizontal + Math.hypot(0.65 * horizontal, diagonal),
  );
}

/** Each category, with the strain that it is under. Boscardin and Cording (1989); Burland (1995). */
const CATEGORIES = [
  ['0 Negligible', 0.0005],
  ['1 Very slight', 0.00075],
  ['2 Slight', 0.0015],
  ['3 Moderate', 0.003],
  ['4 to 5 Severe or very severe', Infinity],
] as const;

export function damageCategory(strain: number): { rank: number; name: string } {
  const rank = CATEGORIES.findIndex(([, under]) => strain < under);
  return { rank, name: CATEGORIES[rank]![0] };
}

export interface Building {
  near: number;
  far: number;
  height: number;
}

/** One sagging or hogging length of a building. */
export interface StrainedPart {
  isHogging: boolean;
  length: number;
  deflectionRatio: number;
  horizontal: number;
  strain: number;
}

const SAMPLES = 24;
/** The footings between which distortion is taken divide the building into this many bays. */
const BAYS = 4;

/** Evenly between two distances, and at the corners of the trough. */
function stations({ height }: Trough, from: number, to: number): number[] {
  const even = Array.from({ length: SAMPLES + 1 }, (_, i) => from + ((to - from) * i) / SAMPLES);
  return [...even, ...[0.5 * height, 2 * height].filter((x) => x > from && x < to)];
}

function partOf(
  trough: Trough,
  from: number,
  to: number,
  isHogging: boolean,
  height: number,
): StrainedPart {
  const length = to - from;
  const [near, far] = [settlementAt(trough, from), settlementAt(trough, to)];
  const offChord = (x: number) =>
    Math.abs(settlementAt(trough, x) - near - ((far - near) * (x - from)) / length);
  const deflectionRatio = Math.max(...stations(trough, from, to).map(offChord)) / length;
  const horizontal = (lateralAt(trough, from) - lateralAt(trough, to)) / length;
  const strain = tensileStrain(isHogging, deflectionRatio, length / height, horizontal);
  return { isHogging, length, deflectionRatio, horizontal, strain };
}

/** The building follows the ground, with no stiffness of its own. */
export function buildingResponse(trough: Trough, { near, far, height }: Building) {
  const settlements = stations(trough, near, far).map((x) => settlementAt(trough, x));
  const slope = (from: number, to: number) =>
    (settlementAt(trough, to) - settlementAt(trough, from)) / (to - from);
  const bay = (far - near) / BAYS;
  const turns = Array.from({ length: BAYS }, (_, i) =>
    Math.abs(slope(near + i * bay, near + (i + 1) * bay) - slope(near, far)),
  );
  const turn = trough.shape === 'Concave' ? INFLECTION * trough.height : 0;
  const lengths = [
    [near, Math.min(far, turn), false],
    [Math.max(near, turn), Math.min(far, REACH * trough.height), true],
    // A long building is also tried over just the ground that stretches, where its mean strain is greatest.
    [Math.max(near, turn), Math.min(far, trough.lateralReach), true],
  ] as const;
  const worst = lengths
    .flatMap(([from, to, isHogging]) =>
      to > from ? partOf(trough, from, to, isHogging, height) : [],
    )
    .reduce((a, b) => (b.strain > a.strain ? b : a), {
      isHogging: true,
      length: far - near,
      deflectionRatio: 0,
      horizontal: 0,
      strain: 0,
    });
  const settlement = Math.max(...settlements);
  return {
    settlement,
    differential: settlement - Math.min(...settlements),
    distortion: Math.max(...turns),
    worst,
  };
}
