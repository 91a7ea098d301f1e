/** Steady plane flow under a watertight wall, in deep soil of one permeability. Any consistent lengths. */
import { bracketedRoot } from '../statics/roots';

export interface FlowPath {
  /** From the level at which the water enters the soil behind to that at which it leaves it in front. */
  step: number;
  /** From that second level to the tip. Above 0. */
  toe: number;
  /** Between two like walls. Default: endless. */
  width?: number;
}

/** Each as a share of the whole loss of head. */
export interface SeepageShares {
  /** The exit gradient beside the wall, times the toe. */
  exit: number;
  /** The mean excess head under Terzaghi's prism, which is as deep as the toe and half as wide. */
  prism: number;
}

/** Fitted to finite volumes for widths of 0.25 to 20 toes and steps of 0.5 to 4: 0 to 7% above them. */
const NARROWING = 1.3;
const STRIPS = 24;

/**
 * A wide cut is exact, by the Schwarz-Christoffel map z = K·(sinh w − w·cos θ), in which the head is
 * Im(w)/π and the tip is at w = iθ, with tan θ − θ = π·toe/step (Mandel, 1951). A narrow cut loses more
 * of the head inside it: all of it in the limit.
 */
export function seepageShares({ step, toe, width = Infinity }: FlowPath): SeepageShares {
  const theta = bracketedRoot(
    (t) => step * (Math.sin(t) - t * Math.cos(t)) - Math.PI * toe * Math.cos(t),
    0,
    Math.PI / 2,
  );
  const cos = Math.cos(theta);
  /** Over K, as are the distances below. */
  const depth = Math.sin(theta) - theta * cos;
  /** From the wall, at the level of the tip, to where the head is v/π. */
  const distanceTo = (v: number) => {
    const u = Math.acosh(Math.max(1, (depth + v * cos) / Math.sin(v)));
    return Math.sinh(u) * Math.cos(v) - u * cos;
  };
  const edge = bracketedRoot((v) => distanceTo(v) - depth / 2, theta / 100, theta);
  const strip = (theta - edge) / STRIPS;
  let area = 0;
  for (let i = 0.5; i < STRIPS; i++) area += distanceTo(edge + i * strip) * strip;

  const inside = 1 / (1 + (NARROWING * width) / toe);
  const narrowed = (wide: number) => wide + inside * (1 - wide);
  return {
    exit: narrowed(depth / (Math.PI * (1 - cos))),
    prism: narrowed((edge + area / (depth / 2)) / Math.PI),
  };
}
