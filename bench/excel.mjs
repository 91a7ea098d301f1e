/** Counts what the pane asks of Excel: the real office.js in a browser, against the tests' stand-in. */
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { cellAddress } = require('../src/sheets/model/address');
const { TEMPLATES } = require('../src/sheets/templates');
const { WALL_TYPES } = require('../src/tables/examples');
const { startOffice } = require('../test/support/office-host');
const { paneOf } = require('../test/support/office-host/pane');

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
const print = (name, { batches, actions, sent, received }, budget = '') =>
  row(name, batches, actions, kB(sent), kB(received), budget);
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
// tsx names every function with a helper that a page does not have.
const prepare = ({ page }) => page.addInitScript('window.__name = (named) => named');

const office = await startOffice();
try {
  console.log();
  row('Asked of Excel', 'Requests', 'Actions', 'Sent', 'Received', 'Budget');
  row(...Array(6).fill('---'));
  const adapter = await office.openAdapter({ prepare });
  for (const { title, layout } of TEMPLATES) {
    const traffic = await adapter.host.traffic(() => adapter.workbook.insertSheet(layout()));
    const isMissed = traffic.actions >= 1500 || traffic.sent >= 400_000;
    print(`Insert: ${title}`, traffic, `1,500 and 400 kB${isMissed ? ', missed' : ''}`);
  }

  const { page, host } = await office.open({ prepare });
  const pane = paneOf(page);
  await pane.start(WALL_TYPES.find(({ id }) => id === 'several-tiebacks').title);
  await pane.insertSheet();
  await pane.source.getByText('Edits go both ways').waitFor();
  await pause(1000);
  const sheet = host.workbook.activeSheet;
  const { row: top, column } = sheet.filledCells.find(({ value }) => value === 'Height');
  const edit = (height) =>
    host.traffic(() => {
      sheet.type(cellAddress({ row: top + 2, column }), height);
      return pause(2000);
    });
  print('An edit of a design sheet', await edit(29));
  await host.showPane(false);
  print('The same with the pane closed', await edit(28), 'nothing');
} finally {
  await office.close();
}
