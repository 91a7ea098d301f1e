/**
 * Kranz's block (1953), with Ranke and Ostermayer's planes for several rows: the soil between the wall
 * and the middle of a bond, sliding on a plane from the foot of the wall.
 */
import { mAlpha, spencerDrive, spencerStrength } from './equilibrium';
import { Slicer } from './slices';
import { distanceTo, type Point, pointOn, type Polyline, shareBeyond, type Slope } from './slope';

/** Forces are horizontal. factor = (wallThrust − backThrust + baseHold) / pull. */
export interface KranzBlock {
  /** The index of the anchor at whose bond the block ends. */
  anchor: number;
  /** From the foot of the wall to the middle of that bond. */
  base: Polyline;
  /** The active thrust, with water, on the wall down to its foot and on the back of the block. */
  wallThrust: number;
  backThrust: number;
  /** What friction and cohesion on the base hold, beyond the block's own tendency to slide. */
  baseHold: number;
  /** Of the anchors that are bonded in the block: Σ Ah·(1 + tan μ·tan(φ − α)). */
  pull: number;
  factor: number;
}

/** The horizontal force that holds the slices on a surface with all their strength in use, and mean tan(φ − α). */
function thrustOn(slicer: Slicer, corners: Polyline): { thrust: number; grip: number } | undefined {
  if (!slicer.cut({ corners }, true)) return undefined;
  let [thrust, grip, width] = [0, 0, 0];
  for (let i = 0; i < slicer.count; i++) {
    const slice = slicer.slices[i]!;
    // A base that dips too steeply to slide on is held at the limit that the circles have.
    const m = Math.max(0.2, mAlpha(slice, 1, 0, 1));
    thrust += (spencerDrive(slice) - spencerStrength(slice)) / m;
    grip += (slice.width * (slice.friction * slice.cos - slice.sin)) / m;
    width += slice.width;
  }
  return { thrust, grip: grip / width };
}

/** The greatest thrust of a plane wedge that rises from a point, with no wall friction. */
function activeWedge(slicer: Slicer, from: Point, run: number): { thrust: number; end: Point } {
  const wedgeAt = (degrees: number) => {
    const end = { x: from.x + run, y: from.y + run * Math.tan((degrees * Math.PI) / 180) };
    return { degrees, end, thrust: thrustOn(slicer, [from, end])?.thrust ?? 0 };
  };
  let most = wedgeAt(89.5);
  const consider = (degrees: number) => {
    const next = wedgeAt(Math.min(89.5, degrees));
    if (next.thrust > most.thrust) most = next;
  };
  for (let degrees = 25; degrees < 89; degrees += 8) consider(degrees);
  for (let step = 4; step > 0.2; step /= 2) {
    const { degrees } = most;
    consider(degrees - step);
    consider(degrees + step);
  }
  return { thrust: Math.max(0, most.thrust), end: most.end };
}

function blocksOf(slope: Slope, foot: Point): KranzBlock[] {
  const slicer = new Slicer(slope, 0.1);
  const { anchors } = slope;
  const middles = anchors.map((each) => pointOn(each, each.freeLength + each.bondLength / 2));
  const run = 20 * Math.max(...middles.map(({ x, y }) => Math.hypot(x - foot.x, y - foot.y)));
  const wallThrust = activeWedge(slicer, foot, run).thrust;
  return middles.flatMap((middle, anchor) => {
    const back = activeWedge(slicer, middle, run);
    const sags = ({ x, y }: Point) =>
      x < middle.x && (y - foot.y) * (middle.x - foot.x) < (middle.y - foot.y) * (x - foot.x);
    const bases = [[foot, middle], ...middles.filter(sags).map((via) => [foot, via, middle])];
    return bases.flatMap((base) => {
      const onBase = thrustOn(slicer, base);
      if (!onBase) return [];
      const surface = { corners: [...base, back.end] };
      const pull = anchors.reduce((sum, each, i) => {
        const inside = base.includes(middles[i]!)
          ? 1
          : Math.min(1, 2 * (1 - shareBeyond(each, distanceTo(surface, each))));
        const lean = Math.cos(each.angle) + Math.sin(each.angle) * onBase.grip;
        return sum + inside * each.force * Math.max(0, lean);
      }, 0);
      if (pull === 0) return [];
      const [backThrust, baseHold] = [back.thrust, -onBase.thrust];
      const factor = (wallThrust - backThrust + baseHold) / pull;
      return { anchor, base, wallThrust, backThrust, baseHold, pull, factor };
    });
  });
}

/**
 * The block with the lowest factor, with and without the loads that are not permanent. Another row
 * pulls on a block in full once half its bond is inside the block or the wedge behind it.
 */
export function kranzBlock(slope: Slope, foot: Point): KranzBlock | undefined {
  if (slope.anchors.length === 0) return undefined;
  const strips = slope.strips.filter(({ isPermanent }) => isPermanent);
  const slopes = strips.length < slope.strips.length ? [slope, { ...slope, strips }] : [slope];
  return slopes.flatMap((each) => blocksOf(each, foot)).sort((a, b) => a.factor - b.factor)[0];
}
