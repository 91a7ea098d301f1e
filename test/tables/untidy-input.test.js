/** Each untidy form must give what the tidy one gives, or say what is wrong with which input. */
import * as fn from '../../src/functions/library';
import { readTypedNumber } from '../../src/tables/reading/number-text';
import { readWall } from '../../src/tables/reading/wall';

const INPUTS = [
  ['Height', 12.5],
  ['Spacing', 8],
  ['Pile width', 1.5],
];
const LAYERS = [
  ['Thickness', 'Unit weight', 'Phi', 'Cohesion'],
  [6, 120, 30, null],
  [null, 125, 34, 150],
];
const LOADS = [
  ['Type', 'Value'],
  ['Uniform', 1500],
];
const TIDY = { inputs: INPUTS, layers: LAYERS, loads: LOADS };

const design = (changes) => fn.DESIGN(...Object.values({ ...TIDY, ...changes }));
const warningsOf = (changes) => readWall({ ...TIDY, ...changes }).warnings.join('\n');
const plus = (...rows) => ({ inputs: [...INPUTS, ...rows] });
const height = (label, ...cells) => ({ inputs: [[label, ...cells], ...INPUTS.slice(1)] });
const headed = (...header) => ({ layers: [header, ...LAYERS.slice(1)] });
const oneLayer = (layer) => ({ layers: [Object.keys(layer), Object.values(layer)] });
const load = (...row) => ({ loads: [LOADS[0], row] });

const mapCells = (range, change) => range.map((row) => row.map(change));
const blankRows = (count, width, blank) => Array(count).fill(Array(width).fill(blank));

/** The table with a title, a margin on both sides, blank rows between and hundreds under it. */
function oversized(range, blank, title = 'Boring B-1') {
  const width = range[0].length + 3;
  const padded = [[title], ...range].map((row) =>
    Array.from({ length: width }, (_, i) => row[i - 1] ?? blank),
  );
  const spaced = padded.flatMap((row) => [...blankRows(1, width, blank), row]);
  return [...spaced, ...blankRows(600, width, blank)];
}

const UNTIDY = {
  'numbers as text': (range) => mapCells(range, (cell) => cell && String(cell)),
  'decimal commas': (range) => mapCells(range, (cell) => cell && String(cell).replace('.', ',')),
  'upper case': (range) => mapCells(range, (cell) => cell?.toUpperCase?.() ?? cell),
  'stray spaces': (range) =>
    mapCells(range, (cell) => `\u00a0 ${cell ?? ''}\u200b\t`.replace(/(\w) (\w)/, '$1\u00a0 $2')),
  'blanks as 0': (range) => oversized(range, 0),
  'blanks as null': (range) => oversized(range, null),
  'blanks as ""': (range) => oversized(range, ''),
};

describe.each(Object.entries(UNTIDY))('%s', (_name, untidy) => {
  const sand = [
    ['Model', 'Effective weight', 'Phi', 'k'],
    ['API sand', 57.6, 34, 90],
  ];
  const stock = [['Section'], ['HP12X74'], ['W14X90']];
  const stations = [
    ['Station', 'Height'],
    [10, 10.5],
    [50, 12],
  ];

  test.each([
    [
      'DESIGN',
      INPUTS,
      LAYERS,
      LOADS,
      [
        ['Depth', 'Angle'],
        [3.5, 15],
      ],
    ],
    ['PY_PILE', 12, 20, 1330, 30, 0.8, 500, 3380, sand],
    ['STOCK', stock],
    ['PILE_MODULUS', 1e5, 36000, 'Allowable Sx', [['Allowable stress', 20000.5]]],
    ['LAGGING_RULES', 20, 8, 120, 30, 0, 0, [['Lagging Fb', 1200.5]]],
    ['WALL_SCHEDULE', stations, INPUTS.slice(1), LAYERS, LOADS],
  ])('in the ranges of %s', (id, ...args) => {
    const changed = args.map((arg) => (Array.isArray(arg) ? untidy(arg) : arg));
    // A first station of 0 and 0 may be meant, so that one blank row is asked about.
    if (id === 'WALL_SCHEDULE' && changed[0][4]?.[0] === 0) {
      expect(() => fn[id](...changed)).toThrow('The first row of stations is all 0');
      changed[0].splice(4, 1);
    }
    expect(fn[id](...changed)).toEqual(fn[id](...args));
  });
});

