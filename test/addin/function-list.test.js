/** The pinned office.js has no `setVisibility`, so these run against a stand-in for that one call. */
import { startFunctionList } from '../../src/addin/function-list';
import { FUNCTIONS } from '../../src/functions/metadata.generated';

const IDS = FUNCTIONS.map(({ id }) => id).sort();
let setVisibility;

function excelOf(minor, storage = new Map()) {
  setVisibility = jest.fn();
  const isSetSupported = (name, version) => name === 'ExcelApi' && +version.slice(2) <= minor;
  Object.assign(globalThis, {
    Office: { context: { requirements: { isSetSupported } } },
    Excel: { CustomFunctionManager: { setVisibility } },
    localStorage: storage && {
      getItem: (key) => storage.get(key) ?? null,
      setItem: (key, value) => storage.set(key, value),
    },
  });
}
const last = () => setVisibility.mock.lastCall[0];

test('the core functions show first, all on request, and the choice is kept', async () => {
  excelOf(20);
  const list = startFunctionList();
  expect(last().show).toEqual(expect.arrayContaining(['DESIGN', 'GOALSEEK_EMBED', 'ARCHING']));
  expect(last().hide).toEqual(expect.arrayContaining(['DESIGN_SKETCH', 'LAGGING_CHI']));
  expect([...last().show, ...last().hide].sort()).toEqual(IDS);
  expect(list.showsAll()).toBe(false);

  await list.showAll(true);
  setVisibility.mockClear();
  expect(startFunctionList().showsAll()).toBe(true);
  expect([last().show.sort(), last().hide]).toEqual([IDS, []]);
});

test('an older Excel is asked nothing, and has every function in its list', () => {
  excelOf(19);
  expect(startFunctionList()).toBeUndefined();
  expect(setVisibility).not.toHaveBeenCalled();
  expect(FUNCTIONS.filter(({ options }) => options?.excludeFromAutoComplete)).toEqual([]);
});

test('with no storage, and an Excel that refuses, the list is whole and the refusal is told', async () => {
  excelOf(20, null);
  setVisibility.mockRejectedValue(new Error('Not now.'));
  const list = startFunctionList();
  await expect(list.showAll(false)).rejects.toThrow('Not now.');
  expect(list.showsAll()).toBe(true);
});
