/** Reads a formula in the A1 style and in English, as every host gives it. */
import { parseRange } from '../../model/address';
import type { CellRange } from '../../model/layout';
import { call, constant, LEVELS, type Term } from './syntax';
import { fault, type Scalar } from './values';

/** What stops a trace. The message goes after the address of the cell at fault. */
export class Untraceable extends Error {}

/** The call of a LAMBDA where it stands, which is its first argument. */
export const APPLY = 'apply';

const WORD = String.raw`[\p{L}_\\][\p{L}\p{N}_.\\?]*`;
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const sticky = (source: string) => new RegExp(source, 'iuy');

const SHEET = sticky(String.raw`(?:'((?:[^']|'')+)'|((?:\[[^\]]+\])?[\p{L}\p{N}_.]+))!`);
const SHEET_SPAN = sticky(String.raw`(?!${CELL}:)${WORD}:${WORD}!`);
const ADDRESS = sticky(
  String.raw`(${CELL}(?::${CELL})?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\p{L}\p{N}_.(\[!])(#)?`,
);
const FUNCTION = sticky(String.raw`(?:_xlfn\.)?(?:_xlws\.)?(${WORD})\(`);
const NAME = sticky(String.raw`(?:${WORD})?\[(?:[^\[\]]|\[[^\]]*\])*\]|${WORD}`);
const NUMBER = sticky(String.raw`(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?`);
const TEXT = sticky('"((?:[^"]|"")*)"');
const ERROR = sticky(String.raw`#(?:N/A|[A-Z/0]+[!?])`);
const TRUTH = sticky(String.raw`(TRUE|FALSE)(?![\p{L}\p{N}_.(])`);
const SIGN = sticky('<>|<=|>=|[-+*/^&=<>]');
const SPACE = /\s*/y;

const [LAST_ROW, LAST_COLUMN] = [1_048_576, 16_384];

/** `parseRange`, and also whole columns and rows. */
export function rangeOf(address: string): CellRange | undefined {
  const range = parseRange(
    address
      .replace(/^(\$?[A-Z]{1,3}):(\$?[A-Z]{1,3})$/i, `$1$$1:$2$$${LAST_ROW}`)
      .replace(/^(\$?\d+):(\$?\d+)$/, 'A$1:XFD$2'),
  );
  if (!range || range.row >= LAST_ROW || range.column >= LAST_COLUMN) return undefined;
  // "B9:B2" is B2:B9.
  return {
    row: Math.min(range.row, range.row + range.rows - 1),
    column: Math.min(range.column, range.column + range.columns - 1),
    rows: Math.abs(range.rows - 1) + 1,
    columns: Math.abs(range.columns - 1) + 1,
  };
}

export function parseFormula(formula: string): Term {
  let at = formula.startsWith('=') ? 1 : 0;

  function peek(pattern: RegExp) {
    SPACE.lastIndex = at;
    pattern.lastIndex = at += SPACE.exec(formula)![0].length;
    return pattern.exec(formula);
  }
  function match(pattern: RegExp) {
    const found = peek(pattern);
    at += found?.[0].length ?? 0;
    return found;
  }
  const isNext = (sign: string) => peek(SPACE) !== null && formula[at] === sign;
  const take = (sign: string) => isNext(sign) && ++at > 0;
  function stop(): never {
    const place = at < formula.length ? `from "${formula.slice(at, at + 20)}"` : 'at its end';
    throw new Untraceable(`has a formula that cannot be read ${place}`);
  }

  function scalar(): Scalar | undefined {
    let found;
    if ((found = match(NUMBER))) return Number(found[0]);
    if ((found = match(TEXT))) return found[1]!.replaceAll('""', '"');
    if ((found = match(ERROR))) return fault(found[0].toUpperCase());
    found = match(TRUTH);
    return found ? found[0].length === 4 : undefined;
  }

  function array(): Term {
    const rows: Scalar[][] = [[]];
    do {
      rows.at(-1)!.push(take('-') ? -Number(scalar() ?? stop()) : (scalar() ?? stop()));
    } while (take(',') || (take(';') && rows.push([])));
    return take('}') ? { kind: 'array', rows } : stop();
  }

  function argumentList(): Term[] {
    const args: Term[] = [];
    if (take(')')) return args;
    do args.push(isNext(',') || isNext(')') ? constant(null) : expression());
    while (take(','));
    return take(')') ? args : stop();
  }

  function reference(sheet?: string): Term | undefined {
    const found = peek(ADDRESS);
    const range = found && rangeOf(found[1]!);
    if (!range) return undefined;
    at += found[0].length;
    return { kind: 'reference', sheet, range, address: found[1]!, isSpill: Boolean(found[2]) };
  }

  function onSheet([prefix, quoted, plain]: RegExpExecArray): Term {
    const start = at - prefix.length;
    const sheet = quoted?.replaceAll("''", "'") ?? plain!;
    if (peek(ERROR)) return constant(scalar()!);
    const term = reference(sheet) ?? { kind: 'name', sheet, name: (match(NAME) ?? stop())[0] };
    if (/\[|\.xl[a-z]+$/i.test(sheet)) return { kind: 'external', text: formula.slice(start, at) };
    if (sheet.includes(':')) throw new Untraceable('reads a span of sheets');
    return term;
  }

  function primary(): Term {
    if (take('{')) return array();
    if (take('(')) {
      const inner = expression();
      return take(')') ? inner : stop();
    }
    if (peek(SHEET_SPAN)) throw new Untraceable('reads a span of sheets');
    const sheet = match(SHEET);
    const cells = sheet ? onSheet(sheet) : reference();
    if (cells) return cells;
    const value = scalar();
    if (value !== undefined) return constant(value);
    const name = match(FUNCTION)?.[1]!.toUpperCase();
    if (!name) return { kind: 'name', name: (match(NAME) ?? stop())[0] };
    const called = call(name, ...argumentList());
    return name === 'LAMBDA' && take('(') ? call(APPLY, called, ...argumentList()) : called;
  }

  /** The unary minus binds tighter than a power: -2^2 is 4. */
  function operand(): Term {
    if (take('-')) return call('neg', operand());
    if (take('+')) return operand();
    if (take('@')) return call('@', operand());
    let term = primary();
    while (take(':')) term = call(':', term, primary());
    while (take('%')) term = call('%', term);
    return term;
  }

  function expression(level = 0): Term {
    const signs = LEVELS[level];
    if (!signs) return operand();
    let term = expression(level + 1);
    while (signs.includes(peek(SIGN)?.[0] ?? '')) {
      term = call(match(SIGN)![0], term, expression(level + 1));
    }
    return term;
  }

  const term = expression();
  peek(SPACE);
  return at === formula.length ? term : stop();
}
