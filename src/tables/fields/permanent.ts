import { mayBeComposite } from '../../engine/design/widths/encasement';
import { PANEL_BARS } from '../../engine/model/inputs/lagging';
import { FACINGS, type PermanentInputs } from '../../engine/model/inputs/permanent';
import type { Wall } from '../../engine/model/wall';
import type { Fields } from './field';
import { LONGEST_STUD } from '../../engine/members/facing/studs';

const group = 'Facing';
const OF_FACING = {
  group,
  applies: (wall: Wall) => wall.facing !== 'None',
  remedy: () => 'choose a Facing',
} as const;
const SIZE = { ...OF_FACING, kind: 'number', dimension: 'size' } as const;
const CONCRETE = { kind: 'number', dimension: 'stress', symbol: 'f′c' } as const;

export const PERMANENT_FIELDS: Fields<PermanentInputs> = {
  corrosionAllowance: {
    label: 'Corrosion allowance',
    aliases: ['Sacrificial thickness', 'Corrosion loss'],
    symbol: 'c',
    group: 'Pile',
    kind: 'number',
    dimension: 'size',
    bounds: { above: 0, max: 0.5 },
    advanced: true,
    whenBlank: 'none',
    help: 'The thickness lost from each face of the pile over its life, such as 0.05 in (1.2 mm) in 100 years of natural soil. The pile is designed on what is left.',
  },
  compositeFc: {
    ...CONCRETE,
    label: 'Composite fc',
    group: 'Pile',
    bounds: { min: 2000, max: 10_000 },
    advanced: true,
    applies: mayBeComposite,
    whenBlank: 'steel alone',
    help: 'The strength of structural concrete that fills the hole up to the excavation. The buried pile then bends as a composite section.',
  },
  facing: {
    label: 'Facing',
    group: 'Lagging',
    kind: 'choice',
    choices: FACINGS,
    spellings: { 'On piles': ['cast in place', 'CIP', 'concrete'] },
    default: 'None',
    advanced: true,
    help: 'A cast-in-place facing on studs, which carries the whole pressure. Its weight hangs on the piles, or stands on a footing of its own.',
  },
  facingThickness: {
    ...SIZE,
    label: 'Facing thickness',
    symbol: 'tf',
    bounds: { min: 6, max: 36 },
    default: 10,
    help: 'In front of the flange. GEC 4 has 8 to 12 in (200 to 300 mm) as usual.',
  },
  facingFc: {
    ...OF_FACING,
    ...CONCRETE,
    label: 'Facing fc',
    bounds: { min: 2500, max: 10_000 },
    default: 4000,
    help: "The specified strength of the facing's concrete.",
  },
  facingCover: {
    ...SIZE,
    label: 'Facing cover',
    symbol: 'cc',
    bounds: { min: 1.5, max: 4 },
    default: 2,
    advanced: true,
    help: 'Clear cover to the horizontal bars, in each face.',
  },
  facingBar: {
    ...OF_FACING,
    label: 'Facing bar',
    kind: 'choice',
    choices: PANEL_BARS,
    default: '#5',
    help: 'The horizontal Grade 60 bars, which are the same in each face.',
  },
  facingBarSpacing: {
    ...SIZE,
    label: 'Facing bar spacing',
    symbol: 's',
    bounds: { min: 2, max: 36 },
    advanced: true,
    whenBlank: 'as required',
    help: 'Of the horizontal bars, to be checked.',
  },
  studDiameter: {
    ...SIZE,
    label: 'Stud diameter',
    symbol: 'ds',
    bounds: { min: 0.5, max: 0.875 },
    default: 0.75,
    help: 'Of the headed studs, which are welded to the front flange in pairs.',
  },
  studLength: {
    ...SIZE,
    label: 'Stud length',
    symbol: 'ls',
    bounds: { min: 2, max: LONGEST_STUD },
    default: 6,
    help: 'After welding, with the head.',
  },
  studSpacing: {
    ...SIZE,
    label: 'Stud spacing',
    symbol: 'sv',
    bounds: { min: 2, max: 48 },
    whenBlank: 'as required',
    help: 'Down the pile, from pair to pair, to be checked.',
  },
};
