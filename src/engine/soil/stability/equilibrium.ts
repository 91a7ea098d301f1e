/**
 * The factor of safety of one surface. Both methods are solved for k = 1/F, which passes smoothly
 * through zero where nothing drives the mass.
 */
import type { Slice, Slicer } from './slices';
import {
  type Anchor,
  type Circle,
  distanceTo,
  isCircle,
  pointOn,
  shareBeyond,
  type Strip,
  type Surface,
} from './slope';

export type StabilityMethod = 'Bishop' | 'Spencer';

/** Under this, the normal force on a base that rises toward the exit is not to be trusted. */
export const LEAST_M_ALPHA = 0.2;
const MOST_ITERATIONS = 40;
/** Radians. Spencer's equations have further roots, which no mass of soil could take up. */
const INTERSLICE_RANGE = [-0.6, 1.1] as const;

export interface Balance {
  factor: number;
  /** Radians, rising toward +x. Bishop's is 0. */
  intersliceAngle: number;
  /** The least of Bishop's mα where the base rises toward the exit through friction. */
  leastM: number;
  /** The loads that were left off, since they would steady this surface. */
  absent: readonly Strip[];
}

const NONE: readonly Strip[] = [];

const upliftOf = (slice: Slice) =>
  Math.min(slice.porePressure * slice.width, slice.weight + slice.load);

/** mα = cos(α − θ) + sin(α − θ)·tan φ / F. */
export const mAlpha = (slice: Slice, k: number, sinθ: number, cosθ: number): number =>
  slice.cos * cosθ + slice.sin * sinθ + k * slice.friction * (slice.sin * cosθ - slice.cos * sinθ);

/** c·b + (W + Q − u·b)·tan φ. */
export const bishopStrength = (slice: Slice): number =>
  slice.cohesion * slice.width + (slice.weight + slice.load - upliftOf(slice)) * slice.friction;

/** The moment of a slice about the centre, over the radius. */
export const bishopDrive = (slice: Slice, radius: number): number =>
  (slice.weight + slice.load) * slice.sin + slice.thrust * slice.cos - slice.moment / radius;

/** c·l + ((W + Q)·cos α − H·sin α − u·l)·tan φ. */
export const spencerStrength = (slice: Slice): number =>
  (slice.cohesion * slice.width - upliftOf(slice) * slice.friction) / slice.cos +
  ((slice.weight + slice.load) * slice.cos - slice.thrust * slice.sin) * slice.friction;

/** (W + Q)·sin α + H·cos α. */
export const spencerDrive = (slice: Slice): number =>
  (slice.weight + slice.load) * slice.sin + slice.thrust * slice.cos;

export const forceAcross = (surface: Surface, anchor: Anchor): number =>
  anchor.force * shareBeyond(anchor, distanceTo(surface, anchor));

/** The moment of an anchor about the centre, over the radius. It is not divided by F. */
export function anchorHold(circle: Circle, anchor: Anchor): number {
  const { head, angle } = anchor;
  const { centre, radius } = circle;
  const arm = (centre.y - head.y) * Math.cos(angle) + (centre.x - head.x) * Math.sin(angle);
  return (forceAcross(circle, anchor) * arm) / radius;
}

function balanceOf({ slices, count }: Slicer, k: number, θ: number): Balance {
  let leastM = 1;
  for (let i = 0; i < count && slices[i]!.edgeSin < 0; i++) {
    const { edgeSin: sin, edgeCos: cos, friction } = slices[i]!;
    if (friction > 0) leastM = Math.min(leastM, cos + k * friction * sin);
  }
  return { factor: 1 / k, intersliceAngle: θ, leastM, absent: NONE };
}

/**
 * Bishop (1955): F = Σ[(c·b + (W + Q − u·b)·tan φ)/mα] / Σ driving. k·Σ[…] rises with k up to the
 * first zero of an mα, so there is one root below that, and Newton's steps are kept in its bracket.
 */
function bishop(slicer: Slicer, circle: Circle): Balance | undefined {
  const { slices, count } = slicer;
  let driving = 0;
  let strength = 0;
  let low = 0;
  let high = Infinity;
  for (let i = 0; i < count; i++) {
    const slice = slices[i]!;
    driving += bishopDrive(slice, circle.radius);
    strength += bishopStrength(slice) / slice.cos;
    if (slice.sin * slice.friction < 0)
      high = Math.min(high, -slice.cos / (slice.sin * slice.friction));
  }
  for (const anchor of slicer.slope.anchors) driving -= anchorHold(circle, anchor);
  if (!(driving > 1e-9 * strength && strength > 0)) return undefined;
  let k = Math.min(driving / strength, 0.8 * high);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    let excess = -driving;
    let rate = 0;
    for (let i = 0; i < count; i++) {
      const slice = slices[i]!;
      const overM = 1 / (slice.cos + k * slice.friction * slice.sin);
      const resisting = bishopStrength(slice) * overM;
      excess += k * resisting;
      rate += resisting * slice.cos * overM;
    }
    const next = k - excess / rate;
    if (Math.abs(next - k) < 1e-6 * k) return balanceOf(slicer, next, 0);
    if (excess > 0) high = k;
    else low = k;
    k = next > low && next < high ? next : (low + high) / 2;
  }
  return undefined;
}

/**
 * Spencer (1967): the forces between slices are parallel, at θ. Their net on a slice is
 * Z = (drive − k·strength)/mα, and Newton's method finds the k and θ at which the Z balance in force
 * and in moment. A step that would cross a zero of any mα is halved.
 */
