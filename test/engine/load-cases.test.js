// Expected values are from separate statics, done here or quoted with their conventions.
import { rangesOf } from '../../src/tables/design';
import { designRanges } from '../../src/tables/spills/design';

const design = (wall) => designRanges(rangesOf(wall));
const result = ({ report }, label) => report.results.find((row) => row.label === label)?.value;
const check = ({ report }, name) => report.checks.find((row) => row.name === name);
const changed = (wall, inputs, tables) => ({
  ...wall,
  ...tables,
  inputs: { ...wall.inputs, ...inputs },
});
const near = (value, expected, share = 1e-3) =>
  expect(Math.abs(value / expected - 1)).toBeLessThan(share);

function root(f, low, high) {
  for (let i = 0; i < 80; i++) {
    const middle = (low + high) / 2;
    if (f(middle) > 0) low = middle;
    else high = middle;
  }
  return low;
}

const LRFD = { 'Design code': 'AASHTO LRFD' };
const SAND = [{ 'Unit weight': 120, Phi: 32 }];
const KA = Math.tan((29 * Math.PI) / 180) ** 2;
const CANTILEVER = {
  inputs: { Height: 12, Spacing: 8, 'Pile width': 2 },
  layers: SAND,
  loads: [{ Type: 'Traffic', From: 2 }],
};
const FACTORED = changed(CANTILEVER, LRFD);

/** D0 of the 12 ft wall: moments about it of uniform loads q and triangles, each on its width. */
function pivotDepth({ soil, below, passive, q, extra = () => 0 }) {
  const [H, S, b] = [12, 8, 2];
  const moment = (d) =>
    S * ((soil * H * H) / 2) * (d + H / 3) +
    S * q * H * (d + H / 2) +
    b * (((below[0] + q) * d * d) / 2 + (below[1] * d ** 3) / 6) -
    ((passive[0] * d * d) / 2 + (passive[1] * d ** 3) / 6) +
    extra(d);
  return root(moment, 1, 80);
}
const inSand = (earth, live, phi, q = 240) => ({
  soil: earth * KA * 120,
  below: [earth * KA * 120 * 12, earth * KA * 120],
  passive: [0, (phi * 6 * 120) / KA],
  q: live * KA * q,
});

