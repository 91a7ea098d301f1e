import {
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
} from '@univerjs/engine-formula';
import { InputError, ShoringError } from '../../engine/model/errors';
import {
  type CellFunction,
  callGuarded,
  type FunctionResult,
  guardJob,
} from '../../functions/guard';
import { cellJobOf } from '../../functions/jobs';
import * as library from '../../functions/library';
import {
  type FunctionMetadata,
  FUNCTIONS,
  type ParameterMetadata,
} from '../../functions/metadata.generated';
import { runPaced } from '../../functions/pacing';
import type { CellPosition } from '../../sheets/model/layout';
import type { CellValue } from '../../tables/cells';

/** A call that failed, with the cell that made it. */
export interface Failure extends CellPosition {
  sheetId: string;
  message: string;
}

type FailureListener = (failure: Failure) => void;

type Outcome = FunctionResult | ShoringError;

const REMEMBERED_CALLS = 200;

function cellsOf(argument: BaseValueObject): (BaseValueObject | null | undefined | void)[][] {
  if (!argument.isArray()) return [[argument]];
  const array = argument as ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => array.get(row, column)),
  );
}

function plainValue(cell: BaseValueObject | null | undefined | void): CellValue {
  if (!cell || cell.isNull()) return null;
  return cell.isBoolean() ? Boolean(cell.getValue()) : cell.getValue();
}

/** A skipped argument and a blank cell are both null; a matrix is always an array of rows. */
function plainArgument(parameter: ParameterMetadata, argument: BaseValueObject | undefined) {
  if (!argument || argument.isNull()) return null;
  const rows = cellsOf(argument).map((row) => row.map(plainValue));
  // Univer splits an array constant at every comma and semicolon, even inside quotes.
  const isConstant = argument.isArray() && (argument as ArrayValueObject).getSheetId() === '';
  if (isConstant && rows.flat().some((cell) => typeof cell === 'string' && /^"[^"]*$/.test(cell))) {
    throw new InputError(
      `${parameter.name} has text with a comma or semicolon between { }, which this grid ` +
        'cannot read. Put the table in cells.',
    );
  }
  if (parameter.dimensionality === 'matrix') return rows;
  const [only = null, ...others] = rows.flat();
  if (others.length === 0) return only;
  throw new InputError(`${parameter.name} is ${others.length + 1} cells; it must be one value.`);
}

/** Univer's own factory would read text such as "1/2" or "TRUE" as a date or a boolean. */
function valueObject(result: FunctionResult): BaseValueObject {
  if (typeof result === 'number') return NumberValueObject.create(result);
  if (typeof result === 'string') return StringValueObject.create(result);
  if (typeof result === 'boolean') return BooleanValueObject.create(result);
  return ArrayValueObject.create({
    calculateValueList: result.map((row) => row.map(valueObject)),
    rowCount: result.length,
    columnCount: result[0]!.length,
    unitId: '',
    sheetId: '',
    row: -1,
    column: -1,
  });
}

/** One SHORING function as Univer's formula engine calls it. */
export class GridFunction extends BaseFunction {
  /** The grid recalculates whole workbooks, so most calls repeat an earlier one. */
  private readonly outcomes = new Map<string, Outcome | Promise<Outcome>>();

  constructor(
    private readonly metadata: FunctionMetadata,
    private readonly cellFunction: CellFunction,
    private readonly onFailure: FailureListener,
  ) {
    super(`SHORING.${metadata.name}`);
  }

  /** Univer then awaits what `calculate` returns. */
  override isAsync(): boolean {
    return cellJobOf(this.metadata.id) !== undefined;
  }

  override calculate(...args: BaseValueObject[]): BaseValueObject {
    // As in Excel, an error among the arguments is the result, and the function is not called.
    const error = args.flatMap((argument) => cellsOf(argument).flat()).find((c) => c?.isError());
    if (error) return error;
    const cell = { sheetId: this.subUnitId ?? '', row: this.row, column: this.column };
    const show = (outcome: Outcome) => {
      if (!(outcome instanceof Error)) return valueObject(outcome);
      this.onFailure({ ...cell, message: `${this.name}: ${outcome.message}` });
      return ErrorValueObject.create(ErrorType.VALUE);
    };
    try {
      const outcome = this.call(args);
      return outcome instanceof Promise ? (outcome.then(show) as never) : show(outcome);
    } catch (failure) {
      return show(failure as ShoringError);
    }
  }

  private call(args: BaseValueObject[]): Outcome | Promise<Outcome> {
    const { parameters } = this.metadata;
    if (args.length > parameters.length) {
      throw new InputError(`It was given ${args.length} arguments; it takes ${parameters.length}.`);
    }
    const values = parameters.map((parameter, index) => plainArgument(parameter, args[index]));
    const key = JSON.stringify(values);
    const outcome = this.outcomes.get(key) ?? this.attempt(values);
    this.outcomes.delete(key);
    this.outcomes.set(key, outcome);
    if (this.outcomes.size > REMEMBERED_CALLS) {
      this.outcomes.delete(this.outcomes.keys().next().value!);
    }
    return outcome;
  }

  private attempt(values: unknown[]): Outcome | Promise<Outcome> {
    const cellJob = cellJobOf(this.metadata.id);
    if (cellJob) return runPaced(guardJob(cellJob, values)).result.catch((error) => error);
    try {
      return callGuarded(this.cellFunction, values);
    } catch (error) {
      return error as ShoringError;
    }
  }
}

export function gridFunctions(onFailure: FailureListener): GridFunction[] {
  const cellFunctions: Record<string, CellFunction> = library;
  return FUNCTIONS.map((entry) => new GridFunction(entry, cellFunctions[entry.id]!, onFailure));
}
