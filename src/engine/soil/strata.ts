import { InputError } from '../model/errors';
import { formatQuantity } from '../model/units';
import type { Layer, Wall } from '../model/wall';
import { type Diagram, ramp } from '../statics/diagram';
import {
  activeFluidOf,
  isGiven,
  needsWeight,
  passiveFluidOf,
  standInWeight,
  typedWeight,
} from './fluid-pressures';
import { LayerStrength } from './layer-strength';
import { needOfWeight } from './weight-needs';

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
  /** Behind the wall, for passive pressure there. It is `behind` but for a submerged fluid pressure. */
  pushedBack: Overburden;
}

export function stressAt(
  slice: Slice,
  side: 'behind' | 'inFront' | 'pushedBack',
  depth: number,
): number {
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

const refuse = (row: number, label: string, reason: string) =>
  new InputError(`${label} of layer ${row + 1} ${reason}.`, { table: 'layers', label, row });

/** A layer's weight above the water, or what stands in for it where fluid pressures do without. */
function weightOf(wall: Wall, layer: Layer, row: number): number {
  const weight = typedWeight(layer);
  if (weight !== undefined) return weight;
  if (!isGiven(activeFluidOf(wall, layer)) && !isGiven(passiveFluidOf(layer)))
    throw refuse(row, 'Unit weight', 'is blank or 0; it must be above 0');
  const use = needOfWeight(wall);
  if (use) throw needsWeight(row, use);
  return standInWeight(wall, row);
}

/** Why a stretch of a layer that has fluid pressures, or lies under one, cannot be figured. */
function lackIn(
  wall: Wall,
  { index, isWeighed, activeFluid, passiveFluid }: LayerStrength,
  { isWetBehind, isWetInFront, isEmbedded }: Record<string, boolean>,
): InputError | undefined {
  const isOnlySubmerged = activeFluid.submerged && !activeFluid.dry;
  if (isOnlySubmerged && (!isWetBehind || (!isWeighed && index > 0))) {
    const reason = isWetBehind ? 'it has no Unit weight' : 'part of it is above the water';
    return refuse(index, 'Active fluid pressure', `is blank or 0, and is needed as ${reason}`);
  }
  const lacksPassive = isEmbedded && (isWetBehind || isWetInFront) && !passiveFluid.submerged;
  if (!isWeighed && ((isWetBehind && !activeFluid.submerged) || lacksPassive)) {
    return needsWeight(
      index,
      'the pile reaches the water in it. Give it, or the Submerged active and Submerged passive fluid pressures',
    );
  }
  const above = wall.layers.findIndex((layer, row) => row < index && !typedWeight(layer));
  const isFluid = isGiven(activeFluid) && (!isEmbedded || isGiven(passiveFluid));
  return above >= 0 && isWeighed && !isFluid
    ? needsWeight(above, `the pressure of layer ${index + 1} under it depends on it`)
    : undefined;
}

/**
 * Cuts the layers at the excavation and the water levels, and adds up the overburden. In a layer
 * with submerged fluid pressures, a slice has the stresses that give those pressures; the layer under
 * it starts from the true ones, where they are known.
 */
export function sliceGround(wall: Wall, excavation: number): Slice[] {
  const waterInFront = frontWaterLevel(wall, excavation);
  const cuts = [excavation, wall.waterBehind, waterInFront].sort((a, b) => (a < b ? -1 : 1));
  const slices: Slice[] = [];
  let [top, behind, inFront, pushedBack] = [0, 0, 0, 0];

  wall.layers.forEach((layer, row) => {
    const isLast = row === wall.layers.length - 1;
    const unitWeight = weightOf(wall, layer, row);
    if (!isLast && !layer.thickness)
      throw refuse(row, 'Thickness', 'is blank or 0; only the last layer runs on');
    const strength = new LayerStrength(wall, unitWeight, row);
    const saturated = layer.saturatedWeight ?? unitWeight;
    const effective = (isSubmerged: boolean) => {
      if (!isSubmerged) return unitWeight;
      if (saturated > wall.waterUnitWeight) return saturated - wall.waterUnitWeight;
      const shown = formatQuantity(saturated, 'unitWeight', wall.units);
      throw refuse(
        row,
        'Saturated weight',
        `is ${shown}, no more than water; give the total weight, not the buoyant`,
      );
    };
    const gain = (state: 'active' | 'passive', isSubmerged: boolean) => {
      const own = effective(isSubmerged);
      return strength.fluidWeight(state, isSubmerged) ?? own;
    };

    let [trueBehind, trueInFront] = [behind, inFront];
    const end = isLast ? Infinity : top + layer.thickness!;
    // Thicknesses that add up to a level but for rounding must not leave a sliver across it.
    const base = cuts.find((cut) => Math.abs(cut - end) < 1e-9 * cut) ?? end;
    for (const bottom of [...cuts.filter((cut) => cut < base), base]) {
      if (bottom <= top) continue;
      const [isWetBehind, isWetInFront] = [top >= wall.waterBehind, top >= waterInFront];
      const isEmbedded = top >= excavation;
      const lack = lackIn(wall, strength, { isWetBehind, isWetInFront, isEmbedded });
      const slice = {
        top,
        bottom,
        strength: lack ? new LayerStrength(wall, unitWeight, row, lack) : strength,
        unitWeight: isWetBehind ? saturated : unitWeight,
        behind: { stress: behind, weight: gain('active', isWetBehind) },
        inFront: { stress: inFront, weight: isEmbedded ? gain('passive', isWetInFront) : 0 },
        pushedBack: { stress: pushedBack, weight: gain('passive', isWetBehind) },
      };
      slices.push(slice);
      behind = stressAt(slice, 'behind', bottom);
      inFront = stressAt(slice, 'inFront', bottom);
      pushedBack = stressAt(slice, 'pushedBack', bottom);
      trueBehind += effective(isWetBehind) * (bottom - top);
      if (isEmbedded) trueInFront += effective(isWetInFront) * (bottom - top);
      top = bottom;
    }
    if (strength.isWeighed) [behind, inFront, pushedBack] = [trueBehind, trueInFront, trueBehind];
  });
  return slices;
}
