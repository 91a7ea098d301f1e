import type { EquivalentTrapezoid } from '../../engine/soil/equivalent-trapezoid';
import type { Spill } from '../cells';

/** Rows of label, value and unit. The unit is blank: the values are in the caller's own units. */
export function trapezoidSpill(trapezoid: EquivalentTrapezoid): Spill {
  return [
    ['Top pressure', trapezoid.top, ''],
    ['Bottom pressure', trapezoid.bottom, ''],
    ['Gradient', trapezoid.gradient, ''],
    ['Force', trapezoid.force, ''],
    ['Moment about base', trapezoid.moment, ''],
  ];
}
