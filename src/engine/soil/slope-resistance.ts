/**
 * What a ground line does to the passive pressure of level ground. Plane wedges overstate passive
 * force once there is wall friction, so they give only the change, and the layers' own Kp the rest.
 */
import type { Wall } from '../model/wall';
import { clip, flatten, intensityOf, resultant, type Segment } from '../statics/diagram';
import { pressureOf } from '../statics/differentiate';
import type { ActiveSlice } from './active-pressure';
import { type GroundLine, groundLine, withCornersAt } from './ground-line';
import { phiOf } from './slope-thrust';
import { frontWaterLevel, type Slice, stressAt } from './strata';
import { TrialWedges, type WedgeSoil } from './trial-wedge';
import { depthsBelow } from './wedge-depths';

type Resisting = ActiveSlice & { kp?: number };

/** Degrees. As φ + δ nears 90° no plane wedge can slide. */
const STEEPEST_RESULTANT = 80;

/** The depths over which a gain must last. They reach twice the height of the wall below the floor. */
const STEADY_STEPS = 7;

function wedgeSoil(wall: Wall, { slice, ka, kp }: Resisting, weight: number): WedgeSoil {
  const { top, strength } = slice;
  const { isKnown, passiveTheory, passiveCohesion } = strength;
  const isWithoutStrength = !isKnown || (strength.phi === 0 && passiveCohesion === 0);
  const phi = isWithoutStrength ? phiOf(kp ? 1 / kp : ka) : strength.phi;
  const { kh, kv } = phi > 0 ? wall : { kh: 0, kv: 0 };
  const friction = passiveTheory === 'Rankine' ? 0 : strength.delta;
  const delta = Math.max(0, Math.min(friction, STEEPEST_RESULTANT - phi));
  return { top, weight, phi, cohesion: passiveCohesion, delta, kh, kv };
}

/**
 * The least force under a line and under level ground, from `floor` down to each depth: on a smooth
 * wall, then on a rough one, whose wedges reach further. What ground above the floor gains at one
 * depth is counted only if it lasts further down, so that a berm never lowers the pressure on a toe.
 */
function trials(
  line: GroundLine,
  soils: readonly WedgeSoil[],
  floor: number,
  depths: readonly number[],
) {
  const cut = withCornersAt(line, [floor]);
  const bare = cut.map(({ distance, depth }) => ({ distance, depth: Math.max(floor, depth) }));
  const smooth = soils.map((soil) => ({ ...soil, delta: 0 }));
  return (soils.some(({ delta }) => delta > 0) ? [smooth, soils] : [smooth]).map((each) => {
    const forcesUnder = (surface: GroundLine) => {
      const wedges = new TrialWedges('passive', surface, each);
      const atFloor = Math.max(0, wedges.at(floor).force);
      return depths.map((depth) => Math.max(0, wedges.at(depth).force - atFloor));
    };
    const level = forcesUnder([{ distance: 0, depth: floor }]);
    if (bare.every(({ depth }, i) => depth === cut[i]!.depth))
      return { sloping: forcesUnder(bare), level };
    const without = forcesUnder(bare);
    const gains = forcesUnder(line).map((force, i) => Math.max(0, force - without[i]!));
    for (let i = Math.min(gains.length - 1, STEADY_STEPS); i > 0; i--)
      gains[i - 1] = Math.min(gains[i - 1]!, gains[i]!);
    return { sloping: without.map((force, i) => force + gains[i]!), level };
  });
}

/** Effective, in front of the wall, also for the soil of a berm. */
function weightInFront(wall: Wall, { top, strength, inFront }: Slice, excavation: number): number {
  if (top >= excavation) return inFront.weight;
  const { unitWeight, saturatedWeight } = wall.layers[strength.index]!;
  return top < frontWaterLevel(wall, excavation)
    ? (unitWeight ?? saturatedWeight!)
    : (saturatedWeight ?? unitWeight!) - wall.waterUnitWeight;
}

/** Bell's passive pressure on one slice, Kp·σv′ + 2c·√Kp. */
export function levelPassive({ slice, kp }: { slice: Slice; kp: number }): Segment {
  const { top, bottom, inFront, strength } = slice;
  const start = kp * inFront.stress + 2 * strength.passiveCohesion * Math.sqrt(kp);
  return { top, bottom, start, slope: kp * inFront.weight };
}

