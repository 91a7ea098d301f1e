import type { SafetyInputs, Wall, WidthInputs } from '../../engine/model/wall';
import { type Fields, notForPy } from './field';

const usesWidths = (wall: Wall) => wall.method !== 'p-y';
const isChouery = (wall: Wall) => wall.method === 'Chouery';
const group = 'Widths below the excavation';

const WIDTH = {
  group,
  kind: 'number',
  dimension: 'length',
  bounds: { above: 0 },
  advanced: true,
  applies: usesWidths,
  remedy: notForPy,
} as const;

const UNIFORM_PASSIVE = {
  group,
  kind: 'number',
  dimension: 'pressure',
  bounds: { min: 0, max: 1e5 },
  default: 0,
  applies: isChouery,
} as const;

export const WIDTH_FIELDS: Fields<WidthInputs> = {
  pileWidth: {
    ...WIDTH,
    label: 'Pile width',
    aliases: ['Effective width', 'Effective pile width'],
    symbol: 'b',
    advanced: false,
    whenBlank: 'flange or hole',
    applies: (wall) => usesWidths(wall) || (wall.pileWidth !== undefined && !wall.holeDiameter),
    remedy: (wall) =>
      Math.abs(12 * wall.pileWidth! - wall.holeDiameter!) < 0.5
        ? undefined
        : 'clear the Hole diameter',
    help: 'The effective width, in the unit of the spacing. For an adjacent pair, across both piles and the gap.',
  },
  archingCapability: {
    label: 'Arching capability',
    aliases: ['Passive arching capability'],
    symbol: 'N',
    group,
    kind: 'number',
    dimension: 'none',
    bounds: { above: 0, max: 10 },
    usual: {
      min: 1,
      max: 3,
      hint: 'It is the number of pile widths that resist, not the factor f.',
    },
    applies: usesWidths,
    remedy: notForPy,
    whenBlank: 'by soil',
    help: 'Passive width over pile width. Blank is 0.08·φ up to 3 in granular soil, 1 or 2 in clay (Caltrans Table 10-1), and 2 for the PDH method.',
  },
  passiveWidth: {
    ...WIDTH,
    label: 'Passive width',
    symbol: 'd1',
    whenBlank: 'N·b',
    help: 'The width on which passive pressure acts, typed in place of N·b.',
  },
  activeWidth: {
    ...WIDTH,
    label: 'Active width',
    symbol: 'd2',
    whenBlank: 'passive width',
    help: 'The width on which active and water pressure act below the excavation.',
  },
  surchargeWidth: {
    ...WIDTH,
    label: 'Surcharge width',
    symbol: 'd3',
    whenBlank: 'active width',
    help: 'The width on which surcharges act below the excavation.',
  },
  ignoredDepth: {
    label: 'Ignored depth',
    usual: { max: 11, hint: 'Check its unit: it is not in inches or mm.' },
    aliases: ['Ignored passive depth', 'Ignore passive'],
    symbol: 'v',
    group,
    kind: 'number',
    dimension: 'length',
    bounds: { min: 0, max: 100 },
    words: { none: 0 },
    applies: usesWidths,
    remedy: notForPy,
    whenBlank: 'by method',
    help: 'Depth below the excavation with no passive resistance. Blank is 1.5·b for AASHTO and none otherwise.',
  },
  ignoredOverburden: {
    label: 'Ignored overburden',
    group,
    advanced: true,
    kind: 'choice',
    choices: ['Kept', 'Lost'],
    applies: usesWidths,
    remedy: notForPy,
    whenBlank: 'by method',
    help: 'Whether the soil in the ignored depth still weighs on the soil below. Blank is Lost for Chouery and Kept otherwise.',
  },
  pileGap: {
    label: 'Pile gap',
    symbol: 't',
    group,
    kind: 'number',
    dimension: 'size',
    bounds: { above: 0, max: 36 },
    usual: { min: 2, max: 12, hint: 'Chouery relies on soil arching across a gap of 10 to 12 in.' },
    applies: isChouery,
    whenBlank: 'single pile',
    help: 'The clear gap between two adjacent piles that act as one and share its moment.',
  },
  widthRule: {
    label: 'Width rule',
    group,
    kind: 'choice',
    choices: ['Arching', 'Chouery new', 'Chouery old'],
    applies: isChouery,
    whenBlank: 'Chouery new',
    help: "How N is found when it is not typed. Chouery's N grows with depth, so it is solved together with the embedment.",
  },
  uniformPassive: {
    ...UNIFORM_PASSIVE,
    label: 'Uniform passive',
    usual: { min: 20, hint: 'Check its unit.' },
    symbol: 'w1',
    help: 'A uniform passive pressure in front, from the ignored depth down, added to that of the soil.',
  },
  uniformPassiveBehind: {
    ...UNIFORM_PASSIVE,
    label: 'Uniform passive behind',
    usual: { min: 20, hint: 'Check its unit.' },
    symbol: 'wa',
    advanced: true,
    help: 'A uniform passive pressure behind the toe, added to that of the soil.',
  },
  carriedLoad: {
    label: 'Carried load',
    symbol: 'LM/LN',
    group,
    kind: 'number',
    dimension: 'none',
    bounds: { min: 0, max: 1 },
    default: 1,
    words: { none: 0 },
    applies: (wall) => wall.method === 'Alternate',
    help: 'The share of the soil load on a pile at the excavation that carries on below it: point M of Caltrans Figure 10-22.',
  },
};

const FACTOR = {
  group: 'Safety',
  kind: 'number',
  dimension: 'none',
  bounds: { min: 1, max: 5 },
  applies: usesWidths,
  remedy: notForPy,
} as const;

export const SAFETY_FIELDS: Fields<SafetyInputs> = {
  embedmentFactor: {
    ...FACTOR,
    label: 'Embedment factor',
    aliases: ['Depth factor'],
    symbol: 'Fd',
    whenBlank: '1.3 if no other',
    help: 'Design over theoretical embedment. Blank is 1.3 (1.5 for a permanent AASHTO wall), or 1 under a Moment or Kp factor. A Cohesion factor replaces it as far as cohesion holds the pile.',
  },
  momentFactor: {
    ...FACTOR,
    label: 'Moment factor',
    symbol: 'Fm',
    default: 1,
    help: 'Resisting over driving moment. It lengthens the pile; forces stay at factor 1.',
  },
  kpFactor: {
    ...FACTOR,
    label: 'Kp factor',
    aliases: ['Passive factor'],
    symbol: 'Fp',
    default: 1,
    help: 'Divides Kp, and with it all passive pressure, for the embedment and the forces.',
  },
  cohesionFactor: {
    ...FACTOR,
    label: 'Cohesion factor',
    symbol: 'Fc',
    default: 1,
    applies: (wall) => usesWidths(wall) && wall.layers.some((layer) => layer.cohesion > 0),
    remedy: (wall) =>
      wall.layers.some((layer) => layer.cohesion > 0) ? notForPy(wall) : undefined,
    help: 'Divides the cohesion, for the embedment and the forces.',
  },
  leastEmbedment: {
    label: 'Least embedment',
    aliases: ['Minimum embedment', 'Min embedment'],
    symbol: 'Dmin',
    group: 'Safety',
    kind: 'number',
    dimension: 'length',
    bounds: { above: 0, max: 500 },
    usual: { max: 40, hint: 'Check its unit: it is not in inches or mm.' },
    whenBlank: 'none',
    help: 'The pile is never shorter than this below the excavation. Method p-y has 10 ft (3.05 m) of its own.',
  },
};
