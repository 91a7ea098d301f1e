import { SECTIONS } from '../../engine/members/sections';
import type { TypedProperties } from '../../engine/members/sections/typed';
import { hasOwnSection, mayBeTwinChannel } from '../../engine/members/steel/candidates';
import {
  isLrfd,
  type PileWall,
  STEEL_LOAD_FACTOR,
  usesAisc360,
} from '../../engine/members/steel/pile-inputs';
import {
  PILE_CODES,
  type PileInputs,
  SECTION_FAMILIES,
  STEEL_MODULUS,
} from '../../engine/model/inputs/pile';
import type { Dimension } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import { type Fields, notForPy, type NumberField } from './field';

const isChosen = (wall: Wall) => !hasOwnSection(wall);
const hasPileCode = (wall: Wall) => wall.method !== 'p-y';
const usesInput = (key: keyof PileInputs) => (wall: Wall) =>
  hasPileCode(wall) && !idleCodeInputs(wall).includes(key);

const needsCode = (code: string) => (wall: Wall) => notForPy(wall) ?? `set Pile code to ${code}`;

/** The inputs that belong to other pile codes than the wall's. */
export function idleCodeInputs(wall: PileWall): (keyof PileInputs)[] {
  return [
    ...(usesAisc360(wall) ? (['allowableStress', 'steelSafetyFactor'] as const) : []),
    ...(isLrfd(wall) ? [] : (['steelLoadFactor'] as const)),
  ];
}

function property(label: string, symbol: string, dimension: Dimension, what: string): NumberField {
  return {
    label,
    aliases: [label === symbol ? `Section ${symbol}` : symbol].filter((alias) => alias.length > 1),
    symbol,
    group: 'Pile',
    advanced: true,
    kind: 'number',
    dimension,
    bounds: { above: 0, max: 1e7 },
    whenBlank: 'from section',
    help: `${what}, for a shape of your own or in place of the named section's.`,
  };
}

