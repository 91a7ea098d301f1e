/** Says which typed inputs a search sets aside, and which it holds. */
import type { Choices } from '../../engine/explore/layouts';
import { freeWall, type InputKey } from '../../engine/explore/set-aside';
import { formatQuantity } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import { FIELDS } from '../fields';
import { dimensionOf, type Field } from '../fields/field';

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
  const { free, setAside, held } = freeWall(wall, choices, keep);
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
