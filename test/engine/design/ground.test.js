// Ground and loads of the kind that trip up other programs. Expected pressures are closed forms.
import { DESIGN_FORCES, DESIGN_PRESSURES } from '../../../src/functions/library';
import { CONTINUOUS, design, rangesOf, withInputs } from '../../support/design';
import { expectNear } from '../../support/expect';

const D = 'Theoretical embedment';
const sand = (Phi, more) => ({ 'Unit weight': 18, Phi, ...more });
const clay = (Cohesion, more) => ({ 'Unit weight': 18, Cohesion, ...more });
const wall = (inputs, layers, more) => ({
  inputs: { Units: 'SI', Height: 5, ...CONTINUOUS, ...inputs },
  layers,
  ...more,
});
const forces = (given) => Object.fromEntries(DESIGN_FORCES(...rangesOf(given)));

describe('slopes and wall friction', () => {
  test('a front slope steeper than φ is refused', () => {
    expect(() => design(wall({ 'Front slope': 51 }, [sand(29)]))).toThrow(
      /Layer 1 has no Kp.*51.*29/s,
    );
  });

  test('a front slope lowers Kp, and its theory is named', () => {
    const result = design(wall({ 'Front slope': 33.7 }, [sand(36)]));
    expect(result['Layer 1 Kp']).toBeLessThan(0.4 * Math.tan((63 * Math.PI) / 180) ** 2);
    expect(result['Layer 1 Kp theory']).toBe('Log-spiral');
  });

  test("a 20° back slope gives the horizontal part of Rankine's tabulated 0.414", () => {
    expectNear(
      design(wall({ 'Back slope': 20 }, [sand(30)]))['Layer 1 Ka'],
      0.4142 * Math.cos(Math.PI / 9),
    );
  });

  test('with wall friction the default is log-spiral, and Coulomb is warned about', () => {
    const rough = wall({}, [sand(30, { 'Wall friction': 15 })]);
    const coulomb = design(withInputs(rough, { 'Passive theory': 'Coulomb' }));
    expectNear(coulomb['Layer 1 Kp'], 4.977 * Math.cos(Math.PI / 12));
    expect(coulomb.warnings).toMatch(/Coulomb overstates Kp/);
    expect(design(rough)['Layer 1 Kp theory']).toBe('Log-spiral');
    expect(design(rough)['Layer 1 Kp']).toBeLessThan(coulomb['Layer 1 Kp']);
  });

  test('a layer that cannot take the slope matters only if the pile reaches it', () => {
    const over = (Thickness) => wall({ 'Back slope': 10 }, [sand(32, { Thickness }), clay(80)]);
    expect(design(over(30))[D]).toBeGreaterThan(0);
    expect(() => design(over(7))).toThrow(/Layer 2 has no Ka/);
  });
});

describe('clay', () => {
  test('γH < 2c takes the alternate method, with a warning', () => {
    const result = design(wall({ Height: 2 }, [clay(50)]));
    expectNear(result['Soil thrust'], (Math.tan((35 * Math.PI) / 180) ** 2 * 18 * 4) / 2, 1e-9);
    expect(result.warnings).toMatch(/alternate method/);
  });

  test.each([20, 22.5])('γH ≥ 4c has no answer (c = %d)', (c) => {
    expect(() => design(wall({}, [clay(c)]))).toThrow(/No embedment holds this wall/);
  });

  test.each([
    [{}, (30 * 5) / 2],
    [{ 'Clay pressure': 'Tension crack' }, (30 * (5 - 60 / 18)) / 2],
    [{ 'Minimum Ka': 0.4 }, (0.4 * 90 * 5) / 2],
  ])('the retained thrust with %j', (inputs, thrust) => {
    expectNear(design(wall(inputs, [clay(30)]))['Soil thrust'], thrust, 1e-9);
  });

  test('a uniform surcharge on c-φ soil first closes the tension crack', () => {
    const result = design(
      wall({ 'Clay pressure': 'Tension crack' }, [sand(30, { Cohesion: 10 })], {
        loads: [{ Type: 'Uniform', Value: 12 }],
      }),
    );
    const atBase = (90 + 12) / 3 - 20 / Math.sqrt(3);
    expectNear(result['Soil thrust'] + result['Surcharge thrust'], atBase ** 2 / (2 * 6), 1e-9);
  });

  test("sand over clay matches Das's quadratic, D²(4c − q) − 2DP − P(P + 12c·z̄)/(q + 2c) = 0", () => {
    const d = design(wall({}, [sand(30, { Thickness: 5 }), clay(47)]))[D];
    const [P, q, c] = [75, 90, 47];
    expectNear(d * d * (4 * c - q), 2 * d * P + (P * (P + (12 * c * 5) / 3)) / (q + 2 * c), 1e-9);
  });
});