describe('a cantilever under AASHTO LRFD', () => {
  test('has the depth and the moments of Strength I and Service I', () => {
    const found = design(FACTORED);
    expect(result(found, 'Method')).toBe('Simplified');
    near(result(found, 'Pivot depth'), 15.917);
    near(found.pile.embedment, 19.1);
    near(found.pile.maxMoment, 466_680);
    near(result(found, 'Service max moment'), 235_860);
    expect(check(found, 'Pile bending')).toMatchObject({ governedBy: 'Strength I, finished wall' });
    near(check(found, 'Pile bending').demand, 466_680);
    expect(found.report.safetyWarnings).toEqual([]);
  });

  test('deflects as the unfactored wall does, in its results and its diagram', () => {
    const section = { Section: 'W24X104', 'Deflection limit': 4 };
    const found = design(changed(FACTORED, section));
    const plain = { Method: 'Simplified', 'Active width': 2, 'Arching capability': 3, ...section };
    const service = design(
      changed(CANTILEVER, plain, { loads: [{ Type: 'Uniform', Value: 240 }] }),
    );
    near(found.pile.maxDeflection, service.pile.maxDeflection, 1e-9);
    near(Math.abs(found.profile(20)[0].deflection), service.pile.maxDeflection, 1e-9);
    expect(check(found, 'Deflection').source).toMatch(/^Service I, finished wall: /);
  });

  test('takes each factor of the table', () => {
    const found = design(
      changed(FACTORED, {
        Section: 'W24X104',
        'Earth load factor': 1.35,
        'Live load factor': 2,
        'Passive resistance factor': 0.6,
        'Flexure resistance factor': 0.8,
        'Shear resistance factor': 0.9,
      }),
    );
    near(found.pile.embedment, 1.2 * pivotDepth(inSand(1.35, 2, 0.6)));
    near(check(found, 'Pile bending').capacity, (0.8 * 36_000 * 289) / 12);
    near(check(found, 'Pile shear').capacity, 0.9 * 0.58 * 36_000 * (24.1 - 1.5) * 0.5);
  });

  test('factors a permanent load as ES, and water on its own', () => {
    const loads = [{ Type: 'Uniform', Value: 240, Permanent: 'Yes' }];
    near(design({ ...FACTORED, loads }).pile.embedment, 1.2 * pivotDepth(inSand(1.5, 1.5, 0.75)));
    const water = (inputs) =>
      design(changed(FACTORED, { 'Water behind': 8, ...inputs }))
        .forces()
        .find(({ name }) => name === 'Water above the excavation').force;
    near(water({}), (8 * 62.4 * 16) / 2);
    near(water({ 'Water load factor': 1.5 }), (1.5 * 8 * 62.4 * 16) / 2);
  });

  test.each([
    [4, 0, 5],
    [7.5, 0, 4.25],
    [12, 0, 3.2],
    [12, 1, 2],
    [20, 0, 2],
  ])('traffic by a %d ft wall, %d ft away, is %d ft of soil', (Height, From, heq) => {
    const found = design(changed(FACTORED, { Height }, { loads: [{ Type: 'Traffic', From }] }));
    near(result(found, 'Load 1 traffic surcharge'), 120 * heq);
  });

  test("never factors a stiff clay's tension into resistance", () => {
    const layers = [
      { Thickness: 12, ...SAND[0] },
      { 'Unit weight': 120, Cohesion: 3000, 'Arching capability': 2 },
    ];
    const found = design({ ...FACTORED, layers, loads: [] });
    const clay = { below: [1.5 * 0.25 * 1440, 1.5 * 0.25 * 120], passive: [3 * 6000, 3 * 120] };
    near(found.pile.embedment, 1.2 * pivotDepth({ ...inSand(1.5, 0, 0.75), ...clay }));
    expect(found.report.unchecked.map(({ name }) => name)).toContain('The long term');
  });

  test('puts the earthquake in Extreme Event I alone, with half the traffic', () => {
    const loads = [...CANTILEVER.loads, { Type: 'Seismic', Value: 500 }];
    const found = design({ ...FACTORED, loads });
    const extra = (d) => 8 * 500 * 12 * (d + 6);
    near(found.pile.embedment, 1.2 * pivotDepth({ ...inSand(1, 0.5, 1), extra }));
    near(result(found, 'Embedment, Strength I'), 19.1);
    expect(check(found, 'Pile bending').governedBy).toBe('Extreme Event I, finished wall');
    near(check(found, 'Pile bending').capacity, (36_000 * found.section.Zx) / 12);
    expect(found.report.safetyWarnings).toEqual([]);
  });

  test.each([
    [{ Method: 'Conventional' }, {}, /Use Simplified/],
    [{ Method: 'p-y' }, {}, /Use Simplified/],
    [{ 'Kp factor': 1.5 }, {}, /Kp factor is given.*Allowable stress/],
    [{ 'Pile code': 'AISC ASD' }, {}, /Pile code is given/],
    [{}, { supports: [{ Depth: 3, Type: 'Raker', Angle: 30 }] }, /only for tiebacks/],
    [{ 'Toe method': 'Wang-Reese' }, { supports: [{ Depth: 3 }] }, /Use Moment balance/],
    [{ Service: 'Permanent' }, { layers: [{ 'Unit weight': 120, Cohesion: 2000 }] }, /Drained phi/],
    [{ 'Design code': 'ASD', 'Live load factor': 2 }, {}, /set Design code to AASHTO LRFD/],
  ])('refuses %j %j', (inputs, tables, message) => {
    expect(() => design(changed(FACTORED, inputs, tables))).toThrow(message);
  });
});

