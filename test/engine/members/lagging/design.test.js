// Expected values are worked in each test from the sources' equations.
import fc from 'fast-check';
import { leastFlangeWidth } from '../../../../src/engine/members/lagging';
import { LAGGING_RULES } from '../../../../src/engine/model/inputs/lagging';
import { expectNear } from '../../../support/expect';
import { compare, design, SAND, uniform, wallOf } from './bays';

const BAY = { H: 20, S: 8, flange: 12 };
const by = (rule, bay, inputs) =>
  design({ ...BAY, ...bay, inputs: { 'Lagging rule': rule, ...inputs } });
const TIEBACK = { supports: [{ type: 'Tieback' }] };
const CLAY = { unitWeight: 120, ka: 1, cohesion: 400 };

describe('each rule, with 800 psf of soil and 100 psf of surcharge at the excavation', () => {
  const loaded = { surcharge: uniform(20, 100), ...TIEBACK };
  const silo = (7 * 120 * (1 + (3 * Math.sqrt(3)) / 4)) / 2;
  const rows = [
    ['Caltrans', 540, 8],
    ['PDH', 700, 7],
    ['Perko', silo / 3 + 100, 7],
    ['Perko simplified', 336 + 100, 7],
    ['Perko passive', 3 * (silo + 300), 7],
    ['Trap door', 140 * Math.sqrt(3) + 100, 7],
    ['Half active', 500, 7],
    ['Arched active', 1600 / 3 + 100, 7],
    ['Full pressure', 900, 7 + 2 / 12],
  ];

  test.each(rows)('%s', (rule, pressure, span) => {
    const { value } = by(rule, loaded);
    expectNear(value('Lagging pressure'), pressure, 1e-9);
    expectNear(value('Lagging span'), span, 1e-9);
    expectNear(by('PDH', loaded).value(`Lagging pressure by ${rule}`), pressure, 1e-9);
  });

  test.each(rows)('%s takes water and earthquake in full', (rule, pressure) => {
    const { value } = by(rule, { ...loaded, water: uniform(20, 300), seismic: uniform(20, 50) });
    expectNear(value('Lagging pressure'), pressure + 350, 1e-9);
  });
});

describe('the governing depth', () => {
  test('the 400 psf cap holds only where no surcharge acts, and never on water', () => {
    const pressure = (bay) => by('Caltrans', bay).value('Lagging pressure');
    expect(pressure({})).toBe(400);
    expectNear(pressure({ H: 16 }), 384);
    expectNear(pressure({ surcharge: uniform(2, 72) }), 480);
    expectNear(pressure({ water: uniform(20, 312) }), 712);
    expect(pressure({ water: uniform(20, -312) })).toBe(400);
  });

  test('is the foot of a weak layer over a strong one', () => {
    const weak = { bottom: 12, unitWeight: 120, phi: 20, ka: 0.5 };
    const { value } = by('Full pressure', { layers: [weak, { ...SAND, ka: 0.25 }] });
    expectNear(value('Lagging pressure'), 720);
    expect(value('Lagging governing depth')).toBe(12);
  });

  test('is where the silo fills, under a surcharge that fades with depth', () => {
    const surcharge = [
      [0, 400],
      [20, 0],
    ];
    const { value } = by('Perko simplified', { surcharge });
    expectNear(value('Lagging governing depth'), 8.4, 1e-9);
    expectNear(value('Lagging pressure'), 336 + 400 * (1 - 8.4 / 20), 1e-9);
  });

  test('a silo never exceeds the full pressure of a low wall', () => {
    expectNear(by('Perko', { H: 5 }).value('Lagging pressure'), 200);
  });

  test('splitting a layer changes no rule', () => {
    const split = compare({ ...BAY, ...TIEBACK, layers: [{ ...SAND, bottom: 6.3 }, SAND] });
    compare({ ...BAY, ...TIEBACK })
      .slice(0, -1)
      .forEach((row, i) => expectNear(split[i].pressure, row.pressure, 1e-12));
  });
});

