import { ShoringError } from '../../engine/model/errors';
import { designRanges } from '../../tables/spills/design';

/**
 * The status of a design as text: OK, NG and what fails, or "No design" and the reason that DESIGN is an error.
 * @customfunction
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.DESIGN_STATUS({"Height",10;"Spacing",6}, {"Unit weight","Phi";125,35}, {"Type","Value";"Minimum",72}) → OK
 */
export function DESIGN_STATUS(
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  ground?: unknown[][],
  stages?: unknown[][],
): string {
  try {
    return designRanges({ inputs, layers, loads, supports, ground, stages }).report.status();
  } catch (error) {
    if (error instanceof ShoringError) return `No design. ${error.message}`;
    throw error;
  }
}
