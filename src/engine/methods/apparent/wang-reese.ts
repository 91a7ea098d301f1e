/**
 * Passive resistance of a soldier pile's toe in sand, by Wang and Reese (1986), as FHWA GEC 4 (1999)
 * uses it in Figure A-4. Any consistent units, with angles in degrees and level ground in front.
 */
import { cosDeg, sinDeg, tanDeg } from '../../model/angles';

export interface SandToe {
  /** Effective. */
  unitWeight: number;
  phi: number;
  /** The wedge's spread in plan: φ in dense sand, φ/3 to φ/2 in loose. */
  alpha: number;
  width: number;
  spacing: number;
  /** The most width that Kp may act on. Default: the spacing. */
  widest?: number;
}

/** GEC 4 (1999), §5.5.3. */
export const TOE_SAFETY = 1.5;

const SIMPSON_PANELS = 32;

/** The resistance per unit depth by each mechanism, as a function of depth below the excavation. */
export function toeResistance({
  unitWeight,
  phi,
  alpha,
  width,
  spacing,
  widest = spacing,
}: SandToe) {
  const beta = 45 + phi / 2;
  const [tanBeta, tanPhi, sinBeta] = [tanDeg(beta), tanDeg(phi), sinDeg(beta)];
  const [kp, k0] = [tanBeta ** 2, 1 - sinDeg(phi)];
  // A wedge resists γ·d·(Kp·b + growth·d), since tan(β − φ) is 1/tan β.
  const growth = (spread: number) =>
    tanBeta *
    ((k0 * tanPhi * sinBeta) / cosDeg(spread) +
      kp * tanDeg(spread) +
      k0 * (tanPhi * sinBeta - tanDeg(spread)));
  const [spreading, parallel] = [growth(alpha), growth(0)];
  const meetAt = (spacing - width) / (2 * tanDeg(alpha) * tanBeta);
  return (depth: number) => {
    const stress = unitWeight * depth;
    const wedge = stress * (kp * width + spreading * depth);
    // Where the wedges of neighbouring piles overlap, they do not spread.
    const overlap = Math.max(0, depth - meetAt);
    const intersecting = wedge - unitWeight * overlap ** 2 * (spreading - parallel);
    const flow = stress * width * (kp ** 3 + k0 * tanPhi * kp ** 2);
    const continuous = stress * kp * widest;
    const least = Math.min(intersecting, flow, continuous);
    return { wedge, intersecting, flow, continuous, least };
  };
}

/** The least resistance summed from `from` down to an embedment, by Simpson's rule: within 0.1%. */
export function toeForce(toe: SandToe, from = 0): (embedment: number) => number {
  const resistance = toeResistance(toe);
  return (embedment) => {
    if (embedment <= from) return 0;
    const step = (embedment - from) / SIMPSON_PANELS;
    let total = resistance(from).least + resistance(embedment).least;
    for (let i = 1; i < SIMPSON_PANELS; i++) {
      total += (i % 2 ? 4 : 2) * resistance(from + i * step).least;
    }
    return (total * step) / 3;
  };
}
