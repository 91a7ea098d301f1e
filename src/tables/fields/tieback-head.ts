import { JACK_LENGTH } from '../../engine/members/supports/load-test';
import { TENDON_SUGGESTIONS } from '../../engine/members/supports/tendon';
import { CONNECTIONS, type TiebackHeadInputs } from '../../engine/model/inputs/tieback-head';
import { movesOnSprings, type Wall } from '../../engine/model/wall';
import type { Fields } from './field';

export const hasTiebacks = (wall: Wall) => wall.supports.some(({ type }) => type === 'Tieback');
export const hasConnection = (wall: Wall) => hasTiebacks(wall) && wall.connection !== undefined;
const namesTendon = (wall: Wall) =>
  hasTiebacks(wall) && [wall, ...wall.supports].some(({ tendon }) => tendon !== undefined);

const group = 'Supports';
const PART = {
  group,
  kind: 'number',
  dimension: 'size',
  advanced: true,
  applies: hasConnection,
  remedy: (wall: Wall) => (hasTiebacks(wall) ? 'choose a Connection' : undefined),
} as const;

export const TENDON = {
  label: 'Tendon',
  kind: 'text',
  suggestions: () => TENDON_SUGGESTIONS,
} as const;

export const TIEBACK_HEAD_FIELDS: Fields<TiebackHeadInputs> = {
  tendon: {
    ...TENDON,
    group,
    applies: hasTiebacks,
    whenBlank: 'no schedule',
    help: 'Strand or Bar to have one chosen, or one to check, such as "4 x 0.6 in strand" or "36 mm bar". It adds the test and lock-off loads and the limits on elongation.',
  },
  lockOffFactor: {
    label: 'Lock-off factor',
    symbol: 'Fl/F',
    group,
    kind: 'number',
    dimension: 'none',
    bounds: { min: 0.5, max: 1 },
    default: 1,
    applies: (wall) =>
      namesTendon(wall) ||
      (movesOnSprings(wall) && wall.supports.some(({ type }) => type === 'Tieback')),
    help: 'The lock-off load over the design load. GEC 4 uses 0.75 to 1; less lets the wall move more.',
  },
  jackLength: {
    label: 'Jack length',
    symbol: 'Lj',
    group,
    kind: 'number',
    dimension: 'length',
    bounds: { min: 0.1, max: 15 },
    default: JACK_LENGTH,
    applies: namesTendon,
    help: 'Of tendon between the anchorage and the grips of the jack, which stretches in a test too.',
  },
  connection: {
    label: 'Connection',
    aliases: ['Tieback connection'],
    group,
    kind: 'choice',
    choices: CONNECTIONS,
    spellings: {
      Wale: ['waler'],
      'Through pile': ['pocket', 'cut flange'],
      'Beside pile': ['eccentric'],
    },
    applies: hasTiebacks,
    whenBlank: 'not designed',
    help: 'Where the head of a tieback bears: on a double-channel wale, in a pocket cut through the pile, or beside the flange. Its plates, webs and welds are then designed.',
  },
  headGap: {
    ...PART,
    label: 'Head gap',
    symbol: 'g',
    bounds: { min: 2, max: 16 },
    default: 6,
    advanced: false,
    help: 'The clear width that the tendon passes through: between the two channels, or of the pocket.',
  },
  plateThickness: {
    ...PART,
    label: 'Bearing plate thickness',
    symbol: 't',
    bounds: { min: 0.25, max: 8 },
    whenBlank: 'as required',
    help: 'Of the plate under the head of a tieback, to be checked.',
  },
  stiffenerThickness: {
    ...PART,
    label: 'Stiffener thickness',
    symbol: 'ts',
    bounds: { min: 0.125, max: 4 },
    words: { none: 0 },
    whenBlank: 'as required',
    help: 'Of the stiffeners that a web needs, or the side plates of a pocket. "none" checks the bare webs.',
  },
  weldSize: {
    ...PART,
    label: 'Weld size',
    symbol: 'w',
    bounds: { min: 0.125, max: 1 },
    whenBlank: 'as required',
    help: "The leg of the connection's E70 fillet welds, to be checked.",
  },
};
