import { InputError, NoSolutionError } from '../../model/errors';
import { formatQuantity } from '../../model/units';
import type { Wall } from '../../model/wall';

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

/** Solves a stage of digging, and names it in any failure. `wall` has the supports then in place. */
export function atStage<Solved>(wall: Wall, excavation: number, solve: () => Solved): Solved {
  try {
    return solve();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof NoSolutionError)) throw error;
    const depth = formatQuantity(excavation, 'length', wall.units);
    const message = `Dug to ${depth}, before support ${wall.supports.length + 1} is in: ${error.message}`;
    throw error instanceof InputError
      ? new InputError(message, error.location)
      : new NoSolutionError(message);
  }
}
