/** AISC 360 strengths as rows of results, in ft and lb. */
import type { Result } from '../../model/report';
import type { Dimension } from '../../model/units';
import type { Section } from '../sections';
import { AISC_360 } from './pile-inputs';
import { compactnessOf } from './pile-steps';
import * as aisc from './aisc360';

const row = (label: string, value: number | string, dimension: Dimension = 'none'): Result => ({
  label,
  value,
  dimension,
});

function strengthRows(
  {
    nominal,
    equation,
    phi = aisc.PHI,
    omega = aisc.OMEGA,
  }: aisc.Strength & Partial<aisc.ShearStrength>,
  dimension: 'force' | 'moment',
): Result[] {
  const value = dimension === 'moment' ? nominal / 12 : nominal;
  return [
    row('Nominal strength', value, dimension),
    row('ASD strength', value / omega, dimension),
    row('LRFD strength', value * phi, dimension),
    row('Source', `${AISC_360} Eq. ${equation}`),
  ];
}

export function flexureResults(section: Section, steel: aisc.Steel, Lb: number, Cb = 1): Result[] {
  const { Lp, Lr } = aisc.bracingLimits(section, steel);
  const limits = [row('Lp', Lp / 12, 'length'), row('Lr', Lr / 12, 'length')];
  return [
    ...strengthRows(aisc.flexure(section, steel, 12 * Lb, Cb), 'moment'),
    row('Compactness', compactnessOf(section, steel)),
    ...(section.family === 'Pipe' ? [] : limits),
  ];
}

export function shearResults(section: Section, steel: aisc.Steel): Result[] {
  const strength = aisc.shear(section, steel);
  return [...strengthRows(strength, 'force'), row('Cv', strength.Cv)];
}

export function compressionResults(
  section: Section,
  steel: aisc.Steel,
  Lx: number,
  Ly = Lx,
): Result[] {
  const strength = aisc.compression(section, steel, 12 * Lx, 12 * Ly);
  return [
    ...strengthRows(strength, 'force'),
    row('Slenderness', strength.slenderness),
    row('Nominal stress', strength.Fn, 'stress'),
    row('Effective area', strength.Ae, 'sectionArea'),
  ];
}
