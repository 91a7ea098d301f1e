import type { BaseWaterInputs } from '../../engine/model/inputs/base-water';
import type { Wall } from '../../engine/model/wall';
import { type Fields, YES_NO } from './field';

const ADVANCED = { group: 'Water and slopes', advanced: true, kind: 'number' } as const;
const FACTOR = { ...ADVANCED, dimension: 'none', bounds: { min: 1, max: 10 } } as const;

const isWet = (wall: Wall) =>
  Number.isFinite(wall.waterBehind) ||
  wall.stages.some(({ waterBehind }) => Number.isFinite(waterBehind));

export const BASE_WATER_FIELDS: Fields<BaseWaterInputs> = {
  watertight: {
    ...YES_NO,
    label: 'Watertight',
    aliases: ['Watertight wall'],
    group: 'Water and slopes',
    default: undefined,
    whenBlank: 'not checked',
    applies: isWet,
    help: 'Yes for a wall that is sealed down to its tip, such as secant piles. The water that flows under it is then checked for piping and heave, and the toe is lengthened for them.',
  },
  seepageFactor: {
    ...FACTOR,
    label: 'Seepage factor',
    aliases: ['Piping factor'],
    default: 2,
    applies: (wall) => wall.watertight === 'Yes',
    remedy: () => 'set Watertight to Yes',
    help: 'The least factor of safety against piping, and against heave by seepage.',
  },
  aquiferDepth: {
    ...ADVANCED,
    label: 'Aquifer depth',
    dimension: 'length',
    bounds: { above: 0, max: 1000 },
    whenBlank: 'sand under clay',
    help: 'Of the top of a water-bearing layer under the floor, from the top of the wall. Blank tries each sand that lies under a clay.',
  },
  aquiferHead: {
    ...ADVANCED,
    label: 'Aquifer head',
    dimension: 'length',
    bounds: { min: -500, max: 5000 },
    words: { none: Infinity, surface: 0 },
    usual: { min: -50, max: 150, hint: 'It is a depth, not an elevation.' },
    whenBlank: 'water table',
    help: 'The depth at which the water of that layer would stand in a pipe, from the top of the wall: negative above it, "surface", or "none" once it is drained.',
  },
  floorUpliftFactor: {
    ...FACTOR,
    label: 'Floor uplift factor',
    default: 1.25,
    applies: (wall) => isWet(wall) || wall.aquiferHead !== undefined,
    help: 'The least weight of the floor over the pressure of the water under it.',
  },
};
