import type { GroundPoint } from '../../engine/model/inputs/ground-line';
import type { Fields } from './field';

export const GROUND_POINT_FIELDS: Fields<GroundPoint> = {
  side: {
    label: 'Side',
    kind: 'choice',
    choices: ['Behind', 'Front'],
    spellings: { Behind: ['back', 'retained'], Front: ['in front'] },
    required: true,
    help: 'Behind the wall, or in front of it. List the points of each side from the wall outward; the ground is level past the last.',
  },
  distance: {
    label: 'Distance',
    symbol: 'x',
    kind: 'number',
    dimension: 'length',
    bounds: { min: 0, max: 5000 },
    default: 0,
    help: 'From the wall. A berm that stands against the wall begins with a point at 0.',
  },
  rise: {
    label: 'Rise',
    symbol: 'y',
    kind: 'number',
    dimension: 'length',
    bounds: { min: -1000, max: 1000 },
    usual: {
      min: -150,
      max: 150,
      hint: 'It is a height above the wall or the cut, not an elevation.',
    },
    default: 0,
    help: 'Above the top of the wall behind, and above the excavation in front. Negative is below.',
  },
};
