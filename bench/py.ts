import { type BenchCase, call } from './harness';

const STRENGTHS = ['Phi', 'Cohesion', 'qu', 'Rock modulus', 'RQD'];
const HEADER = ['Model', 'Thickness', 'Effective weight', ...STRENGTHS];
const SAND = [HEADER, ['API sand', 20, 120, 34]];
const CLAY = [HEADER, ['Soft clay', 24, 50, 0, 500]];
const SOCKET = [
  HEADER,
  ['Stiff clay', 4, 125, 0, 1500],
  ['Weak rock', 10, 140, 0, 0, 300, 3e4, 30],
];

function solve(name: string, ...args: unknown[]): BenchCase {
  return { name: `PY_PILE: ${name}`, target: 1, run: () => call('PY_PILE', ...args) };
}

function search(name: string, Height: number, below: unknown[][]): BenchCase {
  const inputs = Object.entries({ Method: 'p-y', Height, Spacing: 8 });
  const layers = [
    ['Model', 'Thickness', 'Unit weight', ...STRENGTHS],
    ['', Height, 120, 30],
    ...below.slice(1),
  ];
  return {
    name: `DESIGN: Ohio search of section, shaft and length, ${name}`,
    target: 5,
    cold: {},
    run: () => call('DESIGN', inputs, layers, [['Type'], ['Traffic']]),
  };
}

export const PY_CASES: readonly BenchCase[] = [
  solve('sand', 12, 20, 1330, 30, 0.86, 500, 3380, SAND),
  solve('soft clay', 8, 24, 729, 30, 0.86, 875, 3755, CLAY),
  solve('rock socket', 16, 14, 4020, 36, 0.89, 1167, 8847, SOCKET),
  search('sand', 12, SAND),
  search('rock socket', 16, SOCKET),
];
