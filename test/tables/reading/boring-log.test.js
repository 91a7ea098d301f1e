/** Each form of a log must give what its thicknesses and depths, worked out by hand, give. */
import * as fn from '../../../src/functions/library';
import { convertUnits } from '../../../src/tables/design/convert-units';
import { readDesignFile, writeDesignFile } from '../../../src/tables/files/design-file';
import { design, rangesOf } from '../../support/design';

const INPUTS = [
  ['Height', 16],
  ['Spacing', 8],
  ['Hole diameter', 30],
  ['Backfill', 'Concrete'],
];
const AT_100 = [...INPUTS, ['Top of wall elevation', 100]];
const SOILS = [
  [115, 28],
  [120, 32],
  [125, 36],
];
const log = (headers, ...rows) => [
  [...headers, 'Unit weight', 'Phi'],
  ...rows.map((row, i) => [...row, ...(SOILS.at(i - rows.length) ?? [90, 20])]),
];
const PLAIN = log(['Thickness'], [5], [14], [null]);

function figures(...ranges) {
  const results = Object.fromEntries(fn.DESIGN(...ranges));
  return ['Design embedment', 'Max moment', 'Max shear'].map((label) =>
    results[label].toPrecision(6),
  );
}

test.each([
  ['top and bottom', INPUTS, log(['Top', 'Bottom'], [0, 5], [5, 19], [19, 60])],
  ['tops', INPUTS, log(['Depth to top (ft)'], [0], [5], [19])],
  ['bottoms', INPUTS, log(['To'], [5], [19], [null])],
  ['elevations', AT_100, log(['Top elevation', 'Bottom elevation'], [100, 95], [95, 81], [81, 40])],
  ['a log from above the wall', AT_100, log(['Top El.'], [108], [103], [95], [81])],
  ['depths beside elevations', INPUTS, log(['Top', 'Top elev'], [0, 50], [5, 45], [19, 31])],
  ['an elevation of 0', [...INPUTS, ['TOW', 5]], log(['Bottom elevation'], [0], [-14], [-50])],
  ['a wall at 0', [...INPUTS, ['TOW', 'zero']], log(['Bottom elevation'], [-5], [-19], [-50])],
  [
    'a row of units',
    INPUTS,
    log(['Bottom'], [60], [228], [null]).toSpliced(1, 0, ['in', 'pcf', '(deg)']),
  ],
  ['units over the header', INPUTS, [['(m)'], ...log(['Bottom'], [1.524], [5.7912], [null])]],
  [
    'columns that are carried along',
    INPUTS,
    log(
      ['Layer', 'Description', 'USCS', 'N60 (bpf)', 'Moisture (%)', 'Bottom'],
      [1, 'Fill', 'SM', 8, 12, 5],
      [2, 'Sand', 'SP', 20, 9, 19],
      [3, 'Till', 'GM', '50/3"', 7, 60],
    ),
  ],
])('layers by %s', (_name, inputs, layers) => {
  expect(figures(inputs, layers)).toEqual(figures(INPUTS, PLAIN));
});

test.each([
  [
    INPUTS,
    log(['Top', 'Bottom'], [0, 5], [6, 19], [19, 60]),
    /Top of layer 2 is 6 ft, but Bottom of layer 1 is 5 ft/,
  ],
  [INPUTS, log(['Top'], [100], [95], [81]), /head the column Top elevation/],
  [INPUTS, log(['Bottom'], [95], [81], [40]), /not below the top of layer 2/],
  [INPUTS, log(['Bottom'], [5], [null], [40]), /Bottom of layer 2 is blank/],
  [INPUTS, log(['Top elevation'], [100], [95], [81]), /Top of wall elevation is required/],
  [AT_100, log(['Top elevation'], [97], [95], [81]), /3 ft below the top of the wall/],
  [
    INPUTS,
    log(['Thickness', 'Bottom'], [5, 5], [19, 19], [null, 60]),
    /Thickness of layer 2 is 19 ft/,
  ],
  [INPUTS, log(['Depth'], [5], [19], [60]), /Say which: Top or Bottom/],
  [[...AT_100, ['Water elevation', 104]], PLAIN, /at most the Top of wall elevation/],
  [[...INPUTS, ['Water table', 4], ['Water behind', 9]], PLAIN, /5 ft apart; keep one/],
  [
    INPUTS,
    [
      ['Dry density', 'Phi'],
      [100, 30],
    ],
    /leaves out the moisture/,
  ],
])('refuses %#', (inputs, layers, message) =>
  expect(() => fn.DESIGN(inputs, layers)).toThrow(message),
);

