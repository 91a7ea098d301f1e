import { type Bounds, NON_NEGATIVE, POSITIVE } from '../../engine/model/bounds';
import { InputError } from '../../engine/model/errors';
import { reducedPressure } from '../../engine/members/lagging/ground';
import { SOIL_CLASSES } from '../../engine/model/inputs/lagging';
import {
  perkoChi,
  perkoPressureAt,
  perkoSimplifiedPressure,
  trapDoorPressure,
} from '../../engine/members/lagging/perko';
import {
  archedShares,
  caltransReduction,
  HALF_ACTIVE,
  PDH_REDUCTION,
} from '../../engine/members/lagging/rules';
import {
  compareInOneSoil,
  reportPerko,
  reportTableEntry,
  TABLE_LOADINGS,
} from '../../engine/members/lagging/standalone';
import { Report } from '../../engine/model/report';
import { rankineActive, rankinePassive } from '../../engine/soil/coefficients';
import { fromEngine } from '../../engine/model/units';
import { laggingRulesSpill, notedSpill, readLaggingOptions } from '../../tables/spills/lagging';
import {
  angleArg,
  choiceArg,
  numberArg,
  optionalNumberArg,
  quantityArgs,
  SOIL_WEIGHT,
  unitsArg,
} from '../arguments';
import { inOneSystem } from '../consistent-units';

const PHI: Bounds = { min: 1, max: 60 };
const SPAN: Bounds = { min: 0.1, max: 200 };
const HEIGHT: Bounds = { min: 0.1, max: 300 };

function frictionArgs(phi: unknown, Ka: unknown) {
  const angle = angleArg('phi', phi, PHI);
  return { phi: angle, ka: optionalNumberArg('Ka', Ka, POSITIVE) ?? rankineActive(angle, 0) };
}

function pressureArgs(ps: unknown, pq: unknown, pw: unknown) {
  return {
    soil: numberArg('ps', ps, NON_NEGATIVE),
    surcharge: numberArg('pq', pq, NON_NEGATIVE),
    unreduced: numberArg('pw', pw, NON_NEGATIVE),
  };
}

/**
 * Greatest pressure on flexible lagging, Ka·(w + 1.2·l·gamma) (Perko and Boulden, Eq. 10).
 * @customfunction
 * @param Ka Active earth pressure coefficient.
 * @param l Clear span of the lagging.
 * @param gamma Unit weight of the soil.
 * @param [w] Uniform vertical surcharge. Default 0.
 * @example =SHORING.LAGGING_PMAX(1/3, 8, 120, 200) → 450.67
 */
export function LAGGING_PMAX(Ka: number, l: number, gamma: number, w?: number): number {
  ({ l, gamma, w } = inOneSystem({ l, gamma, w }));
  return perkoSimplifiedPressure(
    numberArg('Ka', Ka, POSITIVE),
    numberArg('l', l, POSITIVE),
    numberArg('gamma', gamma, POSITIVE),
    optionalNumberArg('w', w, NON_NEGATIVE) ?? 0,
  );
}

/**
 * Caltrans lagging pressure: 0.6·(ps + pq), plus water in full. A 400 psf cap lifts as pq rises from 0 to 72 psf.
 * @customfunction
 * @param ps Lateral soil pressure (psf or kPa).
 * @param [pq] Lateral surcharge pressure. Default 0.
 * @param [pw] Water pressure, which is not reduced. Default 0.
 * @param [units] "US" (default) or "SI".
 * @example =SHORING.LAGGING_CALTRANS(462, 342) → 482.4
 */
export function LAGGING_CALTRANS(ps: number, pq?: number, pw?: number, units?: string): number {
  const system = unitsArg(units);
  const { required } = quantityArgs(system);
  const at = {
    soil: required('ps', ps, 'pressure', NON_NEGATIVE),
    surcharge: required('pq', pq, 'pressure', NON_NEGATIVE),
    unreduced: required('pw', pw, 'pressure', NON_NEGATIVE),
  };
  // As published: any surcharge takes the cap away.
  const reduction = caltransReduction({
    soil: at.soil,
    surcharge: at.surcharge > 0 ? Infinity : 0,
  });
  return fromEngine(reducedPressure(at, reduction), 'pressure', system);
}

/**
 * PDH lagging pressure, 0.75·ps + pq + pw, which goes with a span of the spacing less 1 ft.
 * @customfunction
 * @param ps Lateral soil pressure.
 * @param [pq] Lateral surcharge pressure. Default 0.
 * @param [pw] Water pressure. Default 0.
 * @example =SHORING.LAGGING_PDH(416.67, 72) → 384.5
 */
