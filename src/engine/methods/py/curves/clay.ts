/** Static curves for clay, as given in FHWA GEC 9 (2018), Appendix A. ft, lb and psf. */
import { tanDeg } from '../../../model/angles';
import type { PyLayer } from '../layers';
import { type CurveFamily, PCF_PER_PCI, PowerCurve, type PyCurve } from './curve';

// Looked up once: where the script runs in a sandbox, every use of a global is slow.
const { max, min, sqrt, tanh } = Math;

/** Ground that falls away in front of the pile weakens the shallow wedge, not the flow around it. */
const wedgeFactor = (slope: number) => 1 / (1 + tanDeg(slope));

/**
 * Soft clay (Matlock 1970) and stiff clay without free water (Welch and Reese 1972):
 * pu = c·b·min(3 + σ/c + J·z/b, 9), y50 = 2.5·ε50·b, and a cube or fourth root.
 */
export function powerClay(layer: PyLayer, b: number, slope: number): CurveFamily {
  const { cohesion: c, j, e50, model } = layer;
  const factor = wedgeFactor(slope);
  return ({ depth, stress }) => {
    const wedge = factor * (3 * c * b + stress * b + j * c * depth);
    return new PowerCurve(min(wedge, 9 * c * b), 2.5 * e50 * b, model === 'Soft clay' ? 3 : 4);
  };
}

/** Printed as 0.411; unrounded, the curve has no step at 6·As·y50. */
const DROP_AT_SIX = 0.055 * 5 ** 1.25;

class SofteningClay implements PyCurve {
  readonly ultimate: number;
  readonly residual: number;
  readonly reach: number;

  constructor(
    private readonly pc: number,
    private readonly y50: number,
    private readonly As: number,
    private readonly stiffness: number,
  ) {
    // With t = y/(As·y50) − 1, the slope is zero where t·(1 + t)² = As²/0.275⁴.
    let t = 3;
    for (let i = 0; i < 6; i++) {
      t -= (t * (1 + t) ** 2 - (As * As) / 0.275 ** 4) / ((1 + t) * (1 + 3 * t));
    }
    this.ultimate = pc * this.shape(As * (1 + t));
    this.residual = pc * this.shape(18 * As);
    this.reach = 18 * As * y50;
  }

  /** p/pc at r = y/y50. */
  private shape(r: number): number {
    const { As } = this;
    if (r <= As) return 0.5 * sqrt(r);
    const t = r / As - 1;
    if (t <= 5) return 0.5 * sqrt(r) - 0.055 * t * sqrt(sqrt(t));
    const fall = 0.0625 * As * (min(t, 17) - 5);
    return max(0, 0.5 * sqrt(6 * As) - DROP_AT_SIX - fall);
  }

  resistance(y: number): number {
    return min(this.stiffness * y, this.pc * this.shape(y / this.y50));
  }

  tangent(y: number, p: number): number {
    if (p >= this.stiffness * y) return this.stiffness;
    const r = y / this.y50;
    const t = r / this.As - 1;
    if (t >= 17 || p === 0) return 0;
    const softening = t > 0 ? (0.06875 / this.As) * sqrt(sqrt(t)) : 0;
    return ((t > 5 ? -0.0625 : 0.25 / sqrt(r) - softening) * this.pc) / this.y50;
  }
}

/**
 * Stiff clay with free water (Reese, Cox and Koop 1975): pc = min(2·ca·b + σ·b + 2.83·ca·z, 11·c·b)
 * and y50 = ε50·b. The chart of As is fitted by 0.2 + 0.4·tanh(0.62·z/b).
 */
export function softeningClay(layer: PyLayer, b: number, slope: number): CurveFamily {
  const factor = wedgeFactor(slope);
  return ({ depth, stress, meanCohesion }) => {
    const wedge = factor * (2 * meanCohesion * b + stress * b + 2.83 * meanCohesion * depth);
    return new SofteningClay(
      min(wedge, 11 * layer.cohesion * b),
      layer.e50 * b,
      0.2 + 0.4 * tanh((0.62 * depth) / b),
      layer.k * PCF_PER_PCI * depth,
    );
  };
}
