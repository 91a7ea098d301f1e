import { readFileSync } from 'node:fs';
import { currentPromises, RECORD } from '../../scripts/record/promises';
import { RANGES } from '../../scripts/vocabulary';
import { findField } from '../../src/tables/reading/range';
import { matchChoice } from '../../src/tables/reading/value';
import { bundledFunctions } from '../support/bundle';

const recorded = readFileSync(RECORD, 'utf8').trim().split(/\r?\n/);

test('every recorded call, label and header still holds (`npm run record` adds new ones)', () => {
  const current = new Set(currentPromises());
  expect(recorded.filter((line) => !current.has(line))).toEqual([]);
});

test('the record names the functions of the bundle', () => {
  const ids = new Set(recorded.flatMap((line) => /^call (\w+)/.exec(line)?.[1] ?? []));
  expect(ids).toContain('GOALSEEK_EMBED');
  expect(Object.keys(bundledFunctions())).toEqual(expect.arrayContaining([...ids]));
});

test.each(Object.entries(RANGES))('no spelling in %s takes over another', (_range, fields) => {
  for (const field of fields) {
    for (const text of [field.label, ...(field.aliases ?? [])]) {
      expect(fields[findField(fields, ` ${text} `)?.key]?.label).toBe(field.label);
    }
    for (const choice of field.choices ?? []) {
      for (const text of [choice, ...(field.spellings?.[choice] ?? [])]) {
        expect(matchChoice(field, text)).toBe(choice);
      }
    }
  }
});
