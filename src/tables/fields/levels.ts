import type { LevelInputs, LogColumns, SupportLevel } from '../../engine/model/inputs/levels';
import type { Fields } from './field';

const ELEVATION = {
  kind: 'number',
  dimension: 'length',
  bounds: { min: -1e5, max: 1e5 },
  words: { zero: 0 },
  advanced: true,
} as const;

const DEPTH = {
  kind: 'number',
  dimension: 'length',
  bounds: { above: 0, max: 1e5 },
  advanced: true,
} as const;

const CARRIED = { kind: 'text', advanced: true } as const;

export const LEVEL_FIELDS: Fields<LevelInputs> = {
  topElevation: {
    ...ELEVATION,
    label: 'Top of wall elevation',
    symbol: 'TOW',
    group: 'Wall',
    help: 'Needed where layers, water or supports are given by elevation. For an elevation of 0, write "zero".',
  },
  waterTable: {
    ...DEPTH,
    label: 'Water table',
    symbol: 'zw',
    group: 'Water and slopes',
    bounds: { above: 0, max: 5000 },
    usual: { max: 150, hint: 'It is a depth; an elevation is a Water table elevation.' },
    words: { none: Infinity, dry: Infinity, notencountered: Infinity, surface: 0 },
    help: 'One depth from the top of the wall, in place of Water behind. In front the water is no higher than the cut.',
  },
  waterElevation: {
    ...ELEVATION,
    label: 'Water table elevation',
    group: 'Water and slopes',
    help: 'The Water table, as an elevation.',
  },
  frontWaterElevation: {
    ...ELEVATION,
    label: 'Water in front elevation',
    group: 'Water and slopes',
    help: 'The Water in front, as an elevation.',
  },
};

export const LOG_FIELDS: Fields<LogColumns> = {
  top: {
    ...DEPTH,
    label: 'Top',
    help: 'Depth of the top of the layer below the top of the wall, in place of Thickness.',
  },
  bottom: {
    ...DEPTH,
    label: 'Bottom',
    help: 'Depth of the bottom of the layer below the top of the wall, in place of Thickness.',
  },
  topElevation: {
    ...ELEVATION,
    label: 'Top elevation',
    help: 'In place of Thickness, with a Top of wall elevation. What lies above the wall is left out.',
  },
  bottomElevation: {
    ...ELEVATION,
    label: 'Bottom elevation',
    help: 'In place of Thickness, with a Top of wall elevation.',
  },
  uscs: { ...CARRIED, label: 'USCS', help: 'The group symbol, such as SM. It is only printed.' },
  dryWeight: {
    label: 'Dry weight',
    advanced: true,
    kind: 'number',
    dimension: 'unitWeight',
    bounds: { above: 0, max: 1000 },
    help: 'It is only printed: pressures take the Unit weight, which includes the moisture.',
  },
  description: { ...CARRIED, label: 'Soil description', help: 'As logged. It is only printed.' },
};

export const SUPPORT_LEVEL_FIELDS: Fields<SupportLevel> = {
  elevation: {
    ...ELEVATION,
    label: 'Elevation',
    help: 'In place of Depth, with a Top of wall elevation.',
  },
};
