import { InsertRowByRangeCommand } from '@univerjs/sheets';
import { exceededLimit, storedFormula } from '../../../src/hosts/xlsx/formula';
import {
  liveCellsOf,
  makeLive,
  remarksOn,
  studyGoalSeek,
  verdictOn,
} from '../../../src/sheets/goal-seek';
import { cellAddress } from '../../../src/sheets/model/address';
import { BOOKS } from './books';
import { inIronCalc, openInGrid } from './evaluators';

let book, grid;
afterEach(() => grid.workbook.dispose());

const SEEK = { set: 'B1', goal: '0', changing: 'A1' };
const studyOf = (seek) =>
  studyGoalSeek(grid.workbook, { sheet: Object.keys(book.sheets)[0], ...SEEK, ...seek });

async function open(opened, seek = opened.seek) {
  book = opened;
  grid = await openInGrid(book);
  return studyOf(seek);
}

/** A1 changes and B1 is set to 0. D1:E4 is a table. */
const TABLE = { D1: 0, D2: 2, D3: 6, D4: 100, E1: 10, E2: 20, E3: 40, E4: 134 };
const small = (cells, seek = {}, more = {}) =>
  open({ ...more, sheets: { Wall: { A1: 1, ...TABLE, ...cells }, ...more.sheets } }, seek);

const sheetOf = ({ sheetId }) => Object.keys(grid.ids).find((name) => grid.ids[name] === sheetId);
const readChanging = (study) => grid.read(`${sheetOf(study)}!${cellAddress(study.cell)}`);
const inOther = (study, root, changes) =>
  inIronCalc(book, { sheet: sheetOf(study), cell: study.cell }, root.formula, changes);
const valuesOf = ({ roots }) => roots.map(({ value }) => Number(value.toFixed(6)));
const liveCell = async ({ sheetId }) => liveCellsOf(await grid.workbook.readSheet(sheetId))[0];

test.each(Object.entries(BOOKS))('%s is made live, and put back', async (_, opened) => {
  const { seek, input, verdict } = opened;
  const study = await open(opened);
  const root = study.roots.at(-1);
  expect(root.value).toBeCloseTo(opened.root, 3);
  expect(verdictOn(study, root).text).toMatch(verdict);
  expect(root.formula).not.toMatch(/SHORING/);
  expect(inOther(study, root)).toBeCloseTo(root.value, 7);

  await makeLive(grid.workbook, study, root);
  await grid.write(...input);
  const moved = await readChanging(study);
  expect(Math.abs(moved - root.value)).toBeGreaterThan(0.3);
  const goal = seek.goal === '0' ? 0 : await grid.read(seek.goal);
  expect(await grid.read(seek.set)).toBeCloseTo(goal, 3);
  expect(inOther(study, root, Object.fromEntries([input]))).toBeCloseTo(moved, 7);

  const { request, restore } = await liveCell(study);
  expect(verdictOn(await studyOf(request)).kind).toBe('live');
  await grid.workbook.writeCells(study.sheetId, [restore]);
  expect(await readChanging(study)).toBe(study.cell.value);
});

