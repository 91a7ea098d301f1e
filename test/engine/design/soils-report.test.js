/**
 * Expected figures come from a separate derivation: the pressures written out as functions of depth,
 * summed in 400,000 strips and balanced by bisection; or from the arithmetic beside them.
 */
import { DESIGN_STEPS } from '../../../src/functions/library';
import { design, profile, rangesOf, withInputs } from '../../support/design';

const DRILLED = { Spacing: 8, 'Hole diameter': 24, Backfill: 'Concrete' };
const WIDTHS = { 'Arching capability': 2, 'Active width': 2 };
const FLUID = { 'Active EFP': 35, 'Passive EFP': 300 };
const CANTILEVER = { inputs: { Height: 10, ...DRILLED, Spacing: 6, ...WIDTHS }, layers: [FLUID] };
const PROPPED = {
  inputs: { Height: 16, ...DRILLED, ...WIDTHS },
  layers: [FLUID],
  supports: [{ Depth: 4, Type: 'Strut' }],
};
const ANCHORED = {
  inputs: { Height: 25, ...DRILLED, ...WIDTHS },
  layers: [FLUID],
  supports: [
    { Depth: 6, Angle: 20 },
    { Depth: 17, Angle: 20 },
  ],
};
const SAND = [{ 'Unit weight': 120, Phi: 30 }];
const CANTILEVER_METHODS = ['Conventional', 'Simplified', 'AASHTO', 'PDH', 'Chouery', 'Alternate'];

const near = (value, expected, share = 2e-4) =>
  expect(Math.abs(value / expected - 1)).toBeLessThan(share);
const forces = (result) =>
  ['Design embedment', 'Max moment', 'Max shear', 'Lagging pressure'].map((label) => result[label]);
const expectSameForces = (a, b) =>
  forces(design(a)).forEach((value, i) => near(value, forces(design(b))[i], 1e-7));

test('the wall of a typical report goes in line for line', () => {
  const result = design({
    ...ANCHORED,
    inputs: {
      Height: 25,
      ...DRILLED,
      'Active width': '1D',
      'Passive width': '2D',
      'Maximum passive pressure': 3000,
      'Ignored depth': 2,
      'Apparent pressure': '22H',
      'Envelope upper ramp': '0.2H',
      'Envelope lower ramp': '0.2H',
      'Lagging share': '50%',
      'Load method': 'Hinge',
    },
    layers: [{ 'Active EFP': 35, 'Allowable passive': 300 }],
    loads: [
      { Type: 'Lateral', Value: 70, To: 10 },
      { Type: 'Seismic', Value: '8H' },
    ],
  });
  near(result['Theoretical embedment'], 6.22203);
  near(result['Support 1 final load'], 69593.9);
  near(result['Support 2 final load'], 55421.5);
  near(result['Lagging pressure'], 0.5 * (550 + 70 + 200));
  expect(result['Embedment factor']).toBe(1);
  expect(result.warnings).not.toMatch(/factor of safety/);
});

describe('fluid pressures with no unit weight', () => {
  const layers = [
    { Thickness: 6, ...FLUID },
    { 'Active EFP': 45, 'Passive EFP': 400 },
  ];

  test.each([
    ...CANTILEVER_METHODS.map((Method) => withInputs(CANTILEVER, { Method })),
    PROPPED,
    ANCHORED,
  ])('give what any weight gives: wall %#', (wall) => {
    const weighed = layers.map((layer) => ({ ...layer, 'Unit weight': 93 }));
    expectSameForces({ ...wall, layers }, { ...wall, layers: weighed });
  });

  test('show no weight, Ka or stress that was not typed', () => {
    expect(design(PROPPED)['Layer 1 Ka']).toBeUndefined();
    expect(
      JSON.stringify(DESIGN_STEPS(...rangesOf({ ...PROPPED, supports: [{ Depth: 4 }] }))),
    ).not.toMatch(/120 pcf|σv′/);
  });

  test.each([
    [{ loads: [{ Type: 'Uniform', Value: 250 }] }, /load 1 is vertical/],
    [withInputs(CANTILEVER, { 'Water behind': 12 }), /reaches the water/],
    [withInputs(CANTILEVER, { 'Minimum Ka': 0.3 }), /Minimum Ka needs it/],
    [withInputs(CANTILEVER, { 'Back slope': 20, 'Back slope height': 4 }), /ground line needs it/],
    [{ layers: [{ Thickness: 10, ...FLUID }, ...SAND] }, /layer 2 under it/],
    [{ layers: [{ 'Active EFP': 35, Phi: 32 }] }, /no Passive fluid pressure/],
  ])('ask for one where it counts: %#', (change, message) => {
    expect(() => design({ ...CANTILEVER, ...change })).toThrow(message);
  });

  test('need none for water below the pile', () => {
    expectSameForces(withInputs(CANTILEVER, { 'Water behind': 60 }), CANTILEVER);
  });
});

