import type { Dimension } from '../../model/units';

/** A doubly symmetric shape, in inches and lb/ft. x is the strong axis. */
export interface Section {
  readonly name: string;
  /** The ASTM A6M designation of a catalogue shape. */
  readonly metricName?: string;
  /**
   * Custom is an I-shape known only by typed properties, and is checked as a welded one. For a Twin
   * channel, bf, tw and the rest are those of both. Continuous is a wall known by its Sx and Ix.
   */
  readonly family: 'W' | 'HP' | 'Pipe' | 'Custom' | 'Twin channel' | 'Continuous';
  /** Between the webs of twin channels. It is not in bf. */
  readonly gap?: number;
  readonly weight: number;
  readonly A: number;
  /** For a pipe, d and bf are the outside diameter, and tf and tw the design wall thickness. */
  readonly d: number;
  readonly bf: number;
  readonly tf: number;
  readonly tw: number;
  /** From the face of the flange to the toe of the fillet (kdes). The web's height is d − 2k. */
  readonly k: number;
  readonly Ix: number;
  readonly Sx: number;
  readonly Zx: number;
  readonly rx: number;
  readonly Iy: number;
  readonly ry: number;
  readonly J: number;
  /** A pipe does not buckle laterally; its rts is its radius of gyration. */
  readonly rts: number;
  /** Between the centres of the flanges, or across the middle of a pipe's wall. */
  readonly ho: number;
  /** The properties that the user typed. */
  readonly typed?: readonly Property[];
  /** The section as it is built, where this is what corrosion leaves of it. */
  readonly asRolled?: Section;
}

export const PROPERTY_DIMENSIONS = {
  weight: 'massPerLength',
  A: 'sectionArea',
  d: 'size',
  bf: 'size',
  tf: 'size',
  tw: 'size',
  k: 'size',
  Ix: 'inertia',
  Sx: 'sectionModulus',
  Zx: 'sectionModulus',
  rx: 'size',
  Iy: 'inertia',
  ry: 'size',
  J: 'inertia',
  rts: 'size',
  ho: 'size',
} as const satisfies Record<string, Dimension>;

export type Property = keyof typeof PROPERTY_DIMENSIONS;
export const PROPERTIES = Object.keys(PROPERTY_DIMENSIONS) as Property[];

/** lb/ft for each in² of steel at 490 pcf. */
export const WEIGHT_PER_AREA = 490 / 144;

/** What follows from the other properties of an I-shape. rts is by AISC 360-22 Eq. F2-7. */
export function radiiOf(shape: Pick<Section, 'A' | 'd' | 'tf' | 'Ix' | 'Sx' | 'Iy'>) {
  const { A, d, tf, Ix, Sx, Iy } = shape;
  const ho = d - tf;
  return { rx: Math.sqrt(Ix / A), ry: Math.sqrt(Iy / A), rts: Math.sqrt((Iy * ho) / (2 * Sx)), ho };
}

/** The smallest circle around a section, in inches. */
export function diagonalOf(section: Section): number {
  const { family, d, bf, gap = 0 } = section.asRolled ?? section;
  return family === 'Pipe' ? d : Math.sqrt(d * d + (bf + gap) ** 2);
}

/** Of two that weigh the same, the stronger comes first. */
export function lightestFirst(sections: readonly Section[]): Section[] {
  return [...sections].sort((a, b) => a.weight - b.weight || b.Zx - a.Zx);
}
