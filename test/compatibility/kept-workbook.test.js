/** What the workbench keeps in a browser. Most of it is in Univer's form, which an upgrade may change. */
import { createHeadlessWorkbook } from '../../src/hosts/grid/recalculate';
import { valueAt } from '../hosts/grid/layouts';
import kept from './saved/workbench-1.json';

test('workbench-1.json is restored with its name, spill, style, rule and chart', async () => {
  const workbook = createHeadlessWorkbook();
  workbook.restore(kept.state);
  const { layout, cells } = await workbook.exportSheet().finally(() => workbook.dispose());
  // f = 3·b/S, with b = 14 in and S = 8 ft.
  expect([valueAt(cells, 'A2'), valueAt(cells, 'C2')]).toEqual([
    expect.closeTo(3.5 / 8, 12),
    4 * 8,
  ]);
  expect(layout.cells[0]).toMatchObject({
    value: 8,
    style: { bold: true },
    validation: { min: 1 },
  });
  expect(layout.charts).toMatchObject([{ title: 'Load', series: [{ name: 'Net' }] }]);
});
