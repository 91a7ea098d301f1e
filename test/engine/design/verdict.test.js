// Walls on which a lighter reading would say OK. Figures are derived beside each test.
import { DESIGN, DESIGN_CHECKS, DESIGN_PROFILE } from '../../../src/functions/library';
import { rangesOf as tablesOf } from '../../../src/tables/design';
import { designRanges } from '../../../src/tables/spills/design';
import { design, rangesOf, withInputs } from '../../support/design';
import { expectNear } from '../../support/expect';

const soil = (Phi, Cohesion, more) => ({ 'Unit weight': 120, Phi, Cohesion, ...more });
const struts = (...depths) => depths.map((Depth) => ({ Depth, Type: 'Strut', Length: 20 }));
const uniform = (Value) => [{ Type: 'Uniform', Value }];
const wall = (Height, Spacing, layers, loads = [], supports = [], inputs = {}) => ({
  inputs: { Height, Spacing, 'Hole diameter': 30, Backfill: 'Concrete', ...inputs },
  layers,
  loads,
  supports,
});
const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);
const KA_28 = tan(31) ** 2;

describe('the retained load', () => {
  test.each(['Conventional', 'p-y'])(
    '%s gives a c-φ soil no credit for cohesion (Caltrans Figure 10-19)',
    (Method) => {
      const found = design({
        inputs: { Method, Height: 12, Spacing: 6 },
        layers: [soil(28, 300)],
        loads: [{ Type: 'Traffic' }],
      });
      expectNear(found['Soil thrust'], (KA_28 * 120 * 12 ** 2) / 2, 1e-9);
      expectNear(found['Surcharge thrust'], KA_28 * 250 * 12, 1e-9);
    },
  );

  test('a clay just too soft to stand pushes with a quarter of its overburden, unless a diagram is typed', () => {
    const clay = wall(15, 8, [soil(0, 899)]);
    expectNear(design(clay)['Soil thrust'], (0.25 * 1800 * 15) / 2, 1e-9);
    expectNear(
      design(withInputs(clay, { 'Clay pressure': 'Full triangle' }))['Soil thrust'],
      ((1800 - 1798) * 15) / 2,
      1e-9,
    );
  });

  test.each([null, 'Full triangle'])(
    'water does not lighten a clay (Clay pressure %s)',
    (diagram) => {
      const found = design(
        wall(15, 6, [soil(0, 550)], [], [], { 'Water behind': 10.5, 'Clay pressure': diagram }),
      );
      expectNear(found['Soil thrust'] + found['Water thrust'], ((1800 - 1100) * 15) / 2, 1e-9);
    },
  );

  test('with no Water in front, it stands at the deeper of the cut and the water behind', () => {
    for (const [behind, inFront] of [
      [5, 12],
      [16, 16],
    ]) {
      const wet = wall(12, 8, [soil(34)], [], [], { 'Water behind': behind });
      expect(design(wet)['Max moment']).toBe(
        design(withInputs(wet, { 'Water in front': inFront }))['Max moment'],
      );
    }
  });

  test('a typed Ka does not lighten a clay below the cut', () => {
    const found = design(
      wall(10, 8, [soil(0, 450, { Ka: 0.5 })], [], [], { Method: 'Simplified' }),
    );
    // P = 8·0.5·120·10²/2 acts 10/3 above the cut, against 2.5·(4c − γH) a foot.
    const [P, w] = [24_000, 2.5 * 600];
    expectNear(found['Max moment'], (P * 10) / 3 + P ** 2 / (2 * w), 1e-9);
  });
});