describe('the live formula', () => {
  /** Makes the root live, then changes C1, and gives what both engines show. */
  async function after(study, index, C1) {
    const root = study.roots[index];
    await makeLive(grid.workbook, study, root);
    await grid.write('C1', C1);
    const shown = [await grid.read('A1'), inOther(study, root, { C1 })];
    return shown.map((value) => (typeof value === 'number' ? Number(value.toFixed(6)) : value));
  }

  const RANGE = { low: '0', high: '30' };
  const shifted = '=(A1+2-C1)*(A1+1-C1)*(A1-20-C1)';
  const three = '=(A1-3)*((A1-15)^2-C1)';
  test.each([
    ['has no root left', '=A1^2-C1', 4, 0, -4, '#N/A'],
    ['has a root that leaves the range', '=A1-C1', 4, 0, 31, '#N/A'],
    ['has a root that comes near its start', '=A1-C1', 4, 0, 0.001, 0.001],
    ['has a pole in place of its root', '=IF(C1>0,A1-4,1/(A1-4.3))', 1, 0, 0, '#N/A'],
    ['has a jump in place of its root', '=A1-4+IF(A1>4,C1,-C1)', 0, 0, 0.001, '#N/A'],
    ['has a guard of zeros in place of its root', '=IFERROR(SQRT(A1-C1)-C2,0)', 1, 0, 40, '#N/A'],
    ['has a stretch of zeros in place of its root', '=MAX(A1-4,C1)', -1, 0, 0, '#N/A'],
    ['has an input in error', '=A1-C1', 4, 0, '=1/0', '#N/A'],
    ['has false roots that enter as the true one leaves', shifted, 0, 0, 15, '#N/A'],
    ['has false roots that enter below the true one', shifted, 0, 0, 5, '#N/A'],
    ['has a false root that enters going the other way', shifted, 0, 0, 1.5, 21.5],
    ['is left with only the false root', '=(A1-2)*(A1-C1)', 12, 1, -5, '#N/A'],
    ['follows the upper of two roots', '=(A1-2)*(A1-C1)', 12, 1, 15, 15],
    ['loses its top two roots', three, 4, 2, -1, '#N/A'],
    ['keeps its top root', three, 4, 2, 9, 18],
    ['keeps its middle root', three, 4, 1, 9, 12],
    ['keeps its lowest root', three, 4, 0, 9, 3],
    ['has a root on a sample', '=A1-C1', 4, 0, 30 * (64.125 / 128) ** 2, 7.529325],
  ])('of a sheet that %s', async (_, B1, C1, index, changed, expected) => {
    const study = await small({ B1, C1, C2: 1 }, RANGE);
    expect(await after(study, index, changed)).toEqual([expected, expected]);
  });

  test('is doubted once a formula that it copied is edited, and keeps its first value', async () => {
    const study = await small({ A1: 1.25, B1: '=C2-9', C2: '=A1^2' });
    await makeLive(grid.workbook, study, study.roots[0]);
    const range = { startRow: 0, endRow: 1, startColumn: 0, endColumn: 5 };
    grid.workbook.run(InsertRowByRangeCommand.id, {
      subUnitId: study.sheetId,
      range,
      direction: 0,
    });
    const { request } = await liveCell(study);
    expect(verdictOn(await studyOf(request)).text).toBe('A3 is live: 3 sets B3 to 0.');

    await grid.write('C4', '=A3^2/4');
    const edited = await studyOf(request);
    expect(verdictOn(edited).text).toMatch(/^Do not rely on A3/);
    await makeLive(grid.workbook, edited, edited.roots[0]);
    expect(await grid.read('A3')).toBeCloseTo(6, 9);
    expect((await liveCell(study)).restore.value).toBe(1.25);
  });

  test('is not written after the sheet has changed', async () => {
    const study = await small({ B1: '=A1-C1', C1: 4 });
    await grid.write('C1', 3.9);
    await expect(makeLive(grid.workbook, study, study.roots[0])).rejects.toThrow(/has changed/);
    expect(await grid.read('A1')).toBe(1);
  });

  test('is taken out again where the host has no LAMBDA', async () => {
    const study = await small({ B1: '=A1-4' });
    const older = Object.create(grid.workbook);
    older.writeCells = (id, [edit]) =>
      grid.workbook.writeCells(id, [{ ...edit, formula: edit.formula && '=UNKNOWN(1)' }]);
    await expect(makeLive(older, study, study.roots[0])).rejects.toThrow(/put back.*Excel 2024/);
    expect(await grid.read('A1')).toBe(1);
  });

  test('can feed a second Goal Seek', async () => {
    const first = await small({ B1: '=A1^2-C1', C1: 9, A2: 1, B2: '=A2^2-A1-1' });
    await makeLive(grid.workbook, first, first.roots[0]);
    const second = await studyOf({ set: 'B2', changing: 'A2' });
    await makeLive(grid.workbook, second, second.roots[0]);
    await grid.write('C1', 64);
    expect(await grid.read('A2')).toBeCloseTo(3, 9);
  });
});