export const PILE_FIELDS: Fields<PileInputs> = {
  section: {
    label: 'Section',
    aliases: ['Pile section', 'Shape'],
    group: 'Pile',
    kind: 'text',
    suggestions: () =>
      SECTIONS.map(({ name }) => name).sort(new Intl.Collator('en', { numeric: true }).compare),
    whenBlank: 'lightest',
    help: 'The section to check, such as W14X90, HP310X79, 2C15X33.9 or Pipe16X0.5. Blank chooses the lightest that passes; a series such as W24, the lightest of that.',
  },
  sectionFamily: {
    label: 'Section family',
    aliases: ['Family'],
    group: 'Pile',
    kind: 'choice',
    choices: SECTION_FAMILIES,
    spellings: {
      'HP and W': ['W and HP', 'HP or W', 'W or HP'],
      Pipe: ['pipes'],
      'Twin channel': ['twin channels', 'double channel', 'double channels', 'channels'],
      Any: ['all'],
    },
    whenBlank: 'HP and W',
    applies: isChosen,
    help: 'The shapes to choose from. Blank is HP and W, or all of the stock sections.',
  },
  maxSectionDepth: {
    label: 'Max section depth',
    aliases: ['Maximum section depth'],
    symbol: 'dmax',
    group: 'Pile',
    advanced: true,
    kind: 'number',
    dimension: 'size',
    bounds: { min: 3, max: 144 },
    whenBlank: 'any',
    applies: isChosen,
    help: 'The deepest section to choose, by its true depth in inches or mm: a W14X120 is 14.5 in deep.',
  },
  channelGap: {
    label: 'Channel gap',
    group: 'Pile',
    kind: 'number',
    dimension: 'size',
    bounds: { min: 0.25, max: 24 },
    whenBlank: 'none',
    applies: mayBeTwinChannel,
    help: 'The clear gap between the webs of twin channels, for their fit in the hole. It adds nothing to their strength or width.',
  },
  stockSections: {
    label: 'Stock sections',
    aliases: ['Stock'],
    group: 'Pile',
    advanced: true,
    kind: 'text',
    whenBlank: 'catalogue',
    applies: isChosen,
    help: 'The only sections to choose from, split by commas. SHORING.STOCK writes the list from a table, with shapes of your own.',
  },
  pileCode: {
    label: 'Pile code',
    aliases: ['Steel code'],
    group: 'Pile',
    kind: 'choice',
    choices: PILE_CODES,
    spellings: {
      'AISC ASD': ['ASD', 'AISC', 'AISC 360', 'AISC 360 ASD'],
      'AISC LRFD': ['LRFD', 'AISC 360 LRFD'],
      'AISC 9th': ['9th', '9th edition', 'AISC 9th edition', 'ASD 9', 'ASD 89'],
      'Allowable Sx': ['Sx', 'Caltrans'],
      'Allowable Zx': ['Zx', 'PDH'],
    },
    whenBlank: 'by method',
    applies: hasPileCode,
    remedy: notForPy,
    help: 'How the steel is checked. Blank is AISC 360 ASD; AISC 9th with an Allowable stress; Allowable Zx for Method PDH. Allowable Sx is the Caltrans check.',
  },
  yieldStress: {
    label: 'Yield stress',
    aliases: ['Fy', 'Pile yield stress'],
    symbol: 'Fy',
    group: 'Pile',
    kind: 'number',
    dimension: 'stress',
    bounds: { min: 20_000, max: 120_000 },
    usual: { max: 70_000, hint: 'Check the grade of the steel.' },
    whenBlank: '36 ksi',
    help: 'Of the pile, in psi or MPa. Blank is 36 ksi (248 MPa), or 50 ksi (345 MPa) for Method p-y.',
  },
  allowableStress: {
    label: 'Allowable stress',
    aliases: ['Pile allowable stress'],
    symbol: 'Fb',
    group: 'Pile',
    advanced: true,
    kind: 'number',
    dimension: 'stress',
    bounds: { min: 5000, max: 120_000 },
    whenBlank: 'by code',
    applies: usesInput('allowableStress'),
    remedy: needsCode('AISC 9th, Allowable Sx or Allowable Zx'),
    help: 'In bending. Blank is 0.6·Fy on Sx (22 ksi for 36 ksi steel) and Fy/1.5 on Zx.',
  },
  steelSafetyFactor: {
    label: 'Steel safety factor',
    aliases: ['Sf'],
    symbol: 'Sf',
    group: 'Pile',
    advanced: true,
    kind: 'number',
    dimension: 'none',
    bounds: { min: 1, max: 5 },
    whenBlank: 'by code',
    applies: usesInput('steelSafetyFactor'),
    remedy: needsCode('AISC 9th, Allowable Sx or Allowable Zx'),
    help: 'Sets the allowable bending stress to Fy over this factor. It adds nothing to the embedment.',
  },
  steelLoadFactor: {
    label: 'LRFD load factor',
    aliases: ['Steel load factor'],
    symbol: 'LF',
    group: 'Pile',
    advanced: true,
    kind: 'number',
    dimension: 'none',
    bounds: { min: 1, max: 3 },
    default: STEEL_LOAD_FACTOR,
    applies: usesInput('steelLoadFactor'),
    remedy: needsCode('AISC LRFD'),
    help: 'Multiplies every force on the steel under AISC LRFD.',
  },
  unbracedLength: {
    label: 'Unbraced length',
    aliases: ['Lb'],
    symbol: 'Lb',
    group: 'Pile',
    advanced: true,
    kind: 'number',
    dimension: 'length',
    bounds: { above: 0, max: 300 },
    words: { braced: 0 },
    whenBlank: 'longest span',
    applies: hasPileCode,
    remedy: (wall) => (wall.unbracedLength! > wall.height ? notForPy(wall) : undefined),
    help: 'Between points that hold the pile from twisting or moving along the wall. "braced" relies on the lagging to do so throughout.',
  },
  deflectionLimit: {
    label: 'Deflection limit',
    aliases: ['Allowable deflection'],
    symbol: 'Δa',
    group: 'Pile',
    kind: 'number',
    dimension: 'size',
    bounds: { min: 0.01, max: 120 },
    usual: { min: 0.2, max: 12, hint: 'It is in inches or mm.' },
    whenBlank: 'none unless p-y',
    help: 'The most that the pile may deflect, in inches or mm. Blank sets no limit but one that the method has.',
  },
  steelModulus: {
    label: 'Steel modulus',
    aliases: ['E', 'Elastic modulus'],
    symbol: 'E',
    group: 'Pile',
    advanced: true,
    kind: 'number',
    dimension: 'stress',
    bounds: { min: 20e6, max: 35e6 },
    default: STEEL_MODULUS,
    help: 'Modulus of elasticity of the pile, in psi or MPa.',
  },
  sectionDepth: property('Section depth', 'd', 'size', 'Overall depth'),
  flangeWidth: property('Flange width', 'bf', 'size', 'Flange width in inches or mm'),
  flangeThickness: property('Flange thickness', 'tf', 'size', 'Flange thickness'),
  webThickness: property('Web thickness', 'tw', 'size', 'Web thickness'),
  sectionArea: property('Section area', 'A', 'sectionArea', 'Area of steel'),
  sectionIx: property('Ix', 'Ix', 'inertia', 'Moment of inertia about the strong axis'),
  sectionSx: property('Sx', 'Sx', 'sectionModulus', 'Elastic section modulus'),
  sectionZx: property('Zx', 'Zx', 'sectionModulus', 'Plastic section modulus'),
  sectionIy: property('Iy', 'Iy', 'inertia', 'Moment of inertia about the weak axis'),
  sectionJ: property('Torsion constant', 'J', 'inertia', 'St Venant torsion constant'),
  sectionWeight: property('Section weight', 'W', 'massPerLength', 'Weight per length'),
};

/** A row of a user's table of sections. */
export type StockRow = { name: string } & TypedProperties;

function column(label: string, field: NumberField, ...aliases: string[]): NumberField {
  return { ...field, label, aliases: [field.label, ...(field.aliases ?? []), ...aliases] };
}

export const STOCK_FIELDS: Fields<StockRow> = {
  name: {
    label: 'Section',
    aliases: ['Name', 'Shape'],
    kind: 'text',
    required: true,
    help: 'A catalogue name, or your own with d, bf, tf and tw.',
  },
  d: column('d', PILE_FIELDS.sectionDepth, 'Depth'),
  bf: column('bf', PILE_FIELDS.flangeWidth),
  tf: column('tf', PILE_FIELDS.flangeThickness),
  tw: column('tw', PILE_FIELDS.webThickness),
  A: column('A', PILE_FIELDS.sectionArea, 'Area'),
  Ix: column('Ix', PILE_FIELDS.sectionIx),
  Sx: column('Sx', PILE_FIELDS.sectionSx),
  Zx: column('Zx', PILE_FIELDS.sectionZx),
  Iy: column('Iy', PILE_FIELDS.sectionIy),
  J: column('J', PILE_FIELDS.sectionJ),
  weight: column('Weight', PILE_FIELDS.sectionWeight, 'W'),
};