export function LAGGING_PDH(ps: number, pq?: number, pw?: number): number {
  ({ ps, pq, pw } = inOneSystem({ ps, pq, pw }));
  return reducedPressure(pressureArgs(ps, pq, pw), PDH_REDUCTION);
}

/**
 * Lagging pressure from half the active pressure, 0.5·ps + pq + pw (Macnab, in Perko and Boulden, Fig. 4).
 * @customfunction
 * @param ps Lateral soil pressure.
 * @param [pq] Lateral surcharge pressure. Default 0.
 * @param [pw] Water pressure. Default 0.
 * @example =SHORING.LAGGING_HALF(800, 72) → 472
 */
export function LAGGING_HALF(ps: number, pq?: number, pw?: number): number {
  ({ ps, pq, pw } = inOneSystem({ ps, pq, pw }));
  return reducedPressure(pressureArgs(ps, pq, pw), HALF_ACTIVE);
}

/**
 * Uniform pressure with the moment of one that falls from ps at the piles to m·ps at midspan: ps·(1 + 2m)/3 + pq + pw.
 * @customfunction
 * @param ps Lateral soil pressure.
 * @param m Soil pressure at midspan over that at the piles, 0 to 1.
 * @param [pq] Lateral surcharge pressure. Default 0.
 * @param [pw] Water pressure. Default 0.
 * @example =SHORING.LAGGING_ARCHED(900, 0.5) → 600
 */
export function LAGGING_ARCHED(ps: number, m: number, pq?: number, pw?: number): number {
  ({ ps, pq, pw } = inOneSystem({ ps, pq, pw }));
  const soil = archedShares(numberArg('m', m, { min: 0, max: 1 })).moment;
  return reducedPressure(pressureArgs(ps, pq, pw), { soil, surcharge: 1 });
}

/**
 * Terzaghi's trap door pressure on lagging, Ka·(l·gamma − 2c)/(2·tan phi), and 0 once c reaches l·gamma/2.
 * @customfunction
 * @param phi Friction angle, in degrees.
 * @param l Clear span of the lagging.
 * @param gamma Unit weight of the soil.
 * @param [c] Cohesion. Default 0.
 * @param [Ka] Active coefficient. Default Rankine.
 * @example =SHORING.LAGGING_TRAPDOOR(30, 8, 120) → 277.13
 */
export function LAGGING_TRAPDOOR(
  phi: number,
  l: number,
  gamma: number,
  c?: number,
  Ka?: number,
): number {
  ({ l, gamma, c } = inOneSystem({ l, gamma, c }));
  const soil = frictionArgs(phi, Ka);
  return trapDoorPressure(
    soil.ka,
    numberArg('l', l, POSITIVE),
    numberArg('gamma', gamma, POSITIVE),
    soil.phi,
    numberArg('c', c, NON_NEGATIVE),
  );
}

/**
 * Perko and Boulden's χ = 1/(4·Ka·tan phi): the silo height at the greatest lagging pressure, over the clear span.
 * @customfunction
 * @param phi Friction angle, in degrees.
 * @param [Ka] Active coefficient. Default Rankine.
 * @example =SHORING.LAGGING_CHI(30) → 1.299
 */
export function LAGGING_CHI(phi: number, Ka?: number): number {
  const soil = frictionArgs(phi, Ka);
  return perkoChi(soil.ka, soil.phi);
}

/**
 * Pressure on flexible lagging at a depth (Perko and Boulden, Eq. 3). Below its maximum it stays at the maximum.
 * @customfunction
 * @param z Depth below the ground.
 * @param phi Friction angle, in degrees.
 * @param l Clear span of the lagging.
 * @param gamma Unit weight of the soil.
 * @param [w] Uniform vertical surcharge. Default 0.
 * @param [Ka] Active coefficient. Default Rankine.
 * @example =SHORING.LAGGING_PROFILE(10, 30, 8, 120) → 330.72
 */
export function LAGGING_PROFILE(
  z: number,
  phi: number,
  l: number,
  gamma: number,
  w?: number,
  Ka?: number,
): number {
  ({ z, l, gamma, w } = inOneSystem({ z, l, gamma, w }));
  const silo = {
    ...frictionArgs(phi, Ka),
    clearSpan: numberArg('l', l, POSITIVE),
    unitWeight: numberArg('gamma', gamma, POSITIVE),
    surcharge: numberArg('w', w, NON_NEGATIVE),
  };
  return perkoPressureAt(silo, numberArg('z', z, NON_NEGATIVE));
}

