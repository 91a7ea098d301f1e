/** Completes what custom-functions-metadata makes of the families' comments. */
import { generateCustomFunctionsMetadata } from 'custom-functions-metadata';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { FunctionMetadata, ParameterMetadata } from '../../src/functions/metadata.generated';
import { CUSTOM_ENUMS, enumIdOf } from './enums';
import { METADATA_MODULE as MODULE } from './stamp';

const FAMILIES = 'src/functions/families';
/** The address in manifest.xml. */
const LOCAL_ORIGIN = 'https://localhost:3000';
/** For a spill, " | row" or " | row | column" after the result says where it is. */
const EXAMPLE = /@example (=SHORING\.(\w+)\(.*) → (.+)/g;

export const familyFiles = (): string[] =>
  readdirSync(FAMILIES)
    .sort()
    .map((name) => path.join(FAMILIES, name));

/**
 * Excel converts or refuses text itself for a parameter declared as a number or a boolean, so
 * "14 in" would never arrive and "1/2" could become a date. Every function reads its own arguments.
 */
const completeParameter = (id: string, parameter: ParameterMetadata): ParameterMetadata => ({
  ...parameter,
  type: parameter.type === 'string' ? 'string' : 'any',
  customEnumId: enumIdOf(id, parameter),
});

/** The contents of functions.json, from the generator's. */
export function completeMetadata(json: string) {
  const generated = JSON.parse(json) as { functions: FunctionMetadata[] };
  const functions = generated.functions.map((entry) => ({
    ...entry,
    helpUrl: `${LOCAL_ORIGIN}/help.html#${entry.id}`,
    parameters: entry.parameters.map((parameter) => completeParameter(entry.id, parameter)),
  }));
  return { ...generated, functions, enums: CUSTOM_ENUMS };
}

async function readFamily(file: string): Promise<FunctionMetadata[]> {
  const { metadataJson, errors } = await generateCustomFunctionsMetadata(file);
  if (errors.length > 0) throw new Error(`${file}: ${errors.join('\n')}`);
  const examples = [...readFileSync(file, 'utf8').matchAll(EXAMPLE)];
  return completeMetadata(metadataJson).functions.map((entry) => {
    const example = examples.find((match) => match[2] === entry.id);
    if (!example) throw new Error(`${entry.id} needs "@example =SHORING.${entry.id}(…) → result".`);
    const [exampleResult, exampleRow, exampleColumn] = example[3]!.trim().split(' | ');
    return {
      ...entry,
      family: path.parse(file).name,
      example: example[1]!,
      exampleResult: exampleResult!,
      exampleRow,
      exampleColumn,
    };
  });
}

/** Writes the functions, with their examples, as a module for our own code. */
export async function writeMetadataModule(): Promise<FunctionMetadata[]> {
  const functions = (await Promise.all(familyFiles().map(readFamily))).flat();
  const code = `export const FUNCTIONS = ${JSON.stringify(functions)};\n`;
  // The dev server watches this file, so writing the same again would rebuild without end.
  if (!existsSync(MODULE) || readFileSync(MODULE, 'utf8') !== code) writeFileSync(MODULE, code);
  return functions;
}
