/** Turns layers given by top and bottom, in depth or in elevation, into thicknesses. */
import { InputError } from '../../engine/model/errors';
import { SLIVER } from '../../engine/model/inputs/levels';
import { formatQuantity } from '../../engine/model/units';
import type { Layer, Wall } from '../../engine/model/wall';

/** Feet by which two figures for one level may differ, for their rounding. */
export const AGREEMENT = 0.051;

export const NO_BOUNDARIES = {
  top: undefined,
  bottom: undefined,
  topElevation: undefined,
  bottomElevation: undefined,
};

const byDepth = (layer: Layer) => (layer.top ?? layer.bottom) !== undefined;
export const byElevation = (layer: Layer): boolean =>
  (layer.topElevation ?? layer.bottomElevation) !== undefined;

/** One statement of the depth of a boundary. */
interface Mark {
  depth: number;
  typed: number;
  label: string;
  row: number;
}

/** Boundary i is the top of layer i. */
function marksAt({ layers, topElevation: datum }: Wall, i: number): Mark[] {
  const mark = (label: string, row: number, typed?: number, isElevation = false): Mark[] => {
    if (typed === undefined || (isElevation && datum === undefined)) return [];
    return [{ depth: isElevation ? datum! - typed : typed, typed, label, row }];
  };
  const [above, below] = [layers[i - 1], layers[i]];
  return [
    ...mark('Bottom', i - 1, above?.bottom),
    ...mark('Top', i, below?.top),
    ...mark('Bottom elevation', i - 1, above?.bottomElevation, true),
    ...mark('Top elevation', i, below?.topElevation, true),
  ];
}

const faultOf = ({ label, row }: Pick<Mark, 'label' | 'row'>, reason: string) =>
  new InputError(`${label} of layer ${row + 1} ${reason}.`, { table: 'layers', label, row });

/** The depth of each boundary. The last, under the log, may be unknown. */
function boundariesOf(wall: Wall, warn?: (message: string) => void): (number | undefined)[] {
  const { layers, units, topElevation: datum } = wall;
  const show = (feet: number) => formatQuantity(feet, 'length', units);
  const depths: (number | undefined)[] = [];
  for (let i = 0; i <= layers.length; i++) {
    const [mark, ...others] = marksAt(wall, i);
    const rival = others.find(({ depth }) => Math.abs(depth - mark!.depth) > AGREEMENT);
    if (rival) {
      throw faultOf(
        rival,
        `is ${show(rival.typed)}, but ${mark!.label} of layer ${mark!.row + 1} is ${show(mark!.typed)}, ${show(Math.abs(rival.depth - mark!.depth))} from it. Layers must meet, and depths are from the top of the wall`,
      );
    }
    if (i === 0) {
      if (mark && mark.depth > AGREEMENT) {
        const fix =
          mark.label === 'Top' ? '; if it is an elevation, head the column Top elevation' : '';
        throw faultOf(
          mark,
          `is ${show(mark.typed)}, ${show(mark.depth)} below the top of the wall. Layers start at the top, so add the soil above it${fix}`,
        );
      }
      depths.push(mark?.depth ?? 0);
      continue;
    }
    const [top, { thickness }] = [depths[i - 1]!, layers[i - 1]!];
    let depth = mark?.depth ?? (thickness && top + thickness);
    if (depth === undefined && i < layers.length) {
      // An elevation of 0 arrives as a blank, but shows where the log passes from above 0 to below.
      const next = marksAt(wall, i + 1)[0];
      const label = layers.some(byDepth) ? 'Bottom' : 'Bottom elevation';
      if (label === 'Bottom' || !next || !(top < datum! && datum! < next.depth)) {
        const zero = label === 'Bottom' ? '' : ', or "zero" for an elevation of 0';
        throw faultOf({ label, row: i - 1 }, `is blank or 0; give it${zero}`);
      }
      warn?.(`Layer ${i} is taken to end at elevation 0. Write "zero" there if that is meant.`);
      depth = datum;
    }
    // Without a Top, the first layer starts as high as it must.
    if (i === 1 && depth! <= 0 && marksAt(wall, 0).length === 0) depths[0] = depth;
    else if (mark && mark.depth <= top) {
      throw faultOf(
        mark,
        `is ${show(mark.typed)}, which is not below the top of layer ${i}. List layers from the top down; Top and Bottom are depths, Top elevation and Bottom elevation are elevations`,
      );
    }
    if (mark && thickness && Math.abs(mark.depth - top - thickness) > 2 * AGREEMENT) {
      throw faultOf(
        { label: 'Thickness', row: i - 1 },
        `is ${show(thickness)}, but its top and bottom are ${show(mark.depth - top)} apart`,
      );
    }
    depths.push(depth);
  }
  return depths;
}

/** The layers, each with its thickness below the top of the wall. */
export function layersOfLog(wall: Wall, warn?: (message: string) => void): readonly Layer[] {
  const { layers, units, height } = wall;
  if (!layers.some(byDepth)) {
    if (!layers.some(byElevation)) return layers;
    if (wall.topElevation === undefined) throw needsDatum('The layers are');
  }
  const depths = boundariesOf(wall, warn);
  const show = (feet: number) => formatQuantity(feet, 'length', units);
  const [first, last] = [depths[0]!, depths.at(-1) ?? Infinity];
  if (last <= 0) {
    throw new InputError('Every layer is above the Top of wall elevation; check both.', {
      table: 'layers',
    });
  }
  if (first < -AGREEMENT && !wall.backSlope && wall.ground.length === 0) {
    warn?.(
      `The log starts ${show(-first)} above the top of the wall, and that soil is left out. If it stays behind the wall, give it as a slope or a load.`,
    );
  }
  if (last <= height) {
    warn?.(
      `The log ends ${show(last)} down, which leaves the embedment unexplored. Its last layer is taken to run on.`,
    );
  }
  return layers.map((layer, i) => {
    const bottom = depths[i + 1];
    if (bottom === undefined) return layer;
    return { ...layer, thickness: Math.max(SLIVER, bottom - Math.max(0, depths[i]!)) };
  });
}

export const needsDatum = (subject: string): InputError =>
  new InputError(
    `${subject} given by elevation, so Top of wall elevation is required. For an elevation of 0, write "zero".`,
    { table: 'inputs', label: 'Top of wall elevation' },
  );
