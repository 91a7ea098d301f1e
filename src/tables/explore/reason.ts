import { ShoringError } from '../../engine/model/errors';
import type { Spill } from '../cells';
import { YES_NO } from '../fields/field';
import { readValue } from '../reading/value';

const AS_TEXT = { ...YES_NO, label: 'asText', help: '' };

/** A formula cannot read an error's message, so a sheet that prints it asks for it as text. */
export function spillOrReason(asText: unknown, calculate: () => Spill): Spill {
  if (readValue(AS_TEXT, asText, { name: 'asText', units: 'US' }) === 'No') return calculate();
  try {
    return calculate();
  } catch (error) {
    if (error instanceof ShoringError) return [[`NG: ${error.message}`]];
    throw error;
  }
}
