import fc from 'fast-check';
import { designSheet } from '../../src/sheets/design';
import { PDH_EXAMPLE, pdhSheet } from '../../src/sheets/pdh';
import { contentAt, findText } from '../../src/sheets/model/snapshot';
import { convertUnits } from '../../src/tables/design/convert-units';
import { withEntries } from '../../src/taskpane/store/calc';
import { DesignStore, shownCalc, shownLink } from '../../src/taskpane/store/design-store';
import { layoutOf, readCalcSheet } from '../../src/taskpane/store/sheet-access';
import { SlowWorkbook } from './slow-workbook';

const WALL = {
  inputs: { Units: 'US', Height: 12.25, Spacing: 7.75, 'Water behind': 30 },
  layers: [{ 'Unit weight': 120, Phi: 33 }],
};
const LAYOUT = designSheet(WALL);
const DRAFT = { kind: 'design', design: { ...WALL, inputs: { Height: 9, Spacing: 6 } } };

/** The input cell that the layout gives this value. */
const cellWith = (wanted) => LAYOUT.cells.find(({ value }) => value === wanted);
const [HEIGHT, SPACING] = [cellWith(12.25), cellWith(7.75)];

let book, store, id, stop;
const pass = (ms = 3000) => jest.advanceTimersByTimeAsync(ms);
const form = () => shownCalc(store.getState()).design;
const obstacle = () => shownLink(store.getState()).obstacle;
const cellsOf = (sheetId = id) => book.sheets.get(sheetId).cells;
const onSheet = (sheetId) => readCalcSheet(cellsOf(sheetId)).calc.design;
const type = (inputs) => store.edit({ ...form(), inputs: withEntries(form().inputs, inputs) });

async function open(layout = LAYOUT) {
  stop?.();
  book = new SlowWorkbook();
  id = book.add(layout);
  store = new DesignStore(book, DRAFT);
  stop = store.watch();
  await pass();
}

beforeEach(() => {
  jest.useFakeTimers();
  return open();
});
afterEach(() => jest.useRealTimers());

test('reads the active sheet and writes nothing unasked', () => {
  expect(form()).toMatchObject(WALL);
  expect(book.writes).toEqual([]);
});

test('a draft kept from before a reload is not reset by the standard that then loads', () => {
  const kept = new DesignStore(book, DRAFT, true);
  kept.resetDraft(DRAFT, { kind: 'design', design: WALL });
  expect(kept.getState().draft).toEqual({ calc: DRAFT, isUnsaved: true });
});

test('a number typed digit by digit is written once', async () => {
  for (const Height of [null, 1, 14, 14.5]) {
    type({ Height });
    await pass(120);
  }
  await pass();
  expect(book.writes).toEqual([
    { id, edits: [{ row: HEIGHT.row, column: HEIGHT.column, value: 14.5 }] },
  ]);
});

test('whatever the timing, each side keeps its own edits and they end the same', async () => {
  const step = fc.tuple(fc.constantFrom('form', 'sheet', 'switch', 'cell edit'), fc.nat(700));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
      await open();
      const expected = { Height: 12.25, Spacing: 7.75 };
      for (const [action, wait] of steps) {
        if (action === 'form') type({ Height: ++expected.Height });
        if (action === 'sheet') book.type(id, { ...SPACING, value: ++expected.Spacing });
        if (action === 'switch') book.activate(book.activeId === id ? 'blank' : id);
        if (action === 'cell edit') book.isEditing = !book.isEditing;
        await pass(wait);
        expect(form().inputs.Height).toBe(expected.Height);
      }
      book.isEditing = false;
      await pass();
      expect(form().inputs).toMatchObject(expected);
      expect(onSheet().inputs).toMatchObject(expected);
      expect(cellsOf('blank')).toEqual([]);
    }),
    { numRuns: 15 },
  );
});

test('a value put back while its change is being written is written back', async () => {
  type({ Height: 20 });
  await pass(300 + 1.25 * SlowWorkbook.LATENCY_MS);
  type({ Height: 12.25 });
  await pass();
  expect(book.writes).toHaveLength(2);
  expect(onSheet().inputs.Height).toBe(12.25);
});

