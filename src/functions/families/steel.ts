/* eslint-disable @typescript-eslint/no-explicit-any -- Excel's metadata knows a mixed range only as any[][]. */
import { SECTIONS as CATALOGUE } from '../../engine/members/sections';
import { TWIN_CHANNELS } from '../../engine/members/sections/twin-channels';
import { inFamily, lightestSection } from '../../engine/members/steel/candidates';
import {
  pileChecks,
  type PileWall,
  requiredModulus,
  steelOf,
} from '../../engine/members/steel/pile';
import {
  compressionResults,
  flexureResults,
  shearResults,
} from '../../engine/members/steel/strengths';
import { fromEngine } from '../../engine/model/units';
import { PILE_FIELDS } from '../../tables/fields/pile';
import { isUnset } from '../../tables/reading/value';
import { checksSpill, resultRows } from '../../tables/spills/results';
import {
  sectionProperty,
  sectionResults,
  sectionTable,
  stockText,
} from '../../tables/spills/sections';
import { optionalNumberArg, quantityArgs, unitsArg } from '../arguments';
import {
  demandArgs,
  fieldArg,
  LENGTH,
  LOAD,
  sectionArg,
  SELECT_OPTIONS,
  unbracedArg,
  wallArgs,
} from '../steel-arguments';

/**
 * A property of a steel section in AISC units (inches, lb/ft), or a spill of them all.
 * @customfunction
 * @param name A W or HP shape by its US or metric name, or a pipe such as Pipe12STD or Pipe16X0.5.
 * @param [property] Weight, A, d, bf, tf, tw, k, Ix, Sx, Zx, rx, Iy, ry, J, rts, ho, Diagonal, Name or Metric name.
 * @example =SHORING.SECTION("W14X90", "Zx") → 157
 */
export function SECTION(name: string, property?: string): any[][] {
  const section = sectionArg('name', name, 'US');
  if (isUnset(property)) return resultRows(sectionResults(section), 'US');
  return [[sectionProperty(section, property)]];
}

/**
 * The section catalogue as a table, lightest first.
 * @customfunction
 * @param [family] HP, W, HP and W, Pipe or Twin channel. Default all but twin channels.
 * @param [units] US (default) or SI.
 * @example =SHORING.SECTIONS("HP") → HP8X36
 */
export function SECTIONS(family?: string, units?: string): any[][] {
  const system = unitsArg(units);
  const wanted = fieldArg<PileWall['sectionFamily']>(
    PILE_FIELDS.sectionFamily,
    'family',
    family,
    system,
  );
  return sectionTable(
    wanted === 'Twin channel'
      ? TWIN_CHANNELS
      : CATALOGUE.filter((section) => inFamily(section, wanted ?? 'Any')),
    system,
  );
}

/**
 * Turns your table of sections into the text that the input Stock sections takes.
 * @customfunction
 * @param table Header Section and, for your own shapes, d, bf, tf, tw and any of A, Ix, Sx, Zx, Iy, J, Weight.
 * @param [units] US (default: in, lb/ft) or SI (mm, cm², cm³, cm⁴, kg/m).
 * @example =SHORING.STOCK({"Section";"HP12X74"}) → HP12X74
 */
export function STOCK(table: any[][], units?: string): string {
  return stockText(table, unitsArg(units));
}

/**
 * Checks a pile in bending, lateral buckling, shear, axial interaction and fit: a row for each check.
 * @customfunction
 * @param section The section, as SECTION reads it.
 * @param M Unfactored moment on one pile (ft-lb or kN·m).
 * @param V Unfactored shear (lb or kN).
 * @param P Unfactored axial load (lb or kN): compression, or negative for uplift.
 * @param Lb Unbraced length (ft or m), or "braced" for a pile held in both directions.
 * @param [Fy] Yield stress (psi or MPa). Default 36 ksi.
 * @param [code] AISC ASD (default), AISC LRFD, AISC 9th, Allowable Sx or Allowable Zx.
 * @param [options] Rows of label and value: Allowable stress, Steel safety factor, LRFD load factor, Steel modulus, Hole diameter.
 * @param [units] US (default) or SI.
 * @example =SHORING.PILE_CHECK("W14X53", 127100, 0, 18000, 15.8, 36000, "AISC 9th") → 0.95 | Pile interaction | Ratio
 */
export function PILE_CHECK(
  section: string,
  M: number,
  V: number,
  P: number,
  Lb: any,
  Fy?: number,
  code?: string,
  options?: any[][],
  units?: string,
): any[][] {
  const system = unitsArg(units);
  const checks = pileChecks(
    sectionArg('section', section, system),
    demandArgs(system, M, V, P, Lb),
    wallArgs(system, Fy, code, options),
  );
  return checksSpill(checks, system);
}

