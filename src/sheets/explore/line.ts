/** The live sheet of a wall line: elevation, quantities and pile schedule. */
import { finish, type Job } from '../../engine/explore/job';
import { countPiles } from '../../engine/explore/line/profile';
import type { Dimension } from '../../engine/model/units';
import type { Design, Entries, FirmStandard } from '../../tables/design';
import { cellLineJob, quantitiesSpill } from '../../tables/explore/line';
import { LINE_FIELDS } from '../../tables/explore/line-fields';
import { readStations } from '../../tables/explore/stations';
import { LIMITS } from '../../tables/limits';
import { addBands } from '../parts/bands';
import { byUnits, unitCaption } from '../parts/formulas';
import type { CellRange, SheetLayout } from '../model/layout';
import { addListing, entryOf, type ListedColumn, textOf } from '../parts/listing';
import { addStatus } from '../parts/status';
import { FORMATS, INK } from '../parts/styles';
import { addChartFrame } from './chart-frame';
import {
  CENTRED,
  ExploreSheet,
  headerWith,
  NUMBER,
  OUTGROWN,
  reasonOf,
  spillNow,
  textsOf,
  valueBeside,
} from './frame';
import { addStations } from './stations';

export interface LineEntries {
  /** WALL_SCHEDULE's stations range. It must be readable. */
  stations: unknown;
  /** Its options, by label. */
  options: Entries;
}

/** The columns of WALL_SCHEDULE, from 1. */
const [MARK, STATION, HEIGHT, TYPE, SECTION, LENGTH, TIP, SUPPORTS, LAGGING, STATUS] = [
  1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
] as const;
const [TOP, EXCAVATION, HOLE, LOADS, COLUMNS] = [11, 12, 13, 17, 18] as const;
const CHART_HEIGHT = 315;
const QUANTITY_ROWS = 200;
/** Printed rows, and rows of the spill, beyond the piles that there are now. */
const [PRINT_GROWTH, SPILL_GROWTH] = [8, 300];
/** The most rows that are printed. The spill holds any more, and the sheet says so. */
const MAX_SHEET_PILES = 1200;

const TOTALS: readonly (readonly [string, Dimension])[] = [
  ['Wall length', 'length'],
  ['Piles', 'none'],
  ['Steel weight', 'mass'],
  ['Pile length', 'length'],
  ['Drilled length', 'length'],
  ['Hole volume', 'volume'],
  ['Backfill volume', 'volume'],
  ['Lagging area', 'area'],
  ['Supports', 'none'],
  ['Support length', 'length'],
];

const quantity = (label: string) => valueBeside('totals', `"${label}"`);
const at = (column: number) => entryOf('schedule', column);
const textAt = (column: number) => textOf('schedule', column);
const orDash = (column: number) => (n: number) =>
  `IF(${textAt(column)(n)}="","–",${at(column)(n)})`;

/**
 * An expression for a station such as 1+16.00. TEXT would read the point in its format as the
 * user's locale does, so the digits are cut from a number that starts with a spare 1.
 */
function stationText(station: string): string {
  const [size, step] = [`ROUND(ABS(${station}),2)`, 'IF({si}=1,1000,100)'];
  const whole = `INT(${size}/${step})`;
  const rest = `RIGHT(FIXED(${size}-${whole}*${step}+${step},2,TRUE),5+{si})`;
  return `IF(${station}<0,"-","")&${whole}&"+"&${rest}`;
}

