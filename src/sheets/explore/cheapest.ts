/** The live sheet of a search for the cheapest wall. */
import { finish, type Job } from '../../engine/explore/job';
import type { Prices } from '../../engine/explore/cost';
import type { Design, Entries, FirmStandard } from '../../tables/design';
import { searchJob, searchSpill } from '../../tables/explore/search';
import { PRICE_FIELDS, priceUnit, SEARCH_FIELDS } from '../../tables/explore/search-fields';
import type { FlowingItem } from '../parts/bands';
import { byUnits, unitCaption } from '../parts/formulas';
import type { SheetLayout } from '../model/layout';
import { addListing, entryOf, type ListedColumn, textOf } from '../parts/listing';
import { addStatus } from '../parts/status';
import { FORMATS } from '../parts/styles';
import {
  CENTRED,
  ExploreSheet,
  headerWith,
  NUMBER,
  OUTGROWN,
  reasonOf,
  spillNow,
  tallest,
  textsOf,
} from './frame';

/** The columns of CHEAPEST, from 1. */
const [RANK, SECTION, SPACING, HOLE, SUPPORTS, LAGGING, LENGTH, STEEL, COST] = [
  1, 2, 3, 4, 5, 6, 7, 8, 9,
] as const;
const [CHECK, RATIO, FIRST_PART, WARNINGS] = [10, 11, 12, 16] as const;
const SPILL_ROWS = 60;

const LIST = { style: { size: 9, wrap: true } };
const LISTS: Partial<Record<string, Partial<FlowingItem>>> = {
  spacings: { ...LIST, unit: unitCaption('length') },
  holeDiameters: { ...LIST, unit: unitCaption('size') },
  supportDepths: { ...LIST, unit: unitCaption('length'), columnSpan: 1 },
  laggings: LIST,
};

const text = (header: string, column: number, span = 1): ListedColumn => ({
  header,
  span,
  show: textOf('found', column),
  style: CENTRED,
});

const number = (header: string, column: number, format: string = FORMATS.any): ListedColumn => ({
  header,
  span: 1,
  show: (n) => `IF(${textOf('found', column)(n)}="","–",${entryOf('found', column)(n)})`,
  style: { ...NUMBER, format },
});

const perLength = (name: string, column: number) =>
  number(headerWith(name, 'per ft', 'per m'), column, FORMATS.two);

/** `search` holds CHEAPEST's search range, by label. */
export function* cheapestSheetJob(
  design: Design,
  search: Entries,
  standard?: FirmStandard,
): Job<SheetLayout> {
  const page = new ExploreSheet(design, 'The cheapest wall', 'search', standard);
  const { sheet } = page;
  const now = yield* spillNow(searchJob(Object.entries(search), page.ranges, 'cell'), searchSpill);
  const walls = now.filter(([rank]) => typeof rank === 'number');
  const failed = page.failure('found');
  const count = page.count('walls', `IF(${failed}=1,0,COUNT({found.1}))`);
  const best = (column: number) => entryOf('found', column)(1);
  const winner = `"OK: the best wall is "&${best(SECTION)}&" at "&ROUND(${best(SPACING)},3)&${byUnits(' ft', ' m')}&". Every wall listed passes every check."`;
  addStatus(
    sheet,
    `IF(${failed}=1,${reasonOf('found')},IF({outgrown}=1,${OUTGROWN},${winner}))`,
    `IF(${failed}=1,"",IF({found.Note}+LEN(${best(WARNINGS)})=0,"No notes or warnings.","READ the notes and warnings below."))`,
  );

  const listing = { count, room: Math.max(5, walls.length) + 1, headerHeight: 27 };
  const rank = text('Rank', RANK);
  const outgrown = [
    addListing(sheet, {
      ...listing,
      title: 'The best walls',
      rowHeight: 16,
      columns: [
        rank,
        text('Section', SECTION),
        number(headerWith('Spacing', 'ft', 'm'), SPACING),
        number(headerWith('Hole', 'in', 'mm'), HOLE, FORMATS.whole),
        text(headerWith('Support depths', 'ft', 'm'), SUPPORTS),
        text('Lagging', LAGGING, sheet.columns - 8),
        number(headerWith('Pile length', 'ft', 'm'), LENGTH),
        number(headerWith('Steel', 'lb/ft', 'kg/m'), STEEL, FORMATS.one),
        perLength('Cost', COST),
      ],
    }),
  ];
  addListing(sheet, {
    ...listing,
    title: 'What governs each, and what its cost is made of',
    rowHeight: 16,
    columns: [
      rank,
      text('Section', SECTION),
      text('Governing check', CHECK, sheet.columns - 7),
      number('Ratio', RATIO, FORMATS.three),
      ...['Steel', 'Installing', 'Lagging', 'Supports'].map((name, i) =>
        perLength(name, FIRST_PART + i),
      ),
    ],
  });
  page.addOptions(
    'What to search. Lists read 6, 7, 8 or 6 to 10 by 0.5',
    SEARCH_FIELDS,
    search,
    (key) => LISTS[key] ?? {},
  );
  page.addOptions('Unit prices, in any one currency', PRICE_FIELDS, search, (key) => ({
    unit: `=${byUnits(priceUnit(key as keyof Prices, 'US'), priceUnit(key as keyof Prices, 'SI'))}`,
    remark: undefined,
  }));
  outgrown.push(page.addTexts('Notes on the search', 'found', 'Note', textsOf(now, 'Note')));
  const warnings = textOf('found', WARNINGS);
  addListing(sheet, {
    ...listing,
    title: 'Warnings on each wall',
    rowHeight: tallest(['\n', ...walls.map((row) => row[WARNINGS - 1])], sheet.columns),
    columns: [
      {
        header: '',
        span: sheet.columns,
        show: (n) => `"Wall ${n}: "&IF(${warnings(n)}="","none.",${warnings(n)})`,
        style: { border: '', verticalAlign: 'top' },
      },
    ],
  });
  page.addWall();

  page.count('outgrown', `IF(OR(${outgrown.join(',')}),1,0)`);
  page.startWorkings();
  page.addCall(
    'found',
    `SHORING.CHEAPEST({options},${page.wallArguments()})`,
    SPILL_ROWS,
    WARNINGS,
  );
  return sheet.finish('Cheapest wall', 'SHORING: the cheapest wall');
}

export const cheapestSheet = (...args: Parameters<typeof cheapestSheetJob>): SheetLayout =>
  finish(cheapestSheetJob(...args));
