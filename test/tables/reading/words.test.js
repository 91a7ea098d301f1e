import { DESIGN } from '../../../src/functions/library';
import { FIELDS } from '../../../src/tables/fields';
import { readDesignFile } from '../../../src/tables/files/design-file';
import { fieldNamed } from '../../../src/tables/reading/find-field';
import { hintFor } from '../../../src/tables/reading/hints';
import { TRADE_NAMES } from '../../../src/tables/reading/trade-names';
import { readWall } from '../../../src/tables/reading/wall';

const LAYERS = [
  ['Unit weight', 'Phi'],
  [120, 32],
];
const read = (inputs, loads) =>
  readWall({
    inputs: Object.entries({ Height: 12, Spacing: 8, ...inputs }),
    layers: LAYERS,
    loads,
  });

test.each([
  [
    'inputs',
    'Height',
    'Wall height (H)|Wall height, H (ft)|Depth of excavation|Height, ft|Height in feet',
  ],
  ['inputs', 'Spacing', 'Soldier pile spacing|Spacing of soldier beams (ft o.c.)|Pile spacing, s'],
  ['inputs', 'Water table', 'Groundwater depth|Depth to ground water (ft bgs)'],
  ['inputs', 'Hole diameter', 'Drilled shaft dia. (in)'],
  ['inputs', 'Least embedment', 'Min. embedment'],
  [
    'layers',
    'Unit weight',
    'Wet Density|Moist unit weight, γ (lbs/ft3)|γt (pcf)|Total unit wt. pcf',
  ],
  ['layers', 'Saturated weight', 'Unit weight (saturated)|Sat. density'],
  ['layers', 'Phi', "Angle of internal friction|Effective friction angle, φ' (degrees)"],
  ['layers', 'Ka', 'Coefficient of active earth pressure, Ka'],
  [
    'layers',
    'Active fluid pressure',
    'Active Earth Pressure (psf/ft)|Equivalent fluid pressure, active',
  ],
  ['supports', 'Angle', 'Anchor inclination'],
])('in %s, %s has other names', (table, label, names) => {
  for (const name of names.split('|'))
    expect([name, fieldNamed(FIELDS[table], name)?.label]).toEqual([name, label]);
});

test('no trade name is taken by another input', () => {
  const taken = Object.entries(TRADE_NAMES).flatMap(([table, byLabel]) =>
    Object.entries(byLabel)
      .filter(([label]) => fieldNamed(FIELDS[table], label))
      .flatMap(([label, names]) =>
        names
          .split('|')
          .filter((name) => fieldNamed(FIELDS[table], name.toUpperCase())?.label !== label),
      ),
  );
  expect(taken).toEqual([]);
});

test.each([
  [{ Spacing: '7 ft o.c.' }, { spacing: 7 }],
  [{ Spacing: '7\'-6" on center' }, { spacing: 7.5 }],
  [{ 'Water unit weight': '64 pounds per cubic foot' }, { waterUnitWeight: 64 }],
  [{ 'Timber size': '3 x 12' }, { laggingThickness: 3 }],
  [{ Backfill: 'lean mix' }, { backfill: 'Lean concrete' }],
  [{ Fy: 'A572 Gr. 50' }, { yieldStress: 50_000 }],
])('%j is read', (inputs, expected) => expect(read(inputs).wall).toMatchObject(expected));

test('E80 is a Cooper number', () => {
  expect(
    read({}, [
      ['Type', 'Value', 'From'],
      ['Cooper', 'E80', 15],
    ]).wall.loads[0].value,
  ).toBe(80);
});

test.each([
  ['inputs', 'Factor of safety', /Moment factor/],
  ['inputs', 'Traffic surcharge', /row of loads/],
  ['inputs', 'Friction angle', /belongs in layers, as a column "Phi"/],
  ['inputs', 'Tieback angle', /belongs in supports, as a column "Angle"/],
  ['inputs', 'Hieght', /Did you mean "Height"/],
  ['inputs', 'Ph max', /Lagging pressure limit/],
  ['layers', 'Groundwater', /belongs in inputs, as a row "Water table"/],
  ['layers', 'Cohesoin', /Did you mean "Cohesion"/],
  ['inputs', 'Concrete cover', /^$/],
  ['layers', 'Poisson ratio', /^$/],
])('the hint in %s for %s', (table, text, hint) =>
  expect(hintFor(FIELDS[table], text)).toMatch(hint),
);

test('every unknown label is reported at once, from ranges and from a file', () => {
  const all = /3 labels are not known: "Hieght".*"Surcharge".*"Cohesoin".*Did you mean "Cohesion"/;
  expect(() =>
    DESIGN(
      [
        ['Hieght', 12],
        ['Surcharge', 250],
      ],
      [
        ['Phi', 'Cohesoin'],
        [30, 100],
      ],
    ),
  ).toThrow(all);
  expect(() =>
    readDesignFile(
      'SHORING design,1\n[Inputs]\nHieght,12\nSurcharge,250\n[Layers]\nPhi,Cohesoin\n30,100',
    ),
  ).toThrow(all);
});

test('a word with two meanings keeps its own, and asks', () => {
  const factored = read({ 'Passive factor': 2 });
  expect(factored.wall.kpFactor).toBe(2);
  expect(factored.warnings.join()).toMatch(/2 pile diameters\? Then label it Arching capability/);
  expect(read({ 'Kp factor': 2 }).warnings).toEqual([]);
  const traffic = (value) =>
    read({}, [
      ['Type', 'Value'],
      ['Traffic', value],
    ]).warnings.join();
  expect(traffic(70)).toMatch(/Is it a pressure on the wall\?/);
  expect(traffic(250)).toBe('');
});
