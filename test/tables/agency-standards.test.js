import { readFileSync } from 'node:fs';
import { applyStandard, departures } from '../../src/tables/design/standards';
import { WALL_TYPES } from '../../src/tables/examples';
import { AGENCY_STANDARDS } from '../../src/tables/examples/agency-standards';
import { readStandardsFile, writeStandardsFile } from '../../src/tables/files/standards-file';
import { design as solve } from '../support/design';

const read = (text) => readStandardsFile(Buffer.from(text));
const [CALTRANS, OHIO] = AGENCY_STANDARDS;
const SAND = {
  inputs: { Height: 10, Spacing: 8, 'Hole diameter': 30 },
  layers: [{ 'Unit weight': 120, Phi: 34, Model: 'API sand' }],
};

describe.each([
  ['caltrans', CALTRANS],
  ['ohio-dot', OHIO],
])('the standard %s', (file, standard) => {
  test('is the file that is shipped', () => {
    const text = readFileSync(`examples/standards-${file}.csv`, 'utf8');
    expect(read(text)).toEqual(read(writeStandardsFile(standard)));
  });

  test.each(WALL_TYPES)('gives $id a design that follows it', ({ design }) => {
    // Traffic is a vertical load, so it needs a unit weight that a report's pressures do not.
    const layers = design.layers.map((layer) => ({ 'Unit weight': 120, ...layer }));
    const applied = applyStandard({ ...design, layers }, standard);
    expect(departures(applied, standard)).toEqual([]);
    expect(solve(applied)['Design embedment']).toBeGreaterThan(0);
  });
});

describe("a standard's loads", () => {
  const labels = (design) => departures(design, CALTRANS).map(({ label }) => label);

  test('are added, raised or left heavier', () => {
    const loadsUnder = (loads) => applyStandard({ ...SAND, loads }, CALTRANS).loads;
    expect(loadsUnder(undefined)).toEqual([{ Type: 'Minimum', Value: 72 }]);
    expect(loadsUnder([{ Type: 'minimum', 'Value (psf)': 50, Below: 'Tapered' }])).toEqual([
      { Type: 'minimum', Below: 'Tapered', Value: 72 },
    ]);
    for (const load of [{ Type: 'Minimum', Value: 100 }, { Type: 'Minimum' }])
      expect(loadsUnder([load])).toEqual([load]);
    expect(labels(SAND)).toContain('Load, Minimum');
    expect(labels({ ...SAND, loads: [{ Type: 'Minimum' }] })).not.toContain('Load, Minimum');
  });

  test("are in the design's units", () => {
    const metric = { inputs: { Units: 'SI', Height: 3, Spacing: 2.4 }, layers: SAND.layers };
    expect(applyStandard(metric, OHIO).loads[0].Value).toBeCloseTo(11.97, 2);
  });

  test('make the file version 2, which it is not without them', () => {
    expect(writeStandardsFile(OHIO)).toMatch(/^\W?SHORING standard,2/);
    expect(writeStandardsFile({ ...OHIO, loads: [] })).toMatch(/^\W?SHORING standard,1/);
  });

  test.each([
    ['Type,Value,From\nStrip,500,3', /Line 6: .*belongs to one wall/],
    ['Type,Value\nTraffic,', /needs its Value/],
    ['Type,Value\nMinimum,72\nMinimum,100', /Line 7: .*twice/],
  ])('%j is refused', (rows, message) => {
    const text = `SHORING standard,2\n[Firm]\nName,Example\n[Loads]\n${rows}`;
    expect(() => read(text)).toThrow(message);
  });
});

describe('a standard of AASHTO LRFD', () => {
  const inputs = { 'Design code': 'AASHTO LRFD', 'Passive resistance factor': 0.6 };
  const STATE = read(writeStandardsFile({ firm: 'Example', inputs }));
  const under = (id) => applyStandard(WALL_TYPES.find((type) => type.id === id).design, STATE);

  test.each([
    ['caltrans-cantilever', 'Simplified'],
    ['clay', 'Simplified'],
    ['tieback', 'Apparent pressure'],
  ])('gives %s its method and its factors', (id, Method) => {
    expect(solve(under(id))).toMatchObject({ Method, 'Kp factor': 1 / 0.6 });
  });

  test.each(['raker', 'braced-cut', 'ohio-p-y', 'pdh'])('leaves %s as it is', (id) => {
    expect(under(id)).toEqual(WALL_TYPES.find((type) => type.id === id).design);
  });
});