describe('the choice of rule', () => {
  test.each([
    [{}, 'Caltrans'],
    [{ Method: 'PDH' }, 'PDH'],
    [{ Method: 'PDH', Lagging: 'Precast' }, 'Full pressure'],
  ])('%j uses %s', (inputs, rule) => {
    const { value, warnings } = design({ ...BAY, inputs });
    expect([value('Lagging rule'), warnings]).toEqual([rule, '']);
    expect(compare({ ...BAY, inputs }).filter((row) => row.used)).toMatchObject([{ rule }]);
  });

  test.each([
    ['Perko', { layers: [{ ...SAND, phi: 0 }] }, 'needs φ'],
    ['Trap door', { layers: [CLAY] }, 'needs φ'],
    ['Perko simplified', { layers: [CLAY] }, 'not for clay'],
    ['Perko passive', {}, 'no tiebacks'],
    ['PDH', { S: 1, flange: 6 }, 'no span'],
  ])('%s says why it cannot apply, and gives way to full pressure', (rule, bay, why) => {
    const { value, warnings } = by(rule, bay);
    expect(value(`Lagging pressure by ${rule}`)).toBe(why);
    expect(value('Lagging rule')).toBe('Full pressure');
    expect(warnings).toContain(why);
    const rows = compare({ ...BAY, ...bay, inputs: { 'Lagging rule': rule } });
    expect(rows.find((row) => row.used).rule).toBe('Full pressure');
  });

  test('Eq. 10 needs only Ka', () => {
    const { value } = by('Perko simplified', { layers: [{ ...SAND, phi: 0 }] });
    expectNear(value('Lagging pressure'), 336);
  });

  test.each([[{ Lagging: 'None' }], [{ 'Pile width': 8 }]])('%j has no lagging', (inputs) => {
    const { report } = design({ ...BAY, inputs });
    expect(report.results).toMatchObject([{ label: 'Lagging', value: 'None' }]);
    expect(compare({ ...BAY, inputs })).toEqual([]);
    expect(leastFlangeWidth(wallOf({ ...BAY, inputs }))).toBe(0);
  });

  test('with no section the clear span is the spacing; a typed span replaces any', () => {
    expect(by('Perko', { flange: undefined }).value('Lagging span')).toBe(8);
    expect(by('Caltrans', {}, { 'Lagging span': 7.25 }).value('Lagging span')).toBe(7.25);
  });

  test('a load that is zero at midspan has the moment p·l²/24 and the shear p·l/4', () => {
    const { value } = by('Arched active', {}, { 'Lagging midspan share': 'none' });
    expectNear(value('Lagging moment'), (800 * 49) / 24);
    expectNear(value('Lagging shear force'), (800 * 7) / 4);
  });
});

describe('warnings', () => {
  test.each([
    ['Perko', { layers: [{ ...SAND, phi: 12 }] }, {}, 'φ from 15° to 45°'],
    ['Perko', { S: 12 }, {}, 'spans to 10 ft'],
    ['Perko', { layers: [{ ...SAND, bottom: 5 }, CLAY] }, {}, 'take their full pressure'],
    ['Caltrans', { water: uniform(20, 10) }, {}, 'below the water table'],
    ['Caltrans', { layers: [CLAY] }, {}, 'soft clay'],
    ['Caltrans', {}, { Lagging: 'Precast' }, 'rigid precast'],
    ['Trap door', { layers: [{ ...SAND, cohesion: 420 }] }, {}, 'Cohesion cancels'],
    ['Trap door', { layers: [{ ...SAND, cohesion: 100 }] }, {}, 'Cohesion lowers'],
    ['PDH', { flange: 8 }, {}, 'less than the 7.333 ft between the flanges'],
    ['Caltrans', { flange: 4 }, {}, 'less than 2 in of flange'],
    ['Caltrans', { loads: [{ type: 'Railroad' }] }, { 'Lagging CD': 1.25 }, 'Lagging CD'],
    ['Full pressure', {}, { 'Lagging Cfu': 1.1 }, 'this lagging is thicker'],
  ])('%s with %j %j', (rule, bay, inputs, text) => {
    expect(by(rule, bay, inputs).warnings).toContain(text);
    expect(by(rule).warnings).toBe('');
  });
});

