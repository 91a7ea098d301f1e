/** A wall line, from ranges to its schedule and quantities. */
import { isMultiple } from '../../engine/model/multiples';
import { type Job, sharedSteps } from '../../engine/explore/job';
import {
  designLine,
  type LineOptions,
  type LinePile,
  type WallLine,
} from '../../engine/explore/line';
import { countPiles, heightOf, LEAST_HEIGHT } from '../../engine/explore/line/profile';
import { quantitiesOf } from '../../engine/explore/line/quantities';
import type { Outcome } from '../../engine/explore/outcome';
import { InputError } from '../../engine/model/errors';
import { formatQuantity, fromEngine, toEngine, unitOf } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import type { Spill } from '../cells';
import { LIMITS } from '../limits';
import { byElevation } from '../reading/boring-log';
import { findLabelled } from '../reading/range';
import { isUnset } from '../reading/value';
import type { WallRanges } from '../reading/wall';
import { resultRows, tableSpill } from '../spills/results';
import { type Place, requireEffort } from './effort';
import { LINE_FIELDS } from './line-fields';
import { readOptions, readWallWithout } from './read-options';
import { supportDepthsText } from './search';
import { NO_ELEVATIONS, readStations } from './stations';

export interface LineRanges extends WallRanges {
  stations: unknown;
  options?: unknown;
}

export interface LineResult extends WallLine {
  notes: readonly string[];
}

/** One to size a pile, and one to check it as built. */
const DESIGNS_PER_PILE = 2;

/** How the typed wall was carried along the line, in a sentence for each part that it has. */
function followingNotes(wall: Wall, options: LineOptions): string[] {
  const show = (feet: number) => formatQuantity(feet, 'length', wall.units);
  const kept = {
    Top: 'the typed depth below the top of each pile',
    Excavation: `the distance from the excavation that it has at Height ${show(wall.height)}`,
    Elevation: `the elevation that it has under a top at ${show(options.referenceElevation)}`,
    Height: `the fraction of the height that it has at Height ${show(wall.height)}`,
  };
  const front = options.waterFollows === 'Top' ? 'Excavation' : options.waterFollows;
  const isLevel = (depth = Infinity) => Number.isFinite(depth) && depth >= 0;
  const notes = [
    wall.layers.length > 1 && `Each layer keeps ${kept[options.layersFollow]}.`,
    isLevel(wall.waterBehind) &&
      !isMultiple(wall, 'waterBehind') &&
      `Water behind keeps ${kept[options.waterFollows]}.`,
    isLevel(wall.waterInFront) && `Water in front keeps ${kept[front]}.`,
    wall.supports.some((support) => !isMultiple(support, 'depth')) &&
      `Each support keeps ${kept[options.supportsFollow]}. It is left out above the top, within ${show(options.supportClearance)} of the excavation, or where it is too low to hold the pile.`,
    wall.loads.some(
      (load) => load.type === 'Profile' && load.value > 0 && !isMultiple(load, 'value'),
    ) && 'Profile loads keep their typed pressures, whatever the height.',
    wall.apparentPressure !== undefined &&
      !isMultiple(wall, 'apparentPressure') &&
      'The typed Apparent pressure is used at every height; leave it blank, or type it as 22H, to have it follow.',
    wall.embedment !== undefined &&
      `Embedment ${show(wall.embedment)} is set aside: each pile has the length of its type.`,
  ];
  return notes.filter((note) => note !== false);
}

/** What is typed by elevation keeps its elevation, unless the options say otherwise. */
function datumsOf(wall: Wall, options: unknown): Partial<LineOptions> {
  const found = findLabelled(LINE_FIELDS, options, { range: 'options' }, { units: wall.units });
  const isLevelled = {
    layersFollow: wall.layers.some(byElevation),
    waterFollows: wall.waterElevation !== undefined,
    supportsFollow: wall.supports.some(({ elevation }) => elevation !== undefined),
  };
  const keys = Object.entries(isLevelled).filter(
    ([key, is]) => is && wall.topElevation !== undefined && isUnset(found.get(key)?.cell),
  );
  return Object.fromEntries(keys.map(([key]) => [key, 'Elevation']));
}

