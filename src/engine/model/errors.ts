import type { TableName } from './tables';

/** A failure whose message is written for the engineer, and is shown as it is. */
export class ShoringError extends Error {
  override name = 'ShoringError';
}

/** Where an input sits in a design's ranges, so a form can show the message beside it. */
export interface InputLocation {
  table: 'inputs' | TableName;
  /** The input's label, or the column's header. */
  label?: string;
  /** Zero-based data row; not used for `inputs`. */
  row?: number;
}

/** An input that is missing, unreadable or impossible. */
export class InputError extends ShoringError {
  override name = 'InputError';

  constructor(
    message: string,
    readonly location?: InputLocation,
  ) {
    super(message);
  }
}

/** The inputs are valid, but no wall of this kind stands. */
export class NoSolutionError extends ShoringError {
  override name = 'NoSolutionError';
}
