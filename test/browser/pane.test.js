/** The Design tab on a draft. The engine, called directly, gives the figures that it must show. */
import { readFileSync } from 'node:fs';
import { formatNumber } from '../../src/engine/model/units';
import { WALL_TYPES, WORKED_EXAMPLES } from '../../src/tables/examples';
import { DESIGN_CHECKS } from '../../src/functions/library';
import { design, rangesOf, withInputs } from '../support/design';
import { paneOf } from '../support/office-host/pane';
import { startWorkbench } from '../support/workbench';

const typeOf = (id) => WALL_TYPES.find((type) => type.id === id);
const [CANTILEVER, TIEBACK, PY] = ['caltrans-cantilever', 'tieback', 'ohio-p-y'].map(typeOf);
const embedmentOf = (wall) =>
  `${formatNumber(design(wall)['Design embedment'])} ${wall.inputs.Units === 'SI' ? 'm' : 'ft'}`;

let host, bench, pane;
async function open(colorScheme) {
  await bench?.close();
  bench = await host.open({ colorScheme });
  await bench.page.getByRole('separator', { name: 'Task pane width' }).press('ArrowRight');
  await bench.page.keyboard.press('ArrowRight');
  pane = paneOf(bench.page);
}
beforeAll(async () => {
  host = await startWorkbench();
  await open('light');
});
afterAll(() => host.close());
afterEach(() => expect(bench.problems).toEqual([]));

const summary = () => pane.summary.textContent();
const focused = (locator) => locator.evaluate((element) => element === document.activeElement);

test('results follow each keystroke, and feet and inches stay as typed', async () => {
  await pane.start(CANTILEVER.title);
  await pane.field('Height').fill('');
  for (const [keys, Height] of [
    ['1', 1],
    ['0', 10],
    [`'-6"`, 10.5],
  ]) {
    await pane.field('Height').pressSequentially(keys);
    await pane.summary.getByText(embedmentOf(withInputs(CANTILEVER.design, { Height }))).waitFor();
  }
  await pane.field('Spacing').fill('');
  await pane.field('Spacing').pressSequentially('7.05');
  expect(await pane.field('Spacing').inputValue()).toBe('7.05');
  expect(await pane.field('Height').inputValue()).toBe(`10'-6"`);
});

test('a fault is shown beside its field, and no result is left standing', async () => {
  await pane.start(CANTILEVER.title);
  await pane.field('Phi of layer 1').fill('95');
  expect(await pane.descriptionOf('Phi of layer 1')).toMatch(/^Phi of layer 1 is 95 deg/);
  expect(await summary()).toBe('No resultCorrect Phi of layer 1');
  expect(await pane.button('Insert sheet').isDisabled()).toBe(true);
  await pane.button('Soil layers').click();
  await pane.openTab('Results');
  expect(await pane.root.getByRole('img', { name: /peak/ }).count()).toBe(0);
  expect(await pane.root.getByRole('list', { name: 'Checks' }).count()).toBe(0);

  await pane.button('Correct Phi of layer 1').click();
  expect(await focused(pane.field('Phi of layer 1'))).toBe(true);
});

test('a fault that one field causes in another opens the section of that one', async () => {
  await pane.start(TIEBACK.title);
  await pane.button('Supports').click();
  await pane.field('Height').fill('5');
  expect(await pane.descriptionOf('Depth of support 1')).toMatch(/must be above the excavation/);
  expect(await focused(pane.field('Height'))).toBe(true);
});

test('switching units converts the values, and switching back restores them', async () => {
  await pane.start(CANTILEVER.title);
  const before = await summary();
  const values = () =>
    Promise.all(
      ['Height', 'Hole diameter', 'Unit weight of layer 1'].map((label) =>
        pane.field(label).inputValue(),
      ),
    );
  await pane.field('Units').selectOption('SI');
  expect(await values()).toEqual(['3.6576', '762', '18.8505']);
  const metres = 0.3048 * design(CANTILEVER.design)['Design embedment'];
  await pane.summary.getByText(`${formatNumber(metres)} m`).waitFor();
  await pane.field('Units').selectOption('US');
  expect(await values()).toEqual(['12', '30', '120']);
  await pane.summary.filter({ hasText: before }).waitFor();
});

test('a load is labelled by its type, and a value that has no effect stays in view', async () => {
  await pane.start(CANTILEVER.title);
  await pane.button('Add load').click();
  await pane.field('Type of load 2').selectOption('Strip');
  await pane.field('Far edge of load 2').fill('10');
  await pane.field('Type of load 2').selectOption('Line');
  await pane.field('Line load of load 2').fill('900');
  expect(await pane.descriptionOf('Line load of load 2')).toMatch(/^ lb\/ft /);
  expect(await pane.field('To of load 2').inputValue()).toBe('10');
  await pane.button('Remove load 2').click();
  await pane.button('Put back load 2').click();
  expect(await pane.field('Line load of load 2').inputValue()).toBe('900');
});

