import { singleStud } from '../../../src/engine/members/facing/studs';
import { findSection } from '../../../src/engine/members/sections';
import { encasedMoment } from '../../../src/engine/members/steel/composite';
import { quarticRoot } from '../../../src/engine/methods/equilibrium/chouery';
import { rangesOf } from '../../../src/tables/design';
import { designRanges } from '../../../src/tables/spills/design';
import { design, withInputs } from '../../support/design';

const WALL = {
  inputs: {
    Height: 12,
    Spacing: 8,
    'Hole diameter': 30,
    Backfill: 'Concrete',
  },
  layers: [{ 'Unit weight': 120, Phi: 30 }],
  loads: [{ Type: 'Uniform', Value: 240 }],
};
const results = (inputs, wall = WALL) => design(withInputs(wall, inputs));
const typed = (inputs, wall = WALL) => designRanges(rangesOf(withInputs(wall, inputs)));
const checkOf = ({ report }, name) => report.checks.find((check) => check.name === name);

describe('the facing', () => {
  test('one stud has the strengths of ACI 349.2R-07 Example A1', () => {
    const { steel, breakout, pullout } = singleStud({ diameter: 0.5, embedment: 4.69 }, 4000);
    expect(steel / 1000).toBeCloseTo(12.763, 2);
    expect(breakout / 1000).toBeCloseTo(15.417, 2);
    expect(pullout / 1000).toBeCloseTo(18.88, 1);
  });

  test('carries the whole factored pressure, by hand', () => {
    const found = typed({ Facing: 'On footing', 'Facing bar spacing': 12, 'Stud spacing': 12 });
    const pu = 1.6 * 480 + 1.75 * 80;
    expect(checkOf(found, 'Facing bending').demand).toBeCloseTo(8 * pu, 6);
    // 0.9 x 0.31 x 60,000 x (7.6875 − 0.228) / 12
    expect(checkOf(found, 'Facing bending').capacity).toBeCloseTo(10_406, 0);
    expect(checkOf(found, 'Facing stud tension').demand).toBeCloseTo(10 * pu, 6);
    // 0.7 x (12 x 19.875 / 16.875²) x 0.9133 x 20,250
    expect(checkOf(found, 'Facing stud tension').capacity).toBeCloseTo(10_843, -1);
  });

  test('on the piles, its weight loads them and the studs, under p-y too', () => {
    for (const Method of ['Conventional', 'p-y']) {
      const [hung, dead] = [{ Facing: 'On piles' }, { 'Dead load': 12_000 }].map((inputs) =>
        typed({ Method, ...inputs }),
      );
      expect(hung.report.verdict()).toBe('OK');
      expect(checkOf(hung, 'Pile interaction').demand).toBeCloseTo(
        checkOf(dead, 'Pile interaction').demand,
        9,
      );
      expect(checkOf(hung, 'Facing stud interaction')).toBeDefined();
    }
  });

  test('fails, or is refused, where it cannot be built', () => {
    expect(results({ Facing: 'On footing', 'Stud spacing': 48 }).Status).toMatch(
      /^NG: Facing stud tension.*To pass: facing bars/,
    );
    expect(() => results({ Facing: 'On piles', 'Stud length': 9 })).toThrow(/^Stud length is 9 in/);
    expect(() => results({ 'Stud spacing': 12 })).toThrow(/choose a Facing/);
  });
});

describe('a corrosion allowance', () => {
  const PLATES = {
    Section: 'Plates',
    'Section depth': 14,
    'Flange width': 12,
    'Flange thickness': 0.75,
    'Web thickness': 0.5,
  };

  test('thins every plate on both faces, and keeps the weight and the fit', () => {
    const [sound, rusted] = [{}, { 'Corrosion allowance': 0.05 }].map((inputs) =>
      results({ ...PLATES, ...inputs }),
    );
    expect(rusted.Zx).toBeCloseTo(11.9 * 0.65 * 13.25 + (0.4 * 12.6 ** 2) / 4, 9);
    expect(rusted.Ix).toBeCloseTo((11.9 * 13.9 ** 3 - 11.5 * 12.6 ** 3) / 12, 9);
    expect(rusted['Section weight']).toBe(sound['Section weight']);
    expect(rusted['Pile fit ratio']).toBe(sound['Pile fit ratio']);
  });

  test.each([
    {},
    { Method: 'p-y' },
    { 'Section family': 'Pipe' },
    { 'Section family': 'Twin channel', Spacing: 5 },
  ])('asks for more steel: %j', (inputs) => {
    const weight = (loss) => results({ ...inputs, 'Corrosion allowance': loss })['Section weight'];
    expect(weight(0.1)).toBeGreaterThan(weight(undefined));
  });

  test('refuses one that leaves nothing', () => {
    expect(() => results({ Section: 'W12X26', 'Corrosion allowance': 0.125 })).toThrow(
      /rusts through W12X26/,
    );
  });
});

