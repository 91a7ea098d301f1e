import { InputError } from '../../engine/model/errors';
import type { UnitSystem } from '../../engine/model/units';
import { firstFault } from './hints';

/** How a range is read, and where its faults go. */
export interface Reading {
  units: UnitSystem;
  warn?(message: string): void;
  /** Hears of each title, heading or note that is passed over. */
  passOver?(caption: string): void;
  /** Takes each fault and lets the reading go on. Without it the first fault is thrown. */
  collect?(error: InputError): void;
}

export function raise(reading: Reading, error: unknown): void {
  if (!reading.collect || !(error instanceof InputError)) throw error;
  reading.collect(error);
}

/** Reading stops here, so that a range of nothing but faults is refused quickly. */
const MOST_FAULTS = 100;

/** Reads to the end, and then throws every unknown label at once, or else the first fault. */
export function throwingAtEnd<Found>(read: (collect: (error: InputError) => void) => Found): Found {
  const faults: InputError[] = [];
  let found: Found;
  try {
    found = read((error) => {
      if (faults.push(error) >= MOST_FAULTS) throw error;
    });
  } catch (error) {
    throw firstFault(faults) ?? error;
  }
  if (faults.length > 0) throw firstFault(faults);
  return found;
}
