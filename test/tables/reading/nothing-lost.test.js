/** Every filled cell is read, is plainly a title or a note, or is reported. */
import fc from 'fast-check';
import { ShoringError } from '../../../src/engine/model/errors';
import * as fn from '../../../src/functions/library';
import { readDesignFile, writeDesignFile } from '../../../src/tables/files/design-file';
import { readWall } from '../../../src/tables/reading/wall';

const WALL = {
  inputs: [
    ['Height', 12],
    ['Spacing', 8],
    ['Hole diameter', 24],
    ['Backfill', 'Concrete'],
    ['Section', 'W12X26'],
    ['Back slope', 20],
    ['Water table', 14],
    ['Moment factor', 1.3],
    ['Deflection limit', 'H/100'],
  ],
  layers: [
    ['Thickness', 'Unit weight', 'Phi', 'Cohesion'],
    [5, 115, 28, 50],
    [null, 125, 36, 100],
  ],
  loads: [
    ['Type', 'Value', 'From', 'To'],
    ['Strip', 300, 4, 16],
    ['Lateral', 72, null, 12],
  ],
  supports: [
    ['Depth', 'Type', 'Angle'],
    [4, 'Raker', 30],
  ],
};
const BASE = [
  ['Height', 12],
  ['Spacing', 8],
  ['Hole diameter', 24],
];
const withRows = (...rows) => ({ inputs: [...BASE, ...rows], layers: WALL.layers });

/** The error, or else the warnings. */
function messageOf({ inputs, layers, loads }) {
  try {
    return fn
      .DESIGN(inputs, layers, loads)
      .filter(([label]) => /^Warning \d/.test(label))
      .join('\n');
  } catch (error) {
    return `Refused: ${error.message}`;
  }
}
const withLoad = (...row) => ({ ...withRows(), loads: [WALL.loads[0], row] });

test.each([
  [withRows(['Section', null, 'W12X26']), /Refused: Section is blank or 0, but "W12X26"/],
  [withRows(['Method', 'Simplified', null, 'Section', 'W12X26']), /Refused: Section is outside/],
  [withRows(['Method', 'Simplified', null, 'Water table', 4]), /Refused: Water table is outside/],
  [
    withRows(['Method', 'Simplified', null, 'Surcharge', 250]),
    /Refused: "Surcharge" is not a label/,
  ],
  [withRows(['Back slope = 20 deg', null]), /Refused: "Back slope = 20 deg" in inputs is one cell/],
  [withRows(['Surcharge: 250 psf', null]), /Refused: .*row of loads/],
  [withRows(['Surcharge', null, '250 psf']), /Refused: "Surcharge" is not a label/],
  [withRows(['Embedment', 12, 'ft', 6, 'in']), /Refused: Embedment runs over several cells/],
  [withRows(['Embedment', 14, 'm (max)']), /read as 14 ft, but "m" stands beside it/],
  [withRows(['Method', 'Simplified', '#REF!']), /"#REF!".* is an error/],
  [{ ...withRows(), layers: [['Depths in metres'], ...WALL.layers] }, /converts nothing/],
  [{ ...withRows(), layers: [['Groundwater at 8 ft'], ...WALL.layers] }, /Groundwater at 8 ft/],
  [withLoad('Line', 2000, 46085), /Refused: From of load 1 .*date/],
  [withLoad('Lateral', 200, 88, 100), /Refused: From of load 1 .*not an elevation/],
  [withLoad('Lateral', 200, 48, 50), /Load 1 never reaches the pile/],
])('%# is reported', (ranges, message) => expect(messageOf(ranges)).toMatch(message));

test('titles, headings, row numbers and notes raise nothing', () => {
  const inputs = [
    [null, 'North wall, revision 2'],
    [null, 'Geometry'],
    ...BASE.map((row, i) => [i + 1, ...row, null, 'see sheet S-2, detail 4']),
  ];
  expect(
    readWall({ inputs, layers: [['Boring B-1, drilled 2024'], ...WALL.layers] }).warnings,
  ).toEqual([]);
});

test('a blank Height between two stations is not 0', () => {
  const stations = [
    ['Station', 'Height'],
    [10, 10],
    [20, null],
    [30, 10],
  ];
  expect(() => fn.WALL_SCHEDULE(stations, BASE, WALL.layers)).toThrow(
    /Row 2 of stations.*blank or 0/,
  );
});

test.each([
  ['[Loads]\nType,Value\n#REF!,300', /Line 6: "#REF!" is an error/],
  ['Section,,W12X26', /Line 4: the value of Section/],
  ['Spacing,8,ft,,Section,W12X26', /Line 4: Section is outside/],
  ['Embedment,12,ft,6,in', /Line 4: Embedment runs over/],
])('a file refuses %j', (rest, message) => {
  expect(() => readDesignFile(`SHORING design,1\n[Inputs]\nHeight,12\n${rest}`)).toThrow(message);
});

