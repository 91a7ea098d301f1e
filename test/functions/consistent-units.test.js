import { FUNCTIONS } from '../../src/functions/metadata.generated';
import { SHORING } from '../../src/index';
import { exampleArguments } from '../../src/sheets/editing/function-example';

const [M, KN] = [0.3048, 0.0044482216152605];
/** A US unit, its SI unit, and the second in one of the first. */
const UNITS = [
  ['ft', 'm', M],
  ['lb', 'kN', KN],
  ['lb/ft', 'kN/m', KN / M],
  ['psf', 'kPa', KN / M ** 2],
  ['pcf', 'kN/m3', KN / M ** 3],
  ['ft-lb', 'kN-m', KN * M],
  ['ft-lb/ft', 'kN-m/m', KN],
];

test.each([
  // min(0.08 × 38, 3) × (14/12) / 8
  ['ARCHING', [38, '14 in', '8 ft'], 0.4375],
  ['ARCHING', ['38°', '350 mm', '2.4 m'], 0.4375],
  // The PDH course's Y, in ft.
  [
    'GOALSEEK_EMBED',
    [`12'-6"`, '99 in', `${100 / 3} pcf`, '0.3 kcf', '2.42 ft', '0.5 psi'],
    19.7338,
  ],
  // 2 × 50,000 / (π × 0.5 × 2,160) ft. A blank optional argument needs no unit.
  ['TIEBACK_BOND', ['50 kips', '6 in', '15 psi', null], 29.4731],
  // 0.25 × 1.2 × 2 × 20 kPa
  ['LAGGING_PMAX', [0.25, '2000 mm', '20 kN/m³', 0], 12],
])('%s%j', (id, args, expected) => {
  expect(SHORING[id](...args)).toBeCloseTo(expected, 4);
});

test.each([
  // Read as ft, a spacing of 2.4 m would give f = 1 for 0.44.
  ['ARCHING', [38, '14 in', 2.4], /b is "14 in", beside a number with no unit.* S \(such as ft\)/],
  ['CANTILEVER_D', ['15 ft', '0.125 kcf', 0.27, 3.7, 1, 0.072], /unit of ps \(such as psf\)/],
  ['APPARENT_SAND', ['10 m', '18 kN/m3', 0.3, [['top', 6]]], /unit of depths \(such as m\)/],
  ['ARCHING', [38, '600 mm', '8 ft'], /US units or SI, not both/],
  ['ARCHING', [38, '14 psf', '8 ft'], /b is "14 psf"; use ft or a like unit/],
  ['LAGGING_PMAX', ['0.3 ft', 8, 120], /Ka is "0.3 ft".*no unit/],
])('%s%j is refused', (id, args, message) => {
  expect(() => SHORING[id](...args)).toThrow(message);
});

const mapCells = (arg, convert) =>
  Array.isArray(arg) ? arg.map((each) => mapCells(each, convert)) : convert(arg);
const written = (arg, unit, size = 1) =>
  mapCells(arg, (cell) => (cell && typeof cell === 'number' ? `${cell * size} ${unit}` : cell));

/** The units that each argument of a function's example takes, found by trying them all. */
function unitsTaken(id, args) {
  const takes = (i, [unit]) => {
    try {
      return Boolean(SHORING[id](...args.with(i, written(args[i], unit))));
    } catch ({ message }) {
      return message.includes('beside a number with no unit');
    }
  };
  return args.map((_, i) => UNITS.find((units) => takes(i, units)));
}

const CONSISTENT = FUNCTIONS.filter(
  ({ id, parameters }) =>
    !parameters.some(({ name }) => /^(units|inputs|name|points)$/.test(name)) &&
    !/^(K[AP]|K_|LAGGING_CHI)/.test(id),
);

// An argument given the wrong dimension would scale the result by no power of length and force.
test.each(CONSISTENT)('$id is the same wall in US units and in SI', (described) => {
  const [{ id }, args] = [described, exampleArguments(described)];
  const units = unitsTaken(id, args);
  const numbersOf = (given) => [SHORING[id](...given)].flat(2).filter((n) => Math.abs(n) > 1e-9);
  const us = args.map((arg, i) => (units[i] ? written(arg, units[i][0]) : arg));
  const si = args.map((arg, i) => (units[i] ? written(arg, units[i][1], units[i][2]) : arg));
  expect(us).not.toEqual(args);
  const [bare, inSi] = [numbersOf(args), numbersOf(si)];
  expect(numbersOf(us)).toEqual(bare.map((value) => expect.closeTo(value, 6)));
  const sizes = [1, ...UNITS.map(([, , size]) => size)];
  const isConverted = (value, i) =>
    sizes.some((size) => Math.abs(inSi[i] / value / size - 1) < 1e-6);
  expect(bare.filter((value, i) => !isConverted(value, i))).toEqual([]);
});
