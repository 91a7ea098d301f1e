/** Text such as "14 in" in a function that works in any consistent units. */
import { InputError } from '../engine/model/errors';
import { type Dimension, fromEngine, unitOf, type UnitSystem } from '../engine/model/units';
import { quote } from '../tables/cells';
import { readTypedNumber } from '../tables/reading/number-text';
import { unitSize } from '../tables/reading/unit-spellings';
import { isUnset } from '../tables/reading/value';

const NAMES: Partial<Record<Dimension, string>> = {
  length: 'a b B d d1 D D0 Dp depths e far h H H1 l L lowerRamp near offset S Sh upperRamp x z',
  unitWeight: 'Ga gamma gammaBelow Gp',
  pressure: 'bond c Ge Pb pe Pf pq ps pw q Su Sub w',
  lineLoad: 'wb wf',
  force: 'F P Q T',
  moment: 'M',
};

/** What each argument measures, unless its function says otherwise. */
const DIMENSIONS = new Map(
  Object.entries(NAMES).flatMap(([dimension, names]) =>
    names.split(' ').map((name) => [name, dimension as Dimension]),
  ),
);

/** Every metric spelling has a metre, a pascal or a newton in it, and no US one has. */
const systemOf = (unit: string): UnitSystem => (/m|pa|^k?n$/i.test(unit) ? 'SI' : 'US');

/** The number in a cell. A word, such as "top", and whatever is no number are left to their reader. */
function numberIn(cell: unknown): { value: number; unit?: string } | undefined {
  if (isUnset(cell)) return undefined;
  if (typeof cell === 'number') return { value: cell };
  const typed = typeof cell === 'string' ? readTypedNumber(cell) : undefined;
  return typed && 'value' in typed && (typed.unit || typed.value) ? typed : undefined;
}

function firstWithUnit(args: Record<string, unknown>) {
  for (const name in args) {
    if (typeof args[name] === 'number') continue;
    for (const cell of [args[name]].flat(2)) {
      const unit = numberIn(cell)?.unit;
      if (unit) return { said: `${name} is ${quote(cell)}`, system: systemOf(unit) };
    }
  }
  return undefined;
}

/**
 * The arguments that measure something, as plain numbers in ft and lb, or in m and kN. Nothing tells
 * what a bare number is in, and a wrong guess would be silent, so all have a unit or none has.
 */
export function inOneSystem<Args extends Record<string, unknown>>(
  args: Args,
  dimensions: { [Name in keyof Args]?: Dimension } = {},
): Args {
  const first = firstWithUnit(args);
  if (!first) return args;
  const { said, system } = first;
  const dimensionOf = (name: string) => dimensions[name] ?? DIMENSIONS.get(name)!;
  const bare = new Map<string, string>();

  function convert(name: string, cell: unknown): unknown {
    if (Array.isArray(cell)) return cell.map((each) => convert(name, each));
    const typed = numberIn(cell);
    if (!typed) return cell;
    const usual = unitOf(dimensionOf(name), system);
    if (!typed.unit) {
      bare.set(name, usual);
      return cell;
    }
    const size = unitSize(typed.unit, dimensionOf(name));
    if (size === undefined) {
      throw new InputError(`${name} is ${quote(cell)}; use ${usual} or a like unit.`);
    }
    if (systemOf(typed.unit) !== system) {
      throw new InputError(`${said} and ${name} is ${quote(cell)}; use US units or SI, not both.`);
    }
    return fromEngine(typed.value * size, dimensionOf(name), system);
  }

  const converted = Object.entries(args).map(([name, cell]) => [name, convert(name, cell)]);
  if (bare.size === 0) return Object.fromEntries(converted);
  const wanted = [...bare].map(([name, unit]) => `${name} (such as ${unit})`).join(', ');
  throw new InputError(
    `${said}, beside a number with no unit. Write the unit of ${wanted} too, or of none.`,
  );
}