function addQuantities(page: ExploreSheet, types: number): string[] {
  const { sheet } = page;
  addBands(
    sheet,
    'Quantities, of the piles that pass',
    TOTALS.map(([name, dimension], i) => ({
      id: `total${i}`,
      symbol: '',
      name,
      unit: unitCaption(dimension),
      formula: `=${quantity(name)}`,
      format: dimension === 'length' ? FORMATS.large : FORMATS.whole,
    })),
  );
  const letter = (n: number) => String.fromCharCode(64 + n);
  const ofType = (header: string, what: string, format: string = FORMATS.whole): ListedColumn => ({
    header,
    span: 2,
    show: (n) => quantity(`Type ${letter(n)} ${what}`),
    style: { ...NUMBER, format },
  });
  const hole = (n: number) =>
    `IFERROR(INDEX({schedule.${HOLE}},MATCH("${letter(n)}",{schedule.${TYPE}},0)),"–")`;
  return [
    addListing(sheet, {
      title: 'Pile types',
      count: page.count('types', `N(${quantity('Pile types')})`),
      room: types + 2,
      filled: types,
      rowHeight: 16,
      columns: [
        { header: 'Type', span: 1, show: (n) => `"${letter(n)}"`, style: CENTRED },
        { ...ofType('Section', 'section'), span: sheet.columns - 8 },
        ofType(headerWith('Length', 'ft', 'm'), 'length', FORMATS.two),
        { ...ofType(headerWith('Hole', 'in', 'mm'), ''), show: hole },
        { ...ofType('Piles', 'piles'), span: 1 },
        ofType(headerWith('Steel', 'lb', 'kg'), 'weight'),
      ],
    }),
    addListing(sheet, {
      title: 'Lagging. A bay takes the thicker lagging of its two piles',
      count: page.count('laggings', 'COUNTIF({totals.1},"Lagging * area")'),
      room: 5,
      rowHeight: 16,
      columns: [
        { header: 'Lagging', span: sheet.columns - 2, show: (n) => quantity(`Lagging ${n}`) },
        {
          ...ofType(headerWith('Area', 'ft²', 'm²'), ''),
          show: (n) => quantity(`Lagging ${n} area`),
        },
      ],
    }),
  ];
}

function addSchedule(page: ExploreSheet, room: number): string {
  const column = (header: string, index: number): ListedColumn => ({
    header,
    span: 1,
    show: orDash(index),
    style: { ...NUMBER, format: FORMATS.two },
  });
  const length = (name: string, index: number) => column(headerWith(name, 'ft', 'm'), index);
  const loads = (n: number) =>
    `IF(${textAt(LOADS)(n)}="","","; supports carry "&${textAt(LOADS)(n)}&${byUnits(' lb', ' kN')})`;
  const lagging = (n: number) =>
    `IF(LEFT(${textAt(STATUS)(n)},2)="OK",${textAt(LAGGING)(n)}&${loads(n)},${textAt(STATUS)(n)})`;
  return addListing(page.sheet, {
    title: 'Pile schedule. Each pile is checked with the section and length of its type',
    count: '{piles}',
    room,
    filled: room - PRINT_GROWTH,
    headerHeight: 27,
    rowHeight: 29,
    columns: [
      {
        ...column('Mark (type)', MARK),
        show: (n) => `${textAt(MARK)(n)}&IF(${textAt(TYPE)(n)}="",""," ("&${textAt(TYPE)(n)}&")")`,
      },
      {
        ...column('Station', STATION),
        show: (n) => stationText(at(STATION)(n)),
      },
      length('Height', HEIGHT),
      column('Section', SECTION),
      length('Length', LENGTH),
      length('Tip elevation', TIP),
      length('Support depths', SUPPORTS),
      {
        header: 'Lagging and support loads, or why it fails',
        span: page.sheet.columns - 7,
        show: lagging,
        verdict: true,
      },
    ],
  });
}

/**
 * Rows past the last pile repeat it. Each pile is drawn down to its tip and back up. Levels are
 * measured from the highest top, since a chart's axis would otherwise reach down to elevation 0.
 */