describe('submerged fluid pressures', () => {
  const wet = withInputs(CANTILEVER, { Method: 'Simplified', 'Water behind': 13 });

  test.each([
    { 'Submerged active': 18 },
    { 'Submerged active': 18, 'Unit weight': 130 },
    { 'Active with water': 18 + 62.4 },
  ])('are not reduced again: %j', (columns) => {
    near(
      design({ ...wet, layers: [{ ...FLUID, 'Submerged passive': 150, ...columns }] })[
        'Pivot depth'
      ],
      10.6923,
    );
  });

  test('leave the true stress on the layer below', () => {
    const wall = (top) => ({
      ...withInputs(CANTILEVER, { 'Water behind': 'surface' }),
      layers: [
        { Thickness: 4, 'Unit weight': 122.4, ...top },
        { 'Unit weight': 122.4, Ka: 0.3, Kp: 6 },
      ],
    });
    // 25·4²/2 on top, then 0.3·60·z from 4 to 10 ft.
    near(design(wall({ 'Active EFP': 35, 'Submerged active': 25 }))['Soil thrust'], 200 + 756);
    near(design(wall({ 'Submerged active': 25 }))['Soil thrust'], 200 + 756);
  });

  test('do not stand for the active pressure above the water', () => {
    const layers = [{ 'Unit weight': 120, 'Submerged active': 18, 'Passive EFP': 300 }];
    expect(() => design({ ...wet, layers })).toThrow(
      /Active fluid pressure of layer 1.*above the water/,
    );
  });
});

describe('Maximum passive pressure', () => {
  const wall = {
    inputs: { Height: 15, ...DRILLED, 'Maximum passive pressure': 6000 },
    layers: [{ 'Active EFP': 30, 'Passive EFP': 600 }],
  };

  test('holds both faces of a cantilever', () => {
    near(design(withInputs(wall, { Method: 'Simplified' }))['Pivot depth'], 15.336);
    near(design(wall)['Theoretical embedment'], 20.5228);
  });

  test.each([
    ...CANTILEVER_METHODS.map((Method) => withInputs(CANTILEVER, { Method })),
    PROPPED,
    ANCHORED,
  ])('lengthens wall %#', (each) => {
    const capped = design(withInputs(each, { 'Maximum passive pressure': 1500 }));
    expect(capped['Theoretical embedment']).toBeGreaterThan(design(each)['Theoretical embedment']);
  });

  test('holds the soil behind a tieback under test', () => {
    // 300·z reaches 1,800 psf at 6 ft, and the soil resists to 9 ft.
    near(
      design(withInputs(ANCHORED, { 'Maximum passive pressure': 1800 }))['Test resistance'],
      8 * 1800 * (3 + 3),
    );
  });

  test('is refused where it has no place, or no pile can stand', () => {
    const limited = { 'Maximum passive pressure': 3000 };
    expect(() =>
      design({ inputs: { Height: 10, Spacing: 8, Method: 'p-y', ...limited }, layers: SAND }),
    ).toThrow(/Method other than p-y/);
    expect(() =>
      design({ ...withInputs(ANCHORED, { ...limited, 'Toe method': 'Wang-Reese' }), layers: SAND }),
    ).toThrow(/Use Moment balance/);
    expect(() => design(withInputs(wall, { 'Maximum passive pressure': 500 }))).toThrow(
      /held to the Maximum/,
    );
  });
});

