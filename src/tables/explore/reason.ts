import type { Job } from '../../engine/explore/job';
import { ShoringError } from '../../engine/model/errors';
import type { Spill } from '../cells';
import { YES_NO } from '../fields/field';
import { readValue } from '../reading/value';

const AS_TEXT = { ...YES_NO, label: 'asText', help: '' };

/** A formula cannot read an error's message, so a sheet that prints it asks for it as text. */
export function* spillOrReason<Result>(
  asText: unknown,
  job: Job<Result>,
  spillOf: (result: Result) => Spill,
): Job<Spill> {
  const wantsText = readValue(AS_TEXT, asText, { name: 'asText', units: 'US' }) === 'Yes';
  try {
    const result = yield* job;
    yield 1;
    return spillOf(result);
  } catch (error) {
    if (wantsText && error instanceof ShoringError) return [[`NG: ${error.message}`]];
    throw error;
  }
}