describe('an anchored wall under AASHTO LRFD', () => {
  // The wall of FHWA GEC 4, Example 1, by tributary area under 1.35·AEP + 1.75·LS.
  const ANCHORED = {
    inputs: {
      ...LRFD,
      Units: 'SI',
      Height: 10,
      Spacing: 2.5,
      'Pile width': 0.6,
      'Load transfer': 100,
    },
    layers: [{ 'Unit weight': 18, Phi: 33 }],
    loads: [{ Type: 'Uniform', Value: 11 }],
    supports: [2.5, 6.25].map((Depth) => ({ Depth, Type: 'Tieback', Angle: 15 })),
  };
  const [KN, METRE] = [1 / 0.0044482216, 1 / 0.3048];
  const KPA = KN / METRE ** 2;

  test('has the factored loads, and a tendon and a bond that resist them', () => {
    const found = design(ANCHORED);
    near(result(found, 'Apparent pressure'), 1.35 * 44.686 * KPA);
    near(result(found, 'Support 1 final load'), 2.5 * 238.48 * KN);
    near(result(found, 'Support 2 final load'), 2.5 * 242.79 * KN);
    near(result(found, 'Cantilever moment'), 2.5 * 108.5 * KN * METRE);
    const factored = result(found, 'Support 2 horizontal load') / Math.cos(Math.PI / 12);
    expect(factored).toBeGreaterThan(628.3 * KN);
    near(result(found, 'Support 2 tendon strength required'), factored / 0.8);
    near(found.supports[1].bondLength, factored / ((0.65 * 100 * KN) / METRE));
    const tested = design(changed(ANCHORED, { 'Pullout resistance factor': 1 }));
    near(tested.supports[1].bondLength, 0.65 * found.supports[1].bondLength);
  });

  test.each([
    ["a report's ordinate", { 'Apparent pressure': 50 }, {}, 50],
    ["a stiff clay's envelope", {}, { layers: [{ 'Unit weight': 18, Cohesion: 150 }] }, 72],
    [
      'drawn points',
      {},
      { loads: [0, 10].map((From) => ({ Type: 'Envelope', Value: 40, From })) },
      40,
    ],
  ])('factors %s', (_, inputs, tables, pressure) => {
    near(
      result(design(changed(ANCHORED, inputs, tables)), 'Apparent pressure'),
      1.35 * pressure * KPA,
    );
  });

  test('tries a permanent load at its least where it relieves the lower tieback', () => {
    const loads = [{ Type: 'Lateral', Value: 30, To: 2, Permanent: 'Yes' }];
    const found = design(changed(ANCHORED, { 'Load method': 'Hinge' }, { loads }));
    expect(result(found, 'Support 2 case')).toBe('Strength I with least surcharge, finished wall');
  });
});

describe('load cases by allowable stress', () => {
  test('an earthquake with its own safety is the worse of two designs', () => {
    const section = { Section: 'W24X104' };
    const still = design(changed(CANTILEVER, { ...section, 'Moment factor': 1.5 }));
    const quake = { ...section, 'Seismic kh': 0.25 };
    const shaken = design(changed(CANTILEVER, { ...quake, 'Moment factor': 1.1 }));
    const cases = { ...quake, 'Moment factor': 1.5, 'Seismic safety factor': 1.1 };
    const both = design(changed(CANTILEVER, { ...cases, 'Seismic overstress': 1.33 }));
    near(result(both, 'Embedment, Static'), still.pile.embedment, 1e-9);
    near(both.pile.embedment, Math.max(still.pile.embedment, shaken.pile.embedment), 1e-9);
    near(both.pile.maxDeflection, still.pile.maxDeflection, 1e-9);
    expect(check(both, 'Pile bending').governedBy).toBe('Earthquake, finished wall');
    near(check(both, 'Pile bending').demand, shaken.pile.maxMoment, 1e-9);
    near(check(both, 'Pile bending').capacity, 1.33 * check(still, 'Pile bending').capacity, 1e-9);
    expect(both.lagging.thickness).toBe(shaken.lagging.thickness);
  });

  test.each([
    [2500, 24, 'Long term'],
    [550, 32, 'Short term'],
  ])('a clay of %d psf that drains to %d° is governed by the %s', (Cohesion, Phi, term) => {
    const of = (layer) => design({ ...CANTILEVER, layers: [{ 'Unit weight': 120, ...layer }] });
    const apart = [of({ Cohesion }), of({ Phi })];
    const both = of({ Cohesion, 'Drained phi': Phi });
    for (const key of ['embedment', 'maxMoment'])
      near(both.pile[key], Math.max(...apart.map(({ pile }) => pile[key])), 1e-9);
    expect(result(both, 'Embedment case')).toBe(`${term}, finished wall`);
    expect(check(both, 'Basal heave').governedBy).toBe('Short term');
    expect(both.lagging.thickness).toBe(Math.max(...apart.map(({ lagging }) => lagging.thickness)));
  });

  test('lagging in zones holds the greatest pressure of the cases at each depth', () => {
    const inputs = {
      'Lagging by depth': 'Yes',
      'Lagging rule': 'Full pressure',
      'Seismic safety factor': 1.1,
    };
    const loads = [{ Type: 'Seismic', Value: 300, Shape: 'Inverted triangle' }];
    const zonesOf = (more) => design(changed(CANTILEVER, more, { loads })).lagging.zones;
    const shaken = zonesOf({ ...inputs, 'Seismic safety factor': null });
    expect(shaken.length).toBeGreaterThan(0);
    expect(zonesOf(inputs).map(({ thickness }) => thickness)).toEqual(
      shaken.map(({ thickness }) => thickness),
    );
  });

  test('a case in which the wall cannot stand is named', () => {
    const layers = [{ 'Unit weight': 120, Cohesion: 2500, 'Drained phi': 15 }];
    expect(() => design(changed(CANTILEVER, { 'Back slope': 20 }, { layers }))).toThrow(
      /^Long term: /,
    );
  });

  test('a wall with one case names none', () => {
    const found = design(changed(CANTILEVER, { 'Seismic kh': 0.1 }));
    expect(result(found, 'Load cases')).toBeUndefined();
    expect(found.report.checks.filter(({ governedBy }) => governedBy)).toEqual([]);
  });
});

