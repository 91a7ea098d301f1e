/** What a layer gives its springs: the pressure at rest, and the modulus. */
import { degrees, sinDeg } from '../../model/angles';
import type { Working } from '../../model/part-report';
import { toEngine } from '../../model/units';
import type { Wall } from '../../model/wall';
import { atRest } from '../../soil/coefficients';
import type { LayerStrength } from '../../soil/layer-strength';

/** A value that is typed or estimated, with how it is found. */
export interface Estimate extends Omit<Working, 'symbol'> {
  value: number;
  source: string;
}

export const typed = (value: number): Estimate => ({
  value,
  equation: 'as typed',
  source: 'Input',
});

/** Degrees. A layer that is known only by its Ka takes the angle that gives that Ka by Rankine. */
function frictionOf(strength: LayerStrength): number {
  if (strength.phi > 0 || strength.activeTheory !== 'Typed') return strength.phi;
  const ka = Math.min(1, strength.ka(0));
  return Math.min(45, degrees(Math.asin((1 - ka) / (1 + ka))));
}

/** For level ground. With no friction it is 1. */
export function restCoefficient(wall: Wall, strength: LayerStrength): Estimate {
  const { k0, ocr } = wall.layers[strength.index]!;
  if (k0 !== undefined) return typed(k0);
  const phi = frictionOf(strength);
  return {
    value: phi === 0 ? 1 : atRest(phi, ocr, 0),
    equation: '(1 − sin φ)·OCR^sin φ',
    terms: { φ: [phi, 'angle'], OCR: [ocr, 'none'] },
    source: 'Jaky; Mayne and Kulhawy',
  };
}

/** What rising ground multiplies an estimated K0 by: 1 + sin β. EN 1997-1, Eq. 9.2. */
export const restOnSlope = (wall: Wall, { index }: LayerStrength): number =>
  wall.layers[index]!.k0 === undefined ? 1 + sinDeg(Math.max(0, wall.backSlope)) : 1;

type Table = readonly (readonly [number, number])[];

/** Straight between the rows, and level beyond them. */
function lookUp(table: Table, x: number): number {
  const next = table.findIndex(([at]) => at > x);
  if (next <= 0) return table.at(next)![1];
  const [[x0, y0], [x1, y1]] = [table[next - 1]!, table[next]!];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/**
 * MN/m³: the lower secant moduli of CUR 166, at half the passive pressure. The φ, N and Su (kPa)
 * that stand for each of its classes, and the fall below the softest, are this program's choice.
 */
const SAND = { Loose: 12, Medium: 20, Dense: 40 };
const BY_PHI: Table = [
  [20, 0],
  [30, SAND.Loose],
  [34, SAND.Medium],
  [38, SAND.Dense],
];
const BY_N: Table = [
  [0, 2],
  [7, SAND.Loose],
  [20, SAND.Medium],
  [40, SAND.Dense],
];
const BY_SU: Table = [
  [0, 0],
  [25, 2],
  [50, 4],
  [200, 6],
];
const SOFTEST = 0.5;
/** kPa of undrained strength for each blow. Terzaghi and Peck. */
const SU_PER_BLOW = 6;

const KPA = toEngine(1, 'pressure', 'SI');

function byClass(
  megapascalsPerMetre: number,
  equation: string,
  terms?: Working['terms'],
): Estimate {
  const value = toEngine(Math.max(SOFTEST, megapascalsPerMetre), 'subgradeModulus', 'SI');
  return { value, equation, terms, source: 'CUR 166, lower secant modulus' };
}

/**
 * pci, from the first that the layer has of: its own modulus, the soil's, its density, N, its strength.
 *
 * @param rigidity EI for each foot of wall, lb·ft²/ft.
 */
export function springModulus(wall: Wall, strength: LayerStrength, rigidity: number): Estimate {
  const { springModulus, soilModulus, relativeDensity, blowCount } = wall.layers[strength.index]!;
  if (springModulus !== undefined) return typed(springModulus);
  if (soilModulus !== undefined) {
    return {
      value: (2.1 * (144 * soilModulus) ** (4 / 3)) / Math.cbrt(rigidity) / 1728,
      equation: '2.1·Es^(4/3) / (E·Ix/S)^(1/3)',
      terms: { Es: [soilModulus, 'stress'], S: [wall.spacing, 'length'] },
      source: 'Schmitt (1995)',
    };
  }
  if (relativeDensity)
    return byClass(SAND[relativeDensity], `that of ${relativeDensity.toLowerCase()} sand`);
  const phi = frictionOf(strength);
  if (blowCount !== undefined) {
    const { clayLikeness } = strength;
    const value =
      clayLikeness * lookUp(BY_SU, SU_PER_BLOW * blowCount) +
      (1 - clayLikeness) * lookUp(BY_N, blowCount);
    return byClass(value, 'between those of its classes, by N', { N: [blowCount, 'none'] });
  }
  const cohesion = strength.nominalCohesion;
  return byClass(
    Math.max(lookUp(BY_PHI, phi), lookUp(BY_SU, cohesion / KPA), (2 * phi) / 20),
    'between those of its classes: the greater of that by φ and that by c',
    { φ: [phi, 'angle'], c: [cohesion, 'pressure'] },
  );
}
