// What OK promises, over random walls of every method. docs/methods/steps.md lists the exceptions.
import fc from 'fast-check';
import { designWall } from '../../../src/engine/design';
import { ShoringError } from '../../../src/engine/model/errors';
import { ratioOf } from '../../../src/engine/model/report';
import { rangesOf } from '../../../src/tables/design';
import { readWall } from '../../../src/tables/reading/wall';
import { withInputs } from '../../support/design';

const between = (min, max) =>
  fc
    .noBias(fc.integer({ min: Math.round(min * 100), max: Math.round(max * 100) }))
    .map((n) => n / 100);
const check = (numRuns, ...property) =>
  fc.assert(fc.property(...property), { numRuns, endOnFailure: true });

const layer = fc
  .tuple(
    between(2, 20),
    between(110, 130),
    fc.oneof(
      { weight: 2, arbitrary: fc.record({ Phi: between(27, 38) }) },
      { weight: 1, arbitrary: fc.record({ Cohesion: between(700, 2200) }) },
      { weight: 1, arbitrary: fc.record({ Phi: between(12, 32), Cohesion: between(50, 1200) }) },
    ),
  )
  .map(([Thickness, weight, strength]) => ({ Thickness, 'Unit weight': weight, ...strength }));

const load = fc.oneof(
  fc.constant({ Type: 'Minimum' }),
  fc.record({ Type: fc.constant('Uniform'), Value: between(100, 600) }),
  fc.record({ Type: fc.constant('Lateral'), Value: between(50, 300), To: between(2, 6) }),
  fc.record({
    Type: fc.constant('Strip'),
    Value: between(300, 1800),
    From: between(1, 4),
    To: between(5, 12),
  }),
);

const CANTILEVERS = [
  'Conventional',
  'Simplified',
  'AASHTO',
  'PDH',
  'Chouery',
  'Alternate',
  'p-y',
].map((method) => [method, 0]);
const SUPPORTED = [
  ['Free earth', 1],
  ['Alternate', 1],
  ...[1, 2, 3].map((count) => ['Apparent pressure', count]),
];

const wallsOf = (kinds) =>
  fc
    .record({
      kind: fc.constantFrom(...kinds),
      size: between(0, 1),
      Spacing: between(5, 8),
      water: fc.option(between(0.3, 2)),
      layers: fc.array(layer, { minLength: 1, maxLength: 3 }),
      loads: fc.array(load, { maxLength: 2 }),
      drop: between(0.55, 0.95),
      support: fc.constantFrom({ Angle: 20 }, { Type: 'Strut', Length: 20 }),
    })
    .map(({ kind: [Method, count], size, Spacing, water, layers, loads, drop, support }) => {
      const Height = 7 + 7 * count + 7 * size;
      const inputs = {
        Method,
        Height,
        Spacing,
        'Hole diameter': 36,
        Backfill: 'Concrete',
        'Water behind': water ? water * Height : 'none',
      };
      const supports = Array.from({ length: count }, (_, i) => ({
        Depth: (Height * (i + drop)) / (count + 1),
        ...support,
      }));
      return { inputs, layers, loads, supports };
    });
const [walls, supportedWalls] = [wallsOf([...CANTILEVERS, ...SUPPORTED]), wallsOf(SUPPORTED)];

/** Undefined where the wall is refused. */
function solve(wall) {
  try {
    return designWall(readWall(rangesOf(wall)).wall);
  } catch (error) {
    if (error instanceof ShoringError) return undefined;
    throw error;
  }
}

/** The wall with the pile that its design chose. Walls that are not OK are skipped. */
function built(wall) {
  const found = solve(wall);
  fc.pre(found?.report.isOk === true);
  const { sectionName: Section, embedment } = found.pile;
  return withInputs(wall, { Section, Embedment: embedment * (1 + 1e-9) });
}

const forcesOf = ({ pile, supports }) => [
  pile.maxMoment,
  pile.maxShear,
  ...supports.map(({ horizontalLoad }) => horizontalLoad),
];
const withLayer = (wall, index, change) => ({
  ...wall,
  layers: wall.layers.map((soil, i) =>
    i === index % wall.layers.length ? { ...soil, ...change(soil) } : soil,
  ),
});

/** Which clays take Caltrans' alternate method, where γH is at most 2c, at each depth of cut. */
function sideOfStep({ inputs, layers, supports }) {
  const cuts = [inputs.Height, ...supports.map(({ Depth }) => Depth + 2)];
  return String(
    cuts.map((cut) => {
      let [top, overburden] = [0, 0];
      layers.forEach((soil, i) => {
        const bottom = i === layers.length - 1 ? Infinity : top + soil.Thickness;
        overburden += soil['Unit weight'] * Math.max(0, Math.min(bottom, cut) - top);
        top = bottom;
      });
      return layers.map(({ Phi, Cohesion }) => !Phi && overburden <= 2 * Cohesion);
    }),
  );
}