describe('the search', () => {
  test.each([
    ['three roots', '=(A1-1)*(A1-2)*(A1-7)', [1, 2, 7], /^$/],
    ['a root and a pole', '=(A1-6)/(A1-2.5)', [6], /pole or a jump at 2.5\./],
    ['a jump only', '=ROUND(A1,0)-2.3', [], /No root.*jump at 2.5. Rounding in B1/],
    ['a double root', '=(A1-2)^2*(A1-5)', [5], /touches 0 at 2 /],
    ['two roots between samples', '=(A1-2)*(A1-2.0002)', [2, 2.0002], /^$/],
    ['a root beside an error', '=SQRT(A1-2)-0.001', [2.000001], /^$/],
    ['a stretch of zeros', '=MAX(0,3-A1)', [], /stays at 0 over a stretch from 3/],
    ['a negative root too', '=A1^2-9', [3], /Outside the range: −3\./],
    ['a negative root only', '=A1+250', [-250], /^$/],
    ['a root far above the first', '=(A1-0.9)*(A1-190)', [0.9, 190], /^$/],
    ['a far root', '=A1-2.9E7', [29e6], /^$/],
    ['a squared balance', '=(A1-3)^2', [3], /^$/],
  ])('of %s', async (_, B1, roots, remarks) => {
    const study = await small({ B1 });
    expect(valuesOf(study)).toEqual(roots);
    expect(remarksOn(study).join(' ')).toMatch(remarks);
  });

  test('calls a root false once another is chosen, and a pole false at once', async () => {
    const study = await small({ A1: 2, B1: '=(A1-2)*(A1-7)/(A1-4.5)' });
    expect(verdictOn(study).kind).toBe('unconfirmed');
    expect(verdictOn(study, study.roots[1]).text).toMatch(/false root.*not the one chosen/);
    await grid.write('A1', 4.50001);
    expect(verdictOn(await studyOf()).text).toMatch(/is false: B1 jumps past 0/);
  });

  test('offers no formula for a root that it could not tell from the next', async () => {
    const { roots } = await small({ B1: '=(A1-2)*(A1-2.0002)' });
    expect(roots[1]).toEqual({
      value: expect.any(Number),
      refusal: expect.stringMatching(/Narrow/),
    });
    expect((await studyOf({ low: '1.99', high: '2.01' })).roots[1].formula).toBeDefined();
  });
});

