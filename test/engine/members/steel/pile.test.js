/** Expected values are worked separately from the clauses named; the arithmetic is beside each. */
import { findSection, SECTIONS } from '../../../../src/engine/members/sections';
import { compression, flexure, shear } from '../../../../src/engine/members/steel/aisc360';
import {
  candidateSections,
  momentCapacityBound,
  pileChecks,
  reportPile,
} from '../../../../src/engine/members/steel/pile';
import { PILE_CODES } from '../../../../src/engine/model/inputs/pile';
import { passes, Report } from '../../../../src/engine/model/report';
import { checksOf, demandOf, wallWith } from './piles.js';

const GRADE_50 = { Fy: 50000, E: 29e6 };
const near = (value, expected) => expect(value / expected).toBeCloseTo(1, 2.5);

function reportOf(name, forces, inputs) {
  const report = new Report('US');
  reportPile(findSection(name), demandOf(forces), wallWith(inputs), report);
  return report;
}

describe('AISC 360 strengths at 50 ksi', () => {
  test.each([
    ['W18X50', 60, 1, 'F2-1', 5050],
    // 5050 − (5050 − 3111.5)·(140 − 69.94)/(203.3 − 69.94)
    ['W18X50', 140, 1, 'F2-2', 4032],
    ['W18X50', 140, 2, 'F2-1', 5050],
    // Fcr = 1.3·π²·29000/106.06²·√(1 + 0.078·0.0008016·106.06²) = 43.17 ksi
    ['W18X50', 210, 1.3, 'F2-3', 43.17 * 88.9],
    // λ = 64, kc = 4/√39 = 0.6405, Sx = 186.93
    ['Thin(d=20, bf=32, tf=0.25, tw=0.5)', 0, 1, 'F3-2', (0.9 * 29000 * 0.6405 * 186.93) / 64 ** 2],
  ])('%s over %d in with Cb %d is by %s', (name, Lb, Cb, equation, kipInches) => {
    const strength = flexure(findSection(name), GRADE_50, Lb, Cb);
    expect(strength.equation).toBe(equation);
    near(strength.nominal, 1000 * kipInches);
  });

  test('columns buckle inelastically, then elastically', () => {
    // L/r = 360/3.76: Fe = 31.22 ksi, Fn = 25.58 ksi. L/r = 600/3.76: Fn = 0.877·11.24 ksi.
    near(compression(findSection('W14X132'), GRADE_50, 360).nominal, 25580 * 38.8);
    near(compression(findSection('W14X132'), GRADE_50, 600).nominal, 9858 * 38.8);
  });

  test('slender flanges and webs lose area', () => {
    // √(Fel/Fn) = 1.49·13.487/14.455, so be/b = 0.9650. For the web, 1.31·35.88/54.63 gives 0.7272.
    near(compression(findSection('HP14X73'), GRADE_50, 0).Ae, 21.4 - 14.746 * 0.035);
    near(compression(findSection('W24X55'), GRADE_50, 0).Ae, 16.2 - 8.524 * 0.2728);
  });

  test('thin pipes buckle locally, and thinner ones are refused', () => {
    const [thin, thinner] = [findSection('Pipe36X0.375'), findSection('Pipe72X0.375')];
    // D/t is 103.2 and 206.5.
    near(flexure(thin, GRADE_50, 1e4).nominal, 55900 * thin.Sx);
    near(compression(thin, GRADE_50, 0).Ae, 0.8802 * thin.A);
    near(flexure(thinner, GRADE_50, 0).nominal, 46355 * thinner.Sx);
    near(shear(thinner, GRADE_50).nominal, (7625 * thinner.A) / 2);
    expect(() => flexure(findSection('Pipe72X0.25'), GRADE_50, 0)).toThrow(/D\/t = 309.7.*261/);
    const checks = checksOf('Pipe72X0.25', {}, { yieldStress: 50000 });
    expect(Object.keys(checks)).toEqual(['slenderness']);
    expect(passes(checks.slenderness)).toBe(false);
  });

  test('the factors on shear change past h/tw = 53.9', () => {
    const capacity = (name) => checksOf(name, {}, { yieldStress: 50000 }).shear.capacity;
    near(capacity('W24X62'), (30000 * 23.7 * 0.43) / 1.5);
    near(capacity('W24X55'), (30000 * 23.6 * 0.395) / 1.67);
  });
});

