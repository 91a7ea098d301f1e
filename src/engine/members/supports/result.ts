import type { TiebackHeadInputs } from '../../model/inputs/tieback-head';
import type { TestedTieback } from './load-test';
import type { Tendon } from './tendon';

/** Inches. */
export interface PlateSize {
  thickness: number;
  width: number;
  length: number;
}

/** The steel between a tieback's head and the pile. Inches. */
export interface Connection {
  kind: NonNullable<TiebackHeadInputs['connection']>;
  /** Between the channels, or across the pocket. */
  gap: number;
  /** Its length spans the gap. */
  plate: PlateSize & { hole: number };
  /** Each of two wedges under the channels of an inclined tieback. */
  seat?: PlateSize;
  /** One each side of the pile's web; one on each channel, at the head and at the pile. */
  pileStiffeners?: PlateSize;
  waleStiffeners?: PlateSize;
  /** Of a pocket: two between the flanges, and two on each flange. */
  sidePlates?: PlateSize;
  coverPlates?: PlateSize;
  weldSize: number;
}

/** What is built at one level of support. Feet and lb; what lacks its data is left out. */
export interface SupportMembers {
  /** Along the support. */
  length?: number;
  unbondedLength?: number;
  bondLength?: number;
  strands?: number;
  /** The least tensile strength of the tendon. */
  tendonStrength?: number;
  tendon?: Tendon;
  /** Its design, test and lock-off loads, and all that `testSchedule` takes. */
  tieback?: TestedTieback;
  connection?: Connection;
  /** Of a strut or raker. */
  section?: string;
  /** A shape, or a pair of channels such as "2C12X30". */
  waleSection?: string;
}

export interface SupportResult extends SupportMembers {
  /** On one pile. */
  horizontalLoad: number;
  /** Along one support. */
  axialLoad: number;
}
