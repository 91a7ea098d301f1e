import { parseRange } from '../../model/address';
import type { CellRange } from '../../model/layout';
import { tokensOf } from './tokens';
import { type Scalar, Unreadable } from './values';

export interface Reference {
  kind: 'reference';
  sheet?: string;
  range: CellRange;
  /** Written as A1#. */
  isSpill: boolean;
}

export type Expression =
  | Reference
  | { kind: 'constant'; value: Scalar | Scalar[][] }
  | { kind: 'name'; name: string }
  /** A function, or an operator under its sign. */
  | { kind: 'call'; name: string; args: Expression[] };

/** From the loosest to the tightest. In Excel all join from the left, and a minus binds first. */
const OPERATORS = [['=', '<>', '<', '>', '<=', '>='], ['&'], ['+', '-'], ['*', '/'], ['^']];
const LAST_ROW = 1_048_576;

const constant = (value: Scalar | Scalar[][]): Expression => ({ kind: 'constant', value });
const call = (name: string, ...args: Expression[]): Expression => ({ kind: 'call', name, args });

export function referenceOf(text: string): Reference {
  const cut = text.lastIndexOf('!');
  const sheet = text.slice(0, Math.max(cut, 0)).replace(/^'|'$/g, '').replaceAll("''", "'");
  const address = text.slice(cut + 1).replace('#', '');
  const range = parseRange(
    /\d/.test(address) ? address : `${address.replace(':', '1:')}${LAST_ROW}`,
  );
  if (!range) throw new Unreadable(text);
  return { kind: 'reference', sheet: sheet || undefined, range, isSpill: text.endsWith('#') };
}

/** Throws `Unreadable` for what it does not know, such as another workbook. */
export function parseFormula(formula: string): Expression {
  const tokens = tokensOf(formula);
  let at = 0;
  const sees = (...signs: string[]) =>
    tokens[at]?.kind === 'sign' && signs.includes(tokens[at]!.text);
  const takes = (sign: string) => sees(sign) && ++at > 0;
  const unreadable = () => new Unreadable(`"${tokens[at]?.text ?? formula}"`);

  function list<T>(item: () => T, separator: string): T[] {
    const items = [item()];
    while (takes(separator)) items.push(item());
    return items;
  }

  function closed<T>(inside: T, bracket: string): T {
    if (!takes(bracket)) throw unreadable();
    return inside;
  }

  function arrayItem(): Scalar {
    const isNegative = takes('-');
    const item = operand();
    if (item.kind !== 'constant') throw unreadable();
    return isNegative ? -Number(item.value) : (item.value as Scalar);
  }

  function operand(): Expression {
    if (takes('+')) return operand();
    if (takes('-')) return call('-', constant(0), operand());
    if (takes('@')) return call('@', operand());
    if (takes('(')) return closed(joined(0), ')');
    if (takes('{'))
      return constant(
        closed(
          list(() => list(arrayItem, ','), ';'),
          '}',
        ),
      );
    const token = tokens[at];
    if (!token || token.kind === 'sign') throw unreadable();
    at++;
    const { kind, text } = token;
    if (kind === 'text') return constant(text);
    if (kind === 'number') return constant(Number(text));
    if (kind === 'reference') return referenceOf(text);
    if (kind === 'name') {
      return /^(TRUE|FALSE)$/.test(text) ? constant(text === 'TRUE') : { kind, name: text };
    }
    const argument = () => (sees(',', ')') ? constant(null) : joined(0));
    return call(text, ...closed(sees(')') ? [] : list(argument, ','), ')'));
  }

  function joined(level: number): Expression {
    const signs = OPERATORS[level];
    if (!signs) {
      const item = operand();
      return takes('%') ? call('/', item, constant(100)) : item;
    }
    let left = joined(level + 1);
    while (sees(...signs)) left = call(tokens[at++]!.text, left, joined(level + 1));
    return left;
  }

  const whole = joined(0);
  if (at < tokens.length) throw unreadable();
  return whole;
}
