import { NoSolutionError } from '../model/errors';
import { type Segment, trapezoid } from './diagram';

/** The greatest gap between a curve and its diagram, as a fraction of the curve's peak. */
export const CURVE_ERROR = 5e-4;
/** The most segments a diagram may have, beyond one for each station. */
export const MAX_CURVE_SEGMENTS = 400;

/** The gap is sampled, so the samples are held a little inside the stated error. */
const SAMPLED_ERROR = 0.95 * CURVE_ERROR;
const MAX_TRIALS = 10 * MAX_CURVE_SEGMENTS;

/** Five-point Gauss-Lobatto on −1..1, with the ends drawn in so a step at a station is not seen. */
const NODES = [-1 + 1e-9, -Math.sqrt(3 / 7), 0, Math.sqrt(3 / 7), 1 - 1e-9];
const WEIGHTS = [1 / 20, 49 / 180, 16 / 45, 49 / 180, 1 / 20];

/** The straight line with the curve's force and moment, its greatest gap and the greatest sample. */
function fitLine(f: (depth: number) => number, top: number, bottom: number) {
  const values = NODES.map((x) => f((top + bottom + x * (bottom - top)) / 2));
  let [mean, tilt, gap, peak] = [0, 0, 0, 0];
  for (let i = 0; i < NODES.length; i++) {
    mean += WEIGHTS[i]! * values[i]!;
    tilt += 3 * WEIGHTS[i]! * NODES[i]! * values[i]!;
  }
  for (let i = 0; i < NODES.length; i++) {
    gap = Math.max(gap, Math.abs(values[i]! - mean - tilt * NODES[i]!));
    peak = Math.max(peak, Math.abs(values[i]!));
  }
  return { segment: trapezoid(top, bottom, mean - tilt, mean + tilt), gap, peak };
}

/**
 * A curve as straight segments from the first of `stations` to the last, within CURVE_ERROR.
 *
 * Stations are finite and ascend. Each one ends a segment, so put one at every step or kink and near
 * every narrow peak. A segment carries the force and moment of its stretch of the curve; it is not a
 * chord, so neighbours may differ at their joint by up to twice the error.
 */
export function refineCurve(f: (depth: number) => number, stations: readonly number[]): Segment[] {
  let peak = 0;
  for (let i = 1; i < stations.length; i++) {
    peak = Math.max(peak, fitLine(f, stations[i - 1]!, stations[i]!).peak);
  }
  const segments: Segment[] = [];
  let [top, stride, trials] = [stations[0] ?? 0, Infinity, 0];
  for (const station of stations) {
    while (top < station) {
      const left = station - top;
      const bottom = stride >= left ? station : top + Math.min(stride, left / 2);
      const fit = fitLine(f, top, bottom);
      if (
        !Number.isFinite(fit.gap) ||
        segments.length >= MAX_CURVE_SEGMENTS + stations.length ||
        ++trials > MAX_TRIALS + stations.length
      ) {
        throw new NoSolutionError(
          'A pressure curve is too sharp to follow. Check the loads for extreme values.',
        );
      }
      peak = Math.max(peak, fit.peak);
      // The gap grows as the square of the length.
      const room = fit.gap > 0 ? Math.sqrt((SAMPLED_ERROR * peak) / fit.gap) : Infinity;
      const length = bottom - top;
      if (room >= 1) {
        segments.push(fit.segment);
        top = bottom;
        // Doubling at most keeps the force of a long, low tail accurate.
        stride = Math.min(0.93 * room * length, 2 * Math.max(length, stride));
      } else {
        stride = length * Math.max(0.1, 0.9 * room);
      }
    }
  }
  return segments;
}

/** 0 up to `from`, 1 from `to`, and a straight line between: a switch that does not jump. */
export const fade = (value: number, from: number, to: number): number =>
  Math.min(1, Math.max(0, (value - from) / (to - from)));