/**
 * Perko and Boulden's lagging model: Eq. 8, Eq. 10, passive bound, χ, depth of the maximum and cohesion threshold.
 * @customfunction
 * @param phi Friction angle, in degrees.
 * @param l Clear span of the lagging (ft or m).
 * @param gamma Unit weight of the soil (pcf or kN/m³).
 * @param [w] Uniform vertical surcharge (psf or kPa). Default 0.
 * @param [Ka] Active coefficient. Default Rankine.
 * @param [Kp] Passive coefficient, for the bound behind stressed tiebacks. Default Rankine.
 * @param [units] "US" (default) or "SI".
 * @example =SHORING.LAGGING_PERKO(30, 8, 120) → 367.85 | Max pressure
 */
export function LAGGING_PERKO(
  phi: number,
  l: number,
  gamma: number,
  w?: number,
  Ka?: number,
  Kp?: number,
  units?: string,
): unknown[][] {
  const report = new Report(unitsArg(units));
  const { required } = quantityArgs(report.units);
  const silo = {
    ...frictionArgs(phi, Ka),
    clearSpan: required('l', l, 'length', SPAN),
    unitWeight: required('gamma', gamma, 'unitWeight', SOIL_WEIGHT),
    surcharge: required('w', w, 'pressure', NON_NEGATIVE),
  };
  reportPerko(silo, optionalNumberArg('Kp', Kp, POSITIVE) ?? rankinePassive(silo.phi, 0), report);
  return notedSpill(report);
}

/**
 * Rough timber lagging thickness from the FHWA (Goldberg-Zoino) table. A blank entry is refused.
 * @customfunction
 * @param soil "Competent", "Difficult" or "Potentially dangerous".
 * @param H Depth of the excavation (ft or m).
 * @param l Clear span (ft or m). The next column up is read.
 * @param [loading] "None" (default), "Surcharge" or "Railroad". The last two draw a warning.
 * @param [units] "US" (default) or "SI".
 * @example =SHORING.LAGGING_FHWA("Difficult", 20, 8) → 4 | Lagging thickness
 */
export function LAGGING_FHWA(
  soil: string,
  H: number,
  l: number,
  loading?: string,
  units?: string,
): unknown[][] {
  const report = new Report(unitsArg(units));
  const { required } = quantityArgs(report.units);
  const soilClass = choiceArg('soil', soil, SOIL_CLASSES);
  if (!soilClass) {
    throw new InputError(`soil is blank; it must be one of: ${SOIL_CLASSES.join(', ')}.`);
  }
  const wall = {
    soil: soilClass,
    height: required('H', H, 'length', HEIGHT),
    clearSpan: required('l', l, 'length', SPAN),
  };
  reportTableEntry(wall, choiceArg('loading', loading, TABLE_LOADINGS) ?? 'None', report);
  return notedSpill(report);
}

/**
 * Every lagging rule side by side for one dry granular soil: pressure, span and required thickness.
 * @customfunction
 * @param H Depth of the excavation (ft or m).
 * @param S Pile spacing (ft or m).
 * @param gamma Unit weight of the soil (pcf or kN/m³).
 * @param phi Friction angle, in degrees.
 * @param [w] Uniform vertical surcharge (psf or kPa). Default 0.
 * @param [bf] Flange width (in or mm). Without it the clear span is the spacing.
 * @param [options] Rows of label and value, with the lagging labels of DESIGN.
 * @param [units] "US" (default) or "SI".
 * @example =SHORING.LAGGING_RULES(20, 8, 120, 30) → 367.85 | Perko | Pressure
 */
export function LAGGING_RULES(
  H: number,
  S: number,
  gamma: number,
  phi: number,
  w?: number,
  bf?: number,
  options?: unknown[][],
  units?: string,
): unknown[][] {
  const report = new Report(unitsArg(units));
  const { required, optional } = quantityArgs(report.units);
  const bay = {
    height: required('H', H, 'length', HEIGHT),
    spacing: required('S', S, 'length', SPAN),
    unitWeight: required('gamma', gamma, 'unitWeight', SOIL_WEIGHT),
    phi: angleArg('phi', phi, PHI),
    surcharge: required('w', w, 'pressure', { min: 0, max: 1e6 }),
    flangeWidth: optional('bf', bf, 'size', { min: 2 }),
  };
  const inputs = readLaggingOptions(options, {}, undefined, report);
  return laggingRulesSpill(compareInOneSoil(bay, inputs, report), report.units);
}
