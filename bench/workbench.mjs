/** Times the built workbench in a browser, with four walls in the workbook. */
import addresses from '../src/sheets/model/address.ts';
import snapshots from '../src/sheets/model/snapshot.ts';
import panes from '../test/support/office-host/pane.js';
import support from '../test/support/workbench.js';

const WALLS = ['Cantilever, Caltrans', 'One row of tiebacks', 'Raker', 'Several rows of tiebacks'];
const EDITS = 5;
/** Milliseconds. */
const TARGET = { insert: 1500, edit: 300 };
const REST = 1500;

const median = (times) => [...times].sort((a, b) => a - b)[times.length >> 1];

/** Runs in the page. Milliseconds from the next `event` until a frame is drawn with `goal` met. */
function startClock({ event, goal }) {
  const pane = document.getElementById('pane');
  const text = (label) => pane.querySelector(`[aria-label="${label}"]`)?.textContent ?? '';
  const summary = text('Summary');
  const isMet = async () => {
    if (goal.sheet) return text('Source').includes(`${goal.sheet}Edits go both ways`);
    if (!goal.cell) return text('Summary') !== summary && /\d/.test(text('Summary'));
    const { row, column } = goal.cell;
    const shown = window.workbook.api.getActiveSheet().worksheet.getRange(row, column);
    if (shown.getRawValue() !== goal.value) return false;
    return window.workbook.failuresOn(goal.sheetId).then(() => true);
  };
  const frame = () => new Promise(requestAnimationFrame);
  window.clock = new Promise((resolve) =>
    window.addEventListener(event, resolve, { once: true, capture: true }),
  ).then(async () => {
    const start = performance.now();
    while (!(await isMet())) await frame();
    await frame();
    return performance.now() - start;
  });
}

const site = await support.startWorkbench();
try {
  const bench = await site.open();
  const { page } = bench;
  const pane = panes.paneOf(page);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  /** Milliseconds that the page's thread has worked, which other programs disturb less. */
  async function worked() {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  }
  async function timed(event, goal, act) {
    await page.waitForTimeout(REST);
    await page.evaluate(startClock, { event, goal });
    const before = await worked();
    await act();
    return { time: await page.evaluate(() => window.clock), work: (await worked()) - before };
  }
  function row(name, runs, target) {
    const [time, work] = ['time', 'work'].map((key) => median(runs.map((run) => run[key])));
    const shown = [time, work, target].map((ms) => `${Math.round(ms / 10) * 10} ms`);
    console.log(`| ${name} | ${shown.join(' | ')}${time > target ? ', missed' : ''} |`);
  }

  console.log('| In the workbench | Time | Processor time | Target |\n| --- | --- | --- | --- |');
  for (const [index, wall] of WALLS.entries()) {
    const sheet = `Wall ${index + 1}`;
    await pane.start(wall);
    await pane.button('Title block').click();
    await pane.field('Wall').fill(sheet);
    const run = await timed('click', { sheet }, pane.insertSheet);
    row(`Insert wall ${index + 1}: ${wall}`, [run], TARGET.insert);
  }

  const { id: sheetId, cells } = await bench.readSheet();
  const symbol = snapshots.findText(cells, 'H');
  const cell = { row: symbol.row + 3, column: symbol.column };
  const height = snapshots.contentAt(cells, cell).value;
  const [toPane, toSheet] = [[], []];
  for (let edit = 1; edit <= EDITS; edit++) {
    await bench.selectCell(addresses.cellAddress(cell));
    await page.keyboard.type(String(height - edit / 4), { delay: 20 });
    toPane.push(await timed('keydown', {}, () => page.keyboard.press('Enter')));
  }
  row('From Enter in a cell to results in the pane', toPane, TARGET.edit);
  for (let edit = 1; edit <= EDITS; edit++) {
    const value = height + edit / 4;
    const type = () => pane.field('Height').fill(String(value));
    toSheet.push(await timed('input', { sheetId, cell, value }, type));
  }
  row('From a key in the pane to the calculated sheet', toSheet, TARGET.edit);
} finally {
  await site.close();
}
