/** The soil behind the top tieback, while that tieback is tested. */
import { traitsOf } from '../model/methods';
import { PartReport } from '../model/part-report';
import { Report } from '../model/report';
import { gec4 } from '../model/sources';
import type { Wall } from '../model/wall';
import type { Ground } from '../soil/ground';
import { TEST_SAFETY, testResistance } from '../soil/test-resistance';
import type { LimitState } from './limit-state';

/** @param load The horizontal design load of the top support, on one pile. */
function checkTestLoad(wall: Wall, ground: Ground, load: number, report: Report): void {
  const { type, depth } = wall.supports[0]!;
  if (type !== 'Tieback' || wall.testFactor === 0 || load <= 0) return;
  const soils = ground.retained.strata.map((soil, i) => ({
    ...soil,
    kp: wall.testKp ?? soil.kp,
    cohesion: ground.retainedSlices[i]!.slice.strength.passiveCohesion,
  }));
  const capacity = testResistance(soils, depth, wall.spacing);
  if (capacity === 0) {
    report.fail(
      'no soil is above the top tieback to resist its test; lower it, or set Test factor to none',
    );
    return;
  }
  const part = new PartReport(report);
  const source = gec4('§5.11.4');
  const test = wall.testFactor * load;
  part.value('Test load', test, 'force', source, () => ({
    symbol: 'Tt',
    equation: 'Ft·T, horizontal, on one pile',
    terms: { Ft: [wall.testFactor, 'none'], T: [load, 'force'] },
  }));
  part.value('Test resistance', capacity, 'force', source, () => ({
    symbol: 'Fp',
    equation: 'S·∫(Kp·σv′ + 2c·√Kp) dz to 1.5·H1; in one sand, 1.125·Kp·γ·H1²·S',
    terms: {
      Kp: [soils[0]!.kp, 'none'],
      γ: [soils[0]!.effectiveWeight, 'unitWeight'],
      H1: [depth, 'length'],
      S: [wall.spacing, 'length'],
    },
  }));
  const terms = { Fp: [capacity, 'force'], Tt: [test, 'force'] } as const;
  part.value('Test safety factor', capacity / test, 'none', source, () => ({
    symbol: 'FSt',
    equation: 'Fp / Tt',
    terms,
  }));
  const demand = TEST_SAFETY * test;
  part.check({ name: 'Test load passive', demand, capacity, dimension: 'force', source }, () => ({
    symbol: '',
    equation: `${TEST_SAFETY}·Tt, against Fp`,
    terms,
  }));
}

export const tiebackTest: LimitState = {
  name: 'Tieback test',
  answer({ wall, ground, supportLoads }, report) {
    if (traitsOf(wall).hasEnvelope) checkTestLoad(wall, ground, supportLoads[0]!, report);
  },
};
