/** A sheet pile, or any other continuous wall, that is known only by its modulus and its inertia. */
import { isWithin } from '../../model/bounds';
import { InputError } from '../../model/errors';
import { formatQuantity, type UnitSystem } from '../../model/units';
import { type Section, WEIGHT_PER_AREA } from './section';
import { TYPED_PROPERTIES, type TypedProperties } from './typed';

/** Inches: what 2·Ix/Sx can be for a real wall. Outside it, one of them has the wrong unit. */
const DEPTHS = { min: 1, max: 100 };

/**
 * The properties are those of one `width` of wall, in inches. No section has less area than Sx²/Ix,
 * so that stands in for one that is not given.
 */
export function continuousSection(
  name: string,
  given: TypedProperties,
  width: number,
  units: UnitSystem,
): Section {
  const { Sx, Ix, Zx, weight } = given;
  if (Sx === undefined || Ix === undefined) {
    throw new InputError(
      `Section "${name}" is not in the catalogue. For a sheet pile, give both its Sx and its Ix for one Spacing of wall.`,
    );
  }
  const d = (2 * Ix) / Sx;
  if (!isWithin(d, DEPTHS)) {
    throw new InputError(
      `Sx and Ix of ${name} give a depth, 2·Ix/Sx, of ${formatQuantity(d, 'size', units)}. Check their units.`,
    );
  }
  if (Zx !== undefined && Zx < Sx) throw new InputError(`Zx of ${name} must be at least its Sx.`);
  const A = given.A ?? (weight === undefined ? Sx ** 2 / Ix : weight / WEIGHT_PER_AREA);
  const rx = Math.sqrt(Ix / A);
  // Its plates are unknown, and it cannot buckle along the wall.
  const unused = { tf: 0, tw: 0, k: 0, Iy: 0, J: 0, ry: rx, rts: rx, ho: d };
  return {
    name,
    family: 'Continuous',
    weight: weight ?? WEIGHT_PER_AREA * A,
    A,
    d,
    bf: width,
    Ix,
    Sx,
    Zx: Sx,
    rx,
    ...unused,
    typed: TYPED_PROPERTIES.filter((key) => given[key] !== undefined),
  };
}
