import { type BenchCase, call } from './harness';

const SCALARS: [string, ...number[]][] = [
  ['GOALSEEK_EMBED', 12.5, 8.25, 100 / 3, 300, 2.42, 72],
  ['CANTILEVER_D', 14, 110, 0.3, 5.3, 0.75, 72, 65],
  ['TIEBACK_D', 18, 6, 115, 0.3, 3.29, 2 / 3, 304],
  ['CLAY_D', 11, 130, 625, 4 / 7, 250],
  ['AASHTO_D', 11, 110, 0.8, 3.4, 1.33, 2.56, 7, 100],
];
const HEADER = ['Thickness', 'Unit weight', 'Phi', 'Cohesion'];
const LAYERS = [HEADER, [6, 115, 30, 0], [12, 120, 28, 100], [0, 125, 35, 0]];
const LOADS = [
  ['Type', 'Value'],
  ['Uniform', 250],
];

function design(Height: number, layers: unknown[][], supportDepths: number[] = [], more = {}) {
  const inputs = Object.entries({ Height, Spacing: 8, ...more });
  const supports = [['Depth', 'Angle'], ...supportDepths.map((depth) => [depth, 15])];
  return () => call('DESIGN', inputs, layers, LOADS, supports);
}

/** A cantilever whose top 45 ft of ground is cut into `count` layers, each unlike the last. */
export function layeredDesign(count: number): () => unknown {
  const layers = Array.from({ length: count }, (_, i) => [
    45 / count,
    115 + (i % 4),
    30 + (i % 5),
    0,
  ]);
  return design(15, [HEADER, ...layers]);
}

export const DESIGN_CASES: readonly BenchCase[] = [
  ...SCALARS.map(([id, ...args]) => ({ name: id, target: 0.02, run: () => call(id, ...args) })),
  {
    name: 'DESIGN: cantilever, three layers, section chosen',
    target: 0.3,
    cold: { target: 10 },
    run: design(15, LAYERS),
  },
  {
    name: 'DESIGN: one tieback, three layers, section chosen',
    target: 1,
    run: design(22, LAYERS, [6]),
  },
  {
    name: 'DESIGN: the same with Check stages',
    target: 1,
    run: design(22, LAYERS, [6], { 'Check stages': 'Yes' }),
  },
  {
    name: 'DESIGN: three tiebacks in stages, section chosen',
    target: 1.5,
    cold: {},
    run: design(36, LAYERS, [6, 17, 28]),
  },
];
