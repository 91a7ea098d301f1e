/** The arguments that the steel functions share. */
import type { PileDemand } from '../engine/model/pile';
import { InputError } from '../engine/model/errors';
import { findSection, type Section } from '../engine/members/sections';
import { pileCodeOf, type PileWall } from '../engine/members/steel/pile';
import type { UnitSystem } from '../engine/model/units';
import { quote } from '../tables/cells';
import { FIELDS } from '../tables/fields';
import type { Field, Fields } from '../tables/fields/field';
import { idleCodeInputs, PILE_FIELDS } from '../tables/fields/pile';
import { findLabelled, readLabelled } from '../tables/reading/range';
import { isUnset, readValue } from '../tables/reading/value';
import { quantityArgs } from './arguments';

export const LOAD = { min: 0, max: 1e10 };
export const LENGTH = { above: 0, max: 300 };

const { allowableStress, steelSafetyFactor, steelLoadFactor, steelModulus } = PILE_FIELDS;
const { stockSections, sectionFamily, maxSectionDepth } = PILE_FIELDS;
const { holeDiameter } = FIELDS.inputs;
const CHECK_OPTIONS = {
  allowableStress,
  steelSafetyFactor,
  steelLoadFactor,
  steelModulus,
  holeDiameter,
};
export const SELECT_OPTIONS = { ...CHECK_OPTIONS, stockSections, sectionFamily, maxSectionDepth };

type Options = Pick<PileWall, keyof typeof CHECK_OPTIONS>;

export function fieldArg<T>(
  field: Field,
  name: string,
  value: unknown,
  units: UnitSystem,
): T | undefined {
  return readValue(field, value, { name, units }) as T | undefined;
}

export function sectionArg(name: string, value: unknown, units: UnitSystem): Section {
  if (typeof value === 'string' && !isUnset(value)) return findSection(value, units);
  throw new InputError(`${name} is ${quote(value)}; it must name a section, such as W14X90.`);
}

/** A blank is refused, since taking it for a braced pile would overstate the strength. */
export function unbracedArg(value: unknown, units: UnitSystem): number {
  return fieldArg<number>({ ...PILE_FIELDS.unbracedLength, required: true }, 'Lb', value, units)!;
}

export function wallArgs(
  units: UnitSystem,
  Fy: unknown,
  code?: unknown,
  options?: unknown,
  fields: Fields<Options> = CHECK_OPTIONS,
): PileWall {
  const [range, reading] = [{ range: 'options' }, { units }];
  const found = findLabelled(fields, options, range, reading);
  const wall: PileWall = {
    ...readLabelled(fields, found, range, reading),
    units,
    yieldStress: fieldArg(PILE_FIELDS.yieldStress, 'Fy', Fy, units),
    pileCode: fieldArg(PILE_FIELDS.pileCode, 'code', code, units),
  };
  // A cell function has no warnings, so an option that would be passed over is refused.
  const idle = idleCodeInputs(wall).find((key) => !isUnset(found.get(key)?.cell));
  if (!idle) return wall;
  throw new InputError(
    `${PILE_FIELDS[idle].label} has no effect under ${pileCodeOf(wall)}; remove it or choose another code.`,
  );
}

export function demandArgs(
  units: UnitSystem,
  M: unknown,
  V: unknown,
  P: unknown,
  Lb: unknown,
): PileDemand {
  const { required } = quantityArgs(units);
  const moment = required('M', M, 'moment', LOAD);
  return {
    moment,
    exposedMoment: moment,
    shear: required('V', V, 'force', LOAD),
    axial: required('P', P, 'force', { min: -LOAD.max, max: LOAD.max }),
    unbracedLength: unbracedArg(Lb, units),
  };
}