describe('tributary area', () => {
  const braced = wall(30, 6, [soil(30)], uniform(300), struts(6, 18), {
    'Hole diameter': 24,
    'Water behind': 20,
    'Water in front': 30,
  });

  test('gives the pile and its lowest support no less than statics', () => {
    // Separate statics of the hinged pile give 503,555 ft-lb and 110,345 lb.
    const found = design(braced);
    expectNear(found['Max moment'], 503_555);
    expectNear(found['Support 2 horizontal load'], 110_345);
    expect(found['Support 2 final load']).toBeLessThan(76_000);
  });

  test('agrees with its diagrams', () => {
    const found = design(braced);
    const rows = DESIGN_PROFILE(...rangesOf(braced)).slice(1);
    const peak = (column) => Math.max(...rows.map((row) => Math.abs(row[column])));
    expectNear(peak(2), found['Max shear'], 1e-9);
    expectNear(peak(3), found['Max moment'], 1e-9);
  });
});

describe('what a soil is', () => {
  const cut = (layers, inputs) =>
    design(wall(26, 6, layers, uniform(250), struts(5, 13, 20), inputs));

  test.each([null, 'Tension crack'])(
    'a little φ leaves a clay its envelope and its heave check (%s)',
    (diagram) => {
      const found = cut([soil(5, 1200)], { 'Clay pressure': diagram });
      expect(found['Apparent pressure']).toBeGreaterThanOrEqual(0.4 * 120 * 26 - 1e-9);
      // Nc = 6.49 and Nγ = 0.45 at φ = 5° (Vesić), on a width H, scaled by 5.14/(2 + π).
      expectNear(
        found['Heave safety factor'],
        (6.49 * 1200 + 0.5 * 120 * 26 * 0.45) / (3120 + 250),
        0.002,
      );
    },
  );

  test('a typed Ka does not take a clay off the heave check', () => {
    const found = cut([soil(0, 600, { Ka: 0.45 })], { 'Toe method': 'No reaction' });
    expectNear(found['Heave safety factor'], (5.14 * 600) / (3120 + 250), 1e-9);
    expect(found.Status).toMatch(/^NG: Basal heave/);
  });

  test.each([0.02, 2.6, 13, 25.99])(
    'the envelope does not jump as a boundary passes %d ft',
    (depth) => {
      const [above, below] = [-0.01, 0.01].map(
        (shift) =>
          cut([soil(34, 0, { Thickness: depth + shift }), soil(0, 1300)])[
            'Support 2 horizontal load'
          ],
      );
      expectNear(above, below, 0.01);
    },
  );
});

test.each([
  ['Free earth', struts(6)],
  ['Apparent pressure', struts(6)],
  ['Conventional', []],
  ['p-y', []],
])('%s checks heave', (Method, supports) => {
  const layers = [soil(34, 0, { Thickness: 19 }), soil(0, 350, { Thickness: 1 }), soil(38)];
  const found = design(wall(12, 6, layers, uniform(300), supports, { Method }));
  expectNear(found['Heave safety factor'], (5.14 * 350) / (1440 + 300), 1e-9);
  expect(found.Status).toMatch(/Basal heave/);
});

describe('vertical load', () => {
  test("a raker's uplift is net of the tieback above it", () => {
    const supports = [
      { Depth: 7, Angle: 15 },
      { Depth: 17, Type: 'Raker', Angle: 45 },
    ];
    const inputs = { 'Hole diameter': 24, 'Skin friction': 500, Embedment: 12.4 };
    const found = design(wall(26, 8, [soil(32)], uniform(250), supports, inputs));
    const net = found['Support 2 horizontal load'] - found['Support 1 horizontal load'] * tan(15);
    expectNear(found['Pile uplift ratio'], net / ((500 * Math.PI * 2 * 12.4) / 2), 1e-9);
  });

  test('dead load is in the steel check', () => {
    // W24X68 over 16.96 ft: Pc = 232 kip, so H1-1a is 75.7/232 + (8/9)·1.01·0.835.
    const inputs = { Section: 'W24X68', 'Dead load': 60_000 };
    const found = design(wall(20, 8, [soil(34)], uniform(300), [{ Depth: 5, Angle: 20 }], inputs));
    expectNear(found['Pile interaction ratio'], 1.08, 0.01);
  });

  test.each(['Conventional', 'p-y'])('%s lengthens a cantilever to carry it', (Method) => {
    const found = design(
      wall(8, 6, [soil(34)], [], [], { Method, 'Dead load': 20_000, 'Skin friction': 200 }),
    );
    const needed = 20_000 / ((200 * Math.PI * 2.5) / 2);
    expect(found['Design embedment']).toBeGreaterThanOrEqual(needed - 1e-9);
    expect(found['Design embedment']).toBeLessThan(needed + 0.5);
    expect(found['Pile interaction ratio']).toBeGreaterThan(found['Pile lateral buckling ratio']);
  });
});

