import { SEISMIC_SHAPES } from '../../engine/model/inputs/report';
import type { Dimension } from '../../engine/model/units';
import { type Load, LOAD_TYPES } from '../../engine/model/wall';
import { type Fields, type UsualRange, YES_NO } from './field';

const VALUE_DIMENSIONS: Partial<Record<Load['type'], Dimension>> = {
  Line: 'lineLoad',
  Force: 'lineLoad',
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
  Force: { min: 10, max: 20_000, hint: 'It is in lb/ft or kN/m of wall, not in kip/ft.' },
  Seismic: {
    min: 30,
    max: 2000,
    hint: 'It is the whole ordinate; type a multiple of the height as 8H.',
  },
  Point: { min: 300, max: 1e6, hint: 'It is in lb or kN, not in kips.' },
  Railroad: { min: 10, max: 120, hint: 'It is the Cooper E number, such as 80.' },
};

/** Negative only where it is a depth above the top of the wall. */
const PLACE = { min: -100, max: 1e5 };

const DISTANCE = { kind: 'number', dimension: 'length', bounds: { min: 0, max: 1e5 } } as const;

const isOneOf =
  (...types: Load['type'][]) =>
  (_: unknown, load: Load) =>
    types.includes(load.type);

/** What Value, From and To mean for each type of load. */
export const LOAD_HELP: Record<Load['type'], string> = {
  Lateral:
    'A uniform pressure on the wall from depth From to depth To. With no To it runs to the tip. A negative depth is above the top, as on a fence.',
  Profile:
    'One point of a pressure diagram: Value at depth From. Consecutive rows are joined by straight lines.',
  Minimum: 'Tops the other surcharges up to Value (72 psf if blank) above the excavation.',
  Uniform: 'A vertical pressure on all the ground behind the wall.',
  Traffic:
    'A vertical pressure (if blank 250 psf, or the equivalent height under AASHTO LRFD), applied when From, its distance from the wall, is at most the Traffic reach (H/2 if blank).',
  Strip: 'A vertical pressure between distances From and To behind the wall.',
  Line: 'A vertical load per unit length, parallel to the wall at distance From.',
  Point: 'A vertical force at distance From behind the wall and Offset along it.',
  Railroad:
    'A Cooper train: Value is the E number (80 if blank), From the distance to the track centre.',
  Force:
    'A horizontal force per unit length of wall at depth From, which is negative above the top.',
  Seismic:
    "A report's earthquake pressure, such as 8H, above the excavation. Value is its greatest ordinate.",
  Envelope:
    "One point of a report's own envelope, in place of the soil's: Value at depth From, from 0 down to the Height.",
};

export const LOAD_FIELDS: Fields<Load> = {
  type: {
    label: 'Type',
    aliases: ['Load type'],
    kind: 'choice',
    choices: LOAD_TYPES,
    spellings: {
      Railroad: ['Cooper', 'railway'],
      Profile: ['polyline'],
      Force: ['horizontal force'],
      Seismic: ['earthquake', 'seismic pressure', 'seismic increment'],
      Envelope: ['apparent pressure'],
    },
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
    help: 'A pressure; for Line and Force a load per unit length, for Point a force, for Railroad the E number.',
  },
  from: {
    ...DISTANCE,
    label: 'From',
    aliases: ['Distance'],
    bounds: PLACE,
    default: 0,
    applies: (_, load) => !['Minimum', 'Uniform', 'Seismic'].includes(load.type),
    help: 'A depth for Lateral, Profile, Envelope and Force, negative above the top; a distance behind the wall for the others.',
  },
  to: {
    ...DISTANCE,
    label: 'To',
    bounds: PLACE,
    words: { top: 0 },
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
    applies: (_, load) => !['Force', 'Seismic', 'Envelope'].includes(load.type),
    remedy: (_, load) =>
      load.below === 'None' || load.type === 'Force'
        ? undefined
        : 'add a Lateral load for the pressure below the excavation',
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
    remedy: (_, load) => (load.type === 'Force' ? 'give the level of a Force in From' : undefined),
    help: 'The level at which the load bears, below the top of the wall; negative above it.',
  },
  shape: {
    label: 'Shape',
    advanced: true,
    kind: 'choice',
    choices: SEISMIC_SHAPES,
    spellings: {
      Uniform: ['rectangle', 'rectangular'],
      'Inverted triangle': ['inverted', 'inverted triangular'],
      Triangle: ['triangular'],
    },
    whenBlank: 'Uniform',
    applies: isOneOf('Seismic'),
    remedy: () => 'draw the load as a Profile',
    help: 'Of a Seismic load. An inverted triangle has its Value at the top, and a triangle at the excavation.',
  },
  permanent: {
    ...YES_NO,
    label: 'Permanent',
    aliases: ['Always present'],
    advanced: true,
    help: 'Yes for a load that is always there, such as a building. A supported wall is also tried without any other load that could relieve it.',
  },
};
