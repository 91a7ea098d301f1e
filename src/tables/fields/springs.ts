import {
  DENSITIES,
  type SpringInputs,
  type SpringLayer,
  type SupportStressing,
} from '../../engine/model/inputs/springs';
import { traitsOf } from '../../engine/model/methods';
import { movesOnSprings, type Layer, type Support, type Wall } from '../../engine/model/wall';
import type { Fields } from './field';

const group = 'Movement';
const hasBuilding = (wall: Wall) => movesOnSprings(wall) && wall.buildingDistance !== undefined;
const useSprings = () => 'set Movement to Springs';

const PLACE = {
  group,
  kind: 'number',
  dimension: 'length',
  bounds: { above: 0, max: 5000 },
  usual: { max: 500, hint: 'Check its unit: it is not in inches or mm.' },
} as const;

const BUILDING_SIZE = {
  ...PLACE,
  bounds: { min: 1, max: 5000 },
  applies: hasBuilding,
  remedy: (wall: Wall) =>
    wall.buildingDistance === undefined ? 'give the Building distance' : undefined,
} as const;

export const SPRING_FIELDS: Fields<SpringInputs> = {
  movement: {
    group,
    label: 'Movement',
    aliases: ['Deflection method'],
    kind: 'choice',
    choices: ['Method', 'Springs'],
    advanced: true,
    applies: (wall) => traitsOf(wall).sizing !== 'springs' || wall.movement === 'Springs',
    whenBlank: 'by method',
    help: 'Springs takes the deflection, its check and the settlement from staged soil springs; the forces stay those of the Method. A Building or Track distance turns it on.',
  },
  buildingDistance: {
    ...PLACE,
    label: 'Building distance',
    symbol: 'xb',
    words: { adjacent: 0 },
    advanced: true,
    applies: (wall) => wall.movement !== 'Method' || movesOnSprings(wall),
    remedy: useSprings,
    whenBlank: 'no building',
    help: 'From the wall to the near side of a building, for its settlement and damage; or "adjacent". It adds no load.',
  },
  buildingWidth: {
    ...BUILDING_SIZE,
    label: 'Building width',
    symbol: 'Bb',
    whenBlank: '2H',
    help: 'From its near side to its far side, square to the wall.',
  },
  buildingHeight: {
    ...BUILDING_SIZE,
    label: 'Building height',
    symbol: 'Hb',
    whenBlank: '30 ft (9.1 m)',
    help: 'From its footings to its eaves.',
  },
  trackDistance: {
    ...PLACE,
    label: 'Track distance',
    symbol: 'xt',
    advanced: true,
    applies: (wall) => wall.movement !== 'Method' || movesOnSprings(wall),
    remedy: useSprings,
    whenBlank: 'Railroad load',
    help: 'From the wall to the centre of a track, for its settlement and shift. It adds no load.',
  },
};

/** A column that estimates the spring modulus has no effect beside one that is read before it. */
const unless =
  (...before: (keyof SpringLayer)[]) =>
  (wall: Wall, layer: Layer) =>
    movesOnSprings(wall) && before.every((key) => layer[key] === undefined);

export const SPRING_LAYER_FIELDS: Fields<SpringLayer, Layer> = {
  k0: {
    label: 'K0',
    aliases: ['Ko'],
    symbol: 'K0',
    kind: 'number',
    dimension: 'none',
    bounds: { above: 0, max: 5 },
    usual: { min: 0.25, max: 2.5, hint: 'Check that it is the coefficient at rest.' },
    applies: movesOnSprings,
    remedy: (wall) =>
      wall.activeTheory === 'At rest' ? 'type it as the Ka of the layer' : undefined,
    whenBlank: 'from φ',
    help: 'The coefficient at rest, from which the springs start.',
  },
  springModulus: {
    label: 'Spring modulus',

    symbol: 'ks',
    kind: 'number',
    dimension: 'subgradeModulus',
    bounds: { min: 0.1, max: 1e5 },
    usual: { min: 1, max: 2000, hint: 'It is in pci or MN/m³, not in pcf or kN/m³.' },
    applies: movesOnSprings,
    whenBlank: 'estimated',
    help: 'Pressure for each unit of movement, the same all through the layer. Blank is from the Soil modulus, the Relative density or N, or else from Phi and Cohesion.',
  },
  soilModulus: {
    label: 'Soil modulus',
    aliases: ['Constrained modulus', 'Eoed'],
    symbol: 'Es',
    advanced: true,
    kind: 'number',
    dimension: 'stress',
    bounds: { min: 20, max: 1e6 },
    usual: { min: 100, max: 50_000, hint: 'It is in psi or MPa.' },
    applies: unless('springModulus'),
    help: "The constrained modulus, which gives the spring modulus by Schmitt's rule. Young's modulus errs toward more movement.",
  },
  relativeDensity: {
    label: 'Relative density',
    advanced: true,
    kind: 'choice',
    choices: DENSITIES,
    spellings: { Medium: ['medium dense'], Dense: ['very dense'] },
    applies: unless('springModulus', 'soilModulus'),
    help: 'Of a sand, which gives the spring modulus by CUR 166.',
  },
  blowCount: {
    label: 'SPT N',
    aliases: ['N60', 'Blow count'],
    symbol: 'N60',
    advanced: true,
    kind: 'number',
    dimension: 'none',
    bounds: { above: 0, max: 200 },
    applies: unless('springModulus', 'soilModulus', 'relativeDensity'),
    help: 'The blow count of this layer, which places it among the classes of CUR 166 for its spring modulus.',
  },
};

export const STRESSING_FIELDS: Fields<SupportStressing, Support> = {
  stiffness: {
    label: 'Stiffness',
    aliases: ['Axial stiffness'],
    symbol: 'ka',
    kind: 'number',
    dimension: 'stiffness',
    bounds: { min: 1, max: 1e10 },
    usual: { min: 3000, hint: 'It is in lb/in or kN/m, not in kip/in or kN/mm.' },
    applies: movesOnSprings,
    whenBlank: 'from its member',
    help: 'E·A/L along one support. L is to the middle of the bond, or half of a strut.',
  },
  lockOff: {
    label: 'Lock-off',
    aliases: ['Lock-off load', 'Preload', 'Prestress'],
    symbol: 'P',
    kind: 'number',
    dimension: 'force',
    bounds: { above: 0, max: 1e7 },
    usual: { min: 1000, hint: 'It is in lb or kN, not in kips.' },
    words: { none: 0 },
    applies: movesOnSprings,
    remedy: () => 'set Method or Movement to Springs',
    whenBlank: 'by type',
    help: 'The load left in one support when it is stressed; or "none". Blank is none for a strut or raker. For a tieback it is the Lock-off factor times its load by apparent pressure, or by the Method that designs it.',
  },
};
