export type Side = 'Behind' | 'Front';

/** A corner of the ground's surface, in feet. */
export interface GroundPoint {
  side: Side;
  /** From the wall, on that side. */
  distance: number;
  /** Above the top of the wall behind; above the finished excavation in front. */
  rise: number;
}
