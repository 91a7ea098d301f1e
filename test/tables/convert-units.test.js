import fc from 'fast-check';
import { convertUnits, unitsOf } from '../../src/tables/design/convert-units';
import { design } from '../support/design';

const WALL = {
  title: { project: 'North wall' },
  inputs: { Units: 'US', Height: 15, Spacing: 8, 'Yield stress': 50000, 'Water behind': 'none' },
  layers: [{ 'Unit weight': 120, Phi: 32, Ka: 0.3123456789 }],
  loads: [
    { Type: 'Strip', Value: 300, From: 2, To: 10 },
    { Type: 'Line', Value: 1000, From: 6 },
    { Type: 'Point', Value: 10000, From: 8 },
    { Type: 'Railroad', Value: 80, From: 25 },
  ],
  supports: [{ Depth: 4, Angle: 15 }],
};

// The factors are those of NIST SP 811, Appendix B.
test('each number is converted by its own dimension', () => {
  const si = convertUnits(WALL, 'SI');
  expect(si.inputs).toEqual({
    Units: 'SI',
    Height: 4.572,
    Spacing: 2.4384,
    'Yield stress': 344.738,
    'Water behind': 'none',
  });
  expect(si.layers).toEqual([{ 'Unit weight': 18.8505, Phi: 32, Ka: 0.3123456789 }]);
  expect(si.loads.map(({ Value }) => Value)).toEqual([14.3641, 14.5939, 44.4822, 80]);
  expect(si.title).toBe(WALL.title);
});

test('the converted wall has the same design', () => {
  const [us, si] = [design(WALL), design(convertUnits(WALL, 'SI'))];
  expect(si['Design embedment'] / 0.3048 / us['Design embedment']).toBeCloseTo(1, 4);
  expect(si.Section).toBe(us.Section);
});

test('text with a unit of its own is kept, and text without one is converted', () => {
  const inputs = {
    Height: `12'-6"`,
    'Spacing (ft)': 8,
    Embedment: '12 1/2',
    Backfill: 'Concrete',
    'Pile width': 'wide',
  };
  expect(convertUnits(inputs, 'SI')).toEqual({ ...inputs, Units: 'SI', Embedment: 3.81 });
});

test('Units is found under any spelling, and is not left twice', () => {
  expect(unitsOf({ 'unit system': 'metric' })).toBe('SI');
  expect(convertUnits({ 'unit system': 'metric', H: 3.048 }, 'US')).toEqual({ Units: 'US', H: 10 });
});

test('there and back restores any number of up to four digits', () => {
  const number = fc
    .tuple(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: -3, max: 4 }))
    .map(([digits, power]) => Number(`${digits}e${power}`));
  const label = fc.constantFrom(
    'Height',
    'Hole diameter',
    'Yield stress',
    'Water unit weight',
    'Bond stress',
    'Ix',
    'Zx',
  );
  fc.assert(
    fc.property(
      label,
      number,
      fc.constantFrom(['US', 'SI'], ['SI', 'US']),
      (key, value, [from, to]) => {
        const inputs = { Units: from, [key]: value };
        expect(convertUnits(convertUnits(inputs, to), from)).toEqual(inputs);
      },
    ),
    { numRuns: 5000 },
  );
});

test('25,000 mm, which is 984.25 in but for a tie in the sixth digit, comes back', () => {
  const inputs = { Units: 'SI', 'Hole diameter': 25000 };
  expect(convertUnits(convertUnits(inputs, 'US'), 'SI')).toEqual(inputs);
});
