import { readPastedLog } from '../../../src/tables/files/pasted-log';

const ROWS = [
  ['Table 3. Soil parameters'],
  ['Depth', 'Material', 'USCS', 'Total unit weight', "φ'", "c'", 'Sonde'],
  ['(ft)', '-', '-', '(pcf)', '(deg)', '(ksf)', '-'],
  ['0 - 5', 'Fill, loose', 'SM', '115', '28', '-', '3'],
  ['5+', 'Clay', 'CL', '125', 'N/A', '1.5', '4'],
];

test.each(['\t', '   ', ' | '])('a log with its columns parted by %j', (mark) => {
  const log = readPastedLog(ROWS.map((row) => row.join(mark)).join('\r\n'), 'US');
  expect(log.layers).toEqual([
    { Top: 0, Bottom: 5, Name: 'Fill, loose', USCS: 'SM', 'Unit weight': 115, Phi: 28 },
    { Top: 5, Name: 'Clay', USCS: 'CL', 'Unit weight': 125, Cohesion: '1.5 ksf' },
  ]);
  expect(log.columns.map(({ readAs, unit }) => `${readAs}/${unit}`).join()).toBe(
    'Top and Bottom/ft,Name/,USCS/,Unit weight/pcf,Phi/deg,Cohesion/ksf,/',
  );
  expect(log.columns.at(-1).doubt).toMatch('left out');
  expect(log.titles).toEqual(['Table 3. Soil parameters']);
});

test('a column is read as the user chooses, and an elevation of 0 is kept', () => {
  const text = 'Elev. (m)\tPhi\n0\t30\n-4\t34';
  expect(readPastedLog(text, 'SI').columns[0].doubt).toMatch('Top elevation or Bottom elevation');
  expect(readPastedLog(text, 'SI', { 0: 'Bottom elevation' }).layers).toEqual([
    { 'Bottom elevation': 'zero', Phi: 30 },
    { 'Bottom elevation': -4, Phi: 34 },
  ]);
});

test.each([
  ['0\t5\t120', 'No header'],
  ['Top\tPhi\n0\t300', 'Line 2: Phi is 300'],
])('%j gives no layers', (text, fault) => {
  expect(readPastedLog(text, 'US')).toMatchObject({
    layers: [],
    fault: expect.stringContaining(fault),
  });
});
