import { startOffice } from '../../support/office-host';
import { collection } from '../../support/office-host/charts';

function listOf(...items) {
  const list = collection();
  list.items.push(...items);
  return list;
}

test('reads the names of the workbook, of each sheet and of its tables', async () => {
  const office = await startOffice();
  try {
    const { page, host } = await office.openAdapter();
    const sheet = host.workbook.sheet('Sheet1');
    const body = (value) => ({
      getDataBodyRange: () => Object.defineProperty(sheet.getRange('A1'), 'address', { value }),
    });
    const columns = listOf({ id: 1, name: 'bf', ...body('Sheet1!C2:C9') });
    host.workbook.names = listOf({ name: 'Height', formula: '=Sheet1!$A$1' });
    host.workbook.tables = listOf({ id: 't', name: 'Shapes', columns, ...body('Sheet1!B2:C9') });
    sheet.names = listOf({ name: 'Ka', formula: '=1/3' });
    expect(await page.evaluate(() => window.workbook.definedNames())).toEqual([
      { name: 'Height', formula: '=Sheet1!$A$1' },
      { name: 'Ka', formula: '=1/3', sheetId: sheet.id },
      { name: 'Shapes', formula: '=Sheet1!B2:C9' },
      { name: 'Shapes[bf]', formula: '=Sheet1!C2:C9' },
    ]);
  } finally {
    await office.close();
  }
});