/**
 * The name of the lightest section that passes PILE_CHECK for given forces. Deflection is not checked.
 * @customfunction
 * @param M Unfactored moment on one pile (ft-lb or kN·m).
 * @param V Unfactored shear (lb or kN).
 * @param P Unfactored axial load (lb or kN): compression, or negative for uplift.
 * @param Lb Unbraced length (ft or m), or "braced" for a pile held in both directions.
 * @param [Fy] Yield stress (psi or MPa). Default 36 ksi.
 * @param [code] AISC ASD (default), AISC LRFD, AISC 9th, Allowable Sx or Allowable Zx.
 * @param [options] Rows of label and value: Section family, Max section depth, Stock sections, and those of PILE_CHECK.
 * @param [units] US (default) or SI.
 * @example =SHORING.PILE_SELECT(279952, 0, 0, "braced", 36000, "Allowable Sx", {"Section family","HP";"Max section depth",15}) → HP14X117
 */
export function PILE_SELECT(
  M: number,
  V: number,
  P: number,
  Lb: any,
  Fy?: number,
  code?: string,
  options?: any[][],
  units?: string,
): string {
  const system = unitsArg(units);
  const demand = demandArgs(system, M, V, P, Lb);
  return lightestSection(demand, wallArgs(system, Fy, code, options, SELECT_OPTIONS)).name;
}

/**
 * Section modulus (in³ or cm³) that a braced, compact pile needs: Sx for Allowable Sx and AISC 9th, otherwise Zx.
 * @customfunction
 * @param M Unfactored moment on one pile (ft-lb or kN·m).
 * @param [Fy] Yield stress (psi or MPa). Default 36 ksi.
 * @param [code] AISC ASD (default), AISC LRFD, AISC 9th, Allowable Sx or Allowable Zx.
 * @param [options] Rows of label and value: Allowable stress, Steel safety factor, LRFD load factor.
 * @param [units] US (default) or SI.
 * @example =SHORING.PILE_MODULUS(1082016, 36000, "Allowable Sx") → 590.2
 */
export function PILE_MODULUS(
  M: number,
  Fy?: number,
  code?: string,
  options?: any[][],
  units?: string,
): number {
  const system = unitsArg(units);
  const moment = quantityArgs(system).required('M', M, 'moment', LOAD);
  const modulus = requiredModulus(moment, wallArgs(system, Fy, code, options));
  return fromEngine(modulus, 'sectionModulus', system);
}

/**
 * Bending strength about the strong axis by AISC 360-22 F2, F3 and F8: nominal, ASD and LRFD (ft-lb or kN·m).
 * @customfunction
 * @param section The section, as SECTION reads it.
 * @param Lb Unbraced length (ft or m), or "braced".
 * @param [Fy] Yield stress (psi or MPa). Default 36 ksi.
 * @param [Cb] Moment gradient factor, 1 to 3. Default 1, which a cantilever must use.
 * @param [units] US (default) or SI.
 * @example =SHORING.STEEL_FLEXURE("W18X50", "braced", 50000) → 420833 | Nominal strength
 */
export function STEEL_FLEXURE(
  section: string,
  Lb: any,
  Fy?: number,
  Cb?: number,
  units?: string,
): any[][] {
  const system = unitsArg(units);
  const results = flexureResults(
    sectionArg('section', section, system),
    steelOf(wallArgs(system, Fy)),
    unbracedArg(Lb, system),
    optionalNumberArg('Cb', Cb, { min: 1, max: 3 }),
  );
  return resultRows(results, system);
}

/**
 * Shear strength by AISC 360-22 G2 and G5: nominal, ASD and LRFD (lb or kN).
 * @customfunction
 * @param section The section, as SECTION reads it.
 * @param [Fy] Yield stress (psi or MPa). Default 36 ksi.
 * @param [units] US (default) or SI.
 * @example =SHORING.STEEL_SHEAR("W24X62", 50000) → 305730 | Nominal strength
 */
export function STEEL_SHEAR(section: string, Fy?: number, units?: string): any[][] {
  const system = unitsArg(units);
  const steel = steelOf(wallArgs(system, Fy));
  return resultRows(shearResults(sectionArg('section', section, system), steel), system);
}

/**
 * Compressive strength by AISC 360-22 E3 and E7: nominal, ASD and LRFD (lb or kN).
 * @customfunction
 * @param section The section, as SECTION reads it.
 * @param Lx Effective length K·L for buckling about the strong axis (ft or m).
 * @param [Ly] Effective length about the weak axis. Default Lx.
 * @param [Fy] Yield stress (psi or MPa). Default 36 ksi.
 * @param [units] US (default) or SI.
 * @example =SHORING.STEEL_COMPRESSION("W14X90", 30, 15, 50000) → 58.6 | Slenderness
 */
export function STEEL_COMPRESSION(
  section: string,
  Lx: number,
  Ly?: number,
  Fy?: number,
  units?: string,
): any[][] {
  const system = unitsArg(units);
  const { required, optional } = quantityArgs(system);
  const results = compressionResults(
    sectionArg('section', section, system),
    steelOf(wallArgs(system, Fy)),
    required('Lx', Lx, 'length', LENGTH),
    optional('Ly', Ly, 'length', LENGTH),
  );
  return resultRows(results, system);
}
