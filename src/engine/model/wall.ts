/**
 * A wall as the engine takes it, in the US units of ./units.ts. Depths run down from the top of the
 * wall. src/tables/fields describes each property: its label, range, default and meaning.
 */
import type { ApparentInputs } from './inputs/apparent';
import type { BaseWaterInputs } from './inputs/base-water';
import type { GroundPoint } from './inputs/ground-line';
import type { LaggingInputs } from './inputs/lagging';
import type { AgencyInputs, CaseInputs, CodeInputs, DrainedLayer } from './inputs/load-cases';
import type { LevelInputs, LogColumns, SupportLevel } from './inputs/levels';
import type { OhioInputs, OhioLayer } from './inputs/ohio';
import type { PileInputs } from './inputs/pile';
import type { PyColumns } from './inputs/py';
import { type ReportInputs, type ReportLayer, SEISMIC_SHAPES } from './inputs/report';
import type { SpringInputs, SpringLayer, SupportStressing } from './inputs/springs';
import type { StabilityInputs, StabilitySupport } from './inputs/stability';
import type { StageRow } from './inputs/stages';
import type { SupportInputs, SupportMember } from './inputs/supports';
import { type Method, traitsOf } from './methods';
import type { UnitSystem } from './units';
import type { PermanentInputs } from './inputs/permanent';

export type YesNo = 'Yes' | 'No';

export interface GeometryInputs {
  units: UnitSystem;
  method: Method;
  height: number;
  spacing: number;
  service: 'Temporary' | 'Permanent';
  /** Inches. Without one, the pile is driven. */
  holeDiameter?: number;
  backfill: 'Granular' | 'Lean concrete' | 'Concrete';
  /** A pile length to check, in place of the one the method asks for. */
  embedment?: number;
  /** Below the excavation, for a cantilever's deflection. */
  fixityDepth?: number;
}

export interface GroundInputs {
  /** Infinity is dry. */
  waterBehind: number;
  /** Infinity is dry; -1 is level with the excavation. Without it, the deeper of the cut and the water behind. */
  waterInFront?: number;
  waterUnitWeight: number;
  /** Degrees, rising away from the wall. */
  backSlope: number;
  /** How far the back slope rises or falls before the ground is level. Without it, for ever. */
  backSlopeHeight?: number;
  /** Degrees, falling away from the wall. */
  frontSlope: number;
  activeTheory?: 'Rankine' | 'Coulomb' | 'At rest';
  passiveTheory?: 'Rankine' | 'Coulomb' | 'Log-spiral';
  clayPressure?: 'Full triangle' | 'Tension crack' | 'Alternate';
  alternatePhi: number;
  minimumKa: number;
  railroadReduction: YesNo;
  wallStiffness: 'Rigid' | 'Flexible';
  kh: number;
  kv: number;
  seismicDistribution: 'Trapezoid' | 'Trapezoid / 1.6' | 'Triangle';
}

export interface WidthInputs {
  pileWidth?: number;
  /** Inches between the two piles of an adjacent pair. Without one, the pile is single. */
  pileGap?: number;
  archingCapability?: number;
  passiveWidth?: number;
  widthRule?: 'Arching' | 'Chouery new' | 'Chouery old';
  activeWidth?: number;
  surchargeWidth?: number;
  ignoredDepth?: number;
  ignoredOverburden?: 'Kept' | 'Lost';
  uniformPassive: number;
  uniformPassiveBehind: number;
  /** pcf, behind the toe, on the depth from the top of the wall. */
  passiveGradientBehind?: number;
  carriedLoad: number;
}

export interface SafetyInputs {
  embedmentFactor?: number;
  momentFactor: number;
  kpFactor: number;
  cohesionFactor: number;
  leastEmbedment?: number;
  tieOverturningFactor?: number;
}

export interface SoilLayer {
  name?: string;
  /** The last layer runs on, whatever its thickness. */
  thickness?: number;
  unitWeight?: number;
  saturatedWeight?: number;
  phi: number;
  cohesion: number;
  wallFriction: number;
  ocr: number;
  ka?: number;
  kp?: number;
  activeFluid?: number;
  passiveFluid?: number;
  archingCapability?: number;
}

export const LOAD_TYPES = [
  'Lateral',
  'Profile',
  'Minimum',
  'Uniform',
  'Traffic',
  'Strip',
  'Line',
  'Point',
  'Railroad',
  'Force',
  'Seismic',
  'Envelope',
] as const;

export interface Load {
  type: (typeof LOAD_TYPES)[number];
  value: number;
  from: number;
  to?: number;
  below?: 'None' | 'Tapered' | 'Continued';
  offset: number;
  depth: number;
  /** Of a Seismic load. Without one, it is uniform. */
  shape?: (typeof SEISMIC_SHAPES)[number];
  /** Any other load is also tried absent, where it could relieve the wall. */
  permanent: YesNo;
}

export interface SupportGeometry {
  depth: number;
  type: 'Tieback' | 'Strut' | 'Raker';
  /** Degrees from the horizontal, downward from the wall for tiebacks and rakers alike. */
  angle: number;
}

export type WallInputs = GeometryInputs &
  LevelInputs &
  GroundInputs &
  BaseWaterInputs &
  WidthInputs &
  SafetyInputs &
  StabilityInputs &
  CodeInputs &
  CaseInputs &
  AgencyInputs &
  ReportInputs &
  OhioInputs &
  SpringInputs &
  LaggingInputs &
  PermanentInputs &
  SupportInputs &
  ApparentInputs &
  PileInputs;

export type Layer = SoilLayer &
  LogColumns &
  DrainedLayer &
  ReportLayer &
  PyColumns &
  OhioLayer &
  SpringLayer;

export type Support = SupportGeometry &
  SupportLevel &
  SupportMember &
  StabilitySupport &
  SupportStressing;

export type Wall = WallInputs & {
  layers: readonly Layer[];
  loads: readonly Load[];
  /** In order of depth. */
  supports: readonly Support[];
  /** As typed. `groundLine` gives the surface that they and the slopes describe. */
  ground: readonly GroundPoint[];
  stages: readonly StageRow[];
};

/** Two where a pair of adjacent piles acts as one. */
export const pileCountOf = (wall: Wall): number =>
  traitsOf(wall).takesPairs && wall.pileGap !== undefined ? 2 : 1;

/** Inches: the hole, where concrete fills it. */
export const concretedHole = (wall: Wall): number | undefined =>
  wall.backfill === 'Granular' ? undefined : wall.holeDiameter;

/** True where the deflection and the settlement come from staged springs, whatever gives the forces. */
export const movesOnSprings = (wall: Wall): boolean =>
  traitsOf(wall).sizing === 'springs' ||
  (wall.movement
    ? wall.movement === 'Springs'
    : (wall.buildingDistance ?? wall.trackDistance) !== undefined);