describe('a wall that reads OK, built as designed', () => {
  test('is OK again, and without any of its surcharges', () => {
    check(80, walls, (given) => {
      const wall = built(given);
      const sets = [wall.loads, [], ...wall.loads.map((one) => [one])];
      for (const loads of sets) expect(solve({ ...wall, loads }).report.verdict()).toBe('OK');
    });
  });

  test('stands as a cantilever before its first support is in', () => {
    check(60, supportedWalls, (given) => {
      const { inputs, layers, loads, supports } = built(given);
      const Height = supports[0].Depth + 2;
      const first = {
        ...inputs,
        Method: 'Conventional',
        Height,
        Embedment: inputs.Height + inputs.Embedment - Height,
      };
      const { checks } = solve({ inputs: first, layers, loads }).report;
      expect(
        Math.max(...checks.filter(({ name }) => /^(Pile|Embedment|Basal)/.test(name)).map(ratioOf)),
      ).toBeLessThan(1 + 1e-6);
    });
  });

  test('has its pile within allowable strength by the hinge method, and its supports within a quarter', () => {
    check(60, wallsOf(SUPPORTED.slice(-2)), (given) => {
      const wall = built(given);
      const [tributary, hinged] = [wall, withInputs(wall, { 'Load method': 'Hinge' })]
        .map(solve)
        .map(forcesOf);
      const allowed = tributary.map(
        (force, i) => force * (i < 2 || i === tributary.length - 1 ? 1 : 1.25),
      );
      hinged.forEach((force, i) => expect(force).toBeLessThanOrEqual(allowed[i] * (1 + 1e-9)));
    });
  });
});

const WORSE = {
  // The pile is the same, so a deeper cut leaves it less embedment.
  'a taller cut': (wall, share) =>
    withInputs(wall, {
      Height: wall.inputs.Height + share,
      Embedment: wall.inputs.Embedment - share,
    }),
  'more load': (wall, share) => ({
    ...wall,
    loads: [...wall.loads, { Type: 'Strip', Value: 1000 * share, From: 1, To: 4 }],
  }),
  'higher water': (wall, share) =>
    withInputs(wall, {
      'Water behind':
        (Number(wall.inputs['Water behind']) || 2 * wall.inputs.Height) * (1 - share / 2),
    }),
  'weaker soil': (wall, share) => ({
    ...wall,
    layers: wall.layers.map(({ Phi = 0, Cohesion = 0, ...soil }) => ({
      ...soil,
      Phi: Phi * (1 - share / 10),
      Cohesion: Cohesion * (1 - share / 10),
    })),
  }),
};

test.each(Object.keys(WORSE))('%s never turns NG into OK', (name) => {
  check(50, walls, between(0.05, 1), fc.boolean(), (given, share, isShort) => {
    const wall = built(given);
    const bending = solve(wall).report.checks.find((each) => each.name === 'Pile bending');
    const yieldStress = wall.inputs.Method === 'p-y' ? 50_000 : 36_000;
    const failing = withInputs(
      wall,
      isShort
        ? { Embedment: 0.95 * wall.inputs.Embedment }
        : { 'Yield stress': Math.max(20_000, 0.95 * yieldStress * ratioOf(bending)) },
    );
    const worse = WORSE[name](failing, share);
    fc.pre(solve(failing)?.report.isOk === false && sideOfStep(worse) === sideOfStep(failing));
    expect(solve(worse)?.report.isOk).not.toBe(true);
  });
});

const NUDGES = {
  '0.01 ft of boundary': (wall, i) =>
    withLayer(wall, i, ({ Thickness }) => ({ Thickness: Thickness + 0.01 })),
  '0.01 ft of water': (wall) =>
    withInputs(wall, { 'Water behind': wall.inputs['Water behind'] - 0.01 || 'none' }),
  '1 psf of cohesion': (wall, i) =>
    withLayer(wall, i, ({ Cohesion = 0 }) => ({ Cohesion: Cohesion + 1 })),
  '0.01° of φ': (wall, i) => withLayer(wall, i, ({ Phi }) => ({ Phi: Phi && Phi + 0.01 })),
};

test.each(Object.keys(NUDGES))('%s moves the forces on a given pile by under 2%', (name) => {
  check(50, walls, fc.nat(2), fc.boolean(), (given, index, isAtCut) => {
    // A boundary that crosses the excavation is the hardest case.
    const wall = built(
      isAtCut ? withLayer(given, 0, () => ({ Thickness: given.inputs.Height - 0.005 })) : given,
    );
    const nudged = NUDGES[name](wall, isAtCut ? 0 : index);
    const after = solve(nudged);
    fc.pre(after !== undefined && sideOfStep(nudged) === sideOfStep(wall));
    const before = forcesOf(solve(wall));
    forcesOf(after).forEach((force, i) =>
      expect(Math.abs(force / before[i] - 1)).toBeLessThan(0.02),
    );
  });
});
