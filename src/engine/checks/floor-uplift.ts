/** A tight floor lifted by the water in a layer under it. Only its weight holds it down. */
import { InputError } from '../model/errors';
import { PartReport } from '../model/part-report';
import { formatQuantity } from '../model/units';
import type { Wall } from '../model/wall';
import type { Ground } from '../soil/ground';
import { hasGroundLine, lowestInFront } from '../soil/ground-line';
import { frontWaterLevel } from '../soil/strata';
import type { LimitState } from './limit-state';

const NAME = 'Floor uplift';
const source = 'Total weight against water pressure, as in EN 1997-1:2004, 10.2';

/** The depths of the typed aquifer, and of each soil that is no clay and lies under one. */
function aquifersUnder(wall: Wall, { below }: Ground): number[] {
  if (wall.aquiferDepth !== undefined) return [wall.aquiferDepth];
  return below
    .filter(({ strength }, i) => {
      const above = below[i - 1]?.strength;
      const isTight = above && above.cohesion > 0 && above.clayLikeness > 0;
      return isTight && strength.clayLikeness === 0 && !wall.layers[strength.index]!.qu;
    })
    .map(({ top }) => top);
}

/** psf on the top of an aquifer: the soil and any free water above it, and the water in it. */
function pressuresAt(wall: Wall, { below, retained }: Ground, depth: number) {
  const { height } = retained;
  const water = frontWaterLevel(wall, height);
  const floor = hasGroundLine(wall, 'Front')
    ? Math.min(depth, lowestInFront(wall, height, depth - height))
    : height;
  let weight = wall.waterUnitWeight * Math.max(0, floor - water);
  for (const { top, bottom, strength } of below) {
    const { unitWeight, saturatedWeight } = wall.layers[strength.index]!;
    const own = top < water ? (unitWeight ?? saturatedWeight) : (saturatedWeight ?? unitWeight);
    weight += (own ?? 0) * Math.max(0, Math.min(bottom, depth) - Math.max(top, floor));
  }
  const head = depth - (wall.aquiferHead ?? Math.min(wall.waterBehind, water));
  return { depth, weight, head, uplift: wall.waterUnitWeight * head };
}

function validate(wall: Wall, ground: Ground): void {
  const refuse = (label: string, reason: string) =>
    new InputError(`${label} ${reason}.`, { table: 'inputs', label });
  const { aquiferDepth, aquiferHead, height, units } = wall;
  if (aquiferDepth !== undefined && aquiferDepth <= height)
    throw refuse(
      'Aquifer depth',
      `must be below the excavation (${formatQuantity(height, 'length', units)})`,
    );
  if (aquiferDepth !== undefined && aquiferHead === undefined && wall.waterBehind >= aquiferDepth)
    throw refuse(
      'Aquifer head',
      'is blank, and no Water behind stands above the Aquifer depth; give it',
    );
  if (Number.isFinite(aquiferHead) && aquifersUnder(wall, ground).length === 0)
    throw refuse(
      'Aquifer depth',
      'is blank, and no sand lies under a clay below the excavation; give it, or clear the Aquifer head',
    );
}

export const floorUplift: LimitState = {
  name: NAME,
  answer({ wall, ground, situations }, report) {
    validate(wall, ground);
    const tried = situations
      .flatMap((each) =>
        aquifersUnder(each.wall, each.ground).map((depth) =>
          pressuresAt(each.wall, each.ground, depth),
        ),
      )
      .filter(({ head }) => head > 0);
    if (tried.length === 0) return;
    const { depth, weight, head, uplift } = tried.reduce((a, b) =>
      b.weight / b.uplift < a.weight / a.uplift ? b : a,
    );
    if (weight === 0)
      return report.fail('no soil of known weight is over the aquifer to hold the floor down');
    const demand = wall.floorUpliftFactor * uplift;
    const isAsked = wall.aquiferDepth !== undefined || wall.aquiferHead !== undefined;
    if (!isAsked && demand <= weight) return demand / weight;
    new PartReport(report).value(
      'Floor uplift safety factor',
      weight / uplift,
      'none',
      source,
      () => ({
        symbol: 'FSu',
        equation: `σv / (γw·hw) at depth z, at least ${wall.floorUpliftFactor}`,
        terms: {
          σv: [weight, 'pressure'],
          γw: [wall.waterUnitWeight, 'unitWeight'],
          hw: [head, 'length'],
          z: [depth, 'length'],
        },
        isRestatement: !isAsked,
      }),
    );
    report.check({ name: NAME, demand, capacity: weight, dimension: 'pressure', source });
  },
};
