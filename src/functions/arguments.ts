/** Hosts do not enforce declared types, so every argument is read through one of these. */
import { type Bounds, describeBounds, isWithin, requireWithin, show } from '../engine/model/bounds';
import { InputError } from '../engine/model/errors';
import { type Dimension, unitOf, type UnitSystem } from '../engine/model/units';
import { quote } from '../tables/cells';
import { FIELDS } from '../tables/fields';
import type { Field } from '../tables/fields/field';
import { LIMITS } from '../tables/limits';
import { readTypedNumber } from '../tables/reading/number-text';
import { isUnset, readValue } from '../tables/reading/value';

/** Past the limit, the powers in a formula would overflow. */
function requireUsable(name: string, value: number, bounds: Bounds): number {
  if (Math.abs(requireWithin(name, value, bounds)) <= LIMITS.magnitude) return value;
  throw new InputError(
    `${name} is ${show(value)}; its size must be at most ${LIMITS.magnitude.toExponential()}.`,
  );
}

/** A required number with no unit. One that measures something has been through `inOneSystem`. */
export function numberArg(name: string, value: unknown, bounds: Bounds): number {
  if (Number.isFinite(value)) return requireUsable(name, value as number, bounds);
  if (isUnset(value) && isWithin(0, bounds)) return 0;
  const typed = typeof value === 'string' && !isUnset(value) ? readTypedNumber(value) : undefined;
  if (typed && 'value' in typed && !typed.unit) {
    return requireUsable(name, typed.value, bounds);
  }
  const reason = typed && 'fault' in typed ? `${typed.fault}. It` : 'it';
  throw new InputError(
    `${name} is ${quote(value)}; ${reason} must be a number with no unit, ${describeBounds(bounds)}.`,
  );
}

/** An optional number. A blank cell can arrive as 0, so 0 always means "not given". */
export function optionalNumberArg(
  name: string,
  value: unknown,
  bounds: Bounds,
): number | undefined {
  return isUnset(value) ? undefined : numberArg(name, value, bounds);
}

/** Degrees. A bare number cannot carry a warning, so a fraction of a degree is refused as radians. */
export function angleArg(name: string, value: unknown, bounds: Bounds): number {
  const angle =
    typeof value === 'string'
      ? quantityArgs('US').required(name, value, 'angle', bounds)
      : numberArg(name, value, bounds);
  if (angle === 0 || Math.abs(angle) >= 1) return angle;
  throw new InputError(
    `${name} is ${show(angle)}; angles are in degrees, not radians or a ratio, and at least 1 unless they are 0.`,
  );
}

export function optionalAngleArg(name: string, value: unknown, bounds: Bounds): number | undefined {
  return isUnset(value) ? undefined : angleArg(name, value, bounds);
}

/** pcf. Any soil, buoyant or not; a weight in kcf or in the other system falls outside. */
export const SOIL_WEIGHT: Bounds = { min: 25, max: 300 };

/** An argument with the choices of one of DESIGN's inputs takes its other spellings too. */
const SPELLINGS = new Map(
  (Object.values(FIELDS.inputs) as Field[]).flatMap((field) =>
    field.kind === 'choice' ? [[field.choices, field.spellings] as const] : [],
  ),
);

/** An optional choice, in any case or spacing. */
export function choiceArg<Choice extends string>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice | undefined {
  const spellings = SPELLINGS.get(choices);
  const field = { kind: 'choice', label: name, help: '', choices, spellings } as const;
  return readValue(field, value, { name, units: 'US' }) as Choice | undefined;
}

/** The optional `units` argument. */
export function unitsArg(value: unknown): UnitSystem {
  return readValue(FIELDS.inputs.units, value, { name: 'units', units: 'US' }) as UnitSystem;
}

/** No pile or support carries less than this many pounds, and few carry as many kips. */
const LEAST_LOADS: Partial<Record<Dimension, readonly [number, string]>> = {
  moment: [2000, 'kip-ft'],
  force: [400, 'kip'],
  lineLoad: [20, 'kip/ft'],
};

/** A bare number cannot carry a warning, so one that looks like kips is refused. A token 1, or less, is not. */
function refuseKips(name: string, value: unknown, dimension: Dimension): void {
  const [least, kips] = LEAST_LOADS[dimension] ?? [0];
  const number = typeof value === 'string' ? Number(value) : value;
  if (typeof number !== 'number' || !(Math.abs(number) > 1 && Math.abs(number) < least)) return;
  const pounds = `${show(number)} ${unitOf(dimension, 'US')}`;
  throw new InputError(
    `${name} is ${pounds}, which is too small to be likely. If it is in kips, write "${show(number)} ${kips}"; if not, "${pounds}", or give SI as the units.`,
  );
}

/** Readers for arguments in a system's units. Bounds and results are in engine units. */
export function quantityArgs(units: UnitSystem) {
  const read = (
    name: string,
    value: unknown,
    dimension: Dimension,
    bounds: Bounds,
    required: boolean,
  ) => {
    const field = { kind: 'number', label: name, help: '', dimension, bounds, required } as const;
    const read = readValue(field, value, { name, units }) as number | undefined;
    if (units === 'US') refuseKips(name, value, dimension);
    return read;
  };
  return {
    required: (name: string, value: unknown, dimension: Dimension, bounds: Bounds): number =>
      read(name, value, dimension, bounds, !isWithin(0, bounds)) ?? 0,
    optional: (name: string, value: unknown, dimension: Dimension, bounds: Bounds) =>
      read(name, value, dimension, bounds, false),
  };
}
