import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import vm from 'node:vm';
import { renderReference } from '../../scripts/build/help';
import { officeIsDark } from '../../src/addin/theme';
import { FUNCTIONS } from '../../src/functions/metadata.generated';
import { exampleArguments } from '../../src/sheets/editing/function-example';
import { bundledFunctions } from '../support/bundle';
import { readDist } from '../support/office-host';

const { functions } = JSON.parse(readDist('functions.json'));
const ids = functions.map(({ id }) => id);
const scripts = ['functions.js', ...readdirSync('dist/addin').map((name) => `addin/${name}`)];

test('functions.js, given only CustomFunctions, associates the ids of functions.json', () => {
  const associated = [];
  const CustomFunctions = { associate: (id) => associated.push(id) };
  vm.runInNewContext(readDist('functions.js'), { CustomFunctions });
  expect(associated.sort()).toEqual([...ids].sort());
});

test('no id is used twice, and the file is under the 1 MB that Excel takes', () => {
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
  expect(readDist('functions.json').length).toBeLessThan(1e6);
});

test.each(functions)('$id follows the rules of Excel for names and descriptions', (entry) => {
  expect(entry.id).toMatch(/^[A-Z][A-Z0-9_]{2,63}$/);
  expect(entry.id).not.toMatch(/^([A-Z]{1,3}\d+|R\d*C\d*)$/);
  expect(entry.name).toBe(entry.id);
  for (const { name, description } of [entry, ...entry.parameters]) {
    expect(name.length).toBeLessThanOrEqual(64);
    expect(description).toMatch(/^.{1,128}$/);
  }
});

test('nothing that Excel loads holds code of the grid', () => {
  expect(scripts).toContain('addin/main.js');
  expect(scripts.filter((file) => /univerjs|Univer[A-Z]|UNIVER_/.test(readDist(file)))).toEqual([]);
});

test('the help shows a function under its family, with its arguments and example as text', () => {
  const html = renderReference([
    {
      ...FUNCTIONS[0],
      id: 'CHECK',
      family: 'steel-members',
      parameters: [{ name: 'b', description: 'Needs <b> & S.', optional: true }],
      example: '=SHORING.CHECK(1)',
    },
  ]);
  expect(html).toMatch(/<h2>Steel members<\/h2><article id="CHECK">.*\(\[b\]\)/);
  expect(html).toContain('Needs &lt;b&gt; &amp; S.');
  expect(html).toContain('<code>=SHORING.CHECK(1)</code>');
});

test.each([
  ['#262626', true],
  ['#FFFFFF', false],
  ['', undefined],
  [undefined, undefined],
])('an Office background of %p is dark: %p', (bodyBackgroundColor, dark) => {
  globalThis.Office = { context: { officeTheme: { bodyBackgroundColor } } };
  expect(officeIsDark()).toBe(dark);
});

test('the page downloads the engine once, and asks for the functions.js of its own build', () => {
  // A message of the section catalogue, and one of reading a wall.
  for (const mark of ['which is no I-shape', 'layers has no layer']) {
    expect(scripts.filter((file) => readDist(file).includes(mark))).toEqual(['functions.js']);
  }
  const hash = createHash('sha256').update(readDist('functions.js')).digest('hex');
  expect(readDist('taskpane.html')).toContain(`src="functions.js?${hash.slice(0, 8)}"`);
});

test('Excel is told of no number or boolean, so text reaches a function as it does in the workbench', () => {
  const types = functions.flatMap(({ parameters }) => parameters.map(({ type }) => type));
  expect(new Set(types)).toEqual(new Set(['any', 'string']));
});

test('a number with a format of its own is read as that number', () => {
  const l = { type: 'FormattedNumber', basicValue: 10, numberFormat: '0 "ft"' };
  // 0.25 × 1.2 × 10 × 100
  expect(bundledFunctions().LAGGING_PMAX(0.25, l, 100)).toBeCloseTo(300, 9);
});

test('AutoComplete offers the choices of every argument that has some, and no others', () => {
  const { enums } = JSON.parse(readDist('functions.json'));
  const bundle = bundledFunctions();
  const [offered, taken, used] = [{}, {}, new Set()];
  for (const described of FUNCTIONS) {
    const { id, parameters } = functions.find((entry) => entry.id === described.id);
    parameters.forEach(({ name, type, customEnumId }, i) => {
      if (type !== 'string') return;
      used.add(customEnumId);
      const values = enums.find((each) => each.id === customEnumId)?.values;
      offered[`${id} ${name}`] = values?.map(({ stringValue }) => stringValue).join(', ');
      try {
        bundle[id](...exampleArguments(described).with(i, 'junk'));
      } catch ({ message }) {
        taken[`${id} ${name}`] = /must be one of: (.*)\.$/.exec(message)?.[1];
      }
    });
  }
  expect(offered['PY_PILE units']).toBe('US, SI');
  expect(offered).toEqual(taken);
  expect(enums.filter(({ id }) => !used.has(id))).toEqual([]);
});

test('nothing that Excel loads has a lookbehind, which Safari lacks before 16.4', () => {
  expect(scripts.flatMap((file) => readDist(file).match(/.{0,20}\(\?<[=!].{0,20}/g) ?? [])).toEqual(
    [],
  );
});

test('DESIGN_FORCES, which every calc sheet calls, does not throw for a p-y wall', () => {
  const inputs = Object.entries({ Method: 'p-y', Height: 12, Spacing: 8 });
  const layers = [
    ['Model', 'Unit weight', 'Phi'],
    ['API sand', 120, 34],
  ];
  expect(bundledFunctions().DESIGN_FORCES(inputs, layers)).toEqual([['None']]);
});
