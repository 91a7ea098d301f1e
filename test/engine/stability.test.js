import { criticalBlock, criticalCircle } from '../../src/engine/soil/stability/search';
import { kranzBlock } from '../../src/engine/soil/stability/kranz';
import { Slicer } from '../../src/engine/soil/stability/slices';
import { slipOn } from '../../src/engine/soil/stability/slip';
import { Trials } from '../../src/engine/soil/stability/trials';
import { DESIGN } from '../../src/functions/families/design';
import { DESIGN_SLICES, STABILITY_SLICES } from '../../src/functions/families/stability';
import { expectNear } from '../support/expect';
import { argumentsOf, factorOn, lineOf, slopeOf, stability, WALLS } from '../support/stability';

const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const changed = (wall, inputs) => ({ ...wall, inputs: { ...wall.inputs, ...inputs } });
const design = (wall) => Object.fromEntries(DESIGN(...argumentsOf(wall)));
const cut = (height, embedment, rest) =>
  slopeOf({
    ground: [
      [0, -height],
      [0, 0],
    ],
    toe: [0, -height - embedment],
    firmLevel: -40,
    ...rest,
  });

describe('one surface', () => {
  test("Spencer's factor on a plane is that of a rigid wedge", () => {
    const slope = cut(6, 0, { soils: [[20, 15, 25]] });
    const [weight, length] = [(20 * 6 * 8) / 2, 10];
    const expected = (15 * length + 0.8 * weight * tan(25)) / (0.6 * weight);
    expectNear(
      slipOn(
        new Slicer(slope),
        {
          corners: lineOf([
            [-4, -3],
            [0, -6],
            [8, 0],
          ]),
        },
        'Spencer',
      ).factor,
      expected,
      1e-5,
    );
  });

  test.each(['Bishop', 'Spencer'])(
    '%s: ground under still water acts as its buoyant weight',
    (method) => {
      const ground = [
        [-9, -7],
        [-3, -5],
        [0, -5],
        [0, 0],
        [6, 2],
      ];
      const flooded = cut(5, 4, { ground, soils: [[20, 5, 30]], water: [[0, 3]] });
      const buoyant = cut(5, 4, { ground, soils: [[20 - 9.81, 5, 30]] });
      const circle = [-2, 6, 16];
      expectNear(
        factorOn(flooded, circle, method),
        factorOn(buoyant, circle, method),
        method === 'Bishop' ? 0.002 : 0.01,
      );
    },
  );

  test("Spencer's factor with an anchor agrees with GeotechStaffEngineer's", () => {
    const strips = [{ from: 0, to: Infinity, pressure: 12, isPermanent: true }];
    const slope = cut(7, 2.5, {
      soils: [[18.5, 0, 32]],
      strips,
      anchors: [[0, -2, 20, 5, 8, 130]],
    });
    expectNear(factorOn(slope, [-1, 3.02, 13.02], 'Spencer'), 2.0602, 0.002);
  });

  test('has no factor where it passes above the tip, overhangs, or leaves too steeply', () => {
    const slope = cut(4, 5, { soils: [[19, 0, 32]] });
    expect(factorOn(slope, [-1, 3, 12.5], 'Bishop')).toBeCloseTo(4, 0);
    expect(factorOn(slope, [-1, 3, 11], 'Bishop')).toBeUndefined();
    expect(factorOn(slope, [-1, -1, 12], 'Bishop')).toBeUndefined();
    expect(factorOn(slope, [0, 0, 30], 'Bishop')).toBeUndefined();
  });

  test('a load that steadies it is left off unless it is permanent', () => {
    const under = (strips) =>
      factorOn(cut(4, 5, { soils: [[19, 0, 32]], strips }), [-1, 3, 12.5], 'Bishop');
    const near = { from: 0, to: 0.5, pressure: 200 };
    expect(under([{ ...near, isPermanent: true }])).toBeGreaterThan(1.005 * under([]));
    expectNear(under([{ ...near, isPermanent: false }]), under([]), 2e-4);
    expect(under([{ from: 7, to: 9, pressure: 200, isPermanent: false }])).toBeLessThan(
      0.9 * under([]),
    );
  });
});