describe('pile checks', () => {
  test('the PDH pile fails on Sx and passes on Zx', () => {
    const bending = (inputs) => checksOf('W14X90', { moment: 307919 }, inputs).bending;
    expect(bending({ method: 'PDH' }).capacity).toBeCloseTo((24000 * 157) / 12, 6);
    expect(bending({ pileCode: 'Allowable Sx' }).capacity).toBeCloseTo((22000 * 143) / 12, 6);
    expect(bending({}).capacity).toBeCloseTo((36000 * 157) / 12 / 1.67, 6);
  });

  test('a noncompact flange gets less than Zx, and a slender one less than Sx', () => {
    const inputs = { yieldStress: 50000, pileCode: 'Allowable Zx' };
    // 157 − (157 − 100.1)·(10.211 − 9.152)/(24.083 − 9.152) = 152.96
    near(checksOf('W14X90', {}, inputs).bending.capacity, ((50000 / 1.5) * 152.96) / 12);
    expect(reportOf('W14X90', {}, inputs).warnings[0]).toMatch(/noncompact/);
    // Qs = 1.293 − 0.00309·14.455·√50
    const onSx = checksOf('HP14X73', {}, { ...inputs, pileCode: 'Allowable Sx' });
    near(onSx.bending.capacity, (30000 * 0.9772 * 107) / 12);
  });

  test('only the exposed moment meets lateral buckling, unless the pile is braced', () => {
    const forces = { moment: 200000, exposedMoment: 90000, unbracedLength: 140 / 12 };
    const inputs = { yieldStress: 50000, pileCode: 'AISC LRFD' };
    const checks = checksOf('W18X50', forces, inputs);
    expect([checks.bending.demand, checks['lateral buckling'].demand]).toEqual([320000, 144000]);
    near(checks['lateral buckling'].capacity, (0.9 * 4032000) / 12);
    expect(checksOf('W18X50', forces, { unbracedLength: 0 })['lateral buckling']).toBeUndefined();
  });

  test('the 9th edition lowers Fb over a long span', () => {
    // F1-8: 12000·5.32/(360·13.9) = 12.76 ksi, above the 6.2 ksi of F1-7.
    const checks = checksOf('W14X53', { unbracedLength: 30 }, { pileCode: 'AISC 9th' });
    near(checks['lateral buckling'].capacity, (12757 * 77.8) / 12);
  });

  // W14X90, 36 ksi, 10 ft, 100 kip-ft. ASD: Pc 540.5 k, Mc 282.0 kip-ft, Pe 19,856 k, yield 571.3 k.
  // 9th edition: Fa 20.63 ksi, F′e 390.9 ksi, Mc 262.2 kip-ft.
  test.each([
    ['AISC ASD', 50, 50 / 540.5 / 2 + 0.3546 / (1 - 80 / 19856)],
    ['AISC ASD', 300, 300 / 540.5 + ((8 / 9) * 0.3546) / (1 - 480 / 19856)],
    ['AISC ASD', -300, 300 / 571.3 + (8 / 9) * 0.3546],
    ['AISC 9th', 300, 11.32 / 20.63 + 0.3814 / (1 - 11.32 / 390.9)],
    ['AISC 9th', -300, 11.32 / 21.6 + 0.3814],
  ])('%s with %d kips', (pileCode, kips, expected) => {
    const checks = checksOf('W14X90', { moment: 1e5, axial: 1000 * kips }, { pileCode });
    near(checks.interaction.demand, expected);
  });

  test.each(PILE_CODES)('%s fails a load past buckling with a finite ratio', (pileCode) => {
    const forces = { moment: 10, axial: 2e5, unbracedLength: 100 };
    const { demand } = checksOf('W8X18', forces, { pileCode }).interaction;
    expect(demand).toBeGreaterThan(1);
    expect(demand).toBeLessThan(Infinity);
  });

  test.each(PILE_CODES)('%s: the bound on moment is where bending fails', (pileCode) => {
    const wall = wallWith({ pileCode, yieldStress: 50000 });
    const passesAt = (section, share) => {
      const moment = share * momentCapacityBound(section, wall);
      return pileChecks(section, demandOf({ moment }), wall).every(passes);
    };
    expect(SECTIONS.filter((each) => passesAt(each, 1) || !passesAt(each, 0.9999))).toEqual([]);
  });

  test('an allowable stress above yield, or beside a safety factor, is refused', () => {
    const run = (inputs) => () => checksOf('W14X90', {}, { pileCode: 'Allowable Sx', ...inputs });
    expect(run({ allowableStress: 40000 })).toThrow(/40,000 psi.*36,000 psi/);
    expect(run({ allowableStress: 20000, steelSafetyFactor: 2 })).toThrow(/keep one/);
  });
});

