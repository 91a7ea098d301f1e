import fc from 'fast-check';
import { NoSolutionError } from '../../../src/engine/model/errors';
import { shortestStableEmbedment, solvePile } from '../../../src/engine/methods/py/pile';
import { pileArgs } from '../../../src/functions/py-arguments';
import { expectNear } from '../../support/expect';
import { layer, layersOf, pyPile, SAND, SOFT_CLAY, WEAK_ROCK, WET_CLAY } from './piles';

const STIFF_CLAY = layer('Stiff clay', 4, 125, { Cohesion: 1500, e50: 0.007 });
const STRONG_ROCK = layer('Strong rock', 9, 150, { qu: 2000 });
const REESE_SAND = layer('Reese sand', 4, 115, { Phi: 30, k: 25 });

const wall = (D, ...layers) => [12, D, 1330, 30, 0.86, 500, 3380, layersOf(...layers)];

// Head deflection (in), moment (ft-lb) and shear (lb), computed by separate programs. The first six
// are ones on which four solvers agree; the rest come from a finite-difference solver with 600 or
// more elements and secant iteration.
const CASES = [
  ['sand, service', [12, 20, 1330, 30, 0.86189, 500, 3380, layersOf(SAND)], 1.52521, 173937, 23280],
  [
    'sand, strength',
    [12, 20, 1330, 30, 0.86189, 875, 5195, layersOf(SAND)],
    2.61387,
    286997,
    36420,
  ],
  [
    'soft clay, service',
    [8, 24, 729, 30, 0.86189, 500, 2420, layersOf(SOFT_CLAY)],
    1.64548,
    82838,
    11680,
  ],
  [
    'soft clay, strength',
    [8, 24, 729, 30, 0.86189, 875, 3755, layersOf(SOFT_CLAY)],
    3.95082,
    140098,
    18520,
  ],
  [
    'socket, service',
    [16, 14, 4020, 36, 0.893325, 666.667, 5786.67, layersOf(STIFF_CLAY, WEAK_ROCK)],
    1.13843,
    484886,
    175753,
  ],
  [
    'socket, strength',
    [16, 14, 4020, 36, 0.893325, 1166.67, 8846.67, layersOf(STIFF_CLAY, WEAK_ROCK)],
    1.94085,
    779248,
    258008,
  ],
  ['Reese sand', wall(18, layer('Reese sand', 9, 120, { Phi: 34, k: 90 })), 1.60077, 180319, 23280],
  [
    'stiff clay',
    wall(16, layer('Stiff clay', 9, 120, { Cohesion: 2000, e50: 0.005 })),
    1.10033,
    149621,
    25029,
  ],
  ['stiff clay with water', wall(20, WET_CLAY), 0.83366, 146354, 27260],
  [
    'strong rock',
    wall(8, layer('API sand', 3, 120, { Phi: 32, k: 60 }), STRONG_ROCK),
    0.58911,
    175003,
    80906,
  ],
  [
    'three layers',
    wall(
      26,
      REESE_SAND,
      layer('Soft clay', 6, 50, { Cohesion: 600, e50: 0.01 }),
      layer('API sand', 9, 65, { Phi: 38, k: 125 }),
    ),
    2.42548,
    196128,
    26732,
  ],
  [
    'a very long pile',
    wall(
      150,
      { ...SOFT_CLAY, Thickness: 12, Cohesion: 400 },
      { ...WEAK_ROCK, qu: 500, 'Rock modulus': 1e5, RQD: 50, krm: 0.0001 },
    ),
    2.87995,
    293325,
    163903,
  ],
  ['a short pile', wall(10.3, SAND), 3.58433, 164412, 40998],
];

describe.each(CASES)('%s', (_, args, deflection, moment, shear) => {
  test('matches the separate solution, in balance', () => {
    const result = pyPile(...args);
    expectNear(result['Head deflection'], deflection, 0.001);
    expectNear(result['Max moment'], moment, 0.001);
    expectNear(result['Max shear'], shear, 0.005);
    expect(Math.abs(result['Force residual'])).toBeLessThan(1e-6 * shear);
    expect(Math.abs(result['Moment residual'])).toBeLessThan(1e-6 * moment);
  });

  test('moves by under 0.2% when the elements are halved', () => {
    const { pile } = pileArgs(...args);
    const [coarse, fine] = [solvePile(pile), solvePile(pile, 2)];
    expect(fine.mesh.elements.length).toBeGreaterThan(1.9 * coarse.mesh.elements.length);
    expectNear(coarse.headDeflection, fine.headDeflection, 0.002);
    expectNear(coarse.peakMoment().value, fine.peakMoment().value, 0.002);
  });
});

