import { FUNCTIONS } from '../../src/functions/metadata.generated';
import { exampleArguments } from '../../src/sheets/editing/function-example';
import { bundledFunctions } from '../support/bundle';

const bundle = bundledFunctions();

/** The cells that the example says its result is among. */
function statedCells(result, { exampleRow, exampleColumn }) {
  if (!Array.isArray(result)) return [result];
  if (exampleRow === undefined) return result.map(([first]) => first);
  const headers = result[0].map((header) => String(header).replace(/ \(.*\)$/, ''));
  const column = exampleColumn === undefined ? 1 : headers.indexOf(exampleColumn);
  return [result.find(([first]) => String(first) === exampleRow)?.[column]];
}

test.each(FUNCTIONS)('the example of $id gives $exampleResult', (entry) => {
  const decimals = entry.exampleResult.split('.')[1]?.length ?? 0;
  const cells = statedCells(bundle[entry.id](...exampleArguments(entry)), entry);
  const shown = cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(decimals) : cell));
  expect(shown).toContain(entry.exampleResult);
});
