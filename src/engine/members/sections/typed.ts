/** Sections whose properties are typed, whole or over those of a catalogue shape. */
import { InputError } from '../../model/errors';
import { formatQuantity, type UnitSystem } from '../../model/units';
import { PROPERTY_DIMENSIONS, radiiOf, type Section, WEIGHT_PER_AREA } from './section';

const PLATES = ['d', 'bf', 'tf', 'tw'] as const;
const AREA_PROPERTIES = ['A', 'Ix', 'Sx', 'Zx', 'Iy', 'J'] as const;
export const TYPED_PROPERTIES = [...PLATES, ...AREA_PROPERTIES, 'weight'] as const;

export type TypedProperty = (typeof TYPED_PROPERTIES)[number];
/** In inches and lb/ft. */
export type TypedProperties = Partial<Record<TypedProperty, number>>;
type Plates = Record<(typeof PLATES)[number], number>;
type AreaProperties = Record<(typeof AREA_PROPERTIES)[number], number>;

/** How far fillets can raise a property over that of the bare plates. */
const FILLET_ALLOWANCE: AreaProperties = { A: 1.15, Ix: 1.15, Sx: 1.15, Zx: 1.15, Iy: 1.15, J: 2 };
/** Less than this share of what the plates give is taken for a slip of units. */
const LEAST_SHARE = 0.4;

/** The properties of three rectangular plates. J is St Venant's, with the flanges' end loss. */
function platesGive({ d, bf, tf, tw }: Plates): AreaProperties {
  const web = d - 2 * tf;
  const Ix = (bf * d ** 3 - (bf - tw) * web ** 3) / 12;
  return {
    A: 2 * bf * tf + web * tw,
    Ix,
    Sx: (2 * Ix) / d,
    Zx: bf * tf * (d - tf) + (tw * web ** 2) / 4,
    Iy: (2 * tf * bf ** 3 + web * tw ** 3) / 12,
    J: (2 * (bf - 0.63 * tf) * tf ** 3 + web * tw ** 3) / 3,
  };
}

function readPlates(name: string, given: TypedProperties, units: UnitSystem): Plates {
  const missing = PLATES.filter((key) => given[key] === undefined);
  if (missing.length > 0) {
    throw new InputError(
      `Section "${name}" is not in the catalogue, so it needs d, bf, tf and tw for its shear and buckling checks; give ${missing.join(', ')}, or name a catalogue section. A sheet pile needs only Sx and Ix, with Spacing and Pile width both 1.`,
    );
  }
  const { d, bf, tf, tw } = given as Plates;
  if (d > 144 || bf > 144 || Math.min(tf, tw) < 0.05 || 4 * tf > d || 2 * Math.max(tf, tw) > bf) {
    const show = (size: number) => formatQuantity(size, 'size', units);
    const sizes = PLATES.map((key) => `${key} ${show(given[key]!)}`).join(', ');
    throw new InputError(
      `${name} has ${sizes}, which is no I-shape. d and bf must be at most ${show(144)}; tf and tw at least ${show(0.05)} and at most bf/2; and tf at most d/4.`,
    );
  }
  return { d, bf, tf, tw };
}

/**
 * Ix, Sx and Zx describe one shape. Ix and Sx give each other. Otherwise one that is typed lower
 * than expected lowers those not typed in proportion, and one typed higher raises none.
 */
function bendingProperties(expected: AreaProperties, given: TypedProperties) {
  const share = (key: 'Ix' | 'Sx' | 'Zx') => given[key] && given[key] / expected[key];
  const elastic = share('Sx') ?? share('Ix') ?? Math.min(1, share('Zx') ?? 1);
  const Sx = given.Sx ?? expected.Sx * elastic;
  return {
    Ix: given.Ix ?? expected.Ix * elastic,
    Sx,
    Zx: given.Zx ?? Math.max(Sx, expected.Zx * Math.min(1, elastic)),
  };
}

/**
 * An I-shape from typed properties. Over a catalogue shape, each property that is not typed changes
 * in the proportion that the plates do; without one, it is that of the bare plates.
 */
export function typedSection(
  name: string,
  base: Section | undefined,
  given: TypedProperties,
  units: UnitSystem,
): Section {
  if (base?.family === 'Pipe') {
    throw new InputError(
      `${name} is a pipe and takes no typed properties. Name it by diameter and wall, as Pipe16X0.5.`,
    );
  }
  if (base?.family === 'Twin channel')
    throw new InputError(`${name} is a pair of channels and takes no typed properties.`);
  const show = (key: TypedProperty, value: number) =>
    formatQuantity(value, PROPERTY_DIMENSIONS[key], units);
  const sizes = Object.fromEntries(PLATES.map((key) => [key, given[key] ?? base?.[key]]));
  const plates = readPlates(name, sizes, units);
  const expected = platesGive(plates);
  const basePlates = base && platesGive(base);
  for (const key of AREA_PROPERTIES) {
    const [value, bare] = [given[key], expected[key]];
    if (
      value !== undefined &&
      (value > FILLET_ALLOWANCE[key] * bare || value < LEAST_SHARE * bare)
    ) {
      throw new InputError(
        `${key} of ${name} is ${show(key, value)}, but its d, bf, tf and tw give about ${show(key, bare)}. Check its unit, or give the dimensions that go with it.`,
      );
    }
    if (basePlates) expected[key] = base[key] * (bare / basePlates[key]);
  }
  const A = given.A ?? expected.A;
  const shape = {
    ...plates,
    ...bendingProperties(expected, given),
    A,
    Iy: given.Iy ?? expected.Iy,
    J: given.J ?? expected.J,
  };
  if (shape.Zx < shape.Sx) {
    throw new InputError(
      `Zx of ${name} is ${show('Zx', shape.Zx)}; it must be at least Sx, ${show('Sx', shape.Sx)}.`,
    );
  }
  return {
    name,
    family: base?.family ?? 'Custom',
    weight: given.weight ?? (base ? base.weight * (A / base.A) : WEIGHT_PER_AREA * A),
    k: plates.tf + (base ? Math.min(base.k - base.tf, plates.d / 8) : 0),
    ...shape,
    ...radiiOf(shape),
    typed: TYPED_PROPERTIES.filter((key) => given[key] !== undefined),
  };
}
