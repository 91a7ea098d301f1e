import { absolute } from '../model/address';
import type { CellRange } from '../model/layout';
import { referenceOf } from './formula/parse';
import { tokensOf } from './formula/tokens';

export interface NamedRange {
  sheet?: string;
  range: CellRange;
  /** The reference, made absolute. */
  text: string;
}

/** The cells that a formula names by address. Whole columns and other workbooks are left out. */
export function referencesOf(formula: string): NamedRange[] {
  return tokensOf(formula).flatMap(({ kind, text }, index, tokens) => {
    const cut = text.lastIndexOf('!') + 1;
    const address = text.slice(cut).replace('#', '').toUpperCase();
    if (kind !== 'reference' || !/[1-9]/.test(address) || tokens[index - 1]?.text === ']')
      return [];
    const { sheet, range } = referenceOf(text);
    return [{ sheet, range, text: text.slice(0, cut) + absolute(address) }];
  });
}
