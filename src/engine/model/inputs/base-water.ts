/** Water under the floor of the cut. Depths are feet below the top of the wall. */
export interface BaseWaterInputs {
  watertight?: 'Yes' | 'No';
  seepageFactor: number;
  /** Of the top of a water-bearing layer. Without it, every sand under a clay is tried. */
  aquiferDepth?: number;
  /** Where its water would stand in a pipe; Infinity once it is relieved. Without it, the water behind. */
  aquiferHead?: number;
  floorUpliftFactor: number;
}
