/** What a design reports about ground that is neither level nor one endless slope. */
import { degrees } from '../model/angles';
import type { Side } from '../model/inputs/ground-line';
import type { Report } from '../model/report';
import type { Wall } from '../model/wall';
import type { Ground } from '../soil/ground';
import { groundLine, hasGroundLine } from '../soil/ground-line';
import { levelPassive } from '../soil/slope-resistance';
import type { Slice } from '../soil/strata';
import { clip, indexAt, resultant } from '../statics/diagram';

const source = 'Trial wedges, Caltrans Trenching and Shoring Manual (2025), §4-5';

function describeBehind({ slope, retainedSlices }: Ground, report: Report): void {
  if (!slope) return;
  const value = slope.thrustOn(retainedSlices);
  const { sloping, level } = slope.atExcavation(false);
  report.result('Slope thrust', value, 'lineLoad');
  report.result('Wedge angle', sloping.angle, 'angle');
  report.explain(() => ({
    name: 'Slope thrust',
    symbol: 'ΔP',
    equation:
      'P − P0, times the share that the Active theory takes, and no less than at any depth above. P is the greatest wedge under the ground line, on a plane at θ, and P0 that under level ground. Its gain with depth is Δp',
    terms: {
      P: [sloping.force, 'lineLoad'],
      θ: [sloping.angle, 'angle'],
      P0: [level.force, 'lineLoad'],
    },
    value,
    dimension: 'lineLoad',
    source,
  }));
}

function describeInFront(ground: Ground, tip: number, report: Report): void {
  const { embedded, below } = ground;
  const forceOf = (sliceOf: (own: Slice) => Slice) =>
    resultant(
      embedded.flatMap(({ slice, kp }) =>
        clip([levelPassive({ slice: sliceOf(slice), kp })], slice.top, Math.min(tip, slice.bottom)),
      ),
    );
  const [sloping, level] = [
    forceOf((own) => own),
    forceOf(({ top }) => below[indexAt(below, top)]!),
  ];
  if (!(level > 0)) return;
  report.result('Passive share of level', sloping / level);
  report.explain(() => ({
    name: 'Passive share of level',
    symbol: 'R',
    equation:
      'Pp / Pp0, from the excavation to the tip, under the ground line and under level ground. σv′ in front is the stress at which Kp gives the pressure of the wedges',
    terms: { Pp: [sloping, 'lineLoad'], Pp0: [level, 'lineLoad'] },
    value: sloping / level,
    dimension: 'none',
    source,
  }));
}

/** The first layer that friction alone cannot hold at the slope of its face. */
function oversteepLayer(wall: Wall, side: Side, slices: readonly Slice[]): number | undefined {
  const line = groundLine(wall, side);
  for (const [i, to] of line.entries()) {
    const from = line[i - 1] ?? to;
    const [top, bottom] = [Math.min(from.depth, to.depth), Math.max(from.depth, to.depth)];
    const angle = degrees(Math.atan2(bottom - top, to.distance - from.distance));
    const steep = slices.find(
      (slice, n) =>
        (n === 0 || slice.top < bottom) &&
        slice.bottom > top &&
        slice.strength.phi > 0 &&
        angle > slice.strength.phi + 1e-6,
    );
    if (steep) return steep.strength.index;
  }
  return undefined;
}

export function describeGroundLines(wall: Wall, ground: Ground, tip: number, report: Report): void {
  const sides = (['Behind', 'Front'] as const).filter((side) => hasGroundLine(wall, side));
  if (sides.length === 0) return;
  describeBehind(ground, report);
  if (sides.includes('Front')) describeInFront(ground, tip, report);
  const slices = [...ground.retainedSlices.map(({ slice }) => slice), ...ground.below];
  for (const side of sides) {
    const layer = oversteepLayer(wall, side, slices);
    if (layer === undefined) continue;
    report.warn(
      `The ground ${side === 'Behind' ? 'behind' : 'in front of'} the wall is steeper than the φ of layer ${layer + 1}. The pressures allow for it, but check that the slope itself stands.`,
    );
  }
  const isTyped = ({ top, strength }: Slice) =>
    top < tip &&
    ((sides.includes('Behind') && strength.activeTheory === 'Typed') ||
      (sides.includes('Front') && top >= wall.height && strength.passiveTheory === 'Typed'));
  if (slices.some(isTyped)) {
    report.advise(
      'Typed coefficients and fluid pressures are taken to be for level ground, and are changed for the ground line.',
    );
  }
  if (groundLine(wall, 'Front').some(({ depth }) => depth < wall.height))
    report.advise(
      'The ground above the excavation in front helps hold the wall. Show on the plans that it stays.',
    );
}
