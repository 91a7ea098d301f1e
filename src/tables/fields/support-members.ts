import { CHANNELS } from '../../engine/members/sections/channels';
import { DOUBLE_CHANNEL, pairName } from '../../engine/members/supports/double-channel';
import { SUPPORT_YIELD } from '../../engine/members/supports/steel';
import { BOND_SAFETY } from '../../engine/members/supports/tieback';
import { readTimber, TIMBER_STRESSES } from '../../engine/members/supports/timber';
import {
  type SupportInputs,
  type SupportMember,
  UNBONDED_RULES,
} from '../../engine/model/inputs/supports';
import type { Support, Wall } from '../../engine/model/wall';
import type { Fields } from './field';
import { hasConnection, hasTiebacks, TENDON, TIEBACK_HEAD_FIELDS } from './tieback-head';

const isTieback = (_: Wall, row: Support) => row.type === 'Tieback';
const isBrace = (_: Wall, row: Support) => row.type !== 'Tieback';
const hasSupports = (wall: Wall) => wall.supports.length > 0;
const hasRakers = (wall: Wall) => wall.supports.some(({ type }) => type === 'Raker');
const hasTimber = (wall: Wall) => wall.supports.some(({ section }) => readTimber(section ?? ''));
const hasWales = (wall: Wall) =>
  hasSupports(wall) && (wall.supportSpacing !== undefined || wall.supportOffset > 0);

const LENGTH = { kind: 'number', dimension: 'length', bounds: { min: 0.1, max: 500 } } as const;

const BOND_STRESS = {
  label: 'Bond stress',
  aliases: ['Bond capacity'],
  symbol: 'τ',
  kind: 'number',
  dimension: 'pressure',
  bounds: { min: 1, max: 2e5 },
  usual: { min: 300, hint: 'It is in psf or kPa, not psi or MPa.' },
} as const;

export const SUPPORT_MEMBER_FIELDS: Fields<SupportMember, Support> = {
  unbondedLength: {
    ...LENGTH,
    label: 'Unbonded length',
    usual: { max: 150, hint: 'Check its unit: it is not in inches or mm.' },
    aliases: ['Free length'],
    symbol: 'Lu',
    applies: isTieback,
    whenBlank: 'as required',
    help: 'The unbonded length you will build, to be checked.',
  },
  bondLength: {
    ...LENGTH,
    label: 'Bond length',
    usual: { max: 100, hint: 'Check its unit: it is not in inches or mm.' },
    aliases: ['Bonded length'],
    symbol: 'Lb',
    applies: isTieback,
    whenBlank: 'as required',
    help: 'The bond length you will build, to be checked.',
  },
  section: {
    label: 'Section',
    aliases: ['Member'],
    kind: 'text',
    applies: isBrace,
    whenBlank: 'lightest steel',
    help: 'Of a strut or raker: a steel shape or pipe, or the actual size of a timber, such as 12x12 or 300x300 mm.',
  },
  length: {
    ...LENGTH,
    label: 'Length',
    symbol: 'L',
    applies: isBrace,
    remedy: () => "give the tieback's Unbonded length and Bond length",
    whenBlank: 'raker to pad',
    help: 'Of a strut or raker, unbraced about both axes. A strut with none is not checked.',
  },
  bondStress: {
    ...BOND_STRESS,
    advanced: true,
    applies: isTieback,
    whenBlank: "the wall's",
    help: "The ultimate bond stress of this row, where it differs from the wall's.",
  },
  tendon: {
    ...TENDON,
    advanced: true,
    applies: isTieback,
    whenBlank: "the wall's",
    help: "The tendon of this row, where it differs from the wall's.",
  },
  tendonStrength: {
    label: 'Tendon strength',
    symbol: 'Fpu',
    kind: 'number',
    dimension: 'force',
    bounds: { above: 0, max: 1e7 },
    usual: { min: 5000, hint: 'It is in lb or kN, not kips.' },
    advanced: true,
    applies: isTieback,
    whenBlank: 'as required',
    help: 'The specified minimum tensile strength of the tendon. The design load may be 60% of it.',
  },
};

