import { finish } from '../../engine/explore/job';
import { CELL_JOBS } from '../jobs';

/**
 * The walls of least steel or cost that pass every check, over section, spacing, hole, support depth and lagging.
 * @customfunction
 * @cancelable
 * @param search Rows of label and value: what to try, such as Spacings, and unit prices, such as Steel price.
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [asText] TRUE gives the reason for an error as text that begins with NG, for a sheet to print.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.CHEAPEST({"Spacings","6 to 8 by 1"}, {"Height",15;"Hole diameter",24;"Backfill","Concrete"}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → Pile bending | 1 | Governing check
 */
export function CHEAPEST(
  search: unknown[][],
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  asText?: boolean,
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  return finish(
    CELL_JOBS.CHEAPEST(search, inputs, layers, loads, supports, asText, ground, stages),
  );
}

/**
 * A pile schedule for a line of stations: mark, type, section, length, tip, supports, lagging and status.
 * @customfunction
 * @cancelable
 * @param stations Table of Station and Height, or of Station, Top elevation and Excavation elevation.
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [options] Rows of label and value, such as Pile types and Layers follow.
 * @param [asText] TRUE gives the reason for an error as text that begins with NG, for a sheet to print.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.WALL_SCHEDULE({"Station","Height";"0+00",10;"0+40",15}, {"Spacing",8}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → P6
 */
export function WALL_SCHEDULE(
  stations: unknown[][],
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  options?: unknown[][],
  asText?: boolean,
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  return finish(
    CELL_JOBS.WALL_SCHEDULE(
      stations,
      inputs,
      layers,
      loads,
      supports,
      options,
      asText,
      ground,
      stages,
    ),
  );
}

/**
 * The quantities of a line of stations: steel, drilling, backfill, lagging, supports and each pile type.
 * @customfunction
 * @cancelable
 * @param stations Table of Station and Height, or of Station, Top elevation and Excavation elevation.
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [options] Rows of label and value, such as Pile types and Layers follow.
 * @param [asText] TRUE gives the reason for an error as text that begins with NG, for a sheet to print.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.WALL_QUANTITIES({"Station","Height";"0+00",10;"0+40",15}, {"Spacing",8}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → 500 | Face area
 */
export function WALL_QUANTITIES(
  stations: unknown[][],
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  options?: unknown[][],
  asText?: boolean,
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  return finish(
    CELL_JOBS.WALL_QUANTITIES(
      stations,
      inputs,
      layers,
      loads,
      supports,
      options,
      asText,
      ground,
      stages,
    ),
  );
}

/**
 * Results of DESIGN as one input varies, with the status of each wall. Use it in place of a Data Table.
 * @customfunction
 * @cancelable
 * @param input The input to vary, such as "Height" or "Phi of layer 2".
 * @param values A range of its values, or text such as "10 to 20 by 2".
 * @param results One or more labels of DESIGN's results, such as "Max moment".
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [asText] TRUE gives the reason for an error as text that begins with NG, for a sheet to print.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.SWEEP("Height", "10 to 20 by 5", "Theoretical embedment", {"Height",15;"Spacing",8;"Pile width",2;"Active width",2}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → 13.53 | 15 | Theoretical embedment
 */
export function SWEEP(
  input: string,
  values: unknown[][],
  results: unknown[][],
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  asText?: boolean,
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  return finish(
    CELL_JOBS.SWEEP(
      input,
      values,
      results,
      inputs,
      layers,
      loads,
      supports,
      asText,
      ground,
      stages,
    ),
  );
}

/**
 * One result of DESIGN as two inputs vary. A wall that fails shows why in its cell.
 * @customfunction
 * @cancelable
 * @param rowInput The input that varies down the rows, such as "Height".
 * @param rowValues A range of its values, or text such as "10 to 20 by 2".
 * @param columnInput The input that varies across the columns, such as "Phi of layer 1".
 * @param columnValues A range of its values, or text such as "30 to 38 by 2".
 * @param result The label of one of DESIGN's results, such as "Section".
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [asText] TRUE gives the reason for an error as text that begins with NG, for a sheet to print.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.SWEEP_GRID("Height", {10;15}, "Phi of layer 1", {30,35}, "Theoretical embedment", {"Height",15;"Spacing",8;"Pile width",2;"Active width",2}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → 13.53 | 15 | 35
 */
export function SWEEP_GRID(
  rowInput: string,
  rowValues: unknown[][],
  columnInput: string,
  columnValues: unknown[][],
  result: string,
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  asText?: boolean,
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  return finish(
    CELL_JOBS.SWEEP_GRID(
      rowInput,
      rowValues,
      columnInput,
      columnValues,
      result,
      inputs,
      layers,
      loads,
      supports,
      asText,
      ground,
      stages,
    ),
  );
}

/**
 * The value of an input at which a result meets a target, or the last at which Status is OK. Use it in place of Goal Seek.
 * @customfunction
 * @cancelable
 * @param input The input to solve for, such as "Height" or "Phi of layer 2".
 * @param low The least value to try.
 * @param high The greatest value to try.
 * @param result The label of one of DESIGN's results, such as "Max deflection" or "Status".
 * @param target A number in the result's unit, or text such as "OK".
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [asText] TRUE gives the reason for an error as text that begins with NG, for a sheet to print.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.SOLVE_FOR("Height", 5, 25, "Theoretical embedment", 13.53, {"Height",15;"Spacing",8;"Pile width",2;"Active width",2}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → 15.0 | Value
 */
export function SOLVE_FOR(
  input: string,
  low: unknown,
  high: unknown,
  result: string,
  target: unknown,
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  asText?: boolean,
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  return finish(
    CELL_JOBS.SOLVE_FOR(
      input,
      low,
      high,
      result,
      target,
      inputs,
      layers,
      loads,
      supports,
      asText,
      ground,
      stages,
    ),
  );
}
