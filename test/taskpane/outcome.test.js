import { PDH_EXAMPLE } from '../../src/sheets/pdh';
import { readCalc, solveReading } from '../../src/taskpane/design/outcome';
import { equivalentDesign, pdhCalc, withPdhEntry } from '../../src/taskpane/design/pdh-form';
import { showRatio } from '../../src/engine/model/report';
import { EXAMPLE_STARTS, WALL_STARTS } from '../../src/taskpane/design/starts';
import { withEntries } from '../../src/taskpane/store/calc';

const solve = (calc) => solveReading(readCalc(calc));
const EXAMPLE = pdhCalc(PDH_EXAMPLE).design;
const pdhWith = (inputs) => ({
  kind: 'pdh',
  design: { ...EXAMPLE, inputs: withEntries(EXAMPLE.inputs, inputs) },
});

const valueOf = ({ results }, label) => results.find((result) => result.label === label).value;

test('the PDH form gives the published embedment', () => {
  // PDH Course G112, Example 3.
  expect(solve(pdhWith({})).solution.pile.theoreticalEmbedment).toBeCloseTo(19.73, 2);
});

test.each([
  ['the example', {}],
  ['a bank slope', { S: 3 }],
  ['another soil in front', { GsPassive: 115, AfPassive: 34 }],
  ['no surcharge, and other factors', { Ge: null, Fd: 1.2, Sf: 1.67, Fy: 50000 }],
  ['feet and inches', { H: `10'-6"`, section: 'HP14X89', Bf: null }],
])('the equivalent of the PDH form agrees with it: %s', (_, inputs) => {
  const calc = pdhWith(inputs);
  const sheet = solve(calc).solution.report;
  const full = solve({ kind: 'design', design: equivalentDesign(calc.design) }).solution.report;
  for (const label of [
    'Theoretical embedment',
    'Design embedment',
    'Max moment',
    'Required modulus',
    'Max deflection',
  ]) {
    expect([label, valueOf(full, label) / valueOf(sheet, label)]).toEqual([
      label,
      expect.closeTo(1, 6),
    ]);
  }
});

test('naming another pile drops the properties typed for the last', () => {
  const inputs = withPdhEntry({ ...EXAMPLE.inputs, Zx: 900 }, 'section', 'HP10X42');
  const { report } = solve({ kind: 'pdh', design: { ...EXAMPLE, inputs } }).solution;
  // AISC Manual, Table 1-4.
  expect(report.checks.find(({ name }) => name === 'Pile bending').capacity).toBe(48.3);
});

test('a pile that is not in the catalogue needs its properties', () => {
  const { faults, solution } = solve(pdhWith({ section: 'Rail' }));
  expect(solution).toBeUndefined();
  expect(faults[0].message).toMatch(/Plastic modulus is blank.*"Rail"/);
});

// A wall dug in stages may have its greatest moment in a stage that the diagrams do not show.
const UNSTAGED = [...WALL_STARTS, ...EXAMPLE_STARTS].filter(
  (start) => readCalc(start.calc()).wall.method !== 'Apparent pressure',
);

test.each(UNSTAGED.map((start) => [start.title, start]))(
  'the peak of the moment diagram is the reported moment: %s',
  (_, start) => {
    const { report, profile } = solve(start.calc(undefined)).solution;
    const peak = Math.max(...profile(161).map(({ moment }) => Math.abs(moment)));
    expect(peak / valueOf(report, 'Max moment')).toBeCloseTo(1, 3);
  },
);

test('a check that just fails does not read 1.00', () => {
  expect([1, 1.001].map((demand) => showRatio({ demand, capacity: 1 }))).toEqual(['1.00', '1.01']);
});