test('no file is written that would not open, and errors have names', () => {
  const design = { inputs: { Height: 12 }, layers: [] };
  expect(() => writeDesignFile({ ...design, title: { project: 'a\u0001b' } })).toThrow(
    'control character',
  );
  const long = Array(40).fill({ Name: 'a'.repeat(30_000) });
  expect(() => writeDesignFile({ ...design, layers: long })).toThrow('the limit is 1000 kB');
  expect(() => readDesignFile(12)).toThrow(expect.objectContaining({ name: 'InputError' }));
});

const [ROWS, COLUMNS] = [12, 8];
const place = fc.tuple(fc.nat(ROWS - 1), fc.nat(COLUMNS - 1));
const RELABELS = [
  (text) => text.toUpperCase(),
  (text) => `${text}:`,
  (text) => text.slice(0, -1),
  (text) => `Design ${text}`,
  (text) => `${text} (assumed)`,
  () => 'Sundry',
  () => '#REF!',
];

/** Each changes a grid about a filled cell. None overwrites a cell, or puts a value under another's label. */
const CHANGES = {
  move(grid, [r, c], [row, column], _, isFree) {
    if (isFree(row, column)) [grid[row][column], grid[r][c]] = [grid[r][c], null];
  },
  movePair(grid, [r, c], [row, column], _, isFree) {
    if (!isFree(row, column) || !isFree(row, column + 1) || grid[r][c + 1] === null) return;
    grid[row].splice(column, 2, ...grid[r].splice(c, 2, null, null));
  },
  merge(grid, [r, c], _, n) {
    if (grid[r][c + 1] !== null)
      grid[r].splice(c, 2, grid[r][c] + [' = ', ': ', ' ', '='][n % 4] + grid[r][c + 1], null);
  },
  relabel(grid, [r, c], _, n) {
    if (/^\D+$/.test(grid[r][c])) grid[r][c] = RELABELS[n % RELABELS.length](grid[r][c]);
  },
};

test('cells that are moved, merged or relabelled give the same wall, or a message', () => {
  const tidy = readWall(WALL);
  const change = fc.record({
    range: fc.constantFrom('inputs', ...Object.keys(WALL)),
    kind: fc.constantFrom(...Object.keys(CHANGES)),
    pick: fc.nat(99),
    to: place,
    n: fc.nat(27),
  });
  const property = fc.property(change, ({ range, kind, pick, to, n }) => {
    const typed = WALL[range];
    const grid = Array.from({ length: ROWS }, (_, r) =>
      Array.from({ length: COLUMNS + 1 }, (_, c) => typed[r]?.[c] ?? null),
    );
    const filled = grid.flatMap((row, r) =>
      row.flatMap((cell, c) => (cell === null ? [] : [[r, c]])),
    );
    const isFree = (r, c) =>
      grid[r][c] === null && (range === 'inputs' || r === 0 || c >= typed[0].length);
    CHANGES[kind](grid, filled[pick % filled.length], to, n, isFree);
    let read;
    try {
      read = readWall({ ...WALL, [range]: grid });
    } catch (error) {
      return error instanceof ShoringError;
    }
    // A section's name is looked up when the wall is designed.
    const isSame = (wall) =>
      JSON.stringify(wall).toUpperCase() === JSON.stringify(tidy.wall).toUpperCase();
    const isNamed = read.wall.section !== undefined;
    return (
      read.warnings.length > tidy.warnings.length ||
      isSame({ ...read.wall, ...(isNamed && { section: 'W12X26' }) })
    );
  });
  fc.assert(property, { seed: 12, numRuns: 1000 });
});

test('scalar functions catch kips and inches, and take them with their units', () => {
  expect(() => fn.PILE_SELECT(300, 70, 0, 12)).toThrow('write "300 kip-ft"');
  expect(fn.PILE_SELECT('300 kip-ft', '70 kip', 0, 12)).toBe(
    fn.PILE_SELECT(300_000, 70_000, 0, 12),
  );
  expect(() => fn.TIEBACK_STRANDS(150)).toThrow('write "150 kip"');
  expect(() => fn.TIEBACK_BOND(100_000, 6, 3000)).toThrow('"6 in"');
  expect(() => fn.TIEBACK_BOND(100, 0.5, 3000)).toThrow('kips');
  // 2 × 100,000 / (π × 0.5 × 3,000), by hand; and the same in inches and psi.
  expect(fn.TIEBACK_BOND('100 kip', '6 in', '3000 psf')).toBeCloseTo(42.44, 2);
  expect(fn.TIEBACK_BOND(100_000, 6, 3000 / 144) / 12).toBeCloseTo(42.44, 2);
});

test('the most layers, loads and supports together are refused before any design is made', () => {
  const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  const read = (layers, loads, supports) =>
    readWall({
      inputs: [
        ['Height', 100],
        ['Spacing', 8],
      ],
      layers: [WALL.layers[0], ...many(layers, () => WALL.layers[1])],
      loads: [['Type', 'Value', 'From', 'Depth'], ...many(loads, (i) => ['Line', 900, 5, i % 3])],
      supports: [['Depth'], ...many(supports, (i) => [4 + 4 * i])],
    });
  expect(read(15, 5, 12).wall.supports).toHaveLength(12);
  expect(() => read(200, 200, 20)).toThrow('the limit is 25000');
});