describe('allowable values', () => {
  const allowable = { 'Active EFP': 35, 'Allowable passive': 300 };

  test('passive pressure is not factored again, unless a factor is typed', () => {
    const wall = { ...CANTILEVER, layers: [allowable] };
    near(design(wall)['Design embedment'], design(CANTILEVER)['Theoretical embedment']);
    expect(design(wall).Status).toBe('OK');
    const factored = design(withInputs(wall, { 'Embedment factor': 1.3 }));
    near(factored['Design embedment'], design(CANTILEVER)['Design embedment']);
    expect(factored.warnings).toMatch(/allowable one/);
  });

  test('an ultimate layer keeps its share of the usual factor', () => {
    const result = design({ ...CANTILEVER, layers: [{ Thickness: 13, ...allowable }, FLUID] });
    near(result['Embedment factor'], 1 + 0.3 * (1 - 3 / result['Theoretical embedment']));
  });

  test('end bearing and skin friction act in full', () => {
    const result = design(
      withInputs(ANCHORED, { 'Allowable end bearing': 10_000, 'Allowable skin friction': 500 }),
    );
    near(result['Allowable end bearing'], 10_000 * Math.PI);
    near(result['Allowable skin friction'], 500 * 2 * Math.PI * result['Design embedment']);
  });
});

describe('loads', () => {
  const fence = (loads, Method = 'Simplified') => ({
    inputs: { Height: 8, ...DRILLED, Spacing: 6, Method },
    layers: SAND,
    loads,
  });
  const WIND = [{ Type: 'Force', Value: 150, From: -3 }];

  test('a force above the top, and the pressure that it stands for', () => {
    const result = design(fence(WIND));
    near(result['Max moment'], 61_214, 1e-3);
    near(result['Pivot depth'], 8.546, 1e-3);
    expectSameForces(fence([{ Type: 'Lateral', Value: 25, From: -6, To: 'top' }]), fence(WIND));
    expectSameForces(
      fence(
        profile([
          [-4.5, 0],
          [0, 200 / 3],
        ]),
      ),
      fence([{ ...WIND[0], From: -1.5 }]),
    );
    expect(design(fence([{ Type: 'Lateral', Value: 25, From: -6, To: 0 }])).warnings).toMatch(
      /ends at the top/,
    );
  });

  test.each([
    ...CANTILEVER_METHODS.map((Method) => [withInputs(CANTILEVER, { Method }), 3]),
    [CANTILEVER, 12],
    [PROPPED, 10],
    [withInputs(ANCHORED, { 'Load method': 'Hinge' }), 2],
    [withInputs(ANCHORED, { 'Load method': 'Hinge' }), 21],
    [withInputs(ANCHORED, { 'Load method': 'Hinge', 'Toe method': 'No reaction' }), 12],
  ])('a force acts as a thin band of pressure: wall %#', (wall, From) => {
    const inputs = { Section: 'W18X86', 'Surcharge width': wall.inputs.Spacing };
    const under = (load) => design({ ...withInputs(wall, inputs), loads: [load] });
    const point = under({ Type: 'Force', Value: 900, From });
    const band = under({ Type: 'Lateral', Value: 900_000, From: From - 5e-4, To: From + 5e-4 });
    for (const label of ['Design embedment', 'Max moment', 'Max shear'])
      near(point[label], band[label]);
  });

  test('a force on the head loads the support, and the toe is designed without it', () => {
    const under = (Permanent) =>
      design({ ...PROPPED, loads: [{ Type: 'Force', Value: 500, From: -2, Permanent }] });
    near(under('Yes')['Theoretical embedment'], 5.90353);
    near(under('No')['Support 1 horizontal load'], 26760.7);
    near(under('No')['Theoretical embedment'], 6.13786);
  });

  test('under tributary area a force adds its hinged reaction', () => {
    const load = (loads) => design({ ...ANCHORED, loads })['Support 1 final load'];
    near(load([{ Type: 'Force', Value: 500, From: -2 }]) - load([]), (4000 * 19) / 11);
  });

  test('an earthquake pressure has its shape', () => {
    const shaken = (Shape) => ({ ...CANTILEVER, loads: [{ Type: 'Seismic', Value: '8H', Shape }] });
    near(design(shaken())['Seismic thrust'], 800);
    const drawn = {
      ...CANTILEVER,
      loads: profile([
        [0, 80],
        [10, 0],
      ]),
    };
    near(design(shaken('Inverted triangle'))['Max moment'], design(drawn)['Max moment']);
  });

  test('traffic counts within its reach', () => {
    const wall = {
      inputs: { Height: 12, ...DRILLED },
      layers: SAND,
      loads: [{ Type: 'Traffic', Value: 250, From: 8 }],
    };
    expect(design(wall).warnings).toMatch(/Give a Traffic reach/);
    near(design(withInputs(wall, { 'Traffic reach': '1H' }))['Surcharge thrust'], 1000);
  });

  test.each([
    [fence(WIND, 'p-y'), /Force, which Method p-y does not take/],
    [fence([{ Type: 'Seismic', Value: 80 }], 'p-y'), /Seismic, which Method p-y/],
    [fence([{ Type: 'Force', Value: 150, From: 40 }]), /Force would be lost/],
    [fence([{ Type: 'Line', Value: 150, From: -3 }]), /From of load 1 is negative/],
    [fence([{ Type: 'Force', Value: 150, Depth: -3 }]), /level of a Force in From/],
  ])('none is lost: %#', (wall, message) => expect(() => design(wall)).toThrow(message));
});

