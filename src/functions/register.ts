/** Gives a function to Excel. The build calls it for each one; it needs only the global `CustomFunctions`. */
import { type CellFunction, callGuarded, guardJob } from './guard';
import { cellJobOf } from './jobs';
import { runPaced } from './pacing';

type Invocation = Partial<CustomFunctions.CancelableInvocation>;

/** Excel drops the message of any other kind of error. */
function refuse(error: unknown): never {
  throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, (error as Error).message);
}

/**
 * Takes off the object that Excel appends. For a day after an update Excel can hold an older list of
 * arguments, and the object then stands where a new optional argument is.
 */
function takeInvocation(args: unknown[], declared: number): Invocation | undefined {
  const last = args.at(-1);
  if (typeof last !== 'object' || last === null || Array.isArray(last)) return undefined;
  return args.length > declared || 'functionName' in last ? (args.pop() as Invocation) : undefined;
}

/** A number that carries its own format reaches a parameter of any type as an object. */
function plainValue(arg: unknown): unknown {
  const rich = arg as { type?: string; basicValue?: unknown } | null | undefined;
  return rich?.type === 'FormattedNumber' || rich?.type === 'Double' ? rich.basicValue : arg;
}

/** A long function answers Excel with a promise, and a program, which gives no invocation, at once. */
export function associate(id: string, cellFunction: CellFunction): void {
  const cellJob = cellJobOf(id);
  CustomFunctions.associate(id, (...given: unknown[]) => {
    const invocation = takeInvocation(given, cellFunction.length);
    const args = given.map(plainValue);
    if (cellJob && invocation) {
      const { result, cancel } = runPaced(guardJob(cellJob, args));
      invocation.onCanceled = cancel;
      return result.catch(refuse);
    }
    try {
      return callGuarded(cellFunction, args);
    } catch (error) {
      return refuse(error);
    }
  });
}
