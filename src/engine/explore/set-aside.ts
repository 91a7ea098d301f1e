/** Inputs typed for one pile, which would defeat a search over many. */
import { isMultiple } from '../model/multiples';
import { hasOwnSection } from '../members/steel/pile';
import type { Wall, WallInputs } from '../model/wall';
import type { Choices } from './layouts';

export type InputKey = keyof WallInputs;

const SECTION_KEYS: InputKey[] = [
  'section',
  'sectionDepth',
  'flangeWidth',
  'flangeThickness',
  'webThickness',
  'sectionArea',
  'sectionIx',
  'sectionSx',
  'sectionZx',
  'sectionIy',
  'sectionJ',
  'sectionWeight',
];

/** They suit some walls of a search better than others, but are not what it chooses. */
const HELD_KEYS: InputKey[] = [
  'activeWidth',
  'surchargeWidth',
  'laggingThickness',
  'supportSpacing',
  'unbracedLength',
];

/** The wall to search, the inputs taken out of it, and those that every wall will have as typed. */
export function freeWall(wall: Wall, choices: Choices, keep: boolean) {
  // A width such as 2D follows each pile, so it defeats nothing.
  const given = (keys: readonly InputKey[]) =>
    keys.filter((key) => wall[key] !== undefined && !isMultiple(wall, key));
  const changesKind = choices.laggings?.some((kind) => kind !== wall.lagging);
  const defeating = given([
    ...(hasOwnSection(wall) ? SECTION_KEYS : []),
    'pileWidth',
    'passiveWidth',
    'embedment',
    ...(choices.spacings ? (['laggingSpan'] as const) : []),
    ...(changesKind ? (['laggingThickness'] as const) : []),
  ]);
  const setAside = keep ? [] : defeating;
  const held = given([...new Set([...defeating, ...HELD_KEYS])]).filter(
    (key) => !setAside.includes(key),
  );
  const free: Wall = { ...wall, ...Object.fromEntries(setAside.map((key) => [key, undefined])) };
  return { free, setAside, held };
}
