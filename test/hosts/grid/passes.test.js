import { ICommandService } from '@univerjs/core';
import { SetFormulaCalculationResultMutation } from '@univerjs/engine-formula';
import { withPlainIndexes } from '../../../src/hosts/grid/plain-index';
import { createHeadlessWorkbook, recalculate } from '../../../src/hosts/grid/recalculate';
import { designSheet } from '../../../src/sheets/design';
import { planEdits } from '../../../src/sheets/design/plan-edits';
import { readSheetDesign } from '../../../src/sheets/design/read-back';
import { WALL_TYPES } from '../../../src/tables/examples';
import { withInputs } from '../../support/design';
import { cellsOf, layoutOf, valueAt } from './layouts';

let workbook;
beforeEach(() => (workbook = createHeadlessWorkbook()));
afterEach(() => workbook.dispose());

async function insert(name, contents) {
  const { id } = await workbook.insertSheet(layoutOf(contents, { name }));
  await workbook.readSheet(id);
  return {
    id,
    write: (edits) => workbook.writeCells(id, cellsOf(edits)),
    read: async (address) => valueAt((await workbook.readSheet(id)).cells, address),
  };
}

/** The ids of the sheets that each pass calculates from now on. */
function recordPasses() {
  const passes = [];
  workbook.injector.get(ICommandService).onCommandExecuted(({ id, params }) => {
    if (id !== SetFormulaCalculationResultMutation.id) return;
    passes.push(Object.keys(Object.values(params.unitData)[0]));
  });
  return passes;
}

test('an edit takes one pass, over its own sheet, though spills feed one another', async () => {
  await insert('Other', { A1: '=1+1' });
  const chain = { A1: '=D3', B1: 1, C1: '=E2:E4*10', D1: '=SEQUENCE(3)+C3', E1: '=SEQUENCE(4)*B1' };
  const sheet = await insert('Chain', chain);
  const passes = recordPasses();
  await sheet.write({ B1: 2 });
  expect(await sheet.read('A1')).toBe(3 + 4 * 2 * 10);
  expect(passes).toEqual([[sheet.id]]);
});

test.each([
  ['a cell', '=N(C5)'],
  ['OFFSET', '=N(OFFSET(B2,3,1))'],
  ['INDIRECT', '=N(INDIRECT("C"&5))'],
])('a spill that grows or shrinks is read afresh through %s', async (_, formula) => {
  const sheet = await insert('Wall', { A1: formula, B1: 2, C1: '=SEQUENCE(B1)*B1', F9: formula });
  for (const rows of [6, 7, 3, 5, 1]) {
    await sheet.write({ B1: rows });
    const expected = rows >= 5 ? 5 * rows : 0;
    expect([await sheet.read('A1'), await sheet.read('F9')]).toEqual([expected, expected]);
  }
});

test.each([
  ['=INDEX($B$2:$D$9,2,3)&INDEX($B$2:$B$9,8)', '=$D$3&$B$9'],
  ...[
    'INDEX($B$2:$D$9,9,1)',
    'INDEX($B$2:$D$9,2)',
    'INDEX($B$2:$D$9,0,1)',
    'INDEX(B2:D9,1,1)',
    'MY.INDEX($B$2:$B$9,1)',
    'A1:INDEX($B$2:$B$9,1)',
    '"INDEX($B$2:$B$9,1)"',
  ].map((other) => [other, other]),
])('%s is evaluated as %s', (formula, evaluated) => {
  expect(withPlainIndexes(formula)).toBe(evaluated);
});

test('a spill that its own input blocked recovers', async () => {
  const sheet = await insert('Wall', { A1: '=SEQUENCE(A4)*A4', A4: 5 });
  expect(await sheet.read('A1')).toBe('#SPILL!');
  await sheet.write({ A4: 2 });
  expect([await sheet.read('A1'), await sheet.read('A2')]).toEqual([2, 4]);
});

test('sheets that read the edited one follow it, however they refer to it', async () => {
  const source = await insert('Soil data', { A1: 1, B1: '=SEQUENCE(2)*A1' });
  const direct = await insert('Direct', { A1: "='Soil data'!B2" });
  const onward = await insert('Onward', { A1: '=Direct!A1+1' });
  const indirect = await insert('Indirect', { A1: `=INDIRECT("'Soil data'!A1")+0` });
  await source.write({ A1: 5 });
  expect(await Promise.all([direct, onward, indirect].map(({ read }) => read('A1')))).toEqual([
    10, 11, 5,
  ]);
});

test('a failure on one sheet outlasts an edit of another', async () => {
  const failed = await insert('Failed', { A1: '=SHORING.ARCHING(38,1,-1)' });
  await (await insert('Other', { A1: 1 })).write({ A1: 2 });
  expect(await workbook.failuresOn(failed.id)).toHaveLength(1);
});

test('after edits, a design sheet holds what it would if calculated from nothing', async () => {
  const { design } = WALL_TYPES.find(({ id }) => id === 'tieback');
  const { id } = await workbook.insertSheet(designSheet(design));
  // Fewer steps and warnings, no design at all, and more of them again.
  for (const Height of [12, -1, 26]) {
    const read = readSheetDesign((await workbook.readSheet(id)).cells);
    await workbook.writeCells(id, planEdits(read, withInputs(read.design, { Height })).edits);
    const { layout, cells } = await workbook.exportSheet(id);
    const values = (grid) =>
      grid.map((row) =>
        row
          .map((content) => content?.value ?? '')
          .join('|')
          .replace(/\|+$/, ''),
      );
    expect(values(cells).join('\n').trimEnd()).toBe(
      values(await recalculate(layout))
        .join('\n')
        .trimEnd(),
    );
  }
});
