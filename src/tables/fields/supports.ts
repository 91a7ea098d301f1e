import type { SupportGeometry } from '../../engine/model/wall';
import type { Fields } from './field';

export const SUPPORT_GEOMETRY_FIELDS: Fields<SupportGeometry> = {
  depth: {
    label: 'Depth',
    symbol: 'a',
    kind: 'number',
    dimension: 'length',
    bounds: { above: 0, max: 300 },
    words: { top: 0 },
    required: true,
    help: 'Below the top of the wall; or "top".',
  },
  type: {
    label: 'Type',
    aliases: ['Support type'],
    kind: 'choice',
    choices: ['Tieback', 'Strut', 'Raker'],
    spellings: { Tieback: ['anchor', 'tie', 'ground anchor'], Strut: ['brace'] },
    default: 'Tieback',
    help: 'A tieback pulls from behind; a strut or a raker pushes from in front.',
  },
  angle: {
    label: 'Angle',
    aliases: ['Inclination'],
    symbol: 'μ',
    kind: 'number',
    dimension: 'angle',
    bounds: { min: 0, max: 75 },
    usual: { min: 2, max: 50, hint: 'It is in degrees, from the horizontal.' },
    default: 0,
    help: 'Down from the horizontal.',
  },
};