describe('water', () => {
  const wet = (behind, inFront) =>
    wall({ 'Water behind': behind, 'Water in front': inFront }, [
      sand(32, { 'Saturated weight': 20 }),
    ]);

  test('at the surface, and just below it, gives the same answer', () => {
    expectNear(design(wet('surface', 5))[D], design(wet(1e-6, 'excavation'))[D], 1e-6);
  });

  test('the difference in level stays on the pile below the excavation', () => {
    const result = design(wet(2, 5));
    const head = 3 * 62.4 * 0.157087;
    expectNear(result['Water thrust'], (head * 3) / 2, 1e-5);
    expectNear(forces(wet(2, 5))['Water below the excavation'], head * result[D], 1e-5);
  });

  test.each([0, null, ''])(
    'a level of %j is refused, since it could mean dry or flooded',
    (level) => {
      expect(() => design(wet(level, 5))).toThrow(/Water behind is blank or 0.*"none".*"surface"/);
    },
  );

  test('a buoyant weight below the water is refused', () => {
    expect(() =>
      design(wall({ 'Water behind': 1 }, [sand(30, { 'Saturated weight': 9 })])),
    ).toThrow(/total weight/);
  });
});

describe('layers', () => {
  test('thin layers of sand and clay through the toe solve, and the answer moves smoothly', () => {
    const layers = Array.from({ length: 120 }, (_, i) =>
      i % 2 ? clay(60, { Thickness: 0.1524 }) : sand(32, { Thickness: 0.1524 }),
    );
    const depths = Array.from(
      { length: 21 },
      (_, i) =>
        design(wall({ Height: 3.1 }, layers, { loads: [{ Type: 'Lateral', Value: 5 + i / 2 }] }))[
          D
        ],
    );
    depths.slice(1).forEach((depth, i) => {
      expect(depth).toBeGreaterThan(depths[i]);
      expect(depth - depths[i]).toBeLessThan(0.12);
    });
  });

  test('a soft layer just below the theoretical tip is found by the lengthened pile', () => {
    const tied = (layers) => design(wall({}, layers, { supports: [{ Depth: 1 }] }));
    const result = tied([sand(30, { Thickness: 6.95 }), clay(5)]);
    expectNear(result[D], 1.902);
    expect(result.warnings).toMatch(/reaches layer 2, which is weaker/);
    expect(result.Status).toMatch(/does not balance in the soil it reaches/);
    expect(tied([sand(30)])['Moment factor at tip']).toBeGreaterThan(1.3);
  });
});

describe('supports', () => {
  test('an anchor at 1 m in a 5 m continuous wall', () => {
    const result = design(wall({}, [sand(30)], { supports: [{ Depth: 1 }] }));
    expectNear(result[D], 1.902);
    expectNear(result['Support 1 horizontal load'], 45.2);
    expectNear(result['Max moment'], 71.8);
  });

  test('an anchor so low that the wall would turn the other way', () => {
    expect(() => design(wall({}, [sand(30)], { supports: [{ Depth: 4.5 }] }))).toThrow(
      /too low.*turn the other way/,
    );
  });

  test('a method that does not fit the supports says which ones do', () => {
    expect(() => design(wall({ Method: 'PDH' }, [sand(30)], { supports: [{ Depth: 1 }] }))).toThrow(
      /use Free earth/,
    );
  });
});