describe('the composite section', () => {
  test('agrees with a separate model of 2,700 fibres, on three plates', () => {
    const plates = findSection('Plates', 'US', { d: 14, bf: 14.5, tf: 0.71, tw: 0.44 });
    expect(encasedMoment(plates, { Fy: 36_000, E: 29e6 }, 27, 4000) / 12_000 / 509.62).toBeCloseTo(
      1,
      2,
    );
  });

  test('relieves the buried moment, and never the one at the excavation', () => {
    const [bare, encased] = [{}, { 'Composite fc': 4000 }].map((inputs) =>
      results({ Section: 'W14X90', ...inputs }),
    );
    expect(encased['Composite gain']).toBeGreaterThan(1.05);
    expect(encased['Max moment']).toBe(bare['Max moment']);
    expect(encased['Pile bending ratio'] * encased['Composite gain']).toBeCloseTo(
      bare['Pile bending ratio'],
      9,
    );
    const huge = results({ Section: 'W8X31', 'Hole diameter': 72, 'Composite fc': 6000 });
    expect(huge['Moment on the steel']).toBeCloseTo(huge['Moment at excavation'], 3);
  });

  test('is not had from lean concrete', () => {
    const found = results({ Backfill: 'Lean concrete', 'Composite fc': 4000 });
    expect(found['Composite gain']).toBeUndefined();
    expect(found.warnings).toMatch(/no effect on this wall: Composite fc/);
  });
});

describe('the alternate single tie', () => {
  const TIED = {
    inputs: { Method: 'Alternate', Height: 15, Spacing: 6, 'Pile width': 1 },
    layers: [{ 'Unit weight': 120, Phi: 30 }],
    supports: [{ Depth: 4 }],
  };
  /** By hand: 3,600 lb/ft at the cut carries on below it, against 1,080 lb/ft for each foot. */
  function factorAt(D) {
    const y = 3600 / 1080;
    const tie = (27_000 * (5 + y) + (3600 * y * y) / 3) / (11 + y);
    return (tie * (11 + D) + 180 * D ** 3) / (27_000 * (5 + D) + 1800 * D * D);
  }

  test('reports its overturning about the toe', () => {
    const found = results({}, TIED);
    expect(found['Overturning factor about Q']).toBeCloseTo(factorAt(found['Design embedment']), 9);
  });

  test('is lengthened to a typed factor, or fails it', () => {
    const found = results({ 'Tie overturning factor': 1.3 }, TIED);
    expect(factorAt(found['Design embedment'])).toBeCloseTo(1.3, 6);
    expect(found['Overturning about Q ratio']).toBeCloseTo(1, 6);
    expect(results({ 'Tie overturning factor': 1.3, Embedment: 11 }, TIED).Status).toMatch(
      /Overturning about Q/,
    );
  });
});

test.each([250, 600])(
  "a passive gradient of %d pcf behind gives the root of Chouery's quartic",
  (p2) => {
    const [H, S, pa, p1, d1, d2] = [10, 6, 40, 360, 3, 1];
    const [Pf, Pb] = [p1 * d1 - pa * d2, p2 * d1 - pa * d2];
    const [y, above] = [(pa * H * d2) / Pf, (pa * H * H * S) / 2];
    const below = (pa * H * d2 * y) / 2;
    const [P, M] = [above + below, above * (H / 3 + y) + (below * 2 * y) / 3];
    const D = quarticRoot({ P, M, Pf, Pb, wf: 0, wb: Pb * y + p2 * d1 * H });
    const inputs = {
      Method: 'Chouery',
      Height: H,
      Spacing: S,
      'Pile width': 1,
      'Passive width': d1,
      'Active width': d2,
      'Passive gradient behind': p2,
    };
    expect(design({ inputs, layers: WALL.layers })['Theoretical embedment']).toBeCloseTo(y + D, 6);
  },
);
