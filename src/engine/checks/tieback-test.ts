/** The soil behind the top tieback, while that tieback is tested. */
import { shareKeptBehind } from '../soil/slope-resistance';
import { nearPileShare } from '../members/supports/two-pile-wale';
import { cosDeg } from '../model/angles';
import { PartReport } from '../model/part-report';
import { Report } from '../model/report';
import { gec4 } from '../model/sources';
import { rankinePassive } from '../soil/coefficients';
import { logSpiralPassive } from '../soil/log-spiral';
import { type PassiveSoil, TEST_REACH, TEST_SAFETY, testResistance } from '../soil/test-resistance';
import type { BuiltPile, LimitState } from './limit-state';

const computedKp = new Map<number, number>();

/**
 * Horizontal log-spiral Kp with wall friction φ/2: the pile is pulled down and into the soil. GEC 4's
 * Design Example 1 reads 6.0 from the chart for φ = 33°, where this is 5.4 and Rankine's is 3.4.
 */
function testKpOf(phi: number): number {
  if (computedKp.size > 100) computedKp.clear();
  const held = Math.min(phi, 50);
  const kp =
    computedKp.get(phi) ??
    Math.max(rankinePassive(phi, 0), logSpiralPassive(held, held / 2, 0) * cosDeg(held / 2));
  computedKp.set(phi, kp);
  return kp;
}

function checkTestLoad({ wall, ground, supportLoads }: BuiltPile, report: Report): void {
  const [top] = wall.supports;
  if (top?.type !== 'Tieback' || wall.testFactor === 0 || supportLoads[0]! <= 0) return;
  const { depth } = top;
  const load = nearPileShare(wall, top) * supportLoads[0]!;
  const soils: PassiveSoil[] = [];
  let isAllowable = true;
  for (const [i, stratum] of ground.retained.strata.entries()) {
    if (i > 0 && stratum.top >= TEST_REACH * depth) break;
    const { strength, pushedBack } = ground.retainedSlices[i]!.slice;
    const isTyped = strength.passiveTheory === 'Typed';
    if (!strength.isWeighed && (!isTyped || wall.testKp !== undefined)) {
      report.leaveUnchecked(
        'The test of the top tieback',
        `the Unit weight of layer ${strength.index + 1}`,
      );
      return;
    }
    if (!isTyped && !strength.isKnown && wall.testKp === undefined) {
      report.leaveUnchecked(
        'The test of the top tieback',
        `Test Kp, or the Phi of layer ${strength.index + 1}`,
      );
      return;
    }
    const kp = wall.testKp ?? (isTyped ? strength.kp(0) : testKpOf(strength.phi));
    isAllowable &&= strength.isAllowable && wall.testKp === undefined;
    soils.push({
      top: stratum.top,
      stress: pushedBack.stress,
      effectiveWeight: pushedBack.weight,
      kp,
      cohesion: strength.passiveCohesion,
    });
  }
  const kept = ground.slope
    ? shareKeptBehind(wall, ground.retainedSlices, 0, TEST_REACH * depth)
    : 1;
  const capacity = kept * testResistance(soils, depth, wall.spacing, wall.maxPassive);
  if (capacity === 0) {
    report.fail(
      'no soil is above the top tieback to resist its test; lower it, or set Test factor to none',
    );
    return;
  }
  const part = new PartReport(report);
  const source = gec4('§5.11.4');
  const test = wall.testFactor * load;
  const [{ kp, effectiveWeight }, { isWeighed }] = [
    soils[0]!,
    ground.retainedSlices[0]!.slice.strength,
  ];
  part.value('Test load', test, 'force', source, () => ({
    symbol: 'Tt',
    equation: 'Ft·T, horizontal, on one pile',
    terms: { Ft: [wall.testFactor, 'none'], T: [load, 'force'] },
    isRestatement: true,
  }));
  part.value('Test resistance', capacity, 'force', source, () => ({
    symbol: 'Fp',
    equation:
      (isWeighed
        ? 'S·∫(Kp·σv′ + 2c·√Kp) dz to 1.5·H1; in one sand, 1.125·Kp·γ·H1²·S'
        : 'S·∫Gp·z dz to 1.5·H1') +
      (kept < 1 ? `, times ${kept.toFixed(3)} for the ground that falls away` : '') +
      (wall.maxPassive ? ', with no pressure over the Maximum passive pressure' : ''),
    terms: {
      ...(isWeighed
        ? { Kp: [kp, 'none'], γ: [effectiveWeight, 'unitWeight'] }
        : { Gp: [kp * effectiveWeight, 'unitWeight'] }),
      H1: [depth, 'length'],
      S: [wall.spacing, 'length'],
    },
  }));
  const terms = { Fp: [capacity, 'force'], Tt: [test, 'force'] } as const;
  part.value('Test safety factor', capacity / test, 'none', source, () => ({
    symbol: 'FSt',
    equation: 'Fp / Tt',
    terms,
    isRestatement: true,
  }));
  const safety = isAllowable ? 1 : TEST_SAFETY;
  const demand = safety * test;
  part.check({ name: 'Test load passive', demand, capacity, dimension: 'force', source }, () => ({
    symbol: '',
    equation: `${safety}·Ft·T, against Fp`,
    terms: { Ft: [wall.testFactor, 'none'], T: [load, 'force'], Fp: [capacity, 'force'] },
  }));
}

export const tiebackTest: LimitState = { name: 'Tieback test', answer: checkTestLoad };
