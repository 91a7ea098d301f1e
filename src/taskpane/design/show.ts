/** Results as the pane prints them. */
import {
  type Dimension,
  formatNumber,
  formatQuantity,
  fromEngine,
  type UnitSystem,
} from '../../engine/model/units';

/** What rounding leaves of a residual reads as 0, not as 1.455e-11. */
const ROUNDING = 1e-6;
const cleaned = (value: number) => (Math.abs(value) < ROUNDING ? 0 : value);

export function showValue(value: number | string, dimension: Dimension, units: UnitSystem): string {
  return typeof value === 'string' ? value : formatQuantity(cleaned(value), dimension, units);
}

/** Without its unit, for a table whose header has it. */
export function showNumber(
  value: number | string | undefined,
  dimension: Dimension,
  units: UnitSystem,
): string {
  return typeof value === 'number'
    ? formatNumber(fromEngine(cleaned(value), dimension, units))
    : (value ?? '');
}