describe('the FHWA table as the rule', () => {
  const table = (bay, soil = 'Difficult', inputs) =>
    by('FHWA table', bay, { 'Lagging soil class': soil, ...inputs });

  test('sets the thickness, which dressed timber must reach in fact', () => {
    expect(table({}).value('Lagging')).toBe('3 in rough timber');
    expect(table({}, 'Difficult', { 'Lagging finish': 'Dressed' }).value('Lagging')).toBe(
      '3.5 in dressed timber',
    );
    expect(table({}, 'Difficult', { 'Lagging thickness': 2 }).report.status()).toBe(
      'NG: Lagging table thickness (1.50)',
    );
  });

  test.each(['surcharge', 'water'])('under %s the boards pass the Caltrans rule too', (load) => {
    expect(table({}).warnings).toBe('');
    const { report } = table({ [load]: uniform(20, 600) });
    const names = report.checks.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(['Lagging bending', 'Lagging table thickness']));
    expect(report.status()).toBe('OK');
    const typed = table({ [load]: uniform(20, 600) }, 'Competent', { 'Lagging thickness': 3 });
    expect(typed.report.status()).toMatch(/^NG: Lagging bending/);
  });

  test('warns by a railroad', () => {
    expect(table({ loads: [{ type: 'Railroad' }] }).warnings).toContain('railroad');
  });

  test('fails on a blank entry', () => {
    expect(table({ S: 10 }, 'Dangerous').report.status()).toContain('has no entry');
  });
});

test('lagging that no size can carry is NG, not an error', () => {
  for (const Lagging of ['Timber', 'Steel plate', 'Precast']) {
    const { report, value } = design({
      ...BAY,
      H: 250,
      S: 16,
      surcharge: uniform(250, 72),
      inputs: { Lagging },
    });
    expect(report.status()).toContain('NG: ');
    expect(value('Required lagging thickness')).toBeGreaterThan(value('Lagging thickness'));
  }
});

test('a flange must have room for the bearing', () => {
  const inputs = { Lagging: 'Precast' };
  expect(leastFlangeWidth(wallOf({ ...BAY, inputs }))).toBe(9);
  expect(design({ ...BAY, flange: 9, inputs }).report.status()).toBe('OK');
  expect(design({ ...BAY, flange: 6, inputs }).report.status()).toBe('NG: Panel overlap (1.20)');
  expect(by('PDH', {}, { 'Lagging bearing': 6 }).report.status()).toContain('only 5.5 in');
});

test('any wall gets finite numbers, a step for each, and a size that passes if one does', () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  const walls = fc.record({
    H: number(1, 80),
    S: number(2, 14),
    flange: fc.option(number(9, 16), { nil: undefined }),
    phi: fc.oneof(fc.constant(0), number(5, 50)),
    cohesion: number(0, 800),
    q: number(0, 600),
    rule: fc.constantFrom(...LAGGING_RULES),
    Lagging: fc.constantFrom('Timber', 'Steel plate', 'Precast'),
  });
  fc.assert(
    fc.property(walls, ({ phi, cohesion, q, rule, Lagging, ...bay }) => {
      const ground = { layers: [{ ...SAND, phi, cohesion }], surcharge: uniform(bay.H, q) };
      const { report, value } = by(rule, { ...bay, ...ground, ...TIEBACK }, { Lagging });
      const steps = new Map(report.steps().map((step) => [step.name, step.value]));
      const labels = report.results.map(({ label }) => label);
      expect(new Set(labels).size).toBe(labels.length);
      for (const { label, value } of report.results) {
        if (typeof value === 'string') continue;
        expect(Number.isFinite(value)).toBe(true);
        expect(steps.get(label)).toBe(value);
      }
      for (const { name, demand, capacity } of report.checks) {
        expect(capacity).toBeGreaterThan(0);
        expect(steps.get(name)).toBe(demand);
      }
      const isThickEnough =
        value('Lagging thickness') >= value('Required lagging thickness') - 1e-7;
      const fails = /bending|shear|thickness|ductility/.test(report.status());
      expect(fails).toBe(!isThickEnough);
    }),
    { numRuns: 500 },
  );
});