describe('loads', () => {
  const us = (loads, inputs) => ({
    inputs: { Height: 10, Spacing: 8, 'Pile width': 2, ...inputs },
    layers: [{ 'Unit weight': 120, Phi: 30 }],
    loads,
  });
  /** Jarquio's closed form for the thrust of a strip on a rigid wall. */
  const stripThrust = (q, near, far, H) =>
    (2 * q * H * (Math.atan(far / H) - Math.atan(near / H))) / Math.PI;

  test("a soils report's figures are direct inputs", () => {
    const report = {
      inputs: {
        Method: 'Simplified',
        Height: 10,
        Spacing: 8,
        'Pile width': 2,
        'Arching capability': 2,
        'Active width': 2,
        'Ignored depth': 1,
      },
      layers: [{ 'Unit weight': 120, 'Active fluid pressure': 35, 'Passive fluid pressure': 350 }],
    };
    const d = design(report)['Pivot depth'];
    expectNear(forces(report).Passive, (-350 * 4 * (d * d - 1)) / 2, 1e-9);
    expectNear(
      forces(report)['Active below the excavation'],
      35 * 2 * (10 * d + (d * d) / 2),
      1e-9,
    );
  });

  test('Cooper E80 is a strip of 1,882 psf, on a rigid wall unless told otherwise', () => {
    const train = [{ Type: 'Railroad', Value: 80, From: 12 }];
    const thrust = stripThrust(80000 / 42.5, 7.75, 16.25, 10);
    expectNear(design(us(train))['Surcharge thrust'], thrust, 1e-4);
    expectNear(
      design(us(train, { 'Wall stiffness': 'Flexible' }))['Surcharge thrust'],
      thrust / 2,
      1e-4,
    );
    expect(DESIGN_PRESSURES(...rangesOf(us(train))).length).toBeGreaterThan(10);
  });

  test('the railroad reduction takes 15% off φ', () => {
    expectNear(
      design(us([], { 'Railroad reduction': true }))['Layer 1 Ka'],
      Math.tan(((45 - 12.75) * Math.PI) / 180) ** 2,
      1e-12,
    );
  });

  test("a line load gives NAVFAC's resultant, 0.64·Q/(m² + 1)", () => {
    expectNear(
      design(us([{ Type: 'Line', Value: 1000, From: 6 }]))['Surcharge thrust'],
      640 / 1.36,
      1e-4,
    );
  });

  test('below the excavation a load is none, tapered or continued', () => {
    const below = (Below) => us([{ Type: 'Lateral', Value: 100, Below }]);
    expect(forces(below('None'))).not.toHaveProperty('Surcharge below the excavation');
    expectNear(
      forces(below('Tapered'))['Tapered surcharge'],
      (100 * 4.8 * design(below('Tapered'))[D]) / 2,
      1e-9,
    );
    expectNear(
      forces(below())['Surcharge below the excavation'],
      100 * 4.8 * design(below())[D],
      1e-9,
    );
  });

  test('no load is added unasked, and Minimum tops up to 72 psf', () => {
    expect(design(us([]))['Surcharge thrust']).toBe(0);
    expect(design(us([])).warnings).toMatch(/minimum of 72 psf/);
    const topped = design(us([{ Type: 'Lateral', Value: 100, To: 4 }, { Type: 'Minimum' }]));
    expectNear(topped['Surcharge thrust'], 400 + 6 * 72, 1e-12);
    expect(topped.warnings).not.toMatch(/minimum/);
  });

  test.each([
    ['Trapezoid', 1, 10 / 3],
    ['Trapezoid / 1.6', 1.6, 10 / 3],
    ['Triangle', 1, 20 / 3],
  ])(
    'the seismic thrust as a %s, with the tabulated KAE of 0.4733',
    (distribution, divisor, depth) => {
      const shaken = us([], { 'Seismic kh': 0.2, 'Seismic distribution': distribution });
      const [, force, at] = DESIGN_FORCES(...rangesOf(shaken)).find(
        ([name]) => name === 'Earthquake',
      );
      expectNear(force, (8 * 120 * 50 * (0.4733 - 1 / 3)) / divisor);
      expectNear(at, depth, 1e-9);
    },
  );
});
