import { designWall } from '../../../src/engine/design';
import { coverCheck, tryPile } from '../../../src/engine/design/shafts/trial';
import { candidateSections } from '../../../src/engine/members/steel/pile';
import { holeOf } from '../../../src/engine/methods/ohio/pile';
import { buildSite } from '../../../src/engine/methods/ohio/site';
import { passes } from '../../../src/engine/model/report';
import { rangesOf } from '../../../src/tables/design';
import { readWall } from '../../../src/tables/reading/wall';
import { design, withInputs } from '../../support/design.js';
import { expectNear } from '../../support/expect.js';

const wallOf = (Height, Spacing, ...below) => ({
  inputs: { Method: 'p-y', Height, Spacing },
  layers: [{ Thickness: Height, 'Unit weight': 120, Phi: 30 }, ...below],
  loads: [{ Type: 'Traffic' }],
});
const given = (wall, Section, diameter, Embedment) =>
  withInputs(wall, { Section, 'Hole diameter': diameter, Embedment });
const read = (wall) => readWall(rangesOf(wall)).wall;

const ROCK = { 'Unit weight': 140, qu: 300, 'Rock modulus': 30000, RQD: 30 };
const SAND = wallOf(12, 6, { 'Unit weight': 120, Phi: 34, k: 90 });
const CLAY = withInputs(wallOf(8, 6, { 'Unit weight': 112.4, Cohesion: 500, e50: 0.02 }), {
  'Water behind': 8,
  'Water in front': 8,
});
const SOCKET = wallOf(16, 8, { Thickness: 4, 'Unit weight': 125, Cohesion: 1500 }, ROCK);
const CHECKED = given(SAND, 'W18X76', 30, 20);

// Service deflection, then factored moment and shear, on which four separate solvers agree.
test.each([
  ['sand', CHECKED, 1.52521, 286997, 36420],
  ['submerged clay', given(CLAY, 'HP14X73', 30, 24), 1.64548, 140098, 18520],
  ['a rock socket', given(SOCKET, 'W24X131', 36, 14), 1.13843, 779248, 258008],
])('checks a given pile in %s', (_, wall, deflection, moment, shear) => {
  const result = design(wall);
  expectNear(result['Head deflection'], deflection);
  expectNear(result['Max moment'], moment);
  expectNear(result['Max shear'], shear, 0.005);
});

test('holds a pile to 1% of the height, its resistances and its cover', () => {
  const result = design(CHECKED);
  expect(result.Status).toMatch(/^NG: Deflection \(1\.06\)\. To pass: /);
  expectNear(result['Pile bending ratio'], (12 * 286997) / (50000 * 146));
  // At the grade: 6·(1.5·2880·4 + 1.75·1000·6) = 166,680 ft-lb, against Fnc = 44,405 psi.
  expectNear(result['Pile lateral buckling ratio'], (12 * 166680) / (44405 * 146));
  expectNear(result['Pile shear ratio'], 36420 / 207553);
  expectNear(result['Concrete cover ratio'], (Math.hypot(18.2, 11) + 6) / 30);
  const wide = design(withInputs(CHECKED, { 'Hole diameter': 54 }));
  expectNear(wide['Concrete cover ratio'], (Math.hypot(18.2, 11) + 12) / 54);
});

test('takes Pile width as the shaft', () => {
  const result = design(withInputs(SAND, { Section: 'W18X76', 'Pile width': 2.5, Embedment: 20 }));
  expectNear(result['Head deflection'], 1.52521);
  expect(result.warnings).toBe('');
});

test('applies traffic within H/2, and the 2 in limit within 10 ft', () => {
  const at = (From, inputs) =>
    design({ ...withInputs(wallOf(24, 6, ROCK), inputs), loads: [{ Type: 'Traffic', From }] });
  expect(at(10)['Allowable deflection']).toBe(2);
  expect(at(12, { 'Near pavement': 'Yes' })['Allowable deflection']).toBe(2);
  expectNear(at(12)['Allowable deflection'], 2.88);
  expectNear(at(12)['Strength load at head'], 875);
  expect(at(12.5)['Strength load at head']).toBe(0);
});

describe('moment equilibrium', () => {
  // Both solved separately from the moments about the toe.
  test('in sand and in rock', () => {
    expectNear(design(CHECKED)['Moment equilibrium embedment'], 16.91009, 1e-5);
    expectNear(design(wallOf(12, 6, ROCK))['Moment equilibrium embedment'], 8.8676, 1e-5);
  });

  test('lengthens the pile when it is asked for', () => {
    const result = design(withInputs(SAND, { Overturning: 'Both' }));
    expect(result.Status).toBe('OK');
    expect(result['Design embedment']).toBeGreaterThanOrEqual(
      result['Moment equilibrium embedment'],
    );
    expect(design(SAND)['Design embedment']).toBeLessThan(result['Moment equilibrium embedment']);
  });

  test('fails where no length gives it', () => {
    const soft = wallOf(12, 6, { 'Unit weight': 100, Cohesion: 300 });
    const result = design(
      withInputs(soft, { Overturning: 'Moment equilibrium', 'Hole diameter': 48 }),
    );
    expect(result.Status).toMatch(/no embedment gives moment equilibrium/);
  });
});

