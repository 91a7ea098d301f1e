/** Trigonometry in degrees, the unit of every angle in the engine. */
export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
export const degrees = (radians: number): number => (radians * 180) / Math.PI;
export const sinDeg = (angle: number): number => Math.sin(radians(angle));
export const cosDeg = (angle: number): number => Math.cos(radians(angle));
export const tanDeg = (angle: number): number => Math.tan(radians(angle));
