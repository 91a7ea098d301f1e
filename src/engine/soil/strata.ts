import { InputError } from '../model/errors';
import { type Diagram, ramp } from '../statics/diagram';
import { formatQuantity } from '../model/units';
import type { Wall } from '../model/wall';
import { LayerStrength } from './layer-strength';

/** Effective vertical stress in psf at the top of a slice, and its gain per foot. */
export interface Overburden {
  stress: number;
  weight: number;
}

/** A stretch of one layer with no water level or excavation inside it. */
export interface Slice {
  top: number;
  bottom: number;
  strength: LayerStrength;
  /** Total, behind the wall. */
  unitWeight: number;
  behind: Overburden;
  /** Zero above the excavation. */
  inFront: Overburden;
}

export function stressAt(slice: Slice, side: 'behind' | 'inFront', depth: number): number {
  return slice[side].stress + slice[side].weight * (depth - slice.top);
}

export function frontWaterLevel(wall: Wall, excavation: number): number {
  const { waterInFront = Math.max(excavation, wall.waterBehind) } = wall;
  return waterInFront < 0 ? excavation : waterInFront;
}

/** Hydrostatic pressure behind less that in front, in psf, with no seepage. */
export function netWater(wall: Wall, excavation: number): Diagram {
  const [behind, inFront] = [wall.waterBehind, frontWaterLevel(wall, excavation)];
  if (behind === inFront) return [];
  const [top, bottom] = [Math.min(behind, inFront), Math.max(behind, inFront)];
  const slope = Math.sign(inFront - behind) * wall.waterUnitWeight;
  const rising = { top, bottom, start: 0, slope };
  return Number.isFinite(bottom) ? [rising, ramp(bottom, slope * (bottom - top), 0)] : [rising];
}

/** Cuts the layers at the excavation and the water levels, and adds up the overburden. */
export function sliceGround(wall: Wall, excavation: number): Slice[] {
  const waterInFront = frontWaterLevel(wall, excavation);
  const cuts = [excavation, wall.waterBehind, waterInFront].sort((a, b) => (a < b ? -1 : 1));
  const slices: Slice[] = [];
  let [top, behind, inFront] = [0, 0, 0];

  wall.layers.forEach((layer, row) => {
    const refuse = (label: string, reason: string) =>
      new InputError(`${label} of layer ${row + 1} ${reason}.`, { table: 'layers', label, row });
    const isLast = row === wall.layers.length - 1;
    const unitWeight = layer.unitWeight ?? layer.saturatedWeight;
    if (unitWeight === undefined) throw refuse('Unit weight', 'is blank or 0; it must be above 0');
    if (!isLast && !layer.thickness)
      throw refuse('Thickness', 'is blank or 0; only the last layer runs on');
    const saturated = layer.saturatedWeight ?? unitWeight;
    const weightBelow = (water: number) => {
      if (top < water) return unitWeight;
      if (saturated > wall.waterUnitWeight) return saturated - wall.waterUnitWeight;
      const shown = formatQuantity(saturated, 'unitWeight', wall.units);
      throw refuse(
        'Saturated weight',
        `is ${shown}, no more than water; give the total weight, not the buoyant`,
      );
    };

    const strength = new LayerStrength(wall, { ...layer, unitWeight }, row);
    const end = isLast ? Infinity : top + layer.thickness!;
    // Thicknesses that add up to a level but for rounding must not leave a sliver across it.
    const base = cuts.find((cut) => Math.abs(cut - end) < 1e-9 * cut) ?? end;
    for (const bottom of [...cuts.filter((cut) => cut < base), base]) {
      if (bottom <= top) continue;
      const slice = {
        top,
        bottom,
        strength,
        unitWeight: top < wall.waterBehind ? unitWeight : saturated,
        behind: { stress: behind, weight: weightBelow(wall.waterBehind) },
        inFront: { stress: inFront, weight: top < excavation ? 0 : weightBelow(waterInFront) },
      };
      slices.push(slice);
      [behind, inFront] = [stressAt(slice, 'behind', bottom), stressAt(slice, 'inFront', bottom)];
      top = bottom;
    }
  });
  return slices;
}
