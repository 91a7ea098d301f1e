import type { GradeLoad } from './collapse';

/** Numbers kept for each spring between the two sweeps: a symmetric 2 × 2 matrix and a vector. */
const STRIDE = 5;

/**
 * A free beam on linear point springs, exact between them. Its block-tridiagonal equations are
 * eliminated from the tip up and substituted back down. Each span enters by its flexibility, not its
 * stiffness, so neither a sliver of a layer nor a nearly rigid pile costs any precision.
 */
export class LinearBeam {
  /** Spring i pushes back with stiffness[i]·y + preload[i]. */
  readonly stiffness: Float64Array;
  readonly preload: Float64Array;
  readonly deflection: Float64Array;
  gradeDeflection = 0;
  /** dy/dz, with z downward. */
  gradeSlope = 0;
  private readonly spans: Float64Array;
  private readonly rigidities: Float64Array;
  private readonly below: Float64Array;

  /** @param EI One value, or that of the span above each spring. */
  constructor(depths: readonly number[], EI: number | readonly number[]) {
    const count = depths.length;
    this.stiffness = new Float64Array(count);
    this.preload = new Float64Array(count);
    this.deflection = new Float64Array(count);
    this.below = new Float64Array(STRIDE * count);
    this.spans = new Float64Array(count);
    this.rigidities =
      typeof EI === 'number' ? new Float64Array(count).fill(EI) : new Float64Array(EI);
    for (let i = 0; i < count; i++) this.spans[i] = depths[i]! - (i > 0 ? depths[i - 1]! : 0);
  }

  /** False if the springs do not hold the beam, which takes a negative stiffness among them. */
  solve({ shear, moment }: GradeLoad): boolean {
    const { spans, below, rigidities } = this;
    // The pile below a cut needs the force and couple K·(y, slope) + g.
    let k11 = 0;
    let k12 = 0;
    let k22 = 0;
    let g1 = 0;
    let g2 = 0;
    for (let i = spans.length - 1; i >= 0; i--) {
      k11 += this.stiffness[i]!;
      g1 += this.preload[i]!;
      const h = spans[i]!;
      const f22 = h / rigidities[i]!;
      const f12 = (f22 * h) / 2;
      const f11 = (f22 * h * h) / 3;
      // In series with the span: multiply by the inverse of A = I + K·F.
      const a11 = 1 + k11 * f11 + k12 * f12;
      const a12 = k11 * f12 + k12 * f22;
      const a21 = k12 * f11 + k22 * f12;
      const a22 = 1 + k12 * f12 + k22 * f22;
      const determinant = a11 * a22 - a12 * a21;
      if (!(determinant > 0 && a11 + a22 > 0)) return false;
      const at = STRIDE * i;
      const s11 = (below[at] = (a22 * k11 - a12 * k12) / determinant);
      const s12 = (below[at + 1] = (a22 * k12 - a12 * k22) / determinant);
      const s22 = (below[at + 2] = (a11 * k22 - a21 * k12) / determinant);
      const t1 = (below[at + 3] = (a22 * g1 - a12 * g2) / determinant);
      const t2 = (below[at + 4] = (a11 * g2 - a21 * g1) / determinant);
      k11 = s11;
      k12 = s12 + h * s11;
      k22 = s22 + h * (s12 + k12);
      g1 = t1;
      g2 = t2 + h * t1;
    }
    const determinant = k11 * k22 - k12 * k12;
    if (!(k11 > 0 && determinant > 0)) return false;
    let y = (k22 * (shear - g1) + k12 * (moment + g2)) / determinant;
    let slope = -(k11 * (moment + g2) + k12 * (shear - g1)) / determinant;
    this.gradeDeflection = y;
    this.gradeSlope = slope;
    for (let i = 0; i < spans.length; i++) {
      const h = spans[i]!;
      const at = STRIDE * i;
      y += h * slope;
      const force = below[at]! * y + below[at + 1]! * slope + below[at + 3]!;
      const couple = below[at + 1]! * y + below[at + 2]! * slope + below[at + 4]!;
      y -= (h * h * ((force * h) / 3 + couple / 2)) / rigidities[i]!;
      slope -= (h * ((force * h) / 2 + couple)) / rigidities[i]!;
      this.deflection[i] = y;
    }
    return true;
  }
}
