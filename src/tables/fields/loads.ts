import type { Dimension } from '../../engine/model/units';
import { type Load, LOAD_TYPES } from '../../engine/model/wall';
import { type Fields, type UsualRange, YES_NO } from './field';

const VALUE_DIMENSIONS: Partial<Record<Load['type'], Dimension>> = {
  Line: 'lineLoad',
  Point: 'force',
  Railroad: 'none',
};

const PRESSURE_HINT = 'It is in psf or kPa, not in ksf; check Units too.';

/** A Profile has none, since any diagram may pass near zero. */
const USUAL_VALUES: Partial<Record<Load['type'], UsualRange>> = {
  Lateral: { min: 15, max: 1400, hint: PRESSURE_HINT },
  Minimum: { min: 15, max: 1400, hint: PRESSURE_HINT },
  Uniform: { min: 20, max: 5000, hint: PRESSURE_HINT },
  Traffic: { min: 20, max: 2000, hint: PRESSURE_HINT },
  Strip: { min: 20, max: 20_000, hint: PRESSURE_HINT },
  Line: { min: 50, max: 50_000, hint: 'It is in lb/ft or kN/m, not in kip/ft.' },
  Point: { min: 300, max: 1e6, hint: 'It is in lb or kN, not in kips.' },
  Railroad: { min: 10, max: 120, hint: 'It is the Cooper E number, such as 80.' },
};

const DISTANCE = { kind: 'number', dimension: 'length', bounds: { min: 0, max: 1e5 } } as const;

const isOneOf =
  (...types: Load['type'][]) =>
  (_: unknown, load: Load) =>
    types.includes(load.type);

/** What Value, From and To mean for each type of load. */
export const LOAD_HELP: Record<Load['type'], string> = {
  Lateral:
    'A uniform pressure on the wall from depth From to depth To. With no To it runs to the tip.',
  Profile:
    'One point of a pressure diagram: Value at depth From. Consecutive rows are joined by straight lines.',
  Minimum: 'Tops the other surcharges up to Value (72 psf if blank) above the excavation.',
  Uniform: 'A vertical pressure on all the ground behind the wall.',
  Traffic:
    'A vertical pressure (250 psf if blank), applied when From, its distance from the wall, is at most H/2.',
  Strip: 'A vertical pressure between distances From and To behind the wall.',
  Line: 'A vertical load per unit length, parallel to the wall at distance From.',
  Point: 'A vertical force at distance From behind the wall and Offset along it.',
  Railroad:
    'A Cooper train: Value is the E number (80 if blank), From the distance to the track centre.',
};

export const LOAD_FIELDS: Fields<Load> = {
  type: {
    label: 'Type',
    aliases: ['Load type'],
    kind: 'choice',
    choices: LOAD_TYPES,
    spellings: { Railroad: ['Cooper', 'railway'], Profile: ['polyline'] },
    required: true,
    help: 'The kind of load. It sets the meaning of the other columns.',
  },
  value: {
    label: 'Value',
    kind: 'number',
    dimension: { of: (load) => VALUE_DIMENSIONS[load.type] ?? 'pressure' },
    bounds: { min: 0, max: 1e8 },
    usualFor: (load) => USUAL_VALUES[load.type],
    default: 0,
    help: 'A pressure; for Line a load per unit length, for Point a force, for Railroad the E number.',
  },
  from: {
    ...DISTANCE,
    label: 'From',
    aliases: ['Distance'],
    default: 0,
    applies: (_, load) => load.type !== 'Minimum' && load.type !== 'Uniform',
    help: 'A depth for Lateral and Profile; a distance behind the wall for the others.',
  },
  to: {
    ...DISTANCE,
    label: 'To',
    applies: isOneOf('Lateral', 'Strip'),
    help: 'The depth at which a Lateral load ends, or the distance to the far edge of a Strip.',
  },
  below: {
    label: 'Below',
    aliases: ['Below excavation'],
    kind: 'choice',
    choices: ['None', 'Tapered', 'Continued'],
    spellings: { Continued: ['uniform', 'continue'], Tapered: ['taper'] },
    whenBlank: 'as described',
    help: 'Below the excavation: nothing, a taper to zero at the tip, or the load continued. Blank continues it unless you gave it an end.',
  },
  offset: {
    ...DISTANCE,
    label: 'Offset',
    advanced: true,
    bounds: { min: -1e5, max: 1e5 },
    default: 0,
    applies: isOneOf('Point'),
    help: 'Distance along the wall from the pile to a Point load.',
  },
  depth: {
    ...DISTANCE,
    label: 'Depth',
    advanced: true,
    bounds: { min: -100, max: 300 },
    default: 0,
    applies: isOneOf('Strip', 'Line', 'Point', 'Railroad'),
    help: 'The level at which the load bears, below the top of the wall; negative above it.',
  },
  permanent: {
    ...YES_NO,
    label: 'Permanent',
    aliases: ['Always present'],
    advanced: true,
    help: 'Yes for a load that is always there, such as a building. A supported wall is also tried without any other load that could relieve it.',
  },
};