test.each([
  ['12.5', 12.5],
  ['12,5', 12.5],
  ['0,333', 0.333],
  ['1.500', 1.5],
  ['1 500', 1500],
  ['1\u202f500,5', 1500.5],
  ['1,500.0', 1500],
  ['1.500,25', 1500.25],
  ['29,000,000', 29e6],
  ['2.9E7', 29e6],
  ['−5', -5],
  ['3-1/2', 3.5],
  ['3½', 3.5],
  ['1,500 psf', 1500, 'psf'],
  ['14 in', 14, 'in'],
  ['12\'-6"', 12.5, 'ft'],
  ['12’ 6”', 12.5, 'ft'],
  ["12'6", 12.5, 'ft'],
  ['12 ft 1 1/2 in', 12.125, 'ft'],
  ['1H:1V', 45, 'deg'],
  ['1V : 1.7320508H', 30, 'deg'],
])('%p is %p', (text, value, unit = undefined) => {
  expect(readTypedNumber(text)).toEqual({ value: expect.closeTo(value, 6), unit });
});

test.each(['1,500', '1,500 kPa', '1,500e3', '12-6', '12 6', '1.2.3', '1,50,0', "12'14", '2:1'])(
  '%p is not guessed at',
  (text) => expect(readTypedNumber(text)).toHaveProperty('fault'),
);

test.each([
  ['feet and inches', height('Height', '12\'-6"')],
  ['a unit in the cell', height('Height', '150 in')],
  ['a unit in the label', height('Height [in]:', 150)],
  ['a label with a colon', height('Height:', 12.5)],
  ['a note beside a value', height('H', 12.5, 'ft', 'see sheet 4')],
  ['a header over the inputs', { inputs: [['Input', 'Value'], ...INPUTS] }],
  ['a heading that is a label', plus(['Lagging', 0], ['Lagging', 'Timber'], ['Spacing', null])],
  [
    'a title that is a label, in another column',
    { inputs: [['Section', null, null], ...INPUTS.map((row) => [null, ...row])] },
  ],
  ['a heading over water', plus(['Water', 0], ['Water behind', 'none'])],
  ['symbols', headed('thickness (ft)', 'γ (lb/ft³)', 'φ (deg)', "c' (psf)")],
  ['other symbols', headed('Thickness', 'gamma', 'ϕ′ (°)', 'Su')],
  ['titles that are aliases', { layers: [['Soil'], ['Description'], ...LAYERS] }],
  ['a title with a number', { layers: [['Job', 1234], ...LAYERS] }],
  ['thousands, settled by the unit', load('uniform', '1,500 psf')],
  ['another unit', load('Uniform', '1.5 ksf')],
])('DESIGN reads %s', (_name, changes) => expect(design(changes)).toEqual(design()));

test('a dash in brackets is no unit, and a slope may be a ratio', () => {
  const { wall, warnings } = readWall({
    ...plus(['Back slope', '2H:1V']),
    ...oneLayer({ Gamma: 120, 'Ka (-)': 0.3, 'Kp [–]': 3 }),
  });
  expect(wall).toMatchObject({ backSlope: expect.closeTo(26.565), layers: [{ ka: 0.3, kp: 3 }] });
  expect(warnings).toEqual([]);
});

