import { QUOTED } from '../../sheets/issuing/values-only';
import { absolute, cellAddress, parseRange } from '../../sheets/model/address';

const FIXED_INDEX = new RegExp(
  `${QUOTED.source}|[\\w.:!]?INDEX\\((\\$[A-Z]+\\$\\d+:\\$[A-Z]+\\$\\d+),([1-9]\\d*)(?:,([1-9]\\d*))?\\):?`,
  'g',
);

/**
 * The same formula with INDEX($A$1:$C$9,2,3) as $C$2. A calc sheet has thousands of these, and
 * Univer takes several times as long over each as over the cell.
 */
export function withPlainIndexes(formula: string): string {
  return formula.replace(FIXED_INDEX, (text, address?: string, down?: string, across?: string) => {
    const range = address && /^INDEX.*\)$/.test(text) ? parseRange(address) : undefined;
    if (!range || (!across && range.columns > 1)) return text;
    const [row, column] = [Number(down) - 1, Number(across ?? 1) - 1];
    if (row >= range.rows || column >= range.columns) return text;
    return absolute(cellAddress({ row: range.row + row, column: range.column + column }));
  });
}