describe('the search', () => {
  test.each(Object.entries(WALLS))(
    '%s agrees with a separate implementation',
    (_, { wall, bishop }) => {
      expectNear(stability(wall)['Bishop factor'], bishop, 0.001);
    },
  );

  test.each(['Bishop', 'Spencer'])(
    '%s: a far denser search of random walls finds nothing 1%% lower',
    (method) => {
      let seed = 20_240_611;
      const random = (from = 0, to = 1) =>
        from + ((to - from) * (seed = (seed * 16_807) % 2_147_483_647)) / 2_147_483_647;
      for (let count = 0; count < 10; count++) {
        const [height, embedment] = [random(4, 12), random(2, 9)];
        const tip = height + embedment;
        const tops = [undefined, -random(2, tip), -tip - random(0, 4), -tip - random(4, 7)];
        const slope = cut(height, embedment, {
          ground: [
            [0, -height],
            [0, 0],
            [random(4, 20), random(0, 4)],
          ],
          soils: tops.map((top) =>
            random() < 0.4
              ? [18, random(20, 90), 0, top]
              : [20, random(0, 10), random(22, 38), top],
          ),
          water: [
            [0, -height],
            [0, -random(0, height)],
          ],
          strips: [{ from: 3, to: random(5, 15), pressure: random(0, 80), isPermanent: false }],
          anchors: [[0, -2, 20, random(5, 20), 8, random(0, 300)]],
          kh: random() < 0.3 ? 0.12 : 0,
        });
        const dense = new Trials(new Slicer(slope), method);
        for (let i = 0; i < 2500; i++) {
          const centre = { x: random(-tip, tip / 2), y: random(0, 2 * tip) };
          const lowest = [0, tops[2], tops[3], random(-40, -tip)][i % 4];
          const radius = Math.max(centre.y - lowest, Math.hypot(centre.x, centre.y + tip));
          if (centre.y - radius >= -40) dense.rate({ centre, radius });
        }
        expect(criticalCircle(slope, method).slip.factor).toBeLessThan(1.01 * dense.lowest.factor);
      }
    },
  );

  test('a block slides along a thin seam that circles only touch', () => {
    const slope = cut(6, 4, {
      soils: [
        [20, 0, 36],
        [18, 12, 0, -11],
        [21, 0, 40, -11.3],
      ],
    });
    const circle = criticalCircle(slope, 'Bishop').slip.factor;
    const block = criticalBlock(slope, circle);
    expect(block.factor).toBeLessThan(0.85 * circle);
    expectNear(Math.min(...block.outline.map(({ y }) => y)), -11.3, 1e-3);
    expect(criticalBlock(cut(6, 4, { soils: [[20, 0, 36]] }), circle)).toBeUndefined();
  });
});

test("Kranz's factor in one sand is that of the force polygon", () => {
  const slope = cut(8, 2, { soils: [[19, 0, 30]], anchors: [[0, -2, 20, 8, 6, 150]] });
  const [x, depth] = [11 * Math.cos(Math.PI / 9), 2 + 11 * Math.sin(Math.PI / 9)];
  const grip = tan(30 - (Math.atan((10 - depth) / x) * 180) / Math.PI);
  const possible =
    ((19 * (10 ** 2 - depth ** 2)) / 6 + ((19 * (10 + depth) * x) / 2) * grip) /
    (1 + tan(20) * grip);
  expectNear(kranzBlock(slope, slope.tip).factor, possible / (150 * Math.cos(Math.PI / 9)), 1e-4);
});

