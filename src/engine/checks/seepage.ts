/** Piping and heave where water flows under a watertight wall and up into the cut. */
import { PartReport } from '../model/part-report';
import type { Report } from '../model/report';
import type { Wall } from '../model/wall';
import { type Ground, MAX_EMBEDMENT } from '../soil/ground';
import { lowestInFront } from '../soil/ground-line';
import { seepageShares } from '../soil/seepage';
import { frontWaterLevel, stressAt } from '../soil/strata';
import { indexAt } from '../statics/diagram';
import { firstDescent } from '../statics/roots';
import type { LimitState } from './limit-state';

const NAME = 'Piping and heave by seepage';
const source = 'Terzaghi (1943), with the heads of plane flow under the wall';

/** Feet. A toe that only just reaches the water is taken as this long. */
const SHORTEST_TOE = 0.01;

/** The flow to one tip, if there is any. Feet and psf. */
function flowTo(wall: Wall, { below, retained }: Ground, tip: number) {
  const typed = frontWaterLevel(wall, retained.height);
  // Water that comes under the wall wets a floor that was given as dry.
  const level = Number.isFinite(typed) ? typed : retained.height;
  const head = level - wall.waterBehind;
  const floor = lowestInFront(wall, retained.height, (tip - retained.height) / 2);
  const exit = Math.max(floor, level);
  if (!(head > 0) || level >= tip) return undefined;
  const toe = Math.max(SHORTEST_TOE, tip - exit);
  const soils = below.filter(({ top, bottom }) => top < exit + toe && bottom > exit);
  if (soils.every(({ strength }) => strength.isUndrained)) return undefined;

  const stress = (depth: number) => stressAt(below[indexAt(below, depth)]!, 'inFront', depth);
  const cover = stress(exit) - stress(floor);
  const buoyant = soils.map(({ top, bottom, strength }) => {
    const { unitWeight, saturatedWeight = unitWeight! } = wall.layers[strength.index]!;
    const thickness = Math.min(bottom, exit + toe) - Math.max(top, exit);
    return { weight: saturatedWeight - wall.waterUnitWeight, thickness };
  });
  const prism = buoyant.reduce((sum, { weight, thickness }) => sum + weight * thickness, cover);
  const lightest = Math.min(...buoyant.map(({ weight }) => weight));
  const width = Math.min(wall.excavationWidth ?? Infinity, wall.excavationLength ?? Infinity);
  const shares = seepageShares({ step: exit - wall.waterBehind, toe, width });
  const gradient = (shares.exit * head) / toe;
  const critical = (lightest + cover / toe) / wall.waterUnitWeight;
  const uplift = shares.prism * head * wall.waterUnitWeight;
  const factor = Math.min(critical / gradient, prism / uplift);
  return { head, toe, shares, gradient, critical, prism, uplift, factor, soils };
}

type Flow = NonNullable<ReturnType<typeof flowTo>>;

function describe(wall: Wall, flow: Flow, report: Report): void {
  const { head, toe, shares, gradient, critical, prism, uplift } = flow;
  const required = wall.seepageFactor;
  const part = new PartReport(report);
  const [Δh, d] = [
    [head, 'length'],
    [toe, 'length'],
  ] as const;
  part.value('Exit gradient', gradient, 'none', source, () => ({
    symbol: 'ie',
    equation: 'ne·Δh / d, with ne from the flow net',
    terms: { ne: [shares.exit, 'none'], Δh, d },
  }));
  part.value('Piping safety factor', critical / gradient, 'none', source, () => ({
    symbol: 'FSp',
    equation: `ic / ie, at least ${required}; ic is γ′/γw, and more under dry cover`,
    terms: { ic: [critical, 'none'], ie: [gradient, 'none'] },
  }));
  part.value('Seepage heave safety factor', prism / uplift, 'none', source, () => ({
    symbol: 'FSs',
    equation: `σv′ / (np·Δh·γw) at the tip, at least ${required}, with np from the flow net`,
    terms: {
      'σv′': [prism, 'pressure'],
      np: [shares.prism, 'none'],
      Δh,
      γw: [wall.waterUnitWeight, 'unitWeight'],
    },
  }));
  report.check(
    { name: 'Piping', demand: required * gradient, capacity: critical, dimension: 'none', source },
    {
      name: 'Seepage heave',
      demand: required * uplift,
      capacity: prism,
      dimension: 'pressure',
      source,
    },
  );
}

function warnOfLimits(wall: Wall, { head, toe, soils }: Flow, report: Report): void {
  if (wall.layers.length > 1) {
    const lightest = Math.min(...soils.map(({ inFront }) => inFront.weight));
    const worst = (lightest * toe) / (head * wall.waterUnitWeight);
    if (worst < wall.seepageFactor) {
      report.warn(
        `Seepage takes every layer as equally pervious. If the soil in front of the toe is much the tighter, the factor falls toward ${worst.toFixed(2)}: give the Aquifer depth of the coarser layer.`,
      );
    }
  }
  if (wall.excavationLength !== undefined)
    report.warn(
      'Seepage is figured across a long cut. The gradient is higher in the corners of a pit.',
    );
}

const unweighed = (ground: Ground, tip: number) =>
  ground.below.find(({ top, strength }) => top < tip && !strength.isWeighed);

export const seepage: LimitState = {
  name: NAME,
  embedmentFrom(embedment, { wall, ground }) {
    if (wall.watertight !== 'Yes') return embedment;
    const shortfall = (depth: number) =>
      1 - (flowTo(wall, ground, wall.height + depth)?.factor ?? Infinity) / wall.seepageFactor;
    if (!(shortfall(embedment) > 0)) return embedment;
    const bounded = (depth: number) => Math.max(-1, shortfall(depth) + 1e-6);
    const needed = firstDescent(bounded, [embedment], wall.height / 4, MAX_EMBEDMENT);
    return needed === undefined || unweighed(ground, wall.height + needed) ? embedment : needed;
  },
  answer({ wall, ground, situations, embedment, pileWidth }, report) {
    const tip = wall.height + embedment;
    const isContinuous = pileWidth >= wall.spacing * (1 - 1e-9);
    if (wall.watertight ? wall.watertight === 'No' : !isContinuous) return;
    const flows = situations.flatMap((each) => flowTo(each.wall, each.ground, tip) ?? []);
    if (flows.length === 0) return;
    const lacking = unweighed(ground, tip);
    if (!wall.watertight) return report.leaveUnchecked(NAME, 'Watertight, as Yes or No');
    if (lacking)
      return report.leaveUnchecked(NAME, `the Unit weight of layer ${lacking.strength.index + 1}`);
    const worst = flows.reduce((a, b) => (b.factor < a.factor ? b : a));
    describe(wall, worst, report);
    warnOfLimits(wall, worst, report);
  },
};
