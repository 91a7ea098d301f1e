// The stage is derived here from Caltrans Figure 10-1 on a continuous wall, apart from the engine.
import { CHEAPEST, DESIGN_STEPS, WALL_SCHEDULE } from '../../../src/functions/library';
import { CONTINUOUS, design, rangesOf, withInputs } from '../../support/design.js';
import { expectNear } from '../../support/expect.js';
import { recordsOf } from '../../tables/explore/walls.js';

const strutted = (Depth, inputs) => ({
  inputs: { Height: 16, Spacing: 8, 'Pile width': 2, 'Check stages': 'Yes', ...inputs },
  layers: [{ 'Unit weight': 120, Phi: 30 }],
  supports: [{ Depth, Type: 'Strut', Length: 20 }],
});

/** A cantilever of height H in that sand, with Ka·γ = 40 and Kp·γ = 360 pcf. */
function cantilever(H) {
  const moment = (x) => (40 * (H + x) ** 3 - 360 * x ** 3) / 6;
  let [low, high] = [H / 2, 3 * H];
  while (high - low > 1e-10) {
    const D = (low + high) / 2;
    const reversed = (360 * D ** 2 - 40 * (H + D) ** 2) / 2;
    const Z = (2 * reversed) / (320 * (H + 2 * D));
    [low, high] = moment(D) + (reversed * Z) / 3 > 0 ? [D, high] : [low, D];
  }
  // The shear vanishes where (H + x)/x = √(Kp/Ka) = 3.
  return { embedment: low, moment: moment(H / 2) };
}

test.each(['Free earth', 'Alternate'])('%s: the stage is dug to below the support', (Method) => {
  const found = design(strutted(9, { ...CONTINUOUS, Method, 'Over-excavation': 1 }));
  expect(found['First cantilever height']).toBe(10);
  expectNear(found['First cantilever moment'], cantilever(10).moment, 1e-9);
  expectNear(found['First cantilever length'], 10 + 1.3 * cantilever(10).embedment, 1e-8);
  expectNear(found['Pile length'], found['First cantilever length'], 1e-12);
});

test('the finished wall keeps its own depth and forces', () => {
  const [staged, plain] = ['Yes', 'No'].map((answer) =>
    design(strutted(9, { 'Check stages': answer })),
  );
  for (const label of ['Theoretical embedment', 'Max moment', 'Support 1 horizontal load']) {
    expect(staged[label]).toBe(plain[label]);
  }
  expectNear(plain['Design embedment'], 1.3 * plain['Theoretical embedment'], 1e-12);
  expect(staged['Design embedment']).toBeGreaterThan(plain['Design embedment']);
  expect(plain.warnings).not.toContain('cantilever');
});

test('a high support changes nothing', () => {
  const [staged, plain] = ['Yes', 'No'].map((answer) =>
    design(strutted(2, { 'Check stages': answer })),
  );
  expect(staged).toMatchObject({ Section: plain.Section, 'Pile length': plain['Pile length'] });
});

test('the section is chosen for the stage, and one that is given is checked for it', () => {
  const lighter = design(strutted(8, { 'Check stages': 'No' }));
  const staged = design(strutted(8));
  expect(staged.Status).toBe('OK');
  expect(staged['Section weight']).toBeGreaterThan(lighter['Section weight']);
  expect(design(strutted(8, { Section: lighter.Section })).Status).toMatch(/^NG: First cantilever/);
  expect(design(strutted(8, { Embedment: lighter['Design embedment'] })).Status).toMatch(
    /^NG: Embedment/,
  );
});

test('the step for the embedment shows which stage set it', () => {
  const step = DESIGN_STEPS(...rangesOf(strutted(9))).find(([name]) => name === 'Design embedment');
  expect(step.join()).toMatch(/deepest tip.*stage 1 = 28\.36 ft; stage 2 = /);
});

test('a layer that only the stage digs into is named with the stage', () => {
  const layers = [
    { Thickness: 16, 'Unit weight': 120, Ka: 0.3 },
    { 'Unit weight': 120, Phi: 30 },
  ];
  expect(() => design({ ...strutted(4), layers })).toThrow(
    /^Dug to 6 ft, before support 1 is in: Layer 1 needs/,
  );
});

describe('with Check stages blank', () => {
  const wall = strutted(8, { 'Check stages': null, 'Pile width': null });
  const asBuilt = (Section, length, inputs) =>
    design(
      withInputs(wall, {
        Section,
        Embedment: length - 16 + 1e-9,
        'Check stages': 'Yes',
        ...inputs,
      }),
    );

  test('the cheapest wall stands before its support is in, unless it is told not to', () => {
    const best = (of) => recordsOf(CHEAPEST([['Walls listed', 1]], ...rangesOf(of)));
    const [found] = best(wall);
    expect(asBuilt(found.Section, found['Pile length']).Status).toBe('OK');

    const [unstaged] = best(withInputs(wall, { 'Check stages': 'No' }));
    expect(asBuilt(unstaged.Section, unstaged['Pile length']).Status).toMatch(/^NG/);
  });

  test('so does each pile of a line', () => {
    const stations = [
      ['Station', 'Height'],
      [0, 16],
      [8, 16],
    ];
    const [pile] = recordsOf(WALL_SCHEDULE(stations, ...rangesOf(wall)));
    expect(asBuilt(pile.Section, pile.Length).Status).toBe('OK');
  });
});