describe("an agency's limits", () => {
  const WALL = changed(CANTILEVER, { Section: 'W24X104' }, { loads: [{ Type: 'Minimum' }] });
  const ZONES = {
    'Near distance': 18,
    'Near deflection': 0.375,
    'Far distance': 24,
    'Far deflection': 0.5,
  };

  test.each([
    [{ 'Deflection limit': 'H/100', 'Deflection cap': 2 }, 1.44],
    [{ 'Deflection limit': 'H/50', 'Deflection cap': 2 }, 2],
    [{ ...ZONES, 'Structure distance': 18 }, 0.375],
    [{ ...ZONES, 'Structure distance': 19 }, 0.5],
    [{ ...ZONES, 'Structure distance': 25 }, undefined],
  ])('%j limit deflection to %s in', (inputs, limit) => {
    const capacity = check(design(changed(WALL, inputs)), 'Deflection')?.capacity;
    expect(capacity?.toFixed(3)).toBe(limit?.toFixed(3));
  });

  test('a track is a structure', () => {
    const found = design(changed(WALL, ZONES, { loads: [{ Type: 'Railroad', From: 20 }] }));
    expect(check(found, 'Deflection').capacity).toBe(0.5);
  });

  test('fixity is a share of the theoretical embedment', () => {
    const { pile } = design(changed(WALL, { 'Fixity share': 0.25 }));
    const typed = design(changed(WALL, { 'Fixity depth': pile.theoreticalEmbedment / 4 }));
    near(pile.maxDeflection, typed.pile.maxDeflection, 1e-9);
  });

  test('shear and overstress set the capacities, but traffic gets no overstress', () => {
    const inputs = { Overstress: 1.33, 'Allowable shear': '0.35Fy' };
    const found = design(changed(WALL, inputs));
    near(check(found, 'Pile shear').capacity, 1.33 * 0.35 * 36_000 * 24.1 * 0.5);
    near(check(found, 'Pile bending').capacity, (1.33 * 36_000 * 289) / 12 / 1.67);
    const driven = design(changed(WALL, inputs, { loads: CANTILEVER.loads }));
    near(check(driven, 'Pile bending').capacity, (36_000 * 289) / 12 / 1.67);
  });

  test('a cantilever over its limit fails', () => {
    const verdict = (limit) =>
      design(changed(WALL, { 'Cantilever limit': limit })).report.verdict();
    expect([verdict(12), verdict(8)]).toEqual(['OK', 'NG: Cantilever height (1.50)']);
  });
});
