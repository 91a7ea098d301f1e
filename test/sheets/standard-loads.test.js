import { designSheet } from '../../src/sheets/design';
import { readSheetDesign } from '../../src/sheets/design/read-back';
import { applyStandard } from '../../src/tables/design/standards';
import { WALL_TYPES } from '../../src/tables/examples';
import { AGENCY_STANDARDS } from '../../src/tables/examples/agency-standards';
import { closeSheets, openSheet } from './live-sheet';

jest.setTimeout(120_000);
afterEach(closeSheets);

test("a sheet carries a standard's load, and flags one that is lighter or gone", async () => {
  const [standard] = AGENCY_STANDARDS;
  const { design } = WALL_TYPES.find(({ id }) => id === 'caltrans-cantilever');
  const sheet = await openSheet(designSheet(applyStandard(design, standard), standard));
  const page = await sheet.read();
  expect(readSheetDesign(page.cells).standard).toEqual(standard);
  expect(page.text).toContain('Follows the firm standard.');
  for (const [loads, note] of [
    [[{ Type: 'Minimum', Value: 50 }], 'DEPARTS from the firm standard in 1 input.'],
    [[{ Type: 'Minimum' }], 'Follows the firm standard.'],
    [[{ Type: 'Uniform', Value: 300 }], 'DEPARTS from the firm standard in 1 input.'],
  ]) {
    await sheet.change((each) => ({ ...each, loads }));
    expect((await sheet.read()).text).toContain(note);
  }
});