function spencer(slicer: Slicer, startAngle: number): Balance | undefined {
  const { slices, count } = slicer;
  const origin = slices[count >> 1]!;
  let driving = 0;
  let strength = 0;
  let turning = 0;
  for (let i = 0; i < count; i++) {
    const slice = slices[i]!;
    driving += spencerDrive(slice);
    strength += bishopStrength(slice) / slice.cos;
    turning += slice.moment;
  }
  let k = 0;
  let θ = startAngle;
  let stepK = Math.max(driving / strength, 0.01);
  let stepθ = 0;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const tryK = k + stepK;
    const tryθ = θ + stepθ;
    const sinθ = Math.sin(tryθ);
    const cosθ = Math.cos(tryθ);
    let force = 0;
    let forceByK = 0;
    let forceByθ = 0;
    let moment = -turning;
    let momentByK = 0;
    let momentByθ = 0;
    let i = tryK > 0 && tryθ > INTERSLICE_RANGE[0] && tryθ < INTERSLICE_RANGE[1] ? 0 : Infinity;
    for (; i < count; i++) {
      const slice = slices[i]!;
      const cos = slice.cos * cosθ + slice.sin * sinθ;
      const sin = slice.sin * cosθ - slice.cos * sinθ;
      const m = cos + tryK * slice.friction * sin;
      if (m <= 0) break;
      const resisting = spencerStrength(slice);
      const net = (spencerDrive(slice) - tryK * resisting) / m;
      const byK = -(resisting + net * slice.friction * sin) / m;
      const byθ = (net * (tryK * slice.friction * cos - sin)) / m;
      const x = slice.x - origin.x;
      const y = slice.y - origin.y;
      const arm = x * sinθ - y * cosθ;
      force += net;
      forceByK += byK;
      forceByθ += byθ;
      moment += net * arm;
      momentByK += byK * arm;
      momentByθ += byθ * arm + net * (x * cosθ + y * sinθ);
    }
    if (i !== count) {
      stepK /= 2;
      stepθ /= 2;
      continue;
    }
    k = tryK;
    θ = tryθ;
    const determinant = forceByK * momentByθ - forceByθ * momentByK;
    stepK = (moment * forceByθ - force * momentByθ) / determinant;
    stepθ = (force * momentByK - moment * forceByK) / determinant;
    if (
      Math.abs(stepK) < 1e-6 * k &&
      Math.abs(stepθ) < 1e-6 &&
      Math.abs(force) < 1e-4 * k * strength
    )
      return balanceOf(slicer, k + stepK, θ + stepθ);
    const damping = Math.min(1, 0.25 / Math.abs(stepθ));
    stepK *= damping;
    stepθ *= damping;
  }
  return undefined;
}

/** Spencer balances forces too, so each anchor pulls on the base that it crosses. */
function addAnchors(slicer: Slicer, surface: Surface): void {
  for (const anchor of slicer.slope.anchors) {
    const force = forceAcross(surface, anchor);
    if (force === 0) continue;
    const { x, y } = pointOn(anchor, distanceTo(surface, anchor));
    const slice = slicer.sliceAt(x);
    const down = force * Math.sin(anchor.angle);
    const back = force * Math.cos(anchor.angle);
    slice.load += down;
    slice.thrust -= back;
    slice.moment -= back * (y - slice.y) + down * (x - slice.x);
  }
}

const isUnder = ({ from, to }: Strip, { x }: Slice) => from < x && x < to;

/** A load steadies a slice whose base is flatter than the friction that is called on. */
function steadies(
  slicer: Slicer,
  strip: Strip,
  { factor, intersliceAngle }: Balance,
  method: StabilityMethod,
) {
  const sinθ = Math.sin(intersliceAngle);
  const cosθ = Math.cos(intersliceAngle);
  let driving = 0;
  for (let i = 0; i < slicer.count; i++) {
    const slice = slicer.slices[i]!;
    if (!isUnder(strip, slice)) continue;
    const net =
      (slice.sin - (slice.friction * slice.cos) / factor) / mAlpha(slice, 1 / factor, sinθ, cosθ);
    driving += slice.width * net * (method === 'Bishop' ? slice.cos : 1);
  }
  return driving < 0;
}

function addStrips({ slices, count }: Slicer, strips: readonly Strip[], sign: 1 | -1): void {
  for (const strip of strips) {
    for (let i = 0; i < count; i++) {
      const slice = slices[i]!;
      if (isUnder(strip, slice)) slice.load += sign * strip.pressure * slice.width;
    }
  }
}

/**
 * The balance of one surface, whose slices are left in the slicer. None where the surface cannot be
 * cut, nothing drives it, or the equations do not converge. Bishop's method takes circles only.
 */
export function balance(
  slicer: Slicer,
  surface: Surface,
  method: StabilityMethod,
): Balance | undefined {
  if (!slicer.cut(surface)) return undefined;
  if (method === 'Spencer') addAnchors(slicer, surface);
  const solve = () => {
    if (method === 'Bishop') return isCircle(surface) ? bishop(slicer, surface) : undefined;
    const found = spencer(slicer, 0.15) ?? spencer(slicer, 0.5);
    // At the corner of a block the soil behind moves down, so shear there can only hold it up.
    return found && (isCircle(surface) || found.intersliceAngle >= 0) ? found : undefined;
  };
  const loaded = solve();
  if (!loaded) return undefined;
  const absent = slicer.slope.strips.filter(
    (strip) => !strip.isPermanent && steadies(slicer, strip, loaded, method),
  );
  if (absent.length === 0) return loaded;
  addStrips(slicer, absent, -1);
  const unloaded = solve();
  if (unloaded && unloaded.factor < loaded.factor && unloaded.leastM >= LEAST_M_ALPHA)
    return { ...unloaded, absent };
  addStrips(slicer, absent, 1);
  return loaded;
}