test('an edit goes to its own sheet when the user has moved to another design', async () => {
  type({ Height: 20 });
  const other = book.add(LAYOUT);
  await pass();
  expect([onSheet(id).inputs.Height, onSheet(other).inputs.Height]).toEqual([20, 12.25]);
  expect(shownLink(store.getState()).id).toBe(other);
});

test('a refused write says why, and goes through when the cell is left', async () => {
  book.isEditing = true;
  type({ Height: 20 });
  await pass();
  expect(obstacle()).toEqual({ kind: 'refusal', message: 'A cell is being edited.' });
  book.isEditing = false;
  await pass();
  expect(obstacle()).toBeUndefined();
  expect(onSheet().inputs.Height).toBe(20);
});

test('a number typed on the sheet in feet joins a waiting switch to SI in metres', async () => {
  book.isEditing = true;
  store.edit(convertUnits(form(), 'SI'));
  await pass();
  book.type(id, { ...SPACING, value: 10 });
  book.isEditing = false;
  await pass();
  expect(onSheet().inputs).toMatchObject({ Units: 'SI', Height: 3.7338, Spacing: 3.048 });
});

test('a row that is emptied on the way to another value stays in the form', async () => {
  store.edit({ ...form(), loads: [{ Type: 'Minimum' }] });
  await pass();
  store.edit({ ...form(), loads: [{}] });
  await pass();
  expect([form().loads, onSheet().loads]).toEqual([[{}], []]);
});

describe('a formula', () => {
  beforeEach(async () => {
    book.type(id, { ...HEIGHT, value: 11, formula: '=5+6' });
    await pass();
  });
  const formula = () => contentAt(cellsOf(), HEIGHT).formula;

  test('is left alone by edits of other cells', async () => {
    type({ Spacing: 6 });
    await pass();
    expect([formula(), onSheet().inputs.Spacing]).toEqual(['=5+6', 6]);
  });

  test('holds back the whole of a switch of units until the user agrees', async () => {
    store.edit(convertUnits(form(), 'SI'));
    await pass();
    expect(book.writes).toEqual([]);
    store.overwriteFormulas(id);
    await pass();
    expect(formula()).toBeUndefined();
    expect(onSheet().inputs).toMatchObject({ Units: 'SI', Height: 3.3528 });
  });

  test('is asked about again if it changes after the user has agreed', async () => {
    type({ Height: 20 });
    await pass();
    book.type(id, { ...HEIGHT, value: 11, formula: '=4+7' });
    store.overwriteFormulas(id);
    await pass();
    expect(formula()).toBe('=4+7');
    expect(obstacle().kind).toBe('formulas');
    store.discardChanges(id);
    expect(form().inputs.Height).toBe(11);
  });
});

test('a change that does not fit writes nothing, and moves whole to a new sheet', async () => {
  const layers = Array.from({ length: 30 }, () => ({ Thickness: 2, ...WALL.layers[0] }));
  store.edit({ ...form(), layers });
  await pass();
  expect([obstacle().kind, book.writes]).toEqual(['misfit', []]);
  await Promise.all([store.insert(layoutOf), pass()]);
  await pass();
  expect([onSheet(id).layers.length, onSheet(book.activeId).layers.length]).toEqual([1, 30]);
  expect(Object.values(store.getState().links).map((link) => link.obstacle)).toEqual([
    undefined,
    undefined,
  ]);
});

test('what is typed during an insert reaches the new sheet', async () => {
  store.openDraft(DRAFT);
  const inserted = store.insert((calc) => designSheet(calc.design));
  await pass(150);
  type({ Height: 10 });
  await Promise.all([inserted, pass()]);
  expect([onSheet(id).inputs.Height, onSheet(book.activeId).inputs.Height]).toEqual([12.25, 10]);
});

test('a draft outlives a switch of sheet, and a draft that takes its place', async () => {
  store.openDraft(DRAFT, false);
  type({ Height: 10 });
  book.add(LAYOUT);
  await pass();
  expect(form().inputs.Height).toBe(12.25);
  store.openDraft(DRAFT, false);
  store.restoreDraft();
  expect(form().inputs.Height).toBe(10);
});