test.each([
  [load('Uniform', '1,500'), /Value of load 1 is "1,500".*1500 or 1\.5/],
  [load('Uniform', '0 to 250'), /Value of load 1 is given in "to 250"/],
  [load('Uniform', 'N/A'), /Value of load 1 .*leave the cell blank/],
  [load('Uniform', '-'), /Value of load 1 .*leave the cell blank/],
  [load('Uniform', '#REF!'), /Value of load 1 is "#REF!"/],
  [load('Uniform', { type: 'Error' }), /Value of load 1 is not a plain value/],
  [{ loads: [['Lateral', 72], ...LOADS] }, /loads must begin with a header row/],
  [{ loads: [['#REF!']] }, /loads must begin with a header row/],
  [plus(['Back slope', '2:1']), /Back slope is "2:1".*2H:1V/],
  [plus(['Back slope', '30%']), /Back slope is given in "%"/],
  [plus(['Section', '#N/A']), /Section is "#N\/A"/],
  [plus(['#REF!', 0]), /"#REF!" is not a label/],
  [plus(['Back slope', null, 20]), /Back slope is blank or 0, but 20 stands further/],
  [plus(['Units', 0, 0, 'SI']), /Units is blank or 0, but "SI" stands further/],
  [plus(['Surcharge', null, 250]), /"Surcharge" is not a label/],
  [plus(['Method', 'Simplified', 'Back slope', 20]), /Back slope is outside the column/],
  [plus([null, null, 'Water behind', 'surface']), /Water behind is outside the column/],
  [plus(['Water behind', 0]), /Water behind is blank or 0/],
  [plus(['Water behnd', 0]), /Did you mean "Water behind"/],
  [plus(['H', 10]), /Height appears twice/],
  [
    {
      inputs: [
        ['Height', 'Spacing'],
        [12.5, 8],
      ],
    },
    /Height has the label Spacing beside it/,
  ],
  [height('Height (max)', 12.5), /Height is given in "max".*hold only its unit/],
  [height('Height', 'ft', 12.5), /as in "Height \(ft\)"/],
  [{ layers: [LAYERS[0], ['(ft)', 120, 30, 0], LAYERS[2]] }, /as in "Thickness \(ft\)"/],
  [oneLayer({ "γ'": 60, Phi: 30 }), /"γ'" is not a label.*total weight/],
  [oneLayer({ 'γ′ (pcf)': 60, Phi: 30 }), /total weight/],
  [oneLayer({ 'Effective weight': 60, Phi: 30 }), /total weight/],
  [oneLayer({ 'Gamma (buoyant)': '60 pcf', Phi: 30 }), /Unit weight of layer 1 .*"buoyant"/],
  [plus(['Hole diameter', 2]), /Hole diameter is 2 in/],
  [plus(['Yield stress', 50]), /Yield stress is 50 psi/],
  [plus(['Active width', 24]), /Active width .*not in inches/],
])('DESIGN refuses %j', (changes, message) => expect(() => design(changes)).toThrow(message));

