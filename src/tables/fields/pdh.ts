import { type Bounds, NON_NEGATIVE, POSITIVE } from '../../engine/model/bounds';
import type { PdhInputs } from '../../engine/design/pdh-calculation';

export interface PdhField {
  symbol: string;
  name: string;
  unit: string;
  bounds: Bounds;
  /** The value in PDH Course G112, Example 3, where the course has one. */
  example: number;
}

const field = (symbol: string, name: string, unit: string, bounds: Bounds, example: number) => ({
  symbol,
  name,
  unit,
  bounds,
  example,
});
const FRICTION: Bounds = { min: 5, max: 50 };

/** The inputs of the PDH sheet, for its cells, its input check and the pane's form. */
export const PDH_FIELDS: Record<keyof PdhInputs, PdhField> = {
  H: field('H', 'Bank height', 'ft', POSITIVE, 12.5),
  B: field('B', 'Pile spacing', 'ft', { above: 1 }, 8.25),
  Ge: field('Ge', 'Live load, lateral', 'psf', NON_NEGATIVE, 72),
  S: field('S', 'Bank slope', 'H : 1V', NON_NEGATIVE, 100),
  Gs: field('Gs', 'Soil density, active', 'pcf', POSITIVE, 100),
  Af: field('Af', 'Friction, active', 'deg', FRICTION, 30),
  GsPassive: field('Gsp', 'Soil density, passive', 'pcf', POSITIVE, 100),
  AfPassive: field('Afp', 'Friction, passive', 'deg', FRICTION, 30),
  Fy: field('Fy', 'Steel yield', 'psi', POSITIVE, 36000),
  Sf: field('Sf', 'Safety factor on steel', '–', { min: 1 }, 1.5),
  Es: field('Es', 'Steel modulus', 'psi', POSITIVE, 29e6),
  Fd: field('Fd', 'Embedment factor', '–', { min: 1 }, 1.3),
  Dmax: field('Dmax', 'Deflection limit', 'in', POSITIVE, 2),
  Zx: field('Zx', 'Plastic modulus', 'in³', POSITIVE, 157),
  Bf: field('Bf', 'Flange width', 'in', POSITIVE, 14.52),
  Ix: field('Ix', 'Moment of inertia', 'in⁴', POSITIVE, 999),
  FyPlate: field('Fyp', 'Plate yield', 'psi', POSITIVE, 36000),
  Fw: field('Fw', 'Wood bending', 'psi', POSITIVE, 1500),
  plateStep: field('Step', 'Plate thickness step', 'in', POSITIVE, 0.5),
};

export const PDH_KEYS = Object.keys(PDH_FIELDS) as (keyof PdhInputs)[];
