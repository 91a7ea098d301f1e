/** The critical surfaces of a wall: finished, in an earthquake, and at each earlier stage. */
import { hasEarthquake } from '../../model/design-code';
import type { Wall } from '../../model/wall';
import type { StabilityMethod } from '../../soil/stability/equilibrium';
import { kranzBlock, type KranzBlock } from '../../soil/stability/kranz';
import { type Critical, criticalBlock, criticalCircle } from '../../soil/stability/search';
import { Slicer } from '../../soil/stability/slices';
import { type Slip, slipOn } from '../../soil/stability/slip';
import type { Slope } from '../../soil/stability/slope';
import { type Restraint, slopeOf } from '../../soil/stability/wall-slope';
import { type Required, requiredFactors } from './required';

/** A wall with its lengths and forces settled. Feet, and lb for one foot of wall. */
export interface StandingWall {
  wall: Wall;
  embedment: number;
  /** That which the lateral loads need, where it is known. Kranz's plane starts there. */
  theoreticalEmbedment?: number;
  /** In the order of the wall's supports. */
  restraints: readonly Restraint[];
  /** Each cut before the last, with the wall as it then stands. */
  earlier: readonly { wall: Wall; excavation: number; stage: number }[];
}

/** One state of the wall, and its lowest surfaces. */
export interface SlipCase {
  /** None for the finished wall. */
  stage?: number;
  isShaken: boolean;
  required: Required;
  slope: Slope;
  /** By the method asked for; Spencer's is the lower of its circle and its block. */
  slip?: Slip;
  /** Along a weak layer, where the method asked for takes circles only. */
  block?: Slip;
  isUnbounded: boolean;
}

export type CriticalSlip = Slip & { of: SlipCase };

/** Distances are from the top of the wall: x behind it, y up. */
export interface Stability {
  cases: readonly SlipCase[];
  /** The surface that is nearest to failing its required factor. */
  critical?: CriticalSlip;
  kranz?: KranzBlock;
}

const REMEMBERED = 64;
const remembered = new Map<string, Pick<SlipCase, 'slip' | 'block' | 'isUnbounded'>>();

function bySpencer(slope: Slope, bishop: Critical): Critical {
  const found = criticalCircle(slope, 'Spencer');
  if (!bishop.slip) return found;
  // Where Spencer's equations have no root on the worst circle, the rest of his circles prove nothing.
  const same = slipOn(new Slicer(slope), bishop.slip.circle!, 'Spencer') ?? bishop.slip;
  const slip = found.slip && found.slip.factor <= same.factor ? found.slip : same;
  return { ...found, slip, isUnbounded: found.isUnbounded || bishop.isUnbounded };
}

/** A sheet designs one wall in several functions, and a search tries many piles in the same ground. */
export function surfacesOf(slope: Slope, method: StabilityMethod) {
  const key = JSON.stringify([method, slope]);
  let found = remembered.get(key);
  if (found) return found;
  const bishop = criticalCircle(slope, 'Bishop');
  const { slip, isUnbounded } = method === 'Bishop' ? bishop : bySpencer(slope, bishop);
  const block = criticalBlock(slope, slip?.factor ?? 1);
  const isLower = block && block.factor < (slip?.factor ?? Infinity);
  if (method === 'Bishop') found = { slip, block, isUnbounded };
  else found = { slip: isLower ? block : slip, isUnbounded };
  if (remembered.size >= REMEMBERED) remembered.delete(remembered.keys().next().value!);
  remembered.set(key, found);
  return found;
}

const marginOf = ({ factor, of }: CriticalSlip) => factor / of.required.factor;

/** What was found in two load cases, as one. */
export function joined(a: Stability | undefined, b: Stability | undefined): Stability | undefined {
  if (!a || !b) return a ?? b;
  const lower = <T>(x: T | undefined, y: T | undefined, of: (each: T) => number) =>
    x && y && of(y) < of(x) ? y : (x ?? y);
  return {
    cases: [...a.cases, ...b.cases],
    critical: lower(a.critical, b.critical, marginOf),
    kranz: lower(a.kranz, b.kranz, ({ factor }) => factor),
  };
}

export function analyseStability(standing: StandingWall, method: StabilityMethod): Stability {
  const { wall, embedment, theoreticalEmbedment = embedment, earlier } = standing;
  const tip = wall.height + embedment;
  const factors = requiredFactors(wall);
  const caseOf = (then: Wall, excavation: number, isShaken: boolean, stage?: number): SlipCase => {
    const restraints = standing.restraints.filter(({ depth }) =>
      then.supports.some((support) => support.depth === depth),
    );
    const slope = slopeOf({ wall: then, excavation, tip, restraints, isShaken });
    const required = isShaken ? factors.seismic : factors.static;
    return { stage, isShaken, required, slope, ...surfacesOf(slope, method) };
  };
  const finished = caseOf(wall, wall.height, false);
  const cases = [
    finished,
    ...(hasEarthquake(wall) ? [caseOf(wall, wall.height, true)] : []),
    ...earlier.map((each) => caseOf(each.wall, each.excavation, false, each.stage)),
  ];
  const [critical] = cases
    .filter(({ isUnbounded }) => !isUnbounded)
    .flatMap((of) => [of.slip, of.block].flatMap((slip) => (slip ? { ...slip, of } : [])))
    .sort((a, b) => marginOf(a) - marginOf(b));
  const foot = { x: 0, y: -wall.height - Math.min(embedment, theoreticalEmbedment) };
  const isBonded = finished.slope.anchors.every(({ bondLength }) => bondLength > 0);
  return { cases, critical, kranz: isBonded ? kranzBlock(finished.slope, foot) : undefined };
}
