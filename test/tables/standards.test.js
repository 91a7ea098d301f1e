import { readFileSync } from 'node:fs';
import { WALL_TYPES } from '../../src/tables/examples';
import { logoFromBytes } from '../../src/tables/files/logo';
import { readStandardsFile, writeStandardsFile } from '../../src/tables/files/standards-file';
import { applyStandard, departures, standardFrom } from '../../src/tables/design/standards';
import { design as solve, withInputs } from '../support/design';

const FILE = readFileSync('examples/standards.csv', 'utf8');
const read = (text) => readStandardsFile(Buffer.from(text));
const STANDARD = read(FILE);
const firm = (inputs) => ({ firm: 'Example Engineering', inputs });

const SAND = {
  inputs: { Height: 10, Spacing: 8, 'Pile width': 2 },
  layers: [{ 'Unit weight': 120, Phi: 34 }],
  loads: [{ Type: 'Minimum' }],
};
const TIED = { ...SAND, supports: [{ Depth: 3, Angle: 15 }] };
const METRIC = {
  ...SAND,
  inputs: { Units: 'SI', Height: 3, Spacing: 2.4 },
  layers: [{ 'Unit weight': 19, Phi: 34 }],
};

describe('a new design', () => {
  test('takes the values that bear on it, and no idle one', () => {
    const design = applyStandard(withInputs(SAND, { Fy: 36000 }), STANDARD);
    expect(design.inputs).toMatchObject({
      Method: 'Simplified',
      'Yield stress': 50000,
      Height: 10,
    });
    expect(design.inputs).not.toHaveProperty('Fy');
    expect(design.inputs).not.toHaveProperty('Bond factor');
    const results = solve(design);
    expect(results['Design embedment'] / results['Theoretical embedment']).toBeCloseTo(1.4, 9);
    expect(results.warnings).not.toMatch(/no effect/);
    expect(applyStandard(TIED, STANDARD).inputs).toMatchObject({
      Method: 'Free earth',
      'Bond factor': 2.5,
    });
  });

  test('takes them in its own units', () => {
    const { inputs } = applyStandard(METRIC, STANDARD);
    // 1 ksi is 6.894757 MPa.
    expect(inputs['Yield stress']).toBeCloseTo(344.738, 3);
    expect(inputs).toMatchObject({
      Units: 'SI',
      'Deflection limit': 38.1,
      'Embedment factor': 1.4,
    });
    const own = firm({ 'Stock sections': 'Girder(d=24, bf=12, tf=1, tw=0.5)' });
    expect(applyStandard(METRIC, own).inputs['Stock sections']).toBe(
      'Girder(US, d=24, bf=12, tf=1, tw=0.5)',
    );
  });

  test.each(['AASHTO', 'PDH', 'Chouery', 'p-y'])('keeps Method %s', (Method) => {
    expect(applyStandard(withInputs(SAND, { Method }), STANDARD).inputs.Method).toBe(Method);
  });

  test.each(WALL_TYPES.map(({ design }, i) => [i, design]))(
    'of wall type %d solves, with nothing idle or departing',
    (_, type) => {
      const design = applyStandard(type, STANDARD);
      expect(solve(design).warnings).not.toMatch(/no effect/);
      expect(departures(design, STANDARD)).toEqual([]);
    },
  );

  test('keeps its method in clay', () => {
    const clay = { ...SAND, layers: [{ 'Unit weight': 120, Cohesion: 1500 }] };
    expect(applyStandard(clay, STANDARD).inputs).not.toHaveProperty('Method');
  });

  test('never gets less embedment than AASHTO prescribes', () => {
    const factor = (Service, inputs) =>
      solve(applyStandard(withInputs(SAND, { Method: 'AASHTO', Service }), firm(inputs)))[
        'Embedment factor'
      ];
    expect(factor('Temporary', { 'Embedment factor': 1.4 })).toBe(1.4);
    expect(factor('Permanent', { 'Embedment factor': 1.4 })).toBe(1.5);
    expect(factor('Temporary', { 'Kp factor': 1.1 })).toBe(1.3);
  });

  test('loses an input that the standard leaves idle', () => {
    const { inputs } = applyStandard(
      withInputs(SAND, { 'Lagging Fb': 1000 }),
      firm({ Lagging: 'Precast', 'Panel fc': 5000 }),
    );
    expect(inputs).toEqual({ ...SAND.inputs, Lagging: 'Precast', 'Panel fc': 5000 });
  });
});

