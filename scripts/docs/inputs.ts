import { type Bounds, describeBounds } from '../../src/engine/model/bounds';
import { type Dimension, formatNumber, unitOf } from '../../src/engine/model/units';
import { type Load, LOAD_TYPES } from '../../src/engine/model/wall';
import { FIELDS } from '../../src/tables/fields';
import type { Field, NumberField } from '../../src/tables/fields/field';
import { LOAD_HELP } from '../../src/tables/fields/loads';
import { LIMITS } from '../../src/tables/limits';
import { unitSpellings } from '../../src/tables/reading/unit-spellings';
import { type Output, RANGES } from '../vocabulary';
import { code, grouped, page, table } from './markdown';

const LIMIT_NAMES: Record<keyof typeof LIMITS, string> = {
  rangeCells: 'Cells in one range, blank ones included',
  textLength: 'Characters in one cell',
  magnitude: "Size of a number in the caller's own units",
  layers: 'Layers',
  loads: 'Loads',
  loadLevels: 'Different values of Depth among the loads',
  supports: 'Supports',
  designWork:
    'Work of one design: (supports + 1) × sets of loads, up to 8 × (layers + loads + 60 for each Depth of strip, line, point and railroad loads)',
  ground: 'Ground points',
  stages: 'Stages',
  stockSections: 'Rows of a table of stock sections',
  profilePoints: 'Points given to PROFILE_TRAPEZOID',
  stations: 'Stations of a wall line',
  piles: 'Piles of a wall line',
  listValues: 'Values of one input in a sweep or search',
  sweepResults: 'Results of one sweep',
  cellEffort: 'Work of a search, sweep or wall line in a cell, in designs of a plain cantilever',
  paneEffort: 'The same in the pane',
  fileBytes: 'Bytes of a design, standards or schedule file',
  logoBytes: 'Bytes of a logo',
};

const TYPING = [
  ['`12.5`, `12,5`, `3 1/2`, `1 500`, `29,000,000` as text', 'The number. `1.500` is 1.5.'],
  ['`1,500`', 'Refused, since it may be 1500 or 1.5. `1,500 psf` is 1500.'],
  ['`12\'-6"`, `14 in`, or the label `Height (m)`', 'Converted. A bracket holds only a unit.'],
  ['A unit in the column after a value', 'A note: it converts nothing, and warns if it differs.'],
  ['`2H:1V`', 'A slope. `2:1` and `30%` are refused; a bare angle up to 4 is warned of.'],
  ['`PHI`, `φ`, `Phi:`, stray spaces', 'The same label.'],
  ['`γ′`', 'Effective weight in the PY functions. DESIGN refuses it: it takes total weights.'],
  ['A blank or 0', 'The default. Where a true zero matters, a word stands for it.'],
  ['`-`, `N/A`, an error value', 'Refused in a number or a choice.'],
  ['Titles, blank rows and columns, a Notes column', 'Passed over.'],
  ['A row of units by the header of a table', 'Converted.'],
  [
    '`22H`, `H/100`, `2D`, elevations, the names that reports use',
    'See [Typing a soils report](typing-a-report.md).',
  ],
  ['Inputs laid across, a value one column over', 'Refused.'],
];

const SPELT: Dimension[] = [
  'length',
  'force',
  'lineLoad',
  'pressure',
  'unitWeight',
  'moment',
  'inertia',
  'angle',
];

const sized = (value: number) => (value > 1e9 ? value.toExponential() : formatNumber(value));

const rangeOf = (bounds: Bounds) =>
  describeBounds(bounds).replace(/^at least (\S+) and at most/, '$1 to');

function unitsOf({ dimension }: NumberField): string {
  if (typeof dimension !== 'string') return 'by Type';
  return [...new Set([unitOf(dimension, 'US'), unitOf(dimension, 'SI')])].join(', ');
}

function allowedOf(field: Field): string {
  if (field.kind === 'text') return 'text';
  if (field.kind === 'choice') {
    const spelt = (choice: string) => field.spellings?.[choice]?.join(', ');
    return field.choices
      .map((each) => (spelt(each) ? `${each} (${spelt(each)})` : each))
      .join(', ');
  }
  const usual = field.usual ? [`usually ${rangeOf(field.usual)}`] : [];
  const words = Object.keys(field.words ?? {}).map(code);
  return [rangeOf(field.bounds), ...usual, ...words].join('; ');
}

