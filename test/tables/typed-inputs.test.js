// A typed input is obeyed, or the wall is refused with the remedy. Every input, under every method.
import { designWall } from '../../src/engine/design';
import { ShoringError } from '../../src/engine/model/errors';
import { METHODS, methodsFor } from '../../src/engine/model/methods';
import { rangesOf } from '../../src/tables/design';
import { FIELDS } from '../../src/tables/fields';
import { readWall } from '../../src/tables/reading/wall';
import { design, withInputs } from '../support/design';

const SAND = { 'Unit weight': 120, Phi: 33 };
const wallBy = (Method) => ({
  inputs: { Method, Height: 12, Spacing: 6, 'Hole diameter': 30, Section: 'W18X86' },
  layers: [SAND],
  loads: [{ Type: 'Uniform', Value: 250 }],
  supports: methodsFor(0).includes(Method) ? [] : [{ Depth: 4, Angle: 15 }],
});

/** Values on both sides of the usual one, or each choice. */
function valuesOf(field) {
  if (field.kind === 'choice') return field.choices.filter((choice) => choice !== field.default);
  if (field.kind === 'text') return [];
  const { min, above, max, below } = { ...field.bounds, ...field.usual };
  const [low, high] = [min ?? above ?? 0, max ?? below ?? 4];
  return [0.1, 0.6].map((share) => low + share * (high - low));
}

/** Each input of each range, typed on a wall. */
const EDITS = Object.entries({
  inputs: (wall, cell) => withInputs(wall, cell),
  layers: (wall, cell) => ({ ...wall, layers: [{ ...SAND, ...cell }] }),
  loads: (wall, cell) => ({ ...wall, loads: [{ ...wall.loads[0], ...cell }] }),
  supports: (wall, cell) => ({
    ...wall,
    supports: wall.supports.map((row) => ({ ...row, ...cell })),
  }),
}).flatMap(([table, edit]) =>
  Object.values(FIELDS[table])
    .filter(({ label }) => !['Units', 'Method'].includes(label))
    .flatMap((field) =>
      valuesOf(field).map((value) => ({
        name: `${table}: ${field.label}`,
        apply: (wall) => edit(wall, { [field.label]: value }),
      })),
    ),
);

/** What became of an input on one wall: refused, dropped with a warning, or the greatest change it made. */
function fateOf(edit, wall, plain) {
  try {
    const { wall: read, harmless } = readWall(rangesOf(edit.apply(wall)));
    if (harmless.length > plain.idle) return 'dropped';
    const { pile, report } = designWall(read);
    const ratios = report.checks.map(
      ({ name, demand, capacity }) => demand / capacity / (plain.ratios[name] ?? 1),
    );
    return Math.max(pile.embedment / plain.embedment, ...ratios);
  } catch (error) {
    if (error instanceof ShoringError) return 'refused';
    throw error;
  }
}

/** These make some method heavier, and yet a method that has no use for them loses nothing. */
const PART_OF_ONE_METHOD = [
  // A method's own model of the soil or the toe, where another method has its own.
  'inputs: Service',
  'inputs: Width rule',
  'inputs: Carried load',
  'inputs: Fixity depth',
  'inputs: Overturning',
  'inputs: p-multiplier',
  'inputs: Backfill',
  'layers: Model',
  'layers: k',
  'layers: qu',
  'layers: K0',
  'layers: Spring modulus',
  'layers: Soil modulus',
  'layers: Relative density',
  'layers: SPT N',
  'inputs: Pile gap',
  // It adds resistance, which can only move the peak of the shear.
  'inputs: Uniform passive',
  'inputs: Uniform passive behind',
];

test('no input that can make a wall heavier is dropped by a method that takes that wall', () => {
  const fates = METHODS.map((method) => {
    const wall = wallBy(method);
    const { wall: read, harmless } = readWall(rangesOf(wall));
    const { pile, report } = designWall(read);
    const ratios = Object.fromEntries(
      report.checks.map(({ name, demand, capacity }) => [name, demand / capacity]),
    );
    const plain = { idle: harmless.length, embedment: pile.embedment, ratios };
    return {
      method,
      isSupported: wall.supports.length > 0,
      each: EDITS.map((edit) => fateOf(edit, wall, plain)),
    };
  });
  const lost = EDITS.flatMap(({ name }, i) =>
    fates
      .filter(
        ({ each, isSupported }) =>
          each[i] === 'dropped' &&
          fates.some((other) => other.isSupported === isSupported && other.each[i] > 1.001),
      )
      .map(({ method }) => [name, method]),
  );
  expect(lost.filter(([name]) => !PART_OF_ONE_METHOD.includes(name))).toEqual([]);
  // The search itself can find one.
  expect(lost).toContainEqual(['inputs: p-multiplier', 'Conventional']);
});

test.each([
  ['p-y', { 'Kp factor': 1.5 }, /^Kp factor is given.*other than p-y/],
  ['Free earth', { 'Apparent pressure': 400 }, /set Method to Apparent pressure/],
  ['Conventional', { 'Pile code': 'AISC ASD', 'Allowable stress': 20_000 }, /set Pile code to/],
  ['Apparent pressure', { 'Apparent pressure': 19 }, /only [\d.]+% of the soil's active thrust/],
])('%s refuses %j, with the remedy', (method, inputs, message) => {
  expect(() => design(withInputs(wallBy(method), inputs))).toThrow(message);
});

test('a typed Apparent pressure picks its method, and a typed Allowable stress its code', () => {
  const inputs = { Method: null, 'Apparent pressure': 400, 'Allowable stress': 20_000 };
  expect(design(withInputs(wallBy('Free earth'), inputs))).toMatchObject({
    Method: 'Apparent pressure',
    'Apparent pressure': 400,
    'Allowable stress': 20_000,
  });
});

test('p-y refuses a load below the design grade', () => {
  const loads = [{ Type: 'Lateral', Value: 500, From: 8, To: 16 }];
  expect(() => design({ ...wallBy('p-y'), loads })).toThrow(/^Load 1 acts below the design grade/);
});