describe('the search', () => {
  const STOCK =
    'W14X43, W21X44, W18X50, W24X55, W24X62, W21X68, W24X76, W24X84, W27X84, W30X99, W24X131';

  test.each([
    ['sand', SAND],
    ['soft clay', CLAY],
    ['a rock socket', SOCKET],
    ['strong rock', wallOf(14, 8, { 'Unit weight': 150, qu: 1500 })],
    ['sand, where bending governs', withInputs(SAND, { 'Deflection limit': 6 })],
  ])(
    'finds what trying everything finds, in %s',
    (_, base) => {
      const wall = withInputs(base, { 'Stock sections': STOCK, 'Largest shaft': 42 });
      const site = buildSite(read(wall));
      const sections = candidateSections(site.wall);
      const first = () => {
        for (const weight of new Set(sections.map((section) => section.weight))) {
          for (const hole of [18, 24, 30, 36, 42].map((diameter) => holeOf(site, diameter))) {
            for (let D = 10; D <= 30; D += 0.5) {
              const isAdequate = (section) =>
                section.weight === weight &&
                passes(coverCheck(section, hole.diameter)) &&
                tryPile(site, section, hole, D)?.checks.every(passes);
              const section = sections.find(isAdequate);
              if (section) return ['OK', section.name, hole.diameter, D];
            }
          }
        }
      };
      const result = design(wall);
      const labels = ['Status', 'Section', 'Shaft diameter', 'Design embedment'];
      expect(labels.map((label) => result[label])).toEqual(first());
    },
    30000,
  );

  test('keeps what is given', () => {
    const result = design(withInputs(SAND, { Embedment: 13 }));
    expect([result.Status, result['Design embedment']]).toEqual(['OK', 13]);
    expect(design(withInputs(SOCKET, { Embedment: 9 })).Status).toMatch(/Least embedment \(1.11\)/);
  });

  test('returns the forces of the nearest trial when nothing passes', () => {
    const result = design(withInputs(SAND, { Section: 'HP10X42' }));
    expect(result.Status).toMatch(/^NG: no pile is adequate.*Deflection.*Pile bending/);
    expect(result['Max moment']).toBeGreaterThan(166680);
    expect(result['Required embedment']).toBe('none is enough');
  });

  test('uses metric steps in SI', () => {
    const result = design({
      inputs: { Units: 'SI', Method: 'p-y', Height: 3.6, Spacing: 1.8 },
      layers: [{ 'Unit weight': 19, Phi: 33 }],
    });
    expect(result.Status).toBe('OK');
    expect(result['Shaft diameter'] / 150).toBeCloseTo(
      Math.round(result['Shaft diameter'] / 150),
      9,
    );
    expect(result['Head deflection']).toBeLessThanOrEqual(36);
  });
});

test('gives pay quantities and plan notes', () => {
  const result = design(given(SOCKET, 'W24X131', 36, 14));
  expect(result).toMatchObject({
    'Pile length': 30,
    'Pile weight': 3930,
    'Shaft above bedrock': 20,
    'Shaft into bedrock': 10,
    'Lagging area': 128,
    'Plan note shafts': 'Item 524: 36 in diameter, 20 ft above bedrock, 10 ft into bedrock',
  });
});

test('explains every number and check once, and draws what it reports', () => {
  const wall = withInputs(SAND, { 'Water behind': 15, 'Water in front': 15, Overturning: 'Both' });
  const { report, profile } = designWall(read(wall));
  const labels = report.results.map(({ label }) => label);
  expect(new Set(labels).size).toBe(labels.length);
  expect(labels).toContain('Layer 2 k below water');
  const steps = new Set(report.steps().map(({ name }) => name));
  const numbers = report.results.filter(({ value }) => typeof value === 'number' && value !== 0);
  const names = [...numbers.map(({ label }) => label), ...report.checks.map(({ name }) => name)];
  expect(names.filter((name) => !steps.has(name))).toEqual([]);
  const valueOf = (label) => report.results[labels.indexOf(label)].value;
  const points = profile(60);
  expectNear(points[0].deflection, valueOf('Max deflection'), 1e-9);
  expectNear(Math.max(...points.map(({ moment }) => moment)), valueOf('Max moment'), 1e-9);
});

test.each([
  [withInputs(CHECKED, { Embedment: 8 }), /unstable.*more than 11.55 ft/],
  [{ ...SAND, supports: [{ Depth: 4, Type: 'Tieback' }] }, /Method is p-y/],
  [withInputs(SAND, { 'Seismic kh': 0.1 }), /no earthquake case/],
  [withInputs(SAND, { Section: 'Pipe16X0.5' }), /takes W and HP shapes/],
  [withInputs(SAND, { Spacing: 1 }), /Spacing is less than the smallest shaft/],
])('refuses wall %#', (wall, message) => {
  expect(() => design(wall)).toThrow(message);
});
