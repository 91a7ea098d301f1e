export type UnitSystem = 'US' | 'SI';

export const METRES_PER_FOOT = 0.3048;
export const KILONEWTONS_PER_POUND = 0.0044482216152605;
export const KILOGRAMS_PER_POUND = 0.45359237;
const [M, KN, KG] = [METRES_PER_FOOT, KILONEWTONS_PER_POUND, KILOGRAMS_PER_POUND];
const CM = 2.54;

/** For each dimension: its US unit, which is the engine's; its SI unit; SI units in one US unit. */
const DIMENSIONS = {
  none: ['', '', 1],
  percent: ['%', '%', 1],
  angle: ['deg', 'deg', 1],
  length: ['ft', 'm', M],
  size: ['in', 'mm', 25.4],
  area: ['ft²', 'm²', M ** 2],
  volume: ['ft³', 'm³', M ** 3],
  force: ['lb', 'kN', KN],
  lineLoad: ['lb/ft', 'kN/m', KN / M],
  stiffness: ['lb/in', 'kN/m', (12 * KN) / M],
  pressure: ['psf', 'kPa', KN / M ** 2],
  unitWeight: ['pcf', 'kN/m³', KN / M ** 3],
  moment: ['ft-lb', 'kN·m', KN * M],
  momentPerLength: ['ft-lb/ft', 'kN·m/m', KN],
  stress: ['psi', 'MPa', (0.144 * KN) / M ** 2],
  subgradeModulus: ['pci', 'MN/m³', (1.728 * KN) / M ** 3],
  sectionArea: ['in²', 'cm²', CM ** 2],
  sectionModulus: ['in³', 'cm³', CM ** 3],
  inertia: ['in⁴', 'cm⁴', CM ** 4],
  mass: ['lb', 'kg', KG],
  massPerLength: ['lb/ft', 'kg/m', KG / M],
} as const;

export type Dimension = keyof typeof DIMENSIONS;

export function unitOf(dimension: Dimension, units: UnitSystem): string {
  return DIMENSIONS[dimension][units === 'US' ? 0 : 1];
}

export function fromEngine(value: number, dimension: Dimension, units: UnitSystem): number {
  return units === 'US' ? value : value * DIMENSIONS[dimension][2];
}

export function toEngine(value: number, dimension: Dimension, units: UnitSystem): number {
  return units === 'US' ? value : value / DIMENSIONS[dimension][2];
}

/** Four significant digits, or every whole digit with thousands separators. */
export function formatNumber(value: number): string {
  if (Math.abs(value) < 999.95) return String(Number(value.toPrecision(4)));
  return Math.round(value)
    .toString()
    .replace(/\B(?=(\d{3})+$)/g, ',');
}

/** An engine value as the user reads it, such as "12.5 ft" or "3.81 m". */
export function formatQuantity(value: number, dimension: Dimension, units: UnitSystem): string {
  const number = formatNumber(fromEngine(value, dimension, units));
  return dimension === 'angle' ? `${number}°` : `${number} ${unitOf(dimension, units)}`.trimEnd();
}
