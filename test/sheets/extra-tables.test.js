// The tables of ground and stages, from a design to each place that keeps one, and back.
import { SWEEP, WALL_SCHEDULE } from '../../src/functions/library';
import { issueCopy } from '../../src/hosts/issue-copy';
import { designSheet } from '../../src/sheets/design';
import { planEdits } from '../../src/sheets/design/plan-edits';
import { readSheetDesign } from '../../src/sheets/design/read-back';
import { convertUnits } from '../../src/tables/design/convert-units';
import { readDesignFile, writeDesignFile } from '../../src/tables/files/design-file';
import { allRangesOf } from '../support/design';
import { closeSheets, openSheet, pageOf, uncalculated } from './live-sheet';

jest.setTimeout(120_000);
afterEach(closeSheets);

const PLAIN = {
  inputs: { Units: 'US', Height: 10, Spacing: 6 },
  layers: [{ 'Unit weight': 125, Phi: 35 }],
  loads: [{ Type: 'Minimum', Value: 72 }],
};
const ground = [{ Side: 'Behind', Distance: 10 }];
const stages = [{ Excavation: 10, 'Water behind': 'none' }];

/** Its method takes no stages, so the refusal shows that they arrived. */
const UNSTAGED = { ...PLAIN, inputs: { ...PLAIN.inputs, Method: 'Conventional' }, stages };

test.each(['csv', 'json'])('a %s file is of version 2 only where it must be', (form) => {
  const versionOf = (design) => /(design,|"version": )(\d)/.exec(writeDesignFile(design, form))[2];
  expect([PLAIN, { ...PLAIN, ground }, { ...PLAIN, stages }].map(versionOf)).toEqual([
    '1',
    '2',
    '2',
  ]);
  const design = { ...PLAIN, ground, stages };
  expect(readDesignFile(new TextEncoder().encode(writeDesignFile(design, form)))).toEqual(design);
});

test('their lengths are converted with the units', () => {
  const si = convertUnits({ ...PLAIN, ground, stages }, 'SI');
  expect([si.ground[0].Distance, si.stages[0].Excavation]).toEqual([3.048, 3.048]);
});

test('the searches take them after their other arguments', () => {
  const ranges = allRangesOf(UNSTAGED);
  const [wall, extra] = [ranges.slice(0, 4), ranges.slice(4)];
  const stations = [
    ['Station', 'Height'],
    [0, 10],
    [6, 10],
  ];
  const said = (spill) => spill.flat().join();
  expect(said(SWEEP('Height', [[10]], [['Status']], ...wall, true, ...extra))).toMatch(
    /stages has/,
  );
  expect(said(WALL_SCHEDULE(stations, ...wall, null, true, ...extra))).toMatch(/stages has/);
});

test('a sheet without them is of format 1, and has no room for them', () => {
  const cells = uncalculated(designSheet(PLAIN));
  expect(pageOf(cells).text).toMatch(/sheet format 1/);
  expect(pageOf(cells).text).not.toMatch(/Ground surface|Stages of construction/);
  expect(planEdits(readSheetDesign(cells), { ...PLAIN, ground }).misfits).toEqual([
    'The sheet has room for 0 ground points, and the design has 1.',
  ]);
});

test('a sheet with ground is read back, edited and issued', async () => {
  const sheet = await openSheet(designSheet({ ...PLAIN, ground }));
  const next = await sheet.change((now) => ({
    ...now,
    ground: [...now.ground, { Side: 'Front', Distance: 4 }],
  }));
  const page = await sheet.read();
  expect(page.text).toMatch(/sheet format 2/);
  expect(readSheetDesign(page.cells).design).toEqual(next);
  const copy = await sheet.read((await issueCopy(sheet.workbook)).id);
  expect(copy.status).toMatch(/^OK/);
});

test('a sheet with stages and no ground passes them in their own place', async () => {
  const page = await (await openSheet(designSheet(UNSTAGED))).read();
  expect(page.status).toMatch(/^NG: No design. stages has rows/);
  expect(readSheetDesign(page.cells).design.stages).toEqual(stages);
});
