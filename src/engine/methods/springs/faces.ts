/** From the ground at one stage to the limits of its springs, and the loads that act regardless. */
import type { Wall } from '../../model/wall';
import { type ActiveSlice, uniformSurcharge } from '../../soil/active-pressure';
import type { Ground } from '../../soil/ground';
import { hasGroundLine } from '../../soil/ground-line';
import type { Slice } from '../../soil/strata';
import {
  type Diagram,
  flatten,
  greaterOf,
  indexAt,
  positivePart,
  type Segment,
} from '../../statics/diagram';
import { cappedAt, drivingLoads, type Loading } from '../equilibrium/loading';
import type { WallMesh } from './mesh';
import { restCoefficient, restOnSlope } from './soil';
import type { Face, StageGround } from './stage';

const { max, min, sqrt } = Math;

/** The soil's own push, which the springs give in place of these loads. */
const SPRUNG = ['Soil above the excavation', 'Active below the excavation'];

/** k·(σv′ + q) + 2c·√k on one side of a slice. */
function bell(
  slice: Slice,
  side: 'behind' | 'inFront' | 'pushedBack',
  k: number,
  q = 0,
  cohesion = 0,
): Segment {
  const { stress, weight } = slice[side];
  const start = k * (stress + q) + 2 * cohesion * sqrt(k);
  return { top: slice.top, bottom: slice.bottom, start, slope: k * weight };
}

/** Whether the diagram of limit equilibrium has more load above the cut than cohesion leaves. */
function hasSpareCohesion(wall: Wall, { slice, ignoresCohesion }: ActiveSlice): boolean {
  const { activeCohesion, isClay } = slice.strength;
  if (activeCohesion === 0 || (wall.clayPressure ?? 'Tension crack') !== 'Tension crack')
    return false;
  if (!isClay) return ignoresCohesion === true;
  return (
    wall.kh === 0 &&
    wall.backSlope <= 0 &&
    !hasGroundLine(wall, 'Behind') &&
    (ignoresCohesion === true || !wall.clayPressure)
  );
}

export const leansOnCohesion = (wall: Wall, ground: Ground): boolean =>
  ground.retainedSlices.some((soil) => hasSpareCohesion(wall, soil));

/** Active pressure above the cut, with all that cohesion takes off it. */
function withCohesion(wall: Wall, soil: ActiveSlice, q: number): Diagram {
  const { slice, ka } = soil;
  const { activeCohesion, isClay } = slice.strength;
  const relief = { ...bell(slice, 'behind', 0), start: -2 * activeCohesion * sqrt(ka) };
  const pressure = isClay
    ? [bell(slice, 'behind', 1, q, -activeCohesion)]
    : [...soil.pressure(q), relief];
  return wall.minimumKa > 0
    ? greaterOf(pressure, [bell(slice, 'behind', wall.minimumKa)])
    : pressure;
}

/** A layer that is known only by its Ka takes 1/Ka as its Kp. */
function retainedKp({ retained }: Ground, { slice, ka }: ActiveSlice, index: number): number {
  const { kp } = retained.strata[index]!;
  return slice.strength.phi > 0 || slice.strength.passiveTheory === 'Typed' ? kp : max(kp, 1 / ka);
}

/**
 * The springs act on the spacing above the cut, and below it on the widths of `loading`.
 *
 * @param countsCohesion False takes the active pressure above the cut as limit equilibrium does.
 */
export function stageGround(
  wall: Wall,
  ground: Ground,
  loading: Loading,
  mesh: WallMesh,
  countsCohesion: boolean,
): StageGround {
  const { retainedSlices, embedded, slope } = ground;
  const face = (): Face => ({ rest: mesh.empty(), active: mesh.empty(), passive: mesh.empty() });
  const [behind, front, load, area] = [face(), face(), mesh.empty(), mesh.empty()];
  const q = ground.surcharge.vertical;

  function addBehind(
    soil: ActiveSlice,
    active: Diagram,
    kp: number,
    onActive: number,
    onPassive: number,
  ) {
    const { slice } = soil;
    const { strength } = slice;
    const k0 = restCoefficient(wall, strength).value;
    mesh.add(
      behind.rest,
      bell(slice, 'behind', slope ? k0 : k0 * restOnSlope(wall, strength), q),
      onActive,
    );
    // A ground line adds to the pressure at rest in proportion to what it adds to the active.
    if (slope) mesh.addAll(behind.rest, slope.on(soil, q, false), (onActive * k0) / soil.ka);
    for (const piece of active.length > 1 ? flatten(active) : active)
      mesh.addAll(behind.active, positivePart(piece), onActive);
    const passive = bell(slice, 'pushedBack', kp, q, strength.passiveCohesion);
    mesh.addAll(
      behind.passive,
      cappedAt(passive, strength.passiveLimit),
      onPassive / wall.kpFactor,
    );
    mesh.add(area, { ...passive, start: 1, slope: 0 }, onPassive);
    // A uniform surcharge is in the springs, so it comes back out of the loads.
    mesh.addAll(load, uniformSurcharge([soil], q), -onActive);
    return k0;
  }

  retainedSlices.forEach((soil, i) => {
    const isSpared = countsCohesion && hasSpareCohesion(wall, soil);
    const active = isSpared ? withCohesion(wall, soil, q) : soil.pressure(q);
    addBehind(soil, active, retainedKp(ground, soil, i), wall.spacing, wall.spacing);
  });
  embedded.forEach((soil, i) => {
    const { slice, kpBehind, kaInFront } = soil;
    if (slice.top >= mesh.tip) return;
    const { active, passive } = loading.widths[i]!;
    const k0 = addBehind(soil, soil.pressure(q), kpBehind, active, passive);
    mesh.add(front.rest, bell(slice, 'inFront', k0), active);
    const least = bell(slice, 'inFront', kaInFront, 0, -slice.strength.activeCohesion);
    mesh.addAll(front.active, positivePart(least), active);
  });
  mesh.addAll(front.passive, loading.passive, -1);
  for (const { name, diagram } of drivingLoads(loading, mesh.tip))
    if (!SPRUNG.includes(name)) mesh.addAll(load, diagram, 1);
  for (const { depth, force } of loading.forces) load[mesh.marks.get(depth)!]! += force;

  for (let i = 0; i < load.length; i++) {
    behind.active[i] = max(0, behind.active[i]!);
    behind.passive[i] = max(behind.active[i]!, behind.passive[i]!);
    front.passive[i] = max(0, front.passive[i]!);
    front.active[i] = min(max(0, front.active[i]!), front.passive[i]!);
  }
  return { excavation: loading.excavation, behind, front, load, area };
}

/** The depths at which the ground of a stage changes, which elements should end at. */
export function breaksOf({ retainedSlices, below }: Ground, loading: Loading): number[] {
  const slices = [...retainedSlices.map(({ slice }) => slice), ...below].map(({ top }) => top);
  return [...slices, loading.excavation + loading.ignoredDepth];
}

/** The index of the layer at each point of a mesh. */
export function layersAt(mesh: WallMesh, slices: readonly Slice[]): number[] {
  return mesh.depths.map((depth) => slices[indexAt(slices, depth)]!.strength.index);
}
