import { ENVELOPE_FACTOR, STIFF_CLAY_FACTOR } from '../../engine/methods/apparent/envelopes';
import {
  type ApparentInputs,
  ENVELOPES,
  LOAD_METHODS,
  TOE_METHODS,
} from '../../engine/model/inputs/apparent';
import { traitsOf } from '../../engine/model/methods';
import type { Wall } from '../../engine/model/wall';
import { FRICTIONAL_PHI } from '../../engine/soil/layer-strength';
import { TEST_FACTOR } from '../../engine/soil/test-resistance';
import { type Fields, YES_NO } from './field';

const isApparent = (wall: Wall) => wall.method === 'Apparent pressure';
const when = (test: (wall: Wall) => boolean) => (wall: Wall) => isApparent(wall) && test(wall);
const inClay = (wall: Wall) =>
  wall.layers.some(({ phi, cohesion }) => phi < FRICTIONAL_PHI && (phi > 0 || cohesion > 0));
const isTested = (wall: Wall) => wall.supports.some(({ type }) => type === 'Tieback');
const isSupported = (wall: Wall) => wall.supports.length > 0;
const isLoadedAxially = (wall: Wall) =>
  wall.deadLoad > 0 ||
  wall.facing === 'On piles' ||
  wall.supports.some((support) => support.angle > 0);
/** A cantilever has no envelope, so it loses nothing by these. */
const needsEnvelope = (wall: Wall) =>
  isSupported(wall) && !isApparent(wall) ? 'set Method to Apparent pressure' : undefined;

const COMMON = { group: 'Apparent pressure', applies: isApparent } as const;
const FACTOR = { ...COMMON, kind: 'number', dimension: 'none', advanced: true } as const;
const PRESSURE = {
  ...COMMON,
  kind: 'number',
  dimension: 'pressure',
  bounds: { min: 1, max: 1e6 },
  usual: { min: 50, hint: 'It is in psf or kPa, not ksf.' },
  advanced: true,
} as const;
const PLAN_SIZE = {
  group: 'Safety',
  kind: 'number',
  dimension: 'length',
  bounds: { min: 1, max: 1e5 },
  applies: (wall: Wall) => inClay(wall) || wall.watertight === 'Yes',
  whenBlank: 'endless',
} as const;