test('changes to a sheet that is deleted before they are written become the draft', async () => {
  type({ Height: 20 });
  book.remove(id);
  await pass();
  expect(shownLink(store.getState())).toBeUndefined();
  expect(form().inputs.Height).toBe(20);
});

describe('reading', () => {
  test('is of the inputs alone, until they move', async () => {
    await open(pdhSheet(PDH_EXAMPLE));
    const readSheet = jest.spyOn(book, 'readSheet');
    book.type(id, { ...findText(cellsOf(), 'Project'), column: 1, value: 'Depot' });
    await pass();
    expect([form().title.project, readSheet.mock.calls]).toEqual(['Depot', []]);
    book.insertRow(id, 9);
    await pass();
    type({ H: 11 });
    await pass();
    expect([onSheet().inputs.H, readSheet.mock.calls]).toEqual([11, [[id]]]);
  });

  test('takes in a row of Other inputs, and a spare link that Excel spells with "@"', async () => {
    for (const { row, column, formula } of LAYOUT.cells) {
      if (formula) book.type(id, { row, column, formula: formula.replaceAll('INDEX', '@INDEX') });
    }
    await pass();
    const { row } = findText(cellsOf(), /^Other inputs/);
    book.type(id, { row: row + 1, column: 0, value: 'Dead load' });
    book.type(id, { row: row + 1, column: 3, value: 500 });
    await pass();
    expect(form().inputs['Dead load']).toBe(500);
  });

  test('is of the edited cells of any other sheet, until one calls DESIGN', async () => {
    book.activate('blank');
    await pass();
    const readSheet = jest.spyOn(book, 'readSheet');
    const rows = [
      ['Height', 8],
      ['Spacing', 6],
      ['Unit weight', 'Phi'],
      [120, 30],
    ];
    rows.flat().forEach((value, i) => book.type('blank', { row: i >> 1, column: i % 2, value }));
    await pass();
    expect(readSheet).not.toHaveBeenCalled();
    book.type('blank', { row: 6, column: 0, formula: '=SHORING.DESIGN(A1:B2,A3:B4)' });
    await pass();
    expect(form().inputs).toEqual({ Height: 8, Spacing: 6 });
  });

  test('is marked as due at an edit of a host that tells of it only after calculating', async () => {
    stop();
    book.revision = 1;
    stop = store.watch();
    await pass();
    book.revision++;
    await pass(100);
    expect(store.getState().isBehind).toBe(true);
    book.type(id, { ...HEIGHT, value: 9 });
    await pass();
    expect([store.getState().isBehind, form().inputs.Height]).toEqual([false, 9]);
  });
});

describe('the PDH sheet', () => {
  beforeEach(() => open(pdhSheet(PDH_EXAMPLE)));
  const under = (symbol) => {
    const { row, column } = findText(cellsOf(), symbol);
    return { row: row + 3, column };
  };

  test('takes feet and inches as a number, after a row is inserted, and the form keeps the text', async () => {
    type({ H: `10'-6"` });
    book.insertRow(id, 1);
    await pass();
    expect([contentAt(cellsOf(), under('H')).value, form().inputs.H]).toEqual([10.5, `10'-6"`]);
  });

  test('is not written astray when a row is inserted between the read and the write', async () => {
    const write = book.writeCells;
    book.writeCells = (...request) => {
      book.writeCells = write;
      book.insertRow(id, 2);
      return write(...request);
    };
    type({ H: 11 });
    await pass();
    expect(book.writes).toHaveLength(1);
    expect([contentAt(cellsOf(), under('H')).value, obstacle()]).toEqual([11, undefined]);
  });

  test('is given text that cannot be read, not a blank that would count as no surcharge', async () => {
    type({ Ge: 'heavy' });
    await pass();
    expect(contentAt(cellsOf(), under('Ge')).value).toBe('heavy');
  });

  test('says which input is gone', async () => {
    book.type(id, { ...findText(cellsOf(), 'Ge'), value: null });
    await pass();
    expect(store.getState().damage).toMatch(/cannot be read. The input Ge/);
  });
});
