/** One step of building a wall. What it leaves out stays as the step before left it. */
export interface StageRow {
  /** Feet below the top of the wall. */
  excavation?: number;
  /** The numbers of supports, as typed. */
  install?: string;
  remove?: string;
  /** As the wall's own levels: Infinity is dry, and -1 in front is level with the excavation. */
  waterBehind?: number;
  waterInFront?: number;
  /** psf, uniform and vertical, behind the wall. */
  surcharge?: number;
}