describe('the trace', () => {
  // Each has its one root at 4, worked by hand.
  test.each([
    ['signs and percent', { B1: '=+-A1^2*50%-2^-1*(A1+12)' }],
    ['trigonometry', { B1: '=TAN(RADIANS(41+A1))-SIN(PI()/2)*DEGREES(ATAN2(1,1))/45' }],
    ['logarithms', { B1: '=LOG(A1,2)+LN(EXP(A1))+LOG10(25*A1)-8' }],
    ['choices', { B1: '=IFS(A1<2,-1,AND(A1>=2,NOT(A1>9)),CHOOSE(2,0,A1-4),TRUE,1)' }],
    ['text', { C1: '=IF(A1>3,"deep","low")', B1: '=SWITCH(UPPER(LEFT(C1)),"D",A1-4,-1)' }],
    ['a guarded error', { C1: '=SQRT(A1-3)', B1: '=IFERROR(C1,0)-1' }],
    ['lists with gaps', { C1: '=A1', C3: 'note', C4: 10, B1: '=AVERAGE(C1:C5)+MIN(C:C)-11' }],
    ['a table that changes', { E2: '=5*A1', B1: '=VLOOKUP(2,D1:E4,2)+INDEX(D1:E4,2,2)-40' }],
    ['whole columns', { B1: '=VLOOKUP(A1,D:E,2)*A1-80' }],
    ['LOOKUP in constants', { B1: '=LOOKUP(A1,{0,3,9},{1,2,3})*A1-8' }],
    ['nearest matches', { B1: '=XLOOKUP(A1,D1:D4,E1:E4,,1)*A1/XMATCH(4,D1:D4,-1)-80' }],
    [
      'OFFSET to interpolate',
      { C1: '=MATCH(A1,D1:D4)-1', B1: '=FORECAST(A1,OFFSET(E1,C1,0,2),OFFSET(D1,C1,0,2))-30' },
    ],
    ['an input by INDIRECT', { C1: '=INDIRECT("E"&2)', B1: '=5*A1-C1' }],
    ['a calculated range', { C1: '=SUM(E1:INDEX(E1:E4,2))', B1: '=7.5*A1-C1' }],
    ['criteria', { B1: '=A1*SUMIF(D1:D4,"<"&A1,E1:E4)-30*SUMIFS(E1:E4,D1:D4,2)/5' }],
    [
      'criteria on cells that change',
      { C1: '=A1', C2: -1, B1: '=SUMIFS(C1:C2,D1:D2,0)*COUNTIF(C1:C3,"<0")-4' },
    ],
    ['array arithmetic', { B1: '=SUMPRODUCT((D1:D3<5)*E1:E3*A1)-120' }],
    ['a series', { B1: '=SERIESSUM(A1,0,1,D1:D3)-104' }],
    ['a spill', { C1: '=D1:D3*A1', B1: '=C3+SUM(C1:C3)-56' }],
    ['its own row', { C5: '=ROW()*A1+ROWS(C$1:C5)', B1: '=C5-25' }],
    ['a LAMBDA', { B1: '=LAMBDA(x,y,x*y)(A1,A1)-16' }],
    ['an input from the add-in', { C1: '=SHORING.KA_RANKINE(30)', B1: '=3*C1*A1-4' }],
  ])('follows %s', async (_, cells) => {
    const study = await small(cells, { low: '0', high: '5.5' });
    expect(valuesOf(study)).toEqual([4]);
    await makeLive(grid.workbook, study, study.roots[0]);
    expect(await grid.read('B1')).toBeCloseTo(0, 9);
  });

  /** Lengthens a formula, and takes no time to calculate. */
  const REMARK = `+N("${'x'.repeat(200)}")`;
  const chain = (count, formula) => ({
    ...Object.fromEntries(
      Array.from({ length: count }, (_, i) => [`${'ABC'[i % 3]}${6 + Math.floor(i / 3)}`, i]).map(
        ([address], i, all) => [address, formula(all[i - 1]?.[0] ?? 'A1')],
      ),
    ),
    B1: `=${'ABC'[(count - 1) % 3]}${6 + Math.floor((count - 1) / 3)}-4`,
  });

  test.each([
    ['more names than one LET takes', chain(130, (last) => `=${last}*1`), /LET\(_A6,.*LET\(_A48,/],
    [
      'more names than one formula has room for',
      chain(60, (last) => `=ABS(${last})+N("${'x'.repeat(98)}")`),
      /ABS\(ABS\(/,
    ],
  ])('fits %s', async (_, cells, form) => {
    const study = await small(cells);
    const [root] = study.roots;
    expect(root.formula).toMatch(form);
    expect(exceededLimit(storedFormula(root.formula))).toBeUndefined();
    await makeLive(grid.workbook, study, root);
    expect(await grid.read('A1')).toBeCloseTo(4, 9);
  });

  test('fits a table of slices, which is too long to copy cell by cell', async () => {
    // Simpson's rule is exact for the moment of a triangular load, 3·C1·A1³/3, so the root is 4.
    const cells = {
      C1: 2,
      C2: '=A1/12',
      A6: 0,
      F6: 0,
      B1: '=SUM(D7:D18)+F18+SUM(E8:E14)-SUMPRODUCT(E8:E14)-256',
    };
    for (let row = 7; row <= 18; row++) {
      Object.assign(cells, {
        [`A${row}`]: `=A${row - 1}+$C$2`,
        [`B${row}`]: 3,
        [`C${row}`]: `=MAX(0,A${row - 1}^2+(A${row - 1}+A${row})^2+A${row}^2)/6${REMARK}`,
        [`D${row}`]: `=IF(A${row}>0,B${row}*$C$1*C${row}*$C$2,0)`,
        [`E${row}`]: `=2*$C$2${REMARK.repeat(4)}`,
        [`F${row}`]: `=F${row - 1}+D${row}`,
      });
    }
    const study = await small(cells);
    const [root] = study.roots;
    expect(root.formula).toMatch(/_D7_down,MAP\(/);
    await makeLive(grid.workbook, study, root);
    expect(await grid.read('A1')).toBeCloseTo(4, 9);
    expect((await studyOf()).isCopyTrue).toBe(true);
  });

  test.each([
    [chain(40, (last) => `=${last}${REMARK}`), /^B1 cannot be solved in one cell.*8192/],
    [
      { B1: `=${'ABS('.repeat(60)}A1${')'.repeat(60)}-4` },
      /67 nested functions, and Excel allows 64/,
    ],
  ])('shows the root of what Excel could not hold, with no formula', async (cells, reason) => {
    const { roots } = await small(cells);
    expect(roots).toEqual([
      { value: expect.closeTo(4, 9), refusal: expect.stringMatching(reason) },
    ]);
  });

  test.each([
    [{ B1: '=C1-4', C1: '=BESSELJ(A1,1)' }, {}, /^C1 uses BESSELJ, which cannot be traced/],
    [{ B1: '=SHORING.KA_RANKINE(A1)-0.3' }, {}, /^B1 uses SHORING.KA_RANKINE/],
    [
      { B1: '=A1-C1', C1: '=INDIRECT("A1")^2' },
      {},
      /^C1 uses INDIRECT to reach cells that depend on A1/,
    ],
    [{ B1: '=A1-C1', C1: '=OFFSET(C2,-1,-2)^2' }, {}, /^C1 uses OFFSET to reach/],
    [{ B1: '=A1-OFFSET(C2,(A1>2)*1,0)', C3: '=A1/2' }, {}, /^B1 uses OFFSET to reach/],
    [{ B1: '=A1-Missing' }, {}, /^B1 uses the name Missing, which is not defined/],
    [{ B1: '=A1-C1', C1: '=B1/2' }, {}, /^B1 is part of a circular reference/],
    [{ B1: '=D2-4' }, {}, /^B1 does not depend on A1/],
    [{ B1: 0 }, {}, /^Set cell B1 must hold a formula/],
    [{ B1: '=A1', A1: '=D2' }, {}, /^By changing cell A1 holds the result of a formula/],
    [{ B1: '=A1', A1: 'deep' }, {}, /^By changing cell A1 holds "deep"/],
    [{ B1: '=A1' }, { set: 'B1:B2' }, /^Set cell is "B1:B2"/],
    [{ B1: '=A1' }, { changing: '' }, /^By changing cell is blank/],
    [{ B1: '=A1' }, { goal: 'zero' }, /^To value is "zero"/],
    [{ B1: '=A1' }, { low: '1,5' }, /^From is "1,5"/],
    [{ B1: '=A1' }, { low: '5', high: '2' }, /From must be below To/],
    [{ B1: '=SIN(A1)' }, { high: '1000' }, /more than 24 times.*Narrow/],
  ])('refuses %j %j', async (cells, seek, reason) => {
    await expect(small(cells, seek)).rejects.toThrow(reason);
  });
});