describe('the embedment', () => {
  test('keeps its 1.3 under a Cohesion factor on a clay that it never reaches', () => {
    const found = design(
      wall(12, 8, [soil(32, 0, { Thickness: 60 }), soil(0, 2000)], [], [], {
        'Cohesion factor': 1.5,
      }),
    );
    expectNear(found['Design embedment'], 1.3 * found['Theoretical embedment'], 1e-12);
  });

  test('by Wang-Reese is that of the φ which a typed Kp stands for', () => {
    const toe = (below) =>
      design(
        wall(30, 8, [soil(34, 0, { Thickness: 30 }), below], [], struts(8, 19), {
          'Toe method': 'Wang-Reese',
        }),
      )['Toe passive force'];
    const lighter = toe(soil(34, 0, { Kp: 2, Ka: 0.3 }));
    expectNear(lighter, toe(soil((Math.asin(1 / 3) * 180) / Math.PI, 0, { Ka: 0.3 })), 1e-9);
  });

  test('is at least the Least embedment', () => {
    const short = wall(12, 6, [soil(38)], [], struts(3), { 'Least embedment': 9 });
    expect(design(short)).toMatchObject({
      'Design embedment': 9,
      'Embedment governed by': 'Least embedment',
    });
    expect(design(withInputs(short, { Embedment: 8 })).Status).toMatch(
      /^NG: Embedment.*an Embedment of 9 ft/,
    );
  });

  test('of an overhanging pile is the one that its forces are for', () => {
    const hung = wall(26, 6, [soil(0, 700)], [], struts(5, 13, 20), {
      'Toe method': 'No reaction',
    });
    const [least, typed] = ['Least embedment', 'Embedment'].map((label) =>
      design(withInputs(hung, { [label]: 14 })),
    );
    expect(least['Max moment']).toBe(typed['Max moment']);
    expect(least['Max moment']).toBeGreaterThan(design(hung)['Max moment']);
  });
});

describe('tiebacks', () => {
  const tied = (inputs, layer = soil(32)) =>
    design(wall(20, 6, [layer], [], [{ Depth: 6, Angle: 15 }], inputs));
  const inWedge = (psi) =>
    (14 * Math.sin((psi * Math.PI) / 180)) / Math.sin(((105 - psi) * Math.PI) / 180);

  test('a slope steeper than φ takes the plane of β = φ', () => {
    expectNear(
      tied({ 'Back slope': 33.7 }, soil(32, 0, { Ka: 0.75, Kp: 3.25 }))[
        'Support 1 length in wedge'
      ],
      inWedge(58),
      1e-9,
    );
  });

  test('an earthquake flattens the plane to the one of greatest thrust', () => {
    // Trial wedges on a smooth wall: P ∝ tan ψ·(tan(90° − ψ − φ) + kh).
    const angles = Array.from({ length: 5000 }, (_, i) => 5 + i / 100);
    const thrust = (psi) => tan(psi) * (tan(58 - psi) + 0.2);
    const worst = angles.reduce((a, b) => (thrust(b) > thrust(a) ? b : a));
    expectNear(tied({ kh: 0.2 })['Support 1 length in wedge'], inWedge(worst), 0.001);
  });

  test('one that is 2 ft from one of two piles 6 ft apart takes three pile loads', () => {
    const layout = { 'Support spacing': 12, 'Support offset': 2 };
    const share = (found) =>
      (found['Support 1 axial load'] * Math.cos(Math.PI / 12)) / found['Support 1 horizontal load'];
    expectNear(share(tied(layout)), 3, 1e-9);
    expectNear(share(tied({ ...layout, 'Wale spans': 'Simple' })), 2, 1e-9);
  });

  test("the test's Kp is between Rankine's and the 6.0 that GEC 4 reads for φ = 33°", () => {
    const kp = tied({}, soil(33))['Test resistance'] / (1.125 * 120 * 6 ** 2 * 6);
    expect(kp).toBeGreaterThan(5);
    expect(kp).toBeLessThan(6);
  });
});

