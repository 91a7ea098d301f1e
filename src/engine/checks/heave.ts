/** Checks of the ground around a supported wall: heave of the base, and the test of the top tieback. */
import { traitsOf } from '../model/methods';
import { PartReport, type Working } from '../model/part-report';
import type { Report } from '../model/report';
import { caltrans } from '../model/sources';
import type { Wall } from '../model/wall';
import { type Ground, meanOfClay, overburdenOf } from '../soil/ground';
import { HEAVE_REACH, HEAVE_SAFETY, type HeaveBlock, heaveNc, heavePressures } from '../soil/heave';
import { coversGround } from '../soil/surcharges';
import type { LimitState } from './limit-state';

/** The Heave surcharge, or else the loads that cover all the ground behind the wall. */
function heaveSurcharge(wall: Wall, ground: Ground, report: Report): number {
  if (wall.heaveSurcharge !== undefined) return wall.heaveSurcharge;
  if (
    wall.backSlope > 0 ||
    wall.loads.some((load) => !coversGround(load) && load.type !== 'Minimum')
  ) {
    report.warn(
      'Heave counts only Uniform and Traffic loads on level ground: give a Heave surcharge for the rest.',
    );
  }
  return ground.surcharge.vertical;
}

/** Each φ = 0 clay in reach is tried as the bottom of the failure. The toe is given no credit. */
function checkHeave(wall: Wall, ground: Ground, report: Report): void {
  const { height, excavationWidth, excavationLength } = wall;
  const reach = HEAVE_REACH * Math.min(excavationWidth ?? Infinity, excavationLength ?? Infinity);
  const { below } = ground;
  const deepest = height + (Number.isFinite(reach) ? reach : height);
  const clays = below.filter((slice) => slice.strength.isClay && slice.top < deepest);
  if (clays.length === 0) return;

  const retained = ground.retainedSlices.map((active) => active.slice);
  const side = meanOfClay(retained, height, (slice) => slice.strength.nominalCohesion);
  const stress = overburdenOf(ground) + heaveSurcharge(wall, ground, report);
  const nc = wall.heaveNc ?? heaveNc(height, excavationWidth, excavationLength);
  const blocks = clays.map((slice): HeaveBlock => {
    const width = Math.min(slice.bottom - height, reach);
    const strength = Number.isFinite(width)
      ? meanOfClay(below, height + width, (clay) => clay.strength.nominalCohesion).mean
      : slice.strength.nominalCohesion;
    return { stress, sideShear: side.mean * side.thickness, strength, nc, width };
  });
  const { block, driving, resisting } = blocks
    .map((trial) => ({ block: trial, ...heavePressures(trial) }))
    .reduce((a, b) => (b.driving / b.resisting > a.driving / a.resisting ? b : a));

  const part = new PartReport(report);
  const source = caltrans('Eq. 10-3-2 to 10-3-5');
  const isWide = !Number.isFinite(block.width);
  const net = isWide ? 'σv' : '(σv − cH/B′)';
  const working = (equation: string) => (): Working => ({
    symbol: 'FSh',
    equation,
    terms: {
      c: [block.strength, 'pressure'],
      Nc: [nc, 'none'],
      σv: [stress, 'pressure'],
      ...(!isWide && { cH: [block.sideShear, 'lineLoad'], 'B′': [block.width, 'length'] }),
    },
  });
  const safety = driving > 0 ? resisting / driving : 'No driving force';
  part.value('Heave safety factor', safety, 'none', source, working(`c·Nc / ${net}`));
  const demand = HEAVE_SAFETY * Math.max(0, driving);
  part.check(
    { name: 'Basal heave', demand, capacity: resisting, dimension: 'pressure', source },
    () => ({ ...working(`${HEAVE_SAFETY}·${net}, against c·Nc`)(), symbol: '' }),
  );
}

export const basalHeave: LimitState = {
  name: 'Basal heave',
  answer({ wall, ground }, report) {
    if (traitsOf(wall).hasEnvelope) checkHeave(wall, ground, report);
  },
};
