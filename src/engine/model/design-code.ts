/** What a wall's Design code and load cases ask of the rest of a design. */
import { type CodeInputs, LRFD_FACTORS, type LrfdFactors } from './inputs/load-cases';
import type { Wall } from './wall';

export const aashtoLrfd = (clause: string): string => `AASHTO LRFD ${clause}`;

export const isAashtoLrfd = ({ designCode }: CodeInputs): boolean => designCode === 'AASHTO LRFD';

export const factorOf = (wall: CodeInputs, key: keyof LrfdFactors): number =>
  wall[key] ?? LRFD_FACTORS[key];

export const hasEarthquake = (wall: Wall): boolean =>
  wall.kh > 0 || wall.loads.some(({ type }) => type === 'Seismic');

/** Caltrans (2025), §6-4, gives no overstress to a lasting wall, under vibration or beside a track. */
export const barsOverstress = (wall: Wall): boolean =>
  wall.service === 'Permanent' ||
  wall.loads.some(({ type }) => type === 'Traffic' || type === 'Railroad');

/** On overall stability in Extreme Event I (AASHTO LRFD 11.5.8). */
const SEISMIC_STABILITY = 0.9;

/** The factor of overall stability that the code or the load case asks for, where either has one. */
export function stabilityFactorOf(wall: Wall): number | undefined {
  if (!isAashtoLrfd(wall)) return hasEarthquake(wall) ? wall.seismicSafety : undefined;
  return 1 / (hasEarthquake(wall) ? SEISMIC_STABILITY : factorOf(wall, 'stabilityResistance'));
}

/** One set of strengths, loads and factors that a wall must stand under. */
export interface LoadCase {
  name: string;
  /** With the strengths and the unfactored loads of the case. Cases that differ only in their factors share it. */
  wall: Wall;
  /** It acts while the wall is dug, and not only once it is finished. */
  isStaged: boolean;
  /** The limit on deflection holds in it. */
  isService: boolean;
  factors?: LoadFactors;
  /** What its pile is checked with, in place of the wall's own. */
  steel?: Partial<Wall>;
}

export interface LoadFactors {
  earth: number;
  apparent: number;
  water: number;
  /** On a load that is marked Permanent, on traffic and trains, and on any other. */
  permanent: number;
  vehicle: number;
  live: number;
  /** Multiplies the passive pressure. */
  passive: number;
}
