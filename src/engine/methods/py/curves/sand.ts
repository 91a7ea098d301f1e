/** Static curves for sand. ft, lb and psf. */
import { cosDeg, sinDeg, tanDeg } from '../../../model/angles';
import type { PyLayer } from '../layers';
import { type CurveFamily, interpolate, NO_RESISTANCE, PCF_PER_PCI, type PyCurve } from './curve';

// Looked up once: where the script runs in a sandbox, every use of a global is slow.
const { max, min, sqrt, tanh } = Math;

const K0 = 0.4;

/**
 * C1, C2 and C3 of ps = σ·min(C1·z + C2·b, C3·b), for ground that falls away at `slope` ≤ φ
 * (FHWA GEC 9, 2018, Appendix A). Degrees.
 */
export function sandCoefficients(phi: number, slope = 0): [number, number, number] {
  const [alpha, beta] = [phi / 2, 45 + phi / 2];
  const [tanPhi, tanAlpha, tanBeta] = [tanDeg(phi), tanDeg(alpha), tanDeg(beta)];
  const tanWedge = tanDeg(beta - phi);
  const d2 = 1 / (1 + tanBeta * tanDeg(slope));
  const g = 4 * (1 - d2) ** 3 - 3 * (1 - d2) ** 2 + 1;
  const cos = cosDeg(slope);
  const root = sqrt(cos ** 2 - cosDeg(phi) ** 2);
  const sides =
    (tanPhi * sinDeg(beta)) / (tanWedge * cosDeg(alpha)) +
    tanBeta * (tanPhi * sinDeg(beta) - tanAlpha);
  return [
    g * K0 * sides + (tanBeta ** 2 * tanAlpha * d2 ** 2) / tanWedge,
    (d2 * tanBeta) / tanWedge - (cos * (cos - root)) / (cos + root),
    tanDeg(45 - alpha) ** 2 * (tanBeta ** 8 - 1) + K0 * tanPhi * tanBeta ** 4,
  ];
}

function sandFamily(
  layer: PyLayer,
  b: number,
  slope: number,
  curve: (ps: number, stiffness: number, diameters: number) => PyCurve,
): CurveFamily {
  const [c1, c2, c3] = sandCoefficients(layer.phi, slope);
  return ({ depth, stress }) => {
    const ps = stress * min(c1 * depth + c2 * b, c3 * b);
    if (!(ps > 0 && depth > 0)) return NO_RESISTANCE;
    return curve(ps, layer.k * PCF_PER_PCI * depth, depth / b);
  };
}

class TanhCurve implements PyCurve {
  readonly residual: number;
  readonly reach: number;

  constructor(
    readonly ultimate: number,
    private readonly stiffness: number,
  ) {
    this.residual = ultimate;
    this.reach = (3 * ultimate) / stiffness;
  }

  resistance(y: number): number {
    return this.ultimate * tanh((this.stiffness * y) / this.ultimate);
  }

  tangent(_y: number, p: number): number {
    const share = p / this.ultimate;
    return this.stiffness * (1 - share * share);
  }
}

/** API RP 2A (O'Neill and Murchison): p = A·ps·tanh(k·z·y/(A·ps)), A = max(0.9, 3 − 0.8·z/b). */
export function apiSand(layer: PyLayer, b: number, slope: number): CurveFamily {
  return sandFamily(
    layer,
    b,
    slope,
    (ps, stiffness, diameters) => new TanhCurve(max(0.9, 3 - 0.8 * diameters) * ps, stiffness),
  );
}

/** Readings of the charts of A and B against z/b. */
const REESE_CHART = {
  diameters: [0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5],
  A: [2.85, 2.48, 2.09, 1.75, 1.46, 1.22, 1.04, 0.95, 0.89, 0.88],
  B: [2.2, 1.85, 1.56, 1.26, 1.05, 0.88, 0.7, 0.62, 0.54, 0.5],
};

class ReeseSandCurve implements PyCurve {
  readonly residual: number;
  readonly reach: number;
  private readonly ym: number;
  private readonly m: number;
  private readonly exponent: number;

  constructor(
    readonly ultimate: number,
    private readonly middle: number,
    private readonly stiffness: number,
    b: number,
  ) {
    const yu = (3 * b) / 80;
    this.ym = b / 60;
    this.m = (ultimate - middle) / (yu - this.ym);
    this.exponent = (this.m * this.ym) / middle;
    this.residual = ultimate;
    this.reach = max(yu, ultimate / stiffness);
  }

  resistance(y: number): number {
    const { ym, middle } = this;
    const envelope = y < ym ? middle * (y / ym) ** this.exponent : middle + this.m * (y - ym);
    return min(this.stiffness * y, envelope, this.ultimate);
  }

  tangent(y: number, p: number): number {
    if (p >= this.ultimate) return 0;
    if (p >= this.stiffness * y) return this.stiffness;
    return y < this.ym ? (this.exponent * p) / y : this.m;
  }
}

/** Reese, Cox and Koop (1974): k·z·y, a parabola to B·ps at b/60, a line to A·ps at 3b/80. */
export function reeseSand(layer: PyLayer, b: number, slope: number): CurveFamily {
  return sandFamily(layer, b, slope, (ps, stiffness, diameters) => {
    const A = interpolate(REESE_CHART.diameters, REESE_CHART.A, diameters);
    const B = interpolate(REESE_CHART.diameters, REESE_CHART.B, diameters);
    return new ReeseSandCurve(A * ps, B * ps, stiffness, b);
  });
}
