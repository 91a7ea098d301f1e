import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { InputError } from '../../../src/engine/model/errors';
import { WALL_TYPES, WORKED_EXAMPLES } from '../../../src/tables/examples';
import { readDesignFile, writeDesignFile } from '../../../src/tables/files/design-file';
import { design as solve } from '../../support/design';

const sample = (name) => readFileSync(`examples/${name}`, 'utf8').replaceAll('\r\n', '\n');
const read = (text, remark) => readDesignFile(Buffer.from(text), remark);
const [CSV, JSON_TEXT] = [sample('cantilever.csv'), sample('cantilever.json')];
const DESIGN = read(CSV);

test('the sample reads as it is written, and the same from JSON', () => {
  expect(DESIGN).toMatchObject({
    title: { job: '0001', location: 'North wall' },
    inputs: { Height: 12.5, 'Hole diameter': 24, Backfill: 'Lean concrete' },
    layers: [{ Thickness: 4.5 }, { Name: 'Sand, dense', 'Saturated weight': 130 }],
    loads: [{ Type: 'Minimum' }, { Type: 'Strip', Value: 300, From: 4, To: 16 }],
  });
  expect(read(JSON_TEXT)).toEqual(DESIGN);
});

test.each(['cantilever.csv', 'tieback-si.csv'])('%s is a wall that passes', (name) => {
  expect(solve(read(sample(name)))).toMatchObject({ Status: 'OK' });
});

test.each(['csv', 'json'])('an awkward, unfinished design comes back whole from %s', (form) => {
  const design = {
    title: {
      project: '=1+1',
      job: '1,500',
      location: '<b>"A", B</b>',
      date: '[Loads]',
      checkedBy: '"format": 1',
    },
    inputs: {
      Units: 'US',
      Height: `12'-6"`,
      'Pile width': '14 in',
      'Embedment factor': 1.125,
      'Water in front': 'none',
    },
    layers: [
      { Name: '#1 fill', Thickness: 1 / 3 },
      { Name: '#2' },
      { Name: '[Loads]', Phi: 31 },
      { Name: '-x', Phi: 30 },
    ],
    loads: [
      { Type: 'Line', Value: 1200, From: 3 },
      { Type: 'Railroad', Value: 80, From: 15 },
    ],
    supports: [{ Depth: 'top', Type: 'Strut' }],
  };
  expect(read(writeDesignFile(design, form))).toEqual(design);
});

test('every wall type and worked example gives the same results from its file', () => {
  for (const { design } of [...WALL_TYPES, ...WORKED_EXAMPLES]) {
    expect(solve(read(writeDesignFile(design)))).toEqual(solve(design));
  }
});

test('a European spreadsheet’s copy reads the same', () => {
  const european = CSV.replace(/,(?! )/g, ';').replace(/(\d)\.(\d)/g, '$1,$2');
  expect(readDesignFile(Buffer.from(european, 'utf16le'))).toEqual(DESIGN);
});

test('changing only Units changes no quantity, since each number carries its unit', () => {
  const feet = solve(DESIGN)['Design embedment'];
  const metres = solve(read(CSV.replace('Units,US', 'Units,SI')))['Design embedment'];
  expect(metres).toBeCloseTo(feet * 0.3048, 9);
});

test('a unit typed in the cell holds over that of its column', () => {
  expect(read(CSV.replace('12.5,ft', '4 m,ft')).inputs.Height).toBe('4 m');
});

test('other spellings become the labels of the form', () => {
  const { inputs, layers } = read(
    'shoring design,v1\n[inputs]\nH (m),3\nFY,50 ksi\nmethod,aashto\n[LAYERS]\nφ\n30',
  );
  expect(inputs).toEqual({ Height: '3 m', 'Yield stress': '50 ksi', Method: 'AASHTO' });
  expect(layers).toEqual([{ Phi: 30 }]);
});

test('titles, comments and notes are passed over with a remark', () => {
  const remark = jest.fn();
  const noted = `A title\n${CSV.slice(1)}`
    .replace('12.5,ft', '12.5,ft,surveyed')
    .replace('[Loads]', '# site\n[Loads]');
  expect(read(noted, remark)).toEqual(DESIGN);
  expect(remark.mock.calls).toEqual([['The notes on lines 1, 16, 30 are not kept.']]);
});