describe('candidates', () => {
  const names = (inputs) => candidateSections(wallWith(inputs)).map(({ name }) => name);

  test('keep to the family, the depth and the diagonal', () => {
    expect(names({ sectionFamily: 'HP', maxSectionDepth: 10 })).toEqual([
      'HP8X36',
      'HP10X42',
      'HP10X57',
    ]);
    expect(names({ sectionFamily: 'HP', holeDiameter: 14.1 })).toEqual(['HP8X36', 'HP10X42']);
    expect(names({ holeDiameter: 6 })).toEqual([]);
    expect(names({ section: 'Auto' }).join()).toMatch(/^W8X18,(?!.*Pipe)/);
    expect(names({ stockSections: 'W14X90, Pipe12STD' })).toEqual(['Pipe12STD', 'W14X90']);
  });

  test('a named section is kept even where it does not fit, and takes typed properties', () => {
    const wall = wallWith({
      section: 'w14x90',
      flangeWidth: 14.52,
      sectionZx: 157,
      holeDiameter: 18,
    });
    const [section] = candidateSections(wall);
    expect(section).toMatchObject({ name: 'W14X90', bf: 14.52, Zx: 157 });
    const fit = pileChecks(section, demandOf({}), wall).at(-1);
    expect([fit.name, fit.demand.toFixed(2), passes(fit)]).toEqual(['Pile fit', '20.17', false]);
  });
});

describe('the report', () => {
  test('warns where assumed bracing decides the result', () => {
    const warnings = (forces, inputs) =>
      reportOf('W18X50', { moment: 150000, ...forces }, { pileCode: 'Allowable Sx', ...inputs })
        .warnings;
    const long = { exposedMoment: 150000, unbracedLength: 25 };
    expect(warnings(long)).toEqual([expect.stringMatching(/braced sideways.*25 ft/)]);
    expect(warnings(long, { unbracedLength: 0 })).toEqual([]);
    expect(warnings({ ...long, exposedMoment: 20000 })).toEqual([]);
    expect(warnings({ ...long, moment: 20000, exposedMoment: 20000, axial: 90000 })).toHaveLength(
      1,
    );
  });

  test('says what a typed property changed', () => {
    expect(reportOf('W14X90(tf=0.6)', {}).warnings[0]).toMatch(/With tf typed.*Zx 13\d/);
    expect(reportOf('W14X90(bf=14.52)', {}).warnings).toEqual([]);
  });

  test.each(PILE_CODES)('%s explains every number and check', (pileCode) => {
    for (const name of [
      'HP14X73',
      'W18X50',
      'Pipe36STD',
      'Pipe12XS',
      'Thin(d=20, bf=32, tf=0.25, tw=0.5)',
    ]) {
      for (const axial of [50000, -50000]) {
        const forces = { moment: 1e5, exposedMoment: 5e4, shear: 1e4, axial, unbracedLength: 15 };
        const inputs = { pileCode, yieldStress: 50000, holeDiameter: 40 };
        const report = reportOf(name, forces, inputs);
        const steps = new Map(report.steps().map((step) => [step.name, step]));
        for (const { label, value } of report.results.filter(
          (each) => typeof each.value === 'number',
        )) {
          expect(steps.get(label).value).toBe(value);
        }
        for (const check of Object.values(checksOf(name, forces, inputs))) {
          expect([check.demand, check.capacity]).toContain(steps.get(check.name).value);
        }
        const terms = [...steps.values()].flatMap((step) => Object.values(step.terms ?? {}));
        expect(terms.filter(([value]) => !Number.isFinite(value))).toEqual([]);
      }
    }
  });
});
