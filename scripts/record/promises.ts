import { unitOf } from '../../src/engine/model/units';
import { type FunctionMetadata, FUNCTIONS } from '../../src/functions/metadata.generated';
import type { Field } from '../../src/tables/fields/field';
import { gatherOutputs, type Output, RANGES } from '../vocabulary';

export const RECORD = 'test/compatibility/record.txt';

/** The line for each count of arguments is lost if a required argument is added. */
function functionPromises({ id, parameters }: FunctionMetadata): string[] {
  const names = parameters.map(({ name, dimensionality }) => name + (dimensionality ? '[]' : ''));
  const required = parameters.filter(({ optional }) => !optional).length;
  return Array.from(
    { length: names.length - required + 1 },
    (_, extra) => `call ${id}(${names.slice(0, required + extra).join(', ')})`,
  );
}

function fieldPromises(range: string, field: Field): string[] {
  const details = (field.aliases ?? []).map((alias) => `is also ${alias}`);
  if (field.kind === 'choice') {
    for (const choice of field.choices) {
      const spellings = field.spellings?.[choice] ?? [];
      details.push(`takes ${choice}`, ...spellings.map((text) => `takes ${text} for ${choice}`));
    }
  } else if (field.kind === 'number') {
    const { dimension, words = {} } = field;
    const hasUnit = typeof dimension === 'string' && dimension !== 'none';
    details.push(
      hasUnit ? `is in ${unitOf(dimension, 'US')} or ${unitOf(dimension, 'SI')}` : 'is a number',
      ...Object.keys(words).map((word) => `takes ${word}`),
    );
  } else details.push('is text');
  return details.map((detail) => `label of ${range}: ${field.label} ${detail}`);
}

function outputPromise({ id, label, unit, column }: Output): string {
  if (column) return `column ${column} of ${id}: ${label}`;
  return `row of ${id}: ${label}${unit ? ` (${unit})` : ''}`;
}

/** What a workbook may rely on today, one line each. */
export function currentPromises(): string[] {
  return [
    ...FUNCTIONS.flatMap(functionPromises),
    ...Object.entries(RANGES).flatMap(([range, fields]) =>
      fields.flatMap((field) => fieldPromises(range, field)),
    ),
    ...gatherOutputs().map(outputPromise),
  ];
}
