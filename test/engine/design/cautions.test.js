// Walls that balance, but whose plain answer would be unsafe. Figures are derived beside each test.
import { DESIGN, DESIGN_STEPS } from '../../../src/functions/library';
import { design, rangesOf, withInputs } from '../../support/design';
import { expectNear } from '../../support/expect';

const SAND = { 'Unit weight': 120, Phi: 30 };
const clay = (Cohesion, Thickness) => ({ 'Unit weight': 120, Cohesion, Thickness });
const sandOver = (layer, Thickness = 15) => [{ ...SAND, Thickness }, layer];
const strut = (Depth) => ({ Depth, Type: 'Strut', Length: 20 });
const wall = (inputs, layers = [SAND], supports = [], loads = []) => ({
  inputs: { Height: 15, Spacing: 8, 'Pile width': 2, ...inputs },
  layers,
  supports,
  loads: [{ Type: 'Minimum' }, ...loads],
});
const braced = (inputs, layers) => wall({ Height: 20, ...inputs }, layers, [strut(4), strut(13)]);

describe('load that must not be lost', () => {
  test('a stiff seam at the excavation does not lighten the soft clay above it', () => {
    const result = design(
      wall({ 'Clay pressure': 'Full triangle' }, [clay(200, 14.5), clay(2000)]),
    );
    // The soft clay's full triangle, then tan²35° on the seam's mean overburden.
    expectNear(
      result['Soil thrust'],
      ((120 * 14.5 - 400) * 14.5) / 2 + 0.49029 * 120 * 14.75 * 0.5,
    );
    expect(result['Layer 1 Ka']).toBeCloseTo(1, 12);
  });

  test('cohesion changes neither fluid pressure', () => {
    const layer = { ...SAND, 'Active fluid pressure': 55, 'Passive fluid pressure': 250 };
    const [plain, cohesive] = [0, 100].map((Cohesion) =>
      design(wall({}, [{ ...layer, Cohesion }])),
    );
    expectNear(cohesive['Soil thrust'], (55 * 15 ** 2) / 2);
    expectNear(cohesive['Theoretical embedment'], plain['Theoretical embedment'], 1e-9);
  });

  test('a stiff clay gives no resistance in the ignored depth', () => {
    const inputs = { Height: 8, Method: 'Simplified', 'Ignored depth': 3 };
    const result = design({ ...wall(inputs, sandOver(clay(2000), 8)), loads: [] });
    // P acts 8/3 + 3 ft above the first resistance, which is 2b·(4c − γH) a foot.
    const [P, w] = [(8 * 40 * 8 ** 2) / 2, 4 * (8000 - 960)];
    expectNear(result['Max moment'], P * (8 / 3 + 3) + P ** 2 / (2 * w));
  });

  test('an earthquake shakes a uniform surcharge with the wedge', () => {
    const result = design(wall({ kh: 0.2 }, [SAND], [], [{ Type: 'Uniform', Value: 600 }]));
    // Mononobe-Okabe for φ 30°, δ 0 and kh 0.2 is KAE = 0.4733.
    expectNear(result['Seismic thrust'], (0.4733 - 1 / 3) * ((120 * 15 ** 2) / 2 + 600 * 15));
  });

  test('an earthquake on retained clay is refused, with the way out', () => {
    const shaken = wall({ kh: 0.1 }, [clay(600)]);
    expect(() => design(shaken)).toThrow(/Clay pressure to Alternate/);
    expect(
      design(withInputs(shaken, { 'Clay pressure': 'Alternate' }))['Seismic thrust'],
    ).toBeGreaterThan(0);
  });

  test('heave is checked in a clay that a back slope leaves without coefficients', () => {
    const result = design(braced({ 'Back slope': 5 }, sandOver(clay(300), 34)));
    // The slope stands H·tan 5°/2 high on average over a width H.
    expectNear(result['Heave safety factor'], (5.14 * 300) / (120 * 20 * (1 + 0.087489 / 2)));
    expect(result.Status).toMatch(/Basal heave/);
  });
});

