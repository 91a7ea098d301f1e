/** Checks of the ground around a supported wall: heave of the base, and the test of the top tieback. */
import { PartReport, type Working } from '../../members/supports/part-report';
import type { Report } from '../../model/report';
import type { Ground } from '../../soil/ground';
import { coversGround } from '../../soil/surcharges';
import type { Wall } from '../../model/wall';
import { meanOfClay, overburdenOf } from './ground-envelope';
import { HEAVE_REACH, HEAVE_SAFETY, type HeaveBlock, heaveNc, heavePressures } from './heave';
import { caltrans, gec4 } from './sources';
import { TEST_SAFETY, testResistance } from './test-load';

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
export function checkHeave(wall: Wall, ground: Ground, report: Report): void {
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

/** @param load The horizontal design load of the top support, on one pile. */
export function checkTestLoad(wall: Wall, ground: Ground, load: number, report: Report): void {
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