const group = 'Supports';
const TIEBACK = { group, kind: 'number', applies: hasTiebacks } as const;
const RAKER = { group, kind: 'number', applies: hasRakers } as const;
const TIMBER_SIZE = { ...RAKER, dimension: 'size', bounds: { min: 1, max: 48 } } as const;
const TIMBER_STRESS = {
  ...RAKER,
  dimension: 'stress',
  bounds: { min: 10, max: 10_000 },
  advanced: true,
} as const;

export const SUPPORT_FIELDS: Fields<SupportInputs> = {
  bondStress: {
    ...BOND_STRESS,
    ...TIEBACK,
    whenBlank: 'not checked',
    help: 'The ultimate bond between grout and ground, from the soils report.',
  },
  bondDiameter: {
    ...TIEBACK,
    label: 'Bond diameter',
    aliases: ['Tieback diameter'],
    symbol: 'db',
    dimension: 'size',
    bounds: { min: 2, max: 60 },
    whenBlank: 'not checked',
    help: 'Of the hole along the bond length, in inches or mm.',
  },
  loadTransfer: {
    ...TIEBACK,
    label: 'Load transfer',
    symbol: 'Qu',
    dimension: 'lineLoad',
    bounds: { min: 10, max: 5e5 },
    usual: { min: 500, hint: 'It is in lb/ft or kN/m.' },
    advanced: true,
    whenBlank: 'π·db·τ',
    help: 'The ultimate load that a unit length of bond carries, in place of Bond stress and Bond diameter.',
  },
  bondFactor: {
    ...TIEBACK,
    label: 'Bond factor',
    symbol: 'FS',
    dimension: 'none',
    bounds: { min: 1, max: 5 },
    default: BOND_SAFETY,
    help: 'The factor of safety on bond. GEC 4 uses 2 in soil and 3 in rock; use 1 with an allowable bond stress.',
  },
  unbondedRule: {
    label: 'Unbonded rule',
    group,
    kind: 'choice',
    choices: UNBONDED_RULES,
    default: 'Strand',
    applies: hasTiebacks,
    help: 'Strand and Bar go H/5 or 1.5 m past the failure wedge, and are at least 4.5 m and 3 m long (GEC 4). Wedge only stops at the wedge (Caltrans Problem 10-3).',
  },
  ...TIEBACK_HEAD_FIELDS,
  supportSpacing: {
    ...LENGTH,
    label: 'Support spacing',
    aliases: ['Tieback spacing', 'Anchor spacing', 'Strut spacing'],
    symbol: 'Sh',
    group,
    usual: { max: 40, hint: 'Check its unit.' },
    applies: hasSupports,
    whenBlank: 'pile spacing',
    help: 'Along the wall. Where it differs from the pile spacing, a wale is designed.',
  },
  supportOffset: {
    label: 'Support offset',
    aliases: ['Tieback offset'],
    symbol: 'e',
    group,
    kind: 'number',
    dimension: 'length',
    bounds: { min: 0, max: 100 },
    default: 0,
    advanced: true,
    applies: hasSupports,
    help: 'Along the wall, from a support to the centre of the nearest pile. An off-centre support bears on a wale.',
  },
  supportYield: {
    label: 'Support yield',
    aliases: ['Support yield stress'],
    symbol: 'Fy',
    group,
    kind: 'number',
    dimension: 'stress',
    bounds: { min: 20_000, max: 100_000 },
    default: SUPPORT_YIELD,
    applies: (wall) =>
      hasWales(wall) || hasConnection(wall) || wall.supports.some((row) => isBrace(wall, row)),
    help: 'The yield stress of steel struts, rakers, wales and the plates of a connection. The default is that of A53 pipe.',
  },
  waleSection: {
    label: 'Wale section',
    aliases: ['Waler section'],
    group,
    kind: 'text',
    suggestions: () => [DOUBLE_CHANNEL, ...CHANNELS.map(pairName)],
    applies: (wall) => hasWales(wall) || (hasConnection(wall) && wall.connection === 'Beside pile'),
    whenBlank: 'lightest steel',
    help: 'A steel shape, set with its web in line with the support; a pair of channels, such as 2C12X30; or Double channel for the lightest pair.',
  },
  waleSpans: {
    label: 'Wale spans',
    group,
    kind: 'choice',
    choices: ['Simple', 'Continuous', 'Two piles'],
    whenBlank: 'the heavier',
    advanced: true,
    applies: hasWales,
    help: 'Simple takes w·L²/8. Continuous, over three or more spans, takes w·L²/10. Two piles is a short wale with one support. Blank is Simple, and also Two piles where a tieback lies between every two.',
  },
  padBearing: {
    ...RAKER,
    label: 'Pad bearing',
    aliases: ['Allowable bearing'],
    symbol: 'qa',
    dimension: 'pressure',
    bounds: { min: 1, max: 2e5 },
    usual: { min: 300, hint: 'It is in psf or kPa, not ksf.' },
    whenBlank: 'not checked',
    help: 'The allowable soil pressure under the inclined pad of a raker.',
  },
  padWidth: {
    ...RAKER,
    ...LENGTH,
    label: 'Pad width',
    symbol: 'B',
    usual: { max: 12, hint: 'It is in ft or m.' },
    whenBlank: 'not checked',
    help: 'Down the slope of the pad, along the corbel.',
  },
  padLength: {
    ...RAKER,
    ...LENGTH,
    label: 'Pad length',
    usual: { max: 30, hint: 'Check its unit: it is not in inches or mm.' },
    symbol: 'Lp',
    advanced: true,
    whenBlank: 'as required',
    help: 'Along the wall: the length of the planks.',
  },
  padNgq: {
    ...RAKER,
    label: 'Pad Ngq',
    aliases: ['Pad Nγq'],
    symbol: 'Nγq',
    dimension: 'none',
    bounds: { above: 0, max: 1000 },
    advanced: true,
    whenBlank: 'not used',
    help: "Read from NAVFAC's chart for an inclined footing. The allowable pressure is then at most γ·B·Nγq/4.",
  },
  padThickness: {
    ...TIMBER_SIZE,
    label: 'Pad thickness',
    symbol: 'tp',
    default: 6,
    help: 'The actual thickness of the planks.',
  },
  corbelSize: {
    ...TIMBER_SIZE,
    label: 'Corbel size',
    symbol: 'dc',
    default: 12,
    help: 'The actual side of the square timber between raker and planks.',
  },
  postFc: {
    ...TIMBER_STRESS,
    label: 'Post Fc',
    symbol: 'Fc',
    default: TIMBER_STRESSES.postFc,
    applies: hasTimber,
    help: 'Allowable compression along the grain of a timber raker or strut.',
  },
  postModulus: {
    ...TIMBER_STRESS,
    label: 'Post modulus',
    symbol: 'E',
    bounds: { min: 1e5, max: 5e6 },
    default: TIMBER_STRESSES.postModulus,
    applies: hasTimber,
    help: 'The modulus of elasticity of a timber raker or strut.',
  },
  padFb: {
    ...TIMBER_STRESS,
    label: 'Pad Fb',
    symbol: 'Fb',
    default: TIMBER_STRESSES.padFb,
    help: 'Allowable bending stress of the planks.',
  },
  padFv: {
    ...TIMBER_STRESS,
    label: 'Pad Fv',
    symbol: 'Fv',
    default: TIMBER_STRESSES.padFv,
    help: 'Allowable shear stress of the planks and the corbel.',
  },
  corbelFb: {
    ...TIMBER_STRESS,
    label: 'Corbel Fb',
    symbol: 'Fb',
    default: TIMBER_STRESSES.corbelFb,
    help: 'Allowable bending stress of the corbel.',
  },
  corbelCrushing: {
    ...TIMBER_STRESS,
    label: 'Corbel crushing',
    symbol: 'Fc⊥',
    default: TIMBER_STRESSES.corbelCrushing,
    help: 'Allowable compression across the grain of the corbel.',
  },
};