test('the governing check comes first, and a number opens to its working', async () => {
  await pane.start(TIEBACK.title);
  await pane.openTab('Results');
  const expected = design(TIEBACK.design);
  const checks = DESIGN_CHECKS(...rangesOf(TIEBACK.design)).slice(1);
  expect(checks[0][4]).toBe(Math.max(...checks.map((check) => check[4])));
  const rows = pane.root.getByRole('list', { name: 'Checks' }).getByRole('listitem');
  expect(await rows.allTextContents()).toEqual(
    checks.map(([name, , , , ratio]) => `${name} ${ratio.toFixed(2)} OK`),
  );
  const moment = `${formatNumber(expected['Max moment'])} ft-lb`;
  await pane.root.getByRole('img', { name: new RegExp(`^Moment: peak -?${moment}`) }).waitFor();
  await pane.button(`Max moment ${moment}`).click();
  await pane.root.getByText(`Mmax = ${moment}`).waitFor();
});

test('the section is to scale', async () => {
  await pane.start(CANTILEVER.title);
  const drawn = await pane.root.locator('[data-part=pile]').evaluate((pile) => {
    const [, excavation] = pile.ownerSVGElement.querySelector('polyline').points;
    return (pile.y2.baseVal.value - excavation.y) / (excavation.y - pile.y1.baseVal.value);
  });
  expect(drawn).toBeCloseTo(design(CANTILEVER.design)['Design embedment'] / 12, 3);
});

test('a slow method waits for a pause in typing, and shows no old figure meanwhile', async () => {
  await pane.start(PY.title);
  await pane.summary.getByText(embedmentOf(PY.design)).waitFor();
  await pane.summary.evaluate((element) => {
    window.summaries = [];
    const record = () => window.summaries.push(element.textContent);
    new MutationObserver(record).observe(element, { childList: true, subtree: true });
  });
  await pane.field('Height').fill('9');
  await pane.summary.getByText(embedmentOf(withInputs(PY.design, { Height: 9 }))).waitFor();
  expect(await bench.page.evaluate(() => window.summaries[0])).toBe('Calculating…');
});

test('a wall is started, changed and read by keyboard alone', async () => {
  const { keyboard } = bench.page;
  async function tabTo(locator) {
    for (let presses = 0; presses < 40 && !(await focused(locator)); presses++)
      await keyboard.press('Tab');
    expect(await focused(locator)).toBe(true);
  }
  const tab = (name) => pane.root.getByRole('tab', { name, exact: true });
  await pane.openTab('Inputs');
  await tab('Design').focus();
  await tabTo(tab('Inputs'));
  for (const key of ['End', 'Enter']) await keyboard.press(key);
  await tabTo(pane.button(CANTILEVER.title));
  await keyboard.press('Enter');
  expect(await focused(tab('Inputs'))).toBe(true);
  await tabTo(pane.field('Height'));
  await keyboard.type('9');
  await pane.summary.getByText(embedmentOf(withInputs(CANTILEVER.design, { Height: 9 }))).waitFor();
  await tabTo(pane.button('Add layer'));
  await keyboard.press('Space');
  expect(await summary()).toMatch(/Correct Thickness of layer 1/);
});

test('every wall type and worked example is drawn and solved', async () => {
  for (const example of [...WALL_TYPES, ...WORKED_EXAMPLES]) {
    await pane.start(example.title);
    const name = new RegExp(`embedded ${embedmentOf(example.design)}`);
    await pane.root.getByRole('img', { name }).waitFor();
    await pane.openTab('Results');
    // Springs adds the pressures between their limits.
    const diagrams = example.design.inputs.Method === 'Springs' ? 5 : 4;
    expect(await pane.root.getByRole('img', { name: /peak/ }).count()).toBe(diagrams);
    expect(await pane.root.innerHTML()).not.toMatch(/NaN|undefined|could not be shown/);
  }
});

test.each(['light', 'dark'])(
  'at 320 px in %s, nothing overflows and axe finds nothing',
  async (scheme) => {
    await open(scheme);
    expect((await pane.root.boundingBox()).width).toBe(320);
    await bench.page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
    async function inspect(state) {
      const faults = await pane.root.evaluate(async (root) => {
        await Promise.allSettled(
          root.getAnimations({ subtree: true }).map(({ finished }) => finished),
        );
        const { violations } = await window.axe.run(root);
        const frames = [root, ...root.querySelectorAll('[role=tabpanel], [role=group]')];
        return [
          ...violations.map(
            ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
          ),
          ...frames
            .filter((frame) => frame.scrollWidth > frame.clientWidth + 1)
            .map((frame) => `overflow: ${frame.textContent.slice(0, 60)}`),
        ];
      });
      expect({ state, faults }).toEqual({ state, faults: [] });
    }
    async function unfold() {
      const folded = pane.root.locator('h2 > [aria-expanded=false]:visible');
      while ((await folded.count()) > 0) await folded.first().click();
    }

    await pane.inStepWith('PDH cantilever');
    await inspect('PDH sheet');
    await pane.openTab('New');
    await inspect('wall types');
    await pane.start(TIEBACK.title);
    await unfold();
    await pane.field('Height').fill('90');
    await pane.field('Name of layer 1').fill('W'.repeat(80));
    await inspect('inputs of a wall that fails');
    await pane.openTab('Results');
    await pane.button('Methods compared').click();
    await pane.button('Lagging rules').click();
    await pane.root.getByRole('list', { name: 'Checks' }).getByRole('button').first().click();
    await pane.root.getByRole('table', { name: 'Methods compared' }).waitFor();
    await inspect('results');
    await pane.openTab('Inputs');
    await pane.field('Height').fill('x'.repeat(80));
    await inspect('a fault');
  },
);
