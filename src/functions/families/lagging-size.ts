import { reportUniformLagging } from '../../engine/members/lagging/standalone';
import type { LaggingInputs } from '../../engine/model/inputs/lagging';
import { Report } from '../../engine/model/report';
import { readLaggingOptions, sizingSpill } from '../../tables/spills/lagging';
import { quantityArgs, unitsArg } from '../arguments';

function size(
  material: LaggingInputs['lagging'],
  { p, l, setback, options, units }: Record<string, unknown>,
  named: Parameters<typeof readLaggingOptions>[1],
) {
  const report = new Report(unitsArg(units));
  const { required } = quantityArgs(report.units);
  const load = {
    pressure: required('p', p, 'pressure', { above: 0, max: 1e5 }),
    span: required('l', l, 'length', { min: 0.1, max: 50 }),
    setback: required('setback', setback, 'length', { min: 0 }),
  };
  reportUniformLagging(load, readLaggingOptions(options, named, material, report), report);
  return sizingSpill(report);
}

/**
 * Sizes or checks timber lagging under a uniform pressure: bending, shear, bearing and deflection.
 * @customfunction
 * @param p Pressure on the lagging, after any arching (psf or kPa).
 * @param l Span (ft or m).
 * @param [t] Thickness to check (in or mm). Default: the thinnest standard size that passes.
 * @param [Fb] Bending value (psi or MPa). Default 1,500 psi.
 * @param [CD] Load duration factor. Default 1.
 * @param [setback] From the end of the span to where shear is taken (ft or m). Default 0; Caltrans takes 0.33 ft.
 * @param [options] Rows of label and value, with the timber labels of DESIGN, such as Lagging finish.
 * @param [units] "US" (default) or "SI".
 * @example =SHORING.LAGGING_TIMBER(482.4, 8) → 30.9 | Required lagging modulus
 */
export function LAGGING_TIMBER(
  p: number,
  l: number,
  t?: number,
  Fb?: number,
  CD?: number,
  setback?: number,
  options?: unknown[][],
  units?: string,
): unknown[][] {
  return size(
    'Timber',
    { p, l, setback, options, units },
    { laggingThickness: ['t', t], laggingFb: ['Fb', Fb], laggingDuration: ['CD', CD] },
  );
}

/**
 * Sizes or checks steel plate lagging under a uniform pressure: bending and deflection.
 * @customfunction
 * @param p Pressure on the lagging, after any arching (psf or kPa).
 * @param l Span (ft or m).
 * @param [t] Thickness to check (in or mm). Default: the thinnest standard plate that passes.
 * @param [Fb] Allowable bending stress (psi or MPa). Default 27,000 psi.
 * @param [limit] Greatest deflection allowed (in or mm). Default none.
 * @param [units] "US" (default) or "SI".
 * @example =SHORING.LAGGING_PLATE(384.5, 7.25) → 0.749 | Required lagging thickness
 */
export function LAGGING_PLATE(
  p: number,
  l: number,
  t?: number,
  Fb?: number,
  limit?: number,
  units?: string,
): unknown[][] {
  return size(
    'Steel plate',
    { p, l, units },
    { laggingThickness: ['t', t], plateFb: ['Fb', Fb], laggingDeflectionLimit: ['limit', limit] },
  );
}

/**
 * Sizes or checks precast lagging by ACI 318-19: flexure, shear, minimum steel, cover and bearing.
 * @customfunction
 * @param p Unfactored pressure on the lagging (psf or kPa).
 * @param l Span (ft or m).
 * @param [t] Thickness to check (in or mm). Default: the thinnest panel that passes.
 * @param [fc] Concrete strength (psi or MPa). Default 4,000 psi.
 * @param [bar] Bar size, "#3" to "#8". Default "#5".
 * @param [s] Bar spacing (in or mm). Default: the widest that passes.
 * @param [options] Rows of label and value, with the panel labels of DESIGN, such as Panel cover.
 * @param [units] "US" (default) or "SI".
 * @example =SHORING.LAGGING_PRECAST(600, 8, 8) → 9063 | Lagging bending capacity
 */
export function LAGGING_PRECAST(
  p: number,
  l: number,
  t?: number,
  fc?: number,
  bar?: unknown,
  s?: number,
  options?: unknown[][],
  units?: string,
): unknown[][] {
  return size(
    'Precast',
    { p, l, options, units },
    {
      laggingThickness: ['t', t],
      panelFc: ['fc', fc],
      panelBar: ['bar', bar],
      panelBarSpacing: ['s', s],
    },
  );
}