/** Like an overburden, a pressure must neither be negative nor fall with depth. One that does takes its mean. */
function asOverburden(part: Segment): Segment {
  if (part.start >= 0 && part.slope >= 0) return part;
  if (part.bottom === Infinity) return { ...part, start: 0 };
  const mean = Math.max(0, intensityOf(part, (part.top + part.bottom) / 2));
  return part.slope < 0
    ? { ...part, start: mean, slope: 0 }
    : { ...part, start: 0, slope: (2 * mean) / (part.bottom - part.top) };
}

/**
 * The slices below the excavation, cut finer, each with the overburden in front at which its own Kp
 * gives the pressure of the wedges. A loss is in proportion to the wedges'. So is a gain, but it is no
 * more than on a smooth wall, and leaves out the push of a berm on the wall above the excavation.
 */
export function underFrontLine<Soil extends ActiveSlice & { kp: number }>(
  wall: Wall,
  retained: readonly ActiveSlice[],
  embedded: readonly Soil[],
): readonly Soil[] {
  const floor = retained.at(-1)!.slice.bottom;
  const line = groundLine(wall, 'Front', floor);
  if (embedded.length === 0 || line.every(({ depth }) => depth === floor)) return embedded;
  const soils = [...retained, ...embedded].map((soil) =>
    wedgeSoil(wall, soil, weightInFront(wall, soil.slice, floor)),
  );
  const depths = depthsBelow(floor, wall.height);
  const tried = trials(line, soils, floor, depths);
  const own = embedded.map((soil, i) => ({
    ...levelPassive(soil),
    ...(i === embedded.length - 1 && { bottom: Infinity }),
  }));
  let most = 0;
  const changes = depths.map((depth, i) => {
    const force = resultant(clip(own, floor, depth));
    const scaled = tried.map(({ sloping, level }) =>
      level[i]! > 0 ? (force * sloping[i]!) / level[i]! : 0,
    );
    const gain = Math.max(0, tried[0]!.sloping[i]! - tried[0]!.level[i]!);
    most = Math.max(most, Math.min(...scaled, force + gain));
    return most - force;
  });
  const change = pressureOf(depths, changes);

  return embedded.flatMap((soil) => {
    const { slice, kp } = soil;
    const cohesive = 2 * slice.strength.passiveCohesion * Math.sqrt(kp);
    return flatten([levelPassive(soil), ...clip(change, slice.top, slice.bottom)]).map(
      (part): Soil => {
        const { top, bottom } = part;
        const { start, slope } = asOverburden(part);
        const behind = { ...slice.behind, stress: stressAt(slice, 'behind', top) };
        const pushedBack = { ...slice.pushedBack, stress: stressAt(slice, 'pushedBack', top) };
        const inFront = { stress: (start - cohesive) / kp, weight: slope / kp };
        return {
          ...soil,
          slice: { ...slice, top, bottom, behind, pushedBack, inFront },
          pressure: (q) => clip(soil.pressure(q), top, bottom),
        };
      },
    );
  });
}

/**
 * The share of level ground's passive force that the ground behind the wall keeps between two depths,
 * where it falls away. Rising ground is given no credit.
 */
export function shareKeptBehind(
  wall: Wall,
  slices: readonly Resisting[],
  top: number,
  bottom: number,
): number {
  const line = groundLine(wall, 'Behind');
  if (line.every(({ depth }) => depth <= 0)) return 1;
  const soils = slices.map((soil) => wedgeSoil(wall, soil, soil.slice.pushedBack.weight));
  const between = ([upper, lower]: number[]) => lower! - upper!;
  const shares = trials(line, soils, 0, [top, bottom]).map(({ sloping, level }) =>
    between(level) > 0 ? between(sloping) / between(level) : 1,
  );
  return Math.max(0, Math.min(1, ...shares));
}

/** The same where a toe kicks back: the least of each height of the wall, down to three below the cut. */
export function toeShareBehind(
  wall: Wall,
  slices: readonly Resisting[],
  excavation: number,
): number {
  const tops = [0, 1, 2].map((n) => excavation + n * wall.height);
  return Math.min(...tops.map((top) => shareKeptBehind(wall, slices, top, top + wall.height)));
}
