import { NoSolutionError } from '../../model/errors';

export function noEmbedment(
  cause = 'the passive resistance never overcomes the load',
): NoSolutionError {
  return new NoSolutionError(`No embedment holds this wall: ${cause}.`);
}

/** Both depths as the user reads them. */
export function supportTooLow(supportDepth: string, loadDepth: string): NoSolutionError {
  return new NoSolutionError(
    `The support is too low: at depth ${supportDepth} it is below the load's resultant (${loadDepth}), ` +
      'so the wall would turn the other way and push its toe into the retained soil. Raise the support.',
  );
}