describe('a surcharge on the head of the pile', () => {
  const strip = { Type: 'Strip', Value: 1500, From: 1, To: 5 };
  const under = (...loads) =>
    design(wall(20, 8, [soil(32)], [...loads, { Type: 'Minimum' }], struts(7)));

  test('is also tried absent', () => {
    for (const label of ['Max moment', 'Theoretical embedment'])
      expect(under(strip)[label]).toBe(under()[label]);
    expect(under(strip)['Loads left off']).toMatch(/load 1/);
  });

  test('relieves the span where it is Permanent', () => {
    expect(under({ ...strip, Permanent: 'Yes' })['Max moment']).toBeLessThan(
      0.8 * under()['Max moment'],
    );
  });
});

describe('the verdict', () => {
  test('names the limit that binds, and the smallest hole that passes', () => {
    const tight = wall(23, 8, [soil(32)], uniform(250), [], { 'Hole diameter': 24 });
    const [, hole, section] = /fits the 24 in hole.*To pass: a (\d+) in hole admits a (\w+)$/.exec(
      design(tight).Status,
    );
    expect(design(withInputs(tight, { 'Hole diameter': Number(hole) }))).toMatchObject({
      Status: 'OK',
      Section: section,
    });
    expect(design(withInputs(tight, { 'Hole diameter': hole - 6 })).Status).toMatch(/^NG/);
  });

  test('leads with strength, and not with the fit in the hole', () => {
    const rows = DESIGN_CHECKS(
      ...rangesOf(wall(8, 6, [soil(34)], [], [], { 'Hole diameter': 24, Section: 'W21X62' })),
    );
    expect(rows.at(-1)[0]).toBe('Pile fit');
    expect(rows.at(-1)[4]).toBeGreaterThan(rows[1][4]);
  });

  test('puts the warnings that could make the wall unsafe first', () => {
    const found = design(wall(12, 8, [soil(34)], [], [], { 'Pad width': 3 }));
    expect(found).toMatchObject({ Warnings: 3, 'Safety warnings': 1 });
    expect(found['Warning 1']).toMatch(/less than the Caltrans minimum/);
    expect(found['Warning 3']).toMatch(/over 1% of the height/);
  });

  test('counts and names what was not checked, after the rows that a sheet of format 1 counts', () => {
    const rows = DESIGN(...rangesOf(wall(18, 7, [soil(34)], [], [{ Depth: 6 }])));
    const labels = rows.map(([label]) => label);
    const at = labels.indexOf('Not checked');
    expect(at).toBeGreaterThan(labels.indexOf('Warnings'));
    expect(rows.length - at - 1).toBe(rows[at][1]);
    expect(rows.slice(at).join()).toMatch(
      /Overall stability: needs.*Tieback bond: needs Bond stress/,
    );
  });

  test('answers the same limit states under every method', () => {
    const answers = (Method, supports) =>
      designRanges(tablesOf(wall(12, 6, [soil(34)], [], supports, { Method }))).limitStates;
    const states = (list) => Object.fromEntries(list.map(({ name, state }) => [name, state]));
    const [tied, shaft] = [answers('Free earth', [{ Depth: 4 }]), answers('p-y', [])].map(states);
    expect(Object.keys(tied)).toEqual(Object.keys(shaft));
    expect(tied).toMatchObject({
      Embedment: 'checked',
      'Basal heave': 'does not apply',
      Supports: 'not checked',
    });
    expect(shaft).toMatchObject({
      Embedment: 'checked',
      Pile: 'checked',
      Supports: 'does not apply',
    });
  });
});
