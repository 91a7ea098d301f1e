/** A timber raker and its footing, as in Caltrans Problem 10-4: lb, ft and psf; inches and psi. */
import type { Check } from '../../model/report';
import { CALTRANS_RAKER } from '../../model/sources';

/** Actual sizes in inches. */
export interface Timber {
  least: number;
  greatest: number;
}

export type TimberStresses = typeof TIMBER_STRESSES;

/** The allowable stresses of Problem 10-4. */
export const TIMBER_STRESSES = {
  postFc: 1600,
  postModulus: 1.6e6,
  padFb: 1500,
  padFv: 140,
  corbelFb: 1800,
  corbelCrushing: 450,
};

const MAX_SLENDERNESS = 50;

/** Reads "12x12" or "8 × 10". Without a unit, sizes of 50 or more are millimetres. */
export function readTimber(text: string): Timber | undefined {
  const match = /^(\d{1,4}(?:\.\d+)?)\s*[x×]\s*(\d{1,4}(?:\.\d+)?)\s*(in|mm)?$/i.exec(text.trim());
  if (!match) return undefined;
  const sizes = [Number(match[1]), Number(match[2])];
  const [least, greatest] = [Math.min(...sizes), Math.max(...sizes)];
  const isMetric = match[3] ? match[3].toLowerCase() === 'mm' : greatest >= 50;
  const perInch = isMetric ? 25.4 : 1;
  return least > 0 ? { least: least / perInch, greatest: greatest / perInch } : undefined;
}

const stressCheck = (name: string, demand: number, capacity: number): Check => ({
  name,
  demand,
  capacity,
  dimension: 'stress',
  source: CALTRANS_RAKER,
});

/** A pinned post: P/A against 0.3·E/(L/d)², which is 480,000/(L/d)² for E = 1,600,000 psi, and Fc. */
export function timberColumn(
  load: number,
  length: number,
  { least, greatest }: Timber,
  { postFc, postModulus }: Pick<TimberStresses, 'postFc' | 'postModulus'>,
) {
  const slenderness = (12 * length) / least;
  const buckling = (0.3 * postModulus) / slenderness ** 2;
  const compression = stressCheck(
    'compression',
    load / (least * greatest),
    Math.min(postFc, buckling),
  );
  const stockiness: Check = {
    name: 'slenderness',
    demand: slenderness,
    capacity: MAX_SLENDERNESS,
    dimension: 'none',
    source: 'NDS 2018, §3.7.1.4',
  };
  return { slenderness, buckling, compression, checks: [compression, stockiness] };
}

/** The factor of safety on the bearing of a pad. */
export const PAD_SAFETY = 2;

/** Ultimate bearing of an inclined footing, c·Ncq + γ·B·Nγq/2, with NAVFAC's chart factors. */
export function padUltimateBearing(
  unitWeight: number,
  width: number,
  ngq: number,
  cohesion = 0,
  ncq = 0,
): number {
  return cohesion * ncq + (unitWeight * width * ngq) / 2;
}

/** Planks that bear on the soil, and a square corbel across them that the raker pushes on. */
export interface Footing {
  load: number;
  /** Allowable soil pressure. */
  bearing: number;
  /** Along the corbel. */
  width: number;
  /** Along the planks. Without one, the pad is as long as it needs to be. */
  length?: number;
  padThickness: number;
  corbelSize: number;
  /** The end of the raker. Its least side is taken along the corbel, which gives the longer arm. */
  post: Timber;
}

/** A rectangular timber that overhangs its support by `arm` ft; shear is taken one depth out. */
function overhang(lineLoad: number, arm: number, breadth: number, depth: number) {
  const moment = (lineLoad * arm ** 2) / 2;
  const shear = lineLoad * Math.max(0, arm - depth / 12);
  return {
    lineLoad,
    arm,
    moment,
    shear,
    bendingStress: (12 * moment) / ((breadth * depth ** 2) / 6),
    shearStress: (1.5 * shear) / (breadth * depth),
  };
}

export type Overhang = ReturnType<typeof overhang>;

export function rakerFooting(footing: Footing, allowable: TimberStresses) {
  const { load, bearing, width, padThickness, corbelSize, post } = footing;
  const area = load / bearing;
  const lengthRequired = area / width;
  const length = footing.length ?? lengthRequired;
  const pressure = footing.length === undefined ? bearing : load / (width * length);
  const pad = overhang(pressure, Math.max(0, length - corbelSize / 12) / 2, 12, padThickness);
  const corbelArm = Math.max(0, width - post.least / 12) / 2;
  const corbel = overhang(load / width, corbelArm, corbelSize, corbelSize);
  const contact = Math.min(post.least, 12 * width) * Math.min(post.greatest, corbelSize);
  const checks: Check[] = [
    stressCheck('pad bending', pad.bendingStress, allowable.padFb),
    stressCheck('pad shear', pad.shearStress, allowable.padFv),
    stressCheck('corbel crushing', load / contact, allowable.corbelCrushing),
    stressCheck('corbel bending', corbel.bendingStress, allowable.corbelFb),
    stressCheck('corbel shear', corbel.shearStress, allowable.padFv),
  ];
  const lengthCheck: Check = {
    ...stressCheck('pad length', lengthRequired, length),
    dimension: 'length',
  };
  return { area, lengthRequired, pad, corbel, contact, checks, lengthCheck };
}
