/** The search for the cheapest wall, from ranges to a table. */
import {
  cheapestWalls,
  type RankedWall,
  type Ranking,
  type Search,
} from '../../engine/explore/cheapest';
import { type Costs, LAGGING_PRICES } from '../../engine/explore/cost';
import type { Job } from '../../engine/explore/job';
import { type Choices, countLayouts } from '../../engine/explore/layouts';
import type { InputKey } from '../../engine/explore/set-aside';
import { InputError } from '../../engine/model/errors';
import { fromEngine, toEngine, unitOf, type UnitSystem } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import type { Spill } from '../cells';
import { FIELDS } from '../fields';
import type { Field } from '../fields/field';
import { readValue } from '../reading/value';
import { readWall, type WallRanges } from '../reading/wall';
import { tableSpill } from '../spills/results';
import { type Place, requireEffort } from './effort';
import { readList } from './lists';
import { readOptions, readWallWithout } from './read-options';
import {
  PRICE_FIELDS,
  pricesInEngineUnits,
  SEARCH_FIELDS,
  type SearchInputs,
} from './search-fields';
import { freeTypedInputs } from './typed-inputs';

export interface SearchResult extends Ranking {
  units: UnitSystem;
  objective: Search['objective'];
  isPriced: boolean;
  setAside: readonly InputKey[];
  notes: readonly string[];
}

/** About how many designs a layout takes: three to bound it, and a few of its sections. */
const DESIGNS_PER_LAYOUT = 8;
const ALL_FIELDS = { ...SEARCH_FIELDS, ...PRICE_FIELDS };

function readChoices(inputs: SearchInputs, units: UnitSystem): Choices {
  function list<Value>(key: keyof Choices, field: Field, none?: RegExp): Value[] | undefined {
    const { label } = SEARCH_FIELDS[key];
    const values = readList(inputs[key], label).map((item) =>
      none?.test(String(item))
        ? undefined
        : readValue({ ...field, required: true }, item, { name: `A value of ${label}`, units }),
    );
    return values.length > 0 ? ([...new Set(values)] as Value[]) : undefined;
  }
  return {
    spacings: list('spacings', FIELDS.inputs.spacing),
    holeDiameters: list('holeDiameters', FIELDS.inputs.holeDiameter, /^(driven|none)$/i),
    supportDepths: list('supportDepths', FIELDS.supports.depth),
    laggings: list('laggings', FIELDS.inputs.lagging),
  };
}

/** Something that costs nothing would win for that reason alone. */
function requirePrices({ prices, laggings = [], holeDiameters = [] }: Search): void {
  const refuse = (price: string, why: string) =>
    new InputError(`${price} is blank or 0; it must be above 0 ${why}.`);
  if (!prices.steel) throw refuse('Steel price', 'for the least Cost');
  for (const kind of laggings.length > 1 ? laggings : []) {
    if (kind === 'None' || prices[LAGGING_PRICES[kind]]) continue;
    throw refuse(PRICE_FIELDS[LAGGING_PRICES[kind]].label, `to compare ${kind} with other lagging`);
  }
  const holes = holeDiameters.filter((hole) => hole !== undefined);
  if (holes.length > 1 && !prices.drillingVolume && !prices.backfill) {
    throw refuse('Spoil price or Backfill price', 'to compare holes of different sizes');
  }
}

function edgeNotes(best: Wall, { spacings = [] }: Choices): string[] {
  if (spacings.length < 2) return [];
  const isWidest = best.spacing === Math.max(...spacings);
  if (!isWidest && best.spacing !== Math.min(...spacings)) return [];
  const edge = isWidest ? 'widest' : 'closest';
  return [`The best wall is at the ${edge} spacing tried; one beyond it may be better.`];
}

