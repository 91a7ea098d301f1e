/** A wall as a section that may slide: feet and lb, for one foot of wall, from the top of the wall. */
import { cosDeg, radians, tanDeg } from '../../model/angles';
import type { Load, Support, Wall } from '../../model/wall';
import { clip, momentAbout, resultant, trapezoid } from '../../statics/diagram';
import { groundLine } from '../ground-line';
import { frontWaterLevel, type Slice, sliceGround } from '../strata';
import { cooperStrip } from '../surcharge-formulas';
import { COOPER_E80, surchargeOf, TRAFFIC_SURCHARGE } from '../surcharges';
import type { Push, Slope, Soil, Strip } from './slope';

/** A support as it is built. */
export interface Restraint extends Pick<Support, 'type' | 'depth' | 'angle'> {
  /** Along it, for one foot of wall. */
  force: number;
  unbondedLength?: number;
  bondLength?: number;
}

export interface WallSection {
  wall: Wall;
  excavation: number;
  /** The depth of the pile's tip. */
  tip: number;
  restraints: readonly Restraint[];
  isShaken: boolean;
}

/** Feet: the width on which a line or a point load bears. */
const LINE_WIDTH = 1;
const PSF_PER_PSI = 144;

/** The depth that no surface passes. A pile that is set into firm ground still has those just under its tip tried. */
const floorOf = (wall: Wall, tip: number) => Math.max(tip * (1 + 1e-3), wall.firmDepth ?? Infinity);

/** The first slice of each layer that a surface could reach. */
const layersOf = (wall: Wall, tip: number): Slice[] =>
  sliceGround(wall, wall.height).filter(
    ({ top, strength }, i, all) =>
      strength.index !== all[i - 1]?.strength.index && top < floorOf(wall, tip),
  );

/** psf. The Cohesion factor is the embedment's safety, and is left out. Rock has half its qu. */
function cohesionOf(wall: Wall, { strength }: Slice): number {
  const { rockShearStrength, qu = 0 } = wall.layers[strength.index]!;
  return strength.isKnown
    ? strength.nominalCohesion
    : (rockShearStrength ?? (PSF_PER_PSI * qu) / 2);
}

/** What the layers lack for a slip surface to be figured, if anything. */
export function lackOfStrength(wall: Wall, tip: number): string | undefined {
  for (const slice of layersOf(wall, tip)) {
    const { isKnown, isWeighed, index } = slice.strength;
    const isStrong = isKnown || cohesionOf(wall, slice) > 0;
    const lacks = [!isWeighed && 'Unit weight', !isStrong && 'Phi or Cohesion'].filter(Boolean);
    if (lacks.length > 0) return `the ${lacks.join(', and the ')} of layer ${index + 1}`;
  }
  return undefined;
}

function soilOf(wall: Wall, slice: Slice): Soil {
  const { top, strength } = slice;
  const { unitWeight, saturatedWeight } = wall.layers[strength.index]!;
  return {
    top: top > 0 ? [{ x: 0, y: -top }] : undefined,
    unitWeight: unitWeight ?? saturatedWeight!,
    saturatedWeight: saturatedWeight ?? unitWeight!,
    cohesion: cohesionOf(wall, slice),
    friction: tanDeg(strength.phi),
  };
}

/** A vertical load, on the surface of the ground whatever its Depth. A point load is spread along the wall over its height. */
function stripOf(wall: Wall, { type, value, from, to = from, permanent }: Load): Strip | undefined {
  const isPermanent = permanent === 'Yes';
  const centred = (width: number, force: number) => {
    const near = Math.max(0, from - width / 2);
    return { from: near, to: near + width, pressure: force / width, isPermanent };
  };
  switch (type) {
    case 'Uniform':
      return { from: 0, to: Infinity, pressure: value, isPermanent };
    case 'Traffic':
      return { from, to: Infinity, pressure: value || TRAFFIC_SURCHARGE, isPermanent };
    case 'Strip':
      return { from, to, pressure: value, isPermanent };
    case 'Railroad': {
      const { pressure, width } = cooperStrip(value || COOPER_E80);
      return centred(width, pressure * width);
    }
    case 'Line':
      return centred(LINE_WIDTH, value);
    case 'Point':
      return centred(LINE_WIDTH, value / wall.height);
    default:
      return undefined;
  }
}

