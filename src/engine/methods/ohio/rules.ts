/** The fixed figures of Ohio DOT's procedure. */

/** A clause of Ohio DOT's procedure for soldier pile walls. */
export const ohioSource = (clause: string): string => `Ohio DOT soldier pile procedure, ${clause}`;

/** Strength I (AASHTO LRFD 3.4.1). */
export const EARTH_FACTOR = 1.5;
export const LIVE_FACTOR = 1.75;
export const DEAD_FACTOR = 1.25;
/** On axial resistance with flexure (AASHTO LRFD 6.5.4.2, undamaged piles; recalled). */
export const COMPRESSION_PHI = 0.7;

/** ft. */
export const LEAST_EMBEDMENT = 10;
/** Inches: a Strength I deflection this large counts as overturning. */
export const OVERTURNING_DEFLECTION = 100;

/** Inches of concrete outside the steel, for a shaft diameter in inches. */
export const coverFor = (diameter: number): number => (diameter <= 48 + 1e-9 ? 3 : 6);
