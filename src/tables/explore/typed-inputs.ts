/** Inputs typed for one pile, which would defeat a search over many. */
import type { Choices } from '../../engine/explore/layouts';
import { hasOwnSection } from '../../engine/members/steel/pile';
import { formatQuantity } from '../../engine/model/units';
import type { Wall, WallInputs } from '../../engine/model/wall';
import { FIELDS } from '../fields';
import { dimensionOf, type Field } from '../fields/field';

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

function listed(wall: Wall, keys: readonly InputKey[]): string {
  const describe = (key: InputKey) => {
    const [field, value] = [FIELDS.inputs[key] as Field, wall[key]];
    const isQuantity = field.kind === 'number' && typeof value === 'number';
    return `${field.label} ${isQuantity ? formatQuantity(value, dimensionOf(field, wall), wall.units) : value}`;
  };
  return keys.map(describe).join(', ');
}

/** The wall to search, the inputs taken out of it, and notes that say so. */
export function freeTypedInputs(wall: Wall, choices: Choices, keep: boolean) {
  const given = (keys: readonly InputKey[]) => keys.filter((key) => wall[key] !== undefined);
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
  const notes: string[] = [];
  if (setAside.length > 0) {
    const width = setAside.includes('pileWidth')
      ? ' Each pile is as wide as its flange, or as its hole where concrete fills it.'
      : '';
    notes.push(
      `Set aside for the search: ${listed(wall, setAside)}.${width} Keep typed holds them instead.`,
    );
  }
  if (held.length > 0) notes.push(`Held as typed for every wall: ${listed(wall, held)}.`);
  return { free, setAside, notes };
}
