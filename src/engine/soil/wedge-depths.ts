/** The depths at which wedges are tried. They do not move with the layers, so neither does the answer. */

/** Feet. A wall that needs more than this has no solution. */
export const MAX_EMBEDMENT = 500;

const [STEPS_ABOVE, STEPS_BELOW, GROWTH] = [16, 8, 1.25];

export const depthsAbove = (excavation: number): number[] =>
  Array.from({ length: STEPS_ABOVE }, (_, i) => (excavation * i) / STEPS_ABOVE);

/** From the excavation down, further and further apart. */
export function depthsBelow(excavation: number, height: number): number[] {
  const depths = [excavation];
  for (let step = height / STEPS_BELOW; depths.at(-1)! < excavation + MAX_EMBEDMENT; step *= GROWTH)
    depths.push(depths.at(-1)! + step);
  return depths;
}
