/** Layers that a soils report describes by equivalent fluid pressures, with or without a unit weight. */
import { InputError } from '../model/errors';
import type { Layer, Wall } from '../model/wall';

/** pcf of soil pressure for each foot of depth, above and below the water. */
export interface Fluid {
  dry?: number;
  submerged?: number;
}

export function activeFluidOf(wall: Wall, layer: Layer): Fluid {
  const { activeFluid, submergedActiveFluid, activeFluidWithWater: total } = layer;
  return {
    dry: activeFluid,
    submerged: submergedActiveFluid ?? (total && total - wall.waterUnitWeight),
  };
}

export const passiveFluidOf = (layer: Layer): Fluid => ({
  dry: layer.passiveFluid ?? layer.allowablePassiveFluid,
  submerged: layer.submergedPassiveFluid,
});

export const isGiven = ({ dry, submerged }: Fluid): boolean => (dry ?? submerged) !== undefined;

export const typedWeight = (layer: Layer): number | undefined =>
  layer.unitWeight ?? layer.saturatedWeight;

/** pcf. It stands in where no layer has a weight, and cancels out of every result. */
const ANY_WEIGHT = 120;

/**
 * The weight on which a layer that has none is figured: the mean of the ground above it, so that its
 * pressure is its fluid pressure times the depth.
 */
export function standInWeight(wall: Wall, row: number): number {
  let [depth, stress] = [0, 0];
  let weight = wall.layers.map(typedWeight).find(Boolean) ?? ANY_WEIGHT;
  for (const layer of wall.layers.slice(0, row)) {
    depth += layer.thickness!;
    stress += layer.thickness! * (typedWeight(layer) ?? weight);
    weight = stress / depth;
  }
  return weight;
}

export function needsWeight(row: number, reason: string): InputError {
  return new InputError(`Unit weight of layer ${row + 1} is blank or 0, but ${reason}.`, {
    table: 'layers',
    label: 'Unit weight',
    row,
  });
}