describe('a wall', () => {
  const SAND = {
    inputs: { Height: 12, Spacing: 8, 'Hole diameter': 30 },
    layers: [{ 'Unit weight': 120, Phi: 34 }],
    loads: [{ Type: 'Minimum' }],
  };
  const on = (wall, inputs) => changed(wall, { 'Overall stability': 'Bishop', ...inputs });
  const TIED = {
    inputs: {
      Height: 30,
      Spacing: 8,
      'Hole diameter': 30,
      Backfill: 'Concrete',
      'Bond stress': 3000,
      'Bond diameter': 6,
      'SPT N': 40,
    },
    layers: SAND.layers,
    loads: SAND.loads,
    supports: [
      { Depth: 8, Angle: 20 },
      { Depth: 20, Angle: 20 },
    ],
  };
  const unchecked = (results) =>
    Object.entries(results)
      .filter(([label]) => /^Not checked \d/.test(label))
      .join();

  test('that does not ask lists it as not checked, and has no slices', () => {
    expect(unchecked(design(SAND))).toMatch('Overall stability set to Bishop');
    expect(design(SAND)).not.toHaveProperty('Overall stability factor');
    expect(DESIGN_SLICES(...argumentsOf(SAND))).toEqual([['None']]);
  });

  test.each([SAND, TIED])('has the factor that STABILITY gives', (wall) => {
    expect(design(on(wall))['Overall stability factor']).toBe(stability(wall)['Bishop factor']);
  });

  test.each([
    [{}, 1.3],
    [{ Service: 'Permanent' }, 1.5],
    [{ 'Required stability factor': 1.25 }, 1.25],
  ])('with %j needs %d', (inputs, required) => {
    const results = stability(changed(WALLS.sand.wall, inputs));
    expectNear(results['Overall stability ratio'] * results['Bishop factor'], required, 1e-9);
  });

  test('in an earthquake is checked with it and without', () => {
    const results = stability(WALLS.threeAnchors.wall);
    expectNear(results['Seismic overall stability ratio'], 1.1 / 1.259, 0.001);
    expect(1.3 / results['Overall stability ratio']).toBeGreaterThan(1.5);
  });

  test('is checked before its last support is in', () => {
    const wall = {
      ...WALLS.sand.wall,
      supports: [{ Depth: 3.8, Type: 'Strut', 'Stability force': 150 }],
    };
    const results = stability(wall);
    expect(results['Bishop factor']).toBeGreaterThan(4);
    expectNear(results['Overall stability factor'], WALLS.sand.bishop, 0.001);
    expect(results['Overall stability stage']).toBe(1);
  });

  test('takes a pressure on the wall as the surcharge that would give it', () => {
    const loads = [{ Type: 'Lateral', Value: 12 * tan(45 - 16) ** 2 }];
    expectNear(stability({ ...WALLS.sand.wall, loads })['Bishop factor'], WALLS.sand.bishop, 0.001);
  });

  test.each([
    { Type: 'Force', From: -1 },
    { Type: 'Seismic' },
    { Type: 'Line', From: 7 },
    { Type: 'Traffic', From: 6 },
  ])('is less safe under %j', (load) => {
    const factorOf = (loads) => stability({ ...WALLS.sand.wall, loads })['Bishop factor'];
    expect(factorOf([{ ...load, Value: 30 }])).toBeLessThan(0.99 * factorOf([]));
  });

  test('by Bishop is still tried on a block along a weak layer', () => {
    const results = stability(changed(WALLS.seam.wall, { 'Required stability factor': 1.68 }));
    expect(results['Overall stability ratio']).toBeLessThan(1);
    expect(results.Status).toMatch(/^NG: Sliding block/);
  });

  test('that fails is told the least longer pile, and the least longer tiebacks, that pass', () => {
    const wall = on(TIED, { 'Required stability factor': 1.87 });
    const { Status } = design(wall);
    const [, embedment, ...unbonded] =
      /Embedment of (\d+) ft.*, or tiebacks .* length of (\d+) ft, (\d+) ft/
        .exec(Status)
        .map(Number);
    const statusOf = (less) => [
      design(changed(wall, { Embedment: embedment - less })).Status,
      design({
        ...wall,
        supports: wall.supports.map((row, i) => ({
          ...row,
          'Unbonded length': unbonded[i] - less,
        })),
      }).Status,
    ];
    expect(statusOf(0)).toEqual(['OK', 'OK']);
    for (const status of statusOf(1)) expect(status).toMatch(/^NG: .*Overall stability/);
  });

  test('in an endless slope of clay has no factor, and fails', () => {
    const wall = on(
      { ...SAND, layers: [{ 'Unit weight': 120, Phi: 12, Cohesion: 900 }] },
      { 'Back slope': 11 },
    );
    expect(design(wall).Status).toMatch(/^NG: .*Overall stability/);
    const clay = {
      inputs: { Height: 12, Spacing: 8, Embedment: 20, 'Back slope': 10 },
      layers: [{ 'Unit weight': 120, Cohesion: 900 }],
    };
    expect(() => stability(clay)).toThrow('give a Back slope height');
    expect(stability(changed(clay, { 'Back slope height': 3 })).Status).toBe('OK');
  });

  test('whose soil has no strength says what it lacks', () => {
    const wall = on({ ...SAND, layers: [{ 'Unit weight': 120, Ka: 0.3, Kp: 3.5 }] });
    expect(unchecked(design(wall))).toMatch(
      'Overall stability: needs the Phi or Cohesion of layer 1',
    );
    expect(() => stability(wall)).toThrow('Phi or Cohesion of layer 1');
  });

  test('refuses a required factor that would go unused', () => {
    expect(() => design(changed(SAND, { 'Required stability factor': 1.5 }))).toThrow(
      'set Overall stability',
    );
  });

  test.each(['Bishop', 'Spencer'])(
    "has slices from which %s's factor can be worked by hand",
    (method) => {
      for (const { wall } of [WALLS.seam, WALLS.threeAnchors]) {
        const asked = changed(wall, { 'Overall stability': method });
        const {
          'Critical factor': factor,
          'Critical surface': name,
          'Interslice angle': θ = 0,
          Radius,
        } = stability(asked);
        const [, ...rows] = STABILITY_SLICES(...argumentsOf(asked));
        const worked = rows.map(([slice, , , b, angle, W, Q, H, h, u, c, phi, , , driving]) => {
          if (typeof slice === 'string') return [0, driving];
          const [α, turn] = [angle, angle - θ].map((degrees) => (degrees * Math.PI) / 180);
          const [sin, cos, m] = [
            Math.sin(α),
            Math.cos(α),
            Math.cos(turn) + (Math.sin(turn) * tan(phi)) / factor,
          ];
          return name.startsWith('Bishop')
            ? [(c * b + (W + Q - u * b) * tan(phi)) / m, (W + Q) * sin + H * (cos - h / Radius)]
            : [
                ((c * b) / cos + ((W + Q) * cos - H * sin - (u * b) / cos) * tan(phi)) / m,
                ((W + Q) * sin + H * cos) / m,
              ];
        });
        for (const table of [worked, rows])
          expectNear(
            sum(table.map((row) => row.at(-2))) / sum(table.map((row) => row.at(-1))),
            factor,
            1e-6,
          );
      }
    },
  );
});