describe("a report's own envelope", () => {
  const points = (...pairs) => pairs.map(([From, Value]) => ({ Type: 'Envelope', From, Value }));
  const TRAPEZOID = points([0, 0], ['0.2H', '22H'], ['0.8H', '22H'], ['1H', 0]);
  const RAMPS = { 'Envelope upper ramp': 5, 'Envelope lower ramp': 5 };

  test('is the same by ramps and by points', () => {
    const drawn = { ...ANCHORED, loads: TRAPEZOID };
    expectSameForces(drawn, withInputs(ANCHORED, { 'Apparent pressure': 550, ...RAMPS }));
    near(design(drawn)['Apparent thrust'], 550 * 20);
    near(design(drawn)['Support 2 final load'], 8 * 550 * (21 - 11.5 - 0.1));
  });

  test("ramps alone spread the soil's own load", () => {
    near(design(withInputs(ANCHORED, RAMPS))['Apparent pressure'], (1.3 * 35 * 25 ** 2) / 2 / 20);
  });

  test('a Profile is still added, and says so', () => {
    const loads = TRAPEZOID.map((point) => ({ ...point, Type: 'Profile' }));
    expect(design({ ...ANCHORED, loads }).warnings).toMatch(/make its Type Envelope/);
  });

  test.each([
    [{ ...ANCHORED, loads: TRAPEZOID.slice(0, 3) }, /down to the Height/],
    [{ ...ANCHORED, loads: points([0, 22], [25, 22]) }, /only 5.*% of the soil's active thrust/],
    [{ ...CANTILEVER, loads: points([0, 300], [10, 300]) }, /make the Type Profile/],
    [
      withInputs(ANCHORED, { 'Envelope upper ramp': 20, 'Envelope lower ramp': 20 }),
      /more than the Height/,
    ],
  ])('is refused where it cannot be used: %#', (wall, message) =>
    expect(() => design(wall)).toThrow(message),
  );
});

test('a passive fluid pressure is on one pile width whatever the φ, and the design says so', () => {
  const result = design({
    inputs: { Height: 15, ...DRILLED },
    layers: [{ 'Unit weight': 120, Phi: 32, ...FLUID }],
  });
  expect(result['Passive width']).toBe(2);
  expect(result.warnings).toMatch(/spread over 2 ft, 1 × the pile's width/);
  expect(design(CANTILEVER)['Passive width basis']).toBeUndefined();
});

describe('lagging', () => {
  const TALL = {
    inputs: { Height: 24, ...DRILLED, 'Hole diameter': 48, ...WIDTHS },
    layers: [FLUID],
  };
  const pressure = (inputs, wall = TALL) => design(withInputs(wall, inputs))['Lagging pressure'];

  test('takes a share, a limit or a pressure, with water in full', () => {
    const wet = {
      ...withInputs(TALL, { 'Water behind': 20 }),
      layers: [{ ...FLUID, 'Submerged active': 20, 'Submerged passive': 200 }],
    };
    const water = 4 * 62.4;
    near(pressure({ 'Lagging share': 0.35 }, wet), 0.35 * (700 + 80) + water);
    near(pressure({ 'Lagging share': 1, 'Lagging pressure limit': 400 }, wet), 400 + water);
    near(pressure({ 'Lagging pressure': 300 }, wet), 300 + water);
    near(pressure({ 'Lagging pressure limit': 450 }), 450);
    near(pressure({ 'Lagging share': 35 }), 0.35 * 840);
    expect(() => pressure({ 'Lagging share': 2 })).toThrow(/from 10% to 100%/);
    expect(() => pressure({ 'Lagging pressure': 300, 'Lagging share': 0.5 })).toThrow(/keep one/);
  });

  test('the Caltrans cap lifts by degrees', () => {
    const under = (Value) => pressure({}, { ...TALL, loads: [{ Type: 'Lateral', Value, To: 24 }] });
    near(under(0.01), 400, 1e-3);
    near(under(15), 400 + (15 / 72) * (504 - 400) + 9);
    near(under(72), 0.6 * (840 + 72));
  });

  test('is thinner near the top of a tall wall', () => {
    // On 8 ft at 1,500 psi, a board t in thick holds 31.25·t² psf, which 17.5·z reaches at 7.1 and 16.1 ft.
    const result = design(withInputs(TALL, { 'Lagging share': 0.5, 'Lagging by depth': 'Yes' }));
    expect(result['Lagging zones']).toBe(
      '2 in rough timber to 7 ft; 3 in rough timber to 16 ft; 4 in rough timber to 24 ft',
    );
    expect(result['Lagging thickness']).toBe(4);
  });
});

describe('sections', () => {
  const wall = withInputs(CANTILEVER, { 'Hole diameter': 36, Fy: 50_000 });
  const capacity = (result, check) =>
    result[`${check} ratio`] && result['Max moment'] / result[`${check} ratio`];

  test.each([
    ['W24', /^W24X55$/],
    ['hp 14', /^HP14X73$/],
    ['W610', /^W24X55$/],
    ['2C15', /^2C15X/],
  ])('%s is a series', (Section, name) => {
    expect(design(withInputs(wall, { Section })).Section).toMatch(name);
  });

  test('twin channels have twice the strength of one, each buckling alone', () => {
    const result = design(
      withInputs(wall, { Section: '2 x C15x33.9', 'Unbraced length': 20, 'Channel gap': 6 }),
    );
    // AISC 360-22 Eq. F2-1, and Eq. F2-4 with c = 1.
    near(capacity(result, 'Pile bending'), (2 * 50_000 * 50.8) / 1.67 / 12);
    const slenderness = 240 / 1.13;
    const Fcr =
      ((Math.PI ** 2 * 29e6) / slenderness ** 2) *
      Math.sqrt(1 + ((0.078 * 1.01) / (42 * 14.35)) * slenderness ** 2);
    near(
      result['Moment at excavation'] / result['Pile lateral buckling ratio'],
      (2 * 42 * Fcr) / 1.67 / 12,
    );
    near(result['Pile fit ratio'], Math.hypot(15, 6.8 + 6) / 36);
    expect(design(withInputs(wall, { 'Section family': 'Twin channel' })).Section).toMatch(/^2M?C/);
  });

  test('a sheet pile is checked by Sx and Ix, and says what is not', () => {
    const sheet = {
      inputs: {
        Height: 10,
        Spacing: 1,
        'Pile width': 1,
        Section: 'AZ 19',
        Sx: 36.1,
        Ix: 270.8,
        Fy: 50_000,
      },
      layers: SAND,
    };
    const result = design(sheet);
    near(capacity(result, 'Pile bending'), (50_000 * 36.1) / 1.67 / 12);
    expect(result.warnings).toMatch(
      /Shear, local buckling and the interlocks of AZ 19 are not checked/,
    );
    expect(design(withInputs(sheet, { Sx: 2, Ix: 8 })).Status).toMatch(/^NG: Pile bending/);
    // Pushed down by 200 kips on its least area, 36.1²/270.8 = 4.8 in².
    expect(design(withInputs(sheet, { 'Dead load': 200_000 })).Status).toMatch(
      /^NG: Pile interaction/,
    );
    expect(() => design(withInputs(sheet, { Spacing: 8 }))).toThrow(/needs d, bf, tf and tw/);
  });
});

test("Peck's soft shape holds from a stability number of 4, and comes in by degrees", () => {
  const lowest = (c) =>
    design({
      inputs: {
        Units: 'SI',
        Height: 7,
        Spacing: 3,
        Envelope: 'Peck',
        'Stiff clay factor': 0.3,
        'Load method': 'Hinge',
        'Toe method': 'No reaction',
        'Check stages': 'No',
      },
      layers: [{ 'Unit weight': 17.5, c }],
      supports: [1, 3, 6].map((Depth) => ({ Depth, Type: 'Strut' })),
    })['Support 3 horizontal load'];
  // 36.75 kPa on 3 m of spacing and 4 m of pile, about the hinge 3 m above: 294 kN.
  near(lowest(30), 294, 0.01);
  near(lowest(30.6), lowest(30.65), 0.01);
});
