import { ShoringError } from '../../src/engine/model/errors';
import { callGuarded, guardResult } from '../../src/functions/guard';

test.each([
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['null', null],
  ['NaN in a spill', [[1, NaN]]],
  ['null in a spill', [[1], [null]]],
  ['a hole in a spill', [new Array(2)]],
  ['ragged rows', [[1, 2], [3]]],
  ['no rows', []],
  ['no columns', [[]]],
])('%s never leaves a function', (_, result) => {
  expect(() => guardResult(result)).toThrow(/no finite result/);
});

test('plain values and rectangular spills pass', () => {
  expect(guardResult(0)).toBe(0);
  expect(guardResult([['Status', 'OK', '']])).toEqual([['Status', 'OK', '']]);
});

test("Excel's invocation object is not passed on, and a fault still gives a message", () => {
  expect(callGuarded((a, ...rest) => a + rest.length, [1, { address: 'A1' }])).toBe(1);
  expect(() => callGuarded(() => JSON.parse('{'), [])).toThrow(ShoringError);
});