describe('departures', () => {
  const under = (design, inputs) =>
    departures(withInputs(applyStandard(design, STANDARD), inputs), STANDARD);

  test('there are none in a new design, in other units or spellings of the same values', () => {
    expect(under(SAND, { 'Yield stress': '50 ksi', 'Pile code': 'asd' })).toEqual([]);
    expect(under(METRIC, { 'Yield stress': 345 })).toEqual([]);
    expect(under(SAND, { Section: 'hp 14x89' })).toEqual([]);
  });

  test('a changed or blank value is one, and so is a section out of stock', () => {
    expect(
      under(SAND, {
        Method: 'Conventional',
        'Embedment factor': 1.399,
        'Deflection limit': null,
        Section: 'W12X50',
      }),
    ).toEqual([
      { label: 'Method', value: 'Conventional', standard: 'Simplified', unit: '' },
      { label: 'Embedment factor', value: 1.399, standard: 1.4, unit: '' },
      { label: 'Deflection limit', value: null, standard: 1.5, unit: 'in' },
      { label: 'Section', value: 'W12X50', standard: STANDARD.inputs['Stock sections'], unit: '' },
    ]);
  });
});

test('a standard made from a design leaves its geometry, ground and members behind', () => {
  const design = withInputs(TIED, {
    Method: 'Free earth',
    'Water behind': 5,
    Section: 'W14X90',
    'Bond stress': 2000,
    'Dead load': 900,
    Fy: 50000,
  });
  expect(standardFrom(design)).toEqual({
    methods: { oneSupport: 'Free earth' },
    inputs: { Units: 'US', 'Yield stress': 50000 },
  });
});

describe('the file', () => {
  const icon = readFileSync('assets/icon-80.png');

  test('comes back whole, with its logo', () => {
    const standard = { ...STANDARD, firm: '=Example', logo: logoFromBytes(icon) };
    expect(standard.logo).toBe(icon.toString('base64'));
    expect(read(writeStandardsFile(standard))).toEqual(standard);
  });

  test.each([
    ['not a PNG', Buffer.from('<svg/>'), /not a PNG/],
    ['cut short', icon.subarray(0, -20), /damaged/],
    ['changed', icon.map((byte, i) => (i === 100 ? ~byte : byte)), /damaged/],
    ['too large', Buffer.alloc(200_001), /limit is 200 kB/],
  ])('a logo that is %s is refused', (_, bytes, reason) =>
    expect(() => logoFromBytes(bytes)).toThrow(reason),
  );

  test.each([
    ['standard,1', 'standard,3', /version 3/],
    ['Example Engineering', '', /names no firm/],
    ['Simplified', 'Free earth', /^Line 8: Cantilever is "Free earth"; it must be one of/],
    ['Bond factor,2.5', 'Height,10', /^Line 20: Height belongs to one wall/],
    ['Bond factor,2.5', 'Method,PDH', /under \[Methods\]/],
    ['factor,1.4', 'factor,0.4', /^Line 14: Embedment factor is 0.4/],
    ['HP12X53', 'HP12X35', /^Line 17: Stock sections: .*HP12X35/],
    ['Bond factor,2.5', '[Logo]\n<b>', /^Line 21: the logo is not a PNG/],
  ])('with %j as %j it is refused', (right, wrong, reason) => {
    expect(() => read(FILE.replace(right, wrong))).toThrow(reason);
  });
});
