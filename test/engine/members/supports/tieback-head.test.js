import {
  plateThickness,
  webBuckling,
  webCrippling,
  webYielding,
} from '../../../../src/engine/members/supports/concentrated-force';
import { lookUpPair, pairChecks } from '../../../../src/engine/members/supports/double-channel';
import { chooseTendon, readTendon } from '../../../../src/engine/members/supports/tendon';
import { TIEBACK_TEST } from '../../../../src/functions/families/supports';
import { rangesOf } from '../../../../src/tables/design';
import { designRanges } from '../../../../src/tables/spills/design';
import { design, withInputs } from '../../../support/design';

const KN = 224.809;
const WALL = {
  inputs: { Height: 24, Spacing: 8, 'Bond stress': 3000, 'Bond diameter': 6 },
  layers: [{ 'Unit weight': 120, Phi: 33 }],
  loads: [{ Type: 'Minimum', Value: 72 }],
  supports: [
    { Depth: 7, Angle: 20 },
    { Depth: 16, Angle: 20 },
  ],
};
const typed = (inputs) => designRanges(rangesOf(withInputs(WALL, inputs)));
const results = (inputs) => design(withInputs(WALL, inputs));
const checkOf = ({ report }, name) => report.checks.find((check) => check.name === name);

describe('tendons', () => {
  test.each([
    ['Strand', '3 x 0.6 in strand'],
    ['4 strands', '4 x 0.6 in strand'],
    ['15 strand', '15 x 0.6 in strand'],
    ['15 mm strand', '3 x 0.6 in strand'],
    ['0.5 in strand', '5 x 0.5 in strand'],
    ['1/2" strand', '5 x 0.5 in strand'],
    ['4 × 0.5 in Strand', '4 x 0.5 in strand'],
    ['4-0.6" strands', '4 x 0.6 in strand'],
    ['7x15.2mm strands', '7 x 0.6 in strand'],
    ['Bar', '1-1/4 in bar'],
    ['1 in bar', '1 in bar'],
    ['1-3/8 in bar', '1-3/8 in bar'],
    ['1 3/8" bar', '1-3/8 in bar'],
    ['1.75 bar', '1-3/4 in bar'],
    ['36 mm bar', '1-3/8 in bar'],
  ])('reads %s', (text, name) => {
    expect(chooseTendon(readTendon(text, 'Tendon'), (445 * KN) / 0.6, 'US').name).toBe(name);
  });

  test.each(['rope', '0 strands', '0.7 in strand', '2 x 1 in bar', '#8 bar', '4'])(
    'refuses %s',
    (text) => {
      expect(() => results({ Tendon: text })).toThrow(/^Tendon is /);
    },
  );

  test('gives the allowable loads of GEC 4 Design Example 1', () => {
    const allowable = (text) =>
      (0.6 * chooseTendon(readTendon(text, ''), (445 * KN) / 0.6, 'SI').strength) / KN;
    expect(Math.abs(allowable('Bar') - 501)).toBeLessThan(1);
    expect(allowable('Strand')).toBeCloseTo(469, 0);
  });

  test('holds a test load to 80% of the strength, whether or not a tendon is named', () => {
    const found = results({ 'Test factor': 2 });
    expect(found['Support 1 tendon strength required']).toBeCloseTo(
      2.5 * found['Support 1 axial load'],
      6,
    );
  });

  test('reports the loads and the elongation of a named tendon', () => {
    const found = results({ Tendon: '4 strands', 'Lock-off factor': 0.8, 'Jack length': 2 });
    const F = found['Support 1 axial load'];
    const stretch = (1.28 * F * 12) / (4 * 0.217 * 28.5e6);
    const [Lu, Lb] = [
      found['Support 1 unbonded length required'],
      found['Support 1 bond length required'],
    ];
    expect(found['Support 1 lock-off load']).toBeCloseTo(0.8 * F, 6);
    expect(found['Support 1 test load']).toBeCloseTo(1.33 * F, 6);
    expect(found['Support 1 least elongation']).toBeCloseTo(stretch * (2 + 0.8 * Lu), 9);
    expect(found['Support 1 greatest elongation']).toBeCloseTo(stretch * (2 + Lu + Lb / 2), 9);
  });

  test('fails a weak tendon, and gives strand its own least length', () => {
    expect(results({ Tendon: '1 strand' }).Status).toMatch(/^NG: .*Support 1 tendon/);
    const found = results({ Tendon: 'Strand', 'Unbonded rule': 'Bar' });
    expect(found['Support 2 unbonded length required']).toBeCloseTo(4.5 / 0.3048, 9);
  });

  test('keeps a tendon in the typed result of a wall that names none', () => {
    const [{ tieback, axialLoad }] = typed({}).supports;
    expect(tieback.tendon.count).toBe(Math.ceil(axialLoad / 0.6 / 58_600));
    expect(results({})['Support 1 test load']).toBeUndefined();
  });
});

