import { rangeAddress } from '../../sheets/model/address';
import type { CellRange } from '../../sheets/model/layout';

export type RangeFinder = (range: CellRange) => Excel.Range;

/**
 * Hands out one proxy for each address, since every new proxy lengthens the request. The proxies
 * are untracked, which spares Excel from keeping them, so they serve for one batch only.
 */
export function rangeFinder(sheet: Excel.Worksheet): RangeFinder {
  const proxies = new Map<string, Excel.Range>();
  return (range) => {
    const address = rangeAddress(range);
    if (!proxies.has(address)) proxies.set(address, sheet.getRange(address).untrack());
    return proxies.get(address)!;
  };
}
