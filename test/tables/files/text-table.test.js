import fc from 'fast-check';
import { readTextTable, writeTextTable } from '../../../src/tables/files/text-table';

const read = (text) => readTextTable(Buffer.from(text));
const cellsOf = ({ rows }) => rows.map(({ cells }) => cells);

const TEXT = 'Name,γ (kN/m³)\n"Sand, dense",19.5\n';
const CELLS = [
  ['Name', 'γ (kN/m³)'],
  ['Sand, dense', '19.5'],
];

test.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16LE with no mark', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16BE with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['semicolons', Buffer.from('Name;γ (kN/m³)\nSand, dense;19.5')],
  ['tabs', Buffer.from('Name\tγ (kN/m³)\nSand, dense\t19.5')],
  ['a sep= line', Buffer.from('sep=;\nName;γ (kN/m³)\nSand, dense;19.5')],
  ['padding', Buffer.from(',,,\n, Name\u00a0,γ (kN/m³),,\n\n,  "Sand, dense"  , 19.5 ,,\n')],
])('%s reads the same', (_, bytes) => expect(cellsOf(readTextTable(bytes))).toEqual(CELLS));

test('Windows-1252 keeps the curly marks of feet and inches', () => {
  const bytes = Buffer.from('H,12\x92-6\x94\nkN/m\xb3,1', 'latin1');
  expect(cellsOf(readTextTable(bytes))).toEqual([
    ['H', '12’-6”'],
    ['kN/m³', '1'],
  ]);
});

test('rows know their lines, past a sep= line, blank lines and a cell of two lines', () => {
  const { rows } = read('sep=,\r\n\r\na,"x\r\ny"\r\nb,12\'-6"\r\n\r\nc,1');
  expect(rows.map(({ line }) => line)).toEqual([3, 5, 7]);
  expect(rows[1].cells).toEqual(['b', `12'-6"`]);
});

test.each([
  ['a,1\nb,"open\nc,2', /Line 2: a cell opens with a quotation mark/],
  ['PK\x03\x04\x14 and the rest of a workbook', /not text.*CSV UTF-8/],
  ['x'.repeat(1_000_001), /1001 kB; the limit is 1000 kB/],
])('a faulty file is refused (%#)', (text, reason) => expect(() => read(text)).toThrow(reason));

describe('numbers', () => {
  const valueIn = (file, cell) => read(file).value(cell, 'Line 2: Height');
  const [POINTS, COMMAS, UNSETTLED, MIXED] = ['a,2.5', 'a;2,5', 'a;2', 'a;2,5\nb;2.5'];

  test.each([
    [POINTS, '1.500', 1.5],
    [POINTS, '29,000,000', 29e6],
    [POINTS, '1,500 psf', '1,500 psf'],
    [POINTS, '14 in', '14 in'],
    [POINTS, '', null],
    [COMMAS, '1,500', 1.5],
    [COMMAS, '1,500 m', '1.500 m'],
    [COMMAS, '1.500,25', 1500.25],
    [COMMAS, '0.125', 0.125],
    [COMMAS, '2,90E+07', 29e6],
    [UNSETTLED, '1.1250', 1.125],
  ])('in %j, %j is %j', (file, cell, value) => expect(valueIn(file, cell)).toBe(value));

  test.each([
    [POINTS, '1,500'],
    [COMMAS, '1.500'],
    [COMMAS, '1.500 kPa'],
    [COMMAS, '1,500 psf'],
    [UNSETTLED, '1,500'],
    [UNSETTLED, '1.500'],
    [MIXED, '1,500'],
    [MIXED, '1.500'],
  ])('in %j, %j is ambiguous', (file, cell) => {
    expect(() => valueIn(file, cell)).toThrow(/^Line 2: Height is .*could mean 1500 or 1\.500/);
  });
});

test('text that a spreadsheet would run is guarded, and a negative number is not', () => {
  expect(writeTextTable([['=1+1', '@x', '+1', '-a', "'=1", -2, 'a;=1']])).toBe(
    `\ufeff'=1+1,'@x,'+1,'-a,''=1,-2,"a;=1"\r\n`,
  );
});

test('any text comes back as it was written', () => {
  const text = fc
    .string({ unit: fc.constantFrom(...`ab1=+-@'",;|\t\n é`), minLength: 1 })
    .filter((cell) => cell === cell.trim());
  fc.assert(
    fc.property(fc.array(fc.tuple(text, text), { minLength: 1 }), (rows) => {
      const all = [['Label', 'Value'], ...rows];
      expect(cellsOf(read(writeTextTable(all)))).toEqual(all);
    }),
    { numRuns: 2000 },
  );
});
