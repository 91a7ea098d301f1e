/** Lists typed in one cell: "6, 7, 8", "6 or 8" or "6 to 10 by 0.5". */
import { InputError } from '../../engine/model/errors';
import { isBlank, quote } from '../cells';
import { LIMITS } from '../limits';
import { readTypedNumber } from '../reading/number-text';

const RUN = /^(.+?) to (.+?)(?: (?:by|step) (.+))?$/i;
const MAX_RUN_LENGTH = 200;

function tooMany(name: string, count: number): InputError {
  return new InputError(`${name} lists ${count} values; the limit is ${LIMITS.listValues}.`);
}

function splitItems(text: string, name: string): string[] {
  const hasSemicolons = text.includes(';');
  const isTight = /^[^\s,]+(,[^\s,]+){2,}$/.test(text) && !/,0\d\d(,|$)/.test(text);
  if (!hasSemicolons && /\d,\d/.test(text) && !isTight) {
    throw new InputError(
      `${name} is ${quote(text)}; a comma between digits could be a decimal. Put a space after each comma, or part the values with semicolons.`,
    );
  }
  return text
    .split(hasSemicolons ? /;| or /i : /,| or /i)
    .map((item) => item.trim())
    .filter(Boolean);
}

function expandRun(item: string, name: string): (number | string)[] {
  const run = item.length <= MAX_RUN_LENGTH && RUN.exec(item);
  if (!run) return [item];
  const refuse = (reason: string) => new InputError(`${name} has ${quote(item)}; ${reason}.`);
  const parts = run.slice(1).map((part) => readTypedNumber(part ?? ''));
  const [from, to, step] = parts.map((part) => ('value' in part ? part.value : undefined));
  if (from === undefined || to === undefined || step === undefined) {
    throw refuse('write a run as three numbers, such as 6 to 10 by 0.5');
  }
  const units = new Set(parts.flatMap((part) => ('value' in part && part.unit) || []));
  if (units.size > 1) throw refuse('give a run in one unit');
  if (!(step > 0) || to < from) throw refuse('a run goes upward, by a step above 0');
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (count > LIMITS.listValues) throw tooMany(name, count);
  const [unit] = units;
  return Array.from({ length: count }, (_, i) => {
    const value = Number((from + i * step).toPrecision(12));
    return unit ? `${value} ${unit}` : value;
  });
}

function plainNumber(item: number | string): number | string {
  const typed = typeof item === 'string' ? readTypedNumber(item) : undefined;
  return typed && 'value' in typed && !typed.unit ? typed.value : item;
}

/**
 * The items of a cell or a range, each still to be read as a cell of its input. Blanks can arrive
 * as 0, so zeros at the end of a range are dropped.
 */
export function readList(range: unknown, name: string): (number | string)[] {
  const cells = [range].flat(2).filter((cell) => !isBlank(cell));
  while (cells.at(-1) === 0) cells.pop();
  if (cells.length > LIMITS.listValues) throw tooMany(name, cells.length);
  const items: (number | string)[] = [];
  for (const cell of cells) {
    if (typeof cell === 'object')
      throw new InputError(`${name} has a cell that is ${quote(cell)}.`);
    const parts = typeof cell === 'number' ? [cell] : splitItems(String(cell).trim(), name);
    for (const part of parts) {
      items.push(...(typeof part === 'number' ? [part] : expandRun(part, name).map(plainNumber)));
      if (items.length > LIMITS.listValues) throw tooMany(name, items.length);
    }
  }
  return items;
}
