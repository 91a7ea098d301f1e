/** Bands that run on over as many rows and pages as their items need. */
import { type BandItem, caption, type SheetBuilder } from './builder';
import { STYLES } from './styles';
import { addSection, keepTogether } from './title-block';

export interface FlowingItem extends BandItem {
  /** Small print under the value. Text, or a formula when it begins with "=". */
  remark?: string;
}

/** Characters of a name that fit on the two lines of one column. */
const NAME_CHARACTERS = 13;
const BAND_HEIGHT = 75;
const REMARK_HEIGHT = 14;
const GAP = 3;

/** One column, or two for a name that would take a third line. */
export function spanOfName(name: string): number {
  const lines = name.match(new RegExp(`\\S(?:.{0,${NAME_CHARACTERS}}(?= |$)|\\S*)`, 'g')) ?? [];
  return lines.length > 2 ? 2 : 1;
}

function intoRows(items: readonly FlowingItem[], columns: number): FlowingItem[][] {
  const rows: FlowingItem[][] = [];
  let free = 0;
  for (const item of items) {
    const columnSpan = item.columnSpan ?? spanOfName(item.name);
    if (columnSpan > free) {
      rows.push([]);
      free = columns;
    }
    rows.at(-1)!.push({ ...item, columnSpan });
    free -= columnSpan;
  }
  return rows;
}

/** As few rows as the page allows, of about equal length. */
function evenRows(items: readonly FlowingItem[], columns: number): FlowingItem[][] {
  const { length } = intoRows(items, columns);
  let width = columns;
  while (length > 1 && width > 2 && intoRows(items, width - 1).length === length) width--;
  return intoRows(items, width).map((row) => widened(row, columns));
}

/** Shares out a row's unused columns, at most one to an item and the longest names first. */
function widened(row: readonly FlowingItem[], columns: number): FlowingItem[] {
  const free = row.reduce((left, item) => left - item.columnSpan!, columns);
  const crowding = (item: FlowingItem) => item.name.length / item.columnSpan!;
  const wider = [...row].sort((a, b) => crowding(b) - crowding(a)).slice(0, free);
  return row.map((item) =>
    wider.includes(item) ? { ...item, columnSpan: item.columnSpan! + 1 } : item,
  );
}

function addRemarks(sheet: SheetBuilder, items: readonly FlowingItem[]): void {
  let column = 0;
  for (const { remark, columnSpan = 1 } of items) {
    if (remark)
      sheet.put(sheet.row, column, { ...caption(remark), style: STYLES.remark, columnSpan });
    column += columnSpan;
  }
  sheet.rowHeights[sheet.row++] = REMARK_HEIGHT;
}

/** A titled run of bands. Nothing is drawn when there are no items. */
export function addBands(sheet: SheetBuilder, title: string, items: readonly FlowingItem[]): void {
  evenRows(items, sheet.columns).forEach((row, index) => {
    const hasRemarks = row.some(({ remark }) => remark);
    const height = BAND_HEIGHT + (hasRemarks ? REMARK_HEIGHT : 0);
    if (index === 0) addSection(sheet, title, height);
    else if (!keepTogether(sheet, GAP + height)) sheet.gap(GAP);
    sheet.band(row);
    if (hasRemarks) addRemarks(sheet, row);
  });
}