export const APPARENT_FIELDS: Fields<ApparentInputs> = {
  envelope: {
    ...COMMON,
    label: 'Envelope',
    kind: 'choice',
    choices: ENVELOPES,
    spellings: { 'GEC 4': ['FHWA', 'FHWA GEC 4'], Peck: ['Terzaghi and Peck', 'Terzaghi-Peck'] },
    default: 'GEC 4',
    remedy: needsEnvelope,
    help: "Whose apparent pressure diagrams are used. The soil's own kind picks sand, stiff clay or soft clay.",
  },
  apparentPressure: {
    ...PRESSURE,
    label: 'Apparent pressure',
    symbol: 'pe',
    advanced: false,
    whenBlank: 'from the soil',
    remedy: (wall) =>
      needsEnvelope(wall) ?? 'add a support; a cantilever takes the active pressure of its layers',
    help: "The envelope's greatest ordinate, from the soils report. Earlier stages take it in proportion to their depth.",
  },
  envelopeFactor: {
    ...FACTOR,
    label: 'Envelope factor',
    symbol: 'f',
    bounds: { min: 1, max: 3 },
    default: ENVELOPE_FACTOR,
    remedy: needsEnvelope,
    help: 'The total of the sand envelope over the active thrust. Raise it where movement must be small.',
  },
  stiffClayFactor: {
    ...FACTOR,
    label: 'Stiff clay factor',
    symbol: 'k',
    bounds: { min: 0.2, max: 0.4 },
    default: STIFF_CLAY_FACTOR,
    advanced: false,
    applies: when(inClay),
    help: 'The ordinate of the stiff clay envelope over γ·H. Lower it only on experience of the same ground.',
  },
  loadMethod: {
    ...COMMON,
    label: 'Load method',
    aliases: ['Support loads'],
    kind: 'choice',
    choices: LOAD_METHODS,
    spellings: { 'Tributary area': ['tributary'], Hinge: ['hinge method'] },
    default: 'Tributary area',
    help: 'How two or more supports share the load. One support always takes what statics gives it.',
  },
  toeMethod: {
    ...COMMON,
    label: 'Toe method',
    kind: 'choice',
    choices: TOE_METHODS,
    spellings: { 'No reaction': ['none'] },
    default: 'Moment balance',
    applies: (wall) =>
      isApparent(wall) ||
      (traitsOf(wall).sizing === 'springs' &&
        wall.supports.length > 1 &&
        wall.toeMethod !== 'Wang-Reese'),
    remedy: needsEnvelope,
    help: "Moment balance turns the toe about the lowest support (Caltrans). Wang-Reese is GEC 4's force check in sand. No reaction hangs the pile from the lowest support.",
  },
  wedgeSpread: {
    ...FACTOR,
    label: 'Wedge spread',
    symbol: 'α/φ',
    bounds: { min: 0.1, max: 1 },
    default: 1 / 3,
    advanced: false,
    applies: when((wall) => wall.toeMethod === 'Wang-Reese'),
    help: "The passive wedge's angle in plan over φ: 1 in dense sand, 1/3 to 1/2 in loose.",
  },
  checkStages: {
    ...YES_NO,
    group: 'Supports',
    label: 'Check stages',
    default: undefined,
    whenBlank: 'Yes',
    applies: isSupported,
    help: 'Yes designs for each stage of digging; No for the finished wall alone, as where a support goes in from a slot.',
  },
  overExcavation: {
    group: 'Supports',
    label: 'Over-excavation',
    usual: { max: 11, hint: 'Check its unit: it is not in inches or mm.' },
    aliases: ['Overdig'],
    symbol: 'he',
    kind: 'number',
    dimension: 'length',
    bounds: { above: 0, max: 50 },
    words: { none: 0 },
    default: 2,
    applies: (wall) => isSupported(wall) && wall.checkStages !== 'No' && wall.stages.length === 0,
    help: 'How far below each support the cut is dug before that support goes in.',
  },
  excavationWidth: {
    ...PLAN_SIZE,
    label: 'Excavation width',
    symbol: 'B',
    help: 'Across the cut. It limits the depth of a failure in clay to 0.7·B, and a narrow cut draws more seepage.',
  },
  excavationLength: {
    ...PLAN_SIZE,
    label: 'Excavation length',
    symbol: 'L',
    advanced: true,
    help: 'Along the cut, for the bearing factor against heave.',
  },
  heaveNc: {
    ...FACTOR,
    label: 'Heave Nc',
    group: 'Safety',
    symbol: 'Nc',
    bounds: { min: 4, max: 9 },
    applies: inClay,
    whenBlank: 'by shape',
    help: "The bearing factor against heave, read from Bjerrum and Eide's chart.",
  },
  heaveSurcharge: {
    ...PRESSURE,
    label: 'Heave surcharge',
    group: 'Safety',
    symbol: 'q',
    words: { none: 0 },
    applies: inClay,
    whenBlank: 'uniform loads',
    help: 'The vertical pressure beside the cut that drives heave.',
  },
  testFactor: {
    ...FACTOR,
    label: 'Test factor',
    group: 'Supports',
    symbol: 'Ft',
    bounds: { min: 1, max: 3 },
    words: { none: 0 },
    default: TEST_FACTOR,
    applies: isTested,
    help: 'The test load of the top tieback over its design load; "none" for a tie that is not tested.',
  },
  testKp: {
    ...FACTOR,
    label: 'Test Kp',
    group: 'Supports',
    symbol: 'Kp',
    bounds: { min: 1, max: 20 },
    applies: isTested,
    whenBlank: "the layer's",
    help: "The passive coefficient behind the top tieback. Blank is each layer's Kp, or else the log-spiral value with wall friction φ/2.",
  },
  sptN: {
    ...FACTOR,
    label: 'SPT N',
    group: 'Supports',
    aliases: ['Blow count'],
    symbol: 'N',
    bounds: { min: 1, max: 200 },
    advanced: false,
    applies: isLoadedAxially,
    whenBlank: 'not checked',
    help: 'The uncorrected blow count of sand below the excavation, for the axial capacity of a concreted pile. Up to 50 counts.',
  },
  skinFriction: {
    ...PRESSURE,
    label: 'Skin friction',
    group: 'Supports',
    symbol: 'fs',
    applies: isLoadedAxially,
    whenBlank: 'from N or Su',
    help: 'Ultimate, on the pile below the excavation. A pile that is not concreted needs it to be checked.',
  },
  endBearing: {
    ...PRESSURE,
    label: 'End bearing',
    group: 'Supports',
    symbol: 'qt',
    applies: isLoadedAxially,
    whenBlank: 'from N or Su',
    help: 'Ultimate, on a circle as wide as the pile.',
  },
  deadLoad: {
    ...COMMON,
    label: 'Dead load',
    usual: { min: 200, hint: 'It is in lb or kN, not in kips.' },
    group: 'Pile',
    applies: undefined,
    symbol: 'W',
    kind: 'number',
    dimension: 'force',
    bounds: { min: 0, max: 1e7 },
    default: 0,
    advanced: true,
    help: 'The weight of pile, backfill, lagging and facing that one pile carries in its steel and passes to the ground. None is added for you.',
  },
};
