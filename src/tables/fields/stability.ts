import { hasEarthquake } from '../../engine/model/design-code';
import {
  STABILITY_CHOICES,
  type StabilityInputs,
  type StabilitySupport,
} from '../../engine/model/inputs/stability';
import type { Support, Wall } from '../../engine/model/wall';
import type { Fields } from './field';

const isOn = (wall: Wall) => wall.overallStability !== 'No';

const REQUIRED = {
  kind: 'number',
  dimension: 'none',
  bounds: { min: 1, max: 10 },
  group: 'Safety',
  advanced: true,
  remedy: (wall: Wall) => (isOn(wall) ? undefined : 'set Overall stability to Bishop or Spencer'),
} as const;

export const STABILITY_FIELDS: Fields<StabilityInputs> = {
  overallStability: {
    label: 'Overall stability',
    aliases: ['Global stability'],
    kind: 'choice',
    choices: STABILITY_CHOICES,
    spellings: { No: ['none', 'false', 'n'], Bishop: ['yes', 'true', 'y', 'Simplified Bishop'] },
    default: 'No',
    group: 'Safety',
    help: 'How to search for a slip under the pile and behind its tiebacks. No lists it under Not checked.',
  },
  stabilityFactor: {
    ...REQUIRED,
    label: 'Required stability factor',
    aliases: ['Stability factor'],
    applies: isOn,
    whenBlank: 'by service',
    help: 'The least factor of safety on overall stability. Blank is 1.3 for a temporary wall and 1.5 for a permanent one, or what the Design code asks.',
  },
  seismicStabilityFactor: {
    ...REQUIRED,
    label: 'Required seismic stability factor',
    aliases: ['Seismic stability factor'],
    applies: (wall) => isOn(wall) && hasEarthquake(wall),
    whenBlank: '1.1',
    help: 'The least factor of safety on overall stability in an earthquake.',
  },
  kranzFactor: {
    ...REQUIRED,
    label: 'Required Kranz factor',
    applies: (wall) => isOn(wall) && wall.supports.some(({ type }) => type === 'Tieback'),
    whenBlank: '1.5',
    help: 'The least ratio of the pull that would slide the anchored block of soil to the pull of the tiebacks.',
  },
  firmDepth: {
    label: 'Firm depth',
    aliases: ['Depth to firm ground'],
    kind: 'number',
    dimension: 'length',
    bounds: { above: 0, max: 3000 },
    group: 'Safety',
    advanced: true,
    applies: isOn,
    whenBlank: 'no limit',
    help: 'From the top of the wall to rock or other ground that no slip surface enters.',
  },
};

export const STABILITY_SUPPORT_FIELDS: Fields<StabilitySupport, Support> = {
  stabilityForce: {
    label: 'Stability force',
    kind: 'number',
    dimension: 'force',
    bounds: { above: 0, max: 1e8 },
    usual: { min: 1000, max: 2e6, hint: 'It is in lb or kN, not in kips.' },
    advanced: true,
    applies: (wall, { type }) => isOn(wall) && type !== 'Raker',
    whenBlank: 'design load',
    help: 'The axial force that one tieback or strut gives to overall stability.',
  },
};
