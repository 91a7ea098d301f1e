/** Forms that Excel gives and the grid cannot hold, from a workbook that is plain data. */
import { studyGoalSeek } from '../../../src/sheets/goal-seek';
import { at } from '../../hosts/grid/layouts';

/** A formula is given with the value that it shows. Wall!A1 is 1, and "Ka's" is a second sheet. */
function sourceOf(wall, names) {
  const contents = {
    Wall: { A1: 1, C1: 'z', D1: 'p', C2: 2, D2: 3, C3: 5, D3: 4, ...wall },
    "Ka's": { A1: 8, A2: ['=Wall!A1*Load', 8] },
  };
  return {
    listSheets: async () => Object.keys(contents).map((name) => ({ id: name, name })),
    definedNames: async () => [
      { name: 'Loads', formula: '=Wall!C2:D3' },
      { name: 'Loads[z]', formula: '=Wall!C2:C3' },
      { name: 'Loads[p]', formula: '=Wall!D2:D3' },
      { name: 'Load', formula: '=Wall!$C$2' },
      { name: 'Load', formula: "='Ka''s'!$A$1", sheetId: "Ka's" },
      ...Object.entries(names).map(([name, formula]) => ({ name, formula })),
    ],
    spillRanges: async () => [],
    async readSheet(id) {
      const cells = [];
      for (const [address, content] of Object.entries(contents[id])) {
        const { row, column } = at(address);
        const [formula, value] = Array.isArray(content) ? content : [undefined, content];
        (cells[row] ??= [])[column] = { value, formula };
      }
      return { id, name: id, cells };
    },
  };
}

const study = (wall, names = {}) =>
  studyGoalSeek(sourceOf(wall, names), { sheet: 'Wall', set: 'B1', goal: '0', changing: 'A1' });

// Each has its root at 4, worked by hand.
test.each([
  ['a column of a table', { B1: ['=A1*SUM(Loads[p])-28', -21] }, {}, 'SUM(Loads[p])'],
  ['a row of a table', { D3: ['=[@z]*A1', 5], B1: ['=SUM(Loads[p])-23', -15] }, {}, 'C3*_A1'],
  [
    'the headers of a table',
    { B1: ['=A1*INDEX(Loads[[z]:[p]],1,MATCH("p",Loads[#Headers],0))-12', -9] },
    {},
    'INDEX(C2:D3,1,MATCH("p",C1:D1,0))',
  ],
  ['an intersection', { E3: ['=@C:C*A1', 5], B1: ['=E3-20', -15] }, {}, 'C3*_A1'],
  ['a name that another sheet hides', { B1: ["='Ka''s'!A2-16*Load", -24] }, {}, "'Ka''s'!$A$1"],
  ['a named formula', { B1: ['=Twice-8', -6] }, { Twice: '=2*Wall!$A$1' }, '2*_A1'],
  ['a named constant', { B1: ['=A1*Half-2', -1.5] }, { Half: '=1/2' }, '_A1*Half'],
  ['a named LAMBDA', { B1: ['=Sq(A1)-16', -15] }, { Sq: '=LAMBDA(x,x*x)' }, '_x_v1*_x_v1'],
  ['a name like a variable', { B1: ['=A1-_t*2', -3] }, { _t: '=Wall!$C$2' }, '_A1-$C$2*2'],
  [
    'an input from another workbook',
    { E1: ['=[B.xlsx]S!A1', 4], B1: ['=A1-E1', -3] },
    {},
    '_A1-E1',
  ],
  ['spaces and new lines', { B1: ['= SUM( A1 ,\n -4 )', -3] }, {}, 'SUM(_A1,-4)'],
])('%s is traced', async (_, wall, names, text) => {
  const { roots } = await study(wall, names);
  expect(roots).toEqual([{ value: expect.closeTo(4, 9), formula: expect.stringContaining(text) }]);
});

test.each([
  [{ B1: ['=A1-4', 7] }, {}, /^B1 shows 7, but its formula was traced to -3. Recalculate/],
  [
    { B1: ['=Fn(A1)-4', -3] },
    { Fn: '=LAMBDA(n,IF(n<2,n,Fn(n-1)))' },
    /^B1 uses FN, a LAMBDA that calls itself/,
  ],
  [{ B1: ["=A1-'[B.xlsx]S'!A1", -3] }, {}, /^B1 reads another workbook/],
  [{ B1: ['=A1-E1', -3], E1: ['=SUM(Wall:Last!C2)', 4] }, {}, /^E1 reads a span of sheets/],
  [{ B1: ['=A1-Gone!A1', -3] }, {}, /^B1 names a sheet "Gone"/],
  [{ B1: ['=A1-(C1:D2 C2:D3)', -3] }, {}, /^B1 has a formula that cannot be read from "C2:D3\)"/],
])('%j is refused', (wall, names, reason) => expect(study(wall, names)).rejects.toThrow(reason));