describe('test schedules, by GEC 4 Tables 21 to 23', () => {
  const column = (index, ...rest) =>
    TIEBACK_TEST(100_000, 20, 30, 'Strand', ...rest)
      .slice(1)
      .map((row) => row[index]);

  test('proof', () => {
    expect(column(0)).toEqual([0.05, 0.25, 0.5, 0.75, 1, 1.2, 1.33]);
    expect(column(0, 'Proof', 1.2)).toEqual([0.05, 0.25, 0.5, 0.75, 1, 1.2]);
    // 128,000 lb x 19 ft x 12 / (3 x 0.217 in² x 28,500 ksi)
    expect(column(3).at(-1)).toBeCloseTo(1.573, 3);
  });

  test('performance and extended creep', () => {
    expect(column(0, 'Performance').slice(0, 10)).toEqual([
      0.05, 0.25, 0.05, 0.25, 0.5, 0.05, 0.25, 0.5, 0.75, 0.05,
    ]);
    expect(column(2, 'Performance').filter(Boolean)).toEqual([10]);
    expect(column(2, 'Extended creep').filter(Boolean)).toEqual([10, 30, 30, 45, 60, 300]);
  });

  test('never schedules a load that the tendon cannot take', () => {
    expect(() => TIEBACK_TEST(100_000, 20, 30, '2 strands')).toThrow(/these loads need 166,667 lb/);
  });
});

describe('concentrated forces', () => {
  const [W21X68, steel] = [
    { d: 21.1, tw: 0.43, tf: 0.685, k: 1.19 },
    { Fy: 50_000, E: 29e6 },
  ];

  test('a published end bearing: 2.59 in carries 99.75 kip factored, and 1.66 in stops yielding', () => {
    expect((0.75 * webCrippling(W21X68, steel, 2.5908, 0).nominal) / 1000).toBeCloseTo(99.75, 1);
    expect(webYielding(W21X68, steel, 1.6645, 0).nominal / 1000).toBeCloseTo(99.75, 1);
  });

  test('the other branches, by hand', () => {
    expect(webYielding(W21X68, steel, 7, 100).nominal).toBeCloseTo(278_425, 0);
    expect(webCrippling(W21X68, steel, 7, 100).nominal / 1000).toBeCloseTo(336.1, 0);
    expect(webCrippling(W21X68, steel, 7, 0).nominal / 1000).toBeCloseTo(175.4, 0);
    expect(webBuckling(W21X68, steel, 100).nominal / 1000).toBeCloseTo(122.7, 0);
    // M = 100 kip x (6.5/4 − 3/8) = 125 kip-in on 9 in of 36 ksi plate
    expect(plateThickness(100_000, { span: 6.5, width: 12, hole: 3 }, { Fy: 36_000 })).toBeCloseTo(
      1.605,
      3,
    );
  });
});

describe('double channels', () => {
  const strength = (span) =>
    pairChecks(lookUpPair('2C15x33.9'), { Fy: 36_000, E: 29e6 }, { span, moment: 0, shear: 0 }).map(
      ({ capacity }) => capacity / 2000,
    );

  test('one C15X33.9 has the strengths of AISC Design Examples F.2-1 and G.2', () => {
    expect(strength(1)[0]).toBeCloseTo(91.3, 1);
    expect(strength(5)[0]).toBeCloseTo(87, 0);
    expect(strength(1)[1]).toBeCloseTo(77.6, 1);
  });

  test('are chosen, named or refused', () => {
    const wale = (text) => results({ 'Support offset': 2, 'Wale section': text });
    expect(wale('Double channel')['Support 1 wale section']).toMatch(/^2M?C\d/);
    expect(wale('2C6X8.2').Status).toMatch(/Support 1 wale bending/);
    expect(() => wale('2C12X31')).toThrow(/not in the catalogue of channels/);
  });

  test('a test past a third over the design load loads the wale', () => {
    const moment = (factor) =>
      results({ 'Support offset': 2, 'Test factor': factor })['Support 1 wale moment'];
    expect(moment(2) / moment(1.33)).toBeCloseTo(2 / 1.33, 9);
  });
});

