// Looked up once: where the script runs in a sandbox, every use of a global is slow.
const { cbrt, max, min, sqrt } = Math;

/** A p-y curve at one depth, for y ≥ 0, in ft and lb/ft. Every curve is odd in y. */
export interface PyCurve {
  /** No resistance on the curve is greater. */
  readonly ultimate: number;
  /** The resistance at a very large deflection. */
  readonly residual: number;
  /** A deflection by which the curve has taken its whole shape. */
  readonly reach: number;
  resistance(y: number): number;
  /** dp/dy, given p = resistance(y). */
  tangent(y: number, p: number): number;
}

/** Where in the ground a curve stands: ft, psf. */
export interface Station {
  /** Below the design grade, or the Georgiadis equivalent. */
  depth: number;
  /** Effective vertical stress. */
  stress: number;
  /** The mean undrained strength of the clay above. */
  meanCohesion: number;
  belowRockSurface: number;
}

/** The curves of one layer, for one shaft. */
export type CurveFamily = (station: Station) => PyCurve;

export const PSF_PER_PSI = 144;
export const PCF_PER_PCI = 1728;

/** Straight lines through the points, level beyond both ends. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  if (x <= xs[0]!) return ys[0]!;
  for (let i = 1; i < xs.length; i++) {
    if (x < xs[i]!) {
      return ys[i - 1]! + ((ys[i]! - ys[i - 1]!) * (x - xs[i - 1]!)) / (xs[i]! - xs[i - 1]!);
    }
  }
  return ys[ys.length - 1]!;
}

/** Straight lines through points that begin at the origin, level past the last. */
export class TableCurve implements PyCurve {
  readonly ultimate: number;
  readonly residual: number;
  readonly reach: number;

  constructor(
    private readonly ys: readonly number[],
    private readonly ps: readonly number[],
  ) {
    this.ultimate = max(...ps);
    this.residual = ps.at(-1)!;
    this.reach = ys.at(-1)!;
  }

  resistance(y: number): number {
    return interpolate(this.ys, this.ps, y);
  }

  tangent(y: number): number {
    const { ys, ps } = this;
    const i = ys.findIndex((end) => y < end);
    return i < 0 ? 0 : (ps[i]! - ps[i - 1]!) / (ys[i]! - ys[i - 1]!);
  }
}

/** A power law is infinitely steep at y = 0, so it starts on a chord to this fraction of y50. */
const CHORD_END = 1e-7;

const nthRoot = (x: number, n: 3 | 4) => (n === 3 ? cbrt(x) : sqrt(sqrt(x)));

/** p = min(stiffness·y, 0.5·ultimate·(y/y50)^(1/root), ultimate). */
export class PowerCurve implements PyCurve {
  readonly residual: number;
  readonly reach: number;
  private readonly stiffness: number;

  constructor(
    readonly ultimate: number,
    private readonly y50: number,
    private readonly root: 3 | 4,
    stiffness?: number,
  ) {
    this.stiffness = stiffness ?? (0.5 * ultimate * nthRoot(CHORD_END, root)) / (CHORD_END * y50);
    this.residual = ultimate;
    this.reach = max(2 ** root * y50, ultimate / this.stiffness);
  }

  resistance(y: number): number {
    const power = 0.5 * this.ultimate * nthRoot(y / this.y50, this.root);
    return min(this.stiffness * y, power, this.ultimate);
  }

  tangent(y: number, p: number): number {
    if (p >= this.ultimate) return 0;
    return p >= this.stiffness * y ? this.stiffness : p / (this.root * y);
  }
}

/** Sand at the ground surface. */
export const NO_RESISTANCE: PyCurve = new TableCurve([0, 0.1], [0, 0]);