function addElevation(page: ExploreSheet, frame: CellRange, room: number): void {
  const of = (column: number) => (n: number) =>
    `IF({piles}=0,0,N(INDEX({schedule},1+MIN(${n},{piles}),${column})))`;
  const x = page.addSeries('x', room, of(STATION));
  const depthOf = (column: number) => (n: number) => `${of(column)(n)}-{datum}`;
  const top = page.addSeries('top', room, depthOf(TOP));
  const excavation = page.addSeries('excavation', room, depthOf(EXCAVATION));
  const pile = (n: number) => Math.ceil(n / 3);
  const combX = page.addSeries('combX', 3 * room, (n) => `{x.${pile(n)}}`);
  const combY = page.addSeries('combY', 3 * room, (n) =>
    n % 3 === 2 ? `{top.${pile(n)}}-${of(LENGTH)(pile(n))}` : `{top.${pile(n)}}`,
  );
  page.sheet.charts.push({
    title: 'Elevation',
    frame,
    xTitle: 'Station',
    yTitle: 'From the highest top',
    yDown: false,
    legend: true,
    series: [
      { name: 'Piles', x: combX, y: combY, color: '#5B7FB5', width: 1 },
      { name: 'Top of wall', x, y: top, color: INK, width: 2 },
      { name: 'Excavation', x, y: excavation, color: '#8A5A00', dash: 'dash' },
    ],
  });
}

export function* lineSheetJob(
  design: Design,
  line: LineEntries,
  standard?: FirmStandard,
): Job<SheetLayout> {
  const page = new ExploreSheet(design, 'Wall line and pile schedule', 'line', standard);
  const { sheet, wall } = page;
  const { stations } = readStations(line.stations, wall.units);
  const ranges = { ...page.ranges, stations: line.stations, options: Object.entries(line.options) };
  const totals = yield* spillNow(cellLineJob(ranges), quantitiesSpill);
  const piles = Math.min(countPiles(stations, wall.spacing) || 0, LIMITS.cellEffort);
  const room = Math.min(piles, MAX_SHEET_PILES) + PRINT_GROWTH;

  const [failed, totalsFailed] = [page.failure('schedule'), page.failure('totals')];
  page.count('piles', `IF(${failed}=1,0,COUNT({schedule.${STATION}}))`);
  const verdict = `IF(${quantity('Status')}<>"OK",${quantity('Status')},IF({outgrown}=1,${OUTGROWN},"OK: every pile passes every check."))`;
  addStatus(
    sheet,
    `IF(${failed}=1,${reasonOf('schedule')},IF(${totalsFailed}=1,${reasonOf('totals')},${verdict}))`,
    `IF(${failed}=1,"",IF({totals.Warning}=0,"No warnings.","READ the warnings below."))`,
  );
  page.count('datum', `IF({piles}=0,0,MAX({schedule.${TOP}}))`);
  const caption = `IF({piles}=0,"No schedule","In "&${byUnits('ft', 'm')}&". The highest top is at elevation "&FIXED({datum},2)&". A pile that fails is not drawn.")`;
  const frame = addChartFrame(sheet, 'The wall along its line', caption, CHART_HEIGHT);
  const types = Number(totals.find(([label]) => label === 'Pile types')?.[1] ?? 3);
  const outgrown = [
    ...addQuantities(page, types),
    addSchedule(page, room),
    page.addTexts('Warnings', 'totals', 'Warning', textsOf(totals, 'Warning')),
    page.addTexts(
      'How the wall was carried along the line',
      'totals',
      'Note',
      textsOf(totals, 'Note'),
    ),
  ];
  page.addOptions('Options of the line', LINE_FIELDS, line.options);
  page.addWall();
  addStations(sheet, stations, wall.units);

  page.count('outgrown', `IF(OR(${outgrown.join(',')}),1,0)`);
  page.startWorkings();
  const args = `{stations},${page.wallArguments('{options}')}`;
  page.addCall('schedule', `SHORING.WALL_SCHEDULE(${args})`, piles + SPILL_GROWTH, COLUMNS);
  page.addCall('totals', `SHORING.WALL_QUANTITIES(${args})`, QUANTITY_ROWS, 3);
  addElevation(page, frame, room);
  return sheet.finish('Wall line', 'SHORING: wall line and pile schedule');
}

export const lineSheet = (...args: Parameters<typeof lineSheetJob>): SheetLayout =>
  finish(lineSheetJob(...args));
