import { type BenchCase, call } from './harness';

const LAYERS = [
  ['Unit weight', 'Phi'],
  [120, 34],
];
const LOADS = [['Type'], ['Minimum']];
const SUPPORTS = [['Depth', 'Angle'], ...[7, 18, 28].map((depth) => [depth, 20])];

function design(name: string, target: number, pile: object): BenchCase {
  const inputs = Object.entries({ Method: 'Springs', Height: 36, Spacing: 8, ...pile });
  return {
    name: `DESIGN: Springs, 7 stages, ${name}`,
    target,
    run: () => call('DESIGN', inputs, LAYERS, LOADS, SUPPORTS),
  };
}

export const SPRING_CASES: readonly BenchCase[] = [
  design('a given pile, also at half and double modulus', 3, { Section: 'W18X97', Embedment: 14 }),
  design('section and length chosen', 50, { 'Hole diameter': 30, Backfill: 'Concrete' }),
  design('a driven pile chosen for a deflection limit', 50, { 'Deflection limit': 0.6 }),
];
