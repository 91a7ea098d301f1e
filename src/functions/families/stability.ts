import { designRanges } from '../../tables/spills/design';
import { readStability, slicesSpill, stabilitySpill } from '../../tables/spills/stability';

/**
 * Overall stability: Bishop, Spencer and the critical surface. With Embedment and the anchors typed, nothing is designed.
 * @customfunction
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @example =SHORING.STABILITY({"Units","SI";"Height",4;"Spacing",2;"Embedment",5}, {"Unit weight","Phi";19,32}, {"Type","Value";"Uniform",12}) → 3.48 | Bishop factor
 */
export function STABILITY(
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  ground?: unknown[][],
): unknown[][] {
  return stabilitySpill(readStability({ inputs, layers, loads, supports, ground }));
}

/**
 * The slices of the critical surface that STABILITY finds. Its factor is the sum of Resisting over the sum of Driving.
 * @customfunction
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @example =SHORING.STABILITY_SLICES({"Units","SI";"Height",4;"Spacing",2;"Embedment",5}, {"Unit weight","Phi";19,32}, {"Type","Value";"Uniform",12}) → 32 | 1 | Phi
 */
export function STABILITY_SLICES(
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  ground?: unknown[][],
): unknown[][] {
  const { critical, wall } = readStability({ inputs, layers, loads, supports, ground });
  return slicesSpill(critical, wall.units);
}

/**
 * The slices of a design's critical slip surface, to be summed. A design that does not check overall stability gives "None".
 * @customfunction
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param [loads] Table of surcharges, under a header row.
 * @param [supports] Table of tiebacks, struts or rakers, under a header row.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.DESIGN_SLICES({"Units","SI";"Height",4;"Spacing",2;"Embedment",5;"Overall stability","Bishop"}, {"Unit weight","Phi";19,32}, {"Type","Value";"Uniform",12}) → 32 | 1 | Phi
 */
export function DESIGN_SLICES(
  inputs: unknown[][],
  layers: unknown[][],
  loads?: unknown[][],
  supports?: unknown[][],
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  const { stability, wall } = designRanges({ inputs, layers, loads, supports, ground, stages });
  return stability?.critical ? slicesSpill(stability.critical, wall.units) : [['None']];
}
