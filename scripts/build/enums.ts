/**
 * The choices that Excel's AutoComplete offers for an argument. The `@customenum` tag would need each
 * list typed again beside its function, and would narrow the library's `string` parameters.
 */
import { SECTIONS } from '../../src/engine/members/sections';
import { TESTS } from '../../src/engine/members/supports/load-test';
import { FIELDS } from '../../src/tables/fields';
import { sectionResults } from '../../src/tables/spills/sections';
import type { ParameterMetadata } from '../../src/functions/metadata.generated';

const { inputs } = FIELDS;

/** By an argument's name, or by `FUNCTION.name` where functions use one name for different things. */
const CHOICES: Readonly<Record<string, readonly string[]>> = {
  units: inputs.units.choices,
  envelope: inputs.envelope.choices,
  method: inputs.loadMethod.choices,
  soil: inputs.laggingSoilClass.choices,
  family: inputs.sectionFamily.choices,
  code: inputs.pileCode.choices,
  spans: inputs.waleSpans.choices,
  property: sectionResults(SECTIONS[0]!).map(({ label }) => label),
  loading: ['None', 'Surcharge', 'Railroad'],
  wall: ['Rigid', 'Flexible'],
  'TIEBACK_UNBONDED.rule': inputs.unbondedRule.choices,
  'TIEBACK_TEST.test': TESTS,
  'CHOUERY_N.rule': ['New', 'Old'],
};

const asName = (text: string) => text.replace(/\W+/g, '_');
const idOf = (key: string) => `SHORING_${asName(key).toUpperCase()}`;

export function enumIdOf(id: string, { name, type }: ParameterMetadata): string | undefined {
  const key = [`${id}.${name}`, name].find((each) => Object.hasOwn(CHOICES, each));
  return key && type === 'string' ? idOf(key) : undefined;
}

/** The `enums` of functions.json. */
export const CUSTOM_ENUMS = Object.entries(CHOICES).map(([key, choices]) => ({
  id: idOf(key),
  type: 'string',
  values: choices.map((choice) => ({ name: asName(choice), stringValue: choice, tooltip: choice })),
}));
