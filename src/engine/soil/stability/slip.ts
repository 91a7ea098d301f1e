/** One surface with its factor, and the slices from which a checker can sum that factor. */
import { degrees } from '../../model/angles';
import {
  anchorHold,
  balance,
  bishopDrive,
  bishopStrength,
  forceAcross,
  LEAST_M_ALPHA,
  mAlpha,
  spencerDrive,
  spencerStrength,
  type StabilityMethod,
} from './equilibrium';
import type { Slicer } from './slices';
import { type Circle, isCircle, levelAt, type Polyline, type Strip, type Surface } from './slope';

/** The fields of `Slice`, with angles in degrees. */
export interface SliceRow {
  x: number;
  y: number;
  width: number;
  angle: number;
  weight: number;
  load: number;
  thrust: number;
  /** Of the thrust, above the middle of the base. */
  thrustHeight: number;
  porePressure: number;
  cohesion: number;
  phi: number;
  mAlpha: number;
  resisting: number;
  driving: number;
}

/** factor = Σ resisting / (Σ driving − Σ hold). */
export interface Slip {
  method: StabilityMethod;
  factor: number;
  /** None for a block. */
  circle?: Circle;
  /** From the exit in front to the entry behind, at the edge of each slice. */
  outline: Polyline;
  /** Degrees. */
  intersliceAngle: number;
  slices: readonly SliceRow[];
  /** Each anchor's force across the surface. Spencer's slices carry it, so there its hold is 0. */
  anchors: readonly { force: number; hold: number }[];
  absent: readonly Strip[];
}

/** None where the surface has no factor that can be trusted. */
export function slipOn(
  slicer: Slicer,
  surface: Surface,
  method: StabilityMethod,
): Slip | undefined {
  const found = balance(slicer, surface, method);
  if (!found || found.leastM < LEAST_M_ALPHA) return undefined;
  const { factor, intersliceAngle: θ, absent } = found;
  const circle = isCircle(surface) ? surface : undefined;
  const byMoments = method === 'Bishop' ? circle : undefined;
  const slices = slicer.slices.slice(0, slicer.count);
  const end = slices.at(-1)!.left + slices.at(-1)!.width;
  const levelOf = (x: number) =>
    isCircle(surface)
      ? surface.centre.y - Math.sqrt(Math.max(0, surface.radius ** 2 - (x - surface.centre.x) ** 2))
      : levelAt(surface.corners, x);
  return {
    method,
    factor,
    circle,
    outline: [...slices.map(({ left }) => left), end].map((x) => ({ x, y: levelOf(x) })),
    intersliceAngle: degrees(θ),
    slices: slices.map((slice) => {
      const { x, y, width, weight, load, thrust, porePressure, cohesion } = slice;
      const m = mAlpha(slice, 1 / factor, Math.sin(θ), Math.cos(θ));
      return {
        ...{ x, y, width, weight, load, thrust, porePressure, cohesion },
        angle: degrees(Math.atan2(slice.sin, slice.cos)),
        thrustHeight: thrust === 0 ? 0 : slice.moment / thrust,
        phi: degrees(Math.atan(slice.friction)),
        mAlpha: m,
        resisting: (byMoments ? bishopStrength(slice) : spencerStrength(slice)) / m,
        driving: byMoments ? bishopDrive(slice, byMoments.radius) : spencerDrive(slice) / m,
      };
    }),
    anchors: slicer.slope.anchors.map((anchor) => ({
      force: forceAcross(surface, anchor),
      hold: byMoments ? anchorHold(byMoments, anchor) : 0,
    })),
    absent,
  };
}
