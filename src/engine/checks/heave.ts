/** Heave of the base, at each stage of digging. The toe is given no credit. */
import { groundLine, hasGroundLine, meanDepth } from '../soil/ground-line';
import type { Situation } from '../methods/forces';
import { PartReport } from '../model/part-report';
import { Report, type Step } from '../model/report';
import { caltrans } from '../model/sources';
import type { Load, Wall } from '../model/wall';
import { bearingStrength, type Ground, overburdenOf } from '../soil/ground';
import { HEAVE_REACH, HEAVE_SAFETY, type HeaveBlock, heaveNc, heavePressures } from '../soil/heave';
import type { Slice } from '../soil/strata';
import { loadWithin } from '../soil/surcharges';
import type { LimitState } from './limit-state';

const source = caltrans('Eq. 10-3-2 to 10-3-5');

/** psf: the loads, ground that rises behind and a ground line that falls in front, averaged as far as the cut is deep. */
function heaveSurcharge(wall: Wall, ground: Ground): number {
  if (wall.heaveSurcharge !== undefined) return wall.heaveSurcharge;
  const reach = ground.retained.height;
  const rise = Math.max(0, -meanDepth(groundLine(wall, 'Behind'), reach));
  const fall = hasGroundLine(wall, 'Front')
    ? Math.max(0, meanDepth(groundLine(wall, 'Front', reach), reach) - reach)
    : 0;
  const slope = (overburdenOf(ground) * (rise + fall)) / reach;
  return wall.loads.reduce(
    (sum, load) => sum + loadWithin(load, reach) / reach,
    ground.surcharge.vertical + slope,
  );
}

/** Each weak soil in reach is tried as the bottom of the failure. */
function blocksOf(wall: Wall, ground: Ground): HeaveBlock[] {
  const { excavationWidth, excavationLength } = wall;
  const {
    below,
    retainedSlices,
    retained: { height },
  } = ground;
  const reach = HEAVE_REACH * Math.min(excavationWidth ?? Infinity, excavationLength ?? Infinity);
  const deepest = height + (Number.isFinite(reach) ? reach : height);
  const weak = below.filter(({ top, strength }) => strength.clayLikeness > 0 && top < deepest);
  if (weak.length === 0) return [];

  const sideShear = retainedSlices.reduce(
    (sum, { slice }) => sum + slice.strength.nominalCohesion * (slice.bottom - slice.top),
    0,
  );
  const stress = overburdenOf(ground) + heaveSurcharge(wall, ground);
  const nc = wall.heaveNc ?? heaveNc(height, excavationWidth, excavationLength);
  return weak.map((base) => {
    const width = Math.min(base.bottom - height, reach);
    const worth = (slice: Slice) =>
      bearingStrength(slice, slice.strength.nominalCohesion, Math.min(width, height));
    const own = worth(base);
    if (!Number.isFinite(width)) return { stress, sideShear, strength: own, nc, width };
    // Friction above the weak soil neither helps it nor hurts.
    let total = 0;
    for (const slice of below) {
      const thickness = Math.min(slice.bottom, height + width) - slice.top;
      if (thickness > 0)
        total += thickness * Math.max(slice.strength.nominalCohesion, Math.min(worth(slice), own));
    }
    return { stress, sideShear, strength: total / width, nc, width };
  });
}

function describe(block: HeaveBlock, report: Report): void {
  const { driving, resisting } = heavePressures(block);
  if (resisting === 0) return report.fail('the soil under the cut has no strength against heave');
  const isWide = !Number.isFinite(block.width);
  const net = isWide ? 'σv' : '(σv − cH/B′)';
  const terms: Step['terms'] = {
    c: [block.strength, 'pressure'],
    Nc: [block.nc, 'none'],
    σv: [block.stress, 'pressure'],
    ...(!isWide && { cH: [block.sideShear, 'lineLoad'], 'B′': [block.width, 'length'] }),
  };
  const part = new PartReport(report);
  part.value(
    'Heave safety factor',
    driving > 0 ? resisting / driving : 'No driving force',
    'none',
    source,
    () => ({ symbol: 'FSh', equation: `c·Nc / ${net}, at least ${HEAVE_SAFETY}`, terms }),
  );
  part.check(
    {
      name: 'Basal heave',
      demand: HEAVE_SAFETY * Math.max(0, driving),
      capacity: resisting,
      dimension: 'pressure',
      source,
    },
    () => ({
      symbol: '',
      equation: `${HEAVE_SAFETY}·${net}, against c·Nc`,
      terms,
      isRestatement: true,
    }),
  );
}

export const basalHeave: LimitState = {
  name: 'Basal heave',
  answer({ wall, ground, situations }, report) {
    let worst: { block: HeaveBlock; share: number; situation: Situation } | undefined;
    for (const situation of situations.filter(({ absent }) => absent.length === 0)) {
      for (const block of blocksOf(wall, situation.ground)) {
        const { driving, resisting } = heavePressures(block);
        const share = resisting > 0 ? driving / resisting : Infinity;
        if (!worst || share > worst.share) worst = { block, share, situation };
      }
    }
    const unknown = ground.below.find(
      ({ top, strength }) =>
        top < 2 * wall.height && !strength.isKnown && !wall.layers[strength.index]!.qu,
    );
    if (unknown)
      report.leaveUnchecked(
        'Basal heave',
        `the Phi or Cohesion of layer ${unknown.strength.index + 1}`,
      );
    if (!worst) return;
    describe(worst.block, report);
    if (!worst.situation.isFinished) report.result('Heave stage', worst.situation.stage);
    const isOnWall = ({ type }: Load) => type === 'Lateral' || type === 'Profile';
    if (
      wall.heaveSurcharge === undefined &&
      wall.loads.some(isOnWall) &&
      2 * HEAVE_SAFETY * worst.share > 1
    ) {
      report.warn(
        'Heave cannot count a load that is given as a pressure on the wall: give a Heave surcharge.',
      );
    }
  },
};