describe('warnings', () => {
  const stiff = sandOver(clay(1500));
  const raker = (Angle) => wall({}, [SAND], [{ ...strut(3), Type: 'Raker', Angle }]);
  const wet = (depth, inputs) =>
    wall({ 'Water behind': depth, 'Water in front': Math.max(15, depth), ...inputs });
  const footing = { Type: 'Strip', Value: 1000, From: 2, To: 8, Depth: 16 };
  const typed = [{ ...SAND, Ka: 0.3 }];

  test.each([
    [
      'Cohesion cuts the soil load',
      braced({ 'Clay pressure': 'Tension crack' }, [{ ...SAND, Phi: 25, Cohesion: 500 }]),
      braced({}, [{ ...SAND, Phi: 25, Cohesion: 500 }]),
    ],
    [
      'its typed pressures are used below',
      wall({}, [{ ...clay(600), Ka: 0.4, Kp: 2.5 }]),
      wall({}, [{ ...clay(600), Ka: 0.4 }]),
    ],
    [
      'less than its undrained pressure',
      wall({ 'Clay pressure': 'Alternate' }, [clay(200, 15), clay(1500)]),
      wall({ 'Clay pressure': 'Alternate' }, [clay(600, 15), clay(1500)]),
    ],
    [
      '9·c·b = 8,640 lb/ft',
      wall({ 'Active width': 2, 'Arching capability': 3 }, sandOver(clay(480))),
      wall({ 'Active width': 2 }, stiff),
    ],
    [
      'more than 2 pile widths',
      wall({ 'Arching capability': 2.4 }, stiff),
      wall({ 'Arching capability': 2 }, stiff),
    ],
    ['Passive width is over 3 times', wall({ 'Passive width': 7 }), wall({ 'Passive width': 6 })],
    [
      'leaves out the active pressure',
      wall({ Method: 'PDH' }, sandOver({ ...clay(300), Phi: 12 })),
      wall({ Method: 'PDH' }),
    ],
    ['A factor of only 1.05', wall({ 'Kp factor': 1.05 }), wall({ 'Kp factor': 1.5 })],
    [
      'The embedment is only',
      wall({}, sandOver(clay(3000)), [strut(3)]),
      wall({ Embedment: 5 }, sandOver(clay(3000)), [strut(3)]),
    ],
    ['a raker with no Angle', raker(0), raker(40)],
    [
      'Load 2 bears below the excavation',
      wall({ Method: 'PDH' }, [SAND], [], [footing]),
      wall({}, [SAND], [], [footing]),
    ],
    ['Seepage', wet(5), wet(15)],
    ['shakes only the buoyant weight', wet(15, { kh: 0.1 }), wet(200, { kh: 0.1 })],
    [
      'Railroad reduction does not change',
      wall({ 'Railroad reduction': 'Yes' }, typed),
      wall({ 'Railroad reduction': 'Yes' }),
    ],
  ])('%s', (text, doubtful, sound) => {
    expect(design(doubtful).warnings).toContain(text);
    expect(design(sound).warnings).not.toContain(text);
  });

  test.each([
    ['m', true],
    ['(m)', true],
    ['ft', false],
    ['from the survey', false],
  ])('"%s" beside a height in feet', (note, isWarned) => {
    const rows = DESIGN(
      [
        ['Height', 5, note],
        ['Spacing', 8, null],
      ],
      rangesOf(wall({}))[1],
    );
    expect(rows.flat().join().includes('Height is read as 5 ft')).toBe(isWarned);
  });
});

describe('a step that bears the label of a result has its value', () => {
  const tied = wall({}, [SAND], [strut(4)]);
  test.each([
    ['cantilever', wall({})],
    ['one support', tied],
    ['alternate', withInputs(tied, { Method: 'Alternate' })],
    ['stages', braced({})],
  ])('%s', (_, entry) => {
    const results = design(entry);
    const [header, ...steps] = DESIGN_STEPS(...rangesOf(entry));
    const named = steps.filter(([name]) => typeof results[name] === 'number');
    expect(named.map(([name]) => name)).toEqual(
      expect.arrayContaining([
        'Pile weight',
        'Pile width',
        'Arching factor',
        'Moment at excavation',
      ]),
    );
    for (const step of named)
      expect([step[0], step[header.indexOf('Value')]]).toEqual([
        step[0],
        expect.closeTo(results[step[0]], 6),
      ]);
  });
});
