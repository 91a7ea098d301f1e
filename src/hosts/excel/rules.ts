import { absolute, rangeAddress } from '../../sheets/model/address';
import { extentOf } from '../../sheets/model/extent';
import type { Highlight, SheetLayout, Validation } from '../../sheets/model/layout';
import { byValue, toBlocks } from './blocks';
import { queueContents } from './contents';
import type { AreaFinder, RangeFinder } from './ranges';
import { shorten } from '../xlsx/xml';

/** Excel's limits, in characters. */
const MAX_INLINE_LIST = 255;
const MAX_ALERT = 225;

function numberRule(min?: number, max?: number): Excel.BasicDataValidation | undefined {
  if (min === undefined) {
    return max === undefined ? undefined : { operator: 'LessThanOrEqualTo', formula1: max };
  }
  return max === undefined
    ? { operator: 'GreaterThanOrEqualTo', formula1: min }
    : { operator: 'Between', formula1: min, formula2: max };
}

function fitsInline(list: readonly string[]): boolean {
  return list.join(',').length <= MAX_INLINE_LIST && !list.some((item) => /^=|[,;]/.test(item));
}

/** Puts a list that a rule cannot hold into a hidden column, and returns the reference to it. */
function queueListColumn(rangeAt: RangeFinder, list: readonly string[], column: number): string {
  const range = { row: 0, column, rows: list.length, columns: 1 };
  // Choosing "2" enters the number 2, which only a number in the list matches.
  const asEntered = (item: string) => (/^\d+(\.\d+)?$/.test(item) ? Number(item) : item);
  queueContents(
    rangeAt,
    list.map((item, row) => ({ row, column, value: asEntered(item) })),
  );
  rangeAt(range).columnHidden = true;
  return `=${absolute(rangeAddress(range))}`;
}

export function queueValidation(
  rangeAt: RangeFinder,
  areasAt: AreaFinder,
  layout: SheetLayout,
): void {
  let freeColumn = extentOf(layout).columns + 1;
  const listColumns = new Map<string, string>();
  const sourceOf = (list: readonly string[]): string => {
    if (fitsInline(list)) return list.join(',');
    const key = JSON.stringify(list);
    if (!listColumns.has(key)) listColumns.set(key, queueListColumn(rangeAt, list, freeColumn++));
    return listColumns.get(key)!;
  };

  const validated = layout.cells.flatMap(({ row, column, validation }) =>
    validation ? [{ row, column, value: JSON.stringify(validation) }] : [],
  );
  for (const [text, blocks] of byValue(toBlocks(validated))) {
    const validation = JSON.parse(text) as Validation;
    const isList = 'list' in validation;
    const decimal = isList ? undefined : numberRule(validation.min, validation.max);
    if (!isList && !decimal) continue;
    const message = isList ? `Choose one of: ${validation.list.join(', ')}` : validation.message;
    for (const { dataValidation } of areasAt(blocks)) {
      dataValidation.rule = isList
        ? { list: { inCellDropDown: true, source: sourceOf(validation.list) } }
        : { decimal };
      dataValidation.errorAlert = {
        showAlert: true,
        style: 'Stop',
        title: 'SHORING',
        message: shorten(message, MAX_ALERT),
      };
    }
  }
}

/** Highlights that look alike share one rule. */
export function queueHighlights(areasAt: AreaFinder, highlights: readonly Highlight[]): void {
  const looks = highlights.map(({ range, ...look }) => ({ ...range, value: JSON.stringify(look) }));
  for (const [look, ranges] of byValue(looks)) {
    const { startsWith, color, fill } = JSON.parse(look) as Highlight;
    for (const areas of areasAt(ranges)) {
      const { textComparison } = areas.conditionalFormats.add('ContainsText');
      textComparison.rule = { operator: 'BeginsWith', text: startsWith };
      textComparison.format.font.color = color;
      textComparison.format.fill.color = fill;
    }
  }
}
