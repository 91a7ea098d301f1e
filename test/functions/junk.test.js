/** Seeded junk against the built bundle. SEED and JUNK_RUNS widen the search. */
import fc from 'fast-check';
import { FUNCTIONS } from '../../src/functions/metadata.generated';
import { exampleArguments } from '../../src/sheets/editing/function-example';
import { WALL_TYPES, WORKED_EXAMPLES } from '../../src/tables/examples';
import { FIELDS } from '../../src/tables/fields';
import { bundledFunctions, CellError } from '../support/bundle';
import { rangesOf } from '../support/design';

const numRuns = Number(process.env.JUNK_RUNS ?? 150);
const bundle = bundledFunctions();

const LEAK = /could not finish|NaN|undefined|Infinity|\bnull\b|\[object|\de,?\+|\.\d*,\d{3}e/;
const EXTREMES = [0, -0, -1, 1e-300, -1e-300, 5e-324, 1e-9, 1e9, 1e300, -1e300, Number.MAX_VALUE];
const NOT_VALUES = [NaN, Infinity, -Infinity, '#N/A', '#REF!', { type: 'Error' }, new Date(0)];
const TEXTS = ['', ' ', '-', 'N/A', '1,500', '1e999', '1/0', '2:1', '30%', '=1+1', '<b>', '('];
const OBJECT_KEYS = ['constructor', '__proto__', 'toString', 'length'];
const LONG_TEXTS = ['9'.repeat(32_767), 'W'.repeat(32_767), ' ('.repeat(16_000)];

const junkCell = fc.oneof(
  fc.constantFrom(...EXTREMES),
  fc.constantFrom(...NOT_VALUES, null, undefined, true, false, []),
  fc.constantFrom(...TEXTS, ...OBJECT_KEYS, ...LONG_TEXTS),
  fc.double(),
  fc.string({ unit: 'binary' }),
);
const junkArgument = fc.oneof(
  { weight: 6, arbitrary: junkCell },
  { weight: 3, arbitrary: fc.array(fc.array(junkCell, { maxLength: 4 }), { maxLength: 4 }) },
  fc.array(junkCell, { maxLength: 3 }),
  fc.constantFrom([Array(300_000).fill(1)], Array(5000).fill([1, 2]), [[], Array(5000).fill('a')]),
);
const factor = fc.oneof(
  fc.constantFrom(0, -1, 1e-300, 1e-12, 1e-3, 1 / 12, 12, 1000, 1e12, 1e300),
  fc.double({ min: 0.3, max: 3, noNaN: true }),
);

/** What is wrong with a call's outcome, or undefined if it is a clean result or a clean refusal. */
function faultOf(id, args) {
  let result;
  try {
    result = bundle[id](...args);
  } catch (error) {
    const isClean = error instanceof CellError && /^\S.{15,1500}[.?]$/s.test(error.message);
    // A message may quote the junk that it was given.
    const leaks = LEAK.test(error.message.replace(/"[^"]*"/g, '').replace(/\de\+\d+/g, ''));
    return isClean && !leaks ? undefined : `threw: ${error.message.slice(0, 400)}`;
  }
  const rows = Array.isArray(result) ? result : [[result]];
  if (rows.some((row) => row.length === 0 || row.length !== rows[0].length)) return 'is ragged';
  const isClean = (cell) =>
    typeof cell === 'string' ? !LEAK.test(cell.replace(/\de\+\d+/g, '')) : Number.isFinite(cell);
  const bad = rows.flat().filter((cell) => !isClean(cell));
  return bad.length > 0 ? `returned: ${String(bad[0]).slice(0, 400)}` : undefined;
}

function expectClean(id, calls, runs = numRuns) {
  const faults = fc.sample(calls, { numRuns: Math.ceil(runs) }).flatMap((args) => {
    const fault = faultOf(id, args);
    return fault ? `${id}(${JSON.stringify(args).slice(1, 700)}) ${fault}` : [];
  });
  expect(faults.slice(0, 3)).toEqual([]);
}

/** The arguments with a few cells scaled or replaced, and now and then a whole argument. */
function mutations(args) {
  const places = args.flatMap((arg, i) =>
    Array.isArray(arg) ? arg.flatMap((row, r) => row.map((_, c) => [i, r, c])) : [[i]],
  );
  const change = fc.oneof(
    { weight: 3, arbitrary: factor.map((by) => (cell) => scaled(cell, by)) },
    junkCell.map((junk) => () => junk),
  );
  const edits = fc.array(fc.tuple(fc.constantFrom(...places), change), {
    minLength: 1,
    maxLength: 3,
  });
  const edited = edits.map((list) => {
    const copy = args.map((arg) => (Array.isArray(arg) ? arg.map((row) => [...row]) : arg));
    for (const [[i, r, c], apply] of list) {
      if (r === undefined) copy[i] = apply(copy[i]);
      else copy[i][r][c] = apply(copy[i][r][c]);
    }
    return copy;
  });
  const replaced = fc
    .tuple(fc.nat(args.length - 1), junkArgument)
    .map(([at, junk]) => args.with(at, junk));
  return fc.oneof({ weight: 4, arbitrary: edited }, replaced);
}

const scaled = (cell, by) => (typeof cell === 'string' ? cell : (cell ?? 1) * by);

/** Any value that the field takes, its two limits above all. */
function allowedValue(field) {
  if (field.kind === 'choice') return fc.constantFrom(...field.choices);
  if (field.kind === 'text') return fc.constantFrom('W14X90', 'HP8X36', '12x12');
  const { above, min, below, max } = field.bounds;
  const [least, most] = [min ?? above + 1e-9, max ?? (below ?? 1e9) - 1e-9];
  const shares = [0, 1e-4, 0.01, 0.1, 0.5].map((share) => least + share * (most - least));
  return fc.constantFrom(...shares, most, ...Object.keys(field.words ?? {}));
}

/** The design with a few of its inputs or columns set anywhere in their ranges. */
function stretched(design) {
  const settings = Object.entries(FIELDS).map(([table, fields]) =>
    fc.oneof(
      ...Object.values(fields).map((field) =>
        allowedValue(field).map((value) => [table, { [field.label]: value }]),
      ),
    ),
  );
  const setting = fc.oneof(settings[0], ...settings);
  return fc.array(setting, { minLength: 1, maxLength: 3 }).map((list) => {
    const wall = { ...design };
    for (const [table, entry] of list) {
      if (table === 'inputs') wall.inputs = { ...wall.inputs, ...entry };
      else wall[table] = wall[table]?.map((row, i) => (i === 0 ? { ...row, ...entry } : row));
    }
    return rangesOf(wall);
  });
}

describe.each(FUNCTIONS)('$id', (described) => {
  const { id, parameters, family } = described;
  // Each call of these makes many designs.
  const runs = family === 'explore' ? numRuns / 3 : numRuns;
  const example = exampleArguments(described);

  test('junk in every argument', () => {
    expectClean(id, fc.tuple(...parameters.map(() => junkArgument)), numRuns / 5);
  });

  test('its example, mutated', () => expectClean(id, mutations(example), runs));

  test('no argument goes unread', () => {
    const accepted = parameters.flatMap(({ name, dimensionality }, i) =>
      [...NOT_VALUES, 'junk'].flatMap((junk) => {
        const args = example.with(i, dimensionality === 'matrix' ? [[junk]] : junk);
        try {
          // DESIGN_STATUS and the sweeps give a refusal as text.
          return /No design\.|is "(#|junk)/.test(bundle[id](...args)) ? [] : `${name} = ${junk}`;
        } catch {
          return [];
        }
      }),
    );
    expect(accepted).toEqual([]);
  });
});

describe.each([...WALL_TYPES, ...WORKED_EXAMPLES])('the wall $id', ({ design }) => {
  test('DESIGN, with inputs anywhere in their ranges', () => {
    expectClean('DESIGN', stretched(design), numRuns / 2);
  });

  test.each(['DESIGN_STEPS', 'DESIGN_PROFILE', 'DESIGN_FORCES', 'DESIGN_LAGGING'])('%s', (id) => {
    expectClean(id, fc.oneof(stretched(design), mutations(rangesOf(design))), numRuns / 10);
  });
});