describe('connections', () => {
  const ON_WALE = { Connection: 'Wale', 'Support spacing': 16, 'Wale spans': 'Two piles' };

  test('on a wale, each web takes half the test load, and each of two piles half its horizontal part', () => {
    const found = typed(ON_WALE);
    const [{ axialLoad, connection }] = found.supports;
    expect(found.report.verdict()).toBe('OK');
    expect(checkOf(found, 'Support 1 wale web crippling').demand).toBeCloseTo(0.665 * axialLoad, 6);
    expect(checkOf(found, 'Support 1 pile web yielding').demand).toBeCloseTo(
      0.665 * axialLoad * Math.cos(Math.PI / 9),
      6,
    );
    expect(connection.plate.thickness).toBeGreaterThan(
      checkOf(found, 'Support 1 bearing plate').demand,
    );
  });

  test('stiffeners take what a thin web cannot', () => {
    const found = typed({ ...ON_WALE, 'Wale section': '2C12X20.7' });
    expect(found.supports[0].connection.waleStiffeners.width).toBeCloseTo(2.94 - 0.282, 9);
    expect(found.report.verdict()).not.toMatch(/web/);
  });

  test.each([
    [{ 'Stiffener thickness': 'none', 'Wale section': '2C12X20.7' }, /wale web/],
    [{ 'Bearing plate thickness': 1 }, /bearing plate/],
    [{ 'Weld size': 0.125 }, /weld/],
    [{ 'Head gap': 2 }, /head gap/],
  ])('%j is obeyed, and fails', (inputs, check) => {
    expect(typed({ ...ON_WALE, ...inputs }).report.verdict()).toMatch(check);
  });

  test('a pocket gets a wide flange, and plates that give back what it cuts', () => {
    const { section, supports, report } = typed({
      Connection: 'Through pile',
      'Yield stress': 50_000,
    });
    const { coverPlates, sidePlates } = supports[0].connection;
    expect(report.verdict()).toBe('OK');
    expect(section.bf).toBeGreaterThanOrEqual(10);
    expect(2 * coverPlates.width * coverPlates.thickness * 35).toBeGreaterThanOrEqual(
      6 * section.tf * 50,
    );
    expect(2 * sidePlates.thickness * 35).toBeGreaterThan(section.tw * 50);
    expect(results({ Connection: 'Through pile', Section: 'W21X62' }).Status).toMatch(
      /flange at the pocket.*To pass/,
    );
  });

  test('between twin channels nothing is cut, and each web takes half', () => {
    const found = typed({ Connection: 'Through pile', Section: '2MC12X31', 'Channel gap': 5 });
    const [{ connection, horizontalLoad }] = found.supports;
    expect(connection).toMatchObject({ gap: 5, plate: { width: 11 } });
    expect(connection.coverPlates).toBeUndefined();
    const { demand, capacity } = checkOf(found, 'Support 1 pile web yielding');
    expect(demand).toBeCloseTo(0.665 * horizontalLoad, 6);
    expect(capacity).toBeCloseTo((36_000 * 0.37 * (5 * 1.31 + 11)) / 1.5, 6);
  });

  test('an eccentric head has its torque, and channels for it', () => {
    const found = results({ Connection: 'Beside pile', Section: 'HP12X53' });
    expect(found['Support 1 torque']).toBeCloseTo(
      (1.33 * found['Support 1 horizontal load'] * 9) / 12,
      6,
    );
    expect(found['Support 1 wale section']).toMatch(/^2/);
  });

  test.each([
    [{ Connection: 'Beside pile', Service: 'Permanent' }, /may not be off centre/],
    [{ Connection: 'Wale' }, /Give a Support offset/],
    [{ Connection: 'Through pile', 'Support offset': 2 }, /Choose Wale/],
    [{ Connection: 'Through pile', Section: 'Pipe16X0.5' }, /I-shaped/],
    [{ ...ON_WALE, 'Wale section': 'W14X90' }, /no gap for the tendon/],
    [{ 'Weld size': 0.25 }, /choose a Connection/],
  ])('%j is refused', (inputs, message) => {
    expect(() => results(inputs)).toThrow(message);
  });
});