test("a linear user curve gives Hetényi's semi-infinite beam on an elastic foundation", () => {
  const [H, w, k, EI] = [10, 1000, 120000, (29e6 * 1000) / 144];
  const linear = layersOf({ Model: 'User', y1: 120, p1: 10 * k });
  const result = pyPile(H, 120, 1000, 30, 1, w, w, linear);
  const [V, M, beta] = [w * H, (w * H * H) / 2, (k / (4 * EI)) ** 0.25];
  const y = (2 * beta * (V + beta * M)) / k;
  const rotation = (2 * beta ** 2 * (V + 2 * beta * M)) / k;
  const x = Math.atan(V / (V + 2 * beta * M));
  expectNear(result['Grade deflection'], 12 * y, 1e-5);
  expectNear(result['Head deflection'], 12 * (y + rotation * H + (w * H ** 4) / (8 * EI)), 1e-5);
  expectNear(
    result['Max moment'],
    Math.exp(-x) * (M * Math.cos(x) + (M + V / beta) * Math.sin(x)),
    1e-5,
  );
  expectNear(result['Max moment depth'], H + x / beta, 1e-4);
});

describe('collapse', () => {
  test('a uniform plastic soil needs the closed-form length', () => {
    // Pivot at f: p·(2f − D) = V and p·(D²/2 − f²) = M, so D = V/p + √(2(V/p)² + 4M/p).
    const { pile } = pileArgs(10, 20, 1000, 30, 1, 1000, 1000, layersOf({ y1: 0.1, p1: 5000 }));
    expectNear(shortestStableEmbedment(pile), 2 + Math.sqrt(8 + 40), 1e-4);
  });

  test('sand stands just above its limit and is refused just below', () => {
    const limit = 9.58173; // By separate integration of the ultimate resistance.
    const near = pyPile(...wall(1.0005 * limit, SAND));
    expect(near['Collapse load factor']).toBeGreaterThan(1);
    expect(near['Collapse load factor']).toBeLessThan(1.002);
    expect(() => pyPile(...wall(0.9995 * limit, SAND))).toThrow(NoSolutionError);
    expect(() => pyPile(...wall(5, SAND))).toThrow(/unstable.* 5 ft.*more than 9.582 ft/);
  });

  test('softening clay fails before its peak strength is reached everywhere', () => {
    const shortest = shortestStableEmbedment(pileArgs(...wall(20, WET_CLAY)).pile);
    const result = pyPile(...wall(1.01 * shortest, WET_CLAY));
    expect(result['Collapse load factor']).toBeLessThan(1.05);
    expect(result['Warning 1']).toMatch(/past the peak/);
    expect(() => pyPile(...wall(0.99 * shortest, WET_CLAY))).toThrow(/unstable/);
  });

  test('any profile that does not soften converges above its limit and falls below it', () => {
    const soils = fc.constantFrom(SAND, REESE_SAND, SOFT_CLAY, STIFF_CLAY, WEAK_ROCK, STRONG_ROCK);
    const layers = fc.array(fc.tuple(soils, fc.integer({ min: 1, max: 100 })), {
      minLength: 1,
      maxLength: 4,
    });
    const factors = fc.constantFrom(1.002, 1.05, 1.5, 10);
    fc.assert(
      fc.property(layers, factors, (rows, factor) => {
        const { pile } = pileArgs(
          ...wall(10, ...rows.map(([soil, t]) => ({ ...soil, Thickness: t / 10 }))),
        );
        const shortest = shortestStableEmbedment(pile);
        const solution = solvePile({ ...pile, embedment: factor * shortest });
        expect(Math.abs(solution.beam.shearAt(solution.length))).toBeLessThan(0.1);
        expect(solvePile({ ...pile, embedment: 0.998 * shortest })).toBeUndefined();
      }),
      { numRuns: 60 },
    );
  });

  test('fractured strong rock is reported as outside the model', () => {
    expect(pyPile(...wall(1.16, STRONG_ROCK)).Status).toMatch(/^NG: Strong rock fractures/);
    expect(pyPile(...wall(6, STRONG_ROCK)).Status).toBe('OK');
  });
});

test('a sliver of a layer, or many layers of one soil, change nothing', () => {
  const whole = pyPile(...wall(20, SAND))['Head deflection'];
  const sliver = [{ ...SAND, Thickness: 3 }, { ...SAND, Thickness: 1e-7 }, SAND];
  const many = Array(200).fill({ ...SAND, Thickness: 0.1 });
  for (const layers of [sliver, many]) {
    expectNear(pyPile(...wall(20, ...layers))['Head deflection'], whole, 1e-5);
  }
});
