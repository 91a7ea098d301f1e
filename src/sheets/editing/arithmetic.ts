/** Evaluates the plain arithmetic of a formula, with Excel's precedence: -2^2 is 4. */
import { parseRange } from '../model/address';
import type { CellRange } from '../model/layout';

const sum = (...terms: number[]) => terms.reduce((total, term) => total + term, 0);

const FUNCTIONS: Readonly<Record<string, (...numbers: number[]) => number>> = {
  ABS: Math.abs,
  ATAN: Math.atan,
  COS: Math.cos,
  PI: () => Math.PI,
  POWER: Math.pow,
  RADIANS: (degrees) => (degrees * Math.PI) / 180,
  SIN: Math.sin,
  SQRT: Math.sqrt,
  SUM: sum,
  TAN: Math.tan,
};

const OPERATORS: readonly Readonly<Record<string, (a: number, b: number) => number>>[] = [
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => a / b },
  { '^': Math.pow },
];

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\w$.:]+|\S/gi;

class NotArithmetic extends Error {}

/** Undefined where the formula holds anything else: text, a name, another sheet, another function. */
export function evaluateArithmetic(
  formula: string,
  valuesIn: (range: CellRange) => number[] | undefined = () => undefined,
): number | undefined {
  const tokens = formula.replace(/^=/, '').match(TOKEN) ?? [];
  let at = 0;
  const take = (token: string) => tokens[at] === token && ++at > 0;
  const give = <T>(found: T | undefined | false): T => {
    if (found === undefined || found === false) throw new NotArithmetic();
    return found;
  };
  const cellsOf = (token: string) => give(valuesIn(give(parseRange(token))));

  function call(name: string): number {
    const apply = give(FUNCTIONS[name.toUpperCase()]);
    const numbers: number[] = [];
    for (let isFirst = true; !take(')'); isFirst = false) {
      give(isFirst || take(','));
      const isRange = apply === sum && tokens[at]?.includes(':');
      numbers.push(...(isRange ? cellsOf(tokens[at++]!) : [expression()]));
    }
    return apply(...numbers);
  }

  function operand(): number {
    const token = give(tokens[at++]);
    if (token === '-' || token === '+') return token === '-' ? -operand() : operand();
    if (/^\.?\d/.test(token)) return Number(token);
    if (token !== '(')
      return take('(') ? call(token) : cellsOf(give(!token.includes(':') && token))[0]!;
    const inner = expression();
    give(take(')'));
    return inner;
  }

  function expression(level = 0): number {
    const operators = OPERATORS[level];
    if (!operators) return operand();
    let value = expression(level + 1);
    while (Object.hasOwn(operators, tokens[at] ?? '')) {
      value = operators[tokens[at++]!]!(value, expression(level + 1));
    }
    return value;
  }

  try {
    const value = expression();
    return at === tokens.length ? value : undefined;
  } catch (error) {
    if (error instanceof NotArithmetic) return undefined;
    throw error;
  }
}