test('one water table is behind, and in front no higher than the cut', () => {
  for (const [depth, inFront] of [
    [10, 16],
    [20, 20],
  ]) {
    const expected = figures(
      [...INPUTS, ['Water behind', depth], ['Water in front', inFront]],
      PLAIN,
    );
    expect(figures([...INPUTS, ['Water table', depth]], PLAIN)).toEqual(expected);
    expect(figures([...AT_100, ['Groundwater elevation', `El. ${100 - depth}`]], PLAIN)).toEqual(
      expected,
    );
  }
});

const LEVELLED = {
  inputs: { Units: 'US', ...Object.fromEntries(AT_100), 'Water table elevation': 80 },
  layers: [
    {
      Name: 'Fill',
      USCS: 'SM',
      'SPT N': 8,
      'Soil description': 'Loose, brown',
      'Bottom elevation': 95,
      'Unit weight': 115,
      Phi: 28,
    },
    { Name: 'Sand', 'Unit weight': 125, Phi: 36 },
  ],
  supports: [{ Elevation: 96 }],
};
const byDepth = (top, water = top - 80, support = top - 96) => ({
  inputs: { ...Object.fromEntries(INPUTS), 'Water behind': water },
  layers: [{ Thickness: top - 95, 'Unit weight': 115, Phi: 28 }, LEVELLED.layers[1]],
  supports: [{ Depth: support }],
});

test('a wall by elevation keeps its levels in a file and in the other units', () => {
  const moment = design(byDepth(100))['Max moment'];
  expect(design(LEVELLED)['Max moment']).toBeCloseTo(moment, 6);
  expect(readDesignFile(writeDesignFile(LEVELLED))).toEqual(LEVELLED);
  expect(design(convertUnits(LEVELLED, 'SI'))['Max moment'] / 0.00135582 / moment).toBeCloseTo(
    1,
    4,
  );
});

test.each([
  ['Top of wall elevation', 102, byDepth(102)],
  ['Water table', 12, byDepth(100, 12)],
  ['Water behind', 12, byDepth(100, 12)],
  ['Elevation of support 1', 94, byDepth(100, 20, 6)],
  ['Depth of support 1', 6, byDepth(100, 20, 6)],
  ['Bottom elevation of layer 1', 92, byDepth(103, 20, 4)],
])('a sweep of %s moves it', (input, value, expected) => {
  const [, [, moment]] = fn.SWEEP(
    input,
    [[value]],
    [['Max moment']],
    ...rangesOf(LEVELLED).slice(0, 4),
  );
  expect(moment).toBeCloseTo(design(expected)['Max moment'], 4);
});

test('along a wall line, what is typed by elevation stays level', () => {
  const stations = [
    ['Station', 'Top of wall', 'Bottom of wall'],
    [8, 102, 86],
    [16, 102, 86],
  ];
  const [header, pile] = fn.WALL_SCHEDULE(stations, ...rangesOf(LEVELLED).slice(0, 4));
  expect(Number(pile[header.indexOf('Support loads (lb)')])).toBe(
    Math.ceil(design(byDepth(102))['Support 1 axial load']),
  );
});

test('a file may hold a log with a row of units', () => {
  const file =
    'SHORING design,1\n[Inputs]\nHeight,12\n[Layers]\nLayer,Soil,Top,Bottom,γt,φ′,N60\n,,m,m,pcf,deg,bpf\n1,Fill,0,2,115,28,8';
  expect(readDesignFile(file).layers).toEqual([
    {
      Name: '1',
      'Soil description': 'Fill',
      Top: '0 m',
      Bottom: '2 m',
      'Unit weight': 115,
      Phi: 28,
      'SPT N': 8,
    },
  ]);
});
