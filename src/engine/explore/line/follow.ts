/** The typed wall as it stands at one pile of a line, where the height and the top differ. */
import { followMultiples, isMultiple } from '../../model/multiples';
import { methodsFor } from '../../model/methods';
import type { Layer, Load, Support, Wall } from '../../model/wall';
import { heightOf, type Station } from './profile';

export const DATUMS = ['Top', 'Excavation', 'Elevation'] as const;
export type Datum = (typeof DATUMS)[number];

/** What each part of the typed wall keeps its distance from. */
export interface Following {
  layersFollow: Datum;
  waterFollows: Datum;
  /** Height keeps each support at the same fraction of the height. */
  supportsFollow: Datum | 'Height';
  /** A support nearer than this to the excavation is left out. */
  supportClearance: number;
  /** Of the top of the typed wall. */
  referenceElevation: number;
}

/** The first layer runs up as far as it must; a layer wholly above the top is left out. */
function shiftLayers(layers: readonly Layer[], shift: number): readonly Layer[] {
  let base = shift;
  for (const [i, layer] of layers.entries()) {
    if (i === layers.length - 1 || !layer.thickness) return layers.slice(i);
    base += layer.thickness;
    if (base > 1e-6) return [{ ...layer, thickness: base }, ...layers.slice(i + 1)];
  }
  return layers;
}

/** A pressure drawn down to the typed excavation goes on down to a deeper one. */
function extendLoad(load: Load, typedHeight: number, height: number): Load {
  const extend = (depth: number) =>
    depth >= typedHeight - 1e-6 ? depth + Math.max(0, height - typedHeight) : depth;
  if (isMultiple(load, load.type === 'Profile' ? 'from' : 'to')) return load;
  if (load.type === 'Envelope' && height !== typedHeight) {
    // It keeps its shape, and a taller wall's grows with the height.
    const share = height / typedHeight;
    return { ...load, from: load.from * share, value: load.value * Math.max(1, share) };
  }
  if (load.type === 'Profile') return { ...load, from: extend(load.from) };
  return load.type === 'Lateral' && load.to ? { ...load, to: extend(load.to) } : load;
}

/** The wall with these supports, by its own method if that takes so many. */
export function withSupports(wall: Wall, supports: readonly Support[]): Wall {
  const methods = methodsFor(supports.length);
  return { ...wall, supports, method: methods.includes(wall.method) ? wall.method : methods[0]! };
}

export function wallAt(typed: Wall, pile: Station, following: Following): Wall {
  const height = heightOf(pile);
  const shifts = {
    Top: 0,
    Excavation: height - typed.height,
    Elevation: pile.top - following.referenceElevation,
  };
  const { layersFollow, waterFollows, supportsFollow, supportClearance } = following;
  // Water in front that kept its depth would flood a deeper cut, and so hold the wall up.
  const frontShift = shifts[waterFollows === 'Top' ? 'Excavation' : waterFollows];
  // What is typed as a multiple of the height keeps to that, whatever the rest follows.
  const own = followMultiples({ ...typed, height });
  const supports = own.supports
    .map((support) => ({
      ...support,
      depth: isMultiple(support, 'depth')
        ? support.depth
        : supportsFollow === 'Height'
          ? (support.depth * height) / typed.height
          : support.depth + shifts[supportsFollow],
    }))
    .filter(
      ({ depth }) => depth >= 0 && depth < height && depth <= height - supportClearance + 1e-9,
    )
    .sort((a, b) => a.depth - b.depth);
  const wall = {
    ...own,
    layers: shiftLayers(typed.layers, shifts[layersFollow]),
    loads: own.loads.map((load) => extendLoad(load, typed.height, height)),
    waterBehind: isMultiple(own, 'waterBehind')
      ? own.waterBehind
      : Math.max(0, typed.waterBehind + shifts[waterFollows]),
    waterInFront:
      typed.waterInFront === undefined || typed.waterInFront < 0 || isMultiple(own, 'waterInFront')
        ? own.waterInFront
        : Math.max(0, typed.waterInFront + frontShift),
  };
  return withSupports(wall, supports);
}

/** A message about a pile's layers, with each layer under the number that it was typed with. */
export function renumberLayers(message: string, typed: Wall, wall: Wall): string {
  const missing = typed.layers.length - wall.layers.length;
  if (missing === 0) return message;
  return message.replace(/\b(layer) (\d+)/gi, (_, word, n) => `${word} ${Number(n) + missing}`);
}
