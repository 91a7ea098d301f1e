import { readFileSync } from 'node:fs';
import { layoutOf } from '../hosts/grid/layouts';
import { startWorkbench } from '../support/workbench';

let server;
beforeAll(async () => void (server = await startWorkbench()));
afterAll(() => server?.close());

test('a sheet of any layout is made live from picked cells, at 320 px, and put back', async () => {
  const bench = await server.open();
  const { page } = bench;
  await page.addStyleTag({ content: '#pane { width: 320px !important; flex: none !important }' });
  const panel = page.getByRole('tabpanel', { name: 'Tools' });
  const press = (name) => panel.getByRole('button', { name }).click();
  const shows = (text) => panel.getByText(text).first().waitFor();

  await bench.call('insertSheet', layoutOf({ B2: 2, B3: 12 }, { name: 'Site data' }));
  const balance = "=('Site data'!B2-2)*('Site data'!B2-'Site data'!B3)*('Site data'!B2+4)";
  await bench.call('insertSheet', layoutOf({ C4: balance }, { name: 'Calc' }));
  await page.getByRole('tab', { name: 'Tools' }).click();
  await press(/^Old Goal Seek sheet/);
  await bench.selectCell('C4');
  await press('Pick the selected cell for Set cell');
  await bench.activateSheet('Site data');
  await panel.getByRole('textbox', { name: 'By changing cell' }).fill('B4');
  await press('Find the roots');
  await shows('Calc!C4 does not depend on B4.');

  await bench.selectCell('B2');
  await press('Pick the selected cell for By changing cell');
  await panel.getByText('does not depend').waitFor({ state: 'detached' });
  await press('Find the roots');
  await shows('2 in B2 is one of 2 roots');
  expect(await panel.getByRole('button', { name: 'Make B2 live' }).count()).toBe(0);
  await panel.getByRole('radio', { name: 'B2 = 12' }).check();
  await shows('2 in B2 is a false root');
  await panel.getByText('The new formula').click();
  await shows('=LET(');
  expect(await bench.readCell('B2')).toEqual({ value: 2 });

  await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  const violations = await page.evaluate(async () => {
    await Promise.all(document.getAnimations().map(({ finished }) => finished.catch(() => {})));
    const found = await window.axe.run('#pane');
    return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  });
  expect(violations).toEqual([]);
  expect(await panel.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);

  await press('Make B2 live');
  await shows('B2 is live: 12 sets Calc!C4 to 0.');
  await bench.typeInCell('B3', 15);
  await shows('B2 is live: 15 sets');
  await bench.typeInCell('B3', -5);
  await shows('B2 is live and shows #N/A');
  expect(await panel.getByRole('radio', { name: 'B2 = 2' }).isChecked()).toBe(false);
  await press('Put back 2 in B2');
  await shows(/2 in B2 is/);
  expect(await bench.readCell('B2')).toEqual({ value: 2 });
  expect(bench.problems).toEqual([]);
});
