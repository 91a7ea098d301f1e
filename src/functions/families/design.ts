import { readWall } from '../../tables/reading/wall';
import {
  comparisonSpill,
  designRanges,
  forcesSpill,
  laggingSpill,
  pressureSpill,
  profileSpill,
} from '../../tables/spills/design';
import { checksSpill, designSpill, stepsSpill } from '../../tables/spills/results';
import { sketchSpill } from '../../tables/spills/sketch';
import { optionalNumberArg } from '../arguments';

/**
 * Designs a whole wall: embedment, forces, pile, lagging and supports, as rows of label, value and unit.
 * @customfunction
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.DESIGN({"Height",15;"Spacing",8;"Pile width",2;"Active width",2}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → 13.53 | Theoretical embedment
 */
export function DESIGN(
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  return designSpill(designRanges({ inputs, layers, loads, supports, ground, stages }).report);
}

/**
 * Each check of a design with its demand, capacity, ratio and source, the governing one first.
 * @customfunction
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.DESIGN_CHECKS({"Height",15;"Spacing",8;"Pile width",2;"Active width",2}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → Pile bending
 */
export function DESIGN_CHECKS(
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  const { report } = designRanges({ inputs, layers, loads, supports, ground, stages });
  return checksSpill(report.checksByRatio(), report.units);
}

/**
 * The calculation behind a design: symbol, equation, the numbers put in, value, unit and source.
 * @customfunction
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.DESIGN_STEPS({"Height",15;"Spacing",8;"Pile width",2;"Active width",2}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → 0.271 | Layer 1 Ka | Value
 */
export function DESIGN_STEPS(
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  const { report } = designRanges({ inputs, layers, loads, supports, ground, stages });
  return stepsSpill(report.workedSteps(), report.units);
}

/**
 * Net load, shear, moment and deflection of one pile, by depth from the top of the wall.
 * @customfunction
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [points] About how many rows to give, from 10 to 2000. Default 61.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.DESIGN_PROFILE({"Height",15;"Spacing",8;"Pile width",2;"Active width",2}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → 576 | 0 | Load
 */
export function DESIGN_PROFILE(
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  points?: number,
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  const count = optionalNumberArg('points', points, { min: 10, max: 2000 }) ?? 61;
  return profileSpill(
    designRanges({ inputs, layers, loads, supports, ground, stages }),
    Math.round(count),
  );
}

/**
 * The forces on one pile and their depths. They sum to zero, as do their moments. A pile on springs gives "None".
 * @customfunction
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.DESIGN_FORCES({"Height",15;"Spacing",8;"Pile width",2;"Active width",2}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → 8640 | Surcharge above the excavation | Force
 */
export function DESIGN_FORCES(
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  return forcesSpill(designRanges({ inputs, layers, loads, supports, ground, stages }));
}

/**
 * Soil, water, surcharge and seismic pressure on the wall above the excavation, by depth.
 * @customfunction
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.DESIGN_PRESSURES({"Height",15;"Spacing",8;"Pile width",2;"Active width",2}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → 508 | 15 | Soil
 */
export function DESIGN_PRESSURES(
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  return pressureSpill(readWall({ inputs, layers, loads, supports, ground, stages }).wall);
}

/**
 * One wall by every method that applies to it, side by side.
 * @customfunction
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.DESIGN_COMPARE({"Height",15;"Spacing",8;"Pile width",2;"Active width",2}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → 14.72 | Simplified | Theoretical embedment
 */
export function DESIGN_COMPARE(
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  return comparisonSpill(readWall({ inputs, layers, loads, supports, ground, stages }).wall);
}

/**
 * The lagging of a design by every pressure rule, side by side, and which rule was used.
 * @customfunction
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.DESIGN_LAGGING({"Height",15;"Spacing",8;"Pile width",2;"Active width",2}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → 348 | Caltrans | Pressure
 */
export function DESIGN_LAGGING(
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  return laggingSpill(designRanges({ inputs, layers, loads, supports, ground, stages }));
}

/**
 * The section of a design as lines for a scatter chart: ground, layers, water, surcharges, supports and pile.
 * @customfunction
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.DESIGN_SKETCH({"Height",15;"Spacing",8;"Embedment",20}, {"Thickness","Unit weight","Phi";6,115,30;40,125,35}) → 6 | 0 | Layers depth
 */
export function DESIGN_SKETCH(
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  return sketchSpill(designRanges({ inputs, layers, loads, supports, ground, stages }));
}