/** Faults of the input, and a search that is too large, are thrown by the first step. */
export function* searchJob(range: unknown, ranges: WallRanges, place: Place): Job<SearchResult> {
  const { wall, warnings } = readWallWithout(ranges, [{ table: 'inputs', label: 'Spacing' }]);
  const { units } = wall;
  const inputs = readOptions<SearchInputs & Search['prices']>(ALL_FIELDS, range, 'search', units);
  const choices = readChoices(inputs, units);
  if (!choices.spacings) readWall(ranges);
  if (!Number.isInteger(inputs.count)) {
    throw new InputError(`Walls listed is ${inputs.count}; it must be a whole number.`);
  }
  const prices = pricesInEngineUnits(inputs, units);
  const objective = inputs.objective ?? (prices.steel ? 'Cost' : 'Steel');
  const search: Search = { ...choices, objective, prices, count: inputs.count };
  if (objective === 'Cost') requirePrices(search);

  const { free, setAside, notes } = freeTypedInputs(wall, choices, inputs.keepTyped === 'Yes');
  const count = countLayouts(free, choices);
  requireEffort({ noun: 'layouts', count, designsEach: DESIGNS_PER_LAYOUT }, free, place);
  const ranking = yield* cheapestWalls(free, search);

  const best = ranking.walls[0]!;
  if (prices.supportLength && best.supportLengths.includes(undefined)) {
    notes.push(
      "Support length price is not counted: give a tieback's bond, or a strut's Length, so that its length is known.",
    );
  }
  const areHolesIdle = wall.method !== 'p-y' && wall.backfill === 'Granular';
  if (areHolesIdle && (choices.holeDiameters?.length ?? 0) > 1) {
    notes.push(
      'Backfill is Granular, so a wider hole adds no resistance; it only fits more sections.',
    );
  }
  notes.push(...edgeNotes(best.wall, choices), ...warnings);
  return { ...ranking, units, objective, isPriced: prices.steel > 0, setAside, notes };
}

export const supportDepthsText = ({ supports, units }: Wall): string =>
  supports.map(({ depth }) => Number(fromEngine(depth, 'length', units).toFixed(2))).join(', ');

/** A cost for each foot of wall, for each of the user's lengths. */
export const costPerLength = (cost: number, units: UnitSystem): number =>
  cost * toEngine(1, 'length', units);

/** Rows of "Note 1" and its text, as wide as the table that they follow. */
export function withNotes(table: Spill, notes: readonly string[]): Spill {
  const padding = table[0]!.slice(2).map(() => '');
  return [...table, ...notes.map((note, i) => [`Note ${i + 1}`, note, ...padding])];
}

export function searchSpill({ walls, units, isPriced, notes }: SearchResult): Spill {
  const length = unitOf('length', units);
  const cost = (label: string, part: keyof Costs) =>
    [
      `${label} (per ${length})`,
      'none',
      (row: RankedWall) => (isPriced ? costPerLength(row.costs[part], units) : ''),
    ] as const;
  const table = tableSpill(
    walls,
    [
      ['Rank', 'none', (row) => walls.indexOf(row) + 1],
      ['Section', 'none', (row) => row.section],
      ['Spacing', 'length', (row) => row.wall.spacing],
      ['Hole diameter', 'size', (row) => row.holeDiameter ?? 'Driven'],
      [`Support depths (${length})`, 'none', (row) => supportDepthsText(row.wall)],
      ['Lagging', 'none', (row) => row.lagging],
      ['Pile length', 'length', (row) => row.length],
      ['Steel', 'massPerLength', (row) => row.steel],
      cost('Cost', 'total'),
      ['Governing check', 'none', (row) => row.governingCheck],
      ['Ratio', 'none', (row) => row.ratio],
      cost('Steel cost', 'steel'),
      cost('Installing cost', 'installing'),
      cost('Lagging cost', 'lagging'),
      cost('Support cost', 'supports'),
      ['Warnings', 'none', (row) => row.warnings.join(' ')],
    ],
    units,
  );
  return withNotes(table, notes);
}
