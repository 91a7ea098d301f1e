import { cosDeg } from '../model/angles';
import { InputError } from '../model/errors';
import type { Wall } from '../model/wall';
import {
  atRest,
  coulombActive,
  coulombPassive,
  mononobeOkabeActive,
  mononobeOkabePassive,
  rankineActive,
  rankinePassive,
} from './coefficients';
import {
  activeFluidOf,
  type Fluid,
  isGiven,
  needsWeight,
  passiveFluidOf,
  typedWeight,
} from './fluid-pressures';
import { logSpiralPassive } from './log-spiral';

/** AREA's allowance for vibration beside a track. Caltrans chapter 10, "Adjustments". */
const RAILROAD_FACTOR = 0.85;

/** Degrees. Friction alone then holds the base of a cut, and the sand envelope outweighs the stiff clay's. */
export const FRICTIONAL_PHI = 20;

/** The strength of one layer as the design uses it. Every coefficient is horizontal. */
export class LayerStrength {
  readonly phi: number;
  /** psf, before the cohesion factor. */
  readonly nominalCohesion: number;
  readonly cohesion: number;
  readonly delta: number;
  readonly activeFluid: Fluid;
  readonly passiveFluid: Fluid;
  /** False where the layer has only fluid pressures, so that its weight, Ka and Kp mean nothing alone. */
  readonly isWeighed: boolean;
  /** Its passive pressure has its factor of safety in it already. */
  readonly isAllowable: boolean;
  /** psf: the most passive pressure that it gives, on either face of the pile. */
  readonly passiveLimit: number;
  private readonly typedKa?: number;
  private readonly typedKp?: number;

  constructor(
    private readonly wall: Wall,
    unitWeight: number,
    readonly index: number,
    /** Why this stretch of the layer has no pressures. It is thrown only for a pile that reaches it. */
    private readonly lack?: InputError,
  ) {
    const layer = wall.layers[index]!;
    const reduction = wall.railroadReduction === 'Yes' ? RAILROAD_FACTOR : 1;
    this.phi = reduction * layer.phi;
    this.delta = reduction * layer.wallFriction;
    this.nominalCohesion = reduction * layer.cohesion;
    this.cohesion = this.nominalCohesion / wall.cohesionFactor;
    this.activeFluid = activeFluidOf(wall, layer);
    this.passiveFluid = passiveFluidOf(layer);
    this.isWeighed = typedWeight(layer) !== undefined;
    this.isAllowable = layer.allowablePassiveFluid !== undefined;
    this.passiveLimit = wall.maxPassive ?? Infinity;
    const buoyant = this.isWeighed
      ? (layer.saturatedWeight ?? unitWeight) - wall.waterUnitWeight
      : unitWeight;
    const coefficientOf = ({ dry, submerged }: Fluid) =>
      dry ? dry / unitWeight : submerged && submerged / buoyant;
    this.typedKa = layer.ka ?? coefficientOf(this.activeFluid);
    this.typedKp = layer.kp ?? coefficientOf(this.passiveFluid);
  }

  /** False for a layer that is known only by its coefficients or fluid pressures. */
  get isKnown(): boolean {
    return this.phi > 0 || this.cohesion > 0;
  }

  /** 1 with no friction, falling to 0 at `FRICTIONAL_PHI`, whatever coefficients are typed. */
  get clayLikeness(): number {
    return this.isKnown ? Math.max(0, 1 - this.phi / FRICTIONAL_PHI) : 0;
  }

  get isUndrained(): boolean {
    return this.phi === 0 && this.cohesion > 0;
  }

  /** Its pressures are those of Caltrans' φ = 0 method, in total stress. */
  get isClay(): boolean {
    return this.isUndrained && (this.typedKa ?? 1) === 1;
  }

  get activeTheory() {
    if (this.typedKa !== undefined) return 'Typed';
    return this.wall.activeTheory ?? (this.delta > 0 ? 'Coulomb' : 'Rankine');
  }

  get passiveTheory() {
    if (this.typedKp !== undefined) return 'Typed';
    const isPlain = this.delta === 0 && this.wall.frontSlope === 0;
    return this.wall.passiveTheory ?? (isPlain ? 'Rankine' : 'Log-spiral');
  }

