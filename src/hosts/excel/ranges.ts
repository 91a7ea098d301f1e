import { rangeAddress } from '../../sheets/model/address';
import type { CellRange } from '../../sheets/model/layout';

export type RangeFinder = (range: CellRange) => Excel.Range;

/** Many ranges as a few objects, so that one action formats them all. */
export type AreaFinder = (ranges: readonly CellRange[]) => Excel.RangeAreas[];

/** Excel refuses an address of some 8,000 characters, counting the sheet's name before each range. */
const MAX_AREAS = 150;

/**
 * Hands out one proxy for each address, since every new proxy lengthens the request. The proxies
 * are untracked, which spares Excel from keeping them, so they serve for one batch only.
 */
function proxies<T extends { untrack(): T }>(create: (address: string) => T) {
  const made = new Map<string, T>();
  return (address: string): T => {
    if (!made.has(address)) made.set(address, create(address).untrack());
    return made.get(address)!;
  };
}

export function rangeFinder(sheet: Excel.Worksheet): RangeFinder {
  const proxyOf = proxies((address) => sheet.getRange(address));
  return (range) => proxyOf(rangeAddress(range));
}

export function areaFinder(sheet: Excel.Worksheet, separator: string): AreaFinder {
  const proxyOf = proxies((address) => sheet.getRanges(address));
  return (ranges) =>
    Array.from({ length: Math.ceil(ranges.length / MAX_AREAS) }, (_, part) => {
      const addresses = ranges.slice(part * MAX_AREAS, (part + 1) * MAX_AREAS).map(rangeAddress);
      return proxyOf(addresses.join(separator));
    });
}

/** What parts the ranges of an address. Both are documented, but one may be the locale's alone. */
export async function areaSeparator(sheet: Excel.Worksheet): Promise<string> {
  sheet.getRanges('A1,C1').untrack().load('areaCount');
  return sheet.context.sync().then(
    () => ',',
    () => ';',
  );
}