test.each([
  ['design,1', 'design,3', /version 3, and this release reads up to version 2\. Update/],
  ['design,1', 'design', /Line 1: the version is blank/],
  ['SHORING design', 'SHORING standard', /is a SHORING standard file, not/],
  ['Height,', 'Hieght,', /^Line 15: "Hieght" is not a label\. Did you mean "Height"/],
  ['12.5,ft', '12,5', /^Line 15: the unit of Height is "5"\. Write the value in one cell/],
  ['12.5,ft', '12.5,psf', /^Line 15: the unit of Height is "psf"/],
  ['Height,', 'Height (m),', /^Line 15: Height has two units/],
  ['12.5,ft', ',12.5', /^Line 15: the value of Height must be in the cell next/],
  ['12.5,ft', '-3', /^Line 15: Height is -3 ft; it must be at least/],
  ['50000,psi', '"50,000"', /^Line 21: Yield stress is "50,000"; that could mean/],
  ['Water behind,18.5', 'Water behind,', /^Line 19: Water behind is blank/],
  ['Spacing,8', 'H,8', /^Line 16: Height appears twice/],
  ['[Loads]', '[Lods]', /^Line 29: "Lods" is not a section\. Did you mean \[Loads\]/],
  ['[Loads]', '[Layers]', /^Line 29: \[Layers\] appears twice/],
  ['[Title]\n', '', /^Line 3: "Project" is in no section/],
  ['North wall', 'North, upper', /^Line 6: Wall runs over several cells/],
  ['Fill,4.5', 'Fill,4,5', /^Line 26: "30" is in column 6, which has no header/],
  ['Phi (deg)', 'Phi (ft)', /^Line 26: the unit of Phi is "ft"/],
  ['Strip,', 'Stripe,', /^Line 32: Type is "Stripe"; it must be one of/],
  ['Strip,', 'Line,', /^Line 32: Value is given in "psf"/],
])('CSV with %j as %j is refused', (right, wrong, reason) => {
  expect(() => read(CSV.replace(right, wrong))).toThrow(reason);
});

test.each([
  ['"version": 1', '"version": 3, "new": 1', /version 3/],
  ['"format"', '"formt"', /must have "format"/],
  ['"loads"', '"load"', /"load" is not a key of a design/],
  ['"Spacing"', '"Height"', /Line \d+: "Height" appears twice/],
  ['"Phi": 36', '"Phi": [36]', /layers\[1\]\.Phi must be a number, text or null/],
  ['"Phi": 36', '"Phi": 360', /Layer 2: Phi is 360/],
  ['"Phi": 36', '"Phi": 36,', /not valid JSON/],
])('JSON with %j as %j is refused', (right, wrong, reason) => {
  expect(() => read(JSON_TEXT.replace(right, wrong))).toThrow(reason);
});

test('a design that would not read back is not written', () => {
  expect(() => writeDesignFile({ ...DESIGN, layers: [{ Phi: 'steep' }] })).toThrow(
    /^Layer 1: Phi is "steep"/,
  );
  for (const Name of ['[Loads]', '# fill']) {
    expect(() => writeDesignFile({ ...DESIGN, layers: [{ Name }] })).toThrow(/read as a comment/);
  }
  const layers = Array(201).fill({ Phi: 30 });
  expect(() => writeDesignFile({ ...DESIGN, layers })).toThrow('201 layers; the limit is 200');
});

test('a damaged file is read or refused, and never crashes the reader', () => {
  const junk = fc.string({ unit: fc.constantFrom(...'",;[]{}#\n\\1e.-x'), maxLength: 4 });
  fc.assert(
    fc.property(
      fc.constantFrom(CSV, JSON_TEXT),
      fc.nat(800),
      fc.nat(30),
      junk,
      (text, at, cut, put) => {
        try {
          expect(read(text.slice(0, at) + put + text.slice(at + cut)).inputs).toBeDefined();
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      },
    ),
    { numRuns: 1500 },
  );
});
