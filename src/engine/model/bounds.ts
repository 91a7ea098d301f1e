import { InputError, type InputLocation } from './errors';

/** The values a number may take: `above` and `below` exclude their limit, `min` and `max` include it. */
export interface Bounds {
  above?: number;
  min?: number;
  below?: number;
  max?: number;
}

export const POSITIVE: Bounds = { above: 0 };
export const NON_NEGATIVE: Bounds = { min: 0 };
export const FRACTION: Bounds = { above: 0, max: 1 };

/** Six significant digits, for messages. */
export function show(value: number): string {
  return String(Number(value.toPrecision(6)));
}

export function isWithin(value: number, { above, min, below, max }: Bounds): boolean {
  return (
    Number.isFinite(value) &&
    (above === undefined || value > above) &&
    (min === undefined || value >= min) &&
    (below === undefined || value < below) &&
    (max === undefined || value <= max)
  );
}

/** For example "above 0 and at most 1". */
export function describeBounds({ above, min, below, max }: Bounds): string {
  const limits = [
    above === undefined ? '' : `above ${show(above)}`,
    min === undefined ? '' : `at least ${show(min)}`,
    below === undefined ? '' : `below ${show(below)}`,
    max === undefined ? '' : `at most ${show(max)}`,
  ].filter(Boolean);
  return limits.length > 0 ? limits.join(' and ') : 'a finite number';
}

/** Returns the value, or throws an error that gives its name, the value and what is allowed. */
export function requireWithin(
  name: string,
  value: number,
  bounds: Bounds,
  location?: InputLocation,
): number {
  if (isWithin(value, bounds)) return value;
  throw new InputError(
    `${name} is ${show(value)}; it must be ${describeBounds(bounds)}.`,
    location,
  );
}