  /** Soil at rest has not moved enough to call on its cohesion; a fluid pressure already allows for it. */
  get activeCohesion(): number {
    return isGiven(this.activeFluid) || this.activeTheory === 'At rest' ? 0 : this.cohesion;
  }

  get passiveCohesion(): number {
    return isGiven(this.passiveFluid) ? 0 : this.cohesion;
  }

  /**
   * pcf: the gain in stress that gives a typed fluid pressure when Ka or Kp multiplies it. Undefined
   * where the soil's own effective weight does.
   */
  fluidWeight(state: 'active' | 'passive', isSubmerged: boolean): number | undefined {
    const [{ dry, submerged }, coefficient] =
      state === 'active' ? [this.activeFluid, this.typedKa] : [this.passiveFluid, this.typedKp];
    return submerged && (isSubmerged || !dry) ? submerged / coefficient! : undefined;
  }

  /** `slope` rises away from the wall. */
  ka(slope: number, phi = this.phi): number {
    if (this.lack) throw this.lack;
    this.requireWeight(this.activeFluid, 'Active');
    if (this.typedKa !== undefined && phi === this.phi) return this.typedKa;
    return this.compute('Ka', () => {
      if (this.activeTheory === 'At rest') {
        return atRest(phi, this.wall.layers[this.index]!.ocr, slope);
      }
      // Rankine's formula is even in the slope, so it would count a falling one as rising.
      return this.activeTheory === 'Coulomb'
        ? coulombActive(phi, this.delta, slope) * cosDeg(this.delta)
        : rankineActive(phi, Math.max(0, slope)) * cosDeg(Math.max(0, slope));
    });
  }

  /** `slope` rises away from the wall, and is 0 or less. */
  kp(slope: number): number {
    this.requireWeight(this.passiveFluid, 'Passive');
    if (this.typedKp !== undefined) return this.typedKp;
    return this.compute('Kp', () => {
      if (this.passiveTheory === 'Rankine') return rankinePassive(this.phi, slope) * cosDeg(slope);
      const theory = this.passiveTheory === 'Coulomb' ? coulombPassive : logSpiralPassive;
      return theory(this.phi, this.delta, slope) * cosDeg(this.delta);
    });
  }

  /** KAE·(1 − kv) − KA, by Mononobe-Okabe less Coulomb, so that it adds to any static Ka. */
  seismicIncrement(phi = this.phi): number {
    const { kh, kv, backSlope } = this.wall;
    if (kh === 0) return 0;
    return this.compute('seismic Ka', () => {
      if (phi === 0) {
        throw new InputError(
          'Mononobe-Okabe needs friction. Give a Phi, or set Clay pressure to Alternate.',
        );
      }
      const shaken = mononobeOkabeActive(phi, this.delta, backSlope, kh, kv) * (1 - kv);
      return Math.max(0, shaken - coulombActive(phi, this.delta, backSlope)) * cosDeg(this.delta);
    });
  }

  /** KPE·(1 − kv)/KP, by Mononobe-Okabe over Coulomb, so that it scales any static Kp. */
  seismicPassiveRatio(): number {
    const { kh, kv, frontSlope } = this.wall;
    if (kh === 0) return 1;
    return this.compute('seismic Kp', () => {
      const shaken = mononobeOkabePassive(this.phi, this.delta, -frontSlope, kh, kv) * (1 - kv);
      return Math.min(1, shaken / coulombPassive(this.phi, this.delta, -frontSlope));
    });
  }

  private requireWeight(fluid: Fluid, state: string): void {
    if (!this.isWeighed && !isGiven(fluid))
      throw needsWeight(this.index, `it has no ${state} fluid pressure. Give one or the other`);
  }

  private compute(name: string, formula: () => number): number {
    const location = { table: 'layers', label: 'Phi', row: this.index } as const;
    if (this.phi === 0 && this.cohesion === 0) {
      const remedy = name.startsWith('seismic') ? 'Phi' : `Phi, Cohesion or its own ${name}`;
      throw new InputError(`Layer ${this.index + 1} needs ${remedy}.`, location);
    }
    try {
      return formula();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`Layer ${this.index + 1} has no ${name}: ${error.message}`, location);
    }
  }
}
