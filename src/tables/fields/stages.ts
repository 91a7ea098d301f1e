import type { StageRow } from '../../engine/model/inputs/stages';
import type { Fields } from './field';

const UNCHANGED = { kind: 'number', whenBlank: 'as before' } as const;
const WATER = { ...UNCHANGED, dimension: 'length', bounds: { above: 0, max: 5000 } } as const;

export const STAGE_FIELDS: Fields<StageRow> = {
  excavation: {
    ...UNCHANGED,
    label: 'Excavation',
    symbol: 'h',
    dimension: 'length',
    bounds: { above: 0, max: 300 },
    help: 'Depth of the cut at the end of the stage, from the top of the wall.',
  },
  install: {
    label: 'Install',
    kind: 'text',
    help: 'The supports put in after any digging, by their numbers from the top, such as 1 or "2, 3".',
  },
  remove: {
    label: 'Remove',
    kind: 'text',
    help: 'The supports taken out, by their numbers from the top.',
  },
  waterBehind: {
    ...WATER,
    label: 'Water behind',
    symbol: 'zwb',
    words: { none: Infinity, dry: Infinity, surface: 0 },
    help: 'Depth of the water table behind the wall; or "surface" or "none".',
  },
  waterInFront: {
    ...WATER,
    label: 'Water in front',
    symbol: 'zwf',
    words: { none: Infinity, dry: Infinity, excavation: -1, surface: 0 },
    help: 'Depth of the water in front, from the top of the wall; or "excavation", "surface" or "none".',
  },
  surcharge: {
    ...UNCHANGED,
    label: 'Surcharge',
    symbol: 'q',
    dimension: 'pressure',
    bounds: { min: 0, max: 100_000 },
    words: { none: 0 },
    help: 'Uniform and vertical behind the wall, besides its loads; or "none". A blank after one that is given is tried both ways.',
  },
};