/** Faults of the input, and a line that is too long, are thrown by the first step. */
export function* lineJob(ranges: LineRanges, place: Place): Job<LineResult> {
  const read = readWallWithout(ranges, [{ table: 'inputs', label: 'Height' }]);
  const { units, spacing } = read.wall;
  const { stations, notes } = readStations(ranges.stations, units);
  const hasElevations = !notes.includes(NO_ELEVATIONS);
  const inputs = readOptions(LINE_FIELDS, ranges.options, 'options', units);
  if (!Number.isInteger(inputs.pileTypes)) {
    throw new InputError(`Pile types is ${inputs.pileTypes}; it must be a whole number.`);
  }
  const most = (of: (station: (typeof stations)[number]) => number) =>
    stations.reduce((greatest, station) => Math.max(greatest, of(station)), -Infinity);
  if (most(heightOf) < LEAST_HEIGHT) throw new InputError('No row of stations has a height.');
  const wall = { ...read.wall, height: read.wall.height ?? most(heightOf) };
  const options = {
    ...inputs,
    lengthStep: inputs.lengthStep ?? toEngine(units === 'US' ? 1 : 0.25, 'length', units),
    ...(hasElevations && datumsOf(wall, ranges.options)),
    referenceElevation:
      inputs.referenceElevation ??
      (hasElevations ? wall.topElevation : undefined) ??
      most((station) => station.top),
  };
  const count = countPiles(stations, spacing);
  if (count > LIMITS.piles) {
    throw new InputError(
      `That is ${count} piles; the limit is ${LIMITS.piles}. Check the stations and the Spacing, or split the line.`,
    );
  }
  requireEffort({ noun: 'piles', count, designsEach: DESIGNS_PER_PILE }, wall, place);

  const line = yield* designLine(wall, stations, options);
  if (line.types.length > options.pileTypes) {
    notes.unshift(
      `There are ${line.types.length} types, not ${options.pileTypes}: some piles pass with none of the others.`,
    );
  }
  return {
    ...line,
    notes: [...notes, ...followingNotes(wall, options), ...read.warnings],
  };
}

let lastLine: { key: string; step(): IteratorResult<number, LineResult> } | undefined;

/** A sheet asks for a line's schedule and its quantities together, so they share the last line's work. */
export function* cellLineJob(ranges: LineRanges): Job<LineResult> {
  const key = JSON.stringify(ranges);
  if (lastLine?.key !== key) lastLine = { key, step: sharedSteps(lineJob(ranges, 'cell')) };
  const { step } = lastLine;
  for (;;) {
    const { done, value } = step();
    if (done) return value;
    yield value;
  }
}

export const markOf = (index: number): string => `P${index + 1}`;

/** The design load along each support, rounded up to a whole lb or kN. */
const supportLoadsText = ({ supportLoads, wall }: Outcome) =>
  supportLoads.map((load) => Math.ceil(fromEngine(load, 'force', wall.units))).join(', ');

export function scheduleSpill({ piles, wall: { units } }: WallLine): Spill {
  type Row = LinePile & { mark: string };
  const built = (of: (outcome: Outcome, pile: Row) => number | string) => (pile: Row) =>
    pile.built ? of(pile.built.outcome, pile) : '';
  return tableSpill<Row>(
    piles.map((pile, i) => ({ ...pile, mark: markOf(i) })),
    [
      ['Mark', 'none', (pile) => pile.mark],
      ['Station', 'length', (pile) => pile.station],
      ['Height', 'length', heightOf],
      ['Type', 'none', (pile) => pile.built?.type.name ?? ''],
      ['Section', 'none', built((outcome) => outcome.section)],
      ['Length', 'length', (pile) => pile.built?.type.length ?? ''],
      ['Tip elevation', 'length', built((outcome, pile) => pile.top - outcome.length)],
      [
        `Support depths (${unitOf('length', units)})`,
        'none',
        built((outcome) => supportDepthsText(outcome.wall)),
      ],
      ['Lagging', 'none', built((outcome) => outcome.lagging)],
      ['Status', 'none', (pile) => pile.status],
      ['Top elevation', 'length', (pile) => pile.top],
      ['Excavation elevation', 'length', (pile) => pile.excavation],
      ['Hole diameter', 'size', built((outcome) => outcome.holeDiameter ?? 'Driven')],
      ['Method', 'none', built((outcome) => outcome.wall.method)],
      ['Governing check', 'none', built((outcome) => outcome.governingCheck)],
      ['Ratio', 'none', built((outcome) => outcome.ratio)],
      [`Support loads (${unitOf('force', units)})`, 'none', built(supportLoadsText)],
      ['Warnings', 'none', (pile) => pile.warnings.join(' ')],
    ],
    units,
  );
}

/** Each kind of warning once, with the piles that have it. Its numbers are those of the first. */
export function lineWarnings({ piles }: WallLine): string[] {
  const kinds = new Map<string, { text: string; first: number; count: number }>();
  piles.forEach(({ warnings }, first) => {
    for (const text of warnings) {
      const key = text.replace(/\d[\d.,X]*/g, '');
      const kind = kinds.get(key) ?? { text, first, count: 0 };
      kinds.set(key, kind);
      kind.count++;
    }
  });
  return [...kinds.values()].map(
    ({ text, first, count }) =>
      `${markOf(first)}${count > 1 ? ` and ${count - 1} more` : ''}: ${text}`,
  );
}

/** Rows of label, value and unit. */
export function quantitiesSpill(line: LineResult): Spill {
  return [
    ...resultRows(quantitiesOf(line), line.wall.units),
    ...lineWarnings(line).map((warning, i) => [`Warning ${i + 1}`, warning, '']),
    ...line.notes.map((note, i) => [`Note ${i + 1}`, note, '']),
  ];
}