function blankOf(field: Field): string {
  if (field.required) return 'required';
  if (field.kind === 'number' && field.refuseBlank) return 'refused; dry with no row';
  const value = field.kind === 'text' ? undefined : field.default;
  return typeof value === 'number' ? formatNumber(value) : (value ?? field.whenBlank ?? '');
}

function fieldTable(fields: readonly Field[]): string {
  return table(
    ['Label (or)', 'US, SI', 'Allowed', 'Blank', 'Meaning'],
    fields.map((field) => [
      code(field.label) + (field.aliases ? ` (${field.aliases.join(', ')})` : ''),
      field.kind === 'number' ? unitsOf(field) : '',
      allowedOf(field),
      blankOf(field),
      field.help,
    ]),
  );
}

function resultBlocks(outputs: readonly Output[]): string[] {
  const rows = outputs.filter(({ id }) => id === 'DESIGN');
  const isCheck = ({ label }: Output) => label.endsWith(' ratio');
  const labels = (list: Output[]) => list.map(({ label }) => label.replace(/ ratio$/, '')).sort();
  const results = rows.filter((row) => !isCheck(row));
  const byUnit = grouped(results, ({ unit }) => unit || 'none, or text');
  return [
    'DESIGN returns rows of label, value and unit, per pile. Look a result up by its label: which rows appear depends on the wall. These are the labels of the example walls under each choice of input; n is a number from 1.',
    table(
      ['US unit', 'Labels'],
      byUnit.sort().map(([unit, list]) => [unit, labels(list).join(', ')]),
    ),
    `Each check adds a row of demand over capacity, labelled with its name and "ratio": ${labels(rows.filter(isCheck)).join(', ')}.`,
  ];
}

export function inputsPage(outputs: readonly Output[]): string {
  const ownPyFields = RANGES['p-y layers'].filter((field) => !RANGES.layers.includes(field));
  const sharedPyFields = RANGES['p-y layers'].filter((field) => RANGES.layers.includes(field));
  return page(
    'Inputs and results',
    'The range `inputs` is rows of label and value. `layers`, `loads`, `supports`, `ground` and `stages` are tables under a header row, with columns in any order. Ranges and defaults below are in US units, and are converted under SI. A value outside its allowed range is refused; one outside its usual range is used, with a warning. Only DESIGN, and other functions with a Warnings row, can show a warning.',
    '## Typing',
    table(['Typed', 'Read as'], TYPING),
    table(
      ['In place of', 'Units understood, in any case'],
      SPELT.map((each) => [unitOf(each, 'US'), unitSpellings(each).map(code).join(' ')]),
    ),
    '## Inputs',
    ...grouped(RANGES.inputs, ({ group }) => group!).flatMap(([group, fields]) => [
      `### ${group}`,
      fieldTable(fields),
    ]),
    '## Layers',
    fieldTable(RANGES.layers),
    '## Loads',
    fieldTable(RANGES.loads),
    table(
      ['Type', 'Meaning', 'Usual Value'],
      LOAD_TYPES.map((type) => {
        const usual = FIELDS.loads.value.usualFor?.({ type } as Load);
        return [type, LOAD_HELP[type], usual ? rangeOf(usual) : ''];
      }),
    ),
    '## Supports table',
    fieldTable(RANGES.supports),
    '## Ground table',
    fieldTable(RANGES.ground),
    '## Stages table',
    fieldTable(RANGES.stages),
    '## Layers of the PY functions',
    `As in DESIGN's layers: ${sharedPyFields.map(({ label }) => label).join(', ')}. And:`,
    fieldTable(ownPyFields),
    '## Stock sections',
    fieldTable(RANGES.stock),
    '## Search and prices',
    fieldTable([...RANGES.search, ...RANGES.prices]),
    '## Stations and wall line options',
    fieldTable(RANGES.stations),
    fieldTable(RANGES['wall line']),
    '## Results',
    ...resultBlocks(outputs),
    '## Limits',
    'Input past a limit is refused before any design is made.',
    table(
      ['What', 'At most'],
      Object.entries(LIMITS).map(([key, most]) => [
        LIMIT_NAMES[key as keyof typeof LIMITS],
        sized(most),
      ]),
    ),
  );
}