/**
 * The loads. A pressure that is typed on the wall stands for a load on the ground behind, so it becomes
 * the uniform surcharge that would give the same thrust by Rankine's Ka.
 */
function loadsOf(
  wall: Wall,
  layers: readonly Slice[],
  isShaken: boolean,
): Pick<Slope, 'strips' | 'pushes'> {
  const { height, loads } = wall;
  const uniform = (q: number) =>
    layers
      .filter(({ top }) => top < height)
      .map(({ top, strength }, i) => {
        const pressure = q * tanDeg(45 - strength.phi / 2) ** 2;
        return trapezoid(top, Math.min(height, layers[i + 1]?.top ?? height), pressure, pressure);
      });
  const under = (some: readonly Load[]) =>
    surchargeOf(wall, { excavation: height, depthLimit: height, uniform }, some);
  const { diagram, forces, seismic } = under(loads);
  const vertical = loads.filter((load) => stripOf(wall, load));
  const strips = vertical.map((load) => stripOf(wall, load)!);
  if (vertical.length < loads.length) {
    const [all, placed] = [diagram, under(vertical).diagram].map((each) =>
      resultant(clip(each, 0, height)),
    );
    const pressure = (all! - placed!) / resultant(uniform(1));
    if (pressure > 1e-6) strips.push({ from: 0, to: Infinity, pressure, isPermanent: false });
  }
  const pushes: Push[] = forces.map(({ depth, force }) => ({ y: -depth, force }));
  const force = isShaken ? resultant(seismic) : 0;
  if (force > 0) pushes.push({ y: momentAbout(seismic, 0) / force, force });
  return { strips, pushes };
}

/** A raker's footing lies in the ground that slides, so a raker adds nothing. */
export function slopeOf({ wall, excavation, tip, restraints, isShaken }: WallSection): Slope {
  const layers = layersOf(wall, tip);
  const { strips, pushes } = loadsOf(wall, layers, isShaken);
  const sideOf = (side: 'Behind' | 'Front', sign: number) =>
    groundLine(wall, side, excavation).map(({ distance, depth }) => ({
      x: sign * distance + 0,
      y: 0 - depth,
    }));
  const levels = [frontWaterLevel(wall, excavation), wall.waterBehind];
  const ofType = (type: Support['type']) => restraints.filter((each) => each.type === type);
  return {
    ground: [...sideOf('Front', -1).reverse(), ...sideOf('Behind', 1)],
    soils: layers.map((slice) => soilOf(wall, slice)),
    // A side that is dry has its water under any surface.
    water: levels.some(Number.isFinite)
      ? levels.map((depth) => ({ x: 0, y: -Math.min(depth, 1e6) }))
      : undefined,
    waterUnitWeight: wall.waterUnitWeight,
    strips,
    anchors: ofType('Tieback').map(
      ({ depth, angle, force, unbondedLength = 0, bondLength = 0 }) => ({
        head: { x: 0, y: -depth },
        angle: radians(angle),
        freeLength: unbondedLength,
        bondLength,
        force,
      }),
    ),
    pushes: [
      ...pushes,
      ...ofType('Strut').map(({ depth, angle, force }) => ({
        y: -depth,
        force: -force * cosDeg(angle),
      })),
    ],
    kh: isShaken ? wall.kh : 0,
    kv: isShaken ? wall.kv : 0,
    tip: { x: 0, y: -tip },
    firmLevel: -floorOf(wall, tip),
  };
}