test.each([
  ['inches for feet', height('Height', 150), /Height is 150 ft/],
  ['inches for feet', plus(['Embedment', 180]), /Embedment is 180 ft/],
  ['inches for feet', plus(['Ignored depth', 24]), /Ignored depth is 24 ft/],
  ['inches for feet', { layers: LAYERS.with(1, [120, 120, 30, 0]) }, /Thickness of layer 1/],
  [
    'inches for feet',
    {
      supports: [
        ['Depth', 'Bond length'],
        [4, 240],
      ],
    },
    /Bond length/,
  ],
  ['an elevation', plus(['Water behind', 412]), /Water behind .*not an elevation/],
  ['a unit that is only a note', height('Height', 4, 'm'), /read as 4 ft, but "m"/],
  ['radians', oneLayer({ Gamma: 120, Phi: 0.52 }), /Phi of layer 1 .*not radians/],
  ['radians', plus(['Back slope', -0.35]), /Back slope .*not as radians/],
  ['2:1 that Excel made a time', plus(['Back slope', 121 / 1440]), /Back slope .*2H:1V/],
  ['2 for 2:1', plus(['Front slope', 2]), /Front slope .*2H:1V/],
  ['δ/φ for δ', oneLayer({ Gamma: 120, Phi: 30, Delta: 0.5 }), /Wall friction of layer 1/],
  ['kcf', oneLayer({ Gamma: 0.12, Phi: 30 }), /Unit weight of layer 1 is 0.12 pcf/],
  ['ksf', oneLayer({ Gamma: 120, Su: 1.5 }), /Cohesion of layer 1 is 1.5 psf/],
  ['ksf', load('Uniform', 0.25), /Value of load 1 is 0.25 psf/],
  ['kips', load('Point', 16), /Value of load 1 is 16 lb/],
  ['SI under US', oneLayer({ Gamma: 19, Phi: 30 }), /is 19 pcf.*right system/],
  ['SI under US', load('Uniform', 12), /Value of load 1 is 12 psf/],
  ['US under SI', plus(['Units', 'SI']), /is 120 kN\/m³.*right system/],
  ['an unknown label for water at 0', plus(['Water table', 0]), /"Water table".*dry/],
])('%s is warned of: %j', (_name, changes, message) => {
  expect(warningsOf(changes)).toMatch(message);
});

test('a tidy wall, and a small angle with its unit, have no warning', () => {
  expect(warningsOf(plus(['Back slope', '3°']))).toBe('');
});

test('γ′ is the effective weight of a p-y layer, and γ is not', () => {
  const pile = (...header) => fn.PY_PILE(12, 20, 1330, 30, 0.8, 500, 3380, [header, [60, 34]]);
  expect(pile("γ' (pcf)", 'φ')).toEqual(pile('Effective weight', 'Phi'));
  expect(() => pile('γ', 'φ')).toThrow('"γ" is not a label of layers');
});

test('scalar arguments are read as cells are', () => {
  expect(fn.ARCHING(' 38° ', '1 1/6', '8\u00a0')).toBeCloseTo(0.4375, 12);
  expect(fn.KA_RANKINE('0.5235987756 rad', '')).toBeCloseTo(1 / 3, 9);
  expect(fn.TIEBACK_STRANDS('100 kips', ' si ')).toBe(fn.TIEBACK_STRANDS(100_000));
  expect(fn.APPARENT_SAND(10, 18, 0.3, [[' Top', '6']])).toEqual(
    fn.APPARENT_SAND(10, 18, 0.3, [['top'], [0], [6]]),
  );
});

test.each([
  ['ARCHING', [38, '14 in', 8], /b is "14 in".*no unit/],
  ['ARCHING', [38, 14, 8], /inches/],
  ['ARCHING', [38, 1, '8°'], /S is "8°"/],
  ['CLAY_D', [11, 130, '1,500', 0.5], /c is "1,500".*1500 or 1\.5/],
  ['KA_RANKINE', [0.5236], /phi is 0.5236.*not radians/],
  ['SUPPORT_AXIAL', [1000, 0.26], /angle is 0.26.*not radians/],
  ['LAGGING_PERKO', [30, 8, 0.12], /gamma is 0.12 pcf/],
  ['LAGGING_PERKO', [30, 2.4, 19], /gamma is 19 pcf/],
  ['PILE_MODULUS', [1e5, 0, 0, [['SI']]], /"SI" stands alone; options/],
])('%s(%j) is refused', (id, args, message) => expect(() => fn[id](...args)).toThrow(message));

test.each([0, null])('a pressure profile may have headings, and blank rows as %p', (blank) => {
  const gap = [blank, blank];
  const points = [
    [2, 100],
    [5, 100],
    [10, 0],
  ];
  const untidy = [
    ['Crane', blank],
    gap,
    ['Depth', 'Pressure'],
    points[0],
    gap,
    ...points.slice(1),
    gap,
  ];
  expect(fn.PROFILE_TRAPEZOID(untidy)).toEqual(fn.PROFILE_TRAPEZOID(points));
});
